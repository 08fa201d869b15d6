"""Thermal resistances."""

from math import log, pi

from grader.solver.common import BERGMAN
from grader.solver.registry import require, solver_function


def require_shell(r_i: float, r_o: float) -> None:
    require(0 < r_i <= r_o, "The inner radius r_i must be above zero and no greater than the outer, r_o.")


@solver_function("Resistance of a plane wall", source=BERGMAN, formula="L/(k*A)", returns="K/W")
def resistance_plane_wall(L: float, k: float, A: float) -> float:
    """Conduction through a thickness L."""
    return L / (k * A)


@solver_function(
    "Resistance of a cylindrical wall", source=BERGMAN, formula="ln(r_o/r_i)/(2*pi*k*L)", returns="K/W"
)
def resistance_cylindrical_wall(r_i: float, r_o: float, k: float, L: float) -> float:
    """Radial conduction through a tube of length L."""
    require_shell(r_i, r_o)
    return log(r_o / r_i) / (2 * pi * k * L)


@solver_function(
    "Resistance of a spherical wall", source=BERGMAN, formula="(1/r_i - 1/r_o)/(4*pi*k)", returns="K/W"
)
def resistance_spherical_wall(r_i: float, r_o: float, k: float) -> float:
    """Radial conduction through a whole shell. A hemisphere has twice this."""
    require_shell(r_i, r_o)
    return (1 / r_i - 1 / r_o) / (4 * pi * k)


@solver_function("Resistance from a shape factor", source=BERGMAN, formula="1/(S*k)", returns="K/W")
def resistance_shape_factor(S: float, k: float) -> float:
    """Conduction between two isothermal surfaces with the shape factor S."""
    return 1 / (S * k)


@solver_function("Convection resistance", source=BERGMAN, formula="1/(h*A)", returns="K/W")
def resistance_convection(h: float, A: float) -> float:
    """Convection from an area A."""
    return 1 / (h * A)


@solver_function("Contact resistance", source=BERGMAN, formula="R_area/A", returns="K/W")
def resistance_contact(R_area: float, A: float) -> float:
    """A joint of area A, from its resistance for unit area."""
    return R_area / A


@solver_function("Resistances in parallel", source=BERGMAN, formula="R_1*R_2/(R_1 + R_2)", returns="K/W")
def resistance_parallel(R_1: float, R_2: float) -> float:
    """Two paths between the same two temperatures."""
    return R_1 * R_2 / (R_1 + R_2)
