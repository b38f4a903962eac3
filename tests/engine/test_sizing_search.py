from itertools import product

import pytest
from django.utils import translation

from apps.base_plates.calculations import COLUMN_BASE
from apps.engine.inputs.paths import with_path
from apps.engine.runner import calculate
from apps.engine.sizing import Alternative, Design, Stock, Variable, size
from apps.engine.sizing.declaration import _DECLARATIONS, alternatives_for
from apps.engine.sizing.rows import SearchRows
from apps.engine.sizing.trials import guarded
from apps.steel.calculations import MEMBER

GIRDER = {
    "section": {"shape": "plate_girder", "h_w": "400 mm", "t_w": "6 mm", "b_f": "200 mm", "t_f": "8 mm"},
    "L": "4 m",
    "forces": [{"P": "30 tonf", "V2": "40 tonf", "M3": "22 tonf*m"}],
}
BASE = {
    "section": "IPB200",
    "f_c": "25 MPa",
    "seismic": False,
    "plate": {"B": "35 cm", "D": "35 cm", "t": "15 mm"},
    "anchors": {"d": "20 mm", "n_B": 2, "n_D": 2, "edge": "5 cm", "h_ef": "60 cm"},
    "pedestal": {"B": "150 cm", "D": "150 cm"},
    "forces": [{"P": "250 kN", "M3": "45 kN*m", "V2": "60 kN"}],
}


def passes(design):
    sheet = guarded(lambda: design.sheet)
    return hasattr(sheet, "verdicts") and not sheet.fails(*sheet.verdicts)


def test_a_girder_is_the_lightest_of_all_on_a_small_stock():
    plates = (8, 12, 15, 20, 25)

    def girder(t_w, t_f):
        return with_path(with_path(GIRDER, "section.t_w", f"{t_w} mm"), "section.t_f", f"{t_f} mm")

    passing = [own for own in product(plates, plates) if calculate(MEMBER.name, girder(*own)).status == "pass"]
    t_w, t_f = min(passing, key=lambda own: 400 * own[0] + 2 * 200 * own[1])
    outcome = size(MEMBER.name, GIRDER, stock=Stock.read({"plates": [f"{t} mm" for t in reversed(plates)]}))
    assert outcome.inputs == girder(t_w, t_f)
    assert outcome.weight_after == pytest.approx(400 * (t_w + t_f) * 4000 * 7850e-9 * 9.80665)


@pytest.mark.parametrize("moment", ["20 kN*m", "45 kN*m"])
def test_the_local_search_finds_the_lightest_base_of_a_small_stock(monkeypatch, moment):
    inputs = with_path(BASE, "forces.0.M3", moment)
    given = Design(COLUMN_BASE, inputs, "1392")
    weight = alternatives_for(given, Stock.read({}))[0].weight
    options = {
        "plate.B": (350, 400, 450, 500),
        "plate.D": (350, 400, 450),
        "plate.t": (15, 20, 25, 30, 35, 40),
        "anchors.d": (20, 25, 28),
        "anchors.n_D": (2, 3),
    }
    designs = (given.changed(dict(zip(options, own, strict=True))) for own in product(*options.values()))
    lightest = next(filter(passes, sorted(designs, key=weight)))
    variables = [Variable(path, own, ["plate_*" if path == "plate.t" else "anchor_*"]) for path, own in options.items()]
    monkeypatch.setitem(_DECLARATIONS, COLUMN_BASE.name, lambda _given, _stock: [Alternative(variables, weight)])
    outcome = size(COLUMN_BASE.name, inputs)
    assert outcome.passed
    assert outcome.trials < 100  # Of 432.
    assert outcome.weight_after == pytest.approx(weight(lightest))


def test_the_search_goes_on_when_its_answer_fails_on_a_row_that_it_left_out(monkeypatch):
    """The last row is no extreme of any force, and is kept from the search until the answer is confirmed."""
    take_in, calls = SearchRows.take_in, []
    monkeypatch.setattr(SearchRows, "take_in", lambda rows, sheet: take_in(rows, sheet) if calls else calls.append(1))
    rows = [*[{"P": "1 tonf"}] * 60, {"P": "100 tonf"}, {"M3": "10 tonf*m"}, {"P": "95 tonf", "M3": "9.5 tonf*m"}]
    sized = [
        size(MEMBER.name, {"section": "IPB600", "L": "3 m", "forces": own}) for own in (rows, rows[-3:], rows[:-1])
    ]
    assert sized[0].inputs["section"] == sized[1].inputs["section"] != sized[2].inputs["section"]
    assert sized[0].inputs["forces"] is rows


def test_when_nothing_passes_the_check_that_stops_it_is_named():
    inputs = {"section": "IPE200", "L": "3 m", "forces": [{"P": "300 tonf"}]}
    outcome = size(MEMBER.name, inputs, stock=Stock.read({"profiles": ["ipe 22", "IPE240", "IPB600"]}))
    assert (outcome.passed, outcome.inputs["section"]) == (False, "IPE240")
    assert "compression" in [check.id for check in outcome.stopped_by]
    with translation.override("en"):
        assert "No passing design" in str(outcome.summary)


def test_a_passing_design_is_never_made_heavier():
    inputs = {"section": "IPE200", "L": "3 m", "forces": [{"P": "3 tonf"}]}
    outcome = size(MEMBER.name, inputs, stock=Stock.read({"profiles": ["IPE300"]}))
    assert (outcome.passed, outcome.changes, outcome.inputs) == (True, (), inputs)


def test_an_unknown_profile_in_the_stock_is_named():
    outcome = size(MEMBER.name, MEMBER.example, stock=Stock.read({"profiles": ["IPE200", "IPE205"]}))
    assert outcome.result.errors[0].field == "stock.profiles.1"


def test_a_plate_smaller_than_its_column_is_sized_unless_the_refusal_is_kept():
    inputs = BASE | {"section": "IPB400"}
    assert size(COLUMN_BASE.name, inputs, keep_refusal=True).result.errors[0].field == "plate.B"
    assert size(COLUMN_BASE.name, inputs).passed


def test_a_sized_base_has_room_for_its_nuts():
    crowded = with_path(COLUMN_BASE.example, "stiffeners.n_D", 3)  # The middle rib runs through the middle rod.
    outcome = size(COLUMN_BASE.name, with_path(crowded, "plate.t", "15 mm"))
    assert outcome.passed
    assert not any("nut" in warning.source for warning in outcome.result.warnings)


def test_progress_rises_to_one_and_can_cancel():
    shares = []
    size(MEMBER.name, GIRDER, progress=shares.append)
    assert shares == sorted(shares)
    assert shares[0] < shares[-1] == 1

    def cancel(_share):
        raise ValueError("cancelled")

    with pytest.raises(ValueError, match="cancelled"):
        size(MEMBER.name, GIRDER, progress=cancel)
