"""What an engineer adds to a book: its cover's details, notes and pictures."""

from typing import NamedTuple

from django.db import transaction
from django.db.models import Max

from apps.accounts.models import Firm
from apps.books.models import Cover, Logo, Note
from apps.engine.errors import Refusal
from apps.engine.text import _
from apps.projects.models import Project

MOST_NOTES = 60


class Letterhead(NamedTuple):
    firm_name: str
    licence_number: str
    logo: bytes


def logo_of(firm: Firm) -> bytes:
    return bytes(Logo.objects.filter(firm=firm).values_list("jpeg", flat=True).first() or b"")


def letterhead(project: Project) -> Letterhead:
    cover, owner = Cover.objects.filter(project=project).first() or Cover(), project.owner
    if cover.carried:
        return Letterhead(cover.firm_name, cover.licence_number, bytes(cover.logo))
    return Letterhead(owner.firm.name, cover.licence_number or owner.licence_number, logo_of(owner.firm))


def set_licence_number(project: Project, number: str) -> None:
    Cover.objects.update_or_create(project=project, defaults={"licence_number": number})


def adopt_cover(project: Project) -> None:
    """Drop the cover that came with the project's file, for its owner's."""
    Cover.objects.filter(project=project).delete()


def set_logo(firm: Firm, jpeg: bytes | None) -> None:
    if jpeg is None:
        Logo.objects.filter(firm=firm).delete()
    else:
        Logo.objects.update_or_create(firm=firm, defaults={"jpeg": jpeg})


@transaction.atomic
def save_note(note: Note) -> None:
    if note.pk is None:
        notes = Project.objects.select_for_update().get(pk=note.project_id).notes
        if notes.count() >= MOST_NOTES:
            raise Refusal("title", _("A book takes at most {most} notes.", most=MOST_NOTES))
        note.position = (notes.aggregate(last=Max("position"))["last"] or 0) + 1
    note.save()


@transaction.atomic
def move_note(note: Note, step: int) -> None:
    notes = list(note.project.notes.only("position", "project"))
    place = notes.index(note)
    notes.insert(max(place + step, 0), notes.pop(place))
    for position, own in enumerate(notes):
        own.position = position
    Note.objects.bulk_update(notes, ["position"])
