from django.db import models
from django.utils.translation import gettext_lazy as _

from apps.accounts.models import Firm
from apps.projects.models import Calculation, Project

LONGEST_NOTE = 20_000  # Characters.


class Logo(models.Model):
    firm = models.OneToOneField(Firm, models.CASCADE, related_name="+")
    jpeg = models.BinaryField()

    def __str__(self) -> str:
        return f"logo of {self.firm}"


class Cover(models.Model):
    """Where a project's cover differs from its owner's details."""

    project = models.OneToOneField(Project, models.CASCADE, related_name="+")
    licence_number = models.CharField(_("The designer's licence number"), max_length=60, blank=True)
    # A project that came from a file, or is frozen, has a cover of its own and takes nothing from its owner.
    carried = models.BooleanField(default=False)
    firm_name = models.CharField(max_length=200, blank=True)
    logo = models.BinaryField(default=b"")

    def __str__(self) -> str:
        return f"cover of {self.project}"


class Note(models.Model):
    project = models.ForeignKey(Project, models.CASCADE, related_name="notes")
    position = models.PositiveIntegerField()
    title = models.CharField(_("Title"), max_length=200)
    text = models.TextField(_("Text"), blank=True)
    jpeg = models.BinaryField(default=b"")

    class Meta:
        ordering = ("position", "id")

    def __str__(self) -> str:
        return self.title


class TypesetPages(models.Model):
    """A calculation's pages in the last PDF of one variant. They can always be set again."""

    calculation = models.ForeignKey(Calculation, models.CASCADE, related_name="+")
    variant = models.CharField(max_length=40)
    key = models.CharField(max_length=64)  # Of everything that the pages show.
    content = models.BinaryField()

    class Meta:
        constraints = (models.UniqueConstraint(fields=("calculation", "variant"), name="one_setting_of_a_variant"),)

    def __str__(self) -> str:
        return self.key
