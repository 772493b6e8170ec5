"""How a widget is shown, so that a saved notebook still reads well without it, and a cell run again frees it."""

import gc
from typing import Any

import ipywidgets as widgets
from IPython.core.getipython import get_ipython

# For each cell, the request that last ran it, and what that showed.
_SHOWN: dict[str, tuple[str, list["Live"]]] = {}


def _close(widget: widgets.Widget) -> None:
    """A widget may list, as `owned`, further widgets that are not among its children."""
    looks = (getattr(widget, name, None) for name in ("layout", "style"))
    for part in (*getattr(widget, "children", ()), *getattr(widget, "owned", ()), *filter(None, looks)):
        _close(part)
    widgets.Widget.close(widget)  # k3d gives `close` another meaning.


class Live:
    """Shows `widget` while the kernel runs. The saved notebook keeps the text of `repr`."""

    widget: widgets.Widget
    _is_shown = False

    def _free_earlier_runs(self) -> None:
        request = getattr(get_ipython(), "parent_header", None)
        if not request or self._is_shown or "code" not in request["content"]:
            return
        self._is_shown = True  # It belongs to the first cell that shows it.
        cell, run = request["metadata"].get("cellId") or request["content"]["code"], request["header"]["msg_id"]
        last_run, shown = _SHOWN.get(cell, (run, []))
        if last_run != run:
            while shown:
                _close(shown.pop().widget)
            gc.collect()  # Figures are few objects but many megabytes, so Python would leave them for a long time.
        _SHOWN[cell] = (run, [*shown, self])

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        self._free_earlier_runs()
        return {**self.widget._repr_mimebundle_(**options), "text/plain": repr(self)}
