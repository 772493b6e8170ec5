"""Real servers in a real Chromium, for the browser tests and the benchmarks."""

import os
import re
import shutil
import subprocess
import sys
import time
from contextlib import contextmanager

from playwright.sync_api import expect, sync_playwright

CHROMIUM = os.environ.get("CHROMIUM") or next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
PATIENCE = 240


@contextmanager
def server(folder, *arguments, python=sys.executable, settings=""):
    """Run a clutchlab command that serves, and give the address that it prints, token included."""
    (folder / "config").mkdir(exist_ok=True)
    for name in ("jupyter_lab_config.py", "jupyter_server_config.py", "voila.py"):
        (folder / "config" / name).write_text(f"c.LabApp.expose_app_in_browser = True\n{settings}", encoding="utf-8")
    private = {"JUPYTER_CONFIG_DIR": str(folder / "config"), "JUPYTER_RUNTIME_DIR": str(folder / "runtime")}
    log = folder / "server.log"
    with log.open("wb") as file:
        command = [python, "-m", "clutchlab", *map(str, arguments), "--no-browser"]
        process = subprocess.Popen(command, cwd=folder, env=os.environ | private, stdout=file, stderr=file)
    try:
        deadline = time.monotonic() + PATIENCE
        while not (found := re.search(r"http://127\.0\.0\.1:\d+/\S*token=\w{20,}", log.read_text("utf-8", "replace"))):
            assert process.poll() is None and time.monotonic() < deadline, log.read_text("utf-8", "replace")
            time.sleep(0.2)
        yield found[0]
    finally:
        process.terminate()
        try:
            process.wait(20)
        except subprocess.TimeoutExpired:  # Jupyter has stopped, but can be left waiting for an idle AnyIO thread.
            process.kill()
            process.wait()


def another_visitor(browser, width=1366, height=768):
    """A page with its own cookies, which can reach this computer only; `page.outside` lists what else it asked for."""
    page = browser.new_page(viewport={"width": width, "height": height})
    page.set_default_timeout(1000 * PATIENCE)
    page.outside = []

    def refuse(route):
        page.outside.append(route.request.url)
        route.abort()

    page.route(re.compile(r"^https?://(?!127\.0\.0\.1)"), refuse)
    return page


@contextmanager
def new_page(width=1366, height=768, options=()):
    with sync_playwright() as playwright:
        arguments = ["--disable-background-networking", *options]
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=arguments)
        yield another_visitor(browser, width, height)
        browser.close()


def open_notebook(page, address, name):
    root, token = re.match(r"(http://[^/]+).*token=(\w+)", address).groups()
    page.goto(f"{root}/lab/tree/{name}?reset&token={token}")
    wait_for_kernel(page, name)


def wait_for_kernel(page, name):
    page.wait_for_function(
        "name => { const open = window.jupyterapp?.shell.currentWidget;"
        "return open?.context?.path == name && open.sessionContext.session?.kernel?.status == 'idle' }",
        arg=name,
    )


def run(page, command):
    page.evaluate("command => window.jupyterapp.commands.execute(command).then(() => null)", command)


def go_to(page, code):
    """Bring the first cell with this code into view, since JupyterLab draws only what can be seen."""
    page.evaluate(
        """async code => {
            const notebook = window.jupyterapp.shell.currentWidget.content;
            const index = notebook.widgets.findIndex(cell => cell.model.sharedModel.source.includes(code));
            notebook.activeCellIndex = index;
            await notebook.scrollToItem(index, "start");
        }""",
        code,
    )
    return page.locator(".jp-CodeCell.jp-mod-active")


def type_into(page, place, code, new_cell=False):
    go_to(page, place)
    if new_cell:
        run(page, "notebook:insert-cell-below")
    run(page, "notebook:enter-edit-mode")
    expect(page.locator(".jp-mod-active .cm-content")).to_be_focused()
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.insert_text(code)
