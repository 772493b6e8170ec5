"""Tasks, homework variants, feedback and marking. Knows nothing of clutches."""

from clutchlab.assessment.brief import Brief, Mistake
from clutchlab.assessment.models import ModelTask
from clutchlab.assessment.plots import PlotTask
from clutchlab.assessment.tasks import ChoiceTask, DesignTask, ExpressionTask, NumberTask, OwnDataTask, PredictTask

__all__ = [
    "Brief",
    "ChoiceTask",
    "DesignTask",
    "ExpressionTask",
    "Mistake",
    "ModelTask",
    "NumberTask",
    "OwnDataTask",
    "PlotTask",
    "PredictTask",
]
