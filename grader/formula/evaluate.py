"""Tree -> a function of the values so far. It is built once, from closures, with no eval."""

import math
import operator
from collections.abc import Callable
from typing import Any

from grader.formula.builtins import BUILTINS, Functions, bind, check_builtin_call
from grader.formula.numerics import find_root, integrate
from grader.formula.tree import Binary, Call, Conditional, Constant, Integral, Name, Node, Number, Root, Unary

Values = dict[str, Any]  # name -> an SI float, a text or a truth value
Evaluator = Callable[[Values], Any]

# Where the values hold a list under this key, each solver function that leaves its range says so there.
RANGE_LOG = "range log"
# What evaluating can raise. A KeyError is a name whose own step failed.
FAILURES = (ArithmeticError, ValueError, TypeError, KeyError)

_OPERATIONS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,  # unlike **, it never gives a complex number
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


def compile_formula(node: Node, functions: Functions) -> Evaluator:
    match node:
        case Number(value) | Constant(value):
            return lambda values: value
        case Name(name):
            return operator.itemgetter(name)
        case Unary(sign, operand):
            inner = compile_formula(operand, functions)
            return (lambda values: -inner(values)) if sign == "-" else lambda values: not inner(values)
        case Binary():
            return _binary(node, functions)
        case Conditional():
            then, condition, otherwise = (compile_formula(part, functions) for part in vars(node).values())
            return lambda values: then(values) if condition(values) else otherwise(values)
        case Call():
            return _builtin(node, functions) if node.function in BUILTINS else _solver_call(node, functions)
        case Root():
            return _root(node, functions)
        case Integral():
            return _integral(node, functions)
    raise TypeError(node)


def _binary(node: Binary, functions: Functions) -> Evaluator:
    left, right = compile_formula(node.left, functions), compile_formula(node.right, functions)
    if node.operator == "and":
        return lambda values: left(values) and right(values)
    if node.operator == "or":
        return lambda values: left(values) or right(values)
    apply = _OPERATIONS[node.operator]
    # A chain runs many times for each student, so numbers and names are not put behind calls.
    match node.left, node.right:
        case Number(first), Number(second) if second and node.operator != "^":
            result = apply(first, second)
            return lambda values: result
        case Number(first), _:
            return lambda values: apply(first, right(values))
        case _, Number(second):
            return lambda values: apply(left(values), second)
        case Name(one), Name(other):
            return lambda values: apply(values[one], values[other])
        case _, Name(other):
            return lambda values: apply(left(values), values[other])
    return lambda values: apply(left(values), right(values))


def _builtin(node: Call, functions: Functions) -> Evaluator:
    check_builtin_call(node)
    function = BUILTINS[node.function]
    arguments = [compile_formula(argument, functions) for argument in node.arguments]
    if len(arguments) == 1:
        (only,) = arguments
        return lambda values: function(only(values))
    return lambda values: function(*[argument(values) for argument in arguments])


def _solver_call(node: Call, functions: Functions) -> Evaluator:
    bound = bind(node, functions)
    fixed = {name: getattr(argument, "value", None) for name, argument in bound.items()}
    varying = [
        (name, compile_formula(argument, functions))
        for name, argument in bound.items()
        if argument and not isinstance(argument, Number | Constant)
    ]
    function = functions[node.function]
    call, has_range = function.call, bool(function.valid)

    def evaluate(values: Values) -> float:
        given = fixed.copy()
        for name, argument in varying:
            given[name] = argument(values)
        result = call(**given)
        if has_range and RANGE_LOG in values:
            values[RANGE_LOG] += function.outside(given)
        return result

    return evaluate


def _at(variable: str, body: Evaluator, values: Values, *, log_ranges: bool) -> Callable[[float], float]:
    """`body` as a function of one variable, in a scope of its own."""
    scope = dict(values)
    if not log_ranges:
        scope.pop(RANGE_LOG, None)

    def curve(x: float) -> float:
        scope[variable] = x
        return float(body(scope))

    return curve


def _root(node: Root, functions: Functions) -> Evaluator:
    low, high = compile_formula(node.low, functions), compile_formula(node.high, functions)
    gap = compile_formula(Binary("-", node.left, node.right), functions)
    helpers = [
        (name, compile_formula(helper, functions))
        for name, helper in zip(node.helper_names, node.helpers, strict=True)
    ]

    def with_helpers(scope: Values) -> Any:
        for name, helper in helpers:
            scope[name] = helper(scope)
        return gap(scope)

    residual = with_helpers if helpers else gap

    def evaluate(values: Values) -> float:
        # Trial values may stray outside a range. Only the root itself must be within it.
        root = find_root(_at(node.variable, residual, values, log_ranges=False), low(values), high(values))
        if RANGE_LOG in values:
            _at(node.variable, residual, values, log_ranges=True)(root)
        return root

    return evaluate


def _integral(node: Integral, functions: Functions) -> Evaluator:
    integrand, low, high = (
        compile_formula(part, functions) for part in (node.integrand, node.low, node.high)
    )

    def evaluate(values: Values) -> float:
        start, end = low(values), high(values)
        area = integrate(_at(node.variable, integrand, values, log_ranges=False), start, end)
        for near_an_end in (0.001, 0.999):
            _at(node.variable, integrand, values, log_ranges=True)(start + near_an_end * (end - start))
        return area

    return evaluate
