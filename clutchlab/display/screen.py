"""The picture of an explorer. The browser asks it for the frames of a motion, and for a sharper copy when it rests."""

import base64
import sys
from collections.abc import Callable
from itertools import takewhile
from pathlib import Path
from typing import Any

from anywidget import AnyWidget
from traitlets import Bytes, Int, Unicode

from clutchlab.display.canvas import Canvas
from clutchlab.display.control import FRAMES
from clutchlab.files import DATA


def _as_url(png: bytes) -> bytes:
    """A browser shows a data URL at once. Raw bytes become a blob, which it must fetch from another process."""
    return b"data:image/png;base64," + base64.b64encode(png)


class Screen(AnyWidget):
    """While a motion plays, `draw_ahead` gives its frames, and `reach` is told of one shown, and if it is the last."""

    _esm = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")
    _css = (DATA / "jupyter" / "custom.css").read_text(encoding="utf-8")
    value = Bytes().tag(sync=True)
    alt = Unicode().tag(sync=True)
    width, height = (Int().tag(sync=True) for _ in range(2))
    playing_from = Int(None, allow_none=True).tag(sync=True)
    last_frame = Int(FRAMES).tag(sync=True)

    def __init__(
        self,
        canvas: Canvas,
        first: bytes,
        draw_ahead: Callable[[int], bytes],
        reach: Callable[[int, bool], None],
    ) -> None:
        width, height = map(round, canvas.figure.bbox.size)
        super().__init__(value=_as_url(first), alt=canvas.description(), width=width, height=height)
        self._canvas, self._draw_ahead, self._reach = canvas, draw_ahead, reach
        self.on_msg(self._serve)

    def show(self, png: bytes) -> None:
        self.value = _as_url(png)
        # In a kernel, this waits for the thread that sends messages, which would otherwise compete with further work.
        sys.stdout.flush()

    def _serve(self, _: Any, request: dict[str, Any], __: Any) -> None:
        match request["want"]:
            case "sharp":
                self.send(request, [_as_url(self._canvas.png(self._canvas.figure.dpi * min(request["density"], 3)))])
            case "frames" if self.playing_from is not None:
                pictures = takewhile(bool, map(self._draw_ahead, request["frames"]))
                self.send(request, list(map(_as_url, pictures)))
            case "follow":
                self._reach(request["frame"], False)
            case "stop":
                self._reach(request["frame"], True)
                self.send(request)  # The browser then shows `value`, which need not have changed.
