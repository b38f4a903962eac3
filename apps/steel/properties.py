"""`steel.section`: the properties of a cross-section."""

from apps.engine.inputs import Inputs
from apps.engine.sheet import Sheet
from apps.engine.text import _
from apps.engine.units import LINE_LOAD
from apps.steel.basis import Basis
from apps.steel.drawing import section_drawing
from apps.steel.materials import DENSITY, Steel, steel_input, warn_if_thick
from apps.steel.sections import Section, section_input

REPORTED = ("h", "b", "A", "x_bar", "I_3", "I_2", "S_3", "S_2", "Z_3", "Z_2", "r_3", "r_2", "r_min", "J", "C_w")


class SectionInputs(Inputs):
    section: Section = section_input(_("Section"))
    steel: Steel = steel_input()


def calculate_section(sheet: Sheet, inputs: SectionInputs) -> None:
    section = inputs.section
    sheet.heading(_("Properties of {name}", name=section.name))
    for name in REPORTED:
        if (symbol := getattr(section, name)) is not None:
            sheet.show(symbol, name)
    sheet.step("weight", _("Weight per length"), DENSITY * section.A, kind=LINE_LOAD, symbol="w")
    basis = Basis(sheet.edition)
    sheet.show(inputs.steel.R_y(basis, section), "R_y")
    if basis.is_1401:
        sheet.show(inputs.steel.R_t(basis), "R_t")
    warn_if_thick(sheet, section.t_f, section.t_w, section.cover_t)
    sheet.figure(lambda: section_drawing(section))
