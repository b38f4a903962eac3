"""What a project states once, for all its calculations."""

from apps.engine.inputs import Inputs, quantity, table
from apps.engine.registry import Edition, all_types
from apps.engine.sizing.stock import Stock
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.engine.units import STRESS
from apps.loads.site import Site
from apps.steel.materials import Steel, steel_input
from apps.steel.welds import electrode_input, inspection_input

CODES = {"mabhas_10": _("Mabhas 10"), "mabhas_6": _("Mabhas 6"), "standard_2800": _("Standard 2800")}


class ProjectSettings(Inputs):
    steel: Steel = steel_input()
    f_c: Symbol = quantity(_("Concrete cylinder strength"), STRESS, default="250 kgf/cm2", usual=("15 MPa", "70 MPa"))
    electrode: str = electrode_input(default="E70")
    weld_inspection: str = inspection_input()
    site: Site = table(_("Site and building"), Site, default={})
    stock: Stock = table(_("Stock for sizing"), Stock, default={}, advanced=True)


def editions_of(code: str) -> list[Edition]:
    found = {edition.key: edition for kind in all_types() for edition in kind.editions if edition.code == code}
    return list(found.values())
