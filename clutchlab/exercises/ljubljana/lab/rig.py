"""What a test rig reads when it presses the free spring, and synthetic curves made from that."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import ArrayLike, NDArray

from clutchlab.errors import unknown_name
from clutchlab.exercises.ljubljana.worksheet import characteristic
from clutchlab.lab import Measurement
from clutchlab.worksheet import Design

STEPS = {"plate": 0.3, "bearing": 0.5}
"""The two tests, and the handout's step of travel for each, in mm."""


def known_side(side: str) -> str:
    if not isinstance(side, str) or side not in STEPS:
        raise unknown_name("test", side, STEPS)
    return side


def rig_force(
    design: Design, side: str, travel: ArrayLike, direction: ArrayLike, slack: float = 0, give: float = 0
) -> NDArray[np.float64]:
    """The force in N at these readings of travel. The rig first touches the spring at the reading `slack`.

    `give` is how far the cover and the rig's frame yield, in mm/kN. The gauge reads that as travel too.
    """
    moved = np.maximum(np.asarray(travel, dtype=float) - slack, 0)
    ratio = design.support_ratio if side == "plate" else design.bearing_ratio
    # Past this deflection the force is positive again, so the table reaches every travel asked for.
    ring = np.linspace(0, max(ratio * moved.max(), 2 * design.cone_height), 1500)
    branches = []
    for sense in (1, -1):
        reached, force = characteristic(design, side, ring, sense)
        branches.append(np.interp(moved, np.maximum.accumulate(reached + give * force / 1e3), force))
    return np.where(np.asarray(direction) > 0, *branches)


def there_and_back(step: float, steps: int) -> NDArray[np.float64]:
    return np.round(step * np.array([*range(steps + 1), *range(steps - 1, -1, -1)]), 6)


def synthetic_curve(design: Design, side: str, *, slack: float = 0, seed: int = 0) -> Measurement:
    """One loading and unloading in the handout's steps, read to the newton, with noise of 0.4 % of the flat force."""
    reach = characteristic(design, side, 1.7 * design.cone_height)[0]
    steps = int(np.clip(round(float(reach) / STEPS[side]), 8, 200))
    travel = there_and_back(STEPS[side], steps)
    force = rig_force(design, side, travel, np.where(np.arange(travel.size) <= steps, 1, -1), slack)
    noise = 0.004 * characteristic(design, side, design.cone_height)[1]
    # The legacy generator's stream is frozen, so every NumPy release gives the same curve.
    force = np.round(force + noise * np.random.RandomState(seed).standard_normal(travel.size)) + 0.0
    return Measurement(f"synthetic {side} curve", force, travel, travel, ("Synthetic: computed, not measured.",))


def on_the_rig(design: Design, sizes: Mapping[str, float]) -> Design:
    """The same spring, loaded where the rig loads it."""
    return design.changed(ridge_diameter=sizes["plate_rig_diameter"], bearing_diameter=sizes["bearing_rig_diameter"])
