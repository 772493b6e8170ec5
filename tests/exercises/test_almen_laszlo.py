import math

import numpy as np
import pytest
from workbook import random_designs

from clutchlab.exercises.almen_laszlo import figures, sheet, start, study, tasks
from clutchlab.exercises.disc_spring import pick


def by_the_paper(d):
    """The paper's own arrangement of the formulas, in plain Python, millimetres and newtons."""
    t, ratio = d.thickness, d.outer_diameter / d.inner_diameter
    h, log = (d.outer_diameter - d.inner_diameter) / 2 * math.tan(math.radians(d.cone_angle)), math.log(ratio)
    k1 = ((ratio - 1) / ratio) ** 2 / ((ratio + 1) / (ratio - 1) - 2 / log) / math.pi
    k2, k3 = 6 / math.pi / log * ((ratio - 1) / log - 1), 6 / math.pi / log * (ratio - 1) / 2
    scale = 4 * d.elastic_modulus / (1 - d.poisson_ratio**2) * t**2 / (k1 * d.outer_diameter**2)

    def state(f):
        arm, factor = h / t - f / (2 * t), scale * f / t
        stresses = [
            -k2 * arm - k3,
            -k2 * arm + k3,
            ((2 * k3 - k2) * arm + k3) / ratio,
            ((2 * k3 - k2) * arm - k3) / ratio,
        ]
        return [factor * t**2 * ((h - f) / t * arm + 1), *(factor * stress for stress in stresses)]

    return h, state


def test_other_inputs_agree_with_a_plain_recomputation():
    for d in random_designs(sheet, 40, spread=1.15):
        h, state = by_the_paper(d)
        places = {"flat": h}
        if (square := 9 * h**2 - 6 * (h**2 + d.thickness**2)) > 0:
            places |= {"peak": h - math.sqrt(square) / 3, "valley": h + math.sqrt(square) / 3}
        else:
            assert "no peak" in d.valley_force.reason and "static_stress" in d.failures
        for name, f in places.items():
            ours = [d[f"{name}_{what}"] for what in ("force", "stress_i", "stress_ii", "stress_iii", "stress_iv")]
            assert ours == pytest.approx(state(f))
        ring = d.outer_diameter - d.inner_diameter
        lever = ring / (d.outer_support_diameter - d.inner_support_diameter)
        released = h + ring / (d.outer_diameter - d.bearing_diameter) * d.release_travel
        assert d.dynamic_stress == pytest.approx(state(released)[3] - 4 / 7 * state(h)[3])
        clamp = [
            d.clamp_efficiency * lever * state(max(h - lever * w, 0))[0] for w in np.linspace(0, d.lining_wear, 2001)
        ]
        ours = (d.clamp_force, d.least_clamp_force, d.greatest_clamp_force)
        assert ours == pytest.approx((clamp[0], min(clamp), max(clamp)), rel=1e-3)


@pytest.mark.parametrize(
    ("name", "last_digit"),
    {
        **{"valley_deflection": 0.1, "cone_height": 0.01, "static_to_dynamic_ratio": 0.01},
        **dict.fromkeys(["valley_force", "flat_force", "valley_stress_iii", "flat_stress_iii", "dynamic_stress"], 1),
    }.items(),
)
def test_table_2_to_its_last_digit(name, last_digit):
    springs = sheet.sweep(thickness=study.printed("thickness"))
    np.testing.assert_allclose(springs[name], study.printed(name), atol=last_digit, rtol=0)


def test_the_papers_two_lines():
    six = study.printed("thickness")
    assert np.polyfit(six, study.printed("flat_force"), 1) == pytest.approx([3056, -3735.7], abs=0.05)
    assert np.polyfit(six, study.printed("valley_stress_iii"), 1) == pytest.approx([354.08, 429.91], abs=0.005)


def test_the_stray_stress_is_the_1_94_mm_springs():
    assert tasks.hunt.answer() == 1.94
    assert sheet(thickness=1.94).peak_stress_ii == pytest.approx(-131.8, abs=0.05)


def test_the_thresholds_of_the_shape():
    height = sheet().cone_height
    assert sheet(thickness=height / math.sqrt(8)).valley_force == pytest.approx(0, abs=1e-6)
    assert sheet(thickness=height / 2.9).warnings and not sheet(thickness=height / 2.8).warnings
    assert sheet(thickness=height / 1.415).peak_force > 0 and sheet(thickness=height / 1.414).peak_force.reason


def test_the_explorer_plots_the_springs_curves():
    design = sheet(thickness=1.9)
    section, force, stress = figures.thickness(design, travel=0.5).panels
    h, state = by_the_paper(design)
    travel, kilonewtons = force.marks[0].points.T
    assert kilonewtons * 1000 == pytest.approx([state(f)[0] for f in travel])
    assert stress.curve("III")[:, 1] == pytest.approx([state(f)[3] for f in travel])
    assert force.curve("peak")[0] == pytest.approx([design.peak_deflection, design.peak_force / 1000])
    assert section.marks[1].points[:2].mean(axis=0) == pytest.approx([67, h / 2])


def test_what_the_lesson_says_about_tolerances():
    def spread(*tolerances):
        return study.batch(sheet(), *tolerances).clamp_force.std()

    assert spread(0.025, 0.3) < spread(0.05, 0) < spread(0.05, 0.3)
    worst = 100 * np.ptp(study.batch(sheet()).clamp_force) / 2 / sheet().clamp_force
    assert worst == pytest.approx(tasks.worst_case.answer(), rel=0.03)


def test_the_finite_element_figure_plots_the_solution():
    _, force, stress = figures.finite_elements().panels
    assert force.curve("elements")[25] == pytest.approx([sheet().cone_height, 1.355], rel=1e-3)
    assert force.curve("formula")[25, 1] == pytest.approx(1.476723)
    assert stress.curve("III")[25, 1] == pytest.approx(sheet().flat_stress_iii * (1 - 0.3**2), rel=0.01)


def test_the_map_button_shows_a_picture_or_a_reason():
    for design, shown in ((sheet(), "Image"), (sheet(thickness=15), "HTML")):
        job = figures.gap_button(design)
        job._button.click()
        assert [type(part).__name__ for part in job._results.children] == [shown] and not job._button.disabled


def test_the_stack_task_asks_for_the_shortest_stack_of_the_picked_disc():
    disc = pick("30 kN", shaft_diameter="90 mm")
    stacks = [
        disc.changed(parallel_count=nested, series_count=packets) for nested in range(1, 7) for packets in range(1, 7)
    ]
    serving = [stack for stack in stacks if stack.stack_force >= 100e3 and stack.stack_deflection >= 14]
    assert tasks.stack.answer() == pytest.approx(min(stack.stack_free_length for stack in serving))


def test_the_wear_chart_plots_the_force_and_keeps_its_scale():
    design = sheet(**tasks.design.answer)
    panel, lift = figures.wear.panels(design, {})
    h, state = by_the_paper(design)
    assert panel.curve("worn")[0] == pytest.approx([1.5, 0.95 * 50 / 34 * state(h - 1.5 * 50 / 34)[0]])
    assert lift.curve("assumed fingers")[[0, 30], 1].min() == pytest.approx(design.plate_lift)
    panel, _ = figures.wear.panels(sheet(thickness=3.2, cone_angle=16), {})
    assert panel.curve("new")[0, 1] < 2 * design.allowed_clamp_force and "off the chart" in panel.labels[-1].text


def test_start_here_shows_the_force_that_its_task_asks_for():
    explorer = start.figure.explore()
    slider, pictures = explorer._controls["thickness"].slider, set()
    for thickness in (slider.min, slider.max, 2.2):
        slider.value = thickness
        pictures.add(bytes(explorer._image.value))
    assert len(pictures) == 3
    h, state = by_the_paper(explorer.design)
    assert start.figure.panels(explorer.design, {})[1].curve("flat")[0] == pytest.approx([h, state(h)[0]])
    shown = f"{state(h)[0]:.0f} N"
    assert shown in explorer._status.value and start.task.check(shown).right
    for message, wrong in start.task.mistakes.items():
        assert message in start.task.check(wrong()).message


def test_corner_ii_has_less_tension_than_iii_but_the_higher_dynamic_stress():
    d = sheet()
    h, state = by_the_paper(d)
    assert d.dynamic_stress_ii == pytest.approx(state(d.released_deflection)[2] - 4 / 7 * state(h)[2])
    assert d.released_stress_ii == pytest.approx(d.released_stress_iii / 2, rel=0.05)
    assert d.dynamic_stress < d.dynamic_stress_ii < d.allowed_dynamic_stress
    assert d.assuming(released_deflection=tasks.pivot.answer()).dynamic_stress_ii > d.allowed_dynamic_stress


def test_without_sideways_shrinking_a_section_that_may_deform_is_the_softer():
    thick = {"outer_diameter": 180, "inner_diameter": 92, "thickness": 6, "cone_angle": 6.6}
    last = [figures.gap_steps(sheet(**thick, poisson_ratio=nu), 0.75).rows[-1][-1] for nu in (0, 0.3)]
    assert [change[0] for change in last] == ["−", "+"]
