"""Tasks of part A: the release, the power take-off, the weld and the linings."""

import math

import numpy as np
import sympy as sp

from clutchlab.aliases import Array
from clutchlab.assessment import ModelTask, NumberTask, PlotTask, PredictTask
from clutchlab.exercises.prague import catalogue
from clutchlab.exercises.prague.worksheet import sheet

a_w, d_w, r, p, mu_s = sp.symbols("a_w d_w r p mu_s", positive=True)
tau_wal = sp.Symbol(r"\tau_{w,al}", positive=True)
_SMALLER_LINING = 150
_BEST_BORE = _SMALLER_LINING / math.sqrt(3)


def recommended_torque() -> float:
    return 1e3 * catalogue.pto_rows()[0]["advised_power_kW"] / sheet().si("low_speed")


def _shaft_limit() -> float:
    return sheet().slip_torque * sheet().shaft_yield_strength / sheet().required_yield_strength


def _spline_limit(groove: float) -> float:
    d = sheet()
    return d.slip_torque * (60 - groove) / (d.required_pto_length - d.retaining_groove_width)


def _peak_pressure(bore: Array) -> Array:
    return np.asarray(sheet.sweep(lining_inner_diameter=bore).peak_lining_pressure)


def _capacity(bore: float, pressure: str = "peak_lining_pressure") -> float:
    d = sheet(lining_outer_diameter=_SMALLER_LINING, lining_inner_diameter=bore)
    return d.slip_torque * d.allowed_lining_pressure / d[pressure]


plate_motion = PredictTask(
    answer="not at all",
    replies={
        "half way": "The nuts have moved half way, but their travel has only compressed the relief springs.",
        "not at all": "The force changes without any movement of the plate.",
    },
    solution="While the linings carry any force, they touch both plates, and they are almost rigid. So the outer plate "
    "cannot move, and the disc spring keeps its deflection. The relief springs only take over a part of its load. "
    "The gap opens after the clamp force has reached zero.",
)

pto_limit = NumberTask(
    answer=lambda: min(recommended_torque(), _shaft_limit(), _spline_limit(sheet().retaining_groove_width)),
    unit="N*m",
    mistakes={
        "That is the limit of the recommended power. Another limit is lower.": recommended_torque,
        "That is the limit of the shaft's strength. Another limit is lower.": _shaft_limit,
        "That lets the whole length carry torque, but the groove for the latch carries none.": lambda: _spline_limit(0),
    },
    hint="Find the torque for each of the three limits, and decide which one governs. The shear stress is "
    "proportional to the torque, and so is the length of spline that carries load.",
    solution=lambda: (
        f"The recommended power allows 65 kW ÷ {sheet().si('low_speed'):.2f} rad/s = {recommended_torque():.0f} N·m. "
        f"The shaft allows 1200 N·m × 715/675.1 = {_shaft_limit():.0f} N·m. The spline allows 1200 N·m × (60 − 12)/"
        f"(64.04 − 12) = {_spline_limit(sheet().retaining_groove_width):.0f} N·m, which is the lowest and so governs."
    ),
)

weld_torque = ModelTask(
    terms=lambda: {"the torque of the shear stress in the throat": tau_wal * sp.pi * d_w * a_w * d_w / 2},
    units={a_w: "m", d_w: "m", tau_wal: "Pa"},
    mistakes={
        "That is the force in the weld. Multiply it by its lever arm.": lambda: tau_wal * sp.pi * d_w * a_w,
        "The lever arm is the radius of the weld, not its diameter.": lambda: tau_wal * sp.pi * d_w**2 * a_w,
    },
    hint="Unroll the throat section into a long, narrow rectangle. Stress times area is a force, and force times "
    "lever arm is a torque.",
    solution=r"The area is $\pi d_w a_w$ and the lever arm is $d_w/2$: `tau_wal * sp.pi * d_w * a_w * d_w / 2`.",
)

ring_torque = ModelTask(
    terms=lambda: {"the friction torque of the ring": mu_s * p * 2 * sp.pi * r * r},
    units={mu_s: "", p: "Pa", r: "m"},
    mistakes={
        "That is the friction force on the ring. Multiply it by its lever arm.": lambda: mu_s * p * 2 * sp.pi * r,
        "The pressure acts along the axis, and has no torque. Use the friction that it causes.": lambda: (
            p * 2 * sp.pi * r**2
        ),
    },
    hint="Go from the ring's area to its normal force, then to its friction force, and then to the torque "
    "about the axis.",
    solution=r"The normal force is $p\,2\pi r\,\mathrm{d}r$. The friction is $\mu_s$ times that, and its lever arm is "
    "$r$: `mu_s * p * 2 * sp.pi * r * r`.",
)

smaller_bore = PredictTask(
    answer="rises",
    replies={
        "rises": "The additional area does not help the inner edge.",
        "falls": "The mean pressure does fall, but the peak pressure does not follow it.",
    },
    solution=lambda: (
        "A smaller bore shortens the friction radius, so the same torque needs more clamp force. The pressure also "
        "becomes less even, because it varies as $1/r$. The mean falls to "
        f"{sheet(lining_inner_diameter=80).text('lining_pressure', 3)}, "
        f"but the peak rises to {sheet(lining_inner_diameter=80).text('peak_lining_pressure', 3)}. The thesis "
        "checks only the mean, which would miss this."
    ),
)

pressure_plot = PlotTask(
    curves={"the peak pressure in MPa": _peak_pressure},
    span=(50, 140),
    hint="Follow the example, with `peak_pressure` in place of `clamp_force`. With N and mm, the pressure is in MPa.",
    solution="Make the function with `peak = sp.lambdify(d_f, peak_pressure.subs(lining_data))`, and draw it with "
    "`ax.plot(bores, peak(bores))`. The curve has a flat minimum near 98 mm, so the author's 100 mm is well chosen.",
)

lining_capacity = NumberTask(
    answer=lambda: _capacity(_BEST_BORE),
    unit="N*m",
    tolerance=0.005,
    mistakes={
        "That limits the mean pressure. The peak pressure is higher.": lambda: _capacity(_BEST_BORE, "lining_pressure"),
        "That keeps the author's bore. Another bore carries more torque.": lambda: _capacity(100),
        "That is the torque of one friction face. There are two.": lambda: _capacity(_BEST_BORE) / 2,
    },
    hint=r"Solve the formula for $p_{max}$ for $T_s$. Its derivative with respect to $d_f$ is zero at the best bore.",
    solution=lambda: (
        r"$T_s = \pi z \mu_s p_{max} d_f (D_f^2 - d_f^2)/8$ is largest where $D_f^2 - 3 d_f^2 = 0$, so "
        rf"$d_f = D_f/\sqrt3$ = {_BEST_BORE:.1f} mm. With 2 MPa, the torque is "
        rf"{_capacity(_BEST_BORE):.0f} N·m."
    ),
)
