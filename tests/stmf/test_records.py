import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from apps.engine.errors import Refusal
from apps.stmf.verification.records import Motion, read_at2

HEAD = "PEER\nSomewhere, 1999\nACCELERATION TIME SERIES IN UNITS OF G\n"
CLEAN = HEAD + "NPTS=    4, DT=   .0100 SEC\n  .1E-02 -.2E-02\n  .3E-02  .0E+00\n"


@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        HEAD + "4 .0100 NPTS, DT\n.1E-02-.2E-02.3E-02 0",
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("E-02", "D-02").replace("  ", "\t").lower(),
        "\ufeff\n\n" + CLEAN + "\n \n",
        CLEAN.replace("PEER\nSomewhere, 1999", "\n"),
        CLEAN.replace("-.2", "−.۲"),
    ],
)
def test_a_record_reads_however_it_was_saved(text):
    motion = read_at2(text)
    assert (motion.dt, motion.values.tolist()) == (0.01, [0.001, -0.002, 0.003, 0])


@pytest.mark.parametrize(
    ("old", "new", "line"),
    [
        ("ACCELERATION", "VELOCITY", 3),
        ("OF G", "OF GAL", 3),
        ("NPTS=    4, DT=   .0100", "NPTS, DT", 4),
        (".0100", ".0600", 4),
        (".0100", "0", 4),
        ("    4,", " 4.5,", 4),
        ("    4,", " 999999999,", 4),
        ("    4,", " 5,", 6),
        ("    4,", " 1e999,", 4),
        ("    4,", " 3,", 6),
        ("-.2E-02", "NaN", 5),
        ("-.2E-02", "0,002", 5),
        ("-.2E-02", "1.2.3", 5),
        (".3E-02", ".3E+03", 6),
        (".0E+00", ".1E-", 6),
    ],
)
def test_damage_is_refused_with_its_line(old, new, line):
    with pytest.raises(Refusal) as refusal:
        read_at2(CLEAN.replace(old, new))
    assert str(refusal.value.problems[0].message).startswith(f"Line {line} ")


@settings(max_examples=400)
@given(
    st.lists(
        st.tuples(
            st.integers(0, len(CLEAN)), st.integers(0, 6), st.text("0123456789.+-EeD, \n\r\t\x85\u2003x") | st.text()
        ),
        max_size=4,
    )
)
def test_any_damage_is_refused_or_leaves_a_sound_record(edits):
    text = CLEAN
    for at, length, inserted in edits:
        text = text[:at] + inserted + text[at + length :]
    try:
        motion, message = read_at2(text), "Line"
    except Refusal as refusal:
        motion, message = Motion(0.01, np.zeros(2)), str(refusal.problems[0].message)
    assert message.startswith("Line")
    assert 0 < motion.dt <= 0.05
    assert np.abs(motion.values).max() <= 10


@given(
    st.lists(st.floats(-9, 9), min_size=2, max_size=40), st.integers(1, 8), st.sampled_from(["15.7E", "+.6E", "12.7f"])
)
def test_what_is_written_is_read_back(values, in_line, style):
    lines = [
        "".join(format(value, style) for value in values[at : at + in_line]) for at in range(0, len(values), in_line)
    ]
    motion = read_at2(HEAD + f"NPTS= {len(values)}, DT= 0.02\n" + "\n".join(lines))
    assert motion.values == pytest.approx(values, abs=1e-5)


def test_the_spectrum_of_a_sudden_steady_acceleration():
    overshoot = math.exp(-math.pi * 0.05 / math.sqrt(1 - 0.05**2))
    assert Motion(0.01, np.full(1000, 0.3)).pseudo_acceleration(0.8) == pytest.approx(0.3 * (1 + overshoot), rel=1e-3)


def test_the_spectrum_at_resonance():
    values = np.sin(2 * math.pi * np.arange(8000) * 0.005 / 0.5)
    assert Motion(0.005, values).pseudo_acceleration(0.5) == pytest.approx(1 / (2 * 0.05), rel=2e-3)
