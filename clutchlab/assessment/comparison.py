"""Compare the checks of a student's own worksheet with ours. They are matched by their numbers, not by name."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import sympy as sp

from clutchlab.aliases import Array
from clutchlab.worksheet import Design
from clutchlab.worksheet.dimensions import unit_dimension
from clutchlab.worksheet.units import size, with_unit


@dataclass(frozen=True)
class _Sides:
    """A check's demand and limit in SI, with one row for each design."""

    values: Array
    dimension: sp.Expr

    @classmethod
    def of(cls, designs: Sequence[Design], name: str) -> "_Sides":
        verdicts = [design.verdict(name) for design in designs]
        unit = verdicts[0].unit
        return cls(np.array([(v.demand, v.limit) for v in verdicts]) * size(unit), unit_dimension(unit))

    @property
    def shares(self) -> Array:
        with np.errstate(all="ignore"):
            return self.values[:, 0] / self.values[:, 1]


def _close(first: Array, second: Array) -> Array:
    return np.isclose(first, second, rtol=0.01, atol=0)


# From the best match to the worst. Rearranging a check leaves its utilisation as it is.
_MATCHES: dict[str, Callable[[_Sides, _Sides], object]] = {
    "agrees": lambda a, b: a.dimension == b.dimension and _close(a.values, b.values).all(),
    "rearranged": lambda a, b: _close(a.shares, b.shares).all(),
    "reversed": lambda a, b: _close(a.shares * b.shares, np.ones(1)).all(),
    "frozen": lambda a, b: a.dimension == b.dimension and _close(a.values, b.values)[0].all(),
    "differs": lambda a, b: a.dimension == b.dimension and _close(a.values, b.values).all(axis=0).any(),
}


def _sentence(match: str, theirs: Design, own: str, ours: Design, name: str) -> str:
    verdict, label = ours.verdict(name), f"Your check “{theirs.verdict(own).label}”"
    if match == "reversed":
        return f"{label} is the wrong way round: it must read demand ≤ limit."
    if match == "frozen":
        return f"{label} agrees with ours here, but not for other dimensions. Look for a number in place of a symbol."
    found, wanted = (
        " with ".join(with_unit(side / size(verdict.unit), verdict.unit, 4) for side in _Sides.of([d], n).values[0])
        for d, n in ((theirs, own), (ours, name))
    )
    model = ours.sheet.model
    steps = [model.results[used] for used in ours.sheet.depends_on(name) if used in model.results]
    trail = ", ".join(f"{step.label.lower()} {ours.text(step.name, 4)}" for step in steps)
    return f"{label} compares {found}, but we compare {wanted}." + (f" Our steps give: {trail}." if trail else "")


def disagreements(theirs: Sequence[Design], ours: Sequence[Design], also: Mapping[str, str]) -> list[str]:
    """One sentence for each check of ours that their worksheet lacks or calculates differently.

    Both lists hold the same designs: the one to judge, then others that tell a formula from a coincidence. `also`
    names, for a check of ours, a goal that says the same in another form.
    """
    unused = {name: _Sides.of(theirs, name) for name in theirs[0].sheet.model.checks}
    missing = {name: [_Sides.of(ours, n) for n in {name, also.get(name, name)}] for name in ours[0].sheet.model.checks}
    sentences = []
    for match, fits in _MATCHES.items():
        for name, forms in list(missing.items()):
            own = next((own for own, sides in unused.items() if any(fits(sides, form) for form in forms)), None)
            if own is not None:
                del unused[own], missing[name]
                if match not in ("agrees", "rearranged"):
                    sentences.append(_sentence(match, theirs[0], own, ours[0], name))
    if missing:
        labels = ", ".join(f"“{ours[0].verdict(name).label}”" for name in missing)
        spare = ", ".join(f"“{theirs[0].verdict(name).label}”" for name in unused)
        doubt = f" If you meant one of them by {spare}, both its sides differ from ours." if spare else ""
        sentences.append(f"These checks are missing from your worksheet: {labels}.{doubt}")
    return sentences
