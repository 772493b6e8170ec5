"""Figures of catalogue disc springs."""

from clutchlab.exercises.disc_spring.figures.flats import contact_flats
from clutchlab.exercises.disc_spring.figures.stacks import stack

__all__ = ["contact_flats", "stack"]

REPORT = {"stack": [stack]}
