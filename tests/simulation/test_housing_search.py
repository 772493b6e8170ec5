"""The searches, confirmed on the middling mesh to keep the tests quick."""

from dataclasses import replace

import pytest

from clutchlab.errors import InputError
from clutchlab.simulation.housing_search import Limits, least_mass, most_load
from clutchlab.simulation.housing_shape import Housing
from clutchlab.simulation.housing_stress import solve_housing

FORCE = 29_348


def assert_castable(housing):
    assert housing.wall_thickness > 0.00499
    assert housing.flange_thickness > 0.00799
    for neighbour in (housing.ring_thickness, housing.flange_thickness):
        assert 0.499 < neighbour / housing.wall_thickness < 2.001


def test_least_mass_is_lighter_and_sits_just_inside_its_limits():
    shares = []
    found = least_mass(Housing(), FORCE, progress=lambda share, message: shares.append(share), refinement=2)
    best = found.best.housing
    check = solve_housing(best, FORCE, 2)
    assert 123e6 < max(check.peak_stress, check.peak_tension) <= 125e6
    assert check.deflection <= 0.00025
    assert 0.91 < best.mass / Housing().mass < 0.95
    assert_castable(best)
    assert shares == sorted(shares)
    assert (shares[0], shares[-1]) == (0, 1)
    for size in ("wall_thickness", "ring_thickness"):
        thinner = replace(best, **{size: 0.97 * getattr(best, size)})
        assert Limits().utilisation(solve_housing(thinner, FORCE, 2)) > 1


def test_most_load_carries_what_it_claims_at_the_same_mass():
    found = most_load(Housing(), FORCE, refinement=2)
    assert 0.995 < found.best.housing.mass / Housing().mass <= 1
    assert Limits().capacity(found.best) > 1.1 * Limits().capacity(found.start)
    assert_castable(found.best.housing)
    check = solve_housing(found.best.housing, Limits().capacity(found.best), 2)
    assert max(check.peak_stress / 125e6, check.peak_tension / 125e6, check.deflection / 0.00025) == pytest.approx(1)


def test_hopeless_load_is_reported():
    with pytest.raises(InputError, match="No cover was found"):
        least_mass(Housing(), 100 * FORCE, refinement=2)
