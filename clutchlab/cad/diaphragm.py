"""The slotted diaphragm spring: the worksheet's ring, with fingers that carry on along its cone."""

import math
from dataclasses import dataclass

from clutchlab.cad.projections import Drawing, polar, round_views
from clutchlab.cad.sizes import Sizes, figure, need
from clutchlab.cad.solids import Part, Shape, around, bd, prism, turned

_OVERHANG = 2  # of a finger beyond the release bearing
_STEELS = {"almen-laszlo": "spring steel Č4830 (51CrV4)", "ljubljana": "spring steel 50CrV4"}


@dataclass(frozen=True)
class Slots:
    count: int
    plan: Shape  # of one slot, along x
    centre: float  # of its round end
    radius: float


def radii(s: Sizes) -> tuple[float, float, float]:
    """Of the spring's rim, of its fingers' roots and of their tips."""
    return s.outer_diameter / 2, s.inner_diameter / 2, s.bearing_diameter / 2 - _OVERHANG


def slotted_cone(rim: float, bore: float, slope: float, thickness: float, slots: Slots) -> Shape:
    """Its rim stands on z = 0, and a finger lies along x."""
    rise, sheet = slope * (rim - bore), thickness * math.hypot(1, slope)
    cone = turned([(0, rim), (sheet, rim), (rise + sheet, bore), (rise, bore)])
    slot = prism(slots.plan, -abs(rise) - 1, abs(rise) + sheet + 1)
    return cone - [at * slot for at in around(slots.count, turn=0.5)]


def spring(s: Sizes, slots: Slots, slope: float, level: float = 0) -> Part:
    rim, root, bore = radii(s)
    solid = slotted_cone(rim, bore, slope, s.thickness, slots)
    size, middle = f"Ø{figure(s.outer_diameter)} × {figure(s.thickness)}", (root + bore) / 2
    spot = (level + slope * (rim - middle) + s.thickness / 2, middle)
    return Part(
        "diaphragm spring", _STEELS[s.design.sheet.name], solid, size=size, places=[bd.Pos(0, 0, level)], spot=spot
    )


def almen_laszlo(s: Sizes) -> list[Drawing]:
    """The paper gives no fingers, so their number is assumed. Their width is the one that the worksheet bends."""
    count = 18
    widths = (s.finger_share * math.pi * diameter / count for diameter in (s.inner_diameter, s.bearing_diameter))
    return _unloaded(s, count, *widths)


def _fingers(s: Sizes) -> tuple[int, float, float]:
    return s.count("finger_count", least=3), s.finger_root_width, s.finger_tip_width


def ljubljana(s: Sizes) -> list[Drawing]:
    return _unloaded(s, *_fingers(s))


def measured_slots(s: Sizes) -> Slots:
    return _slots(s, *_fingers(s))


def _slots(s: Sizes, count: int, root_width: float, tip_width: float) -> Slots:
    (_, root, bore), seat, half = radii(s), s.bearing_diameter / 2, math.pi / count
    need(root_width < 2 * root * math.sin(half), "finger_root_width leaves no slot between the fingers")
    need(tip_width < 2 * seat * math.sin(half), "finger_tip_width leaves no slot between the fingers")
    # A slot lies along x. Its side, y = offset + flare·x, joins the corners of a finger's root and tip.
    near, far = (
        radius * complex(math.cos(angle), math.sin(angle))
        for radius, angle in ((r, half - math.asin(w / 2 / r)) for r, w in ((seat, tip_width), (root, root_width)))
    )
    flare = (far - near).imag / (far - near).real
    offset, secant, start = near.imag - flare * near.real, math.hypot(1, flare), 0.99 * bore * math.cos(half)
    # Its round end touches both sides and the ring's bore.
    centre = (root * secant - offset) / (secant + flare)
    radius, mouth = root - centre, offset + flare * start
    x, y = centre - radius * flare / secant, radius / secant
    need(x > seat, "the fingers are too short: bearing_diameter is too near inner_diameter")
    need(0.05 < mouth < start * math.tan(half), "the fingers meet, or come to a point, inside the bearing_diameter")
    plan = bd.Polyline((x, y), (start, mouth), (start, -mouth), (x, -y)) + bd.ThreePointArc((x, -y), (root, 0), (x, y))
    return Slots(count, bd.make_face(plan), centre, radius)


def _unloaded(s: Sizes, count: int, root_width: float, tip_width: float) -> list[Drawing]:
    (rim, root, bore), seat = radii(s), s.bearing_diameter / 2
    slope = s.cone_height / (rim - root)
    need(bore >= 1 and slope <= 1, "the spring needs a bearing_diameter of 6 mm or more, and a cone of 45° or less")
    slots, rise, sheet = (
        _slots(s, count, root_width, tip_width),
        slope * (rim - bore),
        s.thickness * math.hypot(1, slope),
    )
    part, pitch = spring(s, slots, slope), 360 / count
    end, section = round_views([part], turn=0 if count % 2 else pitch / 2)
    slot_angle = pitch * (round(count / 8) + 0.5)
    end.note(polar(root, -slot_angle), f"{count} slots, R{figure(slots.radius)}")
    end.pitch_circles += [s.inner_diameter, s.bearing_diameter]
    level = slope * (rim - root)
    section.diameter("w", 0, s.outer_diameter).diameter("w", level, s.inner_diameter)
    section.diameter("e", rise + sheet, 2 * bore).length("n", 0, s.cone_height, rim, root)
    section.length("s", 0, rise + sheet, -rim, -bore)
    middle = (root + seat) / 2 + (root - seat) / 4
    section.note((slope * (rim - middle) + sheet, middle), f"{figure(s.thickness)} thick", (1, 1))
    notes = [
        f"Drawn unloaded. The cone stands at {math.degrees(math.atan(slope)):.1f}° to the flat. The cone height of"
        f" {figure(s.cone_height)} is that of the closed ring.",
        f"There are {count} fingers, {figure(root_width)} wide at Ø{figure(s.inner_diameter)} (before rounding) and"
        f" {figure(tip_width)} wide at Ø{figure(s.bearing_diameter)}, where the release bearing presses.",
    ]
    return [Drawing(part.name, [part], [[end, section]], notes)]
