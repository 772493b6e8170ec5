"""Fit a model to a measured curve by least squares, and say how far the result can be trusted."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.optimize import least_squares
from scipy.special import stdtrit

from clutchlab.aliases import Array
from clutchlab.errors import InputError
from clutchlab.lab.loop import directions
from clutchlab.lab.measurement import Measurement

Model = Callable[..., Array]
"""The force in N, from `(travel in mm, direction ±1, **parameters)`."""

MAX_POINTS = 2000


class Unknown(NamedTuple):
    """The initial value of one parameter, and its bounds."""

    start: float
    low: float
    high: float


@dataclass(frozen=True, eq=False)
class Fit:
    """The best `values`, their covariance, and the points that were fitted. `doubts` lists reasons for distrust."""

    values: dict[str, float]
    covariance: Array
    travel: Array
    direction: Array
    force: Array
    residuals: Array
    doubts: tuple[str, ...]

    @property
    def scatter(self) -> float:
        """The standard deviation of the residuals, in N."""
        return float(np.sqrt(self.residuals @ self.residuals / (len(self.residuals) - len(self.values))))

    @property
    def coverage(self) -> float:
        """Student's t factor from a standard error to a 95 % interval."""
        return float(stdtrit(len(self.residuals) - len(self.values), 0.975))

    @property
    def margins(self) -> dict[str, float]:
        """Half the width of each 95 % confidence interval. It covers the scatter alone, not a wrong model or gauge."""
        return dict(zip(self.values, (self.coverage * np.sqrt(self.covariance.diagonal())).tolist(), strict=True))


def fit_curve(model: Model, curve: Measurement, unknowns: Mapping[str, Unknown]) -> Fit:
    """Find the `unknowns` of `model`. A record of more than MAX_POINTS is sampled evenly, and the fit says so."""
    if curve.points < len(unknowns) + 3:
        raise InputError(f"{curve.name}: the fit needs at least {len(unknowns) + 3} points, not {curve.points}.")
    rows = np.linspace(0, curve.points - 1, min(curve.points, MAX_POINTS)).round().astype(int)
    travel, direction, force = curve.travel[rows], directions(curve)[rows], curve.force[rows]
    start, low, high = np.array(list(unknowns.values()), dtype=float).T

    def misses(values: Array) -> Array:
        return force - model(travel, direction, **dict(zip(unknowns, values, strict=True)))

    best = least_squares(misses, np.clip(start, low, high), bounds=(low, high), x_scale=high - low, max_nfev=200)
    _, strengths, axes = np.linalg.svd(best.jac * (high - low), full_matrices=False)
    if strengths[-1] <= 1e-9 * strengths[0]:
        weakest = list(unknowns)[np.abs(axes[-1]).argmax()]
        raise InputError(f"{curve.name}: this curve does not determine {weakest}. Measure over more of the travel.")
    spread = axes.T / strengths * (high - low)[:, None]
    variance = 2 * best.cost / (len(rows) - len(unknowns))

    doubts = [] if best.success else ["The fit did not converge."]
    if len(rows) < curve.points:
        doubts.append(f"{len(rows)} of the {curve.points} points were used, evenly spread.")
    at_bound = np.minimum(best.x - low, high - best.x) < 1e-5 * (high - low)
    doubts += [
        f"The fitted {name} is at the bound of its permitted range." for name in np.array(list(unknowns))[at_bound]
    ]
    # Noise leaves neighbouring residuals unrelated, to within about 1/√n.
    alike = best.fun[1:] @ best.fun[:-1] > np.clip(2.5 / np.sqrt(len(rows)), 0.3, 0.6) * best.fun @ best.fun
    if alike and variance > (1e-4 * curve.peak_force) ** 2:
        doubts.append("The residuals form a pattern, so the model is incomplete and the intervals are too narrow.")
    values = dict(zip(unknowns, best.x.tolist(), strict=True))
    return Fit(values, variance * spread @ spread.T, travel, direction, force, best.fun, tuple(doubts))
