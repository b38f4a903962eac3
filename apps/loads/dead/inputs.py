from apps.engine.errors import Refusal
from apps.engine.inputs import Inputs, choice, list_of, number, quantity, string, table
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.engine.units import AREA_LOAD, LENGTH, SIZE, SPAN, UNIT_WEIGHT
from apps.loads.dead.library import ASSEMBLIES, MATERIALS, editable_assemblies
from apps.loads.site import slope_input

KINDS = {"floor": _("Floor or roof"), "wall": _("Wall or partition"), "stair": _("Stair")}
PLACES = {
    "slope": _("Along the slope"),
    "plan": _("On the treads"),
    "riser": _("On the risers"),
    "fill": _("Filling the steps"),
}
# With the kind left empty an assembly may make the item anything, so the form shows every input.
_FLOOR, _WALL, _STAIR = ({"kind": (kind, None)} for kind in KINDS)


class Course(Inputs):
    """One layer of a build-up."""

    material: str | None = choice(_("Material"), {key: entry.name for key, entry in MATERIALS.items()}, default=None)
    t: Symbol | None = quantity(_("Thickness"), SIZE, default=None, usual=("0.2 mm", "1 m"))
    unit_weight: Symbol | None = quantity(
        _("Unit weight"),
        UNIT_WEIGHT,
        symbol="gamma",
        default=None,
        usual=("5 kgf/m3", "12000 kgf/m3"),
        help=_("If empty, the material's."),
    )
    load: Symbol | None = quantity(
        _("Load per area"),
        AREA_LOAD,
        symbol="g",
        default=None,
        usual=("0.1 kgf/m2", "3000 kgf/m2"),
        help=_("For a part that has no thickness, such as a ceiling."),
    )
    on: str | None = choice(_("Place on a stair"), PLACES, default=None, help=_("If empty, along the slope."))
    name: str | None = string(_("Name"), default=None)

    def validate(self) -> None:
        has_weight = self.unit_weight is not None or bool(self.material and MATERIALS[self.material].unit_weight)
        if self.load is not None:
            if has_weight or self.t is not None:
                raise Refusal("load", _("Give either a load, or a thickness with a material or a unit weight."))
        elif not has_weight:
            field = "load" if self.material else "material"
            raise Refusal(field, _("Give either a load, or a thickness with a material or a unit weight."))
        elif self.t is None and self.on != "fill":
            raise Refusal("t", _("This input is required."))


class Item(Inputs):
    name: str | None = string(_("Name"), default=None)
    assembly: str | None = choice(
        _("Standard build-up"),
        {key: assembly.name for key, assembly in ASSEMBLIES.items()},
        default=None,
        help=_("Any layers given here are added to it."),
    )
    kind: str = choice(_("Kind"), KINDS, default=None, help=_("If empty, the build-up's, or else a floor."))
    layers: list[Course] = list_of(
        _("Layers"), table(_("Layer"), Course, start={"material": "cement_mortar", "t": "30 mm"}), default=(), most=30
    )
    width: Symbol = quantity(
        _("Tributary width"), SPAN, symbol="b_t", default="0 m", only_when={"kind": ("floor", "stair", None)}
    )
    slope: Symbol = slope_input(only_when=_FLOOR)
    height: Symbol = quantity(_("Wall height"), SPAN, symbol="h", default="0 m", only_when=_WALL)
    openings: Symbol = number(
        _("Share of openings"), symbol="o", default=0, below=1, help=_("0.3 for 30 % of the face."), only_when=_WALL
    )
    glazing: Symbol = quantity(_("Weight of glazing"), AREA_LOAD, symbol="g_o", default="0 kgf/m2", only_when=_WALL)
    riser: Symbol | None = quantity(
        _("Riser"), LENGTH, symbol="r", default=None, usual=("8 cm", "30 cm"), only_when=_STAIR
    )
    tread: Symbol | None = quantity(
        _("Tread"), LENGTH, symbol="b", default=None, usual=("15 cm", "60 cm"), only_when=_STAIR
    )

    def validate(self) -> None:
        if self.assembly:
            if self.kind not in (None, ASSEMBLIES[self.assembly].kind):
                raise Refusal("kind", _("The standard build-up is of another kind. Leave the kind empty."))
            self.kind = ASSEMBLIES[self.assembly].kind
        elif not self.layers:
            raise Refusal("layers", _("Choose a standard build-up, or give at least one layer."))
        self.kind = self.kind or "floor"
        for name in ("riser", "tread") if self.kind == "stair" else ():
            if getattr(self, name) is None:
                raise Refusal(name, _("This input is required."))
        for index, layer in enumerate(self.layers):
            if self.kind != "stair" and layer.load is None and layer.t is None:
                raise Refusal(f"layers.{index}.t", _("This input is required."))


class DeadInputs(Inputs):
    items: list[Item] = list_of(  # type: ignore[assignment]
        _("Floors, walls and stairs"),
        table(_("Build-up"), Item, start={"assembly": "deck_floor"}, library=editable_assemblies()),
        most=60,
    )
