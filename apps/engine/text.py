"""Words in a result. They stay untranslated until shown, so one result prints in any language and units."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from django.utils import translation

from apps.engine.units import Quantity, UnitSystem

LANGUAGES = ("fa", "en")
PERSIAN_DIGITS = str.maketrans("0123456789", "۰۱۲۳۴۵۶۷۸۹")


@dataclass(frozen=True, slots=True)
class Text:
    source: str
    parameters: tuple[tuple[str, Any], ...] = ()
    persian: str = ""  # Set in a stored result, which must outlive changes to the catalogue.

    def render(self, units: UnitSystem = UnitSystem.KGF_CM) -> str:
        if self.persian:
            template = self.persian if translation.get_language() == "fa" else self.source
        else:
            template = translation.gettext(self.source)
        if not self.parameters:
            return template
        return template.format_map({name: _parameter(value, units) for name, value in self.parameters})

    def __str__(self) -> str:
        return self.render()

    def with_translation(self) -> "Text":
        if self.persian:
            return self
        with translation.override("fa"):
            return replace(self, persian=translation.gettext(self.source))


Words = Text | str  # A plain string is a name or a symbol, which no language translates.


def _(source: str, /, **parameters: Any) -> Text:
    """Mark words for translation. `{name}` takes a parameter: words, a number, a quantity or a term."""
    return Text(source, tuple((name, _settle(value)) for name, value in parameters.items()))


def joined(parts: Sequence[Words]) -> Words:
    """Words in a list, with the commas of the reader's language."""
    if len(parts) < 2:
        return parts[0] if parts else ""
    return _("{first}, {rest}", first=parts[0], rest=joined(parts[1:]))


def _settle(value: Any) -> Any:
    if isinstance(value, float):
        return Quantity(float(value))
    return value.quantity() if hasattr(value, "quantity") else value


def _parameter(value: object, units: UnitSystem) -> str:
    """A count or an axis's number is a word of the sentence, and takes its digits. A measured figure does not."""
    is_count = type(value) is int or value in ("1", "2", "3")
    return (
        str(value).translate(PERSIAN_DIGITS) if is_count and translation.get_language() == "fa" else say(value, units)
    )


def say(value: object, units: UnitSystem = UnitSystem.KGF_CM) -> str:
    if isinstance(value, Text):
        return value.render(units)
    if isinstance(value, Quantity):
        return value.format(units)
    return str(value)


def in_each_language(words: Words) -> dict[str, str]:
    """For words that are stored outside a result."""
    rendered = {}
    for language in LANGUAGES:
        with translation.override(language):
            rendered[language] = say(words)
    return rendered
