"""An assembly that can be rotated, cut away and exploded. k3d draws it, and a still stands in until it does."""

import base64
from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path
from typing import Any

import ipywidgets as widgets
import numpy as np
from anywidget import AnyWidget
from traitlets import Int, Unicode

from clutchlab.display.live import Live
from clutchlab.display.meshes import CUTS, EYE, Layer, load

_INK = 0x222222
_STILL_WIDTH = 750  # pixels: half the picture's own, so that it is sharp on a dense screen
_LENS = 20  # degrees: narrow, so that parallel edges look nearly parallel
_HELP = "Drag to rotate, scroll to zoom, and drag with the right button to move."
_NO_WEBGL = "This browser has no 3D graphics (WebGL), so you see a still picture. Another browser may have them."


class _Still(AnyWidget):
    _esm = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")
    png, alt = Unicode().tag(sync=True), Unicode().tag(sync=True)
    height = Int().tag(sync=True)


class ModelView(Live):
    """`file` holds the triangles, and has its still beside it. They are read only when the view comes into sight."""

    def __init__(self, file: Path, caption: str, height: int = 540) -> None:
        self._file, self._caption, self._height = file, caption, height
        self._png = base64.b64encode(file.with_suffix(".png").read_bytes()).decode("ascii")
        self._still = _Still(png=self._png, alt=caption, height=height)
        self._still.on_msg(self._come_alive)
        self.widget = widgets.VBox([self._still])

    def _come_alive(self, _: Any, browser: dict[str, bool], __: Any) -> None:
        if len(self.widget.children) > 1:  # Another view of this widget has asked already.
            return
        if browser["webgl"]:
            self.widget.children = _viewer(load(self._file), self._caption, self._height)
        else:
            self.widget.children = [self._still, widgets.HTML(_NO_WEBGL)]

    def __repr__(self) -> str:
        return f"Figure: {self._caption}"

    def _repr_mimebundle_(self, **options: Any) -> Any:
        still = f'<img width="{_STILL_WIDTH}" alt="{escape(self._caption)}" src="data:image/png;base64,{self._png}">'
        shown = {**super()._repr_mimebundle_(**options), "image/png": self._png, "text/html": still}
        return shown, {"image/png": {"width": _STILL_WIDTH}}


def _over_time(states: Iterable[Any]) -> dict[str, Any]:
    """k3d passes smoothly from the first state to the second as its time goes from 0 to 1."""
    return {str(time): np.array(state, np.float32) for time, state in enumerate(states)}


def _viewer(layers: Sequence[Layer], caption: str, height: int) -> list[widgets.Widget]:
    import k3d  # Its import takes longer than all the rest, so Run All does without it.

    diameter = 2 * max(np.abs(layer.points[:, :2]).max() for layer in layers)
    camera = [*(0.6 * diameter / np.tan(np.radians(_LENS / 2)) * EYE), 0, 0, 0, 1, 0, 0]
    plot = k3d.plot(
        height=height, camera=camera, camera_fov=_LENS, camera_auto_fit=False, camera_rotate_speed=3,
        grid_visible=False, menu_visibility=False, axes_helper=0, lighting=2.2,
    )  # fmt: skip
    meshes, named = [], [layer for layer in layers if layer.leaders]
    for layer in layers:
        points, triangles = layer.points.astype(np.float32), layer.shown(1).astype(np.uint32)
        meshes.append(k3d.mesh(points, triangles, colors=layer.colours(), flat_shading=False, roughness=0.7))
        meshes[-1].model_matrix = _over_time(map(layer.matrix, (0, 1)))
    ends = np.concatenate([layer.leaders for layer in named], axis=1)
    pairs = np.arange(2 * len(named), dtype=np.uint32)
    labels = [k3d.lines(_over_time(ends), pairs, indices_type="segment", shader="simple", color=_INK)]
    for layer in named:
        text = f'<span style="font-size: 14px; white-space: nowrap">{escape(layer.name)}</span>'
        labels.append(k3d.text(text, color=_INK, reference_point="cc", is_html=True, size=0.8))
        labels[-1].position = _over_time(end for _, end in layer.leaders)
    for drawn in (*meshes, *labels):
        plot += drawn

    narrow = {"width": "auto"}
    cut = widgets.ToggleButtons(options=CUTS, index=1, style={"button_width": "auto"})
    explode = widgets.FloatSlider(
        max=1, step=0.02, description="Explode", readout=False, style={"description_width": "auto"}
    )
    names = widgets.Checkbox(True, description="Names", indent=False, layout=narrow)
    reset = widgets.Button(description="Reset view", layout=narrow)

    def cut_away(change: dict[str, int]) -> None:
        if 0 in (change["old"], change["new"]):  # The whole assembly hides most of the parts that are named.
            names.value = change["new"] > 0
        for layer, mesh in zip(layers, meshes, strict=True):
            mesh.indices = layer.shown(cut.index).astype(np.uint32)

    cut.observe(cut_away, "index")
    reset.on_click(lambda _: setattr(plot, "camera", camera))
    # These links run in the browser, so the parts move smoothly even while the kernel is busy.
    links = [widgets.jsdlink((explode, "value"), (plot, "time"))]
    links += [widgets.jsdlink((names, "value"), (label, "visible")) for label in labels]
    controls = widgets.HBox([cut, explode, names, reset], layout={"flex_flow": "row wrap", "align_items": "center"})
    controls.owned = [*links, *plot.objects]
    return [controls, plot, widgets.HTML(f"<p style='line-height: 1.3; margin: 0'>{escape(caption)} {_HELP}</p>")]
