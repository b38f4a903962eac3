"""A row with two moments, as the weighted mean of two states that each have one."""

from collections.abc import Callable

from apps.base_plates.base import Base
from apps.base_plates.design_rows import ALONE_AS_M2, WHOLE
from apps.base_plates.pressure import State, solve_state
from apps.engine.formulas import Category, choose, define
from apps.engine.inputs import Forces
from apps.engine.references import OWN_RULE, STATICS
from apps.engine.terms import Condition, Symbol, Term
from apps.engine.text import _


class Loading:
    """The base solved for every row."""

    def __init__(self, base: Base, forces: Forces, F_p: Symbol, e_l: Symbol | None) -> None:
        self.forces, self.F_p = forces, F_p
        solution, rows = forces.column("solution").value, forces.rows
        self.M_3 = _moment("3", forces.M3, forces.V2, e_l, Condition(solution == WHOLE, rows=rows))
        self.M_2 = _moment("2", forces.M2, forces.V3, e_l, Condition(solution == WHOLE, rows=rows))
        # These masks print no comparisons: the moments above them say it all.
        about_3 = Condition((self.M_2.value == 0) & (solution != ALONE_AS_M2), rows=rows)
        self.bending = Category(
            _("Bending"),
            [("M3", _("Along B"), about_3), ("M2", _("Along D"), Condition(self.M_3.value == 0, rows=rows))],
            ("both", _("About both axes: the weighted mean of two states, each with one moment")),
        )
        u = define("u", _("Both moments as one force"), self.M_3 / base.B + self.M_2 / base.D, OWN_RULE)
        self.w = define("w", _("Weight of the state about axis 3"), self.M_3 / (base.B * u), OWN_RULE)
        label = _("Moment of this state")
        self.states = tuple(
            solve_state(
                base,
                direction,
                forces.P,
                define(f"M_e{direction.axis}", label, self.bending.pick(both=u * direction.L, otherwise=M)),
                F_p,
            )
            for direction, M in zip(base.directions, (self.M_3, self.M_2), strict=True)
        )

    def mean(self, of: Callable[[State], Term]) -> Term:
        about_3, about_2 = map(of, self.states)
        return self.bending.pick(M3=about_3, M2=about_2, both=self.w * about_3 + (1 - self.w) * about_2)

    def heavier_state(self, row: int | None) -> State:
        bending = self.bending.key(row)
        return self.states[0 if bending == "M3" or (bending == "both" and self.w.at(row) >= 0.5 - 1e-12) else 1]


def _moment(axis: str, M: Term, V: Term, e_l: Term | None, whole: Condition) -> Symbol:
    formula = abs(M) if e_l is None else choose((whole, abs(M) + abs(V) * e_l), otherwise=abs(M))
    return define(f"M_u{axis}", _("Moment on the base about axis {axis}", axis=axis), formula, STATICS)
