"""Width-thickness ratios of a section's elements, and their limits."""

from dataclasses import dataclass

from apps.engine.formulas import choose, clamp, define, maximum, sqrt
from apps.engine.inputs.model import tagged
from apps.engine.references import Reference
from apps.engine.terms import Operand, Symbol, Term, as_term
from apps.engine.text import Words, _
from apps.steel.basis import Basis
from apps.steel.materials import Steel
from apps.steel.sections import Section

# Multiples of √(E/F_y), or of E/F_y for a pipe: λ_r in compression, then λ_p and λ_r in flexure.
_LIMITS = {
    "rolled_flange": (0.56, 0.38, 1.0),
    "welded_flange": (0.64, 0.38, 0.95),
    "leg": (0.45, 0.54, 0.91),
    "web": (1.49, 3.76, 5.70),
    "tube_flange": (1.40, 1.12, 1.40),
    "tube_web": (1.40, 2.42, 5.70),
    "pipe": (0.11, 0.07, 0.31),
}


@dataclass(frozen=True)
class Element:
    kind: str  # A key of the table of limits.
    label: Words
    suffix: str
    ratio: Symbol
    section: Section


def _element(kind: str, label: Words, suffix: str, ratio: Term, section: Section) -> Element:
    suffix = tagged(suffix, section.tag)
    symbol = define(f"lambda_{suffix}", _("{element}: width to thickness", element=label), ratio)
    return Element(kind, label, suffix, symbol, section)


def flange(section: Section, width: Term | None = None) -> Element:
    """The flange; also an angle's leg and a pipe's wall. `width` replaces the flange's, where it is cut."""
    one = section.profile or section
    b, t = width or one.b_f, one.t_f
    kind, label, ratio = {
        "rolled_i": ("rolled_flange", _("Flange"), b / (2 * t)),
        "plate_girder": ("welded_flange", _("Flange"), b / (2 * t)),
        "channel": ("rolled_flange", _("Flange"), b / t),
        "angle": ("leg", _("Angle leg"), b / t),
        "box": ("tube_flange", _("Flange"), b / t),
        "hss": ("tube_flange", _("Flange"), b / t),
        "pipe": ("pipe", _("Wall"), b / t),
    }[one.shape]
    return _element(kind, label, "f", ratio, section)


def web(section: Section) -> Element | None:
    one = section.profile or section
    if one.shape in ("angle", "pipe"):
        return None
    return _element("tube_web" if one.shape in ("box", "hss") else "web", _("Web"), "w", one.h_w / one.t_w, section)


def cover(section: Section) -> Element | None:
    if section.cover_b is None or section.cover_t is None:
        return None
    return _element("tube_flange", _("Cover plate"), "cp", section.cover_b / section.cover_t, section)


def flanges(section: Section) -> list[Element]:
    return [element for element in (flange(section), cover(section)) if element]


def elements(section: Section) -> list[Element]:
    return [element for element in (*flanges(section), web(section)) if element]


def k_c(section: Section) -> Symbol:
    formula = clamp(4 / sqrt(section.h_w / section.t_w), 0.35, 0.76)
    return define(tagged("k_c", section.tag), _("Restraint of the flange by the web"), formula)


def _limit(element: Element, steel: Steel, name: str, label: Words, factor: Operand, reference: Reference) -> Symbol:
    scale = steel.E / steel.F_y if element.kind == "pipe" else steel.s
    label = _("{element}: {limit}", element=element.label, limit=label)
    return define(f"lambda_{name}_{element.suffix}", label, factor * scale, reference)


def compression_limit(element: Element, steel: Steel, basis: Basis) -> Symbol:
    factor: Operand = _LIMITS[element.kind][0]
    if element.kind == "welded_flange":
        factor *= sqrt(k_c(element.section))
    return _limit(element, steel, "rc", _("slender limit in compression"), factor, basis.aisc_360("B4.1a"))


def compact_limit(element: Element, steel: Steel, basis: Basis) -> Symbol:
    return _limit(element, steel, "p", _("compact limit in flexure"), _LIMITS[element.kind][1], basis.aisc_360("B4.1b"))


def noncompact_limit(element: Element, steel: Steel, basis: Basis) -> Symbol:
    factor: Operand = _LIMITS[element.kind][2]
    if element.kind == "welded_flange":
        factor *= sqrt(k_c(element.section) / 0.7)
    return _limit(element, steel, "r", _("slender limit in flexure"), factor, basis.aisc_360("B4.1b"))


def axial_share(P_u: Term, section: Section, steel: Steel, basis: Basis) -> Symbol:
    """C_a of the seismic limit for webs, from the largest compression."""
    formula = maximum(P_u, 0) / basis.available(steel.F_y * section.A, 0.9)
    return define(tagged("C_a", section.tag), _("Share of the axial yield strength"), formula, basis.aisc_341("D1.1"))


def seismic_limit(element: Element, steel: Steel, basis: Basis, ductility: str, role: str, C_a: Operand = 0) -> Symbol:
    """λ_md or λ_hd. `ductility` is moderate or high; `role` is column, beam or brace."""
    high, brace, shape = ductility == "high", role == "brace", element.section.shape
    factor: Operand
    if element.kind == "web" and brace:
        factor = 1.49
    elif element.kind == "web" or (element.kind == "tube_web" and shape == "box" and role == "beam"):
        factor = _seismic_web_factor(as_term(C_a), high)
    elif element.kind in ("tube_flange", "tube_web"):
        factor = (0.60 if role == "column" and shape != "hss" else 0.55) if high else (0.64 if brace else 1.12)
    elif element.kind == "pipe":
        factor = 0.038 if high else 0.044 if brace else 0.07
    else:
        factor = 0.30 if high else 0.38
    name, label = ("hd", _("limit for high ductility")) if high else ("md", _("limit for moderate ductility"))
    return _limit(element, steel, name, label, factor, basis.aisc_341("D1.1"))


def _seismic_web_factor(C_a: Term, high: bool) -> Operand:
    if isinstance(C_a.node, float) and C_a.node == 0:
        return 2.45 if high else 3.76
    if high:
        return choose((C_a <= 0.125, 2.45 * (1 - 0.93 * C_a)), otherwise=maximum(0.77 * (2.93 - C_a), 1.49))
    return choose((C_a <= 0.125, 3.76 * (1 - 2.75 * C_a)), otherwise=maximum(1.12 * (2.33 - C_a), 1.49))
