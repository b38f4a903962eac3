"""A section as an input: a catalogue name, or a table with a `shape`."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from apps.engine.errors import Refusal
from apps.engine.inputs.model import Place, TableField, VariantField
from apps.engine.reading import plain
from apps.engine.text import Words, _, joined
from apps.steel.sections.catalogue import SHAPE_OF_FAMILY, profiles
from apps.steel.sections.pairs import SHAPE_NAMES, DoubleAngle, DoubleChannel, DoubleI, ProfileField
from apps.steel.sections.rolled import rolled_section
from apps.steel.sections.section import Section
from apps.steel.sections.welded import Box, Pipe, PlateGirder, Shape, Tube

_BUILT: dict[str, tuple[type[Shape], dict[str, str]]] = {
    "plate_girder": (PlateGirder, {"h_w": "400 mm", "t_w": "8 mm", "b_f": "200 mm", "t_f": "15 mm"}),
    "box": (Box, {"h": "300 mm", "b": "300 mm", "t": "20 mm"}),
    "hss": (Tube, {"h": "200 mm", "b": "200 mm", "t": "10 mm"}),
    "pipe": (Pipe, {"D": "273 mm", "t": "8 mm"}),
    "double_i": (DoubleI, {"profile": "IPE200", "spacing": "150 mm", "cover_b": "200 mm", "cover_t": "10 mm"}),
    "double_channel": (DoubleChannel, {"profile": "UNP120", "gap": "10 mm"}),
    "double_angle": (DoubleAngle, {"profile": "L80x80x8", "gap": "10 mm"}),
}


@dataclass(frozen=True)
class SectionField(VariantField):
    shapes: Sequence[str] = ()

    def names(self) -> list[str]:
        return [profile.name for profile in profiles().values() if profile.shape in self.shapes]

    def read_name(self, name: str, place: Place) -> Section:
        section = rolled_section(name, place.tag, place.path)
        self._require(section.shape)
        return section

    def read(self, raw: Any, place: Place) -> Section:
        if isinstance(raw, Mapping) and (shape := plain(str(raw.get("shape"))).lower()) in _BUILT:
            self._require(shape)
        read = super().read(raw, place)
        return read if isinstance(read, Section) else read.section(place.tag)

    def _require(self, shape: str) -> None:
        if shape not in self.shapes:
            taken = joined([SHAPE_NAMES[own] for own in self.shapes])
            message = _(
                "This shape ({shape}) is outside the scope here. Use: {taken}.", shape=SHAPE_NAMES[shape], taken=taken
            )
            raise Refusal("", message)

    def show(self, value: Section) -> str:
        return value.name


def section_input(label: Words, shapes: Sequence[str] = tuple(SHAPE_NAMES), **options: Any) -> Any:
    """Declares a section of one of these shapes. It reads as a Section."""
    variants = {
        shape: TableField(SHAPE_NAMES[shape], model, start=start)
        for shape, (model, start) in _BUILT.items()
        if shape in shapes
    }
    named = _("Catalogue profile") if set(shapes) & set(SHAPE_OF_FAMILY.values()) else ""
    return SectionField(label, variants, shapes, key="shape", name_label=named, **options)


def profile_input(label: Words, shape: str, **options: Any) -> Any:
    """Declares the name of a `rolled_i`, `channel` or `angle`. It reads as a Section."""
    return ProfileField(label, {}, shape, name_label=_("Catalogue profile"), **options)
