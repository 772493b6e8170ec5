"""The solid solver against closed forms."""

from math import log, pi

import numpy as np
import pytest

from clutchlab.errors import InputError
from clutchlab.simulation.elasticity import Material, Mesh, solve

STEEL = Material(200e9, 0.3)
SPAN = pi / 12


def sector(inner, outer, height, cells):
    """A sector of a tube, and the hoop displacements that its cut faces hold."""
    limits = ((inner, outer), (0, SPAN), (0, height))
    r, angle, z = np.meshgrid(
        *(np.linspace(*ends, 2 * n + 1) for ends, n in zip(limits, cells, strict=True)), indexing="ij"
    )
    mesh = Mesh.from_blocks([np.stack([r * np.cos(angle), r * np.sin(angle), z], axis=-1)])
    held = np.zeros(mesh.points.shape, bool)
    held[:, 1] = np.isclose(mesh.cylindrical[1], 0) | np.isclose(mesh.cylindrical[1], SPAN)
    return mesh, held


def in_own_axes(mesh, stress):
    return mesh.axes @ stress @ mesh.axes.swapaxes(1, 2)


@pytest.mark.parametrize("seed", range(3))
def test_patch_of_distorted_cells_keeps_any_uniform_strain(seed):
    rng = np.random.default_rng(seed)
    regular, _ = sector(1, 1.5, 0.4, (3, 2, 2))
    mesh = Mesh(regular.points + rng.uniform(-0.006, 0.006, regular.points.shape), regular.cells)
    slope = rng.normal(0, 1e-3, (3, 3))
    exact = np.einsum("nij,nj->ni", mesh.axes, mesh.points @ slope.T + rng.normal(0, 1e-3, 3))
    held = np.zeros(mesh.points.shape, bool)
    held[mesh.faces] = True
    assert (~held).sum() == 3 * 5 * 3 * 3

    result = solve(mesh, STEEL, np.zeros(held.shape), held, moved=exact)
    strain = (slope + slope.T) / 2
    hooke = 200e9 / 1.3 * (strain + 0.3 / 0.4 * np.trace(strain) * np.eye(3))
    assert abs(result.displacement - exact).max() < 1e-12
    assert abs(result.stress - hooke).max() < 1e-8 * abs(hooke).max()
    a, b, c = np.linalg.eigvalsh(hooke)
    assert result.von_mises == pytest.approx((((a - b) ** 2 + (b - c) ** 2 + (c - a) ** 2) / 2) ** 0.5)


def test_thick_cylinder_follows_lame():
    inner, outer, pressure = 0.05, 0.1, 50e6
    mesh, held = sector(inner, outer, 0.01, (14, 2, 1))
    r, _, z = mesh.cylindrical
    held[:, 2] = z == 0
    result = solve(mesh, STEEL, np.outer(mesh.node_areas(np.isclose(r, inner)), [pressure, 0, 0]), held)

    mean = pressure * inner**2 / (outer**2 - inner**2)
    radial, hoop = mean * (1 - outer**2 / r**2), mean * (1 + outer**2 / r**2)
    stress = in_own_axes(mesh, result.stress)
    assert stress[:, 1, 1] == pytest.approx(hoop, rel=0.005)
    assert stress[:, 0, 0] == pytest.approx(radial, abs=0.01 * pressure)
    assert result.displacement[:, 0] == pytest.approx(r * (hoop - 0.3 * radial) / 200e9, rel=1e-4)


def test_annular_plate_follows_kirchhoff_and_its_reactions_balance():
    # Simply supported at the rim and loaded round the bore.
    b, a, t, force = 0.05, 0.15, 0.003, 100.0
    mesh, held = sector(b, a, t, (16, 2, 1))
    r, _, z = mesh.cylindrical
    held[:, 2] = np.isclose(r, a) & np.isclose(z, t / 2)
    bore = mesh.node_areas(np.isclose(r, b))
    share = force * SPAN / (2 * pi)
    result = solve(mesh, STEEL, np.outer(bore / bore.sum(), [0, 0, share]), held)

    rigidity, spread = 200e9 * t**3 / (12 * 0.91), log(a / b)
    sag = (
        force
        / (8 * pi * rigidity)
        * (3.3 / 2.6 * (a**2 - b**2) + 2 * 1.3 / 0.7 * (a * b * spread) ** 2 / (a**2 - b**2))
    )
    hoop = 3 * force / (2 * pi * t**2) * (0.7 + 2 * 1.3 * a**2 * spread / (a**2 - b**2))
    assert np.average(result.displacement[:, 2], weights=bore) == pytest.approx(sag, rel=0.005)
    assert in_own_axes(mesh, result.stress)[:, 1, 1].max() == pytest.approx(hoop, rel=0.02)
    assert result.reactions[:, 2].sum() == pytest.approx(-share, rel=1e-6)


def test_block_on_springs_sinks_by_pressure_over_stiffness():
    mesh, held = sector(1, 2, 0.5, (2, 2, 1))
    z = mesh.points[:, 2]
    forces = np.outer(mesh.node_areas(z == 0.5), [0, 0, -1e6])
    result = solve(mesh, STEEL, forces, held, springs=np.outer(mesh.node_areas(z == 0), [0, 0, 1e11]))
    assert result.displacement[:, 2] == pytest.approx(-1e6 / 1e11 - 1e6 * z / 200e9)
    assert result.reactions[:, 2].sum() == pytest.approx(1e6 * 1.5 * SPAN, rel=1e-5)


def test_blocks_join_whichever_way_round_they_are_given():
    cube = np.stack(np.meshgrid(*[np.linspace(1, 2, 3)] * 3, indexing="ij"), axis=-1)
    mesh = Mesh.from_blocks([cube, (cube + np.array([1, 0, 0]))[::-1]])
    assert (len(mesh.points), len(mesh.faces)) == (45, 10)
    assert mesh.volume == pytest.approx(2)
    assert mesh.node_areas(np.ones(45, bool)).sum() == pytest.approx(10)


def test_loose_solid_is_refused():
    mesh, held = sector(1, 2, 0.5, (2, 2, 1))
    with pytest.raises(InputError, match="not supported"):
        solve(mesh, STEEL, np.outer(mesh.node_areas(mesh.points[:, 2] == 0), [0, 0, 1e6]), held)


def test_cell_turned_inside_out_is_refused():
    mesh, held = sector(1, 2, 0.5, (1, 1, 1))
    with pytest.raises(InputError, match="invert an element"):
        solve(Mesh(mesh.points, mesh.cells[:, ::-1]), STEEL, np.zeros(held.shape), held)


@pytest.mark.parametrize(("modulus", "poisson"), [(0, 0.3), (float("nan"), 0.3), ("200 GPa", 0.3), (2e11, 0.5)])
def test_impossible_material_is_refused(modulus, poisson):
    with pytest.raises(InputError, match="must be a number from"):
        Material(modulus, poisson)
