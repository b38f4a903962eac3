"""Max and Min rows, whose forces are each their own extreme and did not act together."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from apps.etabs.members import group_codes
from apps.etabs.table import Numbers, Table

Indices = NDArray[np.intp]


@dataclass(frozen=True)
class Ranges:
    """The least and the greatest of each force. For a concurrent row the two are the same."""

    rows: Indices  # In the table; of a pair, its Max row.
    low: Numbers  # Forces by ranges.
    high: Numbers
    paired: Indices  # Table rows of each kind, for the warnings.
    signless: Indices
    lone: Indices


def ranges_of(table: Table, rows: Indices, members: Indices, values: Numbers, printed_signs: Numbers) -> Ranges:
    """Pairs the rows of one member, element, station and combination. `values` holds the forces of all table rows."""
    cases, steps = table.names("case"), table.names("step")
    is_max, is_min = steps.among(["max"]), steps.among(["min"])
    extreme = rows[is_max[rows] | is_min[rows]]
    station = np.nan_to_num(table.numbers("station")[extreme])
    place = group_codes(members[extreme], cases.codes[extreme], table.names("element").codes[extreme], station)
    # A station repeats where a member is point-loaded: the n-th Max there goes with the n-th Min.
    pair = group_codes(place, _occurrence(group_codes(place, is_min[extreme])))
    partner = np.full(len(extreme), -1)
    partner[pair[is_min[extreme]]] = extreme[is_min[extreme]]
    maxima = extreme[is_max[extreme]]
    minima = partner[pair[is_max[extreme]]]
    other = np.arange(len(table))
    other[maxima[minima >= 0]] = minima[minima >= 0]

    alone = maxima[minima < 0]
    types = table.names("case_type")
    has_min = np.isin(cases.codes[alone], cases.codes[is_min])
    unsigned = (values[:, alone] * printed_signs[:, None] >= 0).all(axis=0)
    is_spectrum = types.where(lambda name: "spec" in (name or "").lower())[alone]
    signless = alone[is_spectrum | (types.among([None])[alone] & unsigned & ~has_min)]

    kept = rows[~np.isin(rows, minima)]
    first = values[:, kept]
    second = np.where(np.isin(kept, signless), -first, values[:, other[kept]])
    paired = maxima[minima >= 0]
    lone = np.setdiff1d(extreme, np.concatenate([paired, minima, signless]))
    return Ranges(kept, np.minimum(first, second), np.maximum(first, second), paired, signless, lone)


def _occurrence(codes: Indices) -> Indices:
    """How many earlier rows have the same code."""
    order = np.argsort(codes, kind="stable")
    ordered = codes[order]
    occurrence = np.empty(len(codes), dtype=np.intp)
    occurrence[order] = np.arange(len(codes)) - np.searchsorted(ordered, ordered)
    return occurrence


def corner_counts(low: Numbers, high: Numbers) -> Indices:
    return np.left_shift(1, (low != high).sum(axis=0)).astype(np.intp)


def corners(low: Numbers, high: Numbers) -> tuple[Indices, Numbers]:
    """Every choice of each force at either extreme, once: the range that it came from, and its forces."""
    counts, varies = corner_counts(low, high), low != high
    source = np.repeat(np.arange(len(counts)), counts)
    choice = np.arange(len(source)) - np.repeat(np.cumsum(counts) - counts, counts)
    bits = np.cumsum(varies, axis=0) - varies
    forces = [
        np.where(choice >> bit[source] & 1, own_high[source], own_low[source])
        for bit, own_low, own_high in zip(bits, low, high, strict=True)
    ]
    return source, np.array(forces)
