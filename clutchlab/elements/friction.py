"""Friction faces of a plate clutch (S. Oman's lab handout, equations 20 to 35).

`outer` and `inner` are the lining's radii. `faces` is the number of friction surfaces: two for each driven plate.
"""

import sympy as sp

from clutchlab.worksheet import Scalar, formula


@formula
def annulus_area(outer: Scalar, inner: Scalar) -> Scalar:
    """Area of one face."""
    return sp.pi * (outer**2 - inner**2)


@formula
def mean_radius(outer: Scalar, inner: Scalar) -> Scalar:
    """The friction radius for uniform wear."""
    return (outer + inner) / 2


@formula
def uniform_pressure_radius(outer: Scalar, inner: Scalar) -> Scalar:
    """The friction radius for uniform pressure, which is slightly larger than the mean radius."""
    return 2 * (outer**3 - inner**3) / (3 * (outer**2 - inner**2))


@formula
def uniform_pressure(force: Scalar, outer: Scalar, inner: Scalar) -> Scalar:
    """Contact pressure if it is uniform, as on a new lining. Every face carries the whole clamp force.

    >>> round(uniform_pressure(2500, 0.091, 0.063))
    184549
    """
    return force / annulus_area(outer, inner)


@formula
def uniform_pressure_torque(force: Scalar, friction: Scalar, outer: Scalar, inner: Scalar, faces: Scalar) -> Scalar:
    """Slip torque of a plate clutch with uniform pressure.

    >>> round(uniform_pressure_torque(2500, 0.4, 0.091, 0.063, 2), 1)
    155.7
    """
    return faces * friction * force * uniform_pressure_radius(outer, inner)


@formula
def uniform_wear_pressure(force: Scalar, outer: Scalar, inner: Scalar) -> Scalar:
    """Maximum pressure for uniform wear, at the lining's inner edge. Further out it falls as 1/r.

    >>> round(uniform_wear_pressure(2500, 0.091, 0.063))
    225560
    """
    return force / (2 * sp.pi * inner * (outer - inner))


@formula
def uniform_wear_force(pressure: Scalar, outer: Scalar, inner: Scalar) -> Scalar:
    """The clamp force that causes `pressure` at the lining's inner edge, for uniform wear."""
    return 2 * sp.pi * pressure * inner * (outer - inner)


@formula
def friction_torque(force: Scalar, friction: Scalar, radius: Scalar, faces: Scalar) -> Scalar:
    """Torque of a plate clutch whose friction radius is known."""
    return faces * friction * force * radius


@formula
def uniform_wear_torque(force: Scalar, friction: Scalar, outer: Scalar, inner: Scalar, faces: Scalar) -> Scalar:
    """Slip torque for uniform wear. It is always below the torque for uniform pressure, so it is conservative.

    >>> round(uniform_wear_torque(2500, 0.4, 0.091, 0.063, 2), 1)
    154.0
    """
    return faces * friction * force * (outer + inner) / 2


@formula
def clamp_force(torque: Scalar, friction: Scalar, radius: Scalar, faces: Scalar) -> Scalar:
    """The axial force that transmits `torque` at the friction radius `radius`.

    >>> round(clamp_force(154, 0.4, 0.077, 2))
    2500
    """
    return torque / (faces * friction * radius)


@formula
def best_inner_radius(outer: Scalar) -> Scalar:
    """The inner radius that gives the maximum torque at the allowable pressure, for uniform wear."""
    return outer / sp.sqrt(3)


@formula
def sliding_speed(speed: Scalar, radius: Scalar) -> Scalar:
    """Sliding speed at `radius`, for a slip of `speed` in rad/s."""
    return speed * radius
