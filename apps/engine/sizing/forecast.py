"""Predicts the ratios of designs near a calculated one."""

import math
from collections.abc import Callable, Iterator
from itertools import combinations, product
from typing import Any

import numpy as np

from apps.engine.sizing.trials import Point, Trial, Trials, moved

REACH = (-4, -3, -2, -1, 1, 2, 3)  # The steps that a variable may take in a trade.
MOST_FOR_TRIPLES = 14  # With more variables, only pairs trade.
ATTEMPTS = 8
FLOOR = 0.05  # Ratios below this say nothing of how a check responds.


class Forecast:
    """Of every trade: a move of up to three variables at once.

    Each variable's effect on the logarithm of every ratio is measured one step either way. Effects are taken to add,
    which predicts thousands of trades at no cost; only the most promising are calculated.
    """

    def __init__(self, trials: Trials, current: Trial) -> None:
        self.trials, self.current = trials, current
        self.moves, self.effects, savings = self._measure()
        self.trades = _combinations([variable for variable, _step in self.moves])
        self.saved = savings[self.trades].sum(axis=1)

    def attempts(
        self, among: Any, cost: Callable[[Any], Any], worth: Callable[[Point], bool] = lambda _point: True
    ) -> Iterator[Trial]:
        """Calculates the trades of least cost, learning from each.

        `among` numbers the trades, the preferred first. `cost` takes their predicted logarithms, a row for each, and
        gives infinity for one that is not worth a trial.
        """
        trades = self.trades[among]
        predicted = self._logs(self.current) + sum(self.effects[column] for column in trades.T)
        directions = np.array([2 * variable + (step > 0) for variable, step in self.moves] + [-1])[trades]
        open_ = np.ones(len(trades), dtype=bool)
        for _attempt in range(ATTEMPTS):
            costs = np.where(open_, cost(predicted), np.inf)
            if not np.isfinite(costs).any():
                return
            chosen, point = int(np.argmin(costs)), self.current.point
            open_[chosen] = False
            for variable, step in (self.moves[move] for move in trades[chosen] if move < len(self.moves)):
                point = moved(point, variable, point[variable] + step)
            if not worth(point):
                continue
            trial = self.trials(point)
            yield trial
            # Trades that go the same way will be wrong in the same way.
            own = directions[chosen][directions[chosen] >= 0]
            alike = np.isin(directions, own).sum(axis=1) >= min(2, len(own))
            if trial.refused is not None:
                open_ &= ~alike
            else:
                predicted[alike] += np.maximum(self._logs(trial) - predicted[chosen], 0)

    def _logs(self, trial: Trial) -> Any:
        return np.log([max(trial.ratios.get(check, FLOOR), FLOOR) for check in self.current.ratios])

    def _measure(self) -> tuple[list[tuple[int, int]], Any, Any]:
        """Each move of one variable, with its effect on the ratios and the weight that it saves. The last is none."""
        trials, point, here = self.trials, self.current.point, self._logs(self.current)
        moves, effects, savings = [], [], []
        for variable, step in product(range(len(point)), REACH):
            if not 0 <= point[variable] + step < trials.counts[variable]:
                continue
            known = trials.done.get(moved(point, variable, point[variable] + step))
            measured = known or trials(moved(point, variable, point[variable] + (1 if step > 0 else -1)))
            if measured.refused is None and math.isfinite(trials.weight(measured.point)):
                scale = 1 if known else abs(step)
                moves.append((variable, step))
                effects.append(scale * (self._logs(measured) - here))
                savings.append(scale * (trials.weight(point) - trials.weight(measured.point)))
        return moves, np.array([*effects, np.zeros(len(here))]), np.array([*savings, 0.0])


def _combinations(variables: list[int]) -> Any:
    """Rows of three moves, no two of the same variable. The index after the last move stands for none."""
    none = len(variables)
    groups = [np.flatnonzero(np.equal(variables, variable)) for variable in dict.fromkeys(variables)]
    rows = [np.empty((0, 3), dtype=int)]
    for count in (1, 2, 3) if len(groups) <= MOST_FOR_TRIPLES else (1, 2):
        for chosen in combinations(groups, count):
            grid = np.meshgrid(*chosen, *[[none]] * (3 - count), indexing="ij", copy=False)
            rows.append(np.stack(grid, axis=-1).reshape(-1, 3))
    return np.concatenate(rows)
