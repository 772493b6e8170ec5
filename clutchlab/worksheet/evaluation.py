"""A model evaluated for one set of inputs."""

import math
from collections.abc import Mapping
from typing import Any, Self

import numpy as np

from clutchlab.errors import InputError
from clutchlab.worksheet.declarations import Result
from clutchlab.worksheet.model import Model
from clutchlab.worksheet.parsing import to_number
from clutchlab.worksheet.units import size, with_unit
from clutchlab.worksheet.values import Undefined, Verdict


class Evaluation:
    """`inputs` and the `assumed` results are in their declared units. `si` has every quantity, with NaN for those
    that do not exist, and `reasons` says why. With a `base`, only what differs from it is worked out again.
    """

    def __init__(
        self, model: Model, inputs: Mapping[str, Any], assumed: Mapping[str, Any], base: Self | None = None
    ) -> None:
        self.model = model
        self._misfits: dict[str, str] | None = None
        self.inputs: dict[str, float] = dict(base.inputs) if base else {n: g.default for n, g in model.givens.items()}
        self.assumed: dict[str, float] = dict(base.assumed) if base else {}
        self.si: dict[str, Any] = dict(base.si) if base else {}
        self.reasons: dict[str, str] = dict(base.reasons) if base else {}
        for name, typed in inputs.items():
            given = model.given(name)
            self.inputs[name] = to_number(typed, given.unit, name)
            given.validate(self.inputs[name])
        self.assumed |= {name: to_number(typed, model.result(name).unit, name) for name, typed in assumed.items()}
        fixed = self.inputs | self.assumed
        changed = {*inputs, *assumed} if base else set(model.names.values())
        for name in changed & fixed.keys():
            self.si[name] = np.float64(fixed[name] * size(model.quantity(name).unit))
            self.reasons.pop(name, None)
        with np.errstate(all="ignore"):
            self._recompute(changed)

    def _recompute(self, changed: set[str]) -> None:
        """Work out only what the changed quantities feed, then apply the rules that join several inputs."""
        for name, result in self.model.results.items():
            if name not in self.assumed and (name in changed or not changed.isdisjoint(result.uses)):
                changed.add(name)
                self.si[name] = np.float64(result.evaluate(self.si))
                self.reasons.pop(name, None)
                if math.isnan(self.si[name]):
                    self.reasons[name] = self._why_undefined(result)
        for rule in self.model.rules:
            if not changed.isdisjoint(rule.holds.uses) and not rule.holds(self.si):
                found = " and ".join(f"{name} is {self.text(name)}" for name in rule.holds.uses)
                raise InputError(f"{rule.message}, but {found}.")

    def _why_undefined(self, result: Result) -> str:
        inherited = [self.reasons[name] for name in result.uses if name in self.reasons]
        own = [rule.message for rule in result.needs if not rule.holds(self.si)]
        return (inherited + own + [f"the formula for {result.name} has no finite value for these inputs"])[0]

    def __getitem__(self, name: str) -> float:
        if name in self.inputs:
            return self.inputs[name]
        unit = self.model.quantity(name).unit
        return Undefined(self.reasons[name]) if name in self.reasons else float(self.si[name]) / size(unit)

    def text(self, name: str, figures: int = 5) -> str:
        return with_unit(self[name], self.model.quantity(name).unit, figures)

    def verdict(self, name: str) -> Verdict:
        check = self.model.check(name)
        with np.errstate(all="ignore"):
            passed, demand, limit = check.evaluate(self.si)
            utilisation = float(np.divide(demand, limit))
        if not (math.isfinite(utilisation) and limit > 0):
            inherited = (self.reasons[name] for name in check.uses if name in self.reasons)
            utilisation = Undefined(next(inherited, "the limit is zero or less"))
        scale = size(check.unit)
        return Verdict(check.label, bool(passed), utilisation, float(demand) / scale, float(limit) / scale, check.unit)

    def misfits(self) -> dict[str, str]:
        """The rules of fit that this design breaks, each with its sentence."""
        if self._misfits is None:
            with np.errstate(all="ignore"):
                self._misfits = {name: fit.message for name, fit in self.model.fits.items() if fit.is_broken(self.si)}
        return self._misfits

    def failures(self) -> list[str]:
        return [*(name for name in self.model.checks if not self.verdict(name).passed), *self.misfits()]

    def warnings(self) -> list[str]:
        with np.errstate(all="ignore"):
            return [*self.misfits().values(), *(r.message for r in self.model.cautions if r.is_broken(self.si))]

    def elasticities(self, name: str) -> dict[str, float]:
        """d ln(result) / d ln(input), by central differences through the whole chain."""
        feeding = self.model.ancestry(self.model.result(name).uses)
        if name in self.reasons or self[name] == 0:
            raise InputError(f"{name} is {self[name]!r}, so it has no sensitivities in per cent.")
        inputs = [used for used in feeding if used in self.inputs]
        step, values = 1e-6, dict(self.si)
        for used, nudges in zip(inputs, np.eye(len(inputs)), strict=True):
            values[used] = self.si[used] * (1 + step * np.outer([-1, 1], nudges))
        with np.errstate(all="ignore"):
            for used in (*feeding, name):
                if used not in self.inputs and used not in self.assumed:
                    values[used] = self.model.results[used].evaluate(values)
        lower, upper = np.broadcast_to(values[name], (2, len(inputs)))
        return dict(zip(inputs, map(float, (upper - lower) / (2 * step * self.si[name])), strict=True))
