"""The bolts of a beam splice, and the parts that their holes weaken. Every bolt is rated as the weakest one."""

from apps.engine.formulas import choose, define, hypot, maximum, minimum
from apps.engine.references import GEOMETRY, STATICS
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import SIZE
from apps.splices.beam.inputs import BeamInputs
from apps.splices.beam.layout import Layout
from apps.splices.beam.plates import Actions, web_plates_thickness
from apps.splices.common import Materials, exceeds
from apps.steel.bolts import greatest_edge, greatest_spacing
from apps.steel.connected_parts import block_shear

_MORE_BOLTS = _("Use more or larger bolts.")
_BEARING = _("Use more bolts, a longer pitch and end distance, or a thicker plate.")


class Bolted:
    def __init__(self, inputs: BeamInputs, materials: Materials) -> None:
        assert inputs.bolts is not None
        self.inputs, self.materials, self.basis = inputs, materials, materials.basis
        self.layout = Layout(inputs, materials.basis)
        self.bolt = self.layout.bolt
        self.d_h, self.d_n, self.r_v = self.bolt.hole, self.bolt.net_hole, self.bolt.shear()
        self.r_slip = None if inputs.bolts.slip_class == "none" else self.bolt.slip(inputs.bolts.slip_class)
        self.net = self.layout.net_plates()
        self.longest_plate = maximum(self.layout.flange_length, self.layout.web_length)

    def _check_bolts(
        self, sheet: Sheet, group: str, part: Words, force: Term, planes: Term, r_v: Term, bearing: Term
    ) -> None:
        """`planes` counts the shear planes that share the force."""
        checks = [
            ("shear", _("bolts in shear"), planes * r_v, "J3.6", _MORE_BOLTS),
            ("bearing", _("bearing and tear-out"), bearing, "J3.10", _BEARING),
        ]
        if self.r_slip is not None:
            advice = _("Use more or larger bolts, a higher grade, or class B surfaces.")
            checks.append(("slip", _("slip"), planes * self.r_slip, "J3.8", advice))
        for name, check, strength, clause, advice in checks:
            label = _("{part}: {check}", part=part, check=check)
            sheet.check(f"{group}_bolt_{name}", label, force, strength, self.basis.aisc_360(clause), advice=advice)

    def _clear_distance(self, name: str, *distances: Term) -> Symbol:
        return define(name, _("Least clear distance at a hole"), minimum(*distances), GEOMETRY, SIZE)

    def check_flange(self, sheet: Sheet, actions: Actions) -> None:
        layout, bolts, materials, d_h = self.layout, self.layout.flange, self.materials, self.d_h
        part = _("Bolts of the flanges")
        sheet.heading(part)
        sheet.show(self.r_v, "r_v")
        if self.r_slip is not None:
            sheet.show(self.r_slip, "r_slip")
        k = define("k", _("Bolts of one flange, on each side of the joint"), 2 * bolts.rows)
        l_c = self._clear_distance("l_c_f", bolts.pitch - d_h, bolts.end - d_h / 2)
        in_plate = self.bolt.bearing(self.inputs.flange_plate.t, materials.plate_steel.F_u, l_c, "fp")
        in_flange = self.bolt.bearing(self.inputs.section.t_f, materials.steel.F_u, l_c, "f")
        longest, reduction = materials.rules.long_joint
        r_v = choose((layout.span > longest, reduction * self.r_v), otherwise=self.r_v)
        self._check_bolts(sheet, "flange", part, actions.F, k, r_v, k * minimum(in_plate, in_flange))
        self._check_flange_blocks(sheet, actions)
        self._check_net_flange(sheet, actions.F)

    def _check_flange_blocks(self, sheet: Sheet, actions: Actions) -> None:
        layout, bolts, basis, d_n = self.layout, self.layout.flange, self.basis, self.d_n
        t, t_f, steel = self.inputs.flange_plate.t, self.inputs.section.t_f, self.materials.plate_steel
        L_gv = define("L_gv", _("Gross length of a shear plane"), bolts.end + layout.span, GEOMETRY, SIZE)
        L_nv = define("L_nv", _("Net length of a shear plane"), L_gv - (bolts.rows - 0.5) * d_n, GEOMETRY, SIZE)
        across = minimum(2 * layout.e_p - d_n, bolts.gauge - d_n)
        two_planes = block_shear(2 * L_gv * t, 2 * L_nv * t, across * t, steel, basis, "2")
        one_plane = block_shear(L_gv * t, L_nv * t, (bolts.gauge + layout.e_p - 1.5 * d_n) * t, steel, basis, "1")
        sheet.check(
            "flange_plate_block_shear",
            _("Block shear of a flange plate"),
            actions.N,
            minimum(two_planes, one_plane),
            basis.aisc_360("J4.3"),
            advice=_("Thicken the flange plates, or lengthen the lines of bolts."),
        )
        torn = (2 * layout.e_f - d_n) * t_f
        sheet.check(
            "flange_block_shear",
            _("Block shear of the beam's flange"),
            actions.F,
            block_shear(2 * L_gv * t_f, 2 * L_nv * t_f, torn, self.materials.steel, basis, "f"),
            basis.aisc_360("J4.3"),
            advice=_("Lengthen the lines of bolts, or narrow their gauge."),
        )

    def _check_net_flange(self, sheet: Sheet, F: Symbol) -> None:
        beam, steel, clause = self.inputs.section, self.materials.steel, self.basis.aisc_360("F13.1")
        eta = define("eta", _("Net share of the beam's flange"), 1 - 2 * self.d_n / beam.b_f, clause)
        Y_t = choose((steel.F_y <= 0.8 * steel.F_u, 1.0), otherwise=1.1)
        label = _("Flexure of the beam at the holes")
        if steel.F_u * eta >= Y_t * steel.F_y:
            sheet.show(eta)
            sheet.finding(
                label, _("The flange yields before it ruptures, so the holes do not weaken the beam."), clause
            )
            return
        strength = self.basis.available(steel.F_u * eta * beam.S_3, 0.9)
        advice = _("Use smaller bolts or a beam with wider flanges, or weld the splice.")
        sheet.check("beam_net_flexure", label, F * beam.h, strength, clause, advice=advice)

    def check_web(self, sheet: Sheet, actions: Actions) -> None:
        layout, bolts, materials, d_h, d_n = self.layout, self.layout.web, self.materials, self.d_h, self.d_n
        part, t_p, e = _("Bolts of the web"), web_plates_thickness(self.inputs), self.net.e
        sheet.heading(part)
        k = define("k_w", _("Bolts of the web, on each side of the joint"), bolts.rows * bolts.columns)
        squares = (bolts.rows**2 - 1) * bolts.pitch**2
        if layout.web_gauge is not None:
            squares += (bolts.columns**2 - 1) * layout.web_gauge**2
        J = define("J_w", _("Sum of the bolts' squared distances from their centre"), k * squares / 12, GEOMETRY)
        vertical = 1 / k if layout.web_gauge is None else 1 / k + e * layout.w / (2 * J)
        force = actions.V * hypot(vertical, e * layout.H / (2 * J))
        R = sheet.step("R_web_bolt", _("Force on the worst bolt, by the elastic method"), force, STATICS, symbol="R_w")
        l_c = self._clear_distance("l_c_w", minimum(*layout.web_spacings) - d_h, bolts.end - d_h / 2)
        l_c_plate = self._clear_distance("l_c_wp", l_c, layout.e_v - d_h / 2)
        in_plates = self.bolt.bearing(t_p, materials.plate_steel.F_u, l_c_plate, "wp")
        in_web = self.bolt.bearing(self.inputs.section.t_w, materials.steel.F_u, l_c, "w")
        self._check_bolts(sheet, "web", part, R, self.inputs.web_plate.n, self.r_v, minimum(in_plates, in_web))
        A_gv = define("A_gv_wp", _("Area of the block in shear"), t_p * (layout.e_v + layout.H), GEOMETRY)
        A_nv = define("A_nv_wp", _("Net area of the block in shear"), A_gv - t_p * (bolts.rows - 0.5) * d_n, GEOMETRY)
        across = bolts.end + layout.w - (bolts.columns - 0.5) * d_n
        A_nt = define("A_nt_wp", _("Area of the block in tension"), t_p * across, GEOMETRY)
        U_bs = 1 if layout.web_gauge is None else 0.5
        sheet.check(
            "web_plate_block_shear",
            _("Block shear of the web plates"),
            actions.V,
            block_shear(A_gv, A_nv, A_nt, materials.plate_steel, self.basis, "wp", U_bs),
            self.basis.aisc_360("J4.3"),
            advice=_("Thicken or deepen the web plates."),
        )

    def check_details(self, sheet: Sheet) -> None:
        inputs, layout, flange, web = self.inputs, self.layout, self.layout.flange, self.layout.web
        reference = self.materials.rules.bolt_layout
        sheet.heading(_("Layout of the bolts"))
        closest = minimum(flange.pitch, flange.gauge, *layout.web_spacings)
        advice = _("Set the bolts at least {limit} apart.", limit=self.bolt.least_spacing)
        sheet.check(
            "bolt_spacing", _("Least spacing of the bolts"), self.bolt.least_spacing, closest, reference, advice=advice
        )
        edge, least = minimum(flange.end, web.end, layout.e_p, layout.e_f, layout.e_v), self.bolt.least_edge()
        advice = _("Keep every hole's centre at least {limit} from the edges.", limit=least)
        sheet.check("bolt_edge", _("Least edge distance of the bolts"), least, edge, reference, advice=advice)
        if exceeds(self.bolt.least_edge(sheared=True), edge):
            sheet.warn(
                _("An edge distance is under two bolt diameters. The edges must be rolled or flame cut, not sheared.")
            )
        ratios = []
        for tag, parts, spacings, edges in (
            ("f", (inputs.flange_plate.t, inputs.section.t_f), [flange.pitch], [flange.end, layout.e_p]),
            ("w", (inputs.web_plate.t, inputs.section.t_w), layout.web_spacings, [web.end, layout.e_v]),
        ):
            t = define(f"t_min_{tag}", _("Thinner of a plate and the part under it"), minimum(*parts), kind=SIZE)
            s_max = define(f"s_max_{tag}", _("Greatest spacing allowed"), greatest_spacing(t), reference, SIZE)
            e_max = define(f"e_max_{tag}", _("Greatest edge distance allowed"), greatest_edge(t), reference, SIZE)
            ratios += [maximum(*spacings) / s_max, maximum(*edges) / e_max]
        label, advice = (
            _("Greatest spacing and edge distance"),
            _("Set the bolts closer together and nearer the plates' edges."),
        )
        sheet.check("bolt_layout_max", label, maximum(*ratios), None, reference, advice=advice)
