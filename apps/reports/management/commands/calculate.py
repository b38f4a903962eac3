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
from apps.reports.terminal import result_text, sizing_text

EXIT_CODES = {Status.PASS: 0, Status.FAIL: 1, Status.REFUSED: 2}


class Command(BaseCommand):
    help = "Check calculation files. Exits 0 when all pass, 1 when any fails, 2 when any is refused."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("files", metavar="FILE", nargs="+", type=Path, help="a calculation file, TOML or JSON")
        parser.add_argument("--json", action="store_true", help="print one line of JSON for each file")
        parser.add_argument("--size", action="store_true", help="choose the lightest passing sizes, and check those")
        parser.add_argument("--pdf", metavar="OUT", type=Path, help="write the calculation book here")
        parser.add_argument("--language", choices=LANGUAGES, help="default: fa for the PDF, en for the terminal")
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
        if options["pdf"]:
            with translation.override(options["language"] or "fa"):
                self._write_pdf(results, options["pdf"], options["units"])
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

    def _write_pdf(self, results: list[Result], out: Path, units: UnitSystem) -> None:
        from apps.reports.pdf import Book, render_pdf  # The renderer is slow to import and needs system libraries.

        title = results[0].title if len(results) == 1 else _("Calculations")
        try:
            out.write_bytes(render_pdf(Book(title, results, units=units)))
        except OSError as error:
            message = _("{path} cannot be written: {reason}.", path=str(out), reason=error.strerror or "")
            raise CommandError(f"--pdf: {message}", returncode=2) from None
