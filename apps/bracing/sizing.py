"""Sizing of `bracing.gusset`. The members and the way of finding the edge forces stay as they are."""

import math
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from apps.bracing.calculations import GUSSET
from apps.bracing.editions import RULES
from apps.bracing.inputs import GussetInputs
from apps.engine.errors import Refusal
from apps.engine.sizing import (
    Alternative,
    Design,
    Stock,
    Variable,
    between,
    register_sizing,
    round_up,
    steel_weight,
    steps,
)
from apps.steel.sizing import largest_leg

# In mm.
STEP = 10
LONGEST_EDGE = 2500
LONGEST_WELD = 1200
CLEARANCE = 5  # Of the brace's corners and the plate's shoulders from the frame.
SHELF = 10  # On each side of a reinforcing plate, for its fillets.

MOST_TRIALS = 140

_PLATE = ("whitmore_yield", "gusset_buckling", "block_shear", "end_flexure")
_NET_SECTION = ("brace_rupture", "brace_net_area")


class _Gusset:
    """The plate of a trial design in plain numbers, which cost far less than reading its inputs."""

    def __init__(self, given: Design, stock: Stock) -> None:
        self.inputs: GussetInputs = given.inputs
        inputs, self.stock = self.inputs, stock
        column = inputs.column if inputs.location == "corner" else None
        self.midspan = column is None
        self.e_b, self.e_c = float(inputs.beam.h) / 2, 0.0 if column is None else float(column.h) / 2
        self.cos, self.sin = math.cos(float(inputs.angle)), math.sin(float(inputs.angle))
        self.w, self.clip = float(inputs.brace.h), float(inputs.gusset.clip)
        self.u_S = self.w / 2 + float(inputs.gusset.shoulder)
        self.p_0 = self._clear_of_the_frame(0)
        self.hinge = RULES[given.edition].hinge_zone[0]

    def _clear_of_the_frame(self, u: float) -> float:
        """The p at which a strip, u wide on each side of the axis, has left both faces."""
        return max((self.e_b + u * self.cos) / self.sin, (self.e_c + u * self.sin) / self.cos)

    def _corners(self, design: Design) -> tuple[float, float]:
        return design["gusset.L_b"] / (2 if self.midspan else 1), design["gusset.L_c"]

    def derive(self, design: Design) -> dict[str, Any]:
        """The gap, the largest brace fillet and the smallest setback."""
        brace, t = self.inputs.brace, design["gusset.t"]
        p_end = CLEARANCE + max(
            self._clear_of_the_frame(self.w / 2), self._clear_of_the_frame(self.u_S) - design["welds.L"]
        )
        x_B, y_C = self._corners(design)
        fold_line = self.e_c * self.cos + self.e_b * self.sin + max(x_B * self.cos, y_C * self.sin)
        # Shoulders short of that line would leave the welded edges on thin spurs of plate.
        p_end = max(p_end, fold_line + (self.hinge * t if self.inputs.frame == "special" else -design["welds.L"]))
        edge = brace.t_f if brace.shape == "double_angle" else None
        sizes = {
            "gusset.setback": round_up(p_end - self.p_0, 5),
            "welds.a_brace": largest_leg(self.stock, t, brace.t_f, edge=edge),
        }
        return sizes if brace.gap is None else sizes | {"brace.gap": t}

    def derive_without_moment(self, design: Design) -> dict[str, Any]:
        """As `derive`, with the beam edge centred where the Uniform Force Method wants it."""
        alpha = (self.e_b + (design["gusset.L_c"] + self.clip) / 2) * self.cos / self.sin - self.e_c
        edge = {"gusset.L_b": max(round((2 * alpha - self.clip) / STEP), 1) * STEP}
        return edge | self.derive(design.changed(edge))

    def weight(self, design: Design) -> float:
        (x_B, y_C), l, setback = self._corners(design), design["welds.L"], design["gusset.setback"]
        p = self.p_0 + setback + l
        (x_1, y_1), (x_2, y_2) = (
            (p * self.cos - u * self.sin - self.e_c, p * self.sin + u * self.cos - self.e_b)
            for u in (-self.u_S, self.u_S)
        )
        volume = (x_B * y_1 + x_1 * y_2 - x_2 * y_1 + x_2 * y_C) / 2 * design["gusset.t"]
        volume += 2 * l * design["welds.a_brace"] ** 2 + x_B * design["welds.a_beam"] ** 2
        volume += 0 if self.midspan else y_C * design["welds.a_column"] ** 2
        volume += 2 * design["reinforcement.b"] * design["reinforcement.t"] * l
        volume += 2 * design["stiffener.b"] * design["stiffener.t"] * setback
        return steel_weight(2 * volume if self.midspan else volume)


def _reinforcements(inputs: GussetInputs, stock: Stock) -> list[dict[str, float] | None]:
    """None, then the thinnest plate ever wider, then the widest ever thicker."""
    widths, plates = steps(30, float(inputs.brace.h) - 2 * SHELF, STEP), between(stock.plates)
    if not widths or (inputs.plate_steel is not None and inputs.plate_steel.F_y < inputs.steel.F_y):
        return [None]
    return [None, *({"b": b, "t": plates[0]} for b in widths), *({"b": widths[-1], "t": t} for t in plates[1:])]


def _stitch_spacings(given: Design) -> list[float]:
    """The engineer's own; if that fails, the widest allowed; and last, joined all along."""
    spacings = [given["connector_spacing"]]
    with suppress(Refusal):
        if given.sheet.fails("connector_spacing", "connector_middle", "connector_count"):
            widest = spacings[0] / given.sheet.verdicts["connector_spacing"].ratio
            if "connector_count" in given.sheet.verdicts:
                # Just over a quarter of the clear length, to stay under a third as longer setbacks shorten it.
                widest = min(widest, spacings[0] * given.sheet.verdicts["connector_middle"].ratio + STEP)
            spacings += steps(STEP, widest, STEP)[-1:]
    return [*spacings, 0.0]


def _alternatives(given: Design, stock: Stock) -> Iterator[Alternative]:
    plate = _Gusset(given, stock)
    inputs, shortest_edge = plate.inputs, max(100, 2 * plate.clip + STEP)
    frame = ("beam_*", "centre_*") if plate.midspan else ("beam_*", "column_*")
    common = [
        Variable(
            "gusset.t", between(stock.plates, 8) or stock.plates, (*_PLATE, "*_edge_*", "centre_*", "weld_max_size")
        ),
        Variable(
            "welds.L",
            steps(plate.w, max(LONGEST_WELD, 2 * plate.w), STEP),
            (*_PLATE, *_NET_SECTION, "brace_weld*", "brace_base_metal"),
        ),
        Variable("reinforcement", _reinforcements(inputs, stock), _NET_SECTION),
        Variable("welds.a_beam", stock.legs, ("beam_weld*", "weld_min_size")),
    ]
    if not plate.midspan:
        common.append(Variable("welds.a_column", stock.legs, ("column_weld*", "weld_min_size")))
    if inputs.stiffener is not None:
        common.append(Variable("stiffener.t", stock.plates, ("stiffener_slenderness", "gusset_buckling")))
    if inputs.brace.gap is not None and given["connector_spacing"]:
        common.append(Variable("connector_spacing", _stitch_spacings(given), ["connector_*"]))
    edges = steps(shortest_edge, LONGEST_EDGE, STEP)
    uniform = inputs.interface_method == "uniform_force" and not plate.midspan
    if uniform:
        variables = [*common, Variable("gusset.L_c", edges, (*frame, *_PLATE))]
        yield Alternative(variables, plate.weight, derive=plate.derive_without_moment, most_trials=MOST_TRIALS)
    variables = [
        *common,
        Variable("gusset.L_b", edges, ("beam_*", *_PLATE)),
        Variable("gusset.L_c", edges, (frame[1], *_PLATE)),
    ]
    yield Alternative(variables, plate.weight, derive=plate.derive, last_resort=uniform, most_trials=MOST_TRIALS)


register_sizing(GUSSET, _alternatives)
