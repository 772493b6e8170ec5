"""Print a formula twice in the same shape: once in symbols, once in numbers with units.

SymPy's own printer reorders and simplifies as it substitutes. Here the shape is fixed once, with a slot for each
symbol, so that showing new numbers is only string work.
"""

import re
from collections.abc import Callable

import sympy as sp

from clutchlab.worksheet.units import with_unit_latex

_TIMES = "¤"
_SLOT = re.compile(r"([@#])(\d+)@")
_FUNCTIONS = {
    "log": r"\ln",
    "atan": r"\arctan",
    "asin": r"\arcsin",
    "acos": r"\arccos",
    "Max": r"\max",
    "Min": r"\min",
    **{name: "\\" + name for name in ("sin", "cos", "tan", "exp", "sinh", "cosh", "tanh")},
}
_FENCES = {"Abs": ("|", "|"), "floor": (r"\lfloor ", r"\rfloor "), "ceiling": (r"\lceil ", r"\rceil ")}


def _bracket(latex: str) -> str:
    return rf"\left({latex}\right)"


def _common_factor(term: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """Undo SymPy's habit of turning (a + b)/2 into a/2 + b/2."""
    if term.is_Add:
        parts = [part.as_coeff_Mul() for part in term.args]
        if len({abs(number) for number, _ in parts}) == 1:
            return abs(parts[0][0]), sp.Add(*(sp.sign(number) * rest for number, rest in parts))
        denominators = {number.as_numer_denom()[1] for number, _ in parts}
        if len(denominators) == 1:
            (shared,) = denominators
            return 1 / shared, sp.Add(*(number * shared * rest for number, rest in parts))
    return sp.S.One, term


def plus_first(term: sp.Expr) -> list[sp.Expr]:
    """The terms of a sum, so that it reads 1 - x where SymPy's alphabetical order would give -x + 1."""
    return sorted(term.as_ordered_terms(), key=lambda part: bool(part.as_coeff_Mul()[0] < 0))


class Template:
    """One expression, ready to print."""

    def __init__(self, expression: sp.Expr) -> None:
        self._slots: list[sp.Symbol] = []
        self._shape = self._print(expression)
        filled = _SLOT.sub(lambda slot: f"{{{self._slots[int(slot[2])].name}}}", self._shape)
        self.symbols = re.sub(rf"{_TIMES}(?=\{{?\d)", r" \\cdot ", filled).replace(_TIMES, r"\,")

    def numbers(self, latex_of: Callable[[sp.Symbol], str]) -> str:
        def fill(slot: re.Match[str]) -> str:
            latex = latex_of(self._slots[int(slot[2])])
            if latex.startswith(r"\left("):
                return latex
            is_power_of_product = slot[1] == "#" and "\\" in latex
            # Braces keep a number and its unit on one line.
            return _bracket(latex) if latex.startswith("-") or is_power_of_product else f"{{{latex}}}"

        return _SLOT.sub(fill, self._shape).replace(_TIMES, r" \cdot ")

    def _slot(self, symbol: sp.Symbol, mark: str) -> str:
        self._slots.append(symbol)
        return f"{mark}{len(self._slots) - 1}@"

    def _print(self, term: sp.Expr) -> str:
        if term.is_Symbol:
            return self._slot(term, "@")
        if term is sp.pi:
            return r"\pi "
        if term.is_Integer or term.is_Float:
            return with_unit_latex(float(term), "")
        if term.is_Add and _common_factor(term)[0] == 1:
            return self._sum(term)
        if term.is_Add or term.is_Mul or term.is_Pow or term.is_Rational:
            return self._product(term)
        # With a comma, max(0, 21164) would read as one decimal number.
        name, inside = type(term).__name__, r";\ ".join(self._print(argument) for argument in term.args)
        if name in _FENCES:
            return rf"\left{_FENCES[name][0]}{inside}\right{_FENCES[name][1]}"
        if name not in _FUNCTIONS:
            raise ValueError(f"A worksheet step cannot show {name}; a Piecewise must be the whole formula.")
        return _FUNCTIONS[name] + _bracket(inside)

    def _sum(self, term: sp.Expr) -> str:
        printed = [self._print(part) for part in plus_first(term)]
        return printed[0] + "".join(f" - {text[1:]}" if text[0] == "-" else f" + {text}" for text in printed[1:])

    def _product(self, term: sp.Expr) -> str:
        number, rest = term.as_coeff_Mul()
        above: list[tuple[sp.Expr, sp.Expr]] = []
        below: list[tuple[sp.Expr, sp.Expr]] = []
        roots: dict[int, list[sp.Expr]] = {}
        for factor in [] if rest == 1 else rest.as_ordered_factors():
            base, power = factor.args if factor.is_Pow else (factor, sp.S.One)
            if power.is_Integer:
                common, base = _common_factor(base)
                number *= common**power
            if power.is_Rational and abs(power.p) == 1 and power.q > 1:
                roots.setdefault(power.q, []).append(base**power.p)
            elif power.could_extract_minus_sign():
                below.append((base, -power))
            else:
                above.append((base, power))
        top, bottom = abs(number).as_numer_denom()
        tops, bottoms = ([] if value == 1 else [(value, sp.S.One)] for value in (top, bottom))
        tops, bottoms = tops + above, bottoms + below
        for degree, parts in roots.items():
            inside = sp.Mul(*parts)
            is_reciprocal = sp.fraction(inside)[0] == 1
            root = (1 / inside if is_reciprocal else inside, sp.Rational(1, degree))
            (bottoms if is_reciprocal else tops).append(root)
        sign = "-" if number < 0 else ""
        if bottoms:
            numerator, denominator = self._factors(tops, True), self._factors(bottoms, True)
            # A long line cannot wrap while it stands over a fraction bar.
            if len(_SLOT.findall(numerator)) > 6 and len(_SLOT.findall(denominator)) < 3:
                return rf"{sign}\frac{{1}}{{{denominator}}}{_TIMES}{self._factors(tops, False)}"
            return rf"{sign}\frac{{{numerator}}}{{{denominator}}}"
        return sign + self._factors(tops, False)

    def _factors(self, factors: list[tuple[sp.Expr, sp.Expr]], fenced: bool) -> str:
        alone = fenced and len(factors) == 1
        return _TIMES.join(self._power(base, power, alone) for base, power in factors) or "1"

    def _power(self, base: sp.Expr, power: sp.Expr, alone: bool) -> str:
        if power == 1:
            return _bracket(self._print(base)) if base.is_Add and not alone else self._print(base)
        if power.is_Rational and power.p == 1:
            return r"\sqrt" + ("" if power.q == 2 else f"[{power.q}]") + f"{{{self._print(base)}}}"
        printed = self._slot(base, "#") if base.is_Symbol else self._print(base)
        if not base.is_Symbol and not re.fullmatch(r"[\d.]+|\\pi ", printed):
            printed = _bracket(printed)
        return f"{printed}^{{{power if power.is_Rational else self._print(power)}}}"
