"""Standard 2800, 5th edition, as public programs give it."""

from apps.engine.comparisons import exceeds, under
from apps.engine.formulas import Category, choose, define, given, maximum, number_in, total, with_unit
from apps.engine.sheet import Sheet
from apps.engine.terms import Operand, Symbol, Term
from apps.engine.text import Text, _, joined
from apps.engine.units import FORCE, TIME
from apps.loads.codes import FIFTH, standard_2800
from apps.loads.lookups import shown
from apps.loads.seismic.building import Building
from apps.loads.seismic.ground import design_acceleration, find_site_class, importance, mapped_acceleration
from apps.loads.seismic.inputs import LIGHT_SHED, SHARED_SHEAR, Direction, SeismicInputs
from apps.loads.seismic.rules import Rules, Standing
from apps.loads.site import IRREGULARITIES
from apps.loads.systems import PERIODS, System

# The height in m that a light one-storey building may reach, by system and design category.
LIGHT_SHED_HEIGHTS = {("steel_imf", 3): 15, ("steel_omf", 1): 20, ("steel_omf", 2): 20}


class FifthEdition(Rules):
    period_cap = 1.4
    ordinate_name = "S_a"

    def __init__(self, sheet: Sheet, inputs: SeismicInputs, building: Building) -> None:
        super().__init__(sheet, inputs, building)
        self.S_s, self.S_1 = mapped_acceleration(sheet, "s", inputs.S_s), mapped_acceleration(sheet, "1", inputs.S_1)
        self.I = importance(sheet, inputs.risk_group, "I_e")
        sheet.show(self.I, "I")
        sheet.publish("I_e", self.I)
        self.S_DS = shown(sheet, inputs.S_DS or self._from_map("s", self.S_s))
        self.S_D1 = shown(sheet, inputs.S_D1 or self._from_map("1", self.S_1))
        reference = standard_2800(sheet, "spectrum")
        corner = with_unit(self.S_D1 / self.S_DS, "s")
        self.T_s = sheet.step("T_s", _("Period at which the plateau ends"), corner, reference, TIME)
        self.T_0 = sheet.step("T_0", _("Period at which the plateau begins"), 0.2 * self.T_s, reference, TIME)
        self.T_L = shown(sheet, given("T_L", 6, TIME, _("Long-period transition"), reference))
        self.category = self._design_category()
        sheet.warn(
            _(
                "The 5th edition's rules on seismic weight, the static method, redundancy, diaphragms, scaling and "
                "overturning were not found. Those of the 4th edition or of ASCE 7-16 stand in for them."
            )
        )

    def _from_map(self, band: str, mapped: Symbol) -> Symbol:
        site_class = find_site_class(self.sheet, self.inputs.site_class, self.inputs.soil)
        return design_acceleration(self.sheet, band, mapped, site_class)

    def _design_category(self) -> int:
        I, group = self.I, self.inputs.risk_group
        is_mild = ~exceeds(I * self.S_DS, 0.75) & ~exceeds(I * self.S_D1, 0.4)
        cases = [("3", "3", True if group == 1 else exceeds(I * self.S_1, 0.6)), ("1", "1", group > 2 and is_mild)]
        label = _("Seismic design category")
        category = Category(label, cases, ("2", "2"), standard_2800(self.sheet, "category"))
        self.sheet.show(category)
        self.sheet.publish("design_category", int(category.key()), label=label)
        return int(category.key())

    def ordinates(self, T: Symbol, suffix: str) -> list[Symbol]:
        seconds = number_in(T, "s")
        formula = choose(
            (T < self.T_0, self.S_DS * (0.4 + 0.6 * T / self.T_0)),
            (T <= self.T_s, self.S_DS),
            (T <= self.T_L, self.S_D1 / seconds),
            otherwise=self.S_D1 * number_in(self.T_L, "s") / seconds**2,
        )
        label = _("Design spectral acceleration, in g")
        return [define(f"S_a{suffix}", label, formula, standard_2800(self.sheet, "spectrum"))]

    def reduced(self, ordinate: Term, R_u: Symbol) -> Term:
        return ordinate * self.I / R_u

    def least_coefficient(self, R_u: Symbol, axis: str) -> Symbol:
        always = 0.044 * self.S_DS * self.I, 0.01
        formula = choose(
            (under(self.S_1, 0.6), maximum(*always)), otherwise=maximum(*always, 0.5 * self.S_1 * self.I / R_u)
        )
        reference = standard_2800(self.sheet, "least_coefficient")
        return self.sheet.step(f"C_min_{axis}", _("Least seismic coefficient"), formula, reference)

    def empirical_period(self, system: System, infill: bool) -> Term:
        factor, power = PERIODS[FIFTH]["other" if infill else system.period]
        return with_unit(factor * number_in(self.building.H, "m") ** power, "s")

    def caps_drift_period(self) -> bool:
        return False

    def redundancy(self, redundant: bool) -> Operand:
        return 1.0 if redundant else 1.3 if self.category == 3 else 1.2

    def design_shear(self, rho: Symbol, V: Symbol, reduced: Term, C_min: Symbol) -> Term:
        return maximum(rho * reduced, C_min) * self.building.W

    def diaphragm_bounds(self) -> tuple[Term, Term]:
        return 0.2 * self.S_DS * self.I, 0.4 * self.S_DS * self.I

    def dynamic_share(self) -> float:
        return 1.0

    def standing(self, system: System, direction: Direction) -> Standing:
        building, shed_height = self.building, LIGHT_SHED_HEIGHTS.get((direction.system, self.category))
        if self.inputs.light_shed and shed_height and int(building.n) == 1:
            self.sheet.finding(_("The engineer states"), LIGHT_SHED)
            return Standing(shed_height, [], True)
        if direction.shared_shear and "H" in system.tags and self.category < 3 and not building.has("extreme_torsion"):
            self.sheet.finding(_("The engineer states"), SHARED_SHEAR)
            return Standing(70, [], True)
        H_max = system.heights[self.category - 1]
        barred = _("This system is barred in seismic design category {number}.", number=self.category)
        return Standing(H_max, [barred] if H_max is None else [])

    def barred_irregularities(self) -> list[Text]:
        barred = ("very_weak", "weak", "very_soft", "extreme_torsion") if self.category == 3 else ("very_weak",)
        found = joined([IRREGULARITIES[key] for key in barred if self.building.has(key)])
        reason = _("Barred in seismic design category {number}: {names}.", number=self.category, names=found)
        return [reason] if found else []

    def vertical(self) -> None:
        sheet, reference = self.sheet, standard_2800(self.sheet, "vertical")
        C_v = sheet.step("C_v", _("Vertical seismic coefficient"), 0.2 * self.S_DS, reference)
        sheet.step("F_v", _("Vertical force on the whole building"), C_v * total(self.building.w_D), reference, FORCE)
        near_fault = exceeds(self.S_s, 1.15) | exceeds(self.S_1, 0.5)
        label = _("Vertical coefficient of sensitive members")
        sheet.step("C_v_members", label, choose((near_fault, 0.65 * self.S_DS), otherwise=0), reference, symbol="C_vc")
        sheet.paragraph(
            _(
                "C_vc times the dead load acts on spans over 15 m, transfer beams, cantilevers over 2 m and flat slabs "
                "over 10 m. Every cantilever also takes 0.2 of its dead load upward, alone."
            )
        )
