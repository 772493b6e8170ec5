"""Heating of a clutch that slips under a constant torque, so that its heat flux falls evenly to zero.

As in chapter 3 of L. Birtić's thesis, after B. Obsieger and P. Gljušić. The lining is taken as an insulator.
"""

import sympy as sp

from clutchlab.worksheet import Scalar, formula

# Up to this Fourier number the back of the plate adds under 2 % to the surface's peak, and the thesis neglects it.
THICK_PLATE = 0.65


@formula
def diffusivity(conductivity: Scalar, density: Scalar, specific_heat: Scalar) -> Scalar:
    """How fast a change of temperature spreads, in m²/s."""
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
    """Peak surface rise of a very thick plate in the best launch, where the accelerating torque equals the load."""
    material = conductivity * density * specific_heat
    return sp.sqrt(32 * inertia * speed**3 * load_torque / (9 * sp.pi * material)) / area


@formula
def off_optimum(torque_ratio: Scalar) -> Scalar:
    """How much hotter than the best a launch is, for this accelerating torque over load torque.

    >>> off_optimum(1), off_optimum(4), off_optimum(0.25)
    (1.0, 1.25, 1.25)
    """
    return (torque_ratio + 1) / (2 * sp.sqrt(torque_ratio))


@formula
def fourier_number(diffusivity: Scalar, time: Scalar, thickness: Scalar) -> Scalar:
    """Large for a plate that heats right through, small for one that heats only at its surface."""
    return diffusivity * time / thickness**2


@formula
def finite_plate_factor(fourier: Scalar) -> Scalar:
    """A plate's peak over a half-space's: a curve fitted for Fourier numbers from THICK_PLATE up, and wrong below."""
    return 3 * sp.sqrt(2 * sp.pi) * (fourier**1.9 + 0.15) / (8 * fourier**1.4)


@formula
def finite_plate_rise(thick_rise: Scalar, fourier: Scalar) -> Scalar:
    """Peak surface rise of a plate with an insulated back, within 2 % of the exact solution.

    >>> round(finite_plate_rise(100, 1.132)), finite_plate_rise(100, 0.1)
    (112, 100.0)
    """
    return sp.Piecewise((thick_rise * finite_plate_factor(fourier), fourier > THICK_PLATE), (thick_rise, True))


@formula
def two_face_rise(slab_rise: Scalar, thick_rise: Scalar, fourier: Scalar, front: Scalar, back: Scalar) -> Scalar:
    """Peak rise of the hotter face of a plate whose faces get the shares `front` and `back` of a flux.

    `slab_rise` and `fourier` are those of half the plate under the whole flux. The mean share heats each half like that
    slab. Half the difference flows through the plate; its factor joins the limits for a thick and a thin plate.

    >>> round(two_face_rise(173.1, 102.3, 3.13, 0.782, 0.611), 1)
    122.7
    """
    through = sp.Min(1, 4 / (3 * fourier ** sp.Rational(3, 2)))
    return slab_rise * (front + back) / 2 + thick_rise * through * (front - back) / 2


@formula
def engagement_rate(cooling_rate: Scalar, rise: Scalar, allowed_rise: Scalar) -> Scalar:
    """Launches in unit time that settle at `allowed_rise`. `cooling_rate` is one over the cooling time constant.

    There is no such rate unless `rise` is less than `allowed_rise`.

    >>> round(engagement_rate(5, 100, 250), 2)
    9.79
    """
    return -cooling_rate / sp.log(1 - rise / allowed_rise)
