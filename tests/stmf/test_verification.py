import json
import math

import numpy as np
import pytest

from apps.engine.errors import Refusal
from apps.stmf import examples
from apps.stmf.verification import yielding
from apps.stmf.verification.analyses import list_analyses
from apps.stmf.verification.inputs import VerificationInputs
from apps.stmf.verification.model import Spring
from apps.stmf.verification.yielding import Springs, Yielding

FRAME, RECORD = examples.VERIFICATION, examples.VERIFICATION["records"][0]
STILL = examples.sine_pulse(1, 1, 0)


def analyses_of(inputs):
    return list_analyses(VerificationInputs.read(inputs), "AISC341-10")


@pytest.fixture(scope="module")
def analysed():
    return {analysis.key: analysis.run(lambda _share: None) for analysis in analyses_of(FRAME)}


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"members": None}, "members"),
        ({"records.0.hazard": 2}, "records.0.hazard"),
        ({"records.0.scale": 0}, "records.0.scale"),
        ({"records.0.at2": "/etc/record.at2"}, "records.0.at2"),
        ({"records.0.at2": "0 " * 1_000_001}, "records.0.at2"),
        ({"records.0.at2": STILL}, "records.0.at2"),
        ({"n_bays": 50, "storey_heights": ["4 m"] * 20, "weights": "1 MN", "gravity": None}, "n_bays"),
    ],
)
def test_refusals_name_their_field(run, changes, field):
    assert list(run("verification", FRAME, changes).refused) == [field]


def test_a_section_out_of_scope_is_refused_before_anything_runs():
    thin = {"shape": "box", "h": "400 mm", "b": "400 mm", "t": "2 mm"}
    with pytest.raises(Refusal, match=r"members\.interior"):
        analyses_of({**FRAME, "members": {**FRAME["members"], "interior": thin}})


def test_outcomes_are_plain_json_and_give_the_same_result(run, analysed):
    stored = json.loads(json.dumps(analysed, allow_nan=False))
    assert run("verification", FRAME, analysed=stored).result.as_json() == run("verification", FRAME).result.as_json()


@pytest.mark.parametrize("index", [0, 1])
def test_progress_rises_and_can_cancel(index):
    shares = []

    def cancel_halfway(share):
        shares.append(share)
        if share > 0.5:
            raise InterruptedError

    with pytest.raises(InterruptedError):
        analyses_of(FRAME)[index].run(cancel_halfway)
    assert shares == sorted(shares)
    assert 0.5 < shares[-1] < 0.55


def test_a_collapse_fails_and_names_the_record_and_the_time(run):
    found = run("verification", FRAME, {"records": [{"name": "Big", "at2": examples.sine_pulse(2, 4, 3), "scale": 5}]})
    assert found.ratios["convergence"] == 2
    assert found.ratios["drift"] > 0.1 / 0.02
    assert str(found.checks["convergence"].row.name).startswith("Big: the frame collapses at 0.")
    assert "outside 0.25 to 4" in found.warnings


def test_an_analysis_that_does_not_converge_fails_and_says_where(run, monkeypatch):
    monkeypatch.setattr(yielding, "MOST_ROUNDS", 0)
    found = run("verification", FRAME)
    assert "Pushover: the analysis does not converge at a roof drift of 0.00" in found.warnings
    assert "Synthetic pulse: the analysis does not converge at " in found.warnings
    assert min(found.ratios.values()) > 1


def test_a_frame_that_cannot_stand_fails(run):
    found = run("verification", FRAME, {"weights": "90000 tonf", "segment.chords": "UNP80", "base": "pinned"})
    assert "unstable under its gravity load" in found.warnings
    assert "fails its own checks" in found.warnings
    assert (found.ratios["convergence"], found.ratios["strength"]) == (2, 100)
    json.dumps(found.result.as_json(), allow_nan=False)


def test_strength_is_at_its_worst_when_p_delta_has_taken_it_all(run):
    changes = {"weights": "2500 tonf", "segment.chords": "UNP80", "base": "pinned", "records": None}
    found = run("verification", FRAME, changes)
    assert found.values["V_target"] < 0
    assert found.ratios["strength"] == 100


@pytest.mark.parametrize(("count", "drift"), [(6, 0.03), (7, (0.03 + 6 * 0.012) / 7)])
def test_seven_records_are_judged_by_their_mean_storey_by_storey(run, analysed, count, drift):
    profiles = [[0.002, 0.03], *[[0.014, 0.012]] * (count - 1)]
    runs = {f"record_{index}": {**analysed["record_0"], "drift": own} for index, own in enumerate(profiles)}
    found = run("verification", FRAME, {"records": [RECORD] * count}, analysed=analysed | runs)
    assert found.ratios["drift"] == pytest.approx(drift / 0.02)


def test_a_record_is_judged_by_its_own_hazard(run, analysed):
    outcome = {**analysed["record_0"], "drift": [0.024, 0.01], "rotation": [0.05, 0.08]}
    found = run("verification", FRAME, {"records.0.hazard": 1}, analysed={**analysed, "record_0": outcome})
    assert (found.ratios["drift"], found.ratios["hinge_rotation"]) == pytest.approx((0.8, 0.8))
    assert "no record: Hazard level 1" in found.not_checked
    assert "fewer than three" in found.warnings


def test_the_yield_drift_of_a_bilinear_curve_is_its_knee(run, analysed):
    drifts = np.linspace(0, 0.03, 301)
    for shears, knee in ((np.interp(drifts, [0, 0.009, 0.03], [0, 9e5, 11e5]), 0.009), (1e8 * drifts, 0.02)):
        push = {**analysed["pushover"], "roof_drift": drifts.tolist(), "shear": shears.tolist(), "T_1": 0.9}
        found = run("verification", FRAME, analysed={**analysed, "pushover": push})
        assert found.values["yield_drift"] == pytest.approx(knee)
        assert "exceeds the design's" in found.warnings
        assert "over 20 %" in found.warnings


def test_an_elastic_storey_sways_as_its_oscillator():
    inputs = {**FRAME, "storey_heights": ["4 m"], "weights": "200 tonf", "gravity": None, "damping": 0.05}
    inputs = VerificationInputs.read({**inputs, "records": [{**RECORD, "scale": 0.2}]})
    push, shaken = (analysis.run(lambda _share: None) for analysis in list_analyses(inputs, "AISC341-10"))
    T_1, S_a = push["T_1"], 0.2 * inputs.records[0].motion.pseudo_acceleration(push["T_1"])
    assert shaken["drift"] == pytest.approx([S_a * 9806.65 * (T_1 / (2 * math.pi)) ** 2 / 4000], rel=0.01)
    assert shaken["rotation"] == [0]


def forces_along(kind, deformations):
    """Of one spring of stiffness 10, strength 20 and second slope 1, whose ends are moved."""
    state = Yielding(Springs([Spring(kind, 0, (), (), (), 10, 20, 1)]), np.array([[10.0]]))
    for deformation in deformations:
        before, q = state.plastic, state.settle(np.array([float(deformation)]))
        yield 10 * (deformation - before[0] - (0 if q is None else q[0]))


def test_a_hinge_hardens_kinematically():
    assert list(forces_along("chord", [1, 5, 3, 1, -5])) == pytest.approx([10, 23, 3, -17, -23])


def test_a_stretched_tie_is_slack_until_it_regains_its_length():
    assert list(forces_along("tie", [-1, 1, 5, 0, 2.7, 4, 6])) == pytest.approx([0, 10, 23, 0, 0, 13, 24], abs=1e-9)
