"""The one figure style. The colours are Okabe and Ito's, which colour-blind readers can tell apart."""

import matplotlib as mpl

BLUE, RED, GREEN, ORANGE, PURPLE, SKY = "#0072b2", "#d55e00", "#009e73", "#e69f00", "#cc79a7", "#56b4e9"
SERIES = (BLUE, RED, GREEN, PURPLE, ORANGE, SKY)
INK, GREY, GHOST, GRID, WHITE = "#222222", "#666666", "#c4c4c4", "#ececec", "#ffffff"
STEEL, PALE_BLUE, PALE_GREEN, PALE_ORANGE, PALE_RED = "#e4e4e4", "#cfe5f3", "#cdeee3", "#fbe6b8", "#f8d9c6"

FONT_SIZE = 10.5
DPI = 100
WIDTH = 9.0  # Inches: fits JupyterLab's output area on a 1366 × 768 screen.

mpl.rcParams.update(
    {
        "font.size": FONT_SIZE,
        "axes.titlesize": FONT_SIZE,
        "axes.titleweight": "bold",
        "axes.titlelocation": "left",
        "axes.spines.top": False,
        "axes.spines.right": False,
        "axes.axisbelow": True,
        "axes.formatter.useoffset": False,
        "axes.prop_cycle": f"cycler(color={list(SERIES)})",
        "figure.facecolor": WHITE,
        "grid.color": GRID,
        "hatch.linewidth": 0.5,
        "legend.frameon": False,
        "lines.linewidth": 2.0,
    }
)
