"""Sizing of composite members and of their load transfer. What comes later in each order is a last resort."""

import math
from collections.abc import Iterator
from typing import Any

from apps.composite_columns.calculations import ENCASED, FILLED, LOAD_TRANSFER
from apps.composite_columns.detailing import TIES_CUT, core_cuts_ties
from apps.composite_columns.editions import RULES
from apps.composite_columns.section import Composite
from apps.engine.comparisons import exceeds
from apps.engine.errors import Refusal
from apps.engine.sizing import Alternative, Design, Stock, Variable, register_sizing, round_up, steel_weight
from apps.steel.sections.catalogue import find_profile
from apps.steel.sizing import section_variables

STUDS = (13, 16, 19, 22, 25)  # Diameters, in mm.
LEAST_TIE = 10
MOST_ROWS = 40
FEW_TRIALS = 40  # Trying every profile with every bar would take several seconds.
BEARING_PLATE = 25  # A nominal thickness in mm, only to weigh the plates by.

_STRENGTH = ["compression", "tension", "flexure_*", "shear*", "interaction", "stability"]


def _member_weight(design: Design) -> float:
    composite = Composite(design.inputs, design.edition)
    length, w_c = design.inputs.L, design.inputs.w_c
    return steel_weight((composite.A_s + composite.A_sr) * length) + float(w_c * composite.A_c * length)


def _larger(given: Design, paths: list[str], step: int, count: int) -> Variable:
    """The outside sizes, growing together."""
    options = [{path: given[path] + step * index for path in paths} for index in range(count + 1)]
    return Variable("", options, helps=[*_STRENGTH, "bar_clearance", "bar_spacing", "bar_ratio_max"])


def _filled(given: Design, stock: Stock) -> Iterator[Alternative]:
    section = given.inputs.section
    walls = section_variables(given, "section", section, stock, helps=[*_STRENGTH, "steel_ratio", "seismic_wall"])
    outside = _larger(given, ["section.D"] if section.shape == "pipe" else ["section.b", "section.h"], 50, 16)
    yield Alternative(walls, _member_weight)
    yield Alternative([*walls, outside], _member_weight, last_resort=True)
    if given.inputs.interaction == "I5":  # Thicker walls may be compact, which that method does not cover.
        yield Alternative([*walls, outside], _member_weight, fixed={"interaction": "H1"}, last_resort=True)


def _encased(given: Design, stock: Stock) -> Iterator[Alternative]:
    section = given.inputs.section
    core = section_variables(given, "section", section, stock, helps=[*_STRENGTH, "steel_ratio"])
    bars = Variable("bars.d", stock.bars, helps=[*_STRENGTH, "bar_ratio_min"])
    rules = RULES[given.edition]
    tie = LEAST_TIE if exceeds(rules.tie_least, given.inputs.ties.d) else given["ties.d"]
    by_tie = rules.widest_ties(tie)

    def details(design: Design) -> dict[str, float]:
        """The ties, the cover and the gap in a pair change only as far as the rules demand."""
        d = design["bars.d"]
        widest = given["overrides.s_max"] or min(
            float(by_tie), design["concrete.b"] / 2, design["concrete.h"] / 2, 16 * d
        )
        edge = given["cover_min"] + tie + d / 2
        sizes = {
            "ties.d": tie,
            "ties.s": given["ties.s"] if given["ties.s"] <= widest else 10 * math.floor(widest / 10),
            "bars.edge": given["bars.edge"] if given["bars.edge"] >= edge else round_up(edge, 5),
        }
        if section.profile is not None:
            width = find_profile(design.get("section.profile")).b
            sizes["section.spacing"] = max(given["section.spacing"], width + min(float(section.e - section.b_f), 20))
        if core_cuts_ties(design.changed(sizes).inputs):
            raise Refusal("concrete", TIES_CUT)
        return sizes

    yield Alternative(core, _member_weight, derive=details)
    yield Alternative([*core, bars], _member_weight, derive=details, last_resort=True, most_trials=FEW_TRIALS)
    concrete = _larger(given, ["concrete.b", "concrete.h"], 50, 12)
    yield Alternative([*core, bars, concrete], _member_weight, derive=details, last_resort=True)


def _transfer(given: Design, stock: Stock) -> Iterator[Alternative]:
    mechanism = given.inputs.mechanism
    if mechanism == "bearing":
        needed = round_up(given["bearing.A_1"] * given.sheet.verdicts["transfer"].ratio, 1000)
        areas = sorted({min(max(needed, 1000), math.floor(given.value("A_c"))), given["bearing.A_1"]})
        yield Alternative(
            [Variable("bearing.A_1", areas, helps=["transfer"])],
            lambda design: steel_weight(design["bearing.A_1"] * BEARING_PLATE),
        )
    elif mechanism != "bond":
        yield from _anchors(given, mechanism)


def _anchors(given: Design, table: str) -> Iterator[Alternative]:
    L_in, studs = given.value("L_in"), table == "studs"
    rows = Variable(f"{table}.rows", range(1, MOST_ROWS + 1), helps=["transfer", "stud_interaction"])
    widest = float(given.sheet.verdicts["anchor_spacing_max"].capacity or 0)

    def fit(design: Design) -> dict[str, Any]:
        """Rows close up to stay within the introduction length, and a stud is as tall as its diameter needs."""
        growth = design["studs.d"] / given["studs.d"] if studs else 1
        most = min(widest * growth, L_in / max(design[f"{table}.rows"] - 1, 1))
        s, s_outside = given[f"{table}.s"], given[f"{table}.s_outside"]
        sizes = {f"{table}.s": s if 0 < s <= most else 10 * math.floor(most / 10)}
        if s_outside > widest * growth:
            sizes[f"{table}.s_outside"] = 10 * math.floor(widest * growth / 10)
        if studs:
            height = given["studs.h"] * given.sheet.verdicts["stud_height"].ratio * growth
            sizes["studs.h"] = given["studs.h"] if given["studs.h"] >= height else round_up(height, 5)
        return sizes

    def weight(design: Design) -> float:
        number = design[f"{table}.rows"] * design[f"{table}.faces"]
        if studs:
            return steel_weight(
                number * design["studs.per_face"] * math.pi * design["studs.d"] ** 2 / 4 * design["studs.h"]
            )
        return steel_weight(number * float(given.inputs.channels.profile.A) * design["channels.l"])

    yield Alternative([rows], weight, derive=fit)
    if studs:
        diameter = Variable("studs.d", STUDS, helps=["transfer", "stud_tension", "stud_interaction"])
        yield Alternative([rows, diameter], weight, derive=fit, last_resort=True)


register_sizing(ENCASED, _encased)
register_sizing(FILLED, _filled)
register_sizing(LOAD_TRANSFER, _transfer)
