"""The tables that show a design: inputs, steps, checks, sensitivities and the audit."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypeVar

import numpy as np

from clutchlab.errors import InputError, unknown_name
from clutchlab.files import DATA, read_table
from clutchlab.worksheet.declarations import Expression, Quantity, Result
from clutchlab.worksheet.evaluation import Evaluation
from clutchlab.worksheet.formula import CONSTANTS
from clutchlab.worksheet.step_units import step_units
from clutchlab.worksheet.table import Cell, Table
from clutchlab.worksheet.units import size, with_unit, with_unit_latex
from clutchlab.worksheet.values import Undefined, Verdict

Q = TypeVar("Q", bound=Quantity)

# The sources round as they go. Their honest results all lie within this share of the recomputed ones.
ROUNDING = 0.007
_GREEK = {"alpha": "α", "beta": "β", "gamma": "γ", "theta": "θ", "dtheta": "Δθ", "sigma": "σ", "tau": "τ"}
_GREEK |= {"phi": "φ", "psi": "ψ", "omega": "ω", "rho": "ρ", "sum": "Σ"}


def _select(design: Evaluation, pool: Mapping[str, Q], names: Sequence[str], kind: str) -> list[Q]:
    chosen = [] if names else list(pool.values())
    for name in names:
        if name in pool:
            chosen.append(pool[name])
        elif name in design.model.stages:
            chosen += [quantity for quantity in pool.values() if quantity.stage == name]
        else:
            raise unknown_name(f"stage or {kind}", name, [*design.model.stages, *pool])
    return chosen


def _labelled(quantity: Quantity) -> Cell:
    return Cell(f"{quantity.label}\n\n`{quantity.name}`", quantity.name)


def warning_lines(design: Evaluation, leave_out: Sequence[str] = ()) -> list[str]:
    misfits = design.misfits().values()
    return [f"{'✗' if line in misfits else '⚠'} {line}" for line in design.warnings() if line not in leave_out]


def givens(design: Evaluation, names: Sequence[str]) -> Table:
    rows = []
    for given in _select(design, design.model.givens, names, "input"):
        note = given.note if design[given.name] == given.default else ""
        value = design.text(given.name) + (f" ({note})" if note else "")
        rows.append([given.label, Cell(f"${given.symbol.name}$", ""), value, Cell(f"`{given.name}`", given.name)])
    return Table(["Input", Cell("Symbol", ""), "Value", "Name in code"], rows)


def _figures_needed(design: Evaluation, formula: Expression, exact: float) -> int:
    """Five significant digits, or more where a difference of near neighbours would lose them."""
    sizes = {name: size(design.model.quantity(name).unit) for name in formula.uses}
    for figures in range(5, 10):
        rounded = {name: np.float64(f"{design[name]:.{figures}g}") * sizes[name] for name in sizes}
        if math.isclose(formula(rounded), exact, rel_tol=2e-4):
            return figures
    return 5


def step_parts(design: Evaluation, result: Result) -> tuple[list[str], bool]:
    """The LaTeX of a defined result, and whether its trigonometric functions work in radians.

    The parts are its symbols, its numbers in coherent units, its value in those units, and its declared value.
    """
    value = design[result.name]
    with np.errstate(all="ignore"):
        formula = result.shown(design.si)
        figures = _figures_needed(design, formula, design.si[result.name])
    known = {used.symbol: (design[used.name], used.unit) for used in map(design.model.quantity, formula.uses)}
    known |= {symbol: CONSTANTS[symbol] for symbol in formula.sympy.free_symbols - known.keys()}
    units = step_units(formula.sympy, tuple((symbol, unit) for symbol, (_, unit) in known.items()), result.unit)
    numbers = formula.template.numbers(lambda symbol: units.latex(*known[symbol], figures))
    values = [units.latex(value, result.unit, openly=False), with_unit_latex(value, result.unit)]
    return [formula.template.symbols, numbers, *values], units.in_radians


def worked_step(design: Evaluation, result: Result) -> Cell:
    value, symbol = design[result.name], result.symbol.name
    if isinstance(value, Undefined):
        return Cell(f"${symbol}$ is **undefined**: {value.reason}.", repr(value))
    if result.name in design.assumed:
        return Cell(f"${symbol} = {with_unit_latex(value, result.unit)}$ (value imposed)", design.text(result.name))
    parts, in_radians = step_parts(design, result)
    # A part that only repeats the one before it, as when a formula is one number, is left out.
    first, *rest = {re.sub("[{}]", "", part): part for part in parts}.values()
    # Separate pieces of maths let a long step wrap at its equals signs.
    pieces = [f"{symbol} = {first}", *(f"{{}}= {part}" for part in rest)]
    mode = " (with the calculator set to radians)" if in_radians else ""
    return Cell(" ".join(rf"$\displaystyle {piece}$" for piece in pieces) + mode, design.text(result.name))


def steps(design: Evaluation, names: Sequence[str]) -> Table:
    results = _select(design, design.model.results, names, "result")
    return Table(
        [], [[_labelled(result), worked_step(design, result)] for result in results], notes=warning_lines(design)
    )


def utilisation_text(verdict: Verdict) -> str:
    share = verdict.utilisation
    if isinstance(share, Undefined):
        return repr(share)
    return f"{share:.2f}" if 0.005 <= abs(share) < 1000 or share == 0 else f"{share:.1e}"


def checks(design: Evaluation, names: Sequence[str]) -> Table:
    rows, notes = [], warning_lines(design)
    for name in names or design.model.checks:
        check, verdict = design.model.check(name), design.verdict(name)
        # The outer braces keep MathJax from breaking a rule across lines.
        rule = Cell(rf"${{{check.demand.template.symbols} \le {check.limit.template.symbols}}}$", "")
        demand, limit = with_unit(verdict.demand, check.unit, 4), with_unit(verdict.limit, check.unit, 4)
        numbers = (
            "" if math.isnan(verdict.demand + verdict.limit) else f"{demand} {'≤' if verdict.passed else '>'} {limit}"
        )
        utilisation = utilisation_text(verdict)
        if isinstance(verdict.utilisation, Undefined):
            notes.append(f"“{check.label}” is {utilisation}.")
            utilisation = "undefined"
        mark = verdict.mark.replace(" ", "\u00a0")
        rows.append(
            [
                Cell(check.label, name),
                rule,
                numbers,
                utilisation,
                Cell(mark if verdict.passed else f"**{mark}**", verdict.mark),
            ]
        )
    return Table(["Check", Cell("Rule", ""), "Numbers", "Utilisation", "Verdict"], rows, notes=notes)


def summary(design: Evaluation) -> Table:
    changed = [name for name, given in design.model.givens.items() if design[name] != given.default]
    inputs = ", ".join(f"`{name}` = {design.text(name)}" for name in changed) or "the worksheet's defaults"
    failed = ", ".join(f"`{name}`" for name in design.failures())
    verdict = f"✗ failed: {failed}" if failed else "✓ all pass"
    return Table([], [["Inputs", inputs], ["Checks", verdict]], design.model.title, warning_lines(design))


def sensitivities(design: Evaluation, name: str) -> Table:
    elasticities = design.elasticities(name)
    # Rounded before ranking, so that round-off cannot reorder equal sensitivities.
    ranked = sorted(
        ((round(e, 2), used) for used, e in elasticities.items() if abs(e) >= 0.005), key=lambda p: -abs(p[0])
    )
    rows = [
        [
            design.model.givens[used].label,
            f"{share:+.2f} %".replace("-", "−"),
            "█" * round(20 * abs(share / ranked[0][0])),
        ]
        for share, used in ranked
    ]
    return Table(
        ["A 1 % increase in", "changes it by", ""], rows, f"{design.model.quantity(name).label}: {design.text(name)}"
    )


def _source_symbol(symbol: str, where: str) -> Cell:
    text = re.sub("[a-z]+", lambda word: _GREEK.get(word[0], word[0]), symbol.replace("dot", "\u0307"))
    markup = re.sub(r"_([A-Za-zα-ω0-9,-]+)", r"$_\\mathrm{\1}$", text)
    return Cell(*(f"{form}, {where}".strip(", ") for form in (markup, text)))


def published(sheet_name: str) -> tuple[dict[str, Any], ...]:
    file = f"published/{sheet_name}.csv"
    if not (DATA / file).is_file():
        raise InputError(f"The worksheet {sheet_name} has no published values.")
    return read_table(file, ("symbol", "where"))


def audit(design: Evaluation, names: Iterable[str], causes: bool) -> Table:
    model, rows, cited = design.model, [], set()
    wanted = {result.name for result in _select(design, model.results, list(names), "result")}
    for row in (row for row in published(model.name) if row["name"] in wanted):
        result, printed = model.results[row["name"]], row["printed"]
        cells = [result.label, with_unit(printed, result.unit, 6), design.text(result.name), "✓ agrees"]
        if abs(gap := printed / design[result.name] - 1) > ROUNDING:
            erratum = f" ({row['erratum']})" if causes else ""
            cells[-1] = f"✗ differs by {100 * gap:+.1f} %{erratum}".replace("-", "−")
            cells = [f"**{cell}**" for cell in cells]
            cited.add(row["erratum"])
        rows.append([cells[0], _source_symbol(row["symbol"], row["where"]), *cells[1:]])
    notes = [f"**{row['id']}.** {row['cause']}" for row in read_table("published/errata.csv") if row["id"] in cited]
    table = Table(["Quantity", "In the source", "Printed", "Recomputed", ""], rows, notes=notes if causes else ())
    table.fold = "Show the causes"
    return table
