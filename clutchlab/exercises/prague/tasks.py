"""Tasks of the overload clutch. The questions are in the notebook."""

import math

import sympy as sp

from clutchlab.assessment import ChoiceTask, DesignTask, ExpressionTask, NumberTask
from clutchlab.elements import coil_spring
from clutchlab.exercises.prague import REPAIRED, catalogue
from clutchlab.exercises.prague.overload import Jam
from clutchlab.exercises.prague.worksheet import DESIGN_CHECKS, sheet

_w_rs, _F_s, _d_2, _gamma, _phi = sp.symbols("w_rs F_s d_2 gamma varphi_t")
_SIZES = {name: value for name, value in REPAIRED.items() if name != "nut_torque"}


def _advised_torque() -> float:
    return 1e3 * catalogue.pto_rows()[0]["advised_power_kW"] / sheet().si("low_speed")


def _wire_at_index_four(correction: float) -> float:
    # With the coil four wires wide, the stress goes with 1/d².
    d = sheet()
    return math.sqrt(coil_spring.shear(d.stud_force, 1, 4, correction) / d.allowed_wire_shear)


advised_torque: NumberTask = NumberTask(
    answer=_advised_torque,
    unit="N*m",
    mistakes={"The speed must be in rad/s, not rpm.": lambda: _advised_torque() * math.pi / 30},
    hint="Power is torque times angular speed. One rpm is π/30 rad/s.",
    solution=lambda: (
        f"65 kW ÷ {sheet().si('low_speed'):.2f} rad/s = {_advised_torque():.0f} N·m. The thesis sees the gap and "
        "accepts it: the full torque acts only at the moment of slip, and makers sell stronger clutches on this spline."
    ),
)

four_faces = NumberTask(
    answer=lambda: sheet(friction_pairs=4).clamp_force,
    unit="N",
    mistakes={
        "That counts plates. Each driving plate has two friction faces.": lambda: sheet().clamp_force,
        "That counts three faces. The second plate brings two more.": lambda: sheet(friction_pairs=3).clamp_force,
    },
    hint="Count the faces that rub. The same clamp force passes through all of them.",
    solution=lambda: f"Four faces need half the force of two: {sheet(friction_pairs=4).text('clamp_force')}.",
)

loosening = ExpressionTask(
    answer=lambda: _F_s * _d_2 / 2 * sp.tan(_phi - _gamma),
    where=lambda: sp.And(_gamma < _phi, _phi < sp.pi / 4),
    mistakes={
        "That tightens the nut. Going down the slope, the load helps you.": lambda: (
            _F_s * _d_2 / 2 * sp.tan(_phi + _gamma)
        )
    },
    hint="Going down a slope is going up a negative slope.",
    solution=r"Put $-\gamma$ for $\gamma$: `F_s * d_2 / 2 * sp.tan(phi_t - gamma)`. It is positive while "
    r"$\varphi_t > \gamma$, so the nut stays where it is set. Vibration can still loosen it, hence the lock nut.",
)

contact_pressure = NumberTask(
    answer=lambda: sheet().thread_contact_pressure,
    unit="MPa",
    mistakes={"That uses the stud's core. The nut does not reach so deep.": lambda: sheet().thread_pressure},
    hint="Use the formula for $p_t$ with the nut's bore, from the table of threads, in place of $d_3$.",
    solution=lambda: (
        f"With $D_1$ = {sheet().text('nut_minor_diameter', 4)} the pressure is "
        f"{sheet().text('thread_contact_pressure', 3)}, above the {sheet().text('allowed_flank_pressure')} allowed. "
        "That limit is a careful one, and a stud screwed in a little deeper would meet it."
    ),
)

nut_setting: NumberTask = NumberTask(
    answer=lambda: sheet().release_nut_torque * (1 - 800 / sheet().slip_torque),
    unit="N*m",
    mistakes={
        "That would leave 400 N·m. Tightening the nuts lowers the slip torque.": lambda: (
            sheet().release_nut_torque * 800 / sheet().slip_torque
        )
    },
    hint="The line falls from $T_s$ at zero nut torque to zero at $T_{nut,0}$.",
    solution=lambda: (
        f"A third of the torque must go, so a third of {sheet().text('release_nut_torque', 4)}: "
        f"{nut_setting.answer():.2f} N·m on each nut."
    ),
)

stud_circle: NumberTask = NumberTask(
    answer=lambda: sheet().lever_release_nut_torque,
    unit="N*m",
    mistakes={
        "The lever is inverted. A shorter arm needs more force.": lambda: (
            sheet().release_nut_torque * sheet().relief_lever
        ),
        "The arms start at the bore of the disc spring, not at the clutch's axis.": lambda: (
            sheet().release_nut_torque * sheet().spring_outer_diameter / sheet().stud_circle_diameter
        ),
        "That is the thesis's value, with the springs at the rim.": lambda: sheet().release_nut_torque,
    },
    hint="Take moments about the bore of the disc spring, where it rests on the outer plate.",
    solution=lambda: (
        "Only the share $i_s = (D_{pc} - D_i)/(D_e - D_i)$ = "
        f"{sheet().text('relief_lever', 3)} of the stud force comes "
        f"off the stops, so free slip needs {stud_circle.answer():.1f} N·m. The law is still a straight line, but "
        "a flatter one: the clutch holds more than the thesis's chart says."
    ),
)

coilable_wire: NumberTask = NumberTask(
    answer=lambda: _wire_at_index_four(coil_spring.czech_correction(4)),
    unit="mm",
    mistakes={"The correction factor is missing.": lambda: _wire_at_index_four(1)},
    hint=r"Put $D_{rs} = 4 d_{rs}$ into the stress, and solve $\tau_{rs} = \tau_{al}$ for $d_{rs}$.",
    solution=lambda: (
        r"With $K_{rs}$ = 1.4, $d_{rs} = \sqrt{32 K_{rs} F_s/(\pi\,\tau_{al})}$ = "
        f"{coilable_wire.answer():.1f} mm. That spring is {5 * coilable_wire.answer():.0f} mm wide, "
        "and the whole face of the disc spring is only 44 mm. Four springs cannot do the job."
    ),
)

regrip = ChoiceTask(
    answer="slips",
    replies={
        "grips": "Static friction acts only once the faces are at rest on each other. What torque do they pass now?",
        "slips": "The slipping clutch passes less than the load needs, so the implement can never catch up.",
    },
    hint="Compare the load with the sliding torque $T_k$.",
    solution=lambda: (
        f"It slips on. The load is above $T_k$ = {sheet().text('sliding_torque', 3)}, so the implement slows to a stop "
        "even though the stone has gone. The driver must switch the PTO off."
    ),
)

driver_time: NumberTask = NumberTask(
    answer=lambda: Jam(sheet(low_speed=1000)).time_to_limit(),
    unit="s",
    tolerance=0.04,
    mistakes={
        "That heats the whole pack evenly. The face gets there first.": lambda: sheet(low_speed=1000).longest_slip_time,
        "That scales the time with the power. But quicker heating also leaves the heat less time to spread.": lambda: (
            Jam(sheet()).time_to_limit() * sheet().low_speed / 1000
        ),
    },
    hint="Set $n_1$ to 1000 rpm in the explorer, and read the title of the upper right graph.",
    solution=lambda: (
        f"{driver_time.answer():.1f} s. The power is not quite doubled, yet the time is halved, because less of the "
        "heat can reach the thick outer plate."
    ),
)

hunt_lug = NumberTask(
    answer=lambda: sheet().lug_torque * sheet.printed("required_lug_width") / sheet().required_lug_width,
    unit="N*m",
    mistakes={"That is the torque that belongs there.": lambda: sheet().lug_torque},
    hint="The width is proportional to the torque.",
    solution="The width is twice too large, so the whole 1200 N·m was used. The lugs are far wider than either value.",
)

hunt_friction = NumberTask(
    answer=lambda: math.tan(math.radians(sheet.printed("friction_angle"))) * math.cos(sheet().si("normal_flank_angle")),
    mistakes={
        r"That is $\mu'$. Take out the flank angle too.": lambda: math.tan(
            math.radians(sheet.printed("friction_angle"))
        )
    },
    hint=r"Solve $\tan\varphi_t = \mu_t/\cos\beta_n$ for $\mu_t$.",
    solution="It is 0.15. The next equation of the thesis has the torque for 0.25, so the mistake goes no further. "
    "Had it done so, the studs would have seemed to pass.",
)

hunt_tresca = NumberTask(
    answer=lambda: (sheet.printed("stud_equivalent_stress") ** 2 - sheet().stud_tension ** 2) / sheet().stud_shear ** 2,
    mistakes={
        "That is Tresca's right factor, and gives our stress. Which one gives the printed stress?": lambda: 4,
        "That is von Mises's factor. It gives more than the printed stress.": lambda: 3,
    },
    hint=r"Solve $\sigma_{eq}^2 = \sigma_s^2 + x\,\tau_s^2$ for $x$, with the printed $\sigma_{eq}$.",
    solution=lambda: (
        r"$x$ = 2. Tresca's term is $(2\tau_s)^2$, and the 2 was left out of the square. The right stress is "
        f"{sheet().text('stud_equivalent_stress', 3)}."
    ),
)

hunt_latch = NumberTask(
    answer=lambda: (sheet().latch_spring_index + 0.2) / sheet.printed("latch_spring_correction"),
    tolerance=0.005,
    mistakes={"That is the denominator that belongs there.": lambda: sheet().latch_spring_index - 1},
    hint="Divide the numerator by the printed factor.",
    solution="31.2/0.975 = 32, where the index of 31 should give 30.",
)

hunt_relief = ExpressionTask(
    answer=lambda: (_w_rs + sp.Rational(1, 5)) / (_w_rs + 1),
    where=lambda: _w_rs > 1,
    mistakes={"That is the right formula. It is never below 1.": lambda: (_w_rs + sp.Rational(1, 5)) / (_w_rs - 1)},
    hint="Try the mistake that you found in the latch spring.",
    solution="`(w_rs + 0.2) / (w_rs + 1)` gives 0.754. A factor below 1 was the warning: curving a bar never lowers "
    "its stress. With an index of 31 the mistake hardly matters, but with 2.25 it hides most of the stress.",
)

design: DesignTask = DesignTask(
    start=sheet,
    free=[*_SIZES, "relief_spring_free_length", *catalogue.thread("M8")],
    checks=DESIGN_CHECKS,
    answer=_SIZES,
    hint="A thicker stud does nothing for the springs. Lower the force on each of them instead: take the catalogue's "
    "softer disc spring, 4.8 mm thick with a cone of 6.2 mm, and ten studs. Keep the coil four wires wide, and thicken "
    "the wire until it is strong enough. Move the stud circle inwards until the springs fit; that shortens the lever, "
    "so check the wire again. Last, take away coils until the spring is no longer solid and the travel is right.",
    solution=lambda: (
        f"Each stud then carries {sheet(**REPAIRED).text('assembly_stud_force', 4)} in assembly. The M8 studs have a "
        f"safety factor of {sheet(**REPAIRED).text('assembly_stud_safety', 2)}, and the wire carries "
        f"{sheet(**REPAIRED).text('assembly_wire_shear', 3)}. With the thesis's disc spring, no relief springs that "
        "fit the drum are strong enough."
    ),
)
