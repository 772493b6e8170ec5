"""The paper's spring in an assumed single-plate clutch, and its release."""

from clutchlab.display import Panel, diagram
from clutchlab.exercises.almen_laszlo.worksheet import sheet
from clutchlab.exercises.drawings import assembly_views as views
from clutchlab.exercises.drawings.assembly import Clutch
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


@diagram(
    sheet, "The clutch, engaged and released. The spring and its supports are to scale; the rest is assumed", height=6.9
)
def machine(design: Design, panel: Panel) -> None:
    views.engaged_and_released(panel, clutch_of(design), stroke_of(design))


@diagram(
    sheet,
    "Releasing the clutch with new linings; the compliance of the cushion and the cover is assumed",
    layout="AB;AC",
    widths=(1.7, 1),
    height=5.4,
    knobs=[views.STROKE],
)
def release(design: Design, section: Panel, forces: Panel, detail: Panel, *, stroke: float) -> None:
    clutch, whole = clutch_of(design), stroke_of(design)
    views.moving_section(section, clutch, whole, stroke)
    views.force_graph(forces, whole, stroke)
    views.gap_detail(detail, clutch, whole, stroke)
