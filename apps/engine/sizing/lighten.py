"""From a design that passes to the lightest one nearby."""

import math

import numpy as np

from apps.engine.sizing.forecast import Forecast
from apps.engine.sizing.trials import Trial, Trials, moved

SLACK = 0.01  # A trade that is predicted to fail by less is still worth a trial.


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
    """A lighter design that moves several variables at once."""
    forecast, rank = Forecast(trials, current), trials.rank(current.point)
    saving = np.flatnonzero(forecast.saved > 1e-9)
    for trial in forecast.attempts(
        saving[np.argsort(-forecast.saved[saving], kind="stable")],
        cost=lambda logs: np.where(logs.max(axis=1, initial=-1) <= SLACK, 0, np.inf),
        worth=lambda point: trials.rank(point) < rank,
    ):
        if trial.passed:
            return trial
    best = trials.best()
    return best if best is not None and trials.rank(best.point) < rank else None
