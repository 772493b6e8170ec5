"""The half section of a diaphragm clutch, plain or with its radii."""

from collections.abc import Mapping, Sequence

from clutchlab.display import Knob, Panel
from clutchlab.display.style import BLUE, GREY, PALE_BLUE, STEEL, WHITE
from clutchlab.exercises.drawings.annotation import radius_arrow
from clutchlab.exercises.drawings.bearing import bearing
from clutchlab.exercises.drawings.plate import lining, pressure_plate
from clutchlab.exercises.drawings.spring import strip

PEDAL = Knob("pedal", "Pedal pressed", 0, "%", (0, 100, 2), play=True)


def _pivot_rivet(panel: Panel, pivot: float, seat: float, wire: float) -> None:
    """A rivet passes from the cover through a slot of the spring, and its head carries the lower pivot ring."""
    panel.box((pivot - 2.4 * wire, -seat), (pivot - wire, seat + 1.8 * wire), fill=GREY)
    panel.box((pivot - 3.4 * wire, -seat - wire), (pivot + wire, -seat), fill=GREY)


def diaphragm_clutch(
    panel: Panel, radii: Sequence[float], thickness: float, slope: float = 0.0, *, names: bool = True
) -> None:
    """Half a push-type clutch, with its axis upright on the left and the spring's mid-plane at the pivot at height 0.

    `radii` are those of the bearing, the ring's bore, the pivot, the fulcrum ring and the rim; they and the spring's
    thickness are to scale, and the parts around them are only indicated. `slope` is the spring's rotation past flat.
    """
    thrust, bore, pivot, ridge, rim = radii
    unit, half = rim / 87, thickness / 2

    def level(radius: float) -> float:
        return slope * (radius - pivot)

    def at(radius: float, height: float) -> tuple[float, float]:
        return radius, height * unit

    lift, inside, wall = level(ridge), min(0.68 * rim, ridge - 8 * unit), rim + 5 * unit
    panel.centre_line(at(0, -32), at(0, 16))
    panel.box(at(0, -31), at(wall + 9 * unit, -23), hatch="////")
    lining(panel, at(inside, -23), at(rim + 2 * unit, -17))
    panel.box(at(4 * unit, -20.6), at(inside, -19.4))
    top, bottom = lift - 8 * unit, max(lift, 0) - 17 * unit
    pressure_plate(panel, (inside, bottom), (rim + 2 * unit, top), (ridge, lift - half), 3 * unit)
    wire, roof = 1.4 * unit, half / unit + 2.8
    cover = [
        (pivot - 4 * unit, roof),
        (pivot + 3 * unit, roof),
        (pivot + 6 * unit, roof + 4),
        (wall, roof + 4),
        (wall, -23),
    ]
    cover += [
        (wall + 9 * unit, -23),
        (wall + 9 * unit, -20.5),
        (wall + 2.5 * unit, -20.5),
        (wall + 2.5 * unit, roof + 6.5),
    ]
    cover += [(pivot + 5 * unit, roof + 6.5), (pivot + 2 * unit, roof + 2.5), (pivot - 4 * unit, roof + 2.5)]
    panel.shape([at(*corner) for corner in cover], fill=STEEL, hatch="////")
    for side in (1, -1):
        panel.circle((pivot, side * (half + wire)), wire, fill=WHITE)
    tip = thrust - 2 * unit
    panel.shape(strip((tip, level(tip)), (bore, level(bore)), thickness), fill=PALE_BLUE)
    panel.shape(strip((bore, level(bore)), (rim, level(rim)), thickness), fill=BLUE)
    _pivot_rivet(panel, pivot, half + 2 * wire, wire)
    seat = level(thrust) + half
    bearing(panel, (thrust - 4 * unit, seat), (thrust + 4 * unit, seat + 8 * unit), 2.4 * unit)
    if names:
        panel.callout((thrust, seat + 8 * unit), at(thrust, 14), "release bearing")
        panel.callout(((thrust + bore) / 2, level((thrust + bore) / 2)), at((thrust + bore) / 2, 7), "finger")
        panel.callout((pivot, half + wire), at(pivot - 7 * unit, 14), "pivot rings")
        panel.callout((pivot - 3 * wire, -half - 2.5 * wire), at(inside - 8 * unit, -7), "rivet", side="w")
        panel.callout((rim - unit, level(rim - unit)), at(rim + 5 * unit, 14), "diaphragm spring")
        for text, target in (
            ("clutch cover", at(wall + 1.2 * unit, 4)),
            ("fulcrum ring", (ridge, top + 3 * unit)),
            ("pressure plate", (rim, top - 3 * unit)),
        ):
            panel.callout(target, (wall + 12 * unit, target[1]), text, side="e")
        panel.callout(at(rim, -18.5), at(wall + 12 * unit, -18.5), "driven plate", side="e")
        panel.callout(at(wall + 5 * unit, -27), at(wall + 12 * unit, -27), "flywheel", side="e")


def dimensioned_clutch(panel: Panel, radii: Sequence[float], thickness: float, sizes: Mapping[str, float]) -> None:
    """A `diaphragm_clutch` with its parts named. Under it are `sizes`, label → radius, from the bearing outwards."""
    unit = radii[-1] / 87
    panel.sketch(x=(-12 * unit, radii[-1] + 42 * unit), y=(-(31 + 6.5 * len(sizes)) * unit, 19 * unit))
    diaphragm_clutch(panel, radii, thickness)
    for row, (label, radius) in enumerate(sizes.items()):
        level = -(36 + 6.5 * row) * unit
        radius_arrow(panel, (radius, 0), level)
        panel.text((radius * 0.62 if row else radius, level), label, side="n" if row else "e")
    panel.centre_line((0, -32 * unit), (0, level - unit))
