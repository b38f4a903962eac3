"""The P-M chart about each axis."""

import numpy as np

from apps.composite_columns.demands import Demands
from apps.composite_columns.interaction import H1_KNEE, Corners, Diagram, nominal_corners, polygon_moment
from apps.engine.canvas import dots, points
from apps.engine.figures import Axis, Chart, Series, Trace
from apps.engine.formulas import given
from apps.engine.sheet import Sheet
from apps.engine.terms import Rows
from apps.engine.text import Words, _
from apps.engine.units import FORCE, MOMENT


def interaction_chart(diagram: Diagram, axis: str, demands: Demands, sheet: Sheet) -> Chart:
    axial, bending = diagram.axial, diagram.bending[axis]
    P_c, P_ct, M_c = float(axial.P_c), float(axial.P_ct), float(bending.M_c)
    if diagram.design is None:  # The section cannot reach the plastic points, so only the two ends are drawn.
        nominal: Corners = {"B": (0, bending.M_n), "A": (axial.P_no, 0)}
        design: Corners = {"B": (0, M_c), "A": (P_c, 0)}
    else:
        nominal, design = nominal_corners(diagram.composite, axial, bending), diagram.design[axis]
    reduced = tuple((float(M), float(axial.length_factor) * float(P)) for P, M in nominal.values())
    H1 = points([0, 0.9 * M_c, M_c, 0.9 * M_c, 0], [P_c, H1_KNEE * P_c, 0, -H1_KNEE * P_ct, -P_ct])
    M, P = demands.M_r[axis].value, demands.P_r.value
    fails = np.any([sheet.verdicts[name].ratios > 1 for name in ("interaction", "compression", "tension")], axis=0)
    series = (
        _line(_("Nominal strength"), nominal, ""),
        Series(_("Reduced for length"), reduced, Trace.DASHED),
        _line(_("Design strength"), design, "″"),
        Series(_("Method H1, and tension"), H1),
        *_chosen_line(diagram, axis),
        Series(_("Rows that pass"), dots(M[~fails], P[~fails]), Trace.DOTS),
        Series(_("Rows that fail"), dots(M[fails], P[fails]), Trace.FAILING),
    )
    title = _("Interaction diagram about axis {axis}", axis=axis)
    return Chart(title, Axis(f"M_{axis}", MOMENT), Axis("P", FORCE), tuple(line for line in series if line.points))


def _line(label: Words, corners: Corners, prime: str) -> Series:
    line = tuple((float(M), float(P)) for P, M in corners.values())
    return Series(label, line, names=tuple(letter + prime for letter in corners))


def _chosen_line(diagram: Diagram, axis: str) -> list[Series]:
    """The limit that the check applies in compression, unless that is the H1 line."""
    label, M_c, P_c = _("Limit of the chosen method"), float(diagram.bending[axis].M_c), float(diagram.axial.P_c)
    if diagram.knee is not None:
        c_p, c_m = map(float, diagram.knee)
        return [Series(label, points([M_c, c_m * M_c, 0], [0, c_p * P_c, P_c]), Trace.LIMIT)]
    if diagram.design is None or diagram.method == "H1":
        return []
    P_A, P_C = (float(diagram.design[axis][letter][0]) for letter in "AC")
    if diagram.method == "plastic":
        return [Series(label, points([M_c, M_c, 0], [0, P_C, P_A]), Trace.LIMIT)]
    P = np.linspace(0, P_A, 81)
    M = polygon_moment(diagram, axis, given("P", P, FORCE, rows=Rows(len(P), str))).value
    return [Series(label, points(M, P), Trace.LIMIT)]
