"""How a widget is shown, so that a saved notebook still reads well without it."""

from typing import Any

import ipywidgets as widgets


class Live:
    """Shows `widget` while the kernel runs. The saved notebook keeps the text of `repr`."""

    widget: widgets.Widget

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        return {**self.widget._repr_mimebundle_(**options), "text/plain": repr(self)}
