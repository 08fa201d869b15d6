"""Piecewise fits across their regimes, ranges at their edges, and impossible geometry."""

from math import pi, sqrt

import fluids
import ht
import pytest
from scipy.integrate import quad

from grader import solver

pytestmark = pytest.mark.filterwarnings("error::grader.solver.RangeWarning")


@pytest.mark.parametrize(
    ("Re", "C", "m"),
    [
        (Re, C, m)
        for low, high, C, m in [
            (0.4, 4, 0.989, 0.330),
            (4, 40, 0.911, 0.385),
            (40, 4000, 0.683, 0.466),
            (4000, 40_000, 0.193, 0.618),
            (40_000, 400_000, 0.027, 0.805),
        ]
        for Re in (low, high * 0.999)
    ],
)
def test_hilpert_rows(Re, C, m):  # Montogue quiz HT104, table 1
    assert solver.nusselt_hilpert(Re, 8) == pytest.approx(2 * C * Re**m)


@pytest.mark.parametrize("Re", [1, 39, 41, 999, 1001, 1.99e5, 2.01e5, 1e6])
@pytest.mark.parametrize("Pr", [0.7, 10, 10.1, 500])
def test_zukauskas_rows(Re, Pr):
    assert solver.nusselt_zukauskas(Re, Pr, 5) == pytest.approx(ht.Nu_cylinder_Zukauskas(Re, Pr, 5))


@pytest.mark.parametrize("Ra", [1e-10, 0.0099, 0.011, 99, 101, 9999, 10_001, 0.99e7, 1.01e7, 1e12])
def test_morgan_rows(Ra):
    assert solver.nusselt_morgan(Ra) == pytest.approx(ht.Nu_horizontal_cylinder_Morgan(1, Ra))


@pytest.mark.parametrize("Re", [4000, 1e5, 1e8])
@pytest.mark.parametrize("rr", [0, 1e-5, 0.05])
def test_colebrook_over_the_moody_chart(Re, rr):
    assert solver.friction_factor_colebrook(Re, rr) == pytest.approx(fluids.Colebrook(Re, rr), rel=1e-9)


@pytest.mark.parametrize(("d", "q_star"), [(0.1, 0.943), (1, 0.956), (2, 0.961), (6, 1.036), (10, 1.111)])
def test_cuboid_rows(d, q_star):  # Montogue quiz HT103, table 1; d = 6 is half way between two rows
    area = 2 + 4 * d
    assert solver.shape_factor_isolated_cuboid(1, d) == pytest.approx(q_star * area / sqrt(area / (4 * pi)))


@pytest.mark.parametrize("Re", [5e4, 4e5, 2e6, 5e7])
@pytest.mark.parametrize("Re_cr", [0, 1e5, 5e5, 3e6])
def test_plate_means_are_the_integrals_of_the_local_values(Re, Re_cr):
    def integral(local):
        edges = [0, Re_cr, Re] if 0 < Re_cr < Re else [0, Re]
        return sum(quad(local, *edges[i : i + 2])[0] for i in range(len(edges) - 1))

    nusselt = integral(lambda x: solver.nusselt_plate_local(x, 0.7, Re_cr) / x)
    friction = integral(lambda x: solver.friction_plate_local(x, Re_cr)) / Re
    assert solver.nusselt_plate_mean(Re, 0.7, Re_cr) == pytest.approx(nusselt)
    assert solver.friction_plate_mean(Re, Re_cr) == pytest.approx(friction)


def test_a_mixed_layer_tripped_at_the_edge_is_turbulent():
    assert solver.nusselt_plate_mixed_mean(1e5, 8, Re_cr=0) == pytest.approx(0.037 * 1e4 * 2)


def test_the_laminar_range_follows_the_critical_reynolds_number():
    assert solver.nusselt_plate_laminar_mean(1e6, 1, Re_cr=1e6 * (1 - 1e-12)) == pytest.approx(664)
    with pytest.warns(solver.RangeWarning, match="here Re/Re_cr = 2"):
        assert solver.nusselt_plate_laminar_mean(1e6, 1) == pytest.approx(664)


@pytest.mark.parametrize("Pr", [0.68, 0.74])
def test_air_is_in_range(Pr):
    values = [
        solver.nusselt_hilpert(1e4, Pr),
        solver.nusselt_zukauskas(1e4, Pr, Pr),
        solver.nusselt_whitaker(1e4, Pr, 1),
        solver.nusselt_square_face(1e4, Pr),
        solver.nusselt_colburn(1e4, Pr),
        solver.nusselt_sieder_tate_turbulent(1e4, Pr),
        solver.nusselt_plate_mean(1e6, Pr),
    ]
    assert min(values) > 0


def test_limits_that_the_formulas_leave_undefined():
    assert solver.efficiency_fin(0, 0.1) == 1
    assert solver.temperature_difference_log_mean(20, 20) == 20
    assert solver.temperature_difference_log_mean(20, 20 + 1e-13) == pytest.approx(20)


def test_a_point_on_the_surface_survives_rounding():
    assert solver.temperature_rise_sphere(1e3, 0.3, 1, r=0.1 * 3) == pytest.approx(0)
    assert solver.shape_factor_buried_sphere(0.1 * 3, 0.15) == pytest.approx(4 * pi * 0.3)


@pytest.mark.parametrize(
    ("name", "arguments", "complaint"),
    [
        ("shape_factor_buried_sphere", (1, 0.4), "at least D/2"),
        ("shape_factor_buried_cylinder", (1, 0.5, 50), "z > D/2"),
        ("shape_factor_per_length_deep_cylinder", (1, 0.3), "z > D/2"),
        ("shape_factor_per_length_cylinder_between_planes", (1, 0.45), "z > D/2"),
        ("shape_factor_per_length_two_cylinders", (1, 2, 1.5), "overlap"),
        ("shape_factor_per_length_cylinder_in_square", (1, 0.95), "must fit"),
        ("shape_factor_per_length_eccentric_cylinders", (1, 3, 0), "must fit"),
        ("shape_factor_per_length_square_channel", (2, 1), "must exceed"),
        ("resistance_cylindrical_wall", (2, 1, 1, 1), "inner radius"),
        ("resistance_spherical_wall", (2, 1, 1), "inner radius"),
        ("resistance_convection", (0, 1), "no finite value"),
        ("temperature_rise_cylinder", (1, 1, 1, 2), "in the body"),
        ("temperature_difference_log_mean", (5, -5), "one sign"),
        ("time_lumped", (290, 400, 300, 1, 1, 1, 1), "never reaches"),
        ("time_lumped", (410, 400, 300, 1, 1, 1, 1), "never reaches"),
        ("heat_flux_radiation", (1.2, 400, 300), "from 0 to 1"),
        ("friction_factor_colebrook", (1e5, 2), "roughness"),
    ],
)
def test_impossible_arguments(name, arguments, complaint):
    with pytest.raises(ValueError, match=complaint):
        getattr(solver, name)(*arguments)


def test_options_are_checked():
    with pytest.raises(ValueError, match="rows 1, 2, 3 and 4"):
        solver.nusselt_zukauskas(1e4, 1, 1, row=0)
    with pytest.raises(ValueError, match="true or false"):
        solver.nusselt_dittus_boelter(1e5, 1, heating="no")
