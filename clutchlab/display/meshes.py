"""An assembly as triangles, and the compact file that holds it. Sizes are in mm, and the axis is z."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

CUTS = ("Whole", "Quarter cut", "Half cut")  # Each takes one more piece away.
EYE = np.array([0.3, 0.84, 0.45])  # from the model towards the viewer, who sees x upwards and z to the right
_GRAIN = 0.02  # the step in which points are stored


@dataclass(frozen=True)
class Layer:
    """The copies of one part that lie at one level, and so move together in the exploded view."""

    name: str
    colour: int
    placings: Sequence[Sequence[float]]  # the scale, then the shift along x and z: when assembled, and when exploded
    leaders: Sequence[Any]  # both ends of the line to its name, likewise; empty if another layer has the name
    measures: Sequence[float]  # of the exact solids, to tell when the triangles are stale
    points: NDArray[Any]
    triangles: NDArray[Any]
    piece: NDArray[Any]  # for each triangle, the first of `CUTS` that takes it away, or 3
    is_cut: NDArray[Any]  # for each point, whether it belongs to a cut face

    def matrix(self, exploded: int) -> NDArray[np.float32]:
        scale, up, along = self.placings[exploded]
        return np.array([[scale, 0, 0, up], [0, scale, 0, 0], [0, 0, scale, along], [0, 0, 0, 1]], np.float32)

    def shown(self, cut: int) -> NDArray[Any]:
        """The triangles that remain at one of `CUTS`."""
        return self.triangles[(self.piece > cut) & ~(self.is_cut[self.triangles[:, 0]] & (cut == 0))]

    def colours(self) -> NDArray[np.uint32]:
        """For each point. A cut face is paler than the part."""
        paler = self.colour + sum(round(0.45 * (255 - (self.colour >> bits & 255))) << bits for bits in (0, 8, 16))
        return np.where(self.is_cut, paler, self.colour).astype(np.uint32)


def save(path: Path, layers: Sequence[Layer]) -> None:
    facts = [[layer.name, layer.colour, layer.placings, layer.leaders, layer.measures] for layer in layers]
    arrays: dict[str, Any] = {"layers": json.dumps(facts)}
    for index, layer in enumerate(layers):
        # The differences between neighbours are small numbers, which compress far better.
        for key, rows in (("points", np.round(layer.points / _GRAIN)), ("triangles", layer.triangles)):
            arrays[f"{key} {index}"] = np.diff(rows.T, prepend=0).astype("<i4")
        arrays |= {f"piece {index}": layer.piece.astype(np.uint8), f"is_cut {index}": layer.is_cut}
    np.savez_compressed(path, **arrays)


def load(path: Path) -> list[Layer]:
    layers = []
    with np.load(path) as file:
        for index, (name, colour, placings, leaders, measures) in enumerate(json.loads(file["layers"].item())):
            points, triangles = (file[f"{key} {index}"].cumsum(axis=1).T for key in ("points", "triangles"))
            marks = file[f"piece {index}"], file[f"is_cut {index}"]
            layers.append(Layer(name, colour, placings, leaders, measures, _GRAIN * points, triangles, *marks))
    return layers
