"""Heat flow through the thickness of a clutch plate, during slips and the pauses between them.

The plate is cut into thin layers. Their equations are linear, so they are solved mode by mode, exactly in time.
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy.linalg import eigh_tridiagonal

from clutchlab.aliases import Array
from clutchlab.errors import InputError

MAX_LAUNCHES = 1000
_NODES = 49
_SLIP_STEPS = 100
_PAUSE_STEPS = 30
# This many times √(at) down, a half-space has not yet warmed by a hundred-thousandth of its surface's rise.
_FAR = 6


@dataclass(frozen=True)
class Heating:
    """`rise[i, j]` is the temperature above the surroundings, in K, at `time[i]` (s) and `depth[j]` (m)."""

    time: Array
    depth: Array
    rise: Array

    @property
    def surface(self) -> Array:
        return self.rise[:, 0]

    @property
    def mean(self) -> Array:
        return np.asarray(np.trapezoid(self.rise, self.depth, axis=1) / self.depth[-1])

    @property
    def peak(self) -> float:
        return float(self.surface.max())


@dataclass(frozen=True)
class Plate:
    """A slab that is heated on its face and insulated at `depth`, in SI units.

    `depth=math.inf` is a half-space. With a `back_share`, the back is also a friction surface, and receives that
    fraction of the face's heat flux. `cooling` is the heat transfer coefficient of each friction surface, in W/(m²·K).

    >>> round(Plate(0.004, 58, 7250, 540).heat(flux=1.5754e6, slip_time=3.3835).peak)
    173
    """

    depth: float
    conductivity: float
    density: float
    specific_heat: float
    cooling: float = 0.0
    back_share: float = 0.0

    def heat(self, flux: float, slip_time: float, launches: int = 1, period: float | None = None) -> Heating:
        """Slips whose heat flux falls linearly from `flux` to zero, one every `period` seconds, from a cold start."""
        period = slip_time if period is None else period
        self._validate(flux, slip_time, launches, period)
        reach = _FAR * math.sqrt(self.conductivity / (self.density * self.specific_heat) * launches * period)
        # The layers are thinnest at a friction surface, where the temperature is steepest.
        layers = np.linspace(0, 1, _NODES) ** 2
        if self.back_share:
            depth = min(self.depth / 2, reach) * np.concatenate([layers, 2 - layers[-2::-1]])
        else:
            depth = min(self.depth, reach) * layers
        rates, shapes = self._modes(depth)

        slipping = np.linspace(0, slip_time, _SLIP_STEPS + 1)
        # The face evens out within moments of the slip and then cools slowly, so the steps grow.
        pause = (period - slip_time) * np.linspace(0, 1, _PAUSE_STEPS + 1 if period > slip_time else 1)[1:] ** 2
        during = slipping[:, None]
        taken = flux * (shapes[0] + self.back_share * shapes[-1])
        forced = taken * during * (_step(rates * during) - during / slip_time * _ramp(rates * during))
        forced = np.vstack([forced, forced[-1] * np.exp(-np.outer(pause, rates))])
        cycle = np.concatenate([slipping, slip_time + pause])
        decay = np.exp(-np.outer(cycle, rates))

        history = [forced]
        for _ in range(launches - 1):
            history.append(forced + history[-1][-1] * decay)
        time = (period * np.arange(launches)[:, None] + cycle).ravel()
        # One product a launch. A single large one would wake BLAS's threads, which then spin and slow a slider.
        return Heating(time, depth, np.vstack([amplitudes @ shapes.T for amplitudes in history]))

    def _modes(self, depth: Array) -> tuple[Array, Array]:
        """Each mode's rate of decay, and its shape as a column."""
        gaps = np.diff(depth)
        scale = (self.density * self.specific_heat * np.convolve(gaps, [0.5, 0.5])) ** -0.5
        links = self.conductivity / gaps
        conductance = np.convolve(links, [1, 1])
        rubbed = [0, -1] if self.back_share else [0]
        conductance[rubbed] += self.cooling
        modes = eigh_tridiagonal(conductance * scale**2, -links * scale[:-1] * scale[1:], lapack_driver="stev")[1]
        shapes = scale[:, None] * modes
        # Summed from squares, the slowest rate is not lost in the round-off of the fastest.
        return links @ np.diff(shapes, axis=0) ** 2 + self.cooling * (shapes[rubbed] ** 2).sum(axis=0), shapes

    def _validate(self, flux: float, slip_time: float, launches: int, period: float) -> None:
        if not self.depth > 0:
            raise InputError(f"depth must be more than 0, but is {self.depth}.")
        material = {"conductivity": self.conductivity, "density": self.density, "specific_heat": self.specific_heat}
        for name, value in {**material, "slip_time": slip_time, "period": period}.items():
            if not 0 < value < math.inf:
                raise InputError(f"{name} must be a finite number more than 0, but is {value}.")
        for name, value in (("flux", flux), ("cooling", self.cooling), ("back_share", self.back_share)):
            if not 0 <= value < math.inf:
                raise InputError(f"{name} must be a finite number, 0 or more, but is {value}.")
        if period < slip_time:
            raise InputError(f"A launch every {period:g} s leaves no time for a slip of {slip_time:g} s.")
        if not isinstance(launches, int | np.integer) or not 1 <= launches <= MAX_LAUNCHES:
            raise InputError(f"launches must be a whole number from 1 to {MAX_LAUNCHES}, but is {launches}.")


def _step(x: Array) -> Array:
    """(1 − exp(−x)) / x: a mode's response to a constant flux."""
    rate = np.maximum(x, 1e-300)
    return -np.expm1(-rate) / rate


def _ramp(x: Array) -> Array:
    """(x − 1 + exp(−x))/x², a mode's response to a steadily growing flux, without its cancellation near zero."""
    return np.where(x < 1e-5, 0.5 - x / 6, (1 - _step(x)) / np.maximum(x, 1e-5))
