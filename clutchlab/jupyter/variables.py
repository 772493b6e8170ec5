"""Keep a student's variables out of the lesson's cells.

A student's cells share one namespace with the lesson, as in any notebook. The lesson's values are remembered beside
it, and take the place of the student's for as long as one of the lesson's cells runs.
"""

import ast
import builtins
import copy
from functools import cached_property
from typing import Any

import numpy as np
import sympy as sp

from clutchlab.assessment import ExpressionTask, ModelTask, OwnDataTask, PlotTask
from clutchlab.jupyter.lesson import defined_names, handovers, possible_lessons, statements

TAKE_FORMULAS = (ExpressionTask, ModelTask, PlotTask)
_ABSENT = object()


class Variables:
    def __init__(self, namespace: dict[str, Any]) -> None:
        self._namespace = namespace
        self._lessons = possible_lessons()
        self._values: dict[str, Any] = {}
        self._set_aside: dict[str, Any] = {}

    @cached_property
    def lesson_names(self) -> set[str]:
        """Every name that the lesson defines, whether or not its cell has run."""
        cells = (cell for lesson in self._lessons for cell in lesson.locked)
        return {name for cell in cells for name in defined_names(cell)} | {name for name, _ in self._handovers}

    @cached_property
    def _handovers(self) -> set[tuple[str, str]]:
        return {pair for lesson in self._lessons for cell in lesson.editable for pair in handovers(cell)}

    def is_lesson_cell(self, source: str) -> bool:
        matching = [lesson for lesson in self._lessons if source.strip() in lesson.locked]
        if 0 < len(matching) < len(self._lessons):
            self._lessons = matching
            vars(self).pop("lesson_names", None)
            vars(self).pop("_handovers", None)
        return bool(matching)

    def before(self, source: str) -> None:
        if self.is_lesson_cell(source):
            self._supply_blank_replies(source)
        names = self._hidden_from_lesson(source) if self.is_lesson_cell(source) else self._needed_to_answer(source)
        for name in names:
            self._set_aside[name] = self._namespace.pop(name, _ABSENT)
            if name in self._values:
                self._namespace[name] = self._values[name]

    def after(self, source: str, succeeded: bool) -> None:
        defined = defined_names(source) & self._namespace.keys()
        handed_over = {name for name, _ in handovers(source) & self._handovers if succeeded}
        for name in defined if self.is_lesson_cell(source) else defined & handed_over:
            value = self._values[name] = self._namespace[name]
            if isinstance(value, list | dict | set | np.ndarray):  # These can be changed in place.
                self._namespace[name] = copy.copy(value)
        for name, value in self._set_aside.items():
            if name not in defined and value is not _ABSENT:
                self._namespace[name] = value
        self._set_aside = {}

    def _supply_blank_replies(self, source: str) -> None:
        """Where a task's cell has failed, the cells that build on its reply go on as if it had been left blank."""
        used = {
            node.id for statement in statements(source) for node in ast.walk(statement) if isinstance(node, ast.Name)
        }
        if not (missing := {name for name, _ in self._handovers if name in used and name not in self._values}):
            return
        for statement in (each for lesson in self._lessons for cell in lesson.editable for each in statements(cell)):
            match statement:
                case ast.Assign([ast.Name(name)], ast.Call(ast.Attribute(task, "check"), given)) if name in missing:
                    if found := self._find(task):
                        data = map(self._find, given[:1]) if isinstance(found, OwnDataTask) else ()
                        self._values[name] = found.check(*data)

    def _hidden_from_lesson(self, source: str) -> set[str]:
        """An edited cell may supply a name that the lesson lacks, so that stays in sight unless it is a number."""
        numbers = {name for name in self.lesson_names if isinstance(self._namespace.get(name), int | float)}
        shadowed = {name for name in vars(builtins).keys() & self._namespace.keys() if not name.startswith("_")}
        return self._values.keys() | numbers | shadowed

    def _needed_to_answer(self, source: str) -> set[str]:
        """An answer goes to the lesson's own task, and a formula is written in the lesson's own symbols."""
        needed = set()
        for node in (node for statement in statements(source) for node in ast.walk(statement)):
            if isinstance(node, ast.Call) and (root := _root(node.func)) in self._values:
                if not self._student_value_serves(root, node.func):
                    needed.add(root)
                if isinstance(node.func, ast.Attribute) and isinstance(self._find(node.func.value), TAKE_FORMULAS):
                    needed |= {name for name in self._values if self._is_symbol_with_a_number(name)}
                if isinstance(node.func, ast.Attribute) and isinstance(self._find(node.func.value), OwnDataTask):
                    needed |= {_root(data) for data in node.args[:1]} & self._values.keys()
        return needed

    def _student_value_serves(self, root: str, function: ast.expr) -> bool:
        """After `hw = 12`, `hw.answer` can only mean the lesson's. After `F = 2*x`, `F.diff` means the student's."""
        if isinstance(self._values[root], sp.Basic) or self._find(function) is None:
            return True
        return callable(self._find(function, self._namespace))

    def _is_symbol_with_a_number(self, name: str) -> bool:
        return isinstance(self._values[name], sp.Basic) and not getattr(self._namespace.get(name), "free_symbols", None)

    def _find(self, node: ast.expr, values: dict[str, Any] | None = None) -> Any:
        """What a dotted name stands for, in the lesson or in `values`."""
        if isinstance(node, ast.Attribute):
            return getattr(self._find(node.value, values), node.attr, None)
        return (self._values if values is None else values).get(node.id) if isinstance(node, ast.Name) else None


def _root(node: ast.expr) -> str:
    while isinstance(node, ast.Attribute):
        node = node.value
    return node.id if isinstance(node, ast.Name) else ""
