"""Find the students in a class list, as a learning platform or a spreadsheet gives it."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from clutchlab.assessment.assignment import student_key, student_name
from clutchlab.assessment.list_files import read_tables
from clutchlab.assessment.list_ids import odd_ids, restore_id, why_no_student
from clutchlab.assessment.list_table import CANVAS, ListTable, is_numbered
from clutchlab.assessment.list_words import EMAIL, LOGIN, NAME, NUMBER, STUDENT, words
from clutchlab.errors import InputError, quoted


@dataclass(frozen=True, eq=False)
class Student:
    """`aliases` are the row's other ids, such as a user name. `account` is the platform's own number for the row."""

    id: str
    name: str = ""
    aliases: tuple[str, ...] = ()
    account: str = ""
    row: int = 0

    def __str__(self) -> str:
        return f"{self.id} ({self.name})" if self.id and self.name not in ("", self.id) else self.id or self.name


@dataclass
class ClassList:
    """`notes` say which column was taken and which rows were passed over.

    `members` has every row that is a person, also one with no id or with a repeated one. Where `has_typed_ids` is
    false, the list has only such ids as e-mail addresses, which students may not have been told to type.
    """

    tables: list[ListTable]
    members: list[Student] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    has_typed_ids: bool = True

    @property
    def students(self) -> list[Student]:
        """One student for each id, in the order of the list."""
        first: dict[str, Student] = {}
        for member in self.members:
            first.setdefault(student_key(member.id), member)
        return [student for student in first.values() if student.id]

    def take(self, table: ListTable, column: str | None) -> None:
        index = table.named_column(column) if column else table.id_column()
        self.notes.append(f"The ids are taken from {table.describe(index)}.")
        if not column and table.is_last_resort(index):
            self.has_typed_ids = False
            self.notes.append(
                "That column holds no student numbers, so a key fits only those who type exactly its ids."
            )
        self.notes += [table.passed_over(row, "it stands above the headings") for row in table.titles]
        ids = self._ids(table, index)
        reasons = why_no_student(ids, table, index)
        taken = []
        for row, typed in ids.items():
            student = _student(table, row, "" if row in reasons else typed)
            if _is_test_student(table, student):
                reasons[row] = "it is the platform's test student"
            elif student.id or student.account:
                taken.append(student)
            if row in reasons:
                self.notes.append(table.passed_over(row, reasons[row]))
        self.members += taken
        self.notes += odd_ids([student.id for student in taken if student.id])

    def _ids(self, table: ListTable, index: int) -> dict[int, str]:
        ids, restored = {}, []
        for row in table.body:
            cell = table.cell(row, index)
            try:
                ids[row] = restore_id(cell)
            except InputError as error:
                raise InputError(f"In row {row + 1} of {table.source}: {error}") from None
            restored += [f"{quoted(cell)} is read as {ids[row]}"] * (ids[row] not in ("", cell))
        if restored:
            more = f", and {len(restored) - 1} more likewise" if restored[1:] else ""
            self.notes.append(f"A spreadsheet has changed the form of the ids: {restored[0]}{more}.")
        return ids


def _student(table: ListTable, row: int, typed: str) -> Student:
    def cells(*kinds: str) -> list[str]:
        return [cell for index in table.columns(*kinds) if (cell := table.cell(row, index)) and cell != typed]

    try:
        if "\ufffd" in typed or not (table.is_utf or typed.isascii()):  # A wrong guess would give another variant.
            raise InputError(f"The id {quoted(typed)} is not UTF-8. Save the list as CSV UTF-8.")
        typed = typed and student_name(typed)
    except InputError as error:
        raise InputError(f"In row {row + 1} of {table.source}: {error}") from None
    name = " ".join(cells(NAME) or [cell for cell in cells(STUDENT) if not is_numbered(cell)])
    aliases = [
        *cells(NUMBER, LOGIN, EMAIL),
        *(cell.partition("@")[0] for cell in (typed, *cells(EMAIL)) if "@" in cell),
    ]
    return Student(typed, name, tuple(aliases), table.account(row), row)


def _is_test_student(table: ListTable, student: Student) -> bool:
    """Canvas gives it no student number and a long random login. Blackboard marks its user name."""
    if table.platform == CANVAS and not any(table.cell(student.row, index) for index in table.columns(NUMBER)):
        is_named = sorted(words(student.name)) == ["student", "test"]
        return is_named or any(re.fullmatch("[0-9a-f]{40}", text) for text in (student.id, *student.aliases))
    return any(text.endswith("_previewuser") for text in (student.id, *student.aliases))


def _repeats(members: Sequence[Student]) -> list[str]:
    counts = Counter(student_key(member.id) for member in members if member.id)
    repeated = [str(member) for member in members if counts[student_key(member.id)] > 1]
    return [f"Each id counts once, but these rows repeat one: {'; '.join(repeated)}."] if repeated else []


def read_class_list(path: Path, column: str | None = None) -> ClassList:
    """The students in a list of one id a line, or in a table. `column` is the heading or the number of their column."""
    tables = read_tables(path, column)
    headed = [table for table in tables if table.has_ids(column)]
    if not headed and len(tables) > 1:
        raise InputError(f"No sheet of {path} has a known heading over its ids. Name that heading with --column.")
    listed = ClassList(headed or tables)
    for table in tables:
        if table in listed.tables:
            listed.take(table, column)
        else:
            listed.notes.append(f"Passed over {table.source}, which has no column of ids.")
    if not listed.students:
        raise InputError(f"The class list {path} names no students.")
    listed.notes += _repeats(listed.members)
    return listed
