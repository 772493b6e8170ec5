"""Tables of the tasks that are done. They follow each answer, and are saved with the notebook."""

import html
from dataclasses import dataclass, field
from typing import Any

from IPython.display import display

from clutchlab.assessment.attempts import ATTEMPTS
from clutchlab.jupyter.lesson import possible_lessons
from clutchlab.worksheet.table import box

_SIGNS = {"done": "✓", "not right yet": "✗", "open": "○"}


@dataclass
class _Progress:
    tasks: Any
    entries: list[dict[str, str]]
    is_overview: bool
    shown: str = field(default="", init=False)
    handle: Any = field(default=None, init=False)

    def _state(self, entry: dict[str, str]) -> str:
        attempt = ATTEMPTS.latest(getattr(self.tasks, entry["task"], None))
        return "open" if attempt is None else "not right yet" if attempt.feedback.right is False else "done"

    def _link(self, entry: dict[str, str], text: str) -> str:
        target, title = html.escape(entry["title"].replace(" ", "-")), html.escape(entry["title"])
        return f'<a href="#{target}" title="{title}" style="white-space:nowrap">{html.escape(text)}</a>'

    def _count(self) -> str:
        return f"{[*map(self._state, self.entries)].count('done')} of {len(self.entries)} tasks are done."

    def __repr__(self) -> str:
        return f"{self._count()} " + "".join(_SIGNS[self._state(entry)] for entry in self.entries)

    def _repr_html_(self) -> str:
        parts: dict[str, list[str]] = {}
        for entry in self.entries:
            text = entry["title"].partition(".")[0].removeprefix("Task ") if self.is_overview else entry["title"]
            parts.setdefault(entry["part"], []).append(self._link(entry, f"{_SIGNS[self._state(entry)]} {text}"))
        labels = {part: f"{html.escape(part)}: " if self.is_overview else "" for part in parts}
        rows = "".join(f"<div>{labels[part]}{' &emsp;'.join(links)}</div>" for part, links in parts.items())
        first = next((entry for entry in self.entries if self._state(entry) != "done"), None)
        onward = f" Continue with {self._link(first, first['title'])}." if first and self.is_overview else ""
        key = f"<small>{', '.join(f'{sign} {state}' for state, sign in _SIGNS.items())}</small>" * self.is_overview
        return box(f"<b>{self._count()}</b>{onward}{rows}{key}", "plain" if first else "right")


_TABLES: dict[str, _Progress] = {}


def _update() -> None:
    for table in _TABLES.values():
        if table.handle and table.shown != repr(table):
            table.shown = repr(table)
            table.handle.update(table)


def progress(tasks: Any, part: str = "") -> None:
    """Show which of the lesson's `tasks` are done, with a link to each: all of them, or those of one part, like "A"."""
    outlines = [lesson.outline for lesson in possible_lessons()]
    outline = max(outlines, key=lambda entries: sum(hasattr(tasks, entry["task"]) for entry in entries))
    entries = [entry for entry in outline if not part or entry["part"].startswith(f"Part {part}.")]
    table = _TABLES[part] = _Progress(tasks, entries, not part)
    table.shown, table.handle = repr(table), display(table, display_id=True)
    ATTEMPTS.on_change = _update
