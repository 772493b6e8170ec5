"""nbval sees no pictures and moves no sliders, so these tests do."""

import itertools
import re

import numpy as np
import pytest
from workbook import DIAGRAMS, EXPLORERS, SHEETS, random_designs

from clutchlab import report
from clutchlab.display.panel import Limit


def assert_legible(canvas, where):
    for artist in canvas.artists:
        assert artist.panel.marks, where
        assert not any(
            re.search(r"\bnan\b", label.text) for label in artist.panel.labels if label.anchor[1] == label.anchor[1]
        ), where
        boxes, frame = np.array(artist.label_boxes), artist.ax.bbox
        for box in boxes:
            assert (box[:2] >= frame.min - 1).all() and (box[2:] <= frame.max + 1).all(), f"A label is clipped {where}"
        for one, other in itertools.combinations(boxes, 2):
            shared = np.minimum(one[2:], other[2:]) - np.maximum(one[:2], other[:2])
            assert not (shared > 3).all(), f"Two labels overlap {where}"
        for mark in artist.panel.marks:
            if not isinstance(mark, Limit):
                pixels = artist.ax.transData.transform(mark.points)
                assert not ((pixels < frame.min - 1) | (pixels > frame.max + 1)).any(), f"A mark is clipped {where}"


@pytest.mark.parametrize("diagram", DIAGRAMS.values(), ids=DIAGRAMS)
def test_the_still_picture_is_legible(diagram):
    canvas = diagram()
    canvas.png()
    assert_legible(canvas, "at the start")
    drawn = canvas.figure.get_tightbbox()
    assert (drawn.min >= -0.02).all() and (drawn.max <= canvas.figure.get_size_inches() + 0.02).all()


@pytest.mark.parametrize("diagram", DIAGRAMS.values(), ids=DIAGRAMS)
def test_it_draws_any_possible_design(diagram):
    for design in random_designs(diagram.sheet, 6, spread=5, changes=3):
        assert all(panel.marks or panel.labels for panel in diagram.panels(design, {}))


@pytest.mark.parametrize("diagram", EXPLORERS.values(), ids=EXPLORERS)
def test_every_slider_works_at_both_ends(diagram):
    explorer = diagram.explore()
    start, status = bytes(explorer._image.value), explorer._status.value
    for name, control in explorer._controls.items():
        pictures = {start}
        for end in (control.slider.min, control.slider.max):
            control.slider.value = end
            assert "last valid design" not in explorer._status.value, (name, end)
            if name in diagram.sliders:
                assert explorer.design[name] == end
            assert_legible(explorer._canvas, f"with {name} at {end}")
            pictures.add(bytes(explorer._image.value))
        assert len(pictures) > 1, f"{name} changes nothing"
        explorer._reset.click()
        assert (bytes(explorer._image.value), explorer._status.value) == (start, status)


@pytest.mark.parametrize("sheet", SHEETS.values(), ids=SHEETS)
def test_the_report_is_whole_and_needs_no_network(sheet, tmp_path):
    page = report(sheet(), tmp_path / "report.html").read_text(encoding="utf-8")
    for name in sheet.model.names.values():
        assert f"<code>{name}</code>" in page
    assert page.count("<img") >= 2 and page.count("<math") > len(sheet.model.results)
    assert all(target.startswith("data:") for target in re.findall(r'(?:src|href)="([^"]*)', page))
    assert "<script" not in page and "\\" not in page and "$" not in page
