"""The student's own part of the lab report: workings, plot and answers, and a list of what is missing."""

import html
from collections.abc import Mapping
from typing import Any

from clutchlab.assessment.attempts import ATTEMPTS
from clutchlab.assessment.tasks import is_blank
from clutchlab.display import report
from clutchlab.display.student_text import unreadable_formulas, with_maths
from clutchlab.errors import InputError, quoted, unknown_name
from clutchlab.exercises.ljubljana.lab.analysis import Analysis
from clutchlab.exercises.ljubljana.lab.own_tasks import NUMBERS, own_plot
from clutchlab.worksheet.table import box, to_html

MAX_CHARACTERS = 100_000
QUESTIONS = {
    "rig": "How does the clutch work, and how does the rig load the spring differently from the car?",
    "fit": "How well does the theory fit, and what do the residuals and the hysteresis tell you?",
    "torque": "Does the clutch carry the engine's torque, new and worn, and how certain is that result?",
    "checks": "Which checks fail, do you believe them, and what limits a hill start?",
}
_TASKS = {"Spring characteristic": own_plot, **NUMBERS}


def typed_text(label: str, text: Any) -> str:
    """Text as it was typed, or nothing if it is still three dots."""
    if text is ... or text is None:
        return ""
    if not isinstance(text, str) or len(text) > MAX_CHARACTERS:
        raise InputError(f"{label} must be text in quotes, of up to {MAX_CHARACTERS} characters, not {quoted(text)}.")
    return "" if is_blank(" ".join(text.split())) else text.strip()


class StudentWork:
    """`parts` is its HTML, and `missing` has a sentence for each thing that the student has still to do."""

    def __init__(self, analysis: Analysis, answers: Any, conclusions: Any) -> None:
        answers = {} if is_blank(answers) else answers
        if not isinstance(answers, Mapping):
            raise InputError(f'answers must name each question, as in {{"fit": "My answer."}}, not {quoted(answers)}.')
        for name in answers.keys() - QUESTIONS.keys():
            raise unknown_name("question", name, QUESTIONS)
        self.missing: list[str] = []
        self.parts = [report.heading("My workings")]
        for title in _TASKS:
            self._add_task(title, analysis)
        self.parts.append(report.heading("Answers to the set questions"))
        for name, question in QUESTIONS.items():
            self.parts.append(report.heading(question, 3))
            self._add_text(f"the answer to the question “{name}”", answers.get(name))
        self.parts.append(report.heading("Conclusions"))
        self._add_text("the conclusions", conclusions)

    def _add_task(self, title: str, analysis: Analysis) -> None:
        self.parts.append(report.heading(title, 3))
        attempt = ATTEMPTS.latest(_TASKS[title])
        if attempt is None:
            self.missing.append(f"The task “{title}” has no answer.")
            self.parts.append(report.paragraph("Not answered."))
            return
        feedback = attempt.feedback
        # The worked solution quotes the bench's numbers, so it shows which data the answer was checked against.
        if feedback.right and feedback.solution != _TASKS[title].make(analysis).solution:
            self.missing.append(f"The task “{title}” was checked against other bench data. Run all cells again.")
            verdict = box("⚠ This was checked against other bench data than those in this report.", "warning")
        else:
            self.missing += [] if feedback.right else [f"The answer to the task “{title}” is not right yet."]
            opening, tone = ("✓ Right.", "right") if feedback.right else ("✗ Not right yet.", "wrong")
            verdict = box(f"<b>{opening}</b> {to_html(feedback.message, html.escape)}", tone)
        self.parts += [report.listing(attempt.workings)] if attempt.workings else []
        self.parts += [report.own_plot(feedback.figure, "My plot of the characteristic")] if feedback.figure else []
        self.parts.append(verdict)

    def _add_text(self, label: str, typed: Any) -> None:
        text = typed_text(label.capitalize(), typed)
        self.parts.append(with_maths(text or "Not written."))
        if not text:
            self.missing.append(f"Nothing is written for {label}.")
        elif unreadable_formulas(text):
            self.missing.append(f"A formula in {label} could not be typeset, so it stands as it was typed.")
