import json
import uuid
import zlib
from typing import Any

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from apps.engine.registry import CalculationType, get_type
from apps.engine.results import Result
from apps.engine.storage import dump_result, load_result
from apps.engine.units import UnitSystem
from apps.jobs.models import Job

UNIT_SYSTEMS = [
    (UnitSystem.KGF_CM.value, _("kgf, tonf and cm")),
    (UnitSystem.SI.value, _("SI: kN, mm and MPa")),
    (UnitSystem.US.value, _("US: kip and inch")),
]


def current_editions() -> dict[str, str]:
    return {"mabhas_10": "1401", "mabhas_6": "1398", "standard_2800": "2800-4"}


def pack_result(result: Result) -> bytes:
    return zlib.compress(json.dumps(dump_result(result), ensure_ascii=True, separators=(",", ":")).encode())


def unpack_result(packed: bytes | memoryview) -> Result:
    return load_result(json.loads(zlib.decompress(packed)))


class Project(models.Model):
    name = models.CharField(_("Project name"), max_length=200)
    client = models.CharField(_("Client"), max_length=200, blank=True)
    designer = models.CharField(_("Designer"), max_length=200, blank=True)
    address = models.CharField(_("Site address"), max_length=300, blank=True)
    units = models.CharField(_("Units"), max_length=10, choices=UNIT_SYSTEMS, default=UnitSystem.KGF_CM.value)
    editions = models.JSONField(default=current_editions)  # By code, for new calculations.
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="owned_projects")
    members = models.ManyToManyField(settings.AUTH_USER_MODEL, related_name="projects")  # The owner is one.
    settings = models.JSONField(default=dict)  # Raw inputs of ProjectSettings, as typed.
    version = models.PositiveIntegerField(default=1)
    created = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ("-created",)

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("projects:detail", args=[self.pk])

    @property
    def unit_system(self) -> UnitSystem:
        return UnitSystem(self.units)

    @property
    def job_subject(self) -> str:
        return f"project:{self.pk}"


class Calculation(models.Model):
    project = models.ForeignKey(Project, models.CASCADE, related_name="calculations")
    key = models.UUIDField(default=uuid.uuid4)  # The same in every revision and export of the project.
    type = models.CharField(max_length=80)
    edition = models.CharField(max_length=20)
    title = models.CharField(_("Title"), max_length=200)
    position = models.PositiveIntegerField()
    inputs = models.JSONField()  # As typed, whether valid or not.
    links = models.JSONField(default=dict)  # By an input's path, where it takes its value from. See `links`.
    claimed = models.JSONField(default=dict)  # The figures that a book made elsewhere gives, as typed.
    version = models.PositiveIntegerField(default=1)  # Counts edits, so that one does not overwrite another unseen.
    editor = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    edited = models.DateTimeField(auto_now_add=True)
    last_run = models.ForeignKey("Run", models.SET_NULL, null=True, related_name="+")

    class Meta:
        ordering = ("position", "id")

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("projects:calculation", args=[self.pk])

    @property
    def definition(self) -> CalculationType:
        return get_type(self.type)


class Run(models.Model):
    """One check of a calculation, as it was made. It never changes."""

    calculation = models.ForeignKey(Calculation, models.CASCADE, related_name="runs")
    edition = models.CharField(max_length=20)
    inputs = models.JSONField()  # With linked values filled in, except for imported tables, which `links` names.
    links = models.JSONField(default=dict)
    fingerprint = models.CharField(max_length=64)  # Of everything that the result depends on.
    status = models.CharField(max_length=10)
    ratio = models.FloatField(null=True)  # None when there are no checks with a ratio.
    packed_result = models.BinaryField()
    product_version = models.CharField(max_length=20)
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    created = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ("-id",)

    def __str__(self) -> str:
        return f"run {self.pk}"

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise ValueError("a run never changes")
        super().save(*args, **kwargs)

    def get_absolute_url(self) -> str:
        return reverse("projects:run", args=[self.pk])

    def result(self) -> Result:
        return unpack_result(self.packed_result)


class Proposal(models.Model):
    """The sizes last found for a calculation, not yet accepted."""

    calculation = models.OneToOneField(Calculation, models.CASCADE, related_name="+")
    fingerprint = models.CharField(max_length=64)  # Of the inputs that were sized.
    changes = models.JSONField()  # Each is a path, with its raw value before and after.
    passed = models.BooleanField()
    ratio = models.FloatField(null=True)
    summaries = models.JSONField()  # By language.

    def __str__(self) -> str:
        return f"proposal {self.pk}"


class Document(models.Model):
    """A file that a job made. It is kept in the database, so that workers need no shared disk."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="documents")
    job = models.OneToOneField(Job, models.SET_NULL, null=True, related_name="+")
    filename = models.CharField(max_length=255)
    content = models.BinaryField()
    created = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ("-id",)

    def __str__(self) -> str:
        return self.filename

    def get_absolute_url(self) -> str:
        return reverse("projects:document", args=[self.pk])
