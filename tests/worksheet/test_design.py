import math
import random
import tracemalloc

import numpy as np
import pytest
import sympy as sp
from latex_reader import read

from clutchlab import InputError, show
from clutchlab.assessment import DesignTask
from clutchlab.worksheet import Undefined, Worksheet, constant, formula
from clutchlab.worksheet.printing import Template
from clutchlab.worksheet.units import with_unit_latex

sheet = Worksheet("tube", "A tube", "synthetic")
D = sheet.given("outer", "D", 50, "mm")
d = sheet.given("inner", "d", 30, "mm", at_least=0, below=D)
n = sheet.given("count", "n", 2, whole=True)
F = sheet.given("load", "F", 10, "kN")
A = sheet.result("area", "A", n * sp.pi * (D**2 - d**2) / 4, "mm^2")
spare = sheet.result(
    "spare", "F_s", constant(10, "MPa") * A - F, "N", needs=[(constant(10, "MPa") * A >= F, "it breaks")]
)
sheet.result("half_spare", "F_h", spare / 2, "N")
sheet.check("reserve", spare >= F)
sheet.goal("slim", constant(60, "mm") >= D)
sheet.caution(d <= 0.9 * D, "The wall is thin.")


def test_values_come_in_their_declared_units():
    design = sheet(outer="5 cm")
    assert design.area == design["area"] == pytest.approx(800 * math.pi)
    assert design.si("area") == pytest.approx(800e-6 * math.pi)
    assert design.verdict("reserve").utilisation == pytest.approx(10000 / (8000 * math.pi - 10000))


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"inner": 50}, "inner must be less than outer, but inner is 50 mm and outer is 50 mm"),
        ({"load": -1}, "load must be more than 0 kN, but is −1 kN"),
        ({"count": 1.5}, "count must be a whole number"),
        ({"outer": math.nan}, "outer must be a finite"),
        ({"outer": "5 kg"}, "outer: 'kg' has the wrong dimension"),
        ({"outter": 5}, "Did you mean 'outer'"),
        ({"area": 5}, "area is a result"),
    ],
)
def test_impossible_input_names_the_input_and_the_rule(inputs, message):
    for make in (sheet, sheet().changed):
        with pytest.raises(InputError, match=message):
            make(**inputs)


def test_an_undefined_result_has_a_reason_fails_its_checks_and_spares_the_rest():
    design = sheet(load=30)
    assert isinstance(design.half_spare, Undefined) and design.half_spare.reason == "it breaks"
    assert f"{design.spare:.1f}" == "undefined" and design.area == sheet().area
    assert design.failures == ["reserve"] and design.verdict("reserve").utilisation.reason == "it breaks"
    assert design.changed(load=10).spare == sheet().spare


def test_a_goal_counts_only_by_name_and_a_caution_only_warns():
    design = sheet(outer=200, inner=190)
    assert design.passed and not design.verdict("slim").passed and design.warnings == ["The wall is thin."]


def test_a_design_cannot_be_changed_in_place():
    with pytest.raises(InputError, match="changed"):
        sheet().outer = 3
    with pytest.raises(InputError, match="'area'"):
        _ = sheet().aera


def test_assuming_a_result_moves_only_what_follows():
    design = sheet().assuming(area="30 cm^2")
    assert (design.spare, design.changed(outer=60).spare) == pytest.approx((20000, 20000))
    assert sheet.depends_on("half_spare") == ["outer", "inner", "count", "load", "area", "spare"]


def test_sensitivities_match_the_derivative():
    assert sheet().evaluation.elasticities("area") == pytest.approx(
        {"outer": 2 * 2500 / 1600, "inner": -2 * 900 / 1600, "count": 1}
    )
    assert sheet().sensitivities("area").rows[0][:2] == ["Outer", "+3.12 %"]


def test_a_sweep_broadcasts_and_masks_what_cannot_be():
    sweep = sheet.sweep(outer=[[20], [50]], load=["10 kN", "30 kN"])
    assert sweep.area.mask.tolist() == [[True, True], [False, False]]
    assert sweep.spare.mask.tolist() == [[True, True], [False, True]]
    assert sweep.passes().tolist() == [[False, False], [True, False]]
    assert sweep.design(3).spare.reason == "it breaks"
    for bad, cause in (
        ([1, -1], "more than 0"),
        ([1, math.nan], "finite"),
        ([], "no values"),
        ([[1], [1, 2]], "regular"),
    ):
        with pytest.raises(InputError, match=cause):
            sheet.sweep(outer=bad)
    with pytest.raises(InputError, match="at most"):
        sheet.sweep(outer=np.ones((20_000, 1)), inner=np.ones(20_000))


def test_a_large_sweep_keeps_no_intermediate_arrays():
    outer, inner = np.linspace(40, 90, 1000)[:, None], np.linspace(0, 30, 2000)
    tracemalloc.start()
    passed = sheet.sweep(outer=outer, inner=inner).passes()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 3 * passed.size
    np.testing.assert_array_equal(passed, 5 * np.pi * (outer**2 - inner**2) >= 20000)


def test_a_formula_takes_symbols_floats_and_arrays():
    @formula
    def size_factor(diameter, power=2):
        return sp.log(diameter / constant(7.5, "mm")) ** power

    assert size_factor(0.015) == pytest.approx(math.log(2) ** 2)
    np.testing.assert_allclose(size_factor(np.array([0.0075, 0.015]), power=1), [0, math.log(2)], atol=1e-15)
    assert size_factor(D).has(D)


def test_random_expressions_print_with_the_right_brackets():
    generator, values = random.Random(0), dict(zip(sp.symbols("a b c"), (1.25, -2.5, 3e-6), strict=True))
    joins = [
        *(sp.Add, sp.Mul, sp.Max, lambda x, y: x - y, lambda x, y: x / y, lambda x, y: -(x + y) / 2),
        *(lambda x, y: x**2 / y**3, lambda x, y: sp.sqrt(x**2 + y**2) / 3, lambda x, y: sp.atan(x) ** 2 * y),
        *(
            lambda x, y: sp.cbrt(2 * x**2) / sp.sqrt(sp.pi),
            lambda x, y: 0.3 * (x - y) ** 2,
            lambda x, y: 2 ** sp.sin(x),
        ),
    ]

    def grow(depth):
        return generator.choice(joins)(grow(depth - 1), grow(depth - 1)) if depth else generator.choice(list(values))

    checked = 0
    for _ in range(150):
        try:
            expression = grow(generator.randint(1, 3))
            expected = float(expression.subs(values))
        except (TypeError, ValueError):  # It divided by zero.
            continue
        if math.isfinite(expected):
            shown = Template(expression).numbers(lambda symbol: with_unit_latex(values[symbol], ""))
            assert read(shown).magnitude == pytest.approx(expected, rel=2e-4, abs=1e-9), shown
            checked += 1
    assert checked > 100


def test_a_derived_sum_starts_with_what_is_added():
    inner, outer = sp.symbols("r_i r_o")
    assert "r_{o}^{2} - r_{i}^{2}" in show(A=outer**2 - inner**2)._repr_latex_()


def test_a_design_that_breaks_a_rule_of_fit_computes_but_passes_nothing():
    pin = Worksheet("pin", "A pin in a lever", "synthetic")
    diameter, width = pin.given("diameter", "d", 10, "mm"), pin.given("width", "b", 30, "mm")
    least = pin.given("least", "d_0", 8, "mm")
    pin.check("strong", least <= diameter)
    pin.fit("hole_in_lever", sp.And(2 * diameter <= width, least < width), "The hole leaves too little of the lever.")
    large = pin(diameter=20)
    assert pin().passed and large.verdict("strong").passed and large.failures == ["hole_in_lever"]
    assert "✗ The hole leaves" in repr(large.checks())
    sweep = pin.sweep(diameter=[5, 10, 20])
    assert sweep.passes("strong").tolist() == [False, True, False] and sweep.diameter[2] == pytest.approx(20)
    assert sweep.utilisation("strong").mask.tolist() == [False, False, True]
    assert not large.sweep(least=[1, 2]).passes().any()
    task = DesignTask(start=pin, free=["diameter"], checks=["strong"], answer={"diameter": 10}, hint="", solution="")
    assert task.check(diameter=20).right is False and "The hole leaves" in task.check(diameter=20).message
