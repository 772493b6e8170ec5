"""The student's lab report, as one HTML page."""

import math
from pathlib import Path
from typing import Any

from clutchlab.assessment.attempts import ATTEMPTS
from clutchlab.assessment.tasks import is_blank
from clutchlab.display import report, utilisation_chart
from clutchlab.exercises.ljubljana import catalogue, figures
from clutchlab.exercises.ljubljana.lab.analysis import Analysis
from clutchlab.exercises.ljubljana.lab.bench import Bench
from clutchlab.exercises.ljubljana.lab.own_tasks import NUMBERS
from clutchlab.exercises.ljubljana.lab.student_work import StudentWork, typed_text
from clutchlab.exercises.ljubljana.worksheet import sheet
from clutchlab.lab.loop import directions
from clutchlab.worksheet import Design
from clutchlab.worksheet.table import Table, Verbatim, box, to_html

_WITHHELD = "The computed results are added once you have attempted each task on your own clutch."
_LISTED_POINTS = 200
# A clutch on the bench is not held to demands that were assumed for the design task, and its force is its spring's.
_STAGES = {stage: title for stage, title in sheet.model.stages.items() if stage != "demands"}
_GOALS = [
    name
    for name, goal in sheet.model.goals.items()
    if goal.stage in _STAGES and name not in ("long_life", "spring_force")
]
_RESULTS = {
    "Spring": ["new_clamp_force", "worn_clamp_force", "release_force", "release_travel"],
    "Lining": ["allowed_wear", "worn_torque", "actual_service_factor", "lining_life"],
    "One hill start": ["slope_angle", "friction_work", "final_temperature"],
    "Limits of a launch": ["steepest_slope", "allowed_slip_time"],
}


def lab_report(
    bench: Bench, file: str | Path = "lab_report.html", *, name: Any = ..., conclusions: Any = ..., answers: Any = ...
) -> Table:
    """Fit the bench's data and write the whole report. An earlier report of that name is kept beside it.

    `answers` has the text for each set question. With it, the computed results are left out until the student has
    attempted each of them. In the answers and the conclusions, `$...$` is typeset.
    """
    if not (author := typed_text("name", name)):
        return Table([], [["No report yet. Put your name in quotes in place of the dots, and run the cell again."]])
    analysis = Analysis(bench)
    work = StudentWork(analysis, answers, conclusions)
    is_withheld = not is_blank(answers) and not all(map(ATTEMPTS.latest, NUMBERS.values()))
    missing = work.missing + [_WITHHELD] * is_withheld
    parts = [report.paragraph(f"By {author}")]
    parts.append(f"<p>Alfa Romeo 156 1.6 Twin Spark. Method: {to_html(sheet.source)}.</p>")
    parts += [box(to_html(line), "warning") for line in (*bench.caveats(), *analysis.doubts())]
    parts += [box(f"<b>Still missing</b>{report.bullets(missing)}", "wrong")] if missing else []
    parts += work.parts + _measurements(analysis) + ([] if is_withheld else _results(analysis)) + _readings(analysis)
    path = report.save_page(file, report.page("Lab report: single-plate car clutch", parts))
    advice = "In the file browser, right-click it and choose **Download**. Any web browser opens and prints it."
    rows = [["Saved", Verbatim(path)], ["Still missing", "\n\n".join(missing) or "Nothing."], ["Next", advice]]
    return Table([], rows, notes=bench.caveats())


def _measurements(analysis: Analysis) -> list[str]:
    bench = analysis.bench
    parts = [report.heading("Measurements"), report.table(bench.table()), _without_notes(bench.status())]
    parts += [report.heading("Measured against theory"), report.figure(figures.overlay(analysis))]
    parts += [_without_notes(analysis.parameters()), report.figure(figures.fitted(analysis))]
    return [*parts, report.table(analysis.losses()), report.figure(figures.loops(analysis))]


def _results(analysis: Analysis) -> list[str]:
    design = analysis.design
    results = [
        [f"**{group}**" if n == names[0] else "", sheet.model.quantity(n).label, _value(design, n)]
        for group, names in _RESULTS.items()
        for n in names
    ]
    parts = [report.heading("Computed results"), report.table(Table([], results)), _without_notes(analysis.torque())]
    checks = [*sheet.model.checks, *_GOALS]
    verdicts, chart = design.checks(*checks), utilisation_chart(design, checks)
    # A clutch on the bench exists, so a rule of fit that it breaks is a doubt at the top, and not a failure.
    misfits = tuple(design.evaluation.misfits().values())
    verdicts.notes = [note for note in verdicts.notes if not note.endswith(misfits)]
    chart.figure.axes[0].set_title("")
    parts += [report.table(verdicts), report.figure(chart)]
    parts += [report.heading("Uncertainty of the torque"), report.figure(figures.budget(analysis))]
    parts += [report.heading("The three linings"), report.table(catalogue.compare_linings(design))]
    for number, (stage, title) in enumerate(_STAGES.items(), 1):
        parts.append(report.heading(f"{number}. {title}"))
        inputs = [given.name for given in sheet.model.givens.values() if given.stage == stage]
        parts += [report.table(analysis.values(*inputs))] if inputs else []
        parts.append(_without_notes(design.steps(stage)))
        parts += [report.figure(draw(design)) for draw in figures.REPORT.get(stage, ())]
    return parts


def _value(design: Design, name: str) -> str:
    """An undefined result gives its reason."""
    return repr(design[name]) if math.isnan(design[name]) else design.text(name, 3)


def _without_notes(table: Table) -> str:
    """The warnings stand once, at the top."""
    table.notes = ()
    return report.table(table)


def _readings(analysis: Analysis) -> list[str]:
    parts = [report.heading("Appendix: the readings")]
    for side, curve in analysis.curves.items():
        parts += [report.heading(f"At the {side}: {analysis.kind(side)}", 3), report.paragraph(repr(curve))]
        if curve.points > _LISTED_POINTS:
            parts.append(report.paragraph("There are too many points to list. Hand in the file with this report."))
            continue
        signs = directions(curve)
        for sense, title in ((1, "Loading"), (-1, "Unloading")):
            pairs = zip(curve.travel[signs == sense], curve.force[signs == sense], strict=True)
            listed = ";  ".join(f"{travel:.4g}\u00a0mm:\u00a0{force:.0f}\u00a0N" for travel, force in pairs)
            parts += [report.paragraph(f"{title}. {listed}")] if listed else []
    return parts
