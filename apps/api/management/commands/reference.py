from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand

from apps.api.reference import GENERATED, pages
from apps.engine.files import read_file


class Command(BaseCommand):
    help = "Write the reference: a page for each type, and an index. Run it from the root of a checkout."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--out", type=Path, default=Path("docs/reference"), help="default: %(default)s")
        parser.add_argument("--cases", type=Path, default=Path("tests/cases"), help="default: %(default)s")

    def handle(self, *args: Any, out: Path, cases: Path, **options: Any) -> None:
        files = sorted([*cases.glob("*/*.toml"), *cases.glob("*/*.json")], key=Path.as_posix)
        written = pages([read_file(path) for path in files])
        out.mkdir(parents=True, exist_ok=True)
        for path in out.glob("*.md"):
            if path.name not in written and path.read_bytes().startswith(GENERATED.encode()):
                path.unlink()
        for name, text in written.items():
            (out / name).write_text(text, encoding="utf-8", newline="\n")
        self.stdout.write(f"Wrote {len(written)} pages to {out}")
