"""The end of a splined shaft, or any other toothed outline."""

import numpy as np

from clutchlab.aliases import Array


def teeth(count: int, major: float, minor: float, root_share: float, tip_share: float) -> Array:
    """The outline, as complex numbers, with one tooth upright. A tooth takes these shares of the pitch."""
    gap = np.linspace(root_share / 2, 1 - root_share / 2, 12)
    turns = np.concatenate([np.linspace(-tip_share / 2, tip_share / 2, 4), gap])
    angle = (2 * np.pi * (np.arange(count)[:, None] + turns) / count).ravel()
    return np.tile([major / 2] * 4 + [minor / 2] * 12, count) * 1j * np.exp(-1j * angle)
