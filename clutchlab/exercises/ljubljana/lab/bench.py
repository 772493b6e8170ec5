"""A student's measurements of the Alfa's clutch. What is missing is assumed or synthetic, and says so."""

import re
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from clutchlab.assessment.tasks import is_blank
from clutchlab.elements.friction import annulus_area
from clutchlab.errors import InputError, quoted
from clutchlab.exercises.ljubljana import catalogue
from clutchlab.exercises.ljubljana.lab.bench_sheet import ENTRIES, Readings, read_entry, template
from clutchlab.exercises.ljubljana.lab.doubts import misfits, odd_curve, odd_curves, odd_sizes
from clutchlab.exercises.ljubljana.lab.rig import STEPS, known_side, on_the_rig, synthetic_curve
from clutchlab.exercises.ljubljana.lab.uploads import Uploads
from clutchlab.exercises.ljubljana.worksheet import sheet
from clutchlab.files import DATA, save
from clutchlab.lab import Measurement, read_measurement
from clutchlab.worksheet import Design
from clutchlab.worksheet.parsing import to_number
from clutchlab.worksheet.table import Cell, Table, Verbatim
from clutchlab.worksheet.units import with_unit

if TYPE_CHECKING:
    from clutchlab.exercises.ljubljana.lab.upload_buttons import Uploader

_SHAPE_THE_CURVES = [name for name in ENTRIES if re.search("diameter|^thickness|cone|finger", name)]


@cache
def sample(side: str) -> Measurement:
    return read_measurement(DATA / "samples" / f"synthetic_{side}.csv")


def design_from(sizes: Mapping[str, float], lining: str) -> Design:
    """The Alfa with these sizes. The worksheet finds the plate's mass from a thickness, so the weight sets that."""
    design = sheet(
        **catalogue.alfa(), **catalogue.lining(lining), **{n: v for n, v in sizes.items() if n in sheet.model.givens}
    )
    area = annulus_area(design.si("lining_outer_radius"), design.si("lining_inner_radius"))
    return design.changed(plate_thickness=1e3 * sizes["plate_mass"] / (design.plate_density * area))


class Bench:
    """Sizes and curves, typed or uploaded. Uploads are kept in `folder`, so they outlast the kernel.

    What is typed counts before an uploaded curve, and that before the bench sheet. With no folder, nothing is kept.
    """

    def __init__(self, folder: str | Path | None = None, *, lining: str = "G-98") -> None:
        catalogue.lining(lining)
        self.lining, self._typed = lining, Readings()
        self._uploads = Uploads(None if folder is None else Path(folder))

    def enter(self, /, **sizes: Any) -> Table:
        """Type sizes, as numbers in the bench sheet's units or as text such as "2,3 mm". Three dots leave one out."""
        _update(self._typed.sizes, sizes, may_be_zero=False)
        table = self.table(*sizes)
        table.notes = [f"⚠ {line}" for name, line in self._odd_sizes().items() if name in sizes]
        return table

    def enter_uncertainty(self, /, **margins: Any) -> Table:
        """Type the ± of a size, at about 95 %, where your instrument is not the usual one."""
        _update(self._typed.uncertainties, margins, may_be_zero=True)
        return self.table(*margins)

    def enter_curve(self, side: str, loading: Any = ..., unloading: Any = ..., *, step: Any = None) -> Table:
        """Type forces in N, with spaces between them: up from zero travel, then back from one step below the top."""
        self._typed.curves.pop(f"typed {known_side(side)}", None)
        if not (is_blank(loading) and is_blank(unloading)):
            size = STEPS[side] if is_blank(step) else to_number(step, "mm", "step")
            up, down = _forces(loading, "loading"), _forces(unloading, "unloading")
            if size <= 0 or len(up) < 2 or len(down) >= len(up):
                raise InputError("A curve needs a step above 0, two or more loading forces, and fewer unloading ones.")
            if len(down) > 2 and abs(down[0]) < 0.1 * abs(up[-1]) < 0.2 * abs(down[-1]):
                raise InputError("unloading starts near zero. Type it as you measured it, from the top down to zero.")
            travel = size * np.array([*range(len(up)), *(len(up) - 2 - n for n in range(len(down)))], dtype=float)
            force = np.array(up + down) * (-1 if -min(up) > max(up) else 1)
            self._typed.curves[f"typed {side}"] = Measurement(f"typed {side} curve", force, travel, travel)
        table, typed = self._curve_table(side), self._typed.curves.get(f"typed {side}")
        table.notes = [f"⚠ {doubt}" for doubt in odd_curve(side, typed)] if typed else []
        return table

    def read_curve(self, side: str, file: Any = ..., **options: Any) -> Measurement | Table:
        """Read a rig's file by its name, with any options of `read_measurement`."""
        self._typed.curves.pop(known_side(side), None)
        if is_blank(file):
            return self._curve_table(side)
        self._typed.curves[side] = read_measurement(file, **options)
        return self._typed.curves[side]

    def template(self, file: str | Path = "bench_sheet.xlsx") -> Path:
        """Write an empty bench sheet. It never takes the place of a file that is there."""
        if Path(file).suffix.lower() != ".xlsx" or Path(file).expanduser().exists():
            raise InputError(f"The template needs a new name that ends in .xlsx, not {quoted(str(file))}.")
        return save(file, template())

    def upload(self) -> "Uploader":
        """A link to the template, and buttons for the filled-in sheet and the rig's files."""
        from clutchlab.exercises.ljubljana.lab.upload_buttons import Uploader  # A report needs no widgets.

        return Uploader(self._uploads, self._doubts_at_upload)

    @property
    def sizes(self) -> dict[str, float]:
        """Every entry of the bench sheet: the student's where there is one, and otherwise the assumed value."""
        values = {name: entry["assumed"] for name, entry in ENTRIES.items()} | self._own("sizes")
        return {name: values.get(value, value) for name, value in values.items()}

    @property
    def uncertainties(self) -> dict[str, float]:
        return {name: entry["uncertainty"] or 0.0 for name, entry in ENTRIES.items()} | self._own("uncertainties")

    @property
    def assumed(self) -> list[str]:
        """The names of the entries that still have an assumed value."""
        return [name for name in ENTRIES if self.origin(name) == "assumed"]

    def origin(self, name: str) -> str:
        if name in self._own("sizes"):
            return "typed" if name in self._typed.sizes else "bench sheet"
        return f"as {ENTRIES[name]['assumed']}" if ENTRIES[name]["assumed"] in ENTRIES else "assumed"

    def curve(self, side: str) -> Measurement:
        """The student's curve at the "plate" or the "bearing". Without one, a synthetic curve of the present sizes."""
        if own := self._own_curve(known_side(side)):
            return own
        if self.shows_the_samples:
            return sample(side)
        return synthetic_curve(on_the_rig(self.design(), self.sizes), side)

    @property
    def shows_the_samples(self) -> bool:
        """Whether nothing of the student's own bears on the spring's curves yet."""
        return self._own("sizes").keys().isdisjoint(_SHAPE_THE_CURVES) and all(map(self.is_synthetic, STEPS))

    def is_synthetic(self, side: str) -> bool:
        """Also true of a shipped sample that was uploaded."""
        own = self._own_curve(known_side(side))
        return own is None or any(
            np.array_equal(own.force, shipped.force) and np.allclose(own.travel, shipped.travel)
            for shipped in map(sample, STEPS)
        )

    def design(self) -> Design:
        """The Alfa's clutch from the sizes alone, before any fit. Its clamp force is the spring's least."""
        for problem in self._uploads.problems.values():
            raise InputError(problem)
        try:
            design = design_from(self.sizes, self.lining)
            for outer, inner in (("plate_rig", "clamp_pivot"), ("release_pivot", "bearing_rig")):
                if self.sizes[f"{outer}_diameter"] <= self.sizes[f"{inner}_diameter"]:
                    raise InputError(f"{outer}_diameter must be more than {inner}_diameter.")
            return clamped_by_its_spring(design)
        except InputError as error:
            mixed = [name for name in self.assumed if re.search(rf"\b{name}\b", str(error))]
            advice = [f"Still assumed: {', '.join(mixed)}. Enter your own."] if mixed else []
            raise InputError(" ".join([str(error), *self._odd_sizes().values(), *advice]).replace("`", "")) from None

    def _odd_sizes(self) -> dict[str, str]:
        return odd_sizes(self._own("sizes"), self._own("uncertainties"))

    def _doubts(self) -> list[str]:
        """One sentence for each of the student's own measurements that looks wrong."""
        curves = {side: self.curve(side) for side in STEPS if not self.is_synthetic(side)}
        lines = [*self._odd_sizes().values(), *odd_curves(curves)]
        with suppress(InputError):  # Sizes that give no clutch at all are reported where the design is asked for.
            lines[:0] = misfits(self.design())
        if self.sizes["lining_outer_radius"] > 0.8 * self.sizes["ridge_diameter"]:
            lines.append("The lining is far larger than the spring. Did you enter its diameter for its radius?")
        return lines

    def _doubts_at_upload(self) -> list[str]:
        try:
            self.design()
        except InputError as error:
            return [Verbatim(f"No clutch has these dimensions: {error}")]
        return self._doubts()

    def caveats(self) -> list[str]:
        """One sentence for each thing that is not the student's own measurement, or that looks wrong."""
        lines: list[str] = [Verbatim(problem) for problem in self._uploads.problems.values()]
        lines += [Verbatim(line) for found in self._uploads.readings.values() for line in found.unread]
        if self.assumed:
            few = ": " + ", ".join(f"`{name}`" for name in self.assumed) if len(self.assumed) <= 6 else ""
            lines.append(f"**Assumed, not measured:** {len(self.assumed)} of the bench sheet's values{few}.")
        if made_up := [side for side in STEPS if self.is_synthetic(side)]:
            lines.append(f"**Synthetic, not measured:** the curve at the {' and at the '.join(made_up)}.")
        return lines + self._doubts()

    def table(self, *names: str) -> Table:
        """Each entry, or those named, with its value and where that came from."""
        sizes, margins, rows = self.sizes, self.uncertainties, []
        for name in names or ENTRIES:
            entry, origin = ENTRIES[name], self.origin(name)
            value = with_unit(sizes[name], entry["unit"]).replace(" ", "\u00a0")
            margin = f"±{margins[name]:g}" if margins[name] else ""
            mark = "**assumed**" if origin == "assumed" else origin if origin.startswith("as ") else f"✓ {origin}"
            rows.append(
                [Cell(f"{entry['how']}\n\n`{name}`", name), Cell(f"${entry['symbol']}$", ""), value, margin, mark]
            )
        return Table(["What to measure", "", "Value", "", "From"], rows)

    def _curve_table(self, *sides: str) -> Table:
        rows = []
        for side in sides:
            own = None if self.is_synthetic(side) else self._own_curve(side)
            found = own and Verbatim(f"✓ {own.name}: {own.points} points, up to {own.peak_force:.0f} N")
            rows.append([f"Curve at the {side}", found or "**synthetic**"])
        return Table([], rows)

    def status(self) -> Table:
        """What the notebook is running on."""
        table, own = self._curve_table(*STEPS), len(self._own("sizes"))
        table.rows.insert(0, ["Dimensions", f"{own} your own, {len(self.assumed)} assumed"])
        table.rows.append(["Lining", Verbatim(self.lining)])
        table.notes = self.caveats()
        return table

    def __repr__(self) -> str:
        return repr(self.status())

    def _repr_html_(self) -> str:
        return self.status().html()

    def _own(self, kind: str) -> dict[str, float]:
        return getattr(self._uploads.readings.get("sheet", Readings()), kind) | getattr(self._typed, kind)

    def _own_curve(self, side: str) -> Measurement | None:
        files = self._uploads.readings
        uploaded = (files[slot].curves.get(side) for slot in (side, "sheet") if slot in files)
        return next(filter(None, (*map(self._typed.curves.get, (f"typed {side}", side)), *uploaded)), None)


def clamped_by_its_spring(design: Design) -> Design:
    if design.least_clamp_force <= 0:
        raise InputError(
            "This spring loses all its force before the lining is worn out. Look again at installed_travel, "
            "rivet_depth, cone_height and thickness."
        )
    return design.changed(clamp_force=design.least_clamp_force)


def _update(kept: dict[str, float], typed: Mapping[str, Any], *, may_be_zero: bool) -> None:
    numbers = {name: read_entry(name, 1 if is_blank(v) else v, may_be_zero=may_be_zero) for name, v in typed.items()}
    for name, value in typed.items():
        if is_blank(value):
            kept.pop(name, None)
        else:
            kept[name] = numbers[name]


def _forces(typed: Any, name: str) -> list[float]:
    if is_blank(typed):
        return []
    if isinstance(typed, str):
        typed = [word for word in re.split(r",\s|[\s;]", f"{typed} ") if word]
    if not isinstance(typed, list | tuple | np.ndarray) or any(str(word).count(",") > 1 for word in typed):
        raise InputError(f'{name} must be forces in quotes with spaces between them, like "0 850 1600".')
    return [to_number(value, "N", f"Force {place} of {name}") for place, value in enumerate(typed, 1)]
