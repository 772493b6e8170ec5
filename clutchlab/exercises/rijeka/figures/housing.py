"""Pictures of the housing: its section, and its stresses on the part."""

from typing import Any

import numpy as np
from matplotlib.collections import PolyCollection

from clutchlab.display import Panel, Picture
from clutchlab.display.canvas import Canvas
from clutchlab.display.style import BLUE, GREY, WHITE
from clutchlab.simulation.housing_search import Limits
from clutchlab.simulation.housing_stress import HousingStress


def section(result: HousingStress) -> Canvas:
    """Half the housing, cut through a window, with its load and its support."""
    cover, panel = result.housing, Panel()
    bore, inside, outside, rim = (
        500 * getattr(cover, f"{name}_diameter") for name in ("bore", "cavity", "wall", "flange")
    )
    flange, seat, top, fillet = (
        1e3 * size for size in (cover.flange_thickness, cover.depth, cover.height, cover.fillet_radius)
    )
    arc = fillet * np.exp(1j * np.linspace(0, np.pi / 2, 8))
    under_ring = inside - fillet + 1j * (seat - fillet) + arc
    over_flange = outside + fillet + 1j * (flange + fillet) - arc
    outline = np.array(
        [
            inside,
            *under_ring,
            bore + 1j * seat,
            bore + 1j * top,
            outside + 1j * top,
            *over_flange,
            rim + 1j * flange,
            rim,
        ]
    )
    panel.sketch("Assumed shape, to scale", x=(-10, rim + 75), y=(-24, top + 16))
    panel.box((0, -12), (rim + 6, 0), fill=WHITE, edge=GREY, hatch="\\\\")
    panel.shape(outline, hatch="////")
    sill, lintel = (1e3 * (cover.window_level + side * cover.window_height / 2) for side in (-1, 1))
    panel.box((inside, sill), (outside, lintel), fill=WHITE)
    panel.centre_line((0, -18), (0, top + 12))
    for radius in np.linspace(bore + 2, bore + 1e3 * cover.seat_width - 2, 4):
        panel.arrow((radius, seat - 16), (radius, seat), width=1.5)
    panel.text((bore + 500 * cover.seat_width, seat - 16), f"spring: {result.force / 1e3:.1f} kN", side="s")
    for radius, level, start in ((bore, top + 6, top), (inside, 16, 16)):
        panel.dimension((0, start), (radius, start), f"radius {radius:.0f} mm", offset=(0, level - start))
    corner = under_ring[len(arc) // 2]
    panel.point(corner.real, corner.imag, colour=BLUE)
    panel.text((corner.real - 2, corner.imag - 3), "inside\ncorner", colour=BLUE, side="sw")
    panel.point(500 * cover.rivet_circle_diameter, top, "rivet seat", colour=BLUE, side="ne")
    names = {
        f"rivet ring, {top - seat:.3g} mm": (inside - 10, top - 4),
        f"wall, {outside - inside:.3g} mm": (outside - 2, (lintel + seat) / 2),
        f"one of {cover.windows} windows": (outside - 3, (sill + lintel) / 2),
        f"flange, {flange:.3g} mm": (rim - 5, flange / 2),
        "flywheel": (rim, -8),
    }
    for name, target in names.items():
        panel.callout(target, (rim + 16, target[1]), name, side="e")
    return Canvas("Half section of the assumed clutch cover, with its two stress points", [panel], height=3.2)


def stress_picture(result: HousingStress) -> Picture:
    """Von Mises stress on a cut-away housing, from outside and from the flywheel's side."""
    picture = Picture(f"Von Mises stress in the assumed clutch cover of {result.housing.mass:.1f} kg", 3.5, layout=None)
    polygons, stress = result.surface(sectors=result.housing.windows + 2)
    middle = np.pi / 2 + np.pi / result.housing.windows
    normals = np.cross(polygons[:, 2] - polygons[:, 0], polygons[:, 3] - polygons[:, 1])
    normals /= np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30)
    axes, limit = [picture.figure.add_axes((left, 0.01, 0.42, 0.9)) for left in (0.01, 0.45)], Limits().stress / 1e6
    views = {"From outside": (middle, 0.65), "From the flywheel's side": (middle + np.pi, -0.6)}
    for ax, (title, (turn, rise)) in zip(axes, views.items(), strict=True):
        eye = np.array([np.cos(turn) * np.cos(rise), np.sin(turn) * np.cos(rise), np.sin(rise)])
        right = np.array([-np.sin(turn), np.cos(turn), 0])
        # Only faces turned to the eye are painted, the furthest first.
        seen = np.flatnonzero(normals @ eye > 0)
        seen = seen[np.argsort(polygons[seen].mean(axis=1) @ eye)]
        outlines: Any = polygons[seen] @ np.column_stack([right, np.cross(eye, right)])
        faces = PolyCollection(outlines, antialiased=False)
        faces.set(cmap="YlOrRd", clim=(0, limit), linewidth=0)
        shade = 0.62 + 0.36 * np.abs(normals[seen] @ np.array([0.45, 0.2, 0.87]))
        faces.set_facecolor(faces.to_rgba(stress[seen] / 1e6)[:, :3] * shade[:, None])
        ax.add_collection(faces, autolim=False)
        ax.update_datalim(outlines.reshape(-1, 2))
        ax.autoscale_view()
        ax.set(aspect="equal", adjustable="datalim", title=title)
        ax.set_axis_off()
    bar = picture.figure.colorbar(
        faces, picture.figure.add_axes((0.9, 0.08, 0.015, 0.8)), extend="max", ticks=np.linspace(0, limit, 6)
    )
    bar.set_label(f"Von Mises stress (MPa); peak {result.peak_stress / 1e6:.0f}")
    return picture
