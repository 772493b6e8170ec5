"""The task in which a student plots a formula with plain Matplotlib, or builds a slider with plain ipywidgets."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from clutchlab.aliases import Array
from clutchlab.assessment.diagnosis import POWER_OF_TEN, SIGN
from clutchlab.assessment.feedback import Feedback, always_replies
from clutchlab.assessment.tasks import Task, is_blank
from clutchlab.errors import InputError

_TOLERANCE = 0.015  # of the curve's greatest value
_SHARE = 0.96  # of the points must match, which leaves room for a jump


@dataclass(frozen=True, kw_only=True, repr=False)
class PlotTask(Task):
    """`curves` names each curve, and gives its y as a NumPy function of x over `span`, in the units of the question.

    With a `slider` range, the answer is a `widgets.interactive` with one slider, whose value each function takes too.
    """

    curves: Mapping[str, Callable[..., Any]]
    span: tuple[float, float]
    slider: tuple[float, float] | None = None

    @always_replies
    def check(self, plot: Any = ...) -> Feedback:
        from matplotlib import pyplot as plt

        if self.slider and not is_blank(plot):
            fault = next(self._slider_faults(plot, self.slider), "")
            return self._say(not fault, fault or "Your slider draws the right curve at both its ends.")
        given: Any = plot.axes if isinstance(plot, plt.Figure) else plot
        axes = [] if is_blank(plot) else list(np.ravel(given))
        if not all(isinstance(ax, plt.Axes) for ax in axes):
            raise InputError(self._usage())
        if not any(ax.lines for ax in axes):
            for ax in axes:
                plt.close(ax.figure)  # Empty axes would only take up room.
            return self._say(None, "Complete this cell, and run it again.")
        fault = next(self._faults(axes), "")
        return self._say(not fault, fault or "Your plot shows the right curve.", figure=axes[0].figure)

    def _usage(self) -> str:
        if self.slider:
            return "Give what widgets.interactive(...) returned. It must have one slider, and its function must plot."
        return "Give the axes that you plotted on, as in check(ax)."

    def _slider_faults(self, widget: Any, needed: tuple[float, float]) -> Iterator[str]:
        from matplotlib import pyplot as plt

        sliders = [child for child in getattr(widget, "kwargs_widgets", ()) if hasattr(child, "max")]
        if len(sliders) != 1:
            raise InputError(self._usage())
        if sliders[0].min > needed[0] + 1e-9 or sliders[0].max < needed[1] - 1e-9:
            yield f"The slider must reach from {needed[0]:g} to {needed[1]:g}."
        for setting in needed:
            earlier = set(plt.get_fignums())
            values = {vars(w)["_kwarg"]: setting if w is sliders[0] else w.value for w in widget.kwargs_widgets}
            show, plt.show = plt.show, lambda *_, **__: None  # Showing a figure would also close it.
            try:
                widget.f(**values)
            except Exception as error:
                has_symbol = "convert expression to float" in str(error)
                cause = (
                    "a SymPy symbol stands where a number is needed."
                    if has_symbol
                    else f"{type(error).__name__}: {error}"
                )
                raise InputError(f"Your function fails with the slider at {setting:g}: {cause}") from None
            finally:
                plt.show = show
                drawn = [plt.figure(number) for number in set(plt.get_fignums()) - earlier]
                for figure in drawn:
                    plt.close(figure)
            for fault in self._faults([ax for figure in drawn for ax in figure.axes], setting):
                yield f"With the slider at {setting:g}: {fault}"

    def _faults(self, axes: list[Any], *setting: float) -> Iterator[str]:
        x = np.linspace(*self.span, 203)[1:-1]
        lines = [line.get_path().vertices for ax in axes for line in ax.lines]
        drawn = np.array([_heights(points, x) for points in lines if len(points)]).reshape(-1, x.size)
        if np.isfinite(drawn).any(axis=0).mean() < _SHARE:
            yield f"The curve must reach from {self.span[0]:g} to {self.span[1]:g} on the x axis. Check its unit."
        for name, curve in self.curves.items():
            right = np.broadcast_to(curve(x, *setting), x.shape)
            if not _follows(drawn, right):
                scales = [(SIGN, -1.0), *((POWER_OF_TEN, 10.0**power) for power in range(-12, 13))]
                cause = next((why for why, scale in scales if _follows(drawn, scale * right)), "")
                yield f"No line shows {name}. " + (
                    cause or "Check the formula and its units. A curve needs enough points to look smooth."
                )
        used = [ax for ax in axes if ax.lines]
        if not (any(ax.get_xlabel().strip() for ax in used) and all(ax.get_ylabel().strip() for ax in used)):
            yield 'The curve is right. Now label both axes, with units, as in `ax.set_xlabel("Travel (mm)")`.'


def _heights(points: Array, x: Array) -> Array:
    along, height = (points if points[0, 0] <= points[-1, 0] else points[::-1]).T
    return np.interp(x, along, height, left=np.nan, right=np.nan)


def _follows(drawn: Array, right: Array) -> bool:
    """Whether the lines together follow a curve, which a student may have drawn in pieces."""
    return bool((np.abs(drawn - right) <= _TOLERANCE * np.abs(right).max()).any(axis=0).mean() >= _SHARE)
