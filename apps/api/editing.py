"""A program's changes to a calculation, held to what the form would let a person do."""

from collections.abc import Mapping
from typing import Any

from apps.engine.errors import Refusal
from apps.engine.inputs.paths import get_path
from apps.engine.runner import read_inputs
from apps.engine.text import _
from apps.projects import services
from apps.projects.drafts import matching_values
from apps.projects.links import Graph, Link, can_link, links_in_force, suggested_links
from apps.projects.models import Calculation
from apps.projects.storable import storable_inputs


def apply_changes(draft: Calculation, changes: Mapping[str, Any]) -> None:
    """Nothing is saved. Raises a Refusal if the inputs, with their links followed, cannot be read."""
    graph, inputs_before, links_before = Graph(draft.project), draft.inputs, draft.links
    links = storable_inputs(changes.get("links", links_before), "links")
    for path in links_before.keys() - links.keys():
        services.unlink(graph, draft, path)
    draft.title = " ".join(changes.get("title", "").split()) or draft.title
    draft.edition = draft.definition.edition(changes.get("edition", draft.edition)).key
    draft.inputs = storable_inputs(changes.get("inputs", draft.inputs))
    draft.claimed = storable_inputs(changes.get("claimed", draft.claimed), "claimed")
    for path, link in links.items():
        if link != links_before.get(path) and not _is_offered(graph, draft, path, link):
            raise Refusal(f"links.{path}", _("This input cannot follow that."))
    draft.links = links
    for path, _link in links_in_force(draft) if "inputs" in changes else ():
        # The link would win, and the caller would believe that her value had been checked.
        if path in links_before and get_path(draft.inputs, path) not in (None, get_path(inputs_before, path)):
            raise Refusal(path, _("This input is linked. Remove it from links to give it a value."))
    if changes.keys() & {"inputs", "links", "edition"}:
        resolved = Graph(draft.project).resolve(draft)  # Afresh, or a result already cached would hide a circle.
        if resolved.problems:
            raise Refusal.of(resolved.problems)
        read_inputs(draft.definition, resolved.inputs)


def _is_offered(graph: Graph, draft: Calculation, path: str, link: Link) -> bool:
    if link == suggested_links(graph, draft).get(path):
        return True
    if link.keys() != {"source", "calculation", "value"} or link["source"] != "calculation":
        return False
    if type(link["calculation"]) is not int:
        return False
    values = matching_values(graph, draft, path, str(link["calculation"]))
    return can_link(draft, path) and link["value"] in (name for name, _label, _quantity in values)
