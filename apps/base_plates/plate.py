"""Bending of the plate, under the pressure and under the rods."""

from dataclasses import dataclass

from apps.base_plates.base import DESIGN_GUIDE, PRACTICE, Base
from apps.base_plates.biaxial import Loading
from apps.base_plates.pressure import State
from apps.engine.formulas import choose, define, interpolate, maximum, minimum, sqrt
from apps.engine.references import GEOMETRY, OWN_RULE, STATICS, Certainty, Reference
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import SIZE, STRESS, UNIT_MOMENT

GALERKIN = Reference(_("Galerkin's plate coefficients"), certainty=Certainty.PUBLIC)
FOUR_SIDES = (
    (1.0, 0.048), (1.1, 0.055), (1.2, 0.063), (1.3, 0.069), (1.4, 0.075), (1.5, 0.081), (1.6, 0.086), (1.7, 0.091),
    (1.8, 0.094), (1.9, 0.098), (2.0, 0.100),
)  # fmt: skip
THREE_SIDES = (
    (0.5, 0.060), (0.6, 0.074), (0.7, 0.088), (0.8, 0.097), (0.9, 0.107), (1.0, 0.112), (1.2, 0.120), (1.4, 0.126),
    (2.0, 0.132),
)  # fmt: skip


@dataclass(frozen=True)
class Panels:
    """Each panel's moment per unit width under a unit pressure. The outer ones need stiffeners."""

    inner: Symbol | None
    outer: dict[str, Symbol]  # "B" and "D" overhang along those sides; "corner".


def mean_pressure_under_column(state: State) -> Symbol:
    L, c, axis = state.direction.L, state.direction.c, state.direction.axis
    Q_near = define(f"Q_n{axis}", _("Pressure force per width, up to the column's near face"), state.force(c), STATICS)
    Q_far = define(
        f"Q_f{axis}", _("Pressure force per width, up to the column's far face"), state.force(L - c), STATICS
    )
    formula = state.regime.pick(uplift=0, concentric=state.f_p, otherwise=(Q_far - Q_near) / (L - 2 * c))
    return define(f"p_i{axis}", _("Mean pressure under the column"), maximum(formula, 0), STATICS, STRESS)


def check_plate(sheet: Sheet, base: Base, loading: Loading) -> tuple[Panels, Symbol]:
    inputs, F_y = base.inputs, base.steel.F_y
    sheet.heading(_("Bending of the plate"))
    b_prime = (0.95 if inputs.section.shape == "box" else 0.8) * base.b
    m = sheet.step("m", _("Cantilever along B"), (base.B - 0.95 * base.d) / 2, DESIGN_GUIDE)
    n = sheet.step("n", _("Cantilever along D"), (base.D - b_prime) / 2, DESIGN_GUIDE)
    spans = [m, n, _yield_line_span(base, loading)] if inputs.section.shape in ("rolled_i", "plate_girder") else [m, n]
    span = define("l", _("Governing cantilever"), maximum(*spans), DESIGN_GUIDE)
    panels = _panels(base)
    strength = base.basis.available(F_y * base.t**2 / 4, 0.9)
    m_c = sheet.step("m_c", _("Available moment of the plate, per unit width"), strength, DESIGN_GUIDE, UNIT_MOMENT)

    def from_pressure(state: State) -> Term:
        axis = state.direction.axis
        moment: Term = define(
            f"m_l{axis}", _("Moment of the cantilever"), state.moment(span), DESIGN_GUIDE, UNIT_MOMENT
        )
        if panels.outer:
            moment = minimum(state.f_p * maximum(*panels.outer.values()), moment)
        if panels.inner is not None:
            moment = maximum(moment, mean_pressure_under_column(state) * panels.inner)
        if panels.inner is None and not panels.outer:
            return moment
        return define(f"m_b{axis}", _("Moment of the worst panel"), moment, PRACTICE, UNIT_MOMENT)

    def from_rods(state: State) -> Term:
        direction = state.direction
        if inputs.stiffeners is not None:
            return state.T_rod * maximum(0.25, (1 - base.edge_B / c_2 - base.edge_D / c_3) / 2)
        arm = base.f_2 - base.d / 2 + base.t_f / 2 if direction.axis == "3" else base.f_3 - b_prime / 2
        x_t = define(f"x_t{direction.axis}", _("Arm of the rods"), arm, DESIGN_GUIDE)
        return maximum(state.T_rod / 2, state.T * x_t / direction.W)

    c_2, c_3 = _outer_depths(base)
    stiffened = inputs.stiffeners is not None
    checks: list[tuple[str, str, Words, Term, Reference]] = [
        (
            "bearing",
            "m_b",
            _("Plate bending under the pressure"),
            loading.mean(from_pressure),
            PRACTICE if stiffened else DESIGN_GUIDE,
        ),
        (
            "tension",
            "m_t",
            _("Plate bending under the rods"),
            loading.mean(from_rods),
            OWN_RULE if stiffened else DESIGN_GUIDE,
        ),
    ]
    advice = _("Thicken the plate, or add ribs.") if stiffened else _("Thicken the plate, or add stiffeners.")
    for cause, name, label, formula, reference in checks:
        moment = define(name, _("Moment per unit width"), formula, reference, UNIT_MOMENT)
        t_req = define("t_req", _("Thickness required"), sqrt(4 * moment / base.basis.available(F_y, 0.9)), kind=SIZE)
        sheet.check(f"plate_{cause}", label, moment, m_c, reference, advice=advice, shows=[moment, t_req])
        sheet.publish(name, moment)
        sheet.publish(f"t_req_{cause}", t_req)
    return panels, m_c


def _yield_line_span(base: Base, loading: Loading) -> Symbol:
    d, b, P = base.d, base.b, loading.forces.P
    share = minimum(1, 4 * d * b / (d + b) ** 2 * P / (loading.F_p * base.B * base.D))
    X = define("X", _("Share of the bearing strength, by the column's shape"), share, DESIGN_GUIDE)
    factor = define("lambda", _("Yield line factor"), minimum(1, 2 * sqrt(X) / (1 + sqrt(1 - X))), DESIGN_GUIDE)
    span = choose((P > 0, factor * sqrt(d * b) / 4), otherwise=0)
    return define("λn′", _("Equivalent cantilever between the flanges"), span, DESIGN_GUIDE)


def _outer_depths(base: Base) -> tuple[Symbol, Symbol]:
    c_3 = define("c_3", _("Depth of the outer panels along D"), (base.D - base.s) / 2, GEOMETRY)
    return base.directions[0].c, c_3


def _panels(base: Base) -> Panels:
    shape, ribs = base.inputs.section.shape, base.inputs.stiffeners
    width = base.s if shape in ("box", "double_i") else base.b / 2 if ribs is not None else None
    inner = None if width is None else _on_four_sides(base.d, width)
    if ribs is None:
        return Panels(inner, {})
    c_2, c_3 = _outer_depths(base)
    corner = minimum(0.060 * (c_2**2 + c_3**2), minimum(c_2, c_3) ** 2 / 2)
    return Panels(
        inner,
        {
            "B": _on_three_sides("B", base.s / (ribs.n_D - 1), c_2),
            "D": _on_three_sides("D", base.d / (ribs.n_B - 1), c_3),
            "corner": define("mu_c", _("Corner panel: moment per unit pressure"), corner, GALERKIN + OWN_RULE),
        },
    )


def _on_four_sides(one: Term, other: Term) -> Symbol:
    short, long = sorted((one, other), key=float)
    aspect = define("rho_i", _("Inner panel: long side over short side"), long / short)
    coefficient = choose((aspect > 2, 0.125), otherwise=interpolate(aspect, FOUR_SIDES))
    alpha = define("alpha_1", _("Coefficient of a panel on four sides"), coefficient, GALERKIN)
    return define("mu_i", _("Inner panel: moment per unit pressure"), alpha * short**2, PRACTICE)


def _on_three_sides(side: str, free_edge: Term, depth: Term) -> Symbol:
    free = define(f"l_{side}", _("Panel along {side}: free edge", side=side), free_edge)
    aspect = define(f"rho_{side}", _("Panel along {side}: depth over free edge", side=side), depth / free)
    coefficient = choose((aspect > 2, 0.133), otherwise=interpolate(aspect, THREE_SIDES))
    alpha = define(f"alpha_2_{side}", _("Coefficient of a panel on three sides"), coefficient, GALERKIN)
    label = _("Panel along {side}: moment per unit pressure", side=side)
    return define(f"mu_{side}", label, minimum(alpha * free**2, depth**2 / 2), PRACTICE + OWN_RULE)
