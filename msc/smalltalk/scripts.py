"""Converts the top-level statements of a file into one expression."""

from __future__ import annotations

from msc.nodes import Assignment, Block, Expression, Name, Return, Send, Variable
from msc.smalltalk.bodies import EXIT, BodyConverter
from msc.smalltalk.definitions import CLASS_SIDE, DoIt, Script
from msc.smalltalk.questions import Surroundings
from msc.smalltalk.world import World


def converted_script(script: Script, world: World) -> Expression:
    """A script's variables, declared or merely assigned, are temporaries of one block."""
    blocks = [each.code.block for each in script.do_its if not each.owner]
    free = {name for block in blocks for name in _assigned_freely(block)}
    undeclared = [name for name in free - world.globals.stored if not name[0].isupper()]
    names = list(dict.fromkeys([*script.variables, *sorted(undeclared)]))
    statements = [each for do_it in script.do_its for each in _statements(do_it, names, world)]
    if len(statements) == 1 and not names:
        return statements[0]
    start, end = script.do_its[0].code.block.position, script.do_its[-1].code.block.end
    block = Block([], [Variable(name, start) for name in names], statements, start, end)
    return Send(block, "value", [], end)


def _assigned_freely(node: Expression) -> set[str]:
    names = {name for part in node.parts() for name in _assigned_freely(part)}
    if isinstance(node, Assignment) and node.name not in ("self", "super"):
        names.add(node.name)
    return names - {each.name for each in node.variables} if isinstance(node, Block) else names


def _statements(do_it: DoIt, variables: list[str], world: World) -> list[Expression]:
    owner = world.hierarchy.named(do_it.owner) if do_it.owner else None
    converter = BodyConverter(
        Surroundings(world, owner, CLASS_SIDE, in_method=False), [] if owner else variables
    )
    written = do_it.code.block.shallow_copy()
    if isinstance(last := written.statements[-1], Return):
        written.statements = [*written.statements[:-1], last.value]
    block = converter.block(written)
    if any(isinstance(node, Return) for node in written.walk()):
        block.parameters = [Variable(EXIT, block.position, is_parameter=True)]
        return [Send(Name("ClosedWorld", block.position), "doIt:", [block], block.position)]
    return [Send(block, "value", [], block.end)] if block.temporaries else block.statements
