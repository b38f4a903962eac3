"""The charts of `steel.member`."""

import numpy as np

from apps.engine.canvas import dots, points
from apps.engine.figures import Axis, Chart, Series, Trace
from apps.engine.formulas import given
from apps.engine.inputs import Forces
from apps.engine.terms import Array, Rows, Term
from apps.engine.text import _
from apps.engine.units import FORCE, MOMENT, SPAN
from apps.steel.basis import Basis
from apps.steel.materials import Steel
from apps.steel.member.flexure import major_strength
from apps.steel.sections import Section


def envelope_chart(forces: Forces, P_c: Term, T_c: Term, M_c3: Term, ratios: Array) -> Chart:
    P, T, M = float(P_c), float(T_c), float(M_c3)
    envelope = points([0, 0.9 * M, M, 0.9 * M, 0], [P, 0.2 * P, 0, -0.2 * T, -T])
    moment, axial, fails = np.abs(forces.M3.value), forces.P.value, ratios > 1
    series = (
        Series(_("Available strength"), envelope),
        Series(_("Rows that pass"), dots(moment[~fails], axial[~fails]), Trace.DOTS),
        Series(_("Rows that fail"), dots(moment[fails], axial[fails]), Trace.FAILING),
    )
    return Chart(_("Axial force against moment about axis 3"), Axis("M_3", MOMENT), Axis("P", FORCE), series)


def unbraced_length_chart(
    section: Section, steel: Steel, basis: Basis, L: Term, L_b: Term, C_b: Term, a: Term | None, M_c3: Term
) -> Chart:
    lengths = np.linspace(0, 1.5 * max(float(L), float(L_b)), 61)
    trial = given("L_b", lengths, SPAN, rows=Rows(len(lengths), str))
    strength = basis.available(major_strength(section, steel, basis, trial, C_b, a).strength, 0.9)
    series = (
        Series(_("Available strength"), points(lengths, strength.value)),
        Series(_("This member"), points([float(L_b)], [float(M_c3)]), Trace.DOTS),
    )
    return Chart(_("Flexural strength against unbraced length"), Axis("L_b", SPAN), Axis("M_c3", MOMENT), series)
