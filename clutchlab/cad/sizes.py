"""A design's sizes as the solids read them: within limits, marked if assumed, and named when a part fails."""

import math
from collections.abc import Iterator
from contextlib import contextmanager

from clutchlab.errors import InputError
from clutchlab.worksheet import Design

_LEAST, _MOST, _MOST_COPIES = 0.1, 2000, 48  # mm, mm, and teeth, fingers or studs


class Known(float):
    """A size from the source or from the user. Every other number on a drawing is starred as assumed."""

    def __add__(self, other: float) -> float:
        return Known(float(self) + other) if isinstance(other, Known) else float(self) + other


def figure(size: float) -> str:
    """A size as a drawing prints it: a given one to a hundredth, and a computed one to a tenth.

    >>> figure(Known(34.8)), figure(2.06), figure(2 / 3)
    ('34.8', '2.06*', '0.7*')
    """
    digits = 2 if abs(size - round(size, 2)) < 1e-9 else 1
    return f"{round(size, digits):g}" + ("" if isinstance(size, Known) else "*")


def ring_size(*sizes: float) -> str:
    """Diameters and then a thickness, as a parts list prints them."""
    return " × ".join([*(f"Ø{figure(size)}" for size in sizes[:-1]), figure(sizes[-1])])


def need(holds: bool, problem: str) -> None:
    if not holds:
        raise InputError(problem)


class Sizes:
    """Every quantity of a design as an attribute, in the worksheet's unit."""

    def __init__(self, design: Design) -> None:
        self.design = design
        self._defaults = design.sheet().inputs
        self._changed: dict[str, None] = {}
        self.not_assembled = ""  # why the parts make no assembly, if they do not

    def __getattr__(self, name: str) -> float:
        sheet, value = self.design.sheet, self.design[name]
        feeding = [name] if name in self._defaults else [n for n in sheet.depends_on(name) if n in self._defaults]
        changed = [used for used in feeding if self.design[used] != self._defaults[used]]
        self._changed |= dict.fromkeys(changed)
        need(not math.isnan(value), f"{name} is {value!r}")
        if sheet.unit(name) == "mm":
            least = _LEAST if name in self._defaults and value else 0
            need(least <= value <= _MOST, f"{name} must be from {_LEAST} to {_MOST} mm")
        notes = (sheet.model.givens[used].note for used in feeding if used not in changed)
        return value if any(note.startswith(("assumed", "inferred")) for note in notes) else Known(value)

    def count(self, name: str, least: int = 1, most: int = _MOST_COPIES) -> int:
        value = round(getattr(self, name))
        need(least <= value <= most, f"{name} must be from {least} to {most}")
        return value

    def material(self, published: str, name: str, other: str = "steel, yield {:g} MPa") -> str:
        """The worksheet's material, or a description by the input `name` once that has been changed."""
        return published if self.design[name] == self._defaults[name] else other.format(self.design[name])

    @contextmanager
    def assembling(self) -> Iterator[None]:
        """Parts that are sound alone are still worth having when they do not fit together."""
        try:
            with self.explained("The parts cannot be assembled"):
                yield
        except InputError as error:
            self.not_assembled = str(error)

    @contextmanager
    def explained(self, what: str = "The parts cannot be built") -> Iterator[None]:
        """Turn any failure into one sentence, with the changed inputs that the parts have read so far."""
        try:
            yield
        except Exception as error:  # The geometry kernel's errors have no common class.
            why = str(error).rstrip(".") if isinstance(error, InputError) else f"the geometry fails ({error!r:.80})"
            changed = ", ".join(f"{name} = {self.design.text(name)}" for name in self._changed)
            raise InputError(f"{what}{changed and ' with '}{changed}: {why}.") from error
