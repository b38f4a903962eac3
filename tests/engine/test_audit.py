import pytest

from apps.engine.audit import audited
from tests.support.cases import worked_case

BOOK = worked_case("base_plates/book_bp1.toml")


def test_claims_that_are_off_are_listed_in_calculation_order():
    claimed = {"T": "58 tonf", "x": "20 cm", "F_p": "250 kgf/cm2", "M3_seismic": "25.2 tonf*m", "regime": "large"}
    found = audited(BOOK.result(), claimed).as_json()["discrepancies"]
    assert [own["name"] for own in found] == ["M3_seismic", "x", "T"]
    assert found[1] == {"name": "x", "claimed": 200, "computed": pytest.approx(151.9, rel=0.005)}


@pytest.mark.parametrize(("count", "off"), [(12.2, False), (11.8, False), (12.3, True), (11.7, True)])
def test_two_percent_is_the_limit(count, off):
    assert audited(BOOK.result(), {"rod_count": count}).claims[0].off is off


def test_a_ratio_is_claimed_by_its_checks_id():
    assert audited(BOOK.result(), {"plate_bearing": 0.9}).claims[0].off


@pytest.mark.parametrize(
    ("claimed", "field"), [({"f_pp": "1 MPa"}, "claimed.f_pp"), ({"x": 20}, "claimed.x"), (3, "claimed")]
)
def test_a_claim_that_cannot_be_read_is_refused(claimed, field):
    assert [error.field for error in audited(BOOK.result(), claimed).errors] == [field]


def test_without_claims_the_result_has_no_discrepancies():
    assert "discrepancies" not in audited(BOOK.result(), None).as_json()
    assert audited(BOOK.result(), {}).as_json()["discrepancies"] == []
