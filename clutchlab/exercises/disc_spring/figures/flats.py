"""What contact flats do to a disc spring."""

from clutchlab.display import Panel, diagram
from clutchlab.display.style import GREY, PALE_BLUE
from clutchlab.exercises.disc_spring.worksheet import sheet
from clutchlab.exercises.drawings.spring import strip
from clutchlab.worksheet import Design


@diagram(sheet, "Contact flats shorten the lever arm; not to scale", height=2.2)
def contact_flats(design: Design, sharp: Panel, ground: Panel) -> None:
    for panel, title, sheet_thickness, cut in (
        (sharp, "Sharp corners", 3.0, 0.0),
        (ground, "With contact flats", 2.7, 0.16),
    ):
        panel.sketch(title, x=(-5, 27), y=(-7.5, 10.5))
        i, ii, iii, iv = strip((0, 4), (20, 0), sheet_thickness)
        top, bottom = i + cut * (iv - i), iii + cut * (ii - iii)
        bore_end = i + (ii - i) * (top[1] - i[1]) / (ii[1] - i[1])
        rim_end = iii + (iv - iii) * (bottom[1] - iii[1]) / (iv[1] - iii[1])
        panel.shape([top, bore_end, ii, bottom, rim_end, iv], fill=PALE_BLUE, hatch="////")
        panel.arrow((top[0], top[1] + 3), top, "$F$", side="w")
        panel.arrow((bottom[0], bottom[1] - 3), bottom, "$F$", side="e")
        panel.dimension(top, (bottom[0], top[1]), "$b/K_4$" if cut else "$b$", offset=(0, 3.6))
        panel.line([bottom[0]] * 2, [bottom[1], top[1]], colour=GREY, width=0.6)
        panel.dimension(iii, iv, "$t'$" if cut else "$t$", offset=(3, -0.6), side="e")
