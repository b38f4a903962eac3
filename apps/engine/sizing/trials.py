"""The designs of one alternative, each weighed and calculated at most once."""

import logging
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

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

    @property
    def excess(self) -> float:
        """How far it is from passing. Squares make it pay to trade a large excess for a smaller one elsewhere."""
        if self.refused is not None:
            return math.inf
        return sum(log + log**2 for log in (math.log(ratio) for ratio in self.ratios.values() if ratio > 1))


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


class Trials:
    def __init__(
        self, given: Design, alternative: Alternative, rows: Mapping[str, Any], tick: Callable[[], None]
    ) -> None:
        self.given, self.alternative, self.tick = given, alternative, tick
        self.variables = alternative.variables
        self.counts = [len(variable.options) for variable in self.variables]
        self.done: dict[Point, Trial] = {}
        self._weights: dict[Point, float] = {}
        self._latest: tuple[Point, Design] | None = None
        self.use_rows(rows)

    def use_rows(self, rows: Mapping[str, Any]) -> None:
        """Start afresh on other rows, from the best design so far."""
        best = self.best()
        self.resume = best.point if best else None
        self.rows, self.done, self._latest = rows, {}, None

    def design(self, point: Point, rows: Mapping[str, Any]) -> Design:
        settings = {**rows, **self.alternative.fixed}
        for variable, option in zip(self.variables, point, strict=True):
            settings |= variable.settings(option)
        design = self.given.changed(settings)
        return design.changed(self.alternative.derive(design)) if self.alternative.derive else design

    def _at(self, point: Point) -> Design:
        if self._latest is None or self._latest[0] != point:
            self._latest = point, self.design(point, self.rows)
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
            self.tick()
            sheet = guarded(lambda: self._at(point).sheet)
            if isinstance(sheet, Refusal):
                self.done[point] = Trial(point, refused=sheet.problems[0].field)
            else:
                ratios = {id: verdict.ratio for id, verdict in sheet.verdicts.items()}
                wishes = self.alternative.wishes(self._at(point)) if self.alternative.wishes else {}
                self.done[point] = Trial(point, {**wishes, **ratios}, checks_hold=not sheet.fails(*ratios))
                self.weight(point)  # While the design is at hand, for a weight that reads its sheet.
        return self.done[point]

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
