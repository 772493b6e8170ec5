"""The figures that go with a student's givens, in a hand-out or on paper. They state no number but a given's."""

import base64
import html
import re
from collections.abc import Collection, Mapping
from dataclasses import replace
from types import ModuleType

from matplotlib.backends.backend_agg import FigureCanvasAgg
from PIL import Image, ImageChops

from clutchlab.assessment.brief import Brief, Sketch
from clutchlab.display.canvas import Canvas
from clutchlab.display.picture import small_png
from clutchlab.display.style import DPI
from clutchlab.worksheet import Design

_SHARPNESS = 1.4  # Pixels in the file to one on the screen.
_VALUE = re.compile(r"(\$[^$]+\$) = ⌀?[\d.]+ mm")


def _relabelled(text: str, sketch: Sketch, values: Mapping[str, str]) -> str:
    for own, symbol in sketch.symbols.items():
        text = text.replace(own, symbol)
    return _VALUE.sub(lambda found: f"{found[1]} = {values[found[1]]}" if found[1] in values else found[1], text)


def _image(figures: ModuleType, sketch: Sketch, variant: Design, values: Mapping[str, str]) -> str:
    diagram = getattr(figures, sketch.figure)
    canvas: Canvas = diagram(variant)
    panel = canvas.panels[sketch.panel]
    panel.labels = [replace(label, text=_relabelled(label.text, sketch, values)) for label in panel.labels]
    for artist in canvas.artists:
        artist.ax.set_visible(artist.panel is panel)
    canvas.figure.set_dpi(_SHARPNESS * DPI)
    pixels, size = FigureCanvasAgg(canvas.figure).print_to_buffer()
    image = Image.frombytes("RGBA", size, pixels).convert("RGB")
    image = image.crop(ImageChops.invert(image).getbbox())
    width, height = (round(side / _SHARPNESS) for side in image.size)
    data, caption = base64.b64encode(small_png(image)).decode("ascii"), html.escape(panel.title or diagram.caption)
    return f'<img width="{width}" height="{height}" alt="{caption}" src="data:image/png;base64,{data}">'


def sketches(figures: ModuleType, brief: Brief, variant: Design, givens: Collection[str]) -> str:
    """This variant's machine as HTML, from the exercise's `figures`, with each detail that explains a given."""
    values = {f"${variant.sheet.symbol(name).name}$": variant.text(name, 7) for name in givens}
    shown = (sketch for sketch in brief.sketches if not sketch.explains or sketch.explains in givens)
    return f'<div class="sketches">{" ".join(_image(figures, sketch, variant, values) for sketch in shown)}</div>'
