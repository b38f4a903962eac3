import io

import pytest
from pypdf import PdfReader

from apps.reports.pdf import Book, render_pdf
from tests.support.loads import Outcome, storeys

FOURTH = {"hazard": "high", "soil": "II", "storeys": storeys(5), "y": {"system": "steel_smf"}}
FIFTH = FOURTH | {"S_s": 1.0, "S_1": 0.4, "site_class": "II"}


def fourth(system="steel_smf", x=None, **inputs):
    return Outcome("seismic", FOURTH | {"x": {"system": system, **(x or {})}} | inputs)


def fifth(system="steel_smf", x=None, **inputs):
    return Outcome("seismic", FIFTH | {"x": {"system": system, **(x or {})}} | inputs, "2800-5")


@pytest.mark.parametrize(
    ("system", "inputs", "reason"),
    [
        ("steel_omf", {"hazard": "moderate"}, None),
        ("steel_omf", {"hazard": "low", "risk_group": 2}, "ordinary system"),
        ("steel_omf", {"risk_group": 4}, None),
        ("brbf", {"hazard": "very_high", "risk_group": 1}, "special system"),
        ("dual_imf_scbf", {"hazard": "very_high", "risk_group": 1}, "special system"),
        ("steel_imf", {"risk_group": 1}, None),
        ("steel_imf", {"storeys": storeys(16)}, "15 storeys"),
        ("steel_imf", {"storeys": storeys(15)}, None),
    ],
)
def test_a_barred_system_fails_with_its_reason(system, inputs, reason):
    outcome = fourth(system, **inputs)
    assert ("system_x" in outcome.failing) == bool(reason)
    if reason:
        assert reason in str(next(check.advice for check in outcome.result.checks if check.id == "system_x"))


@pytest.mark.parametrize(
    ("inputs", "H_max"), [({}, 75), ({"soil": "IV"}, 50), ({"irregularities": ["extreme_torsion"]}, 50)]
)
def test_bracing_on_both_sides_may_go_higher(inputs, H_max):
    outcome = fourth("scbf", {"both_sides": True}, storeys=storeys(20), **inputs).has(H_max_x=H_max)
    assert ("system_x" in outcome.failing) == (H_max == 50)
    assert outcome.warns("confirm 75 m") == (H_max == 75)


@pytest.mark.parametrize(
    ("inputs", "allowed"),
    [
        ({"hazard": "low", "storeys": storeys(3), "irregularities": ["very_weak"]}, True),
        ({"hazard": "low", "storeys": storeys(3, "3.4 m"), "irregularities": ["very_weak"]}, False),
        ({"hazard": "moderate", "storeys": storeys(2), "irregularities": ["very_weak"]}, False),
        ({"soil": "IV", "irregularities": ["extreme_torsion"]}, False),
        ({"soil": "IV", "hazard": "low", "irregularities": ["very_soft"]}, True),
    ],
)
def test_barred_irregularities(inputs, allowed):
    assert ("irregularity" not in fourth(**inputs).failing) == allowed


def test_limits_that_are_met_exactly():
    assert fourth(storeys=storeys(15, f"{50 / 15!r} m"))["static_allowed"] is False
    fourth(storeys=storeys(3, f"{10 / 3!r} m")).has(rho_x=1.2)
    fourth(storeys=[*storeys(3), *storeys(1, dead="25 tonf")], penthouse=True).has(n=3, H=9, rho_x=1, W=325)
    assert fourth(storeys=[*storeys(1, dead="150 tonf"), *storeys(4)])["mass_irregular"] is False


def test_a_mass_irregularity_that_is_found_counts_like_a_stated_one():
    heavy = fourth(x={"V_dynamic": "10 tonf"}, storeys=[*storeys(1, dead="151 tonf"), *storeys(4)])
    assert heavy.has(dynamic_share_x=0.9).failing == {"static_method"}
    assert fourth(storeys=[*storeys(4), *storeys(1, dead="30 tonf")])["mass_irregular"] is False


def test_extreme_torsion_cancels_redundancy():
    fourth(x={"redundant": True}).has(rho_x=1, rho_y=1.2)
    fourth(x={"redundant": True}, irregularities=["extreme_torsion"]).has(rho_x=1.2)


def test_warnings_and_refusals():
    assert fourth("cantilever").warns("no empirical period")
    assert fourth(x={"T_analytical": "0.05 s"}).warns("below T_0")
    assert fourth(risk_group=2).warns("service earthquake")
    assert fourth(city="tehran").has(A=0.3).warns("below that of Tehran")
    assert fourth("ebf_flexural").warns("confirm 6")
    assert fourth("ebf_flexural", {"R_u": 7}).has(R_u_x=7).warns("in place of the code's 6")
    assert fourth(hazard=None).refused == ["hazard"]
    assert fourth(soil=None).refused == ["soil"]
    assert fourth("stmf").refused == ["x.system"]
    assert fourth(storeys=storeys(1), penthouse=True).refused == ["penthouse"]


def test_the_files_for_etabs():
    files = fourth(spectrum_periods=["0.5 s", "0 s", "4 s", "0.5 s"], x={"T_analytical": "2.5 s"}).files
    assert files["spectrum-x.txt"].split() == ["0", "0.04", "0.5", "0.1", "4", "0.02125"]
    assert 'FUNCTION "SPECX"  TIMEVAL "0  0.04  0.5  0.1  4  0.02125"' in files["spectra.e2k"]
    assert "EXDRIFT,0.036,2" in files["coefficients.csv"].splitlines()
    assert len(fourth().files["spectrum-y.txt"].splitlines()) == 251


@pytest.mark.parametrize(
    ("site_class", "F_s", "F_1"),
    [("I", 1, 1), ("II", 1.2, 1.4), ("III", 1.26, 2.15), ("IV", 1.48, 3.3), ("V", 1.52, 2.15)],
)
def test_fifth_site_factors_are_interpolated(site_class, F_s, F_1):
    fifth(S_s=0.6, S_1=0.25, site_class=site_class).has(S_DS=0.4 * F_s, S_D1=F_1 / 6)


def test_fifth_spectrum_on_each_branch():
    outcome = fifth(S_s=1.2, S_1=0.6, site_class="I", spectrum_periods=["0 s", "0.05 s", "0.3 s", "2 s", "8 s"])
    S_a = [0.32, 0.56, 0.8, 0.2, 0.0375]
    outcome.has(T_0=0.1, T_s=0.5, spectrum_S_a=S_a, spectrum_x=[value / 6.5 for value in S_a])


def test_fifth_site_inputs():
    assert fifth(S_s=1.8, S_1=0.7, site_class="I").has(S_DS=1.4 / 1.5, S_D1=0.4).warns("capped")
    assert fifth(site_class=None).has(S_DS=1.1 / 1.5).warns("taken from the soil type")
    assert fifth(site_class="VI").refused == ["site_class"]
    fifth(site_class="VI", S_DS=1.1, S_D1=0.55).has(T_s=0.5)
    assert fifth(S_1=None).refused == ["S_1"]
    assert fifth("dual_imf_ebf").refused == ["x.system"]


@pytest.mark.parametrize(
    ("system", "infill", "T"),
    [
        ("steel_smf", False, 0.072 * 15**0.8),
        ("rc_smf", False, 0.047 * 15**0.9),
        ("brbf", False, 0.073 * 15**0.75),
        ("scbf", False, 0.049 * 15**0.75),
        ("steel_smf", True, 0.049 * 15**0.75),
    ],
)
def test_fifth_periods(system, infill, T):
    fifth(system, {"infill": infill, "T_analytical": "3 s"}, risk_group=1).has(T_x=1.4 * T, T_drift_x=3)


def test_fifth_coefficient_and_storey_forces():
    outcome = fifth("scbf", storeys=storeys(2), risk_group=2)
    C = 1.1 / 1.5 * 1.2 / 6
    outcome.has(C_x=C, F_x=[200 * C / 3, 400 * C / 3], rho_x=1.2, V_design_x=240 * C, F_v=0.2 * 1.1 / 1.5 * 200)
    outcome.has(F_diaphragm_x=[100 * 0.2 * 1.1 / 1.5 * 1.2, 400 * C / 3], C_v_members=0)


def test_fifth_least_coefficient_is_not_multiplied_by_rho():
    tall = {"storeys": storeys(30), "site_class": "I", "S_s": 1.2, "x": {"T_analytical": "4 s", "V_dynamic": "50 tonf"}}
    fifth(**tall, S_1=0.3).has(C_x=0.0352, V_design_x=0.0352 * 3000, scale_x=0.0352 * 60, C_v_members=0.52)
    fifth(**tall, S_1=0.6).has(C_x=0.3 / 6.5)
    fifth(**tall | {"S_s": 0.2}, S_1=0.05).has(C_x=0.01)


@pytest.mark.parametrize(
    ("inputs", "category", "H_max", "rho"),
    [
        ({}, 1, 28, 1.2),
        ({"S_s": 1.3}, 2, 21, 1.2),
        ({"S_1": 0.5}, 2, 21, 1.2),
        ({"risk_group": 2, "S_s": 0.5, "S_1": 0.2}, 2, 21, 1.2),
        ({"risk_group": 2, "S_1": 0.55}, 3, None, 1.3),
        ({"risk_group": 1}, 3, None, 1.3),
    ],
)
def test_fifth_design_category(inputs, category, H_max, rho):
    outcome = fifth("steel_imf", **inputs).has(design_category=category, rho_x=rho, R_u_x=4.5, C_d_x=4.5)
    assert outcome.ratios.get("height_x") == (H_max and pytest.approx(15 / H_max))
    assert ("system_x" in outcome.failing) == (H_max is None)


def test_fifth_notes_on_height():
    fifth("scbf", {"shared_shear": True}).has(H_max_x=70)
    fifth("scbf", {"shared_shear": True}, risk_group=1).has(H_max_x=50)
    fifth("scbf", {"both_sides": True}).has(H_max_x=50)
    assert not fifth("steel_imf", storeys=storeys(1, "12 m"), risk_group=1, light_shed=True).failing
    assert "system_x" in fifth("steel_imf", storeys=storeys(2), risk_group=1, light_shed=True).failing


def test_fifth_irregularities():
    assert "irregularity" in fifth(irregularities=["very_weak"], storeys=storeys(1)).failing
    assert "irregularity" not in fifth(irregularities=["weak"]).failing
    assert "irregularity" in fifth(irregularities=["weak"], risk_group=1).failing


def test_every_page_of_a_fifth_edition_report_says_that_it_is_secondary():
    pages = PdfReader(io.BytesIO(render_pdf(Book("", [fifth(storeys=storeys(1)).result])))).pages
    assert len(pages) > 4
    assert all("from secondary sources" in page.extract_text() for page in pages[2:])
