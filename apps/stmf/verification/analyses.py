"""The long analyses of a verification: the pushover, and one response history for each record."""

from collections.abc import Callable
from functools import cache, partial

import numpy as np

from apps.engine.errors import Refusal
from apps.engine.registry import Analysis
from apps.engine.sheet import Sheet
from apps.engine.text import _
from apps.stmf.design import Design, design_segments
from apps.stmf.members import refuse_outside_scope
from apps.stmf.plane_frame import on_one_thread
from apps.stmf.trees import analyse_trees, largest_forces
from apps.stmf.verification.inputs import Record, VerificationInputs
from apps.stmf.verification.model import Model
from apps.stmf.verification.solver import Outcome, Progress, history, pushover, stopped
from apps.stmf.verification.system import System
from apps.stmf.verification.yielding import NotConverged

PUSHOVER = "pushover"
MOST_RETAINED = 3000
MOST_ENTRIES = 20_000_000  # Of the matrix that gives all displacements from the retained ones.
SPECTRUM_PERIODS = np.geomspace(0.05, 4, 40)


def record_key(index: int) -> str:
    return f"record_{index}"


def build_model(inputs: VerificationInputs, edition: str) -> Model:
    with np.errstate(all="ignore"):
        design = design_segments(Sheet(edition), inputs)
        model = Model(design, largest_forces(design, analyse_trees(design)))
        refuse_outside_scope(design)
    retained = len(model.retained)
    if retained > MOST_RETAINED or retained * model.frame.size > MOST_ENTRIES:
        message = _("The frame is too large for the nonlinear analysis. Model it as more frames with fewer bays each.")
        raise Refusal("n_bays", message)
    return model


def list_analyses(inputs: VerificationInputs, edition: str) -> list[Analysis]:
    model = build_model(inputs, edition)
    design, standing = model.design, cache(lambda: System(model))

    def run(analyse: Callable[[System, Progress], Outcome], progress: Progress) -> Outcome:
        progress(0.0)
        with on_one_thread(), np.errstate(all="ignore"):
            try:
                system = standing()
            except NotConverged:
                return stopped("unstable")
            outcome = analyse(system, progress)
        progress(1.0)
        return outcome

    def push(system: System, progress: Progress) -> Outcome:
        return pushover(system, float(design.lateral.hazards.theta_u.value.max()), progress)

    analyses = [Analysis(PUSHOVER, _("Pushover"), partial(run, push))]
    for index, record in enumerate(inputs.records):
        shake = partial(_shake, design, record, float(inputs.damping))
        label = _("Response history: {record}", record=inputs.record_name(index))
        analyses.append(Analysis(record_key(index), label, partial(run, shake)))
    return analyses


def _shake(design: Design, record: Record, damping: float, system: System, progress: Progress) -> Outcome:
    hazards, motion = design.lateral.hazards, record.motion
    own_S_a = motion.pseudo_acceleration(float(hazards.T))
    scale = float(record.scale or hazards.S_a.at(int(record.hazard)) / own_S_a)
    spectrum = []
    for period in SPECTRUM_PERIODS.tolist():
        progress(0.0)
        spectrum.append([period, scale * motion.pseudo_acceleration(period, steps_in_period=10)])
    return {"scale": scale, "S_a": own_S_a, "spectrum": spectrum, **history(system, motion, scale, damping, progress)}
