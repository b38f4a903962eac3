from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from django.contrib import messages
from django.http import HttpRequest

from apps.engine.errors import Refusal
from apps.engine.text import _
from apps.engine.units import FORCE, MOMENT, Quantity
from apps.etabs.members import Member
from apps.imports.building import Building, member_key
from apps.projects.services import Conflict


@contextmanager
def telling_refusals(request: HttpRequest) -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        messages.error(request, str(refusal.problems[0].message))
    except Conflict:
        messages.error(request, str(_("Somebody else has just changed this. Try again.")))


def as_id(typed: str) -> int:
    return int(typed) if typed.isdecimal() and len(typed) < 10 else 0


def member_rows(building: Building, family: str, members: Sequence[Member]) -> list[dict[str, Any]]:
    rows = []
    for member in members:
        row: dict[str, Any] = {"key": member_key(member), "name": str(member)}
        if demand := building.demands.get(family, {}).get(member):
            forces = [Quantity(force, FORCE) for force in (demand.compression, demand.tension, demand.shear)]
            row["forces"] = [*forces, Quantity(demand.moment, MOMENT)]
            row["section"] = building.assignment(family, member).section or "—"
        rows.append(row)
    return rows
