"""The table of operations must agree with the C headers and with the registry of primitives."""

from support import call

from msc.backend.toolchain import RUNTIME
from msc.nodes import opcodes
from msc.nodes.opcodes import Allocation, Memory, Opcode, of_primitive
from msc.optimizer.inference import integers
from msc.optimizer.lowering.intrinsics import INTRINSICS
from msc.primitives import REGISTRY
from msc.primitives.kinds import Form

EXAMPLES = {Form.TEXT: "ms_text_of(word)", Form.BYTES: "ms_bytes_of(word)"}


def every_opcode():
    found = [of_primitive(each) for each in REGISTRY.values()]
    for entry in vars(opcodes).values():
        found += entry.values() if isinstance(entry, dict) else [entry]
    return list(dict.fromkeys(each for each in found if isinstance(each, Opcode)))


def uses_of(opcode):
    leading = ["1"] * (opcode.takes_site + opcode.constants)
    arguments = ", ".join(leading + [EXAMPLES.get(form, "word") for form in opcode.takes])
    result = "(void)" if opcode.answers is Form.VOID else f"{opcode.answers.value} result = "
    names = [opcode.name, *opcode.with_barrier.values()]
    return [f"{{ {result}({name}({arguments})); }}" for name in names]


def test_each_is_in_the_headers_with_its_operands_and_result(tmp_path):
    headers = [
        "assertions.h",
        "backtrace.h",
        "profile.h",
        *sorted((RUNTIME / "primitives").glob("*.h")),
    ]
    uses = [use for opcode in every_opcode() for use in uses_of(opcode)]
    lines = [f'#include "{each}"' for each in headers] + ["void use(ms_value word) {", *uses, "}"]
    (tmp_path / "uses.c").write_text("\n".join(lines))
    strict = ["-Werror=implicit-function-declaration", "-Werror=int-conversion"]
    compiled = call(["cc", *strict, "-iquote", RUNTIME, "-fsyntax-only", "uses.c"], cwd=tmp_path)
    assert compiled.returncode == 0, compiled.stderr
    assert len(uses) > len(REGISTRY)


def test_one_name_has_one_record():
    names = [each.name for each in every_opcode()]
    assert sorted(names) == sorted(set(names))


def test_rules_and_intrinsics_are_for_registered_bodies():
    assert {*integers.RULES, *INTRINSICS} <= {each.c_name for each in REGISTRY.values()}


def test_effects_of_primitives_follow_from_the_registry():
    def record(*key):
        return of_primitive(REGISTRY[key])

    assert record("Float", "+").allocates is Allocation.NEVER
    assert record("Integer", "+").allocates is Allocation.SELDOM
    assert record("Float", "printString").allocates is Allocation.OFTEN
    asking, copying = record("ClassableObject", "class"), record("CopyableObject", "shallowCopy")
    assert (asking.keeps, asking.reads) == ((), Memory.NONE)
    assert (copying.keeps, copying.reads, copying.is_removable) == ((0,), Memory.ALL, True)
    running = record("Closure", "value:")
    assert running.runs_smalltalk and running.fails and not running.is_removable
