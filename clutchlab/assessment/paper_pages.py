"""Print a class's paper tests as one web page, and their key as another."""

import hashlib
import html
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from pathlib import Path
from types import ModuleType

import sympy as sp

from clutchlab.assessment.assignment import DESIGN
from clutchlab.assessment.brief import situation
from clutchlab.assessment.class_list import Student
from clutchlab.assessment.homework import points_text, question_text
from clutchlab.assessment.paper import Paper
from clutchlab.assessment.sketches import sketches
from clutchlab.display.report import mathml, page
from clutchlab.errors import InputError
from clutchlab.files import save
from clutchlab.worksheet import Design
from clutchlab.worksheet.declarations import Result
from clutchlab.worksheet.formula import CONSTANTS
from clutchlab.worksheet.printing import Template
from clutchlab.worksheet.table import to_html
from clutchlab.worksheet.units import unit_text, with_unit, with_unit_latex
from clutchlab.worksheet.views import worked_step

_LAYOUT = (Path(__file__).parent / "paper.html").read_text(encoding="utf-8")
_RELATIONS = {"<=": r"\le", ">=": r"\ge", "<": "<", ">": ">", "==": "=", "!=": r"\ne"}
_RULES = (
    "The test is worth {}. Use a pocket calculator, show your working, and do not round intermediate results. An "
    "answer within {:g} % counts, and a mistake costs its points only once. Do not measure the figures."
)
_UNITS = "The formulas hold in consistent units: take rotational speeds in rad/s, and per cents as fractions."


@lru_cache(maxsize=8192)  # Most of a class's formulas are alike.
def _maths(latex: str) -> str:
    return re.sub(' xmlns="[^"]*"', "", mathml(latex))


def _marked_up(text: object) -> str:
    return to_html(text, _maths)


def _condition(condition: sp.Basic) -> str:
    if condition == sp.true:
        return r"\text{otherwise}"
    if not isinstance(condition, sp.Rel):
        return rf"\text{{if }}{sp.latex(condition)}"
    left, right = (Template(side).symbols for side in condition.args)
    return rf"\text{{if }}{left} {_RELATIONS[condition.rel_op]} {right}"


def _formula(result: Result) -> str:
    """With every branch, since choosing the right one is part of the question."""
    cases = [rf"{case.template.symbols}\quad {_condition(when.sympy)}" for case, when in result.branches]
    cases[1:] = [case.replace("{if ", "{else if ") for case in cases[1:]]
    lines = (rf"\displaystyle {result.symbol.name} = {case}" for case in cases or [result.formula.template.symbols])
    return f"<div><small>{html.escape(result.label)}</small>{'<br>'.join(map(_maths, lines))}</div>"


@cache
def _formula_sheet(paper: Paper, with_questions: bool) -> str:
    """In the order of the worksheet, so that the student must find the steps of each question."""
    worked = {step.name for steps in paper.steps.values() for step in steps}
    results = [result for name, result in paper.model.results.items() if name in worked]
    symbols = {symbol for result in results for symbol in result.formula.sympy.free_symbols}
    named = sorted((symbol for symbol in symbols & CONSTANTS.keys() if symbol.name[0].isalpha()), key=str)
    constants = "".join(f" Take ${symbol.name} = {with_unit_latex(*CONSTANTS[symbol])}$." for symbol in named)
    formulas = [_formula(result) for result in results if with_questions or result.name not in paper.questions]
    return f'<h3>Formulas</h3><p>{_marked_up(_UNITS + constants)}</p><div class="formulas">{"".join(formulas)}</div>'


def _givens(paper: Paper, variant: Design) -> list[str]:
    cells = []
    for quantity in map(paper.model.quantity, [*paper.givens, *paper.supplied]):
        value = f"{_maths(quantity.symbol.name)} = {variant.text(quantity.name, 7)}"
        cells.append(f"<div><span>{html.escape(quantity.label)}</span><span>{value}</span></div>")
    # In rows, since a page may break between them.
    return [f'<div class="givens">{"".join(cells[at : at + 2])}</div>' for at in range(0, len(cells), 2)]


def _question(paper: Paper, name: str) -> str:
    number, points = paper.questions.index(name) + 1, points_text(paper.assignment.points[name])
    return f"<p><b>Question {number} ({points}).</b> {_marked_up(question_text(paper.assignment, name))}</p>"


def _test(paper: Paper, student: Student, givens: list[str], figures: str, formulas: bool) -> Iterator[str]:
    assignment = paper.assignment
    total = points_text(sum(assignment.points[name] for name in paper.questions))
    yield f"<h2>Test: {html.escape(assignment.sheet.title)}</h2>"
    fields = {"Name": student.name * (student.name != student.id), "Student id": student.id, "Signature": ""}
    lines = "".join(f"<div><small>{field}</small>{html.escape(text)}</div>" for field, text in fields.items())
    yield f'<div class="fields">{lines}</div>'
    yield f"<p>{situation(assignment.brief)} {_RULES.format(total, 100 * assignment.tolerance)}</p>"
    yield from (figures, "<h3>Given</h3>", *givens, _formula_sheet(paper, formulas))
    for name, steps in paper.steps.items():
        result = steps[-1]
        answer = f'<p class="answer">{_maths(result.symbol.name)} = <span></span> {unit_text(result.unit)}</p>'
        yield f'<div class="question" style="--steps:{len(steps)}">{_question(paper, name)}{answer}</div>'


def _key(paper: Paper, student: Student, givens: list[str], variant: Design) -> Iterator[str]:
    yield f"<h2>Key: {html.escape(str(student))}</h2>"
    yield from givens
    for name, steps in paper.steps.items():
        right, unit, tolerance = variant[name], steps[-1].unit, paper.assignment.tolerance
        low, high = (with_unit(right + sign * tolerance * abs(right), unit) for sign in (-1, 1))
        verdict = f"<b>Answer: {variant.text(name)}.</b> Accept {low} to {high}."
        if earlier := [str(paper.questions.index(used) + 1) for used in paper.builds_on(name)]:
            verdict += f" Errors carry forward from question{'s' * (len(earlier) > 1)} {', '.join(earlier)}."
        lines = "".join(f'<p class="step">{_marked_up(worked_step(variant.evaluation, step))}</p>' for step in steps)
        yield f'<div class="worked">{_question(paper, name)}{lines}<p>{verdict}</p></div>'


def write_papers(
    paper: Paper, students: Sequence[Student], file: Path, figures: ModuleType, formulas: bool = True
) -> tuple[Path, Path, list[str]]:
    """The file of tests, the file of keys, and notes for the lecturer. `figures` are the exercise's."""
    if file.suffix.lower() not in (".html", ".htm"):
        raise InputError(f"The tests are a web page to print, so the name must end in .html: {file} does not.")
    tests, keys, repeats = [_LAYOUT], [_LAYOUT], Counter[str]()
    for student in students:
        variant, repeated = paper.variant(student.id)
        repeats.update(repeated)
        givens = _givens(paper, variant)
        # It stands on each page of both files, so that a test is never marked by another printing's key.
        code = hashlib.sha256(repr([paper.questions, givens]).encode()).hexdigest()[:6].upper()
        whose = f'data-footer="{html.escape(str(student))} · paper {code}"'
        drawn = sketches(figures, paper.assignment.brief, variant, paper.givens)
        test = "\n".join(_test(paper, student, givens, drawn, formulas))
        tests.append(f'<section class="test" {whose}>{test}</section>')
        keys.append(f"<section {whose}>{''.join(_key(paper, student, givens, variant))}</section>")
    notes = ["The design question is left out, since it needs a computer."] * (DESIGN in paper.assignment.points)
    for name, count in repeats.items():
        notes.append(
            f"For {count} of {len(students)} students, {name} is nearly as in their homework. Widen its ranges."
        )
    if not paper.seed:
        notes.append(
            "Anyone with the assignment can print these same tests and keys. To prevent that, use --seed WORD."
        )
    title = paper.assignment.sheet.title
    key_file = save(file.with_stem(f"{file.stem}-key"), page(f"Key: {title}", keys))
    return save(file, page(f"Test: {title}", tests)), key_file, notes
