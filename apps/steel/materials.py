"""Structural steel."""

from dataclasses import dataclass, replace
from typing import Any

from apps.engine.errors import Refusal
from apps.engine.formulas import constant, given, sqrt
from apps.engine.inputs import Inputs, Place, number, quantity
from apps.engine.inputs.model import TableField, VariantField, match_key, tagged
from apps.engine.reading import plain
from apps.engine.references import Certainty, Reference
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import STRESS
from apps.steel.basis import Basis
from apps.steel.clauses import table_number
from apps.steel.sections import Section

GRADES: dict[str, dict[str, Any]] = {
    "ST37": {"F_y": "2400 kgf/cm2", "F_u": "3700 kgf/cm2"},
    "ST52": {"F_y": "3600 kgf/cm2", "F_u": "5200 kgf/cm2"},
    "A992": {"F_y": "50 ksi", "F_u": "65 ksi", "E": "29000 ksi", "R_y": 1.1},
}
DENSITY = constant("7850 kgf/m3")
THICK_PLATE = constant("40 mm")


class Strengths(Inputs):
    F_y: Symbol = quantity(_("Yield stress"), STRESS, usual=("180 MPa", "700 MPa"))
    F_u: Symbol = quantity(_("Tensile strength"), STRESS, usual=("280 MPa", "900 MPa"))
    E: Symbol = quantity(_("Modulus of elasticity"), STRESS, default="200000 MPa", usual=("180 GPa", "220 GPa"))
    R_y: Symbol | None = number(
        _("Ratio of expected to specified yield"),
        default=None,
        at_least=1,
        usual=(1, 1.6),
        help=_("If empty, by the shape."),
    )
    R_t: Symbol | None = number(
        _("Ratio of expected to specified tensile strength"),
        default=None,
        at_least=1,
        at_most=1.3,
        help=_("If empty, 1.1."),
        advanced=True,
    )

    def validate(self) -> None:
        if self.F_u < self.F_y:
            raise Refusal("F_u", _("The tensile strength cannot be less than the yield stress."))


@dataclass(frozen=True)
class Steel:
    name: str
    tag: str
    F_y: Symbol
    F_u: Symbol
    E: Symbol
    stated_R_y: Symbol | None
    stated_R_t: Symbol | None = None

    @property
    def s(self) -> Term:
        """√(E/F_y), which scales every slenderness limit."""
        return sqrt(self.E / self.F_y)

    def R_y(self, basis: Basis, section: Section | None = None) -> Symbol:
        """Expected over specified yield, of a section or else of a loose plate."""
        name = tagged("R_y", section.tag if section else self.tag)
        label = _("Ratio of expected to specified yield")
        if self.stated_R_y is not None:
            return given(name, float(self.stated_R_y), label=label)
        tube = section is not None and section.shape in ("hss", "pipe")
        rolled = section is not None and bool(section.family)
        reference = _expected_strengths(basis) if basis.is_1401 or tube else basis.mabhas_10("10-3-2-3")
        return given(name, 1.25 if tube else 1.2 if rolled else 1.15, label=label, reference=reference)

    def R_t(self, basis: Basis) -> Symbol:
        """Expected over specified tensile strength."""
        name, label = tagged("R_t", self.tag), _("Ratio of expected to specified tensile strength")
        if self.stated_R_t is not None:
            return given(name, float(self.stated_R_t), label=label)
        return given(name, 1.1, label=label, reference=_expected_strengths(basis) + Reference("AISC 341", "A3.2"))


def _expected_strengths(basis: Basis) -> Reference:
    """The 1401 table keeps the rows of 1392, but its figures could not be read."""
    return replace(basis.mabhas_10(in_1401=table_number("10-3-2-1")), certainty=Certainty.RECALLED)


@dataclass(frozen=True)
class SteelField(VariantField):
    def names(self) -> list[str]:
        return list(GRADES)

    def read(self, raw: Any, place: Place) -> Steel:
        name = "" if isinstance(raw, dict) else match_key(plain(str(raw)).replace(" ", "").replace("-", ""), GRADES)
        read = Strengths.read(GRADES[name] if name else raw, place)
        return Steel(name, place.tag, read.F_y, read.F_u, read.E, read.R_y, read.R_t)

    def show(self, value: Steel) -> Words:
        name = f"{value.name}: " if value.name else ""
        return _("{name}F_y = {F_y}, F_u = {F_u}, E = {E}", name=name, F_y=value.F_y, F_u=value.F_u, E=value.E)


def steel_input(label: Words | None = None, default: str | None = "ST37", **options: Any) -> Any:
    """Declares a grade's name or a table of strengths. It reads as a Steel."""
    custom = TableField(_("Other strengths"), Strengths, start=GRADES["ST37"])
    return SteelField(
        label or _("Steel"), {"custom": custom}, key="", name_label=_("Standard grade"), default=default, **options
    )


def warn_if_thick(sheet: Sheet, *thicknesses: Term | None) -> None:
    if any(t is not None and t > THICK_PLATE for t in thicknesses):
        sheet.warn(_("Steel over 40 mm thick has a lower yield stress than its grade states. Confirm F_y."))
