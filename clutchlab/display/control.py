"""One slider of an explorer, with its box and, for a motion, its buttons."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import ipywidgets as widgets
from traitlets import CFloat

from clutchlab.display.still import Knob
from clutchlab.errors import InputError
from clutchlab.worksheet.parsing import to_number
from clutchlab.worksheet.table import to_html
from clutchlab.worksheet.units import digits, unit_text

FRAMES = 120  # in a motion, which then lasts four seconds
_LAYOUTS = {
    "label": {"flex": "0 0 150px"},
    "play": {"flex": "0 0 72px"},
    "slider": {"flex": "1 1 90px", "width": "auto"},
    "box": {"flex": "0 0 68px", "width": "68px"},
    "unit": {"flex": "0 0 auto", "min_width": "48px", "padding": "0 8px 0 0"},
    "row": {"align_items": "center"},
}

# Each layout and style is a widget too, so the rows of one explorer share theirs.
Looks = dict[str, dict[str, Any]]


def _part(looks: Looks, name: str, kind: type[widgets.Widget], **options: Any) -> Any:
    """One widget of a row. The projector's style sheet finds it by its class."""
    made = kind(**looks.get(name, {"layout": _LAYOUTS[name]}), **options, _dom_classes=[f"explorer-{name}"])
    looks[name] = {look: getattr(made, look) for look in ("layout", "style") if made.has_trait(look)}
    return made


def _round_step(span: float) -> float:
    """A step of 1, 2 or 5 times a power of ten that cuts the span into at least 50 parts."""
    power = 10.0 ** math.floor(math.log10(span / 50))
    return max(factor * power for factor in (1, 2, 5) if factor * power <= span / 49.99)


class _Slider(widgets.FloatSlider):
    # Without this the kernel echoes each move to the browser, ahead of the picture.
    value = CFloat(0.0).tag(sync=True, echo_update=False)


class Control:
    """A slider beside a box. The box takes any unit, and values past the slider's ends."""

    def __init__(self, knob: Knob, changed: Callable[[], None], looks: Looks) -> None:
        self.knob, self._changed, self._is_syncing = knob, changed, False
        self.typed: float | str = knob.default
        self.is_moving = False
        low, high, *chosen = knob.slider
        step = chosen[0] if chosen else _round_step(high - low)
        # A design that starts outside the range stretches it, by whole steps.
        low -= step * max(math.ceil((low - knob.default) / step), 0)
        high += step * max(math.ceil((knob.default - high) / step), 0)
        part = partial(_part, looks)
        ends = {"min": round(low, 12), "max": round(high, 12), "step": step}
        self.slider = part("slider", _Slider, **ends, readout=False, tooltip=knob.label)
        self.box = part("box", widgets.Text, continuous_update=False)
        self.set(knob.default)
        self.slider.observe(self._slid, "value")
        self.box.observe(lambda change: self._take(change.new), "value")
        label = part("label", widgets.HTMLMath, value=f'<div style="line-height:1.15">{to_html(knob.label)}</div>')
        parts = [label, self.slider, self.box, part("unit", widgets.Label, value=unit_text(knob.unit))]
        self.play: Any = None
        if knob.play:
            # Only its buttons are used. Its own timer waits for each frame to arrive, which halves the frame rate.
            self.play = part("play", widgets.Play, max=FRAMES, interval=10**9, show_repeat=False)
            self.play.observe(self._wound, "value")
            parts.insert(1, self.play)
        self.row = part("row", widgets.HBox, children=parts)

    def at(self, frame: int) -> float:
        """The value in one frame of the motion."""
        return round(self.slider.min + (self.slider.max - self.slider.min) * frame / FRAMES, 9)

    def follow(self, frame: int) -> None:
        """Move to a frame that the browser shows already."""
        self.set(self.at(frame))
        self._is_syncing = True
        self.play.value = frame
        self._is_syncing = False

    def halt(self) -> None:
        """End the motion, wherever the browser has got to in it."""
        self.is_moving = False
        if self.play:
            self.play.playing = False

    def _wound(self, change: Any) -> None:
        if not self.play.playing:  # On starting, the buttons take one step of their own.
            self._take(self.at(change.new))

    def _slid(self, change: Any) -> None:
        # The browser sends back its own rounding of a position that it was given. That is not a move.
        if abs(change.new - change.old) > 1e-6 * self.slider.step:
            self._take(change.new)

    def _take(self, typed: float | str) -> None:
        if not self._is_syncing:
            self.halt()
            self.typed = typed
            self._changed()  # The picture goes first; the box and the handle can follow it.
            self.set(typed)

    def set(self, typed: float | str) -> None:
        self.typed = typed
        try:
            value = to_number(typed, self.knob.unit, self.knob.name)
        except InputError:
            return  # The text stays in the box, and the explorer says what is wrong with it.
        self._is_syncing = True
        try:
            # The handle rests on the nearest step, or the browser would move it there and so change the design.
            low, high, step = self.slider.min, self.slider.max, self.slider.step
            self.slider.value = high if value >= high else round(low + step * round((max(value, low) - low) / step), 12)
            self.box.value = digits(value, 6)
        finally:
            self._is_syncing = False
