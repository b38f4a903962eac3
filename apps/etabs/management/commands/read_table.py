import json
import sys
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand
from django.utils import translation

from apps.engine.errors import Refusal
from apps.engine.results import Result
from apps.engine.text import LANGUAGES, _
from apps.etabs.reader import Reading, read_path
from apps.etabs.units import Units


class Command(BaseCommand):
    help = "Read the tables in a file of ETABS or SAP2000. Exits 2 when it is refused."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path, help="xlsx, xls, csv, text, e2k or $et")
        parser.add_argument("--json", action="store_true", help="print one line of JSON for each table, in N and mm")
        parser.add_argument("--units", metavar="FORCE,LENGTH", help="such as tonf,m, for a file that states none")
        parser.add_argument("--language", choices=LANGUAGES, default="en")

    def handle(self, *args: Any, **options: Any) -> None:
        with translation.override(options["language"]):
            try:
                reading = read_path(options["file"], Units.read(options["units"]) if options["units"] else None)
            except Refusal as refusal:
                if options["json"]:
                    self.stdout.write(json.dumps(Result(errors=refusal.problems).as_json()))
                else:
                    self.stderr.write("\n".join(f"{own.field}: {own.message}" for own in refusal.problems))
                sys.exit(2)
            for warning in reading.warnings:
                self.stderr.write(str(warning))
            if options["json"]:
                for table in reading.tables:
                    self.stdout.write(json.dumps({"table": table.kind, "rows": table.records()}, allow_nan=False))
            else:
                self._summarise(reading)

    def _summarise(self, reading: Reading) -> None:
        for table in reading.tables:
            count = len(table.records()) if table.kind == "load_combinations" else len(table)
            units = ", ".join(dict.fromkeys(table.units.values()))
            self.stdout.write(f"{table.kind}: {_('{count} rows', count=count)}" + (f" ({units})" if units else ""))
            for skipped in table.skipped:
                self.stdout.write(f"  {_('Skipped')}: {skipped.why} ({skipped.count})")
        for title in reading.passed_over:
            self.stdout.write(f"{_('Skipped')}: {title}")
