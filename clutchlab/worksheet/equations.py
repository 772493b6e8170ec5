"""Show the results of a derivation with their names."""

from dataclasses import dataclass
from typing import Any

import sympy as sp
from sympy.printing.latex import LatexPrinter

from clutchlab.worksheet.printing import plus_first


class _PlusFirst(LatexPrinter):
    def _as_ordered_terms(self, expr: sp.Expr, order: str | None = None) -> list[sp.Expr]:
        return plus_first(expr)


@dataclass(frozen=True)
class Equations:
    sides: dict[str, Any]

    def __repr__(self) -> str:
        return "\n".join(f"{name} = {value}" for name, value in self.sides.items())

    def _repr_latex_(self) -> str:
        latex = _PlusFirst({"ln_notation": True}).doprint
        lines = (f"{sp.latex(sp.Symbol(n))} &= {latex(v)}" for n, v in self.sides.items())
        return r"$\displaystyle\begin{aligned}" + r"\\[4pt]".join(lines) + r"\end{aligned}$"


def show(**expressions: Any) -> Equations:
    """Expressions as named equations, one under another: `show(s_p=peak, sigma_III=stress)`."""
    return Equations(expressions)
