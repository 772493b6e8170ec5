"""The forces and movements of a diaphragm clutch while its release bearing advances, in N and mm."""

from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from clutchlab.elements.disc_spring import DiscSpring

CUSHION = 0.5  # mm, assumed: how far the linings' cushion and the cover spring back together as they unload.


@dataclass(frozen=True)
class Release:
    """A whole stroke as arrays, or one position as numbers. `gap` is the sum over all friction faces."""

    travel: Any
    release_force: Any
    clamp_force: Any
    lift: Any
    gap: Any

    @classmethod
    def of_spring(
        cls,
        spring: DiscSpring,
        *,
        engaged: float,
        clamp_force: float,
        travel: float,
        plate_ratio: float,
        bearing_ratio: float,
        friction_factor: float,
        finger_compliance: float = 0.0,
    ) -> Self:
        """The stroke from the ring's deflection `engaged` until the bearing has moved by `travel`.

        The ratios are the ring's deflection over the travel of the plate, and over that of rigid fingers. The bearing
        carries whatever part of the ring's force the cushion no longer does. `finger_compliance` is in mm/kN.
        """
        lift = np.union1d(np.linspace(0, CUSHION, 21), np.linspace(0, travel * bearing_ratio / plate_ratio, 61))
        ring = spring.force((engaged + plate_ratio * lift) / 1e3)
        # A cushion stiffens as it is pressed flat. The exponent is assumed.
        share = np.maximum(1 - lift / CUSHION, 0) ** 1.5
        force = friction_factor * bearing_ratio * np.maximum(ring - share * ring[0], 0)
        moved = np.maximum.accumulate(lift * plate_ratio / bearing_ratio + finger_compliance * force / 1e3)
        whole = cls(moved, force, share * clamp_force, lift, np.maximum(lift - CUSHION, 0))
        return whole._after(np.append(moved[moved < travel], travel))

    def at(self, percent: float) -> Self:
        """The position at this share of the bearing's travel."""
        return self._after(percent / 100 * self.travel[-1])

    def _after(self, travel: Any) -> Self:
        columns = (self.release_force, self.clamp_force, self.lift, self.gap)
        return type(self)(travel, *(np.interp(travel, self.travel, column) for column in columns))
