"""The things a worksheet is made of: inputs, results, checks and rules."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import sympy as sp

from clutchlab.errors import InputError
from clutchlab.worksheet.formula import CONSTANTS, compile_numeric
from clutchlab.worksheet.printing import Template
from clutchlab.worksheet.units import with_unit

Values = Mapping[str, Any]


class Expression:
    """A SymPy expression or relation in a worksheet's symbols, compiled when first evaluated."""

    def __init__(self, expression: Any, names: Mapping[sp.Symbol, str]) -> None:
        self.sympy = sp.sympify(expression, strict=True)
        self._symbols = sorted(self.sympy.free_symbols - CONSTANTS.keys(), key=lambda symbol: names[symbol])
        self.uses = tuple(names[symbol] for symbol in self._symbols)

    @cached_property
    def _function(self) -> Callable[..., Any]:
        return compile_numeric(self.sympy, self._symbols)

    @cached_property
    def template(self) -> Template:
        return Template(self.sympy)

    def __call__(self, values: Values) -> Any:
        return self._function(*[values[name] for name in self.uses])


@dataclass(frozen=True)
class Within:
    """Whether one quantity lies between two values in SI. There are hundreds of these, so none is compiled."""

    uses: tuple[str]
    low: float
    high: float

    def __call__(self, values: Values) -> Any:
        value, round_off = values[self.uses[0]], 1e-12 * max(abs(self.low), abs(self.high))
        return (value >= self.low - round_off) & (value <= self.high + round_off)


@dataclass(frozen=True)
class Rule:
    """A relation that should hold, and the sentence to show where it does not."""

    holds: Expression | Within
    message: str

    def is_broken(self, values: Values) -> Any:
        """A rule says nothing about a result that does not exist."""
        broken = np.logical_not(self.holds(values))
        for name in self.holds.uses if broken.any() else ():
            broken = broken & np.isfinite(values[name])
        return broken


@dataclass(frozen=True, kw_only=True)
class Quantity:
    name: str
    symbol: sp.Symbol
    unit: str
    label: str
    stage: str


@dataclass(frozen=True, kw_only=True)
class Given(Quantity):
    default: float
    slider: tuple[float, ...] | None
    bounds: tuple[tuple[str, Callable[[Any, float], Any], float], ...]
    whole: bool
    note: str

    def validate(self, value: Any) -> None:
        """Refuse a number, or any number in an array, that this input can never be."""
        low, high = (value, value) if isinstance(value, float) else (np.min(value), np.max(value))
        for extreme in (low, high):
            if not np.isfinite(extreme):
                raise InputError(f"{self.name} must be a finite number, not {extreme}.")
            for words, compare, bound in self.bounds:
                if not compare(extreme, bound):
                    limit, found = with_unit(bound, self.unit), with_unit(extreme, self.unit)
                    raise InputError(f"{self.name} must be {words} {limit}, but is {found}.")
        if self.whole and np.any(np.abs(value - np.round(value)) > 1e-9):
            raise InputError(f"{self.name} must be a whole number.")


@dataclass(frozen=True, kw_only=True)
class Result(Quantity):
    formula: Expression
    branches: tuple[tuple[Expression, Expression], ...]
    needs: tuple[Rule, ...]

    @cached_property
    def uses(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys([*self.formula.uses, *(name for rule in self.needs for name in rule.holds.uses)]))

    def evaluate(self, values: Values) -> Any:
        """The value in SI, with NaN wherever it does not exist."""
        value = self.formula(values)
        if isinstance(value, float) and not self.needs and not self.branches:
            return value if math.isfinite(value) else math.nan
        exists = np.isfinite(value)
        for rule in self.needs:
            exists = exists & rule.holds(values)
        for _, condition in self.branches:
            for name in condition.uses:
                exists = exists & np.isfinite(values[name])
        return value if exists.all() else np.where(exists, value, np.nan)

    def shown(self, values: Values) -> Expression:
        """The formula that applies: of a Piecewise, only the branch taken."""
        return next((branch for branch, condition in self.branches if condition(values)), self.formula)


@dataclass(frozen=True)
class Check:
    name: str
    label: str
    stage: str
    demand: Expression
    limit: Expression
    unit: str

    @property
    def uses(self) -> tuple[str, ...]:
        return (*self.demand.uses, *self.limit.uses)

    def evaluate(self, values: Values) -> tuple[Any, Any, Any]:
        """Whether it passes, its demand and its limit. A design exactly on the limit passes despite round-off."""
        demand, limit = self.demand(values), self.limit(values)
        return demand <= limit + 1e-12 * abs(limit), demand, limit
