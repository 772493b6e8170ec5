"""The table in a class list: its headings, the platform that wrote it, and the column that holds the ids."""

import re

from clutchlab.assessment.list_words import EMAIL, ID, LOGIN, NAME, NUMBER, STUDENT, heading_kind, words
from clutchlab.errors import InputError, quoted, unknown_name

MOODLE, CANVAS = "Moodle", "Canvas"
_MAX_TITLE_ROWS = 40
_PARTICIPANT = re.compile(r"([A-Z][a-z][^\d@]{3,}|[^\0-\x7f][^\d@]{2,})(\d+)")
_DECIMAL = re.compile(r"\d+([.,]\d+)?")

Rows = list[list[str]]


def is_numbered(text: str) -> bool:
    """Whether text has the look of a student number or an e-mail address."""
    has_words = re.search(r"[^\W\d]{3} | [^\W\d]{3}|:", text)
    return not has_words and ("@" in text or len(re.findall(r"\d", text)) > 2)


def _tidy(cell: str) -> str:
    return " ".join(re.sub("[\ufeff\u200b-\u200f\u202a-\u202e\x1a]", "", cell).split())


def _is_called(cell: str, column: str | None) -> bool:
    return column is not None and bool(words(column)) and "".join(words(cell)) == "".join(words(column))


class ListTable:
    """`rows` are as the file has them. `top` is the row of headings, or -1 where there is none."""

    def __init__(self, rows: Rows, file: str, column: str | None, sheet: str = "", is_utf: bool = True) -> None:
        self._of_sheet = sheet and f" of sheet {quoted(sheet)}"
        self.rows, self.is_utf, self.source = rows, is_utf, f"sheet {quoted(sheet)} of {file}" if sheet else file
        self._cells = [[_tidy(cell) for cell in row] for row in rows]
        self.width = max(map(len, rows), default=0)
        filled = [number for number, row in enumerate(self._cells) if any(row)]
        scores = {row: self._as_headings(row, column) for row in filled[:-1][:_MAX_TITLE_ROWS] or filled}
        self.score = max(scores.values(), default=())
        self.top = next((row for row, score in scores.items() if score == self.score and any(score[:2])), -1)
        self.headings = self._cells[self.top] if self.top >= 0 else []
        self.titles, self.body = [row for row in filled if row < self.top], [row for row in filled if row > self.top]
        self._kinds = [self._kind(index) for index in range(self.width)]
        self.platform, self.account_column = self._platform()

    def _as_headings(self, row: int, column: str | None) -> tuple[int, ...]:
        """How much a row looks like the headings."""
        cells = list(filter(None, self._cells[row]))
        kinds = list(filter(None, map(heading_kind, cells)))
        is_named = any(_is_called(cell, column) for cell in cells if not cell.isdecimal())
        if len(kinds) < 2 and not is_named and any(cell.isdecimal() and len(cell) > 4 for cell in cells):
            kinds = []  # A student's row, which may well say "student".
        return is_named, len(kinds), NUMBER in kinds, len(cells)

    def _kind(self, index: int) -> str | None:
        """Google Classroom's spreadsheet has no heading over its e-mail addresses."""
        has_addresses = sum("@" in value for value in self.values(index)) > len(self.values(index)) / 2
        return heading_kind(self.heading(index)) or (EMAIL if has_addresses else None)

    def _platform(self) -> tuple[str, int]:
        """The platform that takes this table back, and the column of its own numbers for the students."""
        for start in (["Student", "ID"], ["LastName", "FirstName", "ID"]):
            has_points = any("Points Possible" in self.cell(row, 0) for row in self.body[:3])
            is_canvas = has_points or any(heading.startswith("SIS ") for heading in self.headings)
            if self.headings[: len(start)] == start and is_canvas:
                return CANVAS, len(start) - 1
        # Moodle translates every heading, so its worksheet is known by its shape: "Participant 4711" in each row.
        prefixes = [found[1] for row in self.body if (found := _PARTICIPANT.fullmatch(self.cell(row, 0)))]
        is_alike = len(set(prefixes)) == 1 and len(prefixes) >= len(self.body) / 2
        is_moodle = self.headings and is_alike and (self.maximum() or prefixes[0] == "Participant ")
        return (MOODLE, 0) if is_moodle else ("", -1)

    def maximum(self) -> tuple[int, str] | None:
        """The column and value of Moodle's maximum grade: one number for all, between the grades and some words."""
        rows = [row for row in self.body if _PARTICIPANT.fullmatch(self.cell(row, 0))]
        for index in range(self.width - 3, 2, -1):
            maximum, *others = {self.cell(row, index) for row in rows}
            are_words = all(self.cell(row, index + 1)[:1].isalpha() for row in rows)
            are_grades = all(_DECIMAL.fullmatch(self.cell(row, index - 1).strip("-") or "0") for row in rows)
            if _DECIMAL.fullmatch(maximum) and not others and are_words and are_grades:
                return index, maximum
        return None

    def cell(self, row: int, index: int) -> str:
        return self._cells[row][index] if 0 <= index < len(self._cells[row]) else ""

    def heading(self, index: int) -> str:
        return self.headings[index] if index < len(self.headings) else ""

    def values(self, index: int) -> list[str]:
        return [cell for row in self.body if (cell := self.cell(row, index))]

    def columns(self, *kinds: str) -> list[int]:
        return [index for index, kind in enumerate(self._kinds) if kind in kinds and index != self.account_column]

    def account(self, row: int) -> str:
        number = re.search(r"\d+$", self.cell(row, self.account_column))
        return number[0] if number else ""

    def describe(self, index: int) -> str:
        return f"column {quoted(self.heading(index)) if self.heading(index) else index + 1}{self._of_sheet}"

    def passed_over(self, row: int, reason: str) -> str:
        text = quoted(", ".join(filter(None, self._cells[row])))
        return f"Passed over row {row + 1}{self._of_sheet}, because {reason}: {text}."

    def has_ids(self, column: str | None) -> bool:
        if column:
            return column.isdecimal() or any(_is_called(heading, column) for heading in self.headings)
        return any(map(self.values, self.columns(NUMBER, ID))) or any(map(self._is_numbered, self.columns(STUDENT)))

    def _is_numbered(self, index: int) -> bool:
        values = self.values(index)
        return sum(is_numbered(value) or bool(re.fullmatch(r"\S*\d\S*", value)) for value in values) > len(values) / 2

    def _may_be_ids(self, index: int) -> bool:
        """Whether most rows have a number of their own here, whatever the heading says."""
        numbers = {
            value for value in self.values(index) if re.fullmatch(r"\w*\d{4}\w*|\w*\d+[/-]\d+|[^\W\d]+\d{3}", value)
        }
        return len(numbers) > len(self.body) / 2

    def is_last_resort(self, index: int) -> bool:
        is_name = index in self.columns(STUDENT) and not self._is_numbered(index)
        return is_name or index in (self.account_column, *self.columns(LOGIN, EMAIL, NAME))

    def named_column(self, column: str) -> int:
        found = [index for index, heading in enumerate(self.headings) if _is_called(heading, column)]
        if not found and column.isdecimal() and 0 < int(column) <= self.width:
            return int(column) - 1
        if not found:
            raise unknown_name(f"column in {self.source}", column, filter(None, self.headings))
        return self._only(found)

    def id_column(self) -> int:
        """A student number comes before a bare "ID", that before a user name, and that before an e-mail address."""
        used = [index for index in range(self.width) if self.values(index)]
        students = self.columns(STUDENT)
        numbered = list(filter(self._is_numbered, students))
        logins = [index for index in students if all(value.islower() for value in self.values(index))]
        ranks = (self.columns(NUMBER) + numbered, logins, self.columns(ID), self.columns(LOGIN), self.columns(EMAIL))
        known = [index for rank in ranks for index in rank if index in used]
        unknown = [index for index in used if index not in (*known, self.account_column) and self._may_be_ids(index)]
        if not known:
            fallback = [self.account_column] if self.platform else [index for index in students if index in used]
            return self._only(fallback + unknown if fallback else used or [0])
        best = next(found for rank in ranks if (found := [index for index in rank if index in used]))
        values = self.values(best[0])
        counts_rows = values == [str(number) for number in range(1, len(values) + 1)]
        is_sparse = any(len(self.values(index)) > 2 * len(values) for index in known)
        if counts_rows or is_sparse:
            return self._only(sorted({*known, *unknown, *set(students).intersection(used)}))
        return self._only(best + unknown if self.is_last_resort(best[0]) else best)

    def _only(self, candidates: list[int]) -> int:
        if len({tuple(self.values(index)) for index in candidates}) == 1:
            return candidates[0]
        options = []
        for index in sorted(candidates)[:8]:
            heading, values = self.heading(index), self.values(index) or [""]
            option = f'"{heading}"' if heading and self.headings.count(heading) == 1 else index + 1
            options.append(f"--column {option} ({', '.join(quoted(value, 30) for value in values[:2])})")
        question = f"It is unclear which column of {self.source} holds the ids that students type."
        raise InputError(f"{question} Choose one: {'; '.join(options)}.")
