"""A column's dimensions as the joint sees them, whatever its shape."""

from dataclasses import dataclass

from apps.engine.terms import Symbol, Term
from apps.steel.sections import Section


@dataclass(frozen=True)
class Column:
    section: Section
    d_v: Symbol  # The depth that takes the panel's shear.
    b_cf: Symbol  # The face that the beam meets: a flange, a wall or a cover plate.
    t_cf: Symbol
    k: Term
    cell: Term | None = None  # The clear width between the two webs of a closed column.

    @classmethod
    def of(cls, section: Section) -> "Column":
        if section.shape == "box":
            return cls(section, section.h, section.b, section.t_f, section.t_f, section.b_f)
        if section.profile and section.cover_b and section.cover_t and section.e:
            k, cell = section.cover_t + section.k, section.e - section.t_w
            return cls(section, section.profile.h, section.cover_b, section.cover_t, k, cell)
        return cls(section, section.h, section.b_f, section.t_f, section.k)

    @property
    def closed(self) -> bool:
        return self.cell is not None

    @property
    def n_w(self) -> int:
        return 2 if self.closed else 1

    @property
    def d_c(self) -> Symbol:
        return self.section.h

    @property
    def t_wc(self) -> Symbol:
        return self.section.t_w

    @property
    def clear_depth(self) -> Term:
        return self.d_c - 2 * self.t_cf

    @property
    def outstand(self) -> Term:
        return (self.b_cf - self.t_wc) / 2
