"""The nine-storey truss frame, solved by the product and by OpenSeesPy: `python -m benchmarks.stmf_solver`.

OpenSeesPy comes with the `benchmarks` extra. Each solver runs in a process of its own, on one thread.
"""

import argparse
import math
import os
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from typing import Any

import numpy as np

DT, SEED = 0.01, 7
AGREEMENT, SPEED_UP, MOST_MB = 0.01, 3, 500


def synthetic_record(duration: float) -> str:
    """Seeded noise with the frequencies of firm ground (Kanai-Tajimi), which builds up, holds and dies away."""
    count = round(duration / DT) + 1
    f, share = np.fft.rfftfreq(count, DT), np.linspace(0, 1, count)
    ground = np.abs((1 + 1.2j * f / 2) / (1 - (f / 2) ** 2 + 1.2j * f / 2)) * f**2 / np.hypot(f**2, 0.2**2)
    noise = np.fft.irfft(np.fft.rfft(np.random.default_rng(SEED).normal(size=count)) * ground, count)
    values = noise * np.minimum(np.minimum((share / 0.1) ** 2, 1), np.exp(-6 * (share - 0.5)))
    header = f"SYNTHETIC\nFiltered noise\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS= {count}, DT= {DT} SEC\n"
    return header + "\n".join(f"{value:.6E}" for value in 0.5 * values / np.abs(values).max())


def read_frame(duration: float) -> Any:
    import django

    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
    django.setup()
    from apps.stmf.examples import NINE_STOREYS
    from apps.stmf.verification.inputs import VerificationInputs

    return VerificationInputs.read({**NINE_STOREYS, "records": [{"at2": synthetic_record(duration), "hazard": 1}]})


def timed(work: Callable[[], dict[str, Any]]) -> dict[str, Any]:
    started = time.process_time()
    return {**work(), "seconds": time.process_time() - started}


def peak_megabytes() -> float:
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def by_product(duration: float) -> dict[str, Any]:
    """Each analysis as a task runs it, from nothing: the design, the model and its condensation are in its time."""
    inputs = read_frame(duration)
    from apps.stmf.verification.analyses import list_analyses

    def run(index: int) -> dict[str, Any]:
        outcome: dict[str, Any] = list_analyses(inputs, "AISC341-10")[index].run(lambda _share: None)
        assert outcome["stopped"] is None, outcome["stopped"]
        return outcome

    return {"pushover": timed(lambda: run(0)), "history": timed(lambda: run(1)), "megabytes": peak_megabytes()}


def by_opensees(duration: float, scale: float, system: str) -> dict[str, Any]:
    """Its time holds the model's commands and the analysis. It records drifts and shear, but no member's forces."""
    inputs = read_frame(duration)
    from apps.stmf.verification.analyses import build_model
    from benchmarks.stmf_opensees import OpenSeesFrame

    model, motion = build_model(inputs, "AISC341-10"), inputs.records[0].motion
    T_1 = OpenSeesFrame(model, system).T_1
    return {
        "pushover": timed(lambda: {"T_1": T_1, **OpenSeesFrame(model, system, T_1).pushover(0.03)}),
        "history": timed(lambda: OpenSeesFrame(model, system, T_1).history(motion, scale, float(inputs.damping))),
        "megabytes": peak_megabytes(),
    }


def in_own_process(work: Callable[..., dict[str, Any]], *arguments: Any) -> dict[str, Any]:
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(work, *arguments).result()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--duration", type=float, default=40, help="of the record, in seconds")
    parser.add_argument("--system", default="SparseSYM", help="OpenSees's equation solver")
    options = parser.parse_args()
    os.environ |= {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    ours = in_own_process(by_product, options.duration)
    theirs = in_own_process(by_opensees, options.duration, ours["history"]["scale"], options.system)

    met = ours["megabytes"] < MOST_MB
    print(f"{'':32}{'product':>12}{'OpenSeesPy':>12}")
    for title, analysis, name, unit in (
        ("first period, s", "pushover", "T_1", 1),
        ("pushover: largest shear, kN", "pushover", "shear", 1000),
        ("pushover: largest storey drift", "pushover", "drift", 1),
        ("history: peak storey drift", "history", "drift", 1),
    ):
        own, other = (np.atleast_1d(side[analysis][name]) / unit for side in (ours, theirs))
        worst = max(abs(a - b) / abs(b) for a, b in zip(own, other, strict=True) if b)
        met &= math.isfinite(worst) and worst <= AGREEMENT
        print(f"{title:32}{own.max():12.6g}{other.max():12.6g}   at any step or storey, within {worst:.4%}")
    for analysis in ("pushover", "history"):
        own_time, other_time = ours[analysis]["seconds"], theirs[analysis]["seconds"]
        met &= other_time >= SPEED_UP * own_time
        title = f"{analysis}: CPU time, s"
        print(f"{title:32}{own_time:12.2f}{other_time:12.2f}   {other_time / own_time:.1f} times as fast")
    print(f"{'peak memory, MB':32}{ours['megabytes']:12.0f}{theirs['megabytes']:12.0f}")
    print(f"within {AGREEMENT:.0%}, {SPEED_UP} times as fast, under {MOST_MB} MB: {'met' if met else 'NOT MET'}")
    raise SystemExit(not met)


if __name__ == "__main__":
    main()
