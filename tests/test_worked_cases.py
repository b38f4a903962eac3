import pytest

from tests.support.cases import base_units, worked_cases


def approximately(expected, tolerance):
    if isinstance(expected, list):
        return [approximately(member, tolerance) for member in expected]
    expected = base_units(expected)
    return (
        expected
        if isinstance(expected, str | bool)
        else pytest.approx(expected, rel=tolerance, abs=0 if expected else 1e-6)
    )


@pytest.mark.parametrize("case", worked_cases(), ids=str)
def test_agrees_with_the_worked_case(case):
    result, expect = case.result().as_json(), case.expect
    assert result["status"] == expect.get("status", result["status"]), result.get("errors")
    if expect.get("status") == "refused":
        assert any(f"{error['field']}.".startswith(f"{expect['field']}.") for error in result["errors"])
        return
    tolerance, checks = expect.get("tolerance", 0.005), {check["id"]: check for check in result["checks"]}
    for name, expected in expect.get("values", {}).items():
        assert result["values"][name]["value"] == approximately(expected, tolerance), name
    for name, expected in expect.get("ratios", {}).items():
        assert checks[name]["ratio"] == approximately(expected, tolerance), name
    for name in expect.get("failing", []):
        assert checks[name]["status"] == "fail", name
