"""Shapes given by their plates' sizes: plate girders, boxes, tubes and pipes."""

import math

from apps.engine.canvas import arc
from apps.engine.errors import Refusal
from apps.engine.formulas import PI, define
from apps.engine.inputs import Inputs, quantity, thickness
from apps.engine.inputs.model import tagged
from apps.engine.references import GEOMETRY
from apps.engine.terms import Symbol, Term
from apps.engine.text import _
from apps.engine.units import SIZE, figures
from apps.steel.sections.catalogue import Profile
from apps.steel.sections.outlines import Region, rectangle
from apps.steel.sections.section import Properties, Section

_WALLS_MEET = _("The walls are so thick that they meet.")


class Shape(Inputs):
    def section(self, tag: str) -> Section:
        raise TypeError(f"{type(self).__name__} must build its section")


def sizes(*terms: Term) -> str:
    return "×".join(figures(float(term)) for term in terms)


class PlateGirder(Shape):
    h_w: Symbol = quantity(_("Web depth"), SIZE)
    t_w: Symbol = thickness(_("Web thickness"))
    b_f: Symbol = quantity(_("Flange width"), SIZE)
    t_f: Symbol = thickness(_("Flange thickness"))

    def validate(self) -> None:
        if self.t_w >= self.b_f:
            raise Refusal("t_w", _("The web must be thinner than the flange is wide."))

    def section(self, tag: str) -> Section:
        h_w, t_w, b_f, t_f = self.h_w, self.t_w, self.b_f, self.t_f
        own = Properties(tag)
        h = own.formula("h", h_w + 2 * t_f)
        h.field = h_w.field
        own.formula("A", h_w * t_w + 2 * b_f * t_f)
        own.formula("I_3", (b_f * h**3 - (b_f - t_w) * h_w**3) / 12)
        I_2 = own.formula("I_2", (2 * t_f * b_f**3 + h_w * t_w**3) / 12)
        own.formula("Z_3", b_f * t_f * (h_w + t_f) + t_w * h_w**2 / 4)
        own.formula("Z_2", t_f * b_f**2 / 2 + h_w * t_w**2 / 4)
        own.formula("J", (2 * b_f * t_f**3 + h_w * t_w**3) / 3)
        own.formula("C_w", I_2 * (h_w + t_f) ** 2 / 4)
        plates = Profile("IPE", "", float(h), float(b_f), float(t_w), float(t_f), 0)
        return own.section(
            shape="plate_girder",
            name=f"PG {sizes(h_w, t_w)} + 2PL {sizes(b_f, t_f)}",
            b=b_f, b_f=b_f, h_w=h_w, t_w=t_w, t_f=t_f,
            regions=lambda pieces: [Region(plates.outline(pieces))],
        )  # fmt: skip


class Box(Shape):
    h: Symbol = quantity(_("Outside depth"), SIZE)
    b: Symbol = quantity(_("Outside width"), SIZE)
    t: Symbol | None = thickness(_("Wall thickness"), default=None)
    t_f: Symbol | None = thickness(_("Flange thickness"), default=None, help=_("If it differs from the wall's."))
    t_w: Symbol | None = thickness(_("Web thickness"), default=None, help=_("If it differs from the wall's."))

    def section(self, tag: str) -> Section:
        h, b, t_f, t_w = self.h, self.b, self.t_f or self.t, self.t_w or self.t
        if t_f is None or t_w is None:
            raise Refusal("t", _("Give t, or both t_f and t_w."))
        if 2 * t_f >= h or 2 * t_w >= b:
            raise Refusal((t_f if 2 * t_f >= h else t_w).field.rpartition(".")[2], _WALLS_MEET)
        own = Properties(tag)
        h_w, b_f = own.formula("h_w", h - 2 * t_f), own.formula("b_f", b - 2 * t_w)
        own.formula("A", b * h - b_f * h_w)
        own.formula("I_3", (b * h**3 - b_f * h_w**3) / 12)
        own.formula("I_2", (h * b**3 - h_w * b_f**3) / 12)
        own.formula("Z_3", (b * h**2 - b_f * h_w**2) / 4)
        own.formula("Z_2", (h * b**2 - h_w * b_f**2) / 4)
        own.formula("J", 2 * (b - t_w) ** 2 * (h - t_f) ** 2 / ((b - t_w) / t_f + (h - t_f) / t_w))
        own.formula("C_w", 0)
        region = Region(rectangle(float(b), float(h)), [rectangle(float(b_f), float(h_w))])
        return own.section(
            shape="box",
            name=f"BOX {sizes(h, b, t_f) if t_f.equals(t_w) else sizes(h, b, t_f, t_w)}",
            h=h, b=b, t_w=t_w, t_f=t_f,
            regions=lambda _pieces: [region],
        )  # fmt: skip


class Tube(Shape):
    h: Symbol = quantity(_("Outside depth"), SIZE)
    b: Symbol = quantity(_("Outside width"), SIZE)
    t: Symbol = thickness(_("Design thickness"))

    def validate(self) -> None:
        if 4 * self.t > self.h or 4 * self.t > self.b:
            raise Refusal("t", _WALLS_MEET)

    def section(self, tag: str) -> Section:
        h, b, t = self.h, self.b, self.t
        own = Properties(tag)
        own.formula("h_w", h - 3 * t)
        own.formula("b_f", b - 3 * t)
        own.formula("A", 2 * t * (b + h - 8 * t) + 3 * PI * t**2)
        for axis, depth, width in (("3", h, b), ("2", b, h)):
            # Two flats of each kind, and four quarter rings whose centres lie at `reach` from the axis.
            reach = depth / 2 - 2 * t
            flats = t * (depth - 4 * t) ** 3 / 6 + (width - 4 * t) * t * (t**2 / 6 + (depth - t) ** 2 / 2)
            own.formula(f"I_{axis}", flats + 15 * PI * t**4 / 4 + 56 * t**3 * reach / 3 + 3 * PI * t**2 * reach**2)
            flats = t * (depth - 4 * t) ** 2 / 2 + (width - 4 * t) * t * (depth - t)
            own.formula(f"Z_{axis}", flats + 28 * t**3 / 3 + 3 * PI * t**2 * reach)
        enclosed = (b - t) * (h - t) - (4 - PI) * (1.5 * t) ** 2
        A_m = define(tagged("A_m", tag), _("Area within the wall's centre line"), enclosed, GEOMETRY)
        own.formula("J", 4 * A_m**2 * t / (2 * (b + h - 2 * t) - 3 * t * (4 - PI)))
        own.formula("C_w", 0)

        def regions(pieces: int) -> list[Region]:
            inside = rectangle(float(b - 2 * t), float(h - 2 * t), float(t), pieces)
            return [Region(rectangle(float(b), float(h), float(2 * t), pieces), [inside])]

        return own.section(shape="hss", name=f"HSS {sizes(h, b, t)}", h=h, b=b, t_w=t, t_f=t, regions=regions)


class Pipe(Shape):
    D: Symbol = quantity(_("Outside diameter"), SIZE)
    t: Symbol = thickness(_("Wall thickness"))

    def validate(self) -> None:
        if 2 * self.t >= self.D:
            raise Refusal("t", _WALLS_MEET)

    def section(self, tag: str) -> Section:
        D, t = self.D, self.t
        own = Properties(tag)
        own.formula("A", PI * t * (D - t))
        I_3 = own.formula("I_3", PI * (D**4 - (D - 2 * t) ** 4) / 64)
        own.formula("I_2", I_3)
        own.formula("Z_2", own.formula("Z_3", (D**3 - (D - 2 * t) ** 3) / 6))
        own.formula("J", 2 * I_3)
        own.formula("C_w", 0)

        def regions(pieces: int) -> list[Region]:
            outer, inner = (arc((0, 0), float(radius), 0, math.tau, 8 * pieces)[1:] for radius in (D / 2, D / 2 - t))
            return [Region(outer, [inner])]

        return own.section(
            shape="pipe", name=f"PIPE {sizes(D, t)}", h=D, b=D, h_w=D, b_f=D, t_w=t, t_f=t, regions=regions
        )
