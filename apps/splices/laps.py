"""A plate lapped on a base and fillet welded to it, on one side of the joint."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from apps.engine.formulas import add_up, constant, define, maximum, minimum
from apps.engine.references import GEOMETRY, STATICS
from apps.engine.sheet import Sheet, ratios_of
from apps.engine.terms import Operand, Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import LINE_FORCE, SIZE
from apps.splices.common import Materials
from apps.splices.editions import PRACTICE
from apps.steel.connected_parts import block_shear
from apps.steel.materials import Steel
from apps.steel.weld_group import Line, WeldGroup
from apps.steel.welds import Fillet, check_legs, effective_length


@dataclass(frozen=True, kw_only=True)
class Lap:
    """Fillets along both edges and across the end: a U, open toward the joint."""

    name: str  # Begins the ids of its checks.
    label: Words
    tag: str
    b: Term
    t: Term
    L_w: Term
    a: Term
    gap: Term
    base: Term  # The base's full thickness.
    base_steel: Steel
    shared_by: Operand | None = None  # The plates that load that thickness, if more than one.
    opening: Term | None = None  # The middle of the end weld that has no steel under it.
    overhangs: bool = False  # The plate is wider than its base: the fillets follow the base's edges, with no end weld.

    @property
    def t_b(self) -> Term:
        return self.base if self.shared_by is None else self.base / self.shared_by

    @property
    def end_weld(self) -> Term:
        return self.b if self.opening is None else self.b - self.opening

    @property
    def length(self) -> Term:
        """Of the whole plate."""
        return 2 * self.L_w + self.gap

    @cached_property
    def group(self) -> WeldGroup:
        """x runs from the end weld toward the joint."""
        half, lines = self.b / 2, list[Line]()
        lines += [((0, y), (self.L_w, y)) for y in (half, -half)]
        if self.opening is None:
            lines.append(((0, -half), (0, half)))
        else:
            lines += [((0, -half), (0, -self.opening / 2)), ((0, self.opening / 2), (0, half))]
        return WeldGroup(lines, self.tag)

    @cached_property
    def e(self) -> Symbol:
        label = _("From the joint to the centroid of the welds")
        return define(f"e_{self.tag}", label, self.gap / 2 + self.L_w - self.group.x_bar, GEOMETRY)

    def concentric_force(self, N: Term) -> Term:
        return N / (2 * self.L_w if self.overhangs else 2 * self.L_w + self.end_weld)

    def eccentric_force(self, sheet: Sheet, N: Term | None, V: Term, M: Term | None) -> Term:
        """Per length, from the forces at the joint: N along the member, V across it and M in the plate's plane."""
        self.group.tabulate(sheet, _("{joint}: weld lines, with x from the plate's end", joint=self.label))
        sheet.show(self.group.I_p)
        sheet.show(self.e)
        T = define(f"T_{self.tag}", _("Moment about the centroid of the welds"), add_up([M or 0, V * self.e]), STATICS)
        return self.group.greatest_force(V_x=N, V_y=V, T=T)


def of_joint(lap: Lap, check: Words) -> Words:
    return _("{part}: {check}", part=lap.label, check=check)


def _fillet_strength(materials: Materials, lap: Lap) -> Term:
    basis, tag = materials.basis, lap.tag
    strength: Term = materials.welding.fillet(lap.a, tag)
    if (L_e := effective_length(lap.L_w, lap.a, basis, tag)) < lap.L_w:
        strength *= define(f"rho_{tag}", _("Reduction for a long weld"), L_e / lap.L_w, basis.aisc_360("J2.2b"))
    return strength


def _base_metal_strength(materials: Materials, lap: Lap) -> Symbol:
    """Rupture alone: the weld's force is a local elastic peak, and yielding of the whole part has its own checks."""
    basis, weaker = materials.basis, minimum(lap.t_b * lap.base_steel.F_u, lap.t * materials.plate_steel.F_u)
    label = _("Shear rupture of the metal beside the weld, per length")
    strength = basis.available(0.6 * weaker, basis.phi_rupture)
    return define(f"r_bm_{lap.tag}", label, strength, basis.aisc_360("J4.2"), LINE_FORCE)


def block_strength(materials: Materials, lap: Lap) -> Symbol:
    A_v = define(f"A_gv_{lap.tag}", _("Area of the block in shear"), 2 * lap.L_w * lap.t_b, GEOMETRY)
    A_t = define(f"A_nt_{lap.tag}", _("Area of the block in tension"), lap.end_weld * lap.t_b, GEOMETRY)
    return block_shear(A_v, A_v, A_t, lap.base_steel, materials.basis, lap.tag)


def axial_strength(materials: Materials, lap: Lap) -> Term:
    """Of the fillets and the metal beside them, under a force along the member alone."""
    per_length = minimum(_fillet_strength(materials, lap), _base_metal_strength(materials, lap))
    return per_length * (2 * lap.L_w + lap.end_weld)


def check_lap(sheet: Sheet, materials: Materials, lap: Lap, force: Term, N: Term | None = None) -> None:
    """`force` is the weld's, per length. With N, the base is checked for block shear too."""
    basis, reference = materials.basis, materials.welding.reference
    f = sheet.step(f"f_{lap.name}_weld", _("Weld force per length"), force, reference, LINE_FORCE, f"f_{lap.tag}")
    strength, advice = _fillet_strength(materials, lap), _("Lengthen the lap, or enlarge the fillet.")
    sheet.check(f"{lap.name}_weld", of_joint(lap, _("fillet")), f, strength, PRACTICE + reference, advice=advice)
    strength, advice = _base_metal_strength(materials, lap), _("Lengthen the lap, or widen the plate.")
    label = of_joint(lap, _("base metal"))
    sheet.check(f"{lap.name}_base_metal", label, f, strength, basis.aisc_360("J4.2"), advice=advice)
    if N is not None:
        label, strength = of_joint(lap, _("block shear of the member")), block_strength(materials, lap)
        sheet.check(f"{lap.name}_block_shear", label, N, strength, basis.aisc_360("J4.3"), advice=advice)


def check_weld_sizes(sheet: Sheet, materials: Materials, laps: Sequence[Lap]) -> set[str]:
    """Gives the names of the joints whose leg or lap is not allowed."""
    sheet.heading(_("Sizes of the fillets"))
    clause = materials.basis.aisc_360("J2.2b")
    fillets = [
        Fillet(lap.label, lap.a, (lap.t, lap.base), *((lap.base, lap.t) if lap.overhangs else (lap.t, lap.base)))
        for lap in laps
    ]
    bad_legs = check_legs(sheet, materials.basis, fillets, ("weld_min", "weld_max"))
    ratios = []
    for lap in laps:
        least = maximum(4 * lap.a, 5 * minimum(lap.t, lap.base), constant("40 mm"))
        ratios.append(define(f"L_min_{lap.tag}", of_joint(lap, _("shortest lap")), least, clause, SIZE) / lap.L_w)
    worst = max(zip(laps, ratios, strict=True), key=lambda pair: float(pair[1]))[0]
    advice = _("Lengthen the lap: {joint}.", joint=worst.label)
    sheet.check("lap_length", _("Length of the laps"), maximum(*ratios), None, clause, advice=advice)
    joints = zip(laps, fillets, ratios, strict=True)
    return {lap.name for lap, fillet, ratio in joints if fillet in bad_legs or ratios_of(ratio) > 1}
