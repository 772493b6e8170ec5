"""The student's own clutch, in three steps: enter the measurements, analyse them, write the report."""

from clutchlab.exercises.ljubljana.lab.analysis import Analysis
from clutchlab.exercises.ljubljana.lab.bench import Bench
from clutchlab.exercises.ljubljana.lab.own_tasks import after_attempt
from clutchlab.exercises.ljubljana.lab.report import lab_report

__all__ = ["Analysis", "Bench", "after_attempt", "lab_report"]
