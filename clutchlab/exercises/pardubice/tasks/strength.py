"""Part B: bending of the levers, and fatigue of the pins and the levers."""

import math

import sympy as sp

from clutchlab.assessment import ModelTask, NumberTask, PredictTask
from clutchlab.elements import fatigue, strength
from clutchlab.exercises.pardubice.tasks.symbols import S, b, h, sigma, sigma_D, sigma_L, units_of, y
from clutchlab.exercises.pardubice.worksheet import sheet
from clutchlab.worksheet import Design


def _solid() -> Design:
    return sheet(fork_pocket_depth=0)


def _pin_stress(overhang: float) -> float:
    d = sheet()
    return d.master_force * overhang / strength.bending_modulus(d.master_pin_diameter)


def _fatigue_stress(yield_strength: float = 355, mean_limit_share: float = 0.5) -> float:
    """The maximum bending stress at which a lever just has the required safety factor."""
    d = sheet(lever_yield_strength=yield_strength)
    limit = fatigue.pulsating_safety(1, d.lever_bending_endurance, d.lever_tensile_strength * mean_limit_share)
    return limit / d.required_fatigue_safety


def _width_for(stress: float) -> float:
    return math.sqrt(6e3 * sheet().fork_moment / (sheet().fork_section_height * stress))


fibre_moment = ModelTask(
    terms=lambda: {"the moment of the element's force": sigma * y / (h / 2) * y},
    units=units_of(sigma, y, h, b),
    mistakes={
        "That is the stress on the element. Multiply it by its lever arm about the neutral axis.": lambda: (
            2 * sigma * y / h
        ),
        "That gives every fibre the maximum stress. The stress falls linearly to zero at the neutral axis.": lambda: (
            sigma * y
        ),
        "The outermost fibre is at half the height from the neutral axis.": lambda: sigma * y**2 / h,
        "The width belongs to bending about the other axis.": lambda: 2 * sigma * y**2 / b,
    },
    hint="Find the stress at the distance $y$ from similar triangles. Stress times $dA$ is a force, and that force has "
    "a lever arm about the neutral axis.",
    solution=r"The stress on the element is $\sigma\,y/(h/2)$ and its lever arm is $y$, so the moment per unit area is "
    "`sigma * y / (h / 2) * y`.",
)

solid_bar = NumberTask(
    answer=lambda: _solid().fork_weak_bending_stress,
    unit="MPa",
    mistakes={
        "That is the stress about the strong axis. Which axis gives the larger stress?": lambda: (
            _solid().fork_bending_stress
        ),
        "The outermost fibre is at half the width from the neutral axis.": lambda: (
            2 * _solid().fork_weak_bending_stress
        ),
    },
    hint="Set $b_k = 0$ in the second moments of area. The bending moment does not change.",
    solution=lambda: (
        f"The weak axis gives the larger stress. $I_w$ = 32 × 8³/12 = {_solid().text('fork_weak_second_moment', 4)}, "
        f"so the stress is {_solid().text('fork_weak_bending_stress', 3)}, and the plain bar would not yield. About "
        "this axis, the pockets remove the very fibres that carry the most stress."
    ),
)

added_steel = PredictTask(
    answer="about the same",
    replies={
        "height": "The extra height does help, but no more than the extra width.",
        "width": "The width is cubed in $I_w$, but only 1 mm is added, and the outermost fibre moves out too.",
        "about the same": "Where the steel is placed matters, and not the name of the dimension.",
    },
    solution=lambda: (
        f"The higher fork has {sheet(fork_section_height=36).text('fork_weak_bending_stress', 3)} and the wider one "
        f"has {sheet(fork_section_width=9).text('fork_weak_bending_stress', 3)}, so both still yield. The extra height "
        "all goes into the flanges, which reach furthest from the weak axis. Most of the extra width goes into the "
        "web, which lies close to that axis. An efficient section has wide flanges and a thin web."
    ),
)

limit_line = ModelTask(
    terms=lambda: {
        "the term with the stress amplitude": S * sigma / (2 * sigma_D),
        "the term with the mean stress": S * sigma / (2 * sigma_L),
        "the constant of the limit line": -sp.S.One,
    },
    unknowns=[S],
    units=units_of(S, sigma, sigma_D, sigma_L),
    mistakes={
        "You have used the maximum stress as the amplitude and as the mean. Read both from the stress cycle.": lambda: (
            S * sigma / sigma_D + S * sigma / sigma_L - 1
        ),
        "The stress amplitude is half of the stress range, not the whole range.": lambda: (
            S * sigma / sigma_D + S * sigma / (2 * sigma_L) - 1
        ),
        "The safety factor multiplies the load, so it multiplies the mean stress as well as the amplitude.": lambda: (
            S * sigma / (2 * sigma_D) + sigma / (2 * sigma_L) - 1
        ),
    },
    hint=r"First express the mean stress and the amplitude of the cycle by $\sigma$, and multiply both by $S$. A "
    "straight line that cuts the axes at $u_0$ and $v_0$ has the equation $u/u_0 + v/v_0 = 1$.",
    solution=r"The mean stress and the amplitude are both $\sigma/2$, so both coordinates of the cross are "
    r"$S\sigma/2$. It lies on the line if `sp.Eq(S * sigma / 2 / sigma_D + S * sigma / 2 / sigma_L, 1)`.",
)

thinner_pin = PredictTask(
    answer="about 1.5",
    replies={
        "about 2.1": "That would follow if the stress were inversely proportional to the diameter.",
        "about 1.8": "That would follow for shear, where the area counts. Bending governs this pin.",
        "about 1.5": "Bending governs this pin.",
    },
    solution=lambda: (
        "The bending stress is proportional to $1/d^3$, so the safety factor falls to "
        f"{sheet(master_pin_diameter=12).text('master_pin_fatigue_safety', 3)}, and the pin only just passes. The load "
        "and the diameter move the working point along its load line. The steel and the notch move the limit line."
    ),
)

pin_moment = NumberTask(
    answer=lambda: _pin_stress(4),
    unit="MPa",
    mistakes={
        "That uses the bending moment of the pedal, as the thesis does.": lambda: sheet().master_pin_bending_stress,
        "The force acts at the middle of the rod eye, not at its far side.": lambda: _pin_stress(7),
        "The lever arm is longer than the gap: it reaches to the middle of the rod eye.": lambda: _pin_stress(1),
        "The gap is part of the lever arm.": lambda: _pin_stress(3),
        "That uses the section modulus for torsion, which is twice that for bending.": lambda: _pin_stress(4) / 2,
    },
    hint="The pin is a short cantilever that is fixed in the pedal. Use the sketch of pin B to find the distance from "
    "the pedal's face to the force.",
    solution=lambda: (
        f"The lever arm is 1 mm + $L_c/2$ = 4 mm. Dividing {sheet().text('master_force', 3)} × 4 mm by the section "
        f"modulus gives {_pin_stress(4):.2f} MPa, and a fatigue safety factor of "
        f"{sheet().cantilever_fatigue_safety:.0f}. The pedal's bending moment acts about the pin's own axis, and the "
        "pedal carries it round the hole. The thesis's assumption is therefore conservative: it only makes the pin "
        "thicker than necessary. Our design tasks check the pin under its real load."
    ),
)

bar_width: NumberTask = NumberTask(
    answer=lambda: _width_for(_fatigue_stress()),
    unit="mm",
    mistakes={
        "That bar would have a safety factor of 1. Include the required safety factor.": lambda: _width_for(
            _fatigue_stress() * sheet().required_fatigue_safety
        ),
        "That uses the steel of the thesis. The stronger steel has a higher endurance limit.": lambda: _width_for(
            _fatigue_stress(235)
        ),
        "That uses Goodman's line. The thesis ends its limit line at half the tensile strength.": lambda: _width_for(
            _fatigue_stress(mean_limit_share=1)
        ),
        "That bar would not yield, but the question is about fatigue.": lambda: _width_for(355 / sheet().lever_safety),
        "You have sized the bar for the stress amplitude. The bending moment gives the maximum stress.": lambda: (
            _width_for(_fatigue_stress() / 2)
        ),
    },
    hint=r"Find $R_m$, $\sigma_D$ and $\sigma_L$ for the new steel. Solve your formula for $S$ for the maximum stress "
    r"$\sigma$. Then find the width at which equation (1) gives this stress.",
    solution=lambda: (
        rf"$R_m$ = 490 MPa gives $\sigma_D$ = {sheet(lever_yield_strength=355).text('lever_bending_endurance', 3)} and "
        rf"$\sigma_L$ = 245 MPa. For $S$ = 1.5, the maximum stress may be {_fatigue_stress():.0f} MPa. From "
        rf"$\sigma = 6 M_f/(h b^2)$, the width is {bar_width.answer():.1f} mm. Fatigue allows only a third of the "
        "stress that the yield check allows for this steel."
    ),
)
