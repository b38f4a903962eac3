"""The editions of the two loading standards, and where each rule stands in each."""

from apps.engine.references import Certainty, Reference
from apps.engine.registry import Edition
from apps.engine.sheet import Sheet
from apps.engine.text import Words, _

READ, PUBLIC, RECALLED = Certainty.READ, Certainty.PUBLIC, Certainty.RECALLED
FOURTH, FIFTH = "2800-4", "2800-5"

_SECONDARY = _("Standard 2800, 5th edition, from secondary sources: not checked against its text.")
MABHAS_6 = (Edition("1392", _("Mabhas 6 (1392)"), "mabhas_6"), Edition("1398", _("Mabhas 6 (1398)"), "mabhas_6"))
STANDARD_2800 = (
    Edition(FOURTH, _("Standard 2800, 4th edition"), "standard_2800"),
    Edition(FIFTH, _("Standard 2800, 5th edition"), "standard_2800", _SECONDARY),
)
SEISMIC_EDITION = _("Edition of the earthquake load")


def _table(number: str) -> Words:
    return _("Table {number}", number=number)


def _m92(clause: Words = "", certainty: Certainty = READ) -> Reference:
    return Reference(_("Mabhas 6"), clause, certainty if clause else RECALLED, "1392")


def _m98(clause: Words, certainty: Certainty = READ) -> Reference:
    return Reference(_("Mabhas 6"), clause, certainty, "1398")


def _s4(clause: Words = "", certainty: Certainty = READ) -> Reference:
    return Reference(_("Standard 2800, 4th edition"), clause, certainty)


def _s5(clause: Words = "") -> Reference:
    """Its clause numbers are those of a public program, so none is confirmed."""
    return Reference(_("Standard 2800, 5th edition"), clause, RECALLED)


def _asce(edition: int, clause: Words) -> Reference:
    return Reference(f"ASCE 7-{edition}", clause)


_UNREAD_4 = _s4(certainty=RECALLED)

# Each rule's reference in the older edition and in the newer.
_RULES: dict[str, tuple[Reference, Reference]] = {
    "dead": (Reference(_("Mabhas 6"), "", READ, "1392"), _m98("6-3-2")),
    "unit_weight": (Reference(_("Mabhas 6"), "", READ, "1392"), _m98("6-3-2", RECALLED)),
    "heavy_wall": (_m92("6-5-2-2"), _m98("6-3-3")),
    "live_table": (_m92(_table("6-5-1")), _m98(_table("6-5-1"), RECALLED)),
    "balcony": (_m92(_table("6-5-1")), _m98(_table("6-5-1"))),
    "reduction": (_m92("6-5-7", PUBLIC), _m98("6-5-5")),
    "member_factor": (_asce(10, _table("4-2")), _asce(16, _table("4.7-1"))),
    "roof_live": (_m92("6-5-8-2", PUBLIC), _m98("6-5-6-1")),
    "roof_factors": (_asce(10, "4.8.2"), _m98("6-5-6-1")),
    "partition": (_m92("6-5-2-2"), _m98("6-5-2-2")),
    "pattern": (_m92("6-2-3-3"), _m98("6-2-3-2")),
    "importance": (Reference(_("Mabhas 6"), "", READ, "1392"), _m98(_table("6-1-2"))),
    "ground_snow": (_m92("6-7-1", PUBLIC), _m98("6-7-3")),
    "exposure": (_m92(_table("6-7-2")), _m98("6-7-4")),
    "thermal": (Reference(_("Mabhas 6"), "", READ, "1392"), _m98(_table("6-7-3"))),
    "slope_onset": (_m92("6-7-6", PUBLIC), _m98("6-7-6-1")),
    "slope_factor": (_m92("6-7-6", RECALLED), _m98("6-7-6")),
    "balanced": (_m92("6-7-2"), _m98("6-7-2", PUBLIC)),
    "least_snow": (_asce(10, "7.3.4"), _m98("6-7-1")),
    "rain": (_m92("6-7-12"), _m98("6-7-12")),
    "snow_density": (_m92("6-7-4", PUBLIC), _m98("6-7-4", RECALLED)),
    "drift_height": (_m92(), _m98("6-7-7-1", RECALLED)),
    "snow_drift": (_m92("6-7-9, 6-7-10", PUBLIC), _m98("6-7-9-1, 6-7-10")),
    "drift_width": (_asce(10, "7.7.1"), _m98("6-7-9-1", RECALLED)),
    "unbalanced": (_asce(10, "7.6.1"), _m98("6-7-7-1")),
    "ridge": (_asce(10, "7.6.1"), _m98("6-7-7-1", RECALLED)),
    "wind_pressure": (_m92("6-10-3", PUBLIC), _m98("6-10-3")),
    "wind_height": (Reference("NBC 2020"), _m98("6-10-6", RECALLED)),
    "leeward_height": (_m92("6-10-5", PUBLIC), _m98("6-10-6-1")),
    "gust": (Reference("NBC 2020"), _m98("6-10-8-1", RECALLED)),
    "wind_shape": (Reference("NBC 2020"), _m98("6-10-8-2", RECALLED)),
    "topography": (_m92(), _m98("6-10-7")),
    "directionality": (_m92(), _m98("6-10-12")),
    "net_pressure": (_m92("6-10-2", PUBLIC), _m98("6-10-4-1")),
    "LRFD": (_m92("6-2-3-3"), _m98("6-2-3-2")),
    "ASD": (Reference(_("Mabhas 6"), "", PUBLIC, "1392"), _m98("6-2-3-3")),
    "wind_LRFD": (_m92("6-2-3-3", PUBLIC), _m98("6-2-3-2")),
    "wind_ASD": (_m92(), _m98("6-2-3-3")),
}
_SEISMIC_RULES: dict[str, tuple[Reference, Reference]] = {
    "hazard": (_s4("2-2"), _s5("2-2")),
    "importance": (_s4(certainty=PUBLIC), _s5("3-9-1-1")),
    "site": (_s4(certainty=PUBLIC), _s5("2-3")),
    "design_acceleration": (_s4(), _s5("2-4")),
    "spectrum": (_s4("2-3-1", PUBLIC), _s5("2-5")),
    "long_period": (_s4("2-3-2", PUBLIC), _s5("2-5")),
    "category": (_s4(), _s5(_table("2-6"))),
    "weight": (_UNREAD_4, _UNREAD_4),
    "mass": (_UNREAD_4, _UNREAD_4),
    "static": (_s4("3-2-2"), _s4("3-2-2", RECALLED)),
    "system": (_s4(_table("3-4"), PUBLIC), _s5(_table("3-1"))),
    "system_note": (_s4(_table("3-4"), RECALLED), _s5(_table("3-1"))),
    "barred": (_s4(certainty=PUBLIC), _s5(_table("3-1"))),
    "irregularity": (_UNREAD_4, _s5("3-3-3")),
    "empirical_period": (_s4("3-3-3-1", PUBLIC), _s5("3-9-2-1")),
    "period": (_s4(), _s5("3-9-2")),
    "coefficient": (_s4(), _s5("3-9-1-1")),
    "least_coefficient": (_s4(), _s5("3-9-1-2")),
    "used_coefficient": (_s4("3-3-5-1"), _s5("3-9-1-1")),
    "exponent": (_s4(certainty=PUBLIC), _s5("3-9-3")),
    "distribution": (_asce(10, "12.8.3"), _asce(16, "12.8.3")),
    "diaphragm": (_UNREAD_4, _asce(16, "12.10.1.1")),
    "redundancy": (_s4("3-3-2"), _s5("3-5")),
    "vertical": (_s4("3-3-9"), _s5("3-9-5")),
    "vertical_combined": (_s4("3-3-9-2"), _s5("3-9-5")),
    "drift_period": (_s4(certainty=PUBLIC), _s5("3-12")),
    "scaling": (_s4("3-4-1-4", PUBLIC), _asce(16, "12.9.1.4.1")),
    "overturning": (_UNREAD_4, _UNREAD_4),
    "orthogonal": (_s4("3-1-4"), _s4("3-1-4", RECALLED)),
    "amplified": (_s4("3-3-10"), _s4("3-3-10", RECALLED)),
    "torsion": (_s4("1-7-1", PUBLIC), _asce(16, _table("12.3-1"))),
    "torsion_amplifier": (_s4(certainty=PUBLIC), _asce(16, "12.8.4.3")),
    "stability": (_s4("3-6", PUBLIC), _asce(16, "12.8.7")),
    "stability_limit": (_UNREAD_4, _asce(16, "12.8.7")),
    "design_drift": (_s4("3-5-1", PUBLIC), _s5("3-12")),
    "edge_drift": (_UNREAD_4, _asce(16, "12.8.6")),
    "drift_limit": (_s4("3-5-2", PUBLIC), _s5(_table("3-5"))),
    "soft_storey": (_s4("1-7-2", PUBLIC), _asce(16, _table("12.3-2"))),
    "separation": (_s4(certainty=PUBLIC), _UNREAD_4),
    "tall_separation": (_UNREAD_4, _UNREAD_4),
}


def mabhas_edition(sheet: Sheet) -> str:
    """The edition of Mabhas 6. Combinations under the 5th edition of Standard 2800 take the current one."""
    return "1392" if sheet.edition == "1392" else "1398"


def mabhas_6(sheet: Sheet, rule: str) -> Reference:
    return _RULES[rule][mabhas_edition(sheet) == "1398"]


def standard_2800(sheet: Sheet, rule: str) -> Reference:
    return _SEISMIC_RULES[rule][sheet.edition == FIFTH]


def warn_of_newer_mabhas(sheet: Sheet) -> None:
    if sheet.edition == "1392":
        sheet.warn(_("Mabhas 6 (1392) has been replaced by the 1398 edition, under which books are now submitted."))


def warn_of_2800_edition(sheet: Sheet, upstream: str | None = None) -> None:
    """`upstream` is the edition of the earthquake load that this calculation builds on."""
    if upstream is not None and (upstream == FIFTH) != (sheet.edition == FIFTH):
        sheet.warn(_("The earthquake load follows another edition of Standard 2800. Use the same one here."))
    if sheet.edition == FIFTH:
        sheet.warn(_SECONDARY)
    else:
        sheet.warn(_("Standard 2800 has a newer, 5th edition. Ask the reviewing authority which edition applies."))
