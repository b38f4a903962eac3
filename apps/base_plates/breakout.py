"""The concrete's hold on the rods: breakout and pullout, in cracked concrete."""

from collections.abc import Sequence

from apps.base_plates.base import ACI_318, Base, Direction
from apps.base_plates.biaxial import Loading
from apps.base_plates.pressure import State
from apps.engine.formulas import Category, define, given, maximum, minimum, number_in, sqrt, with_unit
from apps.engine.references import GEOMETRY, OWN_RULE
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import Words, _

_STRENGTH = _("Available breakout strength")
_TO_EDGE = _("From the rods to a concrete edge")


def _kappa(base: Base) -> Symbol:
    return given(
        "kappa", 0.75 if base.inputs.seismic else 1, label=_("Seismic reduction of anchorage"), reference=ACI_318
    )


def _at_design_level(base: Base, strength: Term) -> Term:
    """Concrete has strength design only, so under ASD its strength is divided by the largest load factor."""
    if base.basis.method == "LRFD":
        return strength
    return strength / given(
        "gamma_L", 1.6, label=_("Load factor that brings ASD forces to strength level"), reference=OWN_RULE
    )


class _Group:
    """Rods that break out together. Each of its two sides is: two edge distances, its extent and its spaces."""

    def __init__(
        self, base: Base, tag: str, name: Words, sides: Sequence[tuple[Term, Term, Term | None, Term]]
    ) -> None:
        self.base, self.tag, self.name = base, tag, name
        h_ef = base.inputs.anchors.h_ef
        edges = list(dict.fromkeys(edge for side in sides for edge in side[:2]))
        near = [edge for side in sides for edge in side[:2] if edge < 1.5 * h_ef]
        depth: Term = h_ef
        if len(near) >= 3:
            extent = maximum(*(side[2] for side in sides if side[2] is not None))
            depth = minimum(h_ef, maximum(maximum(*dict.fromkeys(near)) / 1.5, extent / 3))
        h = self.h = self._define("h′", _("effective depth"), depth)
        widths = [
            minimum(c_i, 1.5 * h) + minimum(c_j, 1.5 * h) + (0 if extent is None else minimum(extent, 3 * h * spaces))
            for c_i, c_j, extent, spaces in sides
        ]
        A_N = self._define("A_N", _("projected area of the cone"), widths[0] * widths[1])
        psi_ed = self._define("psi_ed", _("edge factor"), 0.7 + 0.3 * minimum(minimum(*edges) / (1.5 * h), 1))
        basic = with_unit(10 * sqrt(number_in(base.inputs.f_c, "MPa")) * number_in(h, "mm") ** 1.5, "N")
        N_b = self._define("N_b", _("basic strength of one rod"), basic)
        self.concentric = self._define(
            "N_cb", _("strength of the concrete"), 0.7 * _kappa(base) * (A_N / (9 * h**2)) * psi_ed * N_b
        )

    def _define(self, name: str, label: Words, formula: Term) -> Symbol:
        return define(f"{name}_{self.tag}", _("{group}: {label}", group=self.name, label=label), formula, ACI_318)

    def strength(self, e_N: Term | None = None) -> Term:
        concrete = self.concentric if e_N is None else self.concentric / (1 + e_N / (1.5 * self.h))
        bars = self.base.inputs.anchor_reinforcement
        return _at_design_level(self.base, concrete if bars is None else maximum(concrete, 0.75 * bars.A_s * bars.f_y))


def _edges(direction: Direction) -> tuple[Symbol, Symbol]:
    side = "B" if direction.axis == "3" else "D"
    near = define(f"c_n{side}", _TO_EDGE, direction.pedestal_L / 2 - direction.f, GEOMETRY)
    return near, define(f"c_f{side}", _TO_EDGE, direction.pedestal_L / 2 + direction.f, GEOMETRY)


def check_breakout(sheet: Sheet, base: Base, loading: Loading) -> None:
    edges = {direction.axis: _edges(direction) for direction in base.directions}
    sides = {
        direction.axis: (edges[direction.axis][0], edges[direction.axis][0], 2 * direction.f, direction.n_along - 1)
        for direction in base.directions
    }
    all_rods = _Group(base, "a", _("All the rods"), list(sides.values()))
    ratios, strengths = {}, {}
    for state in loading.states:
        axis = state.direction.axis
        across = sides["2" if axis == "3" else "3"]
        line = _Group(base, axis, _("The rod line"), [(*edges[axis], None, across[3]), across])
        ratios[axis], strengths[axis] = _worse_group(state, line, all_rods)
    ratio = loading.mean(lambda state: ratios[state.direction.axis])
    N_c = define("N_c", _STRENGTH, loading.mean(lambda state: strengths[state.direction.axis]))
    if base.inputs.check_breakout or base.basis.is_1401:
        reference, advice = (
            ACI_318,
            _(
                "Embed the rods deeper, enlarge the pedestal, or add anchor_reinforcement. "
                "To rely on developing the bars alone, switch check_breakout off."
            ),
        )
        if base.basis.is_1401:
            reference = base.mabhas_9("9-18-4-2") + ACI_318
            advice = _("Embed the rods deeper, enlarge the pedestal, or add anchor_reinforcement.")
        if not base.inputs.check_breakout:
            sheet.warn(_("Mabhas 9 (1399) requires the breakout check, so it cannot be switched off."))
        sheet.check("breakout", _("Concrete breakout"), ratio, None, reference, advice=advice, shows=[N_c])
        sheet.publish("N_c", N_c)
        return
    worst, row = sheet.assess(ratio)
    sheet.publish("N_c", N_c.quantity(row), label=_STRENGTH)
    sheet.not_checked(_("Concrete breakout in tension, which was switched off"))
    sheet.warn(
        _(
            "Concrete breakout is not among the checks; its ratio would be {ratio}. "
            "Developing the bars does not rule a breakout out.",
            ratio=worst,
        )
    )


def _worse_group(state: State, line: _Group, all_rods: _Group) -> tuple[Term, Term]:
    axis, P = state.direction.axis, state.P
    N_line = define(f"N_c{axis}", _("{group}: {label}", group=line.name, label=_STRENGTH), line.strength(), ACI_318)
    e_N = define(f"e_N{axis}", _("Eccentricity of the uplift"), minimum(state.M / abs(P), state.direction.f), ACI_318)
    label = _("{group}: {label}", group=all_rods.name, label=_STRENGTH)
    N_all = define(f"N_ca{axis}", label, all_rods.strength(e_N), ACI_318)
    group = Category(
        _("Rods that break out first"),
        [("all", all_rods.name, (P < 0) & (abs(P) / N_all > state.T / N_line))],
        ("line", line.name),
    )
    return group.pick(all=abs(P) / N_all, line=state.T / N_line), group.pick(all=N_all, line=N_line)


def check_pullout(sheet: Sheet, base: Base, T_rod: Term) -> None:
    A_brg = base.inputs.anchors.A_brg
    assert A_brg is not None
    strength = _at_design_level(base, 0.7 * _kappa(base) * 8 * A_brg * base.inputs.f_c)
    sheet.check("pullout", _("Pullout of a headed rod"), T_rod, strength, ACI_318, advice=_("Use a larger head."))
