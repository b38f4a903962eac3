"""Tables of inputs, lists of them, and tables that come in several shapes."""

import dataclasses
import difflib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any, ClassVar, Self

from apps.engine.errors import Problem, Refusal, dotted
from apps.engine.reading import plain
from apps.engine.results import Cell
from apps.engine.text import Text, Words, _, joined

REQUIRED: Any = type("Required", (), {})()
MOST_PROBLEMS = 30


@dataclass(frozen=True)
class Place:
    """Where in the inputs a value is being read."""

    path: str = ""
    name: str = ""
    tag: str = ""  # Added to the subscripts of the symbols read here, to tell one part's from another's.
    warnings: list[Text] = dataclasses.field(default_factory=list)

    def inside(self, name: str | int, tag: str = "") -> "Place":
        own_name = name if isinstance(name, str) else self.name
        return Place(dotted(self.path, name), own_name, tag or self.tag, self.warnings)


def tagged(symbol: str, tag: str) -> str:
    return f"{symbol}_{tag}" if tag else symbol


@dataclass(frozen=True)
class Field:
    label: Words
    _: KW_ONLY
    help: Words = ""
    default: Any = REQUIRED  # As a file would give it. None makes the field optional.
    advanced: bool = False  # Folded away on the form.
    tag: str = ""
    only_when: Mapping[str, tuple[Any, ...]] | None = None  # The form shows it for these values of its siblings.
    editions: tuple[str, ...] = ()  # The editions that use it, if not all do. The form hides it under the others.

    @property
    def required(self) -> bool:
        return self.default is REQUIRED

    def read(self, raw: Any, place: Place) -> Any:
        """The value for the calculation. A refusal's field is relative to this one."""
        raise TypeError(f"{type(self).__name__} must say how it is read")

    def show(self, value: Any) -> Cell:
        """The value as the report's table of inputs gives it."""
        return str(value)


class Inputs:
    """A table of inputs. Each attribute declares a field, and on an instance holds the value read."""

    fields: ClassVar[dict[str, Field]] = {}
    stated: frozenset[str]  # The fields that were given, not defaulted.

    def __init_subclass__(cls) -> None:
        cls.fields = {}
        for base in reversed(cls.__mro__):
            cls.fields |= {name: member for name, member in vars(base).items() if isinstance(member, Field)}

    def validate(self) -> None:
        """Raise a Refusal when fields that are each valid do not go together."""

    @classmethod
    def read(cls, raw: Any, place: Place | None = None) -> Self:
        if not isinstance(raw, Mapping):
            raise Refusal("", _("Give a table with the keys {keys}.", keys=", ".join(cls.fields)))
        place = place or Place()
        inputs, problems = cls(), unknown_keys(raw, cls.fields)
        inputs.stated = frozenset(name for name in cls.fields if not is_blank(raw.get(name)))
        for name, field in cls.fields.items():
            value = raw[name] if name in inputs.stated else field.default
            try:
                if value is REQUIRED:
                    raise Refusal("", _("This input is required."))
                setattr(inputs, name, None if value is None else field.read(value, place.inside(name, field.tag)))
            except Refusal as refusal:
                problems += [problem.under(name) for problem in refusal.problems]
        if problems:
            raise Refusal.of(problems[:MOST_PROBLEMS])
        inputs.validate()
        return inputs

    def items(self) -> Iterator[tuple[str, Field, Any]]:
        return ((name, field, getattr(self, name)) for name, field in self.fields.items())


def is_blank(raw: Any) -> bool:
    return raw is None or (isinstance(raw, str) and len(raw) < 100 and not plain(raw))


def nearest(typed: str, known: Iterable[str]) -> str | None:
    names = list(known)
    typed = typed[:60]
    same_letters = [name for name in names if name.lower() == typed.lower()]
    return next(iter(same_letters or difflib.get_close_matches(typed, names, 1, 0.5)), None)


def unknown_keys(raw: Mapping[Any, Any], known: Mapping[str, Any]) -> list[Problem]:
    problems = []
    for key in [str(key) for key in raw if key not in known][:MOST_PROBLEMS]:
        if guess := nearest(key, known):
            problems.append(Problem(key, _("Unknown input. Did you mean {name}?", name=guess)))
        else:
            problems.append(Problem(key, _("Unknown input. The known ones are {names}.", names=", ".join(known))))
    return problems


def match_key(raw: Any, known: Mapping[Any, Any]) -> Any:
    """The key that was meant, whatever its letter case, digits and stray spaces."""
    typed = plain(str(raw)[:100])
    for fold in (str, str.lower):
        for key in known:
            if fold(str(key)) == fold(typed):
                return key
    if len(known) > 12 and (guess := nearest(typed, map(str, known))):
        raise Refusal("", _("“{typed}” is not one of the choices. Did you mean {name}?", typed=typed, name=guess))
    names = ", ".join(map(str, known))
    raise Refusal("", _("“{typed}” is not one of the choices: {names}.", typed=typed, names=names))


@dataclass(frozen=True)
class TableField(Field):
    """A nested table. With `default=None` it is an optional part; with `default={}` its own defaults apply."""

    model: type[Inputs]
    _: KW_ONLY
    start: Mapping[str, Any] | None = None  # What the form offers when the part is switched on or added.
    library: Sequence[tuple[Words, Mapping[str, Any]]] = ()  # Named entries that a list offers to add, then edit.

    def read(self, raw: Any, place: Place) -> Inputs:
        return self.model.read(raw, place)

    def show(self, value: Inputs) -> Cell:
        return joined(
            [
                _("{name}: {value}", name=field.label, value=field.show(member))
                for _name, field, member in value.items()
                if member is not None
            ]
        )


class ForAll(list[Any]):
    """A list of one entry, given bare, that stands for every entry."""


@dataclass(frozen=True)
class ListField(Field):
    """A list of any one field. A required list needs at least one entry."""

    item: Field
    _: KW_ONLY
    most: int = 200
    one_for_all: bool = False  # A bare entry is taken too, and reads as a ForAll. A form gives its only row bare.

    def entries(self, raw: Any) -> list[Any]:
        if not isinstance(raw, list | tuple):
            raise Refusal("", _("Give a list."))
        if self.required and not raw:
            raise Refusal("", _("Give at least one row."))
        if len(raw) > self.most:
            raise Refusal("", _("There may be at most {most} rows.", most=self.most))
        return list(raw)

    def read(self, raw: Any, place: Place) -> Any:
        if self.one_for_all and not isinstance(raw, list | tuple):
            return ForAll([self.item.read(raw, dataclasses.replace(place, tag=self.item.tag or place.tag))])
        values, problems = [], []
        for index, entry in enumerate(self.entries(raw)):
            try:
                values.append(self.item.read(entry, place.inside(index, self.item.tag)))
            except Refusal as refusal:
                problems += [problem.under(str(index)) for problem in refusal.problems]
        if problems:
            raise Refusal.of(problems[:MOST_PROBLEMS])
        return values

    def show(self, value: Any) -> Cell:
        shown = [_("{value}", value=self.item.show(entry)) for entry in value[:40]]
        return joined([*shown, "…"] if len(value) > 40 else shown) or "—"


@dataclass(frozen=True)
class VariantField(Field):
    """A table whose `key` says which of several it is. A subclass may also take a name in place of the table."""

    variants: Mapping[str, TableField]
    _: KW_ONLY
    key: str = "kind"  # Empty when there is one variant, which needs no naming.
    name_label: Words = ""  # Set when a name is taken.

    def names(self) -> list[str]:
        """The names that the form offers."""
        return []

    def read_name(self, name: str, place: Place) -> Any:
        raise Refusal("", _("Give a table with the keys {keys}.", keys=self.key))

    def read(self, raw: Any, place: Place) -> Any:
        if not isinstance(raw, Mapping):
            return self.read_name(str(raw)[:100], place)
        if not self.key:
            return next(iter(self.variants.values())).read(raw, place)
        try:
            if is_blank(raw.get(self.key)):
                raise Refusal("", _("This input is required."))
            chosen = match_key(raw[self.key], self.variants)
        except Refusal as refusal:
            raise Refusal.of([problem.under(self.key) for problem in refusal.problems]) from None
        rest = {name: value for name, value in raw.items() if name != self.key}
        inputs = self.variants[chosen].read(rest, place)
        setattr(inputs, self.key, chosen)
        return inputs
