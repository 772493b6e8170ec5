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
from scipy.optimize import linear_sum_assignment
from scipy.spatial.distance import cdist

from clutchlab import load_worksheet
from clutchlab.cad.sizes import Sizes
from clutchlab.cad.solids import Part, Shape, bd, common, optional, volume
from clutchlab.cad.view import MODELS
from clutchlab.display import meshes as model
from clutchlab.display import style
from clutchlab.display.meshes import EYE, Layer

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
_RIGHT = np.cross((1, 0, 0), EYE)
_SCREEN = np.array([way / np.linalg.norm(way) for way in (_RIGHT, np.cross(_RIGHT, EYE), EYE)])  # right, down, outwards
_TILT = -_SCREEN[1, 2] / _SCREEN[1, 0]  # how far a point must rise along the axis to stay level on the screen


def solids_of(exercise: str, assembled: Sequence[Part]) -> Iterator[tuple[Part, int, list[Shape]]]:
    """Each layer's part, colour and solids, in the order of the exploded view."""
    parts = {part.name: part for part in assembled}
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
    for piece, solid in (found for copy in solids for found in _pieces(part, copy)):
        optional("OCP.BRepMesh").BRepMesh_IncrementalMesh(solid.wrapped, _CHORD, False, _ANGLE, False)
        for face in solid.faces():  # Each has its own points, so that the edges between faces stay sharp.
            vertices, corners = face.tessellate(1e3)
            triangles += [[len(points) + corner for corner in three] for three in corners]
            points += [tuple(vertex) for vertex in vertices]
            pieces += [piece] * len(corners)
            is_cut += [np.abs(points[-len(vertices) :]).max(axis=0)[:2].min() < 1e-5] * len(vertices)
    return Layer(part.name, colour, [], [], measures(solids), *map(np.array, (points, triangles, pieces, is_cut)))


def _anchor(layer: Layer, taken: Sequence[Any]) -> Any:
    """A point that no cut takes away: on the upper cut face and far from those `taken`, or else towards the viewer."""
    corners = layer.points[kept := layer.shown(2)]
    corners = corners[layer.is_cut[kept[:, 0]] & (corners[..., 0].min(axis=1) > -0.1)]
    if not len(corners):
        points = layer.points[np.unique(kept)]
        # A fastener is named at its head, and a coil halfway along.
        along = -np.abs(points[:, 2] - points[:, 2].mean()) if layer.name.endswith("spring") else points[:, 2]
        return points[np.argmax(points @ (1, 1, 0) + along)]
    areas = np.linalg.norm(np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]), axis=1)
    inside = (0.2 + 0.4 * np.eye(3)) @ corners[areas > 0.4 * areas.max()]
    return max(
        inside.reshape(-1, 3) + np.array([0, 0.5, 0]), key=lambda point: cdist([point], [(0, 0, 0), *taken]).min()
    )


def arranged(layers: Sequence[Layer]) -> list[Layer]:
    """With their places and their names' lines. The exploded view shrinks, so that one camera suits both."""
    radius = max(layer.points[:, 0].max() for layer in layers)
    starts, ends = np.array([(layer.points[:, 2].min(), layer.points[:, 2].max()) for layer in layers]).T
    reached = np.cumsum(ends - starts + 0.13 * radius)
    length, middle = reached[-1] - 0.13 * radius, (starts.min() + ends.max()) / 2
    scale = min(0.7, 3.3 * radius / length)
    shifts = scale * (reached - 0.13 * radius - ends - length / 2)
    layers = [
        replace(layer, placings=[[1, 0, -middle], [scale, -0.25 * radius, shift]])
        for layer, shift in zip(layers, shifts, strict=True)
    ]
    named = sorted({layer.name: index for index, layer in reversed(list(enumerate(layers)))}.values())
    points: list[Any] = []
    for index in named:
        points.append(_anchor(layers[index], points))
    anchors = np.array(
        [[layers[i].matrix(t)[:3] @ (*p, 1) for i, p in zip(named, points, strict=True)] for t in (0, 1)]
    )
    # Assembled, the names stand in two columns. The shortest lines to them never cross.
    aside = min(ends.max() - middle + 0.85 * radius, 1.75 * radius)
    heights = np.linspace(0.8 * radius, -0.4 * radius, (len(named) + 1) // 2)
    columns = np.array([(x + _TILT * z, 0.1 * radius, z) for z in (-aside, aside) for x in heights])
    columns = columns[linear_sum_assignment(cdist(anchors[0], columns))[1]]
    # Exploded, they stand in four rows above the parts.
    along = np.linspace(-0.52, 0.5, len(named)) * max(scale * length, 3 * radius)
    rows = [((scale - 0.1 + 0.15 * (step % 4)) * radius + _TILT * z / 2, 0, z) for step, z in enumerate(along)]
    for index, first, column, second, row in zip(named, anchors[0], columns, anchors[1], rows, strict=True):
        layers[index] = replace(layers[index], leaders=np.round([[first, column], [second, row]], 1).tolist())
    return layers


def _render(layers: Sequence[Layer], exploded: int, zoom: float) -> tuple[Any, Any]:
    """A picture with a quarter cut away, made with a depth buffer, and its extent in mm."""
    matrices = (layer.matrix(exploded) for layer in layers)
    seen = [(layer.points @ m[:3, :3] + m[:3, 3]) @ _SCREEN.T for layer, m in zip(layers, matrices, strict=True)]
    low = np.concatenate(seen).min(axis=0) - 3 / zoom
    shape = np.ceil(zoom * (np.concatenate(seen).max(axis=0) - low)[1::-1]).astype(int) + 3
    depth, owners, colours = np.full(shape, -1e3), np.full(shape, -1), np.full((*shape, 3), 255.0)
    for index, (layer, points) in enumerate(zip(layers, seen, strict=True)):
        corners, rgb = layer.shown(1), layer.colours()[:, None] >> np.array([16, 8, 0]) & 255
        triangles = (zoom * (points - low))[corners]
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
            light = 0.68 + 0.42 * max(0, normal @ (-0.3, -0.5, 0.81) / np.linalg.norm(normal))
            depth[patch][front], owners[patch][front], colours[patch][front] = z[front], index, light * colour
    steps = (np.abs(ndimage.laplace(depth)) > 5) | (
        ndimage.maximum_filter(owners, 2) != ndimage.minimum_filter(owners, 2)
    )
    colours[steps] *= 0.45
    return colours.clip(0, 255).astype(np.uint8), (low[0], low[0] + shape[1] / zoom, low[1] + shape[0] / zoom, low[1])


def still(layers: Sequence[Layer]) -> Image.Image:
    """The cut-away view with the parts' names, over the exploded view."""
    radius = max(layer.points[:, 0].max() for layer in layers)
    figure = Figure(figsize=(style.WIDTH, 6.6))
    for exploded, box in enumerate(((0, 0.42, 1, 0.58), (0, 0, 1, 0.42))):
        axes = figure.add_axes(box)
        picture, extent = _render(layers, exploded, _PIXELS / 4 / radius)
        axes.imshow(picture, extent=extent)
        axes.set_axis_off()
    for layer in (layer for layer in layers if layer.leaders):
        start, end = np.array(layer.leaders[0]) @ _SCREEN[:2].T
        look = {"ha": "left" if end[0] > 0 else "right", "va": "center", "annotation_clip": False}
        line = {"arrowstyle": "-", "linewidth": 0.7, "color": style.INK, "relpos": (end[0] < 0, 0.5), "shrinkB": 0}
        figure.axes[0].annotate(layer.name, start, end, arrowprops=line, **look)
        figure.axes[0].plot(*start, ".", color=style.INK, markersize=4, scalex=False, scaley=False)
    figure.savefig(file := io.BytesIO(), dpi=_PIXELS / style.WIDTH)
    image = Image.open(file).convert("RGB").quantize(64, Image.Quantize.FASTOCTREE)
    image.putpalette([255 if value > 250 else value for value in image.getpalette()])  # The paper must stay white.
    return image


if __name__ == "__main__":
    MODELS.mkdir(exist_ok=True)
    for exercise in sys.argv[1:] or STAGES:
        *_, clutch = import_module(f"clutchlab.cad.{exercise}").drawings(Sizes(load_worksheet(exercise)()))
        layers = [_layer(*found) for found in solids_of(exercise, clutch.parts)]
        model.save(MODELS / f"{exercise}.npz", arranged(layers))
        still(model.load(MODELS / f"{exercise}.npz")).save(MODELS / f"{exercise}.png", optimize=True)
        print(f"Wrote {exercise}")
