"""Start as a new student would, with a given Python: `python tools/try_start.py PYTHON`.

In a fresh copy, `start.py` must install the pins, JupyterLab must serve its page, and Start here must run.
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import NamedTuple
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

import psutil
import websocket

ROOT = Path(__file__).resolve().parents[1]
PATIENCE = 1200
ADDRESS = r"http://(127\.0\.0\.1:\d+)/\S*token=(\w{20,})"
DIRECT = build_opener(ProxyHandler({}), HTTPCookieProcessor())


class Server(NamedTuple):
    pid: int
    host: str
    token: str
    printed: str


@contextmanager
def fresh_copy() -> Iterator[tuple[Path, dict[str, str]]]:
    """A copy of the project, and an environment in which no cache or setting of an earlier run can be found."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        folder = Path(name, "Moja vježba")
        shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".*", "__pycache__"))
        private = ["PIP_CACHE_DIR", "UV_CACHE_DIR", "MPLCONFIGDIR", "IPYTHONDIR", "JUPYTER_CONFIG_DIR"]
        private += ["JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR"]
        environment = os.environ | {variable: str(Path(name, variable)) for variable in private} | {"PYTHONUTF8": "1"}
        for variable in ("PYTHONPATH", "PYTHONDONTWRITEBYTECODE"):
            environment.pop(variable, None)
        yield folder, environment


@contextmanager
def served(command: list[str | Path], folder: Path, environment: dict[str, str]) -> Iterator[Server]:
    """Run a command that ends up serving JupyterLab, and load its page."""
    log = folder.parent / "server.log"
    with log.open("wb") as file:
        process = subprocess.Popen(
            [*command, "start", "--no-browser"], cwd=folder, env=environment, stdout=file, stderr=file
        )
    try:
        deadline = time.monotonic() + PATIENCE
        while not (found := re.search(ADDRESS, printed := log.read_text("utf-8", "replace"))):
            if process.poll() is not None or time.monotonic() > deadline:
                sys.exit(f"JupyterLab did not start:\n{printed}")
            time.sleep(0.1)
        if b"jupyter-config-data" not in DIRECT.open(found[0], timeout=120).read():
            sys.exit("The page that was served is not JupyterLab.")
        yield Server(process.pid, found[1], found[2], printed)
    finally:
        if process.poll() is None:
            parent = psutil.Process(process.pid)
            for each in [parent, *parent.children(recursive=True)]:
                with suppress(psutil.NoSuchProcess):
                    each.kill()
        process.wait(60)


def run_lesson(server: Server) -> None:
    """Run each cell of Start here in a new kernel of the server, as the browser would."""
    permit = {"Authorization": f"token {server.token}"}
    kernel = json.load(DIRECT.open(Request(f"http://{server.host}/api/kernels", b"{}", permit), timeout=PATIENCE))
    address = f"ws://{server.host}/api/kernels/{kernel['id']}/channels?session_id=first"
    cells = json.loads((ROOT / "notebooks" / "00_start_here.ipynb").read_text(encoding="utf-8"))["cells"]
    with closing(websocket.create_connection(address, PATIENCE, header=permit, http_no_proxy=["*"])) as channel:
        for number, code in enumerate("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"):
            header = {"msg_id": str(number), "msg_type": "execute_request", "session": "first", "version": "5.3"}
            request = {"channel": "shell", "header": header, "parent_header": {}, "metadata": {}}
            channel.send(json.dumps(request | {"content": {"code": code, "silent": False}}))
            seen: set[str] = set()
            # The outputs count too, since a kernel may show an error and still reply that all went well.
            while not {"execute_reply", "idle"} <= seen:
                text = channel.recv()
                if isinstance(text, bytes):  # A widget's picture.
                    continue
                message = json.loads(text)
                if message["parent_header"].get("msg_id") == str(number):
                    if message["msg_type"] == "error":
                        sys.exit(f"This cell of Start here failed with {message['content']['evalue']}:\n{code}")
                    seen.add(message["content"].get("execution_state", message["msg_type"]))


def main(python: str) -> None:
    with fresh_copy() as (folder, environment), served([python, "start.py"], folder, environment) as server:
        if "Taking the newest versions" in server.printed:
            sys.exit(f"The pins did not install:\n{server.printed}")
        run_lesson(server)
    installer = "pip" if "with pip" in server.printed else "uv"
    print(f"With {python}, {installer} installed the pins, JupyterLab served its page, and Start here ran.")


if __name__ == "__main__":
    main(sys.argv[1] if sys.argv[1:] else sys.executable)
