import hashlib
import json
import random

import numpy as np
import pytest
import sympy as sp

from clutchlab import InputError, homework
from clutchlab.assessment.record import MIME
from clutchlab.exercises.almen_laszlo import sheet


@pytest.fixture
def hw():
    return homework("almen-laszlo", student="A1234")


@pytest.fixture
def right(hw):
    return sheet(**hw.given)


def settings(tmp_path, text, encoding="utf-8"):
    (tmp_path / "ours.toml").write_text(text, encoding=encoding)
    return homework("almen-laszlo", "A1234", tmp_path / "ours.toml")


def test_a_variant_follows_the_documented_recipe(hw):
    digest = hashlib.sha256(json.dumps(["almen-laszlo", "1", "a1234", ["bearing_diameter"]]).encode()).hexdigest()
    assert hw.given["bearing_diameter"] == [32, 34, 36, 38, 40][int(digest, 16) % 5]


@pytest.mark.parametrize(("one", "other"), [("É1", "e\u03011"), (1234, " 1234\t"), ("Straße", "STRASSE"), ("ı", "I")])
def test_spellings_of_one_id(one, other):
    assert homework("almen-laszlo", one).given == homework("ALMEN_laszlo", other).given


@pytest.mark.parametrize("student", ["", "  ", None, 1.5, "x" * 101, "a\0b", ["a"]])
def test_a_bad_id_is_refused(student):
    with pytest.raises(InputError, match="student id"):
        homework("almen-laszlo", student)


def test_without_an_id_nothing_is_recorded_and_it_says_so():
    shown = homework("almen-laszlo", student=...).answer("flat_force", 1)._repr_mimebundle_()
    assert MIME not in shown and "Nothing is recorded" in shown["text/plain"]


def test_general_slips_are_named(hw, right):
    force = right.flat_force
    cases = {-force: "sign", f"{force} kN": "power of ten", f"{force} Nm": "wrong dimension", 1.02 * force: "Close"}
    for typed, named in cases.items():
        reply = hw.answer("flat_force", typed)
        assert reply.right is False and named in repr(reply)


def test_an_error_is_carried_along_the_worksheet_in_any_order(hw, right):
    assert not hw.answer("clamp_force", 2 * right.clamp_force).right
    assert not hw.answer("cone_height", 2 * right.cone_height).right
    assert hw.answer("flat_force", 2 * right.flat_force).right
    assert repr(hw.summary()).count("carried forward") == 2
    assert not hw.answer("support_ratio", 2 * right.support_ratio).right, "It does not depend on the cone height."
    hw.answer("cone_height", right.cone_height)
    assert not hw.answer("flat_force", 2 * right.flat_force).right


@pytest.mark.parametrize("factor", [0, -3, 1e-9, 700, 1e300])
def test_an_absurd_answer_carries_nothing(hw, right, factor):
    hw.answer("cone_height", factor * right.cone_height)
    assert not hw.answer("flat_force", factor * right.flat_force).right


def test_one_number_for_everything_earns_next_to_nothing():
    generator = random.Random(0)
    for value in (0, 1, *(10 ** generator.uniform(-2, 4) for _ in range(20))):
        hw = homework("almen-laszlo", "A1234")
        assert sum(hw.answer(name, value).right for name in hw.questions) <= 1


def test_the_design_question(hw):
    assert hw.design(thickness=...).right is None
    assert "Enough clamp force" in repr(hw.design(thickness=1.5))
    assert "Utilisation" in repr(hw.design(thickness=1.5))
    assert "more than 0" in repr(hw.design(thickness=-1))
    assert "fixed" in repr(hw.design(required_clamp_force=1))


def test_the_summary_shows_what_is_missing(hw):
    hw.answer("flat_force", "1 kN")
    hw.answer("peak_force", "a lot")
    text = repr(hw.summary())
    assert "2 of 11" in text and text.count("missing:") == 9 and "answer again" in text
    assert "Run All" in text and "Save the notebook now" not in text


def test_feedback_can_wait(tmp_path, right):
    hw = settings(tmp_path, "immediate_feedback = false")
    replies = [
        hw.answer("flat_force", right.flat_force),
        hw.answer("peak_force", 1),
        hw.design(thickness=1),
        hw.summary(),
    ]
    assert not any(
        sign in json.dumps(reply._repr_mimebundle_(), ensure_ascii=False) for reply in replies for sign in "✓✗"
    )


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_lecturers_file_changes_the_assignment(tmp_path, hw, encoding):
    text = 'tolerance_percent = 5\n[questions]\nvalley_force = 2\n[ranges]\nthickness = "2,1 mm" # č'
    ours = settings(tmp_path, text, encoding)
    assert ours.questions == ["valley_force"] and ours.given["thickness"] == 2.1
    assert ours.given["cone_angle"] == hw.given["cone_angle"]
    assert ours.answer("valley_force", 1.04 * sheet(**ours.given).valley_force).right
    assert "does not ask" in repr(ours.answer("flat_force", 1))
    assert settings(tmp_path, "seed = 2027").given != hw.given


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("sead = 1", "'seed'"),
        ("format = 2", "format 1"),
        ("seed = ", "line 1|end of document"),
        ('exercise = "prague"', "is for"),
        ("tolerance_percent = nan", "tolerance_percent"),
        ('immediate_feedback = "no"', "true or false"),
        ("[questions]", "no questions"),
        ("[questions]\nflat_forse = 1", "'flat_force'"),
        ("[questions]\nflat_force = -1", "points"),
        ("[ranges]\nthickness = []", "at least one"),
        ("[ranges]\nthickness = [-1]", "more than 0"),
        ("[ranges]\nthickness = { from = 1, to = 2, step = 1e-9 }", "at most"),
        ("[ranges]\nthickness = 3.5", "no peak"),
        ("#" * 100_001, "larger than"),
    ],
    ids=lambda text: text[:30],
)
def test_a_bad_assignment_file_names_its_fault(tmp_path, text, cause):
    with pytest.raises(InputError, match=cause):
        settings(tmp_path, text)


def test_every_answering_call_replies_and_an_earlier_answer_stands(hw, right):
    x = sp.Symbol("x")
    hw.answer("flat_force", right.flat_force)
    odd = [
        [1657, 2],
        (1, 2),
        {},
        float("nan"),
        sp.Integer(1) / 0,
        sp.Limit(x, x, 1) + x,
        x,
        1j,
        10**5000,
        print,
        np.ones(2),
    ]
    replies = [hw.answer("flat_force", value) for value in odd] + [hw.design(thickness=value) for value in odd]
    replies += [hw.answer(value, 1) for value in odd] + [hw.design(value) for value in odd if value is not odd[2]]
    replies += [hw.answer("flat_froce", 1), hw.answer("flat_force", 1, unit="N"), hw.answer(), hw.design(thick=2)]
    assert all(reply.right is False and "not recorded" in repr(reply) for reply in replies)
    assert "✓ right" in repr(hw.summary())


def test_a_decimal_comma_is_answered_with_the_corrected_line(hw):
    plain = hw.answer("flat_force", 1657, 3)
    signed = hw.answer("flat_force", -0,5)  # fmt: skip
    assert 'hw.answer("flat_force", "1657,3")' in repr(plain)
    assert 'hw.answer("flat_force", "-0,5")' in repr(signed)
