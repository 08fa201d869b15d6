"""What has been released stays. Add a line to public_surface.txt for each new thing; never remove one."""

import inspect
from pathlib import Path

import click

import grader
import grader.solver
from grader.bank.assignment import default_parts
from grader.bank.finder import Finder, load_problem
from grader.cli import main


def command_lines(command, path):
    arguments = [each for each in command.params if isinstance(each, click.Argument)]
    names = [
        (a.name.upper() if a.required else f"[{a.name.upper()}]") + "..." * (a.nargs < 0) for a in arguments
    ]
    yield " ".join([path, *names])
    for option in command.params:
        if isinstance(option, click.Option):
            choices = getattr(option.type, "choices", None) or ["" if option.is_flag else "VALUE"]
            yield from (f"{path} {flag} {choice}".strip() for flag in option.opts for choice in choices)
    for name in command.list_commands(None) if isinstance(command, click.Group) else ():
        yield from command_lines(command.get_command(None, name), f"{path} {name}")


def python_lines(module):
    for name in module.__all__:
        member, parameters = getattr(module, name), ""
        if inspect.isfunction(member):
            bare = [
                each.replace(annotation=each.empty) for each in inspect.signature(member).parameters.values()
            ]
            parameters = str(inspect.Signature(bare))
        yield f"{module.__name__}.{name}{parameters}"


def surface():
    yield from command_lines(main, "grader")
    yield from python_lines(grader)
    yield from python_lines(grader.solver)
    for problem in map(load_problem, sorted(Finder().paths)):
        asked = (f"{name}:{problem.parts[name].entry.points:g}" for name in default_parts(problem))
        yield f"{problem.id} asks {' '.join(asked)}"


def test_commands_flags_python_names_and_default_parts_are_as_released():
    assert set(surface()) == set(Path(__file__).with_name("public_surface.txt").read_text().splitlines())
