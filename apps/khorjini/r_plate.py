"""The outline of a type 2 joint's R plate: the sizes given, and the Publication's for the rest."""

from apps.engine.comparisons import exceeds
from apps.engine.errors import Refusal
from apps.engine.formulas import constant, define
from apps.engine.terms import Symbol, Term
from apps.engine.text import _
from apps.engine.units import SIZE
from apps.khorjini.inputs.rigid import RPlate, Type2Inputs
from apps.khorjini.publication import clause

OUTLINE_RULE = clause("3-6-4-1-1-1")


class RPlateSizes:
    def __init__(self, inputs: Type2Inputs) -> None:
        def size(name: str, default: Term) -> Symbol:
            symbol = getattr(inputs.R_plate, name)
            symbol = symbol or define(name, RPlate.fields[name].label, default, OUTLINE_RULE, SIZE)
            symbol.field = f"R_plate.{name}"
            return symbol

        self.t = inputs.R_plate.t
        self.least_L_1 = inputs.beam.b_f + constant("5 mm")
        self.least_L_2 = inputs.column.b + constant("30 mm")
        self.L_1 = size("L_1", self.least_L_1)
        self.L_2 = size("L_2", self.least_L_2)
        self.L_3 = size("L_3", inputs.beam.h + constant("3 mm"))
        self.L_5 = size("L_5", 2 * self.L_1)
        self.L_4 = size("L_4", self.L_5)
        self.L_6 = size("L_6", 0.3 * self.L_5)
        if exceeds(self.L_1 / 2, self.L_5):
            raise Refusal("R_plate.L_5", _("Equation (17) holds only for a lug at least half as high as it projects."))
        if exceeds(self.L_5, self.L_4):
            raise Refusal("R_plate.L_4", _("The spine cannot be shorter than the lug's root, {L_5}.", L_5=self.L_5))
