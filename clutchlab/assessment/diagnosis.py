"""Say what is known of a wrong number, without giving the right one away or guessing at a cause."""

import math
import re
from collections.abc import Iterable, Iterator

SIGN = "The magnitude is right but the sign is not."
POWER_OF_TEN = "The digits are right but the power of ten is not."
COMMA = "A comma is a decimal mark here. Write thousands with a space, or with nothing."
NEAR = "Close, but outside the tolerance."
UNKNOWN = "That is not the right value. Go through your steps again."


def within(value: float, right: float, tolerance: float) -> bool:
    return abs(value - right) <= tolerance * abs(right) + 1e-12


def _common_slips(right: float) -> Iterator[tuple[str, float]]:
    yield SIGN, -right
    for power in range(1, 13):
        yield POWER_OF_TEN, right * 10.0**power
        yield POWER_OF_TEN, right / 10.0**power


def thousands_comma(typed: object, right: float) -> list[tuple[str, float]]:
    """The mistake of writing 2405 as "2,405", where the answer has that look."""
    return [(COMMA, right / 1000)] if isinstance(typed, str) and re.search(r"[1-9]\d*,\d{3}(?!\d)", typed) else []


def diagnose(value: float, right: float, tolerance: float, mistakes: Iterable[tuple[str, float]] = ()) -> str:
    """The message of the mistake whose number lies nearest to `value`; each mistake is (message, number)."""
    fitting = [
        (abs(value - wrong), message)
        for message, wrong in (*mistakes, *_common_slips(right))
        if math.isfinite(wrong) and wrong != right and abs(value - wrong) <= tolerance * abs(wrong)
    ]
    if fitting:
        return min(fitting, key=lambda pair: pair[0])[1]
    return NEAR if within(value, right, 3 * tolerance) else UNKNOWN
