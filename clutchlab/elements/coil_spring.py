"""Helical compression springs of round wire with a small pitch angle. `mean` is the coil's mean diameter.

The spring index is the mean diameter divided by the wire diameter. Each stress correction factor allows for direct
shear and for the curvature of the wire, and needs an index above 1.
"""

import sympy as sp

from clutchlab.elements import strength
from clutchlab.worksheet import Scalar, formula


@formula
def rate(shear_modulus: Scalar, wire: Scalar, mean: Scalar, coils: Scalar) -> Scalar:
    """Spring rate (force per unit deflection), from the torsion of the wire in the active `coils`.

    >>> round(rate(78.5e9, 0.008, 0.018, 4), -3)
    1723000.0
    """
    return shear_modulus * wire**4 / (8 * mean**3 * coils)


@formula
def shear(force: Scalar, wire: Scalar, mean: Scalar, correction: Scalar) -> Scalar:
    """Maximum shear stress, on the inside of the coil.

    >>> round(shear(9375, 8, 18, 1))
    839
    """
    return correction * (force * mean / 2) / strength.torsion_modulus(wire)


@formula
def czech_correction(index: Scalar) -> Scalar:
    """The correction factor that V. Chlupatý's thesis uses.

    >>> round(czech_correction(2.25), 2)
    1.96
    """
    return (index + sp.Float(0.2)) / (index - 1)


@formula
def wahl_correction(index: Scalar) -> Scalar:
    """Wahl's correction factor.

    >>> round(wahl_correction(6), 4)
    1.2525
    """
    return (4 * index - 1) / (4 * index - 4) + sp.Float(0.615) / index


@formula
def bergstrasser_correction(index: Scalar) -> Scalar:
    """Bergsträsser's correction factor.

    >>> round(bergstrasser_correction(6), 4)
    1.2381
    """
    return (4 * index + 2) / (4 * index - 3)
