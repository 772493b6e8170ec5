import random

import numpy as np
import pytest

from clutchlab import InputError
from clutchlab.simulation.launch import Driveline, Driver, simulate


def line(**changes):
    usual = {"engine_inertia": 0.2, "car_inertia": 0.6, "full_torque": lambda speed: 0, "capacity": 200}
    return Driveline(**usual | changes)


@pytest.mark.parametrize("seed", range(10))
def test_two_inertias_under_constant_torques_follow_the_closed_form(seed):
    draw = random.Random(seed).uniform
    j_e, j_v, speed, bite = draw(0.1, 1), draw(0.3, 3), draw(150, 400), draw(80, 150)
    load = draw(0, 0.4) * bite
    # Half of these engines are stronger than the clutch, and gain speed while it slips.
    engine = bite + draw(0.3, 0.6) * min((bite - load) * j_e / j_v, 50) if seed % 2 else draw(0.5, 1) * bite
    driveline = line(engine_inertia=j_e, car_inertia=j_v, full_torque=lambda _: engine, load=load)
    run = simulate(driveline, Driver(engine_speed=speed, bite=bite))
    meeting = speed / ((bite - engine) / j_e + (bite - load) / j_v)
    assert run.outcome == "locked"
    assert run.slip_time == pytest.approx(meeting, rel=1e-5)
    assert run.friction_work[-1] == pytest.approx(bite * speed * meeting / 2, rel=1e-4)
    after = (bite - load) / j_v * meeting + (engine - load) / (j_e + j_v) * (run.time[-1] - meeting)
    assert run.engine_speed[-1] == pytest.approx(after, rel=1e-5) == run.car_speed[-1]


@pytest.mark.parametrize("pedal_time", [0, 0.3, 5])
def test_free_flywheels_lose_the_same_heat_however_the_pedal_moves(pedal_time):
    run = simulate(line(), Driver(engine_speed=300, bite=100, pedal_time=pedal_time))
    assert run.friction_work[-1] == pytest.approx(0.2 * 0.6 / 0.8 * 300**2 / 2, rel=1e-4)
    assert run.car_speed[-1] == pytest.approx(300 * 0.2 / 0.8, rel=1e-5)


def test_the_handbrake_holds_until_the_ramp_passes_the_load():
    run = simulate(
        line(full_torque=lambda _: 100, load=40, efficiency=0.8), Driver(engine_speed=300, bite=100, pedal_time=2)
    )
    assert run.time[run.car_speed < 1e-20].max() == pytest.approx(1, rel=1e-5)
    assert run.car_speed.min() > -1e-9


def test_a_stall_comes_when_the_engine_has_lost_its_momentum():
    run = simulate(line(full_torque=lambda _: 50, load=500, stall_speed=60), Driver(engine_speed=260, bite=150))
    assert run.outcome == "stalled" and run.car_speed.max() < 1e-9
    assert run.slip_time == pytest.approx(0.2 * 200 / 100, rel=1e-6)


def test_a_locked_clutch_can_still_stall_on_a_hill():
    run = simulate(
        line(engine_inertia=2, full_torque=lambda _: 20, load=60, stall_speed=60), Driver(engine_speed=300, bite=200)
    )
    meeting = 300 / (180 / 2 + 140 / 0.6)
    assert run.outcome == "locked" and run.slip_time == pytest.approx(meeting, rel=1e-5)
    assert run.stall_time == pytest.approx((2 * 300 - 2.6 * 60) / 40, rel=1e-5)
    assert run.car_speed[-1] == pytest.approx(60) and "stalled the engine at 11.1 s" in repr(run)


def test_flywheels_that_lock_and_run_down_have_not_stalled():
    run = simulate(line(load=20), Driver(engine_speed=300, bite=100))
    assert run.outcome == "locked" and run.notes == ("After lock-up, the load brought both sides to rest at 3.0 s.",)


def test_the_throttle_is_eased_only_when_asked_and_the_launch_says_so():
    strong = line(engine_inertia=1, full_torque=lambda _: 150)
    free = simulate(strong, Driver(engine_speed=300, bite=100))
    assert (free.engine_torque == 150).all() and free.notes == () and free.stall_time is None
    eased = simulate(strong, Driver(engine_speed=300, bite=100, overrun=0.01))
    assert eased.engine_torque.min() == pytest.approx(100, rel=1e-3) and "by up to 33 %" in repr(eased)


def test_a_torque_beyond_the_clutch_is_not_cut_silently():
    assert "at most 200 N·m, not the 250 N·m" in repr(simulate(line(), Driver(engine_speed=300, bite=250)))


@pytest.mark.parametrize("run_on", [-1, float("nan")])
def test_an_impossible_run_on_is_refused(run_on):
    with pytest.raises(InputError, match="run_on"):
        simulate(line(), Driver(engine_speed=300, bite=100), run_on=run_on)


def test_a_weak_clutch_breaks_away_when_the_engine_gains_torque():
    driveline = line(full_torque=lambda speed: min(speed / 2, 160), capacity=80)
    run = simulate(driveline, Driver(engine_speed=150, bite=80), time_limit=5)
    assert (np.abs(run.engine_speed - run.car_speed) < 1e-6).any()
    assert run.outcome == "still slipping" and run.clutch_torque.max() == pytest.approx(80)


def test_random_launches_balance_their_energy_and_never_make_cold():
    outcomes = set()
    for seed in range(120):
        draw = random.Random(seed).uniform
        peak = draw(40, 200)
        driveline = line(
            engine_inertia=draw(0.05, 0.5),
            car_inertia=draw(0.2, 3),
            full_torque=lambda speed, peak=peak: peak * float(np.interp(speed, [50, 400, 650], [0.5, 1, 0])),
            capacity=peak * draw(0.5, 2.5),
            load=peak * draw(-0.4, 0.9),
            drag=draw(0, 1e-4),
            efficiency=draw(0.8, 1),
            stall_speed=50,
        )
        driver = Driver(
            engine_speed=draw(90, 400),
            bite=peak * draw(0.2, 1.6),
            pedal_time=draw(0, 3),
            throttle=draw(0, 1),
            throttle_time=draw(0, 1),
            overrun=0.1 if seed % 2 else np.inf,
        )
        run = simulate(driveline, driver, time_limit=20)
        outcomes.add(run.outcome)
        assert (run.outcome == "locked") == (abs(run.engine_speed[-1] - run.car_speed[-1]) < 1e-3), seed
        assert (run.stall_time is not None) == (run.engine_speed[-1] < 50.001), seed
        assert run.energy_error < 1e-4, seed
        assert np.diff(run.friction_work).min() > -1e-3 and run.driveline_loss.min() > -1e-3, seed
        assert np.abs(run.clutch_torque).max() <= driveline.capacity + 1e-4, seed
    assert outcomes == {"locked", "stalled", "still slipping"}


@pytest.mark.parametrize(
    ("changes", "words"),
    [({"car_inertia": 0}, "car_inertia"), ({"efficiency": 2}, "at most 1"), ({"stall_speed": 400}, "stall speed")],
)
def test_an_impossible_launch_is_refused(changes, words):
    with pytest.raises(InputError, match=words):
        simulate(line(**changes), Driver(engine_speed=300, bite=100))
