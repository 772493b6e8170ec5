import base64
import io

import matplotlib.pyplot as plt
import numpy as np
import pytest
from PIL import Image

from clutchlab import InputError, feasible_region, load_worksheet, utilisation_chart
from clutchlab.display.panel import Shape
from clutchlab.exercises.almen_laszlo import figures, sheet, tasks
from clutchlab.exercises.pardubice.figures import bearing_life, motion
from clutchlab.exercises.rijeka.figures import pack


def pixels(png):
    return np.asarray(Image.open(io.BytesIO(png)).convert("RGB"))


def shown(explorer):
    kind, data = bytes(explorer._image.value).split(b",")
    assert kind == b"data:image/png;base64"
    return pixels(base64.b64decode(data))


def test_an_impossible_combination_gives_a_sentence_and_recovers():
    explorer = figures.supports.explore()
    outer, inner = (explorer._controls[f"{side}_support_diameter"].slider for side in ("outer", "inner"))
    outer.value = 148
    picture = bytes(explorer._image.value)
    inner.value = 150
    assert "must be less than outer_support_diameter" in explorer._status.value
    assert bytes(explorer._image.value) == picture
    outer.value = 170
    assert "⚠ <code>" not in explorer._status.value and explorer.design.support_ratio == pytest.approx(2)


def test_a_typed_value_takes_units_and_may_pass_the_sliders_end():
    explorer = figures.thickness.explore()
    control = explorer._controls["thickness"]
    control.box.value = "0,5 cm"
    assert (explorer.design.thickness, control.box.value, control.slider.value) == (5, "5", control.slider.max)
    assert "✗ fails" in explorer._status.value and "no peak" in explorer._status.value
    control.box.value = "<b>thick"
    assert "&lt;b&gt;thick" in explorer._status.value and explorer.design.thickness == 5


def test_axes_hold_still_and_the_start_stays_as_a_ghost():
    explorer = figures.thickness.explore()
    force = explorer._canvas.artists[1].ax
    limits = force.get_ylim()
    explorer._controls["thickness"].slider.value = 1.9
    assert force.get_ylim() == limits
    x, y = force.transData.transform((sheet().peak_deflection, sheet().peak_force / 1e3))
    assert shown(explorer)[-round(y), round(x)] == pytest.approx([196] * 3, abs=25)
    explorer._controls["thickness"].slider.value = 3.2
    assert force.get_ylim()[1] > limits[1] and not plt.get_fignums()
    explorer._controls["thickness"].slider.value = 1.9
    assert force.get_ylim() == limits


def test_a_quick_frame_equals_a_full_redraw():
    explorer = figures.thickness.explore()
    for travel in (0.4, 1.6):
        explorer._controls["travel"].slider.value = travel
    np.testing.assert_array_equal(shown(explorer), pixels(explorer._canvas.png()))


def test_play_runs_the_knob_through_its_range():
    control = figures.thickness.explore()._controls["travel"]
    control.play.value = control.play.max
    assert control.slider.value == 2


def test_a_motion_is_drawn_ahead_and_the_slider_follows_only_what_has_been_shown(monkeypatch):
    explorer, sent = figures.thickness.explore(), []
    control, screen = explorer._controls["travel"], explorer._image
    monkeypatch.setattr(screen, "send", lambda request, pictures=(): sent.extend(pictures))
    start = control.slider.value
    control.play.playing = True
    screen._serve(screen, {"want": "frames", "frames": [30, 90]}, [])
    assert control.slider.value == start and len(set(sent)) == 2
    screen._serve(screen, {"want": "stop", "frame": 30}, [])
    assert (control.box.value, control.play.playing, screen.value) == ("0.5", False, sent[0])
    control.play.playing = True
    assert screen.playing_from == 30


@pytest.mark.parametrize("interrupt", [lambda e: e.reset(), lambda e: setattr(e._controls["travel"].box, "value", "1")])
def test_a_late_message_from_a_motion_does_not_undo_what_ended_it(interrupt):
    explorer = figures.thickness.explore()
    control, screen = explorer._controls["travel"], explorer._image
    control.play.playing = True
    screen._serve(screen, {"want": "follow", "frame": 24}, [])
    assert control.box.value == "0.4"
    interrupt(explorer)
    screen._serve(screen, {"want": "stop", "frame": 27}, [])
    assert (control.box.value, screen.playing_from) == ("1", None)


def test_a_figure_refuses_another_worksheets_design():
    with pytest.raises(InputError, match="almen-laszlo"):
        figures.thickness(load_worksheet("disc-spring")())


def test_the_shaded_region_holds_exactly_the_passing_designs():
    from matplotlib.path import Path

    design = sheet(**tasks.design.answer)
    panel = feasible_region(design, tasks.design.checks, thickness=(1.8, 2.6), cone_angle=(7, 11)).panels[0]
    (region,) = (Path(mark.points) for mark in panel.marks if isinstance(mark, Shape))
    points = np.random.default_rng(0).uniform((2.05, 8), (2.3, 9.4), (400, 2))
    passing = design.sweep(thickness=points[:, 0], cone_angle=points[:, 1]).passes(*tasks.design.checks)
    assert passing.sum() > 50 and (region.contains_points(points) == passing).mean() > 0.99


def test_the_charts_plot_the_worksheets_numbers():
    bars = utilisation_chart(sheet()).figure.axes[0].patches
    assert [bar.get_width() for bar in bars] == pytest.approx([0.6874, 0.5839], abs=1e-4)


def test_a_start_between_steps_or_past_the_range_is_kept():
    explorer = figures.cone_angle.explore(sheet(thickness=1.733, cone_angle=4.03))
    sliders = [explorer._controls[name].slider for name in ("thickness", "cone_angle")]
    assert [slider.value for slider in sliders] == [1.74, 4.0]
    sliders[0].value = 1.7400000000000002
    sliders[1].value = 12
    assert (explorer.design.thickness, explorer.design.cone_angle) == (1.733, 12)


def test_an_explorer_warns_only_of_what_it_shows():
    heavy = load_worksheet("pardubice")(release_force=2400)
    assert "radian" in repr(motion.explore(heavy)) and "radian" not in repr(bearing_life.explore(heavy))
    assert "odd number" in repr(pack.explore(load_worksheet("rijeka")(friction_pairs=3)))
