"""A figure of a design. The same drawing function gives the still picture and the explorer."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from clutchlab.display.still import Still
from clutchlab.worksheet import Design, Worksheet

if TYPE_CHECKING:
    from clutchlab.display.explorer import Explorer


class Diagram(Still):
    """Call it for a still picture of a design, or call `explore` for the picture with sliders."""

    def explore(self, design: Design | None = None) -> "Explorer":
        from clutchlab.display.explorer import Explorer  # Reports and the command line need no widgets.

        return Explorer(self, self._design(design))

    def __repr__(self) -> str:
        return f"<{self.caption}: add () to draw it{', or .explore() for sliders' if self.sliders else ''}>"


def diagram(sheet: Worksheet, caption: str, **options: Any) -> Callable[[Callable[..., None]], Diagram]:
    """Make a Diagram of a function `(design, *panels, **knobs)`. The options are the Diagram's other fields."""
    return lambda draw: Diagram(draw, sheet, caption, **options)
