"""A result as a table for a terminal."""

from apps.engine.registry import get_type
from apps.engine.results import Result, Value
from apps.engine.sizing import Outcome, has_sizing
from apps.engine.text import _, say
from apps.engine.units import Quantity, UnitSystem
from apps.reports.wording import STATUS_WORDS, outcome_text, row_text

MOST_LISTED = 12


def result_text(result: Result, source: str, units: UnitSystem) -> str:
    lines = [f"{say(result.title) or source} [{source}]", f"{STATUS_WORDS[result.status]}"]
    if result.errors:
        return "\n".join([*lines, *(f"  {error.field}: {say(error.message, units)}" for error in result.errors)])
    lines[1] += f" — {result.type}, {result.edition_title}"
    lines += [say(remark, units) for remark in result.remarks]
    checks = [
        [
            check.id,
            outcome_text(check),
            str(STATUS_WORDS[check.status]),
            say(check.label, units),
            row_text(check.row, units),
        ]
        for check in sorted(result.checks, key=lambda check: -check.ratio)
    ]
    if checks:
        heads = ["", *map(str, (_("Ratio"), _("Verdict"), _("Check"), _("Governing row")))]
        lines += ["", *_aligned([heads, *checks])]
    lines += [f"  {check.id}: {say(check.advice, units)}" for check in result.checks if not check.passed]
    lines += [
        "",
        *_aligned([[name, _value(value, units), say(value.label, units)] for name, value in result.values.items()]),
    ]
    for title, notes in ((_("Warnings"), result.warnings), (_("Not checked"), result.not_checked)):
        if notes:
            lines += ["", f"{title}:", *(f"  - {say(note, units)}" for note in notes)]
    return "\n".join(lines)


def sizing_text(outcome: Outcome, units: UnitSystem) -> str:
    if not has_sizing(outcome.result.type):
        return str(_("This type has no sizing, so it was only checked."))
    model = get_type(outcome.result.type).inputs
    changes = [[own.path, " → ".join(say(cell, units) for cell in own.shown(model))] for own in outcome.changes]
    return "\n".join([say(outcome.summary, units), *(_aligned(changes) if changes else [])])


def _value(value: Value, units: UnitSystem) -> str:
    members = value.value if isinstance(value.value, list) else [value.value]
    if len(members) > MOST_LISTED or any(isinstance(member, dict | list) for member in members):
        return str(_("{count} entries; see --json", count=len(members)))
    return ", ".join(say(Quantity(member, value.kind) if value.kind else member, units) for member in members)


def _aligned(rows: list[list[str]]) -> list[str]:
    widths = [min(max(map(len, column)), 44) for column in zip(*rows, strict=True)]
    return [
        "  " + "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in rows
    ]
