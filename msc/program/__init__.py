"""From source files to a linked program.

    library       the library's modules, parsed once and cached
    reading       a file's modules, with the code that is not new left unparsed
    finder        which module a name in an import means
    namespaces    what a name in a module means
    merging       each class's whole behaviour: the conflict set, aliases, extensions, state layout
    mentions      what a method names and sends, known without its tree
    reachability  which of the user's code may run, by names alone
    linker        the Program, and the order in which these steps make it

Errors are collected, so that one run reports several.
"""

from msc.program.linker import Program, load_program
from msc.program.namespaces import ModuleNamespace

__all__ = ["ModuleNamespace", "Program", "load_program"]
