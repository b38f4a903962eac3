import json
import sys
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.utils import translation

from apps.engine.audit import audited
from apps.engine.errors import Refusal
from apps.engine.files import read_file
from apps.engine.results import Result, Status
from apps.engine.runner import calculate
from apps.engine.sizing import Outcome, size
from apps.engine.text import LANGUAGES, _
from apps.engine.units import UnitSystem
from apps.reports.book import Book, Depth
from apps.reports.formats import FORMATS
from apps.reports.terminal import result_text, sizing_text

EXIT_CODES = {Status.PASS: 0, Status.FAIL: 1, Status.REFUSED: 2}
OUTPUTS = {
    "pdf": "the calculation book",
    "docx": "the book as a Word document",
    "html": "the book as one web page",
    "xlsx": "the checks and the parts to order",
    "dxf": "a zip of the drawings as DXF",
}


class Command(BaseCommand):
    help = "Check calculation files. Exits 0 when all pass, 1 when any fails, 2 when any is refused."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("files", metavar="FILE", nargs="+", type=Path, help="a calculation file, TOML or JSON")
        parser.add_argument("--json", action="store_true", help="print one line of JSON for each file")
        parser.add_argument("--size", action="store_true", help="choose the lightest passing sizes, and check those")
        for name, what in OUTPUTS.items():
            parser.add_argument(f"--{name}", metavar="OUT", type=Path, help=f"write {what} here")
        parser.add_argument("--depth", type=Depth, choices=list(Depth), default=Depth.FULL, help="of the book")
        parser.add_argument("--language", choices=LANGUAGES, help="default: fa for documents, en for the terminal")
        parser.add_argument("--units", type=UnitSystem, choices=list(UnitSystem), default=UnitSystem.KGF_CM)

    def handle(self, *args: Any, **options: Any) -> None:
        results = []
        with translation.override(options["language"] or "en"):
            for path in options["files"]:
                outcome = self._calculate(path, options["size"])
                result = outcome.result
                results.append(result)
                sized = options["size"] and not result.errors
                if options["json"]:
                    added = {"inputs": outcome.inputs, "sizing": outcome.as_json()} if sized else {}
                    self.stdout.write(json.dumps(result.as_json() | added, allow_nan=False))
                else:
                    changes = "\n\n" + sizing_text(outcome, options["units"]) if sized else ""
                    self.stdout.write(result_text(result, str(path), options["units"]) + changes + "\n\n")
        title = results[0].title if len(results) == 1 else _("Calculations")
        book = Book(title, results, units=options["units"], depth=options["depth"])
        with translation.override(options["language"] or "fa"):
            for name in filter(options.get, OUTPUTS):
                self._write(book, name, options[name])
        if code := max(EXIT_CODES[result.status] for result in results):
            sys.exit(code)

    def _calculate(self, path: Path, sized: bool) -> Outcome:
        try:
            file = read_file(path)
        except Refusal as refusal:
            return Outcome(None, Result(title=path.name, errors=refusal.problems))
        if sized:
            return size(file.type, file.inputs, file.edition, file.title, keep_refusal=True)
        return Outcome(file.inputs, audited(calculate(file.type, file.inputs, file.edition, file.title), file.claimed))

    def _write(self, book: Book, name: str, out: Path) -> None:
        content = FORMATS[name].write(book)
        try:
            out.write_bytes(content)
        except OSError as error:
            message = _("{path} cannot be written: {reason}.", path=str(out), reason=error.strerror or "")
            raise CommandError(f"--{name}: {message}", returncode=2) from None
