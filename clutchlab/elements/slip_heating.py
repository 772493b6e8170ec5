"""Heating of a clutch that slips under a constant torque, so that its heat flux falls linearly to zero.

As in chapter 3 of L. Birtić's thesis, after B. Obsieger and P. Gljušić. The lining is taken as an insulator.
"""

import sympy as sp

from clutchlab.worksheet import Scalar, formula

# Up to this Fourier number the back of the plate adds under 2 % to the surface's peak, and the thesis neglects it.
THICK_PLATE = 0.65


@formula
def diffusivity(conductivity: Scalar, density: Scalar, specific_heat: Scalar) -> Scalar:
    """Thermal diffusivity in m²/s, which determines how fast a change of temperature spreads."""
    return conductivity / (density * specific_heat)


@formula
def slip_time(inertia: Scalar, speed: Scalar, accelerating_torque: Scalar) -> Scalar:
    """Time to bring `inertia` from rest up to the engine's steady angular `speed`."""
    return inertia * speed / accelerating_torque


@formula
def limit_thickness(diffusivity: Scalar, time: Scalar) -> Scalar:
    """The thickness at which the thin-plate and the thick-plate formulas give the same temperature.

    >>> round(limit_thickness(14.5e-6, 2) * 1e3, 1)
    5.1
    """
    return sp.sqrt(9 * sp.pi * diffusivity * time / 32)


@formula
def heat_factor(conductivity: Scalar, density: Scalar, specific_heat: Scalar, rise: Scalar) -> Scalar:
    """Friction work times mean friction power, each per unit area, that heats a thick plate's surface by `rise`.

    >>> round(heat_factor(58, 7250, 540, 100) / 1e12, 1)
    2.0
    """
    return 9 * sp.pi * conductivity * density * specific_heat * rise**2 / 32


@formula
def least_rise(
    inertia: Scalar,
    speed: Scalar,
    load_torque: Scalar,
    area: Scalar,
    conductivity: Scalar,
    density: Scalar,
    specific_heat: Scalar,
) -> Scalar:
    """Peak temperature rise of a half-space in the optimum launch, where accelerating and load torque are equal."""
    material = conductivity * density * specific_heat
    return sp.sqrt(32 * inertia * speed**3 * load_torque / (9 * sp.pi * material)) / area


@formula
def off_optimum(torque_ratio: Scalar) -> Scalar:
    """Temperature rise relative to the optimum launch, for this ratio of accelerating torque to load torque.

    >>> off_optimum(1), off_optimum(4), off_optimum(0.25)
    (1.0, 1.25, 1.25)
    """
    return (torque_ratio + 1) / (2 * sp.sqrt(torque_ratio))


@formula
def fourier_number(diffusivity: Scalar, time: Scalar, thickness: Scalar) -> Scalar:
    """Dimensionless time: large if the heat penetrates the whole plate, and small if it stays near the surface."""
    return diffusivity * time / thickness**2


@formula
def finite_plate_factor(fourier: Scalar) -> Scalar:
    """A plate's peak rise relative to a half-space's: a curve fit, valid for Fourier numbers above THICK_PLATE."""
    return 3 * sp.sqrt(2 * sp.pi) * (fourier**1.9 + 0.15) / (8 * fourier**1.4)


@formula
def finite_plate_rise(thick_rise: Scalar, fourier: Scalar) -> Scalar:
    """Peak surface temperature rise of a plate with an insulated back, within 2 % of the exact solution.

    >>> round(finite_plate_rise(100, 1.132)), finite_plate_rise(100, 0.1)
    (112, 100.0)
    """
    return sp.Piecewise((thick_rise * finite_plate_factor(fourier), fourier > THICK_PLATE), (thick_rise, True))


@formula
def two_face_rise(slab_rise: Scalar, thick_rise: Scalar, fourier: Scalar, front: Scalar, back: Scalar) -> Scalar:
    """Peak rise of the hotter face of a plate whose faces receive the fractions `front` and `back` of a heat flux.

    `slab_rise` and `fourier` are those of half the plate under the whole flux. The mean fraction heats each half like
    that slab. Half the difference flows through the plate, with a factor that joins the thick and thin plate limits.

    >>> round(two_face_rise(173.1, 102.3, 3.13, 0.782, 0.611), 1)
    122.7
    """
    through = sp.Min(1, 4 / (3 * fourier ** sp.Rational(3, 2)))
    return slab_rise * (front + back) / 2 + thick_rise * through * (front - back) / 2


@formula
def engagement_rate(cooling_rate: Scalar, rise: Scalar, allowed_rise: Scalar) -> Scalar:
    """Launches per unit time at which the peak rise tends to `allowed_rise`. `cooling_rate` is 1 / time constant.

    There is no such rate unless `rise` is less than `allowed_rise`.

    >>> round(engagement_rate(5, 100, 250), 2)
    9.79
    """
    return -cooling_rate / sp.log(1 - rise / allowed_rise)
