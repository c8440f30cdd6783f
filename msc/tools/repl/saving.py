"""What has been declared at the prompt, as a module."""

from __future__ import annotations

from collections.abc import Iterator

from msc.nodes import (
    ClassDeclaration,
    ConstantRead,
    ExpressionDeclaration,
    ImportDeclaration,
    Method,
)
from msc.objects import Class
from msc.syntax import Source, Text, spell
from msc.tools.excerpts import comment_before, member_of, source_of
from msc.tools.formatting import formatted
from msc.tools.live.program import LiveProgram
from msc.tools.live.workspace import Workspace


def workspace_module(program: LiveProgram, name: str) -> str:
    """Each class with the methods that it has now. Constants come last."""
    workspace = program.workspace
    bindings = workspace.bindings.values()
    used = [
        *(use.module.text for use in workspace.uses),
        *(n.module.name for n in workspace.opened),
    ]
    imports = [f"{{ use {spell(Text(each))} }}" for each in dict.fromkeys(used) if each != name]
    imports += [each.as_source() for each in bindings if isinstance(each, ImportDeclaration)]
    declared = {workspace.meaning(b): b for b in bindings if isinstance(b, ClassDeclaration)}
    paragraphs = ["\n".join(imports)]
    for owner in program.classes:
        sides = "".join(_sides(owner, program))
        if declaration := declared.get(owner):
            names = " ".join(each.name for each in declaration.superclasses or [])
            heading = f"{declaration.head.spelling} -> {{ class {{ refines {names or 'nil'} }}"
            paragraphs.append(f"{comment_before(declaration.position)}{heading}{sides} }}")
        elif sides:
            paragraphs.append(f"{{ extend {owner.name}{sides} }}")
    paragraphs += map(source_of, _constants(workspace))
    body = "\n\n".join(paragraphs)
    return formatted(Source(name, f"{{ module {spell(Text(name))}\n{body}\n}}\n"))


def _sides(owner: Class, program: LiveProgram) -> Iterator[str]:
    for word, side in zip(("instance", "class"), owner.sides, strict=True):
        typed = [each for each in side.native.values() if each.namespace is program.workspace]
        members = sorted(dict.fromkeys(map(member_of, typed)), key=lambda m: isinstance(m, Method))
        if members:
            yield f"\n{word} {{ behavior\n" + "\n".join(map(source_of, members)) + " }"


def _constants(workspace: Workspace) -> list[ExpressionDeclaration]:
    """In the order in which they were first declared, but each after those that it reads."""
    ordered: list[ExpressionDeclaration] = []
    waiting = dict(workspace.bindings)

    def place(name: str) -> None:
        if isinstance(binding := waiting.pop(name, None), ExpressionDeclaration):
            for node in binding.block.walk():
                if isinstance(node, ConstantRead):
                    place(node.name)
            ordered.append(binding)

    for name in workspace.bindings:
        place(name)
    return ordered
