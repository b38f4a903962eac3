"""The designs of one alternative, each weighed and calculated at most once."""

import logging
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from apps.engine.errors import Refusal
from apps.engine.runner import INTERNAL_ERROR
from apps.engine.sizing.declaration import Alternative, Variable
from apps.engine.sizing.design import Design
from apps.engine.terms import Term

logger = logging.getLogger(__name__)

Point = tuple[int, ...]  # An option of each variable.


class OutOfTrials(Exception):
    pass


@dataclass(frozen=True)
class Trial:
    point: Point
    ratios: Mapping[str, float] = field(default_factory=dict)
    refused: str | None = None  # The field at fault.
    checks_hold: bool = False  # Whatever becomes of the wishes.

    @property
    def failing(self) -> list[str]:
        return sorted((id for id, ratio in self.ratios.items() if ratio > 1), key=lambda id: -self.ratios[id])

    @property
    def passed(self) -> bool:
        return self.refused is None and not self.failing

    @cached_property
    def excess(self) -> float:
        if self.refused is not None:
            return math.inf
        return float(excess_of(np.log([ratio for ratio in self.ratios.values() if ratio > 1])))


def excess_of(logs: Any) -> Any:
    """How far ratios of these logarithms are from passing. Squares make it pay to trade a large excess for a small."""
    over = np.maximum(logs, 0)
    return (over + over**2).sum(axis=-1)


def moved(point: Point, variable: int, option: int) -> Point:
    return (*point[:variable], option, *point[variable + 1 :])


def guarded(work: Callable[[], Any]) -> Any:
    """The work's answer, or the Refusal. Sizes that cannot be built may break a formula, and are then no design."""
    try:
        return work()
    except Refusal as refusal:
        return refusal
    except (ArithmeticError, ValueError):
        logger.debug("a trial design could not be calculated", exc_info=True)
        return Refusal("inputs", INTERNAL_ERROR)


class Bench:
    """Calculates designs on one set of rows, each once however many alternatives reach it."""

    def __init__(self, rows: Mapping[str, Any], tick: Callable[[], None]) -> None:
        self.rows, self.tick = rows, tick
        self._known: dict[str, dict[str, float]] = {}

    def ratios(self, design: Design) -> dict[str, float]:
        key = repr([(name, raw) for name, raw in design.raw.items() if name not in self.rows])
        if key not in self._known:
            self.tick()
            self._known[key] = {id: verdict.ratio for id, verdict in design.sheet.verdicts.items()}
        return self._known[key]


class Trials:
    def __init__(self, given: Design, alternative: Alternative, bench: Bench) -> None:
        self.given, self.alternative = given, alternative
        self.variables = alternative.variables
        self.counts = [len(variable.options) for variable in self.variables]
        self.done: dict[Point, Trial] = {}
        self._weights: dict[Point, float] = {}
        self._latest: tuple[Point, Design] | None = None
        self.use(bench)

    def use(self, bench: Bench) -> None:
        """Start afresh on other rows, from the best design so far."""
        best = self.best()
        self.resume = best.point if best else None
        self.bench, self.done, self._latest = bench, {}, None

    def design(self, point: Point, rows: Mapping[str, Any]) -> Design:
        settings = {**rows, **self.alternative.fixed}
        for variable, option in zip(self.variables, point, strict=True):
            settings |= variable.settings(option)
        design = self.given.changed(settings)
        return design.changed(self.alternative.derive(design)) if self.alternative.derive else design

    def _at(self, point: Point) -> Design:
        if self._latest is None or self._latest[0] != point:
            self._latest = point, self.design(point, self.bench.rows)
        return self._latest[1]

    def weight(self, point: Point) -> float:
        if point not in self._weights:
            weight = guarded(lambda: float(self.alternative.weight(self._at(point))))
            self._weights[point] = round(weight, 6) if isinstance(weight, float) and weight >= 0 else math.inf
        return self._weights[point]

    def rank(self, point: Point) -> tuple[float, int]:
        """Of two designs that weigh the same, the one with the earlier options is better."""
        return self.weight(point), sum(point)

    def __call__(self, point: Point) -> Trial:
        if point not in self.done:
            if len(self.done) >= self.alternative.most_trials:
                raise OutOfTrials
            ratios = guarded(lambda: self.bench.ratios(self._at(point)))
            if isinstance(ratios, Refusal):
                self.done[point] = Trial(point, refused=ratios.problems[0].field)
            else:
                wishes = self.alternative.wishes(self._at(point)) if self.alternative.wishes else {}
                hold = all(0 <= ratio <= 1 for ratio in ratios.values())
                self.done[point] = Trial(point, {**wishes, **ratios}, checks_hold=hold)
                self.weight(point)  # While the design is at hand, for a weight that reads its sheet.
        return self.done[point]

    def least_excess(self, point: Point) -> float:
        """What the wishes alone tell, which need no calculation."""
        wishes = self.alternative.wishes
        if wishes is None or point in self.done:
            return 0.0
        ratios = guarded(lambda: wishes(self._at(point)))
        return 0.0 if isinstance(ratios, Refusal) else Trial(point, ratios).excess

    def best(self) -> Trial | None:
        """The lightest that passes, else the nearest to passing."""
        calculated = (trial for trial in self.done.values() if trial.refused is None)
        return min(
            calculated, key=lambda trial: (not trial.checks_hold, trial.excess, self.rank(trial.point)), default=None
        )

    def first_guess(self) -> Point:
        guess = self.given.changed(self.alternative.start)
        return tuple(_nearest_option(guess, variable) for variable in self.variables)


def _nearest_option(design: Design, variable: Variable) -> int:
    def distance(path: str, value: Any) -> float:
        if design.holds(path, value):
            return 0.0
        if isinstance(value, int | float | Term) and float(value) > 0:
            own = guarded(lambda: design[path])
            if isinstance(own, float) and own > 0:
                return min(abs(math.log(float(value) / own)), 9.0)
        return 10.0

    count = len(variable.options)
    distances = [sum(distance(*setting) for setting in variable.settings(option).items()) for option in range(count)]
    return min(range(count), key=lambda option: (distances[option], abs(option - count // 3)))
