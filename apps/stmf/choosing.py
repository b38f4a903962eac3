"""Chooses the bars, verticals and chords that a storey's segment was not given."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from apps.engine.formulas import given
from apps.engine.sheet import ratios_of
from apps.engine.terms import Rows, Symbol, Term, as_term
from apps.engine.units import SIZE
from apps.stmf import limits
from apps.stmf.channels import Channels
from apps.stmf.strength import Segment

BAR_THICKNESSES = (10, 12, 15, 20, 25, 30, 35, 40, 50)
BARS = sorted(
    ((b, t) for t in BAR_THICKNESSES for b in range(10, 130, 5) if t <= b <= 2.5 * t),
    key=lambda bar: (bar[0] * bar[1], bar[1]),
)
BAR_SHARE = 0.75  # Of the required shear. The chords carry the rest.


def _first_passing(listed: Sequence[limits.Limit], *more: tuple[Term, Term]) -> int:
    """The first row that meets every limit; if none does, the last, which is the heaviest."""
    sides = [*more, *((limit.demand, as_term(limit.capacity or 1)) for limit in listed)]
    passing = np.flatnonzero(np.max(np.broadcast_arrays(*(ratios_of(*side) for side in sides)), axis=0) <= 1)
    return int(passing[0]) if len(passing) else -1


def choose_bar(segment: Segment) -> tuple[Symbol, Symbol]:
    rows = Rows(len(BARS), str)
    widths, thicknesses = zip(*BARS, strict=True)
    trial = replace(segment, bar=(given("b", widths, SIZE, rows=rows), given("t", thicknesses, SIZE, rows=rows)))
    b, t = BARS[_first_passing(limits.bar_tension_limits(trial), (BAR_SHARE * trial.V_req, trial.phi_V_d))]
    return given("b_d", b, SIZE), given("t_d", t, SIZE)


def choose_vertical(segment: Segment, family: Channels) -> str:
    return family.names[_first_passing(limits.vertical_limits(replace(segment, vertical=family)))]


def choose_chord(segment: Segment, family: Channels) -> str:
    return family.names[_first_passing(limits.chord_limits(replace(segment, chord=family)))]
