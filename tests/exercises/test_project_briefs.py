"""The briefs of notebook 6, our calculation, and what it tells a student about their own worksheet."""

import hashlib
import math

import numpy as np
import pytest
import sympy as sp
from workbook import extreme_designs

from clutchlab import InputError, project
from clutchlab.exercises.project import _HUNDREDTHS, _RANGES
from clutchlab.exercises.project_calculation import DUTY, calculation, chosen
from clutchlab.worksheet import Worksheet

BRIEFS = [project(f"S{number}") for number in range(1200)]
# For each machine, a shape that serves all its briefs: kind, lining, D, d, t, and pairs or the cone angle.
SHAPES = [
    ("dry", "organic", 240, 165, 8, 2),
    ("wet", "paper in oil", 130, 100, 0.75, 16),
    ("cone", "organic", 260, 236, 8, 22),
    ("dry", "organic", 280, 210, 6, 4),
    ("wet", "paper in oil", 220, 160, 1.75, 12),
    ("wet", "paper in oil", 90, 62, 0.75, 10),
]


def designed(brief, shape):
    """Our calculation of a shape, with the force that just gives the required torque."""
    kind, lining, outer, inner, thickness, last = shape
    unit = brief._ours(kind, lining, **dict(zip(chosen(kind), (outer, inner, 1, thickness, last), strict=True)))
    return unit.changed(clamp_force=1.001 * brief.service_factor * brief.drive_torque / unit.clutch_torque)


def first_of(machine):
    return next(brief for brief in BRIEFS if brief._machine == machine)


def test_a_brief_never_changes():
    values = [[brief._machine, *(getattr(brief, name) for name in DUTY)] for brief in BRIEFS]
    assert hashlib.sha256(repr(values).encode()).hexdigest()[:16] == "a1970107fff7791f"
    assert project("  s7 ")._duty == BRIEFS[7]._duty and len(set(map(tuple, values))) == len(BRIEFS)


@pytest.mark.parametrize("machine", range(6))
def test_every_brief_is_solvable(machine):
    """Each check is monotonic in each value of the brief, so the corners of the ranges cover every brief."""
    start = designed(first_of(machine), SHAPES[machine])
    ends = [np.divide(ranges[machine], 100 if name in _HUNDREDTHS else 1) for name, ranges in _RANGES.items()]
    corners = dict(zip(_RANGES, np.meshgrid(*ends), strict=True))
    needed = corners["service_factor"] * corners["drive_torque"]
    force = start.clamp_force * needed / start.clutch_torque
    assert start.sweep(**corners, largest_torque=1.15 * needed, clamp_force=1.001 * force).passes().all()
    assert all(designed(brief, SHAPES[machine]).passed for brief in BRIEFS[:120] if brief._machine == machine)


def test_no_design_serves_more_than_a_quarter_of_the_briefs():
    """A design has one torque, whatever the brief, and that must lie in the brief's window."""
    low, high = np.array([(b.service_factor * b.drive_torque, b.largest_torque) for b in BRIEFS]).T
    assert (high >= 1.149 * low).all()
    assert max(((low <= torque) & (torque <= high)).mean() for torque in low) < 0.15


@pytest.mark.parametrize("machine", range(6))
def test_no_absurd_design_passes(machine):
    brief, kind = first_of(machine), SHAPES[machine][0]
    start = designed(brief, SHAPES[machine])
    for name, (least, most) in extreme_designs(start, chosen(kind), list(start.sheet.model.checks)).items():
        assert start[name] / 4.5 < least[name] <= most[name] < start[name] * 4.5, name
        for design in (least, most):
            assert 0.05 <= 1 - design.inner_diameter / design.outer_diameter + 1e-9 <= 0.51
            assert kind == "cone" or design.pairs % 2 == 0


@pytest.mark.parametrize("machine", range(6))
def test_our_calculation_against_sums_over_rings_plates_and_time(machine):
    brief, (kind, name, outer, inner, thickness, last) = first_of(machine), SHAPES[machine]
    design, lining = designed(brief, SHAPES[machine]), brief.lining(name)
    edges = np.linspace(inner, outer, 2001) / 2000
    radii, sine, pairs = (
        (edges[1:] + edges[:-1]) / 2,
        *((math.sin(math.radians(last)), 1) if kind == "cone" else (1, last)),
    )
    rings = np.pi * np.diff(edges**2) / sine
    pressure = design.clamp_force / radii / (rings * sine / radii).sum()
    loss = lining.least_friction * lining.guide_friction
    shares = sum(((1 - loss) / (1 + loss)) ** pair for pair in range(pairs))
    omega = brief.speed * np.pi / 30
    slip = np.clip(
        omega - (brief.drive_torque - brief.load_torque) / brief.inertia * np.arange(0.5e-4, 20, 1e-4), 0, None
    )
    work, area = brief.drive_torque * slip.sum() * 1e-4, pairs * rings.sum()
    demands = {
        "overload": shares * lining.least_friction * (pressure * rings * radii).sum(),
        "pressure": pressure[0] / 1e6,
        "sliding": omega * edges[-1],
        "work": work / area / 1e6,
        "flux": brief.drive_torque * omega / area / 1e6,
        "temperature": work / (7850 * 465 * area * thickness / 1000),
        "cooling": work * brief.engagement_rate / 3600,
    }
    if kind == "wet":
        demands["drag"] = pairs * (0.01 * 800 * np.pi / 30 * radii / 0.00025 * rings * radii).sum()
    assert {name: design.verdict(name).demand for name in demands} == pytest.approx(demands, rel=1e-3)


def own_design(ours, change=lambda name, rule: rule):
    """A student's worksheet with other names for its checks, each of which `change` may alter or leave out."""
    model, sheet = ours.sheet.model, Worksheet("mine", "Mine", "my own")
    for name, given in model.givens.items():
        sheet.given(name, given.symbol.name, ours[name], given.unit, at_least=0)
    for name, result in model.results.items():
        sheet.result(name, result.symbol.name, result.formula.sympy, result.unit)
    for number, (name, check) in enumerate(model.checks.items()):
        if (rule := change(name, check.demand.sympy <= check.limit.sympy)) is not None:
            sheet.check(f"mine_{number}", rule, unit=check.unit)
    return sheet()


@pytest.mark.parametrize("machine", [0, 1, 2])
def test_each_check_that_is_forgotten_reversed_or_miscalculated_is_named(machine):
    brief, shape = first_of(machine), SHAPES[machine]
    ours = designed(brief, shape)
    assert brief.check(own_design(ours), *shape[:2]).right
    for number, (spoilt, check) in enumerate(ours.sheet.model.checks.items()):
        for words, spoil in {
            f"missing from your worksheet: “{check.label}”.": lambda rule: None,
            f"“Mine {number}” is the wrong way round": lambda rule: rule.gts <= rule.lts,
            f"“Mine {number}” compares": lambda rule: rule.lts / 2 <= rule.gts,
        }.items():
            design = own_design(ours, lambda name, rule: spoil(rule) if name == spoilt else rule)  # noqa: B023
            reply = brief.check(design, *shape[:2])
            assert reply.right is False and words in reply.message and reply.message.count("\n\n") == 1, reply.message


def test_a_rearranged_check_counts_but_a_typed_number_does_not():
    brief, shape = first_of(0), SHAPES[0]
    ours = designed(brief, shape)
    halved = own_design(ours, lambda name, rule: rule.lts / 2 <= rule.gts / 2)
    assert brief.check(halved, *shape[:2]).right
    typed = {sp.Symbol("F"): sp.Symbol("F_{max}") * ours.clamp_force / ours.largest_force}
    frozen = own_design(ours, lambda name, rule: rule.xreplace(typed) if name == "pressure" else rule)
    assert "a number in place of a symbol" in brief.check(frozen, *shape[:2]).message


def test_a_design_that_fails_or_cannot_be_read_gets_the_reason():
    brief, mine = first_of(0), own_design(designed(first_of(0), SHAPES[0]))
    for words, answer in {
        "still fail: “Enough torque”": (mine.changed(clamp_force=100), "dry", "organic"),
        "must be even": (mine.changed(pairs=3), "dry", "organic"),
        "no oil supply": (mine, "wet", "paper in oil"),
        "need a dry lining": (mine, "dry", "paper in oil"),
        "Did you mean 'organic'": (mine, "dry", "organik"),
        "an input called cone_angle": (mine, "cone", "organic"),
        "The kind must be": (mine, "plate", "organic"),
        "calling your worksheet": (calculation("dry"), "dry", "organic"),
    }.items():
        reply = brief.check(*answer)
        assert reply.right is False and words in reply.message
    assert brief.check(...).right is None and not hasattr(brief, "free_symbols")
    with pytest.raises(InputError, match="'drive_torque'"):
        _ = brief.drive_torqe
    with pytest.raises(InputError, match="'allowable_pressure'"):
        _ = brief.lining("organic").pressure
