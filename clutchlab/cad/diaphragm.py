"""The slotted diaphragm spring, unloaded: the worksheet's ring, with fingers that carry on along its cone."""

import math

from clutchlab.cad.projections import Drawing, polar, round_views
from clutchlab.cad.sizes import Sizes, figure, need
from clutchlab.cad.solids import Part, around, bd, prism, turned

_OVERHANG = 2  # of a finger beyond the release bearing


def almen_laszlo(s: Sizes) -> list[Drawing]:
    """The paper gives no fingers, so their number is assumed. Their width is the one that the worksheet bends."""
    count = 18
    widths = (s.finger_share * math.pi * diameter / count for diameter in (s.inner_diameter, s.bearing_diameter))
    return _spring(s, count, *widths)


def ljubljana(s: Sizes) -> list[Drawing]:
    return _spring(s, s.count("finger_count", least=3), s.finger_root_width, s.finger_tip_width)


def _spring(s: Sizes, count: int, root_width: float, tip_width: float) -> list[Drawing]:
    rim, root, seat = s.outer_diameter / 2, s.inner_diameter / 2, s.bearing_diameter / 2
    bore, slope, half = seat - _OVERHANG, s.cone_height / (rim - root), math.pi / count
    need(bore >= 1 and slope <= 1, "the spring needs a bearing_diameter of 6 mm or more, and a cone of 45° or less")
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
    rise, sheet = slope * (rim - bore), s.thickness * math.hypot(1, slope)
    cone = turned([(0, rim), (sheet, rim), (rise + sheet, bore), (rise, bore)])
    slot = prism(bd.make_face(plan), -1, rise + sheet + 1)
    part = Part("diaphragm spring", "spring steel (assumed)", cone - [at * slot for at in around(count, turn=0.5)])

    pitch = 360 / count
    end, section = round_views([part], turn=0 if count % 2 else pitch / 2)
    slot_angle = pitch * (round(count / 8) + 0.5)
    end.note(polar(root, -slot_angle), f"{count} slots, R{figure(radius)}")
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
