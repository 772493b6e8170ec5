"""Homework mistakes that several exercises share, and short ways to say what a mistake gives."""

import math
from collections.abc import Callable

from clutchlab.elements import friction
from clutchlab.worksheet import Design

Gives = dict[str, Callable[[Design], float]]

RPM_PER_RAD_S = 30 / math.pi
DIAMETER_FOR_RADIUS = "A diameter stands where a radius belongs, or the other way round."
RPM_FOR_RAD_S = "The speed is in rpm, but the formula needs rad/s."
PER_SECOND = "That is the rate for each second. An hour has 3600 of them."


def times(**factors: float) -> Gives:
    """Each named result comes out so many times the right one."""
    return {name: lambda d, name=name: factors[name] * d[name] for name in factors}  # type: ignore[misc]


def following(mistake: Callable[[Design], Design], *names: str) -> Gives:
    """These results, each taken from the design that a mistake leads to."""
    return {name: lambda d, name=name: mistake(d)[name] for name in names}  # type: ignore[misc]


def new_lining(d: Design) -> Design:
    """The friction radius of uniform pressure, where that of uniform wear belongs."""
    radius = friction.uniform_pressure_radius(d.lining_outer_diameter / 2, d.lining_inner_diameter / 2)
    return d.assuming(friction_radius=radius)
