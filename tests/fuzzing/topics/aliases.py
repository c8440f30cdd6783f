"""Methods under other names than their own, above all those that the compiler knows specially."""

from ..kinds import ANY, ARRAY, BLOCK, BOOL, FLOAT, INT, NUMBER, THING
from .topic import Topic

# No method here sends another of its group to self, so no exchange makes an endless recursion.
EXCHANGEABLE = [
    ["isNil", "notNil"],
    ["isNil", "notNil", "isInteger", "isFloat"],
    ["ifNil:", "ifNotNil:"],
    ["ifNil:ifNotNil:", "ifNotNil:ifNil:"],
    ["==", "isKindOf:"],
    ["==", "isKindOf:", "respondsTo:", "isMemberOf:"],
    ["=", "~~"],
    ["copy", "yourself"],
    ["count", "weight"],
]
# Selectors that a Root lacks, and what each may come to mean.
BORROWED = {
    "<": ["==", "isKindOf:", "~~"],
    ">=": ["==", "isKindOf:"],
    "+": ["ifNil:", "count:"],
    "ifTrue:": ["ifNil:", "ifNotNil:"],
    "and:": ["ifNil:", "ifNotNil:"],
    "ifTrue:ifFalse:": ["ifNil:ifNotNil:", "ifNotNil:ifNil:"],
    "to:do:": ["with:do:"],
    "not": ["isNil", "notNil"],
}


class Aliases(Topic):
    support = """\
  { extend Integer instance { behavior
    below: -> alias Integer <
    atLeast: -> alias Integer >=
    plus: -> alias Integer +
    upTo:do: -> alias Integer to:do: } }
  { extend Array instance { behavior
    element: -> alias Array at:
    element:put: -> alias Array at:put: } }
  { extend Closure instance { behavior
    applyTo: -> alias Closure value:
    asLongAs: -> alias Closure whileTrue: } }
  { extend Object instance { behavior
    same: -> alias Object ==
    belongsTo: -> alias Object isKindOf:
    unlessNil: -> alias Object ifNotNil: } }
  Backwards -> { class { refines String } instance { behavior
    < -> alias String >=
    >= -> alias String < } }
"""

    def __init__(self, world):
        super().__init__(world)
        self.things = ["Renamed", "Rerenamed"][: self.chance.randint(1, 2)]
        self.borrowed = self.chance.sample(list(BORROWED), 3)

    def declarations(self):
        chance, world = self.chance, self.world
        meanings = self.exchanges()
        for new in self.borrowed:
            meanings[new] = old = chance.choice(BORROWED[new])
            meanings.setdefault(old, old)
        signature = chance.choice(world.signatures)
        meanings[signature._replace(name="former").selector] = signature.selector
        superclass = chance.choice(world.diamond)
        found = [self.renaming("Renamed", superclass, meanings, self.wrapper(signature))]
        if "Rerenamed" in self.things:
            meanings = self.exchanges()
            if chance.random() < 0.2:  # so that one selector is renamed away
                del meanings[chance.choice(list(meanings))]
            found.append(self.renaming("Rerenamed", "Renamed", meanings))
        return found

    def exchanges(self):
        """The old selector for each new one."""
        chance, meanings = self.chance, {}
        for group in chance.sample(EXCHANGEABLE, chance.randint(1, 3)):
            if meanings.keys().isdisjoint(group):
                order = chance.sample(group, len(group))
                meanings.update(zip(order, order[1:] + order[:1], strict=True))
        return meanings

    def renaming(self, name, superclass, meanings, *methods):
        aliases = [f"{new} -> alias {superclass} {old}" for new, old in meanings.items()]
        return self.world.declaration(name, superclass, [*aliases, *methods], [])

    @staticmethod
    def wrapper(signature):
        names = [f"p{index}" for index in range(len(signature.takes))]
        parameters = "".join(f":{name} " for name in names) + "| " * bool(names)
        former = signature._replace(name="former").message(names)
        return f"{signature.selector} -> [ {parameters}#renamed printNl. self {former} ]"

    def renamed(self, body, otherwise):
        """Its class is one of these only sometimes, so that a test of class cannot be spared."""
        made = f"{body.one(*self.things)} make"
        return body.one(made, f"(Fuel toss ifTrue: [ {made} ] ifFalse: [ {otherwise} ])")

    def statement(self, body):
        return body.pick(
            *(4, lambda: self.test_of_a_variable(body)),
            *(3, lambda: self.borrowed_send(body)),
            *(1, lambda: f"0 upTo: {body.one(0, 2)} do: {body.block(None, INT)}"),
            *(1, lambda: f"{body.leaf(ARRAY)} element: 1 put: {body.expression(NUMBER)}"),
            *(0.5, lambda: f"[ Fuel spend. Fuel toss ] asLongAs: {body.block(None)}"),
        )

    def test_of_a_variable(self, body):
        """What the library's method would prove of the variable does not hold."""
        value = self.renamed(body, body.one("nil", body.leaf(ANY)))
        with body.scope(ANY) as (name,):
            tests = ["isNil", "notNil", "== nil", "~~ nil", "isInteger", "isKindOf: Root"]
            tests += ["isKindOf: Integer", "== Root", "same: nil", "belongsTo: Root"]
            yes, no = (f"[ Probe show: #{each}. Probe show: {name} ]" for each in ("yes", "no"))
            use = body.one(
                *[f"({name} {body.one(*tests)}) ifTrue: {yes} ifFalse: {no}"] * 3,
                f"{name} {body.one('ifNil:', 'ifNotNil:', 'unlessNil:')} {yes}",
                f"{name} ifNil: {yes} ifNotNil: {no}",
                f"{name} ifNotNil: {yes} ifNil: {no}",
            )
        return f"[ :{name} | Probe show: ({use}) ] value: {value}"

    def borrowed_send(self, body):
        selector = body.one(*self.borrowed)
        if selector in ("<", ">=", "+"):
            usual, message = body.leaf(INT), f"{selector} {body.leaf(INT)}"
        elif selector == "to:do:":
            usual, message = "1", f"to: 2 do: {body.block(None, INT)}"
        else:
            keywords = selector.split(":")[:-1]
            message = " ".join(f"{each}: {body.block(BOOL)}" for each in keywords) or selector
            usual = body.leaf(BOOL)
        return f"Probe show: ({self.renamed(body, usual)} {message})"

    def expression(self, body, kind):
        if kind == INT:
            return f"({body.expression(INT)} plus: {body.expression(INT)})"
        if kind == NUMBER:
            element = f"({body.leaf(ARRAY)} element: {body.one(0, 1, 2)})"
            return body.one(element, f"({body.leaf(BLOCK)} applyTo: {body.leaf(FLOAT)})")
        if kind == BOOL:
            word = body.one("(Backwards withAll: 'b')", "'b'")
            word = f"(Fuel toss ifTrue: [ Backwards withAll: 'a' ] ifFalse: [ {word} ])"
            return body.one(
                f"({body.leaf(INT)} {body.one('below:', 'atLeast:')} {body.leaf(NUMBER)})",
                f"({body.leaf(ANY)} same: {body.leaf(ANY)})",
                f"({word} {body.one('<', '>=')} 'ab')",
            )
        if kind in (THING, ANY):
            return self.renamed(body, body.leaf(kind))
        return f"({body.leaf(kind)} unlessNil: {body.block(kind, kind)})"
