"""Finds the rows that govern among a great many, a batch at a time, so that memory does not grow with them."""

from collections.abc import Callable

import numpy as np

from apps.engine.inputs import Forces
from apps.engine.sheet import Sheet

BATCH = 16_384  # Small enough for a batch's arrays to stay in the processor's cache.


def check_rows(sheet: Sheet, forces: Forces, check: Callable[[Sheet, Forces], None]) -> None:
    """Call `check` with the rows that govern.

    It must judge each row by itself, never by the others, and warn of nothing that only some other row would show.
    """
    while len(forces) > BATCH:
        governing: set[int] = set()
        for start in range(0, len(forces), BATCH):
            batch = forces.take(np.arange(start, min(start + BATCH, len(forces))))
            scratch = Sheet(sheet.edition)
            check(scratch, batch)
            governing |= {start + (row or 0) for row in scratch.governing_rows}
        forces = forces.take(sorted(governing))
    check(sheet, forces)
