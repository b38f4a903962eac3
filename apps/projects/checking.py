"""Bringing calculations' runs up to date, within a job."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from apps.engine.errors import Refusal
from apps.engine.registry import Analysis
from apps.engine.results import Result
from apps.engine.runner import read_inputs
from apps.jobs.running import Attempt, Child
from apps.projects.links import Graph, Resolved
from apps.projects.models import Calculation
from apps.projects.services import needs_run, record_run


def in_book_order(calculations: Sequence[Calculation]) -> list[Calculation]:
    return sorted(calculations, key=lambda calculation: calculation.definition.chapter)


def analyses_of(calculation: Calculation, inputs: dict[str, Any]) -> Sequence[Analysis]:
    kind = calculation.definition
    return kind.analyses(read_inputs(kind, inputs), calculation.edition) if kind.analyses else []


def bring_up_to_date(attempt: Attempt, graph: Graph, calculations: Sequence[Calculation], share: float = 1) -> None:
    """Run those that are stale, as `share` of the job's progress. Long analyses go to tasks of their own."""
    stale = [calculation for calculation in calculations if needs_run(graph, calculation)]
    for index, calculation in enumerate(sorted(stale, key=lambda own: own.definition.analyses is not None)):
        attempt.report(share * index / len(stale), calculation.title)
        resolved = graph.resolve(calculation)
        result = compute(attempt, graph, calculation, resolved)
        with attempt.storing():
            record_run(graph, calculation, resolved, result, attempt.job.author)


def compute(attempt: Attempt, graph: Graph, calculation: Calculation, resolved: Resolved) -> Result:
    try:
        return graph.calculate(calculation, resolved, _analysed(attempt, graph, calculation, resolved))
    except Refusal as refusal:
        return Result(type=calculation.type, title=calculation.title, errors=refusal.problems)


def _analysed(attempt: Attempt, graph: Graph, calculation: Calculation, resolved: Resolved) -> dict[str, Any] | None:
    if calculation.definition.analyses is None or resolved.problems:
        return None
    # Keyed by the fingerprint, so that outcomes of inputs since changed are never used.
    prefix = f"{graph.fingerprint(calculation)}:"
    payload = {"type": calculation.type, "edition": calculation.edition, "inputs": resolved.storable_inputs}
    children = {
        prefix + analysis.key: Child("analysis", {**payload, "analysis": analysis.key}, analysis.label)
        for analysis in analyses_of(calculation, resolved.inputs)
    }
    return {key.removeprefix(prefix): outcome["data"] for key, outcome in attempt.wait_for(children).items()}


def saved_result(calculation: Calculation) -> Result:
    """Its last run's result, under its present title."""
    assert calculation.last_run is not None
    return replace(calculation.last_run.result(), title=calculation.title)
