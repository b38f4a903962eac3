"""From a design that fails to one that passes."""

import math
from collections.abc import Iterator
from itertools import combinations
from typing import Any

import numpy as np

from apps.engine.sizing.forecast import Forecast
from apps.engine.sizing.trials import Point, Trial, Trials, excess_of, moved

GAIN = 0.003  # Of the excess, counted up to 3. Less than this is no nearer to passing.
IDLE = 0.99  # A step that leaves this share of a ratio has not helped it.
FAR = 1.0  # The excess of one ratio of about 1.85.
CRAWL = 0.95  # Far from passing, a quick repair ends at a move that leaves this share of the excess.
SCANNED = 12  # The most options of one variable that a scan tries.


def repair(trials: Trials, start: Point, thorough: bool = False, held: int | None = None) -> Trial:
    """Grow what helps the failing checks; when that stalls, look further afield. Gives the nearest design reached."""
    current = _make_buildable(trials, trials(start)) if held is None else trials(start)
    strides = [1] * len(start)
    while not current.passed and current.refused is None:
        before = current
        for variable in _helpers(trials, current):
            if variable != held and variable in _helpers(trials, current):
                current = _grow(trials, current, variable, strides)
        if current is before:
            moves = (move for move in _escapes(trials, current, thorough) if held is None or move[held] == start[held])
            hopeful = (move for move in moves if trials.least_excess(move) < _worthwhile(before))
            current = next((trial for trial in map(trials, hopeful) if _nearer(trial, before)), before)
            current = _press_on(trials, before, current)
            if not thorough and current.excess > max(FAR, CRAWL * before.excess):
                break
        if current is before:
            break
    return current


def _press_on(trials: Trials, before: Trial, current: Trial) -> Trial:
    """Repeat a move while it gains, since finding the next one would take many trials."""
    move = np.subtract(current.point, before.point)
    while move.any() and not current.passed:
        point = np.clip(current.point + move, 0, np.subtract(trials.counts, 1))
        trial = trials(tuple(point.tolist()))
        if not _nearer(trial, current):
            break
        current = trial
    return current


def _nearer(trial: Trial, than: Trial) -> bool:
    return trial.passed or trial.excess < _worthwhile(than)


def _worthwhile(than: Trial) -> float:
    """The excess below which a design counts as nearer to passing."""
    return max(than.excess - max(GAIN * min(than.excess, 3), 1e-4), 1e-12)


def _helpers(trials: Trials, trial: Trial) -> list[int]:
    """The variables that are said to help a failing check, the worst check's first."""
    numbered = list(enumerate(trials.variables))
    return list(dict.fromkeys(index for check in trial.failing for index, own in numbered if own.relieves(check)))


def _grow(trials: Trials, current: Trial, variable: int, strides: list[int]) -> Trial:
    """One stride up. A stride that helps is doubled for the next time."""
    for stride in dict.fromkeys((strides[variable], 1)):
        option = min(current.point[variable] + stride, trials.counts[variable] - 1)
        trial = trials(moved(current.point, variable, option))
        if _nearer(trial, current):
            strides[variable] = min(2 * stride, max(1, trials.counts[variable] // 5))
            return trial
    strides[variable] = 1
    return current


def _escapes(trials: Trials, current: Trial, thorough: bool) -> Iterator[Point]:
    """Moves from a design at which no single step of a helper gains, the likeliest first."""
    point, helpers = current.point, _helpers(trials, current)
    everyone = list(dict.fromkeys([*helpers, *range(len(point))]))
    unexplained = not all(any(own.relieves(check) for own in trials.variables) for check in current.failing)
    pairs = []
    for pair in _together(trials, current):
        pairs.append(pair)
        yield pair
    for variable in everyone:
        yield from _neighbours(trials, point, variable)
    # A move that mends one check and breaks another, with a step that mends that one.
    for first in [*(step for variable in helpers for step in _neighbours(trials, point, variable)[:1]), *pairs]:
        ratios = trials(first).ratios
        if any(ratios.get(check, math.inf) < current.ratios[check] for check in current.failing):
            broken = Trial(first, {id: ratio for id, ratio in ratios.items() if ratio > current.ratios.get(id, 0)})
            for second in _helpers(trials, broken):
                yield from _neighbours(trials, first, second)
    yield from _trades(trials, current)
    if thorough or unexplained:
        for variable in _worth_a_scan(trials, current):
            yield from _scan(trials, point, variable)


def _together(trials: Trials, current: Trial) -> Iterator[Point]:
    """Two helpers at once that each gain nothing alone: a check of the worse of two sides needs both mended."""
    point = current.point
    for check in current.failing:
        grown = {
            variable: trials(moved(point, variable, point[variable] + 1))
            for variable, own in enumerate(trials.variables)
            if own.relieves(check) and point[variable] + 1 < trials.counts[variable]
        }
        idle = [variable for variable, own in grown.items() if own.ratios.get(check, 0) > IDLE * current.ratios[check]]
        for first, second in combinations(idle, 2):
            yield moved(grown[first].point, second, point[second] + 1)


def _trades(trials: Trials, current: Trial) -> Iterator[Point]:
    """Moves of several variables at once that are predicted to come nearer."""

    def cost(logs: Any) -> Any:
        excess = excess_of(logs)
        return np.where(excess < _worthwhile(current), excess, np.inf)

    forecast = Forecast(trials, current)
    return (trial.point for trial in forecast.attempts(np.argsort(-forecast.saved, kind="stable"), cost))


def _worth_a_scan(trials: Trials, current: Trial) -> list[int]:
    """The helpers, and whatever is seen to touch a failing check. Every variable, if nothing is known of a check."""
    everyone, found = range(len(current.point)), _helpers(trials, current)
    for check in current.failing:
        touching = [
            variable
            for variable in everyone
            for near in map(trials, _neighbours(trials, current.point, variable))
            if near.refused is None and near.ratios.get(check) != current.ratios[check]
        ]
        known = touching or any(own.relieves(check) for own in trials.variables)
        found += touching if known else everyone
    return list(dict.fromkeys(found))


def _neighbours(trials: Trials, point: Point, variable: int) -> list[Point]:
    options = (point[variable] + 1, point[variable] - 1)
    return [moved(point, variable, option) for option in options if 0 <= option < trials.counts[variable]]


def _scan(trials: Trials, point: Point, variable: int) -> list[Point]:
    """Options over the variable's whole range, the nearest first."""
    last, own = trials.counts[variable] - 1, point[variable]
    options = {round(last * share / (SCANNED - 1)) for share in range(SCANNED)} | {own + 1, own + 2, own - 1, own - 2}
    nearest_first = sorted(options - {own}, key=lambda option: (abs(option - own), -option))
    return [moved(point, variable, option) for option in nearest_first if 0 <= option <= last]


def _make_buildable(trials: Trials, current: Trial) -> Trial:
    """Leave refused sizes. A refusal of another field than before counts as a step forward."""
    seen = {current.refused}
    while current.refused is not None:
        point, field = current.point, current.refused
        blamed_first = sorted(range(len(point)), key=lambda index: field not in trials.variables[index].settings(0))
        moves = [move for variable in blamed_first for move in _scan(trials, point, variable)]
        onward = None
        for trial in map(trials, moves):
            if trial.refused is None:
                return trial
            if onward is None and trial.refused not in seen:
                onward = trial
        if onward is None:
            break
        current = onward
        seen.add(current.refused)
    return current
