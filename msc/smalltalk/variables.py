"""What a free name means in Smalltalk-80, and how Modular Smalltalk reads and writes it."""

from __future__ import annotations

from collections.abc import Iterator

from msc.nodes import StateMethod
from msc.smalltalk.baselines.image import undefined
from msc.smalltalk.closed_world import objection_to
from msc.smalltalk.definitions import CLASS_SIDE
from msc.smalltalk.forms import Form
from msc.smalltalk.hierarchy import PlacedClass
from msc.smalltalk.messages import to_globals
from msc.smalltalk.questions import Surroundings
from msc.syntax import Symbol

# The name of a variable's holder, and the selector that reads it there.
Place = tuple[str, str]


def read(here: Surroundings, name: str) -> Form:
    if name in ("self", "super"):
        return Form(name) if here.in_method else Form(here.owner.name if here.owner else None)
    place = _place(here, name)
    return Form(*place) if place else read_global(here, name)


def write(here: Surroundings, name: str) -> Form:
    if place := _place(here, name):
        return Form(place[0], place[1] + ":")
    if name[0].isupper() or name in here.world.globals.stored:
        return write_global(here, name)
    return Form.unsupported(f"{name} is not defined", has_subject=True)


def _place(here: Surroundings, name: str) -> Place | None:
    owner, side = here.owner, here.side
    if owner is None:
        return None
    for holder in owner.lineage:
        if name in holder.definition.sides[side].variables:
            return "self" if here.in_method else owner.name, holder.states[side][name]
    for holder in _sharing_with(owner):
        if name in holder.definition.class_variables:
            return holder.name, holder.states[CLASS_SIDE][name]
    return _place_in_library(here, owner, name) if here.in_method else None


def _sharing_with(owner: PlacedClass) -> Iterator[PlacedClass]:
    for holder in owner.lineage:
        yield holder
        for name in holder.definition.pools:
            if pool := owner.hierarchy.named(name):
                yield from pool.chain


def _place_in_library(here: Surroundings, owner: PlacedClass, name: str) -> Place | None:
    """A library class's variable is its state of that name, or what the dialect offers."""
    if owner.library_method(here.side, "_" + name):
        return "self", "_" + name
    if not isinstance(owner.library_method(here.side, name), StateMethod):
        return None
    if {name, name + ":"}.isdisjoint(owner.hierarchy.selectors) or owner.extended:
        return "self", name
    return "self", here.world.bridges.unoverridden_state(owner, here.side, name)


def is_nameable(here: Surroundings, key: str) -> bool:
    """Whether `Smalltalk at: #Key` is just another way to write the name."""
    return key in here.world.hierarchy.classes or not here.world.globals.is_in_dictionary(key)


def read_global(here: Surroundings, name: str) -> Form:
    world = here.world
    if placed := world.hierarchy.classes.get(name):
        if missing := placed.missing_ancestor:
            cause = "" if missing is placed else f"{name} inherits from {missing.name}, and "
            return Form.unsupported(cause + undefined(missing.name))
        return Form(name)
    is_variable = name in world.globals.stored or name in world.assigned_globals
    if is_variable and not world.globals.is_in_dictionary(name):
        return to_globals(here, world.globals.state_selector(name))
    if not is_variable and name in world.library_names:
        return Form(name)
    if not is_variable and (objection := objection_to(name)):
        return Form.unsupported(objection)
    key = (Symbol(name),)
    if not is_variable and (pool := _pool_dictionary(here)):
        return Form(read_global(here, pool), world.spelling("at:"), key)
    if is_variable:
        return Form(world.dialect.system, world.spelling(world.dialect.read_variable), key)
    if world.globals.has_computed_stores and name[0].isupper():
        return Form(world.dialect.system, world.spelling(world.dialect.read_global), key)
    if here.in_method and "unknownGlobal:" in world.hierarchy.selectors:  # SOM's hook
        return Form("self", world.spelling("unknownGlobal:"), key)
    return Form.unsupported(undefined(name))


def _pool_dictionary(here: Surroundings) -> str | None:
    holders = here.owner.lineage if here.owner else []
    pools = (name for holder in holders for name in holder.definition.pools)
    return next((name for name in pools if name in here.world.globals.stored), None)


def write_global(here: Surroundings, name: str) -> Form:
    world, dialect = here.world, here.world.dialect
    if name in world.hierarchy.classes:
        text = f"the class {name} cannot be replaced at run time"
        return Form.unsupported(text, has_subject=True)
    if world.globals.is_in_dictionary(name):
        return Form(dialect.system, world.spelling(dialect.write_global), (Symbol(name),))
    return to_globals(here, world.globals.state_selector(name) + ":")
