"""Width-thickness ratios of a section's elements, and their limits."""

from dataclasses import dataclass, replace

from apps.engine.formulas import choose, clamp, define, maximum, sqrt
from apps.engine.inputs.model import tagged
from apps.engine.references import Certainty, Reference
from apps.engine.sheet import Sheet
from apps.engine.terms import Operand, Symbol, Term, as_term
from apps.engine.text import Words, _
from apps.steel.basis import BY_THE_ENGINEER, Basis
from apps.steel.clauses import table_number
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
_BOX_LIMITS_1401 = {"tube_flange": (1.49, 1.12, 1.49), "tube_web": (1.49, 2.42, 5.70)}

# For moderate, then high ductility. 1401 puts R_y·F_y for F_y; its figures are those of AISC 341-16.
_SEISMIC_1392 = {
    "flange": (0.38, 0.30), "brace_web": (1.49, 1.49), "wall": (1.12, 0.55), "column_wall": (1.12, 0.60),
    "brace_wall": (0.64, 0.55), "pipe": (0.07, 0.038), "brace_pipe": (0.044, 0.038),
}  # fmt: skip
_SEISMIC_1401 = {
    "flange": (0.40, 0.32), "brace_web": (1.57, 1.57), "wall": (1.18, 0.65), "column_wall": (1.18, 0.65),
    "brace_wall": (0.76, 0.65), "pipe": (0.062, 0.053), "brace_pipe": (0.062, 0.053),
}  # fmt: skip
_SEISMIC_341_22 = {"flange": (0.38, 0.30), "brace_web": (1.49, 1.49), "wall": (1.0, 0.55), "column_wall": (1.0, 0.55)}
_SEISMIC_TABLE_1401 = table_number("10-3-2-4")

# A limit's subscript, its label, and the input that replaces its coefficient.
_NAMES = {
    "compression": ("rc", _("slender limit in compression"), "compression"),
    "compact": ("p", _("compact limit in flexure"), "compact"),
    "noncompact": ("r", _("slender limit in flexure"), "noncompact"),
    "moderate": ("md", _("limit for moderate ductility"), "seismic"),
    "high": ("hd", _("limit for high ductility"), "seismic"),
}
_PARTS = {"f": "flange", "w": "web", "cp": "cover"}


@dataclass(frozen=True)
class Element:
    kind: str  # A key of the table of limits.
    label: Words
    suffix: str
    ratio: Symbol
    section: Section
    part: str = "flange"  # Or web, or cover.


def _element(kind: str, label: Words, suffix: str, ratio: Term, section: Section) -> Element:
    part, suffix = _PARTS[suffix], tagged(suffix, section.tag)
    symbol = define(f"lambda_{suffix}", _("{element}: width to thickness", element=label), ratio)
    return Element(kind, label, suffix, symbol, section, part)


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


def _limit(element: Element, steel: Steel, basis: Basis, kind: str, factor: Operand, reference: Reference) -> Symbol:
    """`kind` is a key of the limits' names."""
    name, label, column = _NAMES[kind]
    F_y = steel.R_y(basis, element.section) * steel.F_y if basis.is_1401 and column == "seismic" else steel.F_y
    scale = steel.E / F_y if element.kind == "pipe" else sqrt(steel.E / F_y)
    if (stated := _stated(element, basis, column)) is not None:
        factor, reference = stated, BY_THE_ENGINEER
    label = _("{element}: {limit}", element=element.label, limit=label)
    return define(f"lambda_{name}_{element.suffix}", label, factor * scale, reference)


def _stated(element: Element, basis: Basis, column: str) -> Symbol | None:
    limits = getattr(basis.limits, element.part) if basis.is_1401 and basis.limits else None
    return getattr(limits, column) if limits else None


def _factors(element: Element, basis: Basis) -> tuple[float, float, float]:
    welded_box = basis.is_1401 and element.section.shape == "box"
    return (_BOX_LIMITS_1401 if welded_box else _LIMITS)[element.kind]


def compression_limit(element: Element, steel: Steel, basis: Basis) -> Symbol:
    factor: Operand = _factors(element, basis)[0]
    if element.kind == "welded_flange":
        factor *= sqrt(k_c(element.section))
    return _limit(element, steel, basis, "compression", factor, basis.aisc_360("B4.1a"))


def compact_limit(element: Element, steel: Steel, basis: Basis) -> Symbol:
    return _limit(element, steel, basis, "compact", _factors(element, basis)[1], basis.aisc_360("B4.1b"))


def noncompact_limit(element: Element, steel: Steel, basis: Basis) -> Symbol:
    factor: Operand = _factors(element, basis)[2]
    if element.kind == "welded_flange":
        factor *= sqrt(k_c(element.section) / 0.7)
    return _limit(element, steel, basis, "noncompact", factor, basis.aisc_360("B4.1b"))


def axial_share(P_u: Term, section: Section, steel: Steel, basis: Basis) -> Symbol:
    """C_a of the seismic limit for webs, from the largest compression."""
    if basis.is_1401:
        formula = basis.alpha_s * maximum(P_u, 0) / (steel.R_y(basis, section) * steel.F_y * section.A)
        reference = basis.mabhas_10(in_1401=_SEISMIC_TABLE_1401)
    else:
        formula, reference = maximum(P_u, 0) / basis.available(steel.F_y * section.A, 0.9), basis.aisc_341("D1.1")
    return define(tagged("C_a", section.tag), _("Share of the axial yield strength"), formula, reference)


def seismic_limit(element: Element, steel: Steel, basis: Basis, ductility: str, role: str, C_a: Operand = 0) -> Symbol:
    """λ_md or λ_hd. `ductility` is moderate or high; `role` is column, beam or brace."""
    high, row, reference = ductility == "high", _seismic_row(element, role), basis.aisc_341("D1.1")
    factor: Operand
    if row != "web":
        factor = (_SEISMIC_1401 if basis.is_1401 else _SEISMIC_1392)[row][high]
    elif isinstance((share := as_term(C_a)).node, float) and share.node == 0:
        factor = 2.45 if high else 3.76
    else:
        factor = _web_factor_1401(share, high) if basis.is_1401 else _web_factor_1392(share, high)
    if row == "web" and basis.is_1401:  # Partly legible, and not the rule of AISC 341-16.
        reference = replace(basis.mabhas_10(in_1401=_SEISMIC_TABLE_1401), certainty=Certainty.RECALLED)
    return _limit(element, steel, basis, "high" if high else "moderate", factor, reference)


def warn_if_near_seismic_limit(
    sheet: Sheet, element: Element, steel: Steel, basis: Basis, ductility: str, role: str
) -> None:
    """The one legible row of the 1401 table follows AISC 341-22, whose other rows are stricter than those used here."""
    row, high = _seismic_row(element, role), ductility == "high"
    if not basis.is_1401 or row not in _SEISMIC_341_22 or _stated(element, basis, "seismic") is not None:
        return
    limit, stricter = seismic_limit(element, steel, basis, ductility, role), _SEISMIC_341_22[row][high]
    if limit * stricter / _SEISMIC_1401[row][high] < element.ratio <= limit:
        message = _(
            "{element} meets the seismic limit of AISC 341-16, but not one with the coefficient {stricter}, which "
            "Table 10-3-2-4 may have. Read the printed table, and enter its coefficient.",
            element=element.label,
            stricter=stricter,
        )
        sheet.warn(message)


def _seismic_row(element: Element, role: str) -> str:
    shape, brace = element.section.shape, role == "brace"
    if element.kind == "web":
        return "brace_web" if brace else "web"
    if element.kind == "tube_web" and shape == "box" and role == "beam":
        return "web"
    if element.kind in ("tube_flange", "tube_web"):
        return "brace_wall" if brace else "column_wall" if role == "column" and shape != "hss" else "wall"
    if element.kind == "pipe":
        return "brace_pipe" if brace else "pipe"
    return "flange"


def _web_factor_1392(C_a: Term, high: bool) -> Term:
    if high:
        return choose((C_a <= 0.125, 2.45 * (1 - 0.93 * C_a)), otherwise=maximum(0.77 * (2.93 - C_a), 1.49))
    return choose((C_a <= 0.125, 3.76 * (1 - 2.75 * C_a)), otherwise=maximum(1.12 * (2.33 - C_a), 1.49))


def _web_factor_1401(C_a: Term, high: bool) -> Term:
    if high:
        return choose((C_a <= 0.113, 2.45 * (1 - 1.04 * C_a)), otherwise=maximum(2.26 * (1 - 0.38 * C_a), 1.56))
    return choose((C_a <= 0.113, 3.76 * (1 - 3.05 * C_a)), otherwise=maximum(2.61 * (1 - 0.49 * C_a), 1.56))
