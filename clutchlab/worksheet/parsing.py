"""Turn what a person typed, such as `2,5 mm` or `1200 Nm`, into a number in a declared unit."""

import math
import re
import unicodedata
from typing import Any

import numpy as np
import sympy as sp

from clutchlab.errors import InputError, quoted
from clutchlab.worksheet.conversion import UnknownUnitError, conversion
from clutchlab.worksheet.unit_names import AmbiguousError
from clutchlab.worksheet.units import unit_text
from clutchlab.worksheet.working_out import worked_out

MAX_LENGTH = 80

_NUMBER = re.compile(
    r"(?P<digits>[+-]?(?:\d{1,3}(?:[ ']\d{3})+|\d+)(?:[.,]\d*)?|[+-]?[.,]\d+)"
    r"(?:(?:[eE]| ?[xX×*·⋅∙•] ?10 ?\^ ?)(?P<bracket>\()?(?P<exponent>[+-]?\d{1,4})(?(bracket)\)))? ?(?P<unit>.*)",
    re.ASCII,
)
_DEGREES_AND_MINUTES = re.compile(r"""(-?)(\d+) ?° ?([0-5]?\d) ?'(?: ?([0-5]?\d) ?(?:"|''))?""", re.ASCII)
_LOOK_ALIKES = str.maketrans("−–‐‑º˚’′″⁄∕", "----°°''\"//")


class WrongDimensionError(InputError):
    """A well-formed quantity of the wrong kind, such as a force where a torque belongs."""


def _convert(number: float, typed: str, unit: str, name: str) -> float:
    if typed in ("", unit, unit_text(unit)):
        return number
    wanted = f"in {unit_text(unit)} or another unit of that kind" if unit else "as a plain number"
    try:
        found = conversion(typed, unit)
    except UnknownUnitError:
        raise InputError(f"{name}: {quoted(typed)} is not a known unit. Give the value {wanted}.") from None
    except AmbiguousError as choices:
        raise InputError(f"{name}: {quoted(typed)} has more than one meaning. Write {choices}.") from None
    if found is None:
        raise WrongDimensionError(f"{name}: {quoted(typed)} has the wrong dimension. Give the value {wanted}.")
    return number * found[0] + found[1]


def _read_text(text: str, unit: str, name: str) -> float:
    if len(text) > MAX_LENGTH:
        raise InputError(f"{name}: the value is longer than {MAX_LENGTH} characters.")
    # Normalising turns ℃ into °C, but also 10² into 102 and 1½ into 11⁄2, so powers and fractions are marked first.
    marked = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+|[¼-¾⅐-⅞]", r"^\g<0>", text.translate(_LOOK_ALIKES).replace("**", "^"))
    tidy = " ".join(unicodedata.normalize("NFKC", marked).translate(_LOOK_ALIKES).split())
    if angle := _DEGREES_AND_MINUTES.fullmatch(tidy):
        degrees = int(angle[2]) + int(angle[3]) / 60 + int(angle[4] or 0) / 3600
        return _convert(-degrees if angle[1] else degrees, "°", unit, name)
    match = _NUMBER.fullmatch(tidy)
    if not match or re.match(r"[.,]\d", match["unit"]):
        raise InputError(
            f"{name}: {quoted(text)} is not a number. Write it like 2.5 or 2,5 with no thousands separator; "
            "a unit may follow."
        )
    number = float(re.sub("[ ']", "", match["digits"]).replace(",", ".") + "e" + (match["exponent"] or "0"))
    return _convert(number, match["unit"], unit, name)


def _advice(value: Any) -> str:
    """What to type instead of the pair that Python makes of 2,5 or of 2.5, "mm"."""
    match value:
        case tuple((int(whole), int(decimals))) if abs(whole) < 1e15 and 0 <= decimals < 1e15:
            return f' For a decimal comma, use quotes: "{whole},{decimals}".'
        case tuple((int() | float(), str())):
            return ' Put a number and its unit in one pair of quotes, as in "2.5 mm".'
    return ""


def _read_object(value: Any, name: str) -> float:
    try:
        if isinstance(value, bool | np.bool_ | bytes | np.complexfloating) or getattr(value, "shape", ()) != ():
            raise TypeError
        number = worked_out(value, name) if isinstance(value, sp.Expr) else value
        return math.nan if number is sp.zoo or number is np.ma.masked else float(number)
    except InputError:
        raise
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"{name} must be one number, not {quoted(value)}.{_advice(value)}") from None


def to_number(value: Any, unit: str, name: str) -> float:
    """`value` as a finite number in `unit`. A bare number is in that unit already, and a comma is a decimal mark.

    >>> to_number("38 t", "kg", "mass"), to_number("2,5 mm", "mm", "gap"), to_number("1.2 kNm", "N*m", "torque")
    (38000.0, 2.5, 1200.0)
    """
    if isinstance(value, str):
        number = _read_text(value, unit, name)
    elif hasattr(value, "magnitude") and hasattr(value, "units"):
        typed = f"{value.units:D}".replace(" ** ", "^").removeprefix("dimensionless")
        number = _convert(_read_object(value.magnitude, name), typed, unit, name)
    else:
        number = _read_object(value, name)
    if not math.isfinite(number):
        raise InputError(f"{name} must be a finite number, not {quoted(value)}.")
    return number


def unwrapped(answer: Any) -> Any:
    """The one item of a list, set, dictionary or array, which is how `solve` and NumPy return a single result."""
    for _ in range(3):
        if isinstance(answer, np.ndarray | sp.MatrixBase) and math.prod(answer.shape) == 1:
            answer = np.ravel(answer)[0]
        elif isinstance(answer, list | tuple | set | dict | sp.FiniteSet | sp.Tuple) and len(answer) == 1:
            (answer,) = answer.values() if isinstance(answer, dict) else answer
    return answer


def answer_to_number(answer: Any, unit: str, name: str) -> float:
    """As `to_number`, but an answer may also begin with ± or ≈, or be the one solution of an equation."""
    answer = unwrapped(answer)
    if isinstance(answer, str):
        answer = re.sub(r"^\s*[=≈~]?\s*(?:±|\+/?[-−])?", "", answer)
    elif isinstance(answer, sp.Equality) and (answer.lhs.is_Symbol or answer.rhs.is_Symbol):
        answer = answer.rhs if answer.lhs.is_Symbol else answer.lhs
    return to_number(answer, unit, name)
