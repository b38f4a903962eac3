from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.db import OperationalError

from config.backup.schema import BackupError
from config.backup.writing import back_up


class Command(BaseCommand):
    help = "Write the whole installation to one file. Mohaseb may be in use meanwhile."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path, help="a new file, such as mohaseb-backup.zip")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        try:
            self.stdout.write(f"Wrote {back_up(file)} rows to {file}")
        except (BackupError, OSError, OperationalError) as error:
            raise CommandError(f"No backup was made. {error}") from None
