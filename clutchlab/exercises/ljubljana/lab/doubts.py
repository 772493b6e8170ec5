"""Question measurements that lie far from those of any car's clutch. They are still used: the clutch may be unusual."""

from collections.abc import Iterator, Mapping

from clutchlab.exercises.ljubljana.lab.bench_sheet import ENTRIES
from clutchlab.lab import Measurement
from clutchlab.worksheet import Design
from clutchlab.worksheet.units import with_unit

# Assumed, and wide: the peak force in N and the travel in mm, from a small car's clutch to a van's.
_USUAL = {"plate": ((500, 20_000), (0.5, 25)), "bearing": ((100, 6000), (3, 80))}
_WORST_ACCURACY = 10  # %


def odd_sizes(sizes: Mapping[str, float], uncertainties: Mapping[str, float]) -> dict[str, str]:
    """A doubt for each of these entries of the bench sheet that needs one."""
    doubts = {}
    for name, value in sizes.items():
        entry, is_round = ENTRIES[name], name.endswith(("diameter", "radius"))
        usual = ENTRIES.get(entry["assumed"], entry)["assumed"]
        factor = 1.7 if is_round else 4  # Under 2, so that a radius is told from a diameter.
        if value > _WORST_ACCURACY if entry["unit"] == "%" else not usual / factor <= value <= usual * factor:
            question = "Did you mix up radius and diameter, or units?" if is_round else "Look at its unit."
            doubts[name] = f"`{name}` is far from the usual {with_unit(usual, entry['unit'])}. {question}"
        elif entry["unit"] != "%" and uncertainties.get(name, 0) > value / 2:
            doubts[name] = f"The uncertainty of `{name}` is more than half of its value. Are the two in the same unit?"
    return doubts


def misfits(design: Design) -> list[str]:
    """A clutch that lies on the bench exists, so a rule of fit that it breaks is only a reason to measure again."""
    advice = "Check the measurements. If they are right, your clutch is unusual; they are used as they are."
    return [f"{rule} {advice}" for rule in design.evaluation.misfits().values()]


def odd_curve(side: str, curve: Measurement) -> Iterator[str]:
    (least, most), (shortest, longest) = _USUAL[side]
    force, travel = curve.peak_force, float(curve.travel.max())
    if not least <= force <= most:
        amount = "little" if force < least else "much"
        peak = f"The curve at the {side} reaches {with_unit(force, 'N', 3)}"
        yield f"{peak}, which is very {amount} force for a car's clutch. Are the forces in N, not in kN?"
    if not shortest <= travel <= longest:
        usual = f"{shortest} to {longest} mm is usual"
        yield f"The curve at the {side} covers {with_unit(travel, 'mm', 3)}, where {usual}. Check the unit of travel."


def odd_curves(curves: Mapping[str, Measurement]) -> list[str]:
    doubts = [doubt for side, curve in curves.items() for doubt in odd_curve(side, curve)]
    if len(curves) == 2 and not doubts and curves["bearing"].peak_force >= curves["plate"].peak_force:
        doubts.append("The fingers are levers, so the bearing needs less force than the plate. Are the curves swapped?")
    return doubts
