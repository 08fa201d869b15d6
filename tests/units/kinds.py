"""Dimensions, written out so that the tests do not lean on the reader for them."""

from grader.units import Dimension

LENGTH = Dimension(length=1)
AREA = Dimension(length=2)
PER_LENGTH = Dimension(length=-1)
MASS = Dimension(mass=1)
TIME = Dimension(time=1)
SPEED = Dimension(length=1, time=-1)
DIFFUSIVITY = Dimension(length=2, time=-1)
VOLUME_FLOW = Dimension(length=3, time=-1)
FORCE = Dimension(mass=1, length=1, time=-2)
PRESSURE = Dimension(mass=1, length=-1, time=-2)
VISCOSITY = Dimension(mass=1, length=-1, time=-1)
ENERGY = Dimension(mass=1, length=2, time=-2)
POWER = Dimension(mass=1, length=2, time=-3)
FLUX = Dimension(mass=1, time=-3)
CONDUCTIVITY = Dimension(mass=1, length=1, time=-3, temperature=-1)
COEFFICIENT = Dimension(mass=1, time=-3, temperature=-1)
RESISTANCE = Dimension(mass=-1, length=-2, time=3, temperature=1)
AREA_RESISTANCE = Dimension(mass=-1, time=3, temperature=1)
SPECIFIC_HEAT = Dimension(length=2, time=-2, temperature=-1)
