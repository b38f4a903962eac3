"""Inputs that follow a project setting, another calculation's value or an imported table.

A link is a small table with a `source`. A calculation's fingerprint covers all that its links lead to, so a change
upstream makes every dependant stale without anything being recomputed.
"""

import hashlib
import json
import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Protocol

from apps.engine.audit import audited
from apps.engine.errors import Problem, Refusal
from apps.engine.inputs.model import TableField
from apps.engine.inputs.paths import field_at, for_edition, get_path, path_label, with_path
from apps.engine.results import Column, Result, Table, Value
from apps.engine.runner import calculate
from apps.engine.text import Text, Words, _
from apps.projects.models import Calculation, Project
from apps.projects.settings import ProjectSettings
from apps.reports.notation import symbol

Link = Mapping[str, Any]


@dataclass(frozen=True)
class Followed:
    value: Any  # A raw input; None leaves the input to its default.
    warnings: tuple[Text, ...] = ()
    storable: bool = True  # False for a table too large to copy into each run.
    written: Callable[[], Any] | None = None  # Gives such a table as a file would.
    members: int = 1  # Of a group whose forces these are. The parts to order are multiplied by it.


class Source(Protocol):
    """One kind of link. It is made for one project, and may cache what it reads."""

    def describe(self, link: Link) -> Words: ...

    def state(self, link: Link) -> Any:
        """Plain data that changes whenever the value may have."""

    def follow(self, link: Link) -> Followed:
        """Raises a Refusal when there is nothing to take."""


SOURCES: dict[str, Any] = {}  # By name, a class that is made from a Graph and is a Source.


@dataclass
class Resolved:
    inputs: dict[str, Any]
    storable_inputs: dict[str, Any]
    followed: dict[str, Followed] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)

    def file_inputs(self) -> dict[str, Any]:
        """With imported tables written out, so that a file of them stands alone."""
        inputs = self.storable_inputs
        for path, followed in self.followed.items():
            if followed.written is not None:
                inputs = with_path(inputs, path, followed.written())
        return inputs


class Graph:
    """A project's calculations and the links between them, read with a fixed number of queries."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self._sources: dict[str, Source] = {}
        self._fingerprints: dict[int, str] = {}
        self._results: dict[int, Result] = {}
        self._following: set[int] = set()

    @cached_property
    def calculations(self) -> dict[int, Calculation]:
        heavy = ("last_run__packed_result", "last_run__inputs", "last_run__links")
        return {own.pk: own for own in self.project.calculations.select_related("last_run").defer(*heavy)}

    def source(self, link: Link) -> Source:
        if link["source"] not in self._sources:
            self._sources[link["source"]] = SOURCES[link["source"]](self)
        return self._sources[link["source"]]

    def fingerprint(self, calculation: Calculation) -> str:
        states = {path: [link, self.source(link).state(link)] for path, link in calculation.links.items()}
        content = [calculation.type, calculation.edition, calculation.inputs, calculation.claimed, states]
        return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()

    def saved_fingerprint(self, pk: int) -> str:
        if pk not in self._fingerprints:
            self._fingerprints[pk] = ""  # What a circle of links finds when it comes back here.
            self._fingerprints[pk] = self.fingerprint(self.calculations[pk]) if pk in self.calculations else ""
        return self._fingerprints[pk]

    def is_fresh(self, calculation: Calculation) -> bool:
        run = calculation.last_run
        return run is not None and run.fingerprint == self.fingerprint(calculation)

    def resolve(self, calculation: Calculation) -> Resolved:
        inputs = for_edition(TableField("", calculation.definition.inputs), calculation.inputs, calculation.edition)
        resolved = Resolved(inputs, inputs)
        self._following.add(calculation.pk)
        for path, link in links_in_force(calculation):
            try:
                followed = resolved.followed[path] = self.source(link).follow(link)
            except Refusal as refusal:
                resolved.problems.append(Problem(path, refusal.problems[0].message))
                continue
            resolved.inputs = with_path(resolved.inputs, path, followed.value)
            stored = followed.value if followed.storable else None
            resolved.storable_inputs = with_path(resolved.storable_inputs, path, stored)
        self._following.discard(calculation.pk)
        return resolved

    def calculate(
        self,
        calculation: Calculation,
        resolved: Resolved | None = None,
        analysed: Mapping[str, Any] | None = None,
        opened: Collection[str] | None = None,
    ) -> Result:
        """Its result now. The calculation may hold inputs that are not saved."""
        resolved = resolved or self.resolve(calculation)
        if resolved.problems:
            return Result(type=calculation.type, title=calculation.title, errors=tuple(resolved.problems))
        opened = None if calculation.claimed else opened  # Claims are set beside the values.
        result = calculate(calculation.type, resolved.inputs, calculation.edition, calculation.title, analysed, opened)
        result = audited(result, calculation.claimed or None, strict=False)
        if result.errors or not resolved.followed:
            return result
        model = calculation.definition.inputs
        rows = tuple(
            (path_label(model, path), self.source(link).describe(link)) for path, link in links_in_force(calculation)
        )
        origins = Table(_("Linked inputs"), (Column(_("Input")), Column(_("Taken from"))), rows)
        warnings = (warning for followed in resolved.followed.values() for warning in followed.warnings)
        members = max(followed.members for followed in resolved.followed.values())
        return replace(
            result,
            inputs=(*result.inputs, origins),
            warnings=(*dict.fromkeys(warnings), *result.warnings),
            members=members,
        )

    def upstream_result(self, pk: int) -> Result:
        if pk in self._following:
            raise Refusal("", _("These links go round in a circle."))
        if pk not in self._results:
            calculation = self.calculations[pk]
            if calculation.definition.analyses is None:
                self._results[pk] = self.calculate(calculation)
            elif calculation.last_run is not None and self.is_fresh(calculation):
                self._results[pk] = calculation.last_run.result()
            else:
                raise Refusal("", _("Run “{title}” first: this input follows it.", title=calculation.title))
        return self._results[pk]


@dataclass
class SettingSource:
    graph: Graph

    def describe(self, link: Link) -> Words:
        return _("the project's settings")

    def state(self, link: Link) -> Any:
        return setting_value(self.graph.project, link["path"])

    def follow(self, link: Link) -> Followed:
        return Followed(self.state(link))


def setting_value(project: Project, path: str) -> Any:
    whole, each, member = path.partition(".*.")
    value = get_path(project.settings, whole)
    if each:
        return [get_path(entry, member) for entry in value] if isinstance(value, list) else None
    declared = field_at(ProjectSettings, path)
    return declared.default if value is None and declared is not None and not declared.required else value


@dataclass
class CalculationSource:
    graph: Graph

    def describe(self, link: Link) -> Words:
        upstream = self.graph.calculations.get(link["calculation"])
        if upstream is None:
            return _("a deleted calculation")
        return _("{value} of “{title}”", value=self._name(upstream.pk, link["value"]), title=upstream.title)

    def _name(self, pk: int, key: str) -> Words:
        """A key that is a word, not a symbol, gives way to the value's label."""
        if not re.search("[a-z]{3}", symbol(key).text):
            return key
        try:
            value = self.graph.upstream_result(pk).values.get(key)
        except Refusal:
            return key
        return value.label if value is not None and value.label else key

    def state(self, link: Link) -> Any:
        return self.graph.saved_fingerprint(link["calculation"])

    def follow(self, link: Link) -> Followed:
        if link["calculation"] not in self.graph.calculations:
            raise Refusal("", _("The calculation that this input follows has been deleted. Unlink it."))
        result = self.graph.upstream_result(link["calculation"])
        if link["value"] not in result.values:
            title = self.graph.calculations[link["calculation"]].title
            raise Refusal(
                "", _("“{title}” gives no {value}. Correct its inputs first.", title=title, value=link["value"])
            )
        if result.status != "pass":
            return Followed(
                as_input(result.values[link["value"]]),
                (_("An input is taken from “{title}”, which fails.", title=result.title),),
            )
        return Followed(as_input(result.values[link["value"]]))


def as_input(value: Value) -> Any:
    """A result's value as a file would give it."""
    spelling = value.kind.base_unit if value.kind else ""

    def one(member: Any) -> Any:
        return f"{member!r} {spelling}" if spelling else str(member) if isinstance(member, Text) else member

    return [one(member) for member in value.value] if isinstance(value.value, list) else one(value.value)


SOURCES.update(setting=SettingSource, calculation=CalculationSource)


def suggested_links(graph: Graph, calculation: Calculation) -> dict[str, Link]:
    """The links that its type declares, wherever the project has something for them to follow."""
    kind = calculation.definition
    links: dict[str, Link] = {}
    for path, setting in kind.from_project.items():
        if setting_value(graph.project, setting) not in (None, [], (), {}):
            links[path] = {"source": "setting", "path": setting}
    for path, (type_name, value) in kind.from_values.items():
        upstream = next((own for own in graph.calculations.values() if own.type == type_name), None)
        if (
            upstream is not None
            and upstream.pk != calculation.pk
            and value in graph.upstream_result(upstream.pk).values
        ):
            links[path] = {"source": "calculation", "calculation": upstream.pk, "value": value}
    return {path: link for path, link in links.items() if can_link(calculation, path)}


def links_in_force(calculation: Calculation) -> list[tuple[str, Link]]:
    return [(path, link) for path, link in sorted(calculation.links.items()) if can_link(calculation, path)]


def can_link(calculation: Calculation, path: str) -> bool:
    """Whether the input exists in this edition, and the part that holds it is there."""
    declared, parent = field_at(calculation.definition.inputs, path), path.rpartition(".")[0]
    if declared is None or (declared.editions and calculation.edition not in declared.editions):
        return False
    holder = field_at(calculation.definition.inputs, parent) if parent else None
    return holder is None or holder.default is not None or get_path(calculation.inputs, parent) is not None
