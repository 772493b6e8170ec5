"""The four kinds of task. The question stands in the notebook; `task.check(...)` answers it.

Answers, mistakes and solutions are functions, so that importing a lesson computes nothing and no number is typed in.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import sympy as sp

from clutchlab.assessment.diagnosis import SIGN, diagnose, thousands_comma, within
from clutchlab.assessment.equivalence import same
from clutchlab.assessment.feedback import Feedback
from clutchlab.errors import InputError, quoted, unknown_name
from clutchlab.worksheet import Design
from clutchlab.worksheet.parsing import to_number
from clutchlab.worksheet.table import Verbatim
from clutchlab.worksheet.units import with_unit

_BLANK = "Put your answer in place of the three dots, and run the cell again."


def is_blank(answer: Any) -> bool:
    return answer is ... or answer is None or (isinstance(answer, str) and not answer.strip(" .…"))


def _symbols(names: set[str]) -> str:
    return ", ".join(f"${sp.latex(sp.Symbol(name))}$" for name in sorted(names))


def still_failing(labels: Sequence[str]) -> str:
    return "Checks that still fail: " + ", ".join(f"“{label}”" for label in labels) + "."


def one_of_many(inputs: Mapping[str, float]) -> str:
    """A passing design, as a student would type it."""
    return "One of many: `" + ", ".join(f"{name}={value:g}" for name, value in inputs.items()) + "`."


def permitted(start: Design, free: Sequence[str], inputs: Mapping[str, Any]) -> dict[str, Any]:
    """The inputs that are filled in. Each must be one of those that a design question leaves free."""
    for name in inputs:
        if name in start.inputs and name not in free:
            raise InputError(f"{name} is fixed in this question. You may change {', '.join(free)}.")
        if name not in free:
            raise unknown_name("input of this question", name, free)
    return {name: value for name, value in inputs.items() if not is_blank(value)}


@dataclass(frozen=True, kw_only=True, repr=False)
class _Task:
    hint: str
    solution: str | Callable[[], str]

    def _worked(self) -> str:
        return self.solution() if callable(self.solution) else self.solution

    def _say(self, right: bool | None, message: str, **more: Any) -> Feedback:
        return Feedback(right, message, self.hint, self._worked(), **more)

    def __repr__(self) -> str:
        return "<A task: add .check(your answer)>"


@dataclass(frozen=True, kw_only=True, repr=False)
class NumberTask(_Task):
    """A number in `unit` or any unit of its kind. `mistakes` maps a message to the wrong number it explains."""

    answer: Callable[[], float]
    unit: str = ""
    tolerance: float = 0.01
    mistakes: Mapping[str, Callable[[], float]] = field(default_factory=dict)

    def check(self, answer: Any = ..., *after_comma: Any) -> Feedback:
        if is_blank(answer):
            return self._say(None, _BLANK)
        if isinstance(answer, str):  # An uncertainty is naturally written with its ±.
            answer = answer.strip().removeprefix("±").removeprefix("+/-").removeprefix("+-")
        try:
            value = to_number((answer, *after_comma) if after_comma else answer, self.unit, "Your answer")
        except InputError as error:
            return self._say(False, Verbatim(error))
        right, echo = self.answer(), f"You gave {with_unit(value, self.unit)}."
        if within(value, right, self.tolerance):
            return self._say(True, echo)
        mistakes = [(message, wrong()) for message, wrong in self.mistakes.items()] + thousands_comma(answer, right)
        return self._say(False, f"{echo} {diagnose(value, right, self.tolerance, mistakes)}")


@dataclass(frozen=True, kw_only=True, repr=False)
class ExpressionTask(_Task):
    """A SymPy expression; any equivalent form counts. Symbols are matched by name."""

    answer: Callable[[], sp.Expr]
    mistakes: Mapping[str, Callable[[], sp.Expr]] = field(default_factory=dict)

    def check(self, answer: Any = ...) -> Feedback:
        if is_blank(answer):
            return self._say(None, _BLANK)
        if isinstance(answer, list) and len(answer) == 1:
            answer = answer[0]
        if isinstance(answer, sp.Equality):
            answer = answer.rhs
        if isinstance(answer, int | float):
            answer = sp.sympify(answer, strict=True)
        if not isinstance(answer, sp.Expr) or answer.atoms(sp.core.function.AppliedUndef):
            return self._say(False, "Give one SymPy expression, without quotes. Write a power as `x**2`.")
        right = self.answer()
        # A rounded factor such as 1.414 shows that the student has the idea.
        tolerance = 1e-3 if answer.has(sp.Float) else 1e-12
        if same(answer, right, tolerance):
            return self._say(True, "Your expression is equivalent to the one derived.")
        for message, wrong in (*self.mistakes.items(), (SIGN, lambda: -right)):
            if same(answer, wrong(), tolerance):
                return self._say(False, message)
        mine, wanted = ({symbol.name for symbol in e.free_symbols} for e in (answer, right))
        if mine - wanted:
            return self._say(False, f"The answer depends on {_symbols(wanted) or 'no symbols'}, and on nothing else.")
        if mine != wanted:
            return self._say(
                False,
                f"Your expression lacks {_symbols(wanted - mine)}. If you typed that symbol, a cell of yours has given "
                "its name a number: use another name there, and choose **Run ▸ Run All Cells**.",
            )
        return self._say(False, "The symbols are right but the expression is not. Try simple numbers in it.")


@dataclass(frozen=True, kw_only=True, repr=False)
class ChoiceTask(_Task):
    """One of a few short answers. `replies` says, for each, why it is or is not the one."""

    answer: str
    replies: Mapping[str, str]

    def check(self, answer: Any = ...) -> Feedback:
        options = ", ".join(f'`"{option}"`' for option in self.replies)
        if is_blank(answer):
            return self._say(None, f"Put one of {options} in place of the three dots, and run the cell again.")
        for option, reply in self.replies.items():
            if str(answer).strip(" ()").casefold() == option.casefold():
                return self._say(option == self.answer, reply)
        return self._say(False, f"Choose one of {options}.")


@dataclass(frozen=True, kw_only=True, repr=False)
class DesignTask(_Task):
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

    def check(self, design: Design | None = None, /, **inputs: Any) -> Feedback:
        start = self.start()
        try:
            if not is_blank(design):
                if not isinstance(design, Design) or design.sheet is not start.sheet:
                    raise InputError(f"Name each input, as in {self.free[0]}=..., instead of {quoted(design)}.")
                inputs = {name: value for name, value in design.inputs.items() if value != start[name]} | inputs
            chosen = permitted(start, self.free, inputs)
            design = start.changed(**chosen)
            for name, values in self.catalogued.items():
                if not any(within(design[name], value, 1e-9) for value in values):
                    offered = ", ".join(with_unit(value, start.sheet.unit(name)) for value in values)
                    raise InputError(f"{name} must be one of the catalogue's: {offered}.")
        except InputError as error:
            message = f"{error} Until you mend that, a map or chart of your attempt shows the starting design."
            return self._say(False, Verbatim(message), design=start)
        shown = {"table": design.checks(*self.checks), "design": design}
        if not chosen:
            return self._say(None, "Put your values in place of the dots. This is the design you start from.", **shown)
        failed = [verdict.label for verdict in map(design.verdict, self.checks) if not verdict.passed]
        message = still_failing(failed) if failed else "Your design passes every check."
        return self._say(not failed, message, **shown)
