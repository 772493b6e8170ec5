"""A student who writes a worksheet gets one sentence for each slip, and can go on afterwards."""
# ruff: noqa: SIM300 (a check reads demand <= limit)

import pytest
import sympy as sp
from kernels import errors, run_all

from clutchlab import InputError
from clutchlab.worksheet import Worksheet

F, r, T = sp.symbols("F r T")


def begun(**options):
    sheet = Worksheet("mine", "Mine", "my own", **options)
    sheet.given("force", "F", 2, "kN")
    sheet.given("radius", "r", "10 cm", "mm")
    sheet.result("torque", "T", F * r, "N*m")
    sheet.check("enough", F * r / 2 <= T)
    return sheet


ALWAYS = [
    ("symbol x in the formula for y is not declared", lambda s: s.result("y", "y", F * sp.Symbol("x"), "N")),
    ("symbol F in the check y is not declared", lambda s: s.check("y", sp.Symbol("F", positive=True) <= F)),
    ("symbol x in the bound of y", lambda s: s.given("y", "y", 1, below=sp.Symbol("x"))),
    ("number or a single symbol", lambda s: s.given("y", "y", 1, "mm", below=2 * r)),
    ("without quotes", lambda s: s.result("y", "y", "F * r", "N*m")),
    ("without quotes", lambda s: s.result("y", "y", ..., "N*m")),
    ("'Nm' is not a unit", lambda s: s.result("y", "y", F * r, "Nm")),
    ("'mm2' is not a unit", lambda s: s.given("y", "y", 1, "mm2")),
    ("'mm²' is not a unit", lambda s: s.given("y", "y", 1, "mm²")),
    ("is not a unit", lambda s: s.given("y", "y", 1, "m*s^-1")),
    ("'lbf' is not a unit", lambda s: s.check("y", 2 * F <= T / r, unit="lbf")),
    ("text in quotes", lambda s: s.given("y", 1, "mm")),
    ("not a number", lambda s: s.given("y", "y", "mm")),
    ("never with ==", lambda s: s.check("y", F * r == T)),
    ("never with ==", lambda s: s.check("y", sp.Eq(T, F * r))),
    ("demand <= limit", lambda s: s.check("y", T - F * r)),
    ("add its unit", lambda s: s.check("y", F / r <= T / r**2)),
    ("ran this cell twice", lambda s: s.given("force", "F", 2, "kN")),
    ("ran this cell twice", lambda s: s.result("torque", "M", F * r, "N*m")),
    ("F already stands for force", lambda s: s.given("y", "F", 1)),
    ("choose another", lambda s: s.given("steps", "y", 1)),
]
DIMENSIONS = [
    ("declared in N, which", lambda s: s.result("y", "y", F * r, "N")),
    ("declared without a unit", lambda s: s.result("y", "y", r**2)),
    ("do not agree", lambda s: s.result("y", "y", F + r, "N")),
    ("do not agree", lambda s: s.check("y", F <= T)),
    ("declared in mm", lambda s: s.check("y", 2 * F <= T / r, unit="mm")),
    ("declared as an input", lambda s: s.check("y", r <= 200)),
    ("sin needs a quantity with no unit", lambda s: s.result("y", "y", sp.sin(r))),
    ("do not agree", lambda s: s.result("y", "y", sp.Piecewise((F, r < F), (2 * F, True)), "N")),
]
IF_STRICT = [
    ("is a plain number", lambda s: s.result("y", "y", 0.4)),
    ("with <=, since", lambda s: s.check("y", F * r < T)),
    ("with >=, since", lambda s: s.check("y", F * r > T)),
    ("ran this cell twice", lambda s: s.check("enough", F * r <= T)),
    ("cannot show", lambda s: s.result("y", "y", sp.sign(F * r / T))),
    ("cannot show", lambda s: s.result("y", "y", r * sp.Piecewise((F, F * r < T), (2 * F, True)), "N*m")),
    ("needs an r before", lambda s: s.given("y", "\beta", 1)),
    ("paired braces", lambda s: s.given("y", "D_{max", 1)),
    ("only letters", lambda s: s.given("outer diameter", "y", 1)),
    ("must be more than 0", lambda s: s.given("y", "y", -1)),
]


@pytest.mark.parametrize(("words", "slip"), ALWAYS + DIMENSIONS + IF_STRICT)
def test_a_slip_is_refused_and_leaves_nothing_behind(words, slip):
    sheet = begun(strict=True)
    with pytest.raises(InputError, match=words):
        slip(sheet)
    sheet.result("y", "y", T / r, "N")
    assert sheet().y == pytest.approx(2000) and sheet().passed and "2000" in repr(sheet().steps())


@pytest.mark.parametrize(("words", "slip"), ALWAYS)
def test_what_could_never_compute_is_refused_in_any_worksheet(words, slip):
    with pytest.raises(InputError, match=words):
        slip(begun())


@pytest.mark.parametrize(("words", "slip"), DIMENSIONS)
def test_otherwise_a_wrong_dimension_warns_and_computes(words, slip):
    sheet = begun()
    with pytest.warns(UserWarning, match=words):
        slip(sheet)
    assert "y" in sheet.model.results | sheet.model.checks and sheet().torque == pytest.approx(200)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(("words", "slip"), IF_STRICT)
def test_a_released_program_may_still_do_the_rest(words, slip):
    sheet = begun()
    slip(sheet)
    assert sheet().torque == pytest.approx(200)


def test_a_check_may_be_written_from_either_side():
    sheet = begun(strict=True)
    sheet.check("turned", sp.Ge(T, F * r / 2))
    assert sheet().verdict("turned").utilisation == pytest.approx(0.5)


def test_a_check_finds_its_own_unit():
    sheet = begun(strict=True)
    sheet.check("ratio", F * r / T <= 2)
    sheet.check("forces", 2 * F <= 3 * T / r)
    assert [(v.limit, v.unit) for v in map(sheet().verdict, ("ratio", "forces"))] == [(2, ""), (pytest.approx(6), "kN")]


def test_python_s_own_functions_on_symbols_are_explained_in_a_notebook(tmp_path):
    start = "import math, numpy as np, sympy as sp\nfrom clutchlab import protect\nprotect()\nd = sp.Symbol('d')"
    slips = {"np.sqrt(d)": "sp.sqrt", "math.sin(d)": "sp.sin", "max(d, 2)": "sp.Max", "1 <= d <= 2": "one limit"}
    for words, outputs in zip(slips.values(), run_all([start, *slips], tmp_path)[1:], strict=True):
        (error,) = errors(outputs)
        assert words in error and len(error.splitlines()) == 2
