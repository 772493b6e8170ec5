"""Find the expression in a student's answer, and say what can be shown about a wrong one."""

import itertools
import re
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
import sympy as sp
from sympy.core.function import AppliedUndef

from clutchlab.errors import InputError
from clutchlab.worksheet.parsing import unwrapped
from clutchlab.worksheet.working_out import worked_out


def _plain(symbol: sp.Symbol) -> str:
    return re.sub(r"[\\{}]|var(?=phi)", "", symbol.name)


def _listed(symbols: Iterable[sp.Symbol]) -> str:
    return ", ".join(f"${sp.latex(symbol)}$" for symbol in sorted(symbols, key=str))


def _stated(equation: sp.Equality, known: set[sp.Symbol]) -> list[sp.Expr]:
    """What an equation says the unknown is. One with no unknown claims that both its sides are the answer."""
    unknowns = equation.free_symbols - known
    if len(unknowns) == 1 and not equation.has(AppliedUndef):
        (unknown,) = unknowns
        solved, value = sp.solve_linear(equation.lhs, equation.rhs, [unknown])
        if solved == unknown:
            return [value]
    sides = [side for side in equation.args if side.free_symbols <= known and not side.has(AppliedUndef)]
    return sides or [equation.lhs if equation.rhs.is_Symbol else equation.rhs]


def in_symbols_of(expression: sp.Expr, symbols: Iterable[sp.Symbol]) -> sp.Expr:
    """Symbols are matched by name, whatever their assumptions or LaTeX."""
    known = {_plain(symbol): symbol for symbol in symbols}
    return expression.xreplace({symbol: known.get(_plain(symbol), symbol) for symbol in expression.free_symbols})


def expressions_in(answer: Any, right: sp.Expr) -> list[sp.Expr]:
    """The expression that an answer gives, in the symbols of `right`. An equation may give two."""
    answer = unwrapped(answer)
    if isinstance(answer, str):
        raise InputError("Give the expression without quotes.")
    if isinstance(answer, list | tuple | set | dict | sp.Set | sp.MatrixBase | np.ndarray):
        raise InputError("Give one expression, not a collection: choose one of several roots, and write 0.5, not 0,5.")
    try:
        answer = sp.sympify(answer, strict=True)
    except sp.SympifyError:
        answer = None
    if answer is sp.true or answer is sp.false:
        raise InputError(f"Your answer is the value {answer}, not an expression. Give the expression alone.")
    if not isinstance(answer, sp.Expr | sp.Equality) or isinstance(answer, sp.Lambda):
        raise InputError(f"Give one expression in {', '.join(sorted(map(_plain, right.free_symbols)))}.")
    sides = [worked_out(side, "Your answer") for side in (answer.args if answer.is_Equality else [answer])]
    found = [in_symbols_of(side, right.free_symbols) for side in sides]
    if answer.is_Equality:
        found = _stated(sp.Eq(*found, evaluate=False), right.free_symbols)
    if any(side.has(sp.nan, sp.zoo, sp.oo, -sp.oo) for side in found):
        raise InputError("Your expression is infinite or undefined, as the result of a division by zero is.")
    if any(side.has(AppliedUndef) for side in found):
        raise InputError("Your expression contains a function that has no definition.")
    return found


def describe_difference(answer: sp.Expr, right: sp.Expr, equals: Callable[[sp.Expr], bool]) -> str:
    """A true statement about a wrong answer. `equals` tells whether the answer is equivalent to an expression."""
    mine, wanted = answer.free_symbols, right.free_symbols
    depends = f"The answer depends on {_listed(wanted) or 'no symbols'}, and on nothing else."
    if not mine:
        return f"You gave a number. {depends}"
    for missing, used in itertools.product(sorted(wanted - mine, key=str), sorted(mine, key=str)):
        if len(wanted - mine) == 1 and equals(right.xreplace({missing: used})):
            return f"Your expression has {_listed([used])} in a place where {_listed([missing])} belongs."
    if mine - wanted:
        return f"Your expression contains {_listed(mine - wanted)}. {depends}"
    if mine != wanted:
        return f"Your expression lacks {_listed(wanted - mine)}. {depends}"
    return "The symbols are right but the expression is not. Try simple numbers in it."
