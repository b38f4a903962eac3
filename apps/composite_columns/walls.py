"""Local buckling of a filled tube's walls."""

from typing import NamedTuple

from apps.composite_columns.section import Composite
from apps.engine.comparisons import at_most, exceeds
from apps.engine.errors import Refusal
from apps.engine.formulas import Category, define, maximum, minimum, sqrt
from apps.engine.references import GEOMETRY
from apps.engine.terms import Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import SIZE

# Each limit's label, and its multiple of √(E/F_y) for a flat wall and of E/F_y for a pipe, which has no web.
_LIMITS: dict[str, tuple[Words, float, float]] = {
    "p": (_("Compact limit in compression"), 2.26, 0.15),
    "r": (_("Noncompact limit in compression"), 3.00, 0.19),
    "max": (_("Largest wall slenderness allowed"), 5.00, 0.31),
    "p_f": (_("Compact limit of a flange or pipe in flexure"), 2.26, 0.09),
    "r_f": (_("Noncompact limit of a flange or pipe in flexure"), 3.00, 0.31),
    "p_w": (_("Compact limit of a web in flexure"), 3.00, 0.09),
    "r_w": (_("Noncompact limit of a web in flexure"), 5.70, 0.31),
}


class Wall(NamedTuple):
    """A wall's slenderness, with its limits under one action."""

    ratio: Symbol
    compact: Symbol
    noncompact: Symbol

    @property
    def excess(self) -> Term:
        """How far it lies from the compact limit toward the noncompact one."""
        return (self.ratio - self.compact) / (self.noncompact - self.compact)


class Walls:
    """`flats` and `ratios` are by the wall's outside size: b for the two along axis 3, and h for the others."""

    def __init__(self, composite: Composite) -> None:
        self.composite, section = composite, composite.section
        self.reference = composite.clauses["walls"]
        self.flats = {"b": composite.b_i, "h": composite.h_i}
        if section.shape == "hss":
            for side, size in (("b", section.b), ("h", section.h)):
                label = _("Flat width of the walls along {side}", side=side)
                self.flats[side] = define(f"{side}_w", label, size - 4 * section.t_w, GEOMETRY, SIZE)
        if composite.round:
            self.ratio = define("lambda", _("Slenderness of the wall"), section.h / section.t_w, self.reference)
            self.ratios = {"b": self.ratio, "h": self.ratio}
        else:
            self.ratios = {
                side: define(
                    f"lambda_{side}", _("Slenderness of the walls along {side}", side=side), self.flats[side] / t
                )
                for side, t in (("b", section.t_f), ("h", section.t_w))
            }
            self.ratio = define("lambda", _("Slenderness of the wall"), maximum(*self.ratios.values()), self.reference)
        self.limits = {name: self._limit(name) for name in _LIMITS}
        self._refuse_outside_scope()
        self.in_compression = Wall(self.ratio, self.limits["p"], self.limits["r"])
        self.compression_class = self._classify(_("Class of the section in compression"), [self.in_compression])

    def scaled(self, flat: float, pipe: float, F_y: Term | None = None) -> Term:
        """A limit from its two coefficients."""
        ratio = self.composite.E / (F_y or self.composite.F_y)
        return pipe * ratio if self.composite.round else flat * sqrt(ratio)

    def _limit(self, name: str) -> Symbol:
        label, flat, pipe = _LIMITS[name]
        symbol = f"lambda_{name}"
        return self.composite.override(symbol) or define(symbol, label, self.scaled(flat, pipe), self.reference)

    def _refuse_outside_scope(self) -> None:
        for suffix in ("", "_f", "_w"):
            if self.limits[f"p{suffix}"] >= self.limits[f"r{suffix}"]:
                raise Refusal("overrides", _("A compact limit must be less than its noncompact limit."))
        if exceeds(self.ratio, self.limits["max"]):
            message = _(
                "{element}: its width to thickness, {ratio}, is beyond the {limit} that this method covers.",
                element=_("Wall"),
                ratio=self.ratio,
                limit=self.limits["max"],
            )
            raise Refusal("section", message)

    def in_flexure(self, axis: str) -> list[Wall]:
        """The flange, and then the web."""
        flange, web = ("b", "h") if axis == "3" else ("h", "b")
        walls = [Wall(self.ratios[flange], self.limits["p_f"], self.limits["r_f"])]
        return (
            walls if self.composite.round else [*walls, Wall(self.ratios[web], self.limits["p_w"], self.limits["r_w"])]
        )

    def flexure_class(self, axis: str) -> Category:
        return self._classify(_("Class of the section in bending about axis {axis}", axis=axis), self.in_flexure(axis))

    def _classify(self, label: Words, walls: list[Wall]) -> Category:
        first, last = walls[0], walls[-1]
        cases = [
            ("compact", _("Compact"), at_most(first.ratio, first.compact) & at_most(last.ratio, last.compact)),
            (
                "noncompact",
                _("Noncompact"),
                at_most(first.ratio, first.noncompact) & at_most(last.ratio, last.noncompact),
            ),
        ]
        return Category(label, cases, ("slender", _("Slender")), self.reference)

    @property
    def all_compact(self) -> bool:
        classes = (self.compression_class, self.flexure_class("3"), self.flexure_class("2"))
        return all(category.key() == "compact" for category in classes)

    def buckling_stress(self, ratio: Symbol, name: str = "F_cr") -> Symbol:
        composite = self.composite
        F_y, E = composite.F_y, composite.E
        stress = 0.72 * F_y / (ratio * F_y / E) ** 0.2 if composite.round else 9 * E / ratio**2
        formula = minimum(composite.override("F_cr") or stress, F_y)
        return define(name, _("Local buckling stress of the wall"), formula, composite.clauses["wall_buckling"])
