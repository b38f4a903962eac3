"""From a design that passes to the lightest one nearby."""

import math
from itertools import combinations, product
from typing import Any

import numpy as np

from apps.engine.sizing.trials import Trial, Trials, moved

REACH = (-4, -3, -2, -1, 1, 2, 3)  # The steps that a variable may take in a trade.
MOST_FOR_TRIPLES = 14  # With more variables, only pairs trade.
ATTEMPTS = 8
SLACK = 0.01  # A trade that is predicted to fail by less is still worth a trial.
FLOOR = 0.05  # Ratios below this say nothing of how a check responds.


def lighten(trials: Trials, current: Trial, to_beat: float = math.inf) -> Trial:
    """`to_beat` is another alternative's weight. A design still far above it is given up."""
    while True:
        current = _shrink(trials, current)
        traded = _trade(trials, current)
        if traded is None:
            return current
        gain = trials.weight(current.point) - trials.weight(traded.point)
        current = traded
        if trials.weight(current.point) - 6 * gain > 1.1 * to_beat:
            return current


def _shrink(trials: Trials, current: Trial) -> Trial:
    """Step each variable down, the greatest saving first, until none can go."""
    strides = [1] * len(current.point)
    stuck: set[int] = set()

    def lower(variable: int) -> tuple[int, ...]:
        return moved(current.point, variable, max(current.point[variable] - strides[variable], 0))

    while free := [index for index, option in enumerate(current.point) if option and index not in stuck]:
        for variable in sorted(free, key=lambda index: trials.weight(lower(index))):
            point = lower(variable)
            if trials.rank(point) < trials.rank(current.point) and trials(point).passed:
                current = trials(point)
                strides[variable] *= 2
            elif strides[variable] > 1:
                strides[variable] = max(1, strides[variable] // 4)
            else:
                stuck.add(variable)
    return current


def _trade(trials: Trials, current: Trial) -> Trial | None:
    """A lighter design that moves up to three variables at once.

    Each variable's effect on the logarithm of every ratio is measured one step either way. Effects are taken to add,
    which predicts thousands of moves at no cost; only the most promising are calculated.
    """
    checks = list(current.ratios)
    here = _logs(current, checks)
    moves, effects, savings = _measure(trials, current, checks)
    trades = _combinations([variable for variable, _step in moves])
    saved = savings[trades].sum(axis=1)
    trades = trades[saved > 1e-9]
    trades = trades[np.argsort(-saved[saved > 1e-9], kind="stable")]
    predicted = here + effects[trades].sum(axis=1)
    directions = np.array([2 * variable + (step > 0) for variable, step in moves] + [-1])[trades]
    open_ = np.ones(len(trades), dtype=bool)
    for _attempt in range(ATTEMPTS):
        hopeful = np.flatnonzero(open_ & (predicted.max(axis=1, initial=-1) <= SLACK))
        if not len(hopeful):
            break
        chosen, point = hopeful[0], current.point
        open_[chosen] = False
        for variable, step in (moves[move] for move in trades[chosen] if move < len(moves)):
            point = moved(point, variable, point[variable] + step)
        if trials.rank(point) >= trials.rank(current.point):
            continue
        trial = trials(point)
        if trial.passed:
            return trial
        # Trades that go the same way will be wrong in the same way.
        own = directions[chosen][directions[chosen] >= 0]
        alike = np.isin(directions, own).sum(axis=1) >= min(2, len(own))
        if trial.refused is not None:
            open_ &= ~alike
        else:
            predicted[alike] += np.maximum(_logs(trial, checks) - predicted[chosen], 0)
    return _lighter_neighbour(trials, current)


def _lighter_neighbour(trials: Trials, current: Trial) -> Trial | None:
    best = trials.best()
    return best if best is not None and trials.rank(best.point) < trials.rank(current.point) else None


def _logs(trial: Trial, checks: list[str]) -> Any:
    return np.log([max(trial.ratios.get(check, FLOOR), FLOOR) for check in checks])


def _measure(trials: Trials, current: Trial, checks: list[str]) -> tuple[list[tuple[int, int]], Any, Any]:
    """Each move of one variable, with its effect on the ratios and the weight that it saves. The last is no move."""
    point, here = current.point, _logs(current, checks)
    moves, effects, savings = [], [], []
    for variable, step in product(range(len(point)), REACH):
        if not 0 <= point[variable] + step < trials.counts[variable]:
            continue
        target = moved(point, variable, point[variable] + step)
        known = trials.done.get(target)
        measured = known or trials(moved(point, variable, point[variable] + (1 if step > 0 else -1)))
        if measured.refused is None and math.isfinite(trials.weight(measured.point)):
            scale = 1 if known else abs(step)
            moves.append((variable, step))
            effects.append(scale * (_logs(measured, checks) - here))
            savings.append(scale * (trials.weight(point) - trials.weight(measured.point)))
    return moves, np.array([*effects, np.zeros(len(checks))]), np.array([*savings, 0.0])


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
