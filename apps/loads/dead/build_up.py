"""The weight of each build-up, per area and along its support."""

from dataclasses import dataclass

from apps.engine.formulas import cos, define, given, hypot, stack, total
from apps.engine.references import GEOMETRY, STATICS
from apps.engine.results import Column
from apps.engine.sheet import Sheet
from apps.engine.terms import Rows, Symbol, Term, as_term
from apps.engine.text import Words, _, joined
from apps.engine.units import AREA_LOAD, LINE_LOAD, SIZE, UNIT_WEIGHT, Quantity, unit
from apps.loads.codes import RECALLED, mabhas_6, warn_of_newer_mabhas
from apps.loads.dead.drawing import Band, draw_build_up
from apps.loads.dead.inputs import PLACES, Course, DeadInputs, Item
from apps.loads.dead.library import ASSEMBLIES, MATERIALS
from apps.loads.lookups import unconfirmed
from apps.loads.partitions import wall_class

_UNUSED = {
    "floor": ("height", "openings", "glazing", "riser", "tread"),
    "wall": ("width", "slope", "riser", "tread"),
    "stair": ("slope", "height", "openings", "glazing"),
}


@dataclass(frozen=True)
class Weighed:
    name: Words
    place: str
    g: Term
    gamma: Term | None = None
    t: Term | None = None


def calculate_dead(sheet: Sheet, inputs: DeadInputs) -> None:
    warn_of_newer_mabhas(sheet)
    names = [_item_name(item, number) for number, item in enumerate(inputs.items, 1)]
    _print_unit_weights(sheet, inputs.items)
    weights = [_weigh_item(sheet, item, name) for item, name in zip(inputs.items, names, strict=True)]
    rows = Rows.listing(names)
    w = stack("w", [weight for weight, _line_load in weights], rows)
    q = stack("q", [line_load for _weight, line_load in weights], rows)
    sheet.heading(_("Summary"))
    sheet.tabulate(_("Dead loads"), _("Build-up"), [w, q])
    sheet.publish("w", w.value, AREA_LOAD, _("Dead load per area"))
    sheet.publish("line_load", q.value, LINE_LOAD, _("Line load on the support"))
    sheet.not_checked(_("The frame's own weight, the deck sheet and fixed plant are not included."))


def _item_name(item: Item, number: int) -> Words:
    return item.name or (ASSEMBLIES[item.assembly].name if item.assembly else _("Build-up {number}", number=number))


def _courses(item: Item) -> list[Course]:
    standard = ASSEMBLIES[item.assembly].layers if item.assembly else []
    return [*item.layers, *map(Course.read, standard)]  # What is added is a finish, so it lies on top.


def _tabled_weight(material: str) -> Symbol:
    return given("gamma", (MATERIALS[material].unit_weight or 0) * unit("kgf/m3").factor, UNIT_WEIGHT)


def _print_unit_weights(sheet: Sheet, items: list[Item]) -> None:
    """Each unit weight that is taken from the table, with how sure it is."""
    courses = [course for item in items for course in _courses(item)]
    used = {course.material for course in courses if course.load is None and course.unit_weight is None}
    doubtful: list[Words] = []
    if used:
        sheet.heading(_("Unit weights"))
    for key, material in MATERIALS.items():
        if key in used:
            reference = unconfirmed(mabhas_6(sheet, "unit_weight"), not material.confirmed)
            sheet.show(given("gamma", _tabled_weight(key).value, UNIT_WEIGHT, material.name, reference))
            doubtful += [material.name] if reference.certainty is RECALLED else []
    if doubtful:
        sheet.warn(
            _("Confirm these unit weights in the code, and enter any that differs: {names}.", names=joined(doubtful))
        )


def _weigh_course(item: Item, course: Course, number: int) -> Weighed:
    name = course.name or (MATERIALS[course.material].name if course.material else _("Layer {number}", number=number))
    place = (course.on or "slope") if item.kind == "stair" else ""
    if course.load is not None:
        return Weighed(name, place, course.load)
    gamma = course.unit_weight or _tabled_weight(course.material or "")
    t = item.riser / 2 if place == "fill" and item.riser is not None else course.t
    assert t is not None
    return Weighed(name, place, gamma * t, gamma, t)


def _weigh_item(sheet: Sheet, item: Item, name: Words) -> tuple[Term, Term]:
    sheet.heading(name)
    _warn_of_unused(sheet, item, name)
    layers = [_weigh_course(item, course, number) for number, course in enumerate(_courses(item), 1)]
    rows = Rows.listing([layer.name for layer in layers])
    g = stack("g", [layer.g for layer in layers], rows)
    g.kind = AREA_LOAD
    factors = _stair_factors(sheet, item, layers) if item.kind == "stair" else []
    _tabulate(sheet, layers, factors)
    if item.kind == "stair":
        formula = total(g * stack("f", factors, rows))
    else:
        formula = total(g) / cos(item.slope) if item.kind == "floor" and float(item.slope) else total(g)
    label = _("{name}: weight per area of solid face", name=name)
    if item.kind != "wall":
        label = _("{name}: dead load per area of plan", name=name)
    w = define("w", label, formula, mabhas_6(sheet, "dead"), AREA_LOAD)
    sheet.show(w)

    bands = [Band(layer.name, layer.place, Quantity(float(layer.g), AREA_LOAD), layer.t) for layer in layers]
    sheet.figure(lambda: draw_build_up(name, item, bands))
    return w, _line_load(sheet, item, name, w)


def _line_load(sheet: Sheet, item: Item, name: Words, w: Symbol) -> Symbol:
    if item.kind != "wall":
        formula = w * item.width
    elif float(item.openings):
        formula = item.height * (w * (1 - item.openings) + item.glazing * item.openings)
        if not float(item.glazing):
            sheet.warn(_("{name} has openings but no glazing: windows and doors weigh something.", name=name))
    else:
        formula = item.height * w
    q = define("q", _("{name}: line load on the support", name=name), formula, STATICS, LINE_LOAD)
    if float(q):
        sheet.show(q)
    if item.kind == "wall":
        sheet.show(wall_class(sheet, _("{name}: as a partition it would be", name=name), w))
    return q


def _stair_factors(sheet: Sheet, item: Item, layers: list[Weighed]) -> list[Term]:
    """Each layer's area over the area of plan."""
    r, b = item.riser, item.tread
    assert r is not None
    assert b is not None
    factors = {
        "slope": define("f_s", _("Area of slope per area of plan"), hypot(r, b) / b, GEOMETRY),
        "riser": define("f_r", _("Area of risers per area of plan"), r / b, GEOMETRY),
    }
    for place, factor in factors.items():
        if any(layer.place == place for layer in layers):
            sheet.show(factor)
    return [factors.get(layer.place, as_term(1)) for layer in layers]


def _tabulate(sheet: Sheet, layers: list[Weighed], factors: list[Term]) -> None:
    columns = [Column(_("Layer")), Column(_("Unit weight"), "gamma"), Column(_("Thickness"), "t")]
    columns.append(Column(_("Load per area"), "g"))
    rows: list[list[Words | Quantity | Term]] = [
        [
            layer.name,
            "—" if layer.gamma is None else layer.gamma,
            "—" if layer.t is None else Quantity(float(layer.t), SIZE),
            Quantity(float(layer.g), AREA_LOAD),
        ]
        for layer in layers
    ]
    if factors:
        columns += [Column(_("Place on a stair")), Column(symbol="f")]
        rows = [[*row, PLACES[layer.place], f] for row, layer, f in zip(rows, layers, factors, strict=True)]
    sheet.table(_("Layers"), columns, rows)


def _warn_of_unused(sheet: Sheet, item: Item, name: Words) -> None:
    unused = [item.fields[field].label for field in _UNUSED[item.kind] if float(getattr(item, field) or 0)]
    if item.kind != "stair" and any(course.on for course in item.layers):
        unused.append(Course.fields["on"].label)
    if unused:
        sheet.warn(_("{name}: not used for this kind of build-up: {inputs}.", name=name, inputs=joined(unused)))
    if item.kind == "stair" and any(course.on == "fill" and course.t is not None for course in item.layers):
        sheet.warn(_("{name}: a layer that fills the steps takes half the riser, not its own thickness.", name=name))
