"""ISO metric threads with a single start: their diameters, and the torque that tightens a nut."""

import sympy as sp

from clutchlab.worksheet import Scalar, formula


def _less_heights(diameter: Scalar, pitch: Scalar, heights: Scalar) -> Scalar:
    # The profile is cut from an equilateral triangle, whose height is √3/2 pitches.
    return diameter - heights * sp.sqrt(3) / 2 * pitch


@formula
def pitch_diameter(diameter: Scalar, pitch: Scalar) -> Scalar:
    """d₂, where tooth and groove are equally wide. `diameter` is the nominal one.

    >>> round(pitch_diameter(8, 1.25), 3)
    7.188
    """
    return _less_heights(diameter, pitch, sp.Rational(3, 4))


@formula
def core_diameter(diameter: Scalar, pitch: Scalar) -> Scalar:
    """d₃, at the rounded root of the bolt's thread.

    >>> round(core_diameter(8, 1.25), 3)
    6.466
    """
    return _less_heights(diameter, pitch, sp.Rational(17, 12))


@formula
def nut_minor_diameter(diameter: Scalar, pitch: Scalar) -> Scalar:
    """D₁, the minor diameter of the nut. The flanks touch only outside it.

    >>> round(nut_minor_diameter(8, 1.25), 3)
    6.647
    """
    return _less_heights(diameter, pitch, sp.Rational(5, 4))


@formula
def lead_angle(pitch: Scalar, mean_diameter: Scalar) -> Scalar:
    """Angle of the thread's helix at its pitch diameter."""
    return sp.atan(pitch / (sp.pi * mean_diameter))


@formula
def normal_flank_angle(lead: Scalar) -> Scalar:
    """The flank angle of 30°, as it appears in a section normal to the helix."""
    return sp.atan(sp.tan(sp.pi / 6) * sp.cos(lead))


@formula
def friction_angle(friction: Scalar, flank: Scalar) -> Scalar:
    """Friction angle of a thread, increased by the wedge action of its inclined flanks."""
    return sp.atan(friction / sp.cos(flank))


@formula
def thread_torque(force: Scalar, mean_diameter: Scalar, lead: Scalar, friction: Scalar) -> Scalar:
    """Torque in the thread while tightening against an axial force. `friction` is the friction angle.

    With no friction, one turn does the work of lifting the force by one pitch:

    >>> round(6.2832 * thread_torque(1000, 0.007, lead_angle(0.00125, 0.007), 0), 3)
    1.25
    """
    return force * mean_diameter * sp.tan(lead + friction) / 2


@formula
def flank_pressure(force: Scalar, threads: Scalar, outer: Scalar, inner: Scalar) -> Scalar:
    """Mean pressure on `threads` turns that touch between two diameters. In reality, the first turn carries far more.

    >>> round(flank_pressure(9375, 6.4, 8, 6.647))
    94
    """
    return 4 * force / (sp.pi * threads * (outer**2 - inner**2))
