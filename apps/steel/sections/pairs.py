"""Two rolled profiles side by side."""

from dataclasses import dataclass
from typing import Any

from apps.engine.errors import Refusal
from apps.engine.formulas import maximum
from apps.engine.inputs import Place, choice, declaration, quantity, thickness
from apps.engine.inputs.model import VariantField, tagged
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.engine.units import SIZE
from apps.steel.sections.catalogue import profiles
from apps.steel.sections.outlines import Region, moved, rectangle
from apps.steel.sections.rolled import rolled_section
from apps.steel.sections.section import Properties, Section
from apps.steel.sections.welded import Shape, sizes

SHAPE_NAMES = {
    "rolled_i": _("Rolled I"),
    "channel": _("Channel"),
    "angle": _("Angle"),
    "plate_girder": _("Plate girder"),
    "box": _("Welded box"),
    "hss": _("Rectangular tube (HSS)"),
    "pipe": _("Pipe"),
    "double_i": _("Double I"),
    "double_channel": _("Double channel"),
    "double_angle": _("Double angle"),
}


@dataclass(frozen=True)
class ProfileField(VariantField):
    """The name of a catalogue profile of one shape. It reads as a Section."""

    shape: str = ""
    of_pair: bool = False

    def names(self) -> list[str]:
        return [profile.name for profile in profiles().values() if profile.shape == self.shape]

    def read(self, raw: Any, place: Place) -> Section:
        section = rolled_section(str(raw)[:100], tagged("1", place.tag) if self.of_pair else place.tag, place.path)
        if section.shape != self.shape:
            raise Refusal("", _("The profile must be of this kind: {shape}.", shape=SHAPE_NAMES[self.shape]))
        return section

    def show(self, value: Section) -> str:
        return value.name


def _profile(shape: str) -> Any:
    return declaration(ProfileField)(_("Profile"), {}, shape, True, name_label=_("Catalogue profile"))


def _pair(own: Properties, one: Section, e: Symbol, cover: tuple[Symbol, Symbol] | None = None) -> dict[str, Any]:
    sums = {
        "A": 2 * one.A,
        "I_3": 2 * one.I_3,
        "I_2": 2 * one.I_2 + one.A * e**2 / 2,
        "Z_3": 2 * one.Z_3,
        "Z_2": one.A * e,
        "J": 2 * one.J,
        "C_w": 2 * one.C_w,
    }
    if cover is not None:
        b_c, t_c = cover
        sums["A"] += 2 * b_c * t_c
        sums["I_3"] = sums["I_3"] + b_c * t_c * (one.h + t_c) ** 2 / 2 + b_c * t_c**3 / 6
        sums["I_2"] += t_c * b_c**3 / 6
        sums["Z_3"] += b_c * t_c * (one.h + t_c)
        sums["Z_2"] += t_c * b_c**2 / 2
        sums["J"] += 2 * b_c * t_c**3 / 3  # The closed cell is ignored, which is safe.
    for name, formula in sums.items():
        own.formula(name, formula)
    shared = {name: getattr(one, name) for name in ("family", "t_w", "t_f", "h_w", "b_f", "r")}
    return {**shared, "profile": one, "e": e}


def _two(one: Section, e: Symbol, pieces: int, backs_outside: bool = False) -> list[Region]:
    ring, half = one.regions(pieces)[0].outer, float(e) / 2
    return [Region(moved(ring, half, mirrored=backs_outside)), Region(moved(ring, -half, mirrored=not backs_outside))]


class DoubleI(Shape):
    profile: Section = _profile("rolled_i")
    spacing: Symbol | None = quantity(
        _("Spacing of the webs"), SIZE, symbol="s", default=None, help=_("If empty, the flange tips touch.")
    )
    cover_b: Symbol | None = quantity(_("Cover plate width"), SIZE, symbol="b_cp", default=None)
    cover_t: Symbol | None = thickness(_("Cover plate thickness"), symbol="t_cp", default=None)

    def section(self, tag: str) -> Section:
        one, b_c, t_c = self.profile, self.cover_b, self.cover_t
        own = Properties(tag)
        e = self.spacing or own.formula("e", one.b)
        if e < one.b:
            raise Refusal("spacing", _("The flanges overlap: the spacing must be at least {limit}.", limit=one.b))
        name, cover = f"2{one.name} @{sizes(e)}", None
        if b_c is not None and t_c is not None:
            if b_c <= e - one.b:
                raise Refusal("cover_b", _("The cover plate is too narrow to reach the flanges."))
            name, cover = f"{name} + 2PL {sizes(b_c, t_c)}", (b_c, t_c)
        elif b_c is not None or t_c is not None:
            raise Refusal("cover_t" if t_c is None else "cover_b", _("Give both sizes of the cover plate, or neither."))
        own.formula("h", one.h + 2 * cover[1] if cover else one.h)
        own.formula("b", maximum(e + one.b, cover[0]) if cover else e + one.b)

        def regions(pieces: int) -> list[Region]:
            if cover is None:
                return _two(one, e, pieces)
            plate, level = rectangle(float(cover[0]), float(cover[1])), float(one.h + cover[1]) / 2
            return [*_two(one, e, pieces), *(Region(moved(plate, 0, side * level)) for side in (1, -1))]

        parts = _pair(own, one, e, cover)
        return own.section(shape="double_i", name=name, cover_b=b_c, cover_t=t_c, regions=regions, **parts)


class DoubleChannel(Shape):
    profile: Section = _profile("channel")
    gap: Symbol = quantity(_("Clear gap"), SIZE, symbol="g", default="0 mm")
    toes: str = choice(_("Toes"), {"in": _("Facing in"), "out": _("Facing out")}, default="in")

    def section(self, tag: str) -> Section:
        one, inward = self.profile, self.toes == "in"
        assert one.x_bar is not None
        own = Properties(tag)
        e = own.formula("e", self.gap + 2 * (one.b - one.x_bar if inward else one.x_bar))
        own.formula("h", one.h)
        own.formula("b", 2 * one.b + self.gap)
        return own.section(
            shape="double_channel",
            name=f"2{one.name} {'[]' if inward else ']['} {sizes(self.gap)}",
            gap=self.gap,
            toes=self.toes,
            regions=lambda pieces: _two(one, e, pieces, inward),
            **_pair(own, one, e),
        )


class DoubleAngle(Shape):
    profile: Section = _profile("angle")
    gap: Symbol = quantity(_("Clear gap"), SIZE, symbol="g", default="0 mm")

    def section(self, tag: str) -> Section:
        one = self.profile
        assert one.x_bar is not None
        own = Properties(tag)
        e = own.formula("e", self.gap + 2 * one.x_bar)
        own.formula("h", one.h)
        own.formula("b", 2 * one.b + self.gap)
        own.formula("S_3", 2 * one.S_3)
        return own.section(
            shape="double_angle",
            name=f"2{one.name} @{sizes(self.gap)}",
            gap=self.gap,
            regions=lambda pieces: _two(one, e, pieces),
            **_pair(own, one, e),
        )
