"""Pieces that the drawings of both kinds of splice share."""

from apps.engine.canvas import Canvas
from apps.engine.figures import Layer, Point
from apps.engine.sheet import Sheet


def weld_fails(sheet: Sheet, joint: str) -> bool:
    names = (joint, f"{joint}_lower")
    return sheet.fails(*(f"{name}_{check}" for name in names for check in ("weld", "base_metal", "block_shear")))


def draw_fillets(canvas: Canvas, run: list[Point], upright: bool, failing: bool, field: str) -> None:
    """The run, mirrored into all four quarters about the joint."""
    for along, across in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
        points = [(across * v, along * u) if upright else (along * u, across * v) for u, v in run]
        canvas.line(points, Layer.WELD, failing=failing, field=field)


def u_weld(gap: float, lap: float, b: float, opening: float = 0) -> list[Point]:
    """Half of one side's weld, as (along the member, across it)."""
    end = gap / 2 + lap
    return [(gap / 2, b / 2), (end, b / 2), (end, opening / 2)]
