"""Solve a finite-element model by substructuring: halve the mesh again and again, and condense each part to its border.

SciPy has no sparse Cholesky factorisation. This one works on dense blocks and never assembles the whole matrix, so it
takes half the time and memory of SciPy's sparse LU, or less.
"""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import blas, cholesky

from clutchlab.aliases import Array

Indices = NDArray[np.intp]

_SMALLEST_PART = 10  # cells


class Factors:
    """The stiffness of a mesh, plus `springs`, for its `free` unknowns.

    `matrices` gives the stiffness of some cells, over their rows of `unknowns`. Each cell's place only
    decides how the mesh is halved. A model that can move freely raises `LinAlgError`.
    """

    def __init__(
        self,
        matrices: Callable[[Indices], Array],
        unknowns: Indices,
        places: Array,
        springs: Array,
        free: NDArray[np.bool_],
    ) -> None:
        self._steps: list[tuple[Indices, Indices, Array, Array]] = []
        self._matrices, self._unknowns, self._places = matrices, unknowns, places
        self._springs, self._free = springs, free
        self._cells_at = np.bincount(unknowns.ravel())
        self._condense(np.arange(len(unknowns)))

    def _halves(self, cells: Indices) -> list[Indices]:
        """The cut with the fewest unknowns on it, across any direction and near the middle."""
        unknowns = self._unknowns[cells, ::3]
        cuts = []
        for order in np.argsort(self._places[cells].T, kind="stable"):
            in_turn = unknowns[order].ravel()
            first = np.unique(in_turn, return_index=True)[1]
            last = in_turn.size - 1 - np.unique(in_turn[::-1], return_index=True)[1]
            opened, closed = (np.bincount(end // unknowns.shape[1], minlength=len(cells)) for end in (first, last))
            shared, before = np.cumsum(opened - closed)[:-1], np.arange(1, len(cells))
            cost = shared / (before * before[::-1])
            cuts.append((cost.min(), np.split(cells[order], [cost.argmin() + 1])))
        return min(cuts, key=lambda cut: cut[0])[1]

    def _condense(self, cells: Indices) -> tuple[Indices, Array]:
        """The unknowns that a part shares with the rest of the mesh, and its stiffness as seen from them."""
        if len(cells) > _SMALLEST_PART:
            parts = [self._condense(half) for half in self._halves(cells)]
        else:
            parts = list(zip(self._unknowns[cells], self._matrices(cells), strict=True))
        present = np.unique(np.concatenate([unknowns for unknowns, _ in parts]))
        is_shared = np.bincount(self._unknowns[cells].ravel())[present] < self._cells_at[present]
        free = self._free[present]
        inner, border = present[free & ~is_shared], present[free & is_shared]
        size, split = len(inner) + len(border), len(inner)
        place = np.full(len(self._free), size)  # Held unknowns go to a spare row and column.
        place[np.concatenate([inner, border])] = np.arange(size)
        front = np.zeros((size + 1) ** 2)
        for unknowns, matrix in parts:
            np.add.at(front, np.add.outer(place[unknowns] * (size + 1), place[unknowns]).ravel(), matrix.ravel())
        stiffness = front.reshape(size + 1, -1)[:size, :size].T  # It is symmetric, and BLAS works in columns.
        if not split:
            return border, stiffness.T
        # Only SciPy's BLAS is used here: if NumPy's took turns with it, their threads would fight over the cores.
        own = stiffness[:split, :split] + np.diag(self._springs[inner])
        lower = cholesky(own, lower=True, check_finite=False)
        coupling = blas.dtrsm(1, lower, stiffness[:split, split:], lower=True)
        self._steps.append((inner, border, lower, coupling))
        if not len(border):
            return border, np.empty((0, 0))
        return border, blas.dgemm(-1, coupling, coupling, 1, stiffness[split:, split:], trans_a=True).T

    def solve(self, load: Array) -> Array:
        """The displacements under a load. Those of the held unknowns are zero."""
        values = load * self._free
        for inner, border, lower, coupling in self._steps:
            values[inner] = blas.dtrsv(lower, values[inner], lower=True)
            values[border] -= np.einsum("i,ij", values[inner], coupling)
        for inner, border, lower, coupling in reversed(self._steps):
            pushed = values[inner] - np.einsum("ij,j", coupling, values[border])
            values[inner] = blas.dtrsv(lower, pushed, lower=True, trans=True)
        return values
