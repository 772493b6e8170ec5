"""Linear torsional vibration of a driveline. A stiffness is a torque per radian, and a frequency is in rad/s."""

import sympy as sp

from clutchlab.worksheet import Scalar, formula


@formula
def natural_frequency(first: Scalar, second: Scalar, stiffness: Scalar) -> Scalar:
    """Of two free moments of inertia that are joined by a spring.

    >>> round(natural_frequency(0.1, 0.1, 500))
    100
    """
    return sp.sqrt(stiffness * (first + second) / (first * second))


@formula
def transmissibility(frequency_ratio: Scalar, damping_ratio: Scalar) -> Scalar:
    """The second inertia's amplitude under a harmonic torque on the first, divided by that with a rigid joint."""
    damping = (2 * damping_ratio * frequency_ratio) ** 2
    return sp.sqrt((1 + damping) / ((1 - frequency_ratio**2) ** 2 + damping))


@formula
def judder_limit(damping: Scalar, force: Scalar, radius: Scalar, faces: Scalar) -> Scalar:
    """The steepest fall of the friction coefficient with sliding speed, in s/m, at which steady slip is stable."""
    return damping / (faces * force * radius**2)
