"""A complete push-type diaphragm clutch in section, with the engine on the left and the gearbox on the right.

Bolts, rivets, straps and lugs are all turned into the plane of the section. The parts that no worksheet sizes are
assumed, in proportion to the clutch: lengths in this file are in units of `Clutch.unit`, which is 1 mm for a small car.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from clutchlab.aliases import Array, Point
from clutchlab.display import Panel
from clutchlab.display.style import BLUE, INK, PALE_BLUE, PALE_ORANGE, RED, SKY, STEEL, WHITE
from clutchlab.exercises.drawings.release_stroke import Release

DRIVING: dict[str, Any] = {"fill": PALE_BLUE, "hatch": "\\\\\\"}
DRIVEN: dict[str, Any] = {"fill": PALE_ORANGE, "hatch": "//////"}
STATIONARY: dict[str, Any] = {"fill": STEEL, "hatch": "xx"}
LINING: dict[str, Any] = {"fill": PALE_ORANGE, "hatch": "xxxxx"}
_DRIVING_SHEET: dict[str, Any] = {"fill": PALE_BLUE, "hatch": "\\" * 6}
_RADIUS = 91.0  # Of the linings or the spring, whichever is larger.
_WIRE = 1.8  # Radius of a pivot ring's wire.
_CIRCLE = np.column_stack([np.cos(np.arange(20) * np.pi / 10), np.sin(np.arange(20) * np.pi / 10)])


@dataclass(frozen=True)
class Clutch:
    """Radii, then thicknesses and lengths, in mm. One driven plate has a damper and straps; several have lugs."""

    lining_inner: float
    lining_outer: float
    bearing: float
    ring_bore: float
    pivot: float
    fulcrum: float
    rim: float
    spring: float
    shaft: float = 10
    driven_plate: float = 7.7
    lining: float = 3.2
    pressure_plate: float = 12.5
    intermediate_plate: float = 0
    cover: float = 3
    hub: float = 20
    rivet: float = 4.5
    carrier: float = 20
    gearbox_clearance: float = 8
    plates: int = 1
    # How many times too large the movements of the plates, and of the bearing, are drawn.
    plate_scale: float = 4
    bearing_scale: float = 4

    @property
    def unit(self) -> float:
        return max(self.lining_outer, self.rim) / _RADIUS


class Assembly:
    """Draws the clutch at `percent` of its stroke, `shift` units to the right. `sides` (1,) is the upper half alone.

    `outlines` holds each part's upper half, and `spots` a point on it for a callout.
    """

    def __init__(
        self,
        panel: Panel,
        clutch: Clutch,
        stroke: Release,
        percent: float,
        shift: float = 0,
        sides: Sequence[int] = (1, -1),
        free_play: float = 0,
    ) -> None:
        self.panel, self.now, self.unit = panel, stroke.at(percent), clutch.unit
        self.outlines: dict[str, Array] = {}
        self.spots: dict[str, Point] = {}
        self._shift, self._sides, self._count = shift, sides, clutch.plates
        sizes: dict[str, Any] = {name: size / clutch.unit for name, size in vars(clutch).items()}
        c = self._c = Clutch(**sizes)
        plate_scale, bearing_scale = clutch.plate_scale / self.unit, clutch.bearing_scale / self.unit
        self._lift, self._full_lift = plate_scale * self.now.lift, plate_scale * stroke.lift[-1]
        self._gap = plate_scale * self.now.gap / (2 * self._count)
        self._pack = self._count * (c.driven_plate + c.intermediate_plate) - c.intermediate_plate
        self._plane = self._pack + c.pressure_plate + self._full_lift + 2 * _WIRE + 3 + c.spring / 2
        self._wall = _RADIUS + (15 if self._count == 1 else 7)
        self._bolt = 0.6 * c.shaft + 16
        self._hubs = self._pack / 2 + (c.hub + 1) * (np.arange(self._count + 1) - self._count / 2)
        # The fingers stand out as a cone, far enough to clear the hub at the end of the stroke.
        full_travel = bearing_scale * stroke.travel[-1]
        rest = max(self._plane + 4, self._hubs[-1] + self._full_lift + 2 + full_travel)
        self._tip, self._last_tip = rest - bearing_scale * self.now.travel, rest - full_travel
        self.gearbox = rest + c.carrier + c.gearbox_clearance
        self._engine()
        self._cover()
        self._plates()
        self._spring()
        self._bearing(self._tip + c.spring / 2 + free_play / self.unit)
        panel.centre_line(self.place(-47, 0), self.place(self.gearbox + 15, 0))

    def place(self, x: float, radius: float) -> Point:
        """A point of the drawing in mm."""
        return (x + self._shift) * self.unit, radius * self.unit

    def _halves(self, corners: Any) -> list[Array]:
        points = np.add(corners, (self._shift, 0)) * self.unit
        return [points * (1, side) for side in self._sides]

    def _shape(self, name: str, corners: Any, spot: Point | None = None, **look: Any) -> None:
        """A part that is drawn out from the axis is a shaft, and its two halves make one outline."""
        self.outlines[name] = outline = np.array(corners, dtype=float)
        self.spots[name] = spot or tuple(outline.sum(axis=0) / len(outline))
        halves = self._halves(outline)
        for half in [np.vstack([halves[0], halves[-1][::-1]])] if outline[0, 1] == 0 and halves[1:] else halves:
            self.panel.shape(half, **look)

    def _box(self, name: str, left: float, right: float, inner: float, outer: float, **look: Any) -> None:
        self._shape(name, [(left, inner), (right, inner), (right, outer), (left, outer)], **look)

    def _wire(self, name: str, corners: Any, width: float) -> None:
        self.outlines[name] = outline = np.array(corners, dtype=float)
        self.spots[name] = tuple(outline.sum(axis=0) / len(outline))
        for half in self._halves(outline):
            self.panel.line(*half.T, colour=INK, width=width)

    def _pin(self, name: str, radius: float, steps: Sequence[tuple[float, float, float]]) -> None:
        """A bolt or a rivet, uncut. Each step is its start, its end and half its diameter."""
        edge = [(x, half) for start, end, half in steps for x in (start, end)]
        corners = [(x, radius + half) for x, half in edge] + [(x, radius - half) for x, half in edge[::-1]]
        self._shape(name, corners, (steps[-1][1] - 1, radius), fill=PALE_BLUE)

    def _engine(self) -> None:
        c = self._c
        journal, flange, recess = 0.6 * c.shaft, self._bolt + 6, max(c.lining_inner - 2, self._bolt + 8)
        bore, rim = journal + 8, self._wall + c.cover + 12
        crank = [(-44, 0), (-44, bore + 2), (-31, bore + 2), (-31, flange), (-22, flange), (-22, 0)]
        self._shape("crankshaft", crank, (-38, bore - 4), fill=PALE_BLUE)
        wheel = [(-22, bore), (-22, rim), (0, rim), (0, recess), (-13, recess - 4), (-13, bore)]
        self._shape("flywheel", wheel, (-9, 96), **DRIVING)
        self._pin("flywheel bolt", self._bolt, [(-29, -13, 2.4), (-13, -9, 4)])
        self.spots["flywheel bolt"] = (-18, self._bolt)
        self._box("outer race", -21, -13, journal + 4, bore, fill=PALE_BLUE)
        self._box("inner race", -21, -13, journal, journal + 4, fill=PALE_ORANGE)
        self._shape("pilot bearing", 2.5 * _CIRCLE + (-17, journal + 4), fill=WHITE)
        start, end, core = min(self._hubs[0] - 2, -8), self.gearbox + 12, 0.87 * c.shaft
        splined = self._hubs[-1] + self._full_lift + 4
        shaft = [(-21, 0), (-21, journal), (-13, journal), (-13, core), (end, core), (end, 0)]
        self._shape("gearbox shaft", shaft, (self._last_tip + 8, core * 0.8), fill=PALE_ORANGE)
        self._box("spline", start, splined, core, c.shaft, fill=PALE_ORANGE)

    def _cover(self) -> None:
        c, wall = self._c, self._wall
        outside, seat = wall + c.cover, self._plane + c.spring / 2 + 2 * _WIRE
        roof = seat + self._full_lift * min((c.rim - c.pivot) / (c.fulcrum - c.pivot), 2)
        bore, knee = c.pivot - _WIRE - c.rivet - 3, min(c.pivot + 14, wall)
        inside = [(0, wall), (roof, wall), (roof, knee), (seat, c.pivot + 2), (seat, bore)]
        back = [(seat + c.cover, bore), (seat + c.cover, c.pivot + 1), (roof + c.cover, knee - 1)]
        flange = [(roof + c.cover, outside), (c.cover, outside), (c.cover, outside + 12), (0, outside + 12)]
        self.back = roof + c.cover
        self._shape(
            "clutch cover", inside + back + flange, (self.back - c.cover / 2 - 2, wall + c.cover / 2), **_DRIVING_SHEET
        )
        self._pin("cover bolt", outside + 6.5, [(-13, c.cover, 2.2), (c.cover, c.cover + 4, 3.8)])
        if self._count > 1:
            self._box("slot", c.cover, self._pack + self._full_lift + 8, wall, outside, fill=PALE_BLUE)

    def _plates(self) -> None:
        c, wall = self._c, self._wall
        inner, outer = c.lining_inner, c.lining_outer
        thickness = c.driven_plate + self._lift / self._count - 2 * self._gap
        pitch = thickness + c.intermediate_plate + 2 * self._gap
        self._middles = self._gap + thickness / 2 + pitch * np.arange(self._count)
        lugs, tips = [0.0], wall + c.cover
        for index, middle in enumerate(self._middles):
            self._driven_plate(index, middle, thickness)
            if index:
                left, right = index * pitch - c.intermediate_plate, index * pitch
                self._box("intermediate plate", left, right, inner, tips, **_DRIVING_SHEET)
                self.spots["intermediate plate"] = ((left + right) / 2, outer - 12)
                lugs += [left, right]
        face = self._pack + self._lift
        back, crest = face + c.pressure_plate, self._plane - c.spring / 2 + self._lift
        edge, reach = max(outer, c.fulcrum + 3), _RADIUS + 7 if self._count == 1 else tips
        lug = [(face, outer), (face + 2, outer), (face + 2, reach), (face + 7, reach), (face + 7, edge)]
        ridge = [(back, edge), (crest - 3, c.fulcrum + 2), (crest, c.fulcrum), (crest - 3, c.fulcrum - 2)]
        corners = [(face, inner), *lug, *ridge, (back, max(c.fulcrum - 6, inner)), (back, inner)]
        self._shape("pressure plate", corners, (back - 3, inner + 4), **DRIVING)
        self.spots["fulcrum ring"] = (crest - 4, c.fulcrum)
        self.spots |= {"gap": (self._gap / 2, outer - 3), "face": (face, (inner + outer) / 2)}
        if self._count == 1:
            fixed = self._pack + 7.6 + self._full_lift
            self._box("tab", fixed + 0.6, fixed + 3.6, wall - 4, wall, **_DRIVING_SHEET)
            ends = [(face + 7.6, reach - 5), (face + 7.6, reach - 1), (fixed, wall - 4), (fixed, wall - 0.5)]
            self._wire("strap", ends, 2.6)
            for x, radius, length in ((face + 3.5, reach - 3.5, 5.4), (fixed - 1.3, wall - 2, 4)):
                self._box("strap rivet", x, x + length, radius - 0.7, radius + 0.7, fill=WHITE)
        else:
            self.spots["lug"] = (face + 4.5, tips - 3)
            for left, right in np.reshape([*lugs, face + 2], (-1, 2))[::-1]:
                zigzag = np.column_stack([np.linspace(left, right, 7), wall - 3.5 + 1.8 * (-1) ** np.arange(7)])
                self._wire("separator spring", zigzag, 1)

    def _driven_plate(self, index: int, middle: float, thickness: float) -> None:
        c = self._c
        core, boss = thickness / 2 - c.lining, c.shaft + 4.5
        at_rest = c.driven_plate / 2 + index * (c.driven_plate + c.intermediate_plate)
        start = self._hubs[index] + 0.5 + middle - at_rest
        foot = min(max(middle, start + 1), start + c.hub - 1)
        web = [(foot - 1, boss), (middle - 0.7, c.lining_inner), (middle + 0.7, c.lining_inner), (foot + 1, boss)]
        self._shape(f"web {index}", web, (middle, c.lining_inner - 9), fill=PALE_ORANGE)
        self._box("splined hub", start, start + c.hub, c.shaft, boss, **DRIVEN)
        self.spots["splined hub"] = (start + c.hub - 2, boss - 2)
        radii = np.linspace(c.lining_inner, c.lining_outer, 9)
        self._wire(f"cushion {index}", np.column_stack([middle + core * np.array([0, *[1, -1] * 4]), radii]), 0.9)
        for name, left in ((f"rear lining {index}", middle + core), (f"lining {index}", middle - thickness / 2)):
            self._box(name, left, left + c.lining, c.lining_inner, c.lining_outer, **LINING)
        for name, part in (("linings", "lining 0"), ("driven plate", "web 0"), ("cushion", "cushion 0")):
            self.spots[name] = self.spots[part]
        if self._count == 1:
            # The damper's springs lie along the circumference, between the hub's flange and two side plates.
            ring = (boss + c.lining_inner) / 2 - 3
            self._box("hub flange", middle - 1.8, middle + 1.8, boss, ring, **DRIVEN)
            cage = np.array([(3, -10), (3, -7), (6.2, -4), (6.2, 4), (3, 7), (0.7, 10)])
            for side in (1, -1):
                self._wire("side plate", cage * (side, 1) + (middle, ring), 1.5)
            self._shape("torsional damper", 5.6 * _CIRCLE + (middle, ring), fill=PALE_ORANGE)
            self._shape("damper bore", 3.4 * _CIRCLE + (middle, ring), fill=WHITE)
            self.spots["torsional damper"] = (middle + 4.5, ring)

    def _spring(self) -> None:
        c, half = self._c, self._c.spring / 2
        slope, root = self._lift / (c.fulcrum - c.pivot), min(c.ring_bore, c.pivot)

        def sheet(radii: Array, levels: Array) -> Array:
            return np.column_stack([np.append(levels - half, levels[::-1] + half), np.append(radii, radii[::-1])])

        ring = np.array([root, c.rim])
        levels = self._plane + slope * (ring - c.pivot)
        tip = max(c.bearing - 2, c.shaft + 2.5)
        finger = levels[0] + (self._tip - levels[0]) * (root - np.array([tip, root])) / (root - c.bearing)
        front, seat = self._plane - half - 2 * _WIRE, self._plane + half + 2 * _WIRE + c.cover
        shank = c.rivet / 2
        steps = [(front - 2, front, shank + 2.8), (front, seat, shank), (seat, seat + 2, shank + 1.5)]
        self._pin("rivet", c.pivot - _WIRE - shank, steps)
        self._shape("finger", sheet(np.array([tip, root]), finger), fill=SKY)
        self._shape("diaphragm spring", sheet(ring, levels), fill=BLUE)
        for name, side in (("front pivot ring", -1), ("pivot rings", 1)):
            self._shape(name, _WIRE * _CIRCLE + (self._plane + side * (half + _WIRE), c.pivot), fill=WHITE)

    def _bearing(self, nose: float) -> None:
        c, wall, flange = self._c, self.gearbox, self._c.shaft + 18
        bore, sleeve = c.shaft + 0.6, c.shaft + 2.2
        inner = max(c.bearing - 2, sleeve + 2.4)
        outer, end = inner + 9, nose + c.carrier
        guide = [(self._last_tip + 5, bore), (wall + 5, bore), (wall + 5, flange), (wall, flange), (wall, sleeve)]
        self._shape("guide sleeve", [*guide, (self._last_tip + 5, sleeve)], (wall - 3, sleeve - 0.8), **STATIONARY)
        carrier = [(nose + 6, sleeve), (end, sleeve), (end, sleeve + 8), (end - 3, sleeve + 8), (end - 3, inner)]
        carrier += [(nose + 14, inner), (nose + 14, outer), (nose + 11.5, outer), (nose + 11.5, inner)]
        self._shape("carrier", [*carrier, (nose + 6, inner)], (end, sleeve + 5), **STATIONARY)
        race = [(nose, c.bearing), (nose + 3, inner + 5), (nose + 3.5, outer), (nose + 5.8, outer)]
        self._shape("turning race", [*race, (nose + 5.8, inner + 0.5), (nose + 2, inner + 0.5)], fill=PALE_BLUE)
        self._box("still race", nose + 9, nose + 11.5, inner, outer, fill=STEEL)
        self._shape("release bearing", 2.6 * _CIRCLE + (nose + 7.4, inner + 4.8), (nose + 10, outer), fill=WHITE)
        self.spots["gearbox wall"] = (wall, flange)

    def torque_path(self) -> None:
        """From the crankshaft to every friction face, and from there to the gearbox, on the upper half."""
        c, (face, mean) = self._c, self.spots["face"]
        wall, bolt, level = self._wall + c.cover / 2, self.spots["cover bolt"][1], 0.4 * c.shaft
        lug = face + 4.5
        link = self.outlines["strap"][::-1] if self._count == 1 else [(lug, wall)]
        routes = [
            [(-43, level), (-26, level), (-26, self._bolt), (-17, self._bolt), (-17, mean), (0, mean)],
            [(-17, mean), (-17, bolt), (c.cover / 2, bolt), (c.cover / 2, wall), (link[0][0], wall), *link],
        ]
        routes[-1] += [(face + 9, mean + 8), (face + 9, mean), (face, mean)]
        for middle in self._middles:
            routes.append([(middle, mean), (middle, level), (self.gearbox + 11, level)])
        for middle in (self._middles[1:] + self._middles[:-1]) / 2:
            routes.append([(middle, wall), (middle, mean)])
        for route in routes:
            points = self._halves(route)[0]
            self.panel.line(*np.vstack([points[:-1], points[-2:].mean(axis=0)]).T, colour=RED, width=2)
            self.panel.arrow(points[-2], points[-1])
