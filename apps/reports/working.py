"""A result's working as HTML: each step as formula, substitution and result, with its reference."""

from collections.abc import Iterable, Sequence

from django.utils.safestring import SafeString

from apps.engine.expressions import Expression, Operation
from apps.engine.references import Reference
from apps.engine.results import RATIO_UNKNOWN, Check, Entry, Finding, Heading, Paragraph, RowName, Side, Step, Table
from apps.engine.text import Words, _
from apps.engine.units import Quantity, Scale, UnitSystem, figures, pretty
from apps.reports.equations import chain, comparison
from apps.reports.markup import math_html, symbol_html, words_html
from apps.reports.notation import empirical_units, symbol
from apps.reports.wording import STATUS_WORDS, citation, outcome_text, row_text


class WorkingWriter:
    def __init__(self, units: UnitSystem) -> None:
        self.units = units
        self._row: RowName | None = None

    def write(self, entries: Iterable[Entry]) -> SafeString:
        self._row = None
        return SafeString("".join(self._entry(entry) for entry in entries))

    def _words(self, words: object) -> str:
        return words_html(words, self.units)

    def _entry(self, entry: Entry) -> str:
        if isinstance(entry, Heading):
            self._row = None
            return f"<h3>{self._words(entry.title)}</h3>"
        if isinstance(entry, Paragraph):
            return f"<p>{self._words(entry.text)}</p>"
        if isinstance(entry, Table):
            return table_html(entry, self.units)
        body = self._check(entry) if isinstance(entry, Check) else self._step(entry)
        return self._row_banner(entry.row) + body

    def _row_banner(self, row: RowName | None) -> str:
        if row is None or row == self._row:
            return ""
        self._row = row
        return f'<div class="for-row">{self._words(_("For {row}", row=row_text(row, self.units)))}</div>'

    def _caption(self, label: Words, reference: Reference | None) -> str:
        cited = f"<cite>{self._words(citation(reference))}</cite>" if reference else ""
        return f'<div class="caption">{self._words(label)}{cited}</div>'

    def _step(self, step: Step | Finding) -> str:
        lines = self._conditions(step.conditions, step.scale)
        if isinstance(step, Finding):
            lines += f'<div class="outcome">{self._words(step.outcome)}</div>'
        else:
            lines += self._conditions(step.equations, step.scale, "solves")
            lines += self._equation(math_html(symbol(step.name)), step.formula, step.result, step.scale)
        return f'<div class="step">{self._caption(step.label, step.reference)}<div class="lines">{lines}</div></div>'

    def _equation(self, lead: str, formula: Expression | None, result: Quantity, scale: Scale) -> str:
        links = [
            f'<span class="{role}">{math_html(box)}</span>' for role, box in chain(formula, result, scale, self.units)
        ]
        html = f'<div class="math equation">{" =&nbsp;".join([lead, *links] if lead else links)}</div>'
        if formula is not None and (fixed := empirical_units(formula)):
            units = ", ".join(f"{math_html(symbol(name))} [{pretty(unit)}]" for name, unit in fixed.items())
            html += f'<div class="math aside">{units}</div>'
        return html

    def _conditions(self, conditions: Sequence[Operation], scale: Scale, role: str = "condition") -> str:
        lines = []
        for condition in conditions:
            symbols, numbers = (math_html(box) for box in comparison(condition, scale, self.units))
            lines.append(
                f'<div class="math aside {role}">{symbols}:&ensp; <span class="substitution">{numbers}</span></div>'
            )
        return "".join(lines)

    def _side(self, name: Words, side: Side, scale: Scale) -> str:
        equation = self._equation("", side.formula, side.result, scale)
        return f'<div class="side"><span class="role">{name}</span>{equation}</div>'

    def _check(self, check: Check) -> str:
        lines = self._conditions(check.conditions, check.scale)
        ratio = outcome_text(check)
        if check.demand is not None and check.capacity is not None:
            lines += self._side(_("Demand"), check.demand, check.scale)
            lines += self._side(_("Capacity"), check.capacity, check.scale)
            demand, capacity = (figures(side.result.number_in(self.units)) for side in (check.demand, check.capacity))
            ratio = f"{demand} / {capacity} = {ratio}"
        elif check.demand is not None:
            lines += self._side(_("Ratio"), check.demand, check.scale)
        if not check.is_rule:
            ratio = f'<span class="math">{ratio} {"≤" if check.passed else "&gt;"} 1</span>'
        lines += f'<div class="conclusion">{ratio} <strong>{STATUS_WORDS[check.status]}</strong></div>'
        if check.ratio >= RATIO_UNKNOWN:
            lines += f'<div class="advice">{_("There is no capacity, or the figures cannot be determined.")}</div>'
        if not check.passed:
            lines += f'<div class="advice">{self._words(check.advice)}</div>'
        caption = self._caption(check.label, check.reference)
        return f'<div class="step check {check.status}">{caption}<div class="lines">{lines}</div></div>'


def table_html(table: Table, units: UnitSystem) -> SafeString:
    """A column of like quantities states its unit once, in its head."""
    heads, columns = [], []
    for index, column in enumerate(table.columns):
        cells = [row[index] for row in table.rows]
        spellings = {cell.kind.unit_in(units) for cell in cells if isinstance(cell, Quantity)}
        shared = spellings.pop() if len(spellings) == 1 else None
        unit = f'<small class="ltr">{pretty(shared)}</small>' if shared else ""
        heads.append(f"<th>{words_html(column.title, units)} {symbol_html(column.symbol)}{unit}</th>")
        columns.append(
            [
                f'<td class="number">{figures(cell.number_in(units))}</td>'
                if isinstance(cell, Quantity) and shared is not None
                else f"<td>{words_html(cell, units)}</td>"
                for cell in cells
            ]
        )
    body = "".join(f"<tr>{''.join(row)}</tr>" for row in zip(*columns, strict=True))
    return SafeString(
        f'<div class="table"><div class="table-title">{words_html(table.title, units)}</div>'
        f"<table><thead><tr>{''.join(heads)}</tr></thead><tbody>{body}</tbody></table></div>"
    )
