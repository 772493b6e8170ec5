"""A still figure that shows in a notebook and goes into a report."""

import base64
import html
import io
import re
import struct
import zlib
from concurrent.futures import ThreadPoolExecutor
from typing import Any, Literal

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from numpy.typing import NDArray
from PIL import Image

from clutchlab.display.style import DPI, WIDTH


def quick_png(rgba: NDArray[np.uint8]) -> bytes:
    """A PNG with unfiltered rows. Pillow always tries every filter, which takes as long as drawing the frame."""
    height, width, _ = rgba.shape
    rows = np.zeros((height, 1 + 4 * width), np.uint8)
    rows[:, 1:] = rgba.reshape(height, -1)
    header = struct.pack(">IIBBBBB", width, height, 8, 6, 0, 0, 0)
    chunks = (b"IHDR" + header, b"IDAT" + zlib.compress(rows.data, 1), b"IEND")
    framed = (struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks)
    return b"\x89PNG\r\n\x1a\n" + b"".join(framed)


def small_png(image: Image.Image) -> bytes:
    """With a palette, which a drawing's few colours allow, and which makes the file a third of the size."""
    file, reduced = io.BytesIO(), image.quantize(256, Image.Quantize.FASTOCTREE)
    reduced.putpalette([255 if level > 250 else level for level in reduced.getpalette() or ()])  # White stays white.
    reduced.save(file, "PNG", compress_level=5)
    return file.getvalue()


def still_bundle(image: Image.Image, description: str, density: int = 1) -> dict[str, str]:
    """A picture as a notebook stores it. Only HTML can carry a text alternative; the plain PNG is for other viewers."""
    with ThreadPoolExecutor(2) as pool:  # Pillow lets both be packed at once.
        files = pool.map(small_png, [image, image.reduce(density)] if density > 1 else [image])
    encoded = [base64.b64encode(file).decode("ascii") for file in files]
    sharp, plain = encoded[0], encoded[-1]
    attributes = f'class="clutchlab-picture" width="{image.width // density}" alt="{html.escape(description)}"'
    return {"image/png": plain, "text/html": f'<img {attributes} src="data:image/png;base64,{sharp}">'}


class Picture:
    """A Matplotlib figure with a caption. It stays outside pyplot, so figures never pile up."""

    def __init__(
        self, caption: str, height: float = 3.6, *, layout: Literal["constrained"] | None = "constrained"
    ) -> None:
        self.caption = caption
        self.figure = Figure(figsize=(WIDTH, height), dpi=DPI, layout=layout)
        self._agg = FigureCanvasAgg(self.figure)

    def _image(self, dpi: float) -> Image.Image:
        usual = self.figure.dpi
        self.figure.set_dpi(dpi)
        self._agg.draw()
        image = Image.fromarray(np.asarray(self._agg.buffer_rgba())).convert("RGB")
        self.figure.set_dpi(usual)
        return image

    def png(self, dpi: float = DPI) -> bytes:
        file = io.BytesIO()
        self._image(dpi).save(file, "PNG")
        return file.getvalue()

    def _words(self) -> list[str]:
        graphs = ((ax.get_title("left"), ax.get_ylabel(), ax.get_xlabel()) for ax in self.figure.axes)
        return [words for title, y, x in graphs for words in (title, f"{y} against {x}" if x and y else x or y)]

    def description(self) -> str:
        """The text alternative: the caption, then what the picture's own titles, axes and labels say."""
        words = (re.sub(r"[${}\\]", "", " ".join(text.split())) for text in (self.caption, *self._words()))
        return ". ".join(dict.fromkeys(filter(None, words))) + "."

    def __repr__(self) -> str:
        return f"Figure: {self.caption}"

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        return still_bundle(self._image(2 * DPI), self.description(), density=2) | {"text/plain": repr(self)}
