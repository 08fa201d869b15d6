"""The units that can be typed, and their spellings.

The list is closed on purpose. Pint knows so many symbols (`a`, `c`, `e`, `u`, `pi`) that a slip of the
finger would read as some unit, and cost the student a mark that a person should have decided.
"""

from typing import Literal, NamedTuple


class Entry(NamedTuple):
    shown: str
    pint_name: str
    symbols: str = ""  # besides `shown`; letter case matters in these
    names: str = ""  # in any letter case, with or without a plural s
    prefixes: str = ""
    joins: bool = False  # can be run together with another symbol, as in kgK
    scale: Literal["K", "C", "F", "R"] | None = None


class Prefix(NamedTuple):
    name: str
    factor: float


PREFIXES = {
    "n": Prefix("nano", 1e-9),
    "µ": Prefix("micro", 1e-6),
    "m": Prefix("milli", 1e-3),
    "c": Prefix("centi", 1e-2),
    "d": Prefix("deci", 1e-1),
    "h": Prefix("hecto", 1e2),
    "k": Prefix("kilo", 1e3),
    "M": Prefix("mega", 1e6),
    "G": Prefix("giga", 1e9),
    "T": Prefix("tera", 1e12),
}

ANGLE = Entry("°", "degree", "", "deg degree")

# Where two entries share a spelling, the earlier is the usual meaning.
ENTRIES = (
    # Temperature
    Entry("K", "kelvin", "", "kelvin", "m", joins=True, scale="K"),
    Entry("K", "kelvin", "°K oK", "degK degreeK °kelvin", joins=True, scale="K"),
    Entry("°C", "degC", "C oC", "degC degreeC celsius celcius centigrade", joins=True, scale="C"),
    Entry("°F", "degF", "F oF", "degF degreeF fahrenheit farenheit", joins=True, scale="F"),
    Entry("°R", "degR", "R oR", "degR degreeR rankine", joins=True, scale="R"),
    # Length, area and volume
    Entry("m", "meter", "", "meter metre", "nµmcdk", joins=True),
    Entry("µm", "micron", "", "micron"),
    Entry("in", "inch", '"', "inch inches", joins=True),
    Entry("ft", "foot", "", "foot feet", joins=True),
    Entry("yd", "yard", "yds", "yard"),
    Entry("mi", "mile", "", "mile"),
    Entry("Å", "angstrom", "", "angstrom"),
    Entry("ha", "hectare", "", "hectare"),
    Entry("L", "liter", "l", "liter litre", "µmcd"),
    Entry("cc", "cubic_centimeter"),
    Entry("gal", "gallon", "", "gallon"),
    # Time
    Entry("s", "second", "", "sec second", "nµmk", joins=True),
    Entry("min", "minute", "mins", "minute", joins=True),
    Entry("h", "hour", "hr hrs", "hour", joins=True),
    Entry("day", "day", "d", "day"),
    Entry("week", "week", "wk", "week"),
    Entry("yr", "year", "yrs", "year"),
    Entry("Hz", "hertz", "", "hertz", "kMG"),
    Entry("rpm", "rpm"),
    # Mass, substance and force
    Entry("g", "gram", "gm", "gram gramme", "µmk", joins=True),
    Entry("kg", "kilogram", "kgs"),
    Entry("t", "metric_ton", "", "tonne"),
    Entry("lb", "pound", "lbs", "pound", joins=True),
    Entry("lbm", "pound", "lb_m", "poundmass", joins=True),
    Entry("oz", "ounce", "", "ounce"),
    Entry("slug", "slug", "", "slug"),
    Entry("mol", "mole", "", "mole", "µmk", joins=True),
    Entry("N", "newton", "", "newton", "µmkM", joins=True),
    Entry("lbf", "force_pound", "lb_f lb lbs", "poundforce pound", joins=True),
    Entry("kgf", "force_kilogram"),
    Entry("dyn", "dyne", "", "dyne"),
    # Energy and power
    Entry("J", "joule", "", "joule", "µmkMGT", joins=True),
    Entry("cal", "calorie", "", "calorie", "k", joins=True),
    Entry("Btu", "Btu_it", "", "btu", "k", joins=True),
    Entry("therm", "therm", "", "therm"),
    Entry("erg", "erg", "", "erg"),
    Entry("eV", "electron_volt"),
    Entry("W", "watt", "", "watt", "nµmkMGT", joins=True),
    Entry("Wh", "watt_hour", "", "watthour", "kMG"),
    Entry("Btuh", "Btu_it / hour"),
    Entry("hp", "horsepower", "", "horsepower"),
    Entry("TR", "refrigeration_ton", "", "ton refrigeration_ton"),
    Entry("t", "metric_ton", "", "ton"),
    Entry("short_ton", "short_ton", "", "ton"),
    # Pressure
    Entry("Pa", "pascal", "", "pascal", "µmhkMG", joins=True),
    Entry("bar", "bar", "", "bar", "m"),
    Entry("atm", "atmosphere", "", "atmosphere"),
    Entry("psi", "psi", "psia"),
    Entry("psf", "force_pound / foot ** 2"),
    Entry("Torr", "torr", "", "torr"),
    Entry("mmHg", "mmHg"),
    Entry("inHg", "inch_Hg"),
    # Speed, flow and viscosity
    Entry("mph", "mile / hour"),
    Entry("kph", "kilometer / hour", "kmph kmh"),
    Entry("mps", "meter / second"),
    Entry("fps", "foot / second"),
    Entry("fpm", "foot / minute"),
    Entry("knot", "knot", "", "knot"),
    Entry("cfm", "foot ** 3 / minute"),
    Entry("gpm", "gallon / minute"),
    Entry("lpm", "liter / minute"),
    Entry("P", "poise", "", "poise", "c"),
    Entry("St", "stokes", "", "stoke", "c"),
    # Electricity
    Entry("A", "ampere", "", "amp ampere", "µmk", joins=True),
    Entry("V", "volt", "", "volt", "µmk", joins=True),
    Entry("Ω", "ohm", "", "ohm", "nµmkM", joins=True),
    Entry("S", "siemens", "", "siemens"),
    Entry("coulomb", "coulomb", "C", "coulomb"),
    Entry("cd", "candela", "", "candela"),
    # Pure numbers
    Entry("%", "percent", "", "percent pct"),
    Entry("ppm", "ppm"),
    Entry("rad", "radian", "", "radian"),
    Entry("sr", "steradian", "", "steradian"),
    Entry("rev", "turn", "", "revolution"),
    ANGLE,
)

PINT_NAMES = tuple(dict.fromkeys(entry.pint_name for entry in ENTRIES))

# Spellings whose size depends on who writes them, each with spellings that are sure.
UNSURE = {
    "Cal": "cal or kcal",
    "MBtu": "Btu or kBtu",
    "MBTU": "Btu or kBtu",
    "mBtu": "Btu or kBtu",
}
