"""A mistake costs once, and guessing earns nothing. The simulated student works in SymPy, not in the marker's code."""

import math
import random
from functools import cache

import numpy as np
import pytest
import sympy as sp

from clutchlab import exercises, homework
from clutchlab.assessment.marking import NO_RESULT, Marker
from clutchlab.worksheet.formula import compile_numeric
from clutchlab.worksheet.units import size

every_homework = pytest.mark.parametrize("exercise", exercises.names("homework"))
load = cache(exercises.load_assignment)
SCALES = (-1, 0.001, 0.1, 0.25, 0.5, 2, 10)


@cache
def calculator(exercise, name, floors):
    """One formula, with no regard for its range. Without `floors`, a negative result is not replaced by zero."""
    sheet = load(exercise).sheet
    formula, uses = sheet.formula(name), sheet.model.result(name).formula.uses
    if not floors:
        formula = formula.xreplace({term: term.args[1] for term in formula.atoms(sp.Max) if term.args[0] == 0})
    return uses, compile_numeric(formula, [sheet.symbol(used) for used in uses])


def worked(exercise, variant, slips, digits=4, rounds_steps=False, floors=True):
    """The answers of a student who multiplies some results by `slips`, and otherwise calculates honestly."""
    assignment, values, answers = load(exercise), dict(variant.evaluation.si), {}
    needed = {used for name in assignment.questions for used in (name, *assignment.feeds[name])}
    spoiled = set(slips)
    for name, result in assignment.sheet.model.results.items():
        if name not in needed:
            continue
        if name in spoiled or not spoiled.isdisjoint(result.uses):
            spoiled.add(name)
            uses, formula = calculator(exercise, name, floors)
            values[name] = formula(*(values[used] for used in uses)) * slips.get(name, 1)
        written = f"{values[name] / size(result.unit):.{digits}g}"
        if rounds_steps and name in spoiled:
            values[name] = np.float64(written) * size(result.unit)
        if name in assignment.questions:
            answers[name] = written.replace("nan", "undefined")
    return answers


def lost(exercise, variant, answers):
    marker = Marker(load(exercise), variant, answers)
    return {name for name in answers if not marker.mark(name).earned}


@every_homework
@pytest.mark.filterwarnings("ignore:invalid value")
def test_one_mistake_that_is_followed_through_costs_only_its_own_question(exercise):
    assignment, generator = load(exercise), random.Random(exercise)
    for student in range(8):
        variant = assignment.variant(f"S{student:04}")
        for name in assignment.questions:
            named = [wrong / variant[name] for _, wrong in Marker(assignment, variant, {}).mistakes(name)]
            # The tangent of 13 000° is not defined to three digits.
            for factor in (*named, *SCALES, *[1000] * (name != "friction_angle")):
                habits = generator.choice([(3, False), (4, False), (4, True), (6, True)])
                answers = worked(exercise, variant, {name: factor}, *habits, floors=generator.random() < 0.5)
                assert lost(exercise, variant, answers) == {name}, (student, name, factor, habits)


@every_homework
@pytest.mark.filterwarnings("ignore:invalid value")
def test_mistakes_of_no_known_kind_cost_once_each(exercise):
    assignment, generator = load(exercise), random.Random(exercise)
    for student in range(150):
        variant = assignment.variant(f"S{student:04}")
        slips = {name: 11 ** generator.uniform(-1, 1) for name in generator.sample(assignment.questions, 2)}
        answers = worked(exercise, variant, slips)
        trivial = {name for name, answer in answers.items() if answer in ("0", "undefined")}
        assert lost(exercise, variant, answers) - trivial <= slips.keys(), (student, slips)


def test_a_negative_follow_through_earns_its_marks():
    hw = homework("almen-laszlo", "S0006")
    assert hw.answer("released_deflection", 1.5949).right is False
    assert [hw.answer("dynamic_stress", value).right for value in (-85.13, 85.13, -95, 0)] == [True, *[False] * 3]


def test_rounding_is_forgiven_where_large_terms_cancel():
    variant = load("almen-laszlo").variant("S0006")
    for factor in (1.87, 1.88, 1.885, 1.89, 1.895, 1.9):
        answers = worked("almen-laszlo", variant, {"flat_stress_iii": factor}, digits=3)
        assert abs(float(answers["dynamic_stress"])) < 15  # It is the difference of two terms of about 1110 MPa.
        assert lost("almen-laszlo", variant, answers) == {"flat_stress_iii"}
        assert "dynamic_stress" in lost("almen-laszlo", variant, answers | {"dynamic_stress": 30})


@every_homework
def test_a_follow_through_must_itself_be_right(exercise):
    assignment = load(exercise)
    variant = assignment.variant("A1234")
    for name in assignment.questions:
        answers = worked(exercise, variant, {name: 1.3})
        for later in (later for later in assignment.questions if name in assignment.feeds[later]):
            further_off = float(answers[later]) * (1.05 if float(answers[later]) > variant[later] else 0.95)
            assert later in lost(exercise, variant, answers | {later: further_off})


def test_a_result_that_does_not_exist_is_answered_in_words():
    hw = homework("almen-laszlo", "A1234")
    assert hw.answer("peak_deflection", "undefined").right is False
    hw.answer("cone_height", load("almen-laszlo").variant("A1234").cone_height / 2)
    assert NO_RESULT in repr(hw.answer("peak_deflection", 0))
    assert all(hw.answer("peak_deflection", words).right for words in ("undefined", "No peak.", "does not exist"))


@every_homework
@pytest.mark.parametrize("junk", [0, "-0", 1e-300, 1e-13, 1e-6, -1, 1e9, 1e300, "undefined", "no idea"])
def test_junk_earns_nothing_whatever_one_earlier_answer_is_picked_to_be(exercise, junk):
    assignment, generator = load(exercise), random.Random(exercise)
    for student in range(5):
        variant = assignment.variant(f"S{student:04}")
        answers = dict.fromkeys(assignment.questions, junk)
        assert lost(exercise, variant, answers) == answers.keys()
        for name in assignment.questions:
            factor = generator.choice([0.09, 0.13, 0.3, 0.45, 3, 7, 11, 3e-5, 3e5, -0.3])
            assert lost(exercise, variant, answers | {name: factor * variant[name]}) == answers.keys(), (name, factor)


@pytest.mark.parametrize("picked", [0, 1e-9, 1, 1e9])
def test_an_absurd_answer_cannot_make_a_later_one_trivial(picked):
    variant = load("ljubljana").variant("A1234")
    answers = worked("ljubljana", variant, {"friction_work": picked / variant.friction_work})
    assert lost("ljubljana", variant, answers) == {"friction_work", "final_temperature"}


def test_a_zero_counts_only_beside_real_work():
    variant = load("prague").variant("A1234")
    answers = worked("prague", variant, {"clamp_force": math.pi / 30})
    assert answers["set_slip_torque"] == "0"
    assert lost("prague", variant, answers) == {"clamp_force"}
    alone = {name: answers[name] for name in ("clamp_force", "set_slip_torque")}
    assert lost("prague", variant, alone) == alone.keys()
    assert lost("prague", variant, alone | {"clamp_force": variant.clamp_force / 10}) == {"clamp_force"}
