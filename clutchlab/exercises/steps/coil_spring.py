"""Worksheet steps of a coil spring, as in the Prague thesis: equations 40 to 55, and again 56 to 70."""

import sympy as sp

from clutchlab.elements import coil_spring, strength
from clutchlab.worksheet import Worksheet

_LABELS = {
    "trial_index": "trial spring index",
    "trial_correction": "trial stress correction factor",
    "index": "spring index",
    "correction": "stress correction factor",
    "target_rate": "required spring rate",
    "required_coils": "required active coils",
    "rate": "spring rate",
    "travel": "deflection",
    "shear": "shear stress",
}


def declare_coil(sheet: Worksheet, name: str, mark: str, force: sp.Symbol) -> None:
    """Declare the steps and checks of the spring `name`, whose inputs are declared. `mark` is its subscript."""
    inputs = ("mean_diameter", "wire_diameter", "active_coils", "end_coils", "free_length", "target_travel")
    mean, wire, active, ends, free, target = (sheet.symbol(f"{name}_{size}") for size in inputs)
    modulus, allowed = sheet.symbol("wire_shear_modulus"), sheet.symbol("allowed_wire_shear")
    title = name.replace("_", " ").capitalize()

    def step(what: str, symbol: str, formula: sp.Expr, unit: str = "", needs: sp.Rel | None = None) -> sp.Symbol:
        reason = "the trial wire diameter is not smaller than the mean coil diameter"
        return sheet.result(
            f"{name}_{what}",
            symbol.replace("#", mark),
            formula,
            unit,
            label=f"{title}: {_LABELS.get(what, what.replace('_', ' '))}",
            needs=[] if needs is None else [(needs, reason)],
        )

    trial = step("trial_wire_diameter", "d_{#,0}", strength.diameter_for_torque(force * mean / 2, allowed), "mm")
    trial_index = step("trial_index", "w_{#,0}", mean / trial)
    trial_factor = step("trial_correction", "K_{#,0}", coil_spring.czech_correction(trial_index), needs=trial < mean)
    step("required_wire_diameter", "d_{#,req}", trial * sp.cbrt(trial_factor), "mm")
    index = step("index", "w_{#}", mean / wire)
    factor = step("correction", "K_{#}", coil_spring.czech_correction(index))
    step("outer_diameter", "D_{#,o}", mean + wire, "mm")
    step("inner_diameter", "D_{#,i}", mean - wire, "mm")
    target_rate = step("target_rate", "R_{#,req}", force / target, "N/mm")
    step("required_coils", "z_{#,req}", coil_spring.rate(modulus, wire, mean, 1) / target_rate)
    rate = step("rate", "R_{#}", coil_spring.rate(modulus, wire, mean, active), "N/mm")
    travel = step("travel", "s_{#}", force / rate, "mm")
    total = step("total_coils", "z_{#,t}", active + ends)
    loaded = step("loaded_length", "L_{#}", free - travel, "mm")
    solid = step("solid_height", "L_{#,s}", total * wire, "mm")
    shear = step("shear", r"\tau_{#}", coil_spring.shear(force, wire, mean, factor), "MPa")
    sheet.check(f"{name}_shear", shear <= allowed, f"{title}: shear stress")
    sheet.check(f"{name}_solid_length", solid <= loaded, f"{title}: solid height")
    sheet.caution(solid <= loaded, f"The {title.lower()}'s coils touch before it reaches its working force.")
