"""The paper's spring in an assumed single-plate clutch, and its release."""

from clutchlab.exercises.almen_laszlo.worksheet import sheet
from clutchlab.exercises.drawings.assembly import Clutch
from clutchlab.exercises.drawings.assembly_views import opening_diagrams
from clutchlab.exercises.drawings.release_stroke import Release
from clutchlab.exercises.steps.disc_spring import spring_of
from clutchlab.worksheet import Design


def clutch_of(design: Design) -> Clutch:
    """The paper sizes only the spring. The linings are assumed to lie under its ring."""
    rim = design.outer_diameter / 2
    return Clutch(
        lining_inner=0.72 * rim,
        lining_outer=1.04 * rim,
        bearing=design.bearing_diameter / 2,
        ring_bore=design.inner_diameter / 2,
        pivot=design.inner_support_diameter / 2,
        fulcrum=design.outer_support_diameter / 2,
        rim=rim,
        spring=design.thickness,
        plate_scale=3,
        bearing_scale=3,
    )


def stroke_of(design: Design) -> Release:
    return Release.of_spring(
        spring_of(design, "thickness", "cone_height"),
        engaged=design.cone_height,
        clamp_force=design.clamp_force,
        travel=design.release_travel,
        plate_ratio=design.support_ratio,
        bearing_ratio=design.bearing_ratio,
        friction_factor=1 / design.clamp_efficiency,
        finger_compliance=design.finger_compliance,
    )


machine, release = opening_diagrams(sheet, clutch_of, stroke_of, to_scale="The spring and its supports")
