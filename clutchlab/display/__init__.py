"""Figures, explorers and reports. Knows nothing of clutches."""

from clutchlab.display.charts import feasible_region, utilisation_chart
from clutchlab.display.diagram import Diagram, diagram
from clutchlab.display.panel import Panel
from clutchlab.display.picture import Picture
from clutchlab.display.still import Knob

__all__ = ["Diagram", "Knob", "Panel", "Picture", "diagram", "feasible_region", "utilisation_chart"]
