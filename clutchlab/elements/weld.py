"""A fillet weld round a shaft that carries a torque. The shear stress is assumed to be uniform over the throat."""

import sympy as sp

from clutchlab.worksheet import Scalar, formula


@formula
def throat(leg: Scalar) -> Scalar:
    """Throat thickness of a fillet weld with equal legs.

    >>> round(throat(6), 2)
    4.24
    """
    return leg / sp.sqrt(2)


@formula
def required_length(torque: Scalar, diameter: Scalar, throat: Scalar, shear: Scalar) -> Scalar:
    """The length of weld that a torque requires on this diameter."""
    return 2 * torque / (diameter * throat * shear)


@formula
def required_diameter(torque: Scalar, throat: Scalar, shear: Scalar) -> Scalar:
    """The diameter on which a weld around the full circumference is just long enough.

    >>> round(required_diameter(1200, throat(0.006), 113.6e6), 4)
    0.0398
    """
    return sp.sqrt(2 * torque / (sp.pi * throat * shear))
