"""Uniform live loads: the table, balconies, reductions, partitions and the load pattern that each belongs to."""

from dataclasses import replace
from typing import NamedTuple

from apps.engine.comparisons import exceeds, under
from apps.engine.errors import Refusal
from apps.engine.formulas import choose, clamp, constant, define, given, maximum, minimum, number_in, renamed, sqrt, tan
from apps.engine.inputs import Inputs, choice, count, flag, list_of, number, quantity, string, table
from apps.engine.results import Column
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import AREA_LOAD, FLOOR_AREA, SPAN, Quantity, unit
from apps.loads.codes import READ, mabhas_6, warn_of_newer_mabhas
from apps.loads.lookups import looked_up
from apps.loads.occupancies import OCCUPANCIES
from apps.loads.partitions import wall_class
from apps.loads.site import slope_input

ROOF_AREA_SLOPE = {"1392": 0.011, "1398": 0.0111}  # Of R_1, per m2.
PARTITIONS: dict[str, Words] = {"live": _("Live load"), "dead": _("Dead load"), "none": "—"}


class Partition(Inputs):
    w: Symbol = quantity(_("Weight per area of wall"), AREA_LOAD, symbol="w_p", usual=("5 kgf/m2", "800 kgf/m2"))
    length: Symbol = quantity(_("Total length of partitions"), SPAN, symbol="l_p", usual=("0.5 m", "5000 m"))
    height: Symbol = quantity(_("Wall height"), SPAN, symbol="h_p", usual=("0.5 m", "10 m"))
    floor_area: Symbol = quantity(_("Floor area that they stand on"), FLOOR_AREA, symbol="A_f")


class Area(Inputs):
    name: str | None = string(_("Name"), default=None)
    occupancy: str = choice(_("Occupancy"), {key: entry.name for key, entry in OCCUPANCIES.items()})
    L_0: Symbol | None = quantity(
        _("Unreduced live load"),
        AREA_LOAD,
        default=None,
        usual=("0.4 kPa", "50 kPa"),
        help=_("If empty, the table's. It may not be lower."),
    )
    balcony: bool = flag(_("Balcony"), help=_("The occupancy is then that of the adjoining room."))
    A_T: Symbol = quantity(
        _("Tributary area"), FLOOR_AREA, default="0 m2", help=_("Summed over the floors carried. 0 for no reduction.")
    )
    K_LL: Symbol = number(
        _("Live load element factor"),
        default=1,
        at_most=4,
        help=_(
            "4 for columns without cantilever slabs; 3 for edge columns with them; 2 for corner columns with them "
            "and beams without them; 1 for all else."
        ),
    )
    floors: Symbol = count(_("Floors carried"), symbol="n_f", default=1)
    slope: Symbol = slope_input(only_when={"occupancy": ("roof",)})
    partition: Partition | None = table(
        _("Partitions"),
        Partition,
        default=None,
        start={"w": "154 kgf/m2", "length": "38 m", "height": "3 m", "floor_area": "140 m2"},
    )
    L_table: Symbol | None = quantity(
        _("Table value as you read it"),
        AREA_LOAD,
        default=None,
        advanced=True,
        help=_("Replaces a figure of the table that is not confirmed, after you have read it in the code."),
    )


class LiveInputs(Inputs):
    areas: list[Area] = list_of(_("Floor areas"), table(_("Floor area"), Area, start={"occupancy": "residential"}))


class Loaded(NamedTuple):
    name: Words
    L_0: float
    L: float
    partition_as: str
    L_p: float
    D_p: float
    pattern: str


def calculate_live(sheet: Sheet, inputs: LiveInputs) -> None:
    warn_of_newer_mabhas(sheet)
    areas = [_load_area(sheet, area, index) for index, area in enumerate(inputs.areas)]
    loads = {"L_0": _("Unreduced live load"), "L": _("Design live load"), "L_p": _("Live load of partitions")}
    if sheet.edition == "1398":
        loads["D_p"] = _("Dead load of partitions")
    for name, label in loads.items():
        sheet.publish(name, [getattr(area, name) for area in areas], AREA_LOAD, label)
    sheet.publish("partition_as", [area.partition_as for area in areas], label=_("Partitions count as"))
    sheet.publish("pattern", [area.pattern for area in areas], label=_("Load pattern"))
    sheet.heading(_("Summary"))
    sheet.table(
        _("Live loads"),
        [_("Floor area"), *(Column(symbol=name) for name in loads), _("Partitions count as"), _("Load pattern")],
        (
            [
                area.name,
                *(Quantity(getattr(area, name), AREA_LOAD) for name in loads),
                PARTITIONS[area.partition_as],
                area.pattern,
            ]
            for area in areas
        ),
    )
    sheet.paragraph(_("The live load of partitions is never reduced, and always goes in the pattern L."))
    sheet.not_checked(
        _("Concentrated loads, guard rails, impact, cranes, and stores and stacks."),
        _("Skip loading, and the cap on the tributary area of one-way slabs."),
    )


def _load_area(sheet: Sheet, area: Area, index: int) -> Loaded:
    occupancy = OCCUPANCIES[area.occupancy]
    name = area.name or _("{number}. {name}", number=index + 1, name=occupancy.name)
    sheet.heading(name)
    L_0 = _unreduced(sheet, area, name, f"areas.{index}")
    label = _("{name}: design live load", name=name)
    if area.balcony or occupancy.group == "assembly" or area.occupancy == "roof_light":
        label = _("{name}: design live load, which may not be reduced", name=name)
        L = define("L", label, L_0, mabhas_6(sheet, "reduction"))
    elif area.occupancy == "roof":
        L = define("L", label, _reduced_roof(sheet, area, L_0), mabhas_6(sheet, "roof_live"), AREA_LOAD)
    else:
        reference = mabhas_6(sheet, "reduction") + mabhas_6(sheet, "member_factor")
        L = define("L", label, _reduced_floor(area, L_0), reference, AREA_LOAD)
    sheet.show(L)
    partition_as, L_p, D_p = _partitions(sheet, area, name, L_0)

    may_halve = occupancy.group in ("partitioned", "ordinary") and under(L_0, constant("5 kPa")) and not under(L, L_0)
    pattern = "Lr" if occupancy.group == "roof" else "L_half" if may_halve else "L"
    meanings = {
        "Lr": _("Lr: roof live load"),
        "L_half": _("L_half: takes half its factor beside roof load, wind or earthquake"),
        "L": _("L: always takes its full factor"),
    }
    sheet.finding(_("Load pattern"), meanings[pattern], mabhas_6(sheet, "pattern"))
    return Loaded(name, float(L_0), float(L), partition_as, L_p, D_p, pattern)


def _unreduced(sheet: Sheet, area: Area, name: Words, path: str) -> Symbol:
    occupancy = OCCUPANCIES[area.occupancy]
    reference = mabhas_6(sheet, "live_table")
    if reference.certainty is READ:
        reference = replace(reference, certainty=occupancy.certainty)
    tabled = occupancy.kPa * unit("kPa").factor
    certain = reference.certainty is READ
    if certain and area.L_table is not None and under(area.L_table, given("L_min", tabled, AREA_LOAD)):
        raise Refusal(f"{path}.L_table", _("This figure of the table is confirmed, and cannot be lowered."))
    label = _("Least live load: {occupancy}", occupancy=occupancy.name)
    least = looked_up(sheet, "L_min", label, tabled, reference, area.L_table, AREA_LOAD)
    if area.L_0 is not None and under(area.L_0, least):
        raise Refusal(f"{path}.L_0", _("The code asks for at least {limit} for this occupancy.", limit=least))
    sheet.show(least)
    if not area.balcony:
        return area.L_0 or define("L_0", _("{name}: unreduced live load", name=name), least)
    room = renamed("L_room", area.L_0) if area.L_0 else least
    formula = maximum(room, minimum(1.5 * room, constant("5 kPa")))
    return define("L_0", _("{name}: live load of the balcony", name=name), formula, mabhas_6(sheet, "balcony"))


def _reduced_floor(area: Area, L_0: Symbol) -> Term:
    influence = area.K_LL * number_in(area.A_T, "m2")
    one_floor = int(area.floors) == 1
    usual, heavy = (0.5, 1.0) if one_floor else (0.4, 0.8)
    is_heavy = True if OCCUPANCIES[area.occupancy].group == "parking" else exceeds(L_0, constant("5 kPa"))
    least = choose((is_heavy, heavy), otherwise=usual)
    return choose((under(influence, 37), L_0), otherwise=L_0 * clamp(0.25 + 4.57 / sqrt(influence), least, 1))


def _reduced_roof(sheet: Sheet, area: Area, L_0: Symbol) -> Term:
    reference = mabhas_6(sheet, "roof_factors")
    by_area = 1.2 - ROOF_AREA_SLOPE[sheet.edition] * number_in(area.A_T, "m2")
    R_1 = define("R_1", _("Reduction for tributary area"), clamp(by_area, 0.6, 1), reference)
    R_2 = define("R_2", _("Reduction for slope"), clamp(1.2 - 0.6 * tan(area.slope), 0.6, 1), reference)
    return maximum(L_0 * R_1 * R_2, constant("0.6 kPa"))


def _partitions(sheet: Sheet, area: Area, name: Words, L_0: Symbol) -> tuple[str, float, float]:
    """How they count, and their live and dead load on the floor."""
    walls, reference = area.partition, mabhas_6(sheet, "partition")
    waived = bool(exceeds(L_0, constant("4 kPa")))
    live_label = _("{name}: live load of partitions", name=name)
    if walls is None:
        if waived or area.balcony or OCCUPANCIES[area.occupancy].group != "partitioned":
            return "none", 0.0, 0.0
        L_p = define("L_p", live_label, constant("1 kPa"), reference, AREA_LOAD)
        sheet.show(L_p)
        return "live", float(L_p), 0.0

    treatment = wall_class(sheet, _("{name}: the partitions are", name=name), walls.w)
    if treatment.key() == "live" and waived:
        sheet.finding(_("Partitions"), _("No allowance is needed where the live load exceeds 4 kPa."), reference)
        return "none", 0.0, 0.0
    sheet.show(treatment)
    if treatment.key() == "in_place":
        sheet.warn(_("{name}: the partitions exceed 2 kPa. Apply each as dead load where it stands.", name=name))
        return "dead", 0.0, 0.0
    spread = walls.w * walls.length * walls.height / walls.floor_area
    if treatment.key() == "spread":
        label = _("{name}: dead load of partitions", name=name)
        D_p = define("D_p", label, maximum(spread, constant("1 kPa")), treatment.reference, AREA_LOAD)
        sheet.show(D_p)
        sheet.warn(_("{name}: add {load} of partitions to the floor's dead load.", name=name, load=D_p))
        return "dead", 0.0, float(D_p)
    limit = constant("0.4 kPa")
    is_light = under(walls.w, limit) if sheet.edition == "1398" else ~exceeds(walls.w, limit)
    least = choose((is_light, constant("0.5 kPa")), otherwise=constant("1 kPa"))
    L_p = define("L_p", live_label, maximum(spread, least), reference, AREA_LOAD)
    sheet.show(L_p)
    return "live", float(L_p), 0.0
