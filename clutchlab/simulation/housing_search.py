"""Optimisation of the clutch cover's three thicknesses and its windows, for minimum mass or for maximum load.

A search runs on the coarsest mesh, which is quick but misses part of each stress peak. A finer mesh then measures what
was missed at the design found, and the search runs again with that correction, until the two agree.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from math import pi, sin

import numpy as np
import scipy  # Its optimisers are slow to import, so they load when a search starts.

from clutchlab.aliases import Array, Progress
from clutchlab.errors import InputError
from clutchlab.simulation.elasticity import require_between
from clutchlab.simulation.housing_mesh import FINEST
from clutchlab.simulation.housing_shape import Housing
from clutchlab.simulation.housing_stress import HousingStress, solve_housing

_ROUNDS, _STEPS = 5, 15
_MARGIN = 0.003  # the search aims this far inside each limit, so that the finer mesh lands inside it too
_THICKEST = 0.025
_SILL = 0.004  # the least wall between a window and a fillet


@dataclass(frozen=True)
class Limits:
    """The limits on a design. The allowable stress is the thesis's; the rest are assumed."""

    stress: float = 125e6  # 250 MPa with a safety factor of 2, for the von Mises and the principal stress
    deflection: float = 0.00025  # the cover's deflection is lost from the release travel
    thinnest: float = 0.005  # a thinner sand casting chills hard and brittle
    thinnest_flange: float = 0.008  # the model leaves out the bolts' preload, which the flange has to spread
    section_ratio: float = 2.0  # between the wall and its neighbours, so that they cool together
    open_share: float = 2 / 3  # of the way round the wall; the thesis warns that openings let dirt in

    def utilisation(self, result: HousingStress) -> float:
        """The larger of the utilisations for stress and for deflection. Above 1, the design fails."""
        return float(np.exp(_log_use(result, self).max()))

    def capacity(self, result: HousingStress) -> float:
        """The force at which the design reaches its first limit."""
        return result.force / self.utilisation(result)


@dataclass(frozen=True, eq=False)
class Optimum:
    """The starting design and the best one found, both solved on the finer mesh."""

    start: HousingStress
    best: HousingStress


def least_mass(start: Housing, force: float, progress: Progress | None = None, refinement: int = 3) -> Optimum:
    """The lightest cover near `start` that carries `force` within the limits, confirmed at this `refinement`."""
    return _search(start, force, progress, refinement, equal_mass=False)


def most_load(start: Housing, force: float, progress: Progress | None = None, refinement: int = 3) -> Optimum:
    """The strongest cover that is no heavier than `start` and within the limits, confirmed at this `refinement`.

    Both designs are shown under `force`, which does not affect the search; `Limits.capacity` gives what each can carry.
    """
    return _search(start, force, progress, refinement, equal_mass=True)


def _log_use(result: HousingStress, limits: Limits) -> Array:
    # Each part's peak is a constraint of its own, because the highest of them all has a kink where it changes place.
    uses = [peak / limits.stress for peak in (*result.peaks.values(), result.peak_tension)]
    return np.log([*uses, result.deflection / limits.deflection])


class _Space:
    """Designs as points: the logarithms of three thicknesses and the windows' width, then their height from 0 to 1."""

    def __init__(self, start: Housing, limits: Limits) -> None:
        self.start, self.smallest = start, 2 * start.window_radius
        spare = start.straight_wall - 2 * _SILL - self.smallest
        widest = min(
            start.cavity_diameter * sin(limits.open_share * pi / start.windows),
            start.cavity_diameter * sin(pi / start.windows) - 3 * _SILL,
        )
        lowest = [limits.thinnest, limits.thinnest, max(limits.thinnest, limits.thinnest_flange), self.smallest * 1.001]
        highest = [_THICKEST, _THICKEST, min(_THICKEST, start.flange_thickness + spare - 0.001), widest]
        self.bounds = np.array([[*np.log(lowest), 0.001], [*np.log(highest), 1]])
        if (self.bounds[0] > self.bounds[1]).any():
            raise InputError("The limits leave no room for windows with this window_radius in this cover's wall.")
        sizes = [start.wall_thickness, start.ring_thickness, start.flange_thickness, start.window_width]
        self.first = np.clip([*np.log(sizes), (start.window_height - self.smallest) / max(spare, 1e-3)], *self.bounds)
        self.stoutest = self.housing(np.concatenate([self.bounds[1, :3], self.bounds[0, 3:]]))

    def housing(self, point: Array) -> Housing:
        wall, ring, flange, width = np.exp(point[:4]).tolist()
        tallest = self.start.straight_wall + self.start.flange_thickness - flange - 2 * _SILL
        return replace(
            self.start,
            wall_thickness=wall,
            ring_thickness=ring,
            flange_thickness=flange,
            window_width=width,
            window_height=self.smallest + float(point[4]) * (tallest - self.smallest),
        )


def _search(start: Housing, force: float, progress: Progress | None, refinement: int, equal_mass: bool) -> Optimum:
    require_between("refinement", refinement, 2, FINEST, whole=True)
    limits, report = Limits(), progress or (lambda share, message: None)
    space = _Space(start, limits)
    report(0.0, "Solving the starting design")
    first = solve_housing(start, force, refinement)
    if not equal_mass and (least := limits.utilisation(solve_housing(space.stoutest, force, 1))) > 1:
        raise InputError(
            f"No cover was found that carries {force:.0f} N: the strongest has a utilisation of {least:.0%}."
        )
    solves = 0

    @cache
    def coarse(*point: float) -> Array:
        nonlocal solves
        housing = space.housing(np.array(point))
        solves += 1
        # The number of solves is not known beforehand, so the share only approaches 1.
        report(1 - 0.95 * 0.99**solves, f"Round {finished + 1}: trying a cover of {housing.mass:.2f} kg")
        return _log_use(solve_housing(housing, force, 1), limits)

    def corrected(point: Array) -> Array:
        return coarse(*point) + missed

    point, passed = space.first, []
    missed = _log_use(first, limits) - _log_use(solve_housing(start, force, 1), limits)
    for finished in range(_ROUNDS):
        point = _descend(space, point, corrected, limits, equal_mass)
        fine = solve_housing(space.housing(point), force, refinement)
        if fine.housing.mass <= start.mass if equal_mass else limits.utilisation(fine) <= 1:
            passed.append(fine)
        expected, found = corrected(point), _log_use(fine, limits)
        missed = found - coarse(*point)
        if not (equal_mass or passed):
            if min(expected.max(), found.max()) > 0.05:
                break  # even the coarse search could not get inside the limits
            missed += _MARGIN * finished  # each further near miss aims a little deeper inside
        governing = np.maximum(expected, found) > found.max() - 0.02
        if passed and abs(found - expected)[governing].max() < _MARGIN:
            break
    if not passed:
        if equal_mass:
            raise InputError(f"No cover within the casting limits is as light as the initial {start.mass:.3g} kg.")
        raise InputError(
            f"No cover was found that carries {force:.0f} N within the limits. "
            f"The nearest weighs {fine.housing.mass:.3g} kg and has a utilisation of {limits.utilisation(fine):.1%}."
        )
    report(1.0, "Confirmed on the finer mesh")
    best = min(passed, key=limits.utilisation if equal_mass else lambda result: result.housing.mass)
    return Optimum(first, best)


def _descend(space: _Space, point: Array, log_use: Callable[[Array], Array], limits: Limits, equal_mass: bool) -> Array:
    """One run of SLSQP. A last variable, the logarithm of the load's multiple, is free only at equal mass."""

    def log_mass(x: Array) -> float:
        return float(np.log(space.housing(x[:5]).mass / space.start.mass))

    def slack(x: Array) -> Array:
        steps = x[1:3] - x[0]
        casting = np.log(limits.section_ratio) + np.concatenate([steps, -steps])
        return np.concatenate([-log_use(x[:5]) - x[5] - _MARGIN, casting, [-log_mass(x) - 1e-4] if equal_mass else []])

    return scipy.optimize.minimize(
        (lambda x: -x[5]) if equal_mass else log_mass,
        [*point, -log_use(point).max() - _MARGIN if equal_mass else 0],
        method="SLSQP",
        bounds=[*space.bounds.T, (None, None) if equal_mass else (0, 0)],
        constraints={"type": "ineq", "fun": slack},
        options={"maxiter": _STEPS, "ftol": 2e-5, "eps": 1e-4},
    ).x[:5]
