import dataclasses
import random

import pytest
import sympy as sp

from clutchlab.assessment import ModelTask

F_1, F_2, F_O, a, b, p, r, mu, W, c = sp.symbols("F_1 F_2 F_O a b p r mu W c", positive=True)
UNITS = {F_1: "N", F_2: "N", F_O: "N", W: "N", a: "mm", b: "mm", c: "mm", r: "mm", p: "MPa", mu: ""}
HELP = {"units": UNITS, "hint": "Draw it.", "solution": "Like this."}

ring = ModelTask(terms=lambda: {"the ring's torque": 2 * sp.pi * mu * p * r**2}, **HELP)
lever = ModelTask(
    terms=lambda: {"the effort's moment": F_1 * a, "the load's moment": -F_2 * b, "the weight's moment": -W * c},
    unknowns=[F_1],
    mistakes={"The lever is inverted.": lambda: F_1 * b - F_2 * a - W * c},
    **HELP,
)
fork = ModelTask(
    terms=lambda: [
        {"the pushrod": F_1, "the pivot": -F_O, "the bearing": F_2},
        {"the bearing's moment": F_2 * b, "the pushrod's moment": -F_1 * a},
    ],
    unknowns=[F_1, F_O],
    **HELP,
)


def test_a_balance_counts_however_it_is_scaled_or_rearranged():
    generator, terms = random.Random(1), list(lever.terms().values())
    for _ in range(8):
        scale, split = generator.choice([-1, 3, a, 1 / F_1, b / W, sp.pi / (a + b)]), generator.randint(1, 2)
        generator.shuffle(terms)
        reply = lever.check(sp.Eq(scale * sum(terms[:split]), -scale * sum(terms[split:]), evaluate=False))
        assert reply.right and sp.cancel(sp.solve(reply.equations, F_1)[F_1] - (F_2 * b + W * c) / a) == 0


def test_moments_may_be_taken_about_any_point():
    assert fork.check(F_O * a - F_2 * (a + b), sp.Eq(F_O * b, F_1 * (a + b))).right
    assert fork.check([sp.Eq(F_O, F_1 + F_2), sp.Eq(F_1 / F_2, b / a)]).right


def test_the_derivation_gets_the_students_statement_only_when_it_is_right_and_exact():
    own = sp.Eq(F_1, (F_2 * b + W * c) / a)
    assert lever.check(own).expression == own.lhs - own.rhs
    for typed in (..., F_1 - F_2, "text", [1, 2], sp.zoo, sp.Limit(a, a, 0)):
        assert lever.check(typed).equations == lever.answer() and not lever.check(typed).right
    assert ring.check(6.28 * mu * p * r**2).right and ring.check(6.28 * mu * p * r**2).expression == ring.answer()[0]


@pytest.mark.parametrize(
    ("task", "typed", "fault"),
    [
        (lever, F_1 * a - F_2 * b, "missing: the weight's moment"),
        (lever, sp.Eq(F_1 / F_2, b / a), "missing: the weight's moment"),
        (lever, F_1 * a - F_2 * b - W * c + F_O * a, "$F_{O} a$ does not belong"),
        (lever, sp.Eq(F_1, (F_2 * b - W * c) / a), "sign is wrong: check the weight's moment."),
        (lever, F_1 * a - F_2 * (a + b) - W * c, "lever arm is wrong in the load's moment."),
        (lever, 2 * (F_1 * a - F_2 * b) - W * c, "numerical factor is wrong in the weight's moment"),
        (lever, F_1 * a - F_2 * b - W, "dimensions are wrong"),
        (lever, F_1 * b - F_2 * a - W * c, "The lever is inverted."),
        (lever, sp.Eq(F_1 * a + F_2 * b + W * c, 0), "Check the signs"),
        (lever, F_1 * a + F_2 * b + W * c, "sign is wrong: check the effort's moment"),
        (lever, F_1 * c + F_2 * a - W * b, "does not hold"),
        (lever, F_1 * a == F_2 * b, "sp.Eq"),
        (fork, [F_1 - F_O, F_2 * b - F_1 * a], "Equation 1: A term is missing: the bearing."),
        (fork, [F_1 + F_2 - F_O, F_2 * a - F_1 * b], "Equation 2: A length or lever arm"),
        (fork, [F_1 + F_2 - F_O, 2 * (F_1 + F_2 - F_O)], "true, but it does not determine"),
        (fork, [F_1 + F_2 - F_O, ...], "true, but it does not determine"),
        (ring, 2 * sp.pi * mu * p * r, "dimension is wrong"),
        (ring, sp.pi * mu * p * r**2, "numerical factor"),
        (ring, 2 * sp.pi * p * r**2, r"lacks $\mu$"),
        (ring, 2 * sp.pi * mu * p * r * a, "length or lever arm"),
    ],
)
def test_the_feedback_names_the_fault(task, typed, fault):
    reply = task.check(typed)
    assert reply.right is False and fault in reply.message


def test_the_worked_solution_shows_only_after_an_attempt():
    before, after = lever.check(...)._repr_html_(), lever.check(F_1)._repr_html_()
    assert "Draw it." in before and "Like this." not in before and "Like this." in after


def test_a_statement_may_use_what_is_known_and_is_then_diagnosed_in_the_same_way():
    length = sp.Symbol("L", positive=True)
    task = dataclasses.replace(lever, known={length: a + b})
    assert task.check(F_1 * (length - b) - F_2 * b - W * c).right
    assert "missing: the weight's moment" in task.check(F_1 * (length - b) - F_2 * b).message
