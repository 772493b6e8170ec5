"""Decide whether two SymPy expressions are the same function.

They are compared at seeded random points, since `simplify` is slow and can fail to see a zero.
"""

import itertools
import random
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import mpmath
import sympy as sp

from clutchlab.worksheet.formula import CONSTANTS
from clutchlab.worksheet.units import size
from clutchlab.worksheet.working_out import LARGEST, worked_out

_POINTS, _SMOOTH_POINTS, _FEWEST_POINTS, _TRIES = 240, 30, 12, 6000
# Powers of ten: ratios, then sizes in a drawing's units, then anything from a second moment in m⁴ to a modulus in Pa.
_DECADES = ((-1, 1), (-3, 4), (-12, 12))


def _bounded(function: Callable[..., Any]) -> Callable[..., Any]:
    """The function, refusing arguments on which mpmath would work for ever, as in a tower of powers."""

    def call(*arguments: Any) -> Any:
        if any(abs(argument) > LARGEST for argument in arguments):
            raise OverflowError
        return function(*arguments)

    return call


def _compiled(expression: sp.Basic, names: Sequence[str]) -> Callable[..., Any]:
    stand_ins = {name: sp.Symbol(f"x{index}") for index, name in enumerate(names)}
    plain = expression.xreplace({symbol: stand_ins[symbol.name] for symbol in expression.free_symbols})
    plain = plain.replace(lambda e: e.is_Pow and not e.exp.is_Rational, lambda e: sp.Function("power")(*e.args))
    used = {type(function).__name__ for function in plain.atoms(sp.Function)}
    guarded = {name: _bounded(getattr(mpmath, name)) for name in used if hasattr(mpmath, name)}
    return sp.lambdify(list(stand_ins.values()), plain, [guarded, "mpmath"], docstring_limit=0)


def _landmarks(pair: sp.Tuple) -> list[float]:
    """Values beside and between the numbers at which a Piecewise, Min, Max or Abs may change its branch."""
    switches = pair.atoms(sp.Rel, sp.Min, sp.Max, sp.Abs, sp.sign, sp.Heaviside)
    numbers = {abs(float(number)) for switch in switches for number in switch.atoms(sp.Rational, sp.Float)}
    ordered = sorted(numbers - {0})
    between = [(low + high) / 2 for low, high in itertools.pairwise(ordered)]
    return between + [number**power * factor for number in ordered for power in (1, -1) for factor in (0.99, 1.01)]


def _points(pair: sp.Tuple, names: Sequence[str]) -> Iterator[list[Any]]:
    generator, landmarks, symbols = random.Random(0), _landmarks(pair), pair.free_symbols
    whole, negative, signed, unsigned = (
        {symbol.name for symbol in symbols if getattr(symbol, f"is_{assumption}")}
        for assumption in ("integer", "nonpositive", "real", "nonnegative")
    )

    def draw(name: str, decades: tuple[int, int]) -> Any:
        value = 10 ** generator.uniform(*decades)
        if landmarks and generator.random() < 0.3:
            value = generator.choice(landmarks) * generator.uniform(1 - 1e-6, 1 + 1e-6)
        value = mpmath.ceil(value) if name in whole else mpmath.mpf(value)
        return -value if name in negative or (name in signed - unsigned and generator.random() < 0.5) else value

    for decades in itertools.islice(itertools.cycle(_DECADES), _TRIES):
        yield [draw(name, decades) for name in names]


def _prepared(expression: sp.Expr) -> sp.Expr:
    """With named constants as numbers, and with a power such as 0.5 as the exact fraction that it stands for."""
    constants = expression.free_symbols & CONSTANTS.keys()
    filled = expression.xreplace({s: sp.Float(CONSTANTS[s][0] * size(CONSTANTS[s][1])) for s in constants})
    return filled.replace(
        lambda e: e.is_Pow and e.exp.is_Float and abs(e.exp) < 100,
        lambda e: e.base ** sp.nsimplify(e.exp, rational=True),
    )


def _is_analytic(pair: sp.Tuple) -> bool:
    """Two analytic functions cannot agree in one region and differ in another, so far fewer points will do for them."""
    functions = {type(function) for function in pair.atoms(sp.Function, sp.Min, sp.Max)}
    has_no_kink = all(power.exp.is_Integer or power.base.is_positive for power in pair.atoms(sp.Pow))
    return has_no_kink and functions <= {sp.exp, sp.log, sp.sin, sp.cos, sp.tan}


def agree(first: sp.Expr, second: sp.Expr, tolerance: float, rounding: float, where: sp.Basic = sp.true) -> bool:
    """Whether `first` is within `tolerance` of `second`, wherever that is real and `where` holds.

    A larger difference passes if changing one decimal number by the share `rounding` has as large an effect.
    """
    pair = sp.Tuple(_prepared(first), _prepared(second))
    if pair.has(sp.nan, sp.zoo):
        return False
    names = sorted({symbol.name for symbol in pair.free_symbols | where.free_symbols})
    one, other, allowed = (_compiled(expression, names) for expression in (*pair, where))
    decimals = sorted(pair.atoms(sp.Float))
    nudged: list[Callable[..., Any]] = []

    def matches(point: list[Any]) -> bool:
        rough = abs(one(*point) - (right := other(*point)))
        if not mpmath.isfinite(rough):
            return False
        if rough <= tolerance * abs(right):
            return True
        if not nudged:
            changes = [{number: sp.Float(number, 30) * (1 + sp.Float(rounding, 30))} for number in decimals]
            nudged.extend(_compiled(sp.Tuple(*(e.xreplace(change) for e in pair)), names) for change in changes)
        with mpmath.workdps(250):  # A difference that shrinks as digits are added is only round-off.
            error = one(*point) - (right := other(*point))
            effects = [abs(a - b - error) for a, b in (function(*point) for function in nudged)]
            return bool(abs(error) <= max(tolerance * abs(right), rough * 1e-100, *effects))

    agreed, enough = 0, _SMOOTH_POINTS if tolerance <= 1e-12 and not decimals and _is_analytic(pair) else _POINTS
    with mpmath.workdps(40):
        for point in _points(pair, names):
            try:
                if not (allowed(*point) and mpmath.im(right := other(*point)) == 0 and mpmath.isfinite(right)):
                    continue
            except (ArithmeticError, TypeError, ValueError):
                continue
            try:
                if not matches(point):
                    return False
            except ArithmeticError:
                continue
            except (TypeError, ValueError):  # The first has no value here, though the second has.
                return False
            agreed += 1
            if agreed == enough:
                break
    return agreed >= _FEWEST_POINTS


def _same(first: Any, second: Any, tolerance: float) -> bool:
    if isinstance(first, sp.Equality) and isinstance(second, sp.Equality):
        return any(_same(sides, second.args, tolerance) for sides in (first.args, first.args[::-1]))
    if isinstance(first, list | tuple | sp.MatrixBase) and isinstance(second, list | tuple | sp.MatrixBase):
        shapes = {getattr(items, "shape", (len(items), 1)) for items in (first, second)}
        return len(shapes) == 1 and all(_same(a, b, tolerance) for a, b in zip(first, second, strict=True))
    pair = [sp.sympify(item, strict=True) for item in (first, second)]
    if not all(isinstance(item, sp.Expr) for item in pair):
        return False
    return agree(worked_out(pair[0], "first"), worked_out(pair[1], "second"), tolerance, rounding=tolerance)


def same(first: sp.Expr, second: sp.Expr, tolerance: float = 1e-12) -> bool:
    """Whether two expressions agree for values of their symbols from 1e-12 to 1e12, wherever the second is real.

    Symbols with the same name count as the same symbol. They are positive, unless they were declared real or negative.
    Two equations may be either way round. Whatever cannot be compared, such as text or NaN, is not the same.

    >>> x = sp.Symbol("x")
    >>> same((x + 1) ** 2, x**2 + 2 * x + 1), same(sp.sin(x), x), same(sp.Min(x, 500), x)
    (True, False, False)
    """
    try:
        return _same(first, second, tolerance)
    except Exception:  # SymPy and mpmath refuse what they cannot evaluate with errors of many types.
        return False
