"""The transient sphere, against its Laplace transform inverted numerically."""

import mpmath
import pytest

from grader import solver


def inverted(Fo, Bi, r_ratio):
    def transform(s):
        q = mpmath.sqrt(s)
        shape = mpmath.sinh(q * r_ratio) / r_ratio if r_ratio else q
        surface = mpmath.sinh(q) + (q * mpmath.cosh(q) - mpmath.sinh(q)) / Bi
        return (1 - shape / surface) / s

    return float(mpmath.invertlaplace(transform, Fo, method="talbot"))


@pytest.mark.parametrize("Fo", [1e-8, 0.99e-3, 1.01e-3, 0.05, 2])
@pytest.mark.parametrize("Bi", [1e-9, 1e-4, 0.3, 1, 20, 1e5, mpmath.inf])
def test_theta_at_any_time_and_place(Fo, Bi):
    for r_ratio in (0, 0.6, 0.97, 1):
        if Bi == mpmath.inf:
            theta = solver.theta_sphere_stepped(Fo, r_ratio)
        else:
            theta = solver.theta_sphere(Fo, Bi, r_ratio)
        assert theta == pytest.approx(inverted(Fo, Bi, r_ratio), abs=1e-7)


def test_nothing_has_changed_at_the_start():
    assert solver.theta_sphere_stepped_centre(0) == solver.theta_sphere(0, 5, 1) == 1


def test_two_surface_steps():
    # TN4780TA part 2 exam, 15 April 2014, problem 5: steps of 300 K and -200 K leave the centre near 200 °C.
    first, second = (1 - solver.theta_sphere_stepped_centre(9.03e-5 * t / 0.3**2) for t in (360, 120))
    assert 300 * first - 200 * second == pytest.approx(200, abs=2)
