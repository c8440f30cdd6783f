"""Every primitive meets receivers and arguments of every kind, and both back ends agree."""

import re

from support import call, command_for

from msc.primitives import REGISTRY
from msc.program import Program
from msc.syntax import argument_count

SANITIZERS = "-O0 -fsanitize=address,undefined -fno-sanitize-recover=all"
# These inherit the primitives of classes whose instances only the runtime can make.
IMPOSTORS = ["Integer", "Float", "Character", "Closure", "Class", "MethodSelector"]
HUGE = ["4611686018427387903", "100000000000000000000000"]
VALUES = [
    *["nil", "true", "$a", "0", "3", "-1", "-4611686018427387904", "-100000000000000000000000"],
    *["2.5", "1e300", "Float nan", "''", "'ab' copy", "#size", "#+", "#()", "#(1) copy"],
    *["#[]", "#[120] copy", "[ 1 / 0 ]", "[ :a | a ]", "Object new", "Array", "Integer"],
    *["Mixed new", "(Mixed basicNew: 2)"],
    *(f"Fake{name} basicNew" for name in IMPOSTORS),
    *HUGE,
]
RECEIVERS = {
    "Integer": ["-4611686018427387904", HUGE[-1]],
    "Float": ["-1e300"],
    "Character": ["$a"],
    "Closure": ["[ 1 / 0 ]", "[ :a | 1 / 0 ]"],
    "Class": ["Mixed", "Class"],
    "String": ["'ab'", "#size"],
    "ByteArray": ["#[255 0]"],
    "CreatableObject class": ["Mixed", "Object", "Integer", "Class", "Symbol", "FakeInteger"],
    "Runtime class": ["Smalltalk classNamed: 'Runtime'"],
    "OperatingSystem class": ["Smalltalk classNamed: 'OperatingSystem'"],
}
ANY_RECEIVERS = ["3", "Array", "Mixed new"]
STATE_RECEIVERS = {
    "size size: at: at:put:": ["#(1 2)", "#(1 2) copy", "'ab' copy", "#ab", "#[1 2] copy"],
    "count count: item: item:put: byte: byte:put: bytes: x x:": ["Mixed basicNew: 2"],
}
# Given what they accept, these would end the program or fill the memory, as other tests show.
SPARED = {
    "exit:": ["0", "3"],
    "fail:at:": ["0", "3", "-1", "-4611686018427387904", *HUGE],
    "ofUnfilledSize:": HUGE,
    **dict.fromkeys(["sleep:", "basicNew:", "size:", "count:", "bytes:", "<<", "bitShift:"], HUGE),
}
VARYING = {"site", "entropy", "wallClock", "steadyClock", "environment"}
USUAL = {
    **{"SELECTOR": "#+", "VALUES": "#(1)", "TEXT": "'ab'", "BYTES": "#[120]", "SMALL": "3"},
    **{"CHARACTER": "$a", "BOOLEAN": "true", "CLOSURE": "[ :a | a ]"},
}
USUAL_FOR = {
    "copy:from:at:to:at:": ["1", "#(1 2)", "0", "#(3 4) copy", "0"],
    "fail:at:": ["'ab'", "nil"],
}

DECLARATIONS = """
Mixed -> { class { refines Object } instance { behavior
  { count count: | item: item:put: } -> variable
  { bytes bytes: | byte: byte:put: } -> binary
  { x x: } -> variable } }
Probe -> { class { refines Object } class { behavior
  { fuel fuel: } -> variable
  tire -> [ (self fuel: self fuel - 1) < 0 ifTrue: [ Error signal: 'tired' ] ]
  show: -> [ :block | | result |
    self fuel: 4.
    result := block on: Error do: [ :error | error ].
    Transcript show: result class name.
    result class == Integer | (result class == Float) | (result == true)
      ifTrue: [ Transcript show: ' '; show: result printString ].
    Transcript show: ', ' ]
  title: -> [ :text | Transcript cr; show: text; show: ' ' ] } }
"""
HELPERS = """
make: -> [ :index | (makers at: index) value ]
try:on:with: -> [ :send :receivers :indices |
  receivers do: [ :each | indices do: [ :n | Probe show: [ send value: each value: n ] ] ] ]
"""


def receivers_of(behavior, selector):
    if behavior.endswith("Object"):
        return ANY_RECEIVERS if argument_count(selector) else VALUES
    impostors = [f"Fake{behavior} basicNew"] if behavior in IMPOSTORS else []
    return RECEIVERS.get(behavior, [behavior.removesuffix(" class")]) + impostors


def message(selector, arguments):
    if ":" not in selector:
        return " ".join([selector, *arguments])
    return " ".join(f"{k}: ({a})" for k, a in zip(selector.split(":"), arguments, strict=False))


def trials(selector, receivers, usual):
    """Each argument takes every value while the others are usual."""
    chosen = [n for n, each in enumerate(VALUES) if each not in SPARED.get(selector, ())]
    varied = "self make: index"  # afresh, since a send may change it
    variants = [[*usual[:n], varied, *usual[n + 1 :]] for n in range(len(usual))]
    for arguments in variants or [[]]:
        send = f"maker value {message(selector, arguments)}" + ". nil" * (selector in VARYING)
        indices = " ".join(map(str, chosen if arguments else [0]))
        makers = ". ".join(f"[ {each} ]" for each in receivers)
        yield f"self try: [ :maker :index | {send} ] on: {{ {makers} }} with: #({indices})"


def impostor(name):
    """Numbers would hand a false one back and forth until the stack overflowed, so it tires."""
    methods = []
    if name in ("Integer", "Float"):
        for selector in Program().library_class(name).instance_side.methods:
            is_tried = (name, selector) in REGISTRY and argument_count(selector)
            if is_tried or re.fullmatch(r"\w+(Float|Integer):|asFloat", selector):
                head, arguments = (":x |", ["x"]) if argument_count(selector) else ("", [])
                send = message(selector, arguments)
                methods.append(f"{selector} -> [ {head} Probe tire. super {send} ]")
    behavior = "\n".join(methods)
    return f"Fake{name} -> {{ class {{ refines {name} }} instance {{ behavior {behavior} }} }}"


def sends():
    for (behavior, selector), primitive in REGISTRY.items():
        usual = [USUAL.get(kind.name, "1") for kind in primitive.takes[1:]]
        yield selector, receivers_of(behavior, selector), USUAL_FOR.get(selector, usual)
    for selectors, receivers in STATE_RECEIVERS.items():
        for selector in selectors.split():
            yield selector, receivers, ["1"] * argument_count(selector)


def program():
    statements = [f"Probe title: '{s[0]}'. {each}" for s in sends() for each in trials(*s)]
    lines = ["{ module 'Main' { use 'Standard' }", DECLARATIONS]
    lines += map(impostor, IMPOSTORS)
    lines += ["makers -> { expression { " + ". ".join(f"[ {each} ]" for each in VALUES) + " } }"]
    lines += ["Trials -> { class { refines Object } class { behavior"]
    lines += [HELPERS]
    lines += [f"trial{n} -> [ {each} ]" for n, each in enumerate(statements)]
    lines += ["} }", "main -> { expression Trials"]
    lines += ["; ".join(f"trial{n}" for n in range(len(statements))), "}", "}"]
    return "\n".join(lines)


def test_no_primitive_can_be_misused(tmp_path, monkeypatch):
    monkeypatch.setenv("CFLAGS", SANITIZERS)
    source = tmp_path / "Main.ms"
    source.write_text(program())
    outputs = []
    for way in ("interp", "O0"):
        (folder := tmp_path / "empty").mkdir()
        result = call(command_for(way, source), cwd=folder, env={"MSC_STACK": "4M"})
        assert result.returncode == 0, result.stdout[-200:] + result.stderr
        outputs.append(result.stdout.splitlines())
        folder.rename(tmp_path / way)
    assert {line.split()[0] for line in outputs[0][1:]} >= {each for _, each in REGISTRY}
    assert outputs[0] == outputs[1]
