import numpy as np
import pytest
from scipy import stats

from clutchlab import InputError
from clutchlab.lab import Measurement
from clutchlab.lab.fitting import Unknown, fit_curve
from clutchlab.lab.loop import directions, hysteresis, strokes

LINE = {"rate": Unknown(1, -1e3, 1e3), "offset": Unknown(0, -1e3, 1e3)}


def curve(travel, force):
    travel = np.array(travel, dtype=float)
    return Measurement("test", np.array(force, dtype=float), travel, travel)


def straight(travel, direction, rate, offset):
    return rate * travel + offset


def test_a_straight_line_gets_the_textbook_intervals():
    x = np.arange(12.0)
    y = 30 * x + 5 + np.random.default_rng(1).normal(0, 4, 12)
    fit, known = fit_curve(straight, curve(x, y), LINE), stats.linregress(x, y)
    assert fit.values == pytest.approx({"rate": known.slope, "offset": known.intercept}, rel=1e-5)
    factor = stats.t.ppf(0.975, 10)
    assert fit.margins == pytest.approx(
        {"rate": factor * known.stderr, "offset": factor * known.intercept_stderr}, 1e-4
    )
    assert not fit.doubts


def test_a_wrong_model_a_bound_and_thinning_are_each_reported():
    x = np.linspace(0, 10, 5000)
    doubts = " ".join(fit_curve(straight, curve(x, x**2), LINE | {"rate": Unknown(1, 0, 2)}).doubts)
    assert "pattern" in doubts and "rate is at the bound" in doubts and "2000 of the 5000" in doubts


def test_too_few_points_and_an_idle_parameter_are_refused():
    with pytest.raises(InputError, match="at least 5 points"):
        fit_curve(straight, curve([0, 1, 2], [0, 1, 2]), LINE)
    with pytest.raises(InputError, match="does not determine offset"):
        fit_curve(lambda x, d, rate, offset: rate * x, curve(range(9), range(9)), LINE)


def test_an_ellipse_loses_its_area():
    angle = np.linspace(0, 2 * np.pi, 721)
    loop = hysteresis(curve(5 - 5 * np.cos(angle), 1000 + 40 * np.sin(angle)))
    assert loop.loss == pytest.approx(np.pi * 5 * 40 / 1e3, rel=1e-4)


def test_noise_in_the_travel_is_no_reversal_but_a_second_cycle_is():
    travel = np.interp(np.arange(401), [0, 100, 200, 300, 400], [0, 10, 0, 10, 0])
    noisy = curve(travel + np.random.default_rng(2).normal(0, 0.06, 401), travel)
    assert len(strokes(noisy)) == 4
    assert list(directions(noisy)[[50, 150, 250, 350]]) == [1, -1, 1, -1]


def test_one_way_records_have_no_loop():
    assert hysteresis(curve([0, 1, 2], [0, 5, 9])) is None
    falling = curve([2, 1, 0], [9, 5, 0])
    assert hysteresis(falling) is None and list(directions(falling)) == [-1, -1, -1]
    with pytest.raises(InputError, match="never changes"):
        strokes(curve([1, 1], [0, 5]))
