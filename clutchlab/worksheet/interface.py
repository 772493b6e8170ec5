"""What users hold: a worksheet, and the designs that it gives. The work is done by the modules that these call."""

from typing import Any

import numpy as np
import sympy as sp

from clutchlab.errors import InputError, UnknownAttributeError, unknown_name
from clutchlab.worksheet import views
from clutchlab.worksheet.declaring import Declaring
from clutchlab.worksheet.evaluation import Evaluation
from clutchlab.worksheet.sweep import Sweeping
from clutchlab.worksheet.table import Table
from clutchlab.worksheet.values import Undefined, Verdict


class Design:
    """Every quantity is an attribute, in the worksheet's unit: `design.peak_force`, or `design["peak_force"]`."""

    def __init__(self, sheet: "Worksheet", evaluation: Evaluation) -> None:
        self.sheet, self.evaluation = sheet, evaluation

    def __getitem__(self, name: str) -> float:
        return self.evaluation[name]

    def __getattr__(self, name: str) -> float:
        if name.startswith("_"):
            raise AttributeError(name)
        try:
            return self.evaluation[name]
        except InputError as error:
            raise UnknownAttributeError(str(error)) from None

    def __setattr__(self, name: str, value: Any) -> None:
        if "evaluation" in vars(self) and name in self.evaluation.si:
            raise InputError(f"A design does not change. Make a new one: design.changed({name}=...).")
        super().__setattr__(name, value)

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self.evaluation.si]

    def si(self, name: str) -> float:
        """A quantity in coherent SI units, as the element functions take it. Temperatures stay in °C."""
        value = self[name]
        return value if isinstance(value, Undefined) else float(self.evaluation.si[name])

    def text(self, name: str, figures: int = 5) -> str:
        """A quantity with its unit, ready to print."""
        return self.evaluation.text(name, figures)

    @property
    def inputs(self) -> dict[str, float]:
        return dict(self.evaluation.inputs)

    def changed(self, /, **inputs: Any) -> "Design":
        """This design with some inputs changed."""
        return Design(self.sheet, Evaluation(self.sheet.model, inputs, {}, self.evaluation))

    def assuming(self, /, **results: Any) -> "Design":
        """What follows if these results are taken on trust instead of computed: the way to trace a mistake."""
        return Design(self.sheet, Evaluation(self.sheet.model, {}, results, self.evaluation))

    def sweep(self, /, **inputs: Any) -> "Sweep":
        """This design with arrays for some inputs. The arrays broadcast against each other as in NumPy."""
        return Sweep(self, inputs)

    def verdict(self, name: str) -> Verdict:
        """The outcome of one check or goal."""
        return self.evaluation.verdict(name)

    @property
    def failures(self) -> list[str]:
        """The names of the checks that fail, and of the rules of fit that are broken."""
        return self.evaluation.failures()

    @property
    def passed(self) -> bool:
        return not self.failures

    @property
    def warnings(self) -> list[str]:
        """One sentence for each rule of fit that is broken, and each formula that is used outside its range."""
        return self.evaluation.warnings()

    def givens(self, *names: str) -> Table:
        """A table of the inputs: all of them, or those of some stages, or some by name."""
        return views.givens(self.evaluation, names)

    def steps(self, *names: str) -> Table:
        """Symbols = numbers = result: for every result, or those of some stages, or some by name."""
        return views.steps(self.evaluation, names)

    def checks(self, *names: str) -> Table:
        """A table of verdicts: on every check, or on some checks and goals by name."""
        return views.checks(self.evaluation, names)

    def sensitivities(self, name: str) -> Table:
        """Which inputs move this result most: its change in per cent for 1 % more of each."""
        return views.sensitivities(self.evaluation, name)

    def __repr__(self) -> str:
        return repr(views.summary(self.evaluation))

    def _repr_html_(self) -> str:
        return views.summary(self.evaluation).html()


class Worksheet(Declaring):
    """Inputs, results and checks. Call it to get a design: `sheet()` for the defaults, `sheet(thickness="2 mm")`."""

    _reserved = (*dir(Design), "evaluation")

    def __call__(self, /, **inputs: Any) -> Design:
        return Design(self, Evaluation(self.model, inputs, {}))

    def sweep(self, /, **inputs: Any) -> "Sweep":
        """Many designs at once: the defaults, with arrays for some inputs."""
        return self().sweep(**inputs)

    def symbol(self, name: str) -> sp.Symbol:
        return self.model.quantity(name).symbol

    def unit(self, name: str) -> str:
        return self.model.quantity(name).unit

    def formula(self, name: str) -> sp.Expr:
        """A result's formula, in the symbols that it uses directly."""
        return self.model.result(name).formula.sympy

    def depends_on(self, name: str) -> list[str]:
        """Every input and result that feeds the result or the check `name`, in the order of the worksheet."""
        return self.model.ancestry((self.model.results.get(name) or self.model.check(name)).uses)

    def printed(self, name: str) -> float:
        """What the source prints for a result, right or wrong."""
        rows = {row["name"]: row["printed"] for row in views.published(self.name)}
        if name not in rows:
            raise unknown_name("printed result", name, rows)
        return rows[name]

    def audit(self, *names: str, causes: bool = False) -> Table:
        """What the source prints beside what the formulas give, for all or some stages or results."""
        return views.audit(self().evaluation, names, causes)

    def __repr__(self) -> str:
        return f"<Worksheet {self.name}: {len(self.model.givens)} inputs, {len(self.model.results)} results>"


class Sweep(Sweeping):
    """Every quantity is a masked array in the worksheet's unit: `sweep.peak_force`, or `sweep["peak_force"]`.

    An entry is masked where the result is undefined or the inputs contradict each other, and such a design passes no
    check on it. `sweep.design(index)` gives the reason.
    """

    def __init__(self, base: Design, inputs: dict[str, Any]) -> None:
        self._design = base
        super().__init__(base.evaluation, inputs)

    def __getattr__(self, name: str) -> np.ma.MaskedArray:
        if name.startswith("_"):
            raise AttributeError(name)
        getattr(self._design, name)
        return self[name]

    def design(self, index: Any) -> Design:
        """One design of the sweep. A single number counts through the flattened arrays, as `argmin` does."""
        place = np.unravel_index(index, self.shape) if np.ndim(index) == 0 else tuple(index)
        return self._design.changed(**{n: np.broadcast_to(a, self.shape)[place] for n, a in self._arrays.items()})
