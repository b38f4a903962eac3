import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from apps.engine.errors import Refusal
from apps.engine.reading import read_number, read_quantity
from apps.engine.units import ANGLE, AREA_LOAD, FORCE, LENGTH, MOMENT, STRESS

TONF = 9806.65


@pytest.mark.parametrize(
    ("typed", "number"),
    [
        *[(typed, 12.5) for typed in ("۱۲٫۵", "١٢٫٥", "۱۲/۵", "12/5", "12.5", "12,5", "۱۲،۵")],
        (" 12 . 5 ", 12.5), ("\u200f12.5\u200e", 12.5),
        ("2.1e6", 2.1e6), ("2.1E+6", 2.1e6), ("−3", -3), ("- ۳", -3), (".5", 0.5), ("0,125", 0.125), ("۲٬۴۰۰", 2400),
        ("2 400", 2400), ("1,250,000", 1250000), ("1,250.5", 1250.5), ("1.250,5", 1250.5), ("۲٬۴۰۰٫۵", 2400.5), (7, 7),
    ],
)  # fmt: skip
def test_numbers_as_people_type_them(typed, number):
    assert read_number(typed) == number


@pytest.mark.parametrize(
    ("typed", "kind", "value"),
    [
        *[(f"2 {unit}", FORCE, 2 * TONF) for unit in ("ton", "t", "T", "تن", "tonf", "Ton")],
        *[(f"2 {unit}", MOMENT, 2000 * TONF) for unit in ("t.m", "ton-m", "tonf*m", "T·m", "t m", "تن متر", "تن‌متر")],
        *[(f"2400 {unit}", STRESS, 235.3596) for unit in ("kg/cm²", "kg/cm^2", "kgf / cm2")],
        ("2400 كيلوگرم بر سانتي‌متر مربع", STRESS, 235.3596),
        ("2kg", FORCE, 19.6133), ("۵۵cm", LENGTH, 550), ("1e3mm", LENGTH, 1000), ("3 KN", FORCE, 3000),
        ("3 kNm", MOMENT, 3e6), ("25 Mpa", STRESS, 25), ("2 kN/m2", AREA_LOAD, 0.002), ("90°", ANGLE, math.pi / 2),
    ],
)  # fmt: skip
def test_units_as_people_type_them(typed, kind, value):
    assert read_quantity(typed, kind) == pytest.approx(value, rel=1e-11)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("1,250 mm", "ambiguous"), ("1/2 in", "fraction"), ("12", "unit is missing"), (12, "unit is missing"),
        ("12 kg", "wrong kind"), ("12 rad", "wrong kind"), ("12 furlong", "not a known unit"),
        ("1.2.3 mm", "not a number"),
        ("12 5 mm", "not a number"), ("۱۲٬۵ mm", "not a number"), ("mm", "not a number"), ("1e999 mm", "too large"),
        (True, "Enter a number"), ("9" * 5000, "not a number"),
    ],
    ids=lambda value: str(value)[:20],
)  # fmt: skip
def test_what_cannot_be_read_says_why(typed, cause):
    with pytest.raises(Refusal) as refused:
        read_quantity(typed, LENGTH)
    assert cause in str(refused.value.problems[0].message)


@settings(max_examples=1500)
@given(st.text("0123456789۱٢.,/٫٬ -−+eEmckgtN*^²°'\u200f", max_size=14) | st.text(max_size=8))
def test_any_text_gives_a_finite_number_or_a_refusal(typed):
    try:
        outcome = read_quantity(typed, LENGTH)
    except Refusal as refusal:
        outcome = len(str(refusal.problems[0].message))
    assert math.isfinite(outcome)
