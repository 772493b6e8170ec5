"""A cone clutch. `angle` lies between the friction surface and the axis, so 90° gives a flat plate."""

import sympy as sp

from clutchlab.worksheet import Scalar, formula


@formula
def torque(force: Scalar, friction: Scalar, radius: Scalar, angle: Scalar) -> Scalar:
    """Slip torque for uniform wear, from the axial force and the mean radius.

    >>> round(torque(1000, 0.3, 0.1, 0.5236), 1)
    60.0
    """
    return friction * force * radius / sp.sin(angle)


@formula
def pull_out_force(force: Scalar, friction: Scalar, angle: Scalar) -> Scalar:
    """The pull that frees a cone at rest, which `force` pressed in while it slipped. Positive means self-locking."""
    return force * (friction / sp.tan(angle) - 1)
