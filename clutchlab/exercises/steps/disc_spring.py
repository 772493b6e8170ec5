"""Worksheet steps of a disc spring: its factors, its stresses and its strength."""

from collections.abc import Sequence

import sympy as sp

from clutchlab.elements import disc_spring
from clutchlab.elements.disc_spring import DiscSpring
from clutchlab.worksheet import Design, Worksheet, constant


def declare_spring(
    sheet: Worksheet,
    outer: sp.Symbol,
    inner: sp.Symbol,
    thickness: sp.Symbol,
    height: sp.Symbol,
    modulus: sp.Symbol,
    poisson: sp.Symbol,
    k4: sp.Expr | int = 1,
) -> DiscSpring:
    """Declare the shape factors as steps, and return the spring written in them."""
    delta = sheet.result("diameter_ratio", r"\delta", outer / inner)
    k1 = sheet.result("spring_shape_factor", "K_1", disc_spring.k1(delta), label="Shape factor for force")
    k2 = sheet.result("stretching_factor", "K_2", disc_spring.k2(delta), label="Shape factor for stretching stress")
    k3 = sheet.result("bending_factor", "K_3", disc_spring.k3(delta), label="Shape factor for bending stress")
    stiffness = sheet.result(
        "stiffness_factor", "C", disc_spring.stiffness_factor(modulus, poisson, outer, k1), "N/mm^4"
    )
    return DiscSpring(thickness, height, delta, stiffness, k2, k3, k4)


def spring_of(design: Design, thickness: str, height: str, k4: float = 1) -> DiscSpring:
    """The spring of `declare_spring` with a design's numbers, in SI, for drawing its curves."""
    factors = ("diameter_ratio", "stiffness_factor", "stretching_factor", "bending_factor")
    ratio, stiffness, k2, k3 = map(design.si, factors)
    return DiscSpring(design.si(thickness), design.si(height), ratio, stiffness, k2, k3, k4)


def declare_strength(
    sheet: Worksheet, spring: DiscSpring, thickness: sp.Symbol, least: sp.Symbol, as_goals: bool = False
) -> None:
    """Declare the static and fatigue checks of a spring that is cycled from the deflection `least`.

    The stresses at the other end of the cycle must be declared already, as `stress_om`, `stress_i`, and so on.
    """
    judge = sheet.goal if as_goals else sheet.check
    strength = sheet.given("spring_yield_strength", "R_e", 1400, "MPa", note="the low end of the handout's range")
    safety = sheet.given("spring_fatigue_safety", "S_f", 1.3, note="the low end of the handout's range")
    sigma_om, sigma_i = sheet.symbol("stress_om"), sheet.symbol("stress_i")
    limit_i = sheet.result(
        "allowed_stress_i",
        r"\sigma_{I,al}",
        disc_spring.allowed_stress_i(spring.ratio),
        "MPa",
        label="Allowed stress at I",
    )
    limit_top = sheet.result(
        "allowed_peak_stress",
        r"\sigma_{al}",
        disc_spring.allowed_peak_stress(thickness, safety),
        "MPa",
        label="Allowed maximum stress",
    )
    judge("static_om", sp.Abs(sigma_om) <= strength, "Static stress at OM")
    judge("static_i", sp.Abs(sigma_i) <= limit_i, "Static stress at I")
    highest = []
    for corner, stress in (("II", spring.stress_ii), ("III", spring.stress_iii)):
        name = corner.lower()
        high = sheet.symbol(f"stress_{name}")
        low = sheet.result(
            f"preload_stress_{name}",
            rf"\sigma_{{{corner},1}}",
            stress(least),
            "MPa",
            label=f"Preload stress at {corner}",
        )
        stress_range = sheet.result(
            f"stress_range_{name}",
            rf"\Delta\sigma_{{{corner}}}",
            sp.Abs(high - low),
            "MPa",
            label=f"Stress range at {corner}",
        )
        allowed = sheet.result(
            f"allowed_stress_range_{name}",
            rf"\Delta\sigma_{{{corner},al}}",
            disc_spring.allowed_stress_range(thickness, sp.Min(low, high), safety),
            "MPa",
            label=f"Allowed stress range at {corner}",
        )
        judge(f"fatigue_range_{name}", stress_range <= allowed, f"Fatigue: range at {corner}")
        highest += [low, high]
    judge("fatigue_peak", sp.Max(*highest) <= limit_top, "Fatigue: maximum stress")


def declare_material_fit(sheet: Worksheet) -> None:
    """Declare the ranges of `elastic_modulus`, `poisson_ratio` and `spring_fatigue_safety`."""
    modulus, poisson, safety = map(sheet.symbol, ("elastic_modulus", "poisson_ratio", "spring_fatigue_safety"))
    sheet.fit(
        "spring_modulus",
        sp.And(modulus >= constant(100, "GPa"), modulus <= constant(230, "GPa")),
        "The elastic modulus must lie between 100 GPa and 230 GPa, the range assumed for spring metals.",
    )
    sheet.fit(
        "spring_poisson_ratio",
        sp.And(poisson >= 0.25, poisson <= 0.35),
        "Poisson's ratio must lie between 0.25 and 0.35, the range assumed for spring metals.",
    )
    sheet.fit(
        "spring_safety_factor",
        sp.And(safety >= 1, safety <= 10),
        "The safety factor against fatigue must be at least 1, and at most 10 (an assumed limit).",
    )


def declare_stresses(
    sheet: Worksheet, spring: DiscSpring, deflection: sp.Symbol, points: Sequence[str], state: str = "", mark: str = ""
) -> dict[str, sp.Symbol]:
    """Declare `STATE_stress_POINT` for points such as "OM" and "III"; `mark` tells the states' symbols apart."""
    return {
        point: sheet.result(
            f"{state}_stress_{point.lower()}".lstrip("_"),
            rf"\sigma_{{{point}{',' + mark if mark else ''}}}",
            getattr(spring, f"stress_{point.lower()}")(deflection),
            "MPa",
            label=f"Stress at {point}" + (f", {state}" if state else ""),
        )
        for point in points
    }
