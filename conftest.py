"""nbval runs a notebook in its own folder, where a student's uploads would change what it shows."""

import tempfile

import pytest


@pytest.hookimpl(trylast=True)
def pytest_runtest_setup(item: pytest.Item) -> None:
    """Move each notebook's kernel to an empty folder before its first cell."""
    if getattr(item, "cell_num", None) == 0:
        item.parent.skip_compare += ("text/markdown",)  # The note under a saved widget, which a live one lacks.
        folder = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        item.config.add_cleanup(folder.cleanup)
        kernel = item.parent.kernel
        kernel.await_reply(kernel.execute_cell_input(f"__import__('os').chdir({folder.name!r})"), timeout=60)
