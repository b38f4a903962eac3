"""The reference pages: inputs from their declarations; values and checks from what sample calculations give."""

import json
import operator
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from django.utils import translation

from apps.api.input_schema import kind_name, plain_data
from apps.engine.errors import dotted
from apps.engine.files import CalculationFile
from apps.engine.inputs.model import Field, Inputs, ListField, TableField, VariantField
from apps.engine.inputs.scalars import ChoiceField, ChoicesField, CountField, FlagField, QuantityField, StringField
from apps.engine.references import MARKS
from apps.engine.registry import CalculationType, all_types, example_projects, examples_of
from apps.engine.results import Check, Result, Value
from apps.engine.runner import calculate
from apps.engine.sizing import has_sizing
from apps.engine.text import Words
from apps.engine.units import NUMBER, Quantity

Row = Sequence[Words]

INDEX = "README.md"
GENERATED = "<!-- Written by `python manage.py reference`. Do not edit. -->"
INPUT_HEADS = ("input", "meaning", "kind", "default", "range", "editions")
LONGEST_DEFAULT = 80
_SIGNS = {operator.ge: "≥", operator.gt: ">", operator.le: "≤", operator.lt: "<"}

INTRODUCTION = """\
A page for each type lists its inputs, values and checks. [The file format](../formats.md) says how to write them.

- `[]` stands for each entry of a list. An input with no default is required, if the table that holds it is given.
- A quantity may be in any unit of its kind. Values come out in N, mm, s and rad.
- Values and checks are gathered by running the examples and the worked cases, so other inputs may give more.
  A calculation gives only those that apply to it. Checks marked "rule" are met or not met.
- A check lists, by edition, every clause that it cited for any of those inputs. A report cites those that it used."""


@translation.override("en")
def pages(samples: Sequence[CalculationFile] = ()) -> dict[str, str]:
    """By file name. `samples` add their values and checks to those of the examples."""
    shared: dict[str, tuple[Row, ...]] = {}
    written = {f"{kind.name}.md": _type_page(kind, _results(kind, samples), shared) for kind in all_types()}
    types = [
        (f"[`{kind.name}`]({kind.name}.md)", kind.title, _editions(kind), "yes" if has_sizing(kind.name) else "")
        for kind in all_types()
    ]
    marks = "\n".join(f"- {mark} {meaning}" for mark, meaning in MARKS.values())
    parts = ["# Reference", f"{INTRODUCTION}\n{marks}", _table(("type", "title", "editions", "sizing"), types)]
    for title, rows in sorted(shared.items()):
        parts += [f"## {title}", _table(INPUT_HEADS, rows)]
    return {INDEX: _page(parts), **written}


def _results(kind: CalculationType, samples: Sequence[CalculationFile]) -> list[Result]:
    given: list[tuple[Any, Any]] = [(kind.example, edition.key) for edition in kind.editions]
    if kind.analyses is None:
        examples = (own for project in example_projects() for own in examples_of(project))
        given += [(own.inputs, own.edition) for own in examples if own.type is kind and own.inputs]
        given += [(own.inputs, own.edition) for own in samples if own.type == kind.name]
    else:
        del given[1:]  # Long analyses are run once.
    return [calculate(kind.name, inputs, edition) for inputs, edition in given]


def _editions(kind: CalculationType) -> str:
    return ", ".join(edition.key for edition in kind.editions)


def _type_page(kind: CalculationType, results: list[Result], shared: dict[str, tuple[Row, ...]]) -> str:
    editions = "\n".join(f"- `{own.key}`: {own.title}. {own.caveat}".strip() for own in kind.editions)
    parts = [f"# {kind.title}", f"`{kind.name}`. {kind.summary}", "Editions, the default first:", editions]
    parts += ["## Inputs", _table(INPUT_HEADS, _table_rows(kind.inputs, "", shared))]
    values: dict[str, Value] = {}
    checks: dict[str, list[tuple[str, Check]]] = {}
    for result in results:
        values |= {name: value for name, value in result.values.items() if name not in values}
        for check in result.checks:
            checks.setdefault(check.id, []).append((result.edition, check))
    rows = [(f"`{name}`", value.label, _value_unit(value)) for name, value in values.items()]
    parts += ["## Values", _table(("value", "meaning", "unit"), rows)]
    if checks:
        cited = [_check_row(found, len(kind.editions) > 1) for found in checks.values()]
        parts += ["## Checks", _table(("check", "meaning", "references"), cited)]
    return _page(parts)


def _value_unit(value: Value) -> str:
    is_list = isinstance(value.value, list)
    member = next(iter(value.value), "") if is_list else value.value
    words = "true or false" if isinstance(member, bool) else "table" if isinstance(member, dict) else "text"
    unit = (value.kind.base_unit or "number") if value.kind else "number" if type(member) in (int, float) else words
    return f"{unit} (list)" if is_list else unit


def _check_row(found: list[tuple[str, Check]], has_editions: bool) -> Row:
    """Under each edition, every clause that the check has cited, once."""
    clauses: dict[str, dict[str, None]] = {}
    for edition, check in found:
        for part in check.reference.parts():
            clause = f"{replace(part, also=None)}{MARKS.get(part.certainty, ('',))[0]}"
            clauses.setdefault(edition, {})[clause] = None
    editions: dict[str, list[str]] = {}
    for edition, own in clauses.items():
        editions.setdefault("; ".join(sorted(own)), []).append(edition)
    cited = [f"`{', '.join(keys)}` {words}" if has_editions else words for words, keys in editions.items()]
    first = found[0][1]
    return f"`{first.id}`", f"{first.label}{' (rule)' if first.is_rule else ''}", "<br>".join(cited)


def _table_rows(model: type[Inputs], path: str, shared: dict[str, tuple[Row, ...]]) -> Iterator[Row]:
    for name, field in model.fields.items():
        yield from _input_rows(field, dotted(path, name), shared)


def _input_rows(field: Field, path: str, shared: dict[str, tuple[Row, ...]]) -> Iterator[Row]:
    conditions = [
        f"Used when `{name}` is {' or '.join('left out' if own is None else _code(own) for own in values)}."
        for name, values in (field.only_when or {}).items()
    ]
    notes = " ".join(filter(None, [str(field.help), *conditions]))
    meaning = f"{field.label}. {notes}" if notes else field.label
    yield f"`{path}`", meaning, _kind(field), _default(field), _range(field), ", ".join(field.editions)
    while isinstance(field, ListField):
        field, path = field.item, f"{path}[]"
    if isinstance(field, TableField):
        yield from _table_rows(field.model, path, shared)
    elif isinstance(field, VariantField):
        for name, table in field.variants.items():
            if _is_shared(field):
                shared[_shared_title(field, name)] = tuple(_table_rows(table.model, "", shared))
            else:
                for own_path, own_meaning, *rest in _table_rows(table.model, path, shared):
                    yield own_path, f"For `{name}`: {own_meaning}" if field.key else own_meaning, *rest


def _is_shared(field: VariantField) -> bool:
    """Steels and sections recur in nearly every type, so the index describes them once."""
    return all(table.model.__module__.startswith("apps.steel.") for table in field.variants.values())


def _shared_title(field: VariantField, name: str) -> str:
    return f"Section {name}" if field.key else "Steel strengths"


def _kind(field: Field) -> str:
    match field:
        case QuantityField():
            name = kind_name(field.kind).replace("_", " ").replace("other", "quantity")
            return name if field.kind == NUMBER else f"{name} ({field.kind.kgf_cm})"
        case ListField():
            return f"{'one or a ' if field.one_for_all else ''}list of {_kind(field.item)}"
        case VariantField():
            return " or ".join(["name"] * bool(field.name_label) + ["table"] * bool(field.variants))
    words = {CountField: "whole number", FlagField: "true or false", ChoiceField: "choice", ChoicesField: "choices"}
    return words.get(type(field), "text" if isinstance(field, StringField) else "table")


def _range(field: Field) -> str:
    match field:
        case QuantityField():
            bounds = ((_SIGNS[holds], Quantity(bound, field.kind)) for holds, bound, _message in field.limits)
            return ", ".join(f"{sign} {bound.format() if bound.value else 0}" for sign, bound in bounds)
        case CountField():
            return f"{field.at_least} to {field.at_most}"
        case ChoiceField() | ChoicesField():
            return ", ".join(map(_code, field.options))
        case StringField():
            return f"≤ {field.longest:,} characters"
        case ListField():
            return "; ".join(filter(None, [f"≤ {field.most:,} entries", _range(field.item)]))
        case VariantField():
            names = field.names() if field.name_label else []
            listed = [*map(_code, names)] if len(names) <= 8 else [f"a catalogue name such as {_code(names[0])}"]
            tables = [_variant(field, name) for name in field.variants if field.key or _is_shared(field)]
            return ", ".join([*listed, *tables])
    return ""


def _variant(field: VariantField, name: str) -> str:
    words = f"`{field.key} = {name}`" if field.key else "strengths"
    return f"[{words}]({INDEX}#{_shared_title(field, name).lower().replace(' ', '-')})" if _is_shared(field) else words


def _default(field: Field) -> str:
    if field.required:
        return ""
    default = plain_data(field.default)
    if default in (None, [], {}):
        return "its inputs' own" if default == {} else "none"
    return _code(default) if len(_code(default)) <= LONGEST_DEFAULT else f"{len(default)} entries"


def _code(raw: Any) -> str:
    return f"`{raw if isinstance(raw, str) and raw else json.dumps(raw, ensure_ascii=False)}`"


def _table(heads: Row, rows: Iterable[Row]) -> str:
    """Without the columns that are empty throughout."""
    cells = [[re.sub(r"\s+", " ", str(cell)).replace("|", r"\|") for cell in row] for row in rows]
    used = [index for index in range(len(heads)) if any(row[index] for row in cells)]
    lines = (heads, ["---"] * len(heads), *cells)
    return "\n".join(f"| {' | '.join(str(line[index]) for index in used)} |" for line in lines)


def _page(parts: list[str]) -> str:
    return "\n\n".join([GENERATED, *parts]) + "\n"
