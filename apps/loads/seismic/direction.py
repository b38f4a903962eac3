"""One direction's system, period, coefficient and storey forces."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

from apps.engine.formulas import clamp, define, item, maximum, minimum, number_in, running_total, total
from apps.engine.references import STATICS, Reference
from apps.engine.terms import Operand, Symbol
from apps.engine.text import Text, Words, _
from apps.engine.units import FORCE, MOMENT, SPAN, TIME, Kind, unit
from apps.loads.codes import standard_2800
from apps.loads.lookups import looked_up, shown, unconfirmed
from apps.loads.seismic.inputs import REDUNDANT, Direction
from apps.loads.seismic.rules import Rules
from apps.loads.systems import SYSTEM_NAMES, find_system


@dataclass(frozen=True)
class Loading:
    """A direction's results, for the charts and the downloads."""

    axis: str
    R_u: Symbol
    T: Symbol
    ordinate: Symbol
    C: Symbol
    k: Symbol
    C_drift: Symbol
    k_drift: Symbol
    F: Symbol
    V_storey: Symbol
    M_storey: Symbol


class DirectionWorking:
    def __init__(self, rules: Rules, axis: str) -> None:
        self.rules, self.sheet, self.building, self.axis = rules, rules.sheet, rules.building, axis
        self.direction: Direction = getattr(rules.inputs, axis)
        self.system = find_system(self.sheet.edition, self.direction.system, f"{axis}.system")
        self.top = [len(rules.inputs.storeys) - 1]

    def write(self) -> Loading:
        sheet, rules = self.sheet, self.rules
        sheet.heading(self._in_direction(SYSTEM_NAMES[self.direction.system]))
        R_u = self._system_factors()
        self._check_system()
        T = self._period()
        ordinates = [shown(sheet, symbol) for symbol in rules.ordinates(T, f"_{self.axis}")]
        reduced, C_min = rules.reduced(ordinates[-1], R_u), rules.least_coefficient(R_u, self.axis)
        C = self._step("C", _("Seismic coefficient"), maximum(reduced, C_min), "coefficient")
        self._check_coefficient(C)
        V = self._step("V", _("Base shear"), C * self.building.W, "coefficient", FORCE)
        rho = self._redundancy()
        design = rules.design_shear(rho, V, reduced, C_min)
        self._step("V_design", _("Design base shear: no other value here holds ρ"), design, "redundancy", FORCE)

        k, F = self._distribute("", V, T)
        V_storey, M_storey, F_diaphragm = self._storey_actions(F)
        C_drift, k_drift, F_drift = self._for_drift(T, R_u, C_min)
        columns = [self.building.z, self.building.w, F, V_storey, M_storey, F_diaphragm, F_drift]
        sheet.tabulate(self._in_direction(_("Storey forces")), _("Storey"), columns, top_first=True)
        self._scale_spectrum(V)
        self._check_overturning(rho, V, M_storey)
        return Loading(self.axis, R_u, T, ordinates[-1], C, k, C_drift, k_drift, F, V_storey, M_storey)

    def _in_direction(self, words: Words) -> Text:
        return _("Direction {axis}: {words}", axis=self.axis.upper(), words=words)

    def _step(
        self,
        name: str,
        label: Words,
        formula: Operand,
        rule: str | Reference,
        kind: Kind | None = None,
        symbol: str = "",
        rows: list[int] | None = None,
    ) -> Symbol:
        reference = standard_2800(self.sheet, rule) if isinstance(rule, str) else rule
        defined = define(f"{symbol or name}_{self.axis}", label, formula, reference, kind)
        self.sheet.show(defined, f"{name}_{self.axis}", rows)
        return defined

    def _system_factors(self) -> Symbol:
        """Prints R_u, Ω_0 and C_d, and gives the first."""
        sheet, factors = self.sheet, []
        sheet.publish(f"system_{self.axis}", self.direction.system, label=self._in_direction(_("Lateral system")))
        for name in ("R_u", "Omega_0", "C_d"):
            reference = unconfirmed(standard_2800(sheet, "system"), name == "R_u" and "N" in self.system.tags)
            label, stated = self._in_direction(Direction.fields[name].label), getattr(self.direction, name)
            factor = looked_up(sheet, f"{name}_{self.axis}", label, getattr(self.system, name), reference, stated)
            factors.append(shown(sheet, factor))
        return factors[0]

    def _check_system(self) -> None:
        sheet, standing = self.sheet, self.rules.standing(self.system, self.direction)
        if standing.H_max is not None:
            reference = standard_2800(sheet, "system_note" if standing.by_note else "system")
            label, height = self._in_direction(_("Greatest height allowed")), standing.H_max * unit("m").factor
            H_max = looked_up(sheet, f"H_max_{self.axis}", label, height, reference, self.direction.H_max, SPAN)
            sheet.check(
                f"height_{self.axis}",
                self._in_direction(_("Height of the system")),
                self.building.H,
                shown(sheet, H_max),
                reference,
                advice=_("The building is too high for this system. Choose one that may go higher."),
            )
        sheet.warn(*map(self._in_direction, standing.objections))
        sheet.rule(
            f"system_{self.axis}",
            self._in_direction(_("The system is allowed here")),
            not standing.objections,
            standard_2800(sheet, "barred"),
            advice=_("{reason} Choose another system.", reason=sentences(standing.objections)),
        )

    def _period(self) -> Symbol:
        empirical = self.rules.empirical_period(self.system, self.direction.infill)
        T_e = self._step("T_empirical", _("Empirical period"), empirical, "empirical_period", TIME, "T_e")
        T_a = self.direction.T_analytical
        formula = T_e if T_a is None else minimum(T_a, self.rules.period_cap * T_e)
        T = self._step("T", _("Design period"), formula, "period", TIME)
        if T_a is None and self.direction.system == "cantilever":
            reason = _("The standard gives cantilevers no empirical period. Enter the analytical one.")
            self.sheet.warn(self._in_direction(reason))
        if T < self.rules.T_0:
            reason = _("The period is below T_0, where a model that is too stiff lowers the force.")
            self.sheet.warn(self._in_direction(reason))
        return T

    def _check_coefficient(self, C: Symbol) -> None:
        if self.direction.C_used is not None:
            self.sheet.check(
                f"coefficient_{self.axis}",
                self._in_direction(_("Coefficient of the model, allowing for three decimals")),
                C,
                self.direction.C_used + 0.0005,
                standard_2800(self.sheet, "used_coefficient"),
                advice=_("Analyse the model again with a coefficient of at least {value}.", value=C),
            )

    def _redundancy(self) -> Symbol:
        redundant = self.direction.redundant
        if redundant:
            self.sheet.finding(
                _("The engineer states"), REDUNDANT, unconfirmed(standard_2800(self.sheet, "redundancy"))
            )
        if redundant and self.building.has("extreme_torsion"):
            self.sheet.warn(self._in_direction(_("With extreme torsion the system does not count as redundant.")))
            redundant = False
        return self._step("rho", _("Redundancy factor"), self.rules.redundancy(redundant), "redundancy")

    def _distribute(self, suffix: str, V: Symbol, T: Symbol) -> tuple[Symbol, Symbol]:
        exponent = clamp(0.5 * number_in(T, "s") + 0.75, 1, 2)
        k = self._step(f"k{suffix}", _("Exponent of the distribution in height"), exponent, "exponent")
        share = self.building.w * number_in(self.building.z, "m") ** k
        reference = standard_2800(self.sheet, "distribution")
        S = define(
            f"Sigma{suffix}_{self.axis}", _("Sum for the distribution in height"), total(share), reference, FORCE
        )
        label = _("Lateral force on the floor, for drift") if suffix else _("Lateral force on the floor")
        return k, self._step(f"F{suffix}", label, V * share / S, reference, FORCE, rows=self.top)

    def _storey_actions(self, F: Symbol) -> tuple[Symbol, Symbol, Symbol]:
        w, base = self.building.w, [0]
        V = self._step("V_storey", _("Storey shear"), running_total(F, from_top=True), STATICS, FORCE, "V_s", base)
        moments = running_total(V * self.building.h, from_top=True)
        M = self._step("M_storey", _("Overturning moment at the storey's foot"), moments, STATICS, MOMENT, "M_s", base)
        share = clamp(V / running_total(w, from_top=True), *self.rules.diaphragm_bounds())
        return V, M, self._step("F_diaphragm", _("Diaphragm force"), w * share, "diaphragm", FORCE, "F_p", base)

    def _for_drift(self, T: Symbol, R_u: Symbol, C_min: Symbol) -> tuple[Symbol, Symbol, Symbol]:
        self.sheet.heading(self._in_direction(_("Forces for the drift check")))
        uncapped = None if self.rules.caps_drift_period() else self.direction.T_analytical
        T_drift = self._step("T_drift", _("Period for drift"), uncapped or T, "drift_period", TIME)
        reduced = self.rules.reduced(self.rules.ordinates(T_drift, f"_drift_{self.axis}")[-1], R_u)
        C = self._step("C_drift", _("Seismic coefficient for drift"), maximum(reduced, C_min), "coefficient")
        V = self._step("V_drift", _("Base shear for drift"), C * self.building.W, "coefficient", FORCE)
        return C, *self._distribute("_drift", V, T_drift)

    def _scale_spectrum(self, V: Symbol) -> None:
        V_dynamic = self.direction.V_dynamic
        if V_dynamic is None:
            if self.rules.inputs.analysis == "spectral":
                self.sheet.not_checked(self._in_direction(_("Scaling of the spectrum: its base shear is not given.")))
            return
        self.sheet.heading(self._in_direction(_("Scaling of the base shear")))
        label = _("Share of the static shear that the spectrum must reach")
        share = self._step("dynamic_share", label, self.rules.dynamic_share(), "scaling", symbol="eta")
        self._step("scale", _("Scale factor of the spectrum"), maximum(1, share * V / V_dynamic), "scaling", symbol="s")

    def _check_overturning(self, rho: Symbol, V: Symbol, M_storey: Symbol) -> None:
        foundation = self.rules.inputs.foundation
        if foundation is not None:
            self.sheet.check(
                f"overturning_{self.axis}",
                self._in_direction(_("Overturning")),
                rho * (item(M_storey, 0, f"M_s_{self.axis}_1") + V * foundation.depth),
                (self.building.W + foundation.weight) * getattr(foundation, f"arm_{self.axis}"),
                standard_2800(self.sheet, "overturning"),
                advice=_("Make the foundation wider or heavier."),
            )


def sentences(parts: Sequence[Words]) -> Words:
    return reduce(lambda first, rest: _("{first} {rest}", first=first, rest=rest), parts) if parts else ""
