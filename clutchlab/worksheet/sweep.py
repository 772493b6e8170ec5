"""Many designs at once. Only what is asked for is computed, a block at a time, so memory stays bounded."""

import math
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clutchlab.errors import InputError, quoted
from clutchlab.worksheet.declarations import Values
from clutchlab.worksheet.evaluation import Evaluation
from clutchlab.worksheet.parsing import to_number
from clutchlab.worksheet.units import size

MAX_DESIGNS = 100_000_000
# Small enough for the intermediate arrays to stay in the processor's cache.
_BLOCK = 16_384
_SMALL = 500_000


class Sweeping:
    def __init__(self, base: Evaluation, inputs: Mapping[str, Any]) -> None:
        self._base, self._model = base, base.model
        self._arrays = {name: self._read(name, typed) for name, typed in inputs.items()}
        try:
            self.shape = np.broadcast_shapes(*(array.shape for array in self._arrays.values()))
        except ValueError:
            shapes = ", ".join(f"{name} {array.shape}" for name, array in self._arrays.items())
            raise InputError(f"The arrays' shapes do not fit together: {shapes}. Use np.meshgrid for a grid.") from None
        if math.prod(self.shape) > MAX_DESIGNS:
            raise InputError(f"A sweep takes at most {MAX_DESIGNS} designs, not {math.prod(self.shape)}.")
        for name, array in self._arrays.items():
            base.model.given(name).validate(array)

    def __getitem__(self, name: str) -> np.ma.MaskedArray:
        scale = size(self._model.quantity(name).unit)
        return np.ma.masked_invalid(self._compute([name], lambda values: values[name] / scale, np.nan), copy=False)

    def passes(self, *names: str) -> NDArray[np.bool_]:
        """Where the parts fit and these checks or goals all pass; with no names, where every check does."""
        checks = [self._model.check(name) for name in names or self._model.checks]

        def all_pass(values: Values) -> Any:
            passed = np.True_
            for check in checks:
                passed = passed & check.evaluate(values)[0]
            return passed

        return self._compute([name for check in checks for name in check.uses], all_pass, False, must_fit=True)

    def utilisation(self, name: str) -> np.ma.MaskedArray:
        """Demand over limit for one check or goal, masked where the parts do not fit."""
        check = self._model.check(name)

        def ratio(values: Values) -> Any:
            _, demand, limit = check.evaluate(values)
            return np.where(limit > 0, demand / limit, np.nan)

        return np.ma.masked_invalid(self._compute(check.uses, ratio, np.nan, must_fit=True), copy=False)

    def __repr__(self) -> str:
        return f"<Sweep of {math.prod(self.shape)} {self._model.name} designs over {', '.join(self._arrays)}>"

    def _read(self, name: str, typed: Any) -> NDArray[np.float64]:
        unit = self._model.given(name).unit
        try:
            array = np.asarray(typed)
        except ValueError:
            raise InputError(f"{name} must be a regular array of numbers, not {quoted(typed)}.") from None
        if array.size == 0:
            raise InputError(f"{name} has no values to sweep.")
        if array.dtype.kind in "iuf" and not hasattr(typed, "magnitude"):
            return array.astype(float, copy=False)
        values = np.ravel(typed) if hasattr(typed, "magnitude") else array.ravel().tolist()
        return np.array([to_number(value, unit, name) for value in values]).reshape(array.shape)

    def _compute(
        self, names: Iterable[str], pick: Callable[[Values], Any], impossible: float | bool, must_fit: bool = False
    ) -> NDArray[Any]:
        model, varying = self._model, set(self._arrays)
        for name, result in model.results.items():
            if name not in self._base.assumed and not varying.isdisjoint(result.uses):
                varying.add(name)
        rules = [rule.holds for rule in model.rules if not varying.isdisjoint(rule.holds.uses)]
        fits = [fit for fit in model.fits.values() if must_fit and not varying.isdisjoint(fit.holds.uses)]
        if must_fit and any(varying.isdisjoint(model.fits[name].holds.uses) for name in self._base.misfits()):
            return np.full(self.shape, impossible)
        tested = (name for rule in (*rules, *(fit.holds for fit in fits)) for name in rule.uses)
        needed = varying.intersection(model.ancestry([*names, *tested]))
        chain = [result for name, result in model.results.items() if name in needed]
        swept = {name: self._flat(array) for name, array in self._arrays.items() if name in needed}
        values, output = dict(self._base.si), np.empty(math.prod(self.shape), dtype=type(impossible))
        with np.errstate(all="ignore"):
            for start in range(0, output.size, _BLOCK):
                block = slice(start, start + _BLOCK)
                for name, column in swept.items():
                    values[name] = column[block] * size(model.quantity(name).unit)
                for result in chain:
                    values[result.name] = result.evaluate(values)
                output[block] = pick(values)
                for rule in rules:
                    output[block][~rule(values)] = impossible
                for fit in fits:
                    output[block][fit.is_broken(values)] = impossible
        return output.reshape(self.shape)

    def _flat(self, array: NDArray[np.float64]) -> Any:
        """The array's values for every design in a row, which are copied out only for a small sweep."""
        every = np.broadcast_to(array, self.shape)
        return every.ravel() if array.shape == self.shape or every.size <= _SMALL else every.flat
