"""Two pistons joined by a hydraulic line. The pressure is the same at both, and the fluid is incompressible."""

from clutchlab.elements.strength import circle_area
from clutchlab.worksheet import Scalar, formula


@formula
def pressure(force: Scalar, bore: Scalar) -> Scalar:
    """Pressure behind a piston that carries `force`.

    >>> round(pressure(933.3, 0.0206) / 1e6, 2)
    2.8
    """
    return force / circle_area(bore)


@formula
def piston_force(pressure: Scalar, bore: Scalar) -> Scalar:
    """Force of a piston under `pressure`."""
    return pressure * circle_area(bore)


@formula
def ratio(master_bore: Scalar, slave_bore: Scalar) -> Scalar:
    """Hydraulic ratio: slave force / master force, which equals master stroke / slave stroke."""
    return (slave_bore / master_bore) ** 2


@formula
def swell_stroke(swell: Scalar, pressure: Scalar, bore: Scalar) -> Scalar:
    """Stroke lost to the expansion of the line. `swell` is its volumetric compliance: volume per unit pressure."""
    return swell * pressure / circle_area(bore)
