"""Fatigue of a steel part under a pulsating stress, by a straight limit line in the Haigh diagram.

The estimates of the endurance limits are those of F. Blahník's thesis (sections 15.3 and 16.3), after Heywood.
"""

import sympy as sp

from clutchlab.worksheet import Scalar, formula


@formula
def bending_endurance(tensile_strength: Scalar) -> Scalar:
    """Endurance limit of a polished specimen in fully reversed bending.

    >>> round(bending_endurance(600))
    282
    """
    return 0.47 * tensile_strength


@formula
def shear_endurance(tensile_strength: Scalar) -> Scalar:
    """Endurance limit in shear: 1.6/2 times the bending limit. The von Mises criterion would give only 0.58 times."""
    return 1.6 * bending_endurance(tensile_strength) / 2


@formula
def part_endurance(endurance: Scalar, surface: Scalar, size: Scalar, notch: Scalar) -> Scalar:
    """Endurance limit of the real part, from that of the specimen."""
    return endurance * surface * size / notch


@formula
def pulsating_safety(peak: Scalar, endurance: Scalar, mean_limit: Scalar) -> Scalar:
    """Safety factor for a stress that pulsates from zero to `peak`, so that amplitude and mean are both `peak`/2.

    The limit line runs from the amplitude `endurance` at zero mean stress to zero amplitude at `mean_limit`.

    >>> round(pulsating_safety(100, 150, 300), 2)
    2.0
    """
    return 2 / (peak * (1 / endurance + 1 / mean_limit))


@formula
def combined_safety(bending: Scalar, shear: Scalar) -> Scalar:
    """Safety factor for bending and shear in phase, from the factor for each alone. It is lower than either.

    >>> combined_safety(3, 4)
    2.4
    """
    return bending * shear / sp.sqrt(bending**2 + shear**2)
