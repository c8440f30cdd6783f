"""Identity, making and copying objects, and moving elements in bulk."""

from msc.objects import Closure, Instance, Machine, StateKind, Value, identical
from msc.objects.values import blank_state, float_bits
from msc.primitives.kinds import ANY, BOOLEAN, CLASS, HASH, NATURAL, SELECTOR, SMALL, TEXT, UNUSED
from msc.primitives.registry import DECLINED, Effect, primitive

HASH_MASK = 2**30 - 1
LARGEST_SIZE = 2**40
ASKS_CLASS = Effect.NEEDS_MACHINE | Effect.IGNORES_STATE

primitive("ComparableObject", "==", "ms_identical", [ANY, ANY], BOOLEAN, Effect.IGNORES_STATE)(
    identical
)


def _scrambled(number: int) -> int:
    return (number * 0x9E3779B97F4A7C15 & (2**64 - 1)) >> 34


@primitive(
    "ComparableObject",
    "identityHash",
    "ms_identity_hash",
    [ANY],
    HASH,
    Effect.NEEDS_MACHINE | Effect.CHANGES,
)
def identity_hash(machine: Machine, value: Value) -> int:
    """The same on every run and back end: objects are numbered as they are first asked."""
    if isinstance(value, Instance | Closure):
        if SELECTOR.admits(value):
            assert isinstance(value, Instance)
            total = 0
            for character in value.text:
                total = total * 31 + ord(character) & HASH_MASK
            return _scrambled(total)
        if not value.hash:
            value.hash = machine.resources["hashes"] = machine.resources.get("hashes", 0) + 1
        return _scrambled(value.hash)
    if isinstance(value, float):
        bits = float_bits(value)
        return _scrambled(bits ^ bits >> 32)
    if isinstance(value, str):
        return _scrambled(ord(value))
    return _scrambled(abs(value or 0))


@primitive("Runtime class", "scatter:", "ms_scatter", [UNUSED, SMALL], HASH)
def scatter(number: int) -> int:
    """One multiplication alone would leave numbers with a common stride in clusters."""
    once = _scrambled(number)
    return _scrambled(once ^ once >> 15)


@primitive("Runtime class", "classOf:", "ms_class_of", [UNUSED, ANY], ANY, ASKS_CLASS)
@primitive("ClassableObject", "class", "ms_class_of", [ANY], ANY, ASKS_CLASS)
def class_of(machine: Machine, value: Value) -> Value:
    return machine.class_object(machine.class_of(value))


@primitive("CreatableObject class", "new", "ms_new", [CLASS], ANY, Effect.DECLINES)
@primitive("CreatableObject class", "basicNew", "ms_new", [CLASS], ANY, Effect.DECLINES)
def new(class_object: Instance) -> Value:
    owner = class_object.behavior.owner
    return DECLINED if owner.is_built_in else Instance(owner.instance_side)


@primitive(
    "Array class", "ofUnfilledSize:", "ms_new_unfilled", [CLASS, NATURAL], ANY, Effect.DECLINES
)
@primitive(
    "CreatableObject class", "basicNew:", "ms_new_sized", [CLASS, NATURAL], ANY, Effect.DECLINES
)
def new_sized(class_object: Instance, size: int) -> Value:
    """An instance whose first indexed state has that size."""
    made = new(class_object)
    part = None if made is DECLINED else made.behavior.first_part()
    if part is None:
        return DECLINED
    made.slots[0] = blank_elements(part.kind, size)
    return made


def blank_elements(kind: StateKind, size: int) -> Value:
    if size > LARGEST_SIZE:
        raise MemoryError
    return blank_state(kind, size)


@primitive("CopyableObject", "shallowCopy", "ms_shallow_copy", [ANY], ANY)
def shallow_copy(value: Value) -> Value:
    if type(value) is not Instance or CLASS.admits(value) or SELECTOR.admits(value):
        return value
    slots = [
        content if state.kind is StateKind.NAMED else content.copy()
        for state, content in zip(value.behavior.layout, value.slots, strict=True)
    ]
    return Instance(value.behavior, slots)


@primitive("TestableObject", "isReadOnlyObject", "ms_is_read_only", [ANY], BOOLEAN)
def is_read_only(value: Value) -> bool:
    return type(value) is not Instance or value.frozen


@primitive(
    "Runtime class",
    "copy:from:at:to:at:",
    "ms_copy_elements",
    [UNUSED, NATURAL, ANY, NATURAL, ANY, NATURAL],
    BOOLEAN,
    Effect.CHANGES,
)
def copy_elements(count: int, source: Value, start: int, target: Value, offset: int) -> bool:
    """Copies between first indexed states, which may overlap. Answers false, having done
    nothing, unless they are of one kind, both ranges fit and the target is mutable."""
    if type(source) is not Instance or type(target) is not Instance or target.frozen:
        return False
    read, written = source.behavior.first_part(), target.behavior.first_part()
    if read is None or written is None or read.kind is not written.kind:
        return False
    if start + count > len(source.slots[0]) or offset + count > len(target.slots[0]):
        return False
    target.slots[0][offset : offset + count] = source.slots[0][start : start + count]
    return True


@primitive(
    "Runtime class",
    "prefetch:",
    "ms_prefetch",
    [UNUSED, ANY],
    BOOLEAN,
    Effect.CHANGES | Effect.IGNORES_STATE,
)
def prefetch(value: Value) -> bool:
    """Tells the processor that an object will soon be read."""
    return True


@primitive("Array", "atAllPut:", "ms_fill", [ANY, ANY], ANY, Effect.CHANGES | Effect.DECLINES)
def fill(array: Instance, element: Value) -> Value:
    """A subclass may have an `at:put:` of its own."""
    if array.frozen or array.behavior.name != "Array" or not array.behavior.owner.in_library:
        return DECLINED
    array.slots[0][:] = [element] * len(array.slots[0])
    return array


@primitive("Runtime class", "intern:", "ms_intern", [UNUSED, TEXT], SELECTOR, Effect.NEEDS_MACHINE)
def intern(machine: Machine, name: str) -> Value:
    return machine.selector(name)
