"""The options that resolve an ambiguous file, and how a message names them."""

import math
from dataclasses import dataclass
from numbers import Real

from clutchlab.errors import InputError, quoted
from clutchlab.lab.reading.vocabulary import FORCE, TRAVEL, find_unit

_MARKS = {".": ".", "point": ".", "dot": ".", ",": ",", "comma": ","}
USUAL_UNITS = {FORCE: ("N", "kN", "daN", "kgf", "lbf"), TRAVEL: ("mm", "um", "m", "in")}


def option(name: str, example: str | int) -> str:
    """An option as both kinds of user would write it. A value that would be a guess is a placeholder, in capitals.

    >>> option("force_unit", "kN")
    "--force-unit kN (in Python, force_unit='kN')"
    """
    return f"--{name.replace('_', '-')} {example} (in Python, {name}={example!r})"


@dataclass
class Options:
    force: str | int | None = None
    travel: str | int | None = None
    force_unit: str | None = None
    travel_unit: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    table: int | None = None
    sheet: str | int | None = None
    zero: float | None = None
    # A kept upload was accepted once, so it must open again: where the reader now asks, it takes the first and says so.
    lenient: bool = False
    as_stored: bool = False  # It may also have been accepted only because its cells' formats were ignored.

    def __post_init__(self) -> None:
        for quantity, usual in USUAL_UNITS.items():
            if (text := self.unit(quantity)) is not None and find_unit(str(text)).quantity != quantity:
                raise InputError(f"{quoted(text)} is not a unit of {quantity}. Use one of {', '.join(usual)}.")
        if self.decimal is not None:
            if str(self.decimal) not in _MARKS:
                raise InputError(f"The decimal mark must be 'point' or 'comma', not {quoted(self.decimal)}.")
            self.decimal = _MARKS[self.decimal]
        if self.table is not None and (not isinstance(self.table, int) or self.table < 1):
            raise InputError(f"The table must be a whole number from 1, not {quoted(self.table)}.")
        if self.zero is not None and not (isinstance(self.zero, Real) and math.isfinite(self.zero)):
            raise InputError(f"The zero of travel must be a number of millimetres, not {quoted(self.zero)}.")

    def column(self, quantity: str) -> str | int | None:
        return self.force if quantity == FORCE else self.travel

    def unit(self, quantity: str) -> str | None:
        return self.force_unit if quantity == FORCE else self.travel_unit
