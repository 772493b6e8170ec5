"""What every worksheet must do. `tests/reference` holds a separate recomputation of each source."""

import csv
import math
from pathlib import Path

import numpy as np
import pytest
import sympy as sp
from latex_reader import calculate, quantity, read
from workbook import SHEETS, random_designs

from clutchlab.files import read_table
from clutchlab.worksheet import Undefined
from clutchlab.worksheet.declarations import Expression
from clutchlab.worksheet.formula import CONSTANTS
from clutchlab.worksheet.units import size
from clutchlab.worksheet.views import ROUNDING, step_parts

pytestmark = pytest.mark.parametrize("sheet", SHEETS.values(), ids=SHEETS)


def reference(name):
    text = (Path(__file__).parents[1] / "reference" / f"{name}.csv").read_text(encoding="utf-8")
    return list(csv.DictReader(text.splitlines()))


def test_defaults_give_the_reference_values(sheet):
    design = sheet()
    for row in reference(sheet.name):
        assert (row["name"] in design.inputs) == (row["role"] == "input"), row
        assert sheet.unit(row["name"]) == row["unit"], row
        assert design[row["name"]] == pytest.approx(float(row["value"]), rel=2e-6), row


def test_checks_give_the_reference_verdicts(sheet):
    rows = [row for row in reference("checks") if row["worksheet"] == sheet.name]
    if not rows:
        pytest.skip("The source makes no checks.")
    assert set(sheet.model.checks) == {row["check"] for row in rows}
    for row in rows:
        verdict = sheet().verdict(row["check"])
        assert verdict.passed == (row["passed"] == "true"), row
        assert verdict.utilisation == pytest.approx(float(row["utilisation"]), rel=5e-4), row


def test_the_default_design_fits_together(sheet):
    assert sheet().evaluation.misfits() == {}


def test_only_known_errata_differ_from_the_printed_values(sheet):
    for row in read_table(f"published/{sheet.name}.csv"):
        assert (row["unit"] or "") == sheet.unit(row["name"])
        agrees = abs(row["printed"] / sheet()[row["name"]] - 1) <= ROUNDING
        assert agrees == (row["erratum"] is None), row


def dimension(term, sheet):
    """The dimension of an expression; it fails where unlike things are added, compared or put in a function."""
    if term.is_Symbol:
        return quantity(1.0, CONSTANTS[term][1] if term in CONSTANTS else sheet.unit(sheet.model.names[term]))
    if term.is_number or term in (sp.true, sp.false):
        return quantity(1.0, "")
    if term.is_Mul:
        return math.prod(dimension(factor, sheet) for factor in term.args)
    if term.is_Pow and term.exp.is_number:
        return dimension(term.base, sheet) ** float(term.exp)
    parts = term.args
    if isinstance(term, sp.Piecewise):
        for _, condition in term.args:
            dimension(condition, sheet)
        parts = [value for value, _ in term.args]
    first, *rest = (dimension(part, sheet) for part in parts if part != 0)
    if not isinstance(term, sp.Add | sp.Max | sp.Min | sp.Abs | sp.Piecewise | sp.Rel):
        rest.append(quantity(1.0, ""))
    for other in rest:
        assert same_dimension(first, other), term
    return quantity(1.0, "") if isinstance(term, sp.Rel) else first


def same_dimension(first, second):
    return all(abs(power) < 1e-9 for power in (first / second).dimensionality.values())


def test_every_formula_has_the_dimension_of_its_unit(sheet):
    for name, result in sheet.model.results.items():
        assert same_dimension(dimension(result.formula.sympy, sheet), quantity(1.0, result.unit)), name
    for name, check in (sheet.model.checks | sheet.model.goals).items():
        for side in (check.demand, check.limit):
            assert same_dimension(dimension(side.sympy, sheet), quantity(1.0, check.unit)), name
    for rule in (
        *sheet.model.rules,
        *sheet.model.cautions,
        *sheet.model.fits.values(),
        *(r for result in sheet.model.results.values() for r in result.needs),
    ):
        if isinstance(rule.holds, Expression):
            dimension(rule.holds.sympy, sheet)


def test_declared_units_have_the_size_that_pint_gives(sheet):
    for unit in {sheet.unit(name) for name in sheet.model.names.values()}:
        assert size(unit) == pytest.approx(quantity(1.0, unit).magnitude), unit


def test_every_displayed_substitution_gives_its_displayed_result(sheet):
    for design in (sheet(), *random_designs(sheet, 2, spread=1.03)):
        for name, result in sheet.model.results.items():
            if isinstance(design[name], Undefined):
                continue
            (_, numbers, coherent, shown), in_radians = step_parts(design.evaluation, result)
            worked, stated = read(numbers), read(shown)
            assert same_dimension(worked + 1e-300 * worked.units, quantity(1.0, result.unit)) or not design[name], name
            assert stated.magnitude == pytest.approx(design.si(name), rel=1e-4), name
            assert read(coherent).magnitude == pytest.approx(stated.magnitude, rel=1e-4, abs=0), name
            assert worked.magnitude == pytest.approx(stated.magnitude, rel=4e-4), (name, numbers)
            typed_in = calculate(numbers, in_radians)
            assert typed_in == pytest.approx(calculate(coherent, in_radians), rel=4e-4), (name, numbers)


def test_far_fetched_designs_give_numbers_or_reasons(sheet):
    for design in random_designs(sheet, 40, spread=30, changes=3):
        for name in sheet.model.results:
            value = design[name]
            assert value.reason if isinstance(value, Undefined) else math.isfinite(value), name
        for name, check in sheet.model.checks.items():
            if any(isinstance(design[used], Undefined) for used in check.uses):
                assert not design.verdict(name).passed, name
        assert "nan" not in f"{design.steps()} {design.checks()}".split()


def test_a_sweep_agrees_with_single_designs(sheet):
    designs = random_designs(sheet, 8, spread=1.5, changes=6)
    sweep = sheet.sweep(**{name: [design[name] for design in designs] for name in sheet.model.givens})
    for name in sheet.model.results:
        np.testing.assert_allclose(sweep[name].filled(np.nan), [d[name] for d in designs], rtol=1e-9, err_msg=name)
    assert list(sweep.passes()) == [design.passed for design in designs]
