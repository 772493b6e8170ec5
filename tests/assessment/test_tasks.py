import sys

import numpy as np
import pytest
import sympy as sp

from clutchlab import same
from clutchlab.exercises.almen_laszlo import sheet, tasks
from clutchlab.exercises.ljubljana.tasks import lever, most_force
from clutchlab.exercises.pardubice.tasks import pedal_moment
from clutchlab.exercises.prague.tasks import hunt_relief, loosening
from clutchlab.exercises.rijeka.tasks import endless_pack
from clutchlab.worksheet import working_out

C, t, h_0, s = sp.symbols("C t h_0 s", positive=True)
D_a, D_b, D_r, d_b, r_o, r_i, F, w = sp.symbols("D_a D_b D_r d_b r_o r_i F w_rs", positive=True)


def test_a_number_takes_any_unit_of_its_kind():
    assert all(tasks.thicker.check(typed).right for typed in (2405, "2,4 kN", "2 405 N", "540.6 lbf"))
    assert "dimension" in repr(tasks.thicker.check("2405 MPa"))
    assert "power of ten" in repr(tasks.thicker.check("2.405"))
    assert "decimal mark" in repr(tasks.thicker.check("2,405"))
    assert "use quotes" in repr(tasks.thicker.check(2, 4))


def test_what_a_student_types_stays_text():
    assert "<img" not in tasks.thicker.check("<img src=x>")._repr_html_()
    assert tasks.flat_force.check("C * t**3 * h_0").right is False


def test_an_expression_counts_in_any_equivalent_form():
    force = C * t * s * ((h_0 - s) * (h_0 - s / 2) + t**2)
    assert tasks.flat_force.check(force.subs(s, h_0)).right
    assert tasks.wear_reserve.check(2 * t**2 / (h_0 + sp.sqrt(h_0**2 - 2 * t**2))).right
    assert "nothing else" in repr(tasks.flat_force.check(force))
    assert tasks.flat_force.check(C * t**3 * h_0 * sp.Rational(1001, 1000)).right is False
    assert tasks.flat_force.check(sp.nan).right is False


def test_same_sees_small_and_local_differences():
    assert not same(t * (1 + sp.Rational(1, 10**9)), t)
    assert not same(sp.Abs(t - h_0), t - h_0)
    assert same(sp.Integral(s, (s, 0, t)), t**2 / 2)


def test_a_design_task_takes_any_passing_design_but_not_looser_limits():
    assert tasks.design.check(thickness="2,15 mm", cone_angle=8.8, outer_diameter=184, release_travel=5.5).right
    assert tasks.design.check(sheet(thickness=2.25, cone_angle=8.4, outer_diameter=184, release_travel=5.4)).right
    assert "fixed" in repr(tasks.design.check(sheet(required_clamp_force=1)))
    assert "'thickness'" in repr(tasks.design.check(thicknes=2))


def test_feedback_states_only_what_it_has_established():
    assert tasks.flat_force.check(C * 2**3 * h_0).message.startswith("Your expression lacks $t$. The answer depends")
    assert "$D_{b}$ in a place where $d_{b}$" in lever.check((D_r - D_b) / (D_a - D_b)).message
    assert "in a place" not in lever.check((D_r + D_b) / (D_a - D_b)).message
    assert "You gave a number" in lever.check(4.2).message
    assert not any("unit" in tasks.thicker.check(number).message for number in (2.405, 17, 2450))


def test_an_equation_counts_either_way_round():
    force = C * t**3 * h_0
    for sides in ((F, force), (F / t, force / t), (F - force, 0), (sp.Function("F")(h_0), force)):
        assert tasks.flat_force.check(sp.Eq(*sides)).right and tasks.flat_force.check(sp.Eq(*sides[::-1])).right
    assert lever.check(sp.Eq((D_r - d_b) / (D_a - D_b), F / w)).right
    assert most_force.check(sp.solve(r_o - 2 * r_i, r_i, dict=True)).right
    for wrong in (sp.Eq(2 * F, force), sp.Eq(force, t), sp.Eq(t, force), force < F):
        assert tasks.flat_force.check(wrong).right is False


def test_a_rounded_factor_counts_but_another_factor_does_not():
    for root in (1.41, 1.414, 2**0.5):
        assert tasks.wear_reserve.check(h_0 - (h_0**2 - (root * t) ** 2) ** 0.5).right
        assert tasks.wear_reserve.check(h_0 - sp.sqrt((h_0 - root * t) * (h_0 + root * t))).right
    assert hunt_relief.check((w + 0.2) / (w + 1)).right
    assert "most torque" in most_force.check(0.577 * r_o).message
    assert not hunt_relief.check((w + 0.21) / (w + 1)).right and not most_force.check(0.51 * r_o).right
    assert not tasks.wear_reserve.check(h_0 - sp.sqrt(h_0**2 - 2.1 * t**2)).right


def test_an_answer_is_judged_where_its_quantities_lie():
    force, length, ratio, stud, d_2, gamma, phi = sp.symbols("F_ped L_ped i_ped F_s d_2 gamma phi_t")
    mu_p, mu_0, z = sp.symbols("mu_p mu_0 z", positive=True)
    assert lever.check(abs(D_r - d_b) / abs(D_b - D_a)).right
    assert pedal_moment.check(abs(force * length * (1 / ratio - 1))).right
    assert loosening.check(0.5 * stud * d_2 * abs(sp.tan(gamma - phi))).right
    assert endless_pack.check(1 / (1 - abs(1 - mu_p * mu_0) / (1 + mu_p * mu_0))).right
    assert most_force.check(sp.Limit(r_o * z / (2 * z + 1), z, sp.oo)).right
    assert not most_force.check(sp.Min(r_o, 50) / 2).right and not most_force.check(sp.Max(r_o, 0.09) / 2).right


def test_same_looks_over_the_whole_range():
    window, signed = sp.Piecewise((0, (t > 200) & (t < 201)), (t, True)), sp.Symbol("x", real=True)
    for other in (sp.Min(t, 2e5), sp.Max(t, 1e-4), window, t + t**9 / 10**40, t + sp.exp(-1000 * t)):
        assert not same(other, t) and not same(t, other)
    assert not same(abs(signed), signed) and not same(t / 10**60, 0) and not same(1.003 * t, t, 0.002)
    assert same(sp.sin(t) ** 2 + sp.cos(t) ** 2 - 1, 0) and same(sp.sqrt(t**2 + 1) - t, 1 / (sp.sqrt(t**2 + 1) + t))
    assert same(sp.Eq(F, 2 * t), sp.Eq(t + t, F)) and not same(sp.Eq(F, 2 * t), sp.Eq(F, t))


def test_endless_work_is_given_up(monkeypatch):
    monkeypatch.setattr(working_out, "PATIENCE", 0.2)
    k, tracer = sp.Symbol("k"), sys.gettrace()
    endless = sp.Sum(sp.sin(k * t) / (k + t), (k, 1, 99)) * sp.Integral(sp.sin(s * t) ** 99 * sp.exp(s), (s, 0, t))
    assert "too long" in tasks.flat_force.check(endless).message and sys.gettrace() is tracer


ODD_ANSWERS = {
    "collections": lambda: [[], [1, 2], (1, 2), {}, {t: 1, s: 2}, {1, 2}, range(3), sp.eye(2), sp.Interval(0, 1)],
    "undefined": lambda: [float("nan"), float("inf"), sp.nan, sp.oo, t / 0, 1 / sp.Integer(0), 1j, t * sp.I],
    "unevaluated": lambda: [
        sp.Limit(sp.sin(s), s, sp.oo),
        sp.Limit(t**s, s, sp.oo),
        sp.Integral(1 / s, (s, 0, t)),
        sp.Sum(s, (s, 1, sp.oo)),
        sp.Derivative(sp.Function("f")(t), t),
        sp.Order(t),
        sp.Piecewise((2 * t, t < 1)),
    ],
    "relations": lambda: [t > s, sp.Ne(t, s), sp.Eq(t, t), True, (t > 1) & (s > 1), sp.Eq(t, s)],
    "huge": lambda: [10**5000, t**10**9, t**t**t**t**t, sp.sin(sp.exp(sp.exp(t))), sp.Pow(9, 9**9, evaluate=False)],
    "other": lambda: ["t**", "\ud800", b"1", sp.sqrt, sp.sin, sp.Symbol, sp, object(), sp.Lambda(t, t), tasks.thicker],
    "numpy": lambda: [np.ones(3), np.ones((2, 2)), np.float32("nan"), np.True_, np.array([]), np.ma.masked],
}


@pytest.mark.parametrize("kind", ODD_ANSWERS)
def test_every_answer_gets_a_reply(kind):
    for odd in ODD_ANSWERS[kind]():
        kinds = (tasks.thicker, tasks.flat_force, tasks.cracking_corner, tasks.design)
        for reply in (*(task.check(odd) for task in kinds), tasks.design.check(thickness=odd)):
            assert reply.right is False and repr(reply) and reply._repr_html_()
        assert same(odd, t) is False and same(t, odd) is False


def test_extra_arguments_get_a_reply():
    for task in (tasks.thicker, tasks.flat_force, tasks.cracking_corner, tasks.design):
        assert task.check(1657, 3).right is False and task.check(force=1, self=2).right is False
    assert '"1657,3"' in tasks.thicker.check(1657, 3).message
    assert tasks.design.check(2, 15).design.inputs == tasks.design.start().inputs


def test_an_uncertainty_may_keep_its_sign():
    assert all(tasks.worst_case.check(typed).right for typed in ("±11,6 %", "+/- 11.6", "+-11.6 %"))
    assert "root of squares" in repr(tasks.worst_case.check(9.3))
