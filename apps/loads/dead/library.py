"""Materials, and the build-ups that a form offers."""

from typing import Any, NamedTuple

from apps.engine.text import Text, _


class Material(NamedTuple):
    name: Text
    unit_weight: float | None = None  # In kgf/m3, with the mortar of brickwork. A part has none: it takes a load.
    confirmed: bool = True


MATERIALS = {
    "reinforced_concrete": Material(_("Reinforced concrete"), 2500),
    "plain_concrete": Material(_("Plain concrete"), 2400, False),
    "pumice_concrete": Material(_("Pumice concrete"), 1300),
    "loose_pumice": Material(_("Loose pumice"), 600, False),
    "cement_mortar": Material(_("Cement mortar"), 2100),
    "gypsum": Material(_("Gypsum plaster"), 1300),
    "gypsum_clay": Material(_("Gypsum and clay plaster"), 1600),
    "hollow_brick": Material(_("Hollow brickwork"), 850),
    "solid_brick": Material(_("Solid brickwork"), 1850, False),
    "leca_block": Material(_("Leca blockwork"), 800),
    "ceramic": Material(_("Ceramic tile"), 2100),
    "terrazzo": Material(_("Terrazzo"), 2250, False),
    "travertine": Material(_("Travertine"), 2400),
    "granite": Material(_("Granite"), 2800, False),
    "marble": Material(_("Marble"), 2700, False),
    "coping_stone": Material(_("Coping stone"), 2500),
    "asphalt": Material(_("Asphalt"), 2200, False),
    "glass": Material(_("Glass"), 2500, False),
    "steel": Material(_("Steel sheet"), 7850, False),
    "joists": Material(_("Floor joists")),
    "ceiling": Material(_("Suspended ceiling")),
    "services": Material(_("Building services")),
    "membrane": Material(_("Waterproof membrane")),
    "stringers": Material(_("Stair stringers")),
    "tread_finish": Material(_("Tread stone")),
    "riser_finish": Material(_("Riser stone")),
    "step_brick": Material(_("Brickwork of the steps")),
    "bedding": Material(_("Bedding mortar")),
}


class Assembly(NamedTuple):
    name: Text
    kind: str
    layers: list[dict[str, str]]  # As a file would give them.


def _solid(**centimetres: float) -> list[dict[str, str]]:
    return [{"material": material, "t": f"{10 * t:g} mm"} for material, t in centimetres.items()]


def _fixed(**kgf_per_m2: float) -> list[dict[str, str]]:
    return [{"material": part, "load": f"{load:g} kgf/m2"} for part, load in kgf_per_m2.items()]


_UNDER_DECK = _fixed(joists=15, ceiling=50, services=10)
_UNDER_STAIR = _fixed(stringers=18, ceiling=50)
_STAIR_BODY = _solid(cement_mortar=3, reinforced_concrete=10) + _UNDER_STAIR
_STEPS = [{**layer, "on": "plan"} for layer in _fixed(tread_finish=75, riser_finish=17, step_brick=119, bedding=123)]
_PARTITION_8 = _solid(gypsum=2, gypsum_clay=4, leca_block=8)

ASSEMBLIES = {
    "deck_floor": Assembly(
        _("Floor on steel deck"),
        "floor",
        _solid(ceramic=1, cement_mortar=3, pumice_concrete=7, reinforced_concrete=8) + _UNDER_DECK,
    ),
    "deck_roof": Assembly(
        _("Roof on steel deck"),
        "floor",
        _fixed(membrane=15) + _solid(cement_mortar=2, pumice_concrete=10, reinforced_concrete=8) + _UNDER_DECK,
    ),
    "stair_body": Assembly(_("Stair slab"), "floor", _STAIR_BODY),
    "stair_landing": Assembly(_("Stair landing"), "floor", _solid(travertine=2) + _STAIR_BODY),
    "stair_flight": Assembly(_("Stair flight"), "stair", _STEPS + _solid(reinforced_concrete=10) + _UNDER_STAIR),
    "wall_facade": Assembly(
        _("Outer wall with stone facing"),
        "wall",
        _solid(gypsum=1, gypsum_clay=2, hollow_brick=8, cement_mortar=3, travertine=6),
    ),
    "wall_plain": Assembly(
        _("Outer wall without facing"), "wall", _solid(gypsum=1, gypsum_clay=2, leca_block=15, cement_mortar=3)
    ),
    "parapet": Assembly(
        _("Parapet"),
        "wall",
        _fixed(membrane=6) + _solid(solid_brick=20, cement_mortar=3, travertine=6, coping_stone=4),
    ),
    "partition_8": Assembly(_("Partition of 8 cm blocks"), "wall", _PARTITION_8),
    "partition_8_tile_one": Assembly(
        _("Partition of 8 cm blocks, tiled on one face"), "wall", _PARTITION_8 + _solid(cement_mortar=5)
    ),
    "partition_8_tile_both": Assembly(
        _("Partition of 8 cm blocks, tiled on both faces"), "wall", _solid(leca_block=8, cement_mortar=10)
    ),
    "partition_10": Assembly(_("Partition of 10 cm blocks"), "wall", _solid(gypsum=2, gypsum_clay=4, leca_block=10)),
}

_STARTING_SIZES = {"floor": {}, "wall": {"height": "3 m"}, "stair": {"riser": "18 cm", "tread": "30 cm"}}


def editable_assemblies() -> list[tuple[Text, dict[str, Any]]]:
    """Each assembly as an item whose layers are written out."""
    return [
        (assembly.name, {"kind": assembly.kind, **_STARTING_SIZES[assembly.kind], "layers": assembly.layers})
        for assembly in ASSEMBLIES.values()
    ]
