"""A model task that also names the fault in a balance taken in another direction, or about another point."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import sympy as sp

from clutchlab.assessment import ModelTask
from clutchlab.assessment.statements import Terms, term_fault


@dataclass(frozen=True, kw_only=True, repr=False)
class FreeBodyTask(ModelTask):
    """`other_forms` are further true balances of the same body. They serve only for feedback."""

    other_forms: Callable[[], Sequence[Terms]]

    def _fault(self, sums: list[sp.Expr]) -> str:
        found = super()._fault(sums)
        if "does not hold" not in found:
            return found
        truth = dict(zip(self.unknowns, self._solved(self.answer()), strict=True))
        number, given = next((n, s) for n, s in enumerate(sums, 1) if not self._agree(s.xreplace(truth), sp.S.Zero))
        forms = (*self._statements(), *self.other_forms())
        fault = next(filter(None, (term_fault(given, terms, self.units, self.unknowns) for terms in forms)), "")
        return f"Equation {number}: {fault}" if fault else found
