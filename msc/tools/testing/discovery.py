"""Finds a program's SUnit tests, and makes running them the program's purpose.

The driver module sends each test's message literally, so the optimiser sees an ordinary program
and keeps only what the chosen tests reach.
"""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from functools import lru_cache
from pathlib import Path

from msc.dependencies import FOLDER_NAME
from msc.nodes import Method, Module, StateMethod
from msc.objects import Class
from msc.program import ModuleNamespace, Program
from msc.program.namespaces import Meaning
from msc.syntax import Source, argument_count
from msc.syntax.selectors import is_private
from msc.tools.testing.runner import DRIVER_NAME, Test


def find_tests(program: Program, paths: Sequence[Path]) -> list[Test]:
    """The tests, own and inherited, of each TestCase that is declared in or under the paths."""
    test_case = program.library_class("TestCase").instance_side
    roots = [Path(os.path.realpath(path)) for path in paths]
    classes = (owner for space in program.modules for owner in space.classes.values())
    return [
        Test(owner, method.selector, method.position.file_and_line)
        for owner in classes
        if owner.instance_side.is_kind_of(test_case) and _is_under(owner.position.source, roots)
        for method in _test_methods(owner)
    ]


def _is_under(source: Source, roots: Sequence[Path]) -> bool:
    if source.path is None:
        return False
    # A link in a folder counts as being there, wherever it leads.
    places = Path(os.path.realpath(source.path.parent)), Path(os.path.realpath(source.path))
    below = (p.relative_to(root) for p in places for root in roots if p.is_relative_to(root))
    return any(FOLDER_NAME not in each.parts for each in below)  # a dependency's are not ours


@lru_cache(maxsize=1)  # it is asked for each test of a class in turn
def _test_methods(owner: Class) -> list[Method]:
    methods = [
        method
        for selector, method in owner.instance_side.methods.items()
        if selector.startswith("test") and not argument_count(selector) and not is_private(selector)
        if not method.in_library and not isinstance(method, StateMethod)
    ]
    return sorted(methods, key=lambda method: (method.position.source.name, method.position.offset))


class _DriverNamespace(ModuleNamespace):
    """Names classes directly, since one may be private or share its name with another."""

    def __init__(self, module: Module, program: Program, classes: dict[str, Class]) -> None:
        super().__init__(module, program)
        self._given = classes

    def _meanings(self, name: str) -> dict[Meaning | None, str]:
        return {self._given[name]: ""} if name in self._given else super()._meanings(name)


def add_driver(program: Program, tests: Sequence[Test]) -> None:
    """Afterwards the program runs the modules that the tests need, and then the tests."""
    owners = dict.fromkeys(test.owner for test in tests)
    names = {owner: f"Case{number}" for number, owner in enumerate(owners)}
    (module,) = program.finder.parse(Source(DRIVER_NAME, "\n".join(_driver_lines(tests, names))))
    classes = {name: owner for owner, name in names.items()}
    classes["TestDriver"] = program.library_class("TestDriver")
    driver = program.namespaces[module] = _DriverNamespace(module, program, classes)
    program.modules[:] = [*_modules_needed(program, set(owners)), driver]
    program.check([driver])


def _driver_lines(tests: Sequence[Test], names: dict[Class, str]) -> Iterator[str]:
    yield "{ module 'Tests'"
    yield "  driver -> { expression TestDriver new }"
    for number, test in enumerate(tests):
        yield (
            f"  test{number} -> {{ expression driver run: {number} of: {names[test.owner]} "
            f"inherited: {str(_is_beside_own_tests(test)).lower()} "
            f"selector: #{test.selector} with: [ :test | test {test.selector} ] }}"
        )
    yield "  finished -> { expression driver finish }"
    yield "}"


def _is_beside_own_tests(test: Test) -> bool:
    """Whether the test is inherited by a class that has others of its own."""
    side = test.owner.instance_side
    own = [method.selector for method in _test_methods(test.owner) if method.owner is side]
    return bool(own) and test.selector not in own


def _modules_needed(program: Program, owners: set[Class]) -> list[ModuleNamespace]:
    """A program that merely lies in the same folder as the tests must not run."""
    needed = {space for space in program.modules if not owners.isdisjoint(space.classes.values())}
    for space in reversed(program.modules):  # an importer comes after what it imports
        if space in needed:
            needed.update(space.imported.values())
    return [space for space in program.modules if space in needed]
