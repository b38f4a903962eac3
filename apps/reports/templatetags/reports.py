"""Filters that write the parts of a result. Those that print quantities take the unit system."""

from collections.abc import Iterable
from typing import Any

from django import template
from django.utils import translation
from django.utils.safestring import SafeString

from apps.engine.references import Reference
from apps.engine.results import Check, Entry, Status
from apps.engine.text import Text, say
from apps.engine.units import UnitSystem, pretty
from apps.reports import calculation, wording
from apps.reports.figures import figure_html
from apps.reports.markup import symbol_html, words_html
from apps.reports.working import WorkingWriter, table_html

register = template.Library()

register.filter("words", words_html)
register.filter("plain", say)
register.filter("symbol", symbol_html)
register.filter("figure", figure_html)
register.filter("table", table_html)
register.filter("digits", wording.digits)
register.filter("ratio", wording.ratio_text)
register.filter("outcome", wording.outcome_text)
register.filter("day", wording.date_text)
register.filter("unit", pretty)
register.filter(calculation.input_groups)
register.filter(calculation.input_tables)
register.filter(calculation.marks)


@register.filter
def in_language(renderings: dict[str, str]) -> str:
    return renderings.get(translation.get_language() or "", "")


@register.filter
def moment(when: Any) -> str:
    return wording.date_text(when, with_time=True)


@register.filter
def verdict(status: str) -> Text:
    return wording.STATUS_WORDS[Status(status)]


@register.filter
def cite(reference: Reference) -> SafeString:
    return words_html(wording.citation(reference))


@register.filter
def governing_row(check: Check, units: UnitSystem) -> SafeString:
    return words_html(wording.row_text(check.row, units))


@register.filter
def working(entries: Iterable[Entry], units: UnitSystem) -> SafeString:
    return WorkingWriter(units).write(entries)
