"""The shape of a grey-iron clutch cover. It is ASSUMED: we lack the drawings of L. Birtić's thesis (Rijeka, 2023).

The thesis gives the material, the mass (11.29 kg), six 12 mm rivets, 280 mm linings and a 252 mm diaphragm spring.
The rest follows casting practice: sections of nearly one thickness, with generous fillets between them. The rivets must
stand inside the spring's closed ring. That makes the flat rivet ring a long cantilever, and this shape is heavier.

The axis is z, and the flywheel's face is z = 0. Half of the section, with the axis on the left:

        bore  rivet
    ¦     ####  ########     rivet ring; the spring pushes up on its underside, at z = depth
    ¦                 ##
    ¦                        window
    ¦                 ##     wall
    ¦                 ####  ###   flange, with a bolt hole

The first window is centred on the x axis. A rivet stands midway between each pair of windows, and there is a bolt in
line with every window and every rivet.
"""

from dataclasses import dataclass, fields
from math import pi, sin

import numpy as np

from clutchlab.aliases import Array
from clutchlab.errors import InputError
from clutchlab.simulation.elasticity import Material, require_between

GREY_IRON = Material(modulus=100e9, poisson=0.3)  # EN-GJL-250, as the thesis takes it
DENSITY = 7250.0  # kg/m³, from the thesis's table 3.2
_LEAST_METAL = 0.002  # beside any hole or window


@dataclass(frozen=True)
class Housing:
    """An assumed clutch cover, in metres. Change a dimension with `dataclasses.replace`.

    >>> round(Housing().mass, 1)
    14.8
    """

    cavity_diameter: float = 0.300  # inside the wall: the linings and 10 mm all round
    depth: float = 0.075  # flywheel to rivet ring: the plates and the spring
    bore_diameter: float = 0.158
    rivet_circle_diameter: float = 0.180  # in the spring's slots, just inside its closed ring
    flange_width: float = 0.028  # outside the wall
    flange_thickness: float = 0.012
    wall_thickness: float = 0.011
    ring_thickness: float = 0.016
    fillet_radius: float = 0.006  # in both inside corners; 0 leaves them sharp
    windows: int = 6
    window_width: float = 0.070  # a window is a rounded rectangle, cut straight through the wall
    window_height: float = 0.025
    window_radius: float = 0.008
    rivet_hole_diameter: float = 0.012
    bolt_hole_diameter: float = 0.011

    def __post_init__(self) -> None:
        require_between("windows", self.windows, 4, 12, whole=True)
        for name in (field.name for field in fields(self) if field.name != "windows"):
            if not (name == "fillet_radius" and self.fillet_radius == 0):
                require_between(name, getattr(self, name), 0.0005 if name == "fillet_radius" else 0.002, 2, "m")
        if 2 * self.window_radius > min(self.window_width, self.window_height):
            raise InputError("window_radius must be at most half of window_width and of window_height.")
        half_pitch = sin(pi / self.windows)
        room = {
            "bore_diameter is too near rivet_circle_diameter for the rivet holes": (
                self.seat_width - self.rivet_hole_diameter
            ),
            "rivet_circle_diameter is too large: the spring's seat runs into the wall's fillet": (
                self.cavity_diameter - 2 * self.fillet_radius - self.bore_diameter - 2 * self.seat_width
            ),
            "rivet_hole_diameter is too large for so many rivets": (
                self.bore_diameter * half_pitch - self.rivet_hole_diameter
            ),
            "flange_width is too small for the fillet and the bolt holes": self.land_width - self.bolt_hole_diameter,
            "bolt_hole_diameter is too large for so many bolts": (
                self.cavity_diameter * half_pitch / 2 - self.bolt_hole_diameter
            ),
            "window_height is too large for the wall that depth, flange_thickness and fillet_radius leave": (
                self.straight_wall - self.window_height
            ),
            "window_width is too large: the windows run into each other": (
                self.cavity_diameter * half_pitch - self.window_width
            ),
        }
        for problem, on_both_sides in room.items():
            if on_both_sides < 2 * _LEAST_METAL:
                raise InputError(f"{problem}. At least {_LEAST_METAL * 1000:g} mm of metal must remain.")

    @property
    def wall_diameter(self) -> float:
        """Outside the wall."""
        return self.cavity_diameter + 2 * self.wall_thickness

    @property
    def flange_diameter(self) -> float:
        return self.wall_diameter + 2 * self.flange_width

    @property
    def height(self) -> float:
        return self.depth + self.ring_thickness

    @property
    def land_width(self) -> float:
        """The flat of the flange, outside the fillet. The bolts stand in the middle of it."""
        return self.flange_width - self.fillet_radius

    @property
    def bolt_circle_diameter(self) -> float:
        return self.flange_diameter - self.land_width

    @property
    def seat_width(self) -> float:
        """The band on which the spring presses. It starts at the bore, and the rivets are in its middle."""
        return self.rivet_circle_diameter - self.bore_diameter

    @property
    def straight_wall(self) -> float:
        """The height of the wall between its two fillets."""
        return self.depth - self.flange_thickness - 2 * self.fillet_radius

    @property
    def window_level(self) -> float:
        """The height of the windows' centres, midway between the fillets."""
        return (self.flange_thickness + self.depth) / 2

    @property
    def volume(self) -> float:
        """Three tubes and two fillets by Pappus's theorem, minus the holes and the windows."""
        tubes = (
            (self.flange_diameter**2 - self.wall_diameter**2) * self.flange_thickness
            + (self.wall_diameter**2 - self.cavity_diameter**2) * self.height
            + (self.cavity_diameter**2 - self.bore_diameter**2) * self.ring_thickness
        )
        holes = (
            self.rivet_hole_diameter**2 * self.ring_thickness + 2 * self.bolt_hole_diameter**2 * self.flange_thickness
        )
        # One fillet's centroid lies as far outside the wall as the other's lies inside.
        fillets = (1 - pi / 4) * self.fillet_radius**2 * pi * (self.cavity_diameter + self.wall_diameter)
        return pi / 4 * (tubes - self.windows * holes) + fillets - self.windows * self._window_volume()

    @property
    def mass(self) -> float:
        return DENSITY * self.volume

    def _window_volume(self) -> float:
        # Round corners through a round wall make an elliptic integral, so this one term is left to quadrature.
        radius, straight = self.window_radius, self.window_width / 2 - self.window_radius
        places, weights = np.polynomial.legendre.leggauss(24)
        share, turn = (places + 1) / 2, (places + 1) * pi / 4

        def wall(y: Array) -> Array:
            return np.sqrt(self.wall_diameter**2 / 4 - y**2) - np.sqrt(self.cavity_diameter**2 / 4 - y**2)

        middle = self.window_height * wall(straight * share) * straight
        height = self.window_height - 2 * radius * (1 - np.cos(turn))
        ends = height * wall(straight + radius * np.sin(turn)) * radius * np.cos(turn) * pi / 2
        return float(weights @ (middle + ends))
