"""Homework mistakes that several exercises share, and short ways to say what a mistake gives."""

import math
from collections.abc import Callable, Iterable, Mapping
from functools import partial

from clutchlab.assessment import Mistake
from clutchlab.elements import friction
from clutchlab.worksheet import Design

Gives = dict[str, Callable[[Design], float]]

RPM_PER_RAD_S = 30 / math.pi
DIAMETER_FOR_RADIUS = "A diameter has been used in place of a radius, or a radius in place of a diameter."
RPM_FOR_RAD_S = "The speed is in rpm, but the formula needs rad/s."
PER_SECOND = "That is the rate per second. Multiply it by 3600 to get the rate per hour."


def _each(names: Iterable[str], wrong: Callable[[str, Design], float]) -> Gives:
    return {name: partial(wrong, name) for name in names}


def times(**factors: float | str) -> Gives:
    """Each named result is the right one multiplied by a factor. A factor is a number, or the name of a quantity."""
    return _each(factors, lambda name, d: d[name] * (d[by] if isinstance(by := factors[name], str) else by))


def divided_by(**divisors: str) -> Gives:
    """Each named result is the right one divided by another quantity."""
    return _each(divisors, lambda name, d: d[name] / d[divisors[name]])


def instead(**others: str) -> Gives:
    """Another quantity is given in place of each named result."""
    return _each(others, lambda name, d: d[others[name]])


def following(mistake: Callable[[Design], Design], *names: str) -> Gives:
    """These results, each taken from the design that a mistake leads to."""
    return _each(names, lambda name, d: mistake(d)[name])


def new_lining(d: Design) -> Design:
    """The friction radius of uniform pressure is used in place of that of uniform wear."""
    radius = friction.uniform_pressure_radius(d.lining_outer_diameter / 2, d.lining_inner_diameter / 2)
    return d.assuming(friction_radius=radius)


def listed(mistakes: Mapping[str, Gives]) -> list[Mistake]:
    """A brief's mistakes, from a table in the form that tasks use: the advice, then what the mistake gives."""
    return [Mistake(advice, gives) for advice, gives in mistakes.items()]
