from django.apps import AppConfig


class ImportsConfig(AppConfig):
    name = "apps.imports"

    def ready(self) -> None:
        from apps.imports import sources, transfer
        from apps.projects.links import SOURCES
        from apps.projects.transfer import SECTIONS

        SOURCES.update(group=sources.GroupSource, storeys=sources.StoreySource)
        SECTIONS["imports"] = transfer.SECTION
