"""Linear elasticity of a solid that lies round the z axis, on 27-node hexahedral elements.

Points are Cartesian. Forces and displacements are radial, hoop and axial, so that a sector's cut faces are simple to
hold. The cells' matrices are formed with NumPy, and joined by
substructuring.
"""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, cached_property, reduce
from numbers import Integral, Real
from typing import Self

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from clutchlab.aliases import Array
from clutchlab.errors import InputError, quoted
from clutchlab.simulation.substructuring import Factors, Indices


def require_between(name: str, value: object, low: float, high: float, unit: str = "", whole: bool = False) -> None:
    """Refuse anything but a number from `low` to `high`."""
    is_number = isinstance(value, Integral if whole else Real) and not isinstance(value, bool)
    if not (is_number and low <= value <= high):  # type: ignore[operator]
        limits = f"{low:g} to {high:g} {unit}".rstrip()
        shown = f"{value:g}" if isinstance(value, float) else quoted(value)
        raise InputError(f"{name} must be a {'whole ' * whole}number from {limits}, not {shown}.")


@dataclass(frozen=True)
class Material:
    """An isotropic elastic material."""

    modulus: float
    poisson: float

    def __post_init__(self) -> None:
        require_between("modulus", self.modulus, 1e6, 2e12, "Pa")
        require_between("poisson", self.poisson, 0, 0.49)

    @property
    def lame(self) -> tuple[float, float]:
        """Lamé's constants λ and μ."""
        shear = self.modulus / (2 * (1 + self.poisson))
        return 2 * shear * self.poisson / (1 - 2 * self.poisson), shear

    def stress(self, strain: Array) -> Array:
        """Hooke's law, for tensors along the last two axes."""
        lam, mu = self.lame
        return 2 * mu * strain + lam * np.einsum("...ii,jk->...jk", strain, np.eye(3))


@dataclass(frozen=True, eq=False)
class GaussRule:
    """A quadratic cell's shape functions at its Gauss points. Nodes run in the order of a 3 × 3 (× 3) array."""

    weights: Array  # (point,)
    values: Array  # (point, node)
    slopes: Array  # (point, direction, node)
    to_nodes: Array  # (node, point): extrapolates from the Gauss points


@cache
def gauss_rule(dimensions: int) -> GaussRule:
    """The rule with three points each way on the unit square or cube."""
    x, weights = np.polynomial.legendre.leggauss(3)
    # Lagrange's three parabolas on a line from −1 to 1. A cell's functions are their products.
    line, slope = (
        np.transpose([x * (x - 1) / 2, 1 - x**2, x * (x + 1) / 2]),
        np.transpose([2 * x - 1, -4 * x, 2 * x + 1]),
    )
    axes = range(dimensions)
    values = reduce(np.kron, [line] * dimensions)
    slopes = np.stack([reduce(np.kron, [slope if axis == along else line for axis in axes]) for along in axes], axis=1)
    # There are as many points as nodes, so the way back to the nodes is the inverse.
    return GaussRule(reduce(np.kron, [weights / 2] * dimensions), values, slopes, np.linalg.inv(values))


def grid_cells(nodes: Indices) -> Indices:
    """The quadratic cells of a grid of node numbers, which has an odd length each way: one row a cell."""
    every_second = (slice(None, None, 2),) * nodes.ndim
    return sliding_window_view(nodes, (3,) * nodes.ndim)[every_second].reshape(-1, 3**nodes.ndim)


def cell_gradients(corners: Array, rule: GaussRule) -> tuple[Array, Array]:
    """Shape function gradients (cell, point, direction, node) and each Gauss point's share of the cell's size."""
    jacobian = rule.slopes @ corners[:, None]
    return np.linalg.inv(jacobian) @ rule.slopes, np.linalg.det(jacobian) * rule.weights


def average_at_nodes(cells: Indices, values: Array) -> Array:
    """The mean of the values (cell, node, component) that the cells round each node give it."""
    sums = [np.bincount(cells.ravel(), column) for column in values.reshape(cells.size, -1).T]
    return np.transpose(sums / np.bincount(cells.ravel()))


@dataclass(frozen=True, eq=False)
class Mesh:
    """Points (node, xyz) and elements (cell, 27 nodes)."""

    points: Array
    cells: Indices

    @classmethod
    def from_blocks(cls, blocks: Iterable[Array]) -> Self:
        """Join grids of points, each shaped (odd, odd, odd, xyz), wherever their points coincide."""
        bricks = np.concatenate(
            [block.reshape(-1, 3)[grid_cells(np.arange(block.size // 3).reshape(block.shape[:3]))] for block in blocks]
        )
        mirrored = np.linalg.det(gauss_rule(3).slopes[13] @ bricks) < 0  # at the middle Gauss point
        bricks[mirrored] = bricks[mirrored, ::-1]
        points = bricks.reshape(-1, 3)
        # Along each axis, coordinates that differ only by round-off get one rank. Coinciding points share all three.
        order = np.argsort(points, axis=0)
        gaps = np.diff(np.take_along_axis(points, order, axis=0), axis=0, prepend=-np.inf)
        ranks = np.empty_like(order)
        np.put_along_axis(ranks, order, np.cumsum(gaps > 1e-9 * np.ptp(points), axis=0), axis=0)
        places = np.ravel_multi_index(tuple(ranks.T), ranks.max(axis=0) + 1)
        _, first, nodes = np.unique(places, return_index=True, return_inverse=True)
        return cls(points[first], nodes.reshape(-1, 27))

    @property
    def volume(self) -> float:
        return float(cell_gradients(self.points[self.cells], gauss_rule(3))[1].sum())

    @cached_property
    def cylindrical(self) -> Array:
        """The points' radii, angles and heights, as three rows."""
        x, y, z = self.points.T
        return np.array([np.hypot(x, y), np.arctan2(y, x), z])

    @cached_property
    def axes(self) -> Array:
        """Each node's radial, hoop and axial unit vectors, as the rows of a matrix."""
        cos, sin, zero = np.cos(self.cylindrical[1]), np.sin(self.cylindrical[1]), np.zeros(len(self.points))
        return np.array([[cos, sin, zero], [-sin, cos, zero], [zero, zero, zero + 1]]).transpose(2, 0, 1)

    @cached_property
    def faces(self) -> Indices:
        """The outside faces (face, 9 nodes), ordered so that their normals point out."""
        bricks = self.cells.reshape(-1, 3, 3, 3)
        turned = [bricks, bricks.transpose(0, 2, 3, 1), bricks.transpose(0, 3, 1, 2)]
        faces = np.concatenate([side for b in turned for side in (b[:, 2], b[:, 0, ::-1])]).reshape(-1, 9)
        return faces[np.bincount(faces[:, 4])[faces[:, 4]] == 1]

    def node_areas(self, chosen: NDArray[np.bool_]) -> Array:
        """Each node's share of the outside faces whose nodes are all `chosen`: its force under a unit pressure."""
        rule, faces = gauss_rule(2), self.faces[chosen[self.faces].all(axis=1)]
        tangents = rule.slopes @ self.points[faces][:, None]
        areas = np.linalg.norm(np.cross(tangents[:, :, 0], tangents[:, :, 1]), axis=-1) * rule.weights
        return np.bincount(faces.ravel(), (areas @ rule.values).ravel(), len(self.points)).astype(float)


@dataclass(frozen=True, eq=False)
class Solution:
    """One row a node. Displacements and reactions are radial, hoop and axial; the stress tensors are Cartesian."""

    displacement: Array
    reactions: Array
    stress: Array

    @property
    def von_mises(self) -> Array:
        deviator = self.stress - np.einsum("nii,jk->njk", self.stress, np.eye(3) / 3)
        return np.sqrt(1.5 * (deviator**2).sum(axis=(1, 2)))


def solve(
    mesh: Mesh,
    material: Material,
    forces: Array,
    held: NDArray[np.bool_],
    moved: Array | float = 0.0,
    springs: Array | float = 0.0,
) -> Solution:
    """Load the nodes with `forces`, move the `held` ones by `moved`, and tie any to the ground by `springs`.

    Each array has a row a node, and radial, hoop and axial columns.
    """
    gradients, volumes = cell_gradients(mesh.points[mesh.cells], gauss_rule(3))
    if volumes.min() <= 0:
        raise InputError("These proportions invert an element of the mesh. Choose less extreme dimensions.")
    unknowns = (3 * mesh.cells[:, :, None] + np.arange(3)).reshape(-1, 81)
    axes, grounding = mesh.axes[mesh.cells], np.broadcast_to(springs, held.shape)

    def matrices(cells: Indices) -> Array:
        return _cell_stiffnesses(gradients[cells], volumes[cells], axes[cells], material)

    def state(displacement: Array) -> tuple[Array, Array]:
        """The stress at the Gauss points, and the force that it leaves unbalanced at each node."""
        slope = gradients @ (displacement[mesh.cells, None] @ axes).swapaxes(1, 2)
        stress = material.stress((slope + slope.swapaxes(2, 3)) / 2)
        inner = gradients.reshape(-1, 81, 27).swapaxes(1, 2) @ (stress * volumes[..., None, None]).reshape(-1, 81, 3)
        resisted = np.bincount(unknowns.ravel(), (axes @ inner[..., None]).ravel()).reshape(-1, 3)
        return stress, forces - resisted - grounding * displacement

    displacement, places = np.where(held, moved, 0.0), mesh.cylindrical.T[mesh.cells[:, 13]]
    load = ~held * state(displacement)[1]
    with suppress(np.linalg.LinAlgError):
        factors = Factors(matrices, unknowns, places, grounding.ravel(), ~held.ravel())
        displacement += factors.solve(load.ravel()).reshape(-1, 3)
    stress, unbalanced = state(displacement)
    if not np.linalg.norm(unbalanced[~held]) <= 1e-5 * np.linalg.norm(load):
        raise InputError("The solid is not supported against this load, so it can move as a rigid body.")
    at_nodes = average_at_nodes(mesh.cells, gauss_rule(3).to_nodes @ stress.reshape(-1, 27, 9))
    return Solution(displacement, -grounding * displacement - held * unbalanced, at_nodes.reshape(-1, 3, 3))


def _cell_stiffnesses(gradients: Array, volumes: Array, axes: Array, material: Material) -> Array:
    """One matrix a cell, with each node's radial, hoop and axial unknowns in turn."""
    lam, mu = material.lame
    weighted = (gradients * np.sqrt(volumes)[:, :, None, None]).swapaxes(2, 3).reshape(-1, 27, 81)
    # The integral of ∂N_a/∂x_i · ∂N_b/∂x_j holds every term of an isotropic material's stiffness.
    products = (weighted.swapaxes(1, 2) @ weighted).reshape(-1, 27, 3, 27, 3)
    cartesian = lam * products + mu * products.swapaxes(2, 4)
    trace = mu * np.einsum("caibi->cab", products)
    for i in range(3):
        cartesian[:, :, i, :, i] += trace
    half_turned = (axes @ cartesian.reshape(-1, 27, 3, 81)).reshape(-1, 81, 81)
    return (axes @ half_turned.swapaxes(1, 2).reshape(-1, 27, 3, 81)).reshape(-1, 81, 81)
