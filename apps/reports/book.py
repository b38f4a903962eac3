"""What a calculation book holds, whatever it is written as."""

import datetime
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from enum import StrEnum

from django.utils import timezone

from apps.engine.results import Result, Table
from apps.engine.text import Words
from apps.engine.units import UnitSystem

Progress = Callable[[int], None]  # Told the index of each calculation as its writing begins.


class Depth(StrEnum):
    SUMMARY = "summary"  # Inputs, figures and verdicts.
    FULL = "full"  # With every step of the working.


@dataclass(frozen=True)
class Seal:
    """What ties the pages of a submitted book to its revision."""

    revision: int
    fingerprint: str  # As it is printed.
    url: str  # Of the page that verifies it; the QR code holds this.


@dataclass(frozen=True)
class Note:
    """The engineer's own words, with a picture or without."""

    title: str
    text: str = ""
    jpeg: bytes = b""


@dataclass(frozen=True)
class Book:
    title: Words
    results: Sequence[Result]
    details: Sequence[tuple[Words, Words]] = ()  # The lines of the cover.
    units: UnitSystem = UnitSystem.KGF_CM
    date: datetime.datetime = field(default_factory=timezone.now)
    seal: Seal | None = None
    depth: Depth = Depth.FULL
    firm: str = ""
    logo: bytes = b""  # A JPEG.
    basis: Sequence[Table] = ()  # Materials, site and soil. With these, the book opens with a chapter on the project.
    notes: Sequence[Note] = ()
    types: Sequence[str] = ()  # Of the results, where they are known without reading each.
