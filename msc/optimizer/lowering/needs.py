"""What a finished function, or a source tree as -O0 emits it, asks of the rest of the program."""

from __future__ import annotations

from itertools import filterfalse

from msc.nodes import Block, ClassRead, ConstantRead, Literal, Send, SuperSend
from msc.nodes.lowered import New, Operation
from msc.objects import Behavior
from msc.optimizer.inference.prebuilt import Needs
from msc.syntax import symbols_in
from msc.syntax.selectors import is_private


def needs_of(block: Block) -> Needs:
    needs = Needs([], [], [], [])
    for node in block.walk():
        match node:
            case SuperSend():
                pass
            case Send():
                needs.selectors.append(node.selector)
            case ClassRead():
                needs.behaviors.append(node.owner.class_side)
            case New():
                needs.behaviors.append(node.behavior)
            case ConstantRead():
                needs.constants.append(node.declaration)
            case Literal():
                needs.selectors.extend(filterfalse(is_private, symbols_in(node.constant)))
            case Operation():
                needs.primitives.append(node.opcode.name)
                needs.behaviors.extend(each for each in node.constants if type(each) is Behavior)
    return needs
