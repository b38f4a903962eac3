"""The sets of combinations: their factors, tables and files."""

from typing import NamedTuple

from apps.engine.errors import Refusal
from apps.engine.formulas import define, given
from apps.engine.references import Reference
from apps.engine.results import Column
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, as_term
from apps.engine.text import _
from apps.engine.units import Quantity
from apps.loads.codes import FIFTH, mabhas_6, mabhas_edition, standard_2800, warn_of_2800_edition, warn_of_newer_mabhas
from apps.loads.combinations.extremes import report_extremes
from apps.loads.combinations.generation import Factors, Generator
from apps.loads.combinations.inputs import PATTERNS, CombinationInputs
from apps.loads.exports import csv_text, model_text, plain_number
from apps.loads.lookups import looked_up, shown
from apps.loads.seismic.ground import (
    base_acceleration,
    design_acceleration,
    find_hazard,
    find_site_class,
    importance,
    mapped_acceleration,
)
from apps.loads.wind import LOAD_FACTOR
from apps.steel.basis import Basis

# Each set's title, and how the names of its combinations begin.
SETS = {
    "gravity": (_("Gravity combinations"), "GRAV"),
    "wind": (_("Wind combinations"), "WIND"),
    "seismic": (_("Seismic combinations"), "SEIS"),
    "amplified": (_("Amplified seismic combinations"), "OMEGA"),
}
# From the wind's strength-design factor to its allowable-strength one. In 1398 the latter is 1.
ASD_WIND = {"1392": 0.6, "1398": 1 / 1.6}


class Combination(NamedTuple):
    name: str
    kind: str
    factors: Factors


def calculate_combinations(sheet: Sheet, inputs: CombinationInputs) -> None:
    warn_of_newer_mabhas(sheet)
    generator = Generator(inputs)
    sheet.heading(_("Basis of the combinations"))
    rows: dict[str, list[Factors]] = {"gravity": generator.gravity(), "wind": [], "seismic": [], "amplified": []}
    sheet.finding(_("Design method"), inputs.method, mabhas_6(sheet, inputs.method))
    if sheet.edition == FIFTH:
        sheet.paragraph(_("The rows are those of Mabhas 6 (1398), with the earthquake terms of the 5th edition."))
    if inputs.notional:
        _explain_notional(sheet)
    if "W" in inputs.loads:
        rows["wind"] = generator.wind(_wind_factor(sheet, inputs))
    if inputs.seismic != "none":
        rows["seismic"], rows["amplified"] = _seismic(sheet, inputs, generator)
    elif "EV" in inputs.loads or inputs.Omega_x is not None:
        sheet.warn(_("With no earthquake, neither EV nor the overstrength factors are used."))

    sets = {key: {f"{SETS[key][1]}{n:02}": row for n, row in enumerate(own, 1)} for key, own in rows.items()}
    sheet.heading(_("Load combinations"))
    for key, named in sets.items():
        sheet.publish(f"count_{key}", len(named), label=SETS[key][0])
        if named:
            _tabulate(sheet, key, named)
    combinations = [
        Combination(name, "amplified" if key == "amplified" else "ordinary", factors)
        for key, named in sets.items()
        for name, factors in named.items()
    ]
    sheet.publish("combinations", [each._asdict() for each in combinations], label=_("Load combinations"))
    _add_downloads(sheet, combinations)
    if inputs.effects is not None:
        report_extremes(sheet, inputs.effects, sets, {key: title for key, (title, _prefix) in SETS.items()})
    sheet.not_checked(_("Combinations with soil, fluid, rain, ice or temperature, and service combinations."))


def _explain_notional(sheet: Sheet) -> None:
    sheet.finding(
        _("Notional loads"),
        _("NX and NY of each gravity pattern are 0.002 of it, sideways, and take that pattern's own factor."),
        Basis().mabhas_10("10-2-1-5-1-1") + Reference("AISC 360-10", "C2.2b"),
    )
    sheet.warn(
        _("Add the notional loads to the lateral combinations too if second-order drift exceeds 1.7 times first-order.")
    )


def _wind_factor(sheet: Sheet, inputs: CombinationInputs) -> float:
    edition, reference = mabhas_edition(sheet), mabhas_6(sheet, "wind_LRFD")
    f = looked_up(sheet, "f_W", _("Load factor of wind"), LOAD_FACTOR[edition], reference, inputs.wind_factor)
    sheet.show(f, "wind_factor")
    if inputs.method == "ASD":
        label = _("Factor of wind for allowable strength")
        f = define("f_W_a", label, ASD_WIND[edition] * f, mabhas_6(sheet, "wind_ASD"))
        sheet.show(f)
    return float(f)


def _vertical(sheet: Sheet, inputs: CombinationInputs) -> Symbol:
    label, reference = _("Vertical earthquake, as a share of the dead load"), standard_2800(sheet, "vertical_combined")
    if sheet.edition == FIFTH:
        S_DS = inputs.S_DS
        if S_DS is None:
            mapped = mapped_acceleration(sheet, "s", inputs.S_s)
            S_DS = design_acceleration(sheet, "s", mapped, find_site_class(sheet, inputs.site_class, inputs.soil))
        return sheet.step("v", label, 0.2 * shown(sheet, S_DS), reference)
    hazard = find_hazard(sheet, inputs.city, inputs.hazard)
    A = base_acceleration(sheet, hazard)
    sheet.show(A)
    formula = 0.6 * A * importance(sheet, inputs.risk_group) if hazard == "very_high" else as_term(0)
    return sheet.step("v", _("{label}, in a zone of very high hazard only", label=label), formula, reference)


def _redundancy(sheet: Sheet, inputs: CombinationInputs, axis: str) -> float:
    name, largest = f"rho_{axis}", 1.3 if sheet.edition == FIFTH else 1.2
    value = getattr(inputs, name) or largest
    if value > largest:
        raise Refusal(name, _("A factor of 1.3 belongs to the 5th edition of Standard 2800. Choose that edition."))
    reference = standard_2800(sheet, "redundancy")
    return float(shown(sheet, given(name, value, label=inputs.fields[name].label, reference=reference)))


def _seismic(sheet: Sheet, inputs: CombinationInputs, generator: Generator) -> tuple[list[Factors], list[Factors]]:
    warn_of_2800_edition(sheet, inputs.seismic_edition)
    v = float(_vertical(sheet, inputs))
    rows = generator.seismic(v, {axis.upper(): _redundancy(sheet, inputs, axis) for axis in "xy"})
    on_dead = [row.get("D", 0.0) for row in rows]
    sheet.publish("D_seismic_max", max(on_dead), label=_("Largest factor of the dead load with earthquake"))
    sheet.publish("D_seismic_min", min(on_dead), label=_("Least factor of the dead load with earthquake"))
    if inputs.seismic == "static":
        sheet.paragraph(_("EX and EY act at the centre of mass; P and N mark the two accidental eccentricities."))
    else:
        sheet.paragraph(_("SX and SY are the scaled spectrum cases; SXE and SYE add the accidental eccentricity."))
    outcome = _("Applied") if inputs.orthogonal else _("Not applied")
    sheet.finding(_("100-30 rule"), outcome, standard_2800(sheet, "orthogonal"))
    if "EV" in inputs.loads and sheet.edition == FIFTH:
        sheet.paragraph(_("D_c is the dead load of the cantilevers alone. EV is C_vc times the dead load."))
        rows.append(generator.uplift_alone("D_c", 0.2))
    elif "EV" in inputs.loads:
        rows.append(generator.uplift_alone("EV", 1))
    if inputs.Omega_x is None or inputs.Omega_y is None:
        sheet.not_checked(_("The amplified combinations: the overstrength factors are not given."))
        return rows, []
    outcome = _("Ω_0 stands in place of ρ. Neither multiplies the vertical earthquake.")
    sheet.finding(SETS["amplified"][0], outcome, standard_2800(sheet, "amplified"))
    return rows, generator.seismic(v, {"X": float(inputs.Omega_x), "Y": float(inputs.Omega_y)})


def _patterns_in(rows: list[Factors]) -> list[str]:
    return [pattern for pattern in PATTERNS if any(pattern in row for row in rows)]


def _tabulate(sheet: Sheet, key: str, named: dict[str, Factors]) -> None:
    patterns = _patterns_in(list(named.values()))
    sheet.table(
        SETS[key][0],
        [_("Name"), *(Column(symbol=pattern) for pattern in patterns)],
        ([name, *(Quantity(row[each]) if each in row else "" for each in patterns)] for name, row in named.items()),
    )


def _add_downloads(sheet: Sheet, combinations: list[Combination]) -> None:
    patterns = _patterns_in([each.factors for each in combinations])
    lines = [[name, kind, *(factors.get(pattern, "") for pattern in patterns)] for name, kind, factors in combinations]
    sheet.download("combinations.csv", _("Combinations as CSV"), csv_text([["name", "kind", *patterns], *lines]))
    statements = []
    for name, kind, factors in combinations:
        statements.append(f'COMBO "{name}"  TYPE "Linear Add"')
        if kind == "ordinary":  # The amplified ones apply to some members only.
            statements.append(f'COMBO "{name}"  DESIGN "Steel"  COMBOTYPE "Strength"')
        statements += [f'COMBO "{name}"  LOADCASE "{case}"  SF {plain_number(SF)}' for case, SF in factors.items()]
    text = model_text("LOAD COMBINATIONS", statements)
    sheet.download("combinations.e2k", _("Combinations as ETABS model text"), text)
