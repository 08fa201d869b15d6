"""Mean Nusselt numbers in free convection from isothermal bodies. Properties are at the film temperature.

Ra and Nu are on the height of a vertical plate, or on the diameter of a horizontal cylinder.
"""

from math import pow

from grader.solver.common import BERGMAN, PowerLaw, row_for
from grader.solver.registry import solver_function

_CHURCHILL_CHU = f"Churchill & Chu (1975), after {BERGMAN}"
_MCADAMS = f"McAdams (1954), after {BERGMAN}"
_MORGAN = (
    PowerLaw(1e-10, 0.675, 0.058),
    PowerLaw(1e-2, 1.02, 0.148),
    PowerLaw(1e2, 0.850, 0.188),
    PowerLaw(1e4, 0.480, 0.250),
    PowerLaw(1e7, 0.125, 0.333),
)


@solver_function(
    "Churchill-Chu correlation for a vertical plate",
    source=_CHURCHILL_CHU,
    formula="(0.825 + 0.387*Ra^(1/6)/(1 + (0.492/Pr)^(9/16))^(8/27))^2",
    valid={"Ra": (0, 1e13)},
)
def nusselt_churchill_chu_plate(Ra: float, Pr: float) -> float:
    """A vertical plate, laminar or turbulent."""
    return (0.825 + 0.387 * pow(Ra, 1 / 6) / pow(1 + pow(0.492 / Pr, 9 / 16), 8 / 27)) ** 2


@solver_function(
    "Churchill-Chu laminar correlation for a vertical plate",
    source=_CHURCHILL_CHU,
    formula="0.68 + 0.670*Ra^(1/4)/(1 + (0.492/Pr)^(9/16))^(4/9)",
    valid={"Ra": (0, 1e9)},
)
def nusselt_churchill_chu_plate_laminar(Ra: float, Pr: float) -> float:
    """A vertical plate with a laminar layer, where this form is a little more accurate."""
    return 0.68 + 0.670 * pow(Ra, 1 / 4) / pow(1 + pow(0.492 / Pr, 9 / 16), 4 / 9)


@solver_function(
    "Churchill-Chu correlation for a horizontal cylinder",
    source=_CHURCHILL_CHU,
    formula="(0.60 + 0.387*Ra^(1/6)/(1 + (0.559/Pr)^(9/16))^(8/27))^2",
    valid={"Ra": (0, 1e12)},
)
def nusselt_churchill_chu_cylinder(Ra: float, Pr: float) -> float:
    """A long horizontal cylinder."""
    return (0.60 + 0.387 * pow(Ra, 1 / 6) / pow(1 + pow(0.559 / Pr, 9 / 16), 8 / 27)) ** 2


@solver_function(
    "Laminar power law for a vertical plate",
    source=_MCADAMS,
    formula="0.59*Ra^(1/4)",
    valid={"Ra": (1e4, 1e9)},
)
def nusselt_mcadams_plate_laminar(Ra: float) -> float:
    """A vertical plate with a laminar layer."""
    return 0.59 * pow(Ra, 1 / 4)


@solver_function(
    "Turbulent power law for a vertical plate",
    source=BERGMAN,
    formula="0.10*Ra^(1/3)",
    valid={"Ra": (1e9, 1e13)},
)
def nusselt_vertical_plate_turbulent(Ra: float) -> float:
    """A vertical plate with a turbulent layer."""
    return 0.10 * pow(Ra, 1 / 3)


@solver_function(
    "Morgan correlation for a horizontal cylinder",
    source=f"Morgan (1975), after {BERGMAN}",
    formula="C*Ra^n",
    valid={"Ra": (1e-10, 1e12)},
)
def nusselt_morgan(Ra: float) -> float:
    """A long horizontal cylinder. C and n come from the row of Morgan's table that holds Ra."""
    return row_for(_MORGAN, Ra).at(Ra)
