"""Round bars, and the two yield criteria for one normal stress with one shear stress."""

import sympy as sp

from clutchlab.worksheet import Scalar, formula


@formula
def circle_area(diameter: Scalar) -> Scalar:
    """Area of a round section.

    >>> round(circle_area(2), 4)
    3.1416
    """
    return sp.pi * diameter**2 / 4


@formula
def bending_modulus(diameter: Scalar) -> Scalar:
    """Section modulus (bending moment / maximum normal stress) of a solid round bar.

    >>> round(bending_modulus(10), 2)
    98.17
    """
    return sp.pi * diameter**3 / 32


@formula
def torsion_modulus(diameter: Scalar) -> Scalar:
    """Polar section modulus (torque / maximum shear stress) of a solid round bar.

    >>> round(torsion_modulus(10), 2)
    196.35
    """
    return sp.pi * diameter**3 / 16


@formula
def diameter_for_force(force: Scalar, stress: Scalar) -> Scalar:
    """Diameter of the round bar in which an axial force causes this stress.

    >>> round(diameter_for_force(9375, 432e6), 5)
    0.00526
    """
    return sp.sqrt(4 * force / (sp.pi * stress))


@formula
def diameter_for_torque(torque: Scalar, shear: Scalar) -> Scalar:
    """Diameter of the solid round bar in which a torque causes this shear stress.

    >>> round(diameter_for_torque(1200, 278.4e6), 4)
    0.028
    """
    return (16 * torque / (sp.pi * shear)) ** sp.Rational(1, 3)


@formula
def von_mises(normal: Scalar, shear: Scalar) -> Scalar:
    """Equivalent stress by the distortion energy criterion.

    >>> von_mises(100, 100)
    200.0
    """
    return sp.sqrt(normal**2 + 3 * shear**2)


@formula
def tresca(normal: Scalar, shear: Scalar) -> Scalar:
    """Equivalent stress by the maximum shear stress criterion. It is 0 to 15.5 % above the von Mises stress.

    >>> tresca(300, 200)
    500.0
    """
    return sp.sqrt(normal**2 + 4 * shear**2)


@formula
def shear_strength(tensile: Scalar) -> Scalar:
    """The pure shear stress that is equivalent to this tensile stress by the von Mises criterion.

    >>> round(shear_strength(1080), 1)
    623.5
    """
    return tensile / sp.sqrt(3)
