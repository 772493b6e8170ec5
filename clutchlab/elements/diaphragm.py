"""The levers and fingers of a diaphragm spring, whose closed ring is a disc spring. Positions are given as radii."""

import sympy as sp

from clutchlab.worksheet import Scalar, formula


@formula
def lever_ratio(outer: Scalar, inner: Scalar, load: Scalar, support: Scalar) -> Scalar:
    """Force at the radius `load` divided by the force at the ring's edges, with the spring supported at `support`.

    Both do the same work, so the travel is divided by this ratio. For a load inside its support, swap the two.

    >>> round(lever_ratio(0.087, 0.067, 0.084, 0.067), 3)
    1.176
    """
    return (outer - inner) / (load - support)


@formula
def finger_shape_factor(taper: Scalar) -> Scalar:
    """Deflection of a tapered cantilever relative to one of constant root width. `taper` is tip width / root width.

    >>> round(finger_shape_factor(0.5), 3)
    1.159
    """
    tapered = 3 * (1 - 4 * taper + 3 * taper**2 - 2 * taper**2 * sp.log(taper)) / (2 * (1 - taper) ** 3)
    # With parallel sides the formula is 0/0.
    return sp.Piecewise((tapered, sp.Abs(taper - 1) > 0.001), (1, True))


@formula
def finger_compliance(
    length: Scalar, root_width: Scalar, thickness: Scalar, modulus: Scalar, count: Scalar, shape: Scalar
) -> Scalar:
    """Tip deflection for a unit force shared by `count` fingers, each a cantilever fixed at the ring.

    >>> round(1e6 * finger_compliance(0.05, 0.02, 0.002, 200e9, 10, 1), 4)
    1.5625
    """
    return 4 * shape * length**3 / (count * modulus * root_width * thickness**3)
