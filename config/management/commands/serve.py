import os
from argparse import ArgumentParser
from typing import Any

import waitress
from django.conf import settings
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError
from django.db import OperationalError

from apps.jobs.services import revive


class Command(BaseCommand):
    help = "Bring the database up to date, then serve Mohaseb."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1")
        parser.add_argument("--port", type=int, default=os.environ.get("PORT") or "8000")

    def handle(self, *args: Any, host: str, port: int, **options: Any) -> None:
        from config.wsgi import application

        try:
            call_command("migrate", interactive=False, verbosity=0)
        except OperationalError as error:
            raise CommandError(
                f"The database {settings.DATABASES['default']['NAME']} cannot be opened: {error}"
            ) from None
        revive()
        try:
            server = waitress.create_server(application, host=host, port=port, threads=8)
        except OSError as error:
            raise CommandError(f"Port {port} cannot be used ({error.strerror}). Choose another with PORT.") from None
        self.stdout.write(f"Mohaseb is at http://{host}:{port}  (Ctrl+C stops it)")
        self.stdout.flush()
        server.run()
