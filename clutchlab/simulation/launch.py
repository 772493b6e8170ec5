"""A launch in time: an engine and a car, joined by a friction clutch. All in SI, reduced to the clutch shaft.

The shafts are rigid and the friction coefficient is constant, so there is no judder. The handbrake holds the car until
the clutch can move it. Each change of state (moving off, lock-up, breaking away, stopping, stalling) is an event.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from scipy.integrate import solve_ivp

from clutchlab.aliases import Array
from clutchlab.errors import InputError

__all__ = ["Driveline", "Driver", "Launch", "simulate"]

Outcome = Literal["locked", "stalled", "still slipping"]

# Events lie this far past their thresholds, so that a new phase never starts on one.
_HAIR = 1e-7
_MAX_PHASES = 200


@dataclass(frozen=True, kw_only=True)
class Driveline:
    """`full_torque` is the engine's at a speed. The load torque is `load + drag × speed²`, before any losses."""

    engine_inertia: float
    car_inertia: float
    full_torque: Callable[[float], float]
    capacity: float
    load: float = 0.0
    drag: float = 0.0
    efficiency: float = 1.0
    stall_speed: float = 0.0


@dataclass(frozen=True, kw_only=True)
class Driver:
    """The throttle opens linearly in time, and the clutch torque rises linearly until it reaches `bite`.

    The engine starts at `engine_speed`, and at lock-up the clutch engages fully. The throttle stays open unless an
    `overrun` is given. Then, until lock-up, the driver closes it in proportion to the engine's excess over its starting
    speed, and closes it fully when that excess is the fraction `overrun`: 0.1 means 10 %.
    """

    engine_speed: float
    bite: float
    pedal_time: float = 0.0
    throttle: float = 1.0
    throttle_time: float = 0.0
    overrun: float = math.inf


@dataclass(frozen=True, eq=False, repr=False)
class Launch:
    """The history of a launch. Each work is cumulative.

    `outcome` says how the slip ended, and `slip_time` when: at lock-up, in a stall, or at the time limit. A load that
    is too great can still stall the engine after lock-up, so `stall_time` is given apart, and is None without a stall.
    `notes` has a sentence for such a late stall, and for each torque that was less than the one asked for.
    """

    outcome: Outcome
    slip_time: float
    time: Array
    engine_speed: Array
    car_speed: Array
    engine_torque: Array
    clutch_torque: Array
    engine_work: Array
    friction_work: Array
    road_work: Array
    driveline_loss: Array
    kinetic_gain: Array
    stall_time: float | None = None
    notes: tuple[str, ...] = ()

    @property
    def energy_error(self) -> float:
        """The energy not accounted for, as a fraction of the largest term in the balance."""
        spent = np.array([self.friction_work, self.road_work, self.driveline_loss, self.kinetic_gain])
        largest = max(np.abs(spent).max(), np.abs(self.engine_work).max())
        return float(np.abs(self.engine_work - spent.sum(axis=0)).max() / largest) if largest else 0.0

    def __repr__(self) -> str:
        heat = f"friction work {self.friction_work[-1] / 1e3:.0f} kJ"
        return "\n".join([f"Launch: {self.outcome} after {self.slip_time:.1f} s, {heat}", *self.notes])


def _ramp(time: float, duration: float) -> float:
    return min(time / duration, 1.0) if duration else 1.0


class _Motion:
    """The equations of the present phase. `slip` is +1 while the engine is the faster, −1 the slower, and 0 locked."""

    def __init__(self, line: Driveline, driver: Driver) -> None:
        self.line, self.driver = line, driver
        self.slip, self.held, self.pedal_up = 1, False, False

    def _passed_on(self, torque: float) -> float:
        return torque * self.line.efficiency if torque >= 0 else torque / self.line.efficiency

    def easing(self, speed: float) -> float:
        """The fraction by which the driver closes the throttle at this engine speed."""
        excess = speed / self.driver.engine_speed - 1
        return 0.0 if self.pedal_up else min(max(excess / self.driver.overrun, 0), 1)

    def torques(self, time: float, state: Array) -> tuple[float, float, float]:
        """The engine torque, the clutch torque and the load torque."""
        line, driver = self.line, self.driver
        fast, slow = state[:2].tolist()  # Plain floats are several times quicker than NumPy's.
        opening = driver.throttle * _ramp(time, driver.throttle_time) * (1 - self.easing(fast))
        engine, road = opening * line.full_torque(fast), line.load + line.drag * slow**2
        if self.slip:
            grip = line.capacity if self.pedal_up else min(driver.bite, line.capacity) * _ramp(time, driver.pedal_time)
            return engine, self.slip * grip, road
        # Locked, the clutch carries whatever gives both sides the same acceleration.
        demand = engine * line.car_inertia + road * line.engine_inertia
        gain = line.efficiency if demand >= 0 else 1 / line.efficiency
        return engine, demand / (line.car_inertia + gain * line.engine_inertia), road

    def surplus(self, time: float, state: Array) -> float:
        _, clutch, road = self.torques(time, state)
        return self._passed_on(clutch) - road

    def rates(self, time: float, state: Array) -> list[float]:
        engine, clutch, road = self.torques(time, state)
        driving, (fast, slow) = self._passed_on(clutch), state[:2].tolist()
        return [
            (engine - clutch) / self.line.engine_inertia,
            0.0 if self.held else (driving - road) / self.line.car_inertia,
            engine * fast,
            clutch * (fast - slow) if self.slip else 0.0,
            road * slow,
            (clutch - driving) * slow,
        ]

    def events(self) -> dict[str, Any]:
        """Each function is positive while the phase lasts."""
        found: dict[str, Any] = {"stall": lambda _, y: y[0] - self.line.stall_speed}
        if self.held:
            found["move"] = lambda t, y: _HAIR - self.surplus(t, y)
        elif self.slip:
            found["stop"] = lambda _, y: y[1] + _HAIR
            found["meet"] = lambda _, y: self.slip * (y[0] - y[1]) + _HAIR
        else:
            found["break"] = lambda t, y: self.line.capacity + _HAIR - abs(self.torques(t, y)[1])
        for event in found.values():
            event.terminal, event.direction = True, -1
        return found

    def switch(self, event: str, time: float, state: Array) -> None:
        if event in ("move", "stop"):
            self.held, state[1] = event == "stop", 0.0
            return
        state[0], self.slip, self.pedal_up = state[1], 0, True
        needed = self.torques(time, state)[1]
        if event == "break" or abs(needed) > self.line.capacity:
            self.slip = 1 if needed > 0 else -1


def _validate(line: Driveline, driver: Driver, **settings: float) -> None:
    numbers = vars(line) | vars(driver) | settings
    positive = ("engine_inertia", "car_inertia", "efficiency", "engine_speed", "overrun", "time_limit", "tolerance")
    for name, value in numbers.items():
        if name == "full_torque" or (name, value) == ("overrun", math.inf):
            continue
        if not (math.isfinite(value) and (value >= 0 or name == "load")):
            raise InputError(f"{name} must be a finite number, and not negative, but is {value}.")
        if name in positive and value == 0:
            raise InputError(f"{name} must be more than 0.")
        if name in ("efficiency", "throttle") and value > 1:
            raise InputError(f"{name} must be at most 1, but is {value}.")
    if driver.engine_speed <= line.stall_speed:
        raise InputError("The engine must start above its stall speed.")


def _notes(line: Driveline, driver: Driver, eased: float, late_stall: float | None) -> tuple[str, ...]:
    notes = []
    if eased >= 0.005:
        notes.append(f"The driver eased the throttle by up to {100 * eased:.0f} % to hold the engine's speed.")
    if driver.bite > line.capacity:
        notes.append(f"The clutch transmits at most {line.capacity:.4g} N·m, not the {driver.bite:.4g} N·m asked for.")
    if late_stall is not None:
        end = "stalled the engine" if line.stall_speed else "brought both sides to rest"
        notes.append(f"After lock-up, the load {end} at {late_stall:.1f} s.")
    return tuple(notes)


def simulate(
    line: Driveline, driver: Driver, *, time_limit: float = 60.0, run_on: float = 1.5, tolerance: float = 1e-6
) -> Launch:
    """Run until the clutch has been locked for `run_on` seconds with the car gaining speed, or a stall, or the limit.

    `tolerance` is the solver's relative error in one step.

    >>> free = Driveline(engine_inertia=1, car_inertia=3, full_torque=lambda speed: 0, capacity=150)
    >>> simulate(free, Driver(engine_speed=400, bite=150))
    Launch: locked after 2.0 s, friction work 60 kJ
    """
    _validate(line, driver, time_limit=time_limit, run_on=run_on, tolerance=tolerance)
    motion, time, slip_time = _Motion(line, driver), 0.0, 0.0
    state = np.array([driver.engine_speed, 0, 0, 0, 0, 0], dtype=float)
    motion.held = motion.surplus(time, state) < _HAIR
    rows, event, eased = [], "", 0.0
    for _ in range(_MAX_PHASES):
        settled = not motion.slip and motion.surplus(time, state) >= -_HAIR
        end = time + run_on if settled else time_limit
        events = motion.events()
        phase = solve_ivp(
            motion.rates, (time, end), state, "LSODA", events=list(events.values()), rtol=tolerance,
            atol=np.array([1, 1, 100, 100, 100, 100]) * 10 * tolerance,
            max_step=0.5 if settled or motion.slip else 2.0,
        )  # fmt: skip
        if not phase.success:
            raise InputError(f"This launch cannot be simulated: {phase.message}")
        rows += [(t, *y, *motion.torques(t, y)[:2]) for t, y in zip(phase.t, phase.y.T, strict=True)]
        time, state = float(phase.t[-1]), phase.y[:, -1].copy()
        eased = max(eased, motion.easing(float(phase.y[0].max())))
        slip_time = time if motion.slip else slip_time
        event = next((name for name, hits in zip(events, phase.t_events, strict=True) if len(hits)), "")
        if event in ("", "stall") or time >= time_limit:
            break
        motion.switch(event, time, state)
    else:
        raise InputError("This launch cannot be simulated: the clutch sticks and slips without end.")
    times, fast, slow, supplied, rubbed, road, lost, engine, clutch = np.array(rows).T
    slow = np.maximum(slow, 0)  # Round-off leaves a held car slightly to either side of rest.
    kinetic = (line.engine_inertia * (fast**2 - driver.engine_speed**2) + line.car_inertia * slow**2) / 2
    outcome: Outcome = "locked" if not motion.slip else "stalled" if event == "stall" else "still slipping"
    stall_time = time if event == "stall" else None
    notes = _notes(line, driver, eased, None if motion.slip else stall_time)
    history = (times, fast, slow, engine, clutch, supplied, rubbed, road, lost, kinetic)
    return Launch(outcome, slip_time, *history, stall_time, notes)
