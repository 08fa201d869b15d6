"""Turn a formula's tree into a function of the values so far. It is made of closures, with no eval."""

import math
import operator
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

from grader.formula.builtins import BUILTINS, Functions, bind, check_builtin_call, is_builtin
from grader.formula.groups import compile_group
from grader.formula.numerics import Curve, find_root, integrate
from grader.formula.solutions import solved_once
from grader.formula.tree import (
    Binary,
    Call,
    Conditional,
    Constant,
    Integral,
    Member,
    Name,
    Node,
    Number,
    Root,
    Unary,
)
from grader.formula.values import RANGE_LOG, Evaluator, Values

_CALLS_KEPT = 1024  # for each call in a formula
_COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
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
            if sign == "-":
                return lambda values: -inner(values)
            return lambda values: not inner(values)
        case Binary():
            return _binary(node, functions)
        case Conditional():
            return _conditional(node, functions)
        case Call(function) if is_builtin(function, functions):
            return _builtin(node, functions)
        case Call():
            return _solver_call(node, functions)
        case Member(name, group):
            return compile_group(group, lambda part: compile_formula(part, functions), functions)[name]
        case Root():
            return _root(node, functions)
        case Integral():
            return _integral(node, functions)
    raise TypeError(node)


def _binary(node: Binary, functions: Functions) -> Evaluator:
    left, right = compile_formula(node.left, functions), compile_formula(node.right, functions)
    match node.operator:
        case "+":
            return lambda values: left(values) + right(values)
        case "-":
            return lambda values: left(values) - right(values)
        case "*":
            return lambda values: left(values) * right(values)
        case "/":
            return lambda values: left(values) / right(values)
        case "^":  # unlike **, `pow` never gives a complex number
            return lambda values: math.pow(left(values), right(values))
        case "and":
            return lambda values: left(values) and right(values)
        case "or":
            return lambda values: left(values) or right(values)
    compare = _COMPARISONS[node.operator]
    return lambda values: compare(left(values), right(values))


def _conditional(node: Conditional, functions: Functions) -> Evaluator:
    then = compile_formula(node.then, functions)
    condition = compile_formula(node.condition, functions)
    otherwise = compile_formula(node.otherwise, functions)
    return lambda values: then(values) if condition(values) else otherwise(values)


def _builtin(node: Call, functions: Functions) -> Evaluator:
    check_builtin_call(node)
    function = BUILTINS[node.function]
    arguments = [compile_formula(argument, functions) for argument in node.arguments]
    return lambda values: function(*[argument(values) for argument in arguments])


def _solver_call(node: Call, functions: Functions) -> Evaluator:
    bound = bind(node, functions)
    function = functions[node.function]
    arguments = _arguments(list(bound.values()), functions)
    needs_names = any(each.kind is each.KEYWORD_ONLY for each in function.signature.parameters.values())

    # Solver functions are pure, and the students of a class share most of their numbers.
    @lru_cache(_CALLS_KEPT)
    def result(*given: Any) -> float:
        if needs_names:
            return function.call(**dict(zip(bound, given, strict=True)))
        return function.call(*given)  # naming the arguments of every call adds 2% to marking

    @lru_cache(_CALLS_KEPT)
    def complaints(*given: Any) -> list[str]:
        return function.outside(dict(zip(bound, given, strict=True)))

    def evaluate(values: Values) -> float:
        given = arguments(values)
        value = result(*given)
        if RANGE_LOG in values and function.valid:
            values[RANGE_LOG] += complaints(*given)
        return value

    return evaluate


def _arguments(nodes: Sequence[Node | None], functions: Functions) -> Callable[[Values], Sequence[Any]]:
    """Compile a call's arguments. Most are plain names, and looking those up at once takes 1% off marking."""
    names = [node.name for node in nodes if isinstance(node, Name)]
    if len(names) == len(nodes) > 1:
        return operator.itemgetter(*names)
    arguments = [compile_formula(node, functions) if node else _left_out for node in nodes]
    return lambda values: [argument(values) for argument in arguments]


def _left_out(values: Values) -> None:
    """Evaluate an optional argument that was not given."""


def _as_curve(variable: str, body: Evaluator, values: Values, *, log_ranges: bool) -> Curve:
    """Return `body` as a function of one variable. It works on a copy of `values`."""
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

    def residual(scope: Values) -> Any:
        for name, helper in helpers:
            scope[name] = helper(scope)
        return gap(scope)

    def solve(values: Values) -> float:
        # Trial values may stray outside a range. Only the root itself must be within it.
        trials = _as_curve(node.variable, residual, values, log_ranges=False)
        root = find_root(trials, low(values), high(values))
        _as_curve(node.variable, residual, values, log_ranges=True)(root)
        return root

    solution = solved_once(node, solve)

    def evaluate(values: Values) -> float:
        root, complaints = solution(values)
        if RANGE_LOG in values:
            values[RANGE_LOG] += complaints
        return root

    return evaluate


def _integral(node: Integral, functions: Functions) -> Evaluator:
    integrand, low, high = (
        compile_formula(part, functions) for part in (node.integrand, node.low, node.high)
    )

    def evaluate(values: Values) -> float:
        start, end = low(values), high(values)
        area = integrate(_as_curve(node.variable, integrand, values, log_ranges=False), start, end)
        for near_an_end in (0.001, 0.999):
            _as_curve(node.variable, integrand, values, log_ranges=True)(start + near_an_end * (end - start))
        return area

    return evaluate
