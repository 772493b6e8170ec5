"""The package, installed outside the checkout from a wheel and from a git URL. Building it needs the package index."""

import json
import os
import shutil
import site
import subprocess
import sys
import venv
from pathlib import Path

import pytest
from browser import server

ROOT = Path(__file__).parents[1]

pytestmark = pytest.mark.skipif(not os.environ.get("CI"), reason="It needs the network; set CI=true to run it.")


def run(*command, **options):
    ran = subprocess.run([str(part) for part in command], capture_output=True, **options)
    assert ran.returncode == 0, (ran.stdout + ran.stderr).decode("utf-8", "replace")[-3000:]
    return ran.stdout


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_copy_has_its_notebooks_and_data(source, tmp_path, monkeypatch):
    home = tmp_path / "Moja vježba č. 1"
    venv.create(home / "env", with_pip=True, symlinks=os.name != "nt")
    python = shutil.which("python", path=home / "env" / ("Scripts" if os.name == "nt" else "bin"))
    if source == "wheel":
        run(sys.executable, "-m", "pip", "wheel", "--no-deps", "-w", tmp_path, ROOT)
        # The dependencies come from the wheel's own list, so one that it forgets fails the notebooks below.
        run(python, "-m", "pip", "install", "-c", ROOT / "constraints.txt", *tmp_path.glob("*.whl"), "nbval", cwd=home)
    else:
        # Borrow the dependencies. A path added so does not read the link to the checkout that lies in it.
        (packages,) = (home / "env").glob("[Ll]ib/**/site-packages")
        (packages / "borrowed.pth").write_text("\n".join(site.getsitepackages()), encoding="utf-8")
        monkeypatch.setenv("JUPYTERLAB_DIR", str(Path(sys.prefix, "share", "jupyter", "lab")))
        run(python, "-m", "pip", "install", "--no-deps", "--ignore-installed", f"git+{ROOT.as_uri()}", cwd=home)

    assert run(python, "-c", "from clutchlab.files import IN_CHECKOUT as i; print(i)", cwd=home).strip() == b"False"
    values = json.loads(run(Path(python).with_name("clutchlab"), "calc", "disc-spring", "--json", cwd=home))["values"]
    assert round(values["force"]["value"]) == 37502
    with server(home, "start", python=python):
        copies = sorted((home / "clutchlab-notebooks").glob("*.ipynb"))
    assert [copy.name for copy in copies] == sorted(path.name for path in (ROOT / "notebooks").glob("0*.ipynb"))
    chosen = copies if source == "wheel" else copies[:1]
    run(python, "-m", "pytest", "--nbval-lax", "--nbval-current-env", "-q", *chosen, cwd=home)
