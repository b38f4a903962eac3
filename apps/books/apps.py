from django.apps import AppConfig


class BooksConfig(AppConfig):
    name = "apps.books"

    def ready(self) -> None:
        from apps.books import transfer
        from apps.projects.transfer import SECTIONS

        SECTIONS["book"] = transfer.SECTION
