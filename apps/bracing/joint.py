"""The parts of a brace joint, with their steels and the rules that apply."""

from copy import copy
from dataclasses import dataclass, replace

from apps.bracing.editions import RULES
from apps.bracing.geometry import Geometry
from apps.bracing.inputs import GussetInputs
from apps.engine.errors import Refusal
from apps.engine.terms import Symbol, Term
from apps.engine.text import _
from apps.steel.basis import Basis
from apps.steel.sections import Section
from apps.steel.sections.section import I_SHAPES
from apps.steel.welds import Welding


@dataclass(frozen=True)
class ColumnFace:
    """The column as a gusset on the middle of its flange finds it."""

    section: Section
    a: Symbol
    b: Symbol
    t: Symbol
    shear_area: Term

    @classmethod
    def of(cls, section: Section, a: Symbol) -> "ColumnFace":
        webs = section.t_w if section.shape in I_SHAPES else 2 * section.t_w
        depth = (section.profile or section).h
        return cls(section, a, section.cover_b or section.b, section.cover_t or section.t_f, depth * webs)

    @property
    def closed(self) -> bool:
        return self.section.shape not in I_SHAPES


class Joint:
    def __init__(self, inputs: GussetInputs, edition: str) -> None:
        self.inputs = inputs
        self.rules = RULES[edition]
        self.basis = Basis(edition, inputs.design_method, limits=inputs.limits)
        self.basis.refuse_asd_before_1401("design_method")
        self.special = inputs.frame == "special"
        self.plate_steel = inputs.plate_steel or inputs.steel
        self.frame_steel = inputs.frame_steel or inputs.steel
        self.t, self.l = inputs.gusset.t, inputs.welds.L
        self.column: ColumnFace | None = None
        if inputs.location == "corner" and inputs.column is not None and inputs.welds.a_column is not None:
            self.column = ColumnFace.of(inputs.column, inputs.welds.a_column)
        if self.t >= inputs.beam.b or (self.column is not None and self.t >= self.column.b):
            raise Refusal("gusset.t", _("The gusset must be thinner than the flange under it is wide."))
        self.geometry = Geometry(inputs)

    @property
    def welding(self) -> Welding:
        return Welding(self.basis, self.inputs.electrode, self.inputs.weld_inspection)

    @property
    def R_yp(self) -> Symbol:
        """Tagged, to tell it from the brace's when both are of one steel."""
        return replace(self.plate_steel, tag="p").R_y(self.basis)

    def for_capacity_limited_demand(self) -> "Joint":
        joint = copy(self)
        joint.basis = self.basis.for_capacity_limited_demand()
        return joint
