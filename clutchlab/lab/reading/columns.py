"""Which columns of a table are its force and travel, and in what units."""

import re
from bisect import bisect
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from clutchlab.errors import InputError, quoted
from clutchlab.lab.reading.heading_rows import Column
from clutchlab.lab.reading.markers import overflows
from clutchlab.lab.reading.options import USUAL_UNITS, Options, option
from clutchlab.lab.reading.rows import is_shifted, read_column, rows_with
from clutchlab.lab.reading.tables import Table
from clutchlab.lab.reading.unit_lines import with_stated_unit
from clutchlab.lab.reading.vocabulary import (
    ABSOLUTE,
    FORCE,
    GAUGE_RANK,
    MASSES,
    SET_POINT,
    SPECIMEN_SIZE,
    STATISTIC,
    TRAVEL,
    find_unit,
    fold,
)

# Comparing two columns costs a pass over the table.
_MOST_COMPARED = 40


def listed(things: Iterable[object], limit: int = 12) -> str:
    texts = list(map(str, things))
    return "; ".join(texts[:limit]) + (f"; and {len(texts) - limit} more" if len(texts) > limit else "")


def candidates(table: Table, quantity: str, options: Options) -> list[Column]:
    """The columns that the user's option names or, without one, that could hold the quantity."""
    wanted = options.column(quantity)
    if wanted is None:
        other = TRAVEL if quantity == FORCE else FORCE
        taken = set(candidates(table, other, options) if options.column(other) is not None else [])
        free = [column for column in table.columns if column not in taken]
        found = [column for column in free if column.quantity == quantity]
        if not found and len(table.columns) == 2 and len(taken) == 1 and not free[0].quantity:
            return free
        return [column for column in found if not SPECIMEN_SIZE.search(column.label.words)]
    text = fold(" ".join(str(wanted).split()))
    numbered = [column for column in table.columns if text == str(column.index + 1)]
    if numbered or isinstance(wanted, int):
        return numbered
    found = [column for column in table.columns if text in (fold(column.label.name), column.label.words)]
    found = found or [column for column in table.columns if text in column.label.words.split()]
    found = found or [column for column in table.columns if text and text in fold(column.label.name)]
    return [column for column in found if column.quantity == quantity] or found  # a specimen's title heads both


def choose_columns(table: Table, options: Options, notes: list[str]) -> tuple[Column, Column]:
    """The force and the travel that belongs to it, with their units. The notes name every other column."""
    forces, travels = (candidates(table, quantity, options) for quantity in (FORCE, TRAVEL))
    _refuse_ragged_spaces(table, options)
    best = forces
    if options.travel is not None and len(forces) <= _MOST_COMPARED:
        best = [force for force in forces if not set(travels).isdisjoint(_beside(table, force))] or forces
    best = _likeliest(table, best, FORCE, options)
    is_one_signal = _all_agree(table, best, FORCE, options)
    if not is_one_signal and not options.lenient:
        pairs = (f"{force} against {_travels_of(table, force, travels, options)[0]}" for force in best[:12])
        curves = listed([*pairs, *best[12:]])
        raise InputError(
            f"There are {len(best)} force columns that differ, and so {len(best)} curves: {curves}. "
            f"Choose one by the name or number of its force, for example {option(FORCE, best[0].index + 1)}."
        )
    force = best[0]
    if len(best) > 1 and is_one_signal:  # the same loads may have been put on several specimens
        best = _likeliest(table, travels, TRAVEL, options)
    else:
        best = _travels_of(table, force, travels, options)
    if not _all_agree(table, best, TRAVEL, options) and not options.lenient:
        raise InputError(
            f"There are {len(best)} travel columns that differ: {listed(best)}. "
            f"Choose the one that shows the part's travel, by name or number, with {option(TRAVEL, 'COLUMN')}."
        )
    travel = _plainest_twin(table, best[0], travels, options)
    beside = set(_beside(table, force) or travels)
    force = _settled(table, force, FORCE, beside, options, notes)
    travel = _settled(table, travel, TRAVEL, beside, options, notes)
    _check_alignment(table, force, travel, options)
    if force.unit_row is not None and not (force.label.name or travel.label.name or options.force or options.travel):
        notes.append("The columns have no names, so the units give their order. If that is wrong, add a row of names.")
    _note_other_columns(table, {force.index, travel.index}, notes)
    return force, travel


def _preference(table: Table, column: Column, quantity: str, options: Options) -> tuple[int, ...]:
    """Lower is likelier. Two measured forces always tie: only the user knows which is meant."""
    label = column.label
    filled = sum(count for shape, count in table.shapes.items() if shape.numbers >> column.index & 1)
    is_named = label.is_plain or (quantity == TRAVEL and label.rank < GAUGE_RANK and not options.lenient)
    is_sparse = filled < min(3, len(table)) or (filled < len(table) / 10 and filled < 10)
    doubts = (is_sparse, bool(SET_POINT.search(label.words)))
    is_statistic, is_unknown = bool(STATISTIC.search(label.words)), not column.unit.quantity and not is_named
    if quantity == FORCE:
        return (*doubts, is_statistic, is_unknown, label.quantity != FORCE, column.unit.text.lower() in MASSES)
    kind = (is_unknown, max(label.rank, GAUGE_RANK - 1), is_statistic, not column.unit.quantity, label.rank)
    return (*doubts, *kind, bool(ABSOLUTE.search(label.words)), not label.is_plain)


def _likeliest(table: Table, columns: list[Column], quantity: str, options: Options) -> list[Column]:
    if options.column(quantity) is not None or not 1 < len(columns) <= _MOST_COMPARED:
        return columns
    live = [column for column in columns if _varies(table, column)] or columns
    preferences = [_preference(table, column, quantity, options) for column in live]
    best = [column for column, preference in zip(live, preferences, strict=True) if preference == min(preferences)]
    first = best[0].label
    if quantity == first.quantity == TRAVEL and first.is_plain and len({c.label.core for c in best}) == len(best):
        return best[:1]  # Travel beside Displacement: rigs put their own first
    return best


def _beside(table: Table, force: Column) -> list[Column]:
    """The travel columns of a force's own specimen. Specimens side by side have their columns in one order."""
    places = sorted({column.index for column in candidates(table, FORCE, Options())} | {force.index})
    between: list[list[Column]] = [[] for _ in range(len(places) + 1)]
    for column in candidates(table, TRAVEL, Options()):
        between[bisect(places, column.index)].append(column)
    leading, own = len(between[0]), places.index(force.index)
    block = between[0] + between[-1]
    if len(block) == len(places) == max(leading, len(between[-1])) and not any(between[1:-1]):
        # All the travels, and then all the forces in the same order; or the forces first.
        return [block[own]] if len({(column.label.rank, column.label.is_plain) for column in block}) == 1 else block
    before = [run[max(0, len(run) - leading) :] for run in between[: own + 1]]
    after = [run[: max(0, len(run) - leading)] for run in between[own + 1 : -1]] + between[-1:]
    # A force with no travel of its own shares the nearest one.
    none: list[Column] = []
    return next(filter(None, reversed(before)), none) + next(filter(None, after), none)


def _travels_of(table: Table, force: Column, travels: list[Column], options: Options) -> list[Column]:
    """The likeliest travel columns for a force: those beside it, unless they are a lesser kind of travel."""
    best, beside = _likeliest(table, travels, TRAVEL, options), set(_beside(table, force))
    own = _likeliest(table, [column for column in travels if column in beside], TRAVEL, options)
    if not own or options.travel is not None:
        return own or best
    is_as_good = _preference(table, own[0], TRAVEL, options)[:-1] <= _preference(table, best[0], TRAVEL, options)[:-1]
    is_one_kind = len({bool(SET_POINT.search(column.label.words)) for column in (force, own[0])}) == 1
    is_its_pair = is_one_kind and own[0].label.rank < GAUGE_RANK
    are_several = (
        options.force is not None or len(_likeliest(table, candidates(table, FORCE, options), FORCE, options)) > 1
    )
    return own if is_as_good or (is_its_pair and are_several) else best


def _plainest_twin(table: Table, travel: Column, travels: list[Column], options: Options) -> Column:
    """The crosshead's reading is often repeated from a zero at the specimen, which is the one to quote."""
    if options.travel is not None or travel.label.rank or len(travels) > _MOST_COMPARED:
        return travel
    named = [
        c for c in travels if c.label.rank < GAUGE_RANK and c.unit.quantity and not SET_POINT.search(c.label.words)
    ]
    named.sort(key=lambda c: (bool(ABSOLUTE.search(c.label.words)), max(c.label.rank, 1), not c.label.is_plain))
    plainest = next(iter(named), travel)
    is_twin = plainest.label.rank and _all_agree(table, [plainest, travel], TRAVEL, options)
    return plainest if is_twin else travel


def _varies(table: Table, column: Column) -> bool:
    grid, index = table.grid, column.index
    cells = (grid.split(grid.lines[row])[index] for row in table.rows() if grid.shapes[row].numbers >> index & 1)
    first = next(cells)
    return any(cell != first for cell in cells)


def _all_agree(table: Table, columns: list[Column], quantity: str, options: Options) -> bool:
    """Whether the columns hold one signal, perhaps in two units or with opposite signs."""
    one = columns[0]

    def agrees(other: Column) -> bool:
        rows = rows_with(table, (one, other))
        if not rows or len(rows) != len(rows_with(table, (other,))):
            return False
        a, b = (read_column(table, rows, column, options.decimal, []) for column in (one, other))
        sound = ~(overflows(a, one.unit.factor) | overflows(b, other.unit.factor))
        a, b = a[sound], b[sound]
        if quantity == TRAVEL:
            a, b = a - a[:1], b - b[:1]
        rounding = 1e-6 if one.unit.factor == other.unit.factor and quantity == FORCE else 2e-3
        return bool(len(a) and min(np.abs(a - b).max(), np.abs(a + b).max()) <= rounding * np.abs(a).max())

    return len(columns) <= _MOST_COMPARED and all(map(agrees, columns[1:]))


def _refuse_ragged_spaces(table: Table, options: Options) -> None:
    if sum(count for shape, count in table.shapes.items() if is_shifted(table, shape)) > 1 and not options.lenient:
        forces = _likeliest(table, candidates(table, FORCE, Options()), FORCE, Options())
        if len(forces) > 1:
            raise InputError(
                f"The curves in {listed(forces)} differ in length, and spaces do not show which cells are empty. "
                "Save the file with tabs or semicolons between the columns."
            )


def _check_alignment(table: Table, force: Column, travel: Column, options: Options) -> None:
    """Refuse a choice that rests on a heading which does not seem to stand over its own columns."""
    if force.index == travel.index:
        raise InputError(f"Force and travel cannot both be {force}.")
    if options.force is not None or options.travel is not None:
        return
    choose = f"choose by number with {option('force', 'COLUMN')} and {option('travel', 'COLUMN')}"
    advice = f"Correct the heading, or {choose} and give the units."
    if (force.label.quantity, travel.label.quantity) == (TRAVEL, FORCE) and not force.label.unit.text:
        raise InputError(f"The names and the units disagree: {travel} is in {travel.unit.text}. {advice}")
    # Statistics programs number the rows and give that column no heading, not even an empty one.
    names, grid = table.heading.names, table.grid
    if names and grid.sheet is None and table.usual.numbers >> len(names) == 1 and table.heading.column(0).quantity:
        counter = [grid.cells(row)[0] for row in table.blocks[0][:5]]
        if counter == [str(number + 1) for number in range(len(counter))]:
            raise InputError(f"The rows have one cell more than the heading, and the first may be a counter. {advice}")


def _settled(
    table: Table, column: Column, quantity: str, beside: set[Column], options: Options, notes: list[str]
) -> Column:
    """The column with its unit, and a note of both and of the columns that could have been meant instead."""
    column, origin = _with_unit(table, column, quantity, options)
    note = f"{quantity.capitalize()}: {column}, in {column.unit.text}{origin}."
    if column.unit.text.lower() in MASSES:
        note += " A mass is read as its weight."
    if others := [other for other in candidates(table, quantity, Options()) if other.index != column.index]:
        note += f" Not used: {listed(others)}."
        # Another specimen's travel is no alternative: it comes with that specimen's force.
        if choices := [other for other in others if quantity == FORCE or other in beside]:
            note += f" To change, use {option(quantity, choices[0].index + 1)}."
    notes.append(note)
    return column


def _with_unit(table: Table, column: Column, quantity: str, options: Options) -> tuple[Column, str]:
    """The column with its unit determined, and where the unit came from if not from the table."""
    if (given := options.unit(quantity)) is not None:
        unit = find_unit(given)
        differs = column.unit.quantity and column.unit[1:] != unit[1:]
        if differs and column.unit_row is None and table.heading.column(column.index).unit != column.unit:
            raise InputError(f"The rows give {column} in {column.unit.text}, so it cannot be read in {unit.text}.")
        return replace(column, unit=unit), " as you asked" + (f" (the file says {column.unit.text})" if differs else "")
    if not column.unit.text:
        column = with_stated_unit(table.grid, table.lines_on_units, column, quantity)
    if column.unit.quantity == quantity:
        return column, "" if column.unit_row is None else f" as line {column.unit_row + 1} says"
    if options.lenient and (unit := find_unit(re.split(r"[(\[{<]", column.unit.text)[-1])).quantity == quantity:
        return replace(column, unit=unit), ", without the factor in its heading"
    advice = f"{option(f'{quantity}_unit', 'UNIT')}, where UNIT is one of {', '.join(USUAL_UNITS[quantity])}"
    if column.unit.quantity in (FORCE, TRAVEL):
        raise InputError(
            f"The {quantity}, {column}, is in {column.unit.text}, which is a unit of {column.unit.quantity}. "
            f"Choose another column; they are numbered from 1. Only if the file's unit is wrong, use {advice}."
        )
    if column.unit.text:
        raise InputError(
            f"The {quantity}, {column}, is in {quoted(column.unit.text)}, which is not a known unit of {quantity}. "
            f"Convert the values, and correct the heading. Only if they need no conversion, use {advice}."
        )
    if quantity == FORCE and options.travel_unit is None and all(c.unit.quantity != TRAVEL for c in table.columns):
        advice += f", and the travel's with {option('travel_unit', 'UNIT')}"
    raise InputError(f"The {quantity}, {column}, has no unit. Give its unit with {advice}.")


def _note_other_columns(table: Table, chosen: set[int], notes: list[str]) -> None:
    told = chosen | {column.index for q in (FORCE, TRAVEL) for column in candidates(table, q, Options())}
    if others := [column for column in table.columns if column.index not in told]:
        notes.append(f"Other columns, not used: {listed(others)}.")
        if any(not column.quantity and (not column.label.name or column.index > max(chosen)) for column in others):
            notes[-1] += (
                f" If they hold a curve, choose it with {option(FORCE, 'COLUMN')} and {option(TRAVEL, 'COLUMN')}."
            )
    told |= {column.index for column in others}
    headed = (table.heading.column(index) for index in range(len(table.heading.names)) if index not in told)
    if empty := [column for column in headed if column.quantity in (FORCE, TRAVEL)]:
        notes.append(f"There are no numbers in {listed(empty)}.")
