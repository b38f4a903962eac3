"""What the benchmarks of calculation share: CPU time on one core, made-up forces, and the verdict on a target."""

import gc
import os
import time
from collections.abc import Callable
from typing import Any

import django
import numpy as np
from threadpoolctl import threadpool_limits

TONF = 9806.65


def set_up() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
    django.setup()
    threadpool_limits(1)


def cpu_seconds(*works: Callable[[], Any], repeats: int = 3) -> list[float]:
    """The least CPU time of each. They take turns, so that a busy spell of the machine falls on all alike."""
    times = np.empty((repeats, len(works)))
    for repeat, (index, work) in ((repeat, own) for repeat in range(repeats) for own in enumerate(works)):
        gc.collect()
        started = time.process_time()
        work()
        times[repeat, index] = time.process_time() - started
    return list(times.min(axis=0))


def random_forces(rows: int, scale: float = 1.0) -> Any:
    """Biaxial rows from uplift to compression, every fifth of them amplified."""
    from apps.engine.inputs import ForceColumns

    draw = np.random.default_rng(1)
    spans = {"P": (-20, 120), "V2": (-6, 6), "V3": (-6, 6), "M2": (-9000, 9000), "M3": (-9000, 9000)}
    values = {name: scale * TONF * draw.uniform(*span, rows) for name, span in spans.items()}
    return ForceColumns(lambda row: f"U{row}", np.arange(rows) % 5 == 0, values)


def as_typed(forces: Any) -> list[dict[str, str]]:
    """The rows as a calculation file gives them."""
    units = {name: ("tonf*m", 1000 * TONF) if name[0] == "M" else ("tonf", TONF) for name in forces.values}
    return [
        {"name": forces.name(row), "kind": "amplified" if amplified else "ordinary"}
        | {name: f"{forces.values[name][row] / factor:.3f} {unit}" for name, (unit, factor) in units.items()}
        for row, amplified in enumerate(forces.amplified)
    ]


def report(line: str, holds: bool) -> bool:
    print(f"{'ok    ' if holds else 'MISSED'} {line}", flush=True)
    return holds
