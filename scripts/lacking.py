"""Counts the selectors and classes that Smalltalk-80 source uses and neither it nor msc defines.

    python scripts/lacking.py FOLDER...

Each folder is a project of its own. What the most projects lack comes first.
"""

from __future__ import annotations

import argparse
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from msc import limits
from msc.program import Program
from msc.smalltalk import Sources, converter_for
from msc.syntax import CompileError


def lacking_in(folder: Path, dialect: str | None) -> Iterator[str]:
    """Once for each method that uses it. Selectors start with #."""
    converter = converter_for(Program(), Sources([folder], None, dialect, (), True), "Project")
    world = converter.world
    understood = world.hierarchy.selectors | world.library_selectors
    placed = world.hierarchy.classes.values()
    defined = {each.name for each in placed if not each.is_missing} | set(world.library_names)
    defined |= world.globals.stored | world.assigned_globals
    for definition in converter.codebase.classes.values():
        defined.update(definition.class_variables, *(side.variables for side in definition.sides))
    yield from (each.name for each in placed if each.is_missing)
    for code in converter.codebase.all_code:
        yield from (
            f"#{s}"
            for s in code.survey.selectors
            if world.spelling(s) not in understood and s not in understood
        )
        names = code.survey.names - code.survey.temporaries - defined
        yield from (name for name in names if name[0].isupper())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("folders", metavar="FOLDER", type=Path, nargs="+")
    parser.add_argument("--dialect", choices=("pharo", "gst", "som"))
    parser.add_argument("--most", type=int, default=40, help="lines in each list (default: 40)")
    options = parser.parse_args()
    limits.make_room_to_recurse()
    projects, methods = Counter[str](), Counter[str]()
    for folder in options.folders:
        try:
            found = Counter(lacking_in(folder, options.dialect))
        except CompileError as error:
            print(f"{folder} is left out:\n{error}", file=sys.stderr)
            continue
        methods.update(found)
        projects.update(found.keys())
    ranked = sorted(methods, key=lambda each: (-projects[each], -methods[each], each))
    for title, is_selector in (("class", False), ("selector", True)):
        words = [each for each in ranked if each.startswith("#") == is_selector]
        print(f"projects  methods  {title} ({len(words)} in all)")
        for word in words[: options.most]:
            print(f"{projects[word]:8} {methods[word]:8}  {word}")


if __name__ == "__main__":
    main()
