"""The strength of a triangular bracket, and the soft and the stiff seat of a simple joint."""

from collections.abc import Callable

from apps.engine.formulas import atan, constant, define, hypot, maximum, minimum, sin, sqrt
from apps.engine.references import GEOMETRY, STATICS
from apps.engine.terms import Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import LINE_FORCE, SIZE
from apps.khorjini.inputs.simple import SimpleInputs, SoftSeat, StiffSeat
from apps.khorjini.publication import BRACKET, SEAT_LEVER, clause, equation
from apps.khorjini.run import Run
from apps.khorjini.welding import Fillet
from apps.steel.weld_group import Line, WeldGroup
from apps.steel.welds import smallest_leg

LEAST_FORCE = constant("5 tonf")

_STRENGTH = _("Ultimate strength of the seat")
_TO_COLUMN = _("Seat to column")
_WELD = _("Weld of the seat to the column")
_SHEAR = _("Shear in the seat")
_WIDTH = _("Width of the seat")


def bracket_strength(run: Run, tag: str, label: Words, b: Term, h: Term, t: Term, e: Term) -> Symbol:
    """Plastic, under axial force and bending, on the section through the corner at right angles to the free edge."""

    def strength(width: Term, mark: str, square: Callable[[Term], Term]) -> Term:
        theta = define(f"theta_{mark}", _("Slope of the free edge"), atan(h / width), GEOMETRY)
        u = define(f"u_{mark}", _("Load's distance from mid-width"), e - width / 2, GEOMETRY, SIZE)
        return run.F_y * t * sin(theta) ** 2 * (sqrt(width**2 + square(u)) - 2 * u)

    b_e = define(f"b_e_{tag}", _("Width that counts, since more cannot weaken it"), minimum(b, 2 * e), STATICS)
    ours, printed = strength(b_e, tag, lambda u: 4 * u**2), strength(b, f"{tag}_p", lambda u: u**2)
    return run.either(BRACKET, f"R_{tag}", label, equation(3), ours=ours, printed=printed)


def _beam_weld(run: Run, inputs: SimpleInputs, t_seat: Term) -> Fillet:
    a, t_f = inputs.seat.a_beam, inputs.beam.t_f
    if a is None:
        least = maximum(constant("5 mm"), smallest_leg(minimum(t_f, t_seat), run.basis, "b"))
        a = define("a_b", _("Leg of the fillet to the beam's flange"), least, kind=SIZE)
        a.field = "seat.a_beam"
    return run.welds.fillet(_("Beam to seat"), a, t_f, t_seat, edge=t_f)


class Soft:
    def __init__(self, run: Run, inputs: SimpleInputs, seat: SoftSeat, e: Symbol) -> None:
        self.run, self.inputs, self.seat, self.e = run, inputs, seat, e
        self.l = define("l", _("Leg of the seat angle"), seat.angle.h)
        self.t_1 = define("t_1", _("Thickness of the seat angle"), seat.angle.t_f)
        self.bearing_length: Term = seat.L
        self.weld = run.welds.fillet(_TO_COLUMN, seat.a, self.t_1, inputs.column.t, edge=self.t_1)
        self.beam_weld = _beam_weld(run, inputs, self.t_1)

    def strength(self) -> Symbol:
        beam, L, t_1, F_y = self.inputs.beam, self.seat.L, self.t_1, self.run.F_y
        b_f = beam.b_f
        hinges = L * t_1**2 / (2 * b_f) + (L / (2 * b_f) + 0.7) * beam.t_w**2 + 2 * beam.t_f**2
        ours, printed = (F_y * b_f / lever * hinges for lever in (2 * (self.e - t_1), b_f - 2 * t_1))
        return self.run.either(SEAT_LEVER, "R_1", _STRENGTH, equation(2), ours=ours, printed=printed)

    def _weld_group(self) -> WeldGroup:
        """x runs along the beam, and y up from the angle's toe."""
        half, l = self.seat.L / 2, self.l
        lines: list[Line] = [((-half, 0), (-half, l)), ((half, 0), (half, l))]
        return WeldGroup([*lines, ((-half, 0), (half, 0))] if self.seat.toe_weld else lines)

    def check(self, P_1: Symbol) -> None:
        run, seat, inputs, l = self.run, self.seat, self.inputs, self.l
        if seat.toe_weld:
            group = self._weld_group()
            group.tabulate(run.sheet, _WELD)
            force = group.greatest_force(V_y=P_1, M_x=P_1 * self.e)
        else:
            force = hypot(P_1 / (2 * l), 3 * P_1 * self.e / l**2)
        f = define("f", _("Largest force on the weld per length"), force, STATICS, LINE_FORCE)
        advice = _("Use a larger fillet or angle, or weld the angle's bottom edge.")
        run.check("seat_column_weld", _WELD, f, self.weld.ordinary, clause("2-6-3-1"), advice)
        advice = _("Use a longer or thicker angle.")
        run.check("seat_shear", _SHEAR, P_1, 0.4 * run.F_y * seat.L * self.t_1, run.basis.aisc_360("J4.2"), advice)
        advice = _("Use an angle wide enough for the flange and its weld.")
        run.check("seat_width", _WIDTH, inputs.gap + inputs.beam.b_f + self.beam_weld.a, l, clause("2-6-3-1"), advice)

    def horizontal_ratio(self, H: Term) -> Term:
        group = self._weld_group()
        if not self.seat.toe_weld:
            group.tabulate(self.run.sheet, _WELD)
        force = group.greatest_force(V_x=H, T=H * (group.y_bar - self.l), M_y=H * self.e)
        return define("f_H", _("Largest force on the weld per length"), force, STATICS, LINE_FORCE) / self.weld.ordinary


class Stiff:
    def __init__(self, run: Run, inputs: SimpleInputs, seat: StiffSeat, e: Symbol) -> None:
        self.run, self.inputs, self.seat, self.e = run, inputs, seat, e
        self.bearing_length: Term = seat.t_g + 2 * seat.t
        self.weld = run.welds.fillet(_TO_COLUMN, seat.a, seat.t_g, seat.t, inputs.column.t)
        self.beam_weld = _beam_weld(run, inputs, seat.t)

    def strength(self) -> Symbol:
        return bracket_strength(self.run, "1", _STRENGTH, self.seat.b, self.seat.h, self.seat.t_g, self.e)

    def check(self, P_1: Symbol) -> None:
        run, seat, beam, rule = self.run, self.seat, self.inputs.beam, clause("2-6-3-2")
        w = self.weld.ordinary
        run.check("seat_column_weld", _WELD, P_1, 2 * seat.h * w, rule, _("Use a larger fillet or a taller plate."))
        advice = _("Use a taller or thicker bracket.")
        run.check("seat_shear", _SHEAR, P_1, 0.4 * run.F_y * seat.h * seat.t_g, run.basis.aisc_360("J4.2"), advice)
        needed = self.inputs.gap + beam.b_f + constant("15 mm")
        run.check("seat_width", _WIDTH, needed, seat.w, rule, _("Project the level plate 15 mm past the flange."))
        run.check(
            "seat_proportions",
            _("Proportions of the stiff seat"),
            maximum(
                seat.w / seat.h, beam.b_f / seat.L, beam.t_f / seat.t, 0.8 * beam.b_f / seat.b, beam.t_w / seat.t_g,
                seat.t / seat.t_g,
            ),
            None,
            rule,
            _("Enlarge the size that stands under the largest of these fractions."),
        )  # fmt: skip
        label, advice = _("Slenderness of the seat's bracket"), _("Use a thicker or narrower plate.")
        run.check("seat_slenderness", label, seat.b / seat.t_g, run.slenderness_limit(1000), equation(4), advice)
        H = define("H_s", _("Pull of the level plate on the column"), P_1 * seat.b / seat.h, rule)
        run.check(
            "seat_plate_weld",
            _("Welds of the seat's level plate"),
            maximum(H / (2 * seat.b * w), H / (run.welds.beta * 0.6 * run.F_y * seat.L * seat.t)),
            None,
            rule,
            _("Use a taller bracket, a larger fillet or a larger level plate."),
        )

    def horizontal_ratio(self, H: Term) -> Term:
        bending = H * self.e / (self.seat.t * self.seat.L**2 / 6)
        f = define("f_H", _("Bending stress in the level plate's groove weld"), bending, STATICS)
        return f / (self.run.welds.beta * 0.6 * self.run.F_y)
