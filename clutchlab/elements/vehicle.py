"""The load of a road vehicle on its clutch. `slope` is an angle, and `ratio` is clutch speed / wheel speed."""

import sympy as sp

from clutchlab.worksheet import Scalar, constant, formula

GRAVITY = constant(9.81, "m/s^2", "g")


@formula
def rolling_resistance(mass: Scalar, coefficient: Scalar, slope: Scalar) -> Scalar:
    """The force that opposes motion because the tyres deform.

    >>> round(rolling_resistance(1335, 0.0125, 0), 1)
    163.7
    """
    return coefficient * mass * GRAVITY * sp.cos(slope)


@formula
def grade_resistance(mass: Scalar, slope: Scalar) -> Scalar:
    """The component of the weight that acts down the slope."""
    return mass * GRAVITY * sp.sin(slope)


@formula
def air_resistance(density: Scalar, drag: Scalar, area: Scalar, speed: Scalar) -> Scalar:
    """Drag in still air, from the drag coefficient and the frontal area."""
    return density * drag * area * speed**2 / 2


@formula
def road_speed(speed: Scalar, radius: Scalar, ratio: Scalar) -> Scalar:
    """The vehicle's speed when the driven side of the clutch turns at `speed`. `radius` is the tyre's."""
    return speed * radius / ratio


@formula
def load_torque(resistance: Scalar, radius: Scalar, ratio: Scalar, efficiency: Scalar) -> Scalar:
    """Torque at the clutch that balances a force at the tyres.

    >>> round(load_torque(2892, 0.279, 14.608, 0.9), 1)
    61.4
    """
    return resistance * radius / (efficiency * ratio)


@formula
def reduced_inertia(mass: Scalar, radius: Scalar, ratio: Scalar) -> Scalar:
    """The moment of inertia on the clutch shaft that has the same kinetic energy as the moving mass."""
    return mass * radius**2 / ratio**2


@formula
def binder_goljar_load(mass: Scalar, rolling: Scalar, slope: Scalar, radius: Scalar) -> Scalar:
    """Binder and Goljar's load torque at the wheels: without air resistance, and with the tangent for the sine."""
    return (rolling + sp.tan(slope)) * mass * GRAVITY * radius


@formula
def binder_goljar_drive(torque: Scalar, ratio: Scalar) -> Scalar:
    """Driving torque at the wheels, at Binder and Goljar's fixed efficiency."""
    return 0.95 * ratio * torque


@formula
def binder_goljar_work(
    mass: Scalar, torque: Scalar, speed: Scalar, radius: Scalar, ratio: Scalar, wheel_load: Scalar
) -> Scalar:
    """Friction work of one launch at a steady engine `torque` and `speed` (S. Oman's lab handout, equation 41).

    Their 5.6 is (100π/30)²/(2g), rounded, for a speed in hundreds of rpm.
    It holds only while the denominator is positive: otherwise the car cannot climb.

    >>> round(binder_goljar_work(1335, 67.05, 251.327, 0.279, 14.608, 822.33), -2)
    139500.0
    """
    hundreds = speed / constant(100, "rpm", r"(100\,\mathrm{rpm})")
    top = constant(5.6, "1/m", "K_{BG}") * mass * GRAVITY * torque * radius**2 * hundreds**2
    return top / (ratio * (binder_goljar_drive(torque, ratio) - wheel_load))
