import datetime
from dataclasses import replace

import pytest
from django.utils import translation

from apps.engine.results import Step
from apps.engine.units import Quantity, UnitSystem
from apps.reports.markup import words_html
from apps.reports.wording import citation, date_text, ratio_text, runs
from apps.steel.basis import Basis
from tests.support.calculator import mistakes
from tests.support.cases import worked_case


@pytest.mark.parametrize(
    ("text", "latin"),
    [
        ("نیرو -12.5 tonf است", ["-12.5 tonf"]),
        ("ورق 550×500×20.", ["550×500×20"]),
        ("قوطی (HSS) نوردشده", ["(HSS)"]),
        ("نسبت 0.9 (جوش E70)", ["0.9", "E70"]),
        ("تنش 2400 kgf/cm²، کافی", ["2400 kgf/cm²"]),
        ("بند ۱۰-۳-۵-۳", []),
    ],
)
def test_latin_runs_are_isolated_in_persian(text, latin):
    assert [piece for piece, is_latin in runs(text) if is_latin] == latin
    assert "".join(piece for piece, _is_latin in runs(text)) == text


def test_a_persian_reader_gets_jalali_dates_and_clauses_in_persian_digits():
    with translation.override("fa"):
        assert date_text(datetime.datetime(2026, 3, 21, 12, tzinfo=datetime.UTC)) == "۱۴۰۵/۰۱/۰۱"
        assert citation(Basis().mabhas_10("10-3-5-3")).replace("\u200f", "") == "مبحث دهم (۱۳۹۲) ۱۰-۳-۵-۳"


def test_a_rule_that_was_not_confirmed_is_marked():
    assert citation(Basis().aisc_360("J3.6")) == "AISC 360-10 J3.6†"


def test_a_failing_ratio_never_prints_as_one():
    assert [ratio_text(ratio) for ratio in (1, 1.0001, 0.9999)] == ["1.000", "1.001", "1.000"]


@pytest.mark.parametrize("language", ["fa", "en"])
def test_markup_in_a_name_stays_text(language):
    with translation.override(language):
        assert "<img" not in words_html("ستون <img src=x>")


def test_the_calculator_of_the_tests_notices_a_wrong_result():
    result = worked_case("steel/pipe-brace.toml").result()
    step = next(entry for entry in result.entries if isinstance(entry, Step) and entry.name == "P_n")
    wrong = replace(step, result=Quantity(step.result.value * 1.01, step.result.kind))
    assert mistakes(replace(result, entries=(wrong,)), UnitSystem.SI)[0]
