"""The assumed housing: its shape, its mesh and its stresses."""

from contextlib import suppress
from dataclasses import replace
from functools import cache
from math import pi

import numpy as np
import pytest

from clutchlab.errors import InputError
from clutchlab.simulation.elasticity import cell_gradients, gauss_rule
from clutchlab.simulation.housing_mesh import sector_mesh
from clutchlab.simulation.housing_shape import Housing
from clutchlab.simulation.housing_stress import solve_housing

FORCE = 29_348


@cache
def solved(refinement, load="spread", **changes):
    return solve_housing(Housing(**changes), FORCE, refinement, load)


def around(lining):
    circle = 0.75 * lining
    return Housing(lining + 0.02, bore_diameter=circle - 0.026, rivet_circle_diameter=circle, window_width=lining / 4)


def random_housings(count):
    rng = np.random.default_rng(1)
    varied = ["depth", "flange_thickness", "wall_thickness", "ring_thickness", "window_width", "window_height"]
    varied += ["flange_width", "window_radius", "rivet_hole_diameter", "bolt_hole_diameter"]
    housings = []
    while len(housings) < count:
        usual = around(rng.uniform(0.15, 0.6))
        sizes = {name: getattr(usual, name) * np.exp(rng.uniform(-0.7, 0.7)) for name in varied}
        with suppress(InputError):
            housings.append(
                replace(usual, windows=rng.integers(4, 13), fillet_radius=rng.choice([0, 0.002, 0.008]), **sizes)
            )
    return housings


def enclosed_volume(polygons):
    """By the divergence theorem: right only for a closed surface whose polygons all face outwards."""
    areas = np.cross(polygons[:, 2] - polygons[:, 0], polygons[:, 3] - polygons[:, 1]) / 2
    assert abs(areas.sum(axis=0)).max() < 1e-12
    return (polygons.mean(axis=1) * areas).sum() / 3


def test_default_fits_the_thesis():
    housing = Housing()
    assert housing.cavity_diameter - 2 * housing.fillet_radius > 0.280
    assert housing.rivet_circle_diameter + housing.rivet_hole_diameter < 0.252 / 1.3
    assert housing.rivet_circle_diameter + housing.seat_width > 0.252 / 1.3


@pytest.mark.parametrize("lining", [0.15, 0.2, 0.43, 0.6])
def test_a_housing_of_any_size_is_in_balance(lining):
    result = solve_housing(around(lining), FORCE, 1)
    assert result.reaction == pytest.approx(-FORCE)


def test_any_housing_meshes_soundly_with_its_own_volume():
    for index, housing in enumerate(random_housings(30)):
        mesh = sector_mesh(housing, 1 + index % 3)
        assert cell_gradients(mesh.points[mesh.cells], gauss_rule(3))[1].min() > 0
        assert 2 * housing.windows * mesh.volume == pytest.approx(housing.volume, rel=0.003)


@pytest.mark.parametrize("fillet", [0, 0.002, 0.006])
def test_mesh_has_no_cracks_between_its_blocks(fillet):
    # A crack would add its two faces to the area of the surface.
    h = Housing(fillet_radius=fillet)
    mesh = sector_mesh(h, 2)
    angle = mesh.cylindrical[1]
    whole, *cuts = (mesh.node_areas(chosen).sum() for chosen in (angle > -1, angle < 1e-9, angle > pi / 6 - 1e-9))
    turned = pi / 2 * (h.flange_diameter**2 - h.bore_diameter**2) + pi * (
        h.flange_diameter * h.flange_thickness
        + h.wall_diameter * (h.height - h.flange_thickness)
        + h.cavity_diameter * h.depth
        + h.bore_diameter * h.ring_thickness
        - (2 - pi / 2) * fillet * (h.wall_diameter + h.cavity_diameter)
    )
    holes = [(h.rivet_hole_diameter, h.ring_thickness), *[(h.bolt_hole_diameter, h.flange_thickness)] * 2]
    drilled = sum(pi * d * (t - d / 2) for d, t in holes)
    edge = 2 * (h.window_width + h.window_height) - (8 - 2 * pi) * h.window_radius
    window = edge * h.wall_thickness - 2 * (h.window_width * h.window_height - (4 - pi) * h.window_radius**2)
    assert 12 * (whole - sum(cuts)) == pytest.approx(turned + 6 * (drilled + window), rel=0.001)


@pytest.mark.parametrize("load", ["spread", "point"])
def test_reactions_balance_the_spring(load):
    result = solved(2, load)
    assert result.reaction == pytest.approx(-FORCE, rel=1e-8)
    sideways = np.einsum("ni,nij->j", result.solution.reactions, result.mesh.axes)[:2]
    assert abs(sideways).max() < 1e-6 * FORCE
    assert result.mass == pytest.approx(result.housing.mass, rel=1e-4)


def test_spread_load_on_a_filleted_housing_converges():
    coarse, middling, fine = (solved(n) for n in (1, 2, 3))
    assert coarse.deflection < middling.deflection < fine.deflection < 1.005 * middling.deflection
    assert middling.peak_stress == pytest.approx(fine.peak_stress, rel=0.05)
    assert max(fine.peaks.values()) == fine.peak_stress < 125e6
    assert max(fine.peaks, key=fine.peaks.get) == "rivet seat"


def test_point_load_stress_grows_without_limit_but_only_under_the_load():
    peaks = [solved(n, "point").peak_stress for n in (1, 2, 3)]
    assert peaks[2] > 1.8 * peaks[1] > 1.8**2 * peaks[0]
    for part in ("flange", "flange corner", "window"):
        assert solved(3, "point").peaks[part] == pytest.approx(solved(3).peaks[part], rel=0.03)


def test_sharp_corner_stress_grows_without_limit_while_the_deflection_settles():
    sharp = [solved(n, fillet_radius=0) for n in (1, 2, 3)]
    peaks = [result.peaks["ring corner"] for result in sharp]
    assert peaks[2] > 1.5 * peaks[1] > 1.5**2 * peaks[0]
    assert sharp[1].deflection == pytest.approx(sharp[2].deflection, rel=0.015)


def test_thin_ring_on_a_stout_wall_is_a_clamped_annular_plate():
    h = replace(around(0.28), ring_thickness=0.002, wall_thickness=0.04, fillet_radius=0, rivet_hole_diameter=0.002)
    b, seat, a = h.bore_diameter / 2, h.bore_diameter / 2 + h.seat_width, h.cavity_diameter / 2
    # Kirchhoff's plate by Ritz's method, on polynomials that are clamped at the wall.
    r = np.linspace(b, a, 2001)
    shapes = [np.polynomial.Polynomial.basis(k, domain=(a, b), window=(0, 1)) for k in range(2, 9)]
    radial, hoop = np.array([w.deriv(2)(r) for w in shapes]), np.array([w.deriv()(r) / r for w in shapes])
    energy = radial[:, None] * (radial + 0.3 * hoop) + hoop[:, None] * (hoop + 0.3 * radial)
    stiffness = 100e9 * h.ring_thickness**3 / (12 * 0.91) * np.trapezoid(energy * 2 * pi * r, r)
    on_seat = np.array([np.average(w(r), weights=r * (r < seat)) for w in shapes])
    expected = 100 * on_seat @ np.linalg.solve(stiffness, on_seat)
    # The wall gives a little at the root, which the plate's clamp does not.
    assert 1 < solve_housing(h, 100).deflection / expected < 1.07


@pytest.mark.parametrize("sectors", [1, 2, 9, 12])
def test_surface_is_closed_and_faces_outwards(sectors):
    result = solved(2)
    polygons, stress = result.surface(sectors)
    assert enclosed_volume(polygons) == pytest.approx(result.housing.volume * sectors / 12, rel=0.003)
    assert stress.shape == polygons.shape[:1]
    assert 0.8 * result.peak_stress < stress.max() <= result.peak_stress


@pytest.mark.parametrize(
    "change",
    [
        {"wall_thickness": -0.009},
        {"wall_thickness": 9},
        {"depth": float("nan")},
        {"depth": "75 mm"},
        {"fillet_radius": -0.001},
        {"windows": 6.5},
        {"window_width": 0.149},
        {"window_height": 0.05},
        {"window_radius": 0.02},
        {"bore_diameter": 0.2},
        {"rivet_circle_diameter": 0.26},
        {"flange_width": 0.015},
    ],
)
def test_impossible_shape_is_refused_by_name(change):
    with pytest.raises(InputError, match=next(iter(change))):
        Housing(**change)


@pytest.mark.parametrize(
    "change",
    [
        {"force": 0},
        {"force": float("inf")},
        {"refinement": 0},
        {"refinement": 9},
        {"refinement": 1.5},
        {"load": "pont"},
    ],
)
def test_impossible_solve_is_refused_by_name(change):
    with pytest.raises(InputError, match=next(iter(change))):
        solve_housing(Housing(), **{"force": FORCE, **change})
