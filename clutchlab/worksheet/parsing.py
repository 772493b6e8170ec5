"""Turn what a person typed, such as `2,5 mm` or `1200 Nm`, into a number in a declared unit."""

import math
import re
from functools import cache
from typing import Any

from clutchlab.errors import InputError, quoted
from clutchlab.worksheet.units import unit_text

MAX_LENGTH = 80

_NUMBER = re.compile(
    r"(?P<digits>[+-]?(?:\d{1,3}(?: \d{3})+|\d+)(?:[.,]\d*)?|[+-]?[.,]\d+)"
    r"(?:(?:[eE]| ?[x×*·] ?10\^)(?P<exponent>[+-]?\d{1,4}))? ?(?P<unit>.*)",
    re.ASCII,
)
# Pint evaluates what it is given, so only names with one-digit powers may reach it.
_FACTOR = r"\(?[A-Za-z_]+(?:\^-?\d)?\)?"
_PLAIN_UNIT = re.compile(rf"(?:1/)?{_FACTOR}(?:[*/]{_FACTOR})*")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_SPELLINGS = [
    (r"(?<=[A-Za-z])(-?\d)", r"^\1"),
    (r"[°º] ?([CF])\b", r"deg\1"),
    (r"[°º]", "deg"),
    (r"[µμ]", "u"),
    (r"%", "percent"),
    (r" ?([/^]) ?", r"\1"),
    (r" ?[·⋅.*] ?|(?<=[A-Za-z])-(?=[A-Za-z])| ", "*"),
    (r"^/", "1/"),
    (r"/(m|kg|m\^2)\*?K$", r"/(\1*K)"),
    # To Pint, Nm is a yarn count.
    (r"\b(k?N|daN|kg|kgf)(m|mm|cm)\b", r"\1*\2"),
    (r"\bJW\b", "J*W"),
    (r"\b(?:Mpa|mpa|MPA)\b", "MPa"),
    (r"\b(?:KN|kn)\b", "kN"),
    (r"\b(?:KW|kw)\b", "kW"),
    (r"\bKJ\b", "kJ"),
    (r"^(?:RPM|r/min|U/min|rev/min|ot/min)$", "rpm"),
    (r"^(?:kmh|kph)$", "km/h"),
    (r"^C$", "degC"),
]


class WrongDimensionError(InputError):
    """A well-formed quantity of the wrong kind, such as a force where a torque belongs."""


@cache
def _registry() -> Any:
    import pint  # Slow to load, and a bare number does not need it.

    return pint.UnitRegistry()


@cache
def _conversion(typed: str, unit: str) -> tuple[float, float] | None:
    """The scale and offset from `typed` to `unit`, or None where they measure different things."""
    registry = _registry()
    given, wanted = registry.parse_units(typed), registry.parse_units(unit)
    if unit == "degC" and given.dimensionality == wanted.dimensionality:
        zero, one = (registry.Quantity(x, given).to(wanted).magnitude for x in (0.0, 1.0))
        return round(one - zero, 12), round(zero, 10)
    # Root units keep the radian, which Pint's own comparison drops, and ignore the offset of °C.
    (scale, root), (wanted_scale, wanted_root) = (registry.get_root_units(u) for u in (given, wanted))
    if root == wanted_root:
        return scale / wanted_scale, 0.0
    if root != registry.dimensionless and root * registry.radian == wanted_root:
        means_turns = unit == "rpm" or "min" in typed or typed == "Hz"
        return scale / wanted_scale * (2 * math.pi if means_turns else 1), 0.0
    return None


def _convert(number: float, typed: str, unit: str, name: str) -> float:
    if typed in ("", unit, unit_text(unit)):
        return number
    spelled = typed
    for pattern, replacement in _SPELLINGS:
        spelled = re.sub(pattern, replacement, spelled)
    wanted = f"in {unit_text(unit)} or another unit of that kind" if unit else "as a plain number"
    unknown = InputError(f"{name}: {quoted(typed)} is not a known unit. Give the value {wanted}.")
    if not _PLAIN_UNIT.fullmatch(spelled):
        raise unknown
    try:
        conversion = _conversion(spelled, unit)
    except Exception as error:  # Pint's parser raises many types, assertions among them.
        raise unknown from error
    if conversion is None:
        capitals = " Capitals count in a unit: nm is not Nm." if typed == "nm" else ""
        raise WrongDimensionError(
            f"{name}: {quoted(typed)} has the wrong dimension. Give the value {wanted}.{capitals}"
        )
    return number * conversion[0] + conversion[1]


def _read_text(text: str, unit: str, name: str) -> float:
    if len(text) > MAX_LENGTH:
        raise InputError(f"{name}: the value is longer than {MAX_LENGTH} characters.")
    tidy = " ".join(text.replace("−", "-").replace("**", "^").split())
    tidy = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda match: "^" + match[0].translate(_SUPERSCRIPTS), tidy)
    match = _NUMBER.fullmatch(tidy)
    if not match or re.match(r"[.,]\d", match["unit"]):
        raise InputError(
            f"{name}: {quoted(text)} is not a number. Write it like 2.5 or 2,5 with no thousands mark; "
            "a unit may follow."
        )
    number = float(match["digits"].replace(" ", "").replace(",", ".") + "e" + (match["exponent"] or "0"))
    return _convert(number, match["unit"], unit, name)


def to_number(value: Any, unit: str, name: str) -> float:
    """`value` as a finite number in `unit`. A bare number is in that unit already, and a comma is a decimal mark.

    >>> to_number("38 t", "kg", "mass"), to_number("2,5 mm", "mm", "gap"), to_number("1.2 kNm", "N*m", "torque")
    (38000.0, 2.5, 1200.0)
    """
    if hasattr(value, "magnitude"):
        value = f"{value.magnitude} {value.units:D}"
    if isinstance(value, str):
        number = _read_text(value, unit, name)
    else:
        try:
            if isinstance(value, bool | bytes) or getattr(value, "shape", ()) != ():
                raise TypeError
            number = float(value)
        except (TypeError, ValueError, OverflowError):
            advice = ' For a decimal comma, use quotes: "2,5".' if isinstance(value, tuple) else ""
            raise InputError(f"{name} must be one number, not {quoted(value)}.{advice}") from None
    if not math.isfinite(number):
        raise InputError(f"{name} must be a finite number, not {quoted(value)}.")
    return number
