"""Runs a calculation: raw inputs in, a result out, and never an exception."""

import logging
from collections.abc import Collection, Mapping
from typing import Any

import numpy as np

from apps.engine.errors import Problem, Refusal
from apps.engine.figures import Chart, Drawing, Figure
from apps.engine.inputs import Inputs, Place
from apps.engine.inputs.listing import list_inputs, of_other_editions
from apps.engine.registry import CalculationType, get_type
from apps.engine.results import Result, Value
from apps.engine.sheet import Sheet
from apps.engine.text import _
from apps.engine.working import Working

logger = logging.getLogger(__name__)

INTERNAL_ERROR = _("These inputs could not be calculated. Check them for impossible values; the fault has been logged.")


def calculate(
    type_name: object,
    inputs: Any,
    edition: object = None,
    title: str = "",
    analysed: Mapping[str, Any] | None = None,
    opened: Collection[str] | None = None,
) -> Result:
    """Check one set of inputs, given as a calculation file gives them.

    `analysed` holds the outcomes of the type's long analyses, when tasks have run them; otherwise they run here.
    A preview names the `opened` checks: it gets their steps alone, and no table of inputs, values or parts to order.
    """
    try:
        calculation_type = get_type(type_name)
        chosen = calculation_type.edition(edition)
        with np.errstate(all="ignore"):
            read, sheet = fill_sheet(calculation_type, inputs, chosen.key, analysed)
            for write in sheet.afterwords:
                write()
            for path in of_other_editions(read, chosen.key):
                sheet.warn(_("{name} is an input of another edition, and is not used here.", name=path))
            figures = _draw(sheet)
            whole = opened is None or not sheet.verdicts
            working = Working(sheet, None if whole else opened)
            values = working.values() if whole else {}
            parts = tuple(part for parts in sheet.orders for part in parts() if part.count) if whole else ()
        sheet.release()
        if not sheet.verdicts:
            _require_numbers(values)
        return Result(
            type=calculation_type.name,
            edition=chosen.key,
            edition_title=chosen.title,
            caveat=chosen.caveat,
            title=title or calculation_type.title,
            type_title=calculation_type.title,
            inputs=tuple(list_inputs(read, chosen.key)) if whole else (),
            entries=tuple(working.entries),
            values=values,
            figures=figures,
            warnings=tuple(sheet.warnings),
            remarks=tuple(sheet.remarks),
            not_checked=tuple(sheet.unchecked),
            downloads=tuple(sheet.downloads),
            parts=parts,
        )
    except Refusal as refusal:
        problems = refusal.problems
    except Exception:
        logger.exception("%s could not be calculated", type_name)
        problems = (Problem("inputs", INTERNAL_ERROR),)
    return Result(type=str(type_name or ""), title=title, errors=problems)


def read_inputs(calculation_type: CalculationType, raw: Any, place: Place | None = None) -> Inputs:
    try:
        with np.errstate(all="ignore"):
            return calculation_type.inputs.read(raw, place)
    except Refusal as refusal:
        raise Refusal.of(
            [Problem(problem.field or "inputs", problem.message) for problem in refusal.problems]
        ) from None


def fill_sheet(
    calculation_type: CalculationType, raw: Any, edition: str, analysed: Mapping[str, Any] | None = None
) -> tuple[Inputs, Sheet]:
    """The verdicts alone, without laying out the working or drawing. Raises a Refusal."""
    place = Place()
    inputs = read_inputs(calculation_type, raw, place)
    sheet = Sheet(edition, calculation_type.scale)
    sheet.warn(*place.warnings)
    with np.errstate(all="ignore"):
        if analysed is None and calculation_type.analyses is not None:
            analyses = calculation_type.analyses(inputs, edition)
            analysed = {analysis.key: analysis.run(lambda _share: None) for analysis in analyses}
        sheet.analysed = analysed or {}
        calculation_type.calculate(sheet, inputs)
    return inputs, sheet


def _draw(sheet: Sheet) -> tuple[Figure, ...]:
    figures: list[Figure] = []
    for draw in sheet.drawers:
        try:
            drawn = draw()
            figures += [drawn] if isinstance(drawn, Drawing | Chart) else list(drawn)
        except Exception:  # The checks stand without their picture.
            logger.exception("a figure could not be drawn")
            sheet.warn(_("A figure could not be drawn for these inputs."))
    return tuple(figures)


def _require_numbers(values: dict[str, Value]) -> None:
    """A type with no checks passes only if everything that it reports is known."""
    for name, value in values.items():
        if value.kind is not None and not np.isfinite(np.asarray(value.value, dtype=float)).all():
            raise Refusal("inputs", _("These inputs give no finite value for {name}.", name=name))
