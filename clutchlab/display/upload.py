"""An upload button for files of any size up to a limit. A larger one is refused before it is sent."""

import base64
from collections.abc import Callable
from pathlib import Path
from typing import Any

from anywidget import AnyWidget
from traitlets import Int, Unicode

from clutchlab.errors import InputError, quoted


class UploadButton(AnyWidget):
    """`begin` is told the file's name. Then `end` is told the name and the bytes, or why there are none."""

    _esm = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")
    label = Unicode().tag(sync=True)
    max_bytes = Int().tag(sync=True)

    def __init__(
        self, label: str, max_bytes: int, begin: Callable[[str], None], end: Callable[[str, bytes | InputError], None]
    ) -> None:
        super().__init__(label=label, max_bytes=max_bytes)
        self._begin, self._end = begin, end
        self._name, self._size, self._data = "", 0, bytearray()
        self.on_msg(self._receive)

    def _receive(self, _: Any, message: dict[str, Any], __: Any) -> None:
        if message["event"] == "begin":
            self._name, self._size, self._data = message["name"], message["size"], bytearray()
            self._begin(self._name)
        elif message["event"] == "piece":
            self._data += base64.b64decode(message["url"].partition(",")[2])
        else:
            content, self._data = self._content(), bytearray()
            self._end(self._name, content)
            self.send("received")

    def _content(self) -> bytes | InputError:
        if self._size > self.max_bytes:
            sizes = f"{self._size / 1e6:.1f} MB, which is over the limit of {self.max_bytes / 1e6:g} MB"
            return InputError(f"{quoted(self._name)} is {sizes}. Export fewer rows or columns.")
        if len(self._data) != self._size:
            return InputError(f"Only a part of {quoted(self._name)} arrived. Upload it again.")
        return bytes(self._data)
