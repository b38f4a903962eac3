"""The cover, notes and pictures in a project's file, and so in each revision."""

from typing import Any

from apps.books.models import LONGEST_NOTE, Cover, Note
from apps.books.pictures import LOGO_SIDE, carried_jpeg
from apps.books.services import MOST_NOTES, letterhead
from apps.projects.archive import Archive
from apps.projects.models import Project
from apps.projects.storable import storable_inputs
from apps.projects.transfer import Arrival, Section, save_checked


def _dump(project: Project, archive: Archive) -> Any:
    def file(jpeg: bytes | memoryview) -> str | None:
        return archive.add_file(jpeg) if jpeg else None

    head = letterhead(project)
    notes = [{"title": own.title, "text": own.text, "picture": file(own.jpeg)} for own in project.notes.all()]
    return {"firm": head.firm_name, "licence_number": head.licence_number, "logo": file(head.logo), "notes": notes}


def _text(value: Any) -> str:
    if not isinstance(value, str) or len(value) > LONGEST_NOTE:
        raise ValueError("not a short text")
    return str(storable_inputs(value))


def _load(arrival: Arrival, data: Any) -> None:
    project, archive = arrival.project, arrival.archive
    if len(data["notes"]) > MOST_NOTES:
        raise ValueError("too many notes")
    logo = carried_jpeg(archive.file(data["logo"]), LOGO_SIDE) if data["logo"] else b""
    details = {"firm_name": _text(data["firm"]), "licence_number": _text(data["licence_number"])}
    save_checked(Cover(project=project, carried=True, logo=logo, **details))
    for position, own in enumerate(data["notes"]):
        jpeg = carried_jpeg(archive.file(own["picture"])) if own["picture"] else b""
        save_checked(
            Note(project=project, position=position, title=_text(own["title"]), text=_text(own["text"]), jpeg=jpeg)
        )


SECTION = Section(_dump, _load)
