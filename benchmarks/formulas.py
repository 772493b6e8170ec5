"""A worksheet's formulas as lines of plain Python, for the baselines."""

from collections.abc import Iterable, Iterator

import sympy as sp

from clutchlab.worksheet import Worksheet
from clutchlab.worksheet.formula import CONSTANTS
from clutchlab.worksheet.units import size


def source_lines(sheet: Worksheet, names: Iterable[str]) -> Iterator[str]:
    design = sheet()
    swaps = {symbol: sp.Symbol(name) for symbol, name in sheet.model.names.items()}
    swaps |= {symbol: sp.Float(value * size(unit)) for symbol, (value, unit) in CONSTANTS.items()}
    for name in names:
        formula = sheet.model.results[name].shown(design.evaluation.si).sympy.xreplace(swaps)
        yield f"{name} = {sp.pycode(formula, fully_qualified_modules=False)}"
