from django.db import models
from django.urls import reverse

from apps.etabs.members import Member
from apps.imports.families import FAMILIES, Family
from apps.projects.models import Project

LONGEST_GROUP_NAME = 40


class Stage(models.TextChoices):
    READING = "reading"
    DRAFT = "draft"  # Read, and waiting to be confirmed. No calculation sees it.
    CURRENT = "current"


class Import(models.Model):
    """The tables of one state of the model, and what the engineer chose about them."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="imports")
    stage = models.CharField(max_length=10, choices=Stage.choices, default=Stage.READING)
    passed_over = models.JSONField(default=list)  # The titles of tables that were not read.
    uses = models.JSONField(default=dict)  # By combination: ordinary, amplified or none.
    sections = models.JSONField(default=dict)  # By the model's name for it, a section input or None.
    angles = models.JSONField(default=dict)  # In degrees, by support; under "" for all others that the model lacks.
    changes = models.JSONField(default=list)  # Since the import before: [change, family, storey, label].
    digest = models.CharField(max_length=64, blank=True)  # Of the tables and the choices, once confirmed.
    created = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ("-id",)
        constraints = (
            models.UniqueConstraint(fields=["project"], condition=models.Q(stage="current"), name="one_current_import"),
        )

    def __str__(self) -> str:
        return f"import {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("imports:preview", args=[self.pk])


class Upload(models.Model):
    """A file that waits for a worker to read it. Model text is never one, since it names the user's folders."""

    batch = models.ForeignKey(Import, models.CASCADE, related_name="uploads")
    filename = models.CharField(max_length=200, blank=True)
    content = models.BinaryField()

    class Meta:
        ordering = ("id",)

    def __str__(self) -> str:
        return self.filename


class PackedTable(models.Model):
    batch = models.ForeignKey(Import, models.CASCADE, related_name="tables")
    kind = models.CharField(max_length=40)
    filename = models.CharField(max_length=200, blank=True)  # Empty for pasted text.
    is_kept = models.BooleanField(default=False)  # From an earlier import.
    sha256 = models.CharField(max_length=64)
    content = models.BinaryField()

    class Meta:
        ordering = ("-is_kept", "id")  # Where two tables disagree, the later one wins.

    def __str__(self) -> str:
        return self.kind


class Group(models.Model):
    """Members that one calculation checks together. It outlives imports."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="groups")
    family = models.CharField(max_length=10, choices=[(key, key) for key in FAMILIES])
    name = models.CharField(max_length=LONGEST_GROUP_NAME)
    members = models.JSONField(default=list)  # Each is [storey, label].
    section = models.JSONField(null=True)  # For those of its members to which the files give none.

    class Meta:
        ordering = ("id",)
        constraints = (models.UniqueConstraint(fields=["project", "name"], name="one_group_of_a_name"),)

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("imports:group", args=[self.pk])

    @property
    def kind(self) -> Family:
        return FAMILIES[self.family]

    @property
    def member_list(self) -> list[Member]:
        return [Member(*member) for member in self.members]
