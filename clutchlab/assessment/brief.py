"""The part of a homework that an exercise writes in Python. Its questions and ranges are in `data/assignments`."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from clutchlab.worksheet import Design


@dataclass(frozen=True)
class Mistake:
    """A known way to go wrong. `gives` has, for each result that it spoils, the number that it leads to.

    `advice` is plain text that names the mistake without giving the answer.
    """

    advice: str
    gives: Mapping[str, Callable[[Design], float]]


class DesignRules(NamedTuple):
    """What a design question asks for, and what a student may change."""

    checks: Sequence[str]
    free: Sequence[str]


class Sketch(NamedTuple):
    """One panel of a figure, to go with the givens. It is shown if they include `explains`, or always without that.

    `symbols` turns the figure's own symbols into those of the worksheet.
    """

    figure: str
    explains: str = ""
    panel: int = 0
    symbols: Mapping[str, str] = {}


@dataclass(frozen=True, kw_only=True)
class Brief:
    """The story, the known mistakes and the open design question.

    In that question a student may set the inputs of `search` to any value. Their (low, high, step) serve only to find
    one passing design for the answer key. `demands` draws each student's own limits for it, and is written like the
    ranges of an assignment file. `format_1` is the question as it stood for hand-ins of that format.

    Away from the lesson, a question is put in the `wording` of its result, or else by its label, beside the `sketches`.
    A paper test also draws from `paper_values`, so that an answer which is the same in every homework changes too.
    """

    story: str
    mistakes: Sequence[Mistake]
    design: str
    checks: Sequence[str]
    search: Mapping[str, tuple[float, float, float]]
    demands: Mapping[str, Any] = field(default_factory=dict)
    format_1: DesignRules | None = None
    wording: Mapping[str, str] = field(default_factory=dict)
    sketches: Sequence[Sketch] = ()
    paper_values: Mapping[str, Sequence[float]] = field(default_factory=dict)


def situation(brief: Brief) -> str:
    """The story's first sentence. The rest is advice on the built-in questions, which their wording repeats."""
    return f"{brief.story.partition('. ')[0]}. The numbers are synthetic, and your own."


def solve(brief: Brief, start: Design) -> dict[str, float] | None:
    """The design on the search grid that passes with the most to spare, or None."""
    axes = (np.round(np.arange(low, high + step / 2, step), 9) for low, high, step in brief.search.values())
    grid = dict(zip(brief.search, np.meshgrid(*axes, indexing="ij"), strict=True))
    passing = start.sweep(**grid).passes(*brief.checks)
    if not passing.any():
        return None
    shortlist = start.sweep(**{name: values[passing] for name, values in grid.items()})
    worst = np.ma.max([shortlist.utilisation(name).filled(0) for name in brief.checks], axis=0)
    best = shortlist.design(worst.argmin())
    return {name: best[name] for name in brief.search}
