"""What a student gets for a result by applying its formulas to their own earlier answers."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

import numpy as np
import sympy as sp

from clutchlab.worksheet import Design, Worksheet
from clutchlab.worksheet.declarations import Expression
from clutchlab.worksheet.units import size


@dataclass(frozen=True)
class FollowThrough:
    """`nearby` has the values that result if any one step on the way is off by half the tolerance. NaN is undefined.

    Where large terms cancel, rounding them moves the result by far more than the tolerance of the result itself.
    """

    value: float
    nearby: list[float]

    def reaches(self, answer: float) -> bool:
        numbers = [number for number in self.nearby if math.isfinite(number)]
        if math.isnan(answer):
            return len(numbers) < len(self.nearby)
        return min(numbers, default=math.inf) <= answer <= max(numbers, default=-math.inf)

    @property
    def can_be_guessed(self) -> bool:
        """Whether it is zero, undefined, or so sensitive that even its first digit is in doubt."""
        return not all(abs(number - self.value) < abs(self.value) / 10 for number in self.nearby)


@cache
def _without_floor(sheet: Worksheet, name: str) -> Expression:
    """A result's formula with x in place of max(0, x)."""
    plain = sheet.formula(name).replace(sp.Max, lambda *terms: sp.Max(*filter(None, terms)))
    return Expression(plain, sheet.model.names)


def follow_throughs(
    variant: Design, name: str, feeds: set[str], earlier: Mapping[str, float], tolerance: float
) -> list[FollowThrough]:
    """Like a calculator, this ignores the formulas' ranges of validity, and may leave a negative result negative."""
    results, changed = variant.sheet.model.results, set(earlier)
    steps = []
    for step in results.values():
        if step.name in feeds and (step.name in changed or not changed.isdisjoint(step.uses)):
            changed.add(step.name)
            steps.append(step)
    # One row for each step. The first column is exact, and each other has one step too high or too low.
    one_each = np.eye(len(steps))
    errors = 1 + tolerance / 2 * np.hstack([np.zeros((len(steps), 1)), one_each, -one_each])
    values, result = dict(variant.evaluation.si), results[name]
    with np.errstate(all="ignore"):
        for step, error in zip(steps, errors, strict=True):
            is_given = step.name in earlier
            values[step.name] = error * (earlier[step.name] * size(step.unit) if is_given else step.formula(values))
        outcomes = [result.formula(values)]
        if not all(np.all(rule.holds(values)) for rule in result.needs):
            outcomes.append(result.evaluate(values))
        if not np.all(outcomes[0]):
            outcomes.append(_without_floor(variant.sheet, name)(values))
        in_unit = [(np.ravel(outcome) / size(result.unit)).tolist() for outcome in outcomes]
    return [FollowThrough(numbers[0], numbers) for numbers in in_unit]
