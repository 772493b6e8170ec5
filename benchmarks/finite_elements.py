"""Time one solve against stock scikit-fem on the same mesh, and one disc-spring curve. Times are CPU seconds.

Run with OPENBLAS_NUM_THREADS=1, so that waiting threads are not counted.
"""

import sys
import time
from collections.abc import Callable
from math import pi
from typing import Any

import numpy as np
import skfem
from skfem.models.elasticity import linear_elasticity

from clutchlab.simulation.elasticity import Array, Mesh, solve
from clutchlab.simulation.housing_shape import GREY_IRON, Housing
from clutchlab.simulation.housing_stress import solve_housing
from clutchlab.simulation.ring_section import Ring, solve_ring


def timed(job: Callable[[], Any]) -> tuple[float, Any]:
    start = time.process_time()
    result = job()
    return time.process_time() - start, result


def peak_memory() -> str:
    if sys.platform == "win32":
        return "not measured on Windows"
    import resource

    unit = 1 if sys.platform == "darwin" else 1024
    return f"{resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 1e6:.0f} MB"


def hat_sector() -> Mesh:
    """A 30° sector of a plain cover, 10 mm thick, with about 20 000 unknowns. Its first row of nodes is the rim."""
    path = np.concatenate(
        [
            np.linspace(0.185, 0.165, 11)[:-1],
            np.linspace(0.165, 0.145 + 0.08j, 35)[:-1],
            np.linspace(0.145, 0.09, 35) + 0.08j,
        ]
    )
    section = path[:, None, None] + np.linspace(0, 0.010 * (1 + 1j), 5)
    plan = section.real * np.exp(1j * np.linspace(0, pi / 6, 17))[:, None]
    return Mesh.from_blocks([np.stack(np.broadcast_arrays(plan.real, plan.imag, section.imag), axis=-1)])


def solve_stock(mesh: Mesh, forces: Array, clamped: Array) -> tuple[float, Array]:
    """scikit-fem's own assembly and solve, with the same element and Gauss points. Building its mesh is not timed."""
    cells = mesh.cells[:, (2 * skfem.ElementHex2.doflocs).astype(int) @ [9, 3, 1]]
    stock_mesh = skfem.MeshHex2(mesh.points.T.copy(), cells.T.copy())
    ours = np.empty(len(mesh.points), int)
    ours[stock_mesh.dofs.element_dofs] = cells.T

    def job() -> Array:
        basis = skfem.Basis(stock_mesh, skfem.ElementVector(skfem.ElementHex2()), intorder=5)
        stiffness = linear_elasticity(*GREY_IRON.lame).assemble(basis)
        fixed = np.flatnonzero(np.repeat(clamped[ours], 3))
        return skfem.solve(*skfem.condense(stiffness, forces[ours].ravel(), D=fixed))

    seconds, displacement = timed(job)
    return seconds, displacement.reshape(-1, 3)[np.argsort(ours)]


def main() -> None:
    mesh = hat_sector()
    radius, _, z = mesh.cylindrical
    clamped = (z < 1e-9) & (radius > 0.17)
    forces = np.outer(mesh.node_areas((abs(z - 0.08) < 1e-9) & (radius < 0.11)), [0, 0, 1e6])
    seconds, solution = timed(lambda: solve(mesh, GREY_IRON, forces, np.column_stack([clamped] * 3)))
    print(f"{mesh.points.size} unknowns")
    print(f"clutchlab, with stresses: {seconds:.2f} s; peak memory {peak_memory()} (target: under 1000 MB)")

    stock_seconds, expected = solve_stock(mesh, forces, clamped)
    found = np.einsum("ni,nij->nj", solution.displacement, mesh.axes)
    difference = abs(found - expected).max() / abs(expected).max()
    print(f"stock scikit-fem: {stock_seconds:.2f} s; peak memory {peak_memory()}")
    print(f"ratio: {stock_seconds / seconds:.1f} (target: at least 3); displacements differ by {difference:.0e}")
    if not difference < 1e-6:
        sys.exit("The two solvers disagree.")

    seconds, housing = timed(lambda: solve_housing(Housing(), 29_348))
    print(f"default housing, {housing.unknowns} unknowns: {seconds:.2f} s")
    ring = Ring(0.174, 0.134, 0.0017, 0.003888)
    seconds, _ = timed(lambda: solve_ring(ring, np.linspace(0, 2 * ring.height, 41)))
    print(f"disc-spring curve, 41 points: {seconds:.2f} s (target: about 1 s)")


if __name__ == "__main__":
    main()
