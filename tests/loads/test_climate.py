import pytest

from tests.support.loads import Outcome

BOX = {"wind_speed_kmh": 90, "storey_heights": ["10 m"], "length_x": "10 m", "length_y": "20 m"}


def snow(edition=None, **inputs):
    return Outcome("snow", inputs, edition)


def wind(edition=None, **inputs):
    return Outcome("wind", BOX | inputs, edition)


def test_the_ground_load_comes_from_the_most_specific_input():
    assert snow(city="rasht").has(P_g=2).warns("Table 6-7-1")
    assert snow(city="rasht", snow_zone=3).has(P_g=1).warns("below zone 5")
    assert snow(snow_zone=5, P_g="1.2 kPa").has(P_g=1.2).warns("below the zone's")
    assert snow().refused == ["snow_zone"]
    assert snow(snow_zone=3, gable=True).refused == ["W"]


@pytest.mark.parametrize(
    ("thermal", "slippery", "C_s"),
    [
        ("heated", True, 20 / 65),
        ("cool", True, 20 / 60),
        ("freezer", True, 20 / 55),
        ("heated", False, 0.5),
        ("cool", False, 0.8),
    ],
)
def test_slope_factor_at_50_degrees(thermal, slippery, C_s):
    snow(snow_zone=4, slope="50 deg", thermal=thermal, slippery=slippery).has(C_s=C_s, P_m=0)


def test_rain_needs_a_middling_zone_and_a_nearly_flat_roof():
    snow(snow_zone=1).has(P_rain=0, P_uniform=0.25)
    snow(snow_zone=2, W="30 m", slope="1.9 deg").has(P_rain=0.25)
    snow(snow_zone=2, W="30 m", slope="2 deg").has(P_rain=0)


def test_unbalanced_snow_on_narrow_and_steep_gables():
    f = 0.12 * 6 ** (1 / 3) * 200**0.25 - 0.5
    narrow = snow(snow_zone=4, gable=True, W="5 m", slope="14.036243 deg")
    narrow.has(P_windward=0, P_leeward=1.5, P_ridge=2.845 * f * 0.5, w_ridge=8 * f / 1.5)
    assert "P_leeward" not in snow(snow_zone=4, gable=True, W="8 m", slope="35 deg").result.values


def test_snow_warnings():
    parapet = [{"height": "1 m", "roof_length": "10 m"}]
    assert snow(snow_zone=4, exposure="exposed", drifts=parapet).warns("does not count as exposed")
    assert snow(snow_zone=4).has(P_r=1.26, P_r_1398=1.65).warns("larger snow load")
    assert not snow(snow_zone=3).warns("larger snow load")


def test_an_unconfirmed_snow_factor_is_marked_and_can_be_overridden():
    assert snow(snow_zone=4, risk_group=1).certainty("I_s") == "recalled"
    assert snow(snow_zone=4).certainty("I_s") == "read"
    snow(snow_zone=4, I_s=1.3, C_e=1.1, C_t=1.2).has(P_r=0.7 * 1.3 * 1.1 * 1.2 * 1.5)


def test_1398_snow_has_no_0_7_and_no_minimum():
    snow("1398", snow_zone=5, risk_group=2, thermal="unheated").has(C_n=1.1, P_r=1.1 * 1.1 * 1.2 * 2, P_rain=0)
    snow("1398", snow_zone=4, roughness="low", exposure="exposed").has(C_n=0.8, P_uniform=1.2)
    snow("1398", snow_zone=1, slippery=True, slope="11.5 deg").has(P_uniform=0.9 * 0.25)


def test_1398_snow_in_zones_1_to_3():
    snow("1398", snow_zone=3, exposure="exposed").has(C_n=1, P_r=1, P_uniform=1.25, h_b=1 / 2.63)
    snow("1398", snow_zone=3, exposure="exposed", P_g="1.2 kPa").has(C_n=1, P_uniform=1.45)


def test_a_1398_site_study_stops_at_0_8_of_the_zone():
    snow("1398", snow_zone=5, P_g="1.6 kPa").has(P_s=1.6)
    assert snow("1398", snow_zone=5, P_g="1.59 kPa").refused == ["P_g"]


@pytest.mark.parametrize(("speed", "q"), [(90, 0.38), (100, 0.47), (130, 0.80)])
def test_1398_wind_pressure_agrees_with_the_table_of_stations(speed, q):
    assert wind("1398", wind_speed_kmh=speed)["q"] == pytest.approx(q, abs=0.005)


def test_1398_wind_takes_directionality_its_own_importance_and_1_6():
    p = 1.2 * 0.000613 * 25**2 * 2 * 0.85 * (1 * 0.8 + 0.9 * 0.5)
    V = p * 20 * 5 / 9.80665
    wind("1398", risk_group=1, V_seismic_x="10 tonf").has(p_x=[p], V_x=V, wind_to_seismic_x=0.16 * V)
    wind("1398", risk_group=1, C_t=1.2, C_d=0.9).has(p_x=[p * 1.2 * 0.9 / 0.85])


def test_wind_coefficients_can_be_overridden():
    own = wind(I_w=1.1, C_g=2.5, C_e=1.2, C_p_windward=0.9, C_p_leeward=-0.6)
    assert own.has(p_y=[1.1 * 0.49653 * 2.5 * 1.2 * 1.5]).warns("in place of the code's formula")


def test_the_limits_of_the_static_method():
    tall = {"length_x": "30 m", "length_y": "30 m"}
    assert not wind(storey_heights=["3 m"] * 20, **tall).refused
    assert wind(storey_heights=["3.01 m"] * 20, **tall).refused == ["storey_heights"]
    assert wind("1398", period="1.6 s").refused == ["period"]
    assert wind("1398", wind_speed_kmh=75).refused == ["wind_speed_kmh"]


def test_the_low_rise_warning_needs_wind_to_govern():
    assert wind(V_seismic_y="1 tonf").warns("low buildings")
    assert not wind(V_seismic_y="100 tonf").warns("low buildings")
    assert not wind(V_seismic_x="1 tonf").warns("low buildings")
