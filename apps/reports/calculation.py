"""One calculation of a book, as blocks: verdict, inputs, figures, checks, what to order, and the working."""

from collections.abc import Iterator
from itertools import zip_longest

from apps.engine.references import MARKS, Reference
from apps.engine.results import Column, InputLine, Part, Result, Status, Table
from apps.engine.text import Text, Words, _
from apps.engine.units import SIZE, Kind, Quantity, UnitSystem, figures
from apps.reports.blocks import Banner, Block, Entry, Figures, Grid, GridRow, Prose, Title, Tone
from apps.reports.book import Depth
from apps.reports.phrases import Phrase, phrase
from apps.reports.steps import grid, working_blocks
from apps.reports.wording import STATUS_WORDS, citation, outcome_text, ratio_text, row_text

PART_WEIGHT = Kind("kgf", "kgf", "lbf")  # Steel is bought by the kilogram, whatever the units of design.
AS_DESIGNED = _(
    "Sizes are those of the design, with no allowance for cutting. "
    "A shaped plate is given as the rectangle that it is cut from."
)


def heads(*titles: Words) -> list[Entry]:
    return [Entry(phrase(title)) for title in titles]


def verdict_entry(status: Status) -> Entry:
    return Entry(phrase(STATUS_WORDS[status]), Tone.PASS if status is Status.PASS else Tone.FAIL, centred=True)


def references(result: Result) -> set[Reference]:
    cited = {reference for entry in result.entries if (reference := getattr(entry, "reference", None))}
    return {part for reference in cited for part in reference.parts()}


def marks(result: Result) -> list[tuple[str, Text]]:
    """The legend for the marks that this result's references carry."""
    used = {part.certainty for part in references(result)}
    return [mark for certainty, mark in MARKS.items() if certainty in used]


def input_groups(result: Result) -> list[tuple[Words, list[InputLine]]]:
    groups: dict[Words, list[InputLine]] = {}
    for line in result.inputs:
        if isinstance(line, InputLine):
            groups.setdefault(line.group, []).append(line)
    return sorted(groups.items(), key=lambda group: bool(group[0]))


def input_tables(result: Result) -> list[Table]:
    return [table for table in result.inputs if isinstance(table, Table)]


def calculation_blocks(result: Result, units: UnitSystem, depth: Depth) -> Iterator[Block]:
    if result.errors:
        yield Banner(phrase(_("The inputs were refused, so nothing was checked.")), Tone.FAIL)
        for error in result.errors:
            yield Prose(phrase(f"{error.field}: {phrase(error.message, units).text}"), bullet=True)
        return
    yield Prose(phrase(f"{result.type_title} — {result.edition_title}"), Tone.MUTED)
    if result.checks:
        yield _banner(result, units)
    yield Title(phrase(_("Inputs")), 3)
    yield _inputs(result, units)
    yield from (grid(table, units) for table in input_tables(result))
    yield Figures(result.figures)
    if result.checks:
        yield Title(phrase(_("Checks")), 3)
        yield _checks(result, units)
    yield from (Prose(phrase(f"{mark} {meaning}"), Tone.MUTED) for mark, meaning in marks(result))
    for title, lines in ((_("Warnings"), result.warnings), (_("Not checked"), result.not_checked)):
        if lines:
            yield Title(phrase(title), 3)
            yield from (Prose(phrase(line, units), bullet=True) for line in lines)
    if result.parts:
        yield Title(phrase(_("Parts to order")), 3)
        yield grid(_parts(result, units), units)
        yield Prose(phrase(AS_DESIGNED), Tone.MUTED)
    if depth is Depth.FULL:
        yield Title(phrase(_("Working")), 3)
        yield from working_blocks(result.entries, units)
    else:
        yield from _findings(result, units)


def _banner(result: Result, units: UnitSystem) -> Banner:
    text = str(_("The design passes every check.") if result.status is Status.PASS else _("The design fails."))
    if worst := result.worst_ratio_check:
        text += f" {_('Largest ratio:')} {ratio_text(worst.ratio)} ({phrase(worst.label, units).text})"
    return Banner(Phrase(text, own=True), Tone(result.status), [phrase(own, units) for own in result.remarks])


def _inputs(result: Result, units: UnitSystem) -> Grid:
    rows = []
    for group, lines in input_groups(result):
        if group:
            rows.append(GridRow([Entry(phrase(group))]))
        pairs = [[Entry(phrase(own.label, units, own.symbol)), Entry(phrase(own.shown, units))] for own in lines]
        pairs_of_pairs = zip_longest(pairs[::2], pairs[1::2], fillvalue=[Entry(Phrase())] * 2)
        rows += [GridRow(first + second) for first, second in pairs_of_pairs]
    return Grid([], rows, (29, 21, 29, 21))


def _checks(result: Result, units: UnitSystem) -> Grid:
    rows = [
        GridRow(
            [
                Entry(phrase(check.label, units)),
                Entry(phrase(row_text(check.row, units))),
                Entry(phrase(citation(check.reference)), Tone.MUTED),
                Entry(phrase(outcome_text(check)), centred=True),
                verdict_entry(check.status),
            ],
            not check.passed,
        )
        for check in result.checks
    ]
    return Grid(heads(_("Check"), _("Governing row"), _("Reference"), _("Ratio"), _("Verdict")), rows)


def part_size(part: Part, units: UnitSystem) -> str:
    """As a fabricator writes it: PL 600×600×35, or Ø28×980."""

    def sizes(*lengths: float | None) -> str:
        return "×".join(figures(Quantity(own, SIZE).number_in(units)) for own in lengths if own is not None)

    if part.diameter is not None:
        return f"Ø{sizes(part.diameter, part.length)}"
    if part.profile:
        return f"{part.profile}, L = {sizes(part.length)}"
    return f"PL {'L×' * (part.length is None)}{sizes(part.length, part.width, part.thickness)}"


def _parts(result: Result, units: UnitSystem) -> Table:
    members = result.members
    size = _("Size ({unit})", unit=SIZE.unit_in(units))
    titles = (_("Part"), size, _("Material"), _("Pieces"), _("Total weight"))
    rows = tuple(
        (
            part.label,
            part_size(part, units),
            part.material,
            str(part.count * members),
            "—" if part.weight is None else Quantity(part.weight * part.count * members, PART_WEIGHT),
        )
        for part in result.parts
    )
    title = _("For {count} like joints or members", count=members) if members > 1 else _("For one joint or member")
    return Table(title, tuple(map(Column, titles)), rows)


def _findings(result: Result, units: UnitSystem) -> Iterator[Block]:
    """What a summary keeps of the working: the remedy for each failure, the tables and, without checks, the values."""
    if failing := [check for check in result.checks if not check.passed]:
        yield Title(phrase(_("What to change")), 3)
        for check in failing:
            yield Prose(phrase(_("{group}: {label}", group=check.label, label=check.advice), units), Tone.FAIL, True)
    tables = [entry for entry in result.entries if isinstance(entry, Table)]
    rows = [
        GridRow([Entry(phrase(value.label, units)), Entry(phrase(Quantity(value.value, value.kind), units))])
        for value in ({} if result.checks else result.values).values()
        if value.label and value.kind is not None and isinstance(value.value, int | float)
    ]
    if rows or tables:
        yield Title(phrase(_("Results")), 3)
        yield Grid([], rows, (2, 1))
        yield from (grid(table, units) for table in tables)
