"""What may follow the text that has been typed: a name, a selector, a command or a file."""

from __future__ import annotations

import glob
import os
import re
from collections.abc import Iterable

from msc.nodes import ExpressionDeclaration
from msc.nodes.scopes import RESERVED_NAMES
from msc.objects import Behavior, Class
from msc.syntax.selectors import is_private, keywords
from msc.tools.repl.console import Completion
from msc.tools.repl.entries import bare_code
from msc.tools.repl.evaluation import Evaluator
from msc.tools.repl.frames import Frame

_OPERAND_END = re.compile(r"(?:[\w)\]};]|\$.|')\s*\Z")
_LONE_RECEIVER = re.compile(r"(?:\A|[(\[{.^]|:=)\s*(\w+|'[^']*')(\s+new)?\s+\Z")


def complete_code(text: str, evaluator: Evaluator, frame: Frame | None = None) -> list[Completion]:
    word = _last(r"\w*", text)
    before = text[: len(text) - len(word)][-200:]
    if "'" in bare_code(text) or '"' in bare_code(text):
        return []
    if not (_OPERAND_END.search(before) or before.rstrip().endswith(("#", ">>"))):
        names = [*evaluator.variables_in(frame), *evaluator.namespace_of(frame).visible_names()]
        return matching(word, [*names, *RESERVED_NAMES])
    receiver = _LONE_RECEIVER.search(before)
    if receiver and (behavior := _behavior_named(receiver[1], evaluator, frame)):
        behavior = behavior.owner.instance_side if receiver[2] else behavior
        selectors = set(behavior.methods)
        if behavior.is_class_side:
            selectors.update(evaluator.program.library_class("Class").instance_side.methods)
        public = sorted(
            each for each in selectors if each.startswith(word) and not is_private(each)
        )
        return [Completion(keywords(each)[0], len(word), each) for each in public]
    return matching(word, (part for each in all_selectors(evaluator) for part in keywords(each)))


def all_selectors(evaluator: Evaluator) -> set[str]:
    sides = evaluator.program.behaviors
    return {method.selector for side in sides for method in side.native.values()}


def _behavior_named(name: str, evaluator: Evaluator, frame: Frame | None) -> Behavior | None:
    """Found without running anything."""
    machine, variables = evaluator.machine, evaluator.variables_in(frame)
    if name in variables:
        return machine.behavior_of(variables[name])
    if name[0] == "'" or name.isdigit():
        return machine.behavior_of(0 if name.isdigit() else machine.string(""))
    namespace = evaluator.namespace_of(frame)
    meaning = namespace.find(name, namespace.module.position)
    namespace.diagnostics.take()
    if isinstance(meaning, ExpressionDeclaration) and meaning in machine.constants:
        return machine.behavior_of(machine.constants[meaning])
    return meaning.class_side if isinstance(meaning, Class) else None


def complete_topic(text: str, evaluator: Evaluator) -> list[Completion]:
    word = _last(r"[\w:]*", text)
    classes = [] if ">>" in text else [each.name for each in evaluator.program.classes]
    return matching(word, [*classes, *all_selectors(evaluator)])


def complete_path(text: str) -> list[Completion]:
    path = os.path.expanduser(text)
    found = [each + "/" * os.path.isdir(each) for each in glob.glob(glob.escape(path) + "*")]
    wanted = sorted(each for each in found if each.endswith(("/", ".ms")))
    return [Completion(each, len(text), each) for each in wanted]


def matching(word: str, candidates: Iterable[str]) -> list[Completion]:
    found = sorted({each for each in candidates if each.startswith(word)})
    return [Completion(each, len(word), each) for each in found]


def _last(pattern: str, text: str) -> str:
    match = re.match(pattern, text[::-1])
    return match[0][::-1] if match else ""
