"""The building's weights and levels, and what follows from them alone."""

from dataclasses import dataclass

import numpy as np

from apps.engine.comparisons import exceeds
from apps.engine.formulas import Category, define, given, item, running_total, total
from apps.engine.references import GEOMETRY
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol
from apps.engine.text import _, joined
from apps.engine.units import FORCE, SPAN
from apps.loads.codes import standard_2800
from apps.loads.lookups import column_of, shown, storey_rows
from apps.loads.seismic.inputs import SeismicInputs
from apps.loads.site import IRREGULARITIES


@dataclass(frozen=True)
class Building:
    h: Symbol
    z: Symbol
    w_D: Symbol
    w: Symbol
    W: Symbol
    n: Symbol
    H: Symbol
    irregularities: frozenset[str]

    def has(self, *irregularities: str) -> bool:
        return not self.irregularities.isdisjoint(irregularities)


def weigh_building(sheet: Sheet, inputs: SeismicInputs) -> Building:
    sheet.heading(_("Seismic weight and height"))
    rows, reference = storey_rows(len(inputs.storeys)), standard_2800(sheet, "weight")
    h, w_D, w_L, psi = (column_of(inputs.storeys, name, rows) for name in ("height", "dead", "live", "live_share"))
    w = define("w", _("Seismic weight of the floor"), w_D + psi * w_L, reference, FORCE)
    z = define("z", _("Level of the floor"), running_total(h, from_top=False), GEOMETRY, SPAN)
    sheet.show(w, "w", [0])
    sheet.show(z, "z", [rows.size - 1])
    sheet.tabulate(_("Weights of the storeys"), _("Storey"), [h, z, w_D, w_L, psi, w], top_first=True)
    W = sheet.step("W", _("Seismic weight of the building"), total(w), reference, FORCE)

    count = rows.size
    if inputs.penthouse:
        is_light = ~exceeds(item(w, count - 1, "w_pent"), 0.25 * item(w, count - 2, "w_roof"))
        light = ("light", _("Light: it adds to the weight, but not to the height or the storeys"), is_light)
        penthouse = Category(_("Penthouse"), [light], ("heavy", _("Heavy: it counts as a storey")), reference)
        sheet.show(penthouse)
        count -= penthouse.key() == "light"
    n = shown(sheet, given("n", count, label=_("Number of storeys")))
    H = shown(sheet, given("H", z.value[count - 1], SPAN, _("Height above the base level")))

    uneven = _mass_irregular(sheet, w, rows.size - 1 - inputs.penthouse)
    sheet.publish("mass_irregular", uneven, label=_("Mass irregularity"))
    found = frozenset(inputs.irregularities) | ({"mass"} if uneven else set())
    names = joined([name for key, name in IRREGULARITIES.items() if key in found])
    sheet.finding(_("Irregularities"), names or _("The building is regular: no irregularity is stated or found."))
    return Building(h, z, w_D, w, W, n, H, found)


def _mass_irregular(sheet: Sheet, w: Symbol, floors: int) -> bool:
    """Among the lowest `floors`, which leaves out the roof and the penthouse."""
    if floors < 2:
        return False
    lower, upper = w.value[: floors - 1], w.value[1:floors]
    pair = int(np.argmax(np.maximum(lower / upper, upper / lower)))
    lighter, heavier = (item(w, row, f"w_{row + 1}") for row in sorted((pair, pair + 1), key=w.at))
    uneven = Category(
        _("Adjacent floors whose weights differ most"),
        [("irregular", _("Mass irregularity"), exceeds(heavier, 1.5 * lighter))],
        ("regular", _("No mass irregularity")),
        standard_2800(sheet, "mass"),
    )
    sheet.show(uneven)
    return uneven.key() == "irregular"
