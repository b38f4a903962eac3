"""The pushover and the response history. Each gives plain JSON data, and says where it stopped if it did."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from apps.engine.terms import Array
from apps.stmf.base_shear import GRAVITY
from apps.stmf.verification.records import Motion
from apps.stmf.verification.system import Peaks, System
from apps.stmf.verification.yielding import NotConverged, Yielding

Progress = Callable[[float], None]
Outcome = dict[str, Any]

DRIFT_STEP = 0.0001
COLLAPSE_DRIFT = 0.10
FREE_PERIODS, RESTING_PERIODS = 5, 2
SECOND_PERIOD = 0.2  # Times T_1: where the damping ratio is met again.
MOST_STEPS = 500_000
STEPS_BETWEEN_REPORTS = 20
CHART_POINTS = 600


def stopped(reason: str, at: float = 0.0) -> Outcome:
    """`reason` is unstable, too_long, diverged or collapse. `at` is a time, or the pushover's roof drift."""
    return {"stopped": {"reason": reason, "at": float(at)}}


def pushover(system: System, target: float, progress: Progress) -> Outcome:
    """The forces keep their pattern, and take the size that brings the roof to each drift in turn."""
    roof, H = system.left[-1], system.model.heights.sum()
    lateral = system.flexibility[:, : len(system.pattern)] @ system.pattern
    free_R, free_u = system.flexibility @ system.strain_loads, system.flexibility @ system.gravity
    shape = lateral / lateral[roof]
    R = free_R - np.outer(shape, free_R[roof])
    state, peaks = Yielding(system.springs, system.coupling(R), system.plastic_0), Peaks(system)
    steps = math.ceil(target / DRIFT_STEP - 1e-6)
    drifts, shears, u, outcome = [0.0], [0.0], system.u_0, {"stopped": None}
    for step in range(1, steps + 1):
        progress((step - 1) / steps)
        drift, before = min(step * DRIFT_STEP, target), state.plastic
        sway = system.u_0[roof] + drift * H - free_u[roof]
        trial = free_u + shape * sway + R @ before
        try:
            q = state.settle(system.B @ trial)
        except NotConverged:
            outcome = stopped("diverged", drift)
            break
        u, strains = (trial, before) if q is None else (trial + R @ q, before + q)
        drifts.append(drift)
        shears.append(float((sway - free_R[roof] @ strains) / lateral[roof]))
        peaks.add(u, state.plastic)
    hinges = [
        [spring.kind, *np.mean([joint[:2] for joint in spring.joints], axis=0).tolist(), bool(plastic > 0)]
        for spring, plastic in zip(system.model.springs, peaks.plastic(), strict=True)
    ]
    curve = {"roof_drift": drifts, "shear": shears, "drift": system.drifts(u).tolist(), "hinges": hinges}
    return {**outcome, "T_1": system.T_1, **curve, **peaks.by_storey()}


def time_step(T_1: float) -> float:
    return min(0.01, T_1 / 100)


def rayleigh(T_1: float, damping: float) -> tuple[float, float]:
    """The factors on mass and on stiffness."""
    first, second = 2 * math.pi / T_1, 2 * math.pi / (SECOND_PERIOD * T_1)
    return 2 * damping * first * second / (first + second), 2 * damping / (first + second)


def history(system: System, motion: Motion, scale: float, damping: float, progress: Progress) -> Outcome:
    """By Newmark's average acceleration, through the record and five periods of free vibration."""
    dt, mass, sways = time_step(system.T_1), system.mass, np.arange(len(system.mass))
    steps = math.ceil((motion.duration + FREE_PERIODS * system.T_1) / dt - 1e-6)
    if steps > MOST_STEPS:
        return stopped("too_long")
    ground = scale * float(GRAVITY) * motion.at(dt * np.arange(steps + 1))
    on_mass, on_stiffness = rayleigh(system.T_1, damping)
    C = on_stiffness * system.K_members
    C[sways, sways] += on_mass * mass
    effective = system.K + 2 / dt * C
    effective[sways, sways] += 4 / dt**2 * mass
    inverse = np.linalg.inv(effective)
    by_damping, by_inertia = inverse @ C, inverse[:, sways] * mass
    R, by_gravity = inverse @ system.strain_loads, inverse @ system.gravity
    state, peaks = Yielding(system.springs, system.coupling(R), system.plastic_0), Peaks(system)

    u, v, a = system.u_0, np.zeros(len(C)), np.full(len(mass), -ground[0])
    at_rest, moving = by_gravity + R @ state.plastic, slice(len(mass))
    drifts, outcome, done = np.zeros((steps + 1, len(system.left))), {"stopped": None}, 0
    for step in range(1, steps + 1):
        if step % STEPS_BETWEEN_REPORTS == 1:
            progress((step - 1) / steps)
        rate, inertia = 2 / dt * u + v, 4 / dt**2 * u[moving] + 4 / dt * v[moving] + a
        trial = at_rest + by_damping @ rate + by_inertia @ (inertia - ground[step])
        try:
            q = state.settle(system.B @ trial)
        except NotConverged:
            outcome = stopped("diverged", step * dt)
            break
        if q is not None:
            trial += R @ q
            at_rest = by_gravity + R @ state.plastic
        u, v, a = trial, 2 / dt * trial - rate, 4 / dt**2 * trial[moving] - inertia
        drifts[step] = system.drifts(u)
        worst = np.abs(drifts[step]).max()
        if not math.isfinite(worst):
            outcome = stopped("diverged", step * dt)
            break
        done = step
        peaks.add(u, state.plastic)
        if worst > COLLAPSE_DRIFT:
            outcome = stopped("collapse", step * dt)
            break
    drifts = drifts[: done + 1]
    resting = 1 if outcome["stopped"] else round(RESTING_PERIODS * system.T_1 / dt)
    return {
        **outcome,
        "drift": np.abs(drifts).max(axis=0).tolist(),
        "residual": np.abs(drifts[-resting:].mean(axis=0)).tolist(),
        "roof": _thinned(drifts @ system.model.heights / system.model.heights.sum(), dt),
        **peaks.by_storey(),
    }


def _thinned(values: Array, dt: float) -> list[list[float]]:
    """Times and values that are enough for a chart, and keep every peak that shows on it."""
    stride = math.ceil(2 * len(values) / CHART_POINTS)
    stretches = [(start, values[start : start + stride]) for start in range(0, len(values), stride)]
    kept = sorted({start + int(pick(own)) for start, own in stretches for pick in (np.argmin, np.argmax)})
    return [[index * dt, float(values[index])] for index in kept]
