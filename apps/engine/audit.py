"""The figures that a book made elsewhere claims, set beside those that the calculation gives."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from apps.engine.errors import Problem, Refusal
from apps.engine.inputs.model import MOST_PROBLEMS, is_blank, nearest
from apps.engine.reading import plain, read_quantity
from apps.engine.results import Cell, Claim, Column, Heading, Result, Step, Table, Value
from apps.engine.text import Words, _, joined
from apps.engine.units import NUMBER, Quantity

LIMIT = 0.02
NEGLIGIBLE = 1e-6


def claimable(result: Result) -> dict[str, Value]:
    """The values, then each check's ratio under its id, in the order in which the working reaches them."""
    places: dict[Any, int] = {}
    for index, entry in enumerate(result.entries):
        if isinstance(entry, Step):
            places.setdefault((entry.label, entry.result.value), index)
        elif hasattr(entry, "id"):
            places[entry.id] = index
    ordered, place = [], -1
    for name, value in result.values.items():  # One that no step prints stays after the value before it.
        place = places.get((value.label, value.value), place) if isinstance(value.value, float) else place
        if not any(isinstance(member, dict | list) for member in _members(value.value)):
            ordered.append((place, name, value))
    ordered += [
        (places[check.id], check.id, Value(check.ratio, NUMBER, _("{check}: ratio", check=check.label)))
        for check in result.checks
        if not check.is_rule and check.id not in result.values
    ]
    return {name: value for _place, name, value in sorted(ordered, key=lambda own: own[0])}


def _members(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def read_claims(result: Result, claimed: Any) -> tuple[list[Claim], list[Problem]]:
    if not isinstance(claimed, Mapping):
        return [], [Problem("claimed", _("Give a table of value names and figures."))]
    values, claims, problems = claimable(result), [], []
    for name in [str(name) for name in claimed if name not in values][:MOST_PROBLEMS]:
        guess = nearest(name, values)
        message = (
            _("This calculation gives no such value. Did you mean {name}?", name=guess)
            if guess
            else _("This calculation gives no such value.")
        )
        problems.append(Problem(f"claimed.{name}", message))
    for name, value in values.items():
        if not is_blank(claimed.get(name)):
            try:
                claims.append(_claim(name, value, claimed[name]))
            except Refusal as refusal:
                problems.append(Problem(f"claimed.{name}", refusal.problems[0].message))
    return claims, problems


def _claim(name: str, value: Value, raw: Any) -> Claim:
    computed, typed = _members(value.value), _members(raw)
    if len(typed) != len(computed):
        raise Refusal("", _("Give {count} figures, one for each row.", count=len(computed)))
    if value.kind is None:
        figures: list[Any] = [plain(str(member)[:100]) for member in typed]
        off = any(one.lower() != str(other).lower() for one, other in zip(figures, computed, strict=True))
        figures = [member if isinstance(member, bool) else text for member, text in zip(typed, figures, strict=True)]
        deviation = None
    else:
        figures = [read_quantity(member, value.kind) for member in typed]
        deviation = max(map(_deviation, figures, computed), key=abs, default=0.0)
        off = not abs(deviation) <= LIMIT * (1 + 1e-9)
    return Claim(name, figures if isinstance(value.value, list) else figures[0], value, deviation, off)


def _deviation(claimed: float, computed: float) -> float:
    if abs(claimed - computed) < NEGLIGIBLE:
        return 0.0
    return (claimed - computed) / abs(computed) if computed and math.isfinite(computed) else math.inf


def audited(result: Result, claimed: Any, strict: bool = True) -> Result:
    """The result with its claims. A claim that cannot be read refuses it or, unless `strict`, is warned of."""
    if claimed is None or result.errors:
        return result
    claims, problems = read_claims(result, claimed)
    if problems and strict:
        return Result(type=result.type, title=result.title, errors=tuple(problems))
    warnings = [_("{name}: {value}", name=problem.field, value=problem.message) for problem in problems]
    if wrong := [claim for claim in claims if claim.off]:
        message = _(
            "The submitted figures are off by more than 2 % in {count} places. The first is {name}: {label}.",
            count=len(wrong),
            name=wrong[0].name,
            label=wrong[0].computed.label or wrong[0].name,
        )
        warnings.insert(0, message)
    titles: tuple[Words, ...] = (_("Value"), "", _("Claimed"), _("Computed"), _("Difference"), _("Verdict"))
    table = Table(_("Each claim beside the computed value"), tuple(map(Column, titles)), tuple(_rows(claims)))
    entries = (*result.entries, Heading(_("Audit of the submitted figures")), table) if claims else result.entries
    return replace(result, claims=tuple(claims), entries=entries, warnings=(*warnings, *result.warnings))


def shown(value: Value, figures: Any = None) -> Cell:
    """A value for a reader; with `figures`, those in the value's units."""
    members = _members(value.value if figures is None else figures)
    cells = [
        Quantity(own, value.kind) if value.kind else str(own).lower() if isinstance(own, bool) else own
        for own in members
    ]
    return cells[0] if len(cells) == 1 else joined([_("{value}", value=cell) for cell in cells[:40]])


def difference(claim: Claim) -> str:
    if claim.deviation is None or not math.isfinite(claim.deviation):
        return "—"
    return f"{100 * claim.deviation:+.1f}%".replace("-", "−")


def _rows(claims: list[Claim]) -> Iterator[tuple[Cell, ...]]:
    for claim in claims:
        figures = (_("{value}", value=shown(claim.computed, own)) for own in (claim.claimed, claim.computed.value))
        yield claim.computed.label, claim.name, *figures, difference(claim), _("Differs") if claim.off else _("Agrees")
