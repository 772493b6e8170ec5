# What `__init__.py` loads on first use, for editors and type checkers.
from clutchlab.assessment.equivalence import same as same
from clutchlab.cad import export as export
from clutchlab.cad.button import export_button as export_button
from clutchlab.cad.view import assembly_view as assembly_view
from clutchlab.display import feasible_region as feasible_region
from clutchlab.display import utilisation_chart as utilisation_chart
from clutchlab.errors import InputError as InputError
from clutchlab.exercises import homework as homework
from clutchlab.exercises import load_worksheet as load_worksheet
from clutchlab.exercises import report as report
from clutchlab.exercises.project import project as project
from clutchlab.jupyter.kernel import protect as protect
from clutchlab.jupyter.progress import progress as progress
from clutchlab.lab import read_measurement as read_measurement
from clutchlab.worksheet.equations import show as show
