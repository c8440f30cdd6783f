"""Proxies in place of Booleans, numbers, blocks and nil, which get the control messages."""

from ..kinds import ANY, ARRAY, BOOL, INT, NUMBER, THING
from .topic import Topic

FORWARDERS = ("Relay", "Ghost", "Shade")


class StandIns(Topic):
    # A Relay has Object's methods, ifNil: among them. The other three have no root: a Ghost and a
    # Shade forward everything, and an Eager runs every block that it is sent.
    support = """\
  Holder -> { class { refines CreatableObject }
    instance { behavior  { held held: } -> variable }
    class { behavior  on: -> [ :held | | made | made := self new. made held: held. made ] } }
  Relay -> { class { refines Object }
    instance { behavior
      { held held: } -> variable
      doesNotUnderstand: -> [ :message |
        Fuel spend. message selector printNl. message sendTo: self held ] }
    class { behavior  on: -> [ :held | self new held: held; yourself ] } }
  Ghost -> { class { refines Holder } instance { behavior
    doesNotUnderstand:withArguments: -> [ :selector :arguments |
      Fuel spend. self held perform: selector withArguments: arguments ] } }
  Shade -> { class { refines Holder ErrorHandlingObject } instance { behavior
    doesNotUnderstand: -> [ :message | Fuel spend. message sendTo: self held ] } }
  Eager -> { class { refines Holder } instance { behavior
    doesNotUnderstand:withArguments: -> [ :selector :arguments |
      Fuel spend. selector printNl.
      arguments inject: self held into: [ :last :each |
        each isBlock ifTrue: [ each cull: self held ] ifFalse: [ last ] ] ] } }
  Hoarder -> { class { refines Holder } instance { behavior
    doesNotUnderstand:withArguments: -> [ :selector :arguments | self held: arguments last ] } }
"""

    def stand_in(self, body, value, classes=(*FORWARDERS, "Eager")):
        proxy = f"({body.one(*classes)} on: {value})"
        return body.one(proxy, f"(Fuel toss ifTrue: [ {proxy} ] ifFalse: [ {value} ])")

    def statement(self, body):
        def counted():
            steps = body.one("to: 2", "to: 2", "to: 4 by: 2")
            return f"{self.stand_in(body, body.one(0, 1))} {steps} do: {body.block(None, INT)}"

        def as_condition():
            test = f"[ Fuel spend. {self.stand_in(body, 'Fuel toss', FORWARDERS)} ]"
            loop = body.one("whileTrue", "whileFalse")
            return body.one(f"{test} {loop}", f"{test} {loop}: {body.block(None)}")

        def as_loop():
            test = self.stand_in(body, "[ Fuel spend. Fuel toss ]", FORWARDERS)
            return f"{test} whileTrue: {body.block(None)}"

        def as_elements():
            elements = [body.leaf(NUMBER), self.stand_in(body, body.leaf(NUMBER)), body.leaf(INT)]
            self.chance.shuffle(elements)
            use = body.one("each + 1", "each < 2", "each isNil", "each ifNil: [ 0 ]", "each abs")
            name = f"each{body.depth}"
            visit = f"[ :{name} | Probe show: ({use.replace('each', name)}) ]"
            return f"{{ {'. '.join(elements)} }} {body.one('do:', 'collect:')} {visit}"

        def hoarded():
            """The literal block outlives the control message."""
            message = body.one("ifTrue:", "ifNil:", "and:", "timesRepeat:", "whileTrue:")
            return f"((Hoarder on: nil) {message} {body.block(None)}; held) value"

        def conditional():
            test = self.stand_in(body, body.leaf(BOOL))
            return f"{test} {body.one('ifTrue:', 'ifFalse:')} {body.block(None)}"

        return body.pick(
            *(3, conditional, 2, counted, 2, as_condition, 1, as_loop, 2, as_elements, 1, hoarded),
            *(1, lambda: f"{self.stand_in(body, 2)} timesRepeat: {body.block(None)}"),
        )

    def expression(self, body, kind):
        def branch():
            test = self.stand_in(body, body.leaf(BOOL))
            return f"({test} ifTrue: {body.block(kind)} ifFalse: {body.block(kind)})"

        def nil_test():
            subject = self.stand_in(body, body.one("nil", body.leaf(ANY)))
            return f"({subject} ifNil: {body.block(kind)} ifNotNil: {body.block(kind, ANY)})"

        def forwarder(held):
            return self.stand_in(body, body.leaf(held), FORWARDERS)

        return body.pick(
            *(3, branch, 2, nil_test),
            *(2 * (kind in (THING, ANY)), lambda: forwarder(kind)),
            *(0.3, lambda: forwarder(kind)),
            *(3 * (kind == BOOL), lambda: f"({forwarder(BOOL)} and: {body.block(BOOL)})"),
            *(3 * (kind == INT), lambda: f"({forwarder(INT)} + {body.leaf(INT)})"),
            *(3 * (kind == NUMBER), lambda: f"({forwarder(ARRAY)} at: 1)"),
        )
