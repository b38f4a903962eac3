"""The force rows of a set of members or supports, ready for a calculation."""

import hashlib
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from apps.engine.errors import Refusal
from apps.engine.inputs import ForceColumns
from apps.engine.inputs.forces import MOST_FORCE_ROWS
from apps.engine.text import Text, Words, _, joined
from apps.engine.units import MOMENT, SPAN, Quantity
from apps.etabs.combinations import Use
from apps.etabs.extremes import Indices, Ranges, corner_counts, corners, ranges_of
from apps.etabs.layouts import REACTIONS
from apps.etabs.members import Member, member_codes
from apps.etabs.table import Numbers, Table

FORCES = ("P", "V2", "V3", "M2", "M3")
GLOBAL_FORCES = ("FZ", "FX", "FY", "MX", "MY")
SAME_STATION = 0.5  # mm
MOST_NAMED = 5

# Every station, the first, the last, both of those, or a distance in mm from end I.
Stations = Literal["all", "start", "end", "ends"] | float

MEMBER_AXES = _("P changes sign, so that compression is positive. V2, V3, M2 and M3 are as printed. T is not used.")
SUPPORT_AXES = _(
    "With c and s the cosine and sine of the column's angle: P = FZ, V2 = −(FX·c + FY·s), V3 = FX·s − FY·c, "
    "M2 = MX·c + MY·s and M3 = MX·s − MY·c. MZ is not used."
)


@dataclass(frozen=True)
class MemberForces:
    columns: ForceColumns  # Stands for `forces` in the inputs, and brings the warnings into the result.
    rows_used: int  # Of the table.
    fingerprint: str  # Changes when a force, a kind or a name does.

    def __len__(self) -> int:
        return len(self.columns.amplified)

    @property
    def warnings(self) -> tuple[Text, ...]:
        return self.columns.warnings

    def as_rows(self, rows: Any = None) -> list[dict[str, str]]:
        """All the rows, or those indices, as a calculation file gives them."""
        units = {name: "N*mm" if name.startswith("M") else "N" for name in FORCES}
        return [
            {
                "name": str(self.columns.name(row))[:200],
                "kind": Use.AMPLIFIED.value if self.columns.amplified[row] else Use.ORDINARY.value,
                **{name: f"{self.columns.values[name][row]:.12g} {unit}" for name, unit in units.items()},
            }
            for row in (range(len(self)) if rows is None else rows)
        ]


def turn_to_column(reactions: Numbers, angle: Any) -> Numbers:
    """From FZ, FX, FY, MX, MY to P, V2, V3, M2, M3 at the foot of a column turned anticlockwise by `angle`."""
    FZ, FX, FY, MX, MY = reactions
    c, s = np.round(np.cos(angle), 15), np.round(np.sin(angle), 15)
    return np.array([FZ, -(FX * c + FY * s), FX * s - FY * c, MX * c + MY * s, MX * s - MY * c]) + 0.0


class ForceTable:
    """A table of member forces or reactions, with the use of each combination. One that is not named is not used."""

    def __init__(self, table: Table, uses: Mapping[str, str]) -> None:
        self.table, self.is_reactions = table, table.kind in REACTIONS
        self.members, self.codes = member_codes(table)
        self.keys = GLOBAL_FORCES if self.is_reactions else FORCES
        self.values = np.array([table.numbers(key) for key in self.keys])
        cases = table.names("case")
        self.is_mode = table.names("step").among(["mode"])
        self.amplified = cases.where(lambda name: uses.get(name) == Use.AMPLIFIED)
        self.used = (self.amplified | cases.where(lambda name: uses.get(name) == Use.ORDINARY)) & ~self.is_mode
        self._places = {member: place for place, member in enumerate(self.members)}

    @property
    def axes(self) -> Text:
        return SUPPORT_AXES if self.is_reactions else MEMBER_AXES

    def row_counts(self) -> list[tuple[Text, int]]:
        """What becomes of the rows that were read, for a preview."""
        counts = (
            (_("Rows used"), self.used),
            (_("Rows of mode shapes"), self.is_mode),
            (_("Rows of cases and combinations that are not used"), ~self.used & ~self.is_mode),
        )
        return [(label, int(rows.sum())) for label, rows in counts]

    def forces(
        self,
        members: Collection[Member],
        *,
        angles: Mapping[Member, float] | float | None = None,
        stations: Stations = "all",
        symmetric: bool = False,
    ) -> MemberForces:
        """Reactions need `angles`, in rad. Raises a Refusal on `forces` or `angle`.

        `symmetric` says that the check cares only for the sizes of shears and moments, and that larger is worse.
        A Max and Min pair then gives two rows in place of 32.
        """
        members = [Member(*member) for member in members]
        places = [self._places[member] for member in members if member in self._places]
        rows = np.flatnonzero(self.used & np.isin(self.codes, places))
        if not len(rows):
            raise Refusal("forces", _("The table has no row of these members under the combinations that are used."))
        rows = rows if self.is_reactions else self._at_stations(rows, stations)
        self._refuse_blanks(rows)
        signs = np.array([1.0 if self.is_reactions else -1.0, 1, 1, 1, 1])
        ranges = ranges_of(self.table, rows, self.codes, self.values, signs)
        turns = self._angles(places, angles)[self.codes[ranges.rows]] if self.is_reactions else None
        low, high = ranges.low, ranges.high
        if symmetric:
            square = True if turns is None else np.abs(np.sin(2 * turns)) < 1e-9
            larger = np.where(-low > high, low, high)
            low, high = (np.vstack([own[:1], np.where(square, larger, own)[1:]]) for own in (low, high))
        if corner_counts(low, high).sum() > MOST_FORCE_ROWS:
            message = _("These members give more than {limit} force rows. Split the group.", limit=MOST_FORCE_ROWS)
            raise Refusal("forces", message)
        source, forces = corners(low, high)
        forces = forces if turns is None else turn_to_column(forces, turns[source])
        origin, is_corner = ranges.rows[source], (ranges.low != ranges.high).any(axis=0)[source]
        columns = ForceColumns(
            lambda row: self._row_name(int(origin[row]), bool(is_corner[row])),
            self.amplified[origin],
            dict(zip(FORCES, forces, strict=True)),
            tuple(self._warnings(members, rows, ranges)),
        )
        return MemberForces(columns, len(rows), self._fingerprint(rows, forces, columns))

    def _at_stations(self, rows: Indices, stations: Stations) -> Indices:
        if stations == "all":
            return rows
        station, codes = self.table.numbers("station")[rows], self.codes[rows]
        if np.isnan(station).any():
            raise Refusal("forces", _("The table does not give the station of every row."))

        def nearest(distance: Numbers) -> Any:
            least = np.full(len(self.members), np.inf)
            np.minimum.at(least, codes, distance)
            return np.isfinite(distance) & (distance <= least[codes] + SAME_STATION)

        if isinstance(stations, str):
            first, last = nearest(station), nearest(-station)
            return rows[{"start": first, "end": last, "ends": first | last}[stations]]
        # Both neighbours are checked, so the worse one governs.
        below, above = (
            nearest(np.where(offset > -SAME_STATION, offset, np.inf))
            for offset in (stations - station, station - stations)
        )
        return rows[below | above]

    def _refuse_blanks(self, rows: Indices) -> None:
        for key, column in zip(self.keys, self.values, strict=True):
            if len(blank := rows[np.isnan(column[rows])]):
                message = _("The table gives no {force} for {row}.", force=key, row=self._row_name(int(blank[0])))
                raise Refusal("forces", message)

    def _angles(self, places: list[int], angles: Mapping[Member, float] | float | None) -> Numbers:
        known = np.zeros(len(self.members))
        for place in places:
            angle = angles.get(self.members[place]) if isinstance(angles, Mapping) else angles
            if angle is None or not np.isfinite(angle):
                message = _("Give the angle of the column on {member}.", member=str(self.members[place]))
                raise Refusal("angle", message)
            known[place] = angle
        return known

    def _row_name(self, row: int, is_corner: bool = False) -> Words:
        table = self.table
        name: Words = f"{self.members[self.codes[row]]}: {table.names('case')[row]}"
        step = table.columns.get("step_number")
        if isinstance(step, np.ndarray) and np.isfinite(step[row]):
            name = _("{row}, step {number}", row=name, number=int(step[row]))
        station = table.columns.get("station")
        if isinstance(station, np.ndarray) and np.isfinite(station[row]):
            name = _("{row}, at {station}", row=name, station=Quantity(float(station[row]), SPAN))
        return _("{row} (not concurrent)", row=name) if is_corner else name

    def _cases(self, rows: Indices) -> Words:
        return _some([name or "" for name in self.table.names("case").take(rows).names])

    def _warnings(self, members: list[Member], rows: Indices, ranges: Ranges) -> list[Text]:
        warnings = self.table.warnings
        found = {self.members[place] for place in np.unique(self.codes[rows])}
        if absent := [str(member) for member in members if member not in found]:
            warnings.append(_("The table has no forces for {members}, so they are not checked.", members=_some(absent)))
        cases = self.table.names("case")
        pairs = np.unique(self.codes[rows] * len(cases.names) + cases.codes[rows])
        places, counts = np.unique(pairs // len(cases.names), return_counts=True)
        if len(short := places[counts < len(np.unique(cases.codes[self.used]))]):
            named = _some([str(self.members[place]) for place in short])
            warnings.append(_("The table lacks some of the combinations for {members}.", members=named))
        if len(ranges.paired):
            message = _(
                "The forces of {combinations} are Max and Min values, which are not concurrent. "
                "Every pairing of their extremes is checked, which is safe.",
                combinations=self._cases(ranges.paired),
            )
            warnings.append(message)
        if len(ranges.signless):
            message = _(
                "{combinations}: only positive Max values are given, as of a spectrum. They are not concurrent, "
                "and each is checked with both signs.",
                combinations=self._cases(ranges.signless),
            )
            warnings.append(message)
        if len(ranges.lone):
            message = _(
                "{combinations}: a Max row has no Min row, or the reverse. It is checked as printed, which may miss "
                "the worst forces. Export both.",
                combinations=self._cases(ranges.lone),
            )
            warnings.append(message)
        if self.is_reactions:
            warnings.append(_("The forces are support reactions, so they include any brace that meets the support."))
        twist = np.abs(np.nan_to_num(self.table.numbers("MZ" if self.is_reactions else "T")[rows])).max()
        if twist > max(0.05 * np.abs(self.values[3:, rows]).max(), 1e6):
            warnings.append(_("The table gives torsion of up to {T}, which is not checked.", T=Quantity(twist, MOMENT)))
        return warnings

    def _fingerprint(self, rows: Indices, forces: Numbers, columns: ForceColumns) -> str:
        names = [self.table.names(key).take(rows).names for key in ("story", "label", "case")]
        digest = hashlib.sha256(repr([sorted(map(str, own)) for own in names]).encode())
        digest.update(np.ascontiguousarray(forces + 0.0).tobytes() + columns.amplified.tobytes())
        return digest.hexdigest()


def _some(names: list[str]) -> Words:
    if len(names) <= MOST_NAMED:
        return joined(names)
    return _("{names} and {count} more", names=joined(names[:MOST_NAMED]), count=len(names) - MOST_NAMED)
