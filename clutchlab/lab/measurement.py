"""A measured force–travel curve, with a record of how it was read."""

from dataclasses import dataclass
from html import escape
from typing import NamedTuple

from clutchlab.aliases import Array

_SHOWN = 12


class LeftOut(NamedTuple):
    """Lines `first` to `last` of the file, counted from 1, are not part of the curve."""

    first: int
    last: int
    reason: str


@dataclass(frozen=True, eq=False, repr=False)
class Measurement:
    """A curve in the file's order: `force` in N and `travel` in mm, both positive in the direction of loading.

    `travel` is measured from the unloaded end of the record; `recorded_travel` is the file's own column, in mm.
    `notes` says what was taken and changed, and `left_out` accounts for every other line that is not empty.
    """

    name: str
    force: Array
    travel: Array
    recorded_travel: Array
    notes: tuple[str, ...] = ()
    left_out: tuple[LeftOut, ...] = ()

    @property
    def points(self) -> int:
        return len(self.force)

    @property
    def peak_force(self) -> float:
        """The largest force, in N."""
        return float(self.force.max())

    @property
    def travel_at_peak(self) -> float:
        """The `travel` at which the force first reaches its maximum, in mm."""
        return float(self.travel[self.force.argmax()])

    @property
    def recorded_travel_at_peak(self) -> float:
        """What the file's travel column reads at the peak, in mm, with the rig's own zero and sign."""
        return float(self.recorded_travel[self.force.argmax()])

    def _account(self) -> list[str]:
        peak = f"{self.name}: {self.points} points, peak force {self.peak_force:.6g} N at {self.travel_at_peak:.6g} mm"
        if self.recorded_travel_at_peak != self.travel_at_peak:
            peak += f" (the travel column reads {self.recorded_travel_at_peak:.6g} mm there)"
        lines = [peak, *self.notes]
        for first, last, reason in self.left_out[:_SHOWN]:
            lines.append(f"Left out {f'line {first}' if first == last else f'lines {first}–{last}'}: {reason}.")
        if rest := self.left_out[_SHOWN:]:
            lines.append(
                f"Left out lines in {len(rest)} more places, up to line {rest[-1].last}. "
                "To list them all, use --left-out (in Python, .left_out)."
            )
        return lines

    def __repr__(self) -> str:
        return "\n  ".join(self._account())

    def _repr_html_(self) -> str:
        headline, *details = map(escape, self._account())
        items = "".join(f"<li>{line}</li>" for line in details)
        # The classes keep MathJax from typesetting a column name with dollar signs in it.
        return f'<div class="tex2jax_ignore mathjax_ignore"><strong>{headline}</strong><ul>{items}</ul></div>'
