"""Members in round numbers: with this steel, √(E/F_y) is 25."""

from apps.engine.runner import calculate

E, F_Y = 200000, 320
STEEL = {"F_y": "320 MPa", "F_u": "450 MPa"}


def shape(name, **sizes):
    return {"shape": name, **{key: f"{size} mm" for key, size in sizes.items()}}


def girder(h_w=400, t_w=12, b_f=200, t_f=20):
    return shape("plate_girder", h_w=h_w, t_w=t_w, b_f=b_f, t_f=t_f)


def member(section, edition=None, row=None, **inputs):
    usual = {"steel": STEEL, "L": "3 m", "forces": [{"name": "A", **(row or {"P": "100 kN"})}]}
    return calculate("steel.member", {"section": section, **usual, **inputs}, edition)
