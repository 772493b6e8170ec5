"""Read a homework's answers from the text of its cells, for when the outputs are gone. Nothing is run."""

import ast
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from types import EllipsisType
from typing import Any

from clutchlab.assessment.assignment import DESIGN, student_name
from clutchlab.assessment.typos import MAX_CHARACTERS, corrections, parse
from clutchlab.errors import InputError
from clutchlab.worksheet.parsing import MAX_LENGTH

_MAX_CELLS = 200
_CALL = re.compile(r"\bhomework\(|\.answer\(|hw\.design\(")
_NAME = re.compile(r"\w{1,60}", re.ASCII)


@dataclass
class Written:
    """What the cells say. `computed` names the questions whose answers only running the cell could give.

    `students` has every id that the cells name, and `student` the last.
    """

    exercise: str = ""
    student: str = ""
    students: list[str] = field(default_factory=list)
    has_file: bool = False
    answers: dict[str, Any] = field(default_factory=dict)
    computed: list[str] = field(default_factory=list)

    def take(self, call: ast.Call) -> None:
        named = {keyword.arg or "": keyword.value for keyword in call.keywords}
        match call.func:
            case ast.Name("homework") | ast.Attribute(attr="homework"):
                self._take_start(dict(zip(("exercise", "student", "assignment"), call.args, strict=False)) | named)
            case ast.Attribute(attr="answer") if len(call.args) <= 2:
                named |= zip(("question", "value"), call.args, strict=False)
                if _NAME.fullmatch(question := _literal(named.get("question")) or ""):
                    self._take_answer(question, {"": named.get("value")})
            case ast.Attribute(ast.Name("hw"), "design"):
                self._take_answer(DESIGN, named)

    def _take_start(self, named: Mapping[str, ast.expr]) -> None:
        typed = named.get("student")
        with suppress(InputError):
            self.student = student_name(typed.id if _is_id_without_quotes(typed) else _literal(typed))  # type: ignore[union-attr]
            self.students.append(self.student)
            self.exercise = (_literal(named.get("exercise")) or "").strip().lower().replace("_", "-")
            self.has_file = _literal(named.get("assignment")) != ""

    def _take_answer(self, question: str, values: Mapping[str, ast.expr | None]) -> None:
        typed = {name: text for name, node in values.items() if (text := _literal(node)) != ""}
        if None in typed.values():
            self.computed.append(question)
        elif typed:
            self.answers[question] = typed if question == DESIGN else typed[""]


def _is_id_without_quotes(node: ast.expr | None) -> bool:
    """A1234 is an id, but my_id is a variable."""
    return isinstance(node, ast.Name) and bool(re.search(r"\d{3}", node.id))


def _literal(node: ast.expr | None) -> str | None:
    """A number or text as it would be recorded: empty for a blank, and None for anything that must be computed."""
    match node:
        case None | ast.Constant(value=None | EllipsisType()):
            return ""
        case ast.Constant(str(text)):
            return text[: MAX_LENGTH + 1].encode("utf-8", "replace").decode("utf-8") if text.strip(" .…") else ""
        case ast.Constant(int(number) | float(number)) if abs(number) < 1e300:
            return repr(number)
        case ast.UnaryOp(ast.USub(), ast.Constant(int() | float()) as size):
            return f"-{_literal(size)}"
    return None


@lru_cache(maxsize=256)  # Most of a class's cells are alike.
def _calls(source: str) -> list[ast.Call]:
    """The calls that a cell makes outright, after its typing errors are corrected. One bad line spoils no other."""
    corrected = corrections(source, in_answers=True)
    try:
        body = parse(corrected[0].source if corrected else source).body
    except SyntaxError:
        lines = source.split("\n")
        return [call for line in lines if len(lines) > 1 and _CALL.search(line) for call in _calls(line)]
    values = (statement.value for statement in body if isinstance(statement, ast.Expr | ast.Assign))
    return [value for value in values if isinstance(value, ast.Call)]


def read_cells(cells: Iterable[Mapping[str, Any]]) -> Written:
    """Where two cells answer one question, the lower one counts, as it would after Run All."""
    written = Written()
    sources = ("".join(cell.get("source", "")) for cell in cells if cell.get("cell_type") == "code")
    for source in [text for text in sources if len(text) <= MAX_CHARACTERS and _CALL.search(text)][:_MAX_CELLS]:
        for call in _calls(source):
            written.take(call)
    return written
