"""What the lecturer gets: the gradebook, a page for each student, the class summary and the answer key."""

import hashlib
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from clutchlab.assessment.assignment import DESIGN, Assignment, student_key
from clutchlab.assessment.brief import solve
from clutchlab.assessment.diagnosis import within
from clutchlab.assessment.grading import Grading, Script
from clutchlab.assessment.homework import describe
from clutchlab.assessment.list_table import MOODLE
from clutchlab.assessment.marking import Marker
from clutchlab.assessment.spreadsheets import printable, write_sheet
from clutchlab.assessment.uploads import Upload, upload_places, write_feedback_zip
from clutchlab.display.report import bullets, heading, page, paragraph
from clutchlab.files import save
from clutchlab.worksheet.table import Table, Verbatim
from clutchlab.worksheet.units import with_unit


def places(gradebook: Path) -> tuple[Path, Path]:
    """The folder of feedback pages and the class summary that go with a gradebook."""
    return gradebook.with_name(f"{gradebook.stem}-feedback"), gradebook.with_name(f"{gradebook.stem}-summary.html")


def _page_name(student: str, shared_by: str = "") -> str:
    """A file name that is safe on every system, and different for every student, even for two who share an id."""
    key = student_key(student)
    plain = re.sub("[^a-z0-9]+", "-", unicodedata.normalize("NFKD", key).encode("ascii", "ignore").decode()).strip("-")
    if plain == key and len(key) <= 60 and not shared_by and not re.fullmatch(r"con|prn|aux|nul|(com|lpt)\d", plain):
        return f"{plain}.html"
    return f"{plain[:40]}_{hashlib.sha256((key + shared_by).encode()).hexdigest()[:8]}.html"


def _as_text(text: str) -> Verbatim:
    return Verbatim(printable(text))


def _label(assignment: Assignment, name: str) -> str:
    return "Design" if name == DESIGN else assignment.sheet.model.quantity(name).label


def _feedback_page(assignment: Assignment, script: Script) -> str:
    rows, points, typed = [], script.points(assignment), script.hand_in.typed
    for (name, mark), earned in zip(script.marks.items(), points, strict=True):
        right = "any that passes" if name == DESIGN else with_unit(script.right[name], assignment.sheet.unit(name))
        answer = _as_text(describe(typed[name])) if mark else "none"
        verdict = f"{'✓' if mark and mark.earned else '✗'} {earned:g} of {assignment.points[name]:g}"
        comment = "No answer was recorded." if mark is None else _as_text(mark.detail) if mark.detail else mark.advice
        rows.append([_label(assignment, name), answer, right, verdict, comment])
    total = f"{script.hand_in.student}: {sum(points):g} of {sum(assignment.points.values()):g} points"
    marks = Table(["Question", "Your answer", "Right answer", "Points", "Comment"], rows)
    if recovered := [_label(assignment, name) for name in script.marks if name in script.hand_in.recovered]:
        marks.notes = [f"These answers had no output, and were recovered from the cells' text: {', '.join(recovered)}."]
    source = paragraph(printable(f"Marked from {script.claim.file}"))
    return page(f"Feedback: {assignment.sheet.title}", [heading(printable(total)), marks.html(), source])


def missing_lines(grading: Grading) -> list[str]:
    return [f"{student}, though {file} came in" if file else str(student) for student, file in grading.missing.items()]


def _summary_page(grading: Grading, upload_notes: Sequence[str]) -> str:
    parts = [paragraph(f"{len(grading.scripts)} hand-ins were marked.")]
    if earlier := [script.hand_in.student for script in grading.scripts if script.hand_in.has_format_1_design]:
        seen = "These students worked with the first release, so their designs are marked by its rules"
        parts.append(paragraph(f"{seen}: {', '.join(earlier)}."))
    if grading.problems:
        problems = Table(["File", "Problem"], [list(map(_as_text, problem)) for problem in grading.problems])
        parts += [heading("Problems"), problems.html()]
    sections = {
        "Students with no marked hand-in": missing_lines(grading),
        "Upload": upload_notes,
        "Class list": grading.listed.notes if grading.listed else [],
    }
    parts += [heading(title) + bullets(map(printable, lines)) for title, lines in sections.items() if lines]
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


def _write_uploads(
    upload: Upload, assignment: Assignment, pages: Sequence[tuple[Script, Path]], gradebook: Path
) -> list[str]:
    """Only the marks and pages whose owners are beyond doubt go to the platform."""
    if not upload.platform:
        return ["There is no file to upload: the class list is not Moodle's grading worksheet or Canvas's gradebook."]
    files, totals, certain, notes = upload_places(gradebook), {}, {}, []
    out_of = sum(assignment.points.values())
    for script, feedback in pages:
        claim, total = script.claim, sum(script.points(assignment))
        if claim.student and not claim.doubts:
            totals[claim.student], certain[claim.student] = total, feedback
        else:
            notes.append(
                f"Left out of the upload, for you to decide: {claim.file}, with {total:g} of {out_of:g} points."
            )
    notes += upload.write_marks(totals, out_of, files[upload.platform])
    if upload.platform == MOODLE and certain:
        notes.append(f"Feedback for Moodle: {write_feedback_zip(certain, files['zip'])}")
    return notes


def write_results(grading: Grading, gradebook: Path, upload: Upload | None = None) -> list[str]:
    """Write every file, and return what the lecturer must know about the upload."""
    assignment, (folder, summary) = grading.assignment, places(gradebook)
    # Columns are only ever added at the end, so that programs which read the earlier ones keep working.
    rows: list[list[Any]] = [["student", *(assignment.points if assignment else ()), "total", "max"]]
    rows[0] += ["file", "sender", "listed_as", "remarks"]
    remarks, pages = defaultdict(list), []
    for file, problem in grading.problems:
        remarks[file].append(problem)
    senders_of_id = Counter(script.claim.id_key for script in grading.scripts)
    for script in grading.scripts:
        assert assignment is not None
        claim, points = script.claim, script.points(assignment)
        trace = [claim.file, claim.sent_by, str(claim.student or ""), " ".join(remarks[claim.file])]
        rows.append([claim.hand_in.student, *points, sum(points), sum(assignment.points.values()), *trace])
        name = _page_name(claim.hand_in.student, claim.file if senders_of_id[claim.id_key] > 1 else "")
        pages.append((script, save(folder / name, _feedback_page(assignment, script))))
    write_sheet(gradebook, rows)
    notes = _write_uploads(upload, assignment, pages, gradebook) if upload and assignment else []
    save(summary, _summary_page(grading, notes))
    return notes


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
