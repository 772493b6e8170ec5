"""The linkage through one stroke of the pedal, on a SYNTHETIC release curve.

Only the peak of the measured curve is known. The parabola used here is the simplest curve that starts at zero and has
that peak. Every force and travel before the peak is therefore synthetic; those at the peak are the worksheet's.
"""

from dataclasses import dataclass
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from clutchlab.worksheet import Design


def synthetic_share(travel_share: Any) -> Any:
    """Release force over its peak, at this share of the travel to the peak.

    >>> synthetic_share(0.5), synthetic_share(1.0)
    (0.75, 1.0)
    """
    return travel_share * (2 - travel_share)


@dataclass(frozen=True)
class Stroke:
    """Where each part stands, in mm, and the share of its greatest force that it carries. Numbers or arrays."""

    pedal: Any
    master: Any
    slave: Any
    bearing: Any
    fingers: Any
    load: Any

    @classmethod
    def at(cls, design: Design, pedal: ArrayLike) -> Self:
        """The linkage at a pedal travel in mm, from rest up to the worksheet's `pedal_travel`."""
        # The port closes first, then the bearing crosses its free play, and only then do the fingers take load.
        share = np.linspace(0, 1, 201)
        load = np.concatenate([[0, 0], synthetic_share(share)])
        bearing = np.concatenate([[0, 0], design.free_play + share * design.release_travel])
        master = design.port_stroke + design.hydraulic_ratio * design.fork_ratio * bearing + load * design.swell_stroke
        master[0] = 0
        travel = np.asarray(pedal, dtype=float)
        moved, carried = (np.interp(travel, design.pedal_ratio * master, column) for column in (bearing, load))
        fingers = np.maximum(moved - design.free_play, 0)
        return cls(travel, travel / design.pedal_ratio, design.fork_ratio * moved, moved, fingers, carried)
