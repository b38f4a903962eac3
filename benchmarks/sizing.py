"""Sizes the example of every type that has force rows, under 500 of them: `python -m benchmarks.sizing [TYPE...]`."""

import sys
from typing import Any

import numpy as np

from benchmarks.measuring import cpu_seconds, report, set_up

ROWS, TARGET = 500, 3.0
OVERLOAD = 1.3  # So that the example has to grow.


def many_rows(kind: Any) -> list[dict[str, str]]:
    """The example's rows over and over, each force scaled at random by up to the overload."""
    from apps.engine.reading import split_quantity

    draw, own = np.random.default_rng(1), kind.example["forces"]

    def scaled(typed: str) -> str:
        number, unit = split_quantity(typed)
        return f"{float(number) * draw.uniform(0.3, OVERLOAD):.3f} {unit}"

    return [
        {name: cell if name == "kind" else scaled(cell) for name, cell in own[row % len(own)].items() if name != "name"}
        for row in range(ROWS)
    ]


def measure(kind: Any) -> bool:
    from apps.engine.sizing import size

    inputs, outcomes = {**kind.example, "forces": many_rows(kind)}, []
    (seconds,) = cpu_seconds(lambda: outcomes.append(size(kind.name, inputs)))
    line = f"{kind.name}: {seconds:.2f} s (under {TARGET:g}), {outcomes[0].trials} trials, {outcomes[0].result.status}"
    return report(line, seconds < TARGET and not outcomes[0].result.errors)


def main(names: list[str]) -> bool:
    from apps.engine.registry import all_types
    from apps.engine.sizing import has_sizing

    kinds = [kind for kind in all_types() if has_sizing(kind.name) and kind.example.get("forces")]
    verdicts = [measure(kind) for kind in kinds if not names or kind.name in names]
    return all(verdicts)


if __name__ == "__main__":
    set_up()
    sys.exit(not main(sys.argv[1:]))
