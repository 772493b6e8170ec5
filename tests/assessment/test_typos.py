import json
import random
from pathlib import Path

import pytest

from clutchlab.assessment.typos import corrections, parse
from clutchlab.files import NOTEBOOKS

VARIABLES = ("t", "C", "h_0", "N", "m", "a", "b")


@pytest.mark.parametrize(
    "typed",
    ["2.2 mm", "2.2mm", "2,2 mm", "154 N·m", "154 N*m", "154 N m", "20 °C", "20°", "5 %", "1 657 N", "1 657", "1657,03",
     "3000 1/min", "12 N/mm^2", "12 N/mm²", "460 J/(kg K)", "1.2e3 N", "−12 MPa", "38 t"],
)  # fmt: skip
@pytest.mark.parametrize("call", ["task.check({})", 'hw.answer("force", {})  # 2 mm', "hw.design(a={}, b=3)"])
def test_a_quantity_gets_its_quotes(typed, call):
    (found,) = corrections(call.format(typed), VARIABLES)
    assert found.lines == (call.format(f'"{typed}"'),)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("f(a=2,2, b=10,5)", 'f(a="2,2", b="10,5")'),
        ("f(\n    a=2,2,\n    b=3,5\n)", 'f(\n    a="2,2",\n    b="3,5"\n)'),
        ("f(a=2,2*2)", "f(a=2.2*2)"),
        ("t = 2,2", "t = 2.2"),
        ("t = 2,2 mm", "t = 2.2  # mm"),
        ("3*(2,5 + 1)", "3*(2.5 + 1)"),
        ("x = 2t", "x = 2*t"),
        ("f(2h_0)", "f(2*h_0)"),
        ("f(C t^3 h_0)", "f(C*t**3*h_0)"),
        ("f(C*t³)", "f(C*t**3)"),
        ("2(a + b)", "2*(a + b)"),
        ("(a - b)(a + b)", "(a - b)*(a + b)"),
        ("2*10^3", "2*10**3"),
        ("3 × 4 − 1", "3 * 4 - 1"),
        ("f(...154)", "f(154)"),
        ('f("154 N"...)', 'f("154 N")'),
        ("f(“154 N”)", 'f("154 N")'),
        ('f("154 N)', 'f("154 N")'),
        ('f("154 N"', 'f("154 N")'),
        ("f(student=0123)", 'f(student="0123")'),
    ],
)
def test_a_typing_error_is_corrected(typed, meant):
    assert [found.source for found in corrections(typed, VARIABLES)] == [meant]


def test_what_may_be_a_unit_or_a_factor_gets_both_readings_unless_a_formula_is_asked_for():
    assert [found.source for found in corrections("f(2t)", VARIABLES)] == ["f(2*t)", 'f("2t")']
    assert [found.source for found in corrections("f(2 t)", VARIABLES, is_formula=True)] == ["f(2*t)"]


def test_right_code_is_left_alone():
    sources = [
        "a, b = 1,2",
        "sp.integrate(x,(x,0,1))",
        "round(a*2,3)",
        'x = "a^b"  # 2t',
        "'%d %d' % (1,2)",
        "x = (2,5)",
    ]
    for path in NOTEBOOKS.glob("*.ipynb"):
        sources += ["".join(c["source"]) for c in json.loads(path.read_bytes())["cells"] if c["cell_type"] == "code"]
    sources += [Path(__file__).read_text(encoding="utf-8")]
    assert [source for source in sources if corrections(source, VARIABLES)] == []


def test_any_text_gives_code_or_nothing():
    generator, pieces = random.Random(1), [*"()\"',.^ =#\n\r\f\\°²×t0125\0\ud800", "mm", "hw.answer(", "...", "if"]
    texts = ["".join(generator.choices(pieces, k=generator.randint(1, 12))) for _ in range(3000)]
    found = [correction for text in texts for correction in corrections(text, VARIABLES, in_answers=True)]
    assert len(found) > 30 and all(parse(correction.source) for correction in found)
