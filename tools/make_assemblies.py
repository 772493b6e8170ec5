"""Write data/assemblies: each published clutch as triangles for `assembly_view`, and its still.

    python tools/make_assemblies.py [EXERCISE ...]

It needs the `cad` extra. The solids are those that `clutchlab export` writes.
"""

import io
import itertools
import sys
from collections.abc import Iterator, Sequence
from dataclasses import replace
from importlib import import_module
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from PIL import Image
from scipy import ndimage

from clutchlab import load_worksheet
from clutchlab.cad.sizes import Sizes
from clutchlab.cad.solids import Part, Shape, bd, common, optional, volume
from clutchlab.cad.view import MODELS
from clutchlab.display import model, style
from clutchlab.display.model import EYE, Layer

BLUE, SKY, NAVY, ORANGE, BROWN, RUST = 0x2F86BE, 0x74BDE8, 0x1B4F7A, 0xE69F00, 0x8A5414, 0xD9701E
GREY = 0x9A9A9A
# The order along the axis in the exploded view, with the colours. Parts in one group keep the order that they have.
STAGES: dict[str, list[dict[str, int]]] = {
    "rijeka": [
        {"pilot bearing": GREY}, {"flywheel": BLUE},
        {"lining": BROWN, "disc carrier": ORANGE, "intermediate plate": SKY}, {"pressure plate": BLUE},
        {"pivot ring": SKY, "diaphragm spring": NAVY}, {"housing": SKY}, {"rivet": NAVY}, {"bolt": NAVY},
        {"release bearing": GREY}, {"shaft": RUST},
    ],
    "ljubljana": [
        {"pilot bearing": GREY}, {"flywheel": BLUE}, {"lining": BROWN, "disc carrier": ORANGE},
        {"pressure plate": BLUE}, {"strap": NAVY}, {"strap rivet": NAVY}, {"pivot ring": SKY, "diaphragm spring": NAVY},
        {"cover": SKY}, {"rivet": NAVY}, {"bolt": NAVY}, {"release bearing": GREY}, {"shaft": RUST},
    ],
    "prague": [
        {"output shaft": RUST}, {"weld": BROWN}, {"drum": ORANGE}, {"friction disc": GREY, "hub": BLUE},
        {"outer plate": RUST}, {"disc spring": BROWN}, {"stud": RUST}, {"relief spring": ORANGE}, {"washer": BROWN},
        {"nut": RUST}, {"collar": NAVY}, {"latch spring": NAVY}, {"ball": NAVY}, {"sleeve": SKY},
    ],
}  # fmt: skip
_CHORD, _ANGLE = 0.15, 0.5  # how far the triangles may stray from the surface: mm and rad
_PIXELS = 1500  # across the still


def solids_of(exercise: str) -> Iterator[tuple[Part, int, list[Shape]]]:
    """Each layer's part, colour and solids, in the order of the exploded view."""
    *_, clutch = import_module(f"clutchlab.cad.{exercise}").drawings(Sizes(load_worksheet(exercise)()))
    parts = {part.name: part for part in clutch.parts}
    if parts.keys() != {name for stage in STAGES[exercise] for name in stage}:
        raise ValueError(f"STAGES must name exactly these parts of {exercise}: {', '.join(parts)}")

    def level(copy: Shape) -> float:
        """Of its outer edge, because a hub stands out to one side."""
        radii, levels = np.array([(np.hypot(vertex.X, vertex.Y), vertex.Z) for vertex in copy.vertices()]).T
        return round(levels[radii > radii.max() - 1e-3].mean(), 3)

    for stage in STAGES[exercise]:
        placed = [(level(copy) * (len(stage) > 1), name, copy) for name in stage for copy in parts[name].copies()]
        for (_, name), group in itertools.groupby(sorted(placed, key=lambda one: one[:2]), lambda one: one[:2]):
            yield parts[name], stage[name], [copy for *_, copy in group]


def measures(solids: Sequence[Shape]) -> list[float]:
    """The volume and area, and the first copy's centre and moments of inertia: nearly any change alters one."""
    first = solids[0]
    whole = [sum(map(volume, solids)), sum(solid.area for solid in solids)]
    return [*whole, *first.center(bd.CenterOf.MASS), *np.sqrt(np.diag(first.matrix_of_inertia) / first.volume)]


def _pieces(part: Part, solid: Shape) -> Iterator[tuple[int, Shape]]:
    """A solid's pieces, each with the cut that takes it away. Shafts, fasteners and coils are never cut through."""
    if part.sectioned and not part.envelope:
        for piece, x, y, wide in ((1, 500, 500, 1000), (2, -500, 500, 1000), (3, 0, -500, 2000)):
            yield from ((piece, found) for found in common(solid, bd.Pos(x, y) * bd.Box(wide, 1000, 2000)))
    else:
        centre = solid.bounding_box().center()
        yield 3 if centre.Y < 2 else 1 if centre.X > -2 else 2, solid


def _layer(part: Part, colour: int, solids: Sequence[Shape]) -> Layer:
    points, triangles, pieces, is_cut = [], [], [], []
    for piece, solid in (found for solid in solids for found in _pieces(part, solid)):
        optional("OCP.BRepMesh").BRepMesh_IncrementalMesh(solid.wrapped, _CHORD, False, _ANGLE, False)
        for face in solid.faces():  # Each has its own points, so that the edges between faces stay sharp.
            vertices, corners = face.tessellate(1e3)
            triangles += [[len(points) + corner for corner in three] for three in corners]
            points += [tuple(vertex) for vertex in vertices]
            pieces += [piece] * len(corners)
            is_cut += [np.abs(points[-len(vertices) :]).max(axis=0)[:2].min() < 1e-5] * len(vertices)
    return Layer(part.name, colour, 0, None, measures(solids), *map(np.array, (points, triangles, pieces, is_cut)))


def layers_of(exercise: str) -> list[Layer]:
    layers = [_layer(*found) for found in solids_of(exercise)]
    gap, reached = 0.08 * max(layer.points[:, 0].max() for layer in layers), 0.0
    for index, layer in enumerate(layers):
        layers[index] = replace(layer, shift=round(reached - layer.points[:, 2].min(), 2))
        reached += np.ptp(layer.points[:, 2]) + gap
    # A name points into the widest patch of its part that can be seen in the cut-away view.
    _, owners, positions = _render(layers, 0, 700)
    for name in {layer.name for layer in layers}:
        own = np.isin(owners, [index for index, layer in enumerate(layers) if layer.name == name])
        if own.any():
            pixel = np.unravel_index(ndimage.distance_transform_edt(own).argmax(), own.shape)
            index, point = owners[pixel], positions[pixel]
        else:
            index, point = next((i, one.points[one.shown(2)[0, 0]]) for i, one in enumerate(layers) if one.name == name)
        layers[index] = replace(layers[index], anchor=np.round(point, 1).tolist())
    return layers


def _axes(eye: Any) -> Any:
    """The directions that point right, down and at the viewer."""
    right = np.cross((1, 0, 0), eye)
    return np.array([way / np.linalg.norm(way) for way in (right, np.cross(right, eye), eye)])


def _render(layers: Sequence[Layer], exploded: int, size: int) -> tuple[Any, Any, Any]:
    """With a depth buffer, and a quarter cut away: each pixel's colour, its layer (or −1) and its point."""
    axes = _axes(np.array([0.16, 0.92, 0.36]) if exploded else EYE)
    seen = [(layer.points + np.array([0, 0, exploded * layer.shift])) @ axes.T for layer in layers]
    low, extent = np.concatenate(seen).min(axis=0), np.ptp(np.concatenate(seen), axis=0)
    zoom = (size - 6) / extent[:2].max()
    shape = np.ceil(zoom * extent[1::-1]).astype(int) + 6
    depth, owners, colours = np.full(shape, -1e3), np.full(shape, -1), np.full((*shape, 3), 255.0)
    for index, (layer, points) in enumerate(zip(layers, seen, strict=True)):
        corners, rgb = layer.shown(1), layer.colours()[:, None] >> np.array([16, 8, 0]) & 255
        triangles = (zoom * (points - low) + 3)[corners]
        normals = np.cross(triangles[:, 2] - triangles[:, 0], triangles[:, 1] - triangles[:, 0])
        for triangle, normal, colour in zip(triangles, normals, rgb[corners[:, 0]], strict=True):
            if normal[2] < 1e-6:  # It faces away.
                continue
            (left, top), (right, bottom) = np.ceil(triangle.min(axis=0)[:2]), np.ceil(triangle.max(axis=0)[:2])
            patch = np.s_[int(top) : int(bottom), int(left) : int(right)]
            y, x = np.ogrid[patch]
            z = triangle[0, 2] - (normal[0] * (x - triangle[0, 0]) + normal[1] * (y - triangle[0, 1])) / normal[2]
            front = z > depth[patch]
            for a, b in zip(triangle, triangle[[1, 2, 0]], strict=True):
                front &= (b[0] - a[0]) * (y - a[1]) <= (b[1] - a[1]) * (x - a[0])
            light = 0.6 + 0.45 * max(0, normal @ (-0.3, -0.5, 0.81) / np.linalg.norm(normal))
            depth[patch][front], owners[patch][front], colours[patch][front] = z[front], index, light * colour
    steps = (np.abs(ndimage.laplace(depth)) > 5) | (
        ndimage.maximum_filter(owners, 2) != ndimage.minimum_filter(owners, 2)
    )
    colours[steps] *= 0.45
    positions = ((np.stack([*np.indices(shape)[::-1], depth], axis=-1) - 3) / zoom + low) @ axes
    return colours.clip(0, 255).astype(np.uint8), owners, positions


def still(layers: Sequence[Layer]) -> Image.Image:
    """The cut-away view with the parts' names, over the exploded view."""
    figure = Figure(figsize=(style.WIDTH, 6.4))
    above, below = figure.add_axes((0.2, 0.37, 0.6, 0.62)), figure.add_axes((0.02, 0.01, 0.96, 0.35))
    picture, owners, positions = _render(layers, 0, _PIXELS // 2)
    for axes, shown in ((above, picture), (below, _render(layers, 1, _PIXELS)[0])):
        axes.imshow(shown)
        axes.set_axis_off()
    spots = []
    for index, layer in enumerate(layers):
        if layer.anchor and (owners == index).any():
            distance = np.where(owners == index, np.linalg.norm(positions - layer.anchor, axis=-1), np.inf)
            spots.append((*np.unravel_index(distance.argmin(), distance.shape)[::-1], layer.name))
    spots.sort()
    for side, x, align in ((spots[: len(spots) // 2], 0.2, "right"), (spots[len(spots) // 2 :], 0.8, "left")):
        for y, (*spot, name) in zip(np.linspace(0.95, 0.43, len(side)), sorted(side, key=lambda s: s[1]), strict=True):
            line = {"arrowstyle": "-", "linewidth": 0.7, "color": style.INK, "relpos": (x < 0.5, 0.5), "shrinkB": 0}
            above.annotate(name, spot, (x, y), textcoords="figure fraction", ha=align, va="center", arrowprops=line)
            above.plot(*spot, ".", color=style.INK, markersize=4)
    figure.savefig(file := io.BytesIO(), dpi=_PIXELS / style.WIDTH)
    return Image.open(file).convert("RGB").quantize(64, Image.Quantize.FASTOCTREE)


if __name__ == "__main__":
    MODELS.mkdir(exist_ok=True)
    for exercise in sys.argv[1:] or STAGES:
        model.save(MODELS / f"{exercise}.npz", layers_of(exercise))
        still(model.load(MODELS / f"{exercise}.npz")).save(MODELS / f"{exercise}.png", optimize=True)
        print(f"Wrote {exercise}")
