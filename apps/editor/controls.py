"""The single controls of a generated form."""

from collections.abc import Iterable
from typing import Any

from django.forms.utils import flatatt
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from apps.editor.structure import as_option
from apps.engine.errors import Refusal
from apps.engine.inputs.model import Field, VariantField
from apps.engine.inputs.scalars import ChoiceField, FlagField, QuantityField, StringField
from apps.engine.reading import read_quantity, read_unit, split_quantity
from apps.engine.text import _, say
from apps.engine.units import NUMBER, Kind, UnitSystem, figures, pretty, unit
from apps.reports.wording import isolated

_FAMILIES = (
    ("mm", "cm", "m", "in", "ft"),
    ("kgf", "tonf", "N", "kN", "kip"),
    ("tonf*m", "kgf*m", "kgf*cm", "kN*m", "N*mm", "kip*ft", "kip*in"),
    ("kgf/cm2", "MPa", "ksi"),
    ("kgf/m2", "tonf/m2", "kPa", "psf"),
    ("kgf/m", "tonf/m", "kgf/cm", "kN/m", "kip/ft"),
    ("mm2", "cm2", "m2", "in2", "ft2"),
    ("deg", "rad"),
)


def tag(name: str, content: Any = None, /, **attributes: Any) -> SafeString:
    """An element with escaped attributes; `data_path` gives data-path, and None or False leaves one out."""
    flat = flatatt({key.rstrip("_").replace("_", "-"): value for key, value in attributes.items()})
    if content is None:
        return format_html("<{}{}>", name, flat)
    inner = format_html_join("", "{}", ((part,) for part in content)) if isinstance(content, list) else content
    return format_html("<{}{}>{}</{}>", name, flat, inner, name)


def select(options: Iterable[tuple[str, object]], chosen: str, **attributes: Any) -> SafeString:
    """A value that is not among the options is kept as one, so that it is refused instead of being lost."""
    listed = list(options)
    if chosen not in (value for value, _label in listed):
        listed.insert(0, (chosen, chosen or "—"))
    entries = [tag("option", isolated(say(label)), value=value, selected=value == chosen) for value, label in listed]
    return tag("select", entries, **attributes)


def has_unit(field: Field) -> bool:
    return isinstance(field, QuantityField) and field.kind != NUMBER


def unit_of(field: QuantityField, values: Iterable[Any], units: UnitSystem) -> str:
    """The unit that the first of these values was typed in, else the system's."""
    for value in values:
        if spelling := _own_unit(value, field.kind):
            return spelling
    return field.kind.unit_in(units)


def _own_unit(value: Any, kind: Kind) -> str:
    typed = split_quantity(value)[1] if isinstance(value, str) else ""
    try:
        return typed if typed and unit(read_unit(typed))[1:] == unit(kind.si)[1:] else ""
    except Refusal:
        return ""


def unit_select(field: QuantityField, name: str, chosen: str) -> SafeString:
    family = next((family for family in _FAMILIES if field.kind.kgf_cm in family), ())
    spellings = dict.fromkeys([*family, *field.kind, chosen])
    options = [(spelling, pretty(spelling)) for spelling in spellings]
    return select(options, chosen, name=f"{name}@unit", class_="unit", aria_label=_("Unit of {name}", name=field.label))


def _default_text(field: Field, spelling: str) -> str:
    if field.required or field.default is None:
        return ""
    if isinstance(field, QuantityField) and spelling:
        return figures(read_quantity(field.default, field.kind) / unit(read_unit(spelling)).factor, 6)
    return str(field.default)


def control(field: Field, name: str, value: Any, spelling: str = "", **attributes: Any) -> SafeString:
    """One value's control. A quantity in the unit `spelling` shows as its bare number."""
    attributes |= {"name": name, "id": f"input-{name}"}
    if isinstance(field, ChoiceField):
        options = [("", "—")] * (field.default is None) + [(str(key), label) for key, label in field.options.items()]
        return select(options, as_option(value if value is not None or field.required else field.default), **attributes)
    if isinstance(field, FlagField):
        if field.default is None or field.required:
            return select([("", "—"), ("true", _("Yes")), ("false", _("No"))], as_option(value), **attributes)
        checked = as_option(field.default if value is None else value) == "true"
        return tag("input", type="hidden", name=name, value="false") + tag(
            "input", type="checkbox", value="true", checked=checked, **attributes
        )
    text = "" if value is None else str(value)
    number, typed_unit = split_quantity(text)
    if spelling and typed_unit == spelling:
        text = number
    suggestions = SafeString("")
    if isinstance(field, VariantField):
        attributes["list"] = f"names-{name}"
        suggestions = tag("datalist", [tag("option", value=own) for own in field.names()], id=f"names-{name}")
    direction = "auto" if isinstance(field, StringField) else "ltr"
    placeholder = _default_text(field, spelling) or None
    return (
        tag("input", value=text, dir=direction, placeholder=placeholder, autocomplete="off", **attributes) + suggestions
    )
