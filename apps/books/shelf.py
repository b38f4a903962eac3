"""Reading no more of a project's stored results than a reissue needs."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

from django.utils import translation

from apps import reports
from apps.books.models import TypesetPages
from apps.engine import VERSION
from apps.engine.results import Result
from apps.jobs.running import Attempt
from apps.projects.archive import canonical, sha256
from apps.projects.checking import saved_result
from apps.projects.models import Calculation, Run
from apps.reports.book import Book
from apps.reports.contents import Place
from apps.reports.paper.fonts import faces_digest


class SavedResults(Sequence[Result]):
    """Each is unpacked when it is asked for, and not kept."""

    def __init__(self, calculations: Sequence[Calculation]) -> None:
        self.calculations = calculations

    def __len__(self) -> int:
        return len(self.calculations)

    def __getitem__(self, index: Any) -> Any:
        return saved_result(self.calculations[index])


@cache
def _typesetter() -> str:
    """Changes with the code, words and fonts that set the pages."""
    files = sorted(path for kind in ("*.py", "*.po") for path in Path(reports.__file__).parent.rglob(kind))
    return sha256(f"{VERSION}{faces_digest()}".encode() + b"".join(path.read_bytes() for path in files))


class DatabaseShelf:
    """Keeps one setting of each calculation for each language and depth, so it never needs emptying."""

    def __init__(self, attempt: Attempt, book: Book, calculations: Sequence[Calculation]) -> None:
        self.attempt, self.book, self.calculations = attempt, book, calculations
        self.variant = f"{translation.get_language()}:{book.depth}:{'project' if book.basis else 'alone'}"

    def _slot(self, place: Place) -> dict[str, Any]:
        return {"calculation": self.calculations[place.result], "variant": self.variant}

    def _key(self, place: Place) -> str:
        calculation = self.calculations[place.result]
        packed = Run.objects.values_list("packed_result", flat=True).get(pk=calculation.last_run_id or 0)
        shown = [calculation.title, place[1:], self.book.units]
        return sha256(canonical([_typesetter(), sha256(bytes(packed)), shown]))

    def take(self, place: Place) -> bytes | None:
        kept = TypesetPages.objects.filter(**self._slot(place), key=self._key(place)).first()
        return None if kept is None else bytes(kept.content)

    def put(self, place: Place, pages: bytes) -> None:
        with self.attempt.storing():
            TypesetPages.objects.update_or_create(
                **self._slot(place), defaults={"key": self._key(place), "content": pages}
            )
