import numpy as np
import pytest

from clutchlab.exercises.rijeka import REPAIRED, housing, sheet

LOADED = sheet(spring_thickness=4)


def test_the_stored_lightest_housing_is_where_the_search_ends():
    job = housing.search_button(LOADED, "lightest")
    shares = []
    _, table, picture = job._work(lambda share, words: shares.append(share))
    rows = {row[0]: row[1:] for row in table.rows}
    found, stored = float(rows["Mass"][1].split()[0]), housing.solve(LOADED, **housing.LIGHTEST).housing.mass
    assert found == pytest.approx(stored, rel=0.025) and 1 - found / 14.81 == pytest.approx(0.085, abs=0.005)
    assert rows["Stresses within 125 MPa, deflection within 0.25 mm"] == ["✓ passes"] * 2
    assert shares == sorted(shares) and picture.png()


def test_the_task_takes_a_light_housing_and_says_what_is_wrong_with_others():
    assert housing.attempt(LOADED, wall_thickness=...).right is None
    assert housing.attempt(LOADED, **housing.LIGHTEST).right
    said = repr(housing.attempt(LOADED, ring_thickness="0,6 cm", flange_thickness=7))
    assert "housing_flange_thickness must be from 8 to 25 mm" in said
    said = repr(housing.attempt(LOADED, ring_thickness=5, window_width=120))
    assert all(words in said for words in ("Mises stress is over", "principal stress is over", "deflects", "twice"))
    assert "two thirds" in said and "weighs more" not in said
    assert "'wall_thickness'" in repr(housing.attempt(LOADED, wal_thickness=8))


def test_real_stresses_settle_and_false_ones_grow():
    rows = housing.convergence(LOADED, (2, 3)).rows
    spread, point, radius, sharp = (float(b[:-4]) / float(a[:-4]) for a, b in list(zip(*rows, strict=True))[3:])
    assert spread == pytest.approx(1, abs=0.02) and radius == pytest.approx(1.05, abs=0.01) and min(point, sharp) > 1.5


def test_what_the_lesson_says_about_the_three_housings():
    start, lightest, strongest = (housing.solve(LOADED, **sizes) for sizes in ({}, housing.LIGHTEST, housing.STRONGEST))
    assert strongest.peak_tension < 0.92 * start.peak_tension and max(start.peak_tension, lightest.peak_tension) < 125e6
    assert lightest.peak_stress < lightest.peak_tension
    assert strongest.housing.mass <= start.housing.mass
    flange_alone = housing.solve(LOADED, refinement=1, flange_thickness=8).housing.mass
    assert start.housing.mass - flange_alone > (start.housing.mass - lightest.housing.mass) / 2


def test_a_students_housing_is_the_one_that_is_exported():
    assert housing.shape_for(housing.attempt(LOADED).design).mass == pytest.approx(14.81, rel=0.005)
    mine = housing.shape_for(housing.attempt(LOADED, wall_thickness="0,75 cm", window_width=40).design)
    assert (mine.wall_thickness, mine.window_width, mine.ring_thickness) == pytest.approx((0.0075, 0.04, 0.016))


ODD = [[1, 2], {}, object(), float("nan"), 1e400, -3, 0, 1j, "thick", b"9", True, 10**400, np.arange(3), sheet, print]


@pytest.mark.parametrize("odd", ODD, ids=lambda odd: type(odd).__name__)
def test_the_task_replies_to_anything(odd):
    replies = [housing.attempt(LOADED, odd), housing.attempt(odd, wall_thickness=9)]
    replies += [housing.attempt(LOADED, **{name: odd}) for name in ("wall_thickness", "refinement", "load")]
    assert all(reply.right is False and reply._repr_html_() and reply.design.sheet is sheet for reply in replies)
    assert housing.attempt().right is None


def test_a_lighter_load_is_no_answer():
    assert "fixed" in repr(housing.attempt(sheet(), wall_thickness=7))


def test_a_wall_too_thin_or_too_heavy_is_refused():
    passed = [housing.attempt(LOADED, **housing.LIGHTEST | {"wall_thickness": t}).right for t in (0.01, 11, 900)]
    assert not any(passed)


@pytest.mark.parametrize("inputs", [{}, REPAIRED, {"ring_ratio": 1.6, "rivet_diameter": 8}])
def test_the_rivets_clear_the_closed_ring_and_its_pivot_lies_on_the_seat(inputs):
    design = sheet(**inputs)
    cover, ring = housing.shape_for(design), design.si("spring_outer_diameter") / design.ring_ratio
    circle = cover.rivet_circle_diameter
    assert circle + cover.rivet_hole_diameter < ring < circle + cover.seat_width
