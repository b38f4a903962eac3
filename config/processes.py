"""A firm's web service: several processes, since one Python process computes on one core. Not for Windows."""

from typing import Any

from django.db import connections
from django.urls import get_resolver
from gunicorn.app.base import BaseApplication

from config.turns import previews_in_turn
from config.wsgi import application, settle_garbage_collector


class WebProcesses(BaseApplication):
    def __init__(self, host: str, port: int, count: int) -> None:
        self.options = {
            "bind": f"[{host}]:{port}" if ":" in host else f"{host}:{port}",
            "workers": count,
            "threads": 4,  # So that a slow upload holds up nobody.
            "keepalive": 0,  # A kept connection would tie an engineer to one process, however busy.
            "timeout": 120,
            "graceful_timeout": 8,
            "loglevel": "warning",
            "control_socket_disable": True,
        }
        super().__init__()

    def load_config(self) -> None:
        for name in self.options.keys() & self.cfg.settings.keys():
            self.cfg.set(name, self.options[name])

    def load(self) -> Any:
        return previews_in_turn(application)

    def run(self) -> None:
        get_resolver().check()  # Imports every view once, for all the processes to share.
        connections.close_all()
        settle_garbage_collector()
        super().run()
