"""The lesson's tasks and its release, against hand calculations."""

import numpy as np
import pytest
import sympy as sp

from clutchlab.exercises.prague import figures, sheet, tasks
from clutchlab.exercises.prague.tasks.service import J, P, T_dot, T_k, T_s, alpha, omega, omega_0, time
from clutchlab.exercises.prague.tasks.studs import F_L, F_N, D_e, D_i, D_pc, F_e, F_i, F_s, F_t, M, gamma, mu_prime, z_s

AXIAL = [F_L + z_s * F_s - F_i, F_i - F_e - z_s * F_s]


def test_the_shorter_spline_governs_and_is_exactly_at_its_limit():
    design = sheet(slip_torque=tasks.pto_limit.answer())
    assert design.required_pto_length == pytest.approx(60)
    assert design.low_speed_power < 65e3 and design.verdict("shaft_strength").passed


def test_no_bore_gives_more_than_the_linings_capacity():
    bores = np.linspace(40, 140, 1001)
    sweep = sheet(slip_torque=tasks.lining_capacity.answer(), lining_outer_diameter=150).sweep(
        lining_inner_diameter=bores
    )
    assert sweep.peak_lining_pressure.min() == pytest.approx(2)


def test_the_linings_capacity_needs_a_better_bore_than_the_authors():
    torque = np.pi * 2 * 0.42 * 2 * 100 * (150**2 - 100**2) / 8e3
    reply = tasks.lining_capacity.check(f"{torque} Nm")
    assert not reply.right and "author's bore" in reply.message


@pytest.mark.parametrize(("speed", "named"), [(omega, "passed to the implement"), (omega_0, "all the power")])
def test_a_shafts_power_is_not_taken_for_the_heat(speed, named):
    reply = tasks.jam_balance.check(sp.Eq(J * alpha, T_k - T_s - T_dot * time), sp.Eq(P, T_k * speed))
    assert not reply.right and named in reply.message


def test_the_mowers_setting_gives_its_slip_torque():
    design = sheet(stud_count=6, stud_circle_diameter=150, nut_torque=tasks.mower_setting.answer())
    assert design.lever_slip_torque == pytest.approx(800)


def test_each_prediction_is_what_the_worksheet_does():
    thesis = sheet()
    assert sheet(lining_inner_diameter=80).peak_lining_pressure > thesis.peak_lining_pressure
    assert sheet(thread_friction=0.2).stud_safety < 2.5 < sheet(stud_count=5).stud_safety
    assert sheet(thread_friction=0.33).lever_slip_torque > thesis.lever_slip_torque
    assert sheet(spring_thickness=4.8, spring_cone_height=6.2).worn_slip_torque > thesis.worn_slip_torque
    assert sheet(sliding_friction=0.35).longest_slip_time < thesis.longest_slip_time


@pytest.mark.parametrize("pivot", [0, D_i, D_pc, D_e])
def test_the_lever_may_be_balanced_about_any_point(pivot):
    moments = (F_e * (D_e - pivot) + z_s * F_s * (D_pc - pivot) - F_i * (D_i - pivot)) / 2
    assert tasks.spring_lever.check(*AXIAL, sp.Eq(moments, M)).right
    assert tasks.spring_lever.check(*AXIAL, sp.Eq(moments, -M)).message.endswith(
        "A sign is wrong: check the elastic moment."
    )


def test_the_nut_may_be_balanced_along_its_slope():
    normal = sp.Eq(F_N, F_s * sp.cos(gamma) + F_t * sp.sin(gamma))
    along = F_t * sp.cos(gamma) - F_s * sp.sin(gamma)
    assert tasks.nut_on_incline.check(along - mu_prime * F_N, normal).right
    assert "opposes the motion" in tasks.nut_on_incline.check(along + mu_prime * F_N, normal).message
    reply = tasks.nut_on_incline.check(along - mu_prime * F_N, sp.Eq(F_N, F_s * sp.cos(gamma)))
    assert reply.message == "Equation 2: A term is missing: the component of $F_t$ normal to the slope."


def test_the_gap_opens_only_after_the_clamp_force_has_gone():
    design = sheet()
    for travel in np.linspace(0, 5, 11):
        sketch, chart = figures.release.panels(design, {"travel": travel})
        gap = next(float(label.text.split()[2]) for label in sketch.labels if label.text.startswith("total gap"))
        # Whatever the disc spring's rim does not put on the relief springs is the clamp force.
        s, lever = design.installed_deflection + gap, design.relief_lever
        disc = design.stiffness_factor * 6 * s * ((5.1 - s) * (5.1 - s / 2) + 36)
        clamp = disc - lever * 4 * design.relief_spring_rate * (travel - lever * gap)
        shown = chart.marks[-1].points[0, 1] * 1e3
        assert shown == pytest.approx(clamp, abs=80) and shown * gap == 0
    assert gap > 0
