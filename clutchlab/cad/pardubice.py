"""The release fork and the pedal. Their arms, sections and pin holes are the worksheet's; their outlines are assumed.

Each lever lies along x with its pivot at the origin. Its section's height is along y, and its width along z.
"""

import cmath
import math
from collections.abc import Sequence

from clutchlab.aliases import Point
from clutchlab.cad.projections import ACROSS, FACE, TOP, Drawing, View
from clutchlab.cad.sizes import Sizes, figure, need
from clutchlab.cad.solids import Part, Shape, bd, polygon, prism

_PICTORIAL = ((0.8, 0, -0.6), (0.51, 0.53, 0.68))
_CORNER = 2  # a pocket's corner radius


def drawings(s: Sizes) -> list[Drawing]:
    return [_fork(s), _pedal(s)]


def _section(s: Sizes, lever: str) -> list[float]:
    return [
        getattr(s, f"{lever}_{size}") for size in ("section_height", "section_width", "pocket_height", "pocket_depth")
    ]


def _views(s: Sizes, lever: str, plain: Shape, spans: Sequence[Point], cut: float) -> tuple[Part, View, View, View]:
    """Pocket both faces along each span that is long enough. Return the lever, two views and its section at `cut`."""
    height, width, pocket, depth = _section(s, lever)
    spans = [(start, end) for start, end in spans if end - start > 3 * _CORNER and pocket * depth > 0]
    for start, end in spans:
        plan = bd.Pos((start + end) / 2, 0) * bd.RectangleRounded(end - start, pocket, min(_CORNER, pocket / 3))
        plain -= [prism(plan, width / 2 - depth, width / 2), prism(plan, -width / 2, depth - width / 2)]
    steel = s.material("steel 11 373", "lever_yield_strength")
    part = Part(lever, steel, plain)
    sliver = Part(lever, steel, part.solid & bd.Pos(cut, 0, 0) * bd.Box(0.2, 2 * height, 2 * width))
    face, top, section = View([part], FACE, hidden=True), View([part], TOP, hidden=True), View([sliver], ACROSS, -cut)
    face.trace = [(cut, height / 2), (cut, -height / 2)]
    for view in (face, top):
        view.centre((view.bounds[0, 0], 0), (view.bounds[1, 0], 0))
    section.centre((0, -height / 2), (0, height / 2)).centre((-width / 2, 0), (width / 2, 0))
    section.length("s", -width / 2, width, -height / 2).height("e", width / 2, height)
    if spans:
        section.height("e", width / 2, pocket).length("n", width / 2 - depth, depth, pocket / 2, height / 2)
    return part, face, top, section


def _fork(s: Sizes) -> Drawing:
    (height, width, _, _), rod, bearing = _section(s, "fork"), s.fork_rod_arm, s.fork_bearing_arm
    gap, land, prong = 26, 7, 6  # between the prongs; solid metal each side of the pivot; prong beyond the bearing
    nose, span, throat, taper = min(8, height / 2), max(40, height), bearing - gap / 2, -0.6 * rod
    need(rod >= 25 and bearing >= 22, "the fork needs a fork_rod_arm of 25 mm and a fork_bearing_arm of 22 mm at least")
    shoulder = complex(rod + taper, height / 2)
    touch = cmath.rect(nose, cmath.phase(shoulder) + math.acos(nose / abs(shoulder)))  # where the taper meets the nose
    side = [
        (touch.real - rod, touch.imag),
        (taper, height / 2),
        (throat - 5, height / 2),
        (throat + 5, span / 2),
        (bearing + prong, span / 2),
    ]
    outline = [(x, -y) for x, y in side] + side[::-1]
    plan = bd.make_face(bd.Polyline(outline) + bd.ThreePointArc(outline[-1], (-rod - nose, 0), outline[0]))
    plan -= bd.Pos(bearing + gap, 0) * bd.SlotCenterToCenter(2 * gap, gap)
    ball, cup = 0.75 * nose, 0.5 * nose
    deep = min(0.3 * width, cup / 2)
    # The ball pin pushes on one face, and the rod and the bearing on the other.
    seats = [bd.Pos(0, 0, width / 2 + ball - deep), bd.Pos(-rod, 0, deep - width / 2 - cup)]
    plain = prism(plan, -width / 2, width / 2) - [seats[0] * bd.Sphere(ball), seats[1] * bd.Sphere(cup)]
    part, face, top, section = _views(s, "fork", plain, [(taper, -land), (land, throat - 4)], (taper - land) / 2)
    for x, reach in ((-rod, nose), (0, height / 2), (bearing, span / 2)):
        face.centre((x, -reach), (x, reach))
        top.centre((x, -width / 2), (x, width / 2))
    tip = bearing + prong
    face.height("e", tip, gap).height("e", tip, span)
    top.length("n", -rod, rod, width / 2).length("n", 0, bearing, width / 2)
    top.length("n", -rod - nose, rod + nose + tip, width / 2)
    top.note((0, deep - width / 2), f"SR{figure(ball)}, {figure(deep)} deep, for the ball pin", (1, -3))
    face.note((-rod, -((deep * (2 * cup - deep)) ** 0.5)), f"SR{figure(cup)} behind, for the rod", (0.3, -1))
    notes = [
        "The thesis's drawing is not available, so the outline is assumed. The pockets are inferred from its figures.",
        "The thesis's blank is flat plate. Made so, the fork is pushed across the flat and bends about its weak axis.",
    ]
    return Drawing("fork", [part], [[face, section], [top]], notes, pictorial=_PICTORIAL)


def _pedal(s: Sizes) -> Drawing:
    (height, width, _, _), length, arm = _section(s, "pedal"), s.pedal_length, s.pedal_master_arm
    pins = [(0.0, s.pivot_pin_diameter), (arm, s.master_pin_diameter)]
    eyes = [max(height + 2, diameter + 12) / 2 for _, diameter in pins]
    pad, tread, sole = 60, max(50, width + 10), 4  # the foot pad's length, width and thickness
    need(arm > (pins[0][1] + pins[1][1]) / 2 + 2, "pedal_master_arm is too short: the two pin holes run together")
    free = (arm + eyes[1] + 2, length - pad / 2)
    need(free[1] - free[0] > 10, "pedal_master_arm is too long: the master cylinder's pin runs into the foot pad")
    tip = length + pad / 2
    plan = polygon([(0, -height / 2), (free[1], -height / 2), (tip, height / 4), (tip, height / 2), (0, height / 2)])
    plan += [bd.Pos(x, 0) * bd.Circle(eye) for (x, _), eye in zip(pins, eyes, strict=True)]
    plan -= [bd.Pos(x, 0) * bd.Circle(diameter / 2) for x, diameter in pins]
    plate = bd.Pos(length, height / 2, 0) * bd.Rot(-90, 0, 0) * prism(bd.RectangleRounded(pad, tread, 6), 0, sole)
    plain = prism(plan, -width / 2, width / 2) + plate
    part, face, top, section = _views(s, "pedal", plain, [(eyes[0] + 2, arm - eyes[1] - 2), free], sum(free) / 2)
    for (x, diameter), eye in zip(pins, eyes, strict=True):
        face.centre((x, -eye), (x, eye)).note((x + 0.3 * diameter, -0.4 * diameter), f"Ø{figure(diameter)}", (3, -4))
        top.centre((x, -width / 2), (x, width / 2))
    face.centre((length, 0), (length, height / 2 + sole))
    face.length("n", 0, arm, eyes[0], eyes[1]).length("n", 0, length, eyes[0], height / 2 + sole)
    top.centre((length, -tread / 2), (length, tread / 2)).length("s", length - pad / 2, pad, 6 - tread / 2)
    top.height("e", tip - 6, tread)
    notes = [
        "The thesis's drawing is not available, so the outline is assumed. The pockets are inferred from its figures.",
        "The pedal turns on the pin at its end, and the other pin drives the master cylinder.",
    ]
    return Drawing("pedal", [part], [[face], [top], [section]], notes, pictorial=_PICTORIAL)
