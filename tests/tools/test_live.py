"""Whatever is changed, in whatever order, the live tables agree with the linker."""

import random

from msc.nodes.parser import parse_declarations
from msc.objects import Instance
from msc.syntax import CompileError, Source
from msc.tools.live import LiveSystem

NAMES = "ABCDEF"
SELECTORS = ["p", "q", "r", "s", "t"]


def random_member(rng):
    selector, other = rng.choices(SELECTORS, k=2)
    return rng.choice(
        [
            f"{selector} -> [ self {other} ]",
            f"{selector} -> [ super {other} ]",
            f"{selector} (private) -> [ 1 ]",
            f"{selector} -> abstract",
            f"{selector} -> alias {rng.choice(NAMES)} {other}",
            f"{{ {selector} {selector}: }} -> variable",
        ]
    )


def random_declaration(rng):
    members = " ".join(random_member(rng) for _ in range(rng.randrange(3)))
    side = f"{rng.choice(['instance', 'instance', 'class'])} {{ behavior {members} }}"
    if rng.random() < 0.5:
        return f"{{ extend {rng.choice(NAMES)} {side} }}"
    superclasses = " ".join(rng.sample(NAMES, rng.randrange(3)))
    return f"{rng.choice(NAMES)} -> {{ class {{ refines {superclasses} }} {side} }}"


def declare(system, text):
    declarations = parse_declarations(Source("entry", text), system.program.diagnostics)
    return system.declare(declarations, declarations[0].position)


def picture(behaviors):
    def bindings(method):
        nodes = method.block.walk() if "block" in vars(method) else []
        return [(getattr(node, "selector", None), getattr(node, "method", None)) for node in nodes]

    return [
        (
            list(side.superclasses),
            dict(side.layout),
            {key: (each.implementation, bindings(each)) for key, each in side.methods.items()},
        )
        for side in behaviors
    ]


def test_random_changes():
    rng, system = random.Random(6), LiveSystem()
    declare(system, " ".join(f"{name} -> {{ class }}" for name in NAMES))
    program, machine = system.program, system.machine
    behaviors = [side for side in program.behaviors if not side.owner.in_library]
    objects = [Instance(side) for side in behaviors]
    tables, refused = machine.tables, 0
    for _ in range(250):
        before = picture(behaviors)
        native = [method for side in behaviors for method in side.native.values()]
        try:
            if native and rng.random() < 0.15:
                system.remove(rng.choice(native))
            else:
                declare(system, random_declaration(rng))
        except CompileError:
            refused += 1
            assert picture(behaviors) == before
        for side in behaviors:
            column = machine.table_of(side).column(side)
            cells = {cell.selector: cell.method for cell in column.cells if cell}
            assert cells.keys() == side.methods.keys()
            for selector, method in side.methods.items():
                found = machine.lookup(side, selector)
                assert found is method.implementation or (found.is_abstract and method.is_abstract)
        assert all(len(each.slots) == len(each.behavior.layout) for each in objects)
    assert 50 < refused < 200
    assert machine.tables is tables
    assert len(set(program.classes)) == len(program.classes)
