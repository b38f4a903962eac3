from collections.abc import Iterator

from apps.engine.sizing import Alternative, Design, Stock, Variable, steel_weight, steps
from apps.khorjini.sizing.parts import LONGEST, MOST_TRIALS, STEP, Choices

TALLEST_VERTICAL = 400  # In mm.


def type1_alternatives(given: Design, stock: Stock) -> Iterator[Alternative]:
    """The tongue keeps its outline, which the column sets, and its kind of weld."""
    choices = Choices(given, stock)
    t_f, wall, top_width = choices.t_f, given["column.t"], choices.width - choices.b_f
    tongue, tongue_weld = given["tongue.b"] * given["tongue.L"], given["tongue.b"] + 2 * given["tongue.L"]

    def weight(design: Design) -> float:
        height = design["vertical.d_1"] + design["vertical.d_2"]
        volume = 2 * design["vertical.L"] * (height * design["vertical.t"] + 2 * design["vertical.a"] ** 2)
        volume += 2 * (tongue_weld + 2 * height) * design["tongue.a"] ** 2 + 2 * tongue * design["backing_t"]
        for plate, width, lines in (("top", top_width, 2), ("bottom", choices.width, 4)):
            volume += (width * design[f"{plate}.L"] + tongue) * design[f"{plate}.t"]
            volume += lines * design[f"{plate}.L"] * design[f"{plate}.a"] ** 2 / 2
        return steel_weight(len(given.inputs.spans) * volume + choices.shared_volume(design))

    def on_the_plates(design: Design) -> dict[str, float]:
        """Each horizontal plate is long enough to carry its vertical plates."""
        return {path: max(design[path], design["vertical.L"]) for path in ("top.L", "bottom.L")}

    # The welds are least stressed when they balance about the tongue; inward, two vertical plates share the depth.
    heights = [
        {"vertical.d_1": min(height, choices.d / 2 // STEP * STEP), "vertical.d_2": height}
        for height in steps(30, TALLEST_VERTICAL, STEP)
    ]
    column_weld = ("column_weld", "tongue_neck")
    variables = [
        choices.thickness(("top.t", "bottom.t", "backing_t"), "plate_*ness", *column_weld, "weld_size", least=t_f),
        choices.thickness("vertical.t", *column_weld, least=wall),
        *([choices.leg("tongue.a", "column_weld", most=wall)] if given.inputs.tongue.weld == "fillet" else []),
        choices.leg("top.a", "top_weld", most=t_f),
        choices.leg("bottom.a", "bottom_weld", most=t_f),
        choices.leg("vertical.a", "vertical_plate_weld"),
        Variable("", heights, column_weld),
        choices.length("top.L", "top_weld", "plate_length", least=top_width / 2),
        choices.length("bottom.L", "bottom_weld", "plate_length", least=choices.width / 2),
        choices.length("vertical.L", "vertical_plate_weld"),
        *choices.beam_weld(),
        *choices.column_plate(),
    ]
    yield Alternative(variables, weight, fixed=choices.straps(), derive=on_the_plates, most_trials=MOST_TRIALS)


def type2_alternatives(given: Design, stock: Stock) -> Iterator[Alternative]:
    choices = Choices(given, stock)
    d, b_f, depth = choices.d, choices.b_f, given["column.d"]
    usual_L_1 = b_f + 5

    def weight(design: Design) -> float:
        L_1, L_2 = design["R_plate.L_1"] or usual_L_1, design["R_plate.L_2"] or given["column.b"] + 30
        L_5 = design["R_plate.L_5"] or 2 * L_1
        height = d + 2 * (design["R_plate.L_4"] or L_5)
        area = L_2 * height + 2 * L_1 * (L_5 + (design["R_plate.L_6"] or 0.3 * L_5))
        volume = 2 * area * design["R_plate.t"] + 2 * height * design["R_plate.a"] ** 2
        volume += 4 * d * (depth * design["doubler_t"] + b_f * design["continuity.t"] + 2 * design["continuity.a"] ** 2)
        return steel_weight(volume + _orthogonal_volume(design, choices) + choices.shared_volume(design))

    def match_the_R_plate(design: Design) -> dict[str, float]:
        return {"continuity.t": max(design["continuity.t"], design["R_plate.t"])}

    spine = [None, *steps(2 * usual_L_1 + 1, LONGEST, STEP)]
    variables = [
        choices.thickness("R_plate.t", "R_lug", "R_groove_weld", "R_s*", "R_tension", "R_panel"),
        Variable("doubler_t", [0, *choices.plates()], ("panel_zone", "doubler_*", "weld_size")),
        choices.thickness("continuity.t", "continuity_slenderness"),
        choices.leg("R_plate.a", "R_column_weld", most=given["column.t"]),
        choices.leg("continuity.a", "continuity_weld"),
        Variable("R_plate.L_4", spine, ("R_column_weld", "column_wall")),
        *choices.beam_weld(),
        *choices.column_plate(),
        *choices.braces(),
        *_orthogonal_variables(choices),
    ]
    outline = dict.fromkeys(f"R_plate.L_{number}" for number in (1, 2, 3, 5, 6))
    start = {"R_plate.L_4": given["R_plate.L_4"] or spine[1], "continuity.t": choices.plates()[0]}
    yield Alternative(
        variables,
        weight,
        fixed=choices.straps() | outline,
        derive=match_the_R_plate,
        start=start,
        most_trials=MOST_TRIALS,
    )


def _orthogonal_variables(choices: Choices) -> Iterator[Variable]:
    given = choices.given
    if given.get("orthogonal.plate") is not None:
        yield choices.thickness("orthogonal.plate.t", "Ty_groove_weld", "Ty_shear", "Ty_tension")
        yield choices.leg("orthogonal.plate.a", "Ty_weld", most=given.inputs.orthogonal.beam.t_f)
        yield choices.length("orthogonal.plate.L", "Ty_weld")
    if given.get("orthogonal.filler") is not None:
        yield choices.thickness("orthogonal.filler.t", "filler_shear", "weld_size")
        yield choices.leg("orthogonal.filler.a", "filler_weld")
        yield choices.length("orthogonal.filler.L", "filler_*")
    if given.get("orthogonal.brace") is not None:
        yield choices.thickness("orthogonal.brace.t", "Gy_shear", "weld_size")
        yield choices.leg("orthogonal.brace.a", "Gy_weld")
        for name in ("L_h", "L_v"):  # Like Gx, it only grows.
            yield choices.length(f"orthogonal.brace.{name}", "Gy_*", least=given[f"orthogonal.brace.{name}"])
        yield choices.length("orthogonal.brace.L_w", "Gy_weld")


def _orthogonal_volume(design: Design, choices: Choices) -> float:
    if design.get("orthogonal.plate") is None:
        return 0.0
    beam = choices.given.inputs.orthogonal.beam

    def size(path: str) -> float:
        return design[f"orthogonal.{path}"]

    area = float(beam.b_f) * size("plate.L") + choices.b_f * float(choices.inputs.column.d)
    volume = 2 * area * size("plate.t") + 2 * size("plate.L") * size("plate.a") ** 2
    volume += size("filler.L") * (abs(choices.d - float(beam.h)) * size("filler.t") + size("filler.a") ** 2)
    volume += size("brace.L_h") * size("brace.L_v") * size("brace.t")
    return volume + (size("brace.L_h") + size("brace.L_v") + size("brace.L_w") / 2) * size("brace.a") ** 2
