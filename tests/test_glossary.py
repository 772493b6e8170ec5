"""The glossary is complete, well formed, and agrees with the worksheets."""

import re

import pytest

from clutchlab import exercises
from clutchlab.files import NOTEBOOKS
from clutchlab.worksheet.units import unit_text

PAGE = (NOTEBOOKS / "glossary.md").read_text(encoding="utf-8")
ROWS = [[cell.strip() for cell in line.split("|")[1:-1]] for line in PAGE.splitlines() if line.startswith("|")]
TERMS = [row for row in ROWS if row[0].startswith("**")]
SYMBOLS = {letter: row for row in ROWS for letter in re.findall(r"\$(.+?)\$", row[0])}
# Multiples of a listed unit, by the unit that the glossary gives.
MULTIPLES = {"km": "mm", "N·mm": "N·m", "K": "°C"}

every_worksheet = pytest.mark.parametrize("name", exercises.names())


def quantities(name):
    model = exercises.load_worksheet(name).model
    return [*model.givens.values(), *model.results.values()]


def letter_of(symbol):
    """The symbol without its subscript, prime or Δ."""
    return re.sub(r"^\\Delta ?|^\\dot\{(.*)\}$|'", r"\1", symbol.partition("_")[0])


def notebook_number(name):
    (path,) = NOTEBOOKS.glob(f"0*{name.replace('disc-spring', 'almen-laszlo').replace('-', '_')}*.ipynb")
    return path.name[1]


def test_each_term_stands_once_with_one_sentence_and_three_languages():
    names = [row[0] for row in TERMS]
    assert names and len(set(names)) == len(names)
    for term, definition, _, *translations in TERMS:
        assert re.fullmatch(r"[A-Z][^.]+\.", definition), term
        assert len(translations) == 3 and all(re.fullmatch(r"[^*]+|\*[^*]+\*", cell) for cell in translations), term


@every_worksheet
def test_every_letter_that_a_worksheet_declares_is_listed(name):
    assert {letter_of(quantity.symbol.name) for quantity in quantities(name)} - SYMBOLS.keys() == set()


@every_worksheet
def test_a_letter_with_another_unit_is_noted_for_its_notebook(name):
    """Another unit shows that the letter has another meaning there."""
    for quantity in quantities(name):
        symbol, unit = quantity.symbol.name, unit_text(quantity.unit) or "–"
        _, _, usual, others = SYMBOLS[letter_of(symbol)]
        noted = " ".join(re.findall(r"\((\d[\d, ]*)\)", others))
        is_usual = {unit, MULTIPLES.get(unit)} & set(usual.split(", ")) or symbol.startswith(r"\dot")
        assert is_usual or notebook_number(name) in noted, (quantity.name, symbol, unit)


def test_the_symbols_of_the_terms_are_in_the_table_of_symbols():
    used = {letter_of(symbol) for row in TERMS for symbol in re.findall(r"\$(.+?)\$", row[2])}
    assert used and used <= SYMBOLS.keys()
