"""Fins of uniform section, and arrays of them. k is the fin's; dT is base minus fluid temperature."""

from math import sqrt, tanh

from grader.solver.common import BERGMAN
from grader.solver.registry import solver_function


@solver_function("Fin parameter", source=BERGMAN, formula="sqrt(h*perimeter/(k*A_c))", returns="1/m")
def fin_parameter(h: float, perimeter: float, k: float, A_c: float) -> float:
    """m of a fin with the cross-section A_c."""
    return sqrt(h * perimeter / (k * A_c))


@solver_function(
    "Fin parameter of a thin straight fin", source=BERGMAN, formula="sqrt(2*h/(k*thickness))", returns="1/m"
)
def fin_parameter_straight(h: float, k: float, thickness: float) -> float:
    """m of a rectangular fin much wider than it is thick."""
    return sqrt(2 * h / (k * thickness))


@solver_function("Corrected length of a straight fin", source=BERGMAN, formula="L + thickness/2", returns="m")
def length_corrected_fin(L: float, thickness: float) -> float:
    """The length at which an adiabatic tip stands in for a convecting one."""
    return L + thickness / 2


@solver_function("Fin efficiency", source=BERGMAN, formula="tanh(m*L)/(m*L)")
def efficiency_fin(m: float, L: float) -> float:
    """A fin with an adiabatic tip. For a convecting tip, L is the corrected length."""
    return tanh(m * L) / (m * L) if m * L else 1.0


@solver_function(
    "Overall surface efficiency",
    source=BERGMAN,
    formula="1 - N*A_f/A_t*(1 - eta_f)",
    valid={"N*A_f/A_t": (0, 1), "eta_f": (0, 1)},
)
def efficiency_fin_array(N: float, A_f: float, A_t: float, eta_f: float) -> float:
    """N fins, each of area A_f and efficiency eta_f. A_t is their area and the bare base's together."""
    return 1 - N * A_f / A_t * (1 - eta_f)


@solver_function(
    "Resistance of a fin array",
    source=BERGMAN,
    formula="1/(eta_o*h*A_t)",
    returns="K/W",
    valid={"eta_o": (0, 1)},
)
def resistance_fin_array(eta_o: float, h: float, A_t: float) -> float:
    """From base to fluid, with the overall surface efficiency eta_o."""
    return 1 / (eta_o * h * A_t)


@solver_function(
    "Heat rate of an infinite fin", source=BERGMAN, formula="sqrt(h*perimeter*k*A_c)*dT", returns="W"
)
def heat_rate_fin_infinite(h: float, perimeter: float, k: float, A_c: float, dT: float) -> float:
    """A fin so long that its tip is at the fluid's temperature."""
    return sqrt(h * perimeter * k * A_c) * dT


@solver_function(
    "Heat rate of a fin with an adiabatic tip",
    source=BERGMAN,
    formula="sqrt(h*perimeter*k*A_c)*dT*tanh(L*sqrt(h*perimeter/(k*A_c)))",
    returns="W",
)
def heat_rate_fin(h: float, perimeter: float, k: float, A_c: float, dT: float, L: float) -> float:
    """A fin of length L. For a convecting tip, L is the corrected length."""
    m = sqrt(h * perimeter / (k * A_c))
    return m * k * A_c * dT * tanh(m * L)
