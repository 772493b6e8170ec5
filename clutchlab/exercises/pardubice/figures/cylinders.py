"""The master cylinder with its port and reservoir, the hose and the slave cylinder."""

import numpy as np

from clutchlab.display import Panel, diagram
from clutchlab.display.style import GREY, INK, PALE_ORANGE, WHITE
from clutchlab.exercises.pardubice.worksheet import sheet
from clutchlab.worksheet import Design

_PORT, _MASTER_REST, _SLAVE_REST = 198, 206, 62


def _circuit(panel: Panel, master: float, slave: float, bulge: float) -> None:
    """Both pistons move to the left. `master` and `slave` are the places of their faces."""
    panel.box((6, -13), (75, 13), hatch="////")
    panel.box((6, -10), (72, 10), fill=WHITE)
    panel.box((157, -10), (246, 10), hatch="////")
    panel.box((160, -7), (246, 7), fill=WHITE)
    along = np.linspace(72, 160, 45)
    wall = along + 1j * (2 + bulge * np.sin(np.pi * np.clip((along - 84) / 64, 0, 1)) ** 2)
    panel.box((slave, -10), (72, 10), fill=PALE_ORANGE)
    panel.box((160, -7), (master, 7), fill=PALE_ORANGE)
    panel.shape(np.concatenate([wall, wall[::-1].conj()]), fill=PALE_ORANGE, edge=None)
    for side in (1, -1):
        panel.line(wall.real, side * wall.imag, colour=INK, width=0.9)
    panel.box((_PORT - 14, 14), (_PORT + 18, 29), fill=WHITE)
    panel.box((_PORT - 14, 14), (_PORT + 18, 24), fill=PALE_ORANGE)
    panel.box((_PORT, 6.4), (_PORT + 3, 15), fill=PALE_ORANGE, edge=None)
    for edge in (_PORT, _PORT + 3):
        panel.line([edge, edge], [7, 14], colour=INK, width=0.9)
    panel.box((master, -7), (master + 36, 7), fill=GREY)
    panel.box((slave - 16, -10), (slave, 10), fill=GREY)
    panel.line([master + 36, master + 58], [0, 0], colour=INK, width=2.5)
    panel.line([slave - 16, slave - 62], [0, 0], colour=INK, width=2.5)


@diagram(sheet, "The hydraulic circuit in section, schematic and not to scale", layout="A;B", height=3.8)
def master_cylinder(design: Design, rest: Panel, pressed: Panel) -> None:
    rest.sketch("Pedal at rest: the port is open, and the fluid has no pressure", x=(-38, 300), y=(-24, 31))
    _circuit(rest, _MASTER_REST, _SLAVE_REST, 0)
    rest.dimension((_PORT, 7), (_MASTER_REST, 7), "", offset=(0, -24))
    rest.text((_MASTER_REST, -17), "$s_{port}$", side="e")
    rest.callout((_PORT + 18, 22), (226, 22), "reservoir", side="e")
    rest.callout((_PORT + 1, 12), (174, 17), "compensating port", side="w")
    rest.callout((116, -2), (116, -9), "hose", side="s")
    rest.text((40, -13), "slave cylinder", side="s")
    rest.text((166, -10), "master cylinder", side="s")
    rest.text((264, 0), "to pin B", side="e")
    rest.text((-2, 0), "to the fork", side="w")
    pressed.sketch("Pedal pressed: the piston has closed the port", x=(-38, 300), y=(-24, 31))
    master, slave = 174, 44
    _circuit(pressed, master, slave, 4)
    pressed.dimension((master, -7), (_MASTER_REST, -7), "$s_{mc}$", offset=(0, -8), side="s")
    pressed.dimension((slave, -10), (_SLAVE_REST, -10), "$s_{sc}$", offset=(0, -7), side="s")
    pressed.text((116, 0), "$p$")
    pressed.callout((116, 6), (116, 14), "the hose expands")
