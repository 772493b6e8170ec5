"""Fit the theory to the two measured curves, and carry the instruments' uncertainty through to the torque."""

import math
from collections.abc import Callable, Mapping
from copy import deepcopy
from dataclasses import replace
from functools import cached_property, partial

import numpy as np
from numpy.typing import ArrayLike, NDArray

from clutchlab.errors import InputError, quoted
from clutchlab.exercises.ljubljana import catalogue
from clutchlab.exercises.ljubljana.lab.bench import Bench, clamped_by_its_spring, design_from
from clutchlab.exercises.ljubljana.lab.bench_sheet import ENTRIES
from clutchlab.exercises.ljubljana.lab.doubts import misfits
from clutchlab.exercises.ljubljana.lab.rig import STEPS, on_the_rig, rig_force
from clutchlab.exercises.ljubljana.worksheet import sheet
from clutchlab.lab import Measurement
from clutchlab.lab.fitting import Fit, Unknown, fit_curve
from clutchlab.lab.loop import hysteresis
from clutchlab.worksheet import Design
from clutchlab.worksheet.table import Table, Verbatim

_SIZES_IN_THE_TORQUE = [
    "outer_diameter", "inner_diameter", "clamp_pivot_diameter", "ridge_diameter", "plate_rig_diameter",
    "installed_travel", "rivet_depth", "lining_outer_radius", "lining_inner_radius",
]  # fmt: skip
_FITTED = ("thickness", "cone_height", "pivot_friction")
_OF_THE_RIG = {"slack": ("Zero offset", "mm"), "give": ("Compliance of the cover and rig", "mm/kN")}
_FRICTION = "Lining friction (data sheet)"


def fit_spring(design: Design, side: str, curve: Measurement, *, yielding: bool = False) -> Fit:
    """At the plate, find the thickness and cone height; at the bearing, the fingers' bending. `design` is on the rig.

    Both find the gauge's slack, and the pivots' friction if there is an unloading branch to show it.
    With `yielding`, the give of the cover and the rig is found too.
    """
    if curve.peak_force <= 0:
        raise InputError(f"{curve.name}: the force never rises above zero.")
    touch = float(curve.travel[np.argmax(curve.force > 0.1 * curve.peak_force)])
    reach = float(np.ptp(curve.travel)) or 1.0
    if side == "plate":
        unknowns = {name: Unknown(design[name], design[name] / 2, 2 * design[name]) for name in _FITTED[:2]}
    else:
        unknowns = {"finger_correction": Unknown(1, 0.01, 10)}
    unknowns["slack"] = Unknown(touch - STEPS[side], touch - reach / 2, touch + reach / 4)
    if yielding:
        unknowns["give"] = Unknown(0.02, 0, 0.5)
    if hysteresis(curve):
        unknowns["pivot_friction"] = Unknown(design.pivot_friction, 0, 50)

    def model(travel: NDArray[np.float64], direction: NDArray[np.float64], **values: float) -> NDArray:
        return _reading(design, side, travel, direction, values)

    return fit_curve(model, curve, unknowns)


def _reading(
    design: Design, side: str, travel: ArrayLike, direction: ArrayLike, values: Mapping[str, float]
) -> NDArray:
    spring = design.changed(**{name: value for name, value in values.items() if name not in _OF_THE_RIG})
    return rig_force(spring, side, travel, direction, values["slack"], values.get("give", 0))


def _fit_plate(design: Design, curve: Measurement) -> Fit:
    """A further unknown always fits a little better, so the give must take a fifth off the scatter to be kept."""
    stiff = fit_spring(design, "plate", curve)
    try:
        yielding = fit_spring(design, "plate", curve, yielding=True)
    except InputError:  # The curve is too short to settle one more unknown.
        return stiff
    clear = yielding.scatter < 0.8 * stiff.scatter and yielding.values["give"] > 2 * yielding.margins["give"]
    return yielding if clear else stiff


def _with_fit(design: Design, values: Mapping[str, float]) -> Design:
    return design.changed(**{name: values[name] for name in _FITTED if name in values})


def _rounded(fit: Fit) -> dict[str, float]:
    """Far finer than the fit can tell, and coarse enough that every computer shows the same results."""
    return {name: round(value, 4) for name, value in fit.values.items()}


def _least_torque(design: Design) -> float:
    return design.worn_torque * design.least_clamp_force / design.clamp_force


class Analysis:
    """A bench's data as they are now, fitted. `design` is the Alfa's clutch with the fitted spring in it."""

    def __init__(self, bench: Bench) -> None:
        if not isinstance(bench, Bench):
            raise InputError(f"An analysis needs the bench, not {quoted(bench)}.")
        self.bench = deepcopy(bench)
        self.measured = bench.design()
        self.curves = {side: bench.curve(side) for side in STEPS}
        plate = _fit_plate(on_the_rig(self.measured, bench.sizes), self.curves["plate"])
        # A synthetic curve must not overrule what a real one, or the callipers, said.
        on_samples = bench.shows_the_samples
        self.used = [side for side in STEPS if on_samples or not bench.is_synthetic(side)]
        spring = _with_fit(self.measured, _rounded(plate)) if "plate" in self.used else self.measured
        under_ram = self.measured if bench.is_synthetic("bearing") and not on_samples else spring
        bearing = fit_spring(on_the_rig(under_ram, bench.sizes), "bearing", self.curves["bearing"])
        if "bearing" in self.used:
            spring = spring.changed(finger_correction=_rounded(bearing)["finger_correction"])
        self.fits = {"plate": plate, "bearing": bearing}
        self._fitted_to = {"plate": self.measured, "bearing": under_ram}
        self.design = clamped_by_its_spring(spring)

    def kind(self, side: str) -> str:
        return "synthetic" if self.bench.is_synthetic(side) else "measured"

    def first_touch(self, side: str) -> float:
        """The travel at which the theory starts. A rig's own file often begins with the ram still in the air."""
        slack = self.fits[side].values["slack"]
        return slack if abs(slack) > STEPS[side] else 0

    def rig(self, design: Design, side: str) -> Callable[..., NDArray[np.float64]]:
        """`rig_force` for this design's spring, loaded where the student's rig loads it."""
        return partial(rig_force, on_the_rig(design, self.bench.sizes), side)

    def fitted_force(self, side: str, travel: NDArray[np.float64], direction: float) -> NDArray[np.float64]:
        """The fitted curve, as the rig would read it."""
        tested = on_the_rig(self._fitted_to[side], self.bench.sizes)
        return _reading(tested, side, travel, direction, self.fits[side].values)

    def doubts(self) -> list[str]:
        """Reasons to distrust the fits."""
        lines = []
        for side, fit in self.fits.items():
            own = list(fit.doubts)
            if side not in self.used:
                own = ["The synthetic curve only shows the method. Its fit is not used in the results."]
            elif "pivot_friction" not in fit.values:
                own.append("There is no unloading branch, so the pivots' friction is not found from this curve.")
            if "give" in fit.values:
                own.append(
                    "The cover or the rig deflects under load. The results are for a stiff cover, and the torque's "
                    "uncertainty allows for one that is not."
                )
            if fit.scatter > 0.03 * self.curves[side].peak_force:
                own.append("The residuals exceed 3 % of the curve's peak. Is it the right file, in the right units?")
            if abs(fit.values.get("thickness", self.measured.thickness) / self.measured.thickness - 1) > 0.1:
                own.append("The fitted thickness is over 10 % from the bench sheet's. Check the diameters and units.")
            if not 0.5 <= fit.values.get("finger_correction", 1) <= 3:
                own.append("The fingers bend far more or less than a beam would. Check their dimensions, and the file.")
            lines += [f"At the {side}: {line}" for line in own]
        known = misfits(self.measured)
        return lines + [f"With the fitted spring: {line}" for line in misfits(self.design) if line not in known]

    def parameters(self) -> Table:
        """Each fitted value with its 95 % confidence interval, beside what was known before."""
        rows = []
        for side, fit in self.fits.items():
            for name, value in fit.values.items():
                label, unit = _OF_THE_RIG.get(name) or (sheet.model.givens[name].label, sheet.unit(name))
                before = "" if name in _OF_THE_RIG else self.measured.text(name)
                rows.append([side, label, _plus_minus(value, fit.margins[name], unit), before])
            rows.append([side, "Standard deviation of the residuals", f"{fit.scatter:.0f} N", ""])
        notes = [*self.bench.caveats(), *self.doubts()]
        return Table(["Test", "Quantity", "Fitted, with 95 % interval", "Before the fit"], rows, notes=notes)

    def values(self, *names: str) -> Table:
        """These quantities of the fitted clutch, and where each comes from."""
        quantities = map(sheet.model.quantity, names)
        rows = [[q.label, f"${q.symbol.name}$", self.design.text(q.name), self._source(q.name)] for q in quantities]
        return Table(["Quantity", "Symbol", "Value", "From"], rows)

    def _source(self, name: str) -> str:
        for side in self.used:
            if name in self.fits[side].values and (side == "plate") != (name == "finger_correction"):
                return f"fitted to the {self.kind(side)} {side} curve"
        if name not in sheet.model.givens:
            return "calculated"
        if name in ENTRIES:
            return "assumed" if name in self.bench.assumed else "measured"
        if name in catalogue.lining(self.bench.lining):
            return "the lining's data sheet"
        derived = {
            "clamp_force": "the spring's least clamp force",
            "plate_thickness": "gives the plate's mass on the bench sheet",
            "finger_correction": "no correction",
        }
        return derived.get(name) or sheet.model.givens[name].note or "the handout"

    def losses(self) -> Table:
        """The work of each test's first cycle."""
        rows: list[list[str]] = []
        for side, curve in self.curves.items():
            loop, name = hysteresis(curve), Verbatim(curve.name)
            if loop is None or loop.work_in <= 0:
                rows.append([side, name, "no unloading branch", "", ""])
            else:
                lost = f"{loop.loss:.2f} J, or {100 * loop.loss / loop.work_in:.1f} %"
                rows.append([side, name, f"{loop.work_in:.2f} J", f"{loop.work_back:.2f} J", lost])
        return Table(["Test", "Curve", "Work put in", "Work given back", "Lost"], rows)

    def _torque_from(self, sizes: Mapping[str, float], curve: Measurement) -> float:
        """The whole chain again, from other readings: fit, clamp force, torque."""
        design = design_from(sizes, self.bench.lining)
        if "plate" in self.used:
            start = _with_fit(design, self.fits["plate"].values)
            again = fit_spring(on_the_rig(start, sizes), "plate", curve, yielding="give" in self.fits["plate"].values)
            design = _with_fit(design, again.values)
        return _least_torque(design)

    @cached_property
    def budget(self) -> dict[str, float]:
        """What each source adds to the torque's uncertainty, in N·m at about 95 %, the largest first."""
        bench, curve, design = self.bench, self.curves["plate"], self.design
        sizes, fitted, shares = bench.sizes, "plate" in self.used, {}
        for name in _SIZES_IN_THE_TORQUE + ([] if fitted else ["thickness", "cone_height"]):
            if not bench.origin(name).startswith("as "):
                moved = [other for other in sizes if other == name or bench.origin(other) == f"as {name}"]
                ends = [sizes | {n: sizes[n] + sign * bench.uncertainties[name] for n in moved} for sign in (1, -1)]
                try:
                    high, low = (self._torque_from(end, curve) for end in ends)
                except InputError as error:
                    raise InputError(f"The uncertainty of {name} reaches an impossible clutch: {error}") from None
                shares[name.replace("_", " ").capitalize()] = (high - low) / 2
        if fitted:
            for reading in ("force", "travel"):
                scaled = replace(curve, **{reading: getattr(curve, reading) * (1 + sizes[f"{reading}_accuracy"] / 100)})
                shares[f"Rig's {reading} reading"] = self._torque_from(sizes, scaled) - design.worn_torque
            shares["Scatter of the curve"] = self._scatter_share()
            if give := self.fits["plate"].values.get("give"):
                # The test cannot tell the rig's give from the cover's, which in the car would take up part of the gap.
                gap = max(design.installed_travel - give * design.clamp_force / 1e3, design.installed_travel / 2)
                shares["Give of the cover"] = _least_torque(design.changed(installed_travel=gap)) - design.worn_torque
        if not (fitted and "pivot_friction" in self.fits["plate"].values):
            # Nothing measured it, so it may be anything from none to twice the assumed value.
            shares["Pivot friction (assumed)"] = _least_torque(design.changed(pivot_friction=0)) - design.worn_torque
        shares[_FRICTION] = design.worn_torque * design.friction_scatter / design.lining_friction
        return dict(sorted(((name, abs(share)) for name, share in shares.items()), key=lambda pair: -round(pair[1], 2)))

    def _scatter_share(self) -> float:
        """The fitted values err together, so their whole covariance goes through the torque's gradient."""
        fit, step = self.fits["plate"], 1e-5
        nudged = (_with_fit(self.design, {name: value + step}) for name, value in _rounded(fit).items())
        slopes = np.array([(_least_torque(design) - self.design.worn_torque) / step for design in nudged])
        return fit.coverage * math.sqrt(slopes @ fit.covariance @ slopes)

    def torque(self) -> Table:
        """The run-in torque at the least clamp force, with its uncertainty."""
        value, ours = self.design.worn_torque, [share for name, share in self.budget.items() if name != _FRICTION]
        rows = [
            ["From the instruments alone", _plus_minus(value, math.hypot(*ours), "N·m")],
            ["With the scatter of the lining's friction", _plus_minus(value, math.hypot(*self.budget.values()), "N·m")],
        ]
        return Table([], rows, "Torque at the least clamp force, with about 95 % confidence", self.bench.caveats())

    def __repr__(self) -> str:
        return repr(self.parameters())

    def _repr_html_(self) -> str:
        return self.parameters().html()


def _plus_minus(value: float, margin: float, unit: str) -> str:
    """The margin to two figures, and the value to the same place."""
    places = min(max(1 - math.floor(math.log10(margin)), 0), 4) if margin > 0 else 4
    return f"{value:.{places}f} ± {margin:.{places}f} {unit}".strip().replace("-", "−")
