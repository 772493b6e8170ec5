"""Fluid couplings and torque converters, by their characteristics. A speed ratio is turbine speed / pump speed."""

import sympy as sp

from clutchlab.worksheet import Scalar, formula


@formula
def pump_torque(coefficient: Scalar, density: Scalar, speed: Scalar, diameter: Scalar) -> Scalar:
    """The similarity law. The coefficient is measured, and depends on the blades and on the speed ratio.

    >>> round(pump_torque(0.003, 870, 200, 0.25))
    102
    """
    return coefficient * density * speed**2 * diameter**5


@formula
def torque_ratio(speed_ratio: Scalar, stall_ratio: Scalar, coupling_point: Scalar) -> Scalar:
    """Turbine torque / pump torque, idealised as a straight line down to 1 at the speed ratio `coupling_point`."""
    return sp.Max(1, stall_ratio - (stall_ratio - 1) * speed_ratio / coupling_point)
