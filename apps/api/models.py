from typing import Any

from django.conf import settings
from django.db import models
from django.dispatch import receiver
from django.utils.translation import gettext_lazy as _

from apps.accounts.services import password_was_reset


class Token(models.Model):
    """A program's key to act as its user. Only a hash of it is kept."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="tokens")
    name = models.CharField(_("What it is for"), max_length=100)
    sha256 = models.CharField(max_length=64, unique=True)
    beginning = models.CharField(max_length=16)  # Enough to tell which one a program holds.
    created = models.DateTimeField(auto_now_add=True)
    last_used = models.DateTimeField(null=True)
    # The requests of one minute are counted here, so that every web process shares the count.
    minute = models.BigIntegerField(default=0)
    requests = models.PositiveIntegerField(default=0)

    class Meta:
        ordering = ("-id",)

    def __str__(self) -> str:
        return self.name


@receiver(password_was_reset)
def revoke_tokens(person: Any, **_details: Any) -> None:
    Token.objects.filter(user=person).delete()
