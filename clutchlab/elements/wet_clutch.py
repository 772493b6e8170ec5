"""The oil between the plates of a wet clutch."""

import sympy as sp

from clutchlab.worksheet import Scalar, formula


@formula
def drag_torque(viscosity: Scalar, speed: Scalar, gap: Scalar, outer: Scalar, inner: Scalar, faces: Scalar) -> Scalar:
    """Torque of the released clutch at the slip `speed`. `outer` and `inner` are radii, and `gap` is that of one face.

    The gaps are equal, and full of oil in laminar flow. At high speed air enters them, and the true drag is lower.

    >>> round(drag_torque(0.01, 100, 0.0002, 0.1, 0.07, 10), 2)
    5.97
    """
    return faces * sp.pi * viscosity * speed * (outer**4 - inner**4) / (2 * gap)


@formula
def cooling_power(flow: Scalar, density: Scalar, specific_heat: Scalar, rise: Scalar) -> Scalar:
    """The heat that a volume flow of oil removes in unit time, when its temperature increases by `rise`."""
    return flow * density * specific_heat * rise
