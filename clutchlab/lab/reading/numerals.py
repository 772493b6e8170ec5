"""Numbers as people write them: either decimal mark, grouped thousands, a unit behind."""

import re
import unicodedata
from collections.abc import Iterable

from clutchlab.errors import InputError, quoted
from clutchlab.lab.reading.options import option
from clutchlab.lab.reading.vocabulary import Unit, find_unit

_NUMBER = re.compile(
    r"([+-]?) ?"
    r"(\d{1,3}(?:[ ']\d{3})+(?:[.,]\d+)?|\d{1,3}(?:,\d{3})+\.\d*|\d{1,3}(?:\.\d{3})+,\d*"
    r"|\d{1,3}(?:,\d{3}){2,}|\d{1,3}(?:\.\d{3}){2,}|\d+(?:[.,]\d*)?|[.,]\d+)"
    r"([eE][+-]?\d+)?(?: *([^\d\s.,:+/-]\D{0,12}))?",
    re.ASCII,
)
_EITHER_WAY = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "‐": "-", "’": "'"})


def split_number(cell: str) -> tuple[str, Unit] | None:
    """A cell's numeral and the unit behind it, or None if it is not a number.

    >>> split_number("−1 234,5 N"), split_number("01.09.2014")
    (('-1234,5', Unit(text='N', quantity='force', factor=1.0)), None)
    """
    if len(cell) > 80:
        return None
    if not cell.isascii():
        cell = unicodedata.normalize("NFKC", cell).translate(_TYPOGRAPHY)
    # Spreadsheets guard text with '1.5 or ="1.5", and accounts write a minus as (1.5) or 1.5-.
    cell = cell.strip("'=\" ")
    if cell.endswith((")", "-")):
        cell = re.sub(r"^\(([\d.,]+)\)$|^([\d.,]+)-$", r"-\1\2", cell)
    if not (match := _NUMBER.fullmatch(cell)):
        return None
    sign, digits, exponent, suffix = match.groups("")
    unit = find_unit(suffix)
    if suffix and not unit.quantity:
        return None
    return sign + digits.replace(" ", "").replace("'", "") + exponent, unit


def _proven_mark(numeral: str) -> str | None:
    """The decimal mark that a numeral proves, if it proves one. 0,5 does and 1,234 does not."""
    last = max(numeral.rfind("."), numeral.rfind(","))
    if last < 0 or _EITHER_WAY.fullmatch(numeral):
        return None
    mark = numeral[last]
    return mark if numeral.count(mark) == 1 else ".,".replace(mark, "")


def proven_marks(cells: Iterable[str]) -> set[str]:
    """The decimal marks that any of these cells prove."""
    numbers = filter(None, map(split_number, cells))
    # An instrument writes its overflow marker, 9.9E37, with a point in every language.
    numerals = (numeral for numeral, _ in numbers if not re.search(r"[eE]\+?0?[1-9]\d", numeral))
    return set(filter(None, map(_proven_mark, numerals)))


def is_unclear(numeral: str) -> bool:
    return bool(_EITHER_WAY.fullmatch(numeral))


def to_float(numeral: str, mark: str | None, line: int) -> float:
    """The value of a numeral. `mark` is the decimal mark of its neighbours, for when it proves none itself."""
    if mark is None and is_unclear(numeral):
        raise InputError(
            f"Line {line}: {quoted(numeral)} could mean {numeral.replace(',', '.')} or {re.sub('[.,]', '', numeral)}, "
            f"and the other numbers do not show which. Name the decimal mark with {option('decimal', 'MARK')}, "
            "where MARK is comma or point."
        )
    if (_proven_mark(numeral) or mark) == ",":
        return float(numeral.replace(".", "").replace(",", "."))
    return float(numeral.replace(",", ""))
