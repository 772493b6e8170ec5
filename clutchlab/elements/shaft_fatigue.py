"""Fatigue of a notched steel shaft in torsion, as in section 4.4 of L. Birtić's thesis, after B. Križan and others."""

import sympy as sp

from clutchlab.worksheet import Scalar, constant, formula


def _lg(value: Scalar) -> Scalar:
    return sp.log(value) / sp.log(10)


@formula
def case_hardening_factor(diameter: Scalar) -> Scalar:
    """Technology factor of a case-hardening steel over 16 mm: a thick bar hardens less well than the specimen.

    >>> round(case_hardening_factor(0.058), 2)
    0.77
    """
    return 1 - 0.41 * _lg(diameter / constant(16, "mm"))


@formula
def size_factor(diameter: Scalar) -> Scalar:
    """Factor for the lower fatigue strength of a larger section, for diameters from 7.5 to 150 mm.

    >>> round(size_factor(0.0075), 2), round(size_factor(0.150), 2)
    (1.0, 0.8)
    """
    return 1 - 0.2 * sp.log(diameter / constant(7.5, "mm")) / sp.log(20)


@formula
def roughness_factor(roughness: Scalar, tensile_strength: Scalar) -> Scalar:
    """Factor for the lower fatigue strength in shear at a mean peak-to-valley `roughness` of 1 µm or more."""
    in_tension = 1 - 0.22 * _lg(roughness / constant(1, "um")) * (_lg(tensile_strength / constant(20, "MPa")) - 1)
    return sp.Add(sp.Mul(0.575, in_tension, evaluate=False), 0.425, evaluate=False)


@formula
def design_factor(notch: Scalar, size: Scalar, roughness: Scalar, hardening: Scalar) -> Scalar:
    """Endurance limit of a smooth specimen divided by that of the shaft. Each argument is a factor."""
    return (notch / size + 1 / roughness - 1) / hardening


@formula
def mean_stress_sensitivity(reversed_strength: Scalar, tensile_strength: Scalar) -> Scalar:
    """Loss of allowable amplitude per unit of mean stress. `reversed_strength` is that of the notched shaft."""
    return reversed_strength / (2 * tensile_strength - reversed_strength)


@formula
def amplitude_strength(reversed_strength: Scalar, sensitivity: Scalar, mean_over_amplitude: Scalar) -> Scalar:
    """The shaft's endurance limit as an amplitude, when the mean stress is proportional to the amplitude.

    >>> round(amplitude_strength(134.35, 0.095, 1), 1)
    122.7
    """
    return reversed_strength / (1 + sensitivity * mean_over_amplitude)
