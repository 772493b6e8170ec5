"""The `clutchlab` command. Each subcommand imports what it needs, so that the quick ones start quickly."""

import argparse
import io
import json
import math
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from clutchlab.errors import InputError, quoted

if TYPE_CHECKING:
    from clutchlab.worksheet import Design


def _design(args: argparse.Namespace) -> "Design":
    from clutchlab.exercises import load_worksheet

    inputs: dict[str, str] = {}
    for setting in args.set:
        name, equals, value = (part.strip() for part in setting.partition("="))
        if not equals:
            raise InputError(f"--set takes NAME=VALUE, such as thickness=2, not {quoted(setting)}.")
        inputs[name] = value
    return load_worksheet(args.worksheet)(**inputs)


def _number(key: str, value: Any) -> dict[str, Any]:
    return {key: None, "reason": value.reason} if math.isnan(value) else {key: value}


def _calc(args: argparse.Namespace) -> None:
    design = _design(args)
    sheet = design.sheet
    if args.json:
        values = {
            name: _number("value", design[name]) | {"unit": sheet.unit(name)} for name in sheet.model.names.values()
        }
        verdicts = {name: design.verdict(name) for name in sheet.model.checks}
        checks = {name: {"passed": v.passed} | _number("utilisation", v.utilisation) for name, v in verdicts.items()}
        print(json.dumps({"values": values, "checks": checks, "warnings": design.warnings}, indent=1))
        return
    results = design.steps()
    results.header, results.notes = ["Result", "Value"], ()
    print(sheet.title, design.givens(), results, design.checks(), sep="\n\n")


def _report(args: argparse.Namespace) -> None:
    from clutchlab.exercises import report

    print(f"Wrote {report(_design(args), args.output)}")


def _export(args: argparse.Namespace) -> None:
    from clutchlab.cad import export

    for path in export(_design(args), args.output, scale=args.scale):
        print(f"Wrote {path}")


def _start(args: argparse.Namespace) -> None:
    from clutchlab.jupyter import servers

    servers.workbook(args.folder, port=args.port, browser=not args.no_browser)


def _present(args: argparse.Namespace) -> None:
    from clutchlab.jupyter import servers

    servers.presentation(args.exercise, port=args.port, browser=not args.no_browser)


def _solutions(args: argparse.Namespace) -> None:
    from clutchlab.jupyter.solutions import write_solutions

    print(f"Wrote {write_solutions(args.exercise, args.output, args.student)}")


def _grade(args: argparse.Namespace) -> None:
    from clutchlab.assessment import grading, results, spreadsheets, uploads
    from clutchlab.assessment.class_list import read_class_list
    from clutchlab.exercises import load_assignment

    spreadsheets.check_name(args.output, args.class_list)
    if (args.column or args.marks_column) and not args.class_list:
        raise InputError("--column and --marks-column name columns of the class list, so add --class-list FILE.")
    assignment = load_assignment(args.exercise, args.assignment) if args.exercise or args.assignment else None
    listed = read_class_list(args.class_list, args.column) if args.class_list else None
    upload = uploads.Upload(listed, args.marks_column) if listed else None
    pages, summary = results.places(args.output)
    own = [pages, summary, args.assignment, args.class_list, *uploads.upload_places(args.output).values()]
    own += [args.output, *map(args.output.with_suffix, (".csv", ".xlsx"))]
    graded = grading.grade(args.folder, assignment, load_assignment, [path.resolve() for path in own if path], listed)
    if not graded.scripts and not graded.problems:
        raise InputError(f"There are no files in {args.folder}.")
    upload_notes = results.write_results(graded, args.output, upload)
    lines = [*(listed.notes if listed else ()), *(f"{file}: {problem}" for file, problem in graded.problems)]
    lines += [f"Missing: {line}" for line in results.missing_lines(graded)]
    missing = f" Missing: {len(graded.missing)}." if listed else ""
    lines += [f"Hand-ins marked: {len(graded.scripts)}. Problems: {len(graded.problems)}.{missing}"]
    lines += [f"Gradebook: {args.output}", f"Feedback pages: {pages}", f"Class summary: {summary}", *upload_notes]
    print(*map(spreadsheets.printable, lines), sep="\n")


def _key(args: argparse.Namespace) -> None:
    from clutchlab.assessment import results, spreadsheets
    from clutchlab.assessment.class_list import read_class_list
    from clutchlab.exercises import load_assignment

    if args.output:
        spreadsheets.check_name(args.output, args.class_list)
    assignment, warnings = load_assignment(args.exercise, args.assignment), list[str]()
    listed = read_class_list(args.class_list, args.column)
    print(*listed.notes, sep="\n", file=sys.stderr)
    rows = list(results.answer_key(assignment, [student.id for student in listed.students], warnings))
    if args.output:
        print(f"Wrote {spreadsheets.write_sheet(args.output, rows)}")
    else:
        print(spreadsheets.csv_text(rows, line_end="\n"), end="")
    for warning in warnings:
        print(f"Warning: {warning}", file=sys.stderr)


def _handout(args: argparse.Namespace) -> None:
    from clutchlab.jupyter.handout import write_handout

    path, warnings = write_handout(args.assignment, args.output, args.exercise)
    print(f"Wrote {path}. Hand out this file alone, and keep {args.assignment} to mark with --assignment.")
    for warning in warnings:
        print(f"Warning: {warning}", file=sys.stderr)


def _paper(args: argparse.Namespace) -> None:
    from clutchlab.assessment.class_list import read_class_list
    from clutchlab.assessment.paper import Paper
    from clutchlab.assessment.paper_pages import write_papers
    from clutchlab.exercises import load_assignment, part

    paper = Paper(load_assignment(args.exercise, args.assignment), args.seed)
    listed, figures = read_class_list(args.class_list, args.column), part(args.exercise, "figures")
    tests, keys, notes = write_papers(paper, listed.students, args.output, figures, not args.no_formulas)
    print(*listed.notes, *notes, sep="\n", file=sys.stderr)
    print(f"Tests for {len(listed.students)} students: {tests}\nKey, for you alone: {keys}")
    print("Open each in a browser and print it at full size, on A4 or Letter. The tests may be double-sided.")


def _parser() -> argparse.ArgumentParser:
    from clutchlab.lab import command as measure

    parser = argparse.ArgumentParser(prog="clutchlab", description="A course workbook on friction clutch design.")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def command(name: str, run: Any, summary: str) -> argparse.ArgumentParser:
        made = commands.add_parser(name, help=summary, description=summary)
        made.set_defaults(run=run)
        return made

    def takes_design(made: argparse.ArgumentParser, metavar: str = "WORKSHEET") -> None:
        made.add_argument("worksheet", metavar=metavar, help="such as rijeka or almen-laszlo")
        made.add_argument("--set", action="append", default=[], metavar="NAME=VALUE", help="change an input")

    def serves(made: argparse.ArgumentParser) -> None:
        made.add_argument("--port", type=int, help="the port on this computer (default: the first free one)")
        made.add_argument("--no-browser", action="store_true", help="print the address instead of opening it")

    start = command("start", _start, "open the workbook in JupyterLab")
    start.add_argument(
        "folder", nargs="?", type=Path, metavar="FOLDER", help="where to keep your copy of the notebooks"
    )
    serves(start)

    calc = command("calc", _calc, "print a worksheet's results and checks")
    takes_design(calc)
    calc.add_argument("--json", action="store_true", help="print JSON")

    report = command("report", _report, "write a worksheet as one printable HTML file")
    takes_design(report)
    report.add_argument("-o", "--output", required=True, metavar="FILE.html")

    export = command("export", _export, "write an exercise's parts as STEP, STL and drawings")
    takes_design(export, "EXERCISE")
    export.add_argument("-o", "--output", required=True, metavar="FOLDER")
    export.add_argument("--scale", default="1", metavar="X", help="size of the STL files, such as 0.5 (default: 1)")

    measure.add_arguments(command("measure", measure.run, "read a force–travel file and say what it holds"))

    present = command("present", _present, "show an exercise's demonstrations on a projector")
    present.add_argument("exercise", metavar="EXERCISE")
    serves(present)

    solutions = command("solutions", _solutions, "write a lesson with every task filled in")
    solutions.add_argument("exercise", metavar="EXERCISE")
    solutions.add_argument("-o", "--output", type=Path, required=True, metavar="FILE.ipynb")
    solutions.add_argument("--student", default="example", metavar="ID", help="whose homework to solve")

    handout = command("handout", _handout, "write the notebook to hand out for your own assignment file")
    handout.add_argument("assignment", type=Path, metavar="ASSIGNMENT.toml")
    handout.add_argument("-o", "--output", type=Path, required=True, metavar="FILE.ipynb")
    handout.add_argument("--exercise", help="the exercise, if the file does not name it")

    paper = command("paper", _paper, "write a personal paper test for each student, and a key with worked steps")
    paper.add_argument("exercise", metavar="EXERCISE")
    paper.add_argument("class_list", type=Path, metavar="CLASS_LIST", help="the class list, as for key")
    paper.add_argument("-o", "--output", type=Path, required=True, metavar="TESTS.html", help="the key goes beside it")
    paper.add_argument("--column", help="the heading of the column of ids")
    paper.add_argument("--assignment", type=Path, metavar="FILE.toml", help="the assignment file that students used")
    paper.add_argument("--seed", default="", metavar="WORD", help="a secret word; another gives other numbers")
    paper.add_argument("--no-formulas", action="store_true", help="leave out the formula of each result asked for")

    grade = command("grade", _grade, "mark a folder or zip of handed-in notebooks")
    grade.add_argument("folder", type=Path, metavar="FOLDER")
    grade.add_argument("-o", "--output", type=Path, required=True, metavar="GRADES.csv", help="a .csv or .xlsx file")
    grade.add_argument("--exercise", help="which exercise to mark (default: the one that most files are for)")
    grade.add_argument(
        "--class-list", type=Path, metavar="FILE", help="report who is missing; fill in Moodle's or Canvas's"
    )
    grade.add_argument("--marks-column", metavar="HEADING", help="the assignment to fill in Canvas's gradebook")

    key = command("key", _key, "print the answer key for a class list")
    key.add_argument("exercise", metavar="EXERCISE")
    key.add_argument("class_list", type=Path, metavar="CLASS_LIST", help="one student id a line, or a table")
    key.add_argument("-o", "--output", type=Path, metavar="KEY.csv", help="write a .csv or .xlsx file instead")
    for made in (grade, key):
        made.add_argument("--column", help="the heading or the number of the class list's column of ids")
        made.add_argument("--assignment", type=Path, metavar="FILE.toml", help="the assignment file that students used")
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    if arguments is None and sys.getfilesystemencoding() == "ascii":
        # NumPy and Jupyter cannot open a path with accents under such a locale, so start again in UTF-8 mode.
        command = [sys.executable, "-P", "-m", "clutchlab", *sys.argv[1:]]
        os.execve(sys.executable, command, {**os.environ, "PYTHONUTF8": "1"})
    for stream in (sys.stdout, sys.stderr):
        # A legacy console or locale has no ✓ or ≤; redirected output is UTF-8 on every system.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8", errors="replace")
    args = _parser().parse_args(arguments)
    try:
        args.run(args)
        sys.stdout.flush()
    except InputError as error:
        print(f"clutchlab: {error}", file=sys.stderr)
        return 2
    except BrokenPipeError:  # As in `clutchlab calc rijeka | head`.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0
