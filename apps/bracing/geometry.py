"""The gusset's outline.

x runs along the beam's face and y along the column's, from their corner O. p runs along the brace's axis from the
work point, and u across it. The outline is O, B on the beam, the shoulders S1 and S2, and C on the column. At midspan
it is the plate's right half, and C lies on the centre line.
"""

import math

from apps.bracing.editions import FREE_EDGES, PRACTICE
from apps.bracing.inputs import GussetInputs
from apps.engine.errors import Refusal
from apps.engine.figures import Point
from apps.engine.formulas import choose, constant, cos, define, hypot, maximum, minimum, sin, tan
from apps.engine.references import GEOMETRY
from apps.engine.terms import Operand, Symbol
from apps.engine.text import Words, _
from apps.engine.units import SIZE


def _size(name: str, label: Words, formula: Operand) -> Symbol:
    return define(name, label, formula, GEOMETRY, SIZE)


class Geometry:
    def __init__(self, inputs: GussetInputs) -> None:
        plate, l, phi = inputs.gusset, inputs.welds.L, inputs.angle
        column = inputs.column if inputs.location == "corner" else None
        self.phi, self.midspan = float(phi), column is None
        self.w = w = _size("w", _("Depth of the brace in the gusset's plane"), inputs.brace.h)
        self.e_b = e_b = _size("e_b", _("From the work point to the beam's face"), inputs.beam.h / 2)
        if column is None:
            self.e_c = _size("e_c", _("From the work point to the plate's centre line"), 0)
            x_B, exit_at = plate.L_b / 2, e_b / sin(phi)
            p_C, u_C = (plate.L_c + e_b) * sin(phi), (plate.L_c + e_b) * cos(phi)
        else:
            self.e_c = e_c = _size("e_c", _("From the work point to the column's face"), column.h / 2)
            x_B, exit_at = plate.L_b + e_c, maximum(e_c / cos(phi), e_b / sin(phi))
            p_C = e_c * cos(phi) + (plate.L_c + e_b) * sin(phi)
            u_C = (plate.L_c + e_b) * cos(phi) - e_c * sin(phi)
        self.p_0 = _size("p_0", _("Along the axis, to where it leaves the frame"), exit_at)
        self.p_end = p_end = _size("p_end", _("Along the axis, to the brace's end"), self.p_0 + plate.setback)
        self.p_S = p_S = _size("p_S", _("Along the axis, to the shoulders"), p_end + l)
        self.u_S = u_S = _size("u_S", _("From the axis to a shoulder"), w / 2 + plate.shoulder)

        def corner(name: str, p: Operand, u: Operand) -> tuple[Symbol, Symbol]:
            return (
                _size(f"p_{name}", _("Along the axis, to corner {name}", name=name), p),
                _size(f"u_{name}", _("From the axis to corner {name}", name=name), u),
            )

        p_B, u_B = corner("B", x_B * cos(phi) + e_b * sin(phi), x_B * sin(phi) - e_b * cos(phi))
        p_C, u_C = corner("C", p_C, u_C)
        # O lies before the brace's end and the shoulders beyond it, so each side of the outline crosses that line once.
        self.u_1 = _size(
            "u_1",
            _("Plate at the brace's end, from the axis toward B"),
            choose(
                (p_B >= p_end, (p_end * sin(phi) - e_b) / cos(phi)),
                otherwise=u_B + (u_S - u_B) * (p_end - p_B) / (p_S - p_B),
            ),
        )
        self.u_2 = _size(
            "u_2",
            _("Plate at the brace's end, from the axis toward C"),
            choose(
                (p_C >= p_end, (p_end * cos(phi) - (0 if self.midspan else self.e_c)) / sin(phi)),
                otherwise=u_C + (u_S - u_C) * (p_end - p_C) / (p_S - p_C),
            ),
        )
        self.p_r = _size("p_r", _("Along the axis, to the fold line"), maximum(p_B, p_C))
        self.W_full = define("W_full", _("Whitmore width in full"), w + 2 * l * tan(constant("30 deg")), PRACTICE, SIZE)
        within = minimum(self.W_full / 2, self.u_1) + minimum(self.W_full / 2, self.u_2)
        self.W = _size("W", _("Whitmore width within the plate"), within)
        edge_B, edge_C = hypot(p_S - p_B, u_B - u_S), hypot(p_S - p_C, u_C - u_S)
        longer = maximum(edge_B, 2 * edge_C if self.midspan else edge_C)
        self.L_free_edge = define("L_fe", _("Longest free edge"), longer, FREE_EDGES, SIZE)
        self.L_brace = _size("L_br", _("Length of the brace between its ends"), inputs.L - 2 * p_end)
        self.B: Point = (float(plate.L_b) / (2 if self.midspan else 1), 0.0)
        self.C: Point = (0.0, float(plate.L_c))
        self.S1, self.S2 = (self.at(float(p_S), side * float(u_S)) for side in (-1, 1))
        self._refuse_misfit(l)

    def at(self, p: float, u: float) -> Point:
        """The x and y of a point given along and across the brace."""
        c, s = math.cos(self.phi), math.sin(self.phi)
        return p * c - u * s - float(self.e_c), p * s + u * c - float(self.e_b)

    def _refuse_misfit(self, l: Symbol) -> None:
        if float(minimum(self.u_1, self.u_2)) <= float(self.w) / 2:
            message = _(
                "The brace's end does not lie within the plate: it needs more than {half} on each side of its axis, "
                "and has {u_1} and {u_2}. Increase the setback, or lengthen the plate's edges.",
                half=self.w / 2,
                u_1=self.u_1,
                u_2=self.u_2,
            )
            raise Refusal("gusset", message)
        if min(*self.S1, *self.S2) < 0:
            message = _(
                "A shoulder of the plate runs into the frame or the other brace. "
                "Increase the setback, or narrow the shoulder."
            )
            raise Refusal("gusset", message)
        if self.L_brace <= 2 * l:
            message = _("The brace is too short for a joint at each end: it must be over {limit}.", limit=2 * self.p_S)
            raise Refusal("L", message)
