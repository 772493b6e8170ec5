"""A figure of a design. The same drawing function gives the still picture and the explorer."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from clutchlab.display.canvas import Canvas
from clutchlab.display.panel import Panel
from clutchlab.errors import InputError, quoted, unknown_name
from clutchlab.worksheet import Design, Worksheet
from clutchlab.worksheet.parsing import to_number
from clutchlab.worksheet.units import with_unit

if TYPE_CHECKING:
    from clutchlab.display.explorer import Explorer


@dataclass(frozen=True)
class Knob:
    """A slider for something that is not an input of the worksheet, such as time or pedal travel."""

    name: str
    label: str
    default: float
    unit: str
    slider: tuple[float, ...]
    play: bool = False

    def _read(self, typed: Any) -> float:
        value, (low, high) = to_number(typed, self.unit, self.name), self.slider[:2]
        if not low <= value <= high:
            raise InputError(
                f"{self.name} must lie between {with_unit(low, self.unit)} and {with_unit(high, self.unit)}."
            )
        return value


@dataclass(frozen=True)
class Diagram:
    """Call it for a still picture of a design, or call `explore` for the picture with sliders."""

    draw: Callable[..., None]
    sheet: Worksheet
    caption: str
    layout: str = "A"
    widths: Sequence[float] | None = None
    height: float = 3.6
    sliders: Sequence[str] = ()
    knobs: Sequence[Knob] = ()
    readouts: Sequence[str] = ()
    checks: Sequence[str] = ()

    def __call__(self, design: Design | None = None, **knobs: Any) -> Canvas:
        panels = self.panels(self._design(design), knobs)
        return Canvas(self.caption, panels, self.height, self.layout, self.widths)

    def explore(self, design: Design | None = None) -> Explorer:
        from clutchlab.display.explorer import Explorer  # Reports and the command line need no widgets.

        return Explorer(self, self._design(design))

    def panels(self, design: Design, knobs: Mapping[str, Any]) -> list[Panel]:
        known = {knob.name: knob for knob in self.knobs}
        for name in knobs.keys() - known.keys():
            raise unknown_name("setting of this figure", name, known)
        panels = [Panel() for _ in set(self.layout) - {";"}]
        with np.errstate(all="ignore"):
            self.draw(design, *panels, **{name: k._read(knobs.get(name, k.default)) for name, k in known.items()})
        return panels

    def _input_knob(self, name: str, design: Design) -> Knob:
        """The slider of a worksheet input, starting at this design's value."""
        given, value = design._given(name), design[name]
        low, high, *step = given.slider or (given.default / 2, given.default * 1.5)
        span = (low, high, *(step or [1] * given.whole))
        return Knob(name, f"{given.label} ${given.symbol.name}$", value, given.unit, span)

    def _warnings_elsewhere(self) -> tuple[str, ...]:
        """The warnings about results that play no part in the readouts and checks, such as those of later sections."""
        sheet = self.sheet
        shown = [*self.readouts, *(used for name in self.checks for used in sheet._named_check(name).uses)]
        known = sheet._ancestry(shown) | sheet._givens.keys()
        return tuple(rule.message for rule in sheet._cautions if shown and not known >= set(rule.holds.uses))

    def _design(self, design: Design | None) -> Design:
        if design is None:
            return self.sheet()
        if not isinstance(design, Design) or design.sheet is not self.sheet:
            raise InputError(f"This figure needs a design of the {self.sheet.name} worksheet, not {quoted(design)}.")
        return design

    def __repr__(self) -> str:
        return f"<{self.caption}: add () to draw it{', or .explore() for sliders' if self.sliders else ''}>"


def diagram(sheet: Worksheet, caption: str, **options: Any) -> Callable[[Callable[..., None]], Diagram]:
    """Make a Diagram of a function `(design, *panels, **knobs)`. The options are the Diagram's other fields."""
    return lambda draw: Diagram(draw, sheet, caption, **options)
