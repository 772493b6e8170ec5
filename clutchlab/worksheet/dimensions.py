"""The dimension of an expression, as powers of the metre, kilogram, second and kelvin."""

from collections.abc import Mapping
from functools import cache

import sympy as sp

from clutchlab.worksheet.conversion import powers_of
from clutchlab.worksheet.formula import CONSTANTS

_BASE = sp.symbols("m kg s K", positive=True)
_KEEP_THEIR_DIMENSION = (sp.Add, sp.Max, sp.Min, sp.Abs, sp.Rel)


class UnlikeTermsError(ValueError):
    """Two parts of an expression that must have the same dimension, and do not.

    `inside` names the function, if one is given a quantity where it takes a plain number.
    """

    def __init__(self, first: sp.Expr, second: sp.Expr, inside: str = "") -> None:
        self.terms, self.inside = (first, second), inside


@cache
def unit_dimension(unit: str) -> sp.Expr:
    """An angle is a plain number here."""
    return sp.Mul(*(base**power for base, power in zip(_BASE, powers_of(unit) if unit else (), strict=False)))


def dimension(term: sp.Basic, units: Mapping[sp.Symbol, str]) -> sp.Expr:
    """
    >>> force, arm = sp.symbols("F L")
    >>> dimension(force * arm, {force: "kN", arm: "mm"}) == unit_dimension("J")
    True
    """
    if term.is_Atom:
        return unit_dimension(CONSTANTS[term][1] if term in CONSTANTS else units[term] if term.is_Symbol else "")
    if term.is_Mul:
        return sp.Mul(*(dimension(factor, units) for factor in term.args))
    if term.is_Pow and term.exp.is_number:
        power = term.exp if term.exp.is_Rational else sp.nsimplify(term.exp, rational=True)
        return dimension(term.base, units) ** power
    parts, function = list(term.args), ""
    if isinstance(term, sp.Piecewise):
        parts = [value for value, _ in term.args]
        for _, condition in term.args:
            dimension(condition, units)
    elif not isinstance(term, _KEEP_THEIR_DIMENSION):
        function = "a variable power" if term.is_Pow else type(term).__name__
        parts.insert(0, sp.S.One)  # A sine or a logarithm takes a plain number.
    first, *rest = [part for part in parts if part != 0] or parts
    found = dimension(first, units)
    for other in rest:
        if dimension(other, units) != found:
            raise UnlikeTermsError(first, other, function)
    return sp.S.One if isinstance(term, sp.Rel) else found
