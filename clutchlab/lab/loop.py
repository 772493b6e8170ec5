"""Separate loading from unloading in a force–travel record, and find the energy lost in the hysteresis loop."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from clutchlab.aliases import Array
from clutchlab.errors import InputError
from clutchlab.lab.measurement import Measurement

# A step back smaller than this fraction of the whole travel is the gauge's noise, not a reversal.
_REVERSAL = 0.05


def strokes(curve: Measurement) -> list[slice]:
    """The rows of each run in one direction. Neighbours share the row at which the travel reverses."""
    travel = curve.travel.tolist()
    least = _REVERSAL * (max(travel) - min(travel))
    if least == 0:
        raise InputError(f"{curve.name}: the travel never changes.")
    sense = next((np.sign(x - travel[0]) for x in travel if abs(x - travel[0]) > least), 1)
    turns, furthest = [0], 0
    for row, x in enumerate(travel):
        ahead = sense * (x - travel[furthest])
        if ahead > 0:
            furthest = row
        elif -ahead > least:
            turns.append(furthest)
            sense, furthest = -sense, row
    return [slice(start, end + 1) for start, end in zip(turns, [*turns[1:], len(travel) - 1], strict=True)]


def directions(curve: Measurement) -> Array:
    """+1 for each point reached by loading, and −1 for each reached by unloading."""
    signs = np.empty(curve.points)
    for rows in reversed(strokes(curve)):
        signs[rows] = np.sign(curve.travel[rows][-1] - curve.travel[rows][0])
    return signs


@dataclass(frozen=True, eq=False)
class Loop:
    """Both branches of one cycle at the same travels, in mm and N; work is in J."""

    travel: Array
    loading: Array
    unloading: Array

    @property
    def work_in(self) -> float:
        return float(np.trapezoid(self.loading, self.travel)) / 1e3

    @property
    def work_back(self) -> float:
        return float(np.trapezoid(self.unloading, self.travel)) / 1e3

    @property
    def loss(self) -> float:
        return self.work_in - self.work_back


def hysteresis(curve: Measurement) -> Loop | None:
    """The first loading and the unloading after it, over the travel that they share. None if there is no such pair."""
    runs = [(curve.travel[rows], curve.force[rows]) for rows in strokes(curve)]
    for (out, pressed), (back, eased) in pairwise(runs):
        if out[-1] > out[0]:
            shared = np.unique(np.clip(np.concatenate([out, back]), max(out.min(), back.min()), out[-1]))
            up, down = np.argsort(out, kind="stable"), np.argsort(back, kind="stable")
            return Loop(shared, np.interp(shared, out[up], pressed[up]), np.interp(shared, back[down], eased[down]))
    return None
