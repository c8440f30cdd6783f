"""The nodes of the syntax tree, one family to a file.

A node class holds everything about its construct: the productions that parse it, how it
resolves its names, how it is interpreted, and the C macros that it emits. Nodes are handed a
Machine or an Emitter, and import neither back end.
"""

from msc.nodes.base import ANYTHING, NOTHING, Expression, Node, Type
from msc.nodes.blocks import Block, Label, Return
from msc.nodes.classes import BehaviorDeclaration, Binding, ClassDeclaration, Extension
from msc.nodes.control import Conditional, CountedLoop, NilTest, WhileLoop
from msc.nodes.literals import BraceArray, Literal
from msc.nodes.methods import (
    AbstractMethod,
    AliasMethod,
    BlockMethod,
    Head,
    Method,
    PrimitiveMethod,
    StateDeclaration,
    StateMethod,
    UndefinedMethod,
)
from msc.nodes.modules import (
    ExpressionDeclaration,
    ImportDeclaration,
    Module,
    ModuleName,
    SourceFile,
    Use,
)
from msc.nodes.names import Assignment, ClassRead, ConstantRead, Name, VariableRead
from msc.nodes.parser import parse_body, parse_file
from msc.nodes.scopes import Scope, Variable
from msc.nodes.sends import Cascade, CascadeReceiver, Send, SuperSend

__all__ = [
    "ANYTHING", "NOTHING", "AbstractMethod", "AliasMethod", "Assignment", "BehaviorDeclaration",
    "Binding", "Block", "BlockMethod", "BraceArray", "Cascade", "CascadeReceiver",
    "ClassDeclaration", "ClassRead", "Conditional", "ConstantRead", "CountedLoop", "Expression",
    "ExpressionDeclaration", "Extension", "Head", "ImportDeclaration", "Label", "Literal", "Method",
    "Module", "ModuleName", "Name", "NilTest", "Node", "PrimitiveMethod", "Return", "Scope", "Send",
    "SourceFile", "StateDeclaration", "StateMethod", "SuperSend", "Type", "UndefinedMethod", "Use",
    "Variable", "VariableRead", "WhileLoop", "parse_body", "parse_file",
]  # fmt: skip
