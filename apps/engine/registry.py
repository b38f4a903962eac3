"""The calculation types and example projects that the installed apps offer in their `calculations` modules."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from apps.engine.errors import Refusal
from apps.engine.inputs import Inputs
from apps.engine.inputs.model import match_key
from apps.engine.sheet import Sheet
from apps.engine.text import Text, Words, _
from apps.engine.units import Scale


@dataclass(frozen=True, order=True)
class Chapter:
    """A family of types. `position` orders the chapters of a book."""

    position: int
    title: Text = field(compare=False)


@dataclass(frozen=True)
class Edition:
    key: str
    title: Words
    code: str = ""  # mabhas_10, mabhas_6 or standard_2800, if a project's choice of edition for that code selects it.
    caveat: Words = ""  # What the form and every page of a report must say about this edition.


@dataclass(frozen=True)
class Analysis:
    """A long piece of a calculation, which runs as a task of its own.

    `run` reports its progress from 0 to 1, and returns plain JSON data, which the sheet finds under `key`.
    """

    key: str
    label: Words
    run: Callable[[Callable[[float], None]], Any]


@dataclass(frozen=True, kw_only=True)
class CalculationType:
    name: str
    title: Text
    summary: Text
    chapter: Chapter
    editions: Sequence[Edition]  # The first is the default of a file that names none.
    inputs: type[Inputs]
    calculate: Callable[[Sheet, Any], None]
    example: Mapping[str, Any]  # Passing inputs, as a file would give them. A new form opens with these.
    scale: Scale = Scale.JOINT
    # An input's path, and the path of the project setting that it follows. `*` in that stands for each of a list.
    from_project: Mapping[str, str] = field(default_factory=dict)
    # An input's path, and the type and value that it follows when the project has such a calculation.
    from_values: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    # Given the inputs and the edition. A type that has analyses has no live preview.
    analyses: Callable[[Any, str], Sequence[Analysis]] | None = None

    def edition(self, key: object = None) -> Edition:
        editions = {edition.key: edition for edition in self.editions}
        try:
            return self.editions[0] if key in (None, "") else editions[match_key(key, editions)]
        except Refusal as refusal:
            raise Refusal("edition", refusal.problems[0].message) from None


@dataclass(frozen=True)
class ExampleProject:
    key: str
    title: Text
    settings: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Example:
    """One calculation of an example project. Without inputs it takes its type's example."""

    project: ExampleProject
    title: Text
    type: CalculationType
    inputs: Mapping[str, Any] | None = None
    edition: str = ""
    claimed: Mapping[str, Any] | None = None  # The figures of a book to audit. Such an example need not pass.


BUILDING = ExampleProject("building", _("Example: a steel building"))

_TYPES: dict[str, CalculationType] = {}
_EXAMPLES: list[Example] = []


def register(calculation_type: CalculationType) -> CalculationType:
    if _TYPES.setdefault(calculation_type.name, calculation_type) is not calculation_type:
        raise ValueError(f"{calculation_type.name} is registered twice")
    return calculation_type


def register_examples(*examples: Example) -> None:
    _EXAMPLES.extend(examples)


def all_types() -> list[CalculationType]:
    return sorted(_TYPES.values(), key=lambda calculation_type: calculation_type.chapter)


def get_type(name: object) -> CalculationType:
    if name in (None, ""):
        raise Refusal("type", _("This input is required."))
    try:
        return _TYPES[match_key(name, _TYPES)]
    except Refusal as refusal:
        raise Refusal("type", refusal.problems[0].message) from None


def example_projects() -> list[ExampleProject]:
    """Apps share a project by its key, and each may add settings to it."""
    projects = {BUILDING.key: BUILDING}
    for project in (example.project for example in _EXAMPLES):
        settings = {**projects.get(project.key, project).settings, **project.settings}
        projects[project.key] = replace(project, settings=settings)
    return list(projects.values())


def examples_of(project: ExampleProject) -> list[Example]:
    own = [example for example in _EXAMPLES if example.project.key == project.key]
    return sorted(own, key=lambda example: example.type.chapter)
