"""Sizing of `base_plates.column_base`. The column, the pedestal and the kind of anchorage stay as they are."""

import math
from collections.abc import Iterator

from apps.base_plates.base import Base
from apps.base_plates.calculations import COLUMN_BASE
from apps.base_plates.column_base import NUT_ROOM, rib_clearance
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
from apps.steel.sizing import THICKEST_PLATE

# In mm.
STEP = 50
THICKEST_WITHOUT_RIBS = 30
LONGEST_OVERHANG = 450  # Unless the engineer's own plate is larger.
DEEPEST = 1500  # Unless the engineer's own rods go deeper.
ROD_BEYOND_EMBEDMENT = 10  # Diameters: the hook or head, the grout and the nut.
MOST_RODS_A_SIDE = 8

_RODS = ("anchor_tension", "anchor_shear", "anchor_interaction", "hole_bearing")
_PLAN = ("bearing", "anchor_tension", "anchor_interaction", "anchor_spacing", "pullout", "nuts")
_RIB_SIZES = ("stiffener_flexure", "stiffener_shear", "stiffener_column_weld")


def _volume(design: Design) -> float:
    """Of the parts that do not depend on the column."""
    B, D, d = design["plate.B"], design["plate.D"], design["anchors.d"]
    rods = 2 * (design["anchors.n_B"] + design["anchors.n_D"]) - 4
    h_ef = design["anchors.h_ef"]
    volume = B * D * design["plate.t"] + rods * math.pi * d**2 / 4 * (h_ef + ROD_BEYOND_EMBEDMENT * d)
    volume += design["anchor_reinforcement.A_s"] * 2 * h_ef
    b_l = design["shear_lug.b"]
    volume += 2 * b_l * (design["shear_lug.h"] + design["shear_lug.grout"]) * design["shear_lug.t"]
    return volume + 2 * b_l * design["shear_lug.a"] ** 2


def _room_for_nuts(design: Design) -> dict[str, float]:
    d = design["anchors.d"]
    return {"nuts": (NUT_ROOM + 1) * d / (rib_clearance(Base(design.inputs, design.edition)) + d)}


def _alternatives(given: Design, stock: Stock) -> Iterator[Alternative]:
    inputs = given.inputs
    depth, width = float(inputs.section.h), float(inputs.section.b)
    edges = [name for name in ("anchors.edge", "anchors.edge_D") if given.get(name) is not None]
    thread_loss = given["anchors.d"] - given["anchors.d_thread"]

    def weight(design: Design) -> float:
        overhangs = design["stiffeners.n_D"] * (design["plate.B"] - depth)
        overhangs += design["stiffeners.n_B"] * (design["plate.D"] - width)
        rib = design["stiffeners.h"] * design["stiffeners.t"] + design["stiffeners.a"] ** 2
        return steel_weight(_volume(design) + overhangs * rib + (depth + width) * design["column_weld"] ** 2)

    def follow_the_rods(design: Design) -> dict[str, float]:
        d = design["anchors.d"]
        sizes = {name: given[name] if given[name] >= 1.75 * d else round_up(1.75 * d, 5) for name in edges}
        return sizes | ({"anchors.d_thread": d - thread_loss} if given.get("anchors.d_thread") is not None else {})

    def side(name: str, column: float, edge: str) -> Variable:
        most = min(given[f"pedestal.{name}"], max(column + 2 * LONGEST_OVERHANG, given[f"plate.{name}"]))
        return Variable(f"plate.{name}", steps(min(column + 2 * given[edge], most - STEP + 1), most, STEP), _PLAN)

    counts = range(2, MOST_RODS_A_SIDE + 1)
    common = [
        side("B", depth, edges[0]),
        side("D", width, edges[-1]),
        Variable("anchors.d", stock.rods, _RODS),
        Variable("anchors.n_B", counts, (*_RODS, "pullout", "nuts")),
        Variable("anchors.n_D", counts, (*_RODS, "pullout", "nuts")),
        Variable("anchors.h_ef", steps(200, max(DEEPEST, given["anchors.h_ef"]), STEP), ("embedment", "breakout")),
    ]
    if inputs.column_weld is not None:
        common.append(Variable("column_weld", stock.legs, ("*column_weld", "weld_min")))
    if inputs.shear_lug is not None:
        common.append(Variable("shear_lug.a", stock.legs, ("lug_weld", "weld_min")))

    def thickness(most: float) -> Variable:
        return Variable("plate.t", between(stock.plates, 10, most), ("plate_*", "hole_bearing", "weld_max"))

    ribs = [
        Variable("stiffeners.h", steps(100, 600, STEP), (*_RIB_SIZES, "stiffener_weld", "groove_weld")),
        Variable("stiffeners.t", between(stock.plates, 8), (*_RIB_SIZES, "stiffener_slenderness", "weld_max")),
        Variable("stiffeners.a", stock.legs, ("stiffener_weld", "weld_min")),
        *(Variable(f"stiffeners.{name}", range(2, 6), ["plate_*"]) for name in ("n_B", "n_D")),
    ]
    first_ribs = {} if inputs.stiffeners else {"stiffeners": {"h": 200, "t": 15, "a": 10, "n_B": 2, "n_D": 2}}
    yield Alternative(
        [*common, thickness(THICKEST_WITHOUT_RIBS)],
        weight,
        fixed={"stiffeners": None},
        derive=follow_the_rods,
    )
    yield Alternative(
        [*common, thickness(THICKEST_PLATE), *ribs],
        weight,
        derive=follow_the_rods,
        wishes=_room_for_nuts,
        start=first_ribs,
    )
    yield Alternative(
        [*common, thickness(math.inf), *ribs, *_further_parts(given, stock)],
        weight,
        derive=follow_the_rods,
        wishes=_room_for_nuts,
        start=first_ribs,
        last_resort=True,
    )


def _further_parts(given: Design, stock: Stock) -> Iterator[Variable]:
    """A larger lug, and bars across the breakout cone."""
    if given.inputs.shear_lug is not None:
        yield Variable("shear_lug.b", steps(100, 1000, STEP), ["lug_*"])
        yield Variable("shear_lug.h", steps(50, 300, 25), ["lug_bearing"])
        yield Variable("shear_lug.t", between(stock.plates, 10), ("lug_flexure", "lug_shear", "lug_weld", "weld_max"))
    if given.inputs.check_breakout:
        own = given.get("anchor_reinforcement")
        f_y = own["f_y"] if own else "4000 kgf/cm2"
        areas = steps(given["anchor_reinforcement.A_s"] + 1, 20_000, 500)
        options = [own, *({"A_s": area, "f_y": f_y} for area in areas)]
        yield Variable("anchor_reinforcement", options, ["breakout"])


register_sizing(COLUMN_BASE, _alternatives)
