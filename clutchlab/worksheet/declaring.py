"""How a worksheet is written down: stages, inputs, results, checks and rules, each added to its model."""

import operator
import warnings
from collections.abc import Collection, Mapping, Sequence
from typing import Any, TypeVar

import sympy as sp

from clutchlab.errors import InputError, quoted
from clutchlab.worksheet.declarations import Check, Expression, Given, Quantity, Result, Rule, Within
from clutchlab.worksheet.faults import dimension_fault, fitting_unit, spelling_fault, step_fault
from clutchlab.worksheet.formula import CONSTANTS
from clutchlab.worksheet.model import Model
from clutchlab.worksheet.parsing import to_number
from clutchlab.worksheet.units import size, with_unit

Q = TypeVar("Q", bound=Quantity)

_COMPARISONS = {"more than": operator.gt, "at least": operator.ge, "less than": operator.lt, "at most": operator.le}
_RUN_TWICE = "If you ran this cell twice, run the line that creates the worksheet again first."


class Declaring:
    _reserved: Collection[str] = ()

    def __init__(self, name: str, title: str, source: str, *, strict: bool = False) -> None:
        """A wrong dimension gives a warning. `strict` refuses it, and whatever else computes but is probably a slip."""
        self.name, self.title, self.source = name, title, source
        self.model, self._stage = Model(name, title), ""
        self._strict, self._units = strict, dict[sp.Symbol, str]()

    def stage(self, name: str, title: str) -> None:
        """Begin a stage: what is declared from here on belongs to it."""
        if name in self.model.names.values():
            raise InputError(f"The stage {name} has the name of a quantity, so give it another.")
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
        common = self._describe(name, symbol, unit, label)
        bounds, relations = [], []
        for (words, compare), bound in zip(_COMPARISONS.items(), (above, at_least, below, at_most), strict=True):
            if isinstance(bound, sp.Basic) and not bound.is_number:
                (other, *_) = self._expression(bound, f"the bound of {name}").uses
                if not bound.is_Symbol:
                    raise InputError(f"A bound of {name} must be a number or a single symbol, not {bound}.")
                relations.append((compare(common["symbol"], bound), f"{name} must be {words} {other}"))
            elif bound is not None:
                bounds.append((words, compare, bound))
        if not any(compare in (operator.gt, operator.ge) for _, compare, _ in bounds):
            bounds.insert(0, ("more than", operator.gt, -273.15 if unit == "degC" else 0))
        try:
            value = float(default)
        except (TypeError, ValueError):
            value = to_number(default, unit, name)
        given = Given(**common, default=value, slider=slider, bounds=tuple(bounds), whole=whole, note=note)
        if self._strict:
            given.validate(value)
        self.model.givens[name] = self._add(given)
        for relation, message in relations:
            self.require(relation, message)
        return given.symbol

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
        common, subject = self._describe(name, symbol, unit, label), f"the formula for {name}"
        whole = self._expression(formula, subject, unit)
        if self._strict and whole.sympy.is_number:
            raise InputError(
                f"The formula for {name} is a plain number: write it in symbols, or declare it as an input."
            )
        self._refuse(self._strict and step_fault(subject, whole.sympy))
        pieces = whole.sympy.args if isinstance(whole.sympy, sp.Piecewise) else ()
        result = Result(
            **common,
            formula=whole,
            branches=tuple(
                (Expression(value, self.model.names), Expression(when, self.model.names)) for value, when in pieces
            ),
            needs=tuple(Rule(self._expression(relation), reason) for relation, reason in needs),
        )
        self.model.results[name] = self._add(result)
        return result.symbol

    def check(self, name: str, rule: sp.Rel, label: str = "", *, unit: str | None = None) -> None:
        """Declare a check, `demand <= limit`. It shows in `unit`, or else in that of a quantity like its sides."""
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

    def _describe(self, name: str, latex: str, unit: str, label: str) -> dict[str, Any]:
        """What inputs and results have in common. Nothing is added yet, so a refused line can simply be corrected."""
        if not all(isinstance(text, str) for text in (name, latex, unit)):
            raise InputError(f"The name, the symbol and the unit of {quoted(name)} must each be text in quotes.")
        size(unit)
        symbol = sp.Symbol(latex)
        if name in self.model.names.values():
            raise InputError(f"The name {name} is already declared in this worksheet. {_RUN_TWICE}")
        if name in self.model.stages or name in self._reserved:
            raise InputError(f"The name {name} belongs to a stage or to the worksheet itself, so choose another.")
        if symbol in self.model.names or symbol in CONSTANTS:
            owner = self.model.names.get(symbol, "a constant")
            raise InputError(f"The symbol {latex} already stands for {owner}, so give {name} another.")
        self._refuse(self._strict and spelling_fault(name, latex))
        if self._strict and not self._stage:
            self.stage("the calculation", "Calculation")  # A report shows its steps stage by stage.
        return {"name": name, "symbol": symbol, "unit": unit, "label": label or _words(name), "stage": self._stage}

    def _add(self, quantity: Q) -> Q:
        self.model.names[quantity.symbol], self._units[quantity.symbol] = quantity.name, quantity.unit
        return quantity

    @staticmethod
    def _refuse(fault: str | bool) -> None:
        if fault:
            raise InputError(fault)

    def _expression(self, typed: Any, subject: str = "a rule", unit: str | None = None) -> Expression:
        try:
            term = sp.sympify(typed, strict=True)
        except sp.SympifyError:
            term = None
        if not isinstance(term, sp.Expr | sp.logic.boolalg.Boolean):
            raise InputError(f"Write {subject} in the worksheet's symbols and without quotes, not as {quoted(typed)}.")
        if strangers := [s for s in term.free_symbols if s not in self._units and s not in CONSTANTS]:
            raise InputError(
                f"The symbol {min(strangers, key=str)} in {subject} is not declared in this worksheet: "
                "use the symbol that an earlier given(...) or result(...) returned."
            )
        if fault := dimension_fault(subject, term, self._units, unit):
            self._refuse(self._strict and fault)
            warnings.warn(fault, stacklevel=3)  # Plain numbers in SI units give the right result.
        return Expression(term, self.model.names)

    def _check(self, name: str, rule: sp.Rel, label: str, unit: str | None) -> Check:
        subject = f"the check {name}"
        if not isinstance(rule, sp.Le | sp.Ge | sp.Lt | sp.Gt):
            raise InputError(f"Write {subject} as demand <= limit, in the worksheet's symbols and never with ==.")
        self._expression(rule, subject)
        if self._strict:
            if isinstance(rule, sp.Lt | sp.Gt):
                raise InputError(f"Write {subject} with {rule.rel_op}=, since a design exactly on its limit passes.")
            if name in self.model.checks | self.model.goals:
                raise InputError(f"The check {name} is already declared in this worksheet. {_RUN_TWICE}")
            self._refuse(step_fault(subject, rule.lts) or step_fault(subject, rule.gts))
        if unit is not None:
            size(unit)
            self._expression(rule.gts if rule.lts == 0 else rule.lts, subject, unit)
        elif (unit := fitting_unit(rule, self._units)) is None:
            raise InputError(f'No declared quantity has the dimension of {subject}, so add its unit as unit="...".')
        demand, limit = Expression(rule.lts, self.model.names), Expression(rule.gts, self.model.names)
        return Check(name, label or _words(name), self._stage, demand, limit, unit)


def _words(name: str) -> str:
    return name.replace("_", " ").capitalize()
