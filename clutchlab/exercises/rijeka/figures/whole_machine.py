"""The whole multi-plate clutch in section, and its release."""

import math

from clutchlab.elements.disc_spring import DiscSpring
from clutchlab.exercises.drawings.assembly import Clutch
from clutchlab.exercises.drawings.assembly_views import opening_diagrams
from clutchlab.exercises.drawings.release_stroke import Release
from clutchlab.exercises.rijeka.worksheet import sheet
from clutchlab.worksheet import Design

_MOST_PLATES = 8


def clutch_of(design: Design) -> Clutch:
    """The thesis gives no thickness for the driven plates or the pressure plate, so these are assumed."""
    return Clutch(
        lining_inner=design.lining_inner_diameter / 2,
        lining_outer=design.lining_outer_diameter / 2,
        bearing=design.bearing_diameter / 2,
        ring_bore=design.ring_inner_diameter / 2,
        pivot=design.ring_inner_diameter / 2,
        fulcrum=design.fulcrum_diameter / 2,
        rim=design.spring_outer_diameter / 2,
        spring=design.spring_thickness,
        shaft=design.spline_major_diameter / 2,
        driven_plate=10,
        lining=4,
        pressure_plate=18,
        intermediate_plate=design.plate_thickness,
        cover=design.housing_wall_thickness,
        hub=design.hub_length,
        rivet=design.rivet_diameter,
        carrier=32,
        gearbox_clearance=12,
        plates=min(math.ceil(design.disc_count), _MOST_PLATES),
        plate_scale=5,
        bearing_scale=5,
    )


def stroke_of(design: Design) -> Release:
    """The spring acts as a ring with rigid fingers, as in the worksheet's second opinion."""
    factors = ("stiffness_factor", "stretching_factor", "bending_factor")
    sizes = ("spring_thickness", "ring_cone_height", "ring_ratio", *(f"ring_{name}" for name in factors))
    bore = design.ring_inner_diameter
    bearing_ratio = (design.spring_outer_diameter - bore) / (bore - design.bearing_diameter)
    return Release.of_spring(
        DiscSpring(*map(design.si, sizes)),
        engaged=design.ring_cone_height,
        clamp_force=design.ring_clamp_force,
        travel=design.release_deflection / bearing_ratio,
        plate_ratio=design.support_ratio,
        bearing_ratio=bearing_ratio,
        friction_factor=1 / design.clamp_efficiency,
    )


machine, release = opening_diagrams(sheet, clutch_of, stroke_of, to_scale="The linings, spring and shaft")
