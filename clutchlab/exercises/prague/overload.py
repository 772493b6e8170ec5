"""A jam in time, with the nuts slack: the clutch breaks away, the implement stops, and the plates heat.

The tractor holds its speed, the driveline is rigid and the load rises steadily. Heat flows only along the axis, through
one material in perfect contact, and none leaves the clutch.
"""

import math

import numpy as np
from numpy.typing import ArrayLike

from clutchlab.aliases import Array
from clutchlab.errors import InputError, quoted
from clutchlab.exercises.prague.worksheet import sheet
from clutchlab.worksheet import Design

__all__ = ["Jam"]


_MODES = 48
_POWER_STEPS = 12


def lining_starts(design: Design) -> Array:
    """How far each lining lies from the back of the drum, in mm."""
    pitch = design.lining_thickness + design.driving_plate_thickness
    return design.drum_wall_thickness + pitch * np.arange(round(design.friction_pairs), dtype=float)


class Jam:
    """Everything is in SI units, and time runs from the moment when the load starts to rise.

    >>> round(Jam(sheet()).breakaway, 2)
    0.2
    """

    def __init__(self, design: Design) -> None:
        if not isinstance(design, Design) or design.sheet is not sheet:
            raise InputError(f"A jam needs a design of the prague worksheet, such as sheet(), not {quoted(design)}.")
        self._si = si = design.si
        starts = lining_starts(design)
        # Each lining turns with a driving plate, and rubs on the driven part at its other side.
        self.faces = (starts + design.lining_thickness * (np.arange(len(starts)) % 2)) / 1e3
        self.breakaway = max(si("slip_torque") - si("working_torque"), 0) / si("jam_rate")
        self._excess = max(si("slip_torque") - si("sliding_torque"), si("working_torque") - si("sliding_torque"), 0)
        momentum = si("implement_inertia") * si("low_speed")
        self._stopping = (math.sqrt(self._excess**2 + 2 * si("jam_rate") * momentum) - self._excess) / si("jam_rate")
        self.stop = self.breakaway + self._stopping

    def load(self, time: ArrayLike) -> Array:
        """The torque with which the crop resists. Once the implement stands, it only balances the clutch."""
        rising = self._si("working_torque") + self._si("jam_rate") * np.asarray(time)
        return np.where(np.asarray(time) <= self.stop, rising, self._si("sliding_torque"))

    def torque(self, time: ArrayLike) -> Array:
        """The torque through the clutch."""
        return np.where(np.asarray(time) < self.breakaway, self.load(time), self._si("sliding_torque"))

    def speed(self, time: ArrayLike) -> Array:
        """The implement's speed."""
        slipping = self._slipping(time)
        lost = (self._excess * slipping + self._si("jam_rate") * slipping**2 / 2) / self._si("implement_inertia")
        return np.maximum(self._si("low_speed") - lost, 0)

    def work(self, time: ArrayLike) -> Array:
        """The heat made so far: the sliding torque times the angle slipped."""
        slipping = self._slipping(time)
        angle = (self._excess * slipping**2 / 2 + self._si("jam_rate") * slipping**3 / 6) / self._si(
            "implement_inertia"
        )
        standing = np.maximum(np.asarray(time) - self.stop, 0)
        return self._si("sliding_torque") * (angle + self._si("low_speed") * standing)

    def mean_rise(self, time: ArrayLike) -> Array:
        """The rise in temperature if the heat spread evenly."""
        return self.work(time) / (self._si("heated_mass") * self._si("specific_heat"))

    def rise(self, time: ArrayLike, depth: ArrayLike) -> Array:
        """The rise in temperature: a row for each time, and a column for each depth from the back of the drum."""
        si, length = self._si, self._si("pack_thickness")
        times, x = np.atleast_1d(time)[:, None], np.atleast_1d(depth)[:, None]
        # The power is taken as a staircase with the right heat in each step; each step starts its own decay.
        starts = np.linspace(self.breakaway, self.stop, _POWER_STEPS + 1)
        power = np.append(np.diff(self.work(starts)) / np.diff(starts), si("slip_power"))
        steps = np.diff(power, prepend=0) * (times > starts)
        waves = np.pi * np.arange(1, _MODES + 1) / length
        diffusivity = si("conductivity") / (si("density") * si("specific_heat"))
        age = np.maximum(times - starts, 0)
        fading = np.einsum("ts,tsk->tk", steps, np.exp(-diffusivity * age[..., None] * waves**2))
        # Under steady power the profile settles to this shape about its mean; the cosines are what is still missing.
        settled = (length / 3 - np.maximum(x, self.faces) + (x**2 + self.faces**2) / (2 * length)).mean(axis=1)
        cosines = 2 / (length * waves**2) * np.cos(waves * self.faces[:, None]).mean(axis=0) * np.cos(waves * x)
        uneven = steps.sum(axis=1)[:, None] * settled - fading @ cosines.T
        return self.mean_rise(times) + uneven / (si("conductivity") * si("lining_area"))

    def hottest_rise(self, time: ArrayLike) -> Array:
        """The rise at the hottest rubbing face."""
        return self.rise(time, self.faces).max(axis=1)

    def time_to_limit(self) -> float:
        """When the hottest face reaches the allowed rise."""
        limit, latest = self._si("allowed_temperature_rise"), self.stop + self._si("longest_slip_time")
        time = np.linspace(self.breakaway, latest, 80)
        return float(np.interp(limit, self.hottest_rise(time), time))

    def _slipping(self, time: ArrayLike) -> Array:
        return np.clip(np.asarray(time, dtype=float) - self.breakaway, 0, self._stopping)
