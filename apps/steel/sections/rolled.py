"""The properties of a catalogue profile."""

from apps.engine.formulas import define, sqrt
from apps.engine.inputs.model import tagged
from apps.engine.references import GEOMETRY, Certainty, Reference
from apps.engine.text import _
from apps.steel.sections.catalogue import Profile, find_profile, integrals
from apps.steel.sections.outlines import Region, moved
from apps.steel.sections.section import Properties, Section


def rolled_section(name: str, tag: str = "", field: str = "") -> Section:
    """`field` is the input that a drawing lights the profile's sizes up with."""
    profile = find_profile(name)
    source = Reference(_("Section table"), profile.name, Certainty.PUBLIC)
    own = Properties(tag)
    h, b, _t_w, t_f, r = (own.tabulated(size, getattr(profile, size), source) for size in ("h", "b", "t_w", "t_f", "r"))
    h.field = b.field = field
    if profile.shape == "angle":
        own.found["h_w"] = h
    else:
        own.formula("h_w", h - 2 * (t_f + r))
    if profile.tabulated:
        for property_name, value in profile.tabulated.items():
            own.tabulated(property_name, value, source)
    else:
        _integrated(own, profile, source)
        _torsion(own, profile)
    x_bar = float(own.found.get("x_bar", 0))
    y_bar = x_bar if profile.shape == "angle" else 0
    return own.section(
        shape=profile.shape,
        name=profile.name,
        family=profile.family,
        b_f=b,
        regions=lambda pieces: [Region(moved(profile.outline(pieces), -x_bar, -y_bar))],
    )


def _integrated(own: Properties, profile: Profile, source: Reference) -> None:
    found = integrals(profile)
    A, I_3, I_2, _Z_3, _Z_2 = (
        own.tabulated(name, getattr(found, name), source) for name in ("A", "I_3", "I_2", "Z_3", "Z_2")
    )
    if profile.shape == "rolled_i":
        return
    x_bar, b = own.tabulated("x_bar", found.x_bar, source), own.found["b"]
    own.formula("S_2", I_2 / (b - x_bar))
    if profile.shape == "angle":
        own.formula("S_3", I_3 / (b - x_bar))
        own.formula("r_min", sqrt((I_3 - own.tabulated("I_23", abs(found.I_23), source)) / A))


def _torsion(own: Properties, profile: Profile) -> None:
    h, b, t_w, t_f, r, I_2 = (own.found[name] for name in ("h", "b", "t_w", "t_f", "r", "I_2"))
    if profile.shape == "angle":
        own.formula("J", (2 * b - t_f) * t_f**3 / 3)
        own.formula("C_w", 0)
        return
    if profile.family in ("INP", "UNP"):
        own.formula("J", (2 * b * t_f**3 + (h - 2 * t_f) * t_w**3) / 3)
    else:
        D = define(
            tagged("D", own.tag),
            _("Largest circle within the junction of web and flange"),
            ((r + t_w / 2) ** 2 + (r + t_f) ** 2 - r**2) / (2 * r + t_f),
            GEOMETRY,
        )
        plates = (2 * (b - 0.63 * t_f) * t_f**3 + (h - 2 * t_f) * t_w**3) / 3
        own.formula("J", plates + 2 * (t_w / t_f) * (0.145 + 0.1 * r / t_f) * D**4)
    h_0 = define(tagged("h_0", own.tag), _("Distance between the flanges' centres"), h - t_f, GEOMETRY)
    if profile.shape == "channel":
        c = define(tagged("c", own.tag), _("Flange width from the web's centre"), b - t_w / 2, GEOMETRY)
        # 0.85 allows for the taper.
        own.formula(
            "C_w", 0.85 * t_f * c**3 * h_0**2 * (3 * c * t_f + 2 * h_0 * t_w) / (12 * (6 * c * t_f + h_0 * t_w))
        )
    else:
        own.formula("C_w", I_2 * h_0**2 / 4)
