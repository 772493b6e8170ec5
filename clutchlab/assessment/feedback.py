"""What a student sees after giving an answer."""

import inspect
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import wraps
from typing import Any, TypeVar, cast

import sympy as sp

from clutchlab.errors import InputError
from clutchlab.worksheet import Design
from clutchlab.worksheet.table import Table, box, fold, to_html, unmarked

_OPENINGS = {True: ("✓ Right.", "right"), False: ("✗ Not yet.", "wrong"), None: ("✎", "plain")}

Method = TypeVar("Method", bound=Callable[..., object])


@dataclass(frozen=True)
class Feedback:
    """`right` is None while there is nothing to judge. For a design task, `design` is the design that was judged.

    The hint comes first: the worked solution shows only after an attempt.
    """

    right: bool | None
    message: str
    hint: str = ""
    solution: str = ""
    table: Table | None = None
    design: Design | None = None
    checks: Sequence[str] = ()
    statements: tuple[sp.Expr, ...] = ()
    figure: Any = None
    prediction: str = ""

    @property
    def is_attempt(self) -> bool:
        return self.right is not None or bool(self.prediction)

    @property
    def expression(self) -> sp.Expr:
        """What a model task's derivation starts from. A balance is its sum, which equals zero."""
        return self.statements[0]

    @property
    def equations(self) -> list[sp.Expr]:
        """A model task's balances, ready for `sp.solve`."""
        return list(self.statements)

    def design_map(self, **ranges: tuple[float, float]) -> object:
        """Where a design task's checks pass as two inputs vary, each given as `name=(low, high)`."""
        from clutchlab.display import feasible_region  # Marking needs no Matplotlib.

        if not (self.is_attempt and self.design):
            return Feedback(None, "The design map appears here after your first attempt. Run this cell again then.")
        return feasible_region(self.design, self.checks, **ranges)

    def __repr__(self) -> str:
        line = f"{_OPENINGS[self.right][0]} {unmarked(self.message)}"
        return f"{line}\n{self.table!r}" if self.table else line

    def _repr_html_(self) -> str:
        opening, tone = _OPENINGS[self.right]
        inside = f"<b>{opening}</b> {to_html(self.message)}" + (self.table.html() if self.table else "")
        solution = fold("Worked solution", box(to_html(self.solution))) if self.solution and self.is_attempt else ""
        # The solution folds inside the hint, so that nobody opens it without meaning to.
        inside += solution if self.right or not self.hint else fold("Hint", box(to_html(self.hint) + solution))
        return box(inside, tone)


def always_replies(method: Method) -> Method:
    """Turn whatever an answer makes go wrong into a reply. The method's class has `_refuse(reason)` and `_usage()`."""

    @wraps(method)
    def reply(self: Any, /, *answers: Any, **named: Any) -> object:
        try:
            inspect.signature(method).bind(self, *answers, **named)
        except TypeError:
            return self._refuse(self._usage())
        try:
            return method(self, *answers, **named)
        except InputError as error:
            return self._refuse(str(error))
        except Exception as error:  # An answer can be any object, and SymPy refuses one with errors of many types.
            return self._refuse(f"Your answer could not be evaluated ({type(error).__name__}). {self._usage()}")

    return cast(Method, reply)
