"""The largest and the least that one force or moment reaches in each set of combinations."""

from collections.abc import Mapping

from apps.engine.formulas import add_up
from apps.engine.inputs import Inputs
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import Text, _
from apps.loads.combinations.generation import Factors
from apps.loads.combinations.inputs import SPECTRAL

TRANSIENT = ("L", "L_half", "Lr", "S")


def report_extremes(
    sheet: Sheet, effects: Inputs, sets: Mapping[str, dict[str, Factors]], titles: Mapping[str, Text]
) -> None:
    sheet.heading(_("Extremes of the effect"))
    sheet.paragraph(_("A spectrum case takes the worse sign. Live load and snow count only where they make it worse."))
    stated = {pattern: effect for pattern, _field, effect in effects.items() if effect is not None}
    used = {pattern for named in sets.values() for row in named.values() for pattern in row}
    if unused := [pattern for pattern, effect in stated.items() if float(effect) and pattern not in used]:
        sheet.warn(_("These effects are in no combination: {names}.", names=", ".join(unused)))
    groups = {key: (titles[key], named) for key, named in sets.items()}
    groups["envelope"] = _("All ordinary combinations"), sets["gravity"] | sets["wind"] | sets["seismic"]
    for key, (title, named) in groups.items():
        for end, sense in (("max", 1), ("min", -1)) if named else ():
            sums = {name: _combined(row, stated, sense) for name, row in named.items()}
            _worst, name = max(((sense * float(total), name) for name, total in sums.items()), key=lambda pair: pair[0])
            sheet.step(f"{key}_{end}", _("{group}: {label}", group=title, label=name), sums[name], symbol=f"U_{end}")


def _combined(row: Factors, effects: Mapping[str, Symbol], sense: int) -> Term:
    total = add_up([])
    for pattern, factor in row.items():
        if pattern in effects:
            relieves = sense * factor * float(effects[pattern]) < 0
            if not (relieves and pattern in TRANSIENT):
                term = abs(factor) * effects[pattern]
                total = total - term if (factor < 0) != (relieves and pattern in SPECTRAL) else total + term
    return total
