"""Our model answers against every check that a lesson teaches for their parts, written out in N and mm."""

from math import exp, log, log10, pi, sqrt, tan
from types import SimpleNamespace

import numpy as np
import pytest
from workbook import extreme_designs

from clutchlab import exercises
from clutchlab.assessment.brief import solve
from clutchlab.exercises.rijeka import REPAIRED, SIMPLE_REPAIR, housing, sheet, study, tasks

ASSIGNMENT = exercises.load_assignment("rijeka")


def shares(x, real_radii=True):
    """Each pair's share of the clamp force, from the balance of one plate after another."""
    mean, found = (x.lining_outer_diameter + x.lining_inner_diameter) / 4, [1]
    guides = [
        x.spline_friction * mean / ((x.spline_major_diameter + x.spline_minor_diameter) / 4),
        x.guide_friction * mean / (x.lining_outer_diameter / 2 + 4),
    ]
    for plate in range(round(x.friction_pairs) - 1):
        loss = x.pack_friction * (guides[plate % 2] if real_radii else x.guide_friction)
        found.append(found[-1] * (1 - loss) / (1 + loss))
    return found


def face_rise(x, flux, slip, back):
    """The peak of the exact cosine series, for a plate whose back gets the share `back` of its face's flux."""
    capacity, thickness = x.plate_density * x.plate_specific_heat, x.plate_thickness / 1e3
    n, time = np.arange(1, 2001)[:, None], np.linspace(0, slip, 101)
    rate = x.plate_conductivity / capacity * (n * pi / thickness) ** 2
    modes = (1 + 1 / (rate * slip)) * -np.expm1(-rate * time) / rate - time / (rate * slip)
    heat = (1 + back) * (time - time**2 / (2 * slip)) + 2 * (modes * (1 + back * (-1.0) ** n)).sum(axis=0)
    return flux * heat.max() / (capacity * thickness)


def launch(x):
    slope, ratio, speed = np.arctan(x.grade / 100), x.axle_ratio * x.gear_ratio, x.engine_speed * pi / 30
    drag = x.air_density * x.drag_coefficient * x.frontal_area * (x.speed / 3.6 + x.headwind) ** 2 / 2
    pull = 9.81 * x.gross_mass * (x.rolling_coefficient * np.cos(slope) + np.sin(slope)) + drag
    load, inertia = pull * x.tyre_radius / 1e3 / ratio, x.launch_torque_share * x.engine_torque / ratio / 1.19
    return load * (1 + x.acceleration_torque_ratio), speed, inertia * speed / (x.acceleration_torque_ratio * load)


def pack(x, least_force, most_force):
    """Demand over limit for the linings and plates, by both models of the guides."""
    outer, inner = x.lining_outer_diameter / 2, x.lining_inner_diameter / 2
    (torque, speed, slip), area = launch(x), pi * (outer**2 - inner**2)
    cooling = 4 * x.heat_transfer_coefficient / (x.plate_density * x.plate_specific_heat * x.plate_thickness / 1e3)
    uses = {
        "peak pressure": most_force / (2 * pi * inner * (outer - inner)) / 1.0,
        "sliding speed": speed * outer / 1e3 / 40,
        "radius ratio": max(0.45 * outer / inner, inner / outer / 0.8),
    }
    for model, parts in (("real", shares(x)), ("thesis", shares(x, real_radii=False))):
        flux = torque * speed / (area * sum(parts))
        first, between = (
            face_rise(x, 1e6 * flux, slip, 0),
            face_rise(x, 1e6 * flux * parts[1], slip, parts[2] / parts[1]),
        )
        held = x.lining_friction * least_force * sum(parts) * (outer + inner) / 2e3
        uses |= {
            f"service factor, {model}": x.least_service_factor * x.engine_torque / held,
            f"specific work, {model}": flux * slip / 2 / 3,
            f"specific power, {model}": flux / 4.5,
            f"temperature, {model}": max(first, between) / (1 - exp(-cooling * 3600 / x.engagement_rate)) / 255,
        }
    return uses


def spring(x):
    """Demand over limit for the ring and its rivets, sampled over every stroke; then the least and most clamp force."""
    rim, ratio, t, lever = x.spring_outer_diameter, x.ring_ratio, x.spring_thickness, x.support_ratio
    bore = rim / ratio
    h = x.spring_cone_height * (rim - bore) / (rim - x.spring_inner_diameter)
    k1 = ((ratio - 1) / ratio) ** 2 / pi / ((ratio + 1) / (ratio - 1) - 2 / log(ratio))
    k2, k3 = 6 / pi * ((ratio - 1) / log(ratio) - 1) / log(ratio), 3 / pi * (ratio - 1) / log(ratio)
    c = 4 * x.spring_modulus / (1 - x.poisson_ratio**2) / (k1 * rim**2)
    # A row for each state of wear, and a column for each point of the release stroke.
    s = h - lever * np.linspace(0, 1.5, 61)[:, None] + lever * np.linspace(0, 0.5 * x.friction_pairs, 61)
    force = c * t * s * ((h - s) * (h - s / 2) + t**2)
    corners = {"II": c * s * (k3 * t - k2 * (h - s / 2)), "III": c * s * ((2 * k3 - k2) * (h - s / 2) + k3 * t) / ratio}
    release = force.max() * (rim - bore) / (bore - x.spring_inner_diameter - 10) / 0.95
    uses = {
        "static OM": (3 / pi * c * t * s).max() / 1400,
        "static I": (c * s * (k2 * (h - s / 2) + k3 * t)).max() / 2600,
        "snapping through": h / t / sqrt(8),
        "release force": release / x.allowed_release_force,
        "rivets": release / (x.rivet_count * pi / 4 * x.rivet_diameter**2 * 50),
    }
    for name, stress in corners.items():
        low, high = stress.min(axis=1), stress.max(axis=1)
        uses |= {
            f"static {name}": high.max() / 1500,
            f"dynamic stress {name}": (high - 4 / 7 * low).max() / 820,
            f"maximum stress {name}": high.max() / (1250 / 1.3),
            f"stress range {name}": ((high - low) / ((710 - 0.33 * np.maximum(low, 0)) / 1.3)).max(),
        }
    return uses, 0.95 * lever * force[:, 0].min(), lever * force[:, 0].max()


def shaft(x):
    """The thesis's method, under the engine's full torque with its application factor."""
    minor, major, torque = (
        x.spline_minor_diameter,
        x.spline_major_diameter,
        1e3 * x.application_factor * x.engine_torque,
    )
    flank = 1.35 * 4 * torque / (minor + major) / ((major - minor) / 2 * x.hub_length * x.spline_count)
    size, tensile = 1 - 0.2 * log10(minor / 7.5) / log10(20), 0.77 * x.nominal_tensile_strength
    rough = 0.575 * (1 - 0.22 * log10(x.roughness) * (log10(tensile / 20) - 1)) + 0.425
    notched = 0.77 * 270 * x.hardening_factor / (x.notch_factor / size + 1 / rough - 1)
    amplitude = notched / (1 + notched / (2 * tensile - notched))
    life = (x.bearing_rating / (x.friction_pairs / 2 * 3 * 9.81)) ** (10 / 3) * 1e6 / (60 * x.engine_speed)
    return {
        "flanks": 1.5 * flank / x.shaft_yield_strength,
        "fatigue": 1.2 * torque / (pi * minor**3 / 16) / 2 / amplitude,
        "bearing life": 20000 / life,
        "gearbox": x.engine_torque / x.gearbox_rating,
        "launch torque": launch(x)[0] / x.engine_torque,
    }


def failing(uses):
    return [name for name, use in uses.items() if not use <= 1.001]


def clutch(design):
    x = SimpleNamespace(**design.inputs)
    uses, least, most = spring(x)
    return uses | pack(x, least, most)


@pytest.mark.parametrize("answer", [REPAIRED, tasks.full_repair.answer])
def test_the_repair_passes_everything(answer):
    design = sheet(**answer)
    assert failing(clutch(design) | shaft(SimpleNamespace(**design.inputs))) == []


def test_the_keys_designs_pass_everything():
    for number in range(25):
        variant = ASSIGNMENT.variant(f"s{number}")
        assert failing(clutch(variant.changed(**solve(ASSIGNMENT.brief, variant)))) == [], number


def test_the_better_pack_holds_its_torque_and_the_engine_within_its_pressure():
    x = SimpleNamespace(**tasks.better_pack.check(**tasks.better_pack.answer).design.inputs)
    radius = (x.lining_outer_diameter + x.lining_inner_diameter) / 4e3
    force = 3800 / (x.lining_friction * sum(shares(x, real_radii=False)) * radius)
    assert failing(pack(x, force, force)) == []


def test_the_model_housing_passes_by_both_stresses():
    result = housing.solve(sheet(spring_thickness=4), refinement=3, **housing.LIGHTEST)
    low, middle, high = np.linalg.eigvalsh(result.solution.stress).T
    von_mises = np.sqrt(((high - low) ** 2 + (high - middle) ** 2 + (middle - low) ** 2) / 2)
    assert max(high.max(), von_mises.max()) <= 125e6 and result.deflection <= 0.25e-3


def test_the_simple_repair_fails_as_its_solution_says():
    assert {"service factor, thesis", "maximum stress III"} <= set(failing(clutch(sheet(**SIMPLE_REPAIR))))
    assert "Do not build it" in tasks.repair.check().solution


def test_the_worksheet_agrees_with_the_sampled_strokes():
    generator = np.random.default_rng(14)
    for _ in range(30):
        design = sheet(**{name: value * generator.uniform(0.9, 1.1) for name, value in REPAIRED.items()})
        uses = clutch(design)
        same = {
            "service_factor": max(uses["service factor, real"], uses["service factor, thesis"]),
            "specific_work": max(uses["specific work, real"], uses["specific work, thesis"]),
            "specific_power": max(uses["specific power, real"], uses["specific power, thesis"]),
            "peak_pressure": uses["peak pressure"],
            "release_force": uses["release force"],
            "ring_rivets": uses["rivets"],
            "fatigue_peak": max(uses["maximum stress II"], uses["maximum stress III"]),
            "fatigue_range_ii": uses["stress range II"],
            "fatigue_range_iii": uses["stress range III"],
        }
        assert {name: design.verdict(name).utilisation for name in same} == pytest.approx(same, rel=2e-3)


@pytest.mark.parametrize(("guides", "rise"), [(0.35, 122.6), (0, 124.1)])
def test_the_intermediate_plate_passes(guides, rise):
    design = sheet(guide_friction=guides)
    assert design.half_plate_temperature_rise == pytest.approx(rise, abs=0.2)
    assert study.intermediate_launch(design).peak == pytest.approx(rise, abs=0.1)
    assert design.verdict("half_plate_rate").passed


@pytest.mark.parametrize("thickness", [2, 4, 8, 11, 14, 18, 25])
@pytest.mark.parametrize("guides", [0.1, 0.35, 0.6])
def test_the_two_face_formula_follows_the_exact_series(thickness, guides):
    design = sheet(plate_thickness=thickness, guide_friction=guides)
    x = SimpleNamespace(**design.inputs)
    (torque, speed, slip), parts = launch(x), shares(x, real_radii=False)
    flux = torque * speed * parts[1] / (design.si("pair_area") * sum(parts))
    assert design.half_plate_temperature_rise == pytest.approx(face_rise(x, flux, slip, parts[1]), rel=0.025)


def test_a_single_disc_has_no_intermediate_plate():
    single = sheet(friction_pairs=2)
    assert single.half_plate_temperature_rise == single.temperature_rise
    assert study.intermediate_launch(single).peak == pytest.approx(single.temperature_rise, rel=0.01)


def test_the_real_guides_and_the_engine():
    assert sheet().guided_pairs == pytest.approx(1.72, abs=0.005)
    hard = sheet(acceleration_torque_ratio=2)
    assert hard.launch_torque == pytest.approx(3256, abs=1) and not hard.verdict("launch_torque").passed
    weak = tasks.full_repair.check(**REPAIRED | {"spring_thickness": 4.5})
    assert weak.design.verdict("ring_clamp_force").passed and "“Service factor”" in weak.message


def test_no_spring_passes_within_a_lining_of_320_mm():
    names = ["lining_inner_diameter", "spring_thickness", "spring_cone_height", "ring_ratio", "support_ratio"]
    spans = [(160, 256), (3.5, 6.5), (10, 30), (1.2, 2), (1, 3)]
    generator = np.random.default_rng(1)
    tried = {name: generator.uniform(*span, 200_000) for name, span in zip(names, spans, strict=True)}
    for diameter, possible in ((320, False), (380, True)):
        start = sheet(**REPAIRED).changed(lining_outer_diameter=diameter, spring_outer_diameter=diameter)
        assert start.sweep(**tried).passes(*tasks.full_repair.checks).any() == possible


SENSIBLE = {
    "spring_thickness": (3, 7), "spring_cone_height": (8, 36), "rivet_count": (4, 12), "plate_thickness": (5, 25),
    "lining_outer_diameter": (250, 400), "lining_inner_diameter": (150, 320), "spring_outer_diameter": (280, 400),
    "ring_ratio": (1.15, 1.8), "support_ratio": (1, 3), "friction_pairs": (4, 4),
}  # fmt: skip


def judged_designs():
    for task in (tasks.repair, tasks.full_repair, tasks.better_pack):
        yield task.start().changed(**task.answer), [n for n in task.free if n not in task.catalogued], task.checks
    for student in ("a", "b", "c", "d"):
        variant, brief = ASSIGNMENT.variant(student), ASSIGNMENT.brief
        yield variant.changed(**solve(brief, variant)), list(brief.search), brief.checks


def test_the_extreme_designs_that_pass_can_be_built():
    for start, free, checks in judged_designs():
        for name, ends in extreme_designs(start, free, checks).items():
            for design in ends:
                assert SENSIBLE[name][0] <= design[name] <= SENSIBLE[name][1], name
                width = (design.spring_outer_diameter - design.spring_inner_diameter) / 2
                assert design.spring_cone_height <= width * tan(pi / 9)
                if "service_factor" in checks:
                    assert failing(clutch(design)) == [], name


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"rivet_count": 500}, "rivets_on_circle"),
        ({"spring_cone_height": 1400}, "cone_angle"),
        ({"support_ratio": 0.8}, "supports_on_ring"),
        ({"ring_ratio": 4.5}, "rivets_in_slots"),
        ({"shaft_yield_strength": 800}, "yield_below_tensile"),
        ({"reversed_torsion_strength": 500}, "fatigue_below_tensile"),
        ({"notch_factor": 0.1}, "notch_factor_range"),
        ({"lining_inner_diameter": 70}, "hub_in_lining"),
        ({"lining_inner_diameter": 370}, "lining_proportions"),
        ({"spline_major_diameter": 90}, "spline_height"),
        ({"plate_thickness": 300}, "plate_thickness_range"),
    ],
)
def test_an_absurd_design_computes_but_names_its_rule(changes, rule):
    assert rule in sheet(**REPAIRED | changes).failures
