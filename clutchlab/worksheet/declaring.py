"""How a worksheet is written down: stages, inputs, results, checks and rules, each added to its model."""

import operator
from collections.abc import Collection, Mapping, Sequence
from typing import Any

import sympy as sp

from clutchlab.worksheet.declarations import Check, Expression, Given, Result, Rule, Within
from clutchlab.worksheet.formula import CONSTANTS
from clutchlab.worksheet.model import Model
from clutchlab.worksheet.units import size, with_unit

_COMPARISONS = {"more than": operator.gt, "at least": operator.ge, "less than": operator.lt, "at most": operator.le}


class Declaring:
    _reserved: Collection[str] = ()

    def __init__(self, name: str, title: str, source: str) -> None:
        self.name, self.title, self.source = name, title, source
        self.model, self._stage = Model(name, title), ""

    def stage(self, name: str, title: str) -> None:
        """Begin a stage: what is declared from here on belongs to it."""
        if name in self.model.names.values():
            raise ValueError(f"{self.name}: the stage {name} has the name of a quantity.")
        self._stage = name
        self.model.stages[name] = title

    def given(
        self,
        name: str,
        symbol: str,
        default: float,
        unit: str = "",
        *,
        label: str = "",
        slider: tuple[float, ...] | None = None,
        above: Any = None,
        at_least: Any = None,
        below: Any = None,
        at_most: Any = None,
        whole: bool = False,
        note: str = "",
    ) -> sp.Symbol:
        """Declare an input. It must be positive unless `above` or `at_least` gives another number.

        A bound is a number in `unit` or an earlier symbol. `slider` is (low, high) or (low, high, step), and is no
        limit. `note` says where a value comes from, such as "assumed" or "read from a chart".
        """
        common = self._declare(name, symbol, unit, label)
        bounds = []
        for (words, compare), bound in zip(_COMPARISONS.items(), (above, at_least, below, at_most), strict=True):
            if isinstance(bound, sp.Symbol):
                self.require(compare(common["symbol"], bound), f"{name} must be {words} {self.model.names[bound]}")
            elif bound is not None:
                bounds.append((words, compare, bound))
        if not any(compare in (operator.gt, operator.ge) for _, compare, _ in bounds):
            bounds.insert(0, ("more than", operator.gt, -273.15 if unit == "degC" else 0))
        self.model.givens[name] = Given(
            **common, default=float(default), slider=slider, bounds=tuple(bounds), whole=whole, note=note
        )
        return common["symbol"]

    def result(
        self,
        name: str,
        symbol: str,
        formula: sp.Expr,
        unit: str = "",
        *,
        label: str = "",
        needs: Sequence[tuple[sp.Basic, str]] = (),
    ) -> sp.Symbol:
        """Declare a result. `needs` lists (relation, reason): where a relation fails, the result is undefined."""
        whole = self._expression(formula)
        pieces = whole.sympy.args if isinstance(whole.sympy, sp.Piecewise) else ()
        common = self._declare(name, symbol, unit, label)
        self.model.results[name] = Result(
            **common,
            formula=whole,
            branches=tuple((self._expression(value), self._expression(when)) for value, when in pieces),
            needs=tuple(Rule(self._expression(relation), reason) for relation, reason in needs),
        )
        return common["symbol"]

    def check(self, name: str, rule: sp.Rel, label: str = "", *, unit: str | None = None) -> None:
        """Declare a check, `demand <= limit`. It shows in the unit of a side that is a single symbol, or in `unit`."""
        self.model.checks[name] = self._check(name, rule, label, unit)

    def goal(self, name: str, rule: sp.Rel, label: str = "", *, unit: str | None = None) -> None:
        """Declare a check that counts only where it is asked for by name, such as a design task's own demand."""
        self.model.goals[name] = self._check(name, rule, label, unit)

    def require(self, relation: sp.Basic, message: str) -> None:
        """Refuse inputs that break `relation`: the formulas would have no meaning."""
        self.model.rules.append(Rule(self._expression(relation), message))

    def fit(self, name: str, relation: sp.Basic, message: str) -> None:
        """Declare a rule of fit or of physical range. A design that breaks it still computes, but passes nothing."""
        self.model.fits[name] = Rule(self._expression(relation), message)

    def fit_ranges(self, subject: str, ranges: Mapping[str, tuple[float, float]]) -> None:
        """Declare the range that is assumed for each quantity, in its own unit. Several names may share one key."""
        for name, (low, high) in ((name, ends) for names, ends in ranges.items() for name in names.split()):
            unit = self.model.quantity(name).unit
            message = f"{name} must be from {low:g} to {with_unit(high, unit)}, the range assumed for {subject}."
            self.model.fits[f"{name}_range"] = Rule(
                Within((name,), low * size(unit), high * size(unit)), f"The value of {message}"
            )

    def caution(self, relation: sp.Basic, message: str) -> None:
        """Warn where `relation` fails: the numbers still compute, but a formula is outside its range."""
        self.model.cautions.append(Rule(self._expression(relation), message))

    def _declare(self, name: str, latex: str, unit: str, label: str) -> dict[str, Any]:
        symbol = sp.Symbol(latex)
        name_is_taken = name in self.model.names.values() or name in self.model.stages or name in self._reserved
        if name_is_taken or symbol in self.model.names or symbol in CONSTANTS:
            raise ValueError(f"{self.name}: the name {name} or the symbol {latex} is taken.")
        self.model.names[symbol] = name
        return {"name": name, "symbol": symbol, "unit": unit, "label": label or _words(name), "stage": self._stage}

    def _expression(self, expression: Any) -> Expression:
        return Expression(expression, self.model.names)

    def _check(self, name: str, rule: sp.Rel, label: str, unit: str | None) -> Check:
        if unit is None:
            side = next(side for side in (rule.gts, rule.lts) if side in self.model.names)
            unit = self.model.quantity(self.model.names[side]).unit
        demand, limit = self._expression(rule.lts), self._expression(rule.gts)
        return Check(name, label or _words(name), self._stage, demand, limit, unit)


def _words(name: str) -> str:
    return name.replace("_", " ").capitalize()
