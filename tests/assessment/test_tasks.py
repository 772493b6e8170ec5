import sympy as sp

from clutchlab import same
from clutchlab.exercises.almen_laszlo import sheet, tasks

C, t, h_0, s = sp.symbols("C t h_0 s", positive=True)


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
    assert tasks.design.check(thickness="2,15 mm", cone_angle=10.5).right
    assert tasks.design.check(sheet(thickness=2.3, cone_angle=9.6)).right
    assert "fixed" in repr(tasks.design.check(sheet(required_clamp_force=1)))
    assert "'thickness'" in repr(tasks.design.check(thicknes=2))


def test_a_symbol_that_was_given_a_number_is_named():
    reply = repr(tasks.flat_force.check(C * 2**3 * h_0))
    assert "lacks $t$" in reply and "Run All" in reply


def test_an_uncertainty_may_keep_its_sign():
    assert all(tasks.worst_case.check(typed).right for typed in ("±11,6 %", "+/- 11.6", "+-11.6 %"))
    assert "root of squares" in repr(tasks.worst_case.check(9.3))
