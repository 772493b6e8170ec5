"""Stress and deflection of the assumed clutch cover under the diaphragm spring's force.

The bolts keep the flat of the flange against the flywheel, which acts as an elastic foundation. A rigid clamp
would add a stress singularity at its edge. With the foundation, a distributed load and fillets,
the peak stress converges.
"""

from dataclasses import dataclass
from functools import cached_property
from math import pi

import numpy as np

from clutchlab.aliases import Array
from clutchlab.errors import unknown_name
from clutchlab.simulation.elasticity import Mesh, Solution, require_between, solve
from clutchlab.simulation.housing_mesh import sector_mesh
from clutchlab.simulation.housing_shape import DENSITY, GREY_IRON, Housing

_BED_STIFFNESS = GREY_IRON.modulus / 0.030  # Pa/m: an assumed 30 mm of flywheel, in plain compression
_LOADS = ("spread", "point")
_NEAR = 1e-8  # m, or rad


@dataclass(frozen=True, eq=False)
class HousingStress:
    """One solution. `mesh` and `solution` are for one sector; every other value is for the whole cover."""

    housing: Housing
    force: float
    mesh: Mesh
    solution: Solution
    deflection: float  # the mean lift of the spring's seat

    @property
    def unknowns(self) -> int:
        return self.mesh.points.size

    @property
    def mass(self) -> float:
        """The mesh's own mass, for comparison with `housing.mass`."""
        return DENSITY * 2 * self.housing.windows * self.mesh.volume

    @property
    def reaction(self) -> float:
        """The axial force of the flywheel on the flange. It should be −`force`."""
        return 2 * self.housing.windows * float(self.solution.reactions[:, 2].sum())

    @property
    def von_mises(self) -> Array:
        """At each of the mesh's points."""
        return self.solution.von_mises

    @property
    def peak_stress(self) -> float:
        """The maximum von Mises stress. It has no limit under a point load or in a sharp corner."""
        return float(self.von_mises.max())

    @cached_property
    def peak_tension(self) -> float:
        """The maximum principal stress, which governs the fracture of brittle grey iron."""
        return float(np.linalg.eigvalsh(self.solution.stress).max())

    @property
    def peaks(self) -> dict[str, float]:
        """The maximum von Mises stress in each part, from the flywheel up."""
        h, (radius, _, z) = self.housing, self.mesh.cylindrical
        # The parts end on the mesh's own joints, so no node changes part, and no peak jumps, as a size changes.
        on_land = radius > h.wall_diameter / 2 + h.fillet_radius + _NEAR
        on_seat = radius < h.bore_diameter / 2 + h.seat_width + _NEAR
        in_wall = abs(z - h.window_level) < h.straight_wall / 2 - _NEAR
        across = np.maximum(self.mesh.points[:, 1] - h.window_width / 2 + h.window_radius, 0)
        up = np.maximum(abs(z - h.window_level) - h.window_height / 2 + h.window_radius, 0)
        on_window = np.hypot(across, up) < h.window_radius + _NEAR
        parts = {
            "flange": on_land,
            "flange corner": (z < h.window_level) & ~in_wall & ~on_land,
            "wall": in_wall & ~on_window,
            "window": on_window,
            "ring corner": (z > h.window_level) & ~in_wall & ~on_seat,
            "rivet seat": on_seat,
        }
        stress = self.von_mises
        return {name: float(stress[nodes].max()) for name, nodes in parts.items()}

    def surface(self, sectors: int | None = None) -> tuple[Array, Array]:
        """Quadrilaterals (polygon, 4, xyz), anticlockwise from outside, and the von Mises stress on each.

        The whole cover has two `sectors` per window; fewer give a cut-away view.
        """
        whole, span = 2 * self.housing.windows, pi / self.housing.windows
        sectors = whole if sectors is None else sectors
        require_between("sectors", sectors, 1, whole, whole=True)
        quads = self.mesh.faces[:, [[0, 3, 4, 1], [1, 4, 5, 2], [3, 6, 7, 4], [4, 7, 8, 5]]].reshape(-1, 4)
        cuts = [(abs(self.mesh.cylindrical[1][quads] - angle) < _NEAR).all(axis=1) for angle in (0, span)]
        x, y, z = self.mesh.points.T
        stress, polygons, values = self.von_mises, [], []
        for k in range(sectors):
            mirrored = k % 2
            hidden = cuts[mirrored] & (k > 0 or sectors == whole)
            hidden |= cuts[1 - mirrored] & (k < sectors - 1 or sectors == whole)
            shown = quads[~hidden, ::-1] if mirrored else quads[~hidden]
            plan = (x - 1j * y if mirrored else x + 1j * y) * np.exp(1j * span * (k + mirrored))
            polygons.append(np.column_stack([plan.real, plan.imag, z])[shown])
            values.append(stress[shown].mean(axis=1))
        return np.concatenate(polygons), np.concatenate(values)


def solve_housing(housing: Housing, force: float, refinement: int = 2, load: str = "spread") -> HousingStress:
    """Solve for the spring's whole `force`, with `refinement` (1 to 4) cells through the thickness.

    A "spread" load is a uniform pressure on the spring's seat. A "point" load acts on single nodes instead, one on each
    side of every rivet hole. Refinement 4 takes about 0.5 GB of memory. A fillet under about 3 mm is not resolved even
    then, and its stress is underestimated.

    >>> result = solve_housing(Housing(), 29_348, refinement=1)
    >>> round(result.reaction)
    -29348
    """
    require_between("force", force, 1e-3, 1e8, "N")
    if load not in _LOADS:
        raise unknown_name("load", load, _LOADS)
    mesh, span = sector_mesh(housing, refinement), pi / housing.windows
    radius, angle, z = mesh.cylindrical
    on_seat = (abs(z - housing.depth) < _NEAR) & (radius < housing.bore_diameter / 2 + housing.seat_width + _NEAR)
    seat = mesh.node_areas(on_seat)
    seat /= seat.sum()

    forces, springs, held = np.zeros_like(mesh.points), np.zeros_like(mesh.points), np.zeros(mesh.points.shape, bool)
    share = force / (2 * housing.windows)
    if load == "spread":
        forces[:, 2] = share * seat
    else:
        edge = (housing.rivet_circle_diameter - 1j * housing.rivet_hole_diameter) / 2 * np.exp(1j * span)
        corners = mesh.faces[:, [0, 2, 6, 8]].ravel()
        distances = np.linalg.norm(mesh.points[corners] - (edge.real, edge.imag, housing.depth), axis=1)
        forces[corners[distances.argmin()], 2] = share
    on_land = (z < _NEAR) & (radius > housing.flange_diameter / 2 - housing.land_width - _NEAR)
    springs[:, 2] = _BED_STIFFNESS * mesh.node_areas(on_land)
    held[:, 1] = (angle < _NEAR) | (angle > span - _NEAR)

    solution = solve(mesh, GREY_IRON, forces, held, springs=springs)
    return HousingStress(housing, force, mesh, solution, float(seat @ solution.displacement[:, 2]))
