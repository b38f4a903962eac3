import csv
import io

import pytest

from tests.support.loads import Outcome


def combine(edition=None, **inputs):
    return Outcome("combinations", {"hazard": "very_high", "notional": False} | inputs, edition)


def rows(outcome, kind="ordinary"):
    return [each["factors"] for each in outcome["combinations"] if each["kind"] == kind]


def test_each_direction_takes_its_own_factor_and_the_vertical_terms_take_neither():
    outcome = combine(loads=["L", "EV"], rho_y=1, Omega_x=3, Omega_y=2)
    assert {"D": 1.41, "L": 1, "EXP": 1.2, "EY": -0.3, "EV": 1} in rows(outcome)
    assert {"D": 0.69, "EYN": -2, "EX": 0.9, "EV": -1} in rows(outcome, "amplified")
    assert {"EV": -1} in rows(outcome)
    assert {"EV": -1} not in rows(outcome, "amplified")


def test_allowable_strength_rows():
    found = rows(combine(method="ASD", loads=["L_half", "S", "EV"], orthogonal=False))
    assert {"D": 1.11025, "L_half": 0.75, "S": 0.75, "EXN": -0.63, "EV": 0.525} in found
    assert {"EV": -0.7} in found


def test_identical_rows_merge():
    assert rows(combine(method="ASD", loads=["EV"], seismic="none")) == [{"D": 1}]


def test_an_empty_list_of_loads_is_refused():
    assert combine(loads=[]).refused == ["loads"]


@pytest.mark.parametrize(
    ("edition", "method", "factors"),
    [
        ("1392", "LRFD", {0.7, 1.4}),
        ("1398", "LRFD", {0.8, 1.6}),
        ("1392", "ASD", {0.63, 0.84}),
        ("1398", "ASD", {0.75, 1}),
        ("2800-5", "LRFD", {0.8, 1.6}),
    ],
)
def test_wind_factors(edition, method, factors):
    found = rows(combine(edition, method=method, loads=["L", "S", "W"], seismic="none"))
    assert {abs(row["WX"]) for row in found if "WX" in row} == factors


def test_fifth_vertical_earthquake_acts_everywhere():
    outcome = combine("2800-5", S_s=0.75, site_class="II", loads=["EV"], rho_y=1)
    outcome.has(S_DS=0.6, D_seismic_max=1.32, D_seismic_min=0.78)
    assert {"D": 1.32, "EXP": 1.3, "EY": 0.3, "EV": 1} in rows(outcome)
    assert {"D_c": -0.2} in rows(outcome)
    combine("2800-5", S_DS=1, method="ASD").has(D_seismic_max=1.14, D_seismic_min=0.46)


@pytest.mark.parametrize(
    ("edition", "inputs", "field"),
    [
        (None, {"hazard": None}, "hazard"),
        (None, {"Omega_x": 2}, "Omega_y"),
        (None, {"rho_x": 1.1}, "rho_x"),
        ("1398", {"rho_x": 1.3}, "rho_x"),
        (None, {"effects": {"DL": 1}}, "effects.DL"),
        ("2800-5", {}, "S_s"),
    ],
)
def test_refusals(edition, inputs, field):
    assert combine(edition, **inputs).refused == [field]


def test_an_effect_that_no_combination_holds_gets_a_warning():
    assert combine(effects={"D": 1, "WX": 5}).has(envelope_max=1.41).warns("WX")


def test_both_files_hold_every_factor():
    outcome = combine(notional=True, Omega_x=3, Omega_y=2, loads=["L", "W", "EV"])
    expected = {each["name"]: each["factors"] for each in outcome["combinations"]}
    assert all(name.isalnum() and name[:4].isalpha() for name in expected), "a spreadsheet must keep names as text"
    table = csv.DictReader(io.StringIO(outcome.files["combinations.csv"]))
    assert {row["name"]: {key: float(row[key]) for key in list(row)[2:] if row[key]} for row in table} == expected
    model = {}
    for words in map(str.split, outcome.files["combinations.e2k"].replace('"', "").splitlines()):
        if words[2] == "LOADCASE":
            model.setdefault(words[1], {})[words[3]] = float(words[5])
    assert model == expected
