from django.apps import AppConfig


class ReviewsConfig(AppConfig):
    name = "apps.reviews"

    def ready(self) -> None:
        from apps.projects.transfer import SECTIONS
        from apps.reviews import attachments, audit_example

        SECTIONS["attachments"] = attachments.SECTION
        audit_example.register()
