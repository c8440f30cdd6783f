"""Which state needs no tagged words: floats are kept raw, and small things in small elements."""

from __future__ import annotations

from msc.nodes import Type
from msc.nodes.opcodes import Packing
from msc.objects import Behavior, State
from msc.optimizer.inference.contours import PrimitiveCase, Site
from msc.optimizer.inference.shapes import BOOLEAN, CHARACTER, NATURAL30, NIL, Shapes, within
from msc.optimizer.inference.solver import Inference
from msc.optimizer.lowering.layout import Layout, Layouts
from msc.primitives.kinds import Form
from msc.primitives.state import Role, StatePrimitive

# The values whose tagged words fit, the narrowest first.
_NARROW = {
    Packing.LOW_QUARTERS: NIL | BOOLEAN,
    Packing.LOW_HALVES: NIL | BOOLEAN | CHARACTER | NATURAL30,
}


def choose_layouts(inference: Inference, layouts: Layouts) -> None:
    if inference.shapes.unboxes and inference.shapes.is_whole:
        _choose_raw_slots(inference, layouts)
        _pack_arrays(inference)


def _choose_raw_slots(inference: Inference, layouts: Layouts) -> None:
    shapes = inference.shapes
    # The runtime makes reflected objects, and those with indexed state: their slots are tagged.
    tagged = shapes.outside | shapes.escaped | shapes.reflected | shapes.class_objects
    held: dict[Behavior, dict[State, Type]] = {}
    for (shape, state), cell in inference.states.items():
        if not (shape.type & tagged or shape.behavior.first_part()):
            states = held.setdefault(shape.behavior, {})
            states[state] = states.get(state, 0) | cell.type
    for behavior, states in held.items():
        floats = [state for state, held in states.items() if shapes.form_of(held) is Form.DOUBLE]
        if floats:
            layouts[behavior] = Layout(behavior, floats)
            shapes.raw_objects |= shapes.of_same_classes(shapes.shape(behavior).type) & ~tagged


def _pack_arrays(inference: Inference) -> None:
    shapes = inference.shapes
    array = shapes.side("Array")
    packed = dict.fromkeys(Packing, 0)
    for (shape, _), cell in inference.states.items():
        is_plain = shape.behavior is array and len(array.layout) == 1
        if is_plain and isinstance(shape.detail, Site) and (packing := _packing(shapes, cell.type)):
            packed[packing] |= shape.type & ~(shapes.resized | shapes.tagged_arrays)
    accessed = _accessed_together(inference)
    for packing in _NARROW:
        packed[packing] = _unmixed(packed[packing], accessed)
    shapes.packed = packed


def _packing(shapes: Shapes, elements: Type) -> Packing | None:
    if shapes.form_of(elements) is Form.DOUBLE:
        return Packing.DOUBLES
    return next((each for each, fitting in _NARROW.items() if within(elements, fitting)), None)


def _accessed_together(inference: Inference) -> set[Type]:
    return {
        case.receiver
        for contour in inference.all_contours()
        for _, case in contour.cases()
        if isinstance(case, PrimitiveCase)
        and isinstance(primitive := case.method.primitive, StatePrimitive)
        and primitive.role in (Role.AT, Role.AT_PUT)
    }


def _unmixed(arrays: Type, accessed: set[Type]) -> Type:
    """Those that share no access with others. A test of the packing would cost what it saves."""
    while mixed := [each for each in accessed if each & arrays and not within(each, arrays)]:
        for each in mixed:
            arrays &= ~each
    return arrays
