"""Disc springs after Almen and László, in the form of DIN 2092 (S. Oman's lab handout, equations 1 to 19).

The cross-section is assumed to rotate without bending. Corners I and II are at the bore and III and IV at the rim;
I and IV are on the convex face. Tension is positive.
"""

from dataclasses import dataclass
from typing import Self

import sympy as sp

from clutchlab.worksheet import Scalar, constant, formula


@formula
def k1(ratio: Scalar) -> Scalar:
    """Shape factor for the force. `ratio` is the outer diameter divided by the inner diameter.

    >>> round(k1(2), 3)
    0.694
    """
    return ((ratio - 1) / ratio) ** 2 / (sp.pi * ((ratio + 1) / (ratio - 1) - 2 / sp.log(ratio)))


@formula
def k2(ratio: Scalar) -> Scalar:
    """Shape factor for the stress from stretching."""
    return 6 * ((ratio - 1) / sp.log(ratio) - 1) / (sp.pi * sp.log(ratio))


@formula
def k3(ratio: Scalar) -> Scalar:
    """Shape factor for the stress from bending."""
    return 3 * (ratio - 1) / (sp.pi * sp.log(ratio))


@formula
def flats_c1(thickness: Scalar, height: Scalar, reduction: Scalar) -> Scalar:
    """First coefficient of K4. Contact flats shorten the lever arm, so the thickness is multiplied by `reduction`."""
    slenderness = height / thickness
    return reduction**2 / ((slenderness / 4 + 1 - reduction) * (5 * slenderness / 8 + 1 - reduction))


@formula
def flats_c2(thickness: Scalar, height: Scalar, reduction: Scalar, c1: Scalar) -> Scalar:
    """Second coefficient of K4. The handout rounds its 5/32 to 0.156."""
    return (5 * (height / thickness) ** 2 / 32 + 1) * c1 / reduction**3


@formula
def k4(c1: Scalar, c2: Scalar) -> Scalar:
    """Factor for contact flats, which gives the thinner spring the same force at 75 % of the cone height."""
    return sp.sqrt(sp.sqrt(c1**2 / 4 + c2) - c1 / 2)


@formula
def stiffness_factor(modulus: Scalar, poisson: Scalar, outer: Scalar, shape: Scalar) -> Scalar:
    """The factor C that force and stresses share, in N/m⁴. `outer` is the diameter and `shape` is K1."""
    return 4 * modulus / ((1 - poisson**2) * shape * outer**2)


@formula
def cone_height(outer: Scalar, inner: Scalar, angle: Scalar) -> Scalar:
    """Free height of a cone, from its diameters and its cone angle."""
    return (outer - inner) * sp.tan(angle) / 2


@formula
def peak_deflection(thickness: Scalar, height: Scalar) -> Scalar:
    """The deflection at which the force has its local maximum. It exists only if height > √2 × thickness."""
    return height - sp.sqrt((height**2 - 2 * thickness**2) / 3)


def valley_deflection(thickness: Scalar, height: Scalar) -> Scalar:
    """The deflection at which the force has its local minimum. Peak and valley are symmetric about flat."""
    return 2 * height - peak_deflection(thickness, height)


@formula
def deflection_a(thickness: Scalar, height: Scalar) -> Scalar:
    """First coefficient of the cubic in `deflection`."""
    return (height**2 - 2 * thickness**2) / 3


@formula
def deflection_b(force: Scalar, stiffness: Scalar, thickness: Scalar, height: Scalar) -> Scalar:
    """Second coefficient of the cubic in `deflection`. It is zero for the force of the flat spring."""
    return thickness**2 * height - force / (stiffness * thickness)


@formula
def deflection(height: Scalar, a: Scalar, b: Scalar) -> Scalar:
    """The smallest deflection that gives a force, for a disc without contact flats.

    With x for the remaining cone height, the force law is the cubic x³ − 3ax = 2b. Its largest root is used.
    """
    root = sp.cbrt(sp.Abs(b) + sp.sqrt(b**2 - a**3))
    return sp.Piecewise(
        (height - 2 * sp.sqrt(a) * sp.cos(sp.acos(b / a ** sp.Rational(3, 2)) / 3), b**2 < a**3),
        (height - root - a / root, b >= 0),
        (height + root + a / root, True),
    )


@formula
def _over_pi(value: Scalar) -> Scalar:
    return value / sp.pi


@dataclass(frozen=True)
class DiscSpring:
    """One disc. `from_sizes` calculates its factors; each method takes the deflection.

    With contact flats, `thickness` is the reduced one and `height` is the overall height minus that thickness.

    >>> round(DiscSpring.from_sizes(0.180, 0.092, 0.006, 0.0051).force(0.003825))
    37502
    """

    thickness: Scalar
    height: Scalar
    ratio: Scalar
    stiffness: Scalar
    k2: Scalar
    k3: Scalar
    k4: Scalar = 1

    @classmethod
    def from_sizes(
        cls,
        outer: Scalar,
        inner: Scalar,
        thickness: Scalar,
        height: Scalar,
        modulus: Scalar = 206e9,
        poisson: Scalar = 0.3,
    ) -> Self:
        """A disc without contact flats, from its two diameters, its thickness and its cone height."""
        ratio = outer / inner
        return cls(thickness, height, ratio, stiffness_factor(modulus, poisson, outer, k1(ratio)), k2(ratio), k3(ratio))

    def force(self, s: Scalar) -> Scalar:
        """Axial force between the inner and outer edges."""
        t, h, flats = self.thickness, self.height, self.k4**2
        return self.stiffness * flats * t * s * (flats * (h - s) * (h - s / 2) + t**2)

    def rate(self, s: Scalar) -> Scalar:
        """Spring rate: the derivative of the force with respect to the deflection."""
        t, h, flats = self.thickness, self.height, self.k4**2
        return self.stiffness * flats * t * (flats * (h**2 - 3 * h * s + 3 * s**2 / 2) + t**2)

    def work(self, s: Scalar) -> Scalar:
        """Strain energy, measured from the unloaded state."""
        t, h, flats = self.thickness, self.height, self.k4**2
        return self.stiffness * flats * t * s**2 * (flats * (h - s / 2) ** 2 + t**2) / 2

    def stress_om(self, s: Scalar) -> Scalar:
        """Hoop stress on the convex face above the centre of rotation, which is checked against permanent set."""
        return _over_pi(-3 * self.stiffness * self.k4 * self.thickness * s)

    def stress_i(self, s: Scalar) -> Scalar:
        return -self._hoop(s, self.k2, 1)

    def stress_ii(self, s: Scalar) -> Scalar:
        return -self._hoop(s, self.k2, -1)

    def stress_iii(self, s: Scalar) -> Scalar:
        return self._hoop(s, 2 * self.k3 - self.k2, 1) / self.ratio

    def stress_iv(self, s: Scalar) -> Scalar:
        return self._hoop(s, 2 * self.k3 - self.k2, -1) / self.ratio

    def _hoop(self, s: Scalar, stretching: Scalar, face: int) -> Scalar:
        bending = face * self.k3 * self.thickness
        return self.stiffness * self.k4 * s * (self.k4 * stretching * (self.height - s / 2) + bending)


@formula
def allowed_stress_i(ratio: Scalar) -> Scalar:
    """Static limit at corner I: interpolated between the handout's ratios 1.5, 2 and 2.5, and constant outside."""
    low, middle, high = (constant(value, "MPa") for value in (2600, 3400, 3600))
    return sp.Piecewise(
        (low, ratio <= 1.5),
        (low + (middle - low) * (2 * ratio - 3), ratio <= 2),
        (middle + (high - middle) * (2 * ratio - 4), ratio <= 2.5),
        (high, True),
    )


def _by_group(thickness: Scalar, thin: Scalar, middling: Scalar, thick: Scalar) -> Scalar:
    # The small tolerance keeps a sheet of exactly 1.25 or 6 mm in group 2, however it was rounded.
    in_mm = thickness / constant(1, "mm")
    return sp.Piecewise((thin, in_mm < 1.25 - 1e-9), (middling, in_mm <= 6 + 1e-9), (thick, True))


@formula
def allowed_stress_range(thickness: Scalar, lowest: Scalar, safety: Scalar) -> Scalar:
    """Fatigue limit on the stress range at II or III, by DIN 2093 group. A compressive `lowest` counts as zero."""
    groups = ((740, 0.25), (710, 0.33), (630, 0.5))
    return _by_group(thickness, *((constant(top, "MPa") - k * sp.Max(lowest, 0)) / safety for top, k in groups))


@formula
def allowed_peak_stress(thickness: Scalar, safety: Scalar) -> Scalar:
    """Fatigue limit on the maximum stress at II or III, by DIN 2093 group."""
    return _by_group(thickness, *(constant(top, "MPa") / safety for top in (1300, 1250, 1200)))
