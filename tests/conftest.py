import os

import pytest
from browser import CHROMIUM, new_page


@pytest.fixture
def page(request):
    """Its parameter, if any, is a list of options for Chromium."""
    if not CHROMIUM:
        reason = "Chromium is not installed: put it on the PATH, or name it in the variable CHROMIUM."
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
    with new_page(options=getattr(request, "param", ())) as opened:
        yield opened
