import numpy as np
import pytest
from scipy.integrate import quad
from workbook import extreme_designs, random_designs

from clutchlab import InputError
from clutchlab.display.style import PALE_BLUE, PALE_ORANGE
from clutchlab.elements import disc_spring
from clutchlab.exercises.disc_spring import catalogue_design, figures, pick, sheet
from clutchlab.files import read_table

TABLE = read_table("catalogues/disc_springs.csv")


def test_the_whole_din_table_but_for_its_listed_misprints():
    compared, differing = 0, {}
    for row in TABLE:
        for share in (75, 50, 25):
            design = catalogue_design(row, share / 100)
            corner = row["stress_75_point"].lower() if share == 75 else "iii"
            columns = {f"force_{share}_N": "force", f"stress_{share}_MPa": f"stress_{corner}"}
            for column, name in (columns | {f"stress_om_{share}_MPa": "stress_om"}).items():
                if row.get(column):
                    compared += 1
                    if abs(row[column] / design[name] - 1) > 0.012:
                        differing[row["series"], row["outer_diameter_mm"], column] = round(design[name])
    listed = read_table("catalogues/disc_springs_misprints.csv")
    assert (len(TABLE), compared) == (87, 493)
    assert differing == {(row["series"], row["outer_diameter_mm"], row["column"]): row["computed"] for row in listed}


@pytest.mark.parametrize(("deflection", "force"), [(1.275, 16558), (2.55, 28552), (3.825, 37502), (5.1, 44930)])
def test_the_mubea_spring_of_the_prague_thesis(deflection, force):
    """The thesis prints 28 522 N for the second: two digits' slip from 28 552."""
    assert sheet(deflection=deflection).force == pytest.approx(force, abs=0.6)


def test_rate_and_work_are_the_slope_and_the_area_of_the_force():
    for design in random_designs(sheet, 15, spread=1.4):

        def force(deflection, design=design):
            return design.changed(deflection=deflection).force

        s = design.deflection
        assert design.rate == pytest.approx((force(s + 1e-5) - force(s - 1e-5)) / 2e-5, rel=1e-6)
        assert design.work == pytest.approx(quad(force, 0, s)[0] / 1000)


def test_contact_flats_keep_the_force_at_three_quarters_travel():
    for ratio in (0.9, 0.94, 0.99):
        thinned = sheet(reduced_thickness_ratio=ratio)
        assert thinned.flats_factor > 1 and thinned.force == pytest.approx(sheet().force, rel=1e-12)


def test_a_stack_multiplies_force_in_parallel_and_travel_in_series():
    one, stack = sheet(), sheet(parallel_count=2, series_count=3)
    assert (stack.stack_force, stack.stack_deflection) == pytest.approx((2 * one.force, 3 * 3.825))
    assert (stack.stack_rate, stack.stack_work) == pytest.approx((one.rate * 2 / 3, 6 * one.work))
    assert stack.stack_free_length == pytest.approx(3 * (11.1 + 6))


def test_the_figure_draws_every_disc_and_the_stacks_curve():
    sketch, force, *_ = figures.stack.panels(sheet(parallel_count=2, series_count=3), {})
    discs = np.array([mark.points for mark in sketch.marks if getattr(mark, "fill", None) in (PALE_BLUE, PALE_ORANGE)])
    assert len(discs) == 6 and np.ptp(discs[..., 1]) == pytest.approx(3 * (17.1 - 3.825), rel=1e-3)
    assert force.marks[0].points[-1] == pytest.approx([3 * 5.1, 2 * 44.930], rel=1e-4)


def test_the_limits_are_the_handouts():
    limits = disc_spring.allowed_stress_i(np.array([1.2, 1.5, 1.75, 2, 2.5, 4])) / 1e6
    assert limits == pytest.approx([2600, 2600, 3000, 3400, 3600, 3600])
    groups = {1.2: (740, 0.25, 1300), 1.25: (710, 0.33, 1250), 6: (710, 0.33, 1250), 7: (630, 0.5, 1200)}
    for thickness, (top, slope, peak) in groups.items():
        design = sheet(thickness=thickness, spring_fatigue_safety=1.5)
        assert design.allowed_stress_range_iii == pytest.approx((top - slope * design.preload_stress_iii) / 1.5)
        assert design.allowed_peak_stress == pytest.approx(peak / 1.5)


def test_every_catalogue_spring_is_statically_safe_but_not_fit_for_full_cycles():
    designs = [catalogue_design(row).changed(preload_share=0.2) for row in TABLE]
    assert all(d.verdict("static_om").passed and d.verdict("static_i").passed and not d.passed for d in designs)


def test_the_picker_takes_the_smallest_that_serves():
    assert (pick(5000).outer_diameter, pick("5 kN").thickness) == (35.5, 2)
    assert pick(30000, shaft_diameter=90, largest_diameter=180).thickness == 6
    for force, space, cause in (
        (1e6, {}, "strongest gives"),
        (1, {"largest_diameter": 5}, "fits"),
        (0, {}, "more than"),
    ):
        with pytest.raises(InputError, match=cause):
            pick(force, **space)


def test_every_catalogue_spring_fits_even_when_flat():
    assert not any(catalogue_design(row, 1).evaluation.misfits() for row in TABLE)


MISFITS = {
    "spring_modulus": {"elastic_modulus": 2000},
    "spring_poisson_ratio": {"poisson_ratio": 0},
    "spring_safety_factor": {"spring_fatigue_safety": 0.1},
    "steel_strength": {"spring_yield_strength": 1e4},
    "disc_size": {"outer_diameter": 5000},
    "ring_width": {"inner_diameter": 1},
    "sheet_thickness": {"thickness": 30},
    "flat_section": {"inner_diameter": 160},
    "shallow_cone": {"cone_height": 1400},
    "cone_shape": {"thickness": 1.5},
    "contact_flats": {"reduced_thickness_ratio": 0.3},
    "not_past_flat": {"deflection": 6},
    "few_nested": {"parallel_count": 40},
    "short_stack": {"series_count": 500},
}


@pytest.mark.parametrize("rule", sheet.model.fits)
def test_each_rule_of_fit_stops_an_absurd_disc_alone_and_in_a_sweep(rule):
    assert rule in sheet(**MISFITS[rule]).failures
    assert not sheet.sweep(**{name: [value] * 2 for name, value in MISFITS[rule].items()}).passes().any()


def test_the_most_extreme_discs_that_pass_could_be_made():
    free = [name for name in sheet.model.givens if name != "preload_share"]
    for pair in extreme_designs(sheet(deflection=2), free, ()).values():
        for d in pair:
            assert d.cone_height < 0.37 * (d.outer_diameter - d.inner_diameter) / 2 and 0.02 <= d.thickness <= 100
            assert d.stack_free_length > d.stack_deflection and d.force >= 0 and d.series_count < 600
