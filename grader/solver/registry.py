"""Keep each solver function's source, formula, dimensions and valid range as data."""

import inspect
import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, wraps
from itertools import chain
from math import inf, isfinite
from typing import Any, ParamSpec

from grader.formula import Evaluator, compile_formula, names_in, parse_formula
from grader.solver.symbols import UNITS, allowed_values

P = ParamSpec("P")

_HUGE = 1e300
_BOUND_SLACK = 1e-9  # so that rounding cannot put a value on a bound outside it


class RangeWarning(UserWarning):
    """A solver function was used outside the range that its source gives."""


class ArgumentError(ValueError):
    """A solver function was given arguments that have no meaning. The message is a sentence for the user."""


@dataclass(frozen=True)
class SolverFunction:
    call: Callable[..., float]  # checks no range; raises ValueError for arguments with no meaning
    title: str  # what a worked solution calls it
    source: str
    # In the formula language, in the parameters' names. An implicit one is an equation, `a = b`.
    # Empty for a look-up.
    formula: str
    units: Mapping[str, str]  # each parameter that has a dimension, and its SI unit
    # The result's SI unit, or a unit for each value of the text parameter `name`.
    returns: str | Mapping[str, str]
    valid: Mapping[str, tuple[float, float]] = field(default_factory=dict)  # formula -> inclusive bounds
    properties: str = ""  # completes "Take the properties ...". Empty where none enters.
    # Takes the arguments, and gives a sentence for each limit that they pass and that no formula can state.
    other_limits: Callable[..., list[str]] | None = None

    @property
    def name(self) -> str:
        return self.call.__name__

    @cached_property
    def signature(self) -> inspect.Signature:
        return inspect.signature(self.call)

    @cached_property
    def _bounds(self) -> list[tuple[str, Evaluator, list[str]]]:
        """Return each range's text, its evaluator, and the optional arguments that it needs."""
        parameters = self.signature.parameters
        bounds = []
        for text in self.valid:
            tree = parse_formula(text, parameters)
            optional = [name for name in names_in(tree) if parameters[name].default is None]
            bounds.append((text, compile_formula(tree, {}), optional))
        return bounds

    def outside(self, arguments: dict[str, Any]) -> list[str]:
        """Return a sentence for each range that the arguments leave. Give every argument, by name."""
        complaints = self.other_limits(**arguments) if self.other_limits else []
        for text, evaluate, optional in self._bounds:
            if optional and any(arguments[name] is None for name in optional):
                continue
            low, high = self.valid[text]
            try:
                value = evaluate(arguments)
            except (ArithmeticError, ValueError):  # such as Re/Re_cr for a plate tripped at Re_cr = 0
                value = inf
            is_within = low <= value <= high or (at_most(low, value) and at_most(value, high))
            if not is_within:
                holds = describe_range(text, low, high)
                complaints.append(f"{self.name} holds for {holds}, but here {text} = {value:.4g}.")
        return complaints


FUNCTIONS: dict[str, SolverFunction] = {}


def describe_range(text: str, low: float, high: float) -> str:
    if high == inf:
        return f"{text} ≥ {low:g}"
    return f"{text} ≤ {high:g}" if low == -inf else f"{low:g} ≤ {text} ≤ {high:g}"


def require(condition: bool, complaint: str) -> None:
    """Refuse arguments that together have no meaning."""
    if not condition:
        raise ArgumentError(complaint)


def whole_number(value: float, symbol: str) -> int:
    """Return a count, which a chain passes as a float, or refuse one that is not 1, 2, 3 and so on."""
    count = round(value)
    require(count >= 1 and abs(value - count) < 1e-6, f"{symbol} must be a whole number, 1 or more.")
    return count


def at_most(value: float, bound: float) -> bool:
    """Say whether value <= bound, forgiving the rounding of a unit conversion."""
    return value <= bound + abs(bound) * _BOUND_SLACK


def _parameter_names(call: Callable[..., float]) -> tuple[str, ...]:
    # `inspect.signature` for every function would slow each start of the program.
    code = call.__code__
    return code.co_varnames[: code.co_argcount + code.co_kwonlyargcount]


def _optional_names(call: Callable[..., float]) -> set[str]:
    """Return the parameters whose default is None."""
    positional = _parameter_names(call)[: call.__code__.co_argcount]
    defaults = dict(zip(reversed(positional), reversed(call.__defaults__ or ()), strict=False))
    return {name for name, default in (defaults | (call.__kwdefaults__ or {})).items() if default is None}


def _guarded(call: Callable[P, float]) -> Callable[P, float]:
    """Wrap a function to raise ValueError for a meaningless argument or a result that is not finite."""
    allowed = {symbol: allowed_values(symbol) for symbol in _parameter_names(call)}
    take_any_size = {symbol for symbol, (allows, _) in allowed.items() if allows(_HUGE)}
    optional = _optional_names(call)

    @wraps(call)
    def guard(*args: P.args, **kwargs: P.kwargs) -> float:
        for symbol, value in chain(zip(allowed, args, strict=False), kwargs.items()):
            if type(value) is float and 0 < value < _HUGE and symbol in take_any_size:
                continue  # nearly every argument is so, and the search for a root calls this many times
            allows, words = allowed.get(symbol) or allowed_values(symbol)
            if not allows(value) and not (value is None and symbol in optional):
                raise ArgumentError(f"{call.__name__} needs {symbol} to be {words}, but it is {value!r}.")
        try:
            result = call(*args, **kwargs)
        except ArgumentError:
            raise
        except (ArithmeticError, ValueError):  # such as the logarithm of zero
            result = inf
        if not isfinite(result):
            raise ArgumentError(
                f"{call.__name__} has no finite value here: an argument is zero or too large."
            )
        return result

    return guard


def _full_docstring(function: SolverFunction) -> str:
    """Return a function's own docstring, followed by what its entry says of properties, units and source."""
    units = [f"{symbol} in {unit}" for symbol, unit in function.units.items() if unit]
    if not isinstance(function.returns, str):
        units.append("the result in the property's SI unit")
    elif function.returns:
        units.append(f"the result in {function.returns}")
    ranges = [describe_range(text, low, high) for text, (low, high) in function.valid.items()]
    lines = [inspect.cleandoc(function.call.__doc__ or ""), ""]
    if function.properties:
        lines.append(f"Take the properties {function.properties}.")
    if function.formula:
        lines.append(f"Formula: {function.formula}")
    lines.append(f"Units: {', '.join(units) or 'all are pure numbers'}.")
    if ranges:
        lines.append(f"Valid for: {', '.join(ranges)}.")
    lines.append(f"Source: {function.source}.")
    return "\n".join(lines)


def solver_function(
    title: str,
    *,
    source: str,
    formula: str,
    units: Mapping[str, str] | None = None,
    returns: str | Mapping[str, str] = "",
    valid: Mapping[str, tuple[float, float]] | None = None,
    properties: str = "",
    other_limits: Callable[..., list[str]] | None = None,
) -> Callable[[Callable[P, float]], Callable[P, float]]:
    """Offer a function to chains. Called from Python, it gives a RangeWarning outside `valid`.

    A parameter has the unit of its symbol in `symbols.UNITS`, unless `units` gives another. The function's
    docstring gains the temperature for its properties, and its formula, units, range and source.
    """

    def register(call: Callable[P, float]) -> Callable[P, float]:
        usual = {symbol: UNITS[symbol] for symbol in _parameter_names(call) if UNITS.get(symbol)}
        entry = SolverFunction(
            _guarded(call),
            title,
            source,
            formula,
            {**usual, **(units or {})},
            returns,
            valid or {},
            properties,
            other_limits,
        )
        FUNCTIONS[entry.name] = entry

        @wraps(call)
        def checked(*args: P.args, **kwargs: P.kwargs) -> float:
            result = entry.call(*args, **kwargs)
            bound = entry.signature.bind(*args, **kwargs)
            bound.apply_defaults()
            for complaint in entry.outside(bound.arguments):
                warnings.warn(complaint, RangeWarning, stacklevel=2)
            return result

        checked.__doc__ = _full_docstring(entry)
        return checked

    return register
