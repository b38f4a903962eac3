"""The least uniform live loads. The 1398 table is illegible, so both editions take the figures of 1392."""

from typing import NamedTuple

from apps.engine.references import Certainty
from apps.engine.text import Text, _
from apps.loads.codes import PUBLIC, READ, RECALLED


class Occupancy(NamedTuple):
    name: Text
    group: str  # partitioned, ordinary, parking, assembly or roof.
    kPa: float
    certainty: Certainty = RECALLED


OCCUPANCIES = {
    "residential": Occupancy(_("Dwellings"), "partitioned", 2, READ),
    "hotel_room": Occupancy(_("Hotel rooms"), "partitioned", 2, PUBLIC),
    "hospital_ward": Occupancy(_("Hospital wards"), "partitioned", 2),
    "office": Occupancy(_("Offices"), "partitioned", 2.5),
    "classroom": Occupancy(_("Classrooms"), "partitioned", 2.5),
    "reading_room": Occupancy(_("Reading rooms"), "ordinary", 3),
    "operating_room": Occupancy(_("Operating rooms"), "ordinary", 3),
    "office_corridor": Occupancy(_("Office corridors, upper floors"), "ordinary", 3.5),
    "retail_upper": Occupancy(_("Shops, upper floors"), "ordinary", 3.5),
    "lift_room": Occupancy(_("Lift machine rooms"), "ordinary", 3.6, PUBLIC),
    "public_corridor": Occupancy(_("School and hospital corridors, upper floors"), "ordinary", 4),
    "office_lobby": Occupancy(_("Office lobbies and ground-floor corridors"), "ordinary", 4.5),
    "retail_ground": Occupancy(_("Shops, ground floor"), "ordinary", 5),
    "wholesale": Occupancy(_("Wholesale stores"), "ordinary", 6),
    "kitchen": Occupancy(_("Commercial kitchens"), "ordinary", 6, PUBLIC),
    "industrial_light": Occupancy(_("Light workshops"), "ordinary", 6),
    "boiler_room": Occupancy(_("Boiler rooms"), "ordinary", 8.5, PUBLIC),
    "industrial_medium": Occupancy(_("Medium workshops"), "ordinary", 10),
    "industrial_heavy": Occupancy(_("Heavy workshops"), "ordinary", 12),
    "parking": Occupancy(_("Parking, vehicles up to 40 kN"), "parking", 3, READ),
    "parking_heavy": Occupancy(_("Parking, vehicles up to 90 kN"), "parking", 6, PUBLIC),
    "assembly_fixed_seats": Occupancy(_("Halls with fixed seats"), "assembly", 3, PUBLIC),
    "assembly": Occupancy(_("Halls without fixed seats"), "assembly", 5, PUBLIC),
    "restaurant": Occupancy(_("Restaurants"), "assembly", 5, PUBLIC),
    "cinema": Occupancy(_("Cinemas and theatres"), "assembly", 5, PUBLIC),
    "stairs": Occupancy(_("Stairs and exits"), "assembly", 5, PUBLIC),
    "crowd_corridor": Occupancy(_("Crowded and ground-floor public corridors"), "assembly", 5, PUBLIC),
    "roof_garden": Occupancy(_("Roof gardens"), "assembly", 5, PUBLIC),
    "mosque": Occupancy(_("Mosques"), "assembly", 6, PUBLIC),
    "terminal": Occupancy(_("Passenger terminals"), "assembly", 6, PUBLIC),
    "stage": Occupancy(_("Stages"), "assembly", 7.5, PUBLIC),
    "roof": Occupancy(_("Ordinary roofs"), "roof", 1.5, READ),
    "roof_light": Occupancy(_("Roofs with light covering"), "roof", 0.5, PUBLIC),
}
