"""One self-contained, printable HTML page for a design. Maths is MathML, so it reads offline."""

import base64
import html
import io
from collections.abc import Iterable, Mapping
from pathlib import Path
from string import Template

from latex2mathml.converter import convert
from matplotlib.figure import Figure

from clutchlab.display.charts import utilisation_chart
from clutchlab.display.picture import Picture
from clutchlab.display.student_text import upright_units
from clutchlab.errors import InputError
from clutchlab.files import DATA, save
from clutchlab.worksheet import Design
from clutchlab.worksheet.table import Table, box, to_html
from clutchlab.worksheet.views import summary

_PAGE = Template((Path(__file__).parent / "page.html").read_text(encoding="utf-8"))


def mathml(latex: str) -> str:
    """For the package's own formulas only: the converter escapes nothing."""
    markup = convert(upright_units(latex.replace(r"\displaystyle ", "")))
    return markup.replace('display="inline"', 'displaystyle="true"') if r"\displaystyle" in latex else markup


def heading(text: str, level: int = 2) -> str:
    return f"<h{level}>{html.escape(text)}</h{level}>"


def paragraph(text: str) -> str:
    """A user's own words, kept as text with their line breaks."""
    return f'<p class="words">{html.escape(text)}</p>'


def listing(code: str) -> str:
    return f"<pre>{html.escape(code.strip())}</pre>"


def bullets(lines: Iterable[str]) -> str:
    return f"<ul>{''.join(f'<li>{html.escape(line)}</li>' for line in lines)}</ul>"


def figure(picture: Picture) -> str:
    return _image(picture.png(dpi=150), picture.caption)


def own_plot(plot: Figure, caption: str) -> str:
    """A figure that a student made with plain Matplotlib."""
    file = io.BytesIO()
    plot.savefig(file, format="png", dpi=150, bbox_inches="tight")
    return _image(file.getvalue(), caption)


def _image(png: bytes, caption: str) -> str:
    caption, data = html.escape(caption), base64.b64encode(png).decode("ascii")
    return (
        f'<figure><img alt="{caption}" src="data:image/png;base64,{data}"><figcaption>{caption}</figcaption></figure>'
    )


def table(content: Table) -> str:
    content.fold = ""  # Paper cannot be clicked.
    return content.html(mathml)


def page(title: str, parts: Iterable[str]) -> str:
    return _PAGE.substitute(title=html.escape(title), body="\n".join(parts))


def calculation(design: Design, pictures: Mapping[str, Iterable[Picture]]) -> list[str]:
    """The checks, then each stage's inputs, steps and pictures."""
    sheet = design.sheet
    parts = [heading("Checks"), table(design.checks()), figure(utilisation_chart(design))]
    for number, (stage, title) in enumerate(sheet.model.stages.items(), 1):
        parts.append(heading(f"{number}. {title}"))
        for content in (design.givens(stage), design.steps(stage)):
            content.notes = ()  # They stand once, under the checks.
            parts += [table(content)] if content.rows else []
        parts += map(figure, pictures.get(stage, ()))
    return parts


def design_report(design: Design, pictures: Mapping[str, Iterable[Picture]]) -> str:
    sheet, overview = design.sheet, summary(design.evaluation)
    overview.title, overview.notes = "", ()
    parts = [f"<p>Method and default inputs: {to_html(sheet.source)}.</p>"]
    parts += [box(table(overview), "right" if design.passed else "wrong"), *calculation(design, pictures)]
    if design.inputs == sheet().inputs and (DATA / "published" / f"{sheet.name}.csv").is_file():
        parts += [heading("Printed against recomputed"), table(sheet.audit(causes=True))]
    return page(sheet.title, parts)


def save_page(path: str | Path, content: str) -> Path:
    if Path(path).suffix.lower() not in (".html", ".htm"):
        raise InputError(f"A report is a web page, so its name must end in .html: {path} does not.")
    return save(path, content)
