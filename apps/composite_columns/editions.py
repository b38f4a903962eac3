"""All that differs between editions, as frozen data.

The first edition is written whole, and each later one as the differences from another. The calculation reads a
`Rules` and never asks which edition it has.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from types import MappingProxyType
from typing import Literal, NamedTuple

from apps.engine.formulas import constant
from apps.engine.references import Certainty, Reference
from apps.engine.registry import Edition
from apps.engine.sheet import ROUNDING
from apps.engine.terms import Term
from apps.engine.text import Text, Words, _
from apps.steel.basis import MABHAS_10_1392, MABHAS_10_1401, Basis
from apps.steel.clauses import RENUMBERED_IN_360_16, table_number


class Stiffness(NamedTuple):
    """The concrete's share of its rigidity: min(cap, base + slope × the ratio of steel)."""

    base: float
    slope: float
    cap: float


class Ductile(NamedTuple):
    """A seismic wall limit, in multiples of √(E/F_y) for a flat wall and of E/F_y for a pipe."""

    flat: float
    pipe: float


@dataclass(frozen=True, kw_only=True)
class Rules:
    edition: Edition
    clauses: Mapping[str, Reference]
    steel_edition: str  # Whose R_y applies.
    covers_asd: bool
    warnings: tuple[Text, ...] = ()

    f_c_least: Term
    f_c_most: Term
    f_c_most_lightweight: Term
    F_y_most: Term
    F_yr_most: Term
    w_c_least: Term
    lightweight_below: Term
    E_c_factor: tuple[float, str]  # With the unit of stress that it holds in.

    encased_stiffness: Stiffness
    filled_stiffness: Stiffness
    steel_ratio_counts_bars: bool
    encased_bar_rigidity: float
    has_I5: bool
    shear_basis: Basis  # Whose rules give the shear strength of the steel alone.
    fill_takes_shear: bool

    clear_distance: Term
    tie_least: Term
    thick_tie: Term
    tie_spacing: tuple[Term, Term]  # For thinner ties, and for thick ones.
    seismic_walls: Mapping[str, Ductile]
    seismic_walls_use_R_y: bool

    slender_share_uses_F_cr: bool
    bond: Literal["by_width", "over_two_widths", "over_introduction_length"]
    bond_barred_in_seismic_systems: bool
    anchor_cover: Term
    channel_spacing: Term
    stud_most: Term | None

    def widest_ties(self, diameter: float) -> Term:
        thick = diameter >= float(self.thick_tie) * (1 - ROUNDING)
        return self.tie_spacing[1 if thick else 0]


def _equation(number: str) -> Reference:
    return _textbook(_("eq. {number}", number=number))


def _textbook(number: Words) -> Reference:
    """The 1392 rules were read in a textbook, whose numbers are not the code's clauses."""
    return Reference(_("Mabhas 10 (1392), textbook"), number, Certainty.READ)


def _aisc_22(section: str) -> Reference:
    return Reference("AISC 360-22", section, Certainty.PUBLIC)


def _aisc_16(section: str) -> Reference:
    return Reference("AISC 360-16", section, Certainty.PUBLIC if section.startswith("I") else Certainty.RECALLED)


def _read(clause: Words) -> Reference:
    return Reference(_("Mabhas 10"), clause, Certainty.READ, "1401")


def _illegible(clause: Words, section: str, standard: str = "AISC 360-16") -> Reference:
    """The clause was found, but its table or formula could not be read: the rule is the one that it follows."""
    return _read(clause) + Reference(standard, section)


class _Aisc16Basis(Basis):
    """The shear rules that 1401 shares with AISC 360-16, cited from the latter alone."""

    def aisc_360(self, section: str) -> Reference:
        return _aisc_16(RENUMBERED_IN_360_16.get(section, section))


_ACI = Reference("ACI 318", certainty=Certainty.PUBLIC)
_ACI_RECALLED = Reference("ACI 318")

# Each rule's reference in 1392, in AISC 360-16 and in 1401.
_CLAUSES: dict[str, tuple[Reference, Reference, Reference]] = {
    "E_c": (_textbook(""), _aisc_16("I2.1b"), _illegible("10-2-8-2-1", "I2.1b")),
    "walls": (_aisc_22("I1.4"), _aisc_16("I1.4"), _illegible("10-2-8-1-3", "I1.4")),
    "tension": (_equation("9-87"), _aisc_16("I2.1c, I2.2c"), _read("10-2-8-2")),
    "encased_squash": (_equation("9-83"), _aisc_16("I2.1b"), _read("10-2-8-2-1")),
    "encased_stiffness": (_equation("9-84, 9-85"), _aisc_16("I2.1b"), _illegible("10-2-8-2-1", "I2.1b")),
    "filled_squash": (_equation("9-91 … 9-95"), _aisc_16("I2.2b"), _read("10-2-8-2-2")),
    "wall_buckling": (_equation("9-66, 9-67"), _aisc_16("I2.2b"), _illegible("10-2-8-2-2", "I2.2b")),
    "filled_stiffness": (_equation("9-89, 9-90"), _aisc_16("I2.2b"), _illegible("10-2-8-2-2", "I2.2b")),
    "compression": (_equation("9-79 … 9-82"), _aisc_16("I2.1b"), _read("10-2-8-2-1")),
    "bare_steel": (_aisc_22("I2.2b"), _aisc_16("I2.2b"), _read("10-2-8-2-2")),
    "plastic": (_aisc_22("I1.2a"), _aisc_16("I1.2a"), _read("10-2-8-1-1")),
    "encased_flexure": (_textbook("9-4-2-1"), _aisc_16("I3.3"), _read("10-2-8-3-5")),
    "filled_flexure": (_equation("9-61 … 9-65"), _aisc_16("I3.4b"), _read("10-2-8-3-6")),
    "tie_shear": (
        _aisc_22("I4.1") + _ACI_RECALLED,
        _aisc_16("I4.1") + _ACI_RECALLED,
        _read("10-2-8-4") + _ACI_RECALLED,
    ),
    "filled_shear": (
        _aisc_22("I4") + Reference("AISC 360-10", "G"),
        _aisc_16("I4.1") + _aisc_16("G"),
        _illegible("10-2-8-4", "I4.2", "AISC 360-22"),
    ),
    "amplification": (Reference("AISC 360-10", "App. 8"), _aisc_16("App. 8"), _aisc_16("App. 8")),
    "direct_analysis": (_aisc_22("I1.5"), _aisc_16("I1.5"), _read("10-2-8-1-4")),
    "H1": (_equation("9-96, 9-97"), _aisc_16("I5") + _aisc_16("H1.1"), _read("10-2-8-5") + _aisc_16("H1.1")),
    "H1_tension": (Reference("AISC 360-10", "H1.2"), _aisc_16("H1.2"), _aisc_16("H1.2")),
    "interaction_plastic": (_equation("9-98, 9-99"), _aisc_16("I5"), _read("10-2-8-5")),
    "interaction_polygon": (_textbook("9-6-1"), _aisc_16("I5"), _read("10-2-8-5")),
    "interaction_I5": (_aisc_16("I5"), _aisc_16("I5"), _illegible("10-2-8-5", "I5")),
    "encased_limits": (_textbook("9-5-2-3"), _aisc_16("I2.1a"), _read("10-2-8-2-1")),
    "filled_limits": (_textbook("9-5-3"), _aisc_16("I2.2a"), _read("10-2-8-2-2")),
    "least_bars": (_equation("9-88"), _aisc_16("I2.1a"), _read("10-2-8-2-1")),
    "bar_clearance": (_textbook("9-5-2-3"), _aisc_16("I2.1e"), _illegible("10-2-8-2-1", "I2.1e")),
    "tie_spacing": (
        _textbook("9-5-2-3") + _ACI_RECALLED,
        _aisc_16("I2.1a") + _ACI_RECALLED,
        _illegible("10-2-8-2-1", "I2.1a") + _ACI_RECALLED,
    ),
    "reinforced_concrete": (_ACI, _ACI, _ACI_RECALLED),
    "seismic_wall": (
        Reference("AISC 341-10", "D1.1"),
        Reference("AISC 341-16", "D1.1"),
        _illegible(table_number("10-3-2-4"), "D1.1", "AISC 341-16"),
    ),
    "transfer": (_textbook("9-5-1"), _aisc_16("I6"), _read("10-2-8-6-3")),
    "share": (_equation("9-71, 9-72"), _aisc_16("I6.2"), _read("10-2-8-6-2")),
    "introduction": (_equation("9-76"), _aisc_16("I6.4"), _read("10-2-8-6-4")),
    "bearing": (_equation("9-73"), _aisc_16("I6.3a"), _illegible("10-2-8-6-3", "I6.3a")),
    "bond": (_equation("9-77, 9-78"), _aisc_16("I6.3c"), _read("10-2-8-6-3")),
    "seismic_bond": (Reference("AISC 341-10"), Reference("AISC 341-16"), _read("10-3-2-15")),
    "anchors": (_equation("9-75"), _aisc_16("I6.3b"), _read("10-2-8-6-3")),
    "stud": (_equation("9-68 … 9-70"), _aisc_16("I8.3"), _illegible("10-2-8-9", "I8.3")),
    "channel": (_aisc_22("I8.2b, I8.3d"), _aisc_16("I8.2b, I8.3d"), _illegible("10-2-8-9", "I8.2b")),
    "anchor_details": (_textbook("9-4-2-3"), _aisc_16("I8.3"), _read("10-2-8-9")),
    "stud_height": (_textbook(table_number("9-4")), _aisc_16("I8.3"), _read("10-2-8-9")),
    "stud_diameter": (_aisc_22("I8.1"), _aisc_16("I8.1"), _read("10-2-8-9")),
}


def _clauses(column: int) -> Mapping[str, Reference]:
    return MappingProxyType({rule: references[column] for rule, references in _CLAUSES.items()})


RULES_1392 = Rules(
    edition=MABHAS_10_1392,
    clauses=_clauses(0),
    steel_edition="1392",
    covers_asd=False,
    f_c_least=constant("19.6 MPa"),  # The nominal 20 MPa, which people type as 200 kgf/cm².
    f_c_most=constant("70 MPa"),
    f_c_most_lightweight=constant("40 MPa"),
    F_y_most=constant("500 MPa"),
    F_yr_most=constant("500 MPa"),
    w_c_least=constant("1500 kgf/m3"),
    lightweight_below=constant("2150 kgf/m3"),
    E_c_factor=(0.135, "kgf/cm2"),
    encased_stiffness=Stiffness(0.1, 2, 0.3),
    filled_stiffness=Stiffness(0.6, 2, 0.9),
    steel_ratio_counts_bars=False,
    encased_bar_rigidity=0.5,
    has_I5=False,
    shear_basis=Basis("1392"),
    fill_takes_shear=False,
    clear_distance=constant("40 mm"),
    tie_least=constant("9.5 mm"),
    thick_tie=constant("12.7 mm"),
    tie_spacing=(constant("305 mm"), constant("405 mm")),
    seismic_walls=MappingProxyType({"moderate": Ductile(2.26, 0.15), "high": Ductile(1.4, 0.076)}),
    seismic_walls_use_R_y=False,
    slender_share_uses_F_cr=False,
    bond="by_width",
    bond_barred_in_seismic_systems=False,
    anchor_cover=constant("25 mm"),
    channel_spacing=constant("500 mm"),
    stud_most=None,
)

RULES_AISC_360_16 = replace(
    RULES_1392,
    edition=Edition("AISC360-16", "AISC 360-16"),
    clauses=_clauses(1),
    covers_asd=True,
    f_c_least=constant("20.5 MPa"),  # The nominal 3 ksi, or 210 kgf/cm².
    f_c_most=constant("69 MPa"),
    f_c_most_lightweight=constant("41.4 MPa"),
    F_y_most=constant("525 MPa"),
    F_yr_most=constant("550 MPa"),
    E_c_factor=(0.043, "MPa"),
    encased_stiffness=Stiffness(0.25, 3, 0.7),
    filled_stiffness=Stiffness(0.45, 3, 0.9),
    steel_ratio_counts_bars=True,
    encased_bar_rigidity=1,
    has_I5=True,
    shear_basis=_Aisc16Basis("1401"),
    clear_distance=constant("38 mm"),
    seismic_walls=MappingProxyType({"moderate": Ductile(2.37, 0.17), "high": Ductile(1.48, 0.085)}),
    seismic_walls_use_R_y=True,
    slender_share_uses_F_cr=True,
    bond="over_two_widths",
    anchor_cover=constant("38 mm"),
    channel_spacing=constant("600 mm"),
)

RULES_1401 = replace(
    RULES_AISC_360_16,
    edition=MABHAS_10_1401,
    clauses=_clauses(2),
    steel_edition="1401",
    warnings=(
        _(
            "Some tables and formulas of Mabhas 10 (1401) could not be read, and follow AISC instead. They are marked "
            "†. Compare them with the printed code, and enter any that differs under “Values read from the code”."
        ),
    ),
    f_c_least=RULES_1392.f_c_least,
    f_c_most=constant("70 MPa"),
    f_c_most_lightweight=constant("40 MPa"),
    F_y_most=constant("460 MPa"),
    w_c_least=constant("1400 kgf/m3"),
    lightweight_below=constant("2300 kgf/m3"),
    shear_basis=Basis("1401"),
    fill_takes_shear=True,
    clear_distance=constant("40 mm"),
    tie_least=constant("10 mm"),
    thick_tie=constant("12 mm"),
    tie_spacing=(constant("300 mm"), constant("400 mm")),
    bond="over_introduction_length",
    bond_barred_in_seismic_systems=True,
    anchor_cover=constant("25 mm"),
    stud_most=constant("20 mm"),
)

RULES = MappingProxyType({rules.edition.key: rules for rules in (RULES_1392, RULES_AISC_360_16, RULES_1401)})
EDITIONS = [rules.edition for rules in RULES.values()]
