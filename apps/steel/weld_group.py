"""The elastic weld group: welds as lines in a plane, under any forces at their centroid."""

from collections.abc import Sequence

from apps.engine.formulas import add_up, define, given, governing, hypot, total
from apps.engine.inputs.model import tagged
from apps.engine.references import GEOMETRY, STATICS
from apps.engine.sheet import Sheet
from apps.engine.terms import Operand, Rows, Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import LENGTH, LINE_FORCE

Line = tuple[tuple[Operand, Operand], tuple[Operand, Operand]]


class WeldGroup:
    def __init__(self, lines: Sequence[Line], tag: str = "") -> None:
        self.tag = tag
        rows = Rows.listing([str(number) for number in range(1, len(lines) + 1)])
        x_1, y_1, x_2, y_2 = self._ends = [
            given(f"{axis}_{end + 1}", [float(line[end][index]) for line in lines], LENGTH, rows=rows)
            for end in (0, 1)
            for index, axis in enumerate("xy")
        ]

        def of_lines(name: str, term: Term) -> Symbol:
            return Symbol(name, term.value, term.dimension, LENGTH, rows)

        def of_group(name: str, label: Words, formula: Term) -> Symbol:
            return define(tagged(name, tag), label, formula, GEOMETRY)

        dx, dy = of_lines("Δx", x_2 - x_1), of_lines("Δy", y_2 - y_1)
        x_m, y_m = of_lines("x_m", (x_1 + x_2) / 2), of_lines("y_m", (y_1 + y_2) / 2)
        length = of_lines("l", hypot(dx, dy))
        self._columns = [*self._ends, length, x_m, y_m]
        self.L = of_group("L_w", _("Length of the weld group"), total(length))
        self.x_bar = of_group("x_bar", _("Centroid of the weld group"), total(length * x_m) / self.L)
        self.y_bar = of_group("y_bar", _("Centroid of the weld group"), total(length * y_m) / self.L)
        x, y, inertia = x_m - self.x_bar, y_m - self.y_bar, _("Moment of inertia of the weld group")
        self.I_x = of_group("I_x", inertia, total(length * (y**2 + dy**2 / 12)))
        self.I_y = of_group("I_y", inertia, total(length * (x**2 + dx**2 / 12)))
        self.I_xy = of_group("I_xy", _("Product of inertia"), total(length * (x * y + dx * dy / 12)))
        self.I_p = of_group("I_p", _("Polar moment of inertia of the weld group"), self.I_x + self.I_y)

    def tabulate(self, sheet: Sheet, title: Words) -> None:
        sheet.tabulate(title, _("Weld line"), self._columns)

    def greatest_force(
        self,
        V_x: Term | None = None,
        V_y: Term | None = None,
        T: Term | None = None,
        N: Term | None = None,
        M_x: Term | None = None,
        M_y: Term | None = None,
    ) -> Term:
        """The force per length at the worst end of any line. V_x, V_y and T act in the plane; the rest out of it."""
        x_1, y_1, x_2, y_2 = (symbol.value for symbol in self._ends)
        resultants = []
        for end_x, end_y in dict.fromkeys([*zip(x_1, y_1, strict=True), *zip(x_2, y_2, strict=True)]):
            where = _("Worst point, from the centroid")
            x = given(tagged("x", self.tag), end_x - float(self.x_bar), LENGTH, where, GEOMETRY)
            y = given(tagged("y", self.tag), end_y - float(self.y_bar), LENGTH, where, GEOMETRY)
            parts = {
                "x": [V_x and V_x / self.L, T and -(T * y / self.I_p)],
                "y": [V_y and V_y / self.L, T and T * x / self.I_p],
                "z": [N and N / self.L, *self._bending(x, y, M_x, M_y)],
            }
            components = [
                define(
                    tagged(f"f_{axis}", self.tag),
                    _("Weld force per length along {axis}", axis=axis),
                    add_up([term for term in terms if term is not None]),
                    STATICS,
                    LINE_FORCE,
                )
                for axis, terms in parts.items()
                if any(terms)
            ]
            resultants.append(hypot(*components))
        return governing(*resultants)

    def _bending(self, x: Term, y: Term, M_x: Term | None, M_y: Term | None) -> list[Term | None]:
        if abs(self.I_xy) <= 1e-9 * self.I_p:
            return [M_x and M_x * y / self.I_x, M_y and M_y * x / self.I_y]
        determinant = self.I_x * self.I_y - self.I_xy**2
        return [
            M_x and M_x * (self.I_y * y - self.I_xy * x) / determinant,
            M_y and M_y * (self.I_x * x - self.I_xy * y) / determinant,
        ]
