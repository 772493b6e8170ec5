"""Tasks with a short answer. The question stands in the notebook; `task.check(...)` answers it.

Answers, mistakes and solutions are functions, so that importing a lesson computes nothing and no number is typed in.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import sympy as sp

from clutchlab.assessment.attempts import ATTEMPTS
from clutchlab.assessment.diagnosis import SIGN, diagnose, thousands_comma, within
from clutchlab.assessment.equivalence import agree
from clutchlab.assessment.expressions import describe_difference, expressions_in
from clutchlab.assessment.feedback import Feedback, always_replies
from clutchlab.assessment.typos import comma_advice
from clutchlab.errors import InputError, unknown_name
from clutchlab.worksheet import Design
from clutchlab.worksheet.parsing import answer_to_number, unwrapped
from clutchlab.worksheet.table import Verbatim
from clutchlab.worksheet.units import with_unit

_BLANK = "Put your answer in place of the three dots, and run the cell again."
# A factor rounded to three significant digits, even if it is then squared, shows that the student has the idea.
ROUNDING = 0.0065


def is_blank(answer: Any) -> bool:
    return answer is ... or answer is None or (isinstance(answer, str) and not answer.strip(" .…"))


def faults(design: Design, checks: Sequence[str], must_fit: bool = True) -> str:
    """The checks that a design fails and the rules of fit that it breaks, or nothing if it passes."""
    failed = ", ".join(f"“{verdict.label}”" for verdict in map(design.verdict, checks) if not verdict.passed)
    misfits = design.evaluation.misfits().values() if must_fit else ()
    return " ".join([*misfits, *([f"Checks that still fail: {failed}."] if failed else [])])


def one_of_many(inputs: Mapping[str, float]) -> str:
    """A passing design, as a student would type it."""
    return "One possible design: `" + ", ".join(f"{name}={value:g}" for name, value in inputs.items()) + "`."


def permitted(start: Design, free: Sequence[str], inputs: Mapping[str, Any]) -> dict[str, Any]:
    """The inputs that are filled in. Each must be one of those that a design question leaves free."""
    for name in inputs:
        if name in start.inputs and name not in free:
            raise InputError(f"{name} is fixed in this question. You may change {', '.join(free)}.")
        if name not in free:
            raise unknown_name("input of this question", name, free)
    return {name: value for name, value in inputs.items() if not is_blank(value)}


@dataclass(frozen=True, kw_only=True, repr=False)
class Task:
    hint: str
    solution: str | Callable[[], str]

    def _worked(self) -> str:
        return self.solution() if callable(self.solution) else self.solution

    def _say(self, right: bool | None, message: str, **more: Any) -> Feedback:
        return ATTEMPTS.record(self, Feedback(right, message, self.hint, self._worked(), **more))

    def _usage(self) -> str:
        return "Put one answer between the brackets, with no name before it. Write a decimal number as in 2.5."

    def _refuse(self, reason: str) -> Feedback:
        return self._say(False, Verbatim(reason))

    def __repr__(self) -> str:
        return "<A task: add .check(your answer)>"


@dataclass(frozen=True, kw_only=True, repr=False)
class NumberTask(Task):
    """A number in `unit` or any unit of its kind. `mistakes` maps a message to the wrong number it explains."""

    answer: Callable[[], float]
    unit: str = ""
    tolerance: float = 0.01
    mistakes: Mapping[str, Callable[[], float]] = field(default_factory=dict)

    @always_replies
    def check(self, answer: Any = ..., *after_comma: Any) -> Feedback:
        if is_blank(answer) and not after_comma:
            return self._say(None, _BLANK)
        if after_comma:
            raise InputError(comma_advice("check(", (answer, *after_comma)))
        value = answer_to_number(answer, self.unit, "Your answer")
        right, echo = self.answer(), f"You gave {with_unit(value, self.unit)}."
        if within(value, right, self.tolerance):
            return self._say(True, echo)
        mistakes = [(message, wrong()) for message, wrong in self.mistakes.items()] + thousands_comma(answer, right)
        return self._say(False, f"{echo} {diagnose(value, right, self.tolerance, mistakes)}")


@dataclass(frozen=True, kw_only=True, repr=False)
class ExpressionTask(Task):
    """A SymPy expression; any equivalent form counts. Symbols are matched by name, and are positive.

    `where` gives the relations that hold in a real machine. An answer needs to be right only there.
    """

    answer: Callable[[], sp.Expr]
    mistakes: Mapping[str, Callable[[], sp.Expr]] = field(default_factory=dict)
    where: Callable[[], sp.Basic] | None = None

    @always_replies
    def check(self, answer: Any = ...) -> Feedback:
        if is_blank(answer):
            return self._say(None, _BLANK)
        right, where = self.answer(), self.where() if self.where else sp.true
        matches = partial(agree, tolerance=1e-12, rounding=ROUNDING, where=where)
        wrong = next((given for given in expressions_in(answer, right) if not matches(given, right)), None)
        if wrong is None:
            return self._say(True, "Your expression is equivalent to the one derived.")
        for message, mistake in (*self.mistakes.items(), (SIGN, lambda: -right)):
            if matches(wrong, mistake()):
                return self._say(False, message)
        return self._say(False, describe_difference(wrong, right, partial(matches, wrong)))


@dataclass(frozen=True, kw_only=True, repr=False)
class ChoiceTask(Task):
    """One of a few short answers. `replies` says, for each, why it is or is not the one."""

    answer: str
    replies: Mapping[str, str]

    @always_replies
    def check(self, answer: Any = ...) -> Feedback:
        options = ", ".join(f'`"{option}"`' for option in self.replies)
        if is_blank(answer):
            return self._say(None, f"Put one of {options} in place of the three dots, and run the cell again.")
        for option in self.replies:
            if str(unwrapped(answer)).strip(" ().\"'“”„‘’").casefold() == option.casefold():
                return self._choose(option)
        return self._say(False, f"Choose one of {options}.")

    def _choose(self, option: str) -> Feedback:
        return self._say(option == self.answer, self.replies[option])


@dataclass(frozen=True, kw_only=True, repr=False)
class PredictTask(ChoiceTask):
    """A prediction, recorded before an explorer and not judged until `explain`, which stands after it.

    `replies` answers each prediction, and `solution` is the explanation that everyone gets.
    """

    hint: str = ""

    def explain(self) -> Feedback:
        attempt = ATTEMPTS.latest(self)
        if not (attempt and (option := attempt.feedback.prediction)):
            return Feedback(None, "Record your prediction above, and test it. Then run this cell for the explanation.")
        outcome = "and that is what happens" if option == self.answer else f"but the outcome is “{self.answer}”"
        return Feedback(None, f"You predicted “{option}”, {outcome}. {self.replies[option]}\n\n{self._worked()}")

    def _say(self, right: bool | None, message: str, **more: Any) -> Feedback:
        return ATTEMPTS.record(self, Feedback(right, message, self.hint, **more))

    def _choose(self, option: str) -> Feedback:
        return self._say(None, f"Your prediction “{option}” is recorded. Now test it below.", prediction=option)


@dataclass(frozen=True, repr=False)
class OwnDataTask:
    """A task whose answer depends on a student's own data: `make(data)` gives the task, or anything with a `check`."""

    make: Callable[[Any], Any]

    def check(self, data: Any = ..., /, *answers: Any, **named: Any) -> Feedback:
        try:
            task = self.make(data)
        except Exception as error:
            reason = error if isinstance(error, InputError) else "Leave the first name in the brackets as it was."
            return ATTEMPTS.record(self, Feedback(False, Verbatim(reason)))
        return ATTEMPTS.record(self, task.check(*answers, **named))


@dataclass(frozen=True, kw_only=True, repr=False)
class DesignTask(Task):
    """Any design that passes the checks. Only the inputs in `free` may differ from `start`; `answer` is one.

    An input in `catalogued` may take only the values listed there. The worked solution opens with `answer`, and
    `solution` goes on from there.
    """

    start: Callable[[], Design]
    free: Sequence[str]
    checks: Sequence[str]
    answer: Mapping[str, float]
    catalogued: Mapping[str, Sequence[float]] = field(default_factory=dict)

    def _worked(self) -> str:
        return f"{one_of_many(self.answer)} {super()._worked()}"

    def _usage(self) -> str:
        return f"Name each input, as in {self.free[0]}=..., and write a decimal number as in 2.5."

    def _refuse(self, reason: str) -> Feedback:
        message = f"{reason} Until you correct that, a map or chart of your attempt shows the starting design."
        return self._say(False, Verbatim(message), design=self.start(), checks=self.checks)

    @always_replies
    def check(self, design: Design | None = None, /, **inputs: Any) -> Feedback:
        start = self.start()
        if not is_blank(design):
            if not isinstance(design, Design) or design.sheet is not start.sheet:
                raise InputError(self._usage())
            inputs = {name: value for name, value in design.inputs.items() if value != start[name]} | inputs
        chosen = permitted(start, self.free, inputs)
        design = start.changed(**chosen)
        for name, values in self.catalogued.items():
            if not any(within(design[name], value, 1e-9) for value in values):
                offered = ", ".join(with_unit(value, start.sheet.unit(name)) for value in values)
                raise InputError(f"{name} must be one of the catalogue's: {offered}.")
        shown = {"table": design.checks(*self.checks), "design": design, "checks": self.checks}
        if not chosen:
            return self._say(None, "Put your values in place of the dots. This is the design you start from.", **shown)
        found = faults(design, self.checks)
        return self._say(not found, found or "Your design passes every check.", **shown)
