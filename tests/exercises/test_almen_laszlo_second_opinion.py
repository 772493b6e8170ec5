"""The second opinion and the model answers, against plain Python in millimetres and newtons."""

import math
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.optimize import brentq
from workbook import extreme_designs, random_designs

from clutchlab import exercises, homework
from clutchlab.assessment.brief import solve
from clutchlab.exercises.almen_laszlo import figures, sheet, study, tasks

ASSIGNMENT = exercises.load_assignment("almen-laszlo")


def by_hand(inputs, wear_share, rigid=False):
    """One release stroke in 401 points. The fingers' bending is a sum along the beam, and the end a root search."""
    d = SimpleNamespace(**inputs)
    t, ring, ratio = d.thickness, d.outer_diameter - d.inner_diameter, d.outer_diameter / d.inner_diameter
    h, log = ring / 2 * math.tan(math.radians(d.cone_angle)), math.log(ratio)
    k1 = ((ratio - 1) / ratio) ** 2 / ((ratio + 1) / (ratio - 1) - 2 / log) / math.pi
    k2, k3 = 6 / math.pi / log * ((ratio - 1) / log - 1), 3 / math.pi / log * (ratio - 1)
    c = 4 * d.elastic_modulus / (1 - d.poisson_ratio**2) / (k1 * d.outer_diameter**2)
    plate_arm = (d.outer_support_diameter - d.inner_support_diameter) / 2
    bearing_arm = (d.inner_support_diameter - d.bearing_diameter) / 2
    length = (d.inner_diameter - d.bearing_diameter) / 2
    x = (np.arange(4000) + 0.5) / 4000 * length
    width = d.finger_share * 2 * math.pi * (d.bearing_diameter / 2 + x)
    compliance = 0 if rigid else np.mean(x**2 / (d.elastic_modulus * width * t**3 / 12)) * length

    def moment(s):
        return c * t * s * ((h - s) * (h - s / 2) + t**2) * ring / 2

    def unused_travel(s):
        bent = compliance * moment(s) / bearing_arm / d.clamp_efficiency
        return d.release_travel - (s - start) / (ring / 2) * bearing_arm - bent

    start = max(h - wear_share * d.lining_wear / plate_arm * ring / 2, 0)
    s = np.linspace(start, brentq(unused_travel, start, 100) if unused_travel(start) > 0 else start, 401)
    arm = h - s / 2
    return SimpleNamespace(
        end=s[-1],
        lift=(s[-1] - start) / (ring / 2) * plate_arm,
        clamp=d.clamp_efficiency * moment(start) / plate_arm,
        release=moment(s).max() / bearing_arm / d.clamp_efficiency,
        om=-3 / math.pi * c * t * s,
        i=-c * s * (k2 * arm + k3 * t),
        ii=-c * s * (k2 * arm - k3 * t),
        iii=c * s * ((2 * k3 - k2) * arm + k3 * t) / ratio,
        height_ratio=h / t,
    )


def dynamic(stress):
    return stress.max() - 4 / 7 * stress.min()


def range_share(stress):
    return np.ptp(stress) / ((710 - 0.33 * max(stress.min(), 0)) / 1.3)


def assert_sound(design, slack=1.0):
    """Every check that notebooks 1, 2, 4 and 5 teach for such a spring, at eleven states of wear."""
    d = SimpleNamespace(**design.inputs)
    assert 1.25 <= d.thickness <= 6
    assert d.inner_diameter <= d.outer_support_diameter <= d.outer_diameter
    assert d.outer_diameter - d.outer_support_diameter <= 2 * d.allowed_overhang
    for share in np.linspace(0, 1, 11):
        stroke = by_hand(design.inputs, share)
        assert math.sqrt(2) <= stroke.height_ratio <= math.sqrt(8)
        assert d.required_clamp_force <= stroke.clamp <= d.allowed_clamp_force
        assert stroke.release <= d.allowed_release_force
        assert d.required_plate_lift / slack <= stroke.lift <= d.allowed_plate_lift * slack
        assert abs(stroke.om).max() <= 1400 and abs(stroke.i).max() <= 2600
        for stress in (stroke.ii, stroke.iii):
            assert stress.max() <= 1250 / 1.3 and range_share(stress) <= slack and dynamic(stress) <= 820


def test_the_worksheet_agrees_with_the_stroke_by_hand():
    designs = [d for d in random_designs(sheet, 30, spread=1.15) if d.valley_force >= 0 or d.height_ratio < 2]
    assert len(designs) > 15
    for d in (*designs, sheet(), sheet(release_travel=0.5), sheet(release_travel=20), sheet(lining_wear=3)):
        life = [by_hand(d.inputs, share) for share in np.linspace(0, 1, 21)]
        new, worn = life[0], life[-1]
        stresses = (new.ii, new.iii, worn.ii, worn.iii)
        expected = {
            "new_stroke_end": new.end,
            "worn_stroke_end": worn.end,
            "plate_lift": min(new.lift, worn.lift),
            "greatest_plate_lift": max(stroke.lift for stroke in life),
            "release_force": max(stroke.release for stroke in life),
            "stroke_dynamic_stress_ii": max(dynamic(new.ii), dynamic(worn.ii)),
            "stroke_dynamic_stress_iii": max(dynamic(new.iii), dynamic(worn.iii)),
            "greatest_tension": max(stress.max() for stress in stresses),
            "range_utilisation": max(map(range_share, stresses)) * d.spring_fatigue_safety / 1.3,
        }
        assert {name: d[name] for name in expected} == pytest.approx(expected, rel=1e-3, abs=1e-6)


def test_the_model_answer_passes_every_check_of_the_course():
    assert_sound(sheet(**tasks.design.answer))


@pytest.mark.parametrize("student", [f"s{number}" for number in range(25)])
def test_the_keys_design_passes_every_check_of_the_course(student):
    variant = ASSIGNMENT.variant(student)
    assert_sound(variant.changed(**solve(ASSIGNMENT.brief, variant)))


@pytest.mark.parametrize("student", [None, "s0", "s3", "s15", "s19"])
def test_the_most_extreme_designs_that_pass_are_still_clutch_springs(student):
    if student is None:
        start, free = sheet(**tasks.design.answer), tasks.design.free
    else:
        variant = ASSIGNMENT.variant(student)
        start, free = variant.changed(**solve(ASSIGNMENT.brief, variant)), list(ASSIGNMENT.brief.search)
    for pair in extreme_designs(start, free, tasks.design.checks).values():
        for d in pair:
            assert_sound(d, slack=1.001)
            assert 1.8 < d.thickness < 2.8 and 6 < d.cone_angle < 11 and 4 < d.release_travel < 9
            assert 170 < d.outer_diameter < 220 and 1 < d.support_ratio < 2.2


def test_designs_that_the_papers_checks_let_through():
    far, thick = sheet(release_travel=20), sheet(thickness=2.8, cone_angle=11.5)
    for design in (far, thick):
        assert design.verdict("static_stress").passed and design.verdict("dynamic_stress").passed
        assert not design.verdict("stroke_static").passed and not design.verdict("stroke_fatigue_ii").passed
    assert (far.dynamic_stress, far.dynamic_stress_ii) == pytest.approx((-74, 2120), abs=0.6) and not far.passed
    assert thick.greatest_tension == pytest.approx(1544, abs=0.6)


def test_thicker_sheet_alone_is_no_cure():
    thicker = sheet(thickness=2.22, cone_angle=10)
    assert dynamic(by_hand(thicker.inputs, 0, rigid=True).ii) == pytest.approx(1083.5, abs=0.6)
    failed = [name for name in tasks.design.checks if not thicker.verdict(name).passed]
    assert failed == ["limited_plate_lift", "limited_release_force", "fatigue_peak", "fatigue_range"]
    grid = np.meshgrid(np.arange(1.6, 2.8, 0.02), np.arange(6, 14, 0.1), np.arange(4, 9, 0.25))
    assert (
        not sheet.sweep(thickness=grid[0], cone_angle=grid[1], release_travel=grid[2])
        .passes(*tasks.design.checks)
        .any()
    )


def test_the_six_springs_exceed_the_papers_limit_only_with_rigid_fingers():
    six = [sheet(thickness=thickness).inputs for thickness in study.printed("thickness")]
    rigid, bending = ([dynamic(by_hand(one, 0, rigid).ii) for one in six] for rigid in (True, False))
    assert (rigid[0], rigid[-1], bending[0], bending[-1]) == pytest.approx((852, 967, 674, 735), abs=0.6)
    assert [range_share(by_hand(one, 0).ii) / 1.3 for one in six] == pytest.approx([1] * 6, abs=0.033)
    assert max(dynamic(by_hand(one | {"finger_share": 0.9}, 0).ii) for one in six) < 820
    panel = figures.fatigue_tests().panels[0]
    assert panel.curve("II, rigid fingers")[:, 1] == pytest.approx(rigid)
    assert panel.curve("II, assumed fingers")[:, 1] == pytest.approx(bending, rel=1e-5)


def test_the_stroke_figure_plots_both_strokes():
    for share, panel in enumerate(figures.strokes().panels[:2]):
        stroke = by_hand(sheet().inputs, share)
        assert panel.curve("II")[[0, -1], 1] == pytest.approx(stroke.ii[[0, -1]], rel=1e-5)
        assert panel.curve("III")[-1] == pytest.approx([stroke.end, stroke.iii[-1]], rel=1e-5)


MISFITS = {
    "spring_modulus": {"elastic_modulus": 2e6},
    "spring_poisson_ratio": {"poisson_ratio": 0.5},
    "spring_safety_factor": {"spring_fatigue_safety": 0.1},
    "clutch_size": {"outer_diameter": 900},
    "ring_width": {"inner_diameter": 172},
    "sheet_thickness": {"thickness": 0.05},
    "shallow_cone": {"cone_angle": 89},
    "outer_support_on_ring": {"outer_support_diameter": 190},
    "inner_support_near_ring": {"inner_support_diameter": 100},
    "supports_apart": {"outer_support_diameter": 135},
    "bearing_bore": {"bearing_diameter": 1},
    "bearing_on_fingers": {"bearing_diameter": 130},
    "room_to_release": {"release_travel": 20},
    "finger_width": {"finger_share": 0.01},
    "support_friction": {"clamp_efficiency": 0.1},
    "lining_depth": {"lining_wear": 30},
    "steel_strength": {"allowed_static_stress": 1e4},
    "fatigue_below_static": {"allowed_dynamic_stress": 1600},
    "clutch_opens": {"required_plate_lift": 0.01},
    "lift_window": {"required_plate_lift": 2},
    "force_window": {"required_clamp_force": 5000},
}


@pytest.mark.parametrize("rule", sheet.model.fits)
def test_each_rule_of_fit_stops_an_absurd_design_alone_and_in_a_sweep(rule):
    assert rule in sheet(**MISFITS[rule]).failures
    assert not sheet.sweep(**{name: [value] * 2 for name, value in MISFITS[rule].items()}).passes().any()


def test_any_one_input_can_be_swept_against_the_rules_of_fit():
    for name, value in sheet().inputs.items():
        assert sheet.sweep(**{name: [value] * 3}).passes().all(), name


def test_task_and_homework_name_the_rule_that_is_broken():
    outside = tasks.design.check(**tasks.design.answer, outer_support_diameter=190)
    assert outside.right is False and "on the closed ring" in outside.message
    assert "3° and 20°" in repr(homework("almen-laszlo", "A1234").design(cone_angle=89))


def test_every_variant_starts_from_parts_that_fit():
    assert not any(ASSIGNMENT.variant(f"s{number}").evaluation.misfits() for number in range(100))
