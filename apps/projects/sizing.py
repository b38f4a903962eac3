"""Sizing a project's calculations from its stock. The sizes found are proposals until the engineer accepts them."""

from collections.abc import Sequence
from typing import Any

from django.db import transaction

from apps.accounts.models import User
from apps.engine.inputs.paths import with_path
from apps.engine.sizing import Change, has_sizing, size
from apps.engine.sizing.stock import Stock
from apps.engine.text import Words, in_each_language
from apps.jobs.running import Attempt
from apps.projects import services
from apps.projects.links import Graph
from apps.projects.models import Calculation, Project, Proposal


def propose(attempt: Attempt, graph: Graph, calculations: Sequence[Calculation]) -> None:
    stock = Stock.read(graph.project.settings.get("stock") or {})
    sizable = [calculation for calculation in calculations if has_sizing(calculation.type)]
    for index, calculation in enumerate(sizable):
        resolved = graph.resolve(calculation)
        details: dict[str, Any] = {"changes": [], "passed": False, "ratio": None}
        summary: Words
        if resolved.problems:
            summary = resolved.problems[0].message
        else:
            outcome = size(
                calculation.type,
                resolved.inputs,
                calculation.edition,
                stock=stock,
                progress=lambda share: attempt.report((index + share) / len(sizable), calculation.title),  # noqa: B023 - called at once
            )
            summary, worst = outcome.summary, outcome.result.worst_ratio_check
            changes = [[change.path, change.before, change.after] for change in outcome.changes]
            details = {"changes": changes, "passed": outcome.passed, "ratio": worst.ratio if worst else None}
        details |= {"fingerprint": graph.fingerprint(calculation), "summaries": in_each_language(summary)}
        with attempt.storing():
            if Calculation.objects.filter(pk=calculation.pk).exists():
                Proposal.objects.update_or_create(calculation=calculation, defaults=details)


def changes_of(proposal: Proposal) -> list[Change]:
    return [Change(*change) for change in proposal.changes]


@transaction.atomic
def accept(project: Project, chosen: Sequence[int], editor: User) -> int:
    """Apply the passing proposals of these calculations, unless their inputs have changed since. Gives how many."""
    graph, accepted = Graph(project), 0
    proposals = Proposal.objects.filter(calculation__project=project, calculation__in=chosen, passed=True)
    current = [own for own in proposals if own.fingerprint == graph.saved_fingerprint(own.calculation_id)]
    for proposal in current:
        calculation = graph.calculations[proposal.calculation_id]
        for change in changes_of(proposal):
            for path in [path for path in calculation.links if f"{change.path}.".startswith(f"{path}.")]:
                services.unlink(graph, calculation, path)
            calculation.inputs = with_path(calculation.inputs, change.path, change.after)
        try:
            services.save_calculation(calculation, calculation.version, editor)
        except services.Conflict:
            continue
        proposal.delete()
        accepted += 1
    if accepted:
        services.start_runs(project, editor)
    return accepted
