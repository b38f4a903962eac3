from django.apps import AppConfig
from django.utils.module_loading import autodiscover_modules


class EngineConfig(AppConfig):
    name = "apps.engine"

    def ready(self) -> None:
        autodiscover_modules("calculations", "sizing")
