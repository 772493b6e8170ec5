"""What stands in place of a reading: a logger's overflow marker, or a number that a spreadsheet took for a date."""

import re
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from clutchlab.aliases import Array
from clutchlab.errors import quoted
from clutchlab.lab.reading.vocabulary import fold

_MARKER = re.compile(
    r"(?:[-+<>* ]*(?:(?:over|under)[ _-]?(?:flow|load|range)?|out of range|ovr|ovf|ovl|ovld|ofl|o\.?l\.?|uberlast"
    r"|uberlauf|burnout|err(?:or)?[ :]?\d*|inf(?:inity)?|∞|nan|n[./]?[av]\.?|1\.#\w+)[-+* ]*"
    r"|#[^\s\d]{2,12}0?!?|#{2,}|\*{3,}|[-+]{3,}|[<>] ?[-+]?[\d.,]+)(?: [a-zμ]{1,3})?"
)
_MONTHS = fold(
    "jan feb mar apr may jun jul aug sep oct nov dec mrz mai okt dez maj avg sij velj ožu tra svi lip srp kol ruj lis "
    "stu pro led úno bře dub kvě čvn čvc zář říj sty lut kwi cze sie wrz paź gru ene abr ago dic gen mag giu lug set "
    "ott fév avr jui aoû янв јан фев мар апр май мај июн јун июл јул авг сен сеп окт ноя ное дек"
)
_MONTH = rf"(?:(?:{'|'.join(_MONTHS.split())})[^\W\d]{{0,6}}|[ivx]{{1,4}})"
# A date with a time of day is a time stamp: no typed number becomes one.
_DATE = re.compile(
    rf"(?:\d{{1,4}}[-./] ?\d\d?(?:[-./] ?\d{{1,4}}\.?|\.)|\d\d?[-./ ]+{_MONTH}\.?(?:[-./ ]+\d{{2,4}})?"
    rf"|{_MONTH}[-./ ]+\d{{1,4}}(?:, \d{{4}})?|(?:\d+年)?\d+月(?:\d+日)?)(?:[ t]00?:00(?::00)?)?"
    r"|\d+:\d\d(?::\d\d)?(?:[.,]\d+)?(?: ?[ap]m)?"
)
# No force in N or travel in mm is this large. Instruments write 9.9E37 or the like.
_IMPOSSIBLE = 1e30
# The digits of the largest whole numbers that 16, 24 and 32 bits hold, wherever the decimal mark is put.
_FULL_SCALES = [(2**bits - less) / 10 ** len(str(2**bits)) for bits in (15, 16, 23, 24, 31, 32) for less in (0, 1)]
# The limits of some loggers' four-digit formats, and a display with every segment lit.
_DISPLAY_LIMITS = [6999, 7999, 8888, 88888, 888888, 8888888]


@lru_cache(maxsize=4096)
def is_marker(cell: str) -> bool:
    """Whether a cell is a word or sign for a failed reading, such as +OVER, OL or #N/A."""
    return len(cell) < 30 and bool(_MARKER.fullmatch(fold(cell.strip())))


@lru_cache(maxsize=4096)
def is_date(cell: str) -> bool:
    """Whether a cell looks like what a spreadsheet makes of 2.1 or 1.5, such as 2-Jan, 1.5.2026 or 1:05."""
    return len(cell) < 30 and bool(_DATE.fullmatch(fold(cell.strip())))


def turned_into_a_date(cell: str) -> str:
    return (
        f"{quoted(cell)} is a date or a time. The spreadsheet has probably turned a number into it. Format the cells "
        "as numbers, and type the values again with the decimal mark that your spreadsheet uses."
    )


def overflows(values: Array, factor: float) -> NDArray[np.bool_]:
    """Which values are markers. `factor` has converted them from the file's unit.

    A marker has a telling value, such as 9999 or 1e6, and the readings on both sides do not lead up to it.

    >>> [int(overflows(np.array([0, 3e3, 6e3, top, 7e3]), 1).sum()) for top in (9999, -9999, 1e4, 1e6, 87654)]
    [0, 1, 0, 1, 0]
    """
    found = ~(np.abs(values) < _IMPOSSIBLE)
    size = np.abs(np.where(found, 0, values)) / factor
    with np.errstate(divide="ignore", invalid="ignore"):
        digits = size / 10 ** np.ceil(np.log10(size) - 1e-12)  # above 0.1, and up to 1
        nines = -np.log10(np.abs(1 - digits))
        is_nines = (np.abs(nines - nines.round()) < 1e-4) & (nines > 2.5) | (nines > 6) & (nines < 11)
    is_telling = (is_nines & (size > 9) & ((nines > 3.5) | (values < 0))) | np.isin(digits.round(11), _FULL_SCALES)
    is_telling |= np.isin(size.round(6), _DISPLAY_LIMITS)
    # People choose round values too, so these must stand out much further.
    is_round = (is_nines & (size > 99)) | ((nines >= 11) & (size > 9999.5))
    is_round |= size > max(1e8, 1000 * np.median(size) if len(size) else 0)
    suspects = np.flatnonzero(is_telling | is_round)
    sound = np.flatnonzero(~(found | is_telling | is_round))
    readings = values[sound]
    if len(sound) < 2 or not (span := np.ptp(readings)):
        return found
    place = np.searchsorted(sound, suspects)
    near = sound[np.clip(place[:, None] + np.arange(-3, 3), 0, len(sound) - 1)]
    around = values[near]
    step = np.maximum((np.abs(np.diff(around)) / np.maximum(np.diff(near), 1)).max(axis=1), span / 12)
    value = values[suspects]
    jump = np.maximum(value - around[:, 2:4].max(axis=1), around[:, 2:4].min(axis=1) - value)
    is_far = (jump > 10 * step) & (np.abs(value) > 5 * np.abs(readings).max())
    found[suspects] = np.where(is_telling[suspects], jump > 3 * step, is_far) & ((len(sound) > 2) | (jump > 200 * span))
    return found


def strays(values: Array) -> NDArray[np.intp]:
    """Where a few values are several times as large as all the others, with nothing in between."""
    sizes = np.sort(np.abs(values))
    upper = sizes[max(2, len(sizes) // 2) :]
    gaps = np.flatnonzero((np.diff(upper) > sizes[-1] / 2) & (upper[1:] > 2.5 * upper[:-1]))
    return np.flatnonzero(np.abs(values) > upper[gaps[0]]) if len(gaps) else gaps
