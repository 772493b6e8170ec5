"""Choose the units in which a step shows its numbers, so that typing them into a calculator gives its result."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache

import sympy as sp

from clutchlab.worksheet.units import size, unit_latex, with_unit_latex

_SHARED = {"%": "", "kN": "N", "deg": "rad"}
_MILLIMETRES = _SHARED | dict.fromkeys(["um", "mm", "cm", "m"], "mm") | {"N": "N", "J": "N*mm"}
_MILLIMETRES |= dict.fromkeys(["Pa", "kPa", "MPa", "GPa", "bar"], "MPa")
_SI = _SHARED | dict.fromkeys(["um", "mm", "cm", "km"], "m") | dict.fromkeys(["kPa", "MPa", "GPa", "bar"], "Pa")
_SI |= dict.fromkeys(["kJ", "MJ", "kWh"], "J") | dict.fromkeys(["ms", "min", "h"], "s")
_SI |= {"g": "kg", "t": "kg", "kW": "W", "rpm": "rad/s"}
_NAME = re.compile("[A-Za-z%]+")
# Factors other than powers of ten are written out, because they are the ones that a student forgets.
_OPEN_CONVERSIONS = {
    "rpm": r"#\cdot \frac{2\cdot \pi }{60}",
    "deg": r"#\cdot \frac{\pi }{180}",
    "km/h": r"\frac{#}{3.6}",
    "1/h": r"\frac{#}{3600}",
    "h": r"#\cdot 3600",
    "min": r"#\cdot 60",
    "mm^3/kWh": r"\frac{#}{3.6\times 10^{15}}",
}
_TRIGONOMETRIC, _INVERSE = (sp.sin, sp.cos, sp.tan), (sp.asin, sp.acos, sp.atan)


@dataclass(frozen=True)
class StepUnits:
    """The unit that stands for each declared one, and whether the calculator must be set to radians."""

    shown: Mapping[str, str]
    in_radians: bool

    def latex(self, value: float, unit: str, figures: int = 5, openly: bool = True) -> str:
        shown = self.shown[unit]
        if shown != unit and openly and unit in _OPEN_CONVERSIONS:
            converted = _OPEN_CONVERSIONS[unit].replace("#", with_unit_latex(value, "", figures))
            return rf"\left({converted}{unit_latex(shown)}\right)"
        return with_unit_latex(value * (size(unit) / size(shown)), shown, figures)


def _scale(term: sp.Expr, sizes: Mapping[sp.Symbol, float], angle: float) -> float:
    """The size in SI of the unit in which a calculator gives `term`, or NaN if its numbers do not fit together."""
    if term.is_Atom:
        return sizes.get(term, 1.0)
    scales = [_scale(part, sizes, angle) for part in term.args if part is not sp.S.Zero]
    if term.is_Mul:
        return math.prod(scales)
    if term.is_Pow and term.exp.is_number:
        return float(scales[0] ** float(term.exp))
    if isinstance(term, sp.Add | sp.Max | sp.Min | sp.Abs):
        needed = given = scales[0]
    else:
        needed, given = (angle if isinstance(term, kind) else 1.0 for kind in (_TRIGONOMETRIC, _INVERSE))
    return given if all(math.isclose(scale, needed) for scale in scales) else math.nan


def _systems(units: set[str]) -> Iterator[dict[str, str]]:
    """Ever more conversion: none, then to N, mm and MPa, then to SI. Degrees and rpm stay as long as they can."""
    yield {unit: unit for unit in units}
    is_static = all(name in _MILLIMETRES for unit in units for name in _NAME.findall(unit))
    for names in (_MILLIMETRES, _SI) if is_static else (_SI,):
        for kept in (("deg", "rpm"), ("deg",), ()):
            yield {unit: unit if unit in kept else _renamed(unit, names) for unit in units}


def _renamed(unit: str, names: Mapping[str, str]) -> str:
    return _NAME.sub(lambda name: names.get(name[0], name[0]), unit)


@cache
def step_units(formula: sp.Expr, declared: tuple[tuple[sp.Symbol, str], ...], result_unit: str) -> StepUnits:
    """The units nearest to the declared ones in which the formula's bare numbers give its bare result."""
    has_angles = formula.has(*_TRIGONOMETRIC, *_INVERSE)
    for shown in _systems({result_unit, *(unit for _, unit in declared)}):
        sizes = {symbol: size(shown[unit]) for symbol, unit in declared}
        for angle in ("deg", "rad"):
            if formula == 0 or math.isclose(_scale(formula, sizes, size(angle)), size(shown[result_unit])):
                return StepUnits(shown, has_angles and angle == "rad")
    raise ValueError(f"No coherent units were found for {formula}.")
