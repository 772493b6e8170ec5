"""A design: a worksheet evaluated for one set of inputs."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from clutchlab.errors import InputError, unknown_name
from clutchlab.worksheet import views
from clutchlab.worksheet.declarations import Check, Given, Result
from clutchlab.worksheet.parsing import to_number
from clutchlab.worksheet.sweep import Sweep
from clutchlab.worksheet.table import Table
from clutchlab.worksheet.units import size, with_unit
from clutchlab.worksheet.values import Undefined, Verdict

if TYPE_CHECKING:
    from clutchlab.worksheet.sheet import Worksheet


class _NoSuchQuantityError(InputError, AttributeError):
    """Python's own probing with `hasattr` needs an AttributeError."""


class Design:
    """Every quantity is an attribute, in the worksheet's unit: `design.peak_force`, or `design["peak_force"]`."""

    def __init__(
        self,
        sheet: Worksheet,
        inputs: Mapping[str, Any],
        assumed: Mapping[str, float] | None = None,
        base: Design | None = None,
    ) -> None:
        self.sheet = sheet
        self._inputs: dict[str, float] = (
            dict(base._inputs) if base else {n: g.default for n, g in sheet._givens.items()}
        )
        self._assumed: dict[str, float] = {**(base._assumed if base else {}), **(assumed or {})}
        self._si: dict[str, Any] = dict(base._si) if base else {}
        self._reasons: dict[str, str] = dict(base._reasons) if base else {}
        for name, typed in inputs.items():
            given = self._given(name)
            self._inputs[name] = to_number(typed, given.unit, name)
            given.validate(self._inputs[name])
        fixed = self._inputs | self._assumed
        changed = {*inputs, *(assumed or ())} if base else set(sheet._names.values())
        for name in changed & fixed.keys():
            self._si[name] = np.float64(fixed[name] * size(sheet.unit(name)))
            self._reasons.pop(name, None)
        with np.errstate(all="ignore"):
            self._recompute(changed)

    def _recompute(self, changed: set[str]) -> None:
        """Work out only what the changed quantities feed, then apply the rules that join several inputs."""
        for name, result in self.sheet._results.items():
            if name not in self._assumed and (name in changed or not changed.isdisjoint(result.uses)):
                changed.add(name)
                self._si[name] = np.float64(result.evaluate(self._si))
                self._reasons.pop(name, None)
                if math.isnan(self._si[name]):
                    self._reasons[name] = self._why_undefined(result)
        for rule in self.sheet._rules:
            if not changed.isdisjoint(rule.holds.uses) and not rule.holds(self._si):
                found = " and ".join(f"{name} is {self.text(name)}" for name in rule.holds.uses)
                raise InputError(f"{rule.message}, but {found}.")

    def __getitem__(self, name: str) -> float:
        if name in self._inputs:
            return self._inputs[name]
        unit = self.sheet.unit(name)
        return Undefined(self._reasons[name]) if name in self._reasons else float(self._si[name]) / size(unit)

    def __getattr__(self, name: str) -> float:
        if name.startswith("_"):
            raise AttributeError(name)
        try:
            return self[name]
        except InputError as error:
            raise _NoSuchQuantityError(str(error)) from None

    def __setattr__(self, name: str, value: Any) -> None:
        if name in vars(self).get("_si", ()):
            raise InputError(f"A design does not change. Make a new one: design.changed({name}=...).")
        super().__setattr__(name, value)

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._si]

    def si(self, name: str) -> float:
        """A quantity in coherent SI units, as the element functions take it. Temperatures stay in °C."""
        value = self[name]
        return value if isinstance(value, Undefined) else float(self._si[name])

    def text(self, name: str, figures: int = 5) -> str:
        """A quantity with its unit, ready to print."""
        return with_unit(self[name], self.sheet.unit(name), figures)

    @property
    def inputs(self) -> dict[str, float]:
        return dict(self._inputs)

    def changed(self, /, **inputs: Any) -> Design:
        """This design with some inputs changed."""
        return Design(self.sheet, inputs, base=self)

    def assuming(self, /, **results: Any) -> Design:
        """What follows if these results are taken on trust instead of computed: the way to trace a mistake."""
        for name in results:
            self.sheet.formula(name)
        numbers = {name: to_number(value, self.sheet.unit(name), name) for name, value in results.items()}
        return Design(self.sheet, {}, numbers, base=self)

    def sweep(self, /, **inputs: Any) -> Sweep:
        """This design with arrays for some inputs. The arrays broadcast against each other as in NumPy."""
        return Sweep(self, inputs)

    def verdict(self, name: str) -> Verdict:
        """The outcome of one check or goal."""
        return self._judge(self.sheet._named_check(name))

    @property
    def failures(self) -> list[str]:
        """The names of the checks that fail."""
        return [name for name, check in self.sheet._checks.items() if not self._judge(check).passed]

    @property
    def passed(self) -> bool:
        return not self.failures

    @property
    def warnings(self) -> list[str]:
        """One sentence for each formula that is used outside its range."""
        with np.errstate(all="ignore"):
            return [
                rule.message
                for rule in self.sheet._cautions
                if not rule.holds(self._si) and self._reasons.keys().isdisjoint(rule.holds.uses)
            ]

    def givens(self, *names: str) -> Table:
        """A table of the inputs: all of them, or those of some stages, or some by name."""
        return views.givens(self, names)

    def steps(self, *names: str) -> Table:
        """Symbols = numbers = result: for every result, or those of some stages, or some by name."""
        return views.steps(self, names)

    def checks(self, *names: str) -> Table:
        """A table of verdicts: on every check, or on some checks and goals by name."""
        return views.checks(self, names)

    def sensitivities(self, name: str) -> Table:
        """Which inputs move this result most: its change in per cent for 1 % more of each."""
        return views.sensitivities(self, name, self._elasticities(name))

    def __repr__(self) -> str:
        return repr(views.summary(self))

    def _repr_html_(self) -> str:
        return views.summary(self)._repr_html_()

    def _given(self, name: str) -> Given:
        if name in self.sheet._results:
            raise InputError(f"{name} is a result of {self.sheet.name}, not an input, so it cannot be set.")
        if name not in self.sheet._givens:
            raise unknown_name(f"input of {self.sheet.name}", name, self.sheet._givens)
        return self.sheet._givens[name]

    def _why_undefined(self, result: Result) -> str:
        inherited = [self._reasons[name] for name in result.uses if name in self._reasons]
        own = [rule.message for rule in result.needs if not rule.holds(self._si)]
        return (inherited + own + [f"the formula for {result.name} has no finite value for these inputs"])[0]

    def _judge(self, check: Check) -> Verdict:
        with np.errstate(all="ignore"):
            passed, demand, limit = check.evaluate(self._si)
            utilisation = float(np.divide(demand, limit))
        if not (math.isfinite(utilisation) and limit > 0):
            inherited = (self._reasons[name] for name in check.uses if name in self._reasons)
            utilisation = Undefined(next(inherited, "the limit is zero or less"))
        scale = size(check.unit)
        return Verdict(check.label, bool(passed), utilisation, float(demand / scale), float(limit / scale), check.unit)

    def _elasticities(self, name: str) -> dict[str, float]:
        """d ln(result) / d ln(input), by central differences through the whole chain."""
        self.sheet.formula(name)
        if name in self._reasons or self[name] == 0:
            raise InputError(f"{name} is {self[name]!r}, so it has no sensitivities in per cent.")
        feeding = self.sheet.depends_on(name)
        inputs = [used for used in feeding if used in self._inputs]
        step, values = 1e-6, dict(self._si)
        for used, nudges in zip(inputs, np.eye(len(inputs)), strict=True):
            values[used] = self._si[used] * (1 + step * np.outer([-1, 1], nudges))
        with np.errstate(all="ignore"):
            for used in (*feeding, name):
                if used not in self._inputs and used not in self._assumed:
                    values[used] = self.sheet._results[used].evaluate(values)
        lower, upper = np.broadcast_to(values[name], (2, len(inputs)))
        return dict(zip(inputs, map(float, (upper - lower) / (2 * step * self._si[name])), strict=True))
