"""The registry of primitives, the library and the runtime must agree."""

import re

from support import call

from msc.backend.options import BuildOptions
from msc.backend.toolchain import RUNTIME, Toolchain
from msc.primitives import REGISTRY, Effect
from msc.primitives.kinds import UNUSED
from msc.program import Program
from msc.syntax import argument_count

EXAMPLES = {"TEXT": "ms_text_of(8)", "BYTES": "ms_bytes_of(8)"}  # other forms are numbers


def test_each_is_declared_by_a_method_of_the_library():
    program = Program()
    program.load_dialect("Pharo")
    methods = (method for side in program.behaviors for method in side.native.values())
    declared = {method.primitive for method in methods}
    assert [each for each in REGISTRY.values() if each not in declared] == []


def test_each_has_a_python_body_and_a_kind_for_each_operand():
    for each in REGISTRY.values():
        assert callable(each.body), each
        assert len(each.takes) == 1 + argument_count(each.selector), each


def test_each_has_a_c_body(tmp_path):
    """A call of each must compile, with its number of operands, and link."""
    headers = sorted((RUNTIME / "primitives").glob("*.h"))
    lines = ['#include "code.h"', *(f'#include "{header}"' for header in headers)]
    lines += ["void call_each(void) {", *map(call_of, REGISTRY.values()), "}"]
    (tmp_path / "calls.c").write_text("\n".join(lines))
    (tmp_path / "runtime.a").write_bytes(Toolchain(BuildOptions()).runtime.content)
    compiled = call(
        ["cc", "-Werror=implicit-function-declaration", "-iquote", RUNTIME, "-c", "calls.c"],
        cwd=tmp_path,
    )
    assert compiled.returncode == 0, compiled.stderr
    wanted = re.findall(r" U (ms_\w+)", call(["nm", "calls.o"], cwd=tmp_path).stdout)
    defined = re.findall(r" [A-TV-Z] (\w+)", call(["nm", "runtime.a"], cwd=tmp_path).stdout)
    assert wanted
    assert set(wanted) - set(defined) <= {"ms_program"}  # which each program defines


def call_of(primitive):
    operands = [EXAMPLES.get(kind.form.name, "1") for kind in primitive.takes if kind is not UNUSED]
    site = ["0"] * (Effect.CALLS in primitive.effects)
    return f"    (void){primitive.c_name}({', '.join(site + operands)});"
