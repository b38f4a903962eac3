"""Many force rows: `python -m benchmarks.engine`. It needs the `benchmarks` extra."""

import math
import sys
import tracemalloc
from functools import partial
from typing import Any

import efficalc
import numpy as np
from efficalc.calculation_runner import CalculationRunner

from benchmarks.measuring import as_typed, cpu_seconds, random_forces, report, set_up

ROWS, EFFICALC_ROWS = 100_000, 1000
B = D = 600.0  # mm
LEVER, RODS, PULLED, DIAMETER, F_U, F_P = 460.0, 8, 3, 28.0, 588.0, 27.0


def formulas(name: Any, sqrt: Any, largest: Any, P: Any, V2: Any, V3: Any, M2: Any, M3: Any) -> Any:
    """The subset that both libraries compute: a corner's pressure, and a rod in tension and shear."""
    f_p = name("f_p", P / (B * D) + 6 * M3 / (D * B**2) + 6 * M2 / (B * D**2))
    T_rod = name("T_rod", largest(((M3 + M2) / LEVER - P / 2) / PULLED, 0))
    V_rod = name("V_rod", sqrt(V2**2 + V3**2) / RODS)
    r_t = name("r_t", T_rod / (0.75 * 0.75 * F_U * math.pi * DIAMETER**2 / 4))
    r_v = name("r_v", V_rod / (0.75 * 0.45 * F_U * math.pi * DIAMETER**2 / 4))
    return {"bearing": name("r_p", f_p / F_P), "tension": r_t, "both": name("r", (r_t + r_v) / 1.3)}


def with_engine(values: dict[str, Any]) -> dict[str, float]:
    from apps.engine.formulas import define, given, maximum, sqrt
    from apps.engine.references import STATICS
    from apps.engine.sheet import Sheet
    from apps.engine.terms import Rows

    rows, sheet = Rows(len(values["P"]), str), Sheet("")
    forces = {name: given(name, column, rows=rows) for name, column in values.items()}
    ratios = formulas(lambda name, formula: define(name, name, formula), sqrt, maximum, **forces)
    return {id: sheet.check(id, id, maximum(own, 0), None, STATICS, advice="").ratio for id, own in ratios.items()}


def with_efficalc(values: dict[str, Any]) -> dict[str, float]:
    """A run for each row, with no report written."""
    worst: dict[str, float] = {}
    for row in range(len(values["P"])):

        def calculation(row: int = row) -> None:
            forces = {name: efficalc.Input(name, float(column[row])) for name, column in values.items()}
            for id, ratio in formulas(efficalc.Calculation, efficalc.sqrt, efficalc.maximum, **forces).items():
                efficalc.Comparison(ratio, "<=", 1).is_passing()
                worst[id] = max(worst.get(id, 0.0), ratio.result())

        CalculationRunner(calculation).calculate_all_items()
    return worst


def against_efficalc() -> bool:
    values = {name: own if name == "P" else np.abs(own) for name, own in random_forces(ROWS).values.items()}
    few = {name: column[:EFFICALC_ROWS] for name, column in values.items()}
    ours, theirs = with_engine(few), with_efficalc(few)
    assert all(math.isclose(ours[id], theirs[id]) for id in ours), (ours, theirs)
    engine, other = cpu_seconds(lambda: with_engine(values), lambda: with_efficalc(few))
    engine, other = 1e6 * engine / ROWS, 1e6 * other / EFFICALC_ROWS
    line = f"a row of the subset: {engine:.3f} µs, efficalc {other:.0f} µs: {other / engine:.0f} times (at least 100)"
    return report(line, other >= 100 * engine)


def check_base(forces: Any, times: int = 1) -> None:
    """The whole calculation, with its working and drawings."""
    from apps.base_plates.calculations import COLUMN_BASE
    from apps.engine.runner import calculate

    for _time in range(times):
        result = calculate(COLUMN_BASE.name, {**COLUMN_BASE.example, "forces": forces})
        assert result.checks, result.errors


def base_plates() -> list[bool]:
    sets = [random_forces(rows) for rows in (ROWS // 10, ROWS, 10 * ROWS)]
    typed = as_typed(sets[1])
    # Each size checks a million rows in all: a short run alone would catch the machine's fast spells.
    counts = np.array([100, 10, 1, 1])
    works = (partial(check_base, own, count) for own, count in zip([*sets, typed], counts, strict=True))
    small, middle, large, from_text = cpu_seconds(*works) / counts
    del sets, typed, works
    tracemalloc.start()
    check_base(random_forces(10 * ROWS))
    peak = tracemalloc.get_traced_memory()[1] / 1e9
    tracemalloc.stop()
    growth = max(middle / small, large / middle)
    print(f"       100,000 rows, with each force first read from text: {from_text:.2f} s (no target)")
    return [
        report(f"100,000 biaxial base-plate rows: {middle:.2f} s (under 2)", middle < 2),
        report(
            f"10,000 rows {small:.2f} s, a million {large:.1f} s: ten times the rows cost up to {growth:.1f} times "
            "(at most 12)",
            growth <= 12,
        ),
        report(f"a million rows: {peak:.2f} GB allocated at the peak (under 2)", peak < 2),
    ]


if __name__ == "__main__":
    set_up()
    sys.exit(not all([against_efficalc(), *base_plates()]))
