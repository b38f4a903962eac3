"""What a reviewer should look at first."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from apps.editor.panel import NEAR_LIMIT
from apps.engine.results import Check, InputLine, Result
from apps.engine.text import Text
from apps.projects.checking import in_book_order, saved_result
from apps.projects.models import Calculation
from apps.reviews.models import Revision


@dataclass
class Attention:
    failures: list[tuple[Calculation, Check]] = field(default_factory=list)
    refused: list[Calculation] = field(default_factory=list)
    near_misses: list[tuple[Calculation, Check]] = field(default_factory=list)
    overridden: list[tuple[Calculation, list[InputLine]]] = field(default_factory=list)
    # Each once, with the calculations that have it.
    warnings: list[tuple[Text, list[Calculation]]] = field(default_factory=list)
    not_checked: list[tuple[Text, list[Calculation]]] = field(default_factory=list)


def results_of(revision: Revision) -> list[tuple[Calculation, Result]]:
    calculations = in_book_order(list(revision.frozen.calculations.select_related("last_run")))
    return [(calculation, saved_result(calculation)) for calculation in calculations]


def attention_for(results: Sequence[tuple[Calculation, Result]]) -> Attention:
    found = Attention(refused=[calculation for calculation, result in results if result.errors])
    checks = sorted(
        ((own, check) for own, result in results for check in result.checks), key=lambda pair: -pair[1].ratio
    )
    found.failures = [pair for pair in checks if not pair[1].passed]
    found.near_misses = [pair for pair in checks if pair[1].passed and pair[1].ratio > NEAR_LIMIT]
    for name in ("warnings", "not_checked"):
        having: dict[Text, list[Calculation]] = {}
        for calculation, result in results:
            for note in getattr(result, name):
                having.setdefault(note, []).append(calculation)
        setattr(found, name, list(having.items()))
    for calculation, result in results:
        if lines := [line for line in result.inputs if isinstance(line, InputLine) and line.changed_default]:
            found.overridden.append((calculation, lines))
    return found
