"""The book's verdicts, checks and parts to order, as an xlsx workbook. No cell is a formula."""

import io
import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import xlsxwriter

from apps.engine.references import MARKS
from apps.engine.results import RATIO_UNKNOWN, Check, Part, Result, Side, Status, Supply
from apps.engine.text import Words, _, say
from apps.engine.units import SIZE, Quantity, UnitSystem, pretty
from apps.reports import contents
from apps.reports.book import Book, Progress
from apps.reports.calculation import AS_DESIGNED, PART_WEIGHT, part_size
from apps.reports.paper.ink import HEAD_GROUND, RED, RED_GROUND, RULE
from apps.reports.phrases import printable, reads_from_right
from apps.reports.wording import STATUS_WORDS, citation, is_persian, outcome_text, ratio_text, row_text

SUPPLIES = {
    Supply.PLATE: _("Plates"),
    Supply.PROFILE: _("Steel sections"),
    Supply.ROD: _("Rods and bars"),
    Supply.BOLT: _("Bolts and studs"),
}
_RATIO, _ANY = "0.000", "General"


class Row(NamedTuple):
    cells: Sequence[Any]
    failing: bool = False


class Placed(NamedTuple):
    number: str
    result: Result


def render_xlsx(book: Book, progress: Progress = lambda _index: None) -> bytes:
    """In the active language."""
    placed = []
    for place in contents.places(book):
        progress(place.result)
        placed.append(Placed(place.number, book.results[place.result]))
    written, units = io.BytesIO(), book.units
    with xlsxwriter.Workbook(written, {"in_memory": True}) as workbook:
        workbook.set_properties({"title": printable(say(book.title)), "company": printable(book.firm)})
        writer = _Writer(workbook, units)
        lead = [("#", 7), (_("Calculation"), 32)]
        verdict = [(_("Ratio"), 10, _RATIO), (_("Verdict"), 10)]
        notes = [(_("Caveat"), 50), (_("Warnings"), 70), (_("Not checked"), 70)]
        columns = [*lead, (_("Edition"), 26), (_("Governing check"), 34), *verdict, *notes]
        writer.sheet(contents.SUMMARY, columns, [_summary(book, own) for own in placed])

        sides = [(_("Demand"), 12), (_("Capacity"), 12), (_("Unit"), 11)]
        columns = [*lead, (_("Check"), 40), (_("Governing row"), 28), *sides, *verdict, (_("Reference"), 46)]
        checks = [_check(own, check, units) for own in placed for check in own.result.checks]
        legend = [f"{mark} {meaning}" for mark, meaning in MARKS.values()]
        writer.sheet(_("Checks"), [*columns, (_("What to change"), 50), ("id", 26)], checks, legend)

        size, weight = _("Size ({unit})", unit=SIZE.unit_in(units)), PART_WEIGHT.unit_in(units)
        total = (f"{_('Total weight')} ({weight})", 14, "0.0")
        sizes = [(title, 10) for title in (_("Length"), _("Width"), _("Thickness"), _("Diameter"))]
        counts = [(_("Pieces in each"), 11), (_("Joints or members"), 11), (_("Pieces"), 10)]
        columns = [*lead, (_("Part"), 30), (size, 22), *sizes, (_("Material"), 24), *counts, total, (_("Verdict"), 10)]
        limits = [AS_DESIGNED]
        limits += [contents.DOES_NOT_PASS] * any(own.result.status is not Status.PASS for own in placed)
        parts = [_part(own, part, units) for own in placed for part in own.result.parts]
        writer.sheet(_("Parts to order"), columns, parts, limits)
        columns = [(_("Kind"), 20), (size, 22), (_("Material"), 24), (_("Pieces"), 10), total, (_("Verdict"), 10)]
        writer.sheet(_("Order totals"), columns, list(_totals(placed, units)), limits)
    return written.getvalue()


def _ratio(check: Check) -> float | str:
    """Rounded as the book prints it, so that a failure never shows as 1.000."""
    return outcome_text(check) if check.is_rule or check.ratio >= RATIO_UNKNOWN else float(ratio_text(check.ratio))


def _summary(book: Book, own: Placed) -> Row:
    result, digest = own.result, contents.digest(book, own.result)
    worst = result.worst_ratio_check
    problems = [f"{error.field}: {say(error.message, book.units)}" for error in result.errors]
    notes = (
        " • ".join(say(line, book.units) for line in lines)
        for lines in (problems or result.warnings, result.not_checked)
    )
    verdict = STATUS_WORDS[result.status] if digest.has_verdict else "—"
    cells = [own.number, digest.title, digest.edition, digest.governing, worst and _ratio(worst), verdict]
    return Row([*cells, digest.caveat, *notes], result.status is not Status.PASS)


def _check(own: Placed, check: Check, units: UnitSystem) -> Row:
    def number(side: Side | None) -> float | None:
        """Both sides take the demand's unit."""
        if side is None or check.demand is None:
            return None
        return Quantity(side.result.value, check.demand.result.kind).number_in(units)

    spelling = pretty(check.demand.result.kind.unit_in(units)) if check.demand else ""
    cells = [own.number, own.result.title, check.label, row_text(check.row, units), number(check.demand)]
    cells += [number(check.capacity), spelling, _ratio(check), STATUS_WORDS[check.status], citation(check.reference)]
    return Row([*cells, "" if check.passed else check.advice, check.id], not check.passed)


def _weight(part: Part, pieces: int, units: UnitSystem) -> float | None:
    return None if part.weight is None else Quantity(part.weight * pieces, PART_WEIGHT).number_in(units)


def _part(own: Placed, part: Part, units: UnitSystem) -> Row:
    sizes = (part.length, part.width, part.thickness, part.diameter)
    pieces, status = part.count * own.result.members, own.result.status
    cells: list[Any] = [own.number, own.result.title, part.label, part_size(part, units)]
    cells += [None if size is None else Quantity(size, SIZE).number_in(units) for size in sizes]
    cells += [part.material, part.count, own.result.members, pieces, _weight(part, pieces, units), STATUS_WORDS[status]]
    return Row(cells, status is not Status.PASS)


def _totals(placed: Sequence[Placed], units: UnitSystem) -> Iterator[Row]:
    """Like pieces of all the calculations together, by kind and then by thickness or diameter."""
    groups: dict[tuple[Any, ...], list[tuple[Placed, Part]]] = {}
    for own in placed:
        for part in own.result.parts:
            rank = list(SUPPLIES).index(part.supply), part.thickness or part.diameter or 0
            groups.setdefault((*rank, part_size(part, units), say(part.material, units)), []).append((own, part))
    for (*_rank, size, material), members in sorted(groups.items()):
        pieces, part = sum(own.result.members * part.count for own, part in members), members[0][1]
        failing = any(own.result.status is not Status.PASS for own, _part in members)
        verdict = STATUS_WORDS[Status.FAIL if failing else Status.PASS]
        yield Row([SUPPLIES[part.supply], size, material, pieces, _weight(part, pieces, units), verdict], failing)


class _Writer:
    def __init__(self, workbook: Any, units: UnitSystem) -> None:
        self.workbook, self.units, self._formats = workbook, units, dict[Any, Any]()

    def _format(self, **look: Any) -> Any:
        if (key := tuple(look.items())) not in self._formats:
            plain = {"font_name": "Tahoma", "font_size": 9, "valign": "vcenter"}
            self._formats[key] = self.workbook.add_format(plain | look)
        return self._formats[key]

    def _put(self, sheet: Any, row: int, column: int, value: Any, **look: Any) -> None:
        if isinstance(value, int | float) and math.isfinite(value):
            sheet.write_number(row, column, float(f"{value:.7g}"), self._format(**look, align="center"))
            return
        text = "" if value is None else printable(say(value, self.units))
        # XlsxWriter takes a string of this form for the markup of rich text.
        text += " " * (text.startswith("<r>") and text.endswith("</r>"))
        look |= {"num_format": "@", "reading_order": 1 + reads_from_right(text, is_persian())}
        look = {"align": "right" if is_persian() else "left"} | look
        sheet.write_string(row, column, text, self._format(**look))

    def sheet(self, title: Words, columns: Sequence[Any], rows: Sequence[Row], notes: Sequence[Words] = ()) -> None:
        """A column is its title, its width and, if it has one, its number format."""
        sheet = self.workbook.add_worksheet(say(title)[:31])
        if is_persian():
            sheet.right_to_left()
        ruled = {"border": 1, "border_color": RULE, "text_wrap": True}
        for index, (head, width, *digits) in enumerate(columns):
            sheet.set_column(index, index, width)
            self._put(sheet, 0, index, head, **ruled, bold=True, bg_color=HEAD_GROUND, align="center")
            for number, row in enumerate(rows, 1):
                marked = {"bg_color": RED_GROUND, "font_color": RED, "bold": True} if row.failing else {}
                self._put(sheet, number, index, row.cells[index], **ruled, **marked, num_format=(*digits, _ANY)[0])
        for number, cells in enumerate([[head for head, *_rest in columns], *(row.cells for row in rows)]):
            # LibreOffice does not fit a row to its wrapped text by itself.
            lengths = (
                len(say(cell, self.units)) / own[1]
                for cell, own in zip(cells, columns, strict=True)
                if not isinstance(cell, float)
            )
            sheet.set_row(number, min(4 + 12.5 * math.ceil(1.1 * max(lengths)), 400))
        for number, note in enumerate(notes, len(rows) + 2):
            self._put(sheet, number, 0, note)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, len(rows), len(columns) - 1)
        sheet.set_landscape()
        sheet.set_paper(9)  # A4.
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(0)
