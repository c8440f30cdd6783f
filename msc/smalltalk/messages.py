"""What becomes of a send in Smalltalk-80, given the rest of the program."""

from __future__ import annotations

from typing import NamedTuple

from msc.smalltalk.closed_world import objection_to
from msc.smalltalk.definitions import CLASS_SIDE
from msc.smalltalk.forms import Form
from msc.smalltalk.questions import Surroundings
from msc.smalltalk.spelling import REFLECTIVE

_BASIC = {"size": "basicSize", "at:": "basicAt:", "at:put:": "basicAt:put:"}, {"new:": "basicNew:"}


class Treatment(NamedTuple):
    spelling: str
    objection: str | None  # why a closed world cannot send it
    performs_symbols: bool  # it is not the user's own, so a symbol may stand for a block
    respells: bool  # the selector that it performs, if that is computed, needs spelling anew


def treatment(here: Surroundings, selector: str) -> Treatment:
    world = here.world
    is_own = selector in world.hierarchy.selectors
    return Treatment(
        world.spelling(selector),
        None if is_own or selector in world.library_selectors else objection_to(selector),
        selector in REFLECTIVE or not is_own,
        bool(world.computable_selectors)
        if selector in REFLECTIVE
        else selector == "sendTo:" and world.restores_spelling,
    )


def to_globals(here: Surroundings, selector: str) -> Form:
    here.world.asked_of_globals.add(selector)
    return Form(here.world.globals.class_name, selector)


class SuperTreatment(NamedTuple):
    receiver: str
    selector: str
    initializer: str | None = None  # to send to the answer


def super_treatment(here: Surroundings, selector: str) -> SuperTreatment | None:
    world, owner, side = here.world, here.owner, here.side
    if owner is None:
        return None
    initialize = world.spelling("initialize") if side == CLASS_SIDE else None
    # In Smalltalk-80 the first variable class inherits its indexing from Object.
    basic = _BASIC[side].get(selector)
    if basic and owner.adds_indexing and not owner.inherits_from_user(side, selector):
        initializer = initialize if world.initializes(owner) else None
        return SuperTreatment("self", world.spelling(basic), initializer)
    if detour := world.bridges.detour_for_super(owner, side, selector):
        return SuperTreatment("self", detour)
    creates = side == CLASS_SIDE and selector in world.initializing_creators(owner)
    return SuperTreatment("super", world.spelling(selector), initialize if creates else None)
