"""Tables and short notes that show in a notebook, a report and a terminal alike."""

import html
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from clutchlab.worksheet.units import with_unit

Typeset = Callable[[str], str]

_MATHS = re.compile(r"\$([^$]+)\$")
_CELL = "text-align:left;padding:4px 10px;vertical-align:middle"
_TONES = {"right": "#009e73", "wrong": "#d55e00", "plain": "#888888", "warning": "#e69f00"}


class Verbatim(str):
    """Text from a user. It is shown as it is, and never read as markup or maths."""


@dataclass(frozen=True)
class Cell:
    """Markup with its own plain-text form."""

    markup: str
    text: str

    def __str__(self) -> str:
        return self.text


def for_mathjax(latex: str) -> str:
    maths = f"${html.escape(latex, quote=False)}$"
    # As a block, a part of a step moves whole to the next line, and breaks inside only if no line can hold it.
    return (
        f'<span style="display:inline-block;margin:3px 0">{maths}</span>'
        if latex.startswith(r"\displaystyle")
        else maths
    )


def to_html(content: Any, typeset: Typeset = for_mathjax) -> str:
    """HTML for a cell or a sentence, which may hold `$maths$`, `code` in backticks and **bold**."""
    if isinstance(content, Verbatim):
        return f"<code>{html.escape(content)}</code>".replace("\n", "<br>")  # MathJax leaves code alone.
    pieces = _MATHS.split(content.markup if isinstance(content, Cell) else _plain(content))
    for index, piece in enumerate(pieces):
        if index % 2:
            pieces[index] = typeset(piece)
        else:
            marked = re.sub(r"`([^`]+)`", r"<code>\1</code>", html.escape(piece, quote=False))
            pieces[index] = re.sub(r"\*\*(\S[^*]*)\*\*", r"<b>\1</b>", marked).replace("\n\n", "<br>")
    return "".join(pieces)


def box(inside: str, tone: str = "plain") -> str:
    """A coloured bar beside some HTML. It sets no background, so it reads in light and dark themes."""
    return f'<div style="border-left:4px solid {_TONES[tone]};padding:4px 10px;margin:4px 0">{inside}</div>'


def fold(title: str, inside: str) -> str:
    return f'<details><summary style="cursor:pointer;display:list-item">{title}</summary>{inside}</details>'


def _plain(content: Any) -> str:
    return with_unit(content, "") if isinstance(content, float) else "" if content is None else str(content)


def unmarked(content: Any) -> str:
    return content if isinstance(content, Verbatim) else re.sub(r"\*\*|`", "", _plain(content))


class Table:
    """Rows under a header. Floats show to five figures."""

    def __init__(
        self, header: Sequence[Any], rows: Iterable[Sequence[Any]], title: str = "", notes: Sequence[str] = ()
    ) -> None:
        self.header, self.rows, self.title, self.notes = header, [list(row) for row in rows], title, notes
        self.fold = ""  # If set, the notes open only on a click on these words.
        self._closed_under = ""

    def html(self, typeset: Typeset = for_mathjax) -> str:
        def line(tag: str, cells: Sequence[Any]) -> str:
            return "<tr>" + "".join(f'<{tag} style="{_CELL}">{to_html(c, typeset)}</{tag}>' for c in cells) + "</tr>"

        title = f"<p><b>{to_html(self.title, typeset)}</b></p>" if self.title else ""
        head = f"<thead>{line('th', self.header)}</thead>" if self.header else ""
        body = "\n".join(line("td", row) for row in self.rows)
        table = f'<table style="margin-left:0;font-size:inherit;table-layout:auto">{head}<tbody>{body}</tbody></table>'
        notes = "".join(box(to_html(note, typeset), "warning") for note in self.notes)
        notes = fold(self.fold, notes) if self.fold and notes else notes
        return f'{title}<div style="overflow-x:auto">{table}</div>{notes}'

    def folded(self, title: str) -> "Table":
        """This table, closed until `title` is clicked."""
        self._closed_under = title
        return self

    def _repr_html_(self) -> str:
        return fold(to_html(self._closed_under), self.html()) if self._closed_under else self.html()

    def __repr__(self) -> str:
        lines = [[unmarked(cell) for cell in row] for row in ([self.header] if self.header else []) + self.rows]
        widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
        padded = ["  ".join(map(str.ljust, line, widths)).rstrip() for line in lines]
        return "\n".join([*filter(None, [self.title]), *padded, *map(unmarked, self.notes)])
