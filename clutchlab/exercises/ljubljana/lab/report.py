"""The student's lab report, as one HTML page."""

import math
from pathlib import Path
from typing import Any

from clutchlab.assessment.tasks import is_blank
from clutchlab.display import report, utilisation_chart
from clutchlab.errors import InputError, quoted
from clutchlab.exercises.ljubljana import catalogue, figures
from clutchlab.exercises.ljubljana.lab.analysis import Analysis
from clutchlab.exercises.ljubljana.lab.bench import Bench
from clutchlab.exercises.ljubljana.lab.bench_sheet import ENTRIES
from clutchlab.exercises.ljubljana.worksheet import sheet
from clutchlab.lab.loop import directions
from clutchlab.worksheet import Design
from clutchlab.worksheet.table import Table, Verbatim, box, to_html

MAX_CHARACTERS = 100_000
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


def lab_report(bench: Bench, file: str | Path = "lab_report.html", *, name: Any = ..., conclusions: Any = ...) -> Table:
    """Fit the bench's data and write the whole report. An earlier report of that name is kept beside it."""
    if is_blank(name):
        return Table([], [["No report yet. Put your name in quotes in place of the dots, and run the cell again."]])
    words = "" if is_blank(conclusions) else conclusions
    for label, text in (("name", name), ("conclusions", words)):
        if not isinstance(text, str) or len(text) > MAX_CHARACTERS:
            raise InputError(
                f"{label} must be text in quotes, of up to {MAX_CHARACTERS} characters, not {quoted(text)}."
            )
    analysis = Analysis(bench)
    path = report.save_page(file, report.page("Lab report: single-plate car clutch", _parts(analysis, name, words)))
    notes = bench.caveats() + ([] if words else ["The report has no conclusions yet."])
    advice = "In the file browser, right-click it and choose **Download**. Any web browser opens and prints it."
    return Table([], [["Saved", Verbatim(path)], ["Next", advice]], notes=notes)


def _parts(analysis: Analysis, name: str, conclusions: str) -> list[str]:
    bench, design = analysis.bench, analysis.design
    parts = [report.paragraph(f"By {name}"), f"<p>Alfa Romeo 156 1.6 Twin Spark. Method: {to_html(sheet.source)}.</p>"]
    parts += [box(to_html(line), "warning") for line in (*bench.caveats(), *analysis.doubts())]
    results = [
        [f"**{group}**" if n == names[0] else "", sheet.model.quantity(n).label, _value(design, n)]
        for group, names in _RESULTS.items()
        for n in names
    ]
    parts += [report.heading("Results"), report.table(Table([], results)), _without_notes(analysis.torque())]
    checks = [*sheet.model.checks, *_GOALS]
    parts += [report.table(design.checks(*checks)), report.figure(utilisation_chart(design, checks))]
    parts += [report.heading("Conclusions"), report.paragraph(conclusions.strip() or "None were written.")]
    parts += [report.heading("Measurements"), report.table(bench.table()), _without_notes(bench.status())]
    parts += [report.heading("Measured against theory"), report.figure(figures.overlay(analysis))]
    parts += [_without_notes(analysis.parameters()), report.figure(figures.fitted(analysis))]
    parts += [report.table(analysis.losses()), report.figure(figures.loops(analysis))]
    parts += [report.heading("Uncertainty of the torque"), report.figure(figures.budget(analysis))]
    parts += [report.heading("The three linings"), report.table(catalogue.compare_linings(design))]
    for number, (stage, title) in enumerate(_STAGES.items(), 1):
        parts.append(report.heading(f"{number}. {title}"))
        inputs = [
            [given.label, f"${given.symbol.name}$", design.text(given.name), _source(analysis, given.name)]
            for given in sheet.model.givens.values()
            if given.stage == stage
        ]
        parts += [report.table(Table(["Input", "Symbol", "Value", "From"], inputs))] if inputs else []
        parts.append(_without_notes(design.steps(stage)))
        parts += [report.figure(draw(design)) for draw in figures.REPORT.get(stage, ())]
    return parts + _readings(analysis)


def _value(design: Design, name: str) -> str:
    """An undefined result gives its reason."""
    return repr(design[name]) if math.isnan(design[name]) else design.text(name, 3)


def _without_notes(table: Table) -> str:
    """The warnings stand once, at the top."""
    table.notes = ()
    return report.table(table)


def _source(analysis: Analysis, name: str) -> str:
    for side in analysis.used:
        if name in analysis.fits[side].values and (side == "plate") != (name == "finger_correction"):
            return f"fitted to the {analysis.kind(side)} {side} curve"
    if name in ENTRIES:
        return "assumed" if name in analysis.bench.assumed else "measured"
    if name in catalogue.lining(analysis.bench.lining):
        return "the lining's data sheet"
    derived = {
        "clamp_force": "the spring's least clamp force",
        "plate_thickness": "gives the plate's mass on the bench sheet",
        "finger_correction": "no correction",
    }
    return derived.get(name) or sheet.model.givens[name].note or "the handout"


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
