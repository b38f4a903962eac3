import pytest

from apps.engine.audit import audited
from apps.engine.registry import examples_of
from apps.engine.runner import calculate
from apps.projects.models import Calculation
from apps.reviews.audit_example import PROJECT
from tests.support.forms import text_of

# By the book's known mistakes: the first wrong figure, others that must show, and figures that it got right.
MISTAKES = [
    ("w", [], []),
    ("P_uniform", [], ["C_e", "P_r"]),
    ("T_empirical_x", ["T_x", "C_x", "C_drift_y", "rho_x"], ["B_x", "C_y"]),
    ("Z_3", ["V2_seismic", "M3_seismic", "x", "f_p", "T", "m_b", "M_cs3", "F_nv"], ["F_p", "l_d", "m_c"]),
    (
        "S_h",
        ["V_pr", "V_u", "lever", "A_top", "x_bar", "f_web_beam", "f_web_column", "R_web_yielding", "R_web_crippling"],
        ["M_pr"],
    ),
    ("e_b", ["W", "A_g", "T_e", "lambda_gusset", "P_c_gusset", "H_b", "f_beam", "f_column"], ["T_u", "f_brace"]),
    ("I_gusset", ["lambda_gusset"], ["F_cr_gusset"]),
    (
        "y_flange",
        ["Z_3", "Z_2", "M_c3", "M_c2", "interaction", "L_flange_end_weld", "N_flange", "N_web_weld"],
        ["A", "P_c"],
    ),
]


@pytest.mark.parametrize(("example", "mistakes"), list(zip(examples_of(PROJECT), MISTAKES, strict=True)), ids=range(8))
def test_the_example_exposes_the_books_mistakes(example, mistakes):
    first, wrong, right = mistakes
    result = audited(calculate(example.type.name, example.inputs, example.edition), example.claimed)
    found = [own["name"] for own in result.as_json()["discrepancies"]]
    assert found[0] == first
    assert set(wrong) <= set(found)
    assert not set(right) & set(found)


def test_claims_are_typed_on_the_page_which_points_at_the_first_wrong_step(browser):
    browser.post("/projects/examples/audit/")
    address = f"/calculations/{Calculation.objects.get(type='base_plates.column_base').pk}/audit/"
    page = browser.post(
        address, {"claimed.F_p": "۲۵۰", "claimed.x": "20", "claimed.T": "58", "claimed.m": "wide"}, follow=True
    )
    text = text_of(page)
    assert "The first step that goes wrong: Length in contact Claimed: 20 cmComputed: 15.19 cm" in text
    assert "“wide” is not a number." in text
    assert 'value="wide"' in page.content.decode()
