"""A straight lever under three parallel forces: one at each end, and one between them that opposes both."""

import sympy as sp

from clutchlab.worksheet import Scalar, formula


@formula
def balancing_force(force: Scalar, arm: Scalar, own_arm: Scalar) -> Scalar:
    """The force with the lever arm `own_arm` that balances `force` with the lever arm `arm`.

    >>> round(balancing_force(1400, 0.04, 0.06))
    933
    """
    return force * arm / own_arm


@formula
def shear_force(x: Scalar, end_force: Scalar, middle_force: Scalar, middle: Scalar) -> Scalar:
    """Shear force at a distance `x` from the end that carries `end_force`; `middle_force` acts at `middle`."""
    return sp.Piecewise((end_force, x < middle), (end_force - middle_force, True))


@formula
def bending_moment(x: Scalar, end_force: Scalar, middle_force: Scalar, middle: Scalar) -> Scalar:
    """Bending moment at `x`, with the same arguments. Its maximum is at `middle`.

    >>> round(bending_moment(0.06, 933.3, 2333.3, 0.06), 1)
    56.0
    """
    return sp.Piecewise((end_force * x, x < middle), (end_force * x - middle_force * (x - middle), True))
