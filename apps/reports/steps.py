"""A result's working as blocks: each step as formula, substitution and result, with its reference."""

from collections.abc import Iterable, Iterator, Sequence

from apps.engine import results
from apps.engine.expressions import Expression, Operation
from apps.engine.results import RATIO_UNKNOWN, Check, Finding, Heading, Paragraph, Step, Table
from apps.engine.text import Words, _
from apps.engine.units import Quantity, Scale, UnitSystem, figures, pretty
from apps.reports.blocks import Block, Entry, ForRow, Grid, GridRow, Line, Prose, Title, Tone, Worked
from apps.reports.equations import chain, comparison
from apps.reports.notation import Box, empirical_units, symbol
from apps.reports.phrases import Phrase, phrase
from apps.reports.wording import STATUS_WORDS, citation, outcome_text, row_text


def working_blocks(entries: Iterable[results.Entry], units: UnitSystem) -> Iterator[Block]:
    row = None
    for entry in entries:
        if isinstance(entry, Heading):
            row = None
            yield Title(phrase(entry.title, units), 4)
        elif isinstance(entry, Paragraph):
            yield Prose(phrase(entry.text, units))
        elif isinstance(entry, Table):
            yield grid(entry, units)
        else:
            if entry.row not in (None, row):
                row = entry.row
                yield ForRow(phrase(_("For {row}", row=row_text(row, units)), units))
            lines = list(_check(entry, units) if isinstance(entry, Check) else _step(entry, units))
            cited = phrase(citation(entry.reference) if entry.reference else "")
            tone = Tone(entry.status) if isinstance(entry, Check) else Tone.PLAIN
            yield Worked(phrase(entry.label, units), cited, lines, tone)


def _step(step: Step | Finding, units: UnitSystem) -> Iterator[Line]:
    yield from _conditions("condition", step.conditions, step.scale, units)
    if isinstance(step, Finding):
        yield Line("outcome", words=phrase(step.outcome, units))
    else:
        yield from _conditions("solves", step.equations, step.scale, units)
        yield from _equation(step.formula, step.result, step.scale, units, name=step.name)


def _equation(
    formula: Expression | None, result: Quantity, scale: Scale, units: UnitSystem, name: str = "", side: Words = ""
) -> Iterator[Line]:
    lead = [("name", symbol(name))] if name else []
    yield Line("equation", [*lead, *chain(formula, result, scale, units)], phrase(side))
    if formula is not None and (fixed := empirical_units(formula)):
        parts = [
            box
            for own, unit in fixed.items()
            for box in (Box("operator", ","), symbol(own), Box("word", f" [{pretty(unit)}]"))
        ]
        yield Line("units", [("units", Box("row", parts=tuple(parts[1:])))])


def _conditions(kind: str, conditions: Sequence[Operation], scale: Scale, units: UnitSystem) -> Iterator[Line]:
    for condition in conditions:
        symbols, numbers = comparison(condition, scale, units)
        yield Line(kind, [("formula", symbols), ("substitution", numbers)])


def _check(check: Check, units: UnitSystem) -> Iterator[Line]:
    yield from _conditions("condition", check.conditions, check.scale, units)
    ratio, verdict = outcome_text(check), str(STATUS_WORDS[check.status])
    if check.demand is None:
        yield Line("conclusion", words=Phrase(f"{ratio} — {verdict}"))
    else:
        sides = [(_("Ratio"), check.demand)]
        if check.capacity is not None:
            sides = [(_("Demand"), check.demand), (_("Capacity"), check.capacity)]
            ratio = " / ".join(figures(side.result.number_in(units)) for _name, side in sides) + f" = {ratio}"
        for name, side in sides:
            yield from _equation(side.formula, side.result, check.scale, units, side=name)
        comparison = Box("word", f"{ratio} {'≤' if check.passed else '>'} 1")
        yield Line("conclusion", [("ratio", comparison)], Phrase(verdict))
    if check.ratio >= RATIO_UNKNOWN:
        yield Line("advice", words=phrase(_("There is no capacity, or the figures cannot be determined.")))
    if not check.passed:
        yield Line("advice", words=phrase(check.advice, units))


def grid(table: Table, units: UnitSystem) -> Grid:
    """A column of like quantities states its unit once, in its head."""
    heads, columns = [], []
    for index, column in enumerate(table.columns):
        cells = [row[index] for row in table.rows]
        spellings = {cell.kind.unit_in(units) for cell in cells if isinstance(cell, Quantity)}
        shared = spellings.pop() if len(spellings) == 1 else None
        heads.append(Entry(phrase(column.title, units, column.symbol), unit=pretty(shared or "")))
        shown = (
            figures(cell.number_in(units)) if isinstance(cell, Quantity) and shared is not None else cell
            for cell in cells
        )
        columns.append([Entry(phrase(cell, units), centred=True) for cell in shown])
    return Grid(heads, [GridRow(row) for row in zip(*columns, strict=True)], title=phrase(table.title, units))


def joined_links(line: Line) -> list[Box]:
    """A line's links with what joins them: an equals sign leads the next link, and a colon follows the last."""
    boxes = [box for _role, box in line.links]
    if line.kind == "equation":
        return [*boxes[:1], *(Box("row", parts=(Box("operator", "="), box)) for box in boxes[1:])]
    return [*(Box("row", parts=(box, Box("operator", ":"))) for box in boxes[:-1]), *boxes[-1:]]
