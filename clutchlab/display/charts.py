"""Two figures that serve any worksheet: how hard each check is pressed, and where designs pass."""

import math
import textwrap
from collections.abc import Sequence
from typing import Any

import numpy as np
from contourpy import contour_generator

from clutchlab.display.canvas import Canvas
from clutchlab.display.panel import Panel, Points
from clutchlab.display.picture import Picture
from clutchlab.display.style import BLUE, GREY, INK, PALE_GREEN, PALE_RED, RED, SERIES, WHITE
from clutchlab.errors import InputError
from clutchlab.worksheet import Design
from clutchlab.worksheet.units import unit_text
from clutchlab.worksheet.values import Verdict

_LONGEST_BAR = 2.0
_KEY_HEIGHT, _KEY_LINE = 1.9, 0.085


def axis_label(design: Design, name: str) -> str:
    """A quantity's label, symbol and unit."""
    quantity = design.sheet.model.quantity(name)
    return f"{quantity.label} ${quantity.symbol.name}$" + (f" ({unit_text(quantity.unit)})" if quantity.unit else "")


def utilisation_chart(design: Design, checks: Sequence[str] = ()) -> Picture:
    """One bar for each check or goal named, or for every check. A bar past 1 fails."""
    verdicts = [design.verdict(name) for name in checks or design.sheet.model.checks]
    picture = Picture("Utilisation of each check", height=0.9 + 0.3 * len(verdicts))
    ax = picture.figure.subplots()
    if design.evaluation.misfits():
        ax.set_title("✗ This design breaks a rule of fit, so it fails whatever the bars show", color=RED)
    for row, verdict in enumerate(verdicts):
        share = verdict.utilisation
        length = 0 if math.isnan(share) else min(max(share, 0), _LONGEST_BAR)
        look = {"color": BLUE} if verdict.passed else {"color": PALE_RED, "edgecolor": RED, "hatch": "////"}
        ax.barh(row, length, 0.62, **look)  # type: ignore[arg-type]
        ax.text(max(length, 1) + 0.025, row, f"{share:.2f}  {verdict.mark}", va="center")
    ax.axvline(1, color=INK, linestyle="--", linewidth=1.3)
    ax.set_yticks(range(len(verdicts)), [verdict.label for verdict in verdicts])
    ax.set_xticks(np.arange(0, _LONGEST_BAR + 0.1, 0.5))
    ax.set(xlim=(0, _LONGEST_BAR + 0.5), ylim=(len(verdicts) - 0.5, -0.5), xlabel="Utilisation: demand ÷ limit")
    return picture


def utilisation_bars(panel: Panel, verdicts: Sequence[Verdict]) -> None:
    """The same bars on an explorer's panel, for up to seven checks."""
    panel.sketch("Utilisation: past the line, a check fails", x=(-11, 16.5), y=(-14, 0))
    for row, verdict in enumerate(verdicts):
        length = 6 * float(np.clip(np.nan_to_num(verdict.utilisation), 0, 1.5))
        level = -14 * (row + 0.5) / len(verdicts)
        look = {"fill": BLUE, "edge": None} if verdict.passed else {"fill": PALE_RED, "edge": RED, "hatch": "////"}
        panel.box((0, level - 0.6), (length, level + 0.6), **look)
        panel.text((-0.2, level), verdict.label, side="w")
        panel.text((9.3, level), f"{verdict.utilisation:.2f}  {verdict.mark}", side="e")
    panel.line([6, 6], [-14, 0], colour=INK, style="--", width=1.3)


def _holding(span: tuple[float, float], value: float) -> tuple[float, float]:
    """The range, stretched if need be so that the value lies inside it and not on its edge."""
    low, high = min(span[0], value), max(span[1], value)
    room = 0.04 * (high - low)
    return min(low, max(value - room, 0) if value >= 0 else value - room), max(high, value + room)


def _clearest(line: Points, others: Sequence[Points], corners: Points) -> Points:
    """The point of a line that is furthest from the other marks and from the edges of the map."""
    size = corners[1] - corners[0]
    own, rest = ((points - corners[0]) / size for points in (line, np.vstack(others)))
    to_marks = np.linalg.norm(own[:, None] - rest, axis=2).min(axis=1)
    to_edge = np.minimum(own, 1 - own).min(axis=1)
    return line[np.minimum(to_marks, to_edge).argmax()]


def _key(entries: Sequence[tuple[str, dict[str, Any]]]) -> Panel:
    """The numbered names of a map's borders. Each takes the lines that it needs, and a long key is set smaller."""
    names = [textwrap.wrap(label, 24) for label, _ in entries]
    gap = 0.4  # of a line, between two names
    pitch = min(_KEY_LINE, _KEY_HEIGHT / (1 + sum(len(lines) + gap for lines in names)))
    size = 9.5 * pitch / _KEY_LINE
    key, level = Panel(), -pitch
    key.sketch("Limits", x=(0, 1.1), y=(-_KEY_HEIGHT, 0))
    for number, (lines, (_, look)) in enumerate(zip(names, entries, strict=True), 1):
        key.line([0, 0.1], [level, level], **look)
        key.text((0.17, level), str(number), size=size)
        for line in lines:
            key.text((0.22, level), line, side="e", size=size)
            level -= pitch
        level -= gap * pitch
    return key


def feasible_region(design: Design, checks: Sequence[str] = (), **ranges: tuple[float, float]) -> Canvas:
    """Where the checks pass as two inputs vary, each given as `name=(low, high)`; the rest stay as in `design`."""
    if len(ranges) != 2:
        raise InputError("A feasible region needs two inputs, each written as name=(low, high).")
    x_name, y_name = ranges
    x_range, y_range = (_holding(span, design[name]) for name, span in ranges.items())
    x, y = np.meshgrid(np.linspace(*x_range, 241), np.linspace(*y_range, 241))
    sweep = design.sweep(**{x_name: x, y_name: y})
    names = checks or list(design.sheet.model.checks)
    shares = {name: sweep.utilisation(name) for name in names}

    panel = Panel()
    passes = sweep.passes(*names)
    title = "Shaded: every check passes" if passes.any() else "No design in this range passes every check"
    panel.graph(axis_label(design, x_name), axis_label(design, y_name), title, x=x_range, y=y_range)
    worst = np.max([share.filled(2) for share in shares.values()], axis=0)
    corners = np.array([x_range, y_range]).T

    for outline in contour_generator(x, y, worst, fill_type="OuterOffset").filled(-np.inf, 1 + 1e-9)[0]:
        panel.shape(np.clip(np.asarray(outline), corners[0], corners[1]), fill=PALE_GREEN, edge=None)
    missing = np.any([np.ma.getmaskarray(share) for share in shares.values()], axis=0)
    borders = [(design.verdict(name).label, share, 1.0, "-") for name, share in shares.items()]
    # The borders cross where the design is tightest, so they carry numbers, and their names stand in a key.
    entries, longest = list[tuple[str, dict[str, Any]]](), list[tuple[Points, str]]()
    marks = [np.array([[design[x_name], design[y_name]]], dtype=float)]
    for label, field, level, style in (*borders, ("Parts do not fit, or undefined", missing * 1.0, 0.5, ":")):
        pieces: list[Any] = list(contour_generator(x, y, field, line_type="Separate").lines(level))
        drawn = len(longest)
        look: dict[str, Any] = {"colour": GREY, "style": style}
        if style == "-":
            look = {"colour": SERIES[drawn % len(SERIES)], "style": "-" if drawn < len(SERIES) else "--"}
        pieces = [np.clip(piece, corners[0], corners[1]) for piece in pieces]
        for piece in pieces:
            panel.line(piece[:, 0], piece[:, 1], **look)
        if pieces:
            marks += pieces
            longest.append((max(pieces, key=len), look["colour"]))
            entries.append((label, look))
    # A number stands on its line, because beside it, it could belong to a neighbour.
    for number, (line, colour) in enumerate(longest, 1):
        spot = _clearest(line, [mark for mark in marks if mark is not line], corners)
        panel.point(*spot, colour=WHITE, size=12)
        panel.text(spot, str(number), colour=colour)
    verdict = "✓ passes" if design.sweep().passes(*names) else "✗ fails"
    panel.point(design[x_name], design[y_name], f"this design\n{verdict}", marker="D")
    return Canvas("The feasible region", [panel, _key(entries)], 4.4, "AB", (6.4, 2.6))
