"""Selectors and names of classes that are computed, and state that is reached by reflection.

What comes out takes the place of an ordinary expression, so it meets typed values in variables,
state and arrays. Now and then it is of another class than those.
"""

from ..kinds import ANY, ARRAY, BLOCK, BOOL, FLOAT, INT, LIST, NUMBER, SLOTS, THING
from .topic import Topic

# For each kind of answer: the receiver's kind, the selector, and the arguments' kinds or text.
LIBRARY_SENDS = {
    INT: [(INT, "+", INT), (INT, "max:", INT), (INT, "negated"), (ARRAY, "size"), (INT, "*", "3")],
    FLOAT: [(FLOAT, "-", FLOAT), (FLOAT, "abs"), (FLOAT, "*", "2")],
    NUMBER: [(ARRAY, "at:", "1"), (ARRAY, "last"), (INT, "/", "3"), (BLOCK, "value:", NUMBER)],
    BOOL: [(NUMBER, "<", NUMBER), (ANY, "isNil"), (ANY, "==", ANY), (BOOL, "not")],
    ANY: [(ANY, "yourself"), (ANY, "class"), (NUMBER, "printString"), (ANY, "->", ANY)],
    THING: [(THING, "copy"), (THING, "yourself"), ("Root", "make")],
    ARRAY: [(ARRAY, "reversed"), (ARRAY, "collect:", BLOCK), ("Array", "new:withAll:", "3", INT)],
    LIST: [(LIST, "copy"), (ARRAY, "asOrderedCollection"), ("OrderedCollection", "with:", NUMBER)],
    BLOCK: [(BLOCK, "yourself")],
}
STRANGERS = ["2.5", "(1/3)", "4611686018427387904", "-7"]  # numbers, so that the program goes on


class Reflection(Topic):
    support = """\
  Hidden -> { class { refines Object } class { behavior
    number: -> [ :number | number + Fuel left - Fuel left ]
    selector: -> [ :backwards | backwards reversed asSymbol ] } }
"""

    def __init__(self, world):
        super().__init__(world)
        self.named = f"Root{world.seed}"  # no source mentions it, and no other program has one

    def root_members(self):
        """Only computed selectors reach all but the first."""
        report = "Fuel spend. Probe report: e"
        return [
            # deepCopy would go round a cycle for ever if an alias has changed what == means.
            "shallowCopy -> [ Fuel spend. super shallowCopy ]",
            "apply:to: -> [ :block :value | block value: value ]",
            f"guard:with: -> [ :block :value | block on: Error do: [ :e | {report}. value ] ]",
            "mend:with: -> [ :block :value |\n      block on: ZeroDivide, MessageNotUnderstood "
            f"do: [ :e | {report}. e resume: value ] ]",
            f"spoil -> [ self count: {self.chance.choice(STRANGERS)}. self ]",
        ]

    def declarations(self):
        members = ["{ extra extra: } -> variable", self.world.method(0, overrides=True)]
        return [self.world.declaration(self.named, "Root", members, [])]

    def selector(self, body, text):
        """From one whose shape is plain to see, to one of which nothing can be known."""
        cut = self.chance.randint(1, len(text))
        forms = [f"('{text[:cut]}', '{text[cut:]}') asSymbol", f"(Hidden selector: '{text[::-1]}')"]
        if text.count(":") == 1:
            forms += [f"#{text[:-1]} asMutator", f"'{text[:-1]}' asSymbol asMutator"]
        if text[1:2].isdigit():
            forms += [
                f"('{text[0]}', (Hidden number: {text[1]}) printString, '{text[2:]}') asSymbol"
            ] * 3
        return body.one(*forms)

    def perform(self, body, receiver, text, *arguments):
        listed = f" withArguments: {{ {'. '.join(arguments)} }}"
        spread = "".join(f" with: {each}" for each in arguments)
        selector = self.selector(body, text)
        return f"({receiver} perform: {selector}{body.one(listed, spread, spread, spread)})"

    def statement(self, body):
        def stored(kind):
            return body.one(*STRANGERS) if body.odds(0.25) else body.expression(kind)

        def set_state():
            kind = body.one(*self.world.slots)
            value = stored(kind) if kind in (INT, FLOAT, NUMBER, ANY) else body.expression(kind)
            return self.perform(body, body.leaf(THING), f"{SLOTS[kind]}:", value)

        def put():
            holder, at, kind = body.indexed(body.leaf)
            value = stored(kind) if kind == NUMBER else "7"
            return self.perform(body, holder, f"{at}put:", body.one("0", "1", "2"), value)

        def resize():
            holder, at, _ = body.indexed(body.leaf)
            return self.perform(body, holder, f"{body.size_of(at)}:", body.one("2", "4", "40"))

        def add():
            selector = body.one("add:", "addFirst:")
            return f"Fuel spend. {self.perform(body, body.leaf(LIST), selector, stored(NUMBER))}"

        def control():
            receiver, selector, *arguments = body.one(
                (body.leaf(BOOL), "ifTrue:", body.block(None)),
                ("1", "to:do:", "2", body.block(None, INT)),
                (body.leaf(THING), "twice:", body.block(None, INT)),
                (body.leaf(ARRAY), "do:", body.block(None, NUMBER, first=["Fuel spend"])),
            )
            return self.perform(body, receiver, selector, *arguments)

        return body.pick(
            *(4, set_state, 3, put, 0.5, resize, 2 * body.features.collections, add, 3, control),
            *(1, lambda: self.perform(body, body.leaf(THING), "spoil")),
        )

    def expression(self, body, kind):
        def library_send():
            receiver, selector, *arguments = body.one(*LIBRARY_SENDS[kind])
            receiver, *arguments = (
                body.expression(each) if each in LIBRARY_SENDS else each
                for each in (receiver, *arguments)
            )
            return self.perform(body, receiver, selector, *arguments)

        def own_send():
            signature = body.one(*fitting)
            arguments = [body.expression(each) for each in signature.takes]
            return self.perform(body, body.expression(THING), signature.selector, *arguments)

        def state():
            thing, name = body.leaf(THING), SLOTS[kind]
            read = body.one(
                self.perform(body, thing, name),
                f"({thing} instVarNamed: '{name}')",
                f"({thing} instVarAt: (Hidden number: {self.world.slots.index(kind)}))",
            )
            return f"({read} ifNil: [ {body.leaf(kind)} ])" if kind in (THING, BLOCK) else read

        def through_a_block():
            block = body.block(kind, kind)
            return self.perform(body, body.leaf(THING), "apply:to:", block, body.leaf(kind))

        def handled():
            failure = body.one(f"{body.leaf(INT)} // 0", f"{body.leaf(THING)} missing")
            risk = f"[ Fuel toss ifTrue: [ {failure} ] ifFalse: {body.block(kind)} ]"
            selector = body.one("guard:with:", "mend:with:")
            return self.perform(body, body.leaf(THING), selector, risk, body.leaf(kind))

        def looked_up():
            found = f"(Class named: 'Root', (Hidden number: {self.world.seed}) printString)"
            found = body.one(found, found, f"(Class named: '{self.named}')")
            filled = f"({found} new count: {body.leaf(INT)}; weight: {body.leaf(FLOAT)}; yourself)"
            return body.one(filled, f"{found} make", self.perform(body, found, "make"))

        def responds():
            own = body.one(*self.world.signatures).selector
            text = body.one(own, own, "count:", "secret", "extra", "spoil", "size", "absent")
            return f"({body.leaf(ANY)} respondsTo: {self.selector(body, text)})"

        fitting = body.signatures_answering(kind)
        return body.pick(
            *(4, library_send, 5 * bool(fitting), own_send, 1.5, through_a_block, 1.5, handled),
            *(3 * (kind in self.world.slots), state),
            *(4 * (kind in (THING, ANY)), looked_up),
            *(4 * (kind == BOOL), responds),
            *(1.5 * (kind in (THING, ARRAY, LIST)), lambda: f"{body.leaf(kind)} deepCopy"),
        )
