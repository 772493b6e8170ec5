"""What a figure of a design is made of, and its still picture."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from clutchlab.display.canvas import Canvas
from clutchlab.display.panel import Panel
from clutchlab.errors import InputError, quoted, unknown_name
from clutchlab.worksheet import Design, Worksheet
from clutchlab.worksheet.parsing import to_number
from clutchlab.worksheet.units import with_unit


@dataclass(frozen=True)
class Knob:
    """A slider for something that is not an input of the worksheet, such as time or pedal travel."""

    name: str
    label: str
    default: float
    unit: str
    slider: tuple[float, ...]
    play: bool = False


def _setting(knob: Knob, typed: Any) -> float:
    value, (low, high) = to_number(typed, knob.unit, knob.name), knob.slider[:2]
    if not low <= value <= high:
        raise InputError(f"{knob.name} must lie between {with_unit(low, knob.unit)} and {with_unit(high, knob.unit)}.")
    return value


@dataclass(frozen=True)
class Still:
    """`draw` takes a design, its panels and the knobs. The panels stand in a row unless `layout` is like "AB;CD"."""

    draw: Callable[..., None]
    sheet: Worksheet
    caption: str
    layout: str = ""
    widths: Sequence[float] | None = None
    height: float = 3.6
    sliders: Sequence[str] = ()
    knobs: Sequence[Knob] = ()
    readouts: Sequence[str] = ()
    checks: Sequence[str] = ()

    def __call__(self, design: Design | None = None, **knobs: Any) -> Canvas:
        panels = self.panels(self._design(design), knobs)
        return Canvas(self.caption, panels, self.height, self._letters, self.widths)

    @cached_property
    def _letters(self) -> str:
        settings = {knob.name for knob in self.knobs}
        arguments = inspect.signature(self.draw).parameters.values()
        count = sum(
            a.default is a.empty and a.kind is a.POSITIONAL_OR_KEYWORD and a.name not in settings for a in arguments
        )
        return self.layout or "ABCDEF"[: max(count - 1, 1)]

    def panels(self, design: Design, knobs: Mapping[str, Any]) -> list[Panel]:
        known = {knob.name: knob for knob in self.knobs}
        for name in knobs.keys() - known.keys():
            raise unknown_name("setting of this figure", name, known)
        panels = [Panel() for _ in set(self._letters) - {";"}]
        with np.errstate(all="ignore"):
            self.draw(design, *panels, **{name: _setting(k, knobs.get(name, k.default)) for name, k in known.items()})
        return panels

    def _design(self, design: Design | None) -> Design:
        if design is None:
            return self.sheet()
        if not isinstance(design, Design) or design.sheet is not self.sheet:
            raise InputError(f"This figure needs a design of the {self.sheet.name} worksheet, not {quoted(design)}.")
        return design
