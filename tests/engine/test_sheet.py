import math

import numpy as np
import pytest

from apps.engine.formulas import choose, constant, define, given, root, sin, total
from apps.engine.references import STATICS
from apps.engine.results import Check, Step
from apps.engine.sheet import Sheet
from apps.engine.terms import DimensionError, Rows
from apps.engine.units import FORCE, LENGTH
from apps.engine.working import Working

ROWS = Rows(3, ["a", "b", "c"].__getitem__)


@pytest.fixture(autouse=True)
def quiet_arithmetic():
    with np.errstate(all="ignore"):
        yield


def force(*values):
    return given("P", values[0], FORCE) if len(values) == 1 else given("P", values, FORCE, rows=ROWS)


def verdict(demand, capacity):
    return Sheet("").check("id", "", demand, capacity, STATICS, advice="")


@pytest.mark.parametrize(
    "mistake",
    [
        lambda: force(1) + constant("1 mm"),
        lambda: force(1) > 2,
        lambda: sin(force(1)),
        lambda: define("x", "", force(1), kind=LENGTH),
        lambda: verdict(force(1), constant("1 mm")),
        lambda: force(1, 2, 3) + given("Q", [1, 2, 3], FORCE, rows=Rows(3, str)),
    ],
)
def test_unlike_things_do_not_mix(mistake):
    with pytest.raises(DimensionError):
        mistake()


@pytest.mark.parametrize(
    ("demand", "capacity"),
    [(math.nan, 1), (1, math.nan), (math.inf, 1), (1, math.inf), (1, 0), (0, 0), (1, -1), (-1, -2), (-1, 2)],
)
def test_nothing_unknown_passes(demand, capacity):
    assert verdict(force(demand), force(capacity)).failed


def test_one_unknown_row_fails_the_check_and_governs_it():
    checked = verdict(force(1, math.nan, 2), force(10))
    assert (checked.failed, checked.row) == (True, 1)


def test_a_branch_on_an_unknown_is_unknown():
    assert math.isnan(float(choose((force(math.nan) > 0, 1), otherwise=0)))
    assert Sheet("").rule("id", "", ~(force(math.nan) > 0), STATICS, advice="").failed


def test_a_limit_met_exactly_passes_and_one_just_missed_fails():
    assert not verdict(force(0.1) + force(0.2), force(0.3)).failed
    assert verdict(force(1.000001), force(1)).failed


def test_each_check_prints_the_branch_of_its_own_governing_row():
    sheet, P = Sheet(""), force(5, -9, 2)
    size = sheet.step("size", "Size", choose((P > 0, P), otherwise=-P))
    sheet.check("any", "", size, force(10), STATICS, advice="")
    sheet.check("pushing", "", size, force(10), STATICS, advice="", where=P > 0)
    working = Working(sheet)
    steps = [entry for entry in working.entries if isinstance(entry, Step)]
    assert [(step.row.name, step.conditions[0].name, step.result.value) for step in steps] == [
        ("b", "<=", 9),
        ("a", ">", 5),
    ]
    assert [entry.needs for entry in working.entries if isinstance(entry, Check)] == [(0,), (2,)]
    assert working.values()["size"].value == 9


def test_a_root_is_found_for_each_row_and_is_unknown_where_there_is_none():
    area = given("A", [4, 2, 1e6], rows=ROWS)
    side = root("x", "Side", lambda x: (x**2, area), 0, given("limit", 10))
    assert side.value[:2] == pytest.approx([2, math.sqrt(2)], rel=1e-12)
    assert math.isnan(side.value[2])


def test_a_listed_step_is_published_as_a_list():
    sheet = Sheet("")
    w = given("w", [1, 3], FORCE, rows=Rows.listing(["1", "2"]))
    sheet.step("share", "Share", w / total(w))
    assert Working(sheet).values()["share"].value == [0.25, 0.75]
