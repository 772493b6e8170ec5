"""Declare quantities and checks once, in SymPy; then evaluate, sweep and show them. Knows nothing of clutches."""

from clutchlab.worksheet.formula import Scalar, constant, formula
from clutchlab.worksheet.interface import Design, Sweep, Worksheet
from clutchlab.worksheet.values import Undefined

__all__ = ["Design", "Scalar", "Sweep", "Undefined", "Worksheet", "constant", "formula"]
