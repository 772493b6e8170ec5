"""Mark one student's answers. The notebook's feedback and the lecturer's gradebook both come from here."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from clutchlab.assessment.assignment import DESIGN, Assignment
from clutchlab.assessment.brief import DesignRules
from clutchlab.assessment.diagnosis import diagnose, thousands_comma, within
from clutchlab.assessment.tasks import faults, permitted
from clutchlab.errors import InputError
from clutchlab.worksheet import Design
from clutchlab.worksheet.parsing import WrongDimensionError, answer_to_number

# An earlier answer carries forward within this factor of the truth: one power of ten, or rpm for rad/s, but no more.
PLAUSIBLE = 12
# A cube of such an answer is the most that it may move a later one.
_PLAUSIBLE_LATER = PLAUSIBLE**3

CARRIED = "It follows from your own earlier answer, so it earns its marks. Correct that one, and this one will change."
DIMENSION = "The unit has the wrong dimension for this quantity."
UNREADABLE = "The answer cannot be read as a number with a unit."
DESIGN_FAILS = "The design does not pass every check."


@dataclass(frozen=True)
class Mark:
    """`advice` is a fixed sentence, so that a class's mistakes can be counted. `detail` may quote the student."""

    earned: bool
    advice: str = ""
    detail: str = ""
    value: float | None = None


def _near(value: float, right: float, factor: float) -> bool:
    return right != 0 and 1 / factor <= value / right <= factor


class Marker:
    """With `as_format_1`, the design is judged as the first release judged it: with no demands and no rules of fit."""

    def __init__(
        self, assignment: Assignment, variant: Design, answers: Mapping[str, Any], as_format_1: bool = False
    ) -> None:
        self._as_format_1 = as_format_1
        self._assignment, self._variant, self._answers = assignment, variant, answers
        self._values: dict[str, float] = {}
        self._unread: dict[str, Mark] = {}
        for name in answers.keys() & assignment.feeds.keys():
            try:
                self._values[name] = answer_to_number(answers[name], assignment.sheet.unit(name), name)
            except InputError as error:
                advice = DIMENSION if isinstance(error, WrongDimensionError) else UNREADABLE
                self._unread[name] = Mark(False, advice, str(error))

    def mark(self, name: str) -> Mark | None:
        """The mark for one question, or None where it has no answer."""
        if name not in self._answers:
            return None
        if name == DESIGN:
            return self._mark_design(self._answers[name])
        if name in self._unread:
            return self._unread[name]
        value, right, tolerance = self._values[name], self._variant[name], self._assignment.tolerance
        if within(value, right, tolerance):
            return Mark(True, value=value)
        if any(within(value, carried, tolerance) for carried in self._carried(name)):
            return Mark(True, CARRIED, value=value)
        known = self.mistakes(name) + thousands_comma(self._answers[name], right)
        return Mark(False, diagnose(value, right, tolerance, known), value=value)

    def mistakes(self, name: str) -> list[tuple[str, float]]:
        """Each known mistake in this question, with the number that it gives in this variant."""
        known = (mistake for mistake in self._assignment.brief.mistakes if name in mistake.gives)
        return [(mistake.advice, _or_nan(mistake.gives[name], self._variant)) for mistake in known]

    def _carried(self, name: str) -> Iterator[float]:
        """What this result would be on the student's own earlier answers: on all of them, or on the wrong ones."""
        variant, tolerance = self._variant, self._assignment.tolerance
        earlier = {
            used: value
            for used, value in self._values.items()
            if used in self._assignment.feeds[name] and _near(value, variant[used], PLAUSIBLE)
        }
        wrong = {used: value for used, value in earlier.items() if not within(value, variant[used], tolerance)}
        for trusted in filter(None, (earlier, wrong if wrong != earlier else None)):
            carried = _or_nan(lambda design: design.assuming(**trusted)[name], variant)  # noqa: B023
            if _near(carried, variant[name], _PLAUSIBLE_LATER):
                yield carried

    def _mark_design(self, inputs: Any) -> Mark:
        brief = self._assignment.brief
        checks, free = (self._as_format_1 and brief.format_1) or DesignRules(brief.checks, list(brief.search))
        try:
            if not isinstance(inputs, dict):
                raise InputError("A design is a set of named inputs.")
            design = self._variant.changed(**permitted(self._variant, free, inputs))
        except InputError as error:
            return Mark(False, "The design cannot be built from these inputs.", str(error))
        found = faults(design, checks, must_fit=not self._as_format_1)
        return Mark(False, DESIGN_FAILS, found) if found else Mark(True)


def _or_nan(compute: Callable[[Design], float], design: Design) -> float:
    """A wrong turn may lead to a machine that cannot exist; it then explains no answer."""
    try:
        return compute(design)
    except (ArithmeticError, ValueError):
        return math.nan
