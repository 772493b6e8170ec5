"""What the lecturer gets: the gradebook, a page for each student, the class summary and the answer key."""

import hashlib
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from clutchlab.assessment.assignment import DESIGN, Assignment, student_key
from clutchlab.assessment.brief import solve
from clutchlab.assessment.diagnosis import within
from clutchlab.assessment.grading import Grading, Script
from clutchlab.assessment.homework import describe
from clutchlab.assessment.marking import Marker
from clutchlab.assessment.spreadsheets import write_sheet
from clutchlab.display.report import heading, page, paragraph
from clutchlab.files import save
from clutchlab.worksheet.table import Table, Verbatim
from clutchlab.worksheet.units import with_unit


def places(gradebook: Path) -> tuple[Path, Path]:
    """The folder of feedback pages and the class summary that go with a gradebook."""
    return gradebook.with_name(f"{gradebook.stem}-feedback"), gradebook.with_name(f"{gradebook.stem}-summary.html")


def _page_name(student: str) -> str:
    """A file name that is safe on every system, and different for every student."""
    key = student_key(student)
    plain = re.sub("[^a-z0-9]+", "-", unicodedata.normalize("NFKD", key).encode("ascii", "ignore").decode()).strip("-")
    is_exact = plain == key and not re.fullmatch(r"con|prn|aux|nul|(com|lpt)\d", plain)
    return f"{plain}.html" if is_exact else f"{plain[:40]}_{hashlib.sha256(key.encode()).hexdigest()[:8]}.html"


def _label(assignment: Assignment, name: str) -> str:
    return "Design" if name == DESIGN else assignment.sheet.model.quantity(name).label


def _feedback_page(assignment: Assignment, script: Script) -> str:
    rows, points, typed = [], script.points(assignment), script.hand_in.typed
    for (name, mark), earned in zip(script.marks.items(), points, strict=True):
        right = "any that passes" if name == DESIGN else with_unit(script.right[name], assignment.sheet.unit(name))
        answer = Verbatim(describe(typed[name])) if mark else "none"
        verdict = f"{'✓' if mark and mark.earned else '✗'} {earned:g} of {assignment.points[name]:g}"
        comment = "No answer was recorded." if mark is None else Verbatim(mark.detail) if mark.detail else mark.advice
        rows.append([_label(assignment, name), answer, right, verdict, comment])
    total = f"{script.hand_in.student}: {sum(points):g} of {sum(assignment.points.values()):g} points"
    marks = Table(["Question", "Your answer", "Right answer", "Points", "Comment"], rows)
    if recovered := [_label(assignment, name) for name in script.marks if name in script.hand_in.recovered]:
        marks.notes = [f"These answers had no output, and were recovered from the cells' text: {', '.join(recovered)}."]
    return page(f"Feedback: {assignment.sheet.title}", [heading(total), marks.html()])


def _summary_page(grading: Grading) -> str:
    parts = [paragraph(f"{len(grading.scripts)} hand-ins were marked.")]
    if earlier := [script.hand_in.student for script in grading.scripts if script.hand_in.has_format_1_design]:
        seen = "These students worked with the first release, so their designs are marked by its rules"
        parts.append(paragraph(f"{seen}: {', '.join(earlier)}."))
    if grading.problems:
        problems = Table(["File", "Problem"], [map(Verbatim, problem) for problem in grading.problems])  # type: ignore[misc]
        parts += [heading("Problems"), problems.html()]
    if (assignment := grading.assignment) and grading.scripts:
        shares, mistakes = [], Counter[tuple[str, str]]()
        for name in assignment.points:
            marks = [mark for script in grading.scripts if (mark := script.marks[name])]
            wrong = [mark for mark in marks if not mark.earned]
            carried = sum(mark.earned and bool(mark.advice) for mark in marks)
            counts = (len(marks) - len(wrong) - carried, carried, len(wrong), len(grading.scripts) - len(marks))
            shares.append([_label(assignment, name), *counts])
            mistakes.update((_label(assignment, name), mark.advice) for mark in wrong)
        commonest = [[count, *mistake] for mistake, count in mistakes.most_common(20)]
        parts += [
            heading("Most common mistakes"),
            Table(["Students", "Question", "What they were told"], commonest).html(),
        ]
        parts += [heading("Questions"), Table(["", "Right", "Carried forward", "Wrong", "No answer"], shares).html()]
    return page("Class summary", parts)


def write_results(grading: Grading, gradebook: Path) -> None:
    assignment, (folder, summary) = grading.assignment, places(gradebook)
    rows: list[list[Any]] = [["student", *(assignment.points if assignment else ()), "total", "max"]]
    for script in grading.scripts:
        assert assignment is not None
        points = script.points(assignment)
        rows.append([script.hand_in.student, *points, sum(points), sum(assignment.points.values())])
        save(folder / _page_name(script.hand_in.student), _feedback_page(assignment, script))
    write_sheet(gradebook, rows)
    save(summary, _summary_page(grading))


def answer_key(assignment: Assignment, students: Sequence[str], warnings: list[str]) -> Iterator[list[Any]]:
    """A header, then each student's answers and inputs. What a lecturer's settings have spoilt goes to `warnings`."""
    sheet, brief = assignment.sheet, assignment.brief
    names = [*assignment.questions, *(name for name in assignment.inputs_used() if name in assignment.varied)]
    has_design = DESIGN in assignment.points
    yield ["student", *(f"{n} ({sheet.unit(n)})" if sheet.unit(n) else n for n in names), *[DESIGN] * has_design]
    for student in students:
        variant = assignment.variant(student)
        row: list[Any] = [student, *(variant[name] for name in names)]
        for name in assignment.questions:
            for advice, wrong in Marker(assignment, variant, {}).mistakes(name):
                if within(wrong, variant[name], assignment.tolerance):
                    warnings.append(f"{student}: this mistake in {name} lies within the tolerance: {advice}")
        if has_design:
            solved = solve(brief, variant)
            row.append(describe({name: f"{value:g}" for name, value in solved.items()}) if solved else "none found")
            if not solved:
                warnings.append(f"{student}: no passing design was found.")
        yield row
