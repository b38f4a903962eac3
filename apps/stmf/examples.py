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


def _plated(profiles: list[str], inches: list[float]) -> list[dict[str, str]]:
    return [{"profile": name, "plate": f"{plate} in"} for name, plate in zip(profiles, inches, strict=True)]


def _girders(*tiers: tuple[float, float, float, float]) -> list[dict[str, str]]:
    """Each tier of h_w, t_w, b_f and t_f, in inches, runs through three storeys."""
    sizes = ("h_w", "t_w", "b_f", "t_f")
    girders = [{name: f"{inches} in" for name, inches in zip(sizes, tier, strict=True)} for tier in tiers]
    return [{"shape": "plate_girder", **girder} for girder in girders for _storey in range(3)]


_CHORDS = ["C10x30", "C10x30", "C10x25", "C10x25", "C10x25", "C10x20", "C9x20", "C8x18.75", "C7x12.25"]

# The textbook's frame of ordinary importance. It gives no truss depth, and no depth lets its one open panel meet both
# the limit on a panel's proportions and that on the truss's depth. So the segment has two panels here, at an assumed
# 4 ft. The columns, their gravity load and the plates beside the segment are not the textbook's either.
NINE_STOREYS = {
    "L": "30 ft",
    "L_s": "8 ft",
    "depth": "4 ft",
    "steel": "A992",
    "storey_heights": ["18 ft", *["14 ft"] * 8],
    "weights": ["2222 kip", *["2180 kip"] * 7, "2357 kip"],
    "n_bays": 5,
    "T": "1.925 s",
    "hazards": [
        {"name": "10% / 50 yr", "S_a": 0.39, "theta_u": 0.02},
        {"name": "2% / 50 yr", "S_a": 0.525, "theta_u": 0.03},
    ],
    "segment": {"panels": 2, "gap": "1 in", "family": "C+MC", "chords": _CHORDS},
    "gravity": {"P": [*["15 kip"] * 8, "16 kip"], "x": ["10 ft"], "P_column": "45 kip"},
    "members": {
        "panels": 2,
        "chord_1": _plated(_CHORDS, [0.375] * 9),
        "chord_2": _plated(_CHORDS, [1.5, 1.5, 1.25, 1.25, 1.25, 1, 0.75, 0.5, 0.25]),
        "end_vertical": _plated(_CHORDS, [1.75, 1.75, 1.5, 1.5, 1.5, 1.25, 1.125, 1, 0.75]),
        "vertical": [*["MC6x16.3"] * 2, *["MC6x12"] * 7],
        "diagonal": [*["C10x25"] * 2, *["MC9x25.4"] * 3, *["MC7x22.7"] * 2, "MC6x16.3", "MC6x12"],
        "exterior": _girders((28, 1.5, 20, 2), (28, 1.25, 19, 1.5), (24, 0.875, 15, 1.25)),
        "interior": _girders((32, 1.75, 20, 2), (32, 1.5, 20, 1.625), (28, 1.125, 16, 1.375)),
    },
}
