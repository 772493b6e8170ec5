"""The tasks whose answers follow from the student's own bench data. Each takes the `Analysis` first."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from clutchlab.assessment import NumberTask, OwnDataTask, PlotTask
from clutchlab.assessment.attempts import ATTEMPTS
from clutchlab.assessment.feedback import Feedback, always_replies
from clutchlab.assessment.tasks import Task, is_blank
from clutchlab.errors import InputError, unknown_name
from clutchlab.exercises.ljubljana.lab.analysis import Analysis
from clutchlab.exercises.ljubljana.worksheet import characteristic
from clutchlab.worksheet import Design

_TOLERANCE = 0.006  # Three significant digits pass, and the wrong theory of a usual lining does not.
_ROUGHLY = 0.03  # An uncertainty is quoted to two digits.


@dataclass(frozen=True, kw_only=True, repr=False)
class _NamedNumbers(Task):
    """Several numbers, each given by its name and judged by itself."""

    parts: Mapping[str, NumberTask]

    def _usage(self) -> str:
        return f"Give {' and '.join(f'{name}=...' for name in self.parts)}, each with a number in place of the dots."

    @always_replies
    def check(self, **answers: Any) -> Feedback:
        for name in answers.keys() - self.parts.keys():
            raise unknown_name("answer of this task", name, self.parts)
        if all(map(is_blank, answers.values())):
            return self._say(None, "Put your answers in place of the dots, and run the cell again.")
        replies = {name: part.check(answers.get(name, ...)) for name, part in self.parts.items()}
        lines = [
            # A refusal quotes what the student typed, which must not be read as maths.
            f"`{name}`: {reply.message.replace('$', '')}{' That is right.' if reply.right else ''}"
            for name, reply in replies.items()
        ]
        return self._say(all(reply.right for reply in replies.values()), "\n\n".join(lines))


def _number(
    answer: float,
    unit: str,
    mistakes: Mapping[str, float],
    tolerance: float = _TOLERANCE,
    hint: str = "",
    solution: str = "",
) -> NumberTask:
    wrong = {message: partial(float, value) for message, value in mistakes.items()}
    return NumberTask(
        answer=lambda: answer, unit=unit, tolerance=tolerance, mistakes=wrong, hint=hint, solution=solution
    )


def _force(design: Design, travel: Any, direction: float = -1) -> Any:
    """The force at the fulcrum ring for a travel of the pressure plate, on the unloading branch unless told."""
    return characteristic(design, "plate", design.support_ratio * np.asarray(travel), direction)[1]


def _plot(analysis: Analysis) -> PlotTask:
    design = analysis.design
    return PlotTask(
        curves={
            "the loading branch": lambda travel: _force(design, travel, 1),
            "the unloading branch": lambda travel: _force(design, travel),
        },
        span=(0, 5),
        hint="`F_plate.subs(own)` leaves only `x`, so `sp.lambdify` can turn it into a function. Call `ax.plot` once "
        "for each branch. In its factor, write the pivot friction as a fraction, and not in per cent.",
        solution=f"With `force = sp.lambdify(x, F_plate.subs(own))`, plot {1 + design.si('pivot_friction'):.4f} and "
        f"{1 - design.si('pivot_friction'):.4f} times `force(travel)`. At 1 mm, the unloading branch has "
        f"{_force(design, 1):.0f} N.",
    )


def _clamp_force(analysis: Analysis) -> _NamedNumbers:
    design = analysis.design
    new, worn, ratio = design.installed_travel, design.installed_travel - design.allowed_wear, design.support_ratio

    def at(travel: float, more: Mapping[str, float]) -> NumberTask:
        mistakes = {
            "That is the loading branch. The spring relaxes as it closes the clutch.": _force(design, travel, 1),
            "That is the force without the friction at the pivot rings.": _force(design, travel, 0),
            "That is the force at the ring's edges. Multiply it by the lever ratio.": _force(design, travel) / ratio,
            "The ring's deflection is the travel times the lever ratio.": _force(design, travel / ratio),
        }
        return _number(float(_force(design, travel)), "N", {**mistakes, **more})

    of_wear = {
        "That is the wear of one lining. The driven plate has two.": _force(design, new - design.rivet_depth),
        "Wear lets the spring relax, so it reduces the travel.": _force(design, new + design.allowed_wear),
        "You used the wear itself as the travel. Start from the installed travel.": _force(design, design.allowed_wear),
    }
    return _NamedNumbers(
        parts={"new": at(new, {}), "worn": at(worn, of_wear)},
        hint="Find the two travels first. The pressure plate follows the whole loss of the driven plate's thickness. "
        "Does that press the spring further, or let it relax? Then evaluate the right branch at each travel.",
        solution=f"The travel is $x_n$ = {new:.4g} mm with new linings, and $x_n - 2 w_1$ = {worn:.4g} mm with worn "
        f"ones. On the unloading branch, $(1 - f_p)\\,k\\,F(k x)$ is then {design.new_clamp_force:.0f} N and "
        f"{design.worn_clamp_force:.0f} N.",
    )


def _torque(analysis: Analysis) -> NumberTask:
    design = analysis.design
    torque, larger = design.worn_torque, max(design.new_clamp_force, design.worn_clamp_force)
    mistakes = {
        "That is the theory of uniform pressure. Which theory is the conservative one?": design.new_torque,
        "That is for the larger of your two clamp forces. Use the smaller.": torque * larger / design.clamp_force,
        "That is one friction face. The driven plate rubs on both of its sides.": torque / 2,
        "That is twice too large. Use the mean radius, and not the mean diameter.": 2 * torque,
        "That is for the lowest friction coefficient. Use the nominal one.": design.low_friction_torque,
    }
    return _number(
        torque,
        "N*m",
        mistakes,
        hint="Three decisions are needed: which of your clamp forces, which theory, and how many friction faces. "
        "With the radii in metres, the torque comes out in N·m.",
        solution=f"Take the smaller clamp force, uniform wear and two faces: 2 × {design.lining_friction:g} × "
        f"{design.clamp_force:.0f} N × {(design.lining_outer_radius + design.lining_inner_radius) / 2e3:.4g} m = "
        f"{torque:.1f} N·m.",
    )


def _service_factor(analysis: Analysis) -> _NamedNumbers:
    design = analysis.design
    travel = design.installed_travel - np.linspace(0, design.allowed_wear, 2001)
    strongest, least = float(_force(design, travel).max()), design.actual_service_factor
    greatest = least * strongest / design.clamp_force
    at_an_end = least * max(design.new_clamp_force, design.worn_clamp_force) / design.clamp_force
    at_peak_power = design.si("engine_power") / design.si("peak_power_speed")

    def factor(value: float, more: Mapping[str, float]) -> NumberTask:
        mistakes = {
            "The ratio is inverted. Divide the clutch's torque by the engine's.": 1 / value,
            "The engine's torque is not largest at its peak power.": value * design.engine_torque / at_peak_power,
        }
        return _number(value, "", {**mistakes, **more}, tolerance=0.01)

    between = {"The clamp force is larger at some wear between new and worn. Look at your plot.": at_an_end}
    return _NamedNumbers(
        parts={"least": factor(least, {}), "greatest": factor(greatest, between)},
        hint="The torque is proportional to the clamp force. For the greatest value, evaluate your function on "
        "`np.linspace` from the worn travel to the new one, and take the `.max()` of the result.",
        solution=f"The least is {design.worn_torque:.1f} N·m over the peak torque of {design.engine_torque:g} N·m, "
        f"which is {least:.2f}. During the linings' life the clamp force reaches {strongest:.0f} N, which gives "
        f"{greatest:.2f}.",
    )


def _uncertainty(analysis: Analysis) -> _NamedNumbers:
    design, margins = analysis.design, analysis.bench.uncertainties
    is_worn = design.worn_clamp_force < design.new_clamp_force
    travel = design.installed_travel - is_worn * design.allowed_wear

    def effect(change: float) -> float:
        return float(abs(_force(design, travel + change) - _force(design, travel - change)) / 2)

    gap, rivets = effect(margins["installed_travel"]), effect(2 * is_worn * margins["rivet_depth"])
    load_cell = design.clamp_force * analysis.bench.sizes["force_accuracy"] / 100
    force = math.hypot(gap, rivets, load_cell)
    shares = force / design.clamp_force, design.friction_scatter / design.lining_friction
    torque = design.worn_torque * math.hypot(*shares)
    worst_case = "That is the worst case. Independent contributions add as the root of the sum of their squares."
    of_force = {
        worst_case: gap + rivets + load_cell,
        "An error in the rivet depth counts twice in the travel.": math.hypot(gap, rivets / 2, load_cell),
        "The rivet depth's contribution is missing.": math.hypot(gap, load_cell),
        "The load cell's contribution is missing.": math.hypot(gap, rivets),
        "Take half of the difference between the two forces.": math.hypot(2 * gap, 2 * rivets, load_cell),
    }
    of_torque = {
        worst_case: design.worn_torque * sum(shares),
        "The friction coefficient's contribution is missing.": design.worn_torque * shares[0],
        "The clamp force's contribution is missing.": design.worn_torque * shares[1],
        "That is in per cent. Give the uncertainty in N·m.": 100 * math.hypot(*shares),
    }
    return _NamedNumbers(
        parts={"force": _number(force, "N", of_force, _ROUGHLY), "torque": _number(torque, "N*m", of_torque, _ROUGHLY)},
        hint="Write the travel of your weaker state in terms of $x_n$ and $w_1$, to see how far each error moves it. "
        "If the new state is the weaker one, the rivet depth contributes nothing.",
        solution=f"The {'worn' if is_worn else 'new'} state is the weaker one. The gap contributes {gap:.0f} N, the "
        f"rivet depth {rivets:.0f} N and the load cell {load_cell:.0f} N, which combine to {force:.0f} N, or "
        f"{100 * shares[0]:.1f} %. With {100 * shares[1]:.1f} % from the friction coefficient, the torque is "
        f"{design.worn_torque:.0f} ± {torque:.1f} N·m.",
    )


own_plot = OwnDataTask(_plot)
own_clamp_force = OwnDataTask(_clamp_force)
own_torque = OwnDataTask(_torque)
own_service_factor = OwnDataTask(_service_factor)
own_uncertainty = OwnDataTask(_uncertainty)

NUMBERS = {
    "Clamp force": own_clamp_force,
    "Torque capacity": own_torque,
    "Service factor": own_service_factor,
    "Uncertainty": own_uncertainty,
}


def after_attempt(task: object, result: Callable[[], object]) -> object:
    """What `result()` gives, but only once the task has been attempted, because it would give the answer away."""
    if not callable(result):
        raise InputError("Write lambda: before the result, so that it is worked out only after an attempt.")
    if ATTEMPTS.latest(task) is None:
        return Feedback(
            None, "This result appears after your first attempt at the task above. Run this cell again then."
        )
    return result()
