"""Sections in drawings."""

from typing import Any

from apps.engine.canvas import Canvas
from apps.engine.figures import Drawing, Layer, Point
from apps.engine.text import _
from apps.steel.sections import Section

PIECES = 6


def draw_section(canvas: Canvas, section: Section, centre: Point = (0, 0), turned: bool = False, **marks: Any) -> None:
    """The section's steel, cut, with its depth upright or, `turned`, level."""

    def placed(ring: list[Point]) -> list[Point]:
        return [(centre[0] + (y if turned else x), centre[1] + (x if turned else y)) for x, y in ring]

    for region in section.regions(PIECES):
        canvas.polygon(placed(region.outer), Layer.CUT, [placed(hole) for hole in region.holes], **marks)


def section_drawing(section: Section, failing: bool = False) -> Drawing:
    canvas = Canvas()
    draw_section(canvas, section, failing=failing)
    xs, ys = zip(*(point for region in section.regions(PIECES) for point in region.outer), strict=True)
    left, right, bottom, top = min(xs), max(xs), min(ys), max(ys)
    margin = 0.1 * max(right - left, top - bottom)
    canvas.line([(left - margin / 2, 0), (right + margin, 0)], Layer.AXIS)
    canvas.line([(0, bottom - margin / 2), (0, top + margin)], Layer.AXIS)
    canvas.label((right + margin, 0), "3", (0.4, 0))
    canvas.label((0, top + margin), "2", (0, 0.4))
    canvas.dimension((left, bottom), (left, top), 2, section.h)
    if section.shape == "pipe":
        canvas.callout((0.707 * right, 0.707 * top), section.t_w, (2, 2))
    else:
        _dimension_parts(canvas, section, left, right, bottom, top)
    return canvas.drawing(_("Section {name}", name=section.name))


def _dimension_parts(canvas: Canvas, section: Section, left: float, right: float, bottom: float, top: float) -> None:
    one, t_w = section.profile or section, float(section.t_w)
    tier = -2.0
    if section.shape == "double_i" and section.e is not None:
        canvas.dimension((-section.e / 2, bottom), (section.e / 2, bottom), tier, section.e)
        tier -= 1.8
    if section.gap is not None and float(section.gap):
        canvas.dimension((-section.gap / 2, bottom), (section.gap / 2, bottom), tier, section.gap)
        tier -= 1.8
    canvas.dimension((left, bottom), (right, bottom), tier, section.b)
    if section.cover_b is not None and section.cover_t is not None:
        canvas.dimension((-section.cover_b / 2, top), (section.cover_b / 2, top), 3.2, section.cover_b)
        canvas.callout((section.cover_b / 2, top), section.cover_t, (2.5, 1.5))
    if one.shape == "angle":
        canvas.callout(((right + float(one.h) / 4) * 0.6, bottom + t_w), section.t_w, (1.5, 2))
        return
    if section.shape in ("box", "hss") or section.toes == "in":
        web_face = right
    elif one.shape == "channel":
        web_face = right - float(one.b) + t_w
    else:
        web_face = float(section.e or 0) / 2 + t_w / 2
    canvas.callout((web_face, bottom / 2), section.t_w, (2.5, 1))
    if section.t_f is not section.t_w:
        canvas.callout((right, float(one.h - one.t_f) / 2), section.t_f, (2, -1))
