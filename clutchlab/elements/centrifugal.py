"""A centrifugal clutch whose shoes slide radially, so that friction does not press them on.

`radius` is that of a shoe's centre of mass, and `spring_force` the pull on one shoe, both when it touches the drum.
"""

import sympy as sp

from clutchlab.worksheet import Scalar, formula


@formula
def engagement_speed(mass: Scalar, radius: Scalar, spring_force: Scalar) -> Scalar:
    """The angular speed at which the shoes begin to press on the drum."""
    return sp.sqrt(spring_force / (mass * radius))


@formula
def shoe_force(mass: Scalar, radius: Scalar, spring_force: Scalar, speed: Scalar) -> Scalar:
    """The normal force between one shoe and the drum.

    >>> round(shoe_force(0.2, 0.05, 400, 300)), shoe_force(0.2, 0.05, 400, 100)
    (500, 0.0)
    """
    return sp.Max(0, mass * radius * speed**2 - spring_force)
