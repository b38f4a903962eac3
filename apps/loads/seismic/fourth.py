"""Standard 2800, 4th edition."""

from apps.engine.comparisons import exceeds, under
from apps.engine.errors import Refusal
from apps.engine.formulas import choose, clamp, constant, define, given, number_in, total, with_unit
from apps.engine.sheet import Sheet
from apps.engine.terms import Operand, Symbol, Term, as_term
from apps.engine.text import Text, _
from apps.engine.units import FORCE, NUMBER, TIME
from apps.loads.codes import FOURTH, standard_2800
from apps.loads.lookups import shown
from apps.loads.seismic.building import Building
from apps.loads.seismic.ground import base_acceleration, find_hazard, importance
from apps.loads.seismic.inputs import BOTH_SIDES, Direction, SeismicInputs
from apps.loads.seismic.rules import Rules, Standing
from apps.loads.systems import PERIODS, System

# T_0 and T_s in seconds, S and S_0.
SOILS = {"I": (0.1, 0.4, 1.5, 1), "II": (0.1, 0.5, 1.5, 1), "III": (0.15, 0.7, 1.75, 1.1), "IV": (0.15, 1, 1.75, 1.1)}
SOIL_IV_IN_MILD_ZONES = (0.15, 1, 2.25, 1.3)


class FourthEdition(Rules):
    period_cap = 1.25
    ordinate_name = "B"

    def __init__(self, sheet: Sheet, inputs: SeismicInputs, building: Building) -> None:
        super().__init__(sheet, inputs, building)
        self.hazard = find_hazard(sheet, inputs.city, inputs.hazard)
        if inputs.soil is None:
            raise Refusal("soil", _("This input is required."))
        self.severe = self.hazard in ("high", "very_high")
        sheet.publish("hazard", self.hazard, label=_("Relative seismic hazard"))
        self.A = shown(sheet, base_acceleration(sheet, self.hazard))
        self.I = shown(sheet, importance(sheet, inputs.risk_group))
        values = SOIL_IV_IN_MILD_ZONES if inputs.soil == "IV" and not self.severe else SOILS[inputs.soil]
        parameters = (
            ("T_0", TIME, _("Period at which the plateau begins")),
            ("T_s", TIME, _("Period at which the plateau ends")),
            ("S", NUMBER, _("Soil parameter of the plateau")),
            ("S_0", NUMBER, _("Soil parameter at zero period")),
        )
        self.T_0, self.T_s, self.S, self.S_0 = (
            shown(sheet, given(name, value, kind, label, standard_2800(sheet, "site")))
            for (name, kind, label), value in zip(parameters, values, strict=True)
        )
        reference = standard_2800(sheet, "least_coefficient")
        self.C_min = sheet.step("C_min", _("Least seismic coefficient"), 0.12 * self.A * self.I, reference)

    def ordinates(self, T: Symbol, suffix: str) -> list[Symbol]:
        T_0, T_s, S, S_0 = self.T_0, self.T_s, self.S, self.S_0
        shape = choose((T < T_0, S_0 + (S - S_0 + 1) * T / T_0), (T <= T_s, S + 1), otherwise=(S + 1) * T_s / T)
        B_1 = define(f"B_1{suffix}", _("Spectrum shape factor"), shape, standard_2800(self.sheet, "spectrum"))
        rise = (0.7 if self.severe else 0.4) * clamp((T - T_s) / (constant("4 s") - T_s), 0, 1)
        label, reference = _("Spectrum modification factor"), standard_2800(self.sheet, "long_period")
        N = define(f"N{suffix}", label, choose((T <= T_s, 1), otherwise=1 + rise), reference)
        return [B_1, N, define(f"B{suffix}", _("Response factor"), B_1 * N, standard_2800(self.sheet, "coefficient"))]

    def reduced(self, ordinate: Term, R_u: Symbol) -> Term:
        return self.A * ordinate * self.I / R_u

    def least_coefficient(self, R_u: Symbol, axis: str) -> Symbol:
        return self.C_min

    def empirical_period(self, system: System, infill: bool) -> Term:
        factor, power = PERIODS[FOURTH][system.period]
        bare = factor * number_in(self.building.H, "m") ** power
        return with_unit(0.8 * bare if infill and "M" in system.tags else bare, "s")

    def caps_drift_period(self) -> bool:
        return self.inputs.risk_group == 1

    def redundancy(self, redundant: bool) -> Operand:
        is_low = (self.building.n < 3) | under(self.building.H, constant("10 m"))
        return 1.0 if redundant else choose((is_low, 1.0), otherwise=1.2)

    def design_shear(self, rho: Symbol, V: Symbol, reduced: Term, C_min: Symbol) -> Term:
        return rho * V

    def diaphragm_bounds(self) -> tuple[Term, Term]:
        return 0.5 * self.A * self.I, self.A * self.I

    def dynamic_share(self) -> float:
        if self.building.has("extreme_torsion", "very_soft", "very_weak"):
            return 1.0
        return 0.9 if self.building.irregularities else 0.85

    def standing(self, system: System, direction: Direction) -> Standing:
        building, group = self.building, self.inputs.risk_group
        raised = direction.both_sides and "H" in system.tags
        raised = raised and self.inputs.soil != "IV" and not building.has("extreme_torsion")
        if direction.both_sides:
            self.sheet.finding(_("The engineer states"), BOTH_SIDES)
        objections: list[Text] = []
        if "O" in system.tags and (group <= 2 or (group == 3 and self.severe)):
            objections.append(
                _("An ordinary system is barred in risk groups 1 and 2, and in group 3 where the hazard is high.")
            )
        if "S" not in system.tags and group == 1 and self.hazard == "very_high":
            objections.append(_("Risk group 1 in a zone of very high hazard needs a special system."))
        if "T" not in system.tags and not raised and (exceeds(building.H, constant("50 m")) or building.n > 15):
            objections.append(_("Above 50 m or 15 storeys, a special moment frame or a dual system is needed."))
        return Standing(75 if raised else system.heights[0], objections, raised)

    def barred_irregularities(self) -> list[Text]:
        building, above_low = self.building, self.hazard != "low"
        reasons: list[Text] = []
        if building.has("very_weak") and (above_low or building.n > 3 or exceeds(building.H, constant("10 m"))):
            reasons.append(_("A very weak storey is allowed only where the hazard is low, up to 3 storeys and 10 m."))
        if building.has("very_soft", "extreme_torsion") and self.inputs.soil == "IV" and above_low:
            reasons.append(_("On soil IV, a very soft storey or extreme torsion is allowed only at low hazard."))
        return reasons

    def vertical(self) -> None:
        sheet, reference = self.sheet, standard_2800(self.sheet, "vertical")
        C_v = sheet.step("C_v", _("Vertical seismic coefficient"), 0.6 * self.A * self.I, reference)
        whole = C_v * total(self.building.w_D) if self.hazard == "very_high" else as_term(0)
        label = _("Vertical force on the whole building, in a zone of very high hazard only")
        sheet.step("F_v", label, whole, reference, FORCE)
        sheet.paragraph(
            _(
                "In every zone, C_v times the dead and live load also acts, up and down, on cantilevers, on beams over "
                "15 m and on beams with half or more of their load concentrated, with their supports."
            )
        )
