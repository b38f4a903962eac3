"""The figures of a verification."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from apps.engine.canvas import points
from apps.engine.figures import Axis, Chart, Drawing, Figure, Layer, Series, Trace
from apps.engine.text import _
from apps.engine.units import FORCE, TIME
from apps.stmf.design import Design
from apps.stmf.frame_drawings import draw_frame, hinge_size, storey_steps
from apps.stmf.verification.inputs import VerificationInputs
from apps.stmf.verification.solver import Outcome

ROOFS_ON_A_CHART = 4

_TARGET, _ROOF = _("Target storey drift"), Axis(_("Roof drift"))


def pushover_figures(design: Design, push: Outcome) -> Iterator[Figure]:
    if "shear" not in push:
        return
    hazards, V = design.lateral.hazards, float(design.lateral.V / design.inputs.n_frames)
    targets, top = hazards.theta_u.value, max(V, *push["shear"])
    series = [
        Series(_("Pushover"), points(push["roof_drift"], push["shear"])),
        Series(_("Design base shear of one frame"), points([0, targets.max()], V), Trace.LIMIT),
        *(Series(hazards.rows.name(row), points(target, [0, top]), Trace.DASHED) for row, target in enumerate(targets)),
    ]
    yield Chart(_("Pushover curve, with the target drifts"), _ROOF, Axis(_("Base shear"), FORCE), tuple(series))
    profile = Series(_("Pushover"), storey_steps(push["drift"]))
    yield _profiles(_("Storey drift at the end of the pushover"), [profile], targets.max(), design)
    yield _hinges(design, push["hinges"])


def _profiles(title: Any, profiles: Sequence[Series], target: float, design: Design) -> Chart:
    limit = Series(_TARGET, points(target, [0, design.inputs.storeys]), Trace.LIMIT)
    return Chart(title, Axis(_("Storey drift")), Axis(_("Storey"), counted=True), (*profiles, limit))


def _hinges(design: Design, hinges: Sequence[Sequence[Any]]) -> Drawing:
    bays = int(design.inputs.n_bays)
    canvas, size = draw_frame(design, bays), hinge_size(design, bays)
    for kind, x, y, yielded in hinges:
        if kind != "strut" and (yielded or kind != "column"):
            canvas.circle((x, y), size, Layer.BOLT if yielded else Layer.HOLE, failing=kind == "column")
    return canvas.drawing(
        _("Hinges of the pushover: filled if they yield, and marked if a column yields above its base"), wide=True
    )


def history_figures(design: Design, inputs: VerificationInputs, runs: Sequence[Outcome]) -> Iterator[Chart]:
    hazards = design.lateral.hazards
    for row in range(hazards.rows.size):
        hazard = hazards.rows.name(row)
        own = [
            (inputs.record_name(index), run)
            for index, (record, run) in enumerate(zip(inputs.records, runs, strict=True))
            if int(record.hazard) == row and "roof" in run
        ]
        if not own:
            continue
        profiles = [Series(name, storey_steps(run["drift"])) for name, run in own]
        yield _profiles(_("Peak storey drifts: {hazard}", hazard=hazard), profiles, hazards.theta_u.at(row), design)
        spectra = [Series(name, points(*np.transpose(run["spectrum"]))) for name, run in own]
        target = Series(hazard, points([float(hazards.T)], hazards.S_a.at(row)), Trace.DOTS, ("S_a",))
        title = _("Spectra of the scaled records, at 5 % damping: {hazard}", hazard=hazard)
        yield Chart(title, Axis("T", TIME), Axis(_("Spectral acceleration, g")), (*spectra, target))
        roofs = [Series(name, points(*np.transpose(run["roof"]))) for name, run in own]
        for first in range(0, len(roofs), ROOFS_ON_A_CHART):
            title, shown = _("Roof drift in time: {hazard}", hazard=hazard), roofs[first : first + ROOFS_ON_A_CHART]
            yield Chart(title, Axis(_("Time"), TIME), _ROOF, tuple(shown), wide=True)
