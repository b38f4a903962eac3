import pytest

from tests.support.loads import Outcome

STOREY = {"height": "3 m", "drift": "6 mm"}


def drift(edition=None, rows=(STOREY,), **inputs):
    return Outcome("drift", {"system": "steel_smf", "second_order": True, "storeys": list(rows)} | inputs, edition)


def test_the_direction_picks_its_own_system_and_factor():
    building = {"system_x": "steel_imf", "system_y": "scbf", "C_d_y": 5.2}
    drift(system=None, building=building).has(C_d=4)
    drift(system=None, building=building, direction="y").has(C_d=5.2)
    assert drift(building=building, direction="y").has(C_d=5.5).warns("is another")
    assert drift(C_d=4).has(Delta_M=[0.024]).warns("in place of the code's 5.5")


def test_the_end_drift_is_used_when_asked_or_when_the_building_twists():
    ends = STOREY | {"drift_max": "7.2 mm", "drift_avg": "6 mm"}
    assert drift(rows=[ends]).has(Delta_M=[0.033])["torsion"] == "none"
    drift(rows=[ends], use_edge=True).has(Delta_M=[0.0396])
    assert drift(rows=[ends | {"drift_max": "8 mm"}]).has(Delta_M=[0.044]).warns("High torsion")


@pytest.mark.parametrize(
    ("stiffnesses", "count", "found"),
    [
        ([70, 100], 2, "none"),
        ([69, 100], 2, "soft"),
        ([59, 100], 2, "very_soft"),
        ([59, 100], 1, "none"),
        ([79, 100, 100, 100], 4, "soft"),
        ([69, 100, 100, 100], 4, "very_soft"),
        ([79, 100, 100, 100], 3, "none"),
    ],
)
def test_soft_storeys(stiffnesses, count, found):
    rows = [STOREY | {"K": f"{K} tonf/cm"} for K in stiffnesses]
    assert drift(rows=rows, storey_count=count)["soft_storey"] == found


def test_the_gap_grows_above_eight_storeys():
    drift(rows=[STOREY] * 8).has(gap_required=0.12, drift_limit=0.02)
    drift(rows=[STOREY] * 9).has(gap_required=0.7 * 9 * 0.033)


def test_an_unstable_storey_is_amplified_by_at_most_a_third_and_fails():
    outcome = drift(rows=[STOREY | {"P": "6000 tonf", "V": "10 tonf"}], second_order=False)
    assert outcome.has(theta=[1.2], Delta_M=[0.044]).failing == {"stability"}


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"system": None}, "system"),
        ({"storey_count": 2}, "storey_count"),
        ({"use_edge": True}, "storeys.0.drift_max"),
        ({"rows": [STOREY | {"K": "9 tonf/cm"}, STOREY]}, "storeys.1.K"),
        ({"rows": [STOREY | {"P": "9 tonf"}]}, "storeys.0.V"),
        ({"rows": [STOREY | {"drift_max": "5 mm", "drift_avg": "6 mm"}]}, "storeys.0.drift_max"),
    ],
)
def test_refusals(inputs, field):
    assert drift(**inputs).refused == [field]


@pytest.mark.parametrize(
    ("system", "group", "rho", "Delta_M", "limit"),
    [
        ("scbf", 1, 1.3, 0.030 / 1.4, 0.010),
        ("scbf", 4, 1.2, 0.030 / 0.8, 0.025),
        ("steel_smf", 2, 1.2, 0.033 / 1.2, 0.015 / 1.2),
        ("steel_smf", 3, None, 0.033, 0.020 / 1.3),
        ("steel_imf", 3, 1.0, 0.027, 0.015),
        ("dual_imf_scbf", 2, 1.2, 0.030 / 1.2, 0.0125),
    ],
)
def test_fifth_drift_and_its_limit(system, group, rho, Delta_M, limit):
    outcome = drift("2800-5", system=system, risk_group=group, rho=rho).has(Delta_M=[Delta_M], drift_limit=limit)
    assert outcome.ratios["drift"] == pytest.approx(Delta_M / 3 / limit)


def test_fifth_stability_limit_is_that_of_asce_7_unless_entered():
    drift("2800-5").has(theta_max=0.5 / 5.5)
    drift("2800-5", theta_max=0.12).has(theta_max=0.12)


def test_mixing_editions_gets_a_warning():
    assert drift(seismic_edition="2800-5").warns("another edition")
    assert not drift(seismic_edition="2800-4").warns("another edition")
