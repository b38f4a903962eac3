"""The members or supports of a table, and what the model says of them."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from apps.etabs.table import Table


class Member(NamedTuple):
    """A label repeats on every storey. SAP2000 has no storeys, and gives an empty one."""

    story: str
    label: str

    def __str__(self) -> str:
        return f"{self.story} {self.label}".strip()


@dataclass(frozen=True)
class Assignment:
    section: str | None
    kind: str | None = None  # column, beam or brace, if the model says.
    angle: float | None = None  # In rad. None if the model does not say.


def group_codes(*columns: Any) -> NDArray[np.intp]:
    """A code for each row, the same for rows that agree in all the columns."""
    order = np.lexsort(columns[::-1])
    starts = np.zeros(len(order), dtype=bool)
    for column in columns:
        ordered = column[order]
        starts[1:] |= ordered[1:] != ordered[:-1]
    codes = np.empty(len(order), dtype=np.intp)
    codes[order] = np.cumsum(starts)
    return codes


def member_codes(table: Table) -> tuple[list[Member], NDArray[np.intp]]:
    """The members in the file's order, and each row's place among them."""
    stories, labels = table.names("story"), table.names("label")
    pairs = stories.codes.astype(np.int64) * len(labels.names) + labels.codes
    _pairs, firsts, codes = np.unique(pairs, return_index=True, return_inverse=True)
    members = [Member(stories[row] or "", labels[row] or "") for row in np.sort(firsts).tolist()]
    return members, np.argsort(np.argsort(firsts))[codes]


def members_of(table: Table) -> list[Member]:
    return member_codes(table)[0]


def assignments(tables: Iterable[Table]) -> dict[Member, Assignment]:
    """From `frame_assignments` tables. A later table's section wins, and keeps an earlier one's kind and angle."""
    found: dict[Member, Assignment] = {}
    for row in (row for table in tables for row in table.rows()):
        member = Member(row["story"] or "", row["label"] or "")
        earlier = found.get(member, Assignment(None))
        found[member] = Assignment(
            row["section"] or earlier.section, row.get("kind", earlier.kind), row.get("angle", earlier.angle)
        )
    return found


def columns_on_supports(tables: Iterable[Table]) -> dict[Member, Member]:
    """By joint, the column that stands on it. Only the `frame_assignments` of model text can tell."""
    return {
        Member(row["start_story"], row["start_joint"]): Member(row["story"], row["label"])
        for table in tables
        for row in table.rows()
        if row.get("kind") == "column" and row.get("start_story") and row.get("start_joint")
    }
