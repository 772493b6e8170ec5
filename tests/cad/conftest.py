import os
from functools import cache
from importlib import import_module
from importlib.util import find_spec

import pytest

import clutchlab
from clutchlab.cad.sizes import Sizes


@pytest.fixture(scope="session")
def extra():
    if not (find_spec("build123d") and find_spec("ezdxf")):
        reason = "The extra `cad` is not installed: `clutchlab export rijeka -o parts` gives the command."
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


@pytest.fixture(scope="session")
def exported(extra, tmp_path_factory):
    """The folder of an exercise's published design, at half scale. Each is exported once."""

    @cache
    def folder(name):
        return clutchlab.export(clutchlab.load_worksheet(name)(), tmp_path_factory.mktemp(name), scale=0.5)[0].parent

    return folder


@pytest.fixture(scope="session")
def drawn(extra):
    """The drawings of an exercise's design, with an assembly last. Each design is built once."""

    @cache
    def drawings(name, **inputs):
        sizes = Sizes(clutchlab.load_worksheet(name)(**inputs))
        made = list(import_module(f"clutchlab.cad.{name}").drawings(sizes))
        assert not sizes.not_assembled
        return made

    return drawings
