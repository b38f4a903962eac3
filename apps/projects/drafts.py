"""A calculation as its form has it, before it is saved."""

import copy
import json
from collections.abc import Iterator, Mapping
from typing import Any

from django.core import signing
from django.core.exceptions import BadRequest
from django.http import QueryDict

from apps.editor.reading import FormReader
from apps.editor.writing import FormWriter, Linked
from apps.engine.errors import Refusal, dotted
from apps.engine.inputs import Place
from apps.engine.inputs.model import Field, Inputs, ListField, TableField
from apps.engine.inputs.paths import field_at, get_path, path_label, with_path
from apps.engine.inputs.scalars import QuantityField
from apps.engine.text import Words, _
from apps.engine.units import Quantity
from apps.projects.links import Graph, Link, can_link, links_in_force, suggested_links
from apps.projects.models import Calculation
from apps.projects.services import LONGEST_TITLE


def _salt(calculation: Calculation) -> str:
    return f"links:{calculation.project_id}"


def read_draft(calculation: Calculation, data: QueryDict, keep_blank_rows: bool = False) -> Calculation:
    draft, kind = copy.copy(calculation), calculation.definition
    if data.get("@edition") in [edition.key for edition in kind.editions]:
        draft.edition = str(data["@edition"])
    draft.title = " ".join(str(data.get("@title", "")).replace("\0", "").split())[:LONGEST_TITLE] or calculation.title
    try:
        # Signed, since only the server may say what a link leads to.
        draft.links = signing.loads(str(data.get("@links", "")), salt=_salt(calculation))
    except signing.BadSignature:
        raise BadRequest("the form is incomplete") from None
    draft.inputs = FormReader(data, keep_blank_rows).table(kind.inputs)
    for path, _link in links_in_force(draft):  # What was typed before the link was made stays, for when it is removed.
        if (before := get_path(calculation.inputs, path)) is not None or get_path(draft.inputs, path) is not None:
            draft.inputs = with_path(draft.inputs, path, before)
    return draft


def form_context(graph: Graph, draft: Calculation) -> dict[str, Any]:
    model, resolved = draft.definition.inputs, graph.resolve(draft)
    linked = {
        path: Linked(graph.source(link).describe(link), _shown(field_at(model, path), get_path(resolved.inputs, path)))
        if path in resolved.followed
        else Linked(graph.source(link).describe(link), "—")
        for path, link in draft.links.items()
    }
    writer = FormWriter(graph.project.unit_system, draft.edition, linked)
    suggested = {path: link for path, link in suggested_links(graph, draft).items() if path not in draft.links}
    return {
        "calculation": draft,
        "fields": writer.table(model, draft.inputs),
        "signed_links": signing.dumps(draft.links, salt=_salt(draft)),
        "suggested_links": [
            (path, path_label(model, path), graph.source(link).describe(link)) for path, link in suggested.items()
        ],
        "linkable": [
            (path, path_label(model, path)) for path in _quantities(model, draft.inputs) if can_link(draft, path)
        ],
        "others": [own for own in graph.calculations.values() if own.pk != draft.pk],
    }


def _shown(field: Field | None, raw: Any) -> Any:
    if field is None or raw is None:
        return "—"
    try:
        value = field.read(raw, Place())
    except Refusal:
        return json.dumps(raw, ensure_ascii=False, default=str)[:80]
    if isinstance(field, ListField) and isinstance(field.item, TableField):
        return _("{count} rows", count=len(value))
    return field.show(value)


def _quantities(model: type[Inputs], raw: Any, path: str = "") -> Iterator[str]:
    for name, field in model.fields.items():
        if isinstance(field, QuantityField):
            yield dotted(path, name)
        elif isinstance(field, TableField) and (field.default is not None or get_path(raw, name) is not None):
            yield from _quantities(field.model, get_path(raw, name), dotted(path, name))


def matching_values(graph: Graph, draft: Calculation, path: str, upstream: str) -> list[tuple[str, Words, Any]]:
    """Another calculation's values that this input could follow: name, label and quantity."""
    field = field_at(draft.definition.inputs, path)
    pk = next((pk for pk in graph.calculations if str(pk) == upstream and pk != draft.pk), None)
    if pk is None or not isinstance(field, QuantityField):
        return []
    try:
        values = graph.upstream_result(pk).values
    except Refusal:
        return []
    return [
        (name, value.label, Quantity(value.value, value.kind))
        for name, value in values.items()
        if value.kind and value.kind.base_unit == field.kind.base_unit and isinstance(value.value, int | float)
    ]


def chosen_link(graph: Graph, draft: Calculation, data: QueryDict, path: str) -> Mapping[str, Link]:
    """The link that a button asks for: a suggested one by its path, or else the one in the link picker."""
    if path:
        return {own: link for own, link in suggested_links(graph, draft).items() if own == path}
    path, upstream, value = (str(data.get(f"@link_{part}", "")) for part in ("input", "from", "value"))
    if can_link(draft, path) and value in (name for name, *_rest in matching_values(graph, draft, path, upstream)):
        return {path: {"source": "calculation", "calculation": int(upstream), "value": value}}
    return {}


def differences(model: type[Inputs], before: Any, after: Any, path: str = "") -> Iterator[tuple[Words, Any, Any]]:
    """Each raw input that differs: its label, and the two values as typed."""
    if isinstance(before, dict) and isinstance(after, dict):
        keys: list[Any] = list(dict.fromkeys([*before, *after]))
    elif isinstance(before, list) and isinstance(after, list):
        keys = list(range(max(len(before), len(after))))
    else:
        if str(before) != str(after):
            yield path_label(model, path), _typed(before), _typed(after)
        return
    for key in keys:
        yield from differences(model, get_path(before, str(key)), get_path(after, str(key)), dotted(path, key))


def _typed(raw: Any) -> str:
    if isinstance(raw, dict):
        return ", ".join(f"{key} = {_typed(member)}" for key, member in raw.items())[:300]
    return "—" if raw is None else "; ".join(map(_typed, raw))[:300] if isinstance(raw, list) else str(raw)[:300]
