import pytest

from clutchlab.exercises.rijeka import housing, sheet

LOADED = sheet(spring_thickness=4)


def test_the_stored_lightest_housing_is_where_the_search_ends():
    job = housing.search_button(LOADED, "lightest")
    shares = []
    _, table, picture = job._work(lambda share, words: shares.append(share))
    rows = {row[0]: row[1:] for row in table.rows}
    found, stored = float(rows["Mass"][1].split()[0]), housing.solve(LOADED, **housing.LIGHTEST).housing.mass
    assert found == pytest.approx(stored, rel=0.01) and 1 - found / 11.28 == pytest.approx(0.128, abs=0.005)
    assert rows["Von Mises within 125 MPa, lift within 0.25 mm"] == ["✓ passes"] * 2
    assert shares == sorted(shares) and picture.png()


def test_the_task_takes_a_light_housing_and_says_what_is_wrong_with_others():
    assert housing.attempt(LOADED, wall_thickness=...).right is None
    assert housing.attempt(LOADED, **housing.LIGHTEST).right
    said = repr(housing.attempt(LOADED, ring_thickness="0,6 cm", flange_thickness=7))
    assert (
        "stress is over" in said and "lifts too far" in said and "flange is under" in said and "weighs more" not in said
    )
    assert "'wall_thickness'" in repr(housing.attempt(LOADED, wal_thickness=8))


def test_real_stresses_settle_and_false_ones_grow():
    rows = housing.convergence(LOADED, (2, 3)).rows
    spread, point, radius, sharp = (float(b[:-4]) / float(a[:-4]) for a, b in list(zip(*rows, strict=True))[3:])
    assert spread == pytest.approx(1, abs=0.02) and radius == pytest.approx(1.05, abs=0.01) and min(point, sharp) > 1.5


def test_what_the_lesson_says_about_the_three_housings():
    start, lightest, strongest = (housing.solve(LOADED, **sizes) for sizes in ({}, housing.LIGHTEST, housing.STRONGEST))
    assert strongest.peak_tension < 110e6 < start.peak_tension < 128e6 < lightest.peak_tension
    assert strongest.housing.mass <= start.housing.mass
    flange_alone = housing.solve(LOADED, refinement=1, flange_thickness=8).housing.mass
    assert start.housing.mass - flange_alone > (start.housing.mass - lightest.housing.mass) / 2


def test_a_students_housing_is_the_one_that_is_exported():
    assert housing.shape_for(housing.attempt(LOADED).design).mass == pytest.approx(11.29, rel=0.005)
    mine = housing.shape_for(housing.attempt(LOADED, wall_thickness="0,75 cm", window_width=40).design)
    assert (mine.wall_thickness, mine.window_width, mine.ring_thickness) == pytest.approx((0.0075, 0.04, 0.012))
