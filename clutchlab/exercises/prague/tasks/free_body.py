"""A model task that also names the fault in a balance taken in another direction, or about another point."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import sympy as sp
from sympy.solvers.solveset import NonlinearError

from clutchlab.assessment import ModelTask
from clutchlab.assessment.statements import Terms, term_fault


def _distance(given: sp.Expr, terms: Terms) -> tuple[int, int]:
    """How many products, and how many symbols, only one of two balances contains."""
    meant = sp.Add(*terms.values())
    first, second = (set(sp.expand(balance).as_coefficients_dict()) for balance in (given, meant))
    return len(first ^ second), len(given.free_symbols ^ meant.free_symbols)


@dataclass(frozen=True, kw_only=True, repr=False)
class FreeBodyTask(ModelTask):
    """`other_forms` are further true balances of the same body. They serve only for feedback."""

    other_forms: Callable[[], Sequence[Terms]]

    def _solved(self, sums: Sequence[sp.Expr]) -> list[sp.Expr]:
        # Each known mistake needs a solution, and Cramer's rule is far quicker than the general solver.
        try:
            matrix, loads = sp.linear_eq_to_matrix(list(sums), list(self.unknowns))
        except NonlinearError:
            return super()._solved(sums)
        if not matrix.is_square or self._agree(determinant := matrix.det(method="laplace"), sp.S.Zero):
            return super()._solved(sums)
        return list(matrix.adjugate(method="laplace") * loads / determinant)

    def _fault(self, sums: list[sp.Expr]) -> str:
        own = self._solved(sums)
        for message, mistake in self.mistakes.items():
            if own and all(map(self._agree, own, self._solved(mistake()))):
                return message
        truth = dict(zip(self.unknowns, self._solved(self.answer()), strict=True))
        for number, given in enumerate(sums, 1):
            if not self._agree(given.xreplace(truth), sp.S.Zero):
                terms = min((*self._statements(), *self.other_forms()), key=partial(_distance, given))
                if fault := term_fault(given, terms, self.units, self.unknowns):
                    return f"Equation {number}: {fault}"
                break
        return super()._fault(sums)
