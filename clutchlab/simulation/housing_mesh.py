"""A mesh of the clutch cover from the middle of a window to the next rivet: the smallest piece that repeats.

Each segment of the section is swept into a block of points (along, round, through, xyz). Where a block has a hole, a
collar of cells joins the hole's outline to the grid round it. The fillets and all the holes keep their true shape.
"""

from math import ceil, pi

import numpy as np

from clutchlab.aliases import Array
from clutchlab.simulation.elasticity import Mesh, require_between
from clutchlab.simulation.housing_shape import Housing

FINEST = 4
_SMALL_FILLET = 0.005


def sector_mesh(housing: Housing, refinement: int) -> Mesh:
    """The mesh with `refinement` cells through the thickness, and more the other two ways to suit."""
    require_between("refinement", refinement, 1, FINEST, whole=True)
    h, n = housing, refinement + 1
    inside, outside, fillet = h.cavity_diameter / 2, h.wall_diameter / 2, h.fillet_radius
    bore, seat = h.bore_diameter / 2, h.bore_diameter / 2 + h.seat_width
    sill, lintel = h.flange_thickness + fillet, h.depth - fillet
    eaves = inside - fillet  # where the flat of the ring ends
    angles = np.linspace(0, pi / h.windows, 4 * n + 1)

    # Stress is steep at a small fillet, so the cells then crowd towards the one under the ring, which carries most.
    grading = 1 + 2 * max(0, 1 - fillet / _SMALL_FILLET) ** 0.7
    layers = _steps(refinement, grading)
    approach = (h.straight_wall - h.window_height) / 4 if grading > 1 else 0

    def swept(one_face: Array, other_face: Array, steps: Array) -> Array:
        # A point of the section is the complex number r + iz.
        section = (one_face[:, None] + steps * (other_face - one_face)[:, None])[:, None, :]
        plan = section.real * np.exp(1j * angles)[:, None]
        return np.stack(np.broadcast_arrays(plan.real, plan.imag, section.imag), axis=-1)

    def straight(start: complex, end: complex, across: complex, cells: int, grading: float = 1) -> Array:
        inner_face = start + _steps(cells, grading) * (end - start)
        return swept(inner_face, inner_face + across, layers)

    def corner(centre: complex, first: complex, tip: complex, last: complex, end_layers: Array) -> Array:
        """The block between a fillet about `centre` and the square corner behind it."""
        back = np.concatenate([np.linspace(first, tip, 2 * n + 1), np.linspace(tip, last, 2 * n + 1)[1:]])
        turn = np.angle(first - centre) + np.linspace(0, np.angle((last - centre) / (first - centre)), len(back))
        # The cells thin towards the fillet, except at the two ends, where they must match their neighbours.
        steps = np.tile(_steps(refinement, max(1.7, grading)), (len(back), 1))
        steps[[0, -1]] = end_layers
        return swept(centre + fillet * np.exp(1j * turn), back, _centred(steps))

    def reach(width: float, radius: float) -> int:
        """How many columns of points make a collar about `width` wide."""
        return 2 * min(n, max(1, ceil(width / (radius * angles[2]) - 0.25)))

    flange = straight(outside + fillet, h.flange_diameter / 2, 1j * h.flange_thickness, n)
    wall = straight(inside + 1j * sill, inside + 1j * (lintel - approach), h.wall_thickness, n)
    ring = straight(bore + 1j * h.depth, seat + 1j * h.depth, 1j * h.ring_thickness, 2 * ceil(n / 2))
    bolt, rivet = reach(h.land_width / 2, inside), reach(h.seat_width / 2, bore)
    last_way = np.exp(1j * angles[-1])
    blocks = [
        _drilled(flange[:, : bolt + 1], h.bolt_circle_diameter / 2, h.bolt_hole_diameter, ceil(n / 3)),
        _drilled(flange[:, : -bolt - 2 : -1], h.bolt_circle_diameter / 2 * last_way, h.bolt_hole_diameter, ceil(n / 3)),
        flange[:, bolt:-bolt],
        corner(outside + fillet + 1j * sill, outside + fillet, inside, inside + 1j * sill, 1 - layers[::-1]),
        _windowed(wall, h, n),
        corner(eaves + 1j * lintel, outside + 1j * lintel, outside + 1j * h.height, eaves + 1j * h.height, layers),
        straight(eaves + 1j * h.depth, seat + 1j * h.depth, 1j * h.ring_thickness, n, 1.4 * grading),
        _drilled(ring[:, : -rivet - 2 : -1], h.rivet_circle_diameter / 2 * last_way, h.rivet_hole_diameter, n),
        ring[:, :-rivet],
    ]
    if approach:
        top = inside + 1j * lintel
        blocks.append(straight(top, top - 1j * approach, h.wall_thickness, refinement, grading))
    return Mesh.from_blocks(block for block in blocks if block.shape[1] > 1)


def _three_sides(block: Array) -> Array:
    """The points round a block, leaving out its first column: the cut face that halves the hole."""
    return np.concatenate([block[0, :-1], block[:-1, -1], block[-1, ::-1]])


def _centred(places: Array) -> Array:
    """Put each cell's middle node halfway between its ends: a cell folds over if that node strays."""
    places[1::2] = (places[:-1:2] + places[2::2]) / 2
    return places


def _steps(cells: int, grading: float) -> Array:
    """The nodes' places from 0 to 1. With a `grading` above 1, the cells are thinnest at the start."""
    return _centred(np.linspace(0, 1, 2 * cells + 1) ** grading)


def _collar(outline: Array, border: Array, cells: int) -> Array:
    """Points from a hole's outline out to the border. The cells are thinnest at the hole, where stress is steepest."""
    return outline + _steps(cells, 1.6)[:, None, None] * (border - outline)


def _drilled(block: Array, centre: complex, diameter: float, cells: int) -> Array:
    """The block with half of an axial hole in it. A point of the plan is x + iy."""
    x, y, z = np.moveaxis(_three_sides(block), -1, 0)
    border = x + 1j * y
    bearing = _centred(np.unwrap(np.angle(border - centre), axis=0))
    plan = _collar(centre + diameter / 2 * np.exp(1j * bearing), border, cells)
    return np.stack(np.broadcast_arrays(plan.real, plan.imag, z), axis=-1)


def _windowed(block: Array, housing: Housing, cells: int) -> Array:
    """The wall with half of a window in it. Seen along x, a point is y + iz."""
    x, y, z = np.moveaxis(_three_sides(block), -1, 0)
    border, radius, level = y + 1j * z, housing.window_radius, housing.window_level
    across, up = housing.window_width / 2 - radius, housing.window_height / 2 - radius
    # The outline lies one corner radius outside a smaller rectangle; each point of the border takes its nearest.
    core = np.minimum(y, across) + 1j * np.clip(z, level - up, level + up)
    along = np.where(z < level, core.real, 2 * across - core.real) + core.imag - (level - up)
    along = _centred(along + radius * (np.angle(border - core) + pi / 2))
    joints = np.cumsum([0, across, radius * pi / 2, 2 * up, radius * pi / 2, across])
    core = np.interp(along, joints, np.array([0, 1, 1, 1, 1, 0]) * across + 1j * (level + np.repeat([-up, up], 3)))
    bearing = np.interp(along, joints, np.repeat([-pi / 2, 0, pi / 2], 2))
    view = _collar(core + radius * np.exp(1j * bearing), border, cells)
    return np.stack([np.sqrt(x**2 + y**2 - view.real**2), view.real, view.imag], axis=-1)
