"""Mark one student's answers. The notebook's feedback and the lecturer's gradebook both come from here."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from clutchlab.assessment.assignment import DESIGN, Assignment
from clutchlab.assessment.brief import DesignRules
from clutchlab.assessment.diagnosis import UNKNOWN, diagnose, thousands_comma, within
from clutchlab.assessment.follow_through import FollowThrough, follow_throughs
from clutchlab.assessment.tasks import faults, permitted
from clutchlab.errors import InputError
from clutchlab.worksheet import Design
from clutchlab.worksheet.parsing import WrongDimensionError, answer_to_number

# Any earlier answer carries forward within this factor of the truth: one power of ten, or rpm for rad/s.
PLAUSIBLE = 12
# The right answer times or over one of these takes as much work as the right answer, so it is a slip and no guess.
_SLIPS = (-1, 2, 4, 10, 100, 1e3, 1e6)
_NO_VALUE = re.compile(r"\W*(undefined|not defined|none|nan|impossible|(it )?does not exist|no \w+)\W*", re.IGNORECASE)

CARRIED = "It follows from your own earlier answer, so it earns its marks. Correct that one, and this one will change."
NO_RESULT = 'On your own earlier answers, this result does not exist. Correct those, or answer "undefined".'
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


def _near(value: float, right: float) -> bool:
    return right != 0 and 1 / PLAUSIBLE <= value / right <= PLAUSIBLE


class Marker:
    """With `as_format_1`, the design is judged as the first release judged it: with no demands and no rules of fit."""

    def __init__(
        self, assignment: Assignment, variant: Design, answers: Mapping[str, Any], as_format_1: bool = False
    ) -> None:
        self._as_format_1 = as_format_1
        self._assignment, self._variant, self._answers = assignment, variant, answers
        self._values: dict[str, float] = {}
        self._marks: dict[str, Mark] = {}
        self._followed: dict[str, list[FollowThrough]] = {}
        for name in answers.keys() & assignment.feeds.keys():
            try:
                self._values[name] = answer_to_number(answers[name], assignment.sheet.unit(name), name)
            except InputError as error:
                if not (isinstance(answers[name], str) and _NO_VALUE.fullmatch(answers[name])):
                    advice = DIMENSION if isinstance(error, WrongDimensionError) else UNREADABLE
                    self._marks[name] = Mark(False, advice, str(error))

    def mark(self, name: str) -> Mark | None:
        """The mark for one question, or None where it has no answer."""
        if name in self._answers and name not in self._marks:
            self._marks[name] = self._mark_design(self._answers[name]) if name == DESIGN else self._mark_result(name)
        return self._marks.get(name)

    def mistakes(self, name: str) -> list[tuple[str, float]]:
        """Each known mistake in this question, with the number that it gives in this variant."""
        known = (mistake for mistake in self._assignment.brief.mistakes if name in mistake.gives)
        return [(mistake.advice, _or_nan(mistake.gives[name], self._variant)) for mistake in known]

    def _mark_result(self, name: str) -> Mark:
        given, right, tolerance = self._values.get(name), self._variant[name], self._assignment.tolerance
        value = math.nan if given is None else given
        if within(value, right, tolerance):
            return Mark(True, value=given)
        if self._follows(name, value):
            return Mark(True, CARRIED, value=given)
        advice = diagnose(value, right, tolerance, self.mistakes(name) + thousands_comma(self._answers[name], right))
        return Mark(False, NO_RESULT if advice == UNKNOWN and self._follows(name, math.nan) else advice, value=given)

    def _follows(self, name: str, value: float) -> bool:
        """Whether the student's own earlier answers lead to this value, which is NaN for "undefined"."""
        for own in self._follow_throughs(name):
            if _near(value, own.value) and within(value, own.value, self._assignment.tolerance):
                return True
            if own.reaches(value) and self._has_erred(name) and (not own.can_be_guessed or self._shows_work(name)):
                return True
        return False

    def _follow_throughs(self, name: str) -> list[FollowThrough]:
        """A student may have used all their earlier answers or only the wrong ones, and may have mistrusted some."""
        if name not in self._followed:
            variant, feeds = self._variant, self._assignment.feeds[name]
            credible = frozenset(filter(self._is_credible, feeds & self._values.keys()))
            plausible = frozenset(used for used in credible if _near(self._values[used], variant[used]))
            wrong = set(filter(self._is_wrong, credible))
            choices = filter(None, {credible, credible & wrong, plausible, plausible & wrong})
            earlier = ({used: self._values[used] for used in choice} for choice in choices)
            tolerance = self._assignment.tolerance
            self._followed[name] = [f for own in earlier for f in follow_throughs(variant, name, feeds, own, tolerance)]
        return self._followed[name]

    def _is_wrong(self, name: str) -> bool:
        return not within(self._values[name], self._variant[name], self._assignment.tolerance)

    def _has_erred(self, name: str) -> bool:
        return any(map(self._is_wrong, self._assignment.feeds[name] & self._values.keys()))

    def _has_earned(self, name: str) -> bool:
        mark = self.mark(name)
        return mark is not None and mark.earned

    def _is_slip(self, name: str) -> bool:
        """Whether an answer has the digits of a known mistake, or of the right answer with a simple factor."""
        right = self._variant[name]
        slips = [wrong for _, wrong in self.mistakes(name)] + [right * f**power for f in _SLIPS for power in (1, -1)]
        return any(_near(self._values[name], slip) and within(self._values[name], slip, 0.01) for slip in slips)

    def _is_credible(self, name: str) -> bool:
        """Whether an answer carries forward. Zeros and absurd numbers do not, unless they were honestly arrived at."""
        value = self._values[name]
        if _near(value, self._variant[name]) or self._has_earned(name) or self._is_slip(name):
            return True
        return any(_near(value, own.value) and not own.can_be_guessed for own in self._follow_throughs(name))

    def _shows_work(self, name: str) -> bool:
        """Whether the earlier answers were calculated, and not picked in order to make this one trivial."""
        earlier = self._assignment.feeds[name].intersection(self._assignment.questions)
        lost = {used for used in earlier if not self._has_earned(used)}
        return 2 * len(lost) < len(earlier) or all(map(self._is_slip, lost & self._values.keys()))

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
