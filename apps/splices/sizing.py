"""Sizing of both splices. The members, the gap and the place of the joint stay as they are."""

import math
from collections.abc import Iterator
from typing import Any

from apps.engine.sizing import Alternative, Design, Stock, Variable, register_sizing, round_up, steel_weight, steps
from apps.splices.beam.inputs import BeamInputs
from apps.splices.beam.layout import with_printed_figures
from apps.splices.calculations import BEAM_SPLICE, COLUMN_SPLICE
from apps.splices.column.inputs import ColumnInputs
from apps.steel.basis import Basis
from apps.steel.bolts import Bolt
from apps.steel.sizing import largest_leg

# In mm.
STEP = 10
LAPS = steps(40, 1500, STEP)
BOLT_BEYOND_GRIP = 4  # Diameters: the head, the nut and the washers, as a length of shank.
MOST_BOLT_ROWS = 16
MOST_TRIALS = 120


def _round_down(size: float, step: float) -> float:
    return -round_up(-size, step)


def _lap(plate: str) -> Variable:
    joint = plate.removesuffix("_plate")
    checks = (f"{joint}*_{check}" for check in ("weld", "base_metal", "block_shear", "reach", "part"))
    return Variable(f"{plate}.L_w", LAPS, (*checks, "lap_length"))


def _welded_volume(design: Design, plate: str, width: str = "b") -> float:
    b, t, lap, a = (design[f"{plate}.{size}"] for size in (width, "t", "L_w", "a"))
    return b * t * (2 * lap + design["gap"]) + a**2 * (2 * lap + b)


def _column(given: Design, stock: Stock) -> Iterator[Alternative]:
    inputs: ColumnInputs = given.inputs
    upper = inputs.columns[-1]
    t_f, t_w = (min(float(getattr(column, size)) for column in inputs.columns) for size in ("t_f", "t_w"))
    faces = {"flange_plate": (float(upper.b), t_f), "web_plate": (inputs.web_flat, t_w)}

    def weight(design: Design) -> float:
        return steel_weight(2 * sum(_welded_volume(design, plate) for plate in (*faces, "doubler")))

    def widest(design: Design, plate: str, face: float, base: float) -> dict[str, float]:
        t = design[f"{plate}.t"]
        a = largest_leg(stock, t, base, edge=t)
        return {f"{plate}.a": a, f"{plate}.b": _round_down(face - 2 * a, STEP)}

    def derive(design: Design) -> dict[str, float]:
        sizes = widest(design, "flange_plate", *faces["flange_plate"]) | widest(
            design, "web_plate", *faces["web_plate"]
        )
        if design.get("doubler") is not None:
            sizes |= widest(design, "doubler", sizes["web_plate.b"], design["web_plate.t"])
            sizes["doubler.L_w"] = min(
                design["doubler.L_w"], _round_down(design["web_plate.L_w"] - sizes["doubler.a"], STEP)
            )
        return sizes

    section = ("axial", "interaction", "plate_slenderness", "weld_min", "*_plate", "doubler")
    # A thicker plate takes a larger fillet, and draws force away from the other plates' welds.
    variables = [
        Variable("flange_plate.t", stock.plates, (*section, "flange_part", "shear_3", "*_weld", "*_base_metal")),
        Variable("web_plate.t", stock.plates, (*section, "web_part", "shear_2", "*_weld", "*_base_metal")),
        *map(_lap, faces),
    ]
    yield Alternative(variables, weight, fixed={"doubler": None}, derive=derive, most_trials=MOST_TRIALS)
    doubler = [Variable("doubler.t", stock.plates, (*section, "web_part", "shear_2")), _lap("doubler")]
    yield Alternative([*variables, *doubler], weight, derive=derive, last_resort=True, most_trials=MOST_TRIALS)


def _welded_beam(given: Design, stock: Stock) -> Iterator[Alternative]:
    beam = given.inputs.section
    b_f, flat = float(beam.b_f), float(beam.h_w)

    def weight(design: Design) -> float:
        web = design["web_plate.n"] * _welded_volume(design, "web_plate", "h")
        return steel_weight(2 * _welded_volume(design, "flange_plate") + web)

    def alternative(wide: bool) -> Alternative:
        def derive(design: Design) -> dict[str, float]:
            t, t_web, lap = design["flange_plate.t"], design["web_plate.t"], design["flange_plate.L_w"]
            a = largest_leg(stock, t, beam.t_f, edge=beam.t_f if wide else t)
            a_web = largest_leg(stock, t_web, beam.t_w, edge=t_web)
            return {
                "flange_plate.a": a,
                "flange_plate.b": round_up(b_f + 2 * a, STEP) if wide else _round_down(b_f - 2 * a, 5),
                "flange_plate.L_w": max(lap, round_up(b_f, STEP)) if wide else lap,
                "web_plate.a": a_web,
                "web_plate.h": min(design["web_plate.h"], _round_down(flat - 2 * a_web, 5)),
            }

        variables = [
            Variable(
                "flange_plate.t", stock.plates, ("flange_plate_*", "flange_weld", "flange_base_metal", "weld_min")
            ),
            Variable("web_plate.t", stock.plates, ("web_*", "weld_min")),
            Variable("web_plate.h", steps(flat / 2, flat + STEP, STEP), ["web_*"]),
            _lap("flange_plate"),
            _lap("web_plate"),
        ]
        other_side = wide != (given["flange_plate.b"] > b_f)
        return Alternative(variables, weight, derive=derive, last_resort=other_side, most_trials=MOST_TRIALS)

    yield from map(alternative, (False, True))


def _bolted_weight(design: Design) -> float:
    d, gap, beam = design["bolts.d"], design["gap"], design.inputs.section
    rows, t = design["flange_bolts.rows"], design["flange_plate.t"]
    length = gap + 4 * design["flange_bolts.end"] + 2 * (rows - 1) * design["flange_bolts.pitch"]
    volume = 2 * design["flange_plate.b"] * t * length
    shanks = 8 * rows * (t + float(beam.t_f) + BOLT_BEYOND_GRIP * d)
    columns, t = design["web_bolts.columns"], design["web_plate.n"] * design["web_plate.t"]
    volume += (
        design["web_plate.h"] * t * (gap + 4 * design["web_bolts.end"] + 2 * (columns - 1) * design["web_bolts.gauge"])
    )
    shanks += 2 * design["web_bolts.rows"] * columns * (t + float(beam.t_w) + BOLT_BEYOND_GRIP * d)
    return steel_weight(volume + shanks * math.pi * d**2 / 4)


def _bolted_beam(given: Design, stock: Stock, bolt: Bolt, roomy: bool) -> Iterator[Alternative]:
    """One bolt size. `roomy` spreads the web's bolts, so that a thin web bears its full strength at each."""
    beam, d = given.inputs.section, float(bolt.d)
    b_f, flat = float(beam.b_f), float(beam.h_w)
    pitch, end = round_up(bolt.least_spacing, 5), round_up(bolt.least_edge(sheared=True), 5)
    least_gauge = max(float(bolt.least_spacing), float(beam.t_w + 2 * beam.r + bolt.hole))
    gauge = max(_round_down(b_f - 2 * end, 5), round_up(least_gauge, 1))
    web_pitch, web_end = (
        (round_up(2 * bolt.d + bolt.hole, 5), round_up(2 * bolt.d + bolt.hole / 2, 5)) if roomy else (pitch, end)
    )
    web_rows = range(2, math.floor((flat - 2 * end) / web_pitch) + 2)
    if b_f - gauge < 2 * float(bolt.least_edge()) or not web_rows:
        return
    fixed: dict[str, Any] = {
        "bolts.d": d,
        "flange_plate.b": round_up(max(b_f, gauge + 2 * end), 5),
        "flange_bolts.pitch": pitch,
        "flange_bolts.gauge": gauge,
        "flange_bolts.end": end,
        "web_bolts.pitch": web_pitch,
        "web_bolts.end": web_end,
    }
    if not math.isclose(d, given["bolts.d"]):
        fixed["bolts.hole"] = None
    variables = [
        Variable("flange_bolts.rows", range(2, MOST_BOLT_ROWS + 1), ("flange_bolt_*", "flange*_block_shear")),
        Variable("flange_plate.t", stock.plates, ("flange_plate_*", "flange_bolt_bearing", "bolt_layout_max")),
        Variable("web_bolts.rows", web_rows, ["web_*"]),
        Variable("web_bolts.columns", range(1, 6), ["web_bolt_*"]),
        Variable("web_plate.t", stock.plates, ("web_plate_*", "web_bolt_bearing", "bolt_layout_max")),
    ]

    def derive(design: Design) -> dict[str, float | None]:
        return {
            "web_plate.h": (design["web_bolts.rows"] - 1) * web_pitch + 2 * end,
            "web_bolts.gauge": web_pitch if design["web_bolts.columns"] > 1 else None,
        }

    yield Alternative(
        variables, _bolted_weight, fixed=fixed, derive=derive, last_resort=roomy, most_trials=MOST_TRIALS // 3
    )


def _beam(given: Design, stock: Stock) -> Iterator[Alternative]:
    inputs: BeamInputs = given.inputs
    if inputs.welded or inputs.bolts is None:
        yield from _welded_beam(given, stock)
        return
    for roomy in (False, True):
        for d in stock.bolts:
            bolt = with_printed_figures(Bolt.of_grade(Basis(given.edition), d, inputs.bolts.grade), inputs.bolts)
            yield from _bolted_beam(given, stock, bolt, roomy)


register_sizing(COLUMN_SPLICE, _column)
register_sizing(BEAM_SPLICE, _beam)
