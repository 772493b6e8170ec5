import json
import math
import re
from pathlib import Path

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
        assert not all(variant.verdict(check).passed for check in brief.checks), f"{number} needs no redesign"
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
