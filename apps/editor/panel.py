"""What the panel of results shows of a result."""

from collections.abc import Collection
from typing import Any, NamedTuple

from apps.engine.errors import Refusal
from apps.engine.inputs.paths import path_label
from apps.engine.registry import get_type
from apps.engine.results import Check, Entry, Result
from apps.engine.text import Words
from apps.engine.units import UnitSystem

WHOLE_WORKING = "*"
NEAR_LIMIT = 0.9


class Bar(NamedTuple):
    check: Check
    entries: list[Entry]  # Its working, when it is open.

    @property
    def level(self) -> str:
        return "fail" if not self.check.passed else "near" if self.check.ratio > NEAR_LIMIT else "pass"

    @property
    def length(self) -> str:
        return f"{min(self.check.ratio, 1):.3f}"


def problems(result: Result) -> list[tuple[str, Words, Words]]:
    """Each error's path, the field in the user's words, and the message."""
    try:
        model = get_type(result.type).inputs
    except Refusal:
        return [(error.field, error.field, error.message) for error in result.errors]
    return [(error.field, path_label(model, error.field), error.message) for error in result.errors]


def panel_context(result: Result, units: UnitSystem, opened: Collection[str] | None = None) -> dict[str, Any]:
    """A live panel carries the working of the `opened` checks alone, which keeps each answer small.

    With None it carries them all, folded, for a page that does not ask again.
    """
    bars = [
        Bar(
            check,
            [*(result.entries[index] for index in check.needs), check] if opened is None or check.id in opened else [],
        )
        for check in sorted(result.checks, key=lambda check: (check.passed, -check.ratio))
    ]
    return {
        "result": result,
        "units": units,
        "bars": bars,
        "failures": sum(not bar.check.passed for bar in bars),
        "problems": problems(result),
        "opened": opened or (),
        "whole_working": opened is None or WHOLE_WORKING in opened or not bars,
    }
