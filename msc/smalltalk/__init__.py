"""Smalltalk-80 source, read and converted to ordinary nodes.

    lexer, readers   each format's text, into the definitions of a Codebase
    baselines        which of a repository's packages to read
    traits           flattened into the classes that use them
    world            the whole program: hierarchy, spelling, globals and bridges
    questions        all that a method's conversion asks of the world: of variables and messages
    bodies           methods' code, with forms, literals and closed_world
    classes, scripts the declarations
    converter        the module

Converted nodes keep their positions in the original files. They are just what parsing the
converted text would give, so building directly and building after `msc convert` agree.
"""

from msc.smalltalk.converter import Converter
from msc.smalltalk.loading import Sources, converter_for, module_name_for, read_codebase

__all__ = ["Converter", "Sources", "converter_for", "module_name_for", "read_codebase"]
