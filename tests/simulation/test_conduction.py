"""The layered solution against Carslaw and Jaeger's closed forms, and against the conservation of energy."""

import math

import numpy as np
import pytest

from clutchlab import InputError
from clutchlab.simulation.conduction import MAX_LAUNCHES, Plate

IRON = (58, 7250, 540)
CAPACITY = 7250 * 540
DIFFUSIVITY = 58 / CAPACITY
FLUX, SLIP = 1.5e6, 3.0


def cosine_series(depth, thickness, time):
    """The exact rise of an insulated slab under the falling flux."""
    n = np.arange(1, 20001)[:, None]
    rate = DIFFUSIVITY * (n * np.pi / thickness) ** 2
    modes = (1 + 1 / (rate * SLIP)) * -np.expm1(-rate * time) / rate - time / (rate * SLIP)
    waves = 2 * (modes * np.cos(n * np.pi * depth / thickness)).sum(axis=0)
    return FLUX * (time - time**2 / (2 * SLIP) + waves) / (CAPACITY * thickness)


def test_a_half_space_follows_the_closed_form():
    heating = Plate(math.inf, *IRON).heat(FLUX, SLIP)
    time = heating.time
    exact = 2 * FLUX * np.sqrt(time / (math.pi * math.prod(IRON))) * (1 - 2 * time / (3 * SLIP))
    np.testing.assert_allclose(heating.surface, exact, atol=2e-3 * exact.max())
    assert time[heating.surface.argmax()] == pytest.approx(SLIP / 2)


@pytest.mark.parametrize("thickness", [0.001, 0.004, 0.008, 0.02])
def test_a_slab_follows_the_cosine_series(thickness):
    heating = Plate(thickness, *IRON).heat(FLUX, SLIP)
    for step in (10, 50, 100):
        exact = cosine_series(heating.depth, thickness, heating.time[step])
        np.testing.assert_allclose(heating.rise[step], exact, atol=1e-3 * heating.peak)


@pytest.mark.parametrize("thickness", [0.002, 0.008, 0.03, 0.2])
def test_two_rubbed_faces_add_up_like_two_slabs(thickness):
    heating = Plate(thickness, *IRON, back_share=0.6).heat(FLUX, SLIP)
    front, back = (cosine_series(np.array([depth]), thickness, heating.time[70])[0] for depth in (0, thickness))
    assert heating.rise[70, [0, -1]] == pytest.approx([front + 0.6 * back, back + 0.6 * front], rel=3e-3)


def test_equal_faces_are_two_half_plates_with_their_cooling():
    whole, half = Plate(0.008, *IRON, 22, back_share=1), Plate(0.004, *IRON, 22)
    assert whole.heat(FLUX, SLIP, 5, 600).surface == pytest.approx(half.heat(FLUX, SLIP, 5, 600).surface, abs=1e-3)


def test_an_insulated_plate_keeps_all_the_heat_of_every_launch():
    generator = np.random.default_rng(4)
    for _ in range(20):
        depth, slip, *material = (0.005, SLIP, *IRON) * 4 ** generator.uniform(-1, 1, 5)
        heating = Plate(depth, *material).heat(FLUX, slip, launches=7, period=600)
        stored = heating.mean[-1] * material[1] * material[2] * heating.depth[-1]
        assert stored == pytest.approx(7 * FLUX * slip / 2, rel=1e-6)
        assert heating.rise.min() > -1e-6 and (np.diff(heating.time) >= -1e-9).all()


def test_a_thin_cooled_plate_settles_where_the_geometric_series_says():
    depth, cooling, period, slip = 0.002, 20, 500, 0.5
    heating = Plate(depth, *IRON, cooling).heat(FLUX, slip, launches=30, period=period)
    step, kept = FLUX * slip / (2 * CAPACITY * depth), math.exp(-cooling * period / (CAPACITY * depth))
    assert heating.mean.max() == pytest.approx(step / (1 - kept), rel=2e-3)


@pytest.mark.parametrize(
    ("plate", "launch", "cause"),
    [
        ((0, *IRON), (FLUX, SLIP), "depth"),
        ((math.nan, *IRON), (FLUX, SLIP), "depth"),
        ((0.004, -58, 7250, 540), (FLUX, SLIP), "conductivity"),
        ((0.004, *IRON, -1), (FLUX, SLIP), "cooling"),
        ((0.004, *IRON), (math.nan, SLIP), "flux"),
        ((0.004, *IRON), (FLUX, 0), "slip_time"),
        ((0.004, *IRON), (FLUX, SLIP, 2, 1), "no time"),
        ((0.004, *IRON), (FLUX, SLIP, MAX_LAUNCHES + 1), "launches"),
        ((0.004, *IRON), (FLUX, SLIP, 2.5), "launches"),
    ],
)
def test_bad_input_is_named(plate, launch, cause):
    with pytest.raises(InputError, match=cause):
        Plate(*plate).heat(*launch)
