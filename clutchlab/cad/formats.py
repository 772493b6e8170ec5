"""A drawing and its parts as files. One design always gives the same bytes, so a second export leaves no copies."""

import io
import itertools
import re
from html import escape
from typing import Any

import numpy as np
from scipy.spatial import KDTree

from clutchlab.assessment.spreadsheets import csv_text
from clutchlab.cad.drawing_sheet import LAYERS, DrawingSheet, ezdxf
from clutchlab.cad.projections import Drawing
from clutchlab.cad.sizes import need
from clutchlab.cad.solids import Part, bd, optional
from clutchlab.worksheet import Worksheet


def files_of(drawing: Drawing, worksheet: Worksheet, scale: float) -> dict[str, bytes]:
    """Every file of one drawing, by name."""

    def named(name: str, ending: str) -> str:
        return f"{worksheet.name}-{name.replace(' ', '-')}{ending}"

    made = {named(drawing.file or drawing.name, ".step"): _step(drawing)}
    # ezdxf stamps a document with the time and with random ids unless this is set.
    before, ezdxf.options.write_fixed_meta_data_for_testing = ezdxf.options.write_fixed_meta_data_for_testing, True
    try:
        sheet = DrawingSheet(drawing, worksheet.title, worksheet.source)
        made |= {
            named(drawing.file or drawing.name, ".svg"): _svg(sheet, drawing),
            named(drawing.file or drawing.name, ".dxf"): _dxf(sheet),
        }
    finally:
        ezdxf.options.write_fixed_meta_data_for_testing = before
    if len(drawing.parts) > 1:
        made[named(drawing.file or drawing.name, "-parts.csv")] = csv_text(drawing.parts_list()).encode("utf-8-sig")
    return made | {named(part.file or part.name, ".stl"): _stl(part, scale) for part in drawing.parts}


def _step(drawing: Drawing) -> bytes:
    copies = [bd.Solid(copy.wrapped, label=part.name) for part in drawing.parts for copy in part.copies()]
    stream = io.BytesIO()
    whole = bd.Compound(label=drawing.name, children=copies) if len(copies) > 1 else copies[0]
    bd.export_step(whole, stream, timestamp="2000-01-01T00:00:00")
    # The kernel numbers an assembly's members from a counter that never restarts, and wraps lines to suit.
    numbers = itertools.count(1)
    return re.sub(
        rb"(NEXT_ASSEMBLY_USAGE_OCCURRENCE\()'\d+'([^;]*)",
        lambda found: b"%s'%d'%s" % (found[1], next(numbers), re.sub(rb"\r?\n *", b"", found[2])),
        stream.getvalue(),
    )


def _stl(part: Part, scale: float) -> bytes:
    """Binary STL in millimetres, standing on z = 0."""
    vertices, faces = part.meshed.tessellate(1e3)  # So loose a tolerance keeps the triangles that are there.
    points = np.array([tuple(vertex) for vertex in vertices])
    # Each face has its own copy of the points on its edges, which may differ in the last figure.
    first = np.array([min(near) for near in KDTree(points).query_ball_point(points, 1e-5)])
    corners = first[np.array(faces)]
    corners = corners[(corners != np.roll(corners, 1, axis=1)).all(axis=1)]
    edges = [tuple(pair) for pair in np.stack([corners, np.roll(corners, 1, axis=1)], axis=2).reshape(-1, 2).tolist()]
    closed = len(set(edges)) == len(edges) and set(edges) == {edge[::-1] for edge in edges}
    need(closed, f"the mesh of the {part.name} is not watertight")
    triangles = scale * (points - (0, 0, points[:, 2].min()))[corners]
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    records = np.zeros(len(triangles), [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
    records["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30)
    records["corners"] = triangles
    header = f"clutchlab {part.name}, mm, scale {scale:g}".encode().ljust(80)
    return header + len(records).to_bytes(4, "little") + records.tobytes()


def _dxf(sheet: DrawingSheet) -> bytes:
    # Left to itself, ezdxf lists these in the order of a set, which changes from run to run.
    for kind in sorted(sheet.document.entitydb.dxf_types_in_use()):
        sheet.document.classes.add_class(kind)
    stream = io.StringIO()
    sheet.document.write(stream)
    return stream.getvalue().encode("utf-8")


def _svg(sheet: DrawingSheet, drawing: Drawing) -> bytes:
    """The DXF document on its paper, with text that stays text."""
    (width, height), k = sheet.paper, sheet.k

    def place(point: Any) -> str:
        return f"{point[0] / k:.2f} {height - point[1] / k:.2f}"

    def path(points: Any) -> str:
        return "M" + "L".join(map(place, points))

    def text(words: str, at: Any, size: float, angle: float, centred: bool, middle: bool) -> str:
        # A DXF height is that of the capitals, which are 0.72 of a font's size.
        where = f'transform="translate({place(at)}) rotate({-angle:g})" y="{middle * size / k / 2:g}"'
        look = f'font-size="{size / k / 0.72:.2f}" text-anchor="{"middle" if centred else "start"}"'
        return f'<text {where} {look} fill="#000" stroke="none">{escape(words)}</text>'

    def element(entity: Any) -> str:
        kind, dxf = entity.dxftype(), entity.dxf
        if kind == "TEXT":
            return text(dxf.text, entity.get_placement()[1], dxf.height, 0, dxf.halign == 1, dxf.valign == 2)
        if kind == "MTEXT":
            return text(entity.text, dxf.insert, dxf.char_height, entity.get_rotation(), True, True)
        if kind == "HATCH" and not dxf.solid_fill:
            strokes = optional("ezdxf.render.hatching").hatch_entity(entity, jiggle_origin=False)
            return f'<path d="{"".join(map(path, strokes))}"/>'
        outline = optional("ezdxf.path").make_path(entity)
        d = "".join(path(loop.flattening(0.02 * k, 2)) for loop in outline.sub_paths())
        return f'<path d="{d}"' + (' fill="#000" fill-rule="evenodd"/>' if kind in ("HATCH", "SOLID") else "/>")

    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" viewBox="0 0 {width} {height}"'
        ' fill="none" stroke="#000" stroke-linecap="round" stroke-linejoin="round" font-family="Arial, sans-serif">',
        f"<title>{escape(drawing.name.capitalize())}</title>",
        f'<rect width="{width}" height="{height}" fill="#fff" stroke="none"/>',
    ]
    by_layer = sheet.document.modelspace().groupby("layer")
    for layer, (weight, dashes) in LAYERS.items():
        pattern = " ".join(map(str, dashes)) or "none"
        pieces = optional("ezdxf.disassemble").recursive_decompose(by_layer.get(layer, []))
        drawn = [element(piece) for piece in pieces if piece.dxftype() != "POINT"]
        lines += [f'<g id="{layer}" stroke-width="{weight}" stroke-dasharray="{pattern}">', *drawn, "</g>"]
    return "\n".join([*lines, "</svg>\n"]).encode("utf-8")
