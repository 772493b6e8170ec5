"""The files that go back to the platform: Moodle's grading worksheet and feedback zip, and Canvas's gradebook."""

import csv
import io
import re
import zipfile
from collections.abc import Mapping
from pathlib import Path

from clutchlab.assessment.class_list import ClassList, Student
from clutchlab.assessment.list_table import CANVAS, MOODLE, ListTable
from clutchlab.assessment.list_words import words
from clutchlab.errors import InputError, quoted, unknown_name
from clutchlab.files import save

_NUMBER = re.compile(r"-?\d+([.,]\d+)?")


def upload_places(gradebook: Path) -> dict[str, Path]:
    endings = {MOODLE: "moodle.csv", CANVAS: "canvas.csv", "zip": "moodle-feedback.zip"}
    return {kind: gradebook.with_name(f"{gradebook.stem}-{ending}") for kind, ending in endings.items()}


def _value(cell: str) -> float | None:
    cell = re.sub(r"[., ](?=\d{3}[.,])", "", cell)  # Canvas writes 1,000.00.
    return float(cell.replace(",", ".")) if _NUMBER.fullmatch(cell) else None


class Upload:
    """A platform's own table, with the column that takes the marks. Where there is none, `obstacle` says why."""

    def __init__(self, listed: ClassList, marks_column: str | None = None) -> None:
        self.table: ListTable = listed.tables[0]
        self.platform = self.table.platform if len(listed.tables) == 1 else ""
        self.index, self.maximum, self.obstacle = -1, "", ""
        if self.platform == CANVAS:
            self._choose_assignment(marks_column)
        elif marks_column:
            raise InputError("--marks-column names an assignment in Canvas's gradebook, but the class list is not one.")
        elif self.platform == MOODLE:
            after, self.maximum = self.table.maximum() or (0, "")
            self.index = after - 1
            if not _value(self.maximum):
                self.obstacle = "It has no maximum grade. Set the assignment's grade type to points."

    def _choose_assignment(self, wanted: str | None) -> None:
        table = self.table
        found = (re.fullmatch(r"(.*) \((\d+)\)", heading) for heading in table.headings)
        # A total of a grading period called "2026" has a heading of the same form.
        assignments = {
            index: [words(text) for text in (match[0], *match.groups())]
            for index, match in enumerate(found)
            if match and not re.search("(Current|Final|Override) (Score|Points|Grade)$", match[1])
        }
        chosen = [index for index, names in assignments.items() if wanted is None or words(wanted) in names]
        if wanted and not chosen:
            raise unknown_name(f"assignment in {table.source}", wanted, (table.headings[i] for i in assignments))
        points_row = next((row for row in table.body if "Points Possible" in table.cell(row, 0)), None)
        options = "; ".join(f'--marks-column "{table.headings[index]}"' for index in chosen)
        if not chosen:
            self.obstacle = "It has no assignment. Publish one in Canvas, and export the gradebook again."
        elif len(chosen) > 1:
            self.obstacle = f"It has several assignments. Choose one: {options}."
        elif not wanted and any(table.account(r) and _NUMBER.match(table.cell(r, chosen[0])) for r in table.body):
            self.obstacle = f"Its only assignment already has marks. To replace them, add {options}."
        else:
            self.index, self.maximum = chosen[0], "" if points_row is None else table.cell(points_row, chosen[0])

    def write_marks(self, totals: Mapping[Student, float], out_of: float, path: Path) -> list[str]:
        """Fill in these students' marks, change nothing else, and say what was done."""
        table, notes, count = self.table, [], 0
        if self.obstacle:
            return [f"The marks are not filled in for {self.platform}, because of the class list. {self.obstacle}"]
        scale = (_value(self.maximum) or out_of) / out_of if out_of else 1
        # Both importers need every row as long as the headings.
        width = len(table.headings)
        rows = {row: (table.rows[row] + [""] * width)[:width] for row in (table.top, *table.body)}
        for student, total in totals.items():
            before, mark = table.cell(student.row, self.index), round(total * scale, 2)
            if before not in ("", "-") and _value(before) is None:  # Such as Canvas's EX, for excused.
                notes.append(f"{student} earned {mark:g}, but keeps the entry {quoted(before)}.")
                continue
            if _value(before) not in (None, mark):
                notes.append(f"{student} had the mark {before}, which {mark:g} replaces.")
            rows[student.row][self.index] = f"{mark:.2f}".replace(
                ".", "," if re.search(r",\d*$", self.maximum) else "."
            )
            count += 1
        text = io.StringIO()
        csv.writer(text).writerows(rows.values())
        # Moodle removes a byte-order mark, but Canvas would take it as a part of the heading "LastName".
        save(path, text.getvalue().encode("utf-8-sig" if self.platform == MOODLE else "utf-8"))
        scaled = f", scaled from {out_of:g} to {self.maximum} points" if scale != 1 else ""
        return [*notes, f"Marks for {self.platform}: {path} ({count} in {table.describe(self.index)}{scaled})"]


def write_feedback_zip(pages: Mapping[Student, Path], path: Path) -> Path:
    """Moodle splits a file's name at underscores, and finds the student by the number in the second place."""
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for student, page in pages.items():
            name = " ".join(re.findall(r"[^\W_]+", student.name))[:50] or "Participant"
            # With no date, the same marks give the same bytes, and so no spare copy.
            entry = zipfile.ZipInfo(f"{name}_{student.account}_assignsubmission_file_feedback.html")
            archive.writestr(entry, page.read_bytes(), zipfile.ZIP_DEFLATED)
    return save(path, file.getvalue())
