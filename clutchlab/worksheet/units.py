"""The units that worksheets declare: their size in coherent SI, and how they are printed."""

import math
import re
from functools import cache

from clutchlab.errors import InputError, quoted

_SIZES = {
    **dict.fromkeys(["1", "m", "kg", "s", "K", "N", "Pa", "J", "W", "rad"], 1.0),
    # Formulas only ever add and subtract temperatures, so Celsius needs no offset.
    "degC": 1.0,
    **{"um": 1e-6, "mm": 1e-3, "cm": 1e-2, "km": 1e3, "g": 1e-3, "t": 1e3, "ms": 1e-3, "min": 60.0, "h": 3600.0},
    **{"kN": 1e3, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "bar": 1e5, "kJ": 1e3, "MJ": 1e6, "kWh": 3.6e6, "kW": 1e3},
    **{"deg": math.pi / 180, "rpm": math.pi / 30, "%": 0.01},
}
_ATOM = re.compile(r"([A-Za-z%]+|1)(?:\^(\d))?")
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


@cache
def size(unit: str) -> float:
    """One `unit` in coherent SI. A declared unit has at most one slash, as in `J/(kg*K)`."""
    atoms = _ATOM.findall(unit)
    if any(name not in _SIZES for name, _ in atoms) or (atoms and _ATOM.sub("", unit).strip("*/() ·.")):
        raise InputError(
            f'{quoted(unit)} is not a unit that a worksheet can declare: write it like "N*m", "mm^2" or "J/(kg*K)", '
            f"from {', '.join(list(_SIZES)[1:])}."
        )
    above, _, below = unit.partition("/")
    sizes = [math.prod(_SIZES[name] ** int(power or 1) for name, power in _ATOM.findall(s)) for s in (above, below)]
    return sizes[0] / sizes[1]


@cache
def unit_text(unit: str) -> str:
    text = re.sub(r"\^(\d)", lambda match: match[1].translate(_SUPERSCRIPTS), unit)
    return text.replace("*", "·").replace("degC", "°C").replace("deg", "°").replace("um", "µm")


@cache
def unit_latex(unit: str) -> str:
    """The unit with the space that parts it from its number."""
    if not unit:
        return ""
    if unit == "deg":
        return r"^{\circ}"
    # After a number, "1/m" would read as one more digit.
    text = {"1/h": "/h", "1/m": "m^{-1}", "1/s": "s^{-1}"}.get(unit) or re.sub(r"\^(\d)", r"^{\1}", unit)
    for plain, latex in (("*", r"\,"), ("degC", r"{}^{\circ}C"), ("um", r"\mu m"), ("%", r"\%")):
        text = text.replace(plain, latex)
    return rf"\,\mathrm{{{text}}}"


def digits(value: float, figures: int = 5) -> str:
    """A number to so many significant figures, in full up to ten million."""
    if 10**figures - 0.5 <= abs(value) < 1e7:
        return f"{value:.0f}"
    return f"{value + 0.0:.{figures}g}"


def with_unit(value: float, unit: str, figures: int = 5) -> str:
    """A number and its unit as plain text.

    >>> with_unit(154.0, "N*m"), with_unit(11, "deg"), with_unit(-2.12376, "mm", 3)
    ('154 N·m', '11°', '−2.12 mm')
    """
    if not math.isfinite(value):
        return "undefined"
    space = "" if unit in ("", "deg") else " "
    return digits(value, figures).replace("-", "−") + space + unit_text(unit)


def with_unit_latex(value: float, unit: str, figures: int = 5) -> str:
    mantissa, _, exponent = digits(value, figures).partition("e")
    return mantissa + (rf"\times 10^{{{int(exponent)}}}" if exponent else "") + unit_latex(unit)
