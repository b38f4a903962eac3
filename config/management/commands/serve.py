import os
from argparse import ArgumentParser
from typing import Any

import waitress
from django.conf import settings
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError
from django.db import OperationalError, connections

from apps.jobs.services import revive
from config.limits import LARGEST_BODY


class Command(BaseCommand):
    help = "Bring the database up to date, then serve Mohaseb."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1")
        parser.add_argument("--port", type=int, default=os.environ.get("PORT") or "8000")
        parser.add_argument("--processes", type=int, default=1, help="more than one needs REDIS_URL, and not Windows")

    def handle(self, *args: Any, host: str, port: int, processes: int, **options: Any) -> None:
        if processes > 1 and (not settings.REDIS_URL or os.name == "nt"):
            raise CommandError("More than one process needs REDIS_URL and workers, on a system other than Windows.")
        try:
            call_command("migrate", interactive=False, verbosity=0)
        except OperationalError as error:
            raise CommandError(
                f"The database {settings.DATABASES['default']['NAME']} cannot be opened: {error}"
            ) from None
        if processes > 1:
            from config.processes import WebProcesses

            self._announce(host, port)
            WebProcesses(host, port, processes).run()
        else:
            self._serve_alone(host, port)

    def _serve_alone(self, host: str, port: int) -> None:
        from config.wsgi import application, settle_garbage_collector

        try:
            server = waitress.create_server(
                application,
                host=host,
                port=port,
                threads=8,
                max_request_body_size=LARGEST_BODY,
                clear_untrusted_proxy_headers=not settings.BEHIND_HTTPS_PROXY,
            )
        except OSError as error:
            raise CommandError(f"Port {port} cannot be used ({error.strerror}). Choose another with PORT.") from None
        revive(all_are_lost=not settings.REDIS_URL)  # Without workers, they ended with the last server.
        settle_garbage_collector()
        self._announce(host, port)
        server.run()
        connections.close_all()
        os._exit(0)  # Python would wait for every queued job. The next start takes them up.

    def _announce(self, host: str, port: int) -> None:
        self.stdout.write(f"Mohaseb is at http://{host}:{port}  (Ctrl+C stops it)")
        self.stdout.flush()
