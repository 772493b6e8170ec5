"""Start the local servers. They listen on this computer only, and ask for a token."""

import json
import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from clutchlab.errors import InputError
from clutchlab.files import DATA, IN_CHECKOUT, NOTEBOOKS, save
from clutchlab.jupyter.launching import KERNEL_OPTION, THREADS

FIRST_NOTEBOOK = "00_start_here.ipynb"
# Of a user's own Jupyter settings, only these apply. Most others could hide the notebooks or drop the token.
_HARMLESS = ("ServerApp.browser", "ServerApp.port", "LabApp.expose_app_in_browser")


def copy_notebooks(folder: Path) -> list[str]:
    """Copy in the notebooks that `folder` lacks, and return their names. Nothing is overwritten."""
    copied = []
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for notebook in (*sorted(NOTEBOOKS.glob("[0-9][0-9]_*.ipynb")), *NOTEBOOKS.glob("glossary.md")):
            if not os.path.lexists(folder / notebook.name):
                (folder / notebook.name).write_bytes(notebook.read_bytes())
                copied.append(notebook.name)
    except OSError as error:
        raise InputError(f"Cannot put the notebooks in {folder}: {error.strerror}.") from error
    return copied


def _users_settings() -> list[str]:
    """The harmless ones among the user's own settings, as command-line options."""
    from jupyter_core.paths import jupyter_config_path
    from traitlets.config import Application

    reader = Application(log_level="CRITICAL")
    for name in ("jupyter_server_config", "jupyter_lab_config"):
        with suppress(Exception):  # A broken settings file must not stop the start.
            reader.load_config_file(name, path=jupyter_config_path())
    found = {name: reader.config[name.split(".")[0]].get(name.split(".")[1]) for name in _HARMLESS}
    return [f"--{name}={value}" for name, value in found.items() if isinstance(value, str | int)]


@contextmanager
def _own_settings(*kernel_options: str) -> Iterator[Path]:
    """Shut out the user's Jupyter and IPython settings, and their other kernels. Gives a temporary folder."""
    from jupyter_core.paths import jupyter_config_dir

    lab = Path(jupyter_config_dir(), "lab")
    with tempfile.TemporaryDirectory(prefix="clutchlab-", ignore_cleanup_errors=True) as folder:
        command = [sys.executable, "-m", "ipykernel_launcher", "-f", "{connection_file}", *kernel_options]
        kernel = {"argv": command, "display_name": "Python 3 (ipykernel)", "language": "python"}
        save(Path(folder, "kernels", "python3", "kernel.json"), json.dumps(kernel))
        # The theme, the font size and the open tabs are still the user's own.
        os.environ.setdefault("JUPYTERLAB_SETTINGS_DIR", str(lab / "user-settings"))
        os.environ.setdefault("JUPYTERLAB_WORKSPACES_DIR", str(lab / "workspaces"))
        for name in ("JUPYTER_GATEWAY_URL", "JUPYTER_TOKEN", "JUPYTER_TOKEN_FILE", "PYTHONSTARTUP"):
            os.environ.pop(name, None)
        os.environ.setdefault(THREADS, "1")
        paths = os.pathsep.join(filter(None, (folder, os.environ.get("JUPYTER_PATH"))))
        os.environ.update(JUPYTER_NO_CONFIG="1", JUPYTER_PREFER_ENV_PATH="1", JUPYTER_PATH=paths, IPYTHONDIR=folder)
        save(Path(jupyter_config_dir(), "custom", "custom.css"), (DATA / "jupyter" / "custom.css").read_bytes())
        yield Path(folder)


def workbook(folder: Path | None, *, port: int | None = None, browser: bool = True) -> None:
    """Run JupyterLab on the notebooks until it is shut down."""
    # An optional checker of web addresses, which nothing here needs, and whose import takes two seconds.
    sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]
    from jupyterlab.labapp import LabApp

    folder = (folder or (NOTEBOOKS if IN_CHECKOUT else Path("clutchlab-notebooks"))).expanduser().resolve()
    copied = copy_notebooks(folder)
    print(f"Your notebooks are in {folder}" + (f" ({len(copied)} copied there now)" if copied else ""))
    print("Leave this window open while you work. To stop, choose File > Shut Down in JupyterLab.", flush=True)
    options = [
        *(option for option in _users_settings() if not (port and option.startswith("--ServerApp.port"))),
        *([f"--ServerApp.port={port}"] if port else []),
        "--ServerApp.ip=127.0.0.1",
        "--ServerApp.allow_root=True",
        f"--ServerApp.root_dir={folder}",
        f"--ServerApp.open_browser={browser}",
        # The redirect file lies in a hidden folder, which sandboxed browsers may not open.
        "--ServerApp.use_redirect_file=False",
        "--ServerApp.jpserver_extensions=clutchlab.jupyter.saving=True",
        f"--LabApp.default_url=/lab/tree/{FIRST_NOTEBOOK}",
        # No news, update checks or extension store: nothing may need the network.
        f"--LabApp.app_settings_dir={DATA / 'jupyter'}",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        "--LabApp.extension_manager=readonly",
        "--LabApp.custom_css=True",
    ]
    with _own_settings(KERNEL_OPTION):
        LabApp.launch_instance(argv=options)


def presentation(exercise: str, *, port: int | None = None, browser: bool = True) -> None:
    """Serve an exercise's explorers with Voilà, which shows no code, until Ctrl+C."""
    from voila.app import Voila

    from clutchlab import exercises
    from clutchlab.cad.view import CAPTIONS

    figures = exercises.part(exercise, "figures")
    if not hasattr(figures, "SLIDES"):
        raise InputError(f"{exercise} has no demonstrations. Choose one of {', '.join(exercises.names('tasks'))}.")
    sheet = exercises.load_worksheet(exercise)
    model = f"clutchlab.assembly_view({sheet.name!r})" if sheet.name in CAPTIONS else None
    imports = f"import clutchlab\nfrom clutchlab.display.slides import slides\nfrom {figures.__name__} import SLIDES"
    code = f"{imports}\nslides(SLIDES, {model})"
    cell: dict[str, Any] = {"cell_type": "code", "source": code, "metadata": {}, "outputs": [], "execution_count": None}
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    metadata = {"kernelspec": kernel, "title": sheet.title}
    print("Press F11 in the browser for a full screen. To stop, press Ctrl+C here.", flush=True)
    with _own_settings() as folder:
        notebook = folder / "slides" / "slides.ipynb"
        content = {"nbformat": 4, "nbformat_minor": 4, "metadata": metadata, "cells": [cell]}
        save(notebook, json.dumps(content))
        options = ["--Voila.ip=127.0.0.1", "--Voila.auto_token=True", f"--Voila.open_browser={browser}"]
        options += [f"--Voila.config_file_paths={folder}", *([f"--port={port}"] if port else [])]
        # Voilà's page asks a public server for icons that it also ships. This keeps the browser from trying.
        policy = {"Content-Security-Policy": "frame-ancestors 'self'; style-src 'self' 'unsafe-inline'"}
        Voila.launch_instance(argv=[str(notebook), *options], tornado_settings={"headers": policy})
