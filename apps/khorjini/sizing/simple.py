from collections.abc import Iterator
from functools import cache, partial
from typing import Any

from apps.engine.sizing import Alternative, Design, Stock, Variable, round_up, steel_weight
from apps.khorjini.inputs.simple import SoftSeat
from apps.khorjini.simple import ROTATION
from apps.khorjini.sizing.parts import MOST_TRIALS, STEP, Choices
from apps.steel.sections import rolled_section
from apps.steel.sizing import stock_profiles

LONGEST_SEAT = 600  # In mm.

_STIFFENER = {"t": 10, "a": 5}


@cache
def _angle(name: str) -> tuple[float, float]:
    """Its area and leg."""
    angle = rolled_section(name)
    return float(angle.A), float(angle.h)


def simple_alternatives(given: Design, stock: Stock) -> Iterator[Alternative]:
    """The kind of seat is kept, unless no soft one passes."""
    choices = Choices(given, stock)
    gap, b_f, wall = given["gap"], choices.b_f, given["column.t"]
    past_web, longest = gap + b_f / 2 + 1, max(given["column.d"], given["seat.L"])

    def weight(design: Design) -> float:
        volume = design["gusset.b"] * design["gusset.h"] * design["gusset.t"] / 2
        volume += (design["gusset.b"] + design["gusset.h"]) * design["gusset.a"] ** 2
        volume += choices.d * (b_f / 2 * design["stiffener.t"] + design["stiffener.a"] ** 2)
        if name := design.get("seat.angle"):
            area, height = _angle(str(name))
        else:
            area, height = design["seat.w"] * design["seat.t"], design["seat.h"]
            volume += design["seat.b"] * height * design["seat.t_g"] / 2
        volume += design["seat.L"] * (area + (design["seat.a_beam"] or 5) ** 2 / 2) + height * design["seat.a"] ** 2
        return steel_weight(2 * volume + choices.shared_volume(design))

    def tall_gusset(design: Design) -> dict[str, float]:
        return {"gusset.h": max(design["gusset.h"], design["gusset.b"])}

    alternative = partial(Alternative, weight=weight, derive=tall_gusset, most_trials=MOST_TRIALS)
    common = [
        choices.thickness("gusset.t", "vertical", "uplift", "gusset_s*", "web_at_gusset", "weld_size"),
        choices.leg("gusset.a", "gusset_*_weld", most=min(choices.t_f, wall)),
        choices.length("gusset.b", "vertical", "uplift", "gusset_beam_weld", least=past_web, most=gap + b_f + STEP),
        choices.length("gusset.h", "vertical", "uplift", "gusset_shear", "gusset_column_weld", most=LONGEST_SEAT),
        choices.leg("seat.a", "seat_*_weld", "horizontal", most=wall),
        *([] if given.inputs.straps.stops else [choices.leg("seat.a_beam", "horizontal", most=choices.t_f)]),
        *choices.column_plate(),
        *choices.braces(),
    ]
    stiffener = [
        choices.thickness("stiffener.t", "stiffener_bearing", least=10),
        choices.leg("stiffener.a", "stiffener_weld", most=choices.t_w),
    ]
    fixed = choices.straps() | _top_clearance(choices)
    if given.inputs.straps.stops:
        fixed["seat.a_beam"] = None
    first_stiffener = {} if given.inputs.stiffener else {"stiffener": _STIFFENER}
    soft = isinstance(given.inputs.seat, SoftSeat)
    if soft:
        angles = [name for name in stock_profiles(stock, "L") if _angle(name)[1] >= gap + b_f + 3]
        seat = [
            Variable("seat.angle", angles, ("vertical", "seat_*", "horizontal", "weld_size")),
            choices.length("seat.L", "vertical", "seat_shear", "web_bearing", "horizontal", least=b_f, most=longest),
        ]
        yield alternative([*seat, *common], fixed={**fixed, "stiffener": None})
        yield alternative([*seat, *common, *stiffener], fixed=fixed, start=first_stiffener)

    w = round_up(gap + b_f + 15, STEP)
    seat = [
        choices.thickness("seat.t_g", "vertical", "seat_s*", "seat_proportions", "weld_size", least=choices.t_f),
        choices.thickness("seat.t", "seat_plate_weld", "horizontal", "weld_size", least=choices.t_f),
        choices.length("seat.b", "vertical", least=max(past_web, 0.8 * b_f), most=w),
        choices.length("seat.h", "vertical", "seat_shear", "seat_*_weld", least=w, most=LONGEST_SEAT),
        choices.length("seat.L", "seat_plate_weld", "horizontal", least=b_f, most=longest),
    ]
    to_stiff = {"seat.kind": "stiff", "seat.angle": None, "seat.toe_weld": None} if soft else {}
    yield alternative(
        [*seat, *common, *stiffener],
        fixed={**fixed, **to_stiff, "seat.w": w},
        start=first_stiffener | ({"seat.t_g": 12, "seat.t": 10, "seat.b": b_f, "seat.h": 1.5 * w} if soft else {}),
        last_resort=soft,
    )


def _top_clearance(choices: Choices) -> dict[str, Any]:
    least = max(10, ROTATION * choices.d)
    return {} if least <= choices.given["straps.top_clear"] <= 100 else {"straps.top_clear": round_up(least, STEP)}
