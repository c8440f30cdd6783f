"""What a closed world cannot do. Each use becomes `Form.unsupported`, which signals an Error."""

from __future__ import annotations

_REASONS = {
    "objects cannot swap identities or change class": """
        become: becomeForward: becomeForward:copyHash: elementsExchangeIdentityWith:
        elementsForwardIdentityTo: changeClassTo: adoptInstance: primitiveChangeClassTo:""",
    "a program has only one process": """
        fork forkAt: forkNamed: forkAt:named: forkAndWait newProcess newProcessWith:
        Processor Process ProcessorScheduler Semaphore Mutex Monitor SharedQueue Promise""",
    "code cannot be compiled at run time": """
        compile: compile:classified: compile:notifying: compileSilently: compileString:
        compileSilently:classified: addSelector:withMethod: removeSelector: compiler fileIn:
        Compiler OpalCompiler CompiledMethod""",
    "classes cannot be made or changed at run time": """
        subclass: newSubclass newAnonymousSubclass addInstVarName: addInstVarNamed:
        removeInstVarName: addClassVarName: instanceVariableNames: superclass: removeFromSystem""",
    "the heap cannot be searched": "allInstances allSubInstances allInstancesDo: someInstance",
    "the selector and one of the program's classes must be written out": """
        perform:inSuperclass: perform:withArguments:inSuperclass:""",
    "activations are not objects": "thisContext",
    "C is called through primitives": "ffiCall: ffiCall:module: ffiCall:library:",
}
_REASON_OF = {word: reason for reason, words in _REASONS.items() for word in words.split()}


def objection_to(word: str) -> str | None:
    """Why a selector or a name cannot work."""
    is_definition = word.partition(":")[0].lower().endswith("subclass") and ":" in word
    reason = _REASON_OF.get("subclass:" if is_definition else word)
    return reason and f"{word} is not supported: {reason}"
