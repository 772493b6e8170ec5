"""The standard symbols of a workshop drawing, in millimetres on the paper from the point that each one marks."""

from collections.abc import Sequence
from typing import NamedTuple

from clutchlab.aliases import Point

_LETTER = 2.4  # the room for one


class Symbol(NamedTuple):
    lines: Sequence[Sequence[Point]]
    texts: Sequence[tuple[Point, str]]
    filled: Sequence[Sequence[Point]] = ()


def _box(left: float, bottom: float, width: float) -> list[Point]:
    return [(left, bottom), (left + width, bottom), (left + width, bottom + 6), (left, bottom + 6), (left, bottom)]


_ARROW = [(0, 0), (-0.45, 2.5), (0.45, 2.5)]


def finish(text: str) -> Symbol:
    """A machined surface's texture (ISO 1302), standing on the surface."""
    return Symbol([[(2.5, 4.3), (-2.5, 4.3), (0, 0), (5.2, 9), (6.5 + _LETTER * len(text), 9)]], [((5.6, 5), text)])


def run_out(tolerance: str, letter: str, height: float) -> Symbol:
    """A frame for circular run-out (ISO 1101), `height` above the surface that it limits."""
    wide, y = 2 + _LETTER * len(tolerance), height
    frames = [_box(-3, y, 6), _box(3, y, wide), _box(3 + wide, y, 6)]
    head = [(1.8, y + 5), (-0.2, y + 3.6), (0.7, y + 2.8)]
    texts = [((4, y + 1.5), tolerance), ((4.6 + wide, y + 1.5), letter)]
    return Symbol([[(0, 0), (0, y)], [(-1.8, y + 1), (1.8, y + 5)], *frames], texts, [_ARROW, head])


def datum(letter: str) -> Symbol:
    """A datum (ISO 5459). In line with a diameter's dimension, it means that diameter's axis."""
    return Symbol([[(0, 0), (0, -9)], _box(-3, -15, 6)], [((-1.4, -13.5), letter)], [[(-1.5, 0), (1.5, 0), (0, -2.6)]])


def straight_spline(designation: str, height: float) -> Symbol:
    """The designation of a straight-sided spline (ISO 6413), on a leader."""
    y = height + 1
    tooth = [(1, y), (3, y), (3, y + 3), (6, y + 3), (6, y), (8, y)]
    return Symbol(
        [[(0, 0), (0, height), (10 + _LETTER * len(designation), height)], tooth], [((9, y), designation)], [_ARROW]
    )
