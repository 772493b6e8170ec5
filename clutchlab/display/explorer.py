"""Sliders, one picture and live verdicts."""

import io
import math
from collections.abc import Callable
from typing import Any

import ipywidgets as widgets
from PIL import Image
from traitlets import CFloat

from clutchlab.display.live import Live
from clutchlab.display.picture import still_bundle
from clutchlab.display.screen import Screen
from clutchlab.display.still import Knob, Still
from clutchlab.errors import InputError
from clutchlab.worksheet import Design
from clutchlab.worksheet.parsing import to_number
from clutchlab.worksheet.table import Verbatim, box, to_html
from clutchlab.worksheet.units import digits, unit_text
from clutchlab.worksheet.views import utilisation_text, warning_lines

MOST_VERDICTS = 6
_FRAMES = 120  # in a motion, which then lasts four seconds


def _round_step(span: float) -> float:
    """A step of 1, 2 or 5 times a power of ten that cuts the span into at least 50 parts."""
    power = 10.0 ** math.floor(math.log10(span / 50))
    return max(factor * power for factor in (1, 2, 5) if factor * power <= span / 49.99)


def _input_knob(name: str, design: Design) -> Knob:
    """The slider of a worksheet input, starting at this design's value."""
    given = design.sheet.model.given(name)
    low, high, *step = given.slider or (given.default / 2, given.default * 1.5)
    span = (low, high, *(step or [1] * given.whole))
    return Knob(name, f"{given.label} ${given.symbol.name}$", design[name], given.unit, span)


def _warnings_elsewhere(diagram: Still) -> list[str]:
    """The warnings about results that play no part in the readouts and checks, such as those of later sections."""
    model = diagram.sheet.model
    shown = [*diagram.readouts, *(used for name in diagram.checks for used in model.check(name).uses)]
    known = {*model.ancestry(shown), *model.givens}
    return [rule.message for rule in model.cautions if shown and not known.issuperset(rule.holds.uses)]


class _Slider(widgets.FloatSlider):
    # Without this the kernel echoes each move to the browser, ahead of the picture.
    value = CFloat(0.0).tag(sync=True, echo_update=False)


class _Control:
    """A slider beside a box. The box takes any unit, and values past the slider's ends."""

    def __init__(self, knob: Knob, changed: Callable[[], None]) -> None:
        self.knob, self._changed, self._is_syncing = knob, changed, False
        self.typed: float | str = knob.default
        self.frame = 0
        low, high, *chosen = knob.slider
        step = chosen[0] if chosen else _round_step(high - low)
        # A design that starts outside the range stretches it, by whole steps.
        low -= step * max(math.ceil((low - knob.default) / step), 0)
        high += step * max(math.ceil((knob.default - high) / step), 0)
        self.slider = _Slider(
            min=round(low, 12),
            max=round(high, 12),
            step=step,
            readout=False,
            tooltip=knob.label,
            layout={"flex": "1 1 90px", "width": "auto"},
        )
        self.box = widgets.Text(continuous_update=False, layout={"flex": "0 0 68px", "width": "68px"})
        self.set(knob.default)
        self.slider.observe(self._slid, "value")
        self.box.observe(lambda change: self._take(change.new), "value")
        label = widgets.HTMLMath(
            f'<div style="line-height:1.15">{to_html(knob.label)}</div>', layout={"flex": "0 0 150px"}
        )
        parts = [
            label,
            self.slider,
            self.box,
            widgets.Label(
                unit_text(knob.unit), layout={"flex": "0 0 auto", "min_width": "48px", "padding": "0 8px 0 0"}
            ),
        ]
        for part, name in ((label, "label"), (self.box, "box"), (parts[-1], "unit")):
            part.add_class(f"explorer-{name}")  # The projector's style sheet widens them.
        self.play: Any = None
        if knob.play:
            # Only its buttons are used. Its own timer waits for each frame to arrive, which halves the frame rate.
            self.play = widgets.Play(max=_FRAMES, interval=10**9, show_repeat=False, layout={"flex": "0 0 72px"})
            self.play.observe(lambda change: self._take(self._go_to(change.new)), "value")
            parts.insert(1, self.play)
        self.row = widgets.HBox(parts, layout={"align_items": "center"})

    def _go_to(self, frame: int) -> float:
        self.frame = frame
        return round(self.slider.min + (self.slider.max - self.slider.min) * frame / _FRAMES, 9)

    def advance(self) -> None:
        """One frame of the motion. The handle and the box follow every sixth, since each costs a message."""
        if self.frame >= _FRAMES:
            self.play.playing, self.play.value = False, _FRAMES
        elif (self.frame + 1) % 6:
            self.typed = self._go_to(self.frame + 1)
            self._changed()
        else:
            self.play.value = self.frame + 1

    def _slid(self, change: Any) -> None:
        # The browser sends back its own rounding of a position that it was given. That is not a move.
        if abs(change.new - change.old) > 1e-6 * self.slider.step:
            self._take(change.new)

    def _take(self, typed: float | str) -> None:
        if not self._is_syncing:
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


class Explorer(Live):
    """A diagram with sliders. `explorer.design` is the design that the picture shows.

    A `dpi` is given for a projector, where more than `MOST_VERDICTS` checks are summed up in one line.
    """

    def __init__(self, diagram: Still, start: Design, dpi: float | None = None) -> None:
        self.design = self._start = start
        self._diagram, self._canvas = diagram, diagram(start)
        self._elsewhere = _warnings_elsewhere(diagram)
        self._sums_up = bool(dpi) and len(diagram.checks) > MOST_VERDICTS
        if dpi:
            self._canvas.figure.set_dpi(dpi)
        knobs = [*(_input_knob(name, start) for name in diagram.sliders), *diagram.knobs]
        self._controls = {knob.name: _Control(knob, self._update) for knob in knobs}
        self._still = self._canvas.frame(self._canvas.panels)
        self._description, self._image = self._canvas.description(), Screen(self._canvas, self._still, self._advance)
        self._played = [control for control in self._controls.values() if control.play]
        for control in self._played:
            control.play.observe(self._play, "playing")
        self._status = widgets.HTML(self._report(), layout={"flex": "1 1 auto"})
        self._reset = widgets.Button(description="Reset", icon="undo", layout={"flex": "0 0 90px"})
        self._reset.on_click(lambda _: self.reset())
        columns = {"grid_template_columns": "repeat(auto-fill, minmax(max(410px, 40%), 1fr))", "max_width": "1240px"}
        rows = widgets.GridBox([control.row for control in self._controls.values()], layout=columns)
        self.widget = widgets.VBox([rows, self._image, widgets.HBox([self._reset, self._status])])

    def reset(self) -> None:
        for control in self._played:
            control.play.playing, control.play.value = False, 0
        for control in self._controls.values():
            control.set(control.knob.default)
        self._update(refit=True)

    def _play(self, change: Any) -> None:
        self._image.playing = any(control.play.playing for control in self._played)
        if change.new and change.owner.value == _FRAMES:
            change.owner.value = 0

    def _advance(self) -> None:
        for control in self._played:
            if control.play.playing:
                control.advance()

    def _update(self, refit: bool = False) -> None:
        typed = {name: control.typed for name, control in self._controls.items()}
        try:
            inputs = {name: typed.pop(name) for name in self._diagram.sliders}
            moved = {name: value for name, value in inputs.items() if value != self.design[name]}
            design = self.design.changed(**moved) if moved else self.design
            panels = self._diagram.panels(design, typed)
        except InputError as error:
            advice = " The picture shows the last valid design."
            self._status.value = box("⚠ " + to_html(Verbatim(error)) + advice, "wrong")
            return
        self.design = design
        self._image.show(self._canvas.frame(panels, refit=refit))
        self._status.value = self._report()

    def _lines(self) -> list[str]:
        design, sheet = self.design, self.design.sheet
        lines = []
        for name in self._diagram.readouts:
            value = design[name]
            lines.append(
                f"{sheet.model.quantity(name).label}: **{design.text(name, 4) if value == value else repr(value)}**"
            )
        verdicts = [design.verdict(name) for name in self._diagram.checks]
        if self._sums_up:
            failed = [verdict.label for verdict in verdicts if not verdict.passed]
            named = ", ".join([*failed[:3], *["…"] * (len(failed) > 3)])
            lines.append(
                f"**✗ {len(failed)} of {len(verdicts)} checks fail:** {named}" if failed else "**✓ All checks pass**"
            )
        for verdict in () if self._sums_up else verdicts:
            lines.append(f"{verdict.label}: **{verdict.mark}** (utilisation {utilisation_text(verdict)})")
        return lines + warning_lines(design.evaluation, self._elsewhere)

    def _report(self) -> str:
        def item(line: str) -> str:
            tone = "wrong" if "✗" in line else "right" if "✓" in line else "warning" if "⚠" in line else "plain"
            return box(to_html(line), tone)

        items = "".join(map(item, self._lines()))
        return f'<div style="display:flex;flex-wrap:wrap;column-gap:6px;line-height:1.2">{items}</div>'

    def __repr__(self) -> str:
        lines = [f"Explorer: {self._diagram.caption}. Run this cell to get its sliders.", *self._lines()]
        return "\n".join(lines).replace("**", "")

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        return super()._repr_mimebundle_(**options) | still_bundle(
            Image.open(io.BytesIO(self._still)).convert("RGB"), self._description
        )
