"""Modules, their imports and their expressions."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

from msc.nodes.base import Expression, Node
from msc.nodes.blocks import Block
from msc.nodes.classes import Binding, Extension
from msc.nodes.methods import Head
from msc.nodes.scopes import Namespace, Scope
from msc.nodes.sends import Send
from msc.syntax import Position, Source, Text, Token, spell
from msc.syntax.documents import LINE, NEWLINE, WIDE_LINE, Document, Nest, Row, render
from msc.syntax.grammar import UnexpectedToken, optional, production, repetition
from msc.syntax.printer import Printer
from msc.syntax.style import beside, braces

repetition("modules", "module")
repetition("declarations", "declaration")
optional("module_name", "string")
optional("imported_name", "written_import")
production("start : START_MODULES modules")(lambda _, modules: modules)
production("start : START_DECLARATIONS declarations")(lambda _, declarations: declarations)
production("written_import : IMPORT word")(lambda _, word: word)


class ModuleName(Node):
    def __init__(self, text: str, position: Position) -> None:
        self.text = text
        self.position = position

    @staticmethod
    @production("string : LITERAL")
    def parse(token: Token) -> ModuleName:
        if not isinstance(token.constant, Text):
            raise UnexpectedToken(token, ["LITERAL"])
        return ModuleName(token.constant.value, token.position)

    def document(self, out: Printer) -> Document:
        return out.token(spell(Text(self.text)), self.position)


class ImportDeclaration(Binding):
    """`Object -> { from 'Kernel' }`, or `Root -> { import Object from 'Kernel' }`."""

    def __init__(
        self, head: Head, imported_name: str | None, module: ModuleName, end: Position
    ) -> None:
        super().__init__(head, end)
        self.imported_name = imported_name
        self.module = module

    @staticmethod
    @production("declaration : binding_head LBRACE imported_name FROM string RBRACE")
    def parse(
        head: Head, _: Token, name: Token | None, __: Token, module: ModuleName, closer: Token
    ) -> ImportDeclaration:
        return ImportDeclaration(head, name.text if name else None, module, closer.position)

    def document(self, out: Printer) -> Document:
        renaming = f"import {self.imported_name} " if self.imported_name else ""
        return Row(f"{self.head.spelling} -> {{ {renaming}from ", self.module.document(out), " }")


class Use(Node):
    """`{ use 'M' }`. With `(public)` the module exports M's names as its own."""

    def __init__(
        self, module: ModuleName, visibility: str | None, position: Position, end: Position
    ) -> None:
        self.module = module
        self.visibility = visibility
        self.position = position
        self.end = end

    @staticmethod
    @production("declaration : LBRACE USE string visibility RBRACE")
    def parse(
        opener: Token, _: Token, module: ModuleName, visibility: Token | None, closer: Token
    ) -> Use:
        written = visibility.text if visibility else None
        return Use(module, written, opener.position, closer.position)

    def document(self, out: Printer) -> Document:
        visibility = f" ({self.visibility})" if self.visibility else ""
        return Row("{ use ", self.module.document(out), visibility, " }")


class ExpressionDeclaration(Binding):
    namespace: Namespace  # the linker sets it
    fingerprint: str | None = None  # as a method's

    def __init__(self, head: Head, expression: Expression, end: Position) -> None:
        super().__init__(head, end)
        self.stored_expression: Expression | Callable[[], Expression] = expression

    @property
    def expression(self) -> Expression:
        if not isinstance(self.stored_expression, Expression):
            self.stored_expression = self.stored_expression()
        return self.stored_expression

    @staticmethod
    @production("declaration : binding_head LBRACE EXPRESSION statement last_period RBRACE")
    def parse(
        head: Head, _: Token, __: Token, expression: Expression, ___: Token | None, closer: Token
    ) -> ExpressionDeclaration:
        return ExpressionDeclaration(head, expression, closer.position)

    def document(self, out: Printer) -> Document:
        opening = self.head.spelling + " -> { expression"
        match self.expression:
            case Send(receiver=Block(parentheses=None) as block, arguments=[], parentheses=None):
                # A program's statements: the block closes on a line of its own.
                script = block.bare_document(out, before_closer=LINE)
                selector = out.token(self.expression.selector, self.expression.position)
                text: Document = Row(opening, " ", script, " ", selector)
            case _:
                text = beside(opening, self.expression.document(out))
        remarks = out.remarks(self.end)
        return Row(text, Nest(remarks), NEWLINE if remarks.is_broken else " ", "}")

    @property
    def is_lazy(self) -> bool:
        """The library's constants are made when first read, so unused ones cost nothing."""
        return self.position.source.in_library

    @cached_property
    def block(self) -> Block:
        return Block([], [], [self.expression], self.position).resolve(Scope(self.namespace))


optional("last_period", "PERIOD")

Declaration = Binding | Use | Extension


class Module(Node):
    def __init__(
        self,
        written_name: ModuleName | None,
        declarations: list[Declaration],
        position: Position,
        end: Position,
    ) -> None:
        self.written_name = written_name
        self.declarations = declarations
        self.position = position
        self.end = end

    @staticmethod
    @production("module : LBRACE MODULE module_name declarations RBRACE")
    def parse(
        opener: Token,
        _: Token,
        name: ModuleName | None,
        declarations: list[Declaration],
        closer: Token,
    ) -> Module:
        return Module(name, declarations, opener.position, closer.position)

    def document(self, out: Printer) -> Document:
        name = Row(" ", self.written_name.document(out)) if self.written_name else ""
        declarations = out.sequence(self.declarations, space=WIDE_LINE)
        return braces(Row("{ module", name), declarations, out.remarks(self.end))

    @property
    def name(self) -> str:
        """A module with no name takes its file's."""
        if self.written_name:
            return self.written_name.text
        path = self.position.source.path
        return path.stem if path else "Main"

    @property
    def imports(self) -> list[ModuleName]:
        return [d.module for d in self.declarations if isinstance(d, ImportDeclaration | Use)]

    def __repr__(self) -> str:
        return f"<module {self.name}>"


class SourceFile(Node):
    def __init__(self, source: Source, modules: list[Module], comments: list[Token]) -> None:
        self.source = source
        self.modules = modules
        self.comments = comments
        self.position = Position(source, 0)

    def document(self, out: Printer) -> Document:
        modules = out.sequence(self.modules, opening=Row())
        return Row(modules, out.remarks(Position(self.source, len(self.source.text))))

    def as_source(self) -> str:
        """The whole file, with its comments and blank lines."""
        text = render(self.document(Printer(self.source, self.comments)))
        return text.lstrip("\n") + "\n" if text else ""
