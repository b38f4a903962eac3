"""The stiffened section at the column's face: the plate with its ribs."""

from dataclasses import dataclass

from apps.base_plates.base import PRACTICE, Base
from apps.base_plates.biaxial import Loading
from apps.base_plates.inputs import Stiffeners
from apps.base_plates.pressure import State
from apps.engine.formulas import define, hypot, maximum
from apps.engine.references import GEOMETRY, OWN_RULE, STATICS
from apps.engine.sheet import Sheet
from apps.engine.terms import Operand, Symbol, Term
from apps.engine.text import _
from apps.engine.units import LINE_FORCE, MODULUS
from apps.steel.connected_parts import shear_yield

_SHEAR = _("Shear at the column's face")
_MOMENT = _("Moment at the column's face")


@dataclass(frozen=True)
class _Section:
    r: Operand
    inertia: Symbol
    S_top: Symbol
    Q_s: Symbol
    M_s: Symbol
    V_s: Symbol


def _stiffened_section(base: Base, ribs: Stiffeners, state: State) -> _Section:
    direction, t, h, t_s = state.direction, base.t, ribs.h, ribs.t
    axis, W, c = direction.axis, direction.W, direction.c
    r: Operand = (ribs.n_D if axis == "3" else ribs.n_B) if ribs.backed else 2
    A_s = define(f"A_s{axis}", _("Area of the ribs that count"), r * h * t_s, GEOMETRY)
    centroid = (W * t**2 / 2 + A_s * (t + h / 2)) / (W * t + A_s)
    y = define(f"y_bar_{axis}", _("Centroid, above the plate's underside"), centroid, GEOMETRY)
    second_moment = W * t * (t**2 / 12 + (y - t / 2) ** 2) + A_s * (h**2 / 12 + (t + h / 2 - y) ** 2)
    inertia = define(f"I_s{axis}", _("Moment of inertia of the stiffened section"), second_moment, GEOMETRY)
    S_top = define(f"S_top_{axis}", _("Elastic modulus at the ribs' top"), inertia / (t + h - y), GEOMETRY, MODULUS)
    Q_s = define(f"Q_s{axis}", _("First moment of the ribs"), A_s * (t + h / 2 - y), GEOMETRY, MODULUS)
    g = define(f"g_{axis}", _("Arm of the rods from the column's face"), direction.f - (direction.L / 2 - c), GEOMETRY)
    M_s = define(f"M_s{axis}", _MOMENT, maximum(W * state.moment(c), state.T * g), STATICS)
    V_s = define(f"V_s{axis}", _SHEAR, maximum(W * state.force(c), state.T) if g > 0 else W * state.force(c), STATICS)
    return _Section(r, inertia, S_top, Q_s, M_s, V_s)


def check_stiffeners(sheet: Sheet, base: Base, ribs: Stiffeners, loading: Loading) -> list[Term]:
    """Returns the ratios in flexure and shear, which also load the ribs' groove welds."""
    basis, steel, h, t_s = base.basis, base.steel, ribs.h, ribs.t
    sheet.heading(_("Stiffeners"))
    sections = {state.direction.axis: _stiffened_section(base, ribs, state) for state in loading.states}

    def of(state: State) -> _Section:
        return sections[state.direction.axis]

    M_s = define("M_s", _MOMENT, loading.mean(lambda state: of(state).M_s))
    V_s = define("V_s", _SHEAR, loading.mean(lambda state: of(state).V_s))
    larger = _("Use taller or thicker ribs.")
    # The rib's free edge is in compression, so it is held to first yield.
    strengths = {
        axis: sheet.step(
            f"M_cs{axis}",
            _("Available moment of the stiffened section"),
            basis.available(steel.F_y * own.S_top, 0.9),
            basis.aisc_360("F9"),
        )
        for axis, own in sections.items()
    }
    flexure = loading.mean(lambda state: of(state).M_s / strengths[state.direction.axis])
    sheet.check(
        "stiffener_flexure",
        _("Stiffeners in bending"),
        flexure,
        None,
        PRACTICE + basis.aisc_360("F9"),
        advice=larger,
        shows=[M_s],
    )
    shear = loading.mean(
        lambda state: of(state).V_s / shear_yield(of(state).r * h * t_s, steel, basis, state.direction.axis)
    )
    sheet.check(
        "stiffener_shear", _("Stiffeners in shear"), shear, None, basis.aisc_360("J4.2"), advice=larger, shows=[V_s]
    )
    sheet.publish("M_s", M_s)
    sheet.publish("V_s", V_s)
    sheet.check(
        "stiffener_slenderness",
        _("Slenderness of the stiffeners"),
        h / t_s,
        0.84 * steel.s,
        basis.aisc_360("B4.1b"),
        advice=_("Use thicker or shorter ribs."),
    )

    def to_plate(state: State) -> Symbol:
        own, direction = of(state), state.direction
        force = hypot(own.V_s * own.Q_s / own.inertia, own.V_s / direction.c) / (2 * own.r)
        return define(f"f_sp{direction.axis}", _("Weld force per length"), force, PRACTICE + OWN_RULE, LINE_FORCE)

    def to_column(state: State) -> Symbol:
        own = of(state)
        force = hypot(own.M_s * t_s / (2 * own.S_top), own.V_s / (2 * own.r * h))
        return define(f"f_sc{state.direction.axis}", _("Weld force per length"), force, STATICS, LINE_FORCE)

    r_w, reference = base.welding.fillet(ribs.a, "s"), base.welding.reference
    advice = _("Enlarge the ribs' fillets, use taller ribs, or a stronger electrode.")
    sheet.check(
        "stiffener_weld", _("Weld of the ribs to the plate"), loading.mean(to_plate), r_w, reference, advice=advice
    )
    if base.inputs.column_weld is not None:
        label = _("Weld of the ribs to the column")
        sheet.check("stiffener_column_weld", label, loading.mean(to_column), r_w, reference, advice=advice)
    return [flexure, shear]
