"""What a second engineer would add to the thesis: fatigue of the levers, pin B's real load, and a required life."""

import sympy as sp

from clutchlab.elements import fatigue, strength
from clutchlab.worksheet import Worksheet, constant


def declare_second_opinion(sheet: Worksheet) -> None:
    _declare_lever_fatigue(sheet)
    _declare_pin_as_cantilever(sheet)
    sheet.stage("bearing_duty", "Life required of the bearing (not in the thesis)")
    t_req = sheet.given("required_bearing_life", "t_{10,req}", 1000, "h", note="assumed: a million strokes of 3.6 s")
    sheet.goal("bearing_life", t_req <= sheet.symbol("bearing_life"))


def _declare_lever_fatigue(sheet: Worksheet) -> None:
    """The thesis's method for pin B, applied to each lever about the axis with the larger stress."""
    sheet.stage("lever_endurance", "Endurance of the levers' steel (not in the thesis)")
    R_e = sheet.symbol("lever_yield_strength")
    # A difference, so that the tensile strength follows whichever steel is chosen by its yield strength.
    margin = sheet.given(
        "lever_tensile_margin",
        r"\Delta R",
        135,
        "MPa",
        label="Tensile minus yield strength",
        note="assumed for structural steel",
    )
    R_m = sheet.result("lever_tensile_strength", "R_m", R_e + margin, "MPa")
    factors = [sheet.symbol(f"{name}_factor") for name in ("surface", "size", "notch")]
    sigma_D = sheet.result(
        "lever_bending_endurance",
        r"\sigma_D",
        fatigue.part_endurance(fatigue.bending_endurance(R_m), *factors),
        "MPa",
        label="Lever endurance limit, bending",
    )
    tau_D = sheet.result(
        "lever_shear_endurance",
        r"\tau_D",
        fatigue.part_endurance(fatigue.shear_endurance(R_m), *factors),
        "MPa",
        label="Lever endurance limit, shear",
    )
    sheet.goal("structural_steel", R_e <= constant(355, "MPa"), "Ordinary structural steel")
    for part, mark in (("fork", "f"), ("pedal", "ped")):
        sheet.stage(f"{part}_endurance", f"Fatigue of the {part} (not in the thesis)")
        sigma = sp.Max(sheet.symbol(f"{part}_bending_stress"), sheet.symbol(f"{part}_weak_bending_stress"))
        S_sigma = sheet.result(
            f"{part}_bending_fatigue_safety",
            rf"S_{{\sigma,{mark}}}",
            fatigue.pulsating_safety(sigma, sigma_D, R_m / 2),
            needs=[(sigma > 0, f"the {part} carries no bending moment")],
            label=f"{part.capitalize()} fatigue safety factor, bending",
        )
        S_tau = sheet.result(
            f"{part}_shear_fatigue_safety",
            rf"S_{{\tau,{mark}}}",
            fatigue.pulsating_safety(sheet.symbol(f"{part}_shear"), tau_D, R_m / 2),
            label=f"{part.capitalize()} fatigue safety factor, shear",
        )
        S = sheet.result(
            f"{part}_fatigue_safety",
            f"S_{{{mark}}}",
            fatigue.combined_safety(S_sigma, S_tau),
            label=f"{part.capitalize()} fatigue safety factor, combined",
        )
        label = f"{part.capitalize()} fatigue, either axis"
        sheet.goal(f"{part}_fatigue", sheet.symbol("required_fatigue_safety") <= S, label)


def _declare_pin_as_cantilever(sheet: Worksheet) -> None:
    """Only the rod's force bends pin B. The pedal's moment, which the thesis gives it, passes round the hole."""
    sheet.stage("cantilever", "Pin B under the rod's force alone (not in the thesis)")
    d, R_m, tau, sigma_al, sigma_D, S_tau = (
        sheet.symbol(f"master_pin_{name}")
        for name in (
            "diameter", "tensile_strength", "shear", "allowed_stress", "bending_endurance", "shear_fatigue_safety"
        )
    )  # fmt: skip
    gap = sheet.given("rod_eye_gap", "c", 1, "mm", at_least=0, note="assumed")
    moment = sheet.symbol("master_force") * (gap + sheet.symbol("pin_contact_length") / 2)
    sigma = sheet.result(
        "cantilever_stress", r"\sigma_c", moment / strength.bending_modulus(d), "MPa", label="Bending stress of pin B"
    )
    S_sigma = sheet.result(
        "cantilever_bending_fatigue_safety",
        r"S_{\sigma,c}",
        fatigue.pulsating_safety(sigma, sigma_D, R_m / 2),
        label="Pin B fatigue safety factor in bending, real load",
    )
    S = sheet.result(
        "cantilever_fatigue_safety",
        "S_c",
        fatigue.combined_safety(S_sigma, S_tau),
        label="Pin B fatigue safety factor, real load",
    )
    sheet.goal("cantilever_strength", strength.von_mises(sigma, tau) <= sigma_al, "Pin B, yield, real load")
    sheet.goal("cantilever_fatigue", sheet.symbol("required_fatigue_safety") <= S, "Pin B, fatigue, real load")
