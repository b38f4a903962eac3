import pytest

from tests.moment_connections.joints import KERMAN, RBS, WFP_BOX, WFP_IPB, WUF_W, run

COVERED_PAIR = {"shape": "double_i", "profile": "IPE300", "cover_b": "250 mm", "cover_t": "20 mm"}


@pytest.mark.parametrize(
    ("joint", "changes", "field"),
    [
        (RBS, {"beam": "UNP200"}, "beam"),
        (RBS, {"column": {"shape": "hss", "h": "300 mm", "b": "300 mm", "t": "12 mm"}}, "column"),
        (WUF_W, {"column": COVERED_PAIR}, "column"),
        (RBS, {"clear_span": "520 mm"}, "clear_span"),
        (RBS, {"w_u": "-1 tonf/m"}, "w_u"),
        (RBS, {"V_point": "-1 tonf"}, "V_point"),
        (WFP_BOX, {"P_u": "338.4 tonf"}, "P_u"),  # 141 cm² × 2400.
        (RBS, {"storey_height": "80 cm"}, "storey_height"),
        (RBS, {"sides": 3}, "sides"),
        (RBS, {"phi_n": 0.8}, "phi_n"),
        (RBS, {"continuity.b": "144 mm"}, "continuity.b"),
        (RBS, {"continuity.clip": "120 mm"}, "continuity.clip"),
        (KERMAN, {"column.spacing": "230 mm", "continuity": {"t": "20 mm", "clip": "100 mm"}}, "continuity.clip"),
        (WUF_W, {"panel_zone_modelled": True}, "panel_zone_modelled"),
        (RBS, {"cut.c": "85.7 mm"}, "cut.c"),
        (WUF_W, {"web.h": "361 mm"}, "web.h"),
        (WUF_W, {"web.t": "2 mm"}, "web.t"),
        (WFP_BOX, {"top.b_end": "181 mm"}, "top.b_end"),
        (WFP_BOX, {"top.L_w": "386 mm"}, "top.L_w"),
        (WFP_BOX, {"bottom.L": "15 mm"}, "bottom.L"),
        (WFP_BOX, {"web.b": "15 mm"}, "web.b"),
        (WFP_BOX, {"gap": "-1 mm"}, "gap"),
        (WFP_IPB, {"web.h": "220 mm"}, "web.h"),  # The flat of an IPE270 is 219.6.
        (WFP_IPB, {"web.n": 3}, "web.n"),
        (WFP_IPB, {"web.a_column": None}, "web.a_column"),
        (WFP_IPB, {"web.t": "80 mm"}, "web.t"),
    ],
)
def test_what_cannot_be_built_is_refused_by_its_field(joint, changes, field):
    assert [error.field for error in run(joint, changes).errors] == [field]


@pytest.mark.parametrize(
    ("joint", "changes"),
    [
        (RBS, {"continuity.b": "14.325 cm", "continuity.clip": "0 mm", "w_u": "0 tonf/m", "P_u": "0 tonf"}),
        (WUF_W, {"continuity.b": "900 mm", "web.h": "0.36 m"}),
        (WUF_W, {"column": COVERED_PAIR, "frame": "intermediate"}),
        (WFP_BOX, {"top.b_end": "18 cm", "top.L_w": "0.385 m"}),
    ],
)
def test_a_size_at_its_limit_is_checked_and_drawn(joint, changes):
    result = run(joint, changes)
    assert not result.errors
    assert len(result.figures) >= 3
