from django.contrib.auth.models import AbstractUser
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _


class Firm(models.Model):
    name = models.CharField(_("Name of the firm"), max_length=200)

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("accounts:firm", args=[self.pk])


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
    must_change_password = models.BooleanField(default=False, editable=False)  # An administrator chose it.

    def __str__(self) -> str:
        return self.get_full_name() or self.username

    @property
    def is_administrator(self) -> bool:
        return self.role == Role.ADMINISTRATOR

    @property
    def can_design(self) -> bool:
        return self.role != Role.READ_ONLY


class SignInAttempt(models.Model):
    """A recent attempt that has not succeeded. It is in the database, so that every web process counts it."""

    username_hash = models.CharField(max_length=64, db_index=True)  # People type passwords into this box too.
    address = models.CharField(max_length=64, db_index=True)
    at = models.DateTimeField(default=timezone.now, db_index=True)

    def __str__(self) -> str:
        return f"attempt from {self.address}"
