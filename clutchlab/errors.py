"""The one error that bad input raises, and the wording its messages share."""

from collections.abc import Iterable
from difflib import get_close_matches
from inspect import isroutine


class InputError(ValueError):
    """Something a user typed, set or saved cannot be used. The message names it and says why."""

    def _render_traceback_(self) -> list[str]:
        # Jupyter shows this in place of the traceback, which would bury the sentence that matters.
        return [f"InputError: {self}"]


class UnknownAttributeError(InputError, AttributeError):
    """Python's own probing with `hasattr` needs an AttributeError."""


def quoted(value: object, limit: int = 60) -> str:
    """A user's value as it may stand in a message: on one line, and short."""
    try:
        text = "a function" if isroutine(value) else repr(value)
    except (ValueError, RecursionError):  # Python refuses to print an integer of thousands of digits.
        text = "something so large"
    return text if len(text) <= limit else text[: limit - 1] + "…"


def unknown_name(kind: str, name: object, known: Iterable[str]) -> InputError:
    """The error for a misspelt name, which offers the nearest right one."""
    nearest = get_close_matches(str(name)[:100], list(known), n=1, cutoff=0)
    advice = f" Did you mean {nearest[0]!r}?" if nearest else ""
    return InputError(f"There is no {kind} called {quoted(name)}.{advice}")
