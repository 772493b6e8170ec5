"""Sliders, one picture and live verdicts."""

import io
from typing import Any

import ipywidgets as widgets
from PIL import Image

from clutchlab.display.control import FRAMES, Control, Looks
from clutchlab.display.live import Live
from clutchlab.display.picture import still_bundle
from clutchlab.display.screen import Screen
from clutchlab.display.still import Knob, Still
from clutchlab.errors import InputError
from clutchlab.worksheet import Design
from clutchlab.worksheet.table import Verbatim, box, to_html
from clutchlab.worksheet.views import utilisation_text, warning_lines

MOST_VERDICTS = 6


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
        looks = Looks()
        self._controls = {knob.name: Control(knob, self._update, looks) for knob in knobs}
        self._still = self._canvas.frame(self._canvas.panels)
        self._description = self._canvas.description()
        self._image = Screen(self._canvas, self._still, self._draw_ahead, self._reach)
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
            control.halt()
            control.follow(0)
        for control in self._controls.values():
            control.set(control.knob.default)
        self._update(refit=True)

    def _play(self, change: Any) -> None:
        for control in self._played if change.new else ():
            if control.play is change.owner:
                control.is_moving = True
            else:
                control.halt()
        self._image.playing_from = change.owner.value % FRAMES if change.new else None

    def _draw_ahead(self, frame: int) -> bytes:
        """One frame of the motion that is playing. Where there is no picture, the motion ends and says why."""
        knobs = {knob.name: self._controls[knob.name].typed for knob in self._diagram.knobs}
        knobs |= {control.knob.name: control.at(frame) for control in self._played if control.is_moving}
        try:
            return self._canvas.frame(self._diagram.panels(self.design, knobs))
        except InputError:
            self._reach(frame, is_last=True)
            return b""

    def _reach(self, frame: int, is_last: bool) -> None:
        for control in self._played:
            if control.is_moving:
                control.follow(frame)
                if is_last:
                    control.halt()
                    self._update()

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
