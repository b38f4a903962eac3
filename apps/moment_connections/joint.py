"""One joint with its rules and materials, and the forces that the beam's hinge puts on it."""

from dataclasses import dataclass

from apps.engine.errors import Refusal
from apps.engine.formulas import clamp, define, given
from apps.engine.references import STATICS, Reference
from apps.engine.sheet import Sheet
from apps.engine.terms import Operand, Symbol, Term
from apps.engine.text import _
from apps.engine.units import LENGTH, SIZE
from apps.moment_connections.column import Column
from apps.moment_connections.editions import RULES
from apps.moment_connections.inputs import JointInputs, exceeds
from apps.steel.basis import BY_THE_ENGINEER, OMEGA_OF_PHI, Basis
from apps.steel.materials import Steel
from apps.steel.sections import Section
from apps.steel.welds import Welding


class Joint:
    def __init__(self, inputs: JointInputs, edition: str) -> None:
        self.inputs = inputs
        self.basis = Basis(edition, inputs.design_method).for_capacity_limited_demand()
        self.basis.refuse_asd_before_1401("design_method")
        self.rules = RULES[edition]
        self.welding = Welding(self.basis, inputs.electrode, inputs.weld_inspection)
        self.beam, self.column = inputs.beam, Column.of(inputs.column)
        self.steel = inputs.steel
        self.column_steel = inputs.column_steel or inputs.steel
        self.plate_steel = inputs.plate_steel or inputs.steel
        self.R_y = self.steel.R_y(self.basis, self.beam)
        self.special = inputs.frame == "special"
        self.two_sided = inputs.sides == 2
        self.takes_doublers = self.rules.doublers_in_closed_columns or not self.column.closed
        self.misfit_fillets: set[str] = set()  # The fields of those too small or too large, for the drawing.

    def cite(self, topic: str, otherwise: Reference | None = None, variant: str = "") -> Reference:
        """This edition's clause on a topic. Where none was read, `otherwise`, or the code's name alone."""
        clauses = self.rules.clauses
        clause = clauses.get(f"{topic}.{variant or self.inputs.frame}") or clauses.get(topic, "")
        return otherwise if otherwise and not clause else self.basis.mabhas_10(clause, in_1401=clause)

    def printed(self, stated: Symbol | None) -> Symbol | None:
        """What the engineer read in the printed code, under the edition that takes it."""
        return stated if self.basis.is_1401 else None

    def limiting_yield(self, steel: Steel, section: Section | None = None) -> Term:
        """The yield stress of the seismic limits on slenderness."""
        return steel.R_y(self.basis, section) * steel.F_y if self.basis.is_1401 else steel.F_y

    def peak_strength_factor(self, connection: str) -> Symbol:
        rules, label = self.rules, _("Peak strength factor")
        if (stated := self.printed(self.inputs.C_pr)) is not None:
            return define("C_pr", label, stated, BY_THE_ENGINEER)
        if connection == "wuf_w":
            return given("C_pr", rules.C_pr_wuf_w, label=label, reference=rules.C_pr_wuf_w_source)
        if rules.C_pr_intermediate and not self.special:
            return given("C_pr", rules.C_pr_intermediate, label=label, reference=self.cite("hinge"))
        F_y, F_u = self.steel.F_y, self.steel.F_u
        mean, (least, most) = (F_y + F_u) / (2 * F_y), rules.C_pr_range
        if self.basis.is_1401:
            reference = self.basis.aisc_358("2.4.3")
        else:  # The lower bound was not read in the clause.
            reference = self.cite("hinge") if mean >= least else self.basis.mabhas_10()
        return define("C_pr", label, clamp(mean, least, most), reference)


@dataclass(frozen=True, kw_only=True)
class Contact:
    """The two flanges, or flange plates, where they meet the column."""

    lever: Term
    b_p: Term
    t_p: Term
    l_b: Term  # The length of bearing along the column: a thickness, never a width.
    d_z: Term  # The depth of the panel zone.


@dataclass(frozen=True, kw_only=True)
class Connection:
    """What tells one kind of connection from another, to the forces, the members and the column."""

    key: str
    reference: Reference
    C_pr: Symbol
    Z_e: Term
    S_h: Symbol
    protected_zone: Term
    contact: Contact
    hinge_flange_width: Term | None = None  # Where the flange is cut.
    slab: bool = False
    deepest_column: Symbol | None = None  # The engineer's limit for an I column under a slab.


def welded_flanges(joint: Joint) -> Contact:
    """When the beam's own flanges are welded to the column."""
    d, t_f = joint.beam.h, joint.beam.t_f
    return Contact(lever=d - t_f, b_p=joint.beam.b_f, t_p=t_f, l_b=t_f, d_z=d - 2 * t_f)


def hinge_distance(formula: Operand, reference: Reference) -> Symbol:
    return define("S_h", _("From the column face to the plastic hinge"), formula, reference, LENGTH)


@dataclass(frozen=True, kw_only=True)
class HingeForces:
    """`_other` is the beam's sagging end, which is what the second beam brings to a two-sided joint."""

    M_pr: Symbol
    V_pr: Symbol
    V_u: Symbol
    M_u: Symbol
    V_pr_other: Symbol
    M_u_other: Symbol
    lever: Symbol
    T: Symbol


def hinge_forces(sheet: Sheet, joint: Joint, connection: Connection) -> HingeForces:
    inputs, step, S_h = joint.inputs, sheet.step, connection.S_h
    if not exceeds(inputs.clear_span, 2 * S_h):
        message = _("The two plastic hinges meet. The clear span must be more than {limit}.", limit=2 * S_h)
        raise Refusal("clear_span", message)
    clause, w_u, V_point = joint.cite("hinge"), inputs.w_u, inputs.V_point
    sheet.heading(_("Forces from the beam's plastic hinge"))
    sheet.show(connection.C_pr, "C_pr")
    sheet.show(joint.R_y, "R_y")
    Z_e = step("Z_e", _("Plastic modulus at the hinge"), connection.Z_e, connection.reference)
    probable = joint.basis.as_demand(connection.C_pr * joint.R_y * joint.steel.F_y * Z_e)
    M_pr = step("M_pr", _("Probable moment at the hinge"), probable, clause)
    sheet.show(S_h, "S_h")
    L_h = step("L_h", _("Distance between the hinges"), inputs.clear_span - 2 * S_h, clause)
    V_pr = step("V_pr", _("Shear at the hogging hinge"), 2 * M_pr / L_h + w_u * L_h / 2 + V_point, clause)
    V_u = step("V_u", _("Shear at the column face"), V_pr + w_u * S_h, STATICS)
    M_u = step("M_u", _("Moment at the column face"), M_pr + V_pr * S_h + w_u * S_h**2 / 2, STATICS)
    sagging = 2 * M_pr / L_h - w_u * L_h / 2 - V_point
    V_other = step("V_pr_other", _("Shear at the sagging hinge"), sagging, STATICS, symbol="V_pr_o")
    sagging = M_pr + V_other * S_h - w_u * S_h**2 / 2
    M_other = step("M_u_other", _("Moment at the face of the sagging end"), sagging, STATICS, symbol="M_u_o")
    lever = step("lever", _("Lever arm of the flange forces"), connection.contact.lever, STATICS, SIZE, "d_m")
    T = step("T", _("Flange force, in tension and compression in turn"), M_u / lever, STATICS)
    if V_other < 0:
        sheet.warn(
            _(
                "The gravity shear exceeds the seismic shear, so the sagging hinge forms within the span, "
                "not where it is assumed. Review the hinge's place and the beam's bracing."
            )
        )
    return HingeForces(M_pr=M_pr, V_pr=V_pr, V_u=V_u, M_u=M_u, V_pr_other=V_other, M_u_other=M_other, lever=lever, T=T)


def state_phi_n(sheet: Sheet, joint: Joint) -> None:
    phi_n, basis = joint.inputs.phi_n, joint.basis
    reference = basis.aisc_358("2.4.1") if phi_n > 0.75 else joint.welding.reference
    if basis.method == "LRFD":
        sheet.finding(_("Resistance factor for non-ductile limit states"), f"φ = {phi_n}", reference)
    else:
        sheet.finding(_("Safety factor for non-ductile limit states"), f"Ω = {OMEGA_OF_PHI[phi_n]}", reference)
