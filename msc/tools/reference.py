"""Writes the library's reference from the comments in its source.

    python -m msc.tools.reference docs/library

Each folder of the library makes a page, of the names that its gathering module exports. A name's
comment stands just before its binding. A method's comment is the first thing in its block, or
stands just before it. Private methods are left out, and so is whatever has a comment that starts
with "Internal.", together with its overrides.
"""

from __future__ import annotations

import re
import sys
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from msc.nodes import (
    Binding,
    BlockMethod,
    ClassDeclaration,
    Extension,
    ImportDeclaration,
    Method,
    Module,
    PrimitiveMethod,
    SourceFile,
    StateDeclaration,
    Use,
    parse_file,
)
from msc.program.library import library_files
from msc.syntax import Diagnostics, Position, argument_count, read_source

_NOTICE = "<!-- Generated from the comments in kernel_modules/ by msc/tools/reference.py. -->"
_SIDES = ("Instances", "The class")
# From a method's selector to the first thing in its block, past parameters and temporaries.
_BLOCK_OPENING = re.compile(r'[^\["]*\[(\s*:\w+)*\s*\|?\s*(\|[\w\s]*\|\s*)?(?=")')


class Entry(NamedTuple):
    selector: str
    pattern: str  # the selector with its parameters' names
    comment: str

    @property
    def is_internal(self) -> bool:
        return self.comment.startswith("Internal.")


class Comments:
    """The comments of one file, found by what they describe."""

    def __init__(self, file: SourceFile) -> None:
        self._text = file.source.text
        self._tokens = file.comments
        self._starts = [token.position.offset for token in file.comments]

    def before(self, position: Position) -> str:
        index = bisect_left(self._starts, position.offset) - 1
        if index < 0 or self._text[self._tokens[index].end : position.offset].strip():
            return ""
        line_before = self._tokens[index].position.line_text.partition('"')[0]
        return "" if line_before.strip() else self._prose(index)

    def inside(self, method: Method) -> str:
        opening = _BLOCK_OPENING.match(self._text, method.position.offset)
        return self._prose(bisect_left(self._starts, opening.end())) if opening else ""

    def _prose(self, index: int) -> str:
        """Lines are joined, except those indented past the comment's own margin: examples."""
        token = self._tokens[index]
        margin = " " * (token.position.column + 1)
        paragraphs = []
        for paragraph in re.split(r"\n\s*\n", token.text[1:-1].replace('""', '"')):
            lines = paragraph.split("\n")
            if all(line.startswith(margin) for line in lines):
                paragraphs.append("\n".join("    " + line.removeprefix(margin) for line in lines))
            else:
                paragraphs.append(_escaped(" ".join(paragraph.split())))
        return "\n\n".join(paragraphs)


def _escaped(prose: str) -> str:
    """Outside backquotes, Markdown must not take Smalltalk's operators for its own."""
    pieces = prose.split("`")
    pieces[::2] = [re.sub(r"[\\*<]|\](?=\()", r"\\\g<0>", piece) for piece in pieces[::2]]
    return "`".join(pieces)


def _entries(member: Method | StateDeclaration, comments: Comments) -> Iterator[Entry]:
    block = None
    if isinstance(member, BlockMethod | PrimitiveMethod):
        block = member.body if isinstance(member, BlockMethod) else member.fallback
    comment = comments.before(member.position)
    if block and not isinstance(member, StateDeclaration):
        comment = comments.inside(member) or comment
    names = [parameter.name for parameter in block.parameters] if block else []
    for method in member.methods:
        if not method.head.is_private:
            yield Entry(method.selector, _pattern(method.selector, names), comment)


def _pattern(selector: str, names: list[str]) -> str:
    if not names or len(names) != argument_count(selector):
        return selector
    parts = re.findall(r"[^:]+:?", selector)
    return " ".join(f"{part} {name}" for part, name in zip(parts, names, strict=True))


class Library:
    """The parsed library. Its modules, and its classes, all have different names."""

    def __init__(self, files: Iterable[Path]) -> None:
        self.modules: dict[str, Module] = {}
        self.comments: dict[Module | Binding, str] = {}
        self.classes: dict[str, ClassDeclaration] = {}
        self.sides: dict[tuple[str, int], list[Entry]] = defaultdict(list)
        diagnostics = Diagnostics()
        extensions = []
        for path in files:
            file = parse_file(read_source(path, diagnostics), diagnostics)
            comments, (module,) = Comments(file), file.modules
            self.modules[module.name] = module
            self.comments[module] = comments.before(module.position)
            for each in module.declarations:
                if isinstance(each, Binding):
                    self.comments[each] = comments.before(each.position)
                if isinstance(each, ClassDeclaration):
                    self.classes[each.name] = each
                    self._add_methods(each.name, each, comments)
                elif isinstance(each, Extension):
                    extensions.append((each, comments))
        for extension, comments in extensions:
            self._add_methods(extension.target.name, extension, comments)
        diagnostics.check()

    def _add_methods(
        self, name: str, holder: ClassDeclaration | Extension, comments: Comments
    ) -> None:
        for side, behavior in enumerate(holder.sides):
            for member in behavior.members if behavior else ():
                self.sides[name, side] += _entries(member, comments)

    def exports(self, module: Module) -> dict[str, Binding]:
        """Each public name, with the class or expression that it stands for."""
        bindings = (each for each in module.declarations if isinstance(each, Binding))
        return {each.name: self._original(each) for each in bindings if not each.head.is_private}

    def _original(self, binding: Binding) -> Binding:
        if not isinstance(binding, ImportDeclaration):
            return binding
        name = binding.imported_name or binding.name
        declarations = self.modules[binding.module.text].declarations
        return self._original(
            next(each for each in declarations if isinstance(each, Binding) and each.name == name)
        )

    def parents(self, name: str) -> list[str]:
        return [each.name for each in self.classes[name].superclasses or () if each.name != "nil"]

    def ancestors(self, name: str) -> set[str]:
        return {each for parent in self.parents(name) for each in (parent, *self.ancestors(parent))}


class Reference:
    def __init__(self, library: Library) -> None:
        self.library = library
        uses = (each for each in library.modules["Standard"].declarations if isinstance(each, Use))
        gatherers = [library.modules[each.module.text] for each in uses]
        self.gatherers = {_folder(each): each for each in gatherers if each.name != "Kernel"}
        self.page_of = {
            name: page for page, each in self.gatherers.items() for name in library.exports(each)
        }

    def pages(self) -> dict[str, str]:
        sections = {"README": self._index()} | {page: self._page(page) for page in self.gatherers}
        return {
            f"{page}.md": "\n\n".join([_NOTICE, *each]) + "\n" for page, each in sections.items()
        }

    def _index(self) -> Iterator[str]:
        yield "# The library"
        yield (
            "`{ use 'Standard' }` brings in every name below. Indices count from 0. A class lists "
            "what it adds to the classes that it refines."
        )
        for page, module in self.gatherers.items():
            yield f"## [{page.capitalize()}]({page}.md)"
            yield self.library.comments[module]
            yield self._links(sorted(self.library.exports(module)))

    def _page(self, page: str) -> Iterator[str]:
        module = self.gatherers[page]
        yield f"# {page.capitalize()}"
        yield self.library.comments[module]
        for name, binding in self.library.exports(module).items():
            yield f"## {name}"
            if binding.name != name and binding.name in self.page_of:
                yield f"Another name for {self._links([binding.name])}."
                continue
            if self.library.comments[binding]:
                yield self.library.comments[binding]
            if isinstance(binding, ClassDeclaration):
                yield from self._class(binding.name)

    def _class(self, name: str) -> Iterator[str]:
        # What a class inherits from classes that have no section is shown as its own.
        shown = [name]
        parents: list[str] = []
        for each in shown:
            for parent in self.library.parents(each):
                if parent not in (*shown, *parents):
                    (parents if parent in self.page_of else shown).append(parent)
        if parents:
            yield f"Refines {self._links(parents)}."
        for side in (1, 0):
            entries = self._public_entries(shown, side)
            if entries:
                yield f"**{_SIDES[side]}**"
                yield "\n".join(_bullets(entries))

    def _public_entries(self, shown: list[str], side: int) -> list[Entry]:
        """An override is worth an entry only if it has something of its own to say."""
        sides = self.library.sides
        own = [entry for name in shown for entry in sides[name, side]]
        others = self.library.ancestors(shown[0]).difference(shown)
        inherited = [entry for name in others for entry in sides[name, side]]
        internal = {entry.selector for entry in own + inherited if entry.is_internal}
        known = {entry.selector for entry in inherited}
        chosen: dict[str, Entry] = {}
        for entry in own:
            if entry.selector in internal or (entry.selector in known and not entry.comment):
                continue
            if entry.selector not in chosen or not chosen[entry.selector].comment:
                chosen[entry.selector] = entry
        return list(chosen.values())

    def _links(self, names: Iterable[str]) -> str:
        return ", ".join(f"[{name}]({self.page_of[name]}.md#{name.lower()})" for name in names)


def _folder(module: Module) -> str:
    assert module.position.source.path
    return module.position.source.path.parent.name


def _bullets(entries: list[Entry]) -> Iterator[str]:
    """Neighbours that share a comment, or have none, share a line."""
    for comment, group in groupby(entries, lambda entry: " ".join(entry.comment.split())):
        patterns = ", ".join(f"`{entry.pattern}`" for entry in group)
        yield f"- {patterns}: {comment}" if comment else f"- {patterns}"


def main(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in Reference(Library(library_files())).pages().items():
        (folder / name).write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
