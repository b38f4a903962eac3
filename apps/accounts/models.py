from django.contrib.auth.models import AbstractUser
from django.db import models
from django.utils.translation import gettext_lazy as _


class Firm(models.Model):
    name = models.CharField(_("Name of the firm"), max_length=200)

    def __str__(self) -> str:
        return self.name


class Role(models.TextChoices):
    ADMINISTRATOR = "administrator", _("Administrator")
    ENGINEER = "engineer", _("Engineer")
    REVIEWER = "reviewer", _("Reviewer")
    READ_ONLY = "read_only", _("Read-only")


class User(AbstractUser):
    firm = models.ForeignKey(Firm, models.PROTECT, related_name="people", verbose_name=_("Firm"))
    role = models.CharField(_("Access"), max_length=20, choices=Role.choices, default=Role.ENGINEER)
    licence_number = models.CharField(_("Licence number"), max_length=60, blank=True)
    # Unique where set, so that two first visitors at once cannot both become the administrator.
    is_founder = models.BooleanField(null=True, unique=True, editable=False)

    def __str__(self) -> str:
        return self.get_full_name() or self.username

    @property
    def is_administrator(self) -> bool:
        return self.role == Role.ADMINISTRATOR

    @property
    def can_design(self) -> bool:
        return self.role != Role.READ_ONLY
