from fractions import Fraction

import pytest

from grader.units import (
    DIMENSIONLESS,
    NO_UNIT,
    Dimension,
    describe_dimension,
    format_amount,
    format_number,
    parse_unit,
    si_unit,
)
from tests.units import kinds


@pytest.mark.parametrize(
    ("value", "figures", "text"),
    [
        (437, 4, "437.0"),
        (4178.2, 4, "4178"),
        (-17.434, 4, "−17.43"),
        (0.0060691, 4, "0.006069"),
        (43_712, 4, "43710"),
        (436.95, 2, "440"),
        (99_999, 4, "1.000 × 10⁵"),
        (189_873, 6, "1.89873 × 10⁵"),
        (0.00099999, 4, "0.001000"),
        (-8.55e-4, 3, "−8.55 × 10⁻⁴"),
        (-0.0, 4, "0"),
        (float("-inf"), 4, "−∞"),
        (float("nan"), 4, "undefined"),
    ],
)
def test_format_number(value, figures, text):
    assert format_number(value, figures) == text


def test_format_amount():
    celsius = parse_unit("degC")
    assert format_amount(284.964, celsius, absolute=True) == "11.81 °C"
    assert format_amount(15, parse_unit("degF"), absolute=False) == "27.00 °F"
    assert format_amount(273.15 + 6e-14, celsius, absolute=True) == "0 °C"
    assert format_amount(0.1834, parse_unit("%"), absolute=False, figures=3) == "18.3%"
    assert format_amount(0.5, NO_UNIT, absolute=False) == "0.5000"


@pytest.mark.parametrize(
    ("dimension", "shown", "words"),
    [
        (DIMENSIONLESS, "", "a pure number"),
        (kinds.FLUX, "W/m²", "a heat flux"),
        (kinds.COEFFICIENT, "W/(m²·K)", "a heat transfer coefficient"),
        (kinds.VISCOSITY, "Pa·s", "a dynamic viscosity"),
        (kinds.AREA, "m²", "an area"),
        (Dimension(mass=1, length=4), "kg·m⁴", "a quantity in kg·m⁴"),
        (Dimension(length=1, time=Fraction(-1, 2)), "m/s^(1/2)", "a quantity in m/s^(1/2)"),
    ],
)
def test_naming_a_dimension(dimension, shown, words):
    unit = si_unit(dimension)
    assert (unit.shown, unit.factor, unit.dimension) == (shown, 1, dimension)
    assert describe_dimension(dimension) == words
