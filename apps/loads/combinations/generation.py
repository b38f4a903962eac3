"""The rows of the code, written out for every sign and direction. A row is each pattern's factor."""

from collections.abc import Iterable, Iterator
from itertools import product

from apps.loads.combinations.inputs import GRAVITY, PATTERNS, CombinationInputs

Factors = dict[str, float]
SIGNS = (1, -1)
ASD_EARTHQUAKE = 0.7


def _live(factor: float) -> Factors:
    return {"L": factor, "L_half": factor}


_COMPANION_LIVE = {"L": 1.0, "L_half": 0.5}


def _scaled(factors: Factors, scale: float) -> Factors:
    return {pattern: scale * factor for pattern, factor in factors.items()}


class Generator:
    def __init__(self, inputs: CombinationInputs) -> None:
        self.inputs, self.is_lrfd = inputs, inputs.method == "LRFD"
        self._absent = {"L", "L_half", "Lr", "S", "EV"} - set(inputs.loads)
        self._roofs = [name for name in ("Lr", "S") if name in inputs.loads] or ["S"]

    def _tidy(self, rows: Iterable[Factors]) -> list[Factors]:
        """Without absent loads and repeats."""
        present = [pattern for pattern in PATTERNS if pattern not in self._absent]
        terms = (tuple((name, round(row[name], 10)) for name in present if row.get(name)) for row in rows)
        return [dict(row) for row in dict.fromkeys(terms)]

    def gravity(self) -> list[Factors]:
        rows: list[Factors]
        if self.is_lrfd:
            rows = [{"D": 1.4}, *({"D": 1.2, **_live(1.6), R: 0.5} for R in self._roofs)]
            rows += [{"D": 1.2, **_COMPANION_LIVE, R: 1.6} for R in self._roofs]
        else:
            rows = [{"D": 1.0}, {"D": 1.0, **_live(1.0)}, *({"D": 1.0, R: 1.0} for R in self._roofs)]
            rows += [{"D": 1.0, **_live(0.75), R: 0.75} for R in self._roofs]
        rows = self._tidy(rows)
        if not self.inputs.notional:
            return rows
        return [
            row | {f"N{axis}_{pattern}": sign * row[pattern] for pattern in GRAVITY if pattern in row}
            for row, axis, sign in product(rows, "XY", SIGNS)
        ]

    def wind(self, f: float) -> list[Factors]:
        """`f` is the full factor of wind under the design method."""
        rows: list[tuple[Factors, float]]
        if self.is_lrfd:
            rows = [({"D": 1.2, R: 1.6}, 0.5) for R in self._roofs]
            rows += [*(({"D": 1.2, **_COMPANION_LIVE, R: 0.5}, 1) for R in self._roofs), ({"D": 0.9}, 1)]
        else:
            rows = [({"D": 1.0}, 1), *(({"D": 1.0, **_live(0.75), R: 0.75}, 0.75) for R in self._roofs)]
            rows.append(({"D": 0.6}, 1))
        return self._tidy(
            row | {f"W{axis}": sign * share * f} for (row, share), axis, sign in product(rows, "XY", SIGNS)
        )

    def seismic(self, v: float, by_axis: dict[str, float]) -> list[Factors]:
        """`by_axis` multiplies the horizontal patterns: ρ, or Ω_0 for the amplified set."""
        rows: list[tuple[Factors, float, int]]  # The rest of the row, the earthquake's share, and down or up.
        if self.is_lrfd:
            rows = [({"D": 1.2, **_COMPANION_LIVE, "S": 0.2}, 1, 1), ({"D": 0.9}, 1, -1)]
        else:
            rows = [({"D": 1.0}, ASD_EARTHQUAKE, 1), ({"D": 1.0, **_live(0.75), "S": 0.75}, 0.75 * ASD_EARTHQUAKE, 1)]
            rows.append(({"D": 0.6}, ASD_EARTHQUAKE, -1))
        return self._tidy(
            row | {"D": row["D"] + way * share * v, "EV": way * share} | _scaled(E, share)
            for (row, share, way), E in product(rows, self._horizontal(by_axis))
        )

    def _horizontal(self, by_axis: dict[str, float]) -> Iterator[Factors]:
        is_static = self.inputs.seismic == "static"
        signs = SIGNS if is_static else (1,)
        for main, other in ("XY", "YX"):
            patterns = (f"E{main}P", f"E{main}N") if is_static else (f"S{main}E",)
            companion = f"E{other}" if is_static else f"S{other}"
            for pattern, sign, other_sign in product(patterns, signs, signs if self.inputs.orthogonal else (0,)):
                yield {pattern: sign * by_axis[main], companion: other_sign * 0.3 * by_axis[other]}

    def uplift_alone(self, pattern: str, factor: float) -> Factors:
        return {pattern: round(-factor * (1 if self.is_lrfd else ASD_EARTHQUAKE), 10)}
