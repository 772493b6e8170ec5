"""The lecture demonstrations, in real Chromium at a projector's size."""

import pytest
from browser import server
from playwright.sync_api import expect

from clutchlab import exercises
from clutchlab.cad.view import CAPTIONS

expect.set_options(timeout=60_000)


@pytest.mark.parametrize("name", exercises.names("tasks"))
def test_every_demonstration_fits_a_projector_and_works_from_the_keyboard(name, page, tmp_path):
    page.set_viewport_size({"width": 1280, "height": 720})
    slides = exercises.part(name, "figures").SLIDES
    assert any(knob.play for diagram in slides.values() for knob in diagram.knobs)
    with server(tmp_path, "present", name) as address:
        page.goto(address)
        picture = page.locator("img.widget-image:not([data-seen])")
        for title, diagram in slides.items():
            page.get_by_role("button", name=title, exact=True).press("Enter")
            expect(picture).to_be_visible()
            expect(page.locator(".noUi-handle")).to_have_count(len(diagram.sliders) + len(diagram.knobs))
            expect(page.locator(".explorer-label", has_text="$")).to_have_count(0)
            shown = picture.get_attribute("src")
            handle = page.locator(".noUi-handle").first
            is_at_top = handle.get_attribute("aria-valuenow") == handle.get_attribute("aria-valuemax")
            handle.press("ArrowLeft" if is_at_top else "ArrowRight")
            expect(picture).not_to_have_attribute("src", shown)
            shown = picture.get_attribute("src")
            if any(knob.play for knob in diagram.knobs):
                page.locator(".widget-play button").first.click()
                expect(picture).not_to_have_attribute("src", shown)
                page.get_by_role("button", name="Reset").click()
            whole = page.locator(".widget-vbox").first.bounding_box()
            assert whole["y"] + whole["height"] <= 720 and whole["x"] + whole["width"] <= 1280, title
            assert picture.bounding_box()["width"] >= 900, title
            picture.evaluate("image => image.dataset.seen = 1")  # Two slides may start with the very same picture.
        assert "import" not in page.inner_text("body") and page.outside == []


@pytest.mark.parametrize(
    ("name", "has_webgl", "page"),
    [*((name, True, []) for name in CAPTIONS), ("rijeka", False, ["--disable-3d-apis"])],
    indirect=["page"],
)
def test_the_last_slide_is_the_assembly(name, has_webgl, page, tmp_path):
    page.set_viewport_size({"width": 1280, "height": 720})
    with server(tmp_path, "present", name) as address:
        page.goto(address)
        menu = page.locator(".widget-toggle-buttons").first.get_by_role("button")
        expect(menu.last).to_have_text("3D view")
        menu.last.press("Enter")
        if has_webgl:
            label = page.locator(".k3d-plot").get_by_text("shaft").locator("..")
            expect(label).to_be_visible()
            assembled = label.get_attribute("style")
            page.screenshot(path=tmp_path / "first.png")
            page.locator(".noUi-handle").press("End")
            expect(label).not_to_have_attribute("style", assembled)
            menu.first.press("Enter")
            expect(label).to_be_hidden()
            menu.last.press("Enter")
            expect(label).to_be_visible()
            expect(label).not_to_have_attribute("style", assembled)
            page.screenshot(path=tmp_path / "exploded.png")
            page.get_by_label("Names").uncheck()
            expect(label).to_be_hidden()
            canvas = page.locator(".k3d-plot canvas").first
            quarter = canvas.screenshot()
            page.get_by_role("button", name="Whole").click()
            assert any(canvas.screenshot() != quarter for _ in range(100))
        else:
            expect(page.get_by_text("no 3D graphics")).to_be_visible()
            expect(page.get_by_alt_text("multi-plate clutch")).to_be_visible()
        page.screenshot(path=tmp_path / "last.png")
        whole = page.locator(".widget-vbox").first.bounding_box()
        assert whole["y"] + whole["height"] <= 720 and whole["x"] + whole["width"] <= 1280 and page.outside == []
