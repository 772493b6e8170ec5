"""`start.py` with the real pip and uv, on a toy project, against a package index on this computer."""

import ast
import errno
import os
import runpy
import shutil
import socket
import ssl
import subprocess
import sys
import tarfile
import threading
import zipfile
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pip
import pytest

ROOT = Path(__file__).parents[1]
PYPROJECT = '[build-system]\nrequires = []\nbuild-backend = "backend"\nbackend-path = ["."]\n'
BACKEND = """
import shutil
def build_editable(folder, config_settings=None, metadata_directory=None):
    shutil.copy("clutchlab-1.0-py3-none-any.whl", folder)
    return "clutchlab-1.0-py3-none-any.whl"
"""
SHOW_VERSION = "import gear; print('gear', gear.VERSION)"


def wheel(folder, name, version, files, metadata="", tag="py3-none-any"):
    folder.mkdir(parents=True, exist_ok=True)
    info = f"{name}-{version}.dist-info"
    files = files | {
        f"{info}/METADATA": f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n{metadata}",
        f"{info}/WHEEL": f"Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: {tag}\n",
    }
    with zipfile.ZipFile(folder / f"{name}-{version}-{tag}.whl", "w") as archive:
        for path, content in files.items():
            archive.writestr(path, content)
        archive.writestr(f"{info}/RECORD", "".join(f"{path},,\n" for path in [*files, f"{info}/RECORD"]))


class Index(SimpleHTTPRequestHandler):
    def do_GET(self):
        if self.server.status:
            self.send_error(self.server.status)
        else:
            super().do_GET()

    def log_message(self, *arguments):
        pass


@contextmanager
def serving(folder, context=None):
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Index, directory=folder)) as server:
        if context:
            server.socket = context.wrap_socket(server.socket, server_side=True)
        server.status, server.address = None, f"http{'s' if context else ''}://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()


def dead_address():
    with socket.create_server(("127.0.0.1", 0)) as closed:
        return f"http://127.0.0.1:{closed.getsockname()[1]}"


class Student:
    """A toy clutchlab that needs `gear`, and a mirror that only pip's settings file knows of."""

    def __init__(self, folder, server):
        self.folder, self.index, self.server = folder / "Moja vježba", folder / "index", server
        self.venv = self.folder / ".venv"
        needs = "Requires-Dist: gear>=1\nProvides-Extra: test\nRequires-Dist: pytest; extra == 'test'\n"
        wheel(self.folder, "clutchlab", "1.0", {"clutchlab.py": SHOW_VERSION}, needs)
        shutil.copy(ROOT / "start.py", self.folder)
        self.write("pyproject.toml", PYPROJECT)
        self.write("backend.py", BACKEND)
        self.write("constraints.txt", "gear==1.0\n")
        for version in ("1.0", "2.0"):
            wheel(self.index / "gear", "gear", version, {"gear.py": f"VERSION = {version}"})
        wheel(self.index / "pytest", "pytest", "1.0", {"pytest.py": "print('tested')"})
        # These two lead to the real programs, which are too large to pack for every test.
        real_pip = Path(pip.__file__).read_text(encoding="utf-8")
        real_pip += f"\n__file__, __path__ = {pip.__file__!r}, {pip.__path__!r}\n"
        wheel(self.index / "pip", "pip", "99", {"pip/__init__.py": real_pip})
        program = pytest.importorskip("uv").find_uv_bin()
        self.set_uv(f"import subprocess, sys; sys.exit(subprocess.call([{program!r}, *sys.argv[1:]]))")
        self.configure()
        self.environment = {
            name: value
            for name, value in os.environ.items()
            if not name.upper().startswith(("PIP_", "UV_", "PYTHON")) and not name.upper().endswith(("PROXY", "BUNDLE"))
        }
        self.environment |= {
            "PIP_CONFIG_FILE": str(self.folder / "pip.ini"),
            "UV_NO_CACHE": "1",
            "UV_HTTP_RETRIES": "0",
        }

    def write(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")

    def set_uv(self, code):
        wheel(self.index / "uv", "uv", "1.0", {"uv.py": code})

    def configure(self, **changes):
        settings = {"index-url": self.server.address, "extra-index-url": "", "find-links": "", "retries": 0}
        settings |= {"no-cache-dir": "true", "disable-pip-version-check": "true"}
        settings |= {name.replace("_", "-"): value for name, value in changes.items()}
        self.write("pip.ini", "[global]\n" + "".join(f"{name} = {value}\n" for name, value in settings.items()))

    def start(self, argument="calc", fails=False):
        command = [sys.executable, self.folder / "start.py", argument]
        ran = subprocess.run(command, env=self.environment, capture_output=True, encoding="utf-8", errors="replace")
        assert bool(ran.returncode) == fails and "Traceback" not in ran.stderr, ran.stdout + ran.stderr
        return ran.stdout + ran.stderr


@pytest.fixture
def student(tmp_path):
    with serving(tmp_path / "index") as server:
        yield Student(tmp_path, server)


@pytest.fixture
def script(tmp_path):
    shutil.copy(ROOT / "start.py", tmp_path)
    for name in ("pyproject.toml", "constraints.txt"):
        (tmp_path / name).touch()
    return runpy.run_path(str(tmp_path / "start.py"))["main"].__globals__


def test_uv_installs_from_pips_mirror_once_and_again_only_for_new_pins_or_the_tests(student):
    said = student.start()
    assert "gear 1.0" in said and "with uv" in said and "with pip" not in said
    assert student.start().strip() == "gear 1.0"
    assert "Installing" in student.start("test")
    assert student.start("test").strip() == "tested" and student.start().strip() == "gear 1.0"
    (student.venv / "added-by-hand").touch()
    student.write("constraints.txt", "gear==2.0\n")
    assert "gear 2.0" in student.start() and (student.venv / "added-by-hand").exists()


def test_an_update_without_the_network_keeps_what_worked(student):
    student.start()
    student.write("constraints.txt", "gear==2.0\n")
    student.configure(index_url=dead_address())
    said = student.start()
    assert "cannot be reached" in said and "packages from before" in said and "gear 1.0" in said
    student.configure()
    said = student.start()
    assert "gear 2.0" in said and "Making" not in said


def test_pip_takes_over_from_a_uv_that_broke_off(student):
    student.set_uv("open('.venv/half-written', 'w'); raise SystemExit('error: Failed to install: gear')")
    said = student.start()
    assert "with pip" in said and "gear 1.0" in said and not (student.venv / "half-written").exists()


def test_it_recovers_from_an_install_that_broke_off(student):
    student.server.status = 503
    assert "out of order" in student.start(fails=True)
    student.server.status = None
    (student.venv / "half-written").touch()
    assert "gear 1.0" in student.start() and not (student.venv / "half-written").exists()


def test_a_python_newer_than_the_pins_takes_the_ranges_and_says_so(student):
    text = (student.folder / "start.py").read_text(encoding="utf-8")
    student.write("start.py", text.replace("\nROOT =", "\nNEWEST_PINNED = (3, 10)\nROOT ="))
    said = student.start()
    assert "newer than the tested versions" in said and "gear 2.0" in said


def test_a_pin_without_a_wheel_gives_way_to_the_ranges_and_says_so(student):
    wheel(student.index / "gear", "gear", "3.0", {}, tag="cp27-none-win32")
    student.write("constraints.txt", "gear==3.0\n")
    said = student.start()
    assert "not all available for this computer" in said and "gear 2.0" in said


def test_source_code_is_never_built(student, tmp_path):
    shutil.rmtree(student.index / "gear")
    (student.index / "gear").mkdir()
    student.write("builder.py", f"open({str(tmp_path / 'built')!r}, 'w')")
    with tarfile.open(student.index / "gear" / "gear-1.0.tar.gz", "w:gz") as source:
        source.add(student.folder / "pyproject.toml", "gear-1.0/pyproject.toml")
        source.add(student.folder / "builder.py", "gear-1.0/backend.py")
    said = student.start(fails=True)
    assert "(wheel) of gear for Python {}.{}".format(*sys.version_info) in said and "connection" not in said
    assert not (tmp_path / "built").exists()


def test_it_names_a_conflict(student):
    needs = "Requires-Dist: gear<2\nRequires-Dist: shaft\n"
    wheel(student.folder, "clutchlab", "1.0", {}, needs)
    wheel(student.index / "shaft", "shaft", "1.0", {}, "Requires-Dist: gear>=2\n")
    assert "conflict with each other" in student.start(fails=True)


@pytest.mark.parametrize(("status", "cause"), [(401, "refuses access"), (403, "refuses access"), (404, "not list")])
def test_it_names_a_servers_refusal(student, status, cause):
    student.server.status = status
    assert cause in student.start(fails=True)


def test_it_names_a_dead_proxy(student):
    student.configure(proxy=dead_address())
    assert "The proxy does not answer" in student.start(fails=True)


@pytest.mark.skipif(not shutil.which("openssl"), reason="It needs openssl to make a certificate.")
def test_it_names_an_untrusted_certificate_and_uv_trusts_what_pip_is_told_to(student, tmp_path):
    key, certificate = tmp_path / "key.pem", tmp_path / "certificate.pem"
    make = ["openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-keyout", key, "-out", certificate]
    subprocess.run([*make, "-subj", "/CN=campus"], check=True, capture_output=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate, key)
    with serving(student.index, context) as server:
        student.configure(index_url=server.address)
        assert "certificate is not trusted" in student.start(fails=True)
        student.configure(index_url=server.address, trusted_host="127.0.0.1")
        said = student.start()
    assert "gear 1.0" in said and "with pip" not in said


@pytest.mark.skipif(os.name == "nt", reason="Windows refuses such a name in other words.")
def test_it_names_a_path_that_is_too_long(student):
    wheel(student.index / "gear", "gear", "1.0", {"x" * 300 + ".py": ""})
    assert "path is too long" in student.start(fails=True)


@pytest.mark.parametrize(
    ("number", "cause"),
    [(errno.ENOSPC, "disk is full"), (errno.EACCES, "you can write to"), (errno.EROFS, "you can write to")],
)
def test_it_names_a_fault_of_the_disk(script, number, cause):
    def make_venv():
        raise OSError(number, os.strerror(number))

    script["make_venv"] = make_venv
    with pytest.raises(SystemExit, match=cause):
        script["main"]([])


def test_an_unknown_fault_is_not_blamed_on_anything(script):
    message = str(script["InstallError"]("ERROR: something new"))
    assert "something new" in message and "not a known one" in message


def test_pips_settings_override_each_other_as_in_pip(script):
    listing = ":env:.cert='C:\\\\ca.pem'\nglobal.cert='a'\nglobal.proxy='b'\ninstall.proxy='c'\nwheel.index-url='d'\n"
    assert script["pip_settings"](listing) == {"cert": "C:\\ca.pem", "proxy": "c"}


def test_it_explains_a_missing_venv_module(student):
    student.write("venv.py", "raise SystemExit('ensurepip is not available')")
    assert "python3-venv" in student.start(fails=True)


def test_it_deletes_no_folder_that_it_did_not_make(student):
    student.venv.mkdir()
    (student.venv / "notes.txt").touch()
    assert "Move it away" in student.start(fails=True) and (student.venv / "notes.txt").exists()


def test_it_explains_an_old_python():
    code = "import runpy, sys; sys.version_info = (3, 10, 0); runpy.run_path(sys.argv[1])"
    ran = subprocess.run([sys.executable, "-c", code, ROOT / "start.py"], capture_output=True, text=True)
    assert ran.returncode == 1 and "needs Python 3.11 or newer, and this is Python 3.10" in ran.stderr
    ast.parse((ROOT / "start.py").read_text(encoding="ascii"), feature_version=(3, 4))


def test_the_first_start_prepares_modules_that_exist(script):
    subprocess.run([sys.executable, "-c", script["LESSON_IMPORTS"]], check=True)
