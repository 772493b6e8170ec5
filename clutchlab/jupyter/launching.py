"""A server extension that gives the workbook's kernels their settings on a server that is not ours, such as a hub."""

from pathlib import Path
from typing import Any

# The protections must serve before the first cell has run, since a student may begin anywhere.
KERNEL_OPTION = "--IPKernelApp.extra_extensions=clutchlab.jupyter.kernel"
# The matrices are small, and on a busy computer threads that wait for each other are 50 times slower than one.
THREADS = "OPENBLAS_NUM_THREADS"


def _is_ours(notebook: str) -> bool:
    try:
        return notebook.endswith(".ipynb") and b"from clutchlab" in Path(notebook).read_bytes()
    except OSError:
        return False


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    return [{"module": __name__}]


def _load_jupyter_server_extension(server: Any) -> None:
    """Jupyter has no hook for a kernel's start, and a settings file would reach the other courses' kernels too."""
    start_kernel = server.kernel_manager.start_kernel

    def start(*arguments: Any, **options: Any) -> Any:
        if _is_ours((options.get("env") or {}).get("JPY_SESSION_NAME", "")):
            options["env"] = {THREADS: "1"} | options["env"]
            options["extra_arguments"] = [*options.get("extra_arguments", ()), KERNEL_OPTION]
        return start_kernel(*arguments, **options)

    server.kernel_manager.start_kernel = start
