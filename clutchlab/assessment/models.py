"""The task in which a student writes the physical statement that a derivation starts from."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache, partial
from typing import Any

import sympy as sp

from clutchlab.assessment.equivalence import agree
from clutchlab.assessment.expressions import describe_difference, expressions_in, in_symbols_of
from clutchlab.assessment.feedback import Feedback, always_replies
from clutchlab.assessment.statements import Terms, dimension_fault, distance, term_fault
from clutchlab.assessment.tasks import ROUNDING, Task, is_blank
from clutchlab.errors import InputError
from clutchlab.worksheet.working_out import time_limit

_NEVER_HOLDS = "This equation can never hold, because all its symbols represent positive quantities. Check the signs."


@lru_cache(maxsize=256)
def _solve(sums: tuple[sp.Expr, ...], unknowns: tuple[sp.Symbol, ...]) -> list[dict[sp.Symbol, sp.Expr]]:
    if len(sums) == len(unknowns) > 1:
        with suppress(ValueError):  # For linear equations, Cramer's rule is far quicker than the general solver.
            matrix, loads = sp.linear_eq_to_matrix(list(sums), list(unknowns))
            if not agree(determinant := matrix.det(method="laplace"), sp.S.Zero, 1e-12, ROUNDING):
                return [dict(zip(unknowns, matrix.adjugate(method="laplace") * loads / determinant, strict=True))]
    return sp.solve(list(sums), list(unknowns), dict=True, rational=False, simplify=False)


@dataclass(frozen=True, kw_only=True, repr=False)
class ModelTask(Task):
    """`terms` names each term of the statement, as in {"the pushrod's moment": F * L}; a list has several statements.

    With `unknowns`, each statement is a balance whose terms add up to zero, and any equations with the same solution
    count. Without, it is one expression, such as an integrand. `units` has the unit of every symbol that a student
    may use. The reply carries the statement as its `expression` or `equations`: the student's own once it is right.
    A statement may also use what the lesson has already established, which `known` substitutes.
    `other_forms` are further true balances of the same body, such as moments about another point, for feedback only.
    """

    terms: Callable[[], Terms | Sequence[Terms]]
    units: Mapping[sp.Symbol, str]
    unknowns: Sequence[sp.Symbol] = ()
    mistakes: Mapping[str, Callable[[], Any]] = field(default_factory=dict)
    where: Callable[[], sp.Basic] = sp.And
    known: Mapping[sp.Symbol, sp.Expr] = field(default_factory=dict)
    other_forms: Callable[[], Sequence[Terms]] = tuple

    def answer(self) -> list[sp.Expr]:
        """The lesson's own statements. A balance is given by its sum."""
        return [sp.Add(*terms.values()) for terms in self._statements()]

    @always_replies
    def check(self, *statements: Any) -> Feedback:
        typed = [part for given in statements for part in (given if isinstance(given, list | tuple) else [given])]
        if all(map(is_blank, typed)):
            return self._say(None, f"{self._usage()} Until then, the cells below use the lesson's statement.")
        with time_limit("Your answer"):
            sums = [self._read(given) for given in typed if not is_blank(given)]
            if self._means(sums, self.answer()):
                # A rounded factor or an absolute value is right, but would spoil the algebra that follows.
                is_exact = not any(part.has(sp.Float, sp.Abs, sp.Max, sp.Min) for part in sums)
                return self._say(True, "The derivation below now starts from your statement.", sums if is_exact else ())
            return self._say(False, self._fault(sums))

    def _statements(self) -> Sequence[Terms]:
        terms = self.terms()
        return [terms] if isinstance(terms, Mapping) else terms

    def _usage(self) -> str:
        if not self.unknowns:
            return "Put one expression in place of the three dots, without quotes."
        count = "one equation" if len(self.unknowns) == 1 else f"{len(self.unknowns)} equations, separated by commas,"
        return f"Give {count} as sp.Eq(left, right), or as a sum that equals zero."

    def _say(self, right: bool | None, message: str, own: Sequence[sp.Expr] = (), **more: Any) -> Feedback:
        return super()._say(right, message, statements=tuple(own or self.answer()), **more)

    def _read(self, given: Any) -> sp.Expr:
        if not self.unknowns:
            return in_symbols_of(expressions_in(given, self.answer()[0])[0], self.units)
        if given is sp.false:
            raise InputError(_NEVER_HOLDS)
        if given is False:
            raise InputError("Write an equation as sp.Eq(left, right), because == only compares its two sides.")
        difference = given.lhs - given.rhs if isinstance(given, sp.Equality) else given
        return expressions_in(difference, sp.Add(*self.units))[0]

    def _solved(self, sums: Sequence[sp.Expr]) -> list[sp.Expr]:
        """The value of each unknown, or nothing unless the equations fix every one of them."""
        found = _solve(tuple(sums), tuple(self.unknowns))
        is_fixed = len(found) == 1 and found[0].keys() == set(self.unknowns)
        return [found[0][unknown] for unknown in self.unknowns] if is_fixed else []

    def _agree(self, first: sp.Expr, second: sp.Expr) -> bool:
        return agree(first, second, 1e-12, ROUNDING, self.where())

    def _means(self, sums: Sequence[sp.Expr], meant: Sequence[sp.Expr]) -> bool:
        mine, right = (self._solved(sums), self._solved(meant)) if self.unknowns else (sums, meant)
        if len(mine) == len(right) > 0 and all(map(self._agree, mine, right)):
            return True
        plain = [sp.cancel(part.xreplace(self.known)) if part.has(*self.known) else part for part in sums]
        return plain != list(sums) and self._means(plain, meant)

    def _fault(self, sums: list[sp.Expr]) -> str:
        if not self.unknowns and len(sums) > 1:
            return self._usage()
        if self.known and any(sp.cancel(part.xreplace(self.known)) == 0 for part in sums):
            return "That is true, but it only repeats what we already know. Read again which equation is needed."
        for message, mistake in self.mistakes.items():
            if self._means(sums, wrong if isinstance(wrong := mistake(), list) else [wrong]):
                return message
        right, foreign = self.answer(), {key: value for key, value in self.known.items() if key not in self.units}
        sums = [sp.cancel(part.xreplace(foreign)) if part.has(*foreign) else part for part in sums]
        if not self.unknowns:
            (given,), (terms,) = sums, self._statements()
            found = term_fault(given, terms, self.units, None) or dimension_fault(given, self.units, right[0])
            return found or describe_difference(given, right[0], lambda other: self._agree(given, other))
        truth = dict(zip(self.unknowns, self._solved(right), strict=True))
        for number, given in enumerate(sums, 1):
            if not self._agree(given.xreplace(truth), sp.S.Zero):
                # Of several balances, the student meant the one that is most like theirs.
                terms = min((*self._statements(), *self.other_forms()), key=partial(distance, given))
                found = term_fault(given, terms, self.units, self.unknowns) or dimension_fault(given, self.units)
                if not (found or given.has(*self.unknowns)):
                    found = "This equation does not contain the quantity that you are asked to find."
                which = f"Equation {number}: " if len(sums) > 1 else ""
                return which + (found or "This equation does not hold. Compare it with the figure, term by term.")
        names = " and ".join(f"${sp.latex(unknown)}$" for unknown in self.unknowns)
        return f"What you wrote is true, but it does not determine {names}. Each unknown needs an independent equation."
