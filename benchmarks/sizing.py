"""Sizes the example of every type that has force rows, under 500 of them: `python -m benchmarks.sizing [TYPE...]`."""

import sys
from functools import partial
from typing import Any

import numpy as np

from benchmarks.measuring import cpu_seconds, report, set_up

ROWS, TARGET = 500, 3.0
OVERLOAD = 1.3  # So that the example has to grow.


def many_rows(own: list[dict[str, str]]) -> list[dict[str, str]]:
    """These rows over and over, each force scaled at random by up to the overload."""
    from apps.engine.reading import split_quantity

    draw = np.random.default_rng(1)

    def scaled(typed: Any) -> Any:
        number, unit = split_quantity(str(typed))
        return f"{float(number) * draw.uniform(0.3, OVERLOAD):.3f} {unit}" if unit else typed

    return [{name: scaled(cell) for name, cell in own[row % len(own)].items() if name != "name"} for row in range(ROWS)]


def measure(kind: Any) -> bool:
    from apps.engine.sizing import size

    inputs, outcomes = {**kind.example, "forces": many_rows(kind.example["forces"])}, []
    (seconds,) = cpu_seconds(lambda: outcomes.append(size(kind.name, inputs)))
    line = f"{kind.name}: {seconds:.2f} s (under {TARGET:g}), {outcomes[0].trials} trials, {outcomes[0].result.status}"
    return report(line, seconds < TARGET and not outcomes[0].result.errors)


def survey(kinds: list[Any]) -> None:
    """The worked cases, many of which are made to fail, and some of which no size mends."""
    from apps.engine.sizing import size
    from tests.support.cases import samples

    for kind in kinds:
        cases = [own for own in samples(kind.name) if own.expect and own.inputs.get("forces")]
        works = [
            partial(size, kind.name, {**own.inputs, "forces": many_rows(own.inputs["forces"])}, own.edition)
            for own in cases
            if not own.result().errors
        ]
        times = np.array(cpu_seconds(*works, repeats=1))
        print(
            f"       {kind.name}: {(times < TARGET).sum()} of {len(times)} worked cases under {TARGET:g} s; "
            f"median {np.median(times):.1f} s, longest {times.max():.1f} s"
        )


def main(names: list[str]) -> bool:
    from apps.engine.registry import all_types
    from apps.engine.sizing import has_sizing

    kinds = [kind for kind in all_types() if has_sizing(kind.name) and kind.example.get("forces")]
    kinds = [kind for kind in kinds if not names or kind.name in names]
    verdicts = [measure(kind) for kind in kinds]
    survey(kinds)
    return all(verdicts)


if __name__ == "__main__":
    set_up()
    sys.exit(not main(sys.argv[1:]))
