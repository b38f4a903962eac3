"""What a calculation book holds, whatever it is written as."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, field

from django.utils import timezone

from apps.engine.results import Result, Status
from apps.engine.text import Words
from apps.engine.units import UnitSystem


@dataclass(frozen=True)
class Seal:
    """What ties the pages of a submitted book to its revision."""

    revision: int
    fingerprint: str  # As it is printed.
    url: str  # Of the page that verifies it; the QR code holds this.


@dataclass(frozen=True)
class Book:
    title: Words
    results: Sequence[Result]
    details: Sequence[tuple[Words, Words]] = ()  # The lines of the cover.
    units: UnitSystem = UnitSystem.KGF_CM
    date: datetime.datetime = field(default_factory=timezone.now)
    seal: Seal | None = None

    @property
    def passes(self) -> bool:
        return all(result.status is Status.PASS for result in self.results)
