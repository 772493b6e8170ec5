"""The lesson's tasks, answered as students would answer them."""

import numpy as np
import pytest
from matplotlib import pyplot as plt

from clutchlab.exercises.pardubice import figures, sheet, tasks
from clutchlab.exercises.pardubice.tasks.symbols import (
    F_A,
    F_O,
    L_1,
    L_2,
    A_mc,
    A_sc,
    D_mc,
    D_sc,
    F_b,
    F_mc,
    F_ped,
    F_sc,
    L_mc,
    L_ped,
    M,
    Q,
    S,
    ds_b,
    ds_mc,
    ds_ped,
    ds_sc,
    h,
    k_V,
    p,
    s_mc,
    s_port,
    s_sc,
    sigma,
    sigma_D,
    sigma_L,
    x,
    y,
)  # fmt: skip

MOTION = [ds_sc / L_1 - ds_b / L_2, ds_mc * D_mc**2 - ds_sc * D_sc**2, ds_ped / L_ped - ds_mc / L_mc]


@pytest.mark.parametrize(
    ("task", "statements"),
    [
        ("fork_balance", [F_O * L_2 - F_sc * (L_1 + L_2)]),
        ("fork_cut", [Q + F_b, M - F_b * (L_1 + L_2 - x)]),
        ("pedal_balance", [F_A * L_ped - F_mc * (L_ped - L_mc), F_ped * L_ped - F_mc * L_mc]),
        ("piston_balance", [F_sc / A_sc - F_mc / A_mc, p - F_sc / A_sc]),
        ("virtual_work", [F_ped / F_b - ds_b / ds_ped, *MOTION]),
    ],
)
def test_another_point_or_the_other_piece_gives_a_right_statement(task, statements):
    assert getattr(tasks, task).check(statements).right


@pytest.mark.parametrize(
    ("task", "statements", "words"),
    [
        ("fork_balance", [F_sc * L_1 + F_b * L_2], "sign is wrong"),
        ("fork_balance", [F_sc * L_1 - F_b * (L_1 + L_2)], "lever arm"),
        ("fork_balance", [F_sc + F_b - F_O], "true, but it only repeats"),
        ("fork_cut", [F_sc - F_O - Q, M - F_sc * x], "missing: the moment of the pivot's reaction"),
        ("fork_cut", [F_sc - F_O + Q, M - F_sc * x + F_O * (x - L_1)], "sign is wrong: check the shear force"),
        ("fork_cut", [F_sc - F_O - Q, M - F_sc * x + F_O * x], "lever arm is wrong in the moment of the pivot's"),
        ("piston_balance", [F_sc - p * D_sc, F_mc - p * D_mc], "dimensions are wrong"),
        ("pedal_balance", [F_ped - F_mc - F_A, F_ped * L_ped - F_mc * L_mc], "sign is wrong: check the reaction"),
        ("pedal_balance", [F_mc - F_A, F_ped * L_ped - F_mc * L_mc], "missing: the pedal force"),
        ("fibre_moment", [sigma * y**2 / h], "half the height"),
        ("limit_line", [S * sigma / 2 - sigma_D], "missing: the term with the mean stress"),
        ("limit_line", [S * sigma / 2 * (1 / sigma_D - 1 / sigma_L) - 1], "sign is wrong"),
        ("virtual_work", [*MOTION, F_ped * ds_ped + F_b * ds_b], "Equation 4: A sign is wrong"),
        ("virtual_work", [*MOTION, F_ped * ds_mc - F_b * ds_b], "Equation 4: A length"),
        ("volume_balance", [A_mc * s_mc - A_sc * s_sc - k_V * p], "missing: the volume that escapes"),
        (
            "volume_balance",
            [A_mc * (s_mc - s_port) - A_sc * s_sc + k_V * p],
            "sign is wrong: check the volume that expands",
        ),
    ],
)
def test_a_wrong_statement_is_told_its_fault(task, statements, words):
    reply = getattr(tasks, task).check(statements)
    assert reply.right is False and words in reply.message


def test_the_fork_diagrams_may_be_drawn_by_hand_from_their_corners():
    figure, (upper, lower) = plt.subplots(2)
    upper.plot([0, 60, 60, 100], [933, 933, -1400, -1400])
    (moment,) = lower.plot([0, 60, 100], [0, 56, 0])
    upper.set(ylabel="Q (N)"), lower.set(xlabel="x (mm)", ylabel="M (N·m)")
    assert tasks.fork_diagrams.check(figure).right
    moment.set_ydata([0, 56000, 0])
    assert "bending moment in N·m" in tasks.fork_diagrams.check(figure).message
    plt.close(figure)


def test_the_travel_curve_is_the_work_divided_by_the_force():
    (curve,), forces = tasks.travel_slider.curves.values(), np.linspace(70, 150, 9)
    for release in (8, 12):
        assert curve(forces, release) == pytest.approx((1400 * (release + 1) + 556 + 100 * 2.8**2) / forces, rel=1e-4)


def test_the_sizing_tasks_reach_their_limits():
    pedal = sheet(pedal_force=110, master_bore=tasks.largest_bore.answer())
    assert pedal.pedal_master_arm == pytest.approx(48)
    bar = sheet(lever_yield_strength=355, fork_pocket_depth=0, fork_section_width=tasks.bar_width.answer())
    assert bar.fork_bending_fatigue_safety == pytest.approx(1.5)


def test_a_bar_sized_by_goodmans_line_is_told_so():
    assert "Goodman" in tasks.bar_width.check("9.38 mm").message


def test_the_pedal_explorer_offers_the_steel_on_which_its_fatigue_check_depends():
    assert "pedal_fatigue" in figures.pedal_limits.checks
    assert "lever_yield_strength" in figures.pedal_limits.sliders


def test_each_prediction_comes_true():
    thesis, higher, wider = sheet(), sheet(fork_section_height=36), sheet(fork_section_width=9)
    assert 1 < sheet(master_bore=19).pedal_moment / thesis.pedal_moment < 1.1
    assert higher.fork_area == pytest.approx(wider.fork_area) == thesis.fork_area + 32
    assert higher.fork_weak_bending_stress == pytest.approx(wider.fork_weak_bending_stress, rel=0.002)
    assert round(sheet(master_pin_diameter=12).master_pin_fatigue_safety, 1) == 1.5
    assert sheet(slave_bore=25).ideal_pedal_travel == pytest.approx(thesis.ideal_pedal_travel)


def test_the_small_shear_stresses_stand_clear_of_the_origin():
    enlarged = figures.haigh().artists[2]
    for name, stress in (("pin A", 4.21), ("pin B", 3.61)):
        (point,) = enlarged.panel.curve(name)
        assert point == pytest.approx([stress / 2] * 2, rel=0.01) and point[0] > enlarged.ax.get_xlim()[1] / 4


def test_the_audit_has_the_counts_that_the_lesson_gives():
    shown = repr(sheet.audit())
    assert (shown.count("agrees"), shown.count("differs")) == (31, 6)
