"""The inputs of the examples."""

import math


def sine_pulse(period: float, duration: float, peak: float, dt: float = 0.04) -> str:
    """A made-up record in the AT2 format: a sine wave that swells and dies away."""
    times = [dt * step for step in range(round(duration / dt) + 1)]
    values = [peak * math.sin(2 * math.pi * t / period) * math.sin(math.pi * t / duration) ** 2 for t in times]
    header = [
        "SYNTHETIC RECORD, NOT AN EARTHQUAKE",
        f"Sine pulse of period {period} s",
        "ACCELERATION TIME SERIES IN UNITS OF G",
        f"NPTS= {len(values)}, DT= {dt} SEC",
    ]
    rows = ("".join(f"{value:15.6E}" for value in values[first : first + 5]) for first in range(0, len(values), 5))
    return "\n".join([*header, *rows, ""])


SEGMENT = {
    "L": "9 m",
    "L_s": "2.6 m",
    "depth": "1.3 m",
    "panels": 2,
    "chord": "UNP180",
    "vertical": "UNP160",
    "L_b": "1.3 m",
    "V_u": "11 tonf",
    "P_u": "16 tonf",
    "w": "1.5 tonf/m",
}

FRAME = {
    "L": "7 m",
    "L_s": "1.9 m",
    "depth": "1.5 m",
    "storey_heights": ["4.2 m", "3.8 m"],
    "weights": ["260 tonf", "210 tonf"],
    "n_bays": 2,
    "T": "0.7 s",
    "spectrum": {"code": "2800", "A": 0.3, "soil": "II"},
    "p_delta": True,
    "segment": {"L_b": "0.95 m"},
    "gravity": {"w": ["2 tonf/m", "1.6 tonf/m"], "P_column": "10 tonf"},
    "members": {
        "chord_1": {"profile": "UNP160", "plate": "10 mm"},
        "chord_2": {"profile": "UNP160", "plate": "12 mm"},
        "end_vertical": {"profile": "UNP220", "plate": "16 mm"},
        "vertical": "UNP80",
        "diagonal": "UNP140",
        "exterior": {"shape": "box", "h": "350 mm", "b": "350 mm", "t": "25 mm"},
        "interior": {"shape": "box", "h": "400 mm", "b": "400 mm", "t": "25 mm"},
    },
}

VERIFICATION = {**FRAME, "records": [{"name": "Synthetic pulse", "at2": sine_pulse(0.7, 3, 0.2)}]}
