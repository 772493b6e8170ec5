"""The whole single-plate clutch in section, and its release."""

from clutchlab.exercises.drawings.assembly import Clutch
from clutchlab.exercises.drawings.assembly_views import opening_diagrams
from clutchlab.exercises.drawings.release_stroke import Release
from clutchlab.exercises.ljubljana.worksheet import sheet
from clutchlab.exercises.steps.disc_spring import spring_of
from clutchlab.worksheet import Design


def clutch_of(design: Design) -> Clutch:
    return Clutch(
        lining_inner=design.lining_inner_radius,
        lining_outer=design.lining_outer_radius,
        bearing=design.bearing_diameter / 2,
        ring_bore=design.inner_diameter / 2,
        pivot=design.release_pivot_diameter / 2,
        fulcrum=design.ridge_diameter / 2,
        rim=design.outer_diameter / 2,
        spring=design.thickness,
        driven_plate=design.disc_thickness,
        lining=design.lining_thickness,
        pressure_plate=design.plate_thickness,
    )


def stroke_of(design: Design) -> Release:
    return Release.of_spring(
        spring_of(design, "thickness", "cone_height"),
        engaged=design.new_deflection,
        clamp_force=design.new_clamp_force,
        travel=design.release_travel,
        plate_ratio=design.bearing_ratio * _finger_ratio(design),
        bearing_ratio=design.bearing_ratio,
        friction_factor=1 + design.si("pivot_friction"),
        finger_compliance=design.finger_compliance,
    )


def _finger_ratio(design: Design) -> float:
    """Travel of rigid fingers over that of the plate, about the pivot ring that carries the release."""
    pivot = design.release_pivot_diameter
    return (pivot - design.bearing_diameter) / (design.ridge_diameter - pivot)


machine, release = opening_diagrams(sheet, clutch_of, stroke_of, to_scale="The plates and the spring")
