"""How nbval runs the notebooks: in an empty folder, and comparing their pictures too."""

import base64
import io
import os
import re
import sys
import tempfile
from importlib.metadata import version
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from PIL import Image

# For the kernels and workers started from here, which share the cores.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

# Another Matplotlib or Pillow, or another system's, draws each letter a little differently.
_PINS = (Path(__file__).parent / "constraints.txt").read_text(encoding="utf-8")
DRAWS_AS_STORED = sys.platform == "linux" and all(
    re.search(rf"(?m)^{name}=={version(name)}\b", _PINS) for name in ("matplotlib", "pillow")
)
_STRAY_PIXELS = 8  # One changed digit is about 30.


def _pictures(outputs: list[dict[str, Any]]) -> list[np.ndarray]:
    files = (base64.b64decode(o["data"]["image/png"]) for o in outputs if "image/png" in o.get("data", ()))
    return [np.asarray(Image.open(io.BytesIO(file)).convert("RGB"), dtype=int) for file in files]


def stale_picture(fresh: list[dict[str, Any]], stored: list[dict[str, Any]]) -> bool:
    new, old = _pictures(fresh), _pictures(stored)
    return [p.shape for p in new] != [p.shape for p in old] or any(
        (abs(a - b).max(axis=2) > 48).sum() > _STRAY_PIXELS for a, b in zip(new, old, strict=True)
    )


@pytest.hookimpl(trylast=True)
def pytest_runtest_setup(item: Any) -> None:
    if getattr(item, "cell_num", None) is None:
        return
    compare_text = item.compare_outputs

    def compare(fresh: list[dict[str, Any]], stored: list[dict[str, Any]]) -> bool:
        if DRAWS_AS_STORED and stale_picture(fresh, stored):
            item.comparison_traceback = ["The stored picture is stale. Run tools/refresh_notebooks.py."]
            return False
        return compare_text(fresh, stored)

    item.compare_outputs = compare
    if item.cell_num == 0:
        item.parent.skip_compare += ("text/markdown",)  # The note under a saved widget, which a live one lacks.
        item.parent.sanitize_patterns[r"data:image/png;base64,[^\"]+"] = "PICTURE"
        # In the notebook's own folder, a student's uploads would change what it shows.
        folder = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        item.config.add_cleanup(folder.cleanup)
        kernel = item.parent.kernel
        kernel.await_reply(kernel.execute_cell_input(f"__import__('os').chdir({folder.name!r})"), timeout=60)
