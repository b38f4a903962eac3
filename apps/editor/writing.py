"""Input declarations and raw inputs as an HTML form.

A control's `name` may differ from its input's path, which `data-path` gives, since each variant has its own controls.
"""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from dataclasses import field as dataclass_field
from typing import Any, NamedTuple

from django.utils.safestring import SafeString

from apps.editor.controls import control, has_unit, select, tag, unit_of, unit_select
from apps.editor.structure import BY_NAME, FEW_NAMES, applies, as_option, grid_columns, is_file, rows_of
from apps.engine.errors import Refusal, dotted
from apps.engine.inputs.model import Field, Inputs, ListField, TableField, VariantField, match_key
from apps.engine.inputs.scalars import ChoicesField, CountField, FlagField, QuantityField
from apps.engine.text import Words, _, say
from apps.engine.units import UnitSystem
from apps.reports.markup import symbol_html, words_html
from apps.reports.wording import digits

NOTHING = SafeString("")
LONG_VALUE, LONG_HELP = 30, 110  # Characters, past which a field takes two columns.


class Linked(NamedTuple):
    """An input that takes its value from elsewhere."""

    source: Words
    shown: Any


class At(NamedTuple):
    path: str = ""
    name: str = ""

    def inside(self, key: object) -> "At":
        return At(dotted(self.path, key), dotted(self.name, key))


def _button(words: object, action: str, **attributes: Any) -> SafeString:
    return tag(
        "button", words, type="button", data_action=action, id=f"action-{action}", **{"class_": "quiet", **attributes}
    )


@dataclass
class FormWriter:
    units: UnitSystem
    edition: str = ""
    linked: Mapping[str, Linked] = dataclass_field(default_factory=dict)

    def table(self, model: type[Inputs], raw: Any, at: At | None = None) -> SafeString:
        at, raw = at or At(), raw if isinstance(raw, Mapping) else {}
        common: list[SafeString] = []
        folded: list[SafeString] = []
        for key, field in model.fields.items():
            conditions = {
                dotted(at.name, sibling): [as_option(value) for value in values]
                for sibling, values in (field.only_when or {}).items()
                if dotted(at.path, sibling) not in self.linked
            }
            html = tag(
                "div",
                self._field(field, key, raw.get(key), at.inside(key)),
                class_=f"slot {self._width(field, at.inside(key))}".strip(),
                data_when=json.dumps(conditions) if conditions else None,
                data_editions=" ".join(field.editions) or None,
                hidden=not applies(field, model, raw, self.edition),
            )
            (folded if field.advanced else common).append(html)
        if folded:
            inner = [tag("summary", _("More inputs")), tag("div", folded, class_="fields")]
            common.append(tag("details", inner, class_="slot whole more", id=f"more-{at.name}"))
        return tag("div", common, class_="fields")

    def _width(self, field: Field, at: At) -> str:
        if not self._is_one_line(field, at):
            return "whole"
        words = self.linked[at.path].shown if at.path in self.linked else field.help
        return "double" if len(say(words, self.units)) > (LONG_VALUE if at.path in self.linked else LONG_HELP) else ""

    def _is_one_line(self, field: Field, at: At) -> bool:
        if isinstance(field, VariantField):
            return at.path in self.linked or not field.variants
        return not isinstance(field, TableField | ListField | ChoicesField) and not is_file(field)

    def _field(self, field: Field, key: str, value: Any, at: At) -> SafeString:
        if at.path in self.linked:
            return self._linked(field, key, at)
        if isinstance(field, TableField):
            return self._part(field, value, at)
        if isinstance(field, ListField):
            return self._list(field, rows_of(field, value), at)
        if isinstance(field, VariantField) and field.variants:
            return self._variant(field, value, at)
        if isinstance(field, ChoicesField):
            return self._choices(field, value, at)
        if is_file(field):
            return self._labelled(field, key, at, self._file(value, at))
        if isinstance(field, QuantityField) and has_unit(field):
            spelling = unit_of(field, [value], self.units)
            return self._labelled(
                field, key, at, control(field, at.name, value, spelling) + unit_select(field, at.name, spelling)
            )
        return self._labelled(field, key, at, control(field, at.name, value))

    def _title(self, field: Field, key: str) -> list[Any]:
        symbol = symbol_html(field.symbol or key) if isinstance(field, QuantityField | CountField) else ""
        return [words_html(field.label, self.units), " ", symbol]

    def _help(self, field: Field) -> SafeString:
        return tag("small", words_html(field.help, self.units), class_="help") if field.help else NOTHING

    def _labelled(self, field: Field, key: str, at: At, controls: SafeString, target: str = "") -> SafeString:
        label = tag("label", self._title(field, key), for_=f"input-{target or at.name}")
        style = "field flag" if isinstance(field, FlagField) and "checkbox" in controls else "field"
        return tag(
            "div", [label, tag("div", controls, class_="controls"), self._help(field)], class_=style, data_path=at.path
        )

    def _linked(self, field: Field, key: str, at: At) -> SafeString:
        source, shown = self.linked[at.path]
        origin = [words_html(_("From {source}", source=source)), " ", _button(_("Unlink"), f"unlink:{at.path}")]
        parts = [
            tag("span", self._title(field, key), class_="label"),
            tag("output", words_html(shown, self.units)),
            tag("small", origin, class_="help"),
        ]
        return tag("div", parts, class_="field linked", data_path=at.path)

    def _group(self, legend: Any, field: Field, at: At, *content: Any) -> SafeString:
        return tag("fieldset", [tag("legend", legend), self._help(field), *content], data_path=at.path)

    def _part(self, field: TableField, value: Any, at: At) -> SafeString:
        title = words_html(field.label)
        if field.default is not None:
            return self._group(title, field, at, self.table(field.model, value, at))
        switch = tag(
            "input",
            type="checkbox",
            name=f"{at.name}@on",
            value="true",
            checked=value is not None,
            id=f"input-{at.name}",
        )
        body = self.table(field.model, field.start if value is None else value, at)
        shown = tag("div", body, data_when=json.dumps({f"{at.name}@on": ["true"]}), hidden=value is None)
        return self._group(tag("label", [switch, " ", title]), field, at, shown)

    def _choices(self, field: ChoicesField, value: Any, at: At) -> SafeString:
        chosen = value if isinstance(value, list | tuple) else () if field.required else field.default or ()
        boxes = [
            tag(
                "label",
                [tag("input", type="checkbox", name=at.name, value=key, checked=key in chosen), " ", words_html(label)],
            )
            for key, label in field.options.items()
        ]
        present = tag("input", type="hidden", name=at.name, value="")
        return self._group(words_html(field.label), field, at, present, tag("div", boxes, class_="choices"))

    def _file(self, value: Any, at: At) -> SafeString:
        # The line break is the one that a browser drops after the opening tag.
        text = tag("textarea", f"\n{value or ''}", name=at.name, rows=4, dir="ltr", wrap="off", spellcheck="false")
        return tag("input", type="file", id=f"input-{at.name}", data_fills=at.name) + text

    def _variant(self, field: VariantField, value: Any, at: At) -> SafeString:
        names, picker = field.names(), f"{at.name}@variant"
        listed = bool(field.name_label) and len(names) <= FEW_NAMES
        value = field.default if value is None and not field.required else value
        options: list[tuple[str, object]] = [("", "—")] * (field.default is None)
        options += (
            [(name, name) for name in names] if listed else [(BY_NAME, field.name_label)] * bool(field.name_label)
        )
        options += [(key, variant.label) for key, variant in field.variants.items()]
        if isinstance(value, Mapping):
            chosen = _variant_of(field, value)
        elif value is None:
            chosen = options[0][0]
        else:
            chosen = str(value) if listed else BY_NAME
        panels, typed = {}, NOTHING
        if field.name_label and not listed:
            name = control(field, at.name, None if isinstance(value, Mapping) else value, aria_label=field.name_label)
            typed = tag("span", name, data_when=json.dumps({picker: [BY_NAME]}), hidden=chosen != BY_NAME)
        for key, variant in field.variants.items():
            panels[key] = self.table(
                variant.model, value if key == chosen else variant.start, At(at.path, f"{at.name}~{key}")
            )
        head = select(options, chosen, name=picker, id=f"input-{picker}", aria_label=field.label)
        body = [
            tag("div", panel, data_when=json.dumps({picker: [key]}), hidden=key != chosen)
            for key, panel in panels.items()
        ]
        return self._group([words_html(field.label), " ", head, typed], field, at, *body)

    def _list(self, field: ListField, rows: Any, at: At) -> SafeString:
        columns = grid_columns(field)
        tools = [_button(_("Add a row"), f"add:{at.path}")]
        if columns is None:
            body = tag("div", [self._card(field, row, index, at) for index, row in enumerate(rows)])
        else:
            body = self._grid(columns, rows, at) if rows else NOTHING
            if rows:
                hint = _("Paste cells from a spreadsheet into any cell, with or without headings.")
                tools += [_button(_("Clear the rows"), f"clear:{at.path}"), tag("small", hint, class_="help")]
        if isinstance(field.item, TableField) and field.item.library:
            entries = [(str(index), title) for index, (title, _entry) in enumerate(field.item.library)]
            adder = _("Add from the library")
            tools += [
                select(entries, "0", name=f"{at.path}@library", aria_label=adder),
                _button(adder, f"library:{at.path}"),
            ]
        count = tag("input", type="hidden", name=f"{at.name}@rows", value=len(rows))
        return self._group(words_html(field.label), field, at, count, body, tag("div", tools, class_="tools"))

    def _remove(self, at: At, index: int) -> SafeString:
        words = _("Remove row {number}", number=index + 1)
        return _button("×", f"remove:{at.path}:{index}", aria_label=words, title=words)

    def _card(self, field: ListField, row: Any, index: int, at: At) -> SafeString:
        item, own = field.item, at.inside(index)
        body = self.table(item.model, row, own) if isinstance(item, TableField) else self._field(item, "", row, own)
        legend = tag("legend", [words_html(item.label), " ", digits(index + 1), " ", self._remove(at, index)])
        return tag("fieldset", [legend, body], class_="entry", data_path=own.path)

    def _grid(self, columns: dict[str, Field], rows: Any, at: At) -> SafeString:
        tables = [row if isinstance(row, Mapping) else {"": row} for row in rows]
        heads, spellings = [], {}
        for key, column in columns.items():
            title: list[Any] = [tag("span", words_html(column.label))]
            if isinstance(column, QuantityField | CountField) and key:
                title.insert(0, symbol_html(column.symbol or key))
            if isinstance(column, QuantityField) and has_unit(column):
                spellings[key] = unit_of(column, (table.get(key) for table in tables), self.units)
                title.append(unit_select(column, dotted(at.name, "*", key), spellings[key]))
            heads.append(tag("th", title, title=column.help or None, class_=type(column).__name__.lower()))
        lines = []
        for index, table in enumerate(tables):
            own = at.inside(index)
            cells = [
                tag(
                    "td",
                    control(
                        column, dotted(own.name, key), table.get(key), spellings.get(key, ""), aria_label=column.label
                    ),
                    data_path=dotted(own.path, key),
                    data_column=key,
                )
                for key, column in columns.items()
            ]
            number, remove = tag("th", digits(index + 1), scope="row"), tag("td", self._remove(at, index))
            lines.append(tag("tr", [number, *cells, remove], data_row=index, data_path=own.path))
        head = tag("thead", tag("tr", [tag("td", ""), *heads, tag("td", "")]))
        # Left to right in either language, as the spreadsheets that it is pasted from are.
        return tag(
            "div",
            tag("table", [head, tag("tbody", lines)], data_list=at.path, data_grid=at.name),
            class_="grid flowing" if "" in columns else "grid",
            dir="ltr",
        )


def _variant_of(field: VariantField, value: Mapping[str, Any]) -> str:
    try:
        return str(match_key(value.get(field.key), field.variants)) if field.key else next(iter(field.variants))
    except Refusal:
        return next(iter(field.variants))
