"""The lesson's tasks and figures, against calculations that do not use the task's own formula."""

import math

import numpy as np
import pytest
import sympy as sp
from scipy.optimize import brentq

from clutchlab.exercises import disc_spring
from clutchlab.exercises.almen_laszlo import figures, sheet, tasks
from clutchlab.exercises.disc_spring.figures import stack

F, F_s, F_b, b, D_a, D_b, d_b, s, s_1, s_b, c_f, eta = sp.symbols("F F_s F_b b D_a D_b d_b s s_1 s_b c_f eta")
ARM = (D_b - d_b) / 2
MOMENTS, TRAVEL = sp.Eq(eta * F_b * ARM, F * b), sp.Eq(s_b, (s - s_1) / b * ARM + c_f * F_b)


def solved(task, numbers):
    equations = [
        part.subs({x: numbers[x.name] for x in part.free_symbols if x.name in numbers}) for part in task.answer()
    ]
    return [float(value) for value in next(iter(sp.linsolve(equations, list(task.unknowns))))]


def test_the_needed_thickness_gives_the_force():
    ring = sheet(outer_diameter=200, inner_diameter=160, cone_angle=10, thickness=tasks.needed_thickness.answer())
    assert ring.flat_force == pytest.approx(3000) and tasks.needed_thickness.check(f"{ring.thickness:.3g} mm").right


def test_the_plots_ask_for_the_papers_curve():
    (fixed,), (sliding,) = tasks.force_plot.curves.values(), tasks.height_slider.curves.values()
    assert fixed(np.array([2.124, 3.888, 5.651])) == pytest.approx([2198, 1476.7, 755.45], rel=1e-3)
    height = 1.7 * math.sqrt(8)
    assert sliding(np.array([1.5 * height]), height) == pytest.approx(0, abs=1e-6)


def test_at_the_greatest_support_ratio_the_worn_force_equals_the_new():
    def surplus(diameter):
        design = sheet(outer_support_diameter=diameter)
        return design.worn_clamp_force - design.clamp_force

    limit = sheet(outer_support_diameter=brentq(surplus, 150, 168))
    assert tasks.greatest_ratio.answer() == pytest.approx(limit.clamp_force)
    assert "right support ratio" in tasks.greatest_ratio.check(limit.support_ratio).message


def test_the_release_model_gives_back_the_worksheets_travel():
    d = sheet()
    numbers = {"F": d.released_force, "b": 20, "D_b": 134, "d_b": 34.2, "eta": 0.95, "c_f": d.finger_compliance / 1e3}
    assert solved(tasks.release, numbers | {"s": d.new_stroke_end, "s_1": d.cone_height})[1] == pytest.approx(8)


def test_the_stack_model_is_the_worksheets():
    d = disc_spring.sheet(parallel_count=3, series_count=4)
    numbers = {"F": d.force, "s": d.deflection, "n_p": 3, "n_s": 4, "h_0": d.cone_height, "t": d.thickness}
    assert solved(tasks.stack_model, numbers) == pytest.approx([d.stack_force, d.stack_deflection, d.stack_free_length])


@pytest.mark.parametrize(
    ("task", "statements", "advice"),
    [
        (tasks.supports, [sp.Eq(F_s * (D_a + D_b) / 2, F * b)], "lever arm"),
        (tasks.supports, [F_s * (D_a - D_b) / 2 + F * b], "sign"),
        (tasks.release, [MOMENTS, sp.Eq(s_b, (s - s_1) / b * ARM)], "missing: the travel due to the fingers' bending"),
        (tasks.release, [MOMENTS, sp.Eq(s_b, (s - s_1) / b * ARM - c_f * F_b)], "sign"),
        (tasks.release, [sp.Eq(eta * F_b * D_b / 2, F * b), TRAVEL], "lever arm"),
        (tasks.release, [sp.Eq(eta * F_b * 2 * ARM, F * b), TRAVEL], "radius against diameter"),
    ],
)
def test_a_wrong_lever_is_named(task, statements, advice):
    reply = task.check(*statements)
    assert reply.right is False and advice in reply.message


def test_a_statement_may_use_what_the_lesson_has_established():
    D_e, D_i, C, t, h_0, r, r_i, r_c, E, delta = sp.symbols("D_e D_i C t h_0 r r_i r_c E' delta", positive=True)
    F, F_s, F_b, b, s, F_st, s_st, L_0, n_p, n_s = sp.symbols("F F_s F_b b s F_st s_st L_0 n_p n_s", positive=True)
    y = sp.Symbol("y", real=True)
    strain = s * ((h_0 - s / 2) * (r - r_c) / b - y) / (b * r)
    force = C * t * s * ((h_0 - s) * (h_0 - s / 2) + t**2)
    assert tasks.hoop_energy.check(sp.pi * r * E * strain**2).right
    for radius, right in ((r_i + b, True), (delta * r_i, True), (r_i, False)):
        assert tasks.corner_stress.check(E * strain.subs({r: radius, y: -t / 2})).right is right
    assert tasks.supports.check(sp.Eq(F_s * (D_a - D_b), F * (D_e - D_i))).right
    assert not tasks.supports.check(sp.Eq(F_s * (D_a - D_b) / 2, F * (D_e - D_i))).right
    assert tasks.release.check(sp.Eq(eta * F_b * (D_b - d_b), F * (D_e - D_i)), TRAVEL).right
    assert tasks.stack_model.check(F_st - n_p * force, s_st - n_s * s, L_0 - n_s * (h_0 + n_p * t)).right


def test_the_predictions_come_true():
    def faster(**change):
        growth = {"force": "flat_force", "stress": "flat_stress_iii"}
        return max(growth, key=lambda name: sheet(**change)[growth[name]] / sheet()[growth[name]])

    assert (faster(thickness=2.04), faster(cone_angle=13.2)) == (tasks.thicker_sheet.answer, tasks.steeper_cone.answer)
    assert sheet(cone_angle=13).valley_force > 0 > sheet(cone_angle=14).valley_force
    for travel in (10, 11):
        longer = sheet(release_travel=travel)
        failing = [name for name in ("II", "III") if not longer.verdict(f"stroke_fatigue_{name.lower()}").passed]
        assert failing == [tasks.longer_travel.answer]
    modulus, *others = (abs(float(row[2][1:-2])) for row in figures.gap_steps(sheet()).rows[1:])
    assert modulus == 9 and max(others) < 1


@pytest.mark.parametrize("outer", [184, 186, 188])
def test_the_lessons_order_of_attack_leads_to_a_passing_design(outer):
    wider = sheet(outer_diameter=outer)
    thickness = (1.1 * 3000 / (0.95 * wider.support_ratio * wider.stiffness_factor * 1.8)) ** 0.25
    angle = math.degrees(math.atan(1.8 * thickness / ((outer - 134) / 2)))
    shaped = wider.changed(thickness=thickness, cone_angle=angle)
    assert shaped.worn_deflection < shaped.peak_deflection and 1 < shaped.worn_clamp_force / shaped.clamp_force < 1.06
    travel = brentq(lambda travel: shaped.changed(release_travel=travel).plate_lift - 1.35, 3, 8)
    assert tasks.design.check(shaped.changed(release_travel=travel)).right


def test_the_three_explorers_of_the_ring_start_with_different_pictures():
    assert len({figure().png() for figure in (figures.thickness, figures.cone_angle, figures.diameters)}) == 3


@pytest.mark.parametrize(
    ("figure", "plotted"),
    [
        (figures.fitted_lines, {"III"}),
        (figures.supports, {"III"}),
        (figures.cone_angle, {"III"}),
        (figures.strokes, {"II", "III"}),
        (figures.fatigue_tests, {"II", "III"}),
        (figures.thickness, {"I", "II", "III", "IV"}),
        (figures.finite_elements, {"I", "II", "III"}),
        (stack, {"I", "II", "III", "IV"}),
    ],
)
def test_a_figure_that_plots_a_stress_shows_its_corner_on_a_section(figure, plotted):
    sketches = [panel for panel in figure().panels if panel.axis_labels is None]
    assert plotted <= {label.text for panel in sketches for label in panel.labels}
