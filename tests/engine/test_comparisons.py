import math

import pytest

from apps.engine.comparisons import at_most, exceeds, under
from apps.engine.formulas import given
from apps.engine.terms import Rows


@pytest.mark.parametrize(
    ("value", "limit", "expected"),
    [
        (0.1 + 0.2, 0.3, (False, True, False)),
        (0.3, 0.1 + 0.2, (False, True, False)),
        (0, 0, (False, True, False)),
        (0.300001, 0.3, (False, False, True)),
        (-0.300001, -0.3, (True, True, False)),
        (1, math.inf, (True, True, False)),
        (math.inf, 1, (False, False, True)),
    ],
)
def test_only_rounding_is_forgiven(value, limit, expected):
    assert tuple(bool(compare(given("x", value), limit)) for compare in (under, at_most, exceeds)) == expected


def test_each_row_is_compared_and_an_unknown_one_is_marked():
    met = at_most(given("x", [0.1 + 0.2, 0.4, math.nan], rows=Rows.listing(["a", "b", "c"])), 0.3)
    assert met.value.tolist() == [True, False, False]
    assert met.unknown.tolist() == [False, False, True]
