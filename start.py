"""Set clutchlab up in .venv if that is needed, then run it.

python start.py            open the workbook
python start.py test       run all tests, notebooks included
python start.py ARGS...    run `clutchlab ARGS...`
"""

# ruff: noqa: UP031, UP032, RUF005
# Old Pythons must get as far as the version message, so this file keeps to syntax that they can read.
import sys

if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit(
        "clutchlab needs Python 3.11 or newer, and this is Python %d.%d.\n"
        "Install a newer one from python.org, then run this again with it: for example `py -3 start.py` on Windows, "
        "or `python3 start.py` on macOS and Linux." % sys.version_info[:2]
    )

import ast
import contextlib
import hashlib
import os
import re
import shutil
import signal
import subprocess
import sysconfig
import time
from pathlib import Path

NEWEST_PINNED = (3, 15)
ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
# Written last, so that an interrupted install leaves none.
STAMP = VENV / "clutchlab-ready"
UNFINISHED = VENV / "clutchlab-installing"
LOG = VENV / "install.log"
ENVIRONMENT = dict(os.environ, PYTHONUTF8="1")
# uv leaves it to Python to save bytecode. If that were forbidden, every start would be as slow as the first.
ENVIRONMENT.pop("PYTHONDONTWRITEBYTECODE", None)

WHEELS_ONLY = ["--only-binary", ":all:"]
PINS = ["-c", "constraints.txt"]
# uv does not read pip's settings, such as a campus mirror, so they are handed over.
UV_VARIABLES = {
    "index-url": "UV_DEFAULT_INDEX",
    "extra-index-url": "UV_EXTRA_INDEX_URL",
    "trusted-host": "UV_INSECURE_HOST",
    "constraint": "UV_CONSTRAINT",
    "cert": "SSL_CERT_FILE",
    "client-cert": "SSL_CLIENT_CERT",
    "proxy": "HTTP_PROXY HTTPS_PROXY",
}
LESSON_IMPORTS = "import ipykernel.ipkernel, ipywidgets; from clutchlab import show, utilisation_chart"

# What pip or the system says, and what that means. The first match counts, since one fault brings others after it.
CAUSES = {
    "disk": (
        r"No space left|not enough space|quota exceeded|Errno (28|122)\]|WinError 112\]",
        "The disk is full. Free about 1.5 GB, on the disk with this folder and on the system disk.",
    ),
    "path": (
        r"name too long|Long Path support|WinError 206\]",
        "A file's path is too long. Move this folder to a short path, such as C:\\clutchlab.",
    ),
    "in use": (
        r"WinError 32\]|used by another process",
        "Another program is using a file in .venv. Close JupyterLab, and pause any syncing of this folder.",
    ),
    "permission": (
        r"Permission denied|Access is denied|Read-only file system|Errno 13\]|WinError 5\]",
        "A file could not be written. Close JupyterLab, and put clutchlab in a folder that you can write to.",
    ),
    "settings": (
        r"Configuration file could not be loaded|error occurred during configuration|suitable TLS CA certificate",
        "pip's own settings have a mistake, which the lines above describe. Correct it in pip.ini or pip.conf.",
    ),
    "no ssl": (
        r"ssl module (in Python )?is not available",
        "This Python was built without its ssl module, so it cannot download. Install Python from python.org.",
    ),
    "certificate": (
        r"CERTIFICATE_VERIFY_FAILED|SSLCertVerificationError",
        "The package server's certificate is not trusted. Check the computer's date, and sign in to the network if "
        "it asks. If your network inspects traffic, set PIP_CERT to its certificate file, or use another network.",
    ),
    "proxy": (
        r"ProxyError|connect to proxy|407 Client Error|dependencies for SOCKS",
        "The proxy does not answer, or refuses you. Check HTTPS_PROXY and pip's proxy setting, or use another network.",
    ),
    "refused": (
        r"40[13] Client Error|HTTP error 40[13]",
        "The package server refuses access. Check its address and password in `pip config list`, or use another "
        "network.",
    ),
    "server": (
        r"too many 5\d\d error|5\d\d Server Error|429 Client Error|HTTP error (5\d\d|429)",
        "The package server is out of order or overloaded. Wait a few minutes.",
    ),
    "network": (
        r"NewConnectionError|NameResolutionError|TimeoutError|timed out|Connection (aborted|broken|reset)|SSLError"
        r"|incomplete-download|connection error",
        "The package server cannot be reached. Check the internet connection.",
    ),
    "damaged": (
        r"DO NOT MATCH THE HASHES|Wheel .* is invalid",
        "A download arrived damaged. If that happens again, use another network.",
    ),
    "no wheel": (
        r"none of the wheel's tags|No sources permitted|from versions: \d|requires a different Python",
        "There is no suitable ready-made package (wheel) of {package} for Python {python} on {system}, and clutchlab "
        "compiles nothing. Install 64-bit Python {newest} from python.org, and use that. If you already do, your "
        "operating system or your package mirror is too old.",
    ),
    "conflict": (
        r"ResolutionImpossible|conflicting dependencies",
        "The versions that are required conflict with each other. Look for a constraint in `pip config list`; if "
        "there is none, send the log to your lecturer.",
    ),
    "not listed": (
        r"No matching distribution",
        "The package server answers, but does not list {package}. Sign in to the network if it asks, and check the "
        "server's address in `pip config list`.",
    ),
    "unknown": (
        r"",
        "The cause is not a known one. The lines above may show it; if not, send the log to your lecturer.",
    ),
}


class InstallError(Exception):
    """Holds what the installer printed, and the package that it could not find, if any."""

    def __init__(self, output, evidence="", package="a dependency"):
        # type: (str, str, str) -> None
        self.output, self.package = output, package
        self.cause = next(name for name in CAUSES if re.search(CAUSES[name][0], evidence or output))

    def __str__(self):
        # type: () -> str
        python, newest = "%d.%d" % (venv_version() or sys.version_info[:2]), "%d.%d" % NEWEST_PINNED
        facts = {"package": self.package, "python": python, "newest": newest, "system": sysconfig.get_platform()}
        last = "\n".join(line[:300] for line in self.output.strip().splitlines()[-8:])
        return "\n{}\n\nThe install failed. {}".format(last, CAUSES[self.cause][1].format(**facts))


def say(message):
    # type: (str) -> None
    sys.stderr.write(message)  # Not standard output, which may be carrying JSON.
    sys.stderr.flush()


def run(command, doing="", environment=ENVIRONMENT):
    # type: (list[str], str, dict[str, str]) -> tuple[bool, str]
    """Whether a command succeeded, and what it printed. With `doing`, it is shown as a step, and logged."""
    started, is_live = time.monotonic(), bool(doing) and sys.stderr.isatty()
    say("  " + doing if doing else "")
    with subprocess.Popen(
        command, cwd=ROOT, env=environment, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
    ) as process:
        output = None
        while output is None:
            with contextlib.suppress(subprocess.TimeoutExpired):
                output = process.communicate(timeout=1)[0]
            if is_live:
                say("\r  {}, {:.0f} s".format(doing, time.monotonic() - started))
    if doing:
        say("\n")
        with contextlib.suppress(OSError), LOG.open("ab") as log:  # A full disk must not hide its own message.
            log.write(b"== " + doing.encode() + b"\n" + output)
    return process.returncode == 0, output.decode("utf-8", "replace")


def fingerprint():
    # type: () -> str
    pins = b"".join((ROOT / name).read_bytes() for name in ("pyproject.toml", "constraints.txt"))
    return hashlib.sha256(pins + os.fsencode(ROOT)).hexdigest()


def venv_version():
    # type: () -> tuple[int, int] | None
    """The version of the environment's Python, or None if that Python or its packages have gone."""
    code = "import os, sys, sysconfig; os.listdir(sysconfig.get_path('purelib')); print(sys.version_info[:2])"
    try:
        works, output = run([str(PYTHON), "-I", "-c", code])
    except OSError:
        return None
    return ast.literal_eval(output.splitlines()[-1]) if works else None


def make_venv():
    # type: () -> None
    if VENV.exists() and any(VENV.iterdir()) and not ((VENV / "pyvenv.cfg").exists() or UNFINISHED.exists()):
        sys.exit("{} is not a Python environment. Move it away, then run this again.".format(VENV))
    say("Making a private Python environment in .venv\n")
    shutil.rmtree(VENV, ignore_errors=True)
    VENV.mkdir(exist_ok=True)
    UNFINISHED.touch()
    run_venv_step([sys.executable, "-m", "venv", "--without-pip", str(VENV)])


def run_venv_step(command):
    # type: (list[str]) -> None
    works, output = run(command)
    if works:
        return
    if not re.search(r"No module named|ensurepip is (not available|disabled)", output):
        raise InstallError(output)
    sys.exit(
        "This Python cannot make an environment: its venv module is missing or broken.\n"
        "On Debian or Ubuntu run `sudo apt install python3-venv`; elsewhere install Python from python.org.\n\n"
        + output.strip()[-600:]
    )


def find_pip():
    # type: () -> tuple[list[str], dict[str, str]]
    """A pip for the environment, and its settings. Borrowing this Python's pip is quicker than unpacking one."""
    own = [str(PYTHON), "-m", "pip"]
    for pip in (own, [sys.executable, "-m", "pip", "--python", str(PYTHON)]):
        works, listing = run(pip + ["config", "list"])
        if works:
            return pip, pip_settings(listing)
    run_venv_step([str(PYTHON), "-m", "ensurepip"])
    return own, pip_settings(run(own + ["config", "list"])[1])


def pip_settings(listing):
    # type: (str) -> dict[str, str]
    """The settings that `pip install` obeys, from what `pip config list` prints. A later section overrides."""
    settings = {}
    for section in ("global", "install", ":env:"):
        for name, value in re.findall(r"(?m)^{}\.([\w-]+)=(['\"].*['\"])\s*$".format(section), listing):
            settings[name] = ast.literal_eval(value).strip()
    return settings


def install_with_uv(pip, settings, pins, wanted):
    # type: (list[str], dict[str, str], list[str], list[str]) -> tuple[bool, str]
    fetch = ["install", "--no-input", "--no-user", "--no-compile", "--retries", "1", "uv"]
    works, output = run(pip + fetch + WHEELS_ONLY + pins, "fetching the installer uv")
    if not works:
        return False, output
    # Like pip, trust the system's certificates, and look for a version on every index.
    environment = dict(ENVIRONMENT, UV_SYSTEM_CERTS="1", UV_INDEX_STRATEGY="unsafe-best-match")
    for name in UV_VARIABLES:
        if settings.get(name):
            environment.update(dict.fromkeys(UV_VARIABLES[name].split(), settings[name].replace("\n", " ")))
    command = [str(PYTHON), "-m", "uv", "pip", "install", "--no-config", "--python", str(PYTHON)]
    for place in settings.get("find-links", "").split():
        command += ["--find-links", place]
    if settings.get("no-index", "").lower() in ("1", "true", "yes", "on", "y", "t"):
        command.append("--no-index")
    return run(command + WHEELS_ONLY + pins + wanted, "installing with uv", environment)


def install_with_pip(pip, pins, wanted):
    # type: (list[str], list[str], list[str]) -> None
    command = pip + ["install", "--no-input", "--no-user"] + WHEELS_ONLY
    works, output = run(command + pins + wanted, "uv could not do it; installing with pip, which takes a few minutes")
    if works:
        return
    if "Installing collected packages" in output:
        STAMP.unlink(missing_ok=True)
    before_name = r"No matching distribution found for|requested \(constraint\)|available for your environment:"
    missing = re.search(r"(?:{})\s+(([\w.-]+)\S*)".format(before_name), output)
    if missing:
        # pip says the same of a missing wheel, a refusal and a dead connection. Asked again verbosely, it tells which.
        probe = ["--dry-run", "--no-deps", "--retries", "0", "-vv", missing.group(1)]
        exists, evidence = run(command + probe, "finding the cause")
        if not exists:
            raise InstallError(output, evidence.split("Exception information")[0], missing.group(2))
    raise InstallError(output)


def install_once(pins, wanted):
    # type: (list[str], list[str]) -> None
    """Install with uv, or else with pip, which works on more networks."""
    pip, settings = find_pip()
    works, output = install_with_uv(pip, settings, pins, wanted)
    if works:
        return
    if re.search(r"Prepared \d+ package|Failed to install|failed to remove", output):
        # uv had begun to write, and pip would take a half-written package as whole.
        make_venv()
        pip = find_pip()[0]
    install_with_pip(pip, pins, wanted)


def install(extra):
    # type: (str) -> None
    say("Installing packages. This needs the internet, once.\n")
    LOG.unlink(missing_ok=True)
    wanted = ["pip", "-e", "." + extra]
    version = venv_version() or sys.version_info[:2]
    ranges = "Taking the newest versions that pyproject.toml allows, which have not been tested together.\n"
    if version > NEWEST_PINNED:
        say("Python %d.%d is newer than the tested versions, which reach Python %d.%d.\n" % (version + NEWEST_PINNED))
        say(ranges)
        install_once([], wanted)
    else:
        try:
            install_once(PINS, wanted)
        except InstallError as error:
            if error.cause not in ("no wheel", "conflict"):
                raise
            say("The tested versions are not all available for this computer.\n" + ranges)
            install_once([], wanted)
    # Python reads this file in the locale's encoding, so an absolute path with accents would break it.
    for link in list(VENV.glob("[Ll]ib/**/site-packages/*clutchlab*.pth")):
        link.unlink()  # It may be a hard link into uv's cache.
        link.write_text(os.path.relpath(ROOT, link.parent) + "\n", encoding="ascii")
    say("Ready.\n")


def set_up(extra):
    # type: (str) -> bool
    """Install what is lacking, and return whether anything was installed."""
    wanted = fingerprint()
    # After an interruption a package may be half there, and an installer would take it as whole.
    is_whole = not UNFINISHED.exists() and venv_version()
    if is_whole and STAMP.exists() and STAMP.read_text(encoding="ascii") in (wanted + extra, wanted + "[test]"):
        return False
    if not is_whole:
        make_venv()
    UNFINISHED.touch()
    try:
        install(extra)
    except InstallError as error:
        if not STAMP.exists():
            raise
        UNFINISHED.unlink()  # The update changed nothing, so what worked before still does.
        if extra:
            raise
        say("{}\nStarting with the packages from before. The next start will try the update again.\n".format(error))
        return False
    STAMP.write_text(wanted + extra, encoding="ascii")
    UNFINISHED.unlink()
    return True


def main(arguments):
    # type: (list[str]) -> int
    is_test = arguments[:1] == ["test"]
    try:
        is_new = set_up("[test]" if is_test else "")
    except KeyboardInterrupt:
        sys.exit("\nStopped. Run this again to finish the set-up.")
    except InstallError as error:
        sys.exit("{}\nThen run this again.{}".format(error, " The log is {}".format(LOG) if LOG.exists() else ""))
    except OSError as error:
        sys.exit(str(InstallError("Cannot set up {}: {}".format(VENV, error))))
    if is_new and arguments[:1] in ([], ["start"]):
        # A first import compiles the library. Doing that while JupyterLab opens spares the first cell the wait.
        quiet = subprocess.DEVNULL
        subprocess.Popen([str(PYTHON), "-P", "-c", LESSON_IMPORTS], env=ENVIRONMENT, stdout=quiet, stderr=quiet)
    if is_test:
        os.chdir(ROOT)
        command = [str(PYTHON), "-m", "pytest", "-n", "auto", "--maxprocesses", "4", "--dist", "loadscope"]
        command += arguments[1:]
    else:
        command = [str(PYTHON), "-P", "-m", "clutchlab"] + (arguments or ["start"])
    if os.name != "nt":
        os.execve(PYTHON, command, ENVIRONMENT)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the child to handle.
    return subprocess.call(command, env=ENVIRONMENT)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
