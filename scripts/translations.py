"""Brings Persian catalogues up to date with the source: `python -m scripts.translations [APP...]`.

New messages are added with the translation that another catalogue has for them, or empty; unused ones are dropped.
"""

import ast
import io
import re
import sys
from pathlib import Path

from babel.messages import Catalog, pofile
from django.utils.translation.template import templatize

from config.catalogues import CATALOGUE, ROOT, catalogues

MARKERS = ("_", "gettext", "gettext_lazy")
MARKED_IN_TEMPLATE = re.compile(r"""\b(?:gettext|_)\(u?('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")\)""")


def packages() -> list[Path]:
    return [ROOT / "config", *sorted(path.parent for path in ROOT.glob("apps/*/__init__.py"))]


def messages_in(package: Path) -> list[str]:
    found: list[str] = []
    for path in sorted(package.rglob("*.py")):
        calls = (node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.Call))
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            if isinstance(call.func, ast.Name) and call.func.id in MARKERS and isinstance(call.args[0], ast.Constant):
                found.append(str(call.args[0].value))
    for path in sorted(package.rglob("*.html")):
        source = templatize(path.read_text(encoding="utf-8"))
        found += [ast.literal_eval(literal) for literal in MARKED_IN_TEMPLATE.findall(source)]
    return list(dict.fromkeys(found))


def translations_in(catalogue: Path) -> dict[str, str]:
    if not catalogue.exists():
        return {}
    messages = pofile.read_po(io.BytesIO(catalogue.read_bytes()))
    return {str(message.id): str(message.string) for message in messages if message.id and message.string}


def write(package: Path, translations: dict[str, str]) -> None:
    catalogue = Catalog(locale="fa")
    for message in messages_in(package):
        catalogue.add(message, translations.get(message, "")).flags.clear()
    body = io.BytesIO()
    pofile.write_po(body, catalogue, width=0, omit_header=True)
    header = 'msgid ""\nmsgstr ""\n"Language: fa\\n"\n"Content-Type: text/plain; charset=UTF-8\\n"\n\n'
    (package / CATALOGUE).parent.mkdir(parents=True, exist_ok=True)
    (package / CATALOGUE).write_bytes(header.encode() + body.getvalue().rstrip() + b"\n")


def update(package: Path) -> list[str]:
    """Returns the messages that still lack a translation."""
    known: dict[str, str] = {}
    for catalogue in [*catalogues(), package / CATALOGUE]:
        known |= translations_in(catalogue)
    write(package, known)
    return [message for message in messages_in(package) if message not in known]


if __name__ == "__main__":
    for chosen in packages():
        if chosen.name in sys.argv[1:] or not sys.argv[1:]:
            print(f"{chosen.name}: {len(update(chosen))} to translate")
