"""Explorers one at a time, sized for a projector."""

from collections.abc import Mapping

import ipywidgets as widgets

from clutchlab.display.diagram import Diagram
from clutchlab.display.explorer import MOST_VERDICTS, Explorer
from clutchlab.display.model_view import ModelView
from clutchlab.display.style import WIDTH

_SCREEN = (1280, 720)
_MODEL = "3D view"
_STYLE = """<style>
:root, body { --jp-widgets-font-size: 18px; --jp-ui-font-size1: 18px; --jp-widgets-inline-height: 30px; }
.jp-Notebook, .jp-Cell { padding: 0 !important; }
.jp-Collapser { display: none; }
#rendered_cells, body.jp-Notebook { padding: 4px 8px !important; box-sizing: border-box; }
.jp-OutputArea-output { overflow: visible !important; }
.noUi-handle:focus, .jupyter-button:focus { outline: 3px solid #0072b2 !important; }
.widget-play .jupyter-button { padding: 0; }
.explorer-label { flex-basis: 235px !important; }
.explorer-box { flex-basis: 90px !important; }
.explorer-unit { min-width: 64px !important; }
</style>"""


def _explorer(diagram: Diagram) -> widgets.Widget:
    """The picture takes the height that the menu, the sliders and the verdicts leave."""
    slider_rows = (len(diagram.sliders) + len(diagram.knobs) + 1) // 2
    verdicts = len(diagram.checks) if len(diagram.checks) <= MOST_VERDICTS else 3
    status_rows = (len(diagram.readouts) + 1.5 * verdicts) // 3.5 + 1
    room = _SCREEN[1] - 60 - 44 * slider_rows - 38 * status_rows
    return Explorer(diagram, diagram.sheet(), dpi=int(min((_SCREEN[0] - 50) / WIDTH, room / diagram.height))).widget


def slides(diagrams: Mapping[str, Diagram], model: ModelView | None = None) -> widgets.Widget:
    """A row of buttons, and under it the explorer that is chosen. Each keeps its settings while another shows.

    A `model` is the last slide.
    """
    menu = widgets.ToggleButtons(options=[*diagrams, *([_MODEL] if model else [])], style={"button_width": "auto"})
    stage, made = widgets.VBox(), dict[str, widgets.Widget]()
    # The model is hidden and never removed, because k3d forgets the explosion when it draws a scene anew.
    last = widgets.VBox([model.widget] if model else [])

    def show(_: object = None) -> None:
        if menu.value in diagrams and menu.value not in made:
            made[menu.value] = _explorer(diagrams[menu.value])
        stage.children = [made[menu.value]] if menu.value in made else []
        last.layout.display = "flex" if menu.value == _MODEL else "none"

    menu.observe(show, "value")
    show()
    return widgets.VBox([widgets.HTML(_STYLE, layout={"display": "none"}), menu, stage, last])
