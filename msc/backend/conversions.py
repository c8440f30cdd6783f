"""Changing the form of an operand, and testing its class, with the least that its type needs."""

from __future__ import annotations

from msc.backend.names import c_bytes
from msc.backend.statics import Statics
from msc.nodes import Type
from msc.nodes.emitter import Operand, macro
from msc.objects import Behavior
from msc.optimizer.inference.shapes import (
    BOOLEAN,
    CHARACTER,
    DECLINED,
    FALSE,
    FLOAT,
    IMMEDIATE,
    INTEGER,
    LARGE,
    NIL,
    NUMBER,
    ORDINARY,
    OTHER,
    SMALL,
    TRUE,
    UNUSUAL,
    Shapes,
    within,
)
from msc.primitives.kinds import Form

_FROM_VALUE = {
    Form.INT: "MS_AS_INT",
    Form.CODE_POINT: "MS_AS_CODE_POINT",
    Form.BYTES: "MS_AS_BYTES",
}
_TO_VALUE = {Form.INT: "MS_SMALL", Form.CODE_POINT: "MS_CHARACTER", Form.BOOL: "MS_BOOLEAN"}
_HELD_IN = {Form.BOOL: BOOLEAN, Form.DOUBLE: FLOAT | NIL}
_MOST_COMPARISONS = 3
_UNIQUE = {NIL: "MS_NIL", TRUE: "MS_TRUE", FALSE: "MS_FALSE", DECLINED: "MS_DECLINED"}


def converted(operand: Operand, form: Form) -> str:
    text, type_ = operand.text, operand.type
    if operand.form is form:
        return text
    if operand.form is Form.DOUBLE and form is Form.LIKELY_DOUBLE and not type_ & NIL:
        return macro("MS_SURELY_DOUBLE", text)
    if operand.form is Form.LIKELY_DOUBLE and form is Form.DOUBLE and within(type_, FLOAT):
        return macro("MS_DOUBLE_IN", text)
    if operand.form is Form.LIKELY_DOUBLE:
        text = macro("MS_BOX_LIKELY" if type_ & FLOAT else "MS_OTHER_IN", text)
    elif operand.form is Form.DOUBLE:
        text = macro("MS_BOX_OR_NIL" if type_ & NIL else "MS_BOX", text)
    elif operand.form is not Form.VALUE:
        text = macro(_TO_VALUE[operand.form], text)
    if form is Form.DOUBLE:
        if not type_ & FLOAT:
            return "MS_RAW_NIL"
        return macro("MS_UNBOX_OR_NIL" if type_ & NIL else "MS_UNBOX", text)
    if form is Form.LIKELY_DOUBLE:
        return macro("MS_UNBOX_LIKELY" if type_ & FLOAT else "MS_SURELY_OTHER", text)
    if form is Form.BOOL:
        return {"MS_TRUE": "true", "MS_FALSE": "false"}.get(text, macro("MS_SAME", text, "MS_TRUE"))
    return text if form is Form.VALUE else macro(_FROM_VALUE[form], text)


def as_text(operand: Operand, shapes: Shapes) -> str:
    is_string = within(operand.type, shapes.strings)
    return macro("MS_STRING_TEXT" if is_string else "MS_AS_TEXT", converted(operand, Form.VALUE))


def membership(operand: Operand, wanted: Type, statics: Statics) -> str:
    possible = operand.type if operand.type >= 0 else statics.plan.shapes.everything
    possible &= _HELD_IN.get(operand.form, possible)  # a variable's value may know more than it
    inside = statics.plan.shapes.meet(possible, wanted)
    outside = possible & ~inside
    if not inside or not outside:
        return "true" if inside else "false"
    if operand.form is Form.BOOL:
        return operand.text if inside & TRUE else macro("MS_NOT", operand.text)
    if operand.form is Form.DOUBLE:
        is_nil = macro("MS_IS_RAW_NIL", operand.text)
        return is_nil if inside & NIL else macro("MS_NOT", is_nil)
    if operand.form is Form.LIKELY_DOUBLE:
        is_float = macro("MS_HOLDS_DOUBLE", operand.text)
        other = Operand(macro("MS_OTHER_IN", operand.text), Form.VALUE, possible & ~FLOAT)
        if not inside & ~FLOAT:
            return is_float
        test = membership(other, inside & ~FLOAT, statics)
        if inside & FLOAT:
            return macro("MS_EITHER", is_float, test)
        return macro("MS_BOTH", macro("MS_NOT", is_float), test)
    value = converted(operand, Form.VALUE)
    if within(inside, NUMBER):  # arithmetic will test the tag again, and C can join the two tests
        return _test(value, inside, possible, statics)
    if not inside & (IMMEDIATE | FLOAT) and within(outside, IMMEDIATE) and outside != NIL:
        return macro("MS_IS_OBJECT", value)
    if inside & ORDINARY or (
        _cost(outside, statics) < _cost(inside, statics) and not outside & OTHER
    ):
        return macro("MS_NOT", _test(value, outside, possible, statics))
    return _test(value, inside, possible, statics)


def _cost(type_: Type, statics: Statics) -> int:
    groups = statics.plan.shapes.by_behavior(type_)
    return sum(1 if within(piece, IMMEDIATE) else 2 for _, piece in groups)


def _test(value: str, wanted: Type, possible: Type, statics: Statics) -> str:
    tests = [macro("MS_SAME", value, name) for bit, name in _UNIQUE.items() if wanted & bit]
    if wanted & SMALL:
        tests.append(macro("MS_IS_INTEGER" if wanted & LARGE else "MS_IS_SMALL", value))
    if wanted & FLOAT:
        tests.append(macro("MS_IS_FLOAT" if possible & SMALL else "MS_IS_FLOAT_NOT_SMALL", value))
    if wanted & CHARACTER:
        tests.append(macro("MS_IS_CHARACTER", value))
    objects = wanted & ~(IMMEDIATE | FLOAT | (INTEGER if wanted & SMALL else 0))
    if objects:
        sides = [side for side, _ in statics.plan.shapes.by_behavior(objects & ~OTHER)]
        is_unusual = [macro("MS_IS_UNUSUAL", value)] if objects & UNUSUAL else []
        test = _either(_class_tests(value, sides, statics) + is_unusual)
        if possible & (IMMEDIATE | FLOAT) == NIL:
            test = macro("MS_BOTH", macro("MS_NOT", macro("MS_SAME", value, "MS_NIL")), test)
        elif possible & (IMMEDIATE | FLOAT):
            test = macro("MS_BOTH", macro("MS_IS_OBJECT", value), test)
        tests.append(test)
    return _either(tests)


def _class_tests(value: str, sides: list[Behavior], statics: Statics) -> list[str]:
    """The general library does not know the numbers of class sides."""
    is_whole = statics.plan.shapes.is_whole
    numbered = [side for side in sides if is_whole or not side.is_class_side]
    classes = [statics.class_objects[s.owner] for s in sides if s.is_class_side and not is_whole]
    tests = [macro("MS_SAME", value, macro("MS_OBJECT", each)) for each in classes]
    if len(numbered) <= _MOST_COMPARISONS:
        return tests + [macro("MS_HAS_BEHAVIOR", value, statics.behavior(s)) for s in numbered]
    numbers = sorted(map(statics.number, numbered))
    first, count = numbers[0], numbers[-1] - numbers[0] + 1
    if count == len(numbers):
        return [*tests, macro("MS_HAS_BEHAVIOR_FROM", value, first, count)]
    bits = sum(1 << number - first for number in numbers).to_bytes((count + 7) // 8, "little")
    return [*tests, macro("MS_HAS_BEHAVIOR_AMONG", value, first, count, c_bytes(bits))]


def _either(tests: list[str]) -> str:
    half = len(tests) // 2
    return macro("MS_EITHER", _either(tests[:half]), _either(tests[half:])) if half else tests[0]
