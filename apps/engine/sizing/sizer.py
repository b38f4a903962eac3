"""Sizes one calculation: raw inputs in, an outcome out, and never an exception."""

import logging
import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from enum import Enum, auto
from itertools import product
from typing import Any

import numpy as np

from apps.engine.errors import Problem, Refusal
from apps.engine.registry import get_type
from apps.engine.results import Result, Status
from apps.engine.runner import INTERNAL_ERROR, calculate
from apps.engine.sizing.declaration import Alternative, alternatives_for
from apps.engine.sizing.design import Design
from apps.engine.sizing.lighten import lighten
from apps.engine.sizing.outcome import Outcome, changes_between
from apps.engine.sizing.repair import FAR, repair
from apps.engine.sizing.rows import SearchRows
from apps.engine.sizing.stock import Stock
from apps.engine.sizing.trials import Bench, OutOfTrials, Point, Trial, Trials, guarded, moved

logger = logging.getLogger(__name__)

MOST_FOR_ALL = 300  # An alternative with no more designs than this has them all tried, the lightest first.
USUAL_TRIALS = 200  # Progress is a guess, since a search does not know its own length.
MOST_ROUNDS = 6  # Of taking in governing rows, before the search falls back on all rows.
LONG_MARCH = 6  # Options.
WORTH_UNDOING = 0.15  # Of the weight.


class Effort(Enum):
    QUICK = auto()
    NEARBY = auto()  # Thorough, where the quick search came near to passing.
    DISTANT = auto()  # Thorough, where it did not.
    AFRESH = auto()  # From other starting points.


# Whether the last resorts are searched, and how hard. The first stage at which anything passes is the last.
STAGES = (
    (False, Effort.QUICK),
    (False, Effort.NEARBY),
    (True, Effort.QUICK),
    (True, Effort.NEARBY),
    (False, Effort.DISTANT),
    (True, Effort.DISTANT),
    (False, Effort.AFRESH),
    (True, Effort.AFRESH),
)


class _Interrupted(BaseException):
    """Carries an exception of the progress callback past the handlers of the calculation's own."""


def size(
    type_name: object,
    inputs: Any,
    edition: object = None,
    title: str = "",
    *,
    stock: Stock | None = None,
    progress: Callable[[float], None] | None = None,
    keep_refusal: bool = False,
) -> Outcome:
    """The lightest passing design that the search finds. A type with no sizing is just checked.

    `progress` is told a share from 0 to 1 before every trial; it may raise to cancel. Sizes that can be read but
    not built, such as a plate smaller than its column, are sized like any others unless `keep_refusal` is set.
    """
    as_given = Outcome(inputs, calculate(type_name, inputs, edition, title))
    if keep_refusal and as_given.result.errors:
        return as_given
    try:
        calculation_type = get_type(type_name)
        given = Design(calculation_type, inputs, calculation_type.edition(edition).key)
        with np.errstate(all="ignore"):
            outcome = _Sizer(given, stock or Stock.read({}), progress).outcome(as_given, title)
    except _Interrupted as interrupted:
        raise interrupted.args[0] from None
    except Refusal as refusal:
        outcome = as_given if as_given.result.errors else _refused(as_given, refusal.problems)
    except Exception:
        logger.exception("%s could not be sized", type_name)
        outcome = as_given if as_given.result.errors else _refused(as_given, [Problem("inputs", INTERNAL_ERROR)])
    if progress:
        progress(1.0)
    return outcome


def _refused(as_given: Outcome, problems: Sequence[Problem]) -> Outcome:
    result = Result(type=as_given.result.type, title=as_given.result.title, errors=tuple(problems))
    return Outcome(as_given.inputs, result)


class _Sizer:
    def __init__(self, given: Design, stock: Stock, progress: Callable[[float], None] | None) -> None:
        self.given, self.progress, self.count = given, progress, 0
        self.rows = SearchRows(given)
        on_all_rows = given.changed(self.rows.all())
        if self.rows.kept is not None and not isinstance(guarded(lambda: on_all_rows.sheet), Refusal):
            self.rows.take_in(on_all_rows.sheet)
        self.alternatives = alternatives_for(on_all_rows, stock)
        bench = Bench(self.rows.few(), self._tick)
        self.searches = [
            Trials(given, alternative, bench)
            for alternative in self.alternatives
            if all(len(variable.options) for variable in alternative.variables)
        ]

    def _tick(self) -> None:
        self.count += 1
        if self.progress:
            try:
                self.progress(self.count / (self.count + USUAL_TRIALS / 2))
            except Exception as error:
                raise _Interrupted(error) from None

    def outcome(self, as_given: Outcome, title: str) -> Outcome:
        if not self.alternatives:
            return as_given
        found = self._search_until_confirmed()
        before = _weigh((found[0].alternative if found else self.alternatives[0]), self.given)
        unchanged = Outcome(as_given.inputs, as_given.result, (), before, before, self.count)
        if found is None:
            return unchanged
        trials, point = found
        design = trials.design(point, {})
        result = calculate(design.type.name, design.raw, design.edition, title)
        after = _weigh(trials.alternative, design)
        if result.errors:
            return unchanged
        lighter = before is None or (after is not None and after < before * (1 + 1e-9))
        if as_given.passed and not (result.status is Status.PASS and lighter):
            return unchanged
        return Outcome(
            design.raw, result, tuple(changes_between(self.given.raw, design.raw)), before, after, self.count
        )

    def _search_until_confirmed(self) -> tuple[Trials, Point] | None:
        rounds = 0
        while (found := self._search()) and self.rows.kept is not None:
            trials, point = found
            sheet = guarded(lambda: trials.design(point, self.rows.all()).sheet)  # noqa: B023 - called at once
            refused = isinstance(sheet, Refusal)
            if not refused and not (trials(point).checks_hold and sheet.fails(*sheet.verdicts)):
                break
            rounds += 1
            if refused or rounds > MOST_ROUNDS or not self.rows.take_in(sheet):
                self.rows.kept = None
            bench = Bench(self.rows.few(), self._tick)
            for search in self.searches:
                search.use(bench)
        return found

    def _search(self) -> tuple[Trials, Point] | None:
        for last_resort, effort in STAGES:
            lightest = math.inf
            searches = [trials for trials in self.searches if trials.alternative.last_resort == last_resort]
            for trials in searches if effort is Effort.QUICK else _most_hopeful(searches):
                with suppress(OutOfTrials):
                    _explore(trials, effort, lightest)
                if (best := trials.best()) and best.passed:
                    lightest = min(lightest, trials.weight(best.point))
            if lightest < math.inf:
                break
        bests = [(trials, best) for trials in self.searches if (best := trials.best())]
        if not bests:
            return None
        trials, best = min(bests, key=lambda own: (not own[1].checks_hold, own[1].excess, own[0].weight(own[1].point)))
        return trials, best.point


def _most_hopeful(searches: list[Trials]) -> list[Trials]:
    """Those that have come about as near to passing as any."""
    excesses = [best.excess if (best := trials.best()) else math.inf for trials in searches]
    return [trials for trials, own in zip(searches, excesses, strict=True) if own <= 1.2 * min(excesses) + 0.2]


def _explore(trials: Trials, effort: Effort, to_beat: float) -> None:
    if math.prod(trials.counts) <= min(MOST_FOR_ALL, trials.alternative.most_trials):
        for point in sorted(product(*map(range, trials.counts)), key=trials.rank):
            if trials.weight(point) > to_beat or trials(point).passed:
                return
        return
    first, nearest = trials.resume or trials.first_guess(), trials.best()
    thorough = effort in (Effort.NEARBY, Effort.DISTANT)
    if thorough and (effort is Effort.NEARBY) != (nearest is not None and nearest.excess <= 2 * FAR):
        return
    starts = [nearest.point if nearest and thorough else first]
    if effort is Effort.AFRESH:
        starts = [tuple(round(share * (count - 1)) for count in trials.counts) for share in (0.5, 1.0, 0.2)]
    for start in starts:
        reached = repair(trials, start, thorough)
        if reached.passed:
            _undo_long_marches(trials, lighten(trials, reached, to_beat), start, to_beat)
            return


def _undo_long_marches(trials: Trials, best: Trial, start: Point, to_beat: float) -> None:
    """A repair may have leant on one variable, far beyond what it is good for. Try it with that one held back."""
    for variable, origin in enumerate(start):
        while (march := best.point[variable] - origin) >= LONG_MARCH:
            point = moved(best.point, variable, origin + march // 3)
            if trials.weight(point) > (1 - WORTH_UNDOING) * trials.weight(best.point):
                break
            reached = repair(trials, point, held=variable)
            if not reached.passed or trials.weight(reached.point) > 1.3 * trials.weight(best.point):
                break
            reached = lighten(trials, reached, min(to_beat, trials.weight(best.point)))
            if trials.rank(reached.point) >= trials.rank(best.point):
                break
            best = reached


def _weigh(alternative: Alternative, design: Design) -> float | None:
    weight = guarded(lambda: float(alternative.weight(design)))
    return weight if isinstance(weight, float) and math.isfinite(weight) else None
