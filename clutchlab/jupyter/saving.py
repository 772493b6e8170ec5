"""A server extension that saves each widget as its still picture, since a widget is dead without its kernel."""

from typing import Any

_WIDGET = "application/vnd.jupyter.widget-view+json"
_NOTE = "*This is a saved copy. To bring back the sliders and buttons, choose* **Run ▸ Run All Cells**."


def keep_stills(notebook: dict[str, Any]) -> None:
    """Replace each widget among a notebook's outputs by its picture or text, and a note on how to revive it."""
    for cell in notebook["cells"]:
        outputs = cell.get("outputs", [])
        if [output["data"].pop(_WIDGET) for output in outputs if _WIDGET in output.get("data", ())]:
            outputs.append({"output_type": "display_data", "data": {"text/markdown": _NOTE}, "metadata": {}})


def _before_saving(model: dict[str, Any], **_: Any) -> None:
    cells = (model.get("content") or {}).get("cells", ()) if model.get("type") == "notebook" else ()
    if any("from clutchlab" in "".join(cell["source"]) for cell in cells):  # A shared server has other courses too.
        keep_stills(model["content"])


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    return [{"module": __name__}]


def _load_jupyter_server_extension(server: Any) -> None:
    server.contents_manager.register_pre_save_hook(_before_saving)


async def _start_jupyter_server_extension(server: Any) -> None:
    """Jupytext replaces the contents manager after this extension has loaded. A hook that runs twice does no harm."""
    _load_jupyter_server_extension(server)
