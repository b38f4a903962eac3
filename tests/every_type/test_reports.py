"""What every registered type must do on paper."""

import json
import re

import pytest
from django.utils import translation
from lxml import html

from apps.engine.results import Status, Step
from apps.engine.storage import dump_result, load_result
from apps.engine.units import UnitSystem
from apps.reports.pdf import Book, book_html
from tests.support.calculator import mistakes
from tests.support.cases import examples, samples


@pytest.mark.parametrize("example", examples(), ids=str)
def test_the_example_passes_and_has_a_figure_or_a_table(example):
    result = example.result()
    assert result.status is Status.PASS, result.errors or [check.id for check in result.checks if not check.passed]
    assert result.figures or "<table" in book_html(Book("", [result])).split("Working")[-1]


@pytest.mark.parametrize("sample", samples(), ids=str)
def test_a_calculator_gets_every_printed_result(sample):
    result = sample.result()
    for units in UnitSystem:
        found, tried = mistakes(result, units)
        assert not found
        assert tried or not any(isinstance(entry, Step) and entry.formula for entry in result.entries)


@pytest.mark.parametrize("sample", samples(), ids=str)
def test_a_stored_result_prints_as_the_fresh_one(sample):
    fresh = Book("", [sample.result()])
    stored = Book(
        "", [load_result(json.loads(json.dumps(dump_result(sample.result()), allow_nan=False)))], date=fresh.date
    )
    for language in ("fa", "en"):
        with translation.override(language):
            assert book_html(stored) == book_html(fresh)
            assert stored.results[0].as_json() == fresh.results[0].as_json()


@pytest.mark.parametrize("sample", samples(), ids=str)
def test_nothing_prints_as_unknown_or_unfilled(sample):
    result = sample.result()
    with translation.override("fa"):
        text = html.fromstring(book_html(Book("", [result]))).text_content()
    assert not re.findall(r".{0,30}(?:\{\w+\}|\bNone\b|\bnan\b|Text\(|<Symbol).{0,30}", text)
    assert all(check.advice for check in result.checks)
    if result.status is Status.PASS:
        assert not re.findall(r".{0,60}[?∞].{0,30}", text)
