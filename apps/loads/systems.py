"""The lateral systems of Standard 2800, by edition."""

from typing import NamedTuple

from apps.engine.errors import Refusal
from apps.engine.text import Text, _
from apps.loads.codes import FIFTH, FOURTH

SYSTEM_NAMES: dict[str, Text] = {
    "steel_smf": _("Special steel moment frame"),
    "steel_imf": _("Intermediate steel moment frame"),
    "steel_omf": _("Ordinary steel moment frame"),
    "scbf": _("Building frame with special concentric braces"),
    "ocbf": _("Building frame with ordinary concentric braces"),
    "ebf": _("Building frame with special eccentric braces, shear links"),
    "ebf_flexural": _("Building frame with special eccentric braces, flexural links"),
    "brbf": _("Building frame with buckling-restrained braces"),
    "frame_rc_wall_special": _("Building frame with special concrete walls"),
    "frame_rc_wall_intermediate": _("Building frame with intermediate concrete walls"),
    "frame_rc_wall_ordinary": _("Building frame with ordinary concrete walls"),
    "frame_masonry_wall": _("Building frame with reinforced masonry walls"),
    "dual_smf_scbf": _("Dual: special steel frame and special concentric braces"),
    "dual_imf_scbf": _("Dual: intermediate steel frame and special concentric braces"),
    "dual_smf_ebf": _("Dual: special steel frame and special eccentric braces"),
    "dual_imf_ebf": _("Dual: intermediate steel frame and special eccentric braces"),
    "dual_smf_special_wall": _("Dual: special steel or concrete frame and special concrete walls"),
    "dual_steel_imf_intermediate_wall": _("Dual: intermediate steel frame and intermediate concrete walls"),
    "dual_rc_imf_special_wall": _("Dual: intermediate concrete frame and special concrete walls"),
    "dual_rc_imf_intermediate_wall": _("Dual: intermediate concrete frame and intermediate concrete walls"),
    "rc_smf": _("Special concrete moment frame"),
    "rc_imf": _("Intermediate concrete moment frame"),
    "rc_omf": _("Ordinary concrete moment frame"),
    "wall_rc_special": _("Bearing walls of special reinforced concrete"),
    "wall_rc_intermediate": _("Bearing walls of intermediate reinforced concrete"),
    "wall_rc_ordinary": _("Bearing walls of ordinary reinforced concrete"),
    "wall_masonry": _("Bearing walls of reinforced masonry"),
    "wall_lsf_strap": _("Cold-formed steel walls with strap braces"),
    "wall_lsf_sheet": _("Cold-formed steel walls with steel sheathing"),
    "wall_3d_panel": _("Bearing walls of sprayed concrete 3D panels"),
    "cantilever": _("Special steel or concrete cantilever columns"),
    "stmf": _("Special truss moment frame (5th edition only)"),
    "steel_wall": _("Building frame with special steel plate walls (5th edition only)"),
    "dual_smf_ebf_flexural": _("Dual: special steel frame and eccentric braces, flexural links (5th edition only)"),
    "dual_smf_brbf": _("Dual: special steel frame and buckling-restrained braces (5th edition only)"),
    "dual_smf_steel_wall": _("Dual: special steel frame and special steel plate walls (5th edition only)"),
    "dual_steel_imf_special_wall": _("Dual: intermediate steel frame and special concrete walls (5th edition only)"),
}


class System(NamedTuple):
    R_u: float
    Omega_0: float
    C_d: float
    heights: tuple[float | None, ...]  # In m. The 5th edition has one for each design category; None bars it there.
    period: str  # Which empirical formula it takes.
    # S: special throughout. O: ordinary. M: a moment frame alone. T: may be tall. H: a note of the table can raise
    # its height. I: has an intermediate or ordinary moment frame. N: its row comes from a note that was not read.
    tags: str = ""


_FOURTH = {
    "wall_rc_special": System(5, 2.5, 5, (50,), "other", "S"),
    "wall_rc_intermediate": System(4, 2.5, 4, (50,), "other"),
    "wall_rc_ordinary": System(3.5, 2.5, 3.5, (15,), "other", "O"),
    "wall_masonry": System(3, 2.5, 3, (15,), "other"),
    "wall_lsf_strap": System(4, 2, 3.5, (15,), "other"),
    "wall_lsf_sheet": System(5.5, 3, 4, (15,), "other"),
    "wall_3d_panel": System(3, 2, 3, (10,), "other"),
    "frame_rc_wall_special": System(6, 2.5, 5, (50,), "other", "SH"),
    "frame_rc_wall_intermediate": System(5, 2.5, 4, (35,), "other"),
    "frame_rc_wall_ordinary": System(4, 2.5, 3, (15,), "other", "O"),
    "frame_masonry_wall": System(3, 2.5, 2.5, (15,), "other"),
    "ebf": System(7, 2, 4, (50,), "steel", "SH"),
    "ebf_flexural": System(6, 2, 4, (50,), "steel", "SHN"),
    "brbf": System(7, 2.5, 5, (50,), "other"),
    "ocbf": System(3.5, 2, 3.5, (15,), "other"),
    "scbf": System(5.5, 2, 5, (50,), "other", "SH"),
    "rc_smf": System(7.5, 3, 5.5, (200,), "concrete", "SMT"),
    "rc_imf": System(5, 3, 4.5, (35,), "concrete", "M"),
    "rc_omf": System(3, 3, 2.5, (15,), "concrete", "OM"),
    "steel_smf": System(7.5, 3, 5.5, (200,), "steel", "SMT"),
    "steel_imf": System(5, 3, 4, (50,), "steel", "M"),
    "steel_omf": System(3.5, 3, 3, (15,), "steel", "OM"),
    "dual_smf_special_wall": System(7.5, 2.5, 5.5, (200,), "other", "ST"),
    "dual_rc_imf_special_wall": System(6.5, 2.5, 5, (70,), "other", "T"),
    "dual_rc_imf_intermediate_wall": System(6, 2.5, 4.5, (50,), "other", "T"),
    "dual_steel_imf_intermediate_wall": System(6, 2.5, 4.5, (50,), "other", "T"),
    "dual_smf_ebf": System(7.5, 2.5, 4, (200,), "other", "ST"),
    "dual_imf_ebf": System(6, 2.5, 5, (70,), "other", "T"),
    "dual_smf_scbf": System(7, 2.5, 5.5, (200,), "other", "ST"),
    "dual_imf_scbf": System(6, 2.5, 5, (70,), "other", "T"),
    "cantilever": System(2, 1.5, 2, (10,), "other", "S"),
}
_FIFTH = {
    "wall_rc_special": System(5, 2.5, 5, (50, 50, 50), "other"),
    "wall_rc_ordinary": System(4, 2.5, 4, (15, 10.5, None), "other"),
    "wall_masonry": System(4, 2.5, 3, (15, 10.5, 10.5), "other"),
    "wall_lsf_strap": System(4, 2, 3.5, (20, 15, 10.5), "other"),
    "wall_lsf_sheet": System(5.5, 3, 4, (20, 15, 10.5), "other"),
    "wall_3d_panel": System(3, 2, 3, (15, 10.5, None), "other"),
    "frame_rc_wall_special": System(6, 2.5, 5, (50, 50, 50), "other", "H"),
    "frame_rc_wall_ordinary": System(4.5, 2.5, 4, (15, 10.5, None), "other"),
    "frame_masonry_wall": System(4, 2.5, 3, (15, 10.5, 10.5), "other"),
    "ebf": System(6.5, 2, 4, (50, 50, 50), "eccentric", "H"),
    "ebf_flexural": System(6, 2, 4, (50, 50, 40), "eccentric"),
    "brbf": System(6.5, 2.5, 5, (50, 50, 50), "eccentric", "H"),
    "ocbf": System(3.5, 2, 3.5, (15, 10.5, None), "other"),
    "scbf": System(6, 2, 5, (50, 50, 50), "other", "H"),
    "steel_wall": System(6, 2, 5.5, (50, 50, 50), "other"),
    "rc_smf": System(6.5, 3, 5.5, (100, 70, 50), "concrete", "M"),
    "rc_imf": System(4.5, 3, 4.5, (21, 18, None), "concrete", "MI"),
    "rc_omf": System(3, 3, 2.5, (10.5, None, None), "concrete", "MI"),
    "steel_smf": System(6.5, 3, 5.5, (120, 100, 80), "steel", "M"),
    "steel_imf": System(4.5, 3, 4.5, (28, 21, None), "steel", "MI"),
    "steel_omf": System(3.5, 3, 3, (10.5, None, None), "steel", "MI"),
    "stmf": System(6, 3, 5, (50, 35, 35), "steel", "M"),
    "dual_smf_special_wall": System(7, 2.5, 5.5, (200, 200, 200), "other"),
    "dual_smf_scbf": System(7, 2.5, 5.5, (200, 200, 200), "other"),
    "dual_smf_ebf": System(7.5, 2.5, 4, (200, 200, 200), "eccentric"),
    "dual_smf_ebf_flexural": System(7, 2.5, 4, (200, 200, 200), "eccentric"),
    "dual_smf_brbf": System(7, 2.5, 5, (200, 200, 200), "eccentric"),
    "dual_smf_steel_wall": System(7, 2.5, 6, (200, 200, 200), "other"),
    "dual_rc_imf_special_wall": System(6, 2.5, 5, (50, 35, 21), "other", "I"),
    "dual_steel_imf_special_wall": System(6, 2.5, 5, (50, 35, 21), "other", "I"),
    "dual_imf_scbf": System(6, 2.5, 5, (50, 35, 21), "other", "I"),
    "cantilever": System(2, 1.5, 2, (10.5, 10.5, 10.5), "other"),
}
SYSTEMS = {FOURTH: _FOURTH, FIFTH: _FIFTH}

# The factor and the power of H, in m, of each empirical period.
PERIODS = {
    FOURTH: {"steel": (0.08, 0.75), "concrete": (0.05, 0.9), "other": (0.05, 0.75)},
    FIFTH: {"steel": (0.072, 0.8), "concrete": (0.047, 0.9), "eccentric": (0.073, 0.75), "other": (0.049, 0.75)},
}


def find_system(edition: str, key: str, field: str) -> System:
    if key not in SYSTEMS[edition]:
        raise Refusal(field, _("This edition's table of lateral systems has no such system."))
    return SYSTEMS[edition][key]
