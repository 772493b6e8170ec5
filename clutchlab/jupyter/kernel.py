"""The kernel's protections: Run All goes on past an error, typing errors are explained, and variables stay apart."""

import gc
import traceback
from types import TracebackType
from typing import Any
from weakref import WeakSet

from IPython.core.getipython import get_ipython

from clutchlab.assessment.attempts import ATTEMPTS
from clutchlab.errors import InputError
from clutchlab.jupyter import advice
from clutchlab.jupyter.variables import Variables

_PROTECTED: WeakSet[Any] = WeakSet()
_FROZEN_AT_START = gc.get_freeze_count()

if get_ipython():  # From the lesson's imports on, SymPy makes so many objects that Python seeks garbage too often.
    gc.set_threshold(50_000)


class _Protection:
    def __init__(self, shell: Any) -> None:
        self._shell, self._variables = shell, Variables(shell.user_ns)
        shell.displayhook.do_full_cache = False  # `Out` would keep every figure of every run in memory.
        shell.input_transformers_post.append(self._refuse_typos)
        shell.events.register("pre_run_cell", self._before)
        shell.events.register("post_run_cell", self._after)
        shell.set_custom_exc((NameError, TypeError, ZeroDivisionError), self._explain)

    def _refuse_typos(self, lines: list[str]) -> list[str]:
        if sentence := advice.before_running("".join(lines), self._shell.user_ns):
            raise InputError(sentence)
        return lines

    def _before(self, cell: Any) -> None:
        ATTEMPTS.running_cell = cell.raw_cell
        self._variables.before(cell.raw_cell)

    def _after(self, result: Any) -> None:
        if result is None:
            return
        self._variables.after(result.info.raw_cell, result.success)
        if not isinstance(result.error_in_exec, KeyboardInterrupt):
            # The error has been shown already. If the reply reported it too, JupyterLab would cancel the cells that
            # are waiting and leave their outputs cleared, and those outputs are the hand-in.
            result.error_before_exec = result.error_in_exec = None
            vars(self._shell)["_last_traceback_during_displayhook"] = False

    def _explain(
        self, shell: Any, kind: type, error: BaseException, trace: TracebackType, tb_offset: int | None = None
    ) -> None:
        # When SymPy refuses something, the fault is in the line that called it.
        frames = [
            step for step in traceback.walk_tb(trace) if not step[0].f_globals.get("__name__", "").startswith("sympy.")
        ]
        frame, number = frames[-1]
        if frame.f_globals is shell.user_ns:
            line = traceback.FrameSummary(frame.f_code.co_filename, number, "").line or ""
            if sentence := advice.after_failing(error, line, shell.user_ns, self._variables.lesson_names):
                kind, error = InputError, InputError(sentence)
        shell.showtraceback((kind, error, trace), tb_offset=tb_offset)


def load_ipython_extension(shell: Any) -> None:
    """`clutchlab start` loads this into each kernel, so that it serves before the first cell has run."""
    if shell not in _PROTECTED:
        _PROTECTED.add(shell)
        _Protection(shell)


def protect() -> None:
    """Protect this notebook: Run All goes on past an error, and your variables never change the lesson's cells."""
    if shell := get_ipython():
        load_ipython_extension(shell)
        if gc.get_freeze_count() <= _FROZEN_AT_START:  # A second freeze would keep the first run's figures for good.
            gc.freeze()  # The imports live for good, and searching them for garbage takes a tenth of Run All.
