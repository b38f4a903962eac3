"""Sizing of the three connections. The beam and the column stay as they are."""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import Any, SupportsFloat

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
from apps.moment_connections.calculations import RBS, WFP, WUF_W
from apps.moment_connections.column import Column
from apps.moment_connections.editions import RULES
from apps.steel.basis import Basis
from apps.steel.sections.catalogue import profiles
from apps.steel.welds import inspection_factor

# In mm.
STEP = 10
THINNEST_PLATE = 8
LONGEST_PLATE = 1500
SHORTEST_LAP = 50

TAPER = 2  # The top plate's free length, times the width that it loses. Its edges then slope about 1 in 2.5.
USUAL_CUT = {"a": 0.6, "b": 0.75}
MOST_TRIALS = 250
_PLATE_STATES = ("yield", "rupture", "buckling", "groove")
_EASED_BY_THE_CUT = ("face_moment", "beam_flange_compactness", "beam_shear", "strong_column")

Settings = dict[str, Any]


def _with_column_side(
    given: Design,
    stock: Stock,
    variables: Sequence[Variable],
    volume: Callable[[Design], float] = lambda _design: 0.0,
    derive: Callable[[Design], Settings] = lambda _design: {},
    fixed: Settings | None = None,
    start: Settings | None = None,
    last_resort: bool = False,
) -> Iterator[Alternative]:
    """A connection's own variables and `volume`, with continuity plates and, for an I column, without them."""
    column, beam = Column.of(given.inputs.column), given.inputs.beam
    depth, t_wc = float(column.clear_depth), float(column.t_wc)

    def weight(design: Design) -> float:
        t = design["continuity.t"]
        width = float(column.cell or 2 * (design["continuity.b"] or column.outstand))
        continuity = 2 * depth * (width * t + 2 * (design["continuity.a"] or t) ** 2)
        return steel_weight(
            volume(design) + continuity + design["doubler.n"] * design["doubler.t"] * depth * float(beam.h)
        )

    def with_wide_plates(design: Design) -> Settings:
        sizes = derive(design)
        b_p = max(sizes.get("top.b", 0), design["bottom.b"]) or float(beam.b_f)
        return sizes | ({"continuity.b": None} if 2 * design["continuity.b"] + t_wc < b_p else {})

    own, fixed, start = list(variables), fixed or {}, start or {}
    if RULES[given.edition].doublers_in_closed_columns or not column.closed:
        own.append(_doubler(given, stock, column))
    else:
        fixed = {**fixed, "doubler": None}
    options: Settings = {"last_resort": last_resort, "most_trials": MOST_TRIALS}
    plates = [Variable("continuity.t", between(stock.plates, THINNEST_PLATE), ["continuity_*"])]
    if given.get("continuity.a") is not None:
        legs = [*between(stock.legs, most=t_wc), None]
        plates.append(Variable("continuity.a", legs, ["continuity_shear", "continuity_weld", "weld_min_size"]))
    first = {"continuity.t": given["continuity.t"] or 20, **start}
    yield Alternative([*own, *plates], weight, fixed=fixed, derive=with_wide_plates, start=first, **options)
    if not column.closed and given.value("t_cf_min") <= float(column.t_cf):
        yield Alternative(own, weight, fixed={**fixed, "continuity": None}, derive=derive, start=start, **options)


def _doubler(given: Design, stock: Stock, column: Column) -> Variable:
    """None, then the engineer's number of plates or one to a web, then twice as many."""
    n, plates = given["doubler.n"] or column.n_w, between(stock.plates)
    sizes = [(n, t) for t in plates] + [(2 * n, t) for t in plates if 2 * t > plates[-1]]
    thin_web = (given.inputs.beam.h + column.clear_depth) / 90 > column.t_wc
    plugs = {"doubler.plug_welded": True} if thin_web and given.get("doubler.plug_welded") is None else {}
    options = [{"doubler": None}, *({"doubler.t": t, "doubler.n": count, **plugs} for count, t in sizes)]
    return Variable("", options, ["panel_zone*", "doubler_thickness"])


def _largest_leg(stock: Stock, *limits: SupportsFloat) -> float:
    return max(between(stock.legs, most=min(map(float, limits))), default=float(stock.legs[0]))


def _along_edge(t: float) -> float:
    return t if t <= 6 else max(t - 2, 5)


def _flange_plates(given: Design, stock: Stock) -> Iterator[Alternative]:
    inputs, gap = given.inputs, given["gap"]
    beam, column = inputs.beam, Column.of(inputs.column)
    b_f, t_f, b_cf = float(beam.b_f), float(beam.t_f), float(column.b_cf)
    F_yp, F_yc = (float((steel or inputs.steel).F_y) for steel in (inputs.plate_steel, inputs.column_steel))
    beta_g = float(inspection_factor(inputs.groove_inspection, Basis(given.edition)))
    flare = max(F_yp / F_yc, 1) / beta_g  # For the groove weld to match the tongue.

    def derive(design: Design) -> Settings:
        b_end = max(steps(5, min(b_f - 2 * design["top.a"], b_cf), 5), default=5)
        b = min(round_up(max(b_f, flare * b_end), 5), max(b_cf, b_end))
        free = round_up(max(gap + SHORTEST_LAP, TAPER * (b - b_end)), STEP)
        t = design["web.t"]
        sizes = {
            "top.b": b,
            "top.b_end": b_end,
            "top.L": design["top.L_w"] + free,
            "bottom.a": _largest_leg(stock, _along_edge(t_f), max((design["bottom.b"] - b_f) / 2, 8)),
            "web.a_beam": _largest_leg(stock, _along_edge(t), 1.5 * beam.t_w),  # The web could not use more.
        }
        if inputs.web.a_column is not None:
            limit = _along_edge(t) if inputs.web.kind == "angle" else min(t, float(column.t_cf))
            sizes["web.a_column"] = _largest_leg(stock, limit)
        return sizes

    plates, longest = between(stock.plates, THINNEST_PLATE), min(LONGEST_PLATE, given["clear_span"] / 3)
    top, bottom = ([f"{key}_{state}" for state in _PLATE_STATES] for key in ("top", "bottom"))
    variables = [
        Variable("top.t", plates, [*top, "weld_max_size"]),
        Variable("top.a", between(stock.legs, most=_largest_leg(stock, t_f)), ["top_weld", "weld_min_size"]),
        Variable("top.L_w", steps(100, longest, STEP), ["top_weld", "top_base_metal"]),
        Variable("bottom.t", plates, bottom),
        Variable("bottom.b", steps(b_f + STEP, max(b_cf, b_f + 3 * STEP), STEP), [*bottom, "bottom_fit"]),
        Variable("bottom.L", steps(b_f + gap, longest, STEP), ["bottom_weld*", "bottom_base_metal", "bottom_rupture"]),
        *_web_connector(given, stock),
    ]
    fixed = {"web.h": max(steps(5, beam.h_w, 5), default=beam.h_w)}
    leg = _largest_leg(stock, _along_edge(t_f))
    first = {"top.a": leg, "bottom.b": round_up(b_f + 2 * leg, STEP), **fixed}
    start = _first_guess(given, first, derive, longest)
    yield from _with_column_side(given, stock, variables, _volume_of_flange_plates, derive, fixed, start)


def _first_guess(given: Design, sizes: Settings, derive: Callable[[Design], Settings], longest: float) -> Settings:
    """Scale each size by its ratio, and repeat, since longer plates move the hinge and raise the flange force."""
    sizes = {"top.t": 20, "bottom.t": 20, "top.L_w": longest / 4, "bottom.L": longest / 4 + given["gap"], **sizes}
    governed_by = {"top.t": "top_yield", "bottom.t": "bottom_groove", "top.L_w": "top_weld", "bottom.L": "bottom_weld"}
    with suppress(Refusal):
        for _round in range(3):
            design = given.changed(sizes)
            verdicts = design.changed(derive(design)).sheet.verdicts
            sizes |= {path: min(sizes[path] * verdicts[id].ratio, longest) for path, id in governed_by.items()}
    return sizes


def _volume_of_flange_plates(design: Design) -> float:
    b, b_end, L, L_w = (design[f"top.{name}"] for name in ("b", "b_end", "L", "L_w"))
    top = design["top.t"] * (b_end * L + (b - b_end) * (L - L_w) * 2 / 3) + L_w * design["top.a"] ** 2
    bottom = design["bottom.L"] * (design["bottom.b"] * design["bottom.t"] + design["bottom.a"] ** 2)
    legs = 2 if design.get("web.kind") == "angle" else 1
    fillets = design["web.a_beam"] ** 2 + (design["web.a_column"] or design["web.t"]) ** 2
    return top + bottom + design["web.n"] * design["web.h"] * (legs * design["web.b"] * design["web.t"] + fillets)


def _web_connector(given: Design, stock: Stock) -> Iterator[Variable]:
    """An angle keeps its leg, and takes a thickness that is rolled."""
    web, thicknesses = given.inputs.web, between(stock.plates, THINNEST_PLATE)
    if web.kind == "angle":
        angles = [own for own in profiles().values() if own.shape == "angle" and own.b == round(float(web.b))]
        thicknesses = sorted(own.t_w for own in angles) or thicknesses
    else:
        yield Variable("web.b", steps(given["gap"] + SHORTEST_LAP, 250, STEP), ["web_weld_beam", "web_base_metal"])
    yield Variable("web.n", [1, 2], ["web_shear", "web_flexure", "web_weld_*"])
    yield Variable("web.t", thicknesses, ["web_*", "weld_min_size"])


def _reduced_section(given: Design, stock: Stock) -> Iterator[Alternative]:
    beam, ranges = given.inputs.beam, dict(RULES[given.edition].cut)
    if Basis(given.edition).is_1401 and given["farthest_cut"]:
        ranges["a"] = ranges["a"][0], given["farthest_cut"]
    whole = {"a": float(beam.b_f), "b": float(beam.h), "c": float(beam.b_f)}
    sizes = {
        name: steps(low * whole[name], high * whole[name], 1 if name == "c" else 5)
        for name, (low, high) in ranges.items()
    }
    usual = {f"cut.{name}": round(min(share, ranges[name][1]) * whole[name]) for name, share in USUAL_CUT.items()}
    if sizes["c"]:
        c = _shallowest_cut(given.changed(usual), sizes["c"])
        yield from _with_column_side(given, stock, [], fixed={**usual, "cut.c": c})
    free = [Variable(f"cut.{name}", sizes[name][:: 1 if name == "c" else -1], _EASED_BY_THE_CUT) for name in sizes]
    yield from _with_column_side(given, stock, free, start=usual, last_resort=True)


def _shallowest_cut(design: Design, depths: Sequence[float]) -> float:
    """The least depth that mends all that the greatest depth mends."""

    def failures(c: float) -> int:
        try:
            sheet = design.changed({"cut.c": c}).sheet
        except Refusal:
            return len(_EASED_BY_THE_CUT)
        return sum(map(sheet.fails, _EASED_BY_THE_CUT))

    fewest = failures(depths[-1])
    return depths[bisect_left(depths, True, key=lambda c: failures(c) <= fewest)]


def _unreinforced_flange(given: Design, stock: Stock) -> Iterator[Alternative]:
    def volume(design: Design) -> float:
        h, t = design["web.h"], design["web.t"]
        return h * (h / 3 * t + (design["web.a_column"] or t) ** 2)

    variables = [Variable("web.t", stock.plates, ["web_plate_thickness", "weld_max_size"])]
    if given.get("web.a_column") is not None:
        variables.append(Variable("web.a_column", [*stock.legs, None], ["web_weld_column", "weld_min_size"]))
    yield from _with_column_side(given, stock, variables, volume)


register_sizing(WFP, _flange_plates)
register_sizing(RBS, _reduced_section)
register_sizing(WUF_W, _unreinforced_flange)
