"""The formulas of notebook 6, each against a worked example, an equilibrium or a numerical solution."""

import numpy as np
import pytest

from clutchlab.elements import centrifugal, cone, friction, hydrodynamic, vibration, wet_clutch

RPM = np.pi / 30
CASES = np.random.default_rng(6).uniform(0.5, 2, (5, 4))


def test_a_cone_of_90_degrees_is_a_plate_and_sticks_below_the_friction_angle():
    assert cone.torque(900, 0.3, 0.08, np.pi / 2) == pytest.approx(friction.uniform_wear_torque(900, 0.3, 0.1, 0.06, 1))
    assert cone.pull_out_force(900, 0.3, np.arctan(0.3)) == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize("angle", [0.1, 0.3, 0.7])
def test_the_cone_against_force_vectors(angle):
    normal, along = np.array([np.sin(angle), -np.cos(angle)]), np.array([np.cos(angle), np.sin(angle)])
    contact = 900 / normal[0]
    assert cone.torque(900, 0.3, 0.08, angle) == pytest.approx(0.3 * contact * 0.08)
    assert cone.pull_out_force(900, 0.3, angle) == pytest.approx(-(contact * (normal - 0.3 * along))[0])


def test_the_centrifugal_clutch_against_two_worked_examples():
    """From bissoy.com/mcq/380116 (3.439 kW at 400 rpm) and /380114 (shoes that engage at 62.83 rad/s)."""
    torque = 4 * 0.35 * 0.25 * centrifugal.shoe_force(6, 0.16, 1450, 400 * RPM)
    assert torque * 400 * RPM == pytest.approx(3439, rel=1e-3)
    assert centrifugal.engagement_speed(1.866, 0.075, 296.07 * 1.866) == pytest.approx(62.83, rel=1e-4)


def test_the_drag_power_is_the_heat_that_viscosity_dissipates():
    edges = np.linspace(0.06, 0.08, 1001)
    shear_rate = 100 * (edges[1:] + edges[:-1]) / 2 / 2e-4
    heat = 8 * (0.02 * shear_rate**2 * np.pi * np.diff(edges**2) * 2e-4).sum()
    assert 100 * wet_clutch.drag_torque(0.02, 100, 2e-4, 0.08, 0.06, 8) == pytest.approx(heat)


def test_a_litre_of_water_a_second_carries_a_kilocalorie_for_each_kelvin():
    assert wet_clutch.cooling_power(1e-3, 1000, 4186.8, 1) == pytest.approx(4186.8)


@pytest.mark.parametrize(("density", "speed", "diameter", "_"), CASES)
def test_the_pump_torque_scales_as_eulers_turbine_equation(density, speed, diameter, _):
    flow, swirl = density * (0.1 * speed * diameter) * (0.2 * diameter**2), speed * (0.25 - 0.1) * diameter**2
    assert hydrodynamic.pump_torque(0.003, density, speed, diameter) == pytest.approx(flow * swirl)


def test_a_converter_creates_no_energy_and_ends_as_a_coupling():
    assert hydrodynamic.torque_ratio(np.array([0, 0.425, 0.85, 1]), 2, 0.85) == pytest.approx([2, 1.5, 1, 1])
    ratios = np.linspace(0, 1, 101)
    assert (ratios * hydrodynamic.torque_ratio(ratios, 2.4, 0.85) <= 1).all()


@pytest.mark.parametrize(("first", "second", "stiffness", "frequency"), CASES)
def test_two_inertias_against_their_matrices(first, second, stiffness, frequency):
    mass, joint = np.diag([first, second]), np.array([[1, -1], [-1, 1]])
    natural = vibration.natural_frequency(first, second, stiffness)
    assert natural**2 == pytest.approx(np.linalg.eigvals(np.linalg.inv(mass) @ joint * stiffness).max())
    amplitude = np.linalg.solve((stiffness + 0.2j * frequency) * joint - frequency**2 * mass, [1, 0])[1]
    found = vibration.transmissibility(frequency / natural, 0.2 * natural / (2 * stiffness))
    assert found == pytest.approx(abs(amplitude) * frequency**2 * (first + second))


@pytest.mark.parametrize(("damping", "force", "radius", "_"), CASES)
def test_at_the_judder_limit_friction_supplies_the_energy_that_damping_takes(damping, force, radius, _):
    speed = np.sin(np.linspace(0, 2 * np.pi, 100, endpoint=False))
    coefficient = 0.4 - vibration.judder_limit(damping, force, radius, 2) * radius * (30 - speed)
    assert (2 * coefficient * force * radius * speed).sum() == pytest.approx((damping * speed**2).sum())
