"""Set labels as cached bitmaps, and place them clear of each other and of the curves.

Setting text is most of the cost of a Matplotlib frame, and a label that is fixed by hand collides with something
at some slider position.
"""

import math
import re
import string
from collections.abc import Sequence
from functools import cache, lru_cache

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_rgba
from matplotlib.font_manager import FontProperties, findfont
from numpy.typing import NDArray
from PIL import Image, ImageDraw, ImageFilter, ImageFont

from clutchlab.aliases import Point
from clutchlab.display.panel import Points

Bitmap = NDArray[np.uint8]
Box = tuple[float, float, float, float]  # Left, bottom, right, top.

_HALO = 2
_HALO_OPACITY = np.minimum(12 * np.arange(256), 235).astype(np.uint8)
_GAP = 4
_MOST_FOR_INK = 45
_REACH = 24  # Pixels. A label further than this from its place no longer reads as belonging there.
_SIDES = {
    "n": (0, 1),
    "ne": (1, 1),
    "nw": (-1, 1),
    "e": (1, 0),
    "w": (-1, 0),
    "s": (0, -1),
    "se": (1, -1),
    "sw": (-1, -1),
}
_NUDGES = [(dx, dy) for dx in (0, 1.5, -1.5, 4, -4) for dy in (0, 0.5, -0.5, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5)]
# Numbers change with every frame, so they are put together from single characters. These are their widths, in ems.
_ADVANCES = {" ": 0.33, ".": 0.32} | dict.fromkeys("0123456789", 0.64)
_RUN = re.compile(r"\$[^$]+\$|[^$ .0-9]+|.")
_NAMES = ("alpha", "beta", "delta", "eta", "vartheta", "mu", "rho", "sigma", "tau", "varphi", "omega")
_GREEK = {f"\\{name}": letter for name, letter in zip(_NAMES, "αβδηϑμρστφω", strict=True)}
_SYMBOL = re.compile(rf"\$([A-Za-z]|\\(?:{'|'.join(_NAMES)}))(?:_([A-Za-z0-9]|\{{[A-Za-z0-9,]+\}}))?\$")


@lru_cache(maxsize=64)
def _font(em: float, bold: bool, italic: bool) -> ImageFont.FreeTypeFont:
    file = findfont(FontProperties(weight="bold" if bold else "normal", style="italic" if italic else "normal"))
    return ImageFont.truetype(str(file), em, layout_engine=ImageFont.Layout.BASIC)


def _pieces(text: str) -> list[tuple[str, bool, bool]]:
    """Plain text or a simple symbol, in pieces that are italic or not, and lowered or not. Other maths gives none."""
    if not text.startswith("$") or len(text) == 1:
        return [(text, False, False)]
    if not (found := _SYMBOL.fullmatch(text)):
        return []
    letter, index = _GREEK.get(found[1], found[1]), (found[2] or "").strip("{}")
    return [(letter, True, False), *((sign, sign.isalpha(), True) for sign in index)]


@lru_cache(maxsize=4096)
def _ink(text: str, size: float, dpi: float, bold: bool) -> Bitmap:
    """The ink of one run of text or maths, on a strip whose baseline is the same for every run."""
    em = size * dpi / 72
    width, height, baseline = round(em * (len(text) + 1)), round(1.8 * em), round(1.2 * em)
    left: float = text not in _ADVANCES
    if pieces := _pieces(text):  # Pillow sets the same font many times as fast as Matplotlib.
        strip = Image.new("L", (width, height))
        for piece, is_italic, is_index in pieces:
            face = _font(0.7 * em if is_index else em, bold, is_italic)
            ImageDraw.Draw(strip).text((round(left), baseline + round(0.17 * em) * is_index), piece, 255, face, "ls")
            left += face.getlength(piece)
        ink = np.asarray(strip)
    else:
        renderer, font = RendererAgg(width, height, dpi), FontProperties(size=size, weight="bold" if bold else "normal")
        renderer.draw_text(renderer.new_gc(), int(left), baseline, text, font, 0, ismath=True)
        ink = np.asarray(renderer.buffer_rgba())[..., 3]
    inked = np.flatnonzero(ink.any(axis=0)).max(initial=0) + 1
    return ink[:, : max(inked, round(_ADVANCES.get(text, 0) * em * (1.1 if bold else 1)))].copy()


@lru_cache(maxsize=4096)
def _word(text: str, size: float, dpi: float, bold: bool) -> Bitmap:
    """The same, with every digit as wide as the widest: older Matplotlib inks some past their advance."""
    ink = _ink(text, size, dpi, bold)
    if text not in set(string.digits):
        return ink
    widest = max(_ink(digit, size, dpi, bold).shape[1] for digit in string.digits)
    return np.pad(ink, ((0, 0), (0, widest - ink.shape[1])))


@lru_cache(maxsize=64)
def _shades(colour: str) -> Bitmap:
    """The colour over white, for each amount of ink."""
    return (255 - np.outer(np.arange(256), 1 - np.array(to_rgba(colour)))).astype(np.uint8)


@lru_cache(maxsize=1024)
def bitmap(text: str, colour: str, size: float, dpi: float, bold: bool = False) -> Bitmap:
    """A label with a white halo, as RGBA rows from the bottom up."""
    lines = [
        np.hstack([_word(word, size, dpi, bold) for word in _RUN.findall(line or " ")]) for line in text.split("\n")
    ]
    leading, width = round(1.25 * size * dpi / 72), max(line.shape[1] for line in lines)
    ink = np.zeros((leading * (len(lines) - 1) + len(lines[0]), width), np.uint8)
    for index, line in enumerate(lines):
        left = (width - line.shape[1]) // 2
        ink[index * leading :][: len(line), left : left + line.shape[1]] |= line
    rows = np.flatnonzero(ink.any(axis=1))
    ink = np.pad(ink[rows[0] : rows[-1] + 1] if len(rows) else ink, _HALO)[::-1]
    halo = np.asarray(Image.fromarray(ink).filter(ImageFilter.BoxBlur(_HALO)))
    image = _shades(colour).take(ink, axis=0)
    image[..., 3] = np.maximum(ink, _HALO_OPACITY.take(halo))
    return image


@cache
def _choices(side: str, loose: bool) -> list[tuple[float, Point, Point]]:
    """Each cost, side and nudge (in label heights) that a label may take, the cheapest first."""
    wish = _SIDES.get(side, (0, 0))
    choices = [(12 * math.hypot(*nudge), wish, nudge) for nudge in _NUDGES]
    choices += [(3, other, (0, 0)) for other in _SIDES.values() if loose]
    return sorted(choices, key=lambda choice: choice[0])


def place(
    anchor: Point, size: Point, side: str, loose: bool, frame: Box, taken: Sequence[Box], ink: Points, zoom: float = 1
) -> Box:
    """The box, in pixels, that keeps a label nearest its wish and clear of the rest."""
    (width, height), (x, y) = size, ink.T
    least, best = math.inf, frame
    for cost, (east, north), (nudge_x, nudge_y) in _choices(side, loose):
        if cost >= least:
            break
        gap = zoom * (_GAP if east and north else 1.5 * _GAP)
        wished_left = anchor[0] + east * (width / 2 + gap) + nudge_x * height - width / 2
        wished_bottom = anchor[1] + north * (height / 2 + gap) + nudge_y * height - height / 2
        left = round(max(min(wished_left, frame[2] - width), frame[0]))
        bottom = round(max(min(wished_bottom, frame[3] - height), frame[1]))
        box = (left, bottom, left + width, bottom + height)
        cost += (abs(left - wished_left) + abs(bottom - wished_bottom)) / (5 * zoom)
        if math.hypot(nudge_x, nudge_y) * height > zoom * _REACH:
            cost += _MOST_FOR_INK  # So only another label, and never a curve, can drive it this far.
        cost += 200 * sum(_overlap(box, other) for other in taken)
        if loose and cost < least:
            covered = np.count_nonzero((x > box[0]) & (x < box[2]) & (y > box[1]) & (y < box[3]))
            cost += min(4 * int(covered / zoom), _MOST_FOR_INK)
        if cost < least:
            least, best = cost, box
    return best


def _overlap(one: Box, other: Box) -> bool:
    """Whether two labels share more than their halos."""
    return (
        min(one[2], other[2]) - max(one[0], other[0]) > _HALO and min(one[3], other[3]) - max(one[1], other[1]) > _HALO
    )
