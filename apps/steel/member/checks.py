"""The checks of `steel.member`, in the order that they print."""

from dataclasses import dataclass

import numpy as np

from apps.engine.errors import Refusal
from apps.engine.formulas import choose, define, hypot, largest, maximum, minimum, sqrt
from apps.engine.inputs import Forces
from apps.engine.references import OWN_RULE
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import Text, _
from apps.steel import slenderness
from apps.steel.basis import Basis
from apps.steel.drawing import section_drawing
from apps.steel.materials import warn_if_thick
from apps.steel.member.axial import Compression, batten_slenderness, compressive_strength, tensile_strength
from apps.steel.member.charts import envelope_chart, unbraced_length_chart
from apps.steel.member.flexure import major_strength, minor_plastic_moment, minor_strength
from apps.steel.member.inputs import MemberInputs
from apps.steel.member.shear import shear_strength

INCIDENTAL_AXIAL_SHARE = 0.05

_LARGER = _("Choose a larger section.")
_THICKER = _("Choose thicker plates or a stockier profile.")
_NOT_CHECKED = (
    _("Second-order analysis: the forces must already include it"),
    _("Torsion"),
    _("Deflection, fatigue and fire"),
    _("Holes in flanges, and concentrated forces"),
    _("Battens, stitches and the welds that join a built-up section"),
    _("Torsional buckling of paired profiles"),
    _("Rules of the seismic system: beam bracing, brace slenderness and strong columns"),
)


@dataclass(frozen=True)
class Member:
    inputs: MemberInputs
    basis: Basis
    forces: Forces
    L_3: Term
    L_2: Term
    L_b: Term


def calculate_member(sheet: Sheet, inputs: MemberInputs) -> None:
    L_2 = inputs.L_2 or inputs.L
    basis = Basis(sheet.edition, inputs.method, limits=inputs.limits)
    member = Member(inputs, basis, _design_forces(inputs), inputs.L_3 or inputs.L, L_2, inputs.L_b or L_2)
    section, steel = inputs.section, inputs.steel
    _refuse_outside_scope(member)
    P_c, T_c, p = _check_axial(sheet, member)
    M_c3, M_c2 = _check_flexure(sheet, member)
    _check_shear(sheet, member)
    _check_interaction(sheet, member, p, M_c3, M_c2)
    if inputs.ductility != "none":
        _check_ductility(sheet, member)
    _add_warnings(sheet, member)
    sheet.not_checked(*_NOT_CHECKED)
    if basis.is_1401 and inputs.role == "column":
        sheet.not_checked(_("The least required shear of a column (clause 10-3-2-9-2), unless a force row gives it"))
    sheet.figure(lambda: section_drawing(section, sheet.fails(*sheet.verdicts)))
    sheet.figure(lambda: envelope_chart(member.forces, P_c, T_c, M_c3, sheet.verdicts["interaction"].ratios))
    sheet.figure(
        lambda: unbraced_length_chart(
            section, steel, basis, inputs.L, member.L_b, inputs.C_b, inputs.connector_spacing, M_c3
        )
    )


def _design_forces(inputs: MemberInputs) -> Forces:
    forces = inputs.forces
    if inputs.amplified_rows == "whole":
        return forces
    kept = {name: np.where(forces.amplified.value, 0.0, forces.values[name]) for name in ("V2", "V3", "M2", "M3")}
    return forces.take(np.arange(len(forces)), **kept)


def _refuse_outside_scope(member: Member) -> None:
    section, steel = member.inputs.section, member.inputs.steel
    for element in slenderness.elements(section):
        if section.profile is not None:
            limit: Term = slenderness.compact_limit(element, steel, member.basis)
        elif element.kind == "web":
            limit = minimum(260, 0.40 * steel.E / steel.F_y)
        elif element.kind == "pipe":
            limit = 0.45 * steel.E / steel.F_y
        elif element.kind in ("tube_flange", "tube_web"):
            limit = 5.70 * steel.s
        else:
            continue
        if element.ratio > limit or (element.kind == "pipe" and element.ratio >= limit):
            message = _(
                "{element}: its width to thickness, {ratio}, is beyond the {limit} that this method covers.",
                element=element.label,
                ratio=element.ratio,
                limit=limit,
            )
            raise Refusal("section", message)


def _check_axial(sheet: Sheet, member: Member) -> tuple[Symbol, Symbol, Symbol]:
    inputs, basis, P = member.inputs, member.basis, member.forces.P
    section, steel = inputs.section, inputs.steel
    sheet.heading(_("Axial force"))
    KL_3, KL_2 = inputs.K_3 * member.L_3, inputs.K_2 * member.L_2
    strut = compressive_strength(section, steel, basis, KL_3, KL_2, inputs.KL_z, inputs.connector_spacing)
    for name in ("lambda_3", "lambda_2", "F_e", "F_cr", "A_e", "P_n", "P_c"):
        if (symbol := getattr(strut, name)) is not section.A:
            sheet.show(symbol, name)
    if (P > 0).any():
        reference = basis.with_clause("10-2-4", basis.aisc_360("E3"))
        advice = _("Choose a larger section, or brace the member more closely.")
        sheet.check("compression", _("Compression"), P, strut.P_c, reference, advice=advice, where=P > 0)
    T_c = tensile_strength(section, steel, basis, inputs.net_area_ratio)
    sheet.show(T_c, "T_c")
    if (P < 0).any():
        sheet.check("tension", _("Tension"), abs(P), T_c, basis.aisc_360("D2"), advice=_LARGER, where=P < 0)
    share = choose((P >= 0, P / strut.P_c), otherwise=abs(P) / T_c)
    p = define("p", _("Share of the axial strength"), share, basis.aisc_360("H1"))
    _check_slenderness(sheet, member, strut, inputs.role == "beam" and (p <= INCIDENTAL_AXIAL_SHARE).all())
    return strut.P_c, T_c, p


def _check_slenderness(sheet: Sheet, member: Member, strut: Compression, incidental: bool) -> None:
    inputs, basis, P = member.inputs, member.basis, member.forces.P
    section, compressed = inputs.section, (P > 0).any()

    def waive(label: Text, ratio: Term) -> None:
        if ratio > 1:
            message = _(
                "{check} would fail, at {ratio}. "
                "It is waived, since the beam's axial force is at most 5 % of its strength.",
                check=label,
                ratio=ratio,
            )
            sheet.warn(message)

    if compressed and not basis.is_1401:
        label, elements = _("Slender elements in compression"), slenderness.elements(section)
        worst = maximum(*(part.ratio / slenderness.compression_limit(part, inputs.steel, basis) for part in elements))
        if incidental:
            waive(label, worst)
        elif sheet.check("element_slenderness", label, worst, None, basis.mabhas_10("10-2-4"), advice=_THICKER).failed:
            sheet.warn(_("The section has a slender element, so the P_n shown is too high."))
    if not P.equals(0).all():
        label, limit = _("Slenderness of the member"), 200 if compressed else 300
        tie = maximum(member.L_3 / section.r_3, member.L_2 / section.r_2)
        overall = maximum(strut.lambda_3, strut.lambda_2) if compressed else tie
        if incidental:
            waive(label, overall / limit)
        else:
            advice = _("Brace the member more closely, or choose a wider section.")
            sheet.check(
                "slenderness", label, overall, limit, basis.aisc_360("E2" if compressed else "D1"), advice=advice
            )
    if section.is_open_pair and inputs.connector_spacing is not None:
        sheet.check(
            "connector_spacing",
            _("Spacing of battens or stitches"),
            batten_slenderness(section, inputs.connector_spacing),
            0.75 * maximum(strut.lambda_3, strut.lambda_2_solid) if compressed else 300,
            basis.aisc_360("E6.2" if compressed else "D4"),
            advice=_("Place the battens closer together."),
        )


def _check_flexure(sheet: Sheet, member: Member) -> list[Symbol]:
    inputs, basis = member.inputs, member.basis
    section, steel, a = inputs.section, inputs.steel, inputs.connector_spacing
    major = major_strength(section, steel, basis, member.L_b, inputs.C_b, a)
    advice = _("Choose a larger section, or brace the compression flange more closely.")
    strengths = []
    minor = minor_strength(section, steel, basis, a, member.L_3)
    for axis, bending, remedy in (("3", major, advice), ("2", minor, _LARGER)):
        title = _("Bending about axis {axis}", axis=axis)
        sheet.heading(title)
        if bending.L_p is not None and bending.L_r is not None:
            sheet.show(bending.L_p, "L_p")
            sheet.show(bending.L_r, "L_r")
        M_n = sheet.step(f"M_n{axis}", _("Nominal flexural strength"), bending.strength, bending.reference)
        M_c = sheet.step(
            f"M_c{axis}", _("Available flexural strength"), basis.available(M_n, 0.9), basis.aisc_360("F1")
        )
        reference = basis.with_clause("10-2-5", bending.reference)
        sheet.check(f"flexure_{axis}", title, abs(member.forces.column(f"M{axis}")), M_c, reference, advice=remedy)
        strengths.append(M_c)
    return strengths


def _check_shear(sheet: Sheet, member: Member) -> None:
    inputs, forces = member.inputs, member.forces
    sheet.heading(_("Shear"))
    for axis in ("2", "3"):
        V_n, V_c = shear_strength(inputs.section, inputs.steel, member.basis, axis, inputs.L)
        sheet.show(V_n, f"V_n{axis}")
        sheet.show(V_c, f"V_c{axis}")
        V = hypot(forces.V2, forces.V3) if inputs.section.shape == "pipe" else abs(forces.column(f"V{axis}"))
        assert V_c.reference is not None
        sheet.check(f"shear_{axis}", _("Shear along axis {axis}", axis=axis), V, V_c, V_c.reference, advice=_THICKER)


def _check_interaction(sheet: Sheet, member: Member, p: Symbol, M_c3: Symbol, M_c2: Symbol) -> None:
    inputs, basis, forces = member.inputs, member.basis, member.forces
    section, a, reference = inputs.section, inputs.connector_spacing, basis.aisc_360("H1")
    sheet.heading(_("Axial force with bending"))
    share = abs(forces.M3) / M_c3 + abs(forces.M2) / M_c2
    if section.is_open_pair and section.profile is not None and a is not None:
        share += (
            abs(forces.V3) * a / (4 * basis.available(minor_plastic_moment(section.profile, inputs.steel, basis), 0.9))
        )
        reference += OWN_RULE
    m = define("m", _("Share of the flexural strength"), share, reference)
    sheet.check(
        "interaction",
        _("Axial force with bending"),
        choose((p >= 0.2, p + 8 * m / 9), otherwise=p / 2 + m),
        None,
        basis.with_clause("10-2-7", reference),
        advice=_LARGER,
    )


def _check_ductility(sheet: Sheet, member: Member) -> None:
    inputs, basis = member.inputs, member.basis
    section, steel, web = inputs.section, inputs.steel, slenderness.web(inputs.section)
    sheet.heading(_("Seismic compactness"))
    C_a = slenderness.axial_share(largest(member.forces.P), section, steel, basis)
    groups = [("seismic_flange", _("Seismic compactness of the flange"), slenderness.flanges(section))]
    if web is not None:
        groups.append(("seismic_web", _("Seismic compactness of the web"), [web]))
    for check_id, label, elements in groups:
        ratios = [
            element.ratio / slenderness.seismic_limit(element, steel, basis, inputs.ductility, inputs.role, C_a)
            for element in elements
        ]
        sheet.check(check_id, label, maximum(*ratios), None, basis.aisc_341("D1.1"), advice=_THICKER)
        for element in elements:
            slenderness.warn_if_near_seismic_limit(sheet, element, steel, basis, inputs.ductility, inputs.role)


def _add_warnings(sheet: Sheet, member: Member) -> None:
    inputs, section, steel = member.inputs, member.inputs.section, member.inputs.steel
    warn_if_thick(sheet, section.t_f, section.t_w, section.cover_t)
    is_1401 = member.basis.is_1401
    if inputs.method == "ASD" and not is_1401:
        sheet.warn(_("Mabhas 10 (1392) is written for LRFD. The ASD factors here are those of AISC 360-10."))
    if section.shape in ("box", "hss") and not is_1401:
        limit = 0.13 * steel.E * section.r_2 * sqrt(section.J * section.A) / (steel.F_y * section.Z_3)
        if member.L_b > limit:
            sheet.warn(_("L_b is over {limit}, where a box may buckle sideways. That is not checked.", limit=limit))
    if section.is_open_pair and inputs.ductility != "none" and inputs.role == "column":
        sheet.warn(
            _("Clauses 10-3-3-2-2 and 10-3-3-3-2 bar battened columns from intermediate and special moment frames.")
            if is_1401
            else _("Mabhas 10 restricts battened columns in ductile frames. Confirm that this one is allowed.")
        )
    bent = (sheet.verdicts[name] for name in ("flexure_3", "flexure_2", "shear_2", "shear_3", "interaction"))
    if inputs.amplified_rows == "whole" and any(
        ((check.ratios > 1) & member.forces.amplified.value).any() for check in bent
    ):
        sheet.warn(
            _(
                "An amplified row fails with its moments and shears. A column with no load between its supports may "
                "take only the axial force of such rows ({clause}): set amplified_rows to axial_only.",
                clause=_("clause {number}", number="10-3-2-9-1") if is_1401 else "AISC 341-10 D1.4a",
            )
        )
