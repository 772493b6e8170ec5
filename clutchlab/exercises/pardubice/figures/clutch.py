"""What the linkage works against: the two kinds of clutch, the measured cover, and the release bearing."""

import numpy as np

from clutchlab.display import Panel, diagram
from clutchlab.display.style import BLUE, GHOST, GREY, INK, RED, WHITE
from clutchlab.exercises.drawings.bearing import bearing
from clutchlab.exercises.drawings.clutch import PEDAL
from clutchlab.exercises.drawings.plate import lining, pressure_plate
from clutchlab.exercises.drawings.spring import strip
from clutchlab.exercises.pardubice.figures.stroke import synthetic_share
from clutchlab.exercises.pardubice.worksheet import sheet
from clutchlab.files import read_table
from clutchlab.worksheet import Design


def _cover(panel: Panel, pivot: float, foot: float, side: int = 1) -> None:
    corners = [(pivot - 4, 4), (pivot + 3, 4), (pivot + 5, 8), (91, 8), (91, foot), (102, foot), (102, foot + 3)]
    corners += [(94, foot + 3), (94, 11), (pivot + 3, 11), (pivot + 1, 7), (pivot - 4, 7)]
    panel.shape([(side * radius, height) for radius, height in corners], hatch="////")
    panel.circle((side * pivot, 2.5), 1.6, fill=WHITE)


@diagram(
    sheet,
    "Half sections of a push-type and a pull-type clutch; the dimensions are assumed",
    height=2.7,
    knobs=[PEDAL],
)
def push_and_pull(design: Design, push: Panel, pull: Panel, *, pedal: float) -> None:
    tip, inner, outer = 18, 66, 82
    for panel, title, pivot, ridge, way in (
        (push, "Push: the pivot is between the forces", inner, outer, -1),
        (pull, "Pull: the pivot is at the rim", outer, inner, 1),
    ):
        panel.sketch(title, x=(-4, 106), y=(-33, 27))
        slope = way * pedal / 100 * 7 / (tip - pivot)
        ends = [(radius, slope * (radius - pivot)) for radius in (tip - 2, outer + 3)]
        panel.centre_line((0, -32), (0, 26))
        panel.box((0, -30), (102, -21), hatch="////")
        lining(panel, (52, -21), (86, -16))
        lift = slope * (ridge - pivot)
        pressure_plate(panel, (52, lift - 16), (86, lift - 7), (ridge, lift - 1), 3)
        _cover(panel, pivot, -21)
        if way < 0:
            panel.circle((pivot, -2.5), 1.6, fill=WHITE)
        panel.shape(strip(ends[0], ends[1], 2), fill=BLUE)
        seat = slope * (tip - pivot) - way
        bearing(panel, (tip - 4, seat), (tip + 4, seat - 7 * way), 2.2)
        low, high = (tip, seat + (8 if way < 0 else 3)), (tip, seat + (21 if way < 0 else 16))
        panel.arrow(*((high, low) if way < 0 else (low, high)))
        panel.text((tip + 1, (low[1] + high[1]) / 2), "$F_b$", side="e", colour=RED)
        panel.callout((pivot, 2.5), (pivot - 8, 18), "pivot")
        panel.callout((52, lift - 11), (46, -14), "plate", side="w")


@diagram(
    sheet,
    "The two test arrangements and their measured peaks; the curves through the peaks are synthetic",
    layout="AC;BC",
    height=3.4,
)
def valeo(design: Design, loose: Panel, raised: Panel, graph: Panel) -> None:
    for panel, title in ((loose, "Resting on the pressure plate"), (raised, "Resting on the cover, as in the van")):
        panel.sketch(title, x=(-108, 108), y=(-27, 36))
        panel.centre_line((0, -26), (0, 34))
        for side in (1, -1):
            pressure_plate(panel, (side * 52, -16), (side * 86, -7), (side * 82, -1), side * 3)
            _cover(panel, 66, -12, side)
            panel.circle((side * 66, -2.5), 1.6, fill=WHITE)
            panel.shape(strip((side * 14, 0), (side * 85, 0), 2), fill=BLUE)
            panel.line([side * 86, side * 91], [-10, -4], colour=RED, width=2)
            if panel is raised:
                panel.box((side * 89, -24), (side * 106, -12), fill=GHOST, hatch="xxxx")
        panel.box((-20, 1), (20, 12))
        panel.arrow((0, 30), (0, 12), "test force", side="e")
    loose.box((-106, -24), (106, -16), fill=GHOST, hatch="xxxx")
    loose.callout((-88.5, -7), (-80, 22), "strap")
    loose.callout((76, 10), (76, 22), "cover")
    raised.callout((-45, 0), (-55, 22), "diaphragm spring")
    raised.callout((-92, -20), (-80, -23), "support", side="e")
    raised.callout((70, -14), (64, -23), "pressure plate", side="w")
    graph.graph("Travel of the fingers (mm)", "Force (N)", "Synthetic curves, measured peaks", x=(0, 14.8), y=(0, 2100))
    share, peaks = np.linspace(0, 1.15, 47), read_table("published/pardubice-valeo.csv")
    for row, colour, sides in zip(peaks, (RED, BLUE), (("nw", "n"), ("se", "n")), strict=True):
        force, travel, label = row["peak_force_N"], row["travel_at_peak_mm"], f"on the {row['support'].split()[-1]}"
        curve = synthetic_share(share) * force
        graph.line(share * travel, curve, label, colour=colour, style=":", at=0.35, side=sides[0])
        graph.point(travel, force, f"{force:g} N at {travel:g} mm", colour=colour, side=sides[1])


@diagram(
    sheet,
    "Rating life of the release bearing",
    sliders=["release_force", "bearing_rating", "bearing_speed", "shock_factor"],
    readouts=["bearing_load"],
    height=3.2,
)
def bearing_life(design: Design, panel: Panel) -> None:
    panel.graph("Release force $F_b$ (N)", "Life $t_{10}$ (h)", x=(700, 2900), y=(2, 6.5))
    panel.powers_of_ten = True
    forces = np.linspace(min(800, design.release_force), max(2800, design.release_force), 50)
    panel.line(forces, np.log10(design.sweep(release_force=forces).bearing_life))
    panel.limit("a year without a stop", y=np.log10(365 * 24), colour=GREY)
    life = design.bearing_life
    panel.point(design.release_force, np.log10(life), f"{life:,.0f} h".replace(",", " "), colour=INK)
