"""The picture of an explorer. The browser asks it for the frames of a motion, and for a sharper copy when it rests."""

import base64
from collections.abc import Callable
from pathlib import Path
from typing import Any

from anywidget import AnyWidget
from traitlets import Bool, Bytes, Int, Unicode

from clutchlab.display.canvas import Canvas
from clutchlab.files import DATA


def _as_url(png: bytes) -> bytes:
    """A browser shows a data URL at once. Raw bytes become a blob, which it must fetch from another process."""
    return b"data:image/png;base64," + base64.b64encode(png)


class Screen(AnyWidget):
    """While `playing` is set, `advance` is called for each frame."""

    _esm = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")
    _css = (DATA / "jupyter" / "custom.css").read_text(encoding="utf-8")
    value = Bytes().tag(sync=True)
    alt = Unicode().tag(sync=True)
    width, height, played = (Int().tag(sync=True) for _ in range(3))
    playing = Bool().tag(sync=True)

    def __init__(self, canvas: Canvas, first: bytes, advance: Callable[[], None]) -> None:
        width, height = map(round, canvas.figure.bbox.size)
        super().__init__(value=_as_url(first), alt=canvas.description(), width=width, height=height)
        self._canvas, self._advance = canvas, advance
        self.on_msg(self._serve)

    def show(self, png: bytes) -> None:
        self.value = _as_url(png)

    def _serve(self, _: Any, request: dict[str, Any], __: Any) -> None:
        if request["want"] == "sharp":
            self.send("sharp", [_as_url(self._canvas.png(self._canvas.figure.dpi * min(request["density"], 3)))])
        elif self.playing:
            with self.hold_sync():
                self.played += 1
                self._advance()
