"""Long work behind a button, so that Run All stays quick."""

from collections.abc import Callable, Iterable
from pathlib import Path

import ipywidgets as widgets

from clutchlab.aliases import Progress
from clutchlab.display.live import Live
from clutchlab.display.picture import Picture
from clutchlab.errors import InputError
from clutchlab.worksheet.table import Table, Verbatim, box, to_html

Shown = Picture | Table | str | Path  # A path is that of an SVG drawing.


class Job(Live):
    """`work` is given a function to call with the share done and a few words. It returns what is to be shown."""

    def __init__(self, label: str, work: Callable[[Progress], Iterable[Shown]]) -> None:
        self._label, self._work = label, work
        self._button = widgets.Button(description=label, icon="play", button_style="primary", layout={"width": "auto"})
        self._bar = widgets.FloatProgress(max=1, layout={"visibility": "hidden"})
        self._words, self._results = widgets.Label(), widgets.VBox()
        self._button.on_click(lambda _: self._run())
        self.widget = widgets.VBox([widgets.HBox([self._button, self._bar, self._words]), self._results])

    def _progress(self, share: float, words: str) -> None:
        self._bar.value, self._words.value = share, words

    def _run(self) -> None:
        self._button.disabled, self._bar.layout.visibility, self._results.children = True, "visible", ()
        self._progress(0, "Starting")
        try:
            self._results.children = [_shown(part) for part in self._work(self._progress)]
        except InputError as error:
            self._results.children = [widgets.HTML(box("⚠ " + to_html(Verbatim(error)), "wrong"))]
        finally:
            self._button.disabled, self._bar.layout.visibility, self._words.value = False, "hidden", ""

    def __repr__(self) -> str:
        return f"Button: {self._label}. Run this cell to get it."


def _shown(part: Shown) -> widgets.Widget:
    if isinstance(part, Path):
        return widgets.Image(value=part.read_bytes(), format="svg+xml", layout={"width": "100%"})
    if isinstance(part, Picture):
        return widgets.Image(value=part.png(), layout={"max_width": "900px"})
    markup = part.html() if isinstance(part, Table) else f"<p>{to_html(part)}</p>"
    return widgets.HTMLMath(f'<div class="jp-RenderedHTMLCommon" style="line-height:1.4">{markup}</div>')
