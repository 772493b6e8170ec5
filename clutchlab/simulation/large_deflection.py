"""Axisymmetric elasticity with large deflections, on 9-node cells: total Lagrangian, St Venant–Kirchhoff."""

from math import pi

import numpy as np
from scipy.linalg import LinAlgError, solveh_banded

from clutchlab.aliases import Array
from clutchlab.errors import InputError
from clutchlab.simulation.elasticity import Material, average_at_nodes, cell_gradients, gauss_rule, grid_cells


class SectionModel:
    """A section on a grid of `places`, r + iz, pressed down at [0, −1] and seated at [−1, 0].

    The unknowns are each node's radial and axial displacements in turn.
    """

    def __init__(self, places: Array, material: Material) -> None:
        self.grid = np.arange(places.size).reshape(places.shape)
        self.points = np.column_stack([places.real.ravel(), places.imag.ravel()])
        self.cells = grid_cells(self.grid)
        self.unknowns = (2 * self.cells[:, :, None] + np.arange(2)).reshape(-1, 18)
        self.pressed, self.seated = 2 * self.grid[0, -1] + 1, 2 * self.grid[-1, 0] + 1
        self.material = material
        self.tolerance = 1e-9 * abs(places[0, -1] - places[0, 0])

        rule = gauss_rule(2)
        gradients, areas = cell_gradients(self.points[self.cells], rule)
        radii = self.points[self.cells, 0] @ rule.values.T
        self.volumes = 2 * pi * radii * areas
        # From a cell's unknowns to the displacement gradient (cell, point, 3, 3), in the directions r, z and hoop.
        operator = np.zeros((*radii.shape, 3, 3, 9, 2))
        operator[:, :, 0, :2, :, 0] = operator[:, :, 1, :2, :, 1] = gradients
        operator[:, :, 2, 2, :, 0] = rule.values / radii[:, :, None]
        self.operator = operator.reshape(*radii.shape, 3, 3, 18)

        rows, columns = np.broadcast_arrays(self.unknowns[:, :, None], self.unknowns[:, None, :])
        held = [self.pressed, self.seated]
        self.in_band = (rows <= columns) & ~np.isin(rows, held) & ~np.isin(columns, held)
        self.width = (columns - rows).max()
        self.band_places = ((self.width + rows - columns) * self.points.size + columns)[self.in_band]

    def first_trend(self) -> Array:
        """The displacement for a unit deflection if the section simply rotates about its middle."""
        radii, heights = self.points.T
        lever = radii[self.seated // 2] - radii[self.pressed // 2]
        return np.column_stack([heights.mean() - heights, radii - radii[self.seated // 2]]).ravel() / lever

    def balance(self, guess: Array, deflection: float) -> tuple[Array, float]:
        """The displacement in equilibrium at this deflection, by Newton's method, and the force that holds it."""
        displacement, held = guess.copy(), [self.pressed, self.seated]
        displacement[held] = -deflection, 0
        for _ in range(25):
            resistance, matrices = self._linearised(displacement)
            force, resistance[held] = -resistance[self.pressed], 0
            band = np.bincount(self.band_places, matrices[self.in_band], (self.width + 1) * displacement.size)
            band = band.reshape(self.width + 1, -1)
            band[-1, held] = 1
            try:
                correction = solveh_banded(band, resistance, check_finite=False)
            except LinAlgError:  # the stiffness is not positive definite
                break
            displacement -= correction
            if abs(correction).max() < self.tolerance:
                relief = matrices @ correction[self.unknowns, None]  # The last correction changes the force too.
                return displacement, force + relief[self.unknowns == self.pressed].sum()
        raise InputError(
            f"The spring has no stable shape near a deflection of {deflection * 1000:.3g} mm: its section buckles. "
            "Use a smaller height or deflection, or a greater thickness."
        )

    def hoop_stress(self, displacement: Array) -> Array:
        """The second Piola–Kirchhoff hoop stress at each node: Hooke's law applied to Green's strain."""
        hoop = self._state(displacement)[1][..., 2, 2]
        return average_at_nodes(self.cells, hoop @ gauss_rule(2).to_nodes.T)[:, 0]

    def _state(self, displacement: Array) -> tuple[Array, Array]:
        """The deformation gradient and the second Piola–Kirchhoff stress at each Gauss point."""
        slope = np.einsum("cqiju,cu->cqij", self.operator, displacement[self.unknowns])
        strain = (slope + slope.swapaxes(2, 3) + slope.swapaxes(2, 3) @ slope) / 2
        return slope + np.eye(3), self.material.stress(strain)

    def _linearised(self, displacement: Array) -> tuple[Array, Array]:
        """The nodes' resisting forces, and each cell's tangent stiffness."""
        lam, mu = self.material.lame
        deformation, stress = self._state(displacement)
        cells, points = self.volumes.shape
        change = (deformation.swapaxes(2, 3) @ self.operator.reshape(cells, points, 3, -1)).reshape(self.operator.shape)
        strain_change = (change + change.swapaxes(2, 3)) / 2
        swelling = np.einsum("cqiiu->cqu", strain_change)

        def integral(left: Array, right: Array) -> Array:
            weighted = left.reshape(cells, points, -1) * self.volumes[:, :, None]
            return weighted.reshape(cells, -1, 18).swapaxes(1, 2) @ right.reshape(cells, -1, right.shape[-1])

        material = 2 * mu * integral(strain_change, strain_change) + lam * integral(swelling, swelling)
        geometric = integral(self.operator, stress[:, :, None] @ self.operator)
        resistance = integral(strain_change, stress[..., None])
        return np.bincount(self.unknowns.ravel(), resistance.ravel()), material + geometric
