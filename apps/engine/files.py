"""Calculation files, in TOML or JSON."""

import codecs
import json
import re
import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from apps.engine.errors import Refusal
from apps.engine.inputs.model import Place, unknown_keys
from apps.engine.inputs.scalars import StringField
from apps.engine.text import _

LARGEST_FILE_MB = 200

_KEYS = dict.fromkeys(("type", "edition", "title", "inputs", "claimed", "source", "expect"))
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


@dataclass(frozen=True)
class CalculationFile:
    type: Any
    inputs: Any
    edition: Any = None
    title: str = ""
    claimed: Any = None


def decode(data: bytes) -> str:
    """Text as Windows and editors save it: by its byte-order mark, else UTF-16 or UTF-8, else the Persian code page."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and data[:400].count(0) > len(data[:400]) / 4:
        encoding = "utf-16-le" if data[1:400:2].count(0) > data[:400:2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        text = data.decode(encoding or "utf-8", errors="replace")
        # A stray byte in UTF-8 spoils one letter; a code page read as UTF-8 spoils nearly all that are not Latin.
        if encoding is None and 2 * text.count("\ufffd") >= len(text) - len(text.encode("ascii", errors="ignore")):
            text = data.decode("cp1256", errors="replace")
    return text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a\0")


def read_file(path: Path) -> CalculationFile:
    try:
        if path.stat().st_size > LARGEST_FILE_MB * 2**20:
            raise Refusal("file", _("The file is larger than {limit} MB.", limit=LARGEST_FILE_MB))
        return parse_file(path.read_bytes())
    except OSError as error:
        reason = error.strerror or ""
        raise Refusal("file", _("{path} cannot be opened: {reason}.", path=str(path), reason=reason)) from None


def parse_file(data: bytes) -> CalculationFile:
    return from_document(parse_document(data))


def parse_document(data: bytes, is_json: bool | None = None) -> Any:
    """JSON or TOML. Unless told which, it goes by how the text begins."""
    text = decode(data)
    if not text.strip():
        raise Refusal("file", _("The file is empty."))
    if is_json is None:
        is_json = bool(re.match(r"\s*(\{|\[\s*[\]{\"\d])", text))
    try:
        return json.loads(text, object_pairs_hook=_without_repeats) if is_json else tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        line = re.search(r"line (\d+)", str(error))
        message = _(
            "The file is not valid {format} at line {line}: {reason}",
            format="JSON" if is_json else "TOML",
            line=int(line[1]) if line else text.count("\n") + 1,
            reason=str(error)[:200],
        )
        raise Refusal("file", message) from None


def from_document(document: Any) -> CalculationFile:
    if not isinstance(document, dict):
        raise Refusal("file", _("Give a table with the keys {keys}.", keys="type, inputs"))
    if problems := unknown_keys(document, _KEYS):
        raise Refusal.of(problems)
    try:
        title = StringField("", longest=500).read(document.get("title") or "", Place())
    except Refusal as refusal:
        raise Refusal("title", refusal.problems[0].message) from None
    return CalculationFile(
        document.get("type"), document.get("inputs"), document.get("edition"), title, document.get("claimed")
    )


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    table = dict(pairs)
    if len(table) < len(pairs):
        seen: set[str] = set()
        for key, _value in pairs:
            if key in seen:
                raise Refusal("file", _("The key {name} is given twice.", name=key))
            seen.add(key)
    return table
