"""The area of a section that works in compression once its slender elements have buckled."""

from apps.engine.formulas import add_up, choose, define, minimum, sqrt
from apps.engine.terms import Symbol, Term
from apps.engine.text import _
from apps.steel import slenderness
from apps.steel.basis import Basis
from apps.steel.materials import Steel
from apps.steel.sections import Section
from apps.steel.slenderness import Element, compression_limit

# The imperfection factors c_1 and c_2.
_HSS_WALL, _HELD_ON_TWO_EDGES, _OUTSTAND = (0.20, 1.38), (0.18, 1.31), (0.22, 1.49)


def effective_area(section: Section, steel: Steel, basis: Basis, F_cr: Term) -> Symbol:
    """The gross area itself, if no element is slender."""
    slender = [part for part in slenderness.elements(section) if part.ratio > compression_limit(part, steel, basis)]
    if not slender:
        return section.A
    if section.shape == "pipe":
        area = minimum(1, 0.038 * steel.E / (steel.F_y * slender[0].ratio) + 2 / 3) * section.A
    else:
        area = section.A - add_up([_lost_area(element, steel, basis, F_cr) for element in slender])
    return define("A_e", _("Effective area in compression"), area, basis.aisc_360("E7"))


def _lost_area(element: Element, steel: Steel, basis: Basis, F_cr: Term) -> Term:
    section, ratio, reference = element.section, element.ratio, basis.aisc_360("E7")
    limit = compression_limit(element, steel, basis)
    held = element.kind in ("web", "tube_flange", "tube_web")
    c_1, c_2 = _HSS_WALL if section.shape == "hss" else _HELD_ON_TWO_EDGES if held else _OUTSTAND
    F_el = define(
        f"F_el_{element.suffix}",
        _("{element}: elastic local buckling stress", element=element.label),
        (c_2 * limit / ratio) ** 2 * steel.F_y,
        reference,
    )
    rho = define(
        f"rho_{element.suffix}",
        _("{element}: share of its width that is effective", element=element.label),
        choose(
            (ratio <= limit * sqrt(steel.F_y / F_cr), 1),
            otherwise=minimum(1, (1 - c_1 * sqrt(F_el / F_cr)) * sqrt(F_el / F_cr)),
        ),
        reference,
    )
    return (1 - rho) * _area_of_all(element)


def _area_of_all(element: Element) -> Term:
    """Of all the section's elements of this kind."""
    section = element.section
    if section.cover_b is not None and section.cover_t is not None and element.part == "cover":
        return 2 * section.cover_b * section.cover_t
    one, paired = section.profile or section, section.profile is not None
    if element.part == "web":
        return 2 * one.h_w * one.t_w if paired or element.kind == "tube_web" else one.h_w * one.t_w
    return (4 if paired else 2) * one.b_f * one.t_f
