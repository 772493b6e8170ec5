"""A real JupyterHub that listens on this computer only, with the package installed as an administrator installs it."""

import json
import os
import shutil
import site
import socket
import subprocess
import sys
import time
import venv
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import psutil
from browser import PATIENCE

ROOT = Path(__file__).parents[1]


def install(folder):
    """Install a wheel of the package in a new environment, which borrows the dependencies. Gives its Python."""
    venv.create(folder, symlinks=True)
    for shared in ("etc/jupyter", "share/jupyter"):
        shutil.copytree(Path(sys.prefix, shared), folder / shared, ignore=shutil.ignore_patterns("clutchlab*"))
    # A path added so does not read the link to the checkout that lies in it.
    (packages,) = folder.glob("lib/*/site-packages")
    (packages / "borrowed.pth").write_text("\n".join(site.getsitepackages()), encoding="utf-8")
    python = folder / "bin" / "python"
    pip = [python, "-m", "pip", "install", "--quiet", "--no-deps", "--ignore-installed", ROOT]
    subprocess.run(pip, check=True, cwd=folder, env=_environment())
    return python


def _environment():
    """Nothing may lead to the checkout, or set what the package must set for itself."""
    return {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "OPENBLAS", "JUPYTER"))}


def _free_ports(count):
    with ExitStack() as stack:
        return [stack.enter_context(socket.create_server(("127.0.0.1", 0))).getsockname()[1] for _ in range(count)]


@contextmanager
def hub(folder, python, students, server_options=()):
    """Run a hub whose users live in `folder/home` and need no password. Gives its address and its process."""
    public, private, proxy = (f"http://127.0.0.1:{port}" for port in _free_ports(3))
    settings = {
        "JupyterHub": {
            "bind_url": f"{public}/course/",
            "hub_bind_url": private,
            "authenticator_class": "dummy",
            "spawner_class": "simple",
        },
        "ConfigurableHTTPProxy": {
            "api_url": proxy,
            "command": [
                str(Path(sys.executable).with_name("configurable-http-proxy")),
                f"--proxy-timeout={PATIENCE}000",
            ],
        },
        "Authenticator": {"allowed_users": list(students), "allow_all": False},
        "SimpleLocalProcessSpawner": {"home_dir_template": str(folder / "home" / "{username}")},
        "Spawner": {
            "ip": "127.0.0.1",
            "cmd": [str(python), "-m", "jupyterhub.singleuser"],
            "args": ["--allow-root", "--LabApp.expose_app_in_browser=True", *server_options],
            "http_timeout": PATIENCE,
        },
    }
    (folder / "hub.json").write_text(json.dumps(settings), encoding="utf-8")
    log = folder / "hub.log"
    with log.open("wb") as file:
        command = [sys.executable, "-m", "jupyterhub", "-f", "hub.json"]
        process = psutil.Popen(command, cwd=folder, env=_environment(), stdout=file, stderr=file)
    try:
        deadline = time.monotonic() + PATIENCE
        while "JupyterHub is now running" not in (said := log.read_text("utf-8", "replace")):
            assert process.poll() is None and time.monotonic() < deadline, said
            time.sleep(0.2)
        yield f"{public}/course", process
    finally:
        _stop(process)


def _stop(process):
    """The hub stops its proxy and servers, and they their kernels. Whatever outlives that is killed."""
    with suppress(psutil.NoSuchProcess):
        family = [process, *process.children(recursive=True)]
        process.terminate()
        with suppress(psutil.TimeoutExpired):
            process.wait(30)
        for member in family:
            with suppress(psutil.NoSuchProcess):
                member.kill()


def log_in(page, address, student, notebook):
    """Follow the link that a lecturer gives to the whole class. It does not wait for the student's server."""
    page.goto(f"{address}/hub/user-redirect/lab/tree/{notebook}")
    page.get_by_label("Username").fill(student)
    page.evaluate("document.forms[0].submit()")
