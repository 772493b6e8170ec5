"""Which cells of a notebook are the lesson's, and which names they define."""

import ast
import json
import os
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from clutchlab.assessment.typos import parse
from clutchlab.files import NOTEBOOKS


def statements(source: str) -> list[ast.stmt]:
    """A cell's statements, or none if it is not plain Python."""
    try:
        return parse(source).body
    except SyntaxError:
        return []


def defined_names(source: str) -> set[str]:
    """The global names that a cell assigns, imports or defines."""
    names, pending = set[str](), list[ast.AST](statements(source))
    while pending:
        match node := pending.pop():
            case ast.FunctionDef(name) | ast.ClassDef(name) | ast.Name(name, ast.Store()):
                names.add(name)
            case ast.alias(name, short):
                names.add(short or name.partition(".")[0])
            case _ if not isinstance(node, ast.comprehension | ast.Lambda):
                pending += ast.iter_child_nodes(node)
    return names


def handovers(source: str) -> set[tuple[str, str]]:
    """The name and the function of each line such as `attempt = tasks.design.check(...)`, and each import."""
    found = set()
    for statement in statements(source):
        match statement:
            case ast.Assign([ast.Name(name)], ast.Call(function)):
                found.add((name, ast.unparse(function)))
            case ast.ImportFrom(str(module), aliases):
                found |= {(alias.name, module) for alias in aliases}
    return found


@dataclass(frozen=True)
class Lesson:
    """`locked` has the text of the read-only cells, and `editable` that of the cells which a student fills in.

    `outline` has each task's `part`, `title` and name as `task`, in order.
    """

    locked: frozenset[str]
    editable: frozenset[str]
    outline: list[dict[str, str]]
    is_handout: bool = False

    @classmethod
    def read(cls, path: Path) -> "Lesson":
        try:
            notebook = json.loads(path.read_bytes())
            notes = notebook["metadata"].get("clutchlab", {})
            outline, is_handout = notes.get("outline", []), "assignment" in notes
            cells = [cell for cell in notebook["cells"] if cell["cell_type"] == "code"]
            own = [
                ("".join(c["source"]).strip(), c["metadata"]) for c in cells if c["metadata"].get("deletable") is False
            ]
        except (OSError, ValueError, KeyError, TypeError, AttributeError):
            own, outline, is_handout = [], [], False
        locked = frozenset(source for source, metadata in own if metadata.get("editable") is False)
        return cls(locked, frozenset(source for source, _ in own) - locked, outline, is_handout)


@cache
def possible_lessons() -> list[Lesson]:
    """The notebook that this kernel serves, if the server names it. Otherwise it may be any of those shipped.

    Only a shipped notebook says what an editable cell was meant to hold, since a saved one has the student's text.
    """
    shipped = [Lesson.read(path) for path in sorted(NOTEBOOKS.glob("*.ipynb"))]
    saved = Lesson.read(Path(os.environ.get("JPY_SESSION_NAME", "")))
    if not saved.locked:
        return shipped
    if saved.is_handout:
        return [replace(saved, editable=frozenset({"hw = homework()"}))]
    original = max(shipped, key=lambda lesson: len(lesson.locked & saved.locked))
    return [replace(saved, editable=original.editable) if original.locked & saved.locked else saved]
