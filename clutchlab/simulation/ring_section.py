"""A disc spring by axisymmetric finite elements with large deflections: a test of Almen and László's formula.

The section is a sharp rectangle of St Venant–Kirchhoff material. It is pressed without friction at corners I (bore,
convex face) and III (rim, concave face), and these stay the loaded corners even past flat. The deflection is
prescribed, so the curve can be followed where the force falls. The ring stays round: buckling into waves is not sought.

The formula differs for four reasons, each with an experiment in the tests:

1. It uses the plate modulus E / (1 − ν²), but a narrow ring's hoops are free to contract sideways and have modulus E.
2. It loads the ends of a line. The corners of a thick, tilted section are closer together, which raises the force.
3. It keeps the section straight. A wide section bends, which softens a tall cone, and it regains some of the plate's
   stiffness, which shows most in a flat one.
4. It uses one constant, K1, for both bending and stretching. That costs 3 % of the bending at a diameter ratio of 4.
"""

from bisect import bisect
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from math import ceil, cos, log, pi, sin

import numpy as np
from numpy.typing import ArrayLike

from clutchlab.aliases import Array, Progress
from clutchlab.errors import InputError
from clutchlab.simulation.elasticity import Material, require_between
from clutchlab.simulation.large_deflection import SectionModel

_MOST_DEFLECTIONS = 1000
_MOST_SPRINGS = 2500


@dataclass(frozen=True)
class Ring:
    """A disc spring without contact flats, in SI units.

    As in DIN 2093, the diameters are the tilted section's extremes and `height` + `thickness` is its overall height.
    """

    outer: float
    inner: float
    thickness: float
    height: float
    modulus: float = 206e9
    poisson: float = 0.3

    def __post_init__(self) -> None:
        for name in ("outer", "inner", "thickness"):
            require_between(name, getattr(self, name), 1e-5, 10, "m")
        require_between("height", self.height, 0, 10, "m")
        Material(self.modulus, self.poisson)
        require_between("outer / inner", self.outer / self.inner, 1.01, 10)
        width = (self.outer - self.inner) / 2
        require_between(
            "The ring's width, (outer − inner) / 2, divided by its thickness", width / self.thickness, 2, 200
        )
        if self.height > width / 2:
            raise InputError(
                "height must be at most half of the ring's width, (outer − inner) / 2: the cone is too steep."
            )

    @cached_property
    def tilt(self) -> float:
        """The cone angle of the unloaded section."""
        # From length·cos + t·sin = width and length·sin + t·cos = overall height, with the length eliminated.
        width, overall = (self.outer - self.inner) / 2, self.height + self.thickness
        steps = 2**50  # Bisection over these steps spares the slow import of SciPy's root finders.

        def is_too_steep(step: int) -> bool:
            angle = pi / 4 * step / steps
            return width * sin(angle) + self.thickness * cos(2 * angle) > overall * cos(angle)

        return pi / 4 * bisect(range(steps), False, key=is_too_steep) / steps

    @property
    def length(self) -> float:
        """The length of the section's long side."""
        return ((self.outer - self.inner) / 2 - self.thickness * sin(self.tilt)) / cos(self.tilt)

    def place(self, along: Array, through: Array) -> Array:
        """Points r + iz of the free section, from fractions of its length and thickness, measured from corner II."""
        corner_ii = self.inner / 2 + 1j * self.length * sin(self.tilt)
        return corner_ii + (along * self.length + 1j * through * self.thickness) * np.exp(-1j * self.tilt)


@dataclass(frozen=True, eq=False)
class RingCurve:
    """The spring at each deflection. The last two axes of a field run from bore to rim and from concave to convex."""

    deflection: Array
    force: Array
    stresses: dict[str, Array]  # hoop stress at "OM", "I", "II", "III" and "IV"; tension is positive
    radius: Array  # of the deflected section's nodes
    z: Array  # above corner III
    hoop_stress: Array


def solve_ring(ring: Ring, deflections: ArrayLike, refinement: int = 2) -> RingCurve:
    """Press the spring to each of the `deflections`, on a mesh of `refinement` by 8 × `refinement` cells.

    >>> curve = solve_ring(Ring(0.180, 0.092, 0.006, 0.0051), [0.003825])
    >>> round(float(curve.force[0]), -2)
    35600.0
    """
    wanted = _checked(ring, deflections)
    require_between("refinement", refinement, 1, 6, whole=True)
    along, through = np.linspace(0, 1, 16 * refinement + 1), np.linspace(0, 1, 2 * refinement + 1)
    model = SectionModel(ring.place(along[:, None], through), Material(ring.modulus, ring.poisson))
    displacement, trend, reached = np.zeros(model.points.size), model.first_trend(), 0.0
    states, forces = np.zeros((len(wanted), displacement.size)), np.zeros(len(wanted))
    longest = min(ring.thickness / 4, ring.length / 50)
    force = 0.0
    for index in np.argsort(wanted):
        while (remaining := wanted[index] - reached) > 1e-12 * ring.thickness:
            step = remaining / ceil(remaining / longest)
            reached += step
            # Carrying the last step on keeps Newton's method close to the answer.
            moved, force = model.balance(displacement + trend * step, reached)
            displacement, trend = moved, (moved - displacement) / step
        states[index], forces[index] = displacement, force

    shape = (len(wanted), *model.grid.shape)
    radius, z = np.moveaxis(model.points + states.reshape(len(wanted), -1, 2), -1, 0).reshape(2, *shape)
    hoop = np.reshape([model.hoop_stress(state) for state in states], shape)
    free = model.points[model.grid, 0]
    # A free corner carries hoop stress alone, so its stretch gives the stress. This also leaves out the contact
    # stress under the two line loads, which has no finite value.
    uniaxial = ring.modulus * ((radius / free) ** 2 - 1) / 2
    neutral = (ring.outer - ring.inner) / (2 * log(ring.outer / ring.inner))
    stresses = {
        "OM": np.array([np.interp(neutral, free[:, -1], face) for face in hoop[:, :, -1]]),
        "I": uniaxial[:, 0, -1],
        "II": uniaxial[:, 0, 0],
        "III": uniaxial[:, -1, 0],
        "IV": uniaxial[:, -1, -1],
    }
    hoop[:, 0, -1], hoop[:, -1, 0] = stresses["I"], stresses["III"]
    return RingCurve(wanted, forces, stresses, radius, z, hoop)


def rigid_section_force(ring: Ring, deflections: ArrayLike) -> Array:
    """The force if the section rotates without bending, as Almen and László assume, with no other simplification.

    The section is the true tilted rectangle, it rotates through a finite angle, and each fibre is a hoop of modulus E.
    This lies between the formula and `solve_ring`, and so shows where their difference comes from.
    """
    wanted = _checked(ring, deflections)
    roots, weights = np.polynomial.legendre.leggauss(16)
    fibres = ring.place((roots[:, None] + 1) / 2, (roots + 1) / 2).ravel()
    rates = (
        2 * pi * ring.modulus * ring.length * ring.thickness * np.outer(weights, weights).ravel() / (4 * fibres.real)
    )
    corner_i, corner_iii = ring.place(np.array([0, 1]), np.array([1, 0]))
    diagonal = corner_iii - corner_i
    turn = np.exp(1j * (np.arcsin((diagonal.imag + wanted) / abs(diagonal)) - np.angle(diagonal)))
    # The hoop forces add up to zero if the section rotates about its centre of stiffness.
    arms = fibres - np.average(fibres, weights=rates)
    turned = turn[:, None] * arms
    moment = -(turned - arms).real * turned.imag @ rates
    return moment / (turn * diagonal).real


def gap_map(
    formula: Callable[[Ring, float], float],
    like: Ring,
    ratios: Sequence[float],
    heights: Sequence[float],
    travel: float = 0.75,
    progress: Progress | None = None,
) -> np.ma.MaskedArray:
    """The finite-element force relative to `formula(ring, deflection)`, minus 1, by h/t (rows) and diameter ratio.

    The springs share the outer diameter, thickness and material of `like`, and each is pressed by `travel` times its
    height. An entry is masked where no such spring exists, where it buckles, or where the formula gives F ≤ 0.
    """
    require_between("The number of springs", len(ratios) * len(heights), 1, _MOST_SPRINGS, whole=True)
    require_between("travel", travel, 0.001, 2)
    for name, values, low, high in (("A diameter ratio", ratios, 1.01, 10), ("A ratio h/t", heights, 0.001, 10)):
        for value in values:
            require_between(name, value, low, high)
    gaps = np.ma.masked_array(np.zeros((len(heights), len(ratios))), mask=True)
    for done, (row, column) in enumerate(np.ndindex(gaps.shape), start=1):
        with suppress(InputError):
            ring = replace(like, inner=like.outer / ratios[column], height=heights[row] * like.thickness)
            if (expected := formula(ring, travel * ring.height)) > 0:
                gaps[row, column] = solve_ring(ring, travel * ring.height, refinement=1).force[0] / expected - 1
        if progress:
            progress(done / gaps.size, f"Spring {done} of {gaps.size}")
    return gaps


def _checked(ring: Ring, deflections: ArrayLike) -> Array:
    try:
        wanted = np.array(deflections, dtype=float, ndmin=1)
    except (TypeError, ValueError):
        raise InputError("deflections must be numbers, in metres.") from None
    if wanted.ndim > 1 or not 1 <= wanted.size <= _MOST_DEFLECTIONS:
        raise InputError(f"deflections must be one list of 1 to {_MOST_DEFLECTIONS} numbers.")
    for extreme in (wanted.min(), wanted.max()):
        require_between("A deflection", float(extreme), 0, 2.5 * ring.height + ring.thickness, "m")
    return wanted
