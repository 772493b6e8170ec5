"""Write a formula once in SymPy, and call it with symbols, floats or arrays."""

import inspect
from collections.abc import Callable, Sequence
from functools import cache, partial, reduce, wraps
from types import SimpleNamespace
from typing import Any, ParamSpec, TypeAlias

import numpy as np
import sympy as sp
from sympy.printing.numpy import NumPyPrinter

from clutchlab.worksheet.units import size, with_unit_latex

Scalar: TypeAlias = Any
"""A SymPy expression, a float or a NumPy array, in coherent SI units."""

P = ParamSpec("P")

CONSTANTS: dict[sp.Symbol, tuple[float, str]] = {}
# SymPy writes `logical_and.reduce((a, b))`, which NumPy refuses when one is an array and the other a single value.
_LOGIC = {f.__name__: SimpleNamespace(reduce=partial(reduce, f)) for f in (np.logical_and, np.logical_or)}
# Sorting the terms, as for a reader, would take as long as all the rest.
_SETTINGS = {"fully_qualified_modules": False, "inline": True, "allow_unknown_functions": True, "order": "none"}


def constant(value: float, unit: str, symbol: str | None = None) -> sp.Symbol:
    """A fixed number with a unit, such as the 7.5 mm of an empirical formula. It prints as itself, or as `symbol`."""
    made = sp.Symbol(symbol or with_unit_latex(value, unit))
    if CONSTANTS.setdefault(made, (value, unit)) != (value, unit):
        raise ValueError(f"The constant {made} already has another value.")
    return made


class _Printer(NumPyPrinter):
    """Renames the symbols as it prints. Substituting them first would make SymPy build the whole formula again."""

    def __init__(self, swaps: dict[sp.Symbol, sp.Symbol]) -> None:
        super().__init__(_SETTINGS)
        self._swaps = swaps

    def _print_Symbol(self, symbol: sp.Symbol) -> str:
        if symbol in CONSTANTS and symbol not in self._swaps:
            value, unit = CONSTANTS[symbol]
            return f"({float(value * size(unit))!r})"
        return self._swaps.get(symbol, symbol).name

    _print_Dummy = _print_Symbol


def compile_numeric(expression: sp.Basic, arguments: Sequence[sp.Symbol]) -> Callable[..., Any]:
    """A NumPy function of `arguments`, with the constants filled in."""
    names = [sp.Symbol(f"x{index}") for index in range(len(arguments))]
    printer = _Printer(dict(zip(arguments, names, strict=True)))
    # Naming the module itself, not "numpy", spares the star import that loads all of NumPy's submodules.
    return sp.lambdify(names, expression, [_LOGIC, np], printer, use_imps=False, docstring_limit=0)


def formula(function: Callable[P, Scalar]) -> Callable[P, Scalar]:
    """Let a function written in SymPy take floats and arrays too. It is compiled on its first numeric call."""
    signature = inspect.signature(function)

    @cache
    def numeric() -> Callable[..., Any]:
        symbols = [sp.Symbol(name) for name in signature.parameters]
        return compile_numeric(function(*symbols), symbols)  # type: ignore[call-arg]

    @wraps(function)
    def call(*args: P.args, **kwargs: P.kwargs) -> Scalar:
        bound = signature.bind(*args, **kwargs)
        bound.apply_defaults()
        if any(isinstance(value, sp.Basic) for value in bound.args):
            exact = [sp.sympify(value, strict=True) for value in bound.args]
            return function(*exact)  # type: ignore[call-arg]
        with np.errstate(invalid="ignore", divide="ignore"):  # NumPy evaluates every branch of a Piecewise.
            result = numeric()(*(np.asarray(value, dtype=float) for value in bound.args))
        return float(result) if np.ndim(result) == 0 else result

    return call
