"""Straight-sided splines, as in L. Birtić's thesis, equations 4.3 to 4.5 and 4.16. They use diameters, not radii."""

import sympy as sp

from clutchlab.worksheet import Scalar, formula


@formula
def flank_height(major: Scalar, minor: Scalar) -> Scalar:
    """Radial height of one flank, with no allowance for chamfers."""
    return (major - minor) / 2


@formula
def flank_force(torque: Scalar, major: Scalar, minor: Scalar) -> Scalar:
    """Force on all the flanks together, taken at their mean radius.

    >>> round(flank_force(2200, 0.058, 0.052))
    80000
    """
    return 4 * torque / (major + minor)


@formula
def flank_pressure(force: Scalar, height: Scalar, length: Scalar, count: Scalar, sharing: Scalar = 1) -> Scalar:
    """Pressure on the most loaded flank, which carries `sharing` times the mean force per flank.

    >>> round(flank_pressure(80000, 0.003, 0.022, 8, 1.35) / 1e6, 1)
    204.5
    """
    return sharing * force / (height * length * count)


@formula
def polar_modulus(major: Scalar, minor: Scalar, width: Scalar, count: Scalar) -> Scalar:
    """Polar section modulus: the polar second moment of the core and its splines, divided by the outer radius.

    It assumes a stress proportional to the radius, as in a round bar, so it must be used with a notch factor.

    >>> round(polar_modulus(0.058, 0.052, 0.010, 8) * 1e9)
    31011
    """
    return (sp.pi * minor**4 + width * count * (major - minor) * (major + minor) ** 2) / (16 * major)
