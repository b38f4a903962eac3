"""The loading of the example building: five storeys and a stair house, framed one way and braced the other."""

from typing import Any

_STOREYS = [
    {"height": "3.4 m", "dead": "185 tonf", "live": "48 tonf"},
    *({"height": "3.2 m", "dead": "180 tonf", "live": "48 tonf"} for _floor in range(3)),
    {"height": "3.2 m", "dead": "165 tonf"},
    {"height": "2.7 m", "dead": "20 tonf"},
]
_GROUND = {"city": "shiraz", "soil": "II", "S_s": 1.0, "S_1": 0.4, "site_class": "II"}
_SYSTEMS = {"system_x": "steel_imf", "system_y": "scbf"}
_PLAN = {"wind_speed_kmh": 100, "terrain": "rough", "length_x": "20 m", "length_y": "12 m"}

SITE = {**_GROUND, "risk_group": 3, **_SYSTEMS, "storeys": _STOREYS, "penthouse": True, **_PLAN}

DEAD = {
    "items": [
        {"assembly": "deck_floor", "width": "2.5 m"},
        {"assembly": "deck_roof", "width": "2.5 m"},
        {"assembly": "wall_facade", "height": "2.9 m", "openings": 0.3, "glazing": "35 kgf/m2"},
        {"assembly": "partition_8", "height": "2.9 m"},
        {"assembly": "parapet", "height": "1.1 m"},
        {"assembly": "stair_flight", "riser": "18 cm", "tread": "30 cm", "width": "1.2 m"},
    ]
}
LIVE = {
    "areas": [
        {
            "occupancy": "residential",
            "partition": {"w": "154 kgf/m2", "length": "60 m", "height": "2.9 m", "floor_area": "220 m2"},
        },
        {"occupancy": "residential", "A_T": "100 m2", "K_LL": 4, "floors": 4},
        {"occupancy": "residential", "balcony": True},
        {"occupancy": "stairs"},
        {"occupancy": "parking"},
        {"occupancy": "roof"},
    ]
}
SNOW = {
    "city": _GROUND["city"],
    "drifts": [
        {"height": "1.1 m", "roof_length": "20 m"},
        {"height": "2.7 m", "roof_length": "10 m", "upper_length": "5 m"},
    ],
}
SEISMIC = {
    **_GROUND,
    "x": {"system": _SYSTEMS["system_x"], "T_analytical": "0.7 s"},
    "y": {"system": _SYSTEMS["system_y"], "T_analytical": "0.45 s"},
    "storeys": _STOREYS,
    "penthouse": True,
    "foundation": {"depth": "1 m", "weight": "300 tonf", "arm_x": "10 m", "arm_y": "6 m"},
}
WIND = {
    **_PLAN,
    "storey_heights": [storey["height"] for storey in _STOREYS],
    "V_seismic_x": "107 tonf",
    "V_seismic_y": "129 tonf",
}
COMBINATIONS = {
    **{name: _GROUND[name] for name in ("city", "S_s", "site_class")},
    "loads": ["L", "L_half", "Lr", "S", "EV"],
    "rho_x": 1.2,
    "rho_y": 1.2,
    "Omega_x": 3,
    "Omega_y": 2,
}


def _drift(direction: str, millimetres: list[float], shears: list[int]) -> dict[str, Any]:
    loads = (1290, 1020, 756, 492, 228, 24)
    storeys = [
        {
            "height": storey["height"],
            "drift": f"{drift:g} mm",
            "drift_max": f"{1.1 * drift:.1f} mm",
            "drift_avg": f"{drift:g} mm",
            "P": f"{P} tonf",
            "V": f"{V} tonf",
            "K": f"{10 * V / drift:.0f} tonf/cm",
        }
        for storey, drift, P, V in zip(_STOREYS, millimetres, loads, shears, strict=True)
    ]
    return {"direction": direction, "building": _SYSTEMS, "storey_count": 5, "gap": "10 cm", "storeys": storeys}


DRIFT_X = _drift("x", [7.2, 7.9, 7.4, 6.2, 4.4, 2.6], [107, 100, 86, 64, 35, 5])
DRIFT_Y = _drift("y", [3.4, 3.7, 3.6, 3.2, 2.5, 1.4], [129, 120, 102, 75, 40, 5])
