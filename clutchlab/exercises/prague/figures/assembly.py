"""The clutch drawn from a design's inputs, in mm. The output shaft is on the left, and the tractor on the right."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from clutchlab.aliases import Point
from clutchlab.display import Panel
from clutchlab.display.style import GREEN, GREY, INK, PALE_BLUE, PALE_GREEN, PALE_ORANGE, PALE_RED, RED, STEEL, WHITE
from clutchlab.exercises.drawings.annotation import arc
from clutchlab.exercises.drawings.shaft import teeth
from clutchlab.exercises.drawings.spring import coil
from clutchlab.exercises.prague.overload import lining_starts
from clutchlab.worksheet import Design

DRIVING: dict[str, Any] = {"fill": PALE_BLUE, "hatch": "\\\\\\"}
DRIVEN: dict[str, Any] = {"fill": PALE_ORANGE, "hatch": "///"}
PLATE: dict[str, Any] = {"fill": PALE_ORANGE, "hatch": "\\\\\\"}
_MOST_DRAWN = 24


class Section:
    """One half of the section. `side` 1 is the upper half, cut through a stud; −1 is the lower, cut through a stop.

    `spots` holds a point on each named part, for the callouts. `travel` is that of the nuts, if it is not the design's
    setting. A `gap` opens the friction faces, and the cone is drawn higher by `room`, so that a wide gap fits under it.
    """

    def __init__(
        self,
        design: Design,
        panel: Panel,
        side: int = 1,
        *,
        travel: float | None = None,
        gap: float = 0,
        room: float = 0,
    ) -> None:
        self._d, self._panel, self._side, self._gap = design, panel, side, gap
        self._travel = np.nan_to_num(design.set_stud_force / design.relief_spring_rate) if travel is None else travel
        self._shift = 0.0
        self.spots: dict[str, Point] = {}
        self.front = design.pack_thickness
        self._cone = design.spring_cone_height - np.nan_to_num(design.installed_deflection, nan=0) + room
        self._plate_face = self.front - design.lug_length - design.lining_thickness
        self.nose = self._plate_face + design.hub_length
        self._driven()
        self._shift = gap / 2  # The hub floats between the drum and the outer plate.
        self._driving()
        self._linings()
        self._shift = gap
        self._outer_plate()
        if side == 1:
            self._stud()

    def _shape(self, name: str, corners: Sequence[Point], spot: Point | None = None, **look: Any) -> None:
        points = np.array(corners) * (1, self._side) + (self._shift, 0)
        self._panel.shape(points, **look)
        x, y = points.mean(axis=0) if spot is None else (spot[0], self._side * spot[1])
        self.spots[name] = (x, y)

    def _box(self, name: str, left: float, right: float, inner: float, outer: float, **look: Any) -> None:
        self._shape(name, [(left, inner), (right, inner), (right, outer), (left, outer)], **look)

    def _driven(self) -> None:
        d = self._d
        wall, back = d.drum_wall_thickness, d.flange_thickness
        bore, flange = d.lug_major_diameter / 2, d.weld_diameter / 2
        shaft, pilot, end = d.pto_major_diameter / 2, d.pilot_diameter / 2, -back - d.output_shaft_length
        outline = [(end, 0), (end, shaft), (-back, shaft), (-back, flange), (wall, flange), (wall, pilot)]
        outline += [(-back / 2, pilot), (-back / 2, 0)]
        self._shape("shaft", outline, (end + 20, shaft / 2), fill=PALE_ORANGE)
        seat = self.front + self._cone + d.spring_thickness
        lip = d.stop_diameter / 2 if self._side == -1 else bore
        outline = [(0, flange), (0, bore + wall), (seat + wall, bore + wall), (seat + wall, lip), (seat, lip)]
        outline += [(seat, bore), (wall, bore), (wall, flange)]
        self._shape("drum", outline, (wall / 2, bore - 4), **DRIVEN)
        self.spots["stop"] = (seat + wall / 2, self._side * (lip + 2))
        self._shape("weld", [(0, flange), (-d.weld_leg, flange), (0, flange + d.weld_leg)], fill=INK)

    def _driving(self) -> None:
        d = self._d
        hub, pilot, bore = d.hub_diameter / 2, d.pilot_diameter / 2, d.pto_major_diameter / 2
        lining = d.lining_thickness
        tail, socket, inside = 2 - d.flange_thickness / 2, self.nose - d.pto_length, d.lining_inner_diameter / 2
        left, right = d.drum_wall_thickness + lining / 2, self._plate_face + lining / 2
        outline = [(tail, 0), (tail, pilot), (left, pilot), (left, inside)]
        for start in lining_starts(d)[::2] + lining:
            end, rim = start + d.driving_plate_thickness, d.lining_outer_diameter / 2
            outline += [(start, inside), (start, rim), (end, rim), (end, inside)]
        outline += [(right, inside), (right, hub), (self.nose, hub), (self.nose, bore), (socket, bore), (socket, 0)]
        self._shape("hub", outline, ((self.front + socket) / 2, hub / 2), **DRIVING)
        self.spots["driving plate"] = (left + lining / 2 + d.driving_plate_thickness / 2, self._side * (inside + 8))
        self._box("spline", socket, self.nose, d.pto_minor_diameter / 2, bore, fill=WHITE)
        ball, sleeve = d.retaining_groove_width / 2, d.sleeve_diameter / 2
        self._box("sleeve", self.nose - 26, self.nose - 10, hub, sleeve, fill=STEEL)
        self._box("", self.nose - 52, self.nose - 26, sleeve - 3, sleeve, fill=STEEL)
        for step in range(4):
            self._panel.circle(
                (self.nose + self._shift - 27.5 - 7 * step, self._side * d.latch_spring_mean_diameter / 2), 1.2
            )
        self.spots["latch spring"] = (self.nose - 41.5, self._side * d.latch_spring_mean_diameter / 2)
        self.spots["ball"] = (self.nose + self._shift - 18, self._side * (hub - ball))
        self._panel.circle(self.spots["ball"], ball, fill=WHITE)

    def _reach(self) -> float:
        return (self._d.lug_major_diameter if self._side == 1 else self._d.lug_minor_diameter) / 2

    def _linings(self) -> None:
        d = self._d
        inner, outer = d.lining_inner_diameter / 2, d.lining_outer_diameter / 2
        starts = lining_starts(d)
        for start in starts[::-1]:
            self._box("lining", start, start + d.lining_thickness, inner, outer, fill=GREY)
        for start in starts[1:-1:2] + d.lining_thickness:
            self._box("", start, start + d.driving_plate_thickness, inner + 2, self._reach(), **PLATE)

    def _outer_plate(self) -> None:
        d = self._d
        self._box("outer plate", self.front - d.lug_length, self.front, d.outer_plate_bore / 2, self._reach(), **PLATE)
        bore, rim, sheet = d.spring_inner_diameter / 2, d.spring_outer_diameter / 2, d.spring_thickness
        raised = self.front + self._cone - self._gap  # The rim stays on its stops.
        corners = [(self.front, bore), (self.front + sheet, bore), (raised + sheet, rim), (raised, rim)]
        self._shape("disc spring", corners, fill=GREEN)

    def _stud(self) -> None:
        d = self._d
        axis, half = d.stud_circle_diameter / 2, d.thread_diameter / 2
        lever = np.clip(np.nan_to_num(d.relief_lever), 0, 1)
        seat = self.front + d.spring_thickness + lever * (self._cone - self._gap)
        pressed = d.relief_spring_free_length - self._travel + lever * self._gap
        length = max(pressed, d.relief_spring_solid_height)
        washer, nut = seat + length + d.washer_thickness, 0.8 * d.thread_diameter
        wide = max(d.washer_outer_diameter, d.relief_spring_outer_diameter) / 2
        tip = seat + max(pressed + self._travel, length) + d.washer_thickness + 2 * nut + 2
        self._box("washer", washer - d.washer_thickness, washer, axis - wide, axis + wide, fill=STEEL)
        self._box("stud", self.front - d.stud_hole_depth, tip, axis - half, axis + half, fill=WHITE)
        for start in (washer + nut, washer):
            self._box("nut", start, start + nut, axis - 1.7 * half, axis + 1.7 * half, fill=STEEL)
        mean, wire = d.relief_spring_mean_diameter, d.relief_spring_wire_diameter
        coil(self._panel, (seat + self._gap, axis), length, mean, wire, d.relief_spring_total_coils)
        self._panel.centre_line((self.front - d.stud_hole_depth - 2, axis), (tip + self._gap + 4, axis))
        self.spots["stud"] = (tip - 1, axis)
        self.spots["relief spring"] = (seat + length - wire / 2, axis + mean / 2)

    def torque_path(self, width: float = 2.5) -> None:
        """The path from the spline through both friction faces to the output shaft, drawn in the upper half."""
        d = self._d
        plate, wall = self.spots["driving plate"][0], d.drum_wall_thickness / 2
        hub, shaft = (d.hub_diameter + d.pto_major_diameter) / 4, d.pto_major_diameter / 4
        face, lug, outer = d.friction_radius - 4, d.lug_major_diameter / 2 + wall, self.front - 0.88 * d.lug_length
        inlet, outlet = self.nose - 30, -d.flange_thickness
        for corners in (
            [(inlet, shaft), (inlet, hub), (plate, hub), (plate, face)],
            [(plate, face), (outer, face), (outer, lug), (wall, lug), (wall, face)],
            [(plate, face), (wall, face), (wall, d.weld_diameter / 2), (outlet, shaft)],
        ):
            self._panel.line(*np.transpose(corners), colour=RED, width=width)
        for start, end in (((self.nose + 22, shaft), (inlet, shaft)), ((outlet, shaft), (outlet - 45, shaft))):
            self._panel.arrow(start, end, width=width)


def front_view(design: Design, panel: Panel) -> None:
    """The drum, the outer plate's lugs, the disc spring and the relief springs, seen from the tractor."""
    d = design
    panel.sketch("From the tractor", x=(-112, 112), y=(-112, 112))
    panel.circle((0, 0), d.lug_major_diameter / 2 + d.drum_wall_thickness, fill=PALE_ORANGE)
    share = min(d.lug_count * d.lug_width / (np.pi * d.lug_minor_diameter), 0.9)
    lugs = teeth(min(round(d.lug_count), _MOST_DRAWN), d.lug_major_diameter, d.lug_minor_diameter, share, 0.9 * share)
    panel.shape(lugs, fill=PALE_ORANGE)
    panel.circle((0, 0), d.spring_outer_diameter / 2, fill=PALE_GREEN)
    panel.circle((0, 0), d.spring_inner_diameter / 2, fill=PALE_ORANGE)
    panel.circle((0, 0), d.sleeve_diameter / 2, fill=PALE_BLUE)
    splines = min(round(d.pto_spline_count), _MOST_DRAWN)
    panel.shape(teeth(splines, d.pto_major_diameter, d.pto_minor_diameter, 0.55, 0.45), fill=WHITE)
    for angle in np.linspace(0, 2 * np.pi, min(round(d.stud_count), _MOST_DRAWN), endpoint=False):
        centre = d.stud_circle_diameter / 2 * 1j * np.exp(-1j * angle)
        panel.circle(centre, d.relief_spring_outer_diameter / 2, fill=PALE_RED)
        panel.circle(centre, d.relief_spring_inner_diameter / 2, fill=PALE_GREEN)
        panel.circle(centre, d.thread_diameter / 2, fill=WHITE)
    arc(panel, d.stud_circle_diameter / 2, 0, 2 * np.pi, colour=GREY, width=0.8, style="-.")
    arc(panel, d.lug_major_diameter / 2, 0, 2 * np.pi, width=0.8, style="--")
