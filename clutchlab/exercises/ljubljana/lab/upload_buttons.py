"""The buttons that bring a bench sheet and a rig's files into the notebook."""

import base64
from collections.abc import Callable
from functools import partial
from typing import Any

import ipywidgets as widgets

from clutchlab.display.live import Live
from clutchlab.display.upload import UploadButton
from clutchlab.errors import InputError
from clutchlab.exercises.ljubljana.lab.bench_sheet import template
from clutchlab.exercises.ljubljana.lab.uploads import Uploads, line_for_options
from clutchlab.lab.reading.source import MAX_BYTES
from clutchlab.worksheet.table import Verbatim, box, to_html

_BUTTONS = {"sheet": "Upload bench sheet", "plate": "Upload plate curve", "bearing": "Upload bearing curve"}
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_NEXT = "Now choose **Run ▸ Run All Cells**, and the whole notebook follows."


class Uploader(Live):
    """`doubts` says what looks wrong in the bench's data as they stand."""

    def __init__(self, uploads: Uploads, doubts: Callable[[], list[str]]) -> None:
        self._uploads, self._doubts = uploads, doubts
        self._buttons = {
            slot: UploadButton(text, MAX_BYTES, self._begin, partial(self._receive, slot))
            for slot, text in _BUTTONS.items()
        }
        self._forget = widgets.Button(
            description="Forget uploads", icon="undo", tooltip="The files stay in their folder"
        )
        self._forget.on_click(self._clear)
        self._message = widgets.HTML()
        link = f'href="data:{_XLSX};base64,{base64.b64encode(template()).decode()}" download="bench_sheet.xlsx"'
        first = (
            f'<b>1.</b> <a {link} style="color:#1a85d6;text-decoration:underline">Download the empty bench sheet</a>'
        )
        steps = (
            f"{first} and fill in its coloured cells.<br><b>2.</b> Upload it. A rig's own files have their own buttons."
        )
        row = widgets.HBox([*self._buttons.values(), self._forget], layout={"flex_flow": "row wrap"})
        self.widget = widgets.VBox([widgets.HTML(steps), row, self._message])
        kept = ", ".join(path.name for path in uploads.kept().values())
        self._say(f"Uploaded earlier: {to_html(Verbatim(kept))}" if kept else "Nothing is uploaded yet.", "plain")

    def _say(self, markup: str, tone: str) -> None:
        self._message.value = box(f'<div style="line-height:1.4">{markup}</div>', tone)

    def _begin(self, name: str) -> None:
        self._say(f"Reading {to_html(Verbatim(name))}…", "plain")

    def _receive(self, slot: str, name: str, content: bytes | InputError) -> None:
        try:
            if isinstance(content, InputError):
                raise content
            found = self._uploads.take(slot, name, content)
        except InputError as error:
            earlier = " Your earlier upload is still in use." if slot in self._uploads.readings else ""
            self._say(f"✗ Not used. {to_html(Verbatim(error))}{earlier}", "wrong")
            return
        sizes = f"Sizes read: {len(found.sizes)}. " if slot == "sheet" else ""
        accounts = "".join(curve._repr_html_() for curve in found.curves.values())
        path = self._uploads.kept().get(slot)
        for side, curve in found.curves.items():
            if path and any("in Python" in note for note in curve.notes):
                accounts += f"<p>{to_html(Verbatim(f'To give an option, {line_for_options(slot, side, path)}'))}</p>"
        if doubts := "".join(f"<li>{to_html(doubt)}</li>" for doubt in [*map(Verbatim, found.unread), *self._doubts()]):
            advice = "Check these points, and upload a corrected file if need be."
            self._say(f"⚠ {sizes}{advice}<ul>{doubts}</ul>{to_html(_NEXT)}{accounts}", "warning")
        else:
            self._say(f"✓ {sizes}{to_html(_NEXT)}{accounts}", "right")

    def _clear(self, _: Any) -> None:
        try:
            self._uploads.forget()
        except InputError as error:
            self._say(to_html(Verbatim(error)), "wrong")
        else:
            self._say(to_html(f"The uploads are no longer used. {_NEXT}"), "plain")

    def __repr__(self) -> str:
        return "Run this cell to get the bench sheet and the upload buttons."
