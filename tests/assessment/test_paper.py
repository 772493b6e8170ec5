"""Paper tests, read back as a student and a marker would read them. All students are synthetic."""

import html
import math
import random
import re

import pytest
import sympy as sp

from clutchlab import exercises
from clutchlab.assessment.paper import MAX_STEPS, Paper
from clutchlab.assessment.sketches import sketches
from clutchlab.cli import main
from clutchlab.display.canvas import Canvas
from clutchlab.worksheet.formula import CONSTANTS
from clutchlab.worksheet.parsing import to_number
from clutchlab.worksheet.units import size

every_exercise = pytest.mark.parametrize("exercise", exercises.names("homework"))
CLASS = 'Student id,Name\nA1234,Žofie <script>alert(1)</script> $x$ "Synthetic"\nB5678,Synthetic Student\n'


def printed(folder, exercise, *options, assignment=None):
    """The text of the tests and of the key."""
    (folder / "class.csv").write_text(CLASS, encoding="utf-8")
    if assignment:
        (folder / "ours.toml").write_text(assignment, encoding="utf-8")
        options += ("--assignment", str(folder / "ours.toml"))
    assert main(["paper", exercise, str(folder / "class.csv"), "-o", str(folder / "tests.html"), *options]) == 0
    return [(folder / name).read_text(encoding="utf-8") for name in ("tests.html", "tests-key.html")]


def sections(text):
    return re.findall(r"(?s)<section.*?</section>", text)


def givens(section):
    rows = re.findall(r"<div><span>([^<]*)</span><span><math.*?</math> = ([^<]*)</span>", section)
    return {html.unescape(label): value for label, value in rows}


def answers(section):
    return re.findall(r"<b>Answer: (.*?)\.</b>", section)


def asking(names):
    return "[questions]\n" + "".join(f"{name} = 1\n" for name in names)


def test_the_key_agrees_with_a_calculation_by_hand_from_the_printed_numbers(tmp_path):
    asked = asking(["worn_torque", "outer_sliding_speed", "plate_mass"])
    for test, key in zip(*map(sections, printed(tmp_path, "ljubljana", assignment=asked)), strict=True):
        r_o, r_i, mu, force, faces, rpm, thickness, density = (float(v.split()[0]) for v in givens(test).values())
        by_hand = [faces * mu * force * (r_o + r_i) / 2000, rpm * math.pi / 30 * r_o / 1000]
        by_hand += [density * math.pi * (r_o**2 - r_i**2) * thickness * 1e-9]
        assert [float(answer.split()[0]) for answer in answers(key)] == pytest.approx(by_hand, rel=1e-4)


@every_exercise
@pytest.mark.parametrize("deep", [False, True], ids=["built in", "longest chains"])
def test_the_printed_givens_and_formulas_give_the_key_and_none_is_spare(exercise, deep, tmp_path):
    sheet, questions = exercises.load_worksheet(exercise), exercises.load_assignment(exercise).questions
    if deep:
        questions = sorted(sheet.model.results, key=lambda name: len(sheet.depends_on(name)))[-9::4]
    quantities = {sheet.model.quantity(name).label: sheet.model.quantity(name) for name in sheet.model.names.values()}
    tests, keys = map(sections, printed(tmp_path, exercise, assignment=asking(questions)))
    assert len(tests) == 2 and givens(tests[0]) != givens(tests[1])
    for test, key in zip(tests, keys, strict=True):
        told = [(quantities[label], text) for label, text in givens(test).items()]
        known = {q.symbol: to_number(text, q.unit, q.name) * size(q.unit) for q, text in told}
        spare = set(known)
        known |= {symbol: value * size(unit) for symbol, (value, unit) in CONSTANTS.items()}
        for label in re.findall(r"<small>([^<]*)</small><math", test):
            result = quantities[html.unescape(label)]
            formula = sheet.formula(result.name)
            known[result.symbol] = float(formula.xreplace({s: sp.Float(known[s]) for s in formula.free_symbols}))
            spare -= formula.free_symbols
        assert not spare and "Answer" not in test
        order = Paper(exercises.load_assignment(exercise, tmp_path / "ours.toml")).questions
        for name, answer in zip(order, answers(key), strict=True):
            unit = sheet.unit(name)
            assert to_number(answer, unit, name) * size(unit) == pytest.approx(known[sheet.symbol(name)], rel=1e-4)


@every_exercise
def test_no_homework_answer_earns_a_point_and_the_seed_decides_the_numbers(exercise):
    assignment = exercises.load_assignment(exercise)
    paper, again, resit = Paper(assignment, "oak"), Paper(assignment, "oak"), Paper(assignment, "elm")
    assert not paper.supplied and "design" not in paper.questions
    for student in (f"s{number}" for number in range(100)):
        (variant, repeated), homework = paper.variant(student), assignment.variant(student)
        assert not repeated and all(abs(homework[name] / variant[name] - 1) > 0.02 for name in paper.questions)
        assert again.variant(student.upper())[0].inputs == variant.inputs != resit.variant(student)[0].inputs


@every_exercise
def test_any_choice_of_questions_is_short_enough_and_no_given_is_an_answer(exercise):
    generator, results = random.Random(exercise), list(exercises.load_worksheet(exercise).model.results)
    for _ in range(12):
        paper = Paper(
            exercises.load_assignment(exercise, {"questions": dict.fromkeys(generator.sample(results, 8), 1)})
        )
        variant, known = paper.variant("A1234")[0], {*paper.givens, *paper.supplied}
        for question, steps in paper.steps.items():
            assert len(steps) <= MAX_STEPS + 3 and steps[-1].name == question
            for step in steps:
                assert known >= set(step.formula.uses) and step.name not in known
                known.add(step.name)
            assert not any(math.isclose(variant[name], variant[question], rel_tol=1e-4) for name in paper.supplied)


def test_the_root_of_a_cubic_is_supplied():
    paper = Paper(exercises.load_assignment("prague", {"questions": {"stop_room": 1}}))
    assert paper.supplied == ["installed_deflection"]


@every_exercise
def test_the_figures_state_only_this_students_givens(exercise, monkeypatch):
    assignment, drawn, original = exercises.load_assignment(exercise), [], Canvas.__init__
    monkeypatch.setattr(Canvas, "__init__", lambda self, *parts: drawn.append(self) or original(self, *parts))
    variant, model = assignment.variant("A1234"), assignment.sheet.model
    sketches(exercises.part(exercise, "figures"), assignment.brief, variant, model.givens)
    shown = [artist.panel for canvas in drawn for artist in canvas.artists if artist.ax.get_visible()]
    text = "\n".join([*(panel.title for panel in shown), *(label.text for panel in shown for label in panel.labels)])
    stated = [f"${given.symbol.name}$ = {variant.text(name)}" for name, given in model.givens.items()]
    assert any(value in text for value in stated)
    assert not re.search(r"\d", re.sub("|".join([*map(re.escape, stated), r"\$[^$]+\$"]), "", text))


def test_what_the_lecturer_should_know_is_said(tmp_path, capsys):
    printed(tmp_path, "prague", assignment=asking(["latch_spring_rate", "design"]))
    notes = capsys.readouterr().err
    assert "For 2 of 2 students, latch_spring_rate" in notes and "design question" in notes and "--seed" in notes


def test_without_formulas_only_the_intermediate_ones_remain(tmp_path):
    test, _ = printed(tmp_path, "almen-laszlo", "--no-formulas", assignment=asking(["stiffness_factor"]))
    assert re.findall(r"<small>([^<]*)</small><math", sections(test)[0]) == ["Diameter ratio", "Shape factor for force"]


def test_nothing_is_overwritten_and_the_secret_word_is_not_printed(tmp_path):
    first, second = (printed(tmp_path, "prague", "--seed", word) for word in ("my oak", "my elm"))
    kept = [(tmp_path / f"{name}.earlier-1.html").read_text(encoding="utf-8") for name in ("tests", "tests-key")]
    assert kept == first != second and "my oak" not in first[0]
    codes = [re.findall(r"· paper (\w+)", text) for text in (*first, *second)]
    assert codes[0] == codes[1] != codes[2] == codes[3]


@pytest.mark.parametrize(("output", "asked", "cause"), [("t.pdf", "slip_time", ".html"), ("t.html", "design", "only")])
def test_a_test_that_cannot_be_printed_is_refused(output, asked, cause, tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "class.csv").write_text(CLASS, encoding="utf-8")
    (tmp_path / "ours.toml").write_text(asking([asked]), encoding="utf-8")
    assert main(["paper", "rijeka", "class.csv", "--assignment", "ours.toml", "-o", output]) == 2
    assert cause in capsys.readouterr().err and len(list(tmp_path.iterdir())) == 2


@pytest.mark.parametrize(
    ("exercise", "asked"),
    [*((name, "built in") for name in exercises.names("homework")), ("prague", "one"), ("almen-laszlo", "all")],
)
def test_each_student_starts_a_new_sheet_of_a4_or_letter(page, exercise, asked, tmp_path):
    results = list(exercises.load_worksheet(exercise).model.results)
    questions = {"one": asking(results[:1]), "all": asking(results)}.get(asked)
    printed(tmp_path, exercise, assignment=questions)
    for name in ("tests-key.html", "tests.html"):
        page.goto((tmp_path / name).as_uri())
        counts = [section.locator(".page").count() for section in page.locator("section").all()]
        assert page.evaluate("[...document.querySelectorAll('.page')].every(p => p.scrollWidth <= p.clientWidth + 1)")
        for paper in ("A4", "Letter"):
            assert len(re.findall(rb"/Type /Page\b", page.pdf(format=paper))) == sum(counts)
        assert 'Žofie <script>alert(1)</script> $x$ "Synthetic"' in page.locator(".page > footer").first.inner_text()
    assert len(counts) == 2 and all(count and count % 2 == 0 for count in counts) and page.outside == []
