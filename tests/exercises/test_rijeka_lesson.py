"""Tables, catalogues, the pack search, what the figures plot, and what the notebook says about them."""

import numpy as np
import pytest
import sympy as sp

from clutchlab import InputError, homework
from clutchlab.assessment.attempts import ATTEMPTS
from clutchlab.exercises.rijeka import SIMPLE_REPAIR, catalogue, figures, housing, sheet, study, tasks
from clutchlab.exercises.rijeka.study import tables
from clutchlab.files import read_table

THESIS = sheet()
CATALOGUES = ["gearboxes", "splines", "steels", "friction_pairs", "thermal_properties", "application_factors"]


@pytest.mark.parametrize(
    ("number", "count", "tolerance"),
    [("2.3", 36, 0), ("3.1", 23, 0.007), ("3.2", 50, 0.027), ("3.3", 60, 0.006), ("3.4", 18, 0.012)],
)
def test_the_printed_tables_follow_from_the_formulas(number, count, tolerance):
    cells = tables.cells(number)
    off = [
        (cell.row, cell.column)
        for cell in cells
        if cell.value != pytest.approx(float(cell.printed), rel=tolerance, abs=0.51 * 10.0**-cell.decimals)
    ]
    assert len(cells) == count and off == ([("250 K", "cast iron")] if number == "3.2" else [])
    assert repr(study.regenerated(number)).count("✗") == len(off)


@pytest.mark.parametrize("kind", [*CATALOGUES, "flank_safety_factors"])
def test_every_catalogue_entry_can_be_adopted(kind):
    rows = read_table(f"catalogues/{kind}.csv", ("name",))
    assert len(catalogue.table(kind).rows) == len(rows)
    # An insulator cannot serve as the plate.
    for name in {row["name"] for row in rows} - {"organic lining"}:
        part = catalogue.part(kind, f" {name.upper()} ")
        assert sheet(**part).inputs.items() >= part.items()


def test_the_thesis_own_parts_give_its_inputs():
    own = {"gearboxes": "9JS200T", "splines": "8x52x58", "friction_pairs": "organic", "steels": "16MnCr5"}
    own |= {"application_factors": "even load with 4 to 6 cylinders"}
    for kind, name in own.items():
        for key, value in catalogue.part(kind, name).items():
            # The thesis sizes the shaft with the 430 MPa of table 4.1; table 4.7 has 435.
            assert value == pytest.approx(435 if key == "pulsating_torsion_strength" else THESIS[key]), key


def test_pickers_take_the_smallest_part_that_serves():
    boxes = [catalogue.pick_gearbox(sheet(engine_torque=torque)).name for torque in (1500, 2000, 2001)]
    assert boxes == ["9JS180T", "9JS200T", "9JS240T"]
    assert catalogue.pick_gearbox(sheet(gear_ratio=7.5)).name == "9JS240TA"
    assert catalogue.pick_spline(sheet(hub_length=16)).name == "8x52x60"
    assert catalogue.pick_spline(sheet(shaft_sizing_safety=20)).name == "10x72x78"


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: catalogue.pick_gearbox(sheet(engine_torque=2500)), "2400"),
        (lambda: catalogue.pick_spline(sheet(gross_mass=1e6)), "No spline"),
        (lambda: catalogue.table("gearbox"), "gearboxes"),
        (lambda: catalogue.part("steels", "16MnCr"), "16MnCr5"),
        (lambda: study.regenerated("3.5"), "table"),
        (lambda: study.one_launch(sheet(grade=-10)), "rolls away"),
        (lambda: study.repeated_launches(sheet(engagement_rate=0)), "engagement_rate"),
        (lambda: study.packs(THESIS, step=0.001), "steps"),
        (lambda: study.extremes(study.packs(THESIS, step=20), "gearbox_torque"), "No pack"),
    ],
)
def test_bad_requests_are_named(call, cause):
    with pytest.raises(InputError, match=cause):
        call()


def test_the_three_plates():
    peaks = [study.one_launch(THESIS, depth).peak for depth in (None, 8, "0,4 cm")]
    assert [round(peak) for peak in peaks] == [102, 106, 173]
    formulas = [THESIS.thick_plate_temperature_rise, THESIS.temperature_rise, THESIS.slab_rise]
    assert peaks == pytest.approx(formulas, rel=0.01)


def test_repeated_launches_leave_the_published_plate_within_its_limit_and_area_helps_more_than_thickness():
    def settled(**changes):
        return 45 + study.repeated_launches(sheet(**changes), 20).peak

    assert 250 > settled() > settled(plate_thickness=12) > settled(lining_outer_diameter=320)
    assert settled(engagement_rate=THESIS.half_plate_engagement_rate) == pytest.approx(297, abs=3)


def test_the_front_is_what_a_search_through_every_pair_of_packs_finds():
    packs = study.packs(THESIS, step=10)
    passing = packs.passes(*study.PACK_CHECKS)
    mass, torque = packs.pack_mass.data[passing].round(9), packs.pack_torque.data[passing]
    no_worse = (mass[:, None] <= mass) & (torque[:, None] >= torque)
    unbeaten = ~(no_worse & ~no_worse.T).any(axis=0)
    found = [packs.design(place) for place in study.front(packs)]
    assert [pack.pack_torque for pack in found] == pytest.approx(np.unique(torque[unbeaten]))
    assert (found[0].friction_pairs, found[-1].friction_pairs) == (2, 8)
    assert all(pack.verdict(name).passed for pack in found for name in study.PACK_CHECKS)


def test_the_ends_of_the_front_are_named_with_their_material():
    packs = study.packs(THESIS, step=10)
    for _, material, pairs, lining, mass, torque in study.extremes(packs, "half_plate_rate").rows:
        outer, inner = lining.split(" × ")
        sizes = {"friction_pairs": pairs, "lining_outer_diameter": outer, "lining_inner_diameter": inner}
        pack = sheet(**catalogue.part("friction_pairs", material), **sizes)
        assert (pack.text("pack_mass", 3), pack.text("pack_torque", 3)) == (mass, torque)
        assert pack.verdict("half_plate_rate").passed


def test_half_a_disc_is_no_answer():
    odd = tasks.better_pack.check(friction_pairs=3, lining_outer_diameter=320, lining_inner_diameter=190)
    failed = [name for name in tasks.better_pack.checks if not odd.design.verdict(name).passed]
    assert odd.right is False and "whole_discs" in failed


def test_the_range_of_springs_that_the_simple_repair_quotes():
    passes = [sheet(gearbox_rating=2400, spring_thickness=t).passed for t in (3.6, 3.7, 4.1, 4.2)]
    assert passes == [False, True, True, False]


def test_the_figures_plot_the_worksheet():
    _, gain = figures.pack(THESIS).panels
    assert dict(gain.curve("with guide friction"))[8] == pytest.approx(3.95, abs=0.015)
    profile, surface = figures.plate_heat(THESIS, progress=100).panels
    depth, rise = profile.curve("intermediate plate").T
    assert np.trapezoid(rise, depth / 1e3) * 7250 * 540 == pytest.approx(
        317.27e3 / 0.11904 * (0.7817 + 0.7817**2), rel=1e-3
    )
    assert surface.curve("half-space")[:, 1].max() == pytest.approx(102.3, abs=0.1)
    smith = figures.shaft(THESIS).panels[1]
    assert smith.curve("fatigue limit")[0, 1] / smith.curve("cycle at the root")[1, 1] == pytest.approx(2.804, abs=1e-3)
    _, whole, ring = figures.spring(THESIS).panels
    assert [panel.curve("flat")[0, 1] for panel in (whole, ring)] == pytest.approx([12.399, 7.750], abs=1e-3)
    assert figures.launch(THESIS).panels[0].curve("locked")[0] == pytest.approx([3.3835, 1100], abs=1e-3)


def test_the_chain_marks_only_what_a_change_touches():
    def shifts(**changes):
        _, *labels = figures.chain.panels(sheet(**changes), {})[0].labels
        pairs = zip(labels[::2], labels[1::2], strict=True)
        return {caption.text: value.text for caption, value in pairs if "%" in value.text}

    assert shifts() == {}
    assert shifts(spring_thickness=4) == {"Spring force": "+137 %", "Required rivets": "+137 %  ✓"}
    heavier = shifts(gross_mass=44000)
    assert "Inertia" not in heavier and heavier["Slip time"].startswith("−")


def test_what_the_notebook_says_after_each_explorer():
    assert sheet(grade=15.5, gear_ratio=14).verdict("engine_power").passed is False
    assert 1.33 < sheet(friction_pairs=8).effective_pairs / THESIS.effective_pairs < 1.4
    rise = THESIS.thick_plate_temperature_rise
    assert sheet(engine_speed=2200).thick_plate_temperature_rise == pytest.approx(2**1.5 * rise)
    assert sheet(acceleration_torque_ratio=0.25).thick_plate_temperature_rise < 1.2 * rise
    plates = THESIS.sweep(plate_thickness=[10, 10.5])
    assert list(plates.half_plate_temperature_rise < plates.temperature_rise) == [False, True]
    shocked = sheet(application_factor=2.5)
    assert "spline_flank" in shocked.failures and "shaft_fatigue" not in shocked.failures
    for name, short, enough in (("ring_ratio", 2.0, 2.15), ("support_ratio", 1.24, 1.25)):
        holds = sheet(**SIMPLE_REPAIR).sweep(**{name: [short, enough]}).passes("ring_clamp_force")
        assert list(holds) == [False, True], name
    assert not sheet(**SIMPLE_REPAIR, ring_ratio=2.15).verdict("ring_returns").passed


def test_a_repair_needs_a_gearbox_that_exists():
    invented = tasks.repair.check(gearbox_rating=2200, spring_thickness=4)
    assert invented.right is False and "1800 N·m, 2000 N·m, 2400 N·m" in repr(invented)
    assert tasks.repair.check(gearbox_rating="2,4 kNm", spring_thickness=4).right


def test_a_stalling_engine_does_not_pass_for_its_small_reserve():
    steep = sheet(gross_mass=60000, grade=25)
    assert steep.verdict("torque_reserve").passed and "does not stall: ✗" in repr(figures.truck.explore(steep))


def test_the_steepest_grade_uses_the_whole_engine_torque():
    steep = sheet(grade=tasks.steepest_grade.answer())
    assert 1.5 * steep.working_torque / steep.driveline_efficiency == pytest.approx(2200, rel=1e-3)


def test_the_wider_lining_allows_the_quarry_its_launches():
    assert sheet(lining_inner_diameter=tasks.wider_lining.answer()).allowed_engagement_rate == pytest.approx(11)


def test_the_plate_balance_gives_the_worksheets_force_ratios_at_the_real_radii():
    balances = tasks.plate_balance.answer()
    symbols = {symbol.name: symbol for symbol in sp.Tuple(*balances).free_symbols}
    for radius, ratio in ((27.5, THESIS.driven_force_ratio), (144, THESIS.intermediate_force_ratio)):
        known = {"mu_p": 0.35, "mu_0": 0.35, "r_f": 110, "r_g": radius, "F_j": 1}
        solved = sp.solve([part.subs({symbols[name]: known[name] for name in known}) for part in balances])
        assert float(solved[symbols["F_{j+1}"]]) == pytest.approx(ratio)


def test_the_predictions_come_true():
    assert sheet(gear_ratio=14).required_power == THESIS.required_power
    assert sheet(gross_mass=44000).slip_time < THESIS.slip_time
    assert [name for name in sheet(application_factor=1.5).failures if name not in THESIS.failures] == ["spline_flank"]


def test_a_launch_on_the_thick_plate_limit_has_the_required_area():
    work, power = figures.operating_region(THESIS).panels[0].curve("this launch")[0]
    limit = figures.operating_region(THESIS).panels[0].curve("limit of a thick plate").prod(axis=1)
    assert work * power / limit == pytest.approx((THESIS.required_area / THESIS.effective_area) ** 2)


def test_the_assumed_engine_curves_reach_the_published_torque_and_power():
    _, torque, power = figures.driveline(THESIS).panels
    assert [panel.marks[0].points[:, 1].max() for panel in (torque, power)] == pytest.approx([2200, 335])


def test_the_ring_figure_plots_the_worksheets_peak_stress():
    simple = sheet(**SIMPLE_REPAIR)
    assert figures.ring_stresses(simple).panels[1].curve("III")[-1, 1] == pytest.approx(simple.ring_peak_stress)


def test_the_cover_counts_as_a_task():
    assert tasks.lighter_cover.check(wall_thickness=...).right is None
    assert ATTEMPTS.latest(tasks.lighter_cover) is None
    assert tasks.lighter_cover.check(flange_thickness=2).right is False
    assert tasks.lighter_cover.check(flange_thickness=8).right is False  # The question itself gives this number.
    assert tasks.lighter_cover.check(**housing.LIGHTEST).right
    assert ATTEMPTS.latest(tasks.lighter_cover).feedback.right


def test_no_task_of_the_lesson_accepts_the_simple_repair():
    assert "repair" in tasks.RETIRED
    assert tasks.full_repair.check(**SIMPLE_REPAIR, spline_friction=0.1).right is False


@pytest.mark.parametrize("student", [f"S{number}" for number in range(12)])
def test_the_homework_advice_leads_to_a_design_that_passes(student):
    hw = homework("rijeka", student=student)
    given = sheet(**hw.given)
    outer = given.allowed_outer_diameter + given.extra_room
    ring = outer / 1.4
    replies = []
    for support_ratio in ((outer - ring) / (outer * 5 / 6 - ring), 1.5):
        inputs = {
            "lining_outer_diameter": outer,
            "lining_inner_diameter": outer * 2 / 3,
            "plate_thickness": 10,
            "spring_outer_diameter": outer,
            "spring_cone_height": 0.06 * outer,
            "ring_ratio": 1.4,
            "support_ratio": support_ratio,
        }
        trial = given.changed(**inputs, spring_thickness=4).service_factor
        wanted = (given.least_service_factor + given.highest_service_factor) / 2
        replies.append(repr(hw.design(**inputs, spring_thickness=4 * (wanted / trial) ** (1 / 3))))
    assert any("✓ Right" in reply for reply in replies), replies
