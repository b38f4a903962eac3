"""The fillets of a welded beam splice."""

from apps.engine.formulas import choose, define, maximum
from apps.engine.sheet import Sheet
from apps.engine.text import _
from apps.splices.beam.inputs import BeamInputs
from apps.splices.beam.plates import Actions, NetPlates
from apps.splices.common import Materials
from apps.splices.laps import Lap, check_lap, check_weld_sizes


class Welded:
    def __init__(self, inputs: BeamInputs, materials: Materials) -> None:
        self.materials = materials
        beam, flange, web = inputs.section, inputs.flange_plate, inputs.web_plate
        assert flange.L_w is not None
        assert flange.a is not None
        assert web.L_w is not None
        assert web.a is not None
        self.n = web.n
        self.bad_sizes: set[str] = set()  # The joints whose leg or lap is not allowed, once checked.
        self.flange = Lap(
            name="flange", label=_("Flange plate to beam"), tag="fp", b=flange.b, t=flange.t, L_w=flange.L_w,
            a=flange.a, gap=inputs.gap, base=beam.t_f, base_steel=materials.steel, overhangs=bool(flange.b > beam.b_f),
        )  # fmt: skip
        self.web = Lap(
            name="web", label=_("Web plate to beam"), tag="wp", b=web.h, t=web.t, L_w=web.L_w, a=web.a,
            gap=inputs.gap, base=beam.t_w, base_steel=materials.steel, shared_by=web.n,
        )  # fmt: skip
        A_e = flange.b * flange.t
        if self.flange.overhangs:
            lag = choose((flange.L_w >= 2 * beam.b_f, 1), (flange.L_w >= 1.5 * beam.b_f, 0.87), otherwise=0.75)
            A_e = define("U", _("Shear lag factor"), lag, materials.basis.aisc_360("D3")) * A_e
        self.net = NetPlates(A_e=A_e, unbraced=inputs.gap, h_n=web.h, z_n=web.h**2 / 4, e=self.web.e)
        self.longest_plate = maximum(self.flange.length, self.web.length)

    def check_flange(self, sheet: Sheet, actions: Actions) -> None:
        sheet.heading(self.flange.label)
        torn_out = None if self.flange.overhangs else actions.F
        check_lap(sheet, self.materials, self.flange, self.flange.concentric_force(actions.F), torn_out)

    def check_web(self, sheet: Sheet, actions: Actions) -> None:
        sheet.heading(self.web.label)
        V = define("V_wp", _("Shear in one plate"), actions.V / self.n)
        check_lap(sheet, self.materials, self.web, self.web.eccentric_force(sheet, None, V, None))

    def check_details(self, sheet: Sheet) -> None:
        self.bad_sizes = check_weld_sizes(sheet, self.materials, [self.flange, self.web])
