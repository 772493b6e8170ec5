"""Work out a user's SymPy expression, without letting it hang the notebook."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

import sympy as sp

from clutchlab.errors import InputError

PATIENCE = 5  # seconds of processor time, so that a busy computer does not fail a right answer
LARGEST = 10**300
_LARGEST_POWER = 1000
_UNEVALUATED = (sp.Limit, sp.Integral, sp.Sum, sp.Product, sp.Derivative, sp.Subs, sp.UnevaluatedExpr)


class _OutOfTime(BaseException):
    """Not an Exception, because SymPy catches those and tries another way."""


@contextmanager
def time_limit(name: str) -> Iterator[None]:
    """Windows has no alarm signal, so the clock is read whenever Python calls a function."""
    deadline, before = time.process_time() + PATIENCE, sys.gettrace()

    def watch(*_: object) -> None:
        if time.process_time() > deadline:
            raise _OutOfTime

    sys.settrace(watch)
    try:
        yield
    except _OutOfTime:
        raise InputError(f"{name} takes SymPy too long to work out. Give it in a simpler form.") from None
    finally:
        sys.settrace(before)


def _refuse_huge(expression: sp.Basic, name: str) -> None:
    # From the inside out, so that no part is evaluated before its own parts are known to be small.
    for part in sp.postorder_traversal(expression):
        if isinstance(part, sp.Expr) and part.is_number and not part.has(*_UNEVALUATED):
            size = abs(part.evalf(5))
            if size.is_Float and size > LARGEST:
                raise InputError(f"{name} contains a number that is too large to work with.")
        if part.is_Pow and part.exp.is_Rational and abs(part.exp) > _LARGEST_POWER:
            raise InputError(f"{name} contains a power that is too large to work with.")


def worked_out(expression: sp.Expr, name: str) -> sp.Expr:
    """The expression with its limits, integrals, sums and derivatives carried out."""
    _refuse_huge(expression, name)
    if not expression.has(*_UNEVALUATED):
        return expression
    try:
        with time_limit(name):
            done = expression.doit()
            done = done.evalf(20) if done.is_number and done.has(*_UNEVALUATED) else done
    except InputError:
        raise
    except Exception:  # SymPy gives up with errors of many types.
        done = expression
    if done.has(*_UNEVALUATED):
        raise InputError(f"{name} contains a limit, integral, sum or derivative that SymPy cannot work out.")
    _refuse_huge(done, name)
    return done
