"""The overload clutch as it is fitted, like the notebook's section. z runs from the drum's back to the tractor."""

from clutchlab.cad import solids
from clutchlab.cad.projections import Drawing, polar, round_views
from clutchlab.cad.sizes import Sizes, figure, need, ring_size
from clutchlab.cad.solids import PLAY, Part, Shape, around, bd, prism, toothed, tube, turned, up_to_break

_PLAIN = "steel (assumed)"
_KEY = 6  # the width of the ribs in the drum that guide each lug
_BALL, _SHOULDER, _LATCH = 18, 26, 24  # from the hub's nose to the balls and to the latch spring; that spring's length


class _Clutch:
    def __init__(self, s: Sizes) -> None:
        self.s, self.studs, self.lugs = s, s.count("stud_count"), s.count("lug_count")
        faces, pitch = s.count("friction_pairs", 2, 12), s.lining_thickness + s.driving_plate_thickness
        need(faces % 2 == 0, "friction_pairs must be even, for a driving plate has two faces")
        self.linings = [s.drum_wall_thickness + pitch * step for step in range(faces)]
        self.front = s.pack_thickness
        self.steel = s.material("steel 11 523", "allowed_flank_pressure", "steel, flanks {:g} MPa")
        self.cone = s.spring_cone_height - s.installed_deflection
        self.seat = self.front + self.cone + s.spring_thickness
        self.nose = self.linings[-1] + s.hub_length
        # Each diameter must be less than the next in its row.
        for row in (
            "pto_major_diameter hub_diameter outer_plate_bore spring_inner_diameter stud_circle_diameter",
            "pilot_diameter weld_diameter lining_inner_diameter lining_outer_diameter lug_minor_diameter",
            "stop_diameter spring_outer_diameter lug_major_diameter",
            "pto_major_diameter weld_diameter",
            "hub_diameter lining_inner_diameter",
            "stud_circle_diameter spring_outer_diameter",
        ):
            for smaller, larger in zip(row.split(), row.split()[1:], strict=False):
                need(getattr(s, smaller) + 1 <= getattr(s, larger), f"{smaller} must be 1 mm or more under {larger}")
        need(self.nose - s.pto_length > self.linings[-1] + s.lining_thickness, "pto_length is too long for hub_length")

    def parts(self) -> list[Part]:
        return self._driven() + self._pack() + self._relief() + self._driving()

    def _splines(self, play: float = 0) -> Shape:
        s, count = self.s, self.s.count("pto_spline_count")
        width = min(1.5 / count, 0.25) * s.pto_major_diameter  # a quarter of the diameter for the usual six
        return toothed(s.pto_major_diameter + play, s.pto_minor_diameter + play, width + play, count, "PTO splines")

    def _lugged(self, play: float = 0, wider: float = 0) -> Shape:
        s = self.s
        return toothed(s.lug_major_diameter + play, s.lug_minor_diameter + play, s.lug_width + wider, self.lugs, "lugs")

    def _driven(self) -> list[Part]:
        s, wall, back = self.s, self.s.drum_wall_thickness, self.s.flange_thickness
        bore, flange, leg, top = s.lug_major_diameter, s.weld_diameter, s.weld_leg, self.seat + s.drum_wall_thickness
        need(leg <= back, "weld_leg is longer than flange_thickness")
        shaft = prism(self._splines(), -back - s.output_shaft_length, -back) + tube(flange, 0, -back, wall)
        shaft -= tube(s.pilot_diameter + PLAY, 0, -back / 2, wall + 1)
        cup = [(0, flange / 2), (0, bore / 2 + wall), (top, bore / 2 + wall), (top, bore / 2), (wall, bore / 2)]
        ribs = self._lugged(PLAY / 2, 2 * _KEY) - self._lugged(2, PLAY) - bd.Circle(s.lug_minor_diameter / 2 + PLAY)
        width = min(30, 0.75 * s.stud_circle_diameter / self.studs)
        band = bd.Circle(bore / 2 + wall / 2) - bd.Circle(s.stop_diameter / 2)
        stop = band & bd.Pos(bore / 2, 0) * bd.Rectangle(bore, width)
        stops = [at * prism(stop, self.seat, top) for at in around(self.studs, turn=0.5)]
        drum = turned([*cup, (wall, flange / 2)]) + prism(ribs, wall, self.front) + stops
        weld = turned([(0, flange / 2), (-leg, flange / 2), (0, flange / 2 + leg)])
        splines = (
            f"{s.count('pto_spline_count')} splines, Ø{figure(s.pto_minor_diameter)} × Ø{figure(s.pto_major_diameter)}"
        )
        return [
            Part("output shaft", s.material("steel 14 341", "shaft_yield_strength"), shaft, size=splines, aligned=False,
                 spot=(-back - s.output_shaft_length / 2, 6), uncut=up_to_break(-back - 5, s.pto_major_diameter / 2)),
            Part("drum", s.material("steel 11 523", "drum_yield_strength"), drum, size=f"sheet {figure(wall)}",
                 spot=(wall / 2, bore / 2 - 4)),
            Part("weld", "weld metal", weld, size=f"fillet, leg {figure(leg)}", spot=(-leg / 3, flange / 2 + leg / 3)),
        ]  # fmt: skip

    def _pack(self) -> list[Part]:
        s, front, lining, thick = self.s, self.front, self.s.lining_thickness, self.s.driving_plate_thickness
        outer, inner = s.lining_outer_diameter, s.lining_inner_diameter
        need(s.stud_hole_depth < s.lug_length, "stud_hole_depth must be less than lug_length, the plate's thickness")
        plate = prism(self._lugged(-PLAY) - bd.Circle(s.outer_plate_bore / 2), front - s.lug_length, front)
        plate -= [at * tube(s.thread_diameter, 0, front - s.stud_hole_depth, front) for at in self._at_studs()]
        rim, bore, sheet = s.spring_outer_diameter / 2, s.spring_inner_diameter / 2, s.spring_thickness
        hole = s.thread_diameter + 2 * s.stud_clearance
        need(
            bore + 0.5 < (s.stud_circle_diameter - hole) / 2 < rim - hole - 0.5,
            "the studs' holes break out of the disc spring",
        )
        spring = turned([(front, bore), (front + sheet, bore), (self.seat, rim), (self.seat - sheet, rim)])
        spring -= [at * tube(hole, 0, front - 1, self.seat + 1) for at in self._at_studs()]
        size = ring_size(s.spring_outer_diameter, s.spring_inner_diameter, sheet)
        bronze = s.material("sintered bronze B044", "static_friction", "lining, μ = {:g}")
        parts = [
            Part("friction disc", bronze, tube(outer, inner, 0, lining), s.density,
                 size=ring_size(outer, inner, lining), places=[bd.Pos(0, 0, z) for z in self.linings],
                 spot=(self.linings[0] + lining / 2, 6 - outer / 2)),
            Part("outer plate", self.steel, plate, size=f"{self.lugs} lugs, {figure(s.lug_length)} thick",
                 spot=(front - s.lug_length / 2, -outer / 2)),
            Part("disc spring", "spring steel", spring, size=size,
                 spot=(front + (self.cone + sheet) / 2, -(rim + bore) / 2)),
        ]  # fmt: skip
        if places := [bd.Pos(0, 0, z + lining) for z in self.linings[1:-1:2]]:
            between = prism(self._lugged(-PLAY) - bd.Circle(inner / 2 + 2), 0, thick)
            spot = (self.linings[1] + lining + thick / 2, 3 - outer / 2)
            parts.append(
                Part("middle plate", self.steel, between, size=f"{figure(thick)} thick", places=places, spot=spot)
            )
        return parts

    def _at_studs(self, *levels: float) -> list:
        return [at for z in levels or [0] for at in around(self.studs, self.s.stud_circle_diameter / 2, z=z)]

    def _coil(self, name: str, length: float, places: list, axis: float) -> Part:
        """A spring pressed to `length`, whose axis lies `axis` from the clutch's."""
        key = name.replace(" ", "_")
        sizes = ("wire_diameter", "mean_diameter", "active_coils", "end_coils", "free_length")
        wire, mean, active, ends, free = (getattr(self.s, f"{key}_{size}") for size in sizes)
        need(active >= 1 and active + ends <= 24, f"the {name} must have from 1 active coil to 24 coils in all")
        need(mean >= 1.5 * wire, f"{key}_mean_diameter must be at least 1.5 times {key}_wire_diameter")
        fits = wire * (active + ends) <= free and solids.closed_length(wire, mean, active + ends) <= length
        need(fits, f"the {name}'s coils do not fit in its length")
        size = f"wire {figure(wire)}, mean Ø{figure(mean)}, free {figure(free)}"
        solid, envelope = solids.coil(wire, mean, active, ends, length), tube(mean + wire, mean - wire, 0, length)
        # The balloon points at the wire where it crosses the section, near the middle of the spring.
        side = mean / 2 if axis else -mean / 2
        level = solids.coil_height(
            wire, mean, active, ends, length, (active + ends) // 2 + (0 if axis else 0.5) - solids.COIL_START
        )
        spot = (places[0].position.Z + float(level), axis + side)
        steel = self.s.material("steel 54SiCr6", "wire_tensile_strength", "wire, tensile {:g} MPa")
        return Part(name, steel, solid, size=size, places=places, spot=spot, aligned=bool(axis), envelope=envelope)

    def _relief(self) -> list[Part]:
        s, axis, thread = self.s, self.s.stud_circle_diameter / 2, self.s.thread_diameter
        wire, free, wide = s.relief_spring_wire_diameter, s.relief_spring_free_length, s.relief_spring_outer_diameter
        # A flat end rests on the highest point of the cone beneath it.
        reach = (2 * axis + wide - s.spring_inner_diameter) / (s.spring_outer_diameter - s.spring_inner_diameter)
        seat = self.seat - self.cone * (1 - min(reach, 1))
        closed = solids.closed_length(wire, s.relief_spring_mean_diameter, s.relief_spring_total_coils) + 1e-9
        length = max(free - s.set_stud_force / s.relief_spring_rate, closed)
        thick, height, flats = s.washer_thickness, 0.8 * thread, round(1.6 * thread)
        outside = s.washer_outer_diameter if s.washer_outer_diameter >= wide else float(wide)
        bore, under = max(s.washer_bore, thread + PLAY), seat + length + thick
        start, tip = self.front - s.stud_hole_depth, seat + max(free, length) + thick + 2 * height + 2
        need(bore + 1 < outside, "washer_bore leaves no washer")
        nut = prism(bd.RegularPolygon(flats / 2, 6, major_radius=False) - bd.Circle(thread / 2), 0, height)
        return [
            self._coil("relief spring", length, self._at_studs(seat), axis),
            Part("washer", _PLAIN, tube(outside, bore, 0, thick), size=ring_size(outside, bore, thick), sectioned=False,
                 places=self._at_studs(seat + length), spot=(under - thick / 2, axis + outside / 2 - 2)),
            Part("nut", _PLAIN, nut, size=f"M{thread:g}, {figure(flats)} across flats", sectioned=False,
                 places=self._at_studs(under, under + height), spot=(under + height / 2, axis + 0.6 * thread)),
            Part("stud", s.material("steel, class 12.9", "stud_yield_strength"), tube(thread, 0, start, tip),
                 size=f"M{thread:g} × {tip - start:.0f}*", places=self._at_studs(), spot=(tip - 1.5, axis),
                 sectioned=False),
        ]  # fmt: skip

    def _driving(self) -> list[Part]:
        s, nose, lining = self.s, self.nose, self.s.lining_thickness
        hub, pilot, inside = s.hub_diameter / 2, s.pilot_diameter / 2, s.lining_inner_diameter / 2
        tail, left, right = 2 - s.flange_thickness / 2, self.linings[0] + lining / 2, self.linings[-1] + lining / 2
        outline = [(tail, 0), (tail, pilot), (left, pilot), (left, inside)]
        for start in (z + lining for z in self.linings[::2]):
            end, rim = start + s.driving_plate_thickness, s.lining_outer_diameter / 2
            outline += [(start, inside), (start, rim), (end, rim), (end, inside)]
        body = turned([*outline, (right, inside), (right, hub), (nose, hub), (nose, 0)])
        ball = s.retaining_groove_width / 2
        need(2 <= ball <= min(8, hub / 3), "retaining_groove_width must be from 4 to 16 mm, and suit hub_diameter")
        # The drill's point leaves a cone, which keeps each ball from falling inwards.
        wide, balls = ball + PLAY / 2, around(3, hub - ball - PLAY / 4, z=nose - _BALL)
        drill = bd.Rot(0, 90, 0) * turned([(-1.17 * wide, 0), (-0.57 * wide, wide), (2 * wide, wide), (2 * wide, 0)])
        body = body - prism(self._splines(PLAY), nose - s.pto_length, nose + 1) - [at * drill for at in balls]
        sleeve, shoulder, collar = s.sleeve_diameter / 2, nose - _SHOULDER, nose - _SHOULDER - _LATCH
        need(sleeve > hub + 4, "sleeve_diameter must be more than 8 mm over hub_diameter")
        cover = [(nose - 10, hub + PLAY / 2), (nose - 10, sleeve), (collar - 2, sleeve), (collar - 2, sleeve - 3)]
        cover += [(shoulder, sleeve - 3), (shoulder, hub + PLAY / 2)]
        ring = tube(2 * sleeve - 6 - PLAY, 2 * hub, collar - 2, collar)
        # The hub's solid shank is a shaft, so the section leaves it whole.
        start, end = right + 6, nose - s.pto_length - 6
        shank = up_to_break(end, hub) - up_to_break(start, hub) if end > start + 5 else None
        return [
            Part("hub", self.steel, body, size="with the driving plate", aligned=False, uncut=shank,
                 spot=((self.front + nose - s.pto_length) / 2 + 4, -hub / 2)),
            Part("collar", _PLAIN, ring, size="pressed on", spot=(collar - 1, -hub - 2)),
            self._coil("latch spring", _LATCH, [bd.Pos(0, 0, collar)], 0),
            Part("sleeve", _PLAIN, turned(cover), size=f"Ø{figure(s.sleeve_diameter)}", spot=(nose - 14, 4 - sleeve)),
            Part("ball", _PLAIN, bd.Sphere(ball), size=f"Ø{figure(2 * ball)}", places=balls, sectioned=False,
                 spot=(nose - _BALL, hub - ball)),
        ]  # fmt: skip


def drawings(s: Sizes) -> list[Drawing]:
    clutch = _Clutch(s)
    parts = clutch.parts()
    solids.require_apart(parts)
    end, section = round_views(parts, turn=0 if clutch.studs % 2 else 180 / clutch.studs, hidden=False)
    wall, circle, tail = s.drum_wall_thickness, s.stud_circle_diameter, -s.flange_thickness - s.output_shaft_length
    outside, shaft, hub = s.lug_major_diameter + wall + wall, s.pto_major_diameter, s.hub_diameter
    end.holes(circle, s.washer_outer_diameter, clutch.studs)
    angle = -360 / clutch.studs * (clutch.studs // 8 + 0.5)
    end.note(polar(circle / 2, angle), f"{clutch.studs} studs on Ø{figure(circle)}")
    stud = next(part for part in parts if part.name == "stud").solid.bounding_box()
    section.centre((stud.min.Z, circle / 2), (stud.max.Z, circle / 2))
    section.diameter("w", tail, shaft).diameter("w", 0, outside).diameter("e", clutch.nose, hub)
    section.diameter("w", wall, s.lining_inner_diameter).diameter("w", wall, s.lining_outer_diameter)
    section.length("s", tail, clutch.nose - tail, -shaft / 2, -hub / 2)
    section.length("s", 0, clutch.seat + wall, -outside / 2)
    notes = [
        "The thesis's drawings are not available. The section passes through a stud (above) and a stop (below).",
        f"The springs are drawn as fitted, with the nuts at {s.design.text('nut_torque')}. The clutch then slips at"
        f" {s.design.text('lever_slip_torque', 3)}.",
        f"Nut torque: {s.design.text('lever_release_nut_torque', 3)} for free slip, and"
        f" {s.design.text('lever_assembly_nut_torque', 3)} to form the stops. All three depend on the stud circle.",
        f"Threads are drawn plain. Sliding parts have {PLAY}* of play. Every part is weighed as steel.",
    ]
    return [Drawing("clutch", parts, [[end, section]], notes)]
