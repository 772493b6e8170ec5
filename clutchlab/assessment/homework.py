"""One student's homework, as it is worked in the notebook."""

import re
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from clutchlab.assessment.assignment import DESIGN, Assignment, student_name
from clutchlab.assessment.brief import situation
from clutchlab.assessment.feedback import Feedback, always_replies
from clutchlab.assessment.marking import DESIGN_FAILS, Mark, Marker
from clutchlab.assessment.record import MIME, HandIn
from clutchlab.assessment.tasks import is_blank, permitted
from clutchlab.assessment.typos import comma_advice
from clutchlab.errors import InputError
from clutchlab.worksheet import Design
from clutchlab.worksheet.parsing import MAX_LENGTH, answer_to_number
from clutchlab.worksheet.table import Cell, Table, Verbatim, box, to_html
from clutchlab.worksheet.units import unit_text, with_unit

_NO_ID = (
    'Nothing is recorded yet. Put your student id in place of the dots, as in `student="A1234"`, and run that cell.'
)
# A label is made to fit a table, as in "Latch spring: spring rate", "Pin A shear stress" or "Stress at II, new".
_LABEL_FORMS = (
    (r"(.*): (.*)", r"\2 of the \1"),
    (r"^(pin [A-Z]) ([^,]*)", r"\2 of \1"),
    (r"\bat (?=I)", "at corner "),
    (r", (new|worn)$", r" with \1 linings"),
    (r", (.*)", r" (\1)"),
)


def question_text(assignment: Assignment, name: str) -> str:
    """The words that ask for a result, with its symbol and unit."""
    result = assignment.sheet.model.result(name)
    words = result.label[0].lower() + result.label[1:]
    for pattern, spelled_out in _LABEL_FORMS:
        words = re.sub(pattern, spelled_out, words)
    words = assignment.brief.wording.get(name, f"the {words}")
    unit = "in degrees" if result.unit == "deg" else _in_unit(result.unit)
    return f"Calculate {words}. Give ${result.symbol.name}$ {unit}."


def points_text(points: float) -> str:
    return "1 point" if points == 1 else f"{points:g} points"


def _in_unit(unit: str) -> str:
    return f"in {unit_text(unit)}" if unit else "as a plain number"


@dataclass(frozen=True)
class _Figures:
    html: str

    def __repr__(self) -> str:
        return "Figure: your machine"

    def _repr_html_(self) -> str:
        return self.html


@dataclass(frozen=True)
class Output:
    """What a homework cell shows, together with the record that makes the saved notebook a hand-in."""

    parts: tuple[Feedback | Table | _Figures | str, ...]
    hand_in: HandIn | None
    right: bool | None = None

    def __repr__(self) -> str:
        return "\n".join(part if isinstance(part, str) else repr(part) for part in self.parts)

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        html = "".join(box(to_html(part)) if isinstance(part, str) else part._repr_html_() for part in self.parts)
        record = {MIME: self.hand_in.record()} if self.hand_in else {}
        return {"text/plain": repr(self), "text/html": html} | record


class Homework:
    """`given` has this variant's inputs and `questions` the results asked for. With no id yet it shows an example."""

    def __init__(self, assignment: Assignment, student: Any, draw: Callable[[Design], str] | None = None) -> None:
        """`draw` is for a hand-out, which has no lesson to show the machine. It gives a variant's figures as HTML."""
        self._assignment, self._sheet, self._draw = assignment, assignment.sheet, draw
        self._fingerprint = assignment.handout_fingerprint if draw else assignment.fingerprint
        self.student = None if student is ... else student_name(student)
        self._variant = assignment.variant(self.student or "example")
        self._answers: dict[str, dict[str, Any]] = {}

    @property
    def given(self) -> dict[str, float]:
        return {name: self._variant[name] for name in self._assignment.inputs_used()}

    @property
    def questions(self) -> list[str]:
        return list(self._assignment.questions)

    @always_replies
    def answer(self, question: str, value: Any = ..., *after_comma: Any) -> Output:
        """Answer with a number in the question's unit, or with text such as "154 Nm". Make it a cell's last line."""
        if not isinstance(question, str):
            raise InputError(self._usage())
        if question == DESIGN:
            return self.design(**({} if is_blank(value) else value))
        if after_comma:
            raise InputError(comma_advice(f'hw.answer("{question}", ', (value, *after_comma)))
        if question not in self._assignment.questions:
            self._sheet.formula(question)
            return self._output(Feedback(None, f"Your assignment does not ask for `{question}`. Leave this cell."))
        if is_blank(value):
            unit = _in_unit(self._sheet.unit(question))
            return self._output(
                Feedback(None, f"{self._title(question)}, {unit}: put your answer in place of the dots.")
            )
        return self._take(question, self._as_text(question, value))

    @always_replies
    def design(self, /, **inputs: Any) -> Output:
        """Answer the open design question, by naming the inputs that you change."""
        if DESIGN not in self._assignment.points:
            return self._output(Feedback(None, "Your assignment has no design question. Leave this cell."))
        chosen = permitted(self._variant, list(self._assignment.brief.search), inputs)
        if not chosen:
            return self._output(
                Feedback(None, f"{self._assignment.brief.design} Put your values in place of the dots.")
            )
        return self._take(DESIGN, {name: self._as_text(name, value) for name, value in chosen.items()})

    def summary(self) -> Output:
        """What is answered and what is missing."""
        marker, rows = self._marker(), []
        for name in self._assignment.points:
            mark = marker.mark(name)
            typed = describe(self._answers[name]["typed"]) if mark else ""
            state = self._state(name, mark)
            unbroken = Cell(state.replace("✓ ", "✓\u00a0").replace("✗ ", "✗\u00a0"), state)
            rows.append([Cell(self._title(name), name), typed and Verbatim(typed), unbroken])
        count = f"{len(self._answers)} of {len(rows)} questions are answered."
        advice = f"{count} **Save the notebook now**, with its outputs, and hand in that file."
        if len(self._answers) < len(rows):  # Running the cell that makes `hw` again starts it empty.
            advice = (
                f"{count} If an answer that you typed is missing here, choose **Run ▸ Run All Cells**. "
                "When you have finished, save the notebook with its outputs, and hand in that file."
            )
        return self._output(Table(["Question", "Your answer", ""], rows), advice if self.student else _NO_ID)

    def _usage(self) -> str:
        answer, free = next(iter(self.questions), "name"), next(iter(self._assignment.brief.search))
        return f'Write an answer as hw.answer("{answer}", "2.5 mm"), and a design as hw.design({free}=2.5).'

    def _refuse(self, reason: str) -> Output:
        """Nothing is recorded, so an earlier answer to the question still stands."""
        return self._output(Feedback(False, Verbatim(reason)), "This answer is not recorded.", right=False)

    def _overview(self) -> Output:
        assignment, givens = self._assignment, self._variant.givens(*self.given)
        givens.notes = ()
        asked = [
            [number, self._title(name), f"`{name}`", f"{points:g}"]
            for number, (name, points) in enumerate(assignment.points.items(), 1)
        ]
        rules = f"An answer within {100 * assignment.tolerance:g} % counts. A mistake costs its marks only once."
        rules += ' If your own earlier answers leave a result undefined, answer `"undefined"`.'
        whose = Verbatim(f"Student: {self.student}") if self.student else f"**This is an example.** {_NO_ID}"
        design = [f"**The design question.** {assignment.brief.design}"] if DESIGN in assignment.points else []
        questions = Table(["", "Question", "Name in code", "Points"], asked)
        if self._draw:  # A hand-out puts each question above its cell.
            return self._output(whose, situation(assignment.brief), _Figures(self._draw(self._variant)), givens, rules)
        return self._output(whose, assignment.brief.story, givens, questions, *design, rules)

    def __repr__(self) -> str:
        return repr(self._overview())

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        return self._overview()._repr_mimebundle_()

    def _title(self, name: str) -> str:
        if name == DESIGN:
            return "Your design"
        quantity = self._sheet.model.quantity(name)
        return f"{quantity.label} ${quantity.symbol.name}$"

    def _as_text(self, name: str, value: Any) -> str:
        if isinstance(value, str):
            return value[: MAX_LENGTH + 1].encode("utf-8", "replace").decode("utf-8")
        return repr(answer_to_number(value, self._sheet.unit(name), name)).removesuffix(".0")

    def _marker(self) -> Marker:
        return Marker(self._assignment, self._variant, {name: a["typed"] for name, a in self._answers.items()})

    def _take(self, name: str, typed: Any) -> Output:
        latest = max((answer["time"] for answer in self._answers.values()), default=0)
        self._answers[name] = {"typed": typed, "time": max(time.time_ns() // 1_000_000, latest + 1)}
        mark = self._marker().mark(name)
        assert mark is not None
        echo = (
            ""
            if mark.value is None
            else f"{self._title(name)}: you gave {with_unit(mark.value, self._sheet.unit(name))}. "
        )
        if _is_unusable(mark):
            feedback = Feedback(False, Verbatim(mark.detail))
        elif self._assignment.immediate_feedback:
            table = self._failed_checks(typed) if mark.advice == DESIGN_FAILS else None
            feedback = Feedback(mark.earned, f"{echo}{mark.advice} {mark.detail}".strip(), table=table)
        else:
            feedback = Feedback(None, f"{echo}It will be marked after you hand in.")
        return self._output(feedback, *([] if self.student else [_NO_ID]), right=feedback.right)

    def _failed_checks(self, inputs: dict[str, str]) -> Table | None:
        design = self._variant.changed(**inputs)
        failed = [name for name in self._assignment.brief.checks if not design.verdict(name).passed]
        return design.checks(*failed) if failed else None

    def _state(self, name: str, mark: Mark | None) -> str:
        if mark is None:  # A question that the lecturer added has no cell in the notebook, so give its line.
            return "**missing**: " + ("`hw.design(...)`" if name == DESIGN else f'`hw.answer("{name}", ...)`')
        if _is_unusable(mark):
            return "**cannot be used: answer again**"
        if not self._assignment.immediate_feedback:
            return "answered"
        return "✗ not yet" if not mark.earned else "✓ carried forward" if mark.advice else "✓ right"

    def _output(self, *parts: Feedback | Table | _Figures | str, right: bool | None = None) -> Output:
        if self.student is None:
            return Output(parts, None, right)
        return Output(parts, HandIn(self._sheet.name, self._fingerprint, self.student, dict(self._answers)), right)


def _is_unusable(mark: Mark) -> bool:
    """An answer that could not be judged at all. A student is told so even where feedback waits."""
    return bool(mark.detail) and mark.advice != DESIGN_FAILS


def describe(typed: Any) -> str:
    """A recorded answer as one line."""
    return ", ".join(f"{name} = {value}" for name, value in typed.items()) if isinstance(typed, dict) else str(typed)
