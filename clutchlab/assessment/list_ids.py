"""Judge the cells in a class list's column of ids: what a spreadsheet did to them, and which are no students."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from decimal import Decimal

from clutchlab.assessment.list_table import ListTable, is_numbered
from clutchlab.assessment.list_words import LOGIN, NAME, STUDENT, heading_kind, is_summary
from clutchlab.errors import InputError, quoted

_AS_TEXT = "Format the column as text, enter the ids again, and save the list."


def restore_id(cell: str) -> str:
    """An id as its student types it. One whose digits are lost is refused.

    >>> [restore_id(cell) for cell in ("23190011.0", "2.3190011E+07", "23,190,011", '="0042"', "n/a")]
    ['23190011', '23190011', '23190011', '0042', '']
    """
    if re.fullmatch(r"[-–—?.]*|#?n/a|nan|null|#[\w/]+[!?]|#nv", cell, re.IGNORECASE):
        return ""
    if re.fullmatch(r"\d{4}-\d\d-\d\d([ T][\d:]+)?", cell):
        raise InputError(f"A spreadsheet has turned the id into the date {cell}. {_AS_TEXT}")
    if power := re.fullmatch(r"\d(?:[.,](\d+)[eE]\+?|[eE]\+)(\d\d?)", cell):
        number = Decimal(cell.replace(",", "."))
        if len(power[1] or "") < int(power[2]) or number != int(number):
            raise InputError(f"A spreadsheet has rounded the id to {cell}, so its last digits are lost. {_AS_TEXT}")
        return str(int(number))
    if re.fullmatch(r"[A-Za-z]{0,3}\d{5,} \D{3,}|\D{3,} \D+ [A-Za-z]{0,3}\d{7,}", cell) and ":" not in cell:
        raise InputError(f"{quoted(cell)} holds both an id and a name. Put the ids in a column of their own.")
    if re.fullmatch(r"\d{1,3}(,\d{3})+(\.00?)?", cell):
        cell = cell.replace(",", "")
    wrapped = re.fullmatch(r"""(\d+)[.,]00?|="(.+)"|'(\d+)""", cell)
    return wrapped[wrapped.lastindex or 0] if wrapped else cell


def _shape(text: str) -> str:
    return re.sub(r"\d", "9", re.sub(r"[^\W\d]", "a", text))


def why_no_student(ids: Mapping[int, str], table: ListTable, index: int) -> dict[int, str]:
    """The rows that are blanks, headings, totals or remarks, each with its reason."""
    filled = [typed for typed in ids.values() if typed]
    numbered = list(filter(is_numbered, filled))
    shapes = Counter(map(_shape, numbered))
    usual = max(shapes, key=lambda shape: (shapes[shape], len(shape)), default="")
    numbers = [int(typed) for typed in numbered if typed.isdecimal() and 4 < len(typed) < 100]
    totals = [str(shapes[usual]), str(len(numbers))] + [str(sum(numbers[:-1]))] * (len(numbers) > 2)
    logins = [row for row, typed in ids.items() if re.fullmatch(r"[a-z][a-z\d._-]*", typed)]
    # Among student numbers or user names, a phrase is a remark. Among names, nothing tells the two apart.
    words_stand_out = max(len(numbered), len(logins)) > len(filled) / 2 or len(numbers) >= min(2, len(filled) / 2)
    words_stand_out |= index in table.columns(LOGIN)
    starts = logins if len(logins) > len(filled) / 2 else [row for row in ids if _shape(ids[row]) == usual]
    first = table.top if table.headings else min(starts, default=-1)
    names = [column for column in table.columns(NAME, STUDENT) if column != index]

    def reason(row: int, typed: str) -> str:
        if not typed:
            return "it has no id"
        cells = [table.cell(row, column) for column in range(table.width)]
        is_figure = bool(re.fullmatch(r"[\d.,]+ ?%?", typed))
        labels = [cell for cell in cells if re.search(r"[^\W\d]", cell)]
        if is_summary(typed) or (is_figure and labels and all(map(is_summary, labels))):
            return "it is a total"
        if typed.startswith("# "):
            return "it is a comment"
        if _shape(typed) == usual and typed not in totals:
            return ""
        if heading_kind(typed) and not is_numbered(typed):
            return "it is a heading"
        if is_figure:  # A count or an average needs no label to stand out from long ids.
            is_total = typed in totals or re.fullmatch(r"\d+[.,]\d+ ?%?", typed)
            return "it is a total" if is_total and len(numbers) > 1 else ""
        is_named = any(table.cell(row, name) for name in names) and not any(cells[len(table.headings) :])
        if usual.isdecimal() and not is_named:  # Here even a title such as ME301 stands out.
            could_be_id = is_numbered(typed) and (row > first or re.search(r"\d{5}", typed))
            could_be_id = could_be_id or (row in logins and row > first and not table.headings)
        else:
            word = r"[^\s:]+" if row > first else r"[a-z._-]+|\S*\d\S*"
            could_be_id = is_numbered(typed) or re.fullmatch(word, typed)
        return (
            f"it is text among {'student numbers' if numbered else 'user names'}"
            if words_stand_out and not could_be_id
            else ""
        )

    return {row: why for row, typed in ids.items() if (why := reason(row, typed))}


def odd_ids(ids: Sequence[str]) -> list[str]:
    """Warnings about ids that were taken, though their students may type something else."""
    shapes = Counter(map(_shape, ids))
    if len(shapes) > 1 and all(typed.isdecimal() for typed in ids):
        short = [typed for typed in ids if len(typed) < max(map(len, shapes))]
        doubt, odd = "are shorter than the others, and may have lost leading zeros", short
    elif grouped := [typed for typed in ids if re.fullmatch(r"\d{1,3}([ .'’]\d{3})+", typed)]:
        doubt, odd = "may have been given thousands separators by a spreadsheet", grouped
    else:
        common = {shape for shape, count in shapes.items() if count >= len(ids) / 2 and "999" in shape}
        doubt, odd = (
            "differ in form from the others",
            [typed for typed in ids if common and _shape(typed) not in common],
        )
    listing = ", ".join(map(quoted, odd[:5])) + (f" and {len(odd) - 5} more" if odd[5:] else "")
    return [f"Check these ids, which are taken as they stand but {doubt}: {listing}."] if odd else []
