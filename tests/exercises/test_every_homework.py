import json
import math
import re
from pathlib import Path

import numpy as np
import pytest

from clutchlab import exercises, homework
from clutchlab.assessment.brief import solve
from clutchlab.assessment.marking import Marker
from clutchlab.files import NOTEBOOKS

pytestmark = pytest.mark.parametrize("name", exercises.names("homework"))


def test_a_thousand_variants_are_solvable_and_no_known_mistake_passes(name):
    assignment, seen = exercises.load_assignment(name), set()
    brief = assignment.brief
    for number in range(1000):
        variant = assignment.variant(f"s{number}")
        seen.add(tuple(variant.inputs.values()))
        assert all(float(f"{value:.5g}") == value for value in variant.inputs.values())
        marker = Marker(assignment, variant, {})
        for question in assignment.questions:
            right = variant[question]
            assert math.isfinite(right) and right != 0, (number, question)
            for advice, wrong in marker.mistakes(question):
                # With room to spare, so that a wrong answer rounded to three figures cannot pass either.
                assert abs(wrong / right - 1) > 1.5 * assignment.tolerance, (number, question, advice)
        assert not variant.sweep().passes(*brief.checks), f"{number} needs no redesign"
        assert Marker(assignment, variant, {"design": solve(brief, variant)}).mark("design").earned, number
    assert len(seen) > 980


def test_right_answers_earn_and_each_mistake_is_named_without_the_answer(name):
    assignment = exercises.load_assignment(name)
    variant = assignment.variant("A1234")
    assert len(assignment.questions) >= 8 and "design" in assignment.points
    assert assignment.sheet(**homework(name, "A1234").given).inputs == variant.inputs
    for question in assignment.questions:
        typed = f"{variant[question]:.4g} {assignment.sheet.unit(question)}".replace(".", ",")
        assert homework(name, student="A1234").answer(question, typed).right
    for mistake in assignment.brief.mistakes:
        assert "$" not in mistake.advice
        for question, wrong in mistake.gives.items():
            reply = homework(name, student="A1234").answer(question, wrong(variant))
            assert reply.right is False and mistake.advice in repr(reply), question
            assert variant.text(question, 4) not in repr(reply)


def test_released_variants_never_change(name):
    """`tests/released` holds what users may have stored. Add to it; never edit it."""
    released = json.loads((Path(__file__).parents[1] / "released" / f"variants-{name}.json").read_text("utf-8"))
    assert exercises.load_assignment(name).fingerprint == released["assignment"]
    for student, given in released["students"].items():
        assert homework(name, student=f"  {student.swapcase()} ").given.items() >= given.items()


def test_the_notebook_has_a_cell_for_each_question(name):
    (path,) = NOTEBOOKS.glob(f"0*{name.replace('-', '_')}*.ipynb")
    code = "\n".join("".join(cell["source"]) for cell in json.loads(path.read_text("utf-8"))["cells"])
    assert re.findall(r'^hw\.answer\("(\w+)", \.\.\.\)', code, re.M) == homework(name, "A1234").questions
    assert "hw.design(" in code and "hw.summary()" in code


def test_no_one_design_serves_more_than_a_quarter_of_the_class(name):
    assignment = exercises.load_assignment(name)
    brief, generator = assignment.brief, np.random.default_rng(1)
    variants = [assignment.variant(f"S{number:04}") for number in range(120)]
    # Each student's own solution is passed round the class, with many near neighbours that lie off the search grid.
    solutions = [solve(brief, variant) for variant in variants]
    tried = {}
    for free, (_, _, step) in brief.search.items():
        values = np.repeat([solution[free] for solution in solutions], 200)
        moved = np.maximum(values + step * generator.normal(size=values.size), values / 2)
        moved = np.maximum(np.round(moved), 1) if assignment.sheet.model.givens[free].whole else moved
        tried[free] = np.where(generator.random(values.size) < 0.5, values, moved)
    # An input that is left out keeps each student's own value.
    for given in (tried, *({key: value for key, value in tried.items() if key != left} for left in tried)):
        served = np.mean([variant.sweep(**given).passes(*brief.checks) for variant in variants], axis=0)
        assert served.max() <= 0.25


def test_the_demands_leave_every_released_input_as_it_was(name):
    released = json.loads((Path(__file__).parents[1] / "released" / f"variants-{name}.json").read_text("utf-8"))
    demands = {each for names in exercises.load_assignment(name).brief.demands for each in names.split()}
    assert demands and all(demands.isdisjoint(given) for given in released["students"].values())
