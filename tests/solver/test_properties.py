import pytest

from grader import solver
from grader.solver.properties import PROPERTY_UNITS

# Module 6 worked-out problems (convection), 21 and 24. Tables and CoolProp part by up to 2%.
AIR_300_K = {"nu": 15.89e-6, "k": 0.0263, "alpha": 22.5e-6, "Pr": 0.707, "beta": 3.33e-3, "mu": 184.6e-7}
WATER_295_K = {"rho": 998, "mu": 959e-6, "cp": 4181, "beta": 227.5e-6, "k": 0.606, "alpha": 1.45e-7}


@pytest.mark.parametrize(("name", "value"), AIR_300_K.items())
def test_air(name, value):
    assert solver.air(name, 300) == pytest.approx(value, rel=0.02)


@pytest.mark.parametrize(("name", "value"), WATER_295_K.items())
def test_water(name, value):
    assert solver.water(name, 295) == pytest.approx(value, rel=0.02)


def test_gases_follow_the_ideal_gas_law():
    assert solver.air("rho", 350, 83.4e3) == pytest.approx(83.4e3 / (287.05 * 350), rel=1e-3)
    assert solver.property_coolprop("Nitrogen", "rho", 350) == pytest.approx(101325 / (296.8 * 350), rel=1e-3)


@pytest.mark.parametrize("T", [273.15, 373.15, 400, 300, 500])
def test_water_is_always_the_liquid(T):
    assert 800 < solver.water("rho", T) < 1001


def test_steam_is_there_on_request():
    solver.water("rho", 300.5)  # must not leave its phase imposed
    assert solver.property_coolprop("Water", "rho", 500) == pytest.approx(101325 / (461.5 * 500), rel=0.01)


def test_a_look_up_prints_nothing(capfd):
    assert all(solver.property_coolprop("R134a", name, 311) > 0 for name in PROPERTY_UNITS)
    assert capfd.readouterr().out == ""


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (("Air", "c_p", 300), "Did you mean 'cp'"),
        (("Air", "k", 25), "here T = 25 K"),
        (("Air", "k", 5000), "here T = 5000 K"),
        (("Air", "k", 300, 0), "above zero"),
        (("Air", "k", 300, 1e15), "CoolProp has no k of Air"),
        (("Treacle", "k", 300), "no fluid 'Treacle'"),
        (("HEOS::Water", "k", 300), "plain name"),
        (("Water&Ethanol", "k", 300), "plain name"),
        (("fluids/Water", "k", 300), "plain name"),
    ],
)
def test_refusals(arguments, complaint):
    with pytest.raises(ValueError, match=complaint):
        solver.property_coolprop(*arguments)


@pytest.mark.parametrize("T", [260, 700])
def test_there_is_no_liquid_water_beyond_its_range(T):
    with pytest.raises(ValueError, match="Liquid water has properties from 273"):
        solver.water("k", T)


def test_air_near_its_dew_point_warns():
    with pytest.warns(solver.RangeWarning, match="here T = 90"):
        solver.air("rho", 90)
