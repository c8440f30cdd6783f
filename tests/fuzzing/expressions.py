"""Random method bodies.

Expressions are asked for by kind, so that most sends succeed. Every program ends: a method sends
only the selectors of lower rank, loops have small bounds, and whatever could still go round for
ever, such as a stored block, spends fuel.
"""

from contextlib import contextmanager

from .kinds import ANY, ARRAY, BLOCK, BOOL, FLOAT, INT, LIST, NUMBER, SLOTS, THING

LIMITS = [2**30, 2**31, 2**32, 2**48, 2**53, 2**60, 2**61, 2**62, 2**63, 2**64]
# Floats are immediate from 2^-127 to 2^129.
EDGES = [2.0**-127, 2.0**-128, 2.0**128, 2.0**129, 2.0**62, 1.5e308, 5e-324, -0.0, 1e-200]
CONSTANTS = ["nil", "nil", "nil", "true", "false", "$a", "#one", "'text'", "#(1 2.5 nil)"]


def spelled(number):
    return f"{number:.17e}".replace("e+", "e")


class Body:
    """Writes one method. `world` holds the program's classes and signatures."""

    def __init__(self, world, rank, answers, variables, overrides=None):
        self.world = world
        self.chance = world.chance
        self.features = world.features
        self.rank = rank
        self.answers = answers
        self.variables = list(variables)  # each is (name, kind, whether it can be assigned)
        self.overrides = overrides  # the signature that `super` can be sent
        self.depth = 0
        self.names = 0

    def pick(self, *weighted):
        """Takes weights and functions in turn, and calls one of those."""
        return self.chance.choices(weighted[1::2], weighted[::2])[0]()

    def one(self, *choices):
        return self.chance.choice(choices)

    def odds(self, probability):
        return self.chance.random() < probability

    def topic(self):
        return self.one(*self.world.topics)

    def topic_weight(self, each):
        return each * len(self.world.topics)

    @contextmanager
    def scope(self, *kinds):
        outer = self.variables
        self.variables = list(outer)
        self.depth += 1
        yield [self.declare(kind, False) for kind in kinds]
        self.depth -= 1
        self.variables = outer

    def declare(self, kind, is_assignable):
        self.names += 1
        self.variables.append((f"{kind[0]}{self.names}", kind, is_assignable))
        return self.variables[-1][0]

    def named(self, *kinds, assignable=False):
        return [n for n, k, can in self.variables if k in kinds and (can or not assignable)]

    # Blocks and statements

    def statements(self, count, answer, temporaries=0, first=(), separator=" "):
        names, lines = [], list(first)
        for _ in range(temporaries):
            kind = self.world.kind()
            value = self.expression(kind)
            names.append(self.declare(kind, self.odds(0.6)))
            if not self.odds(0.2 if kind == ANY else self.features.mistakes):
                lines.append(f"{names[-1]} := {value}")
        lines += [self.statement() for _ in range(count)]
        lines += [self.expression(answer)] if answer else []
        header = f"| {' '.join(names)} |{separator}" if names else ""
        return header + f".{separator}".join(lines)

    def block(self, answer, *kinds, first=()):
        with self.scope(*kinds) as names:
            is_roomy = self.depth < 3
            count = self.one(1, 1, 1 + is_roomy) if answer is None else is_roomy and self.odds(0.35)
            body = self.statements(count, answer, is_roomy and self.odds(0.25), first)
        return f"[ {''.join(f':{name} ' for name in names)}{'| ' * bool(names)}{body} ]"

    def statement(self):
        nests = self.depth < 3
        return self.pick(
            *(5, lambda: f"Probe show: {self.expression(self.world.kind())}"),
            *(5, self.assignment),
            *(3, self.store),
            *(2, self.put),
            *(2 * nests, lambda: f"{self.expression(BOOL)} ifTrue: {self.block(None)}"),
            *(3 * nests, self.loop),
            *(1.5 * nests, self.indexing_loop),
            *(1 * nests, lambda: self.protected(None)),
            *(
                0.7,
                lambda: f"{self.expression(BOOL)} ifFalse: [ ^{self.expression(self.answers)} ]",
            ),
            *(0.3, lambda: f"{self.expression(BOOL)} ifTrue: [ Trouble signal: 'trouble' ]"),
            *(1, lambda: self.call(self.world.kind())),
            *(0.7 * self.features.resizes, self.resize),
            *(1.5 * self.features.collections, self.change_list),
            *(self.topic_weight(4) * nests, lambda: self.topic().statement(self)),
        )

    def assignment(self, kind=None):
        candidates = [(n, k) for n, k, can in self.variables if can and kind in (None, k)]
        if not candidates:
            return self.leaf(kind) if kind else self.store()
        name, kind = self.one(*candidates)
        if kind in (INT, NUMBER) and self.odds(0.4):
            return f"({name} := {name} {self.one('+ 1', '- 1', '* 3', '+ ' + self.leaf(INT))})"
        return f"({name} := {self.expression(kind)})"

    def store(self):
        kind = self.one(*self.world.slots)
        return f"{self.expression(THING)} {SLOTS[kind]}: {self.expression(kind)}"

    def put(self):
        holder, at, kind = self.indexed()
        return f"{holder} {at} {self.index(holder, at)} put: {self.expression(kind)}"

    def resize(self):
        holder, at, _ = self.indexed()
        return f"{holder} {self.size_of(at)}: {self.one(0, 2, 3, 4, 5, 40)}"

    def change_list(self):
        change = self.one("add:", "addFirst:", "at: 0 put:")
        return f"Fuel spend. {self.expression(LIST)} {change} {self.expression(NUMBER)}"

    def loop(self):
        def counted():
            start, step = self.one(0, 1, -1, self.integer()), self.one(1, 1, 1, -1, 2, -2)
            steps = "" if step == 1 else f" by: {step}"
            stop = start + step * self.one(-1, 0, 2, 3, 3)
            return f"{start} to: {stop}{steps} do: {self.block(None, INT)}"

        def doubtful():
            body = self.block(None, INT, first=["Fuel spend"])
            start = self.one("1", "1", f"({self.expression(NUMBER)} \\\\ 2)")
            return f"{start} to: {self.expression(NUMBER)} \\\\ 4 do: {body}"

        def conditional():
            turn, test = f"turn{self.depth}", self.expression(BOOL)
            body = self.block(None, first=[f"{turn} := {turn} + 1"])
            loop = f"[ {turn} < 3 and: [ {test} ] ] whileTrue: {body}"
            return f"true ifTrue: [ | {turn} | {turn} := 0. {loop} ]"

        return self.pick(
            *(4, counted, 1, doubtful, 1.5, conditional),
            *(1, lambda: f"{self.one(0, 2, 3)} timesRepeat: {self.block(None)}"),
            *(1, lambda: f"{self.expression(THING)} twice: {self.block(None, INT)}"),
            *(
                1.5,
                lambda: f"{self.sequence()} do: {self.block(None, NUMBER, first=['Fuel spend'])}",
            ),
        )

    def indexing_loop(self):
        """Its indices reach the bounds, and sometimes pass them."""
        holder, at, kind = self.indexed(self.leaf)
        base, size = self.one(0, 1), f"{holder} {self.size_of(at)}"
        low, high = base + self.one(*[0] * 8, -1, 1), base - 1 + self.one(*[0] * 8, -1, 1)
        stop = self.one(f"{size} + {high}", f"{size} - {-high}", size, str(3 + high))
        bounds = self.one(f"{low} to: {stop}", f"{low} to: {stop}", f"{stop} to: {low} by: -1")
        with self.scope(INT) as (index,):
            access = f"{holder} {at} {index}{' - 1' * base}"
            use = self.one(f"Probe show: ({access})", f"{access} put: {self.expression(kind)}")
            lines = ["Fuel spend", *[self.statement() for _ in range(self.odds(0.4))], use]
        return f"{bounds} do: [ :{index} | {'. '.join(lines)} ]"

    def protected(self, kind):
        body, value = self.block(kind), self.leaf(kind or ANY)
        if self.odds(0.3):
            return f"({body} {self.one('ensure:', 'ifCurtailed:')} {self.block(None)})"
        actions = [value, value, f"e return: {value}", "e pass", f"^{self.leaf(self.answers)}"]
        actions += [f"Fuel mayRetry ifTrue: [ e retry ]. {value}", f"e retryUsing: [ {value} ]"]
        if self.features.resumes:
            actions += [f"e isResumable ifTrue: [ e resume: {self.literal(kind or ANY)} ]. 2"] * 7
        caught = self.one("Error", "Error", "Trouble", "ZeroDivide, MessageNotUnderstood")
        action = f"[ :e | Fuel spend. Probe report: e. {self.one(*actions)} ]"
        return f"({body} on: {caught} do: {action})"

    # Indexed state

    def indexed(self, make=None):
        """A holder, its selector for reading, and the kind that it should hold."""
        kind, at, held = self.one(
            (ARRAY, "at:", NUMBER), (ARRAY, "at:", NUMBER), *self.world.indexed_states
        )
        return (make or self.expression)(kind), at, held

    @staticmethod
    def size_of(at):
        return {"at:": "size", "cell:": "cells", "byte:": "bytes"}[at]

    def index(self, holder, at):
        return self.pick(
            *(6, lambda: self.one("0", "1", "2")),
            *(3, lambda: f"{self.expression(INT)} \\\\ 3"),
            *(1, lambda: f"{self.leaf(INT)} - 1"),
            *(1, lambda: f"{self.expression(INT)} \\\\ 3 + 1 - 1"),
            *(holder.isalnum(), lambda: f"{holder} {self.size_of(at)} - 1"),
        )

    def element(self):
        holder, at, _ = self.indexed()
        return f"({holder} {at} {self.index(holder, at)})"

    def sequence(self):
        return self.expression(LIST if self.features.collections and self.odds(0.6) else ARRAY)

    # Expressions. Each is a primary or a unary send.

    def expression(self, kind):
        if self.odds(self.features.mistakes):
            kind = ANY
        if self.odds(0.2 + 0.17 * self.depth):
            return self.leaf(kind)
        with self.scope():
            return self.pick(
                *(11, getattr(self, f"make_{kind}")),
                *(2.5, lambda: self.call(kind)),
                *(2 * (kind in self.world.slots), lambda: self.slot(kind)),
                *(0.7, lambda: self.assignment(kind)),
                *(2.5, lambda: self.choice(kind)),
                *(0.5, lambda: self.protected(kind)),
                *(self.topic_weight(3), lambda: self.topic().expression(self, kind)),
                *(0.4, lambda: f"{self.block(kind)} value"),
                *(0.5, lambda: f"({self.block(kind, kind)} value: {self.expression(kind)})"),
                *(
                    0.5,
                    lambda: (
                        f"({self.leaf(THING)} with: {self.leaf(kind)} do: {self.block(kind, kind)})"
                    ),
                ),
            )

    def leaf(self, kind):
        wider = {NUMBER: (INT, FLOAT), ANY: (INT, NUMBER, THING, BOOL)}.get(kind, ())
        names = self.named(kind, kind, *wider * self.odds(0.4))
        return self.one(*names) if names and self.odds(0.8) else self.literal(kind)

    def integer(self):
        if self.odds(0.6):
            return self.one(0, 1, 1, 2, 3, 7, -1, -5, 100, 255)
        return self.one(1, 1, -1) * self.one(*LIMITS) + self.one(-2, -1, -1, 0, 0, 1)

    def literal(self, kind):
        if kind == ANY:
            is_constant = self.odds(0.5)
            return self.one(*CONSTANTS) if is_constant else self.literal(self.one(NUMBER, THING))
        if kind == NUMBER:
            kind = self.one(INT, FLOAT)
        if kind == FLOAT and self.features.floats:
            edge = self.one(*EDGES) * self.one(1, -1, 1 - 2.0**-53)
            return spelled(edge) if self.odds(0.35) else self.one("0.5", "2.0", "-3.25", "0.1")
        if kind == ARRAY:
            elements = [self.leaf(self.one(INT, FLOAT)) for _ in range(3)]
            filled = f"(Array new: 3 withAll: {elements[0]})"
            rare = self.one("#(4 5 6)", "(Array new: 3)", "#(1 2.5 3) copy")
            return self.one(*[f"{{ {'. '.join(elements)} }}"] * 3, filled, filled, rare)
        if kind == LIST:
            return f"(OrderedCollection new add: {self.leaf(self.one(INT, FLOAT))}; yourself)"
        if kind == THING:
            is_bare = self.odds(2 * self.features.mistakes)
            return f"{self.one(*self.world.classes)} {'new' if is_bare else 'make'}"
        if kind == BLOCK:
            return f"[ :x | {self.one('x', 'x + 1', self.leaf(NUMBER))} ]"
        return (
            self.one("true", "false", *["Fuel toss"] * 6) if kind == BOOL else str(self.integer())
        )

    def slot(self, kind):
        read = f"{self.expression(THING)} {SLOTS[kind]}"
        if kind in (THING, BLOCK) or self.odds(0.2):
            return f"({read} ifNil: [ {self.leaf(kind)} ])"
        return read

    def signatures_answering(self, kind):
        return [s for s in self.world.signatures[: self.rank] if kind in (s.answers, ANY)]

    def call(self, kind):
        fitting = self.signatures_answering(kind)
        if self.overrides and self.overrides.answers == kind and self.odds(0.6):
            signature, receiver = self.overrides, "super"
        elif fitting:
            signature, receiver = self.one(*fitting), self.expression(THING)
        else:
            return self.leaf(kind)
        arguments = [self.expression(each) for each in signature.takes]
        if self.features.performs and receiver != "super" and self.odds(0.3):
            selector = f"#{signature.selector}"
            if self.odds(0.4):
                selector = f"({self.leaf(BOOL)} ifTrue: [ {selector} ] ifFalse: [ #yourself ])"
            listed = f" withArguments: {{ {'. '.join(arguments)} }}"
            spread = "".join(f" with: {each}" for each in arguments)
            return f"({receiver} perform: {selector}{self.one(listed, spread, spread)})"
        if self.features.proxies and receiver != "super" and self.odds(0.25):
            receiver = f"(Proxy on: {receiver})"
        return f"({receiver} {signature.message(arguments)})"

    def choice(self, kind):
        """Tests narrow the types of variables."""
        subject = self.leaf(ANY)
        if self.odds(0.2):
            return f"({subject} ifNil: {self.block(kind)} ifNotNil: {self.block(kind, ANY)})"
        test, outer = self.expression(BOOL), self.variables
        no = self.block(kind)
        if subject in self.named(ANY, NUMBER) and self.odds(0.6):
            narrow, asked = self.one((INT, "isInteger"), (FLOAT, "isFloat"), (THING, "isThing"))
            test = self.one(f"{subject} {asked}", f"({subject} {asked} and: [ {test} ])")
            self.variables = [*outer, *[(subject, narrow, False)] * 4]
        yes, self.variables = self.block(kind), outer
        return f"({test} ifTrue: {yes} ifFalse: {no})"

    def make_int(self):
        left = self.expression(INT)
        return self.pick(
            *(6, lambda: f"({left} {self.one('+', '-')} {self.expression(INT)})"),
            *(2, lambda: f"({left} * {self.integer()})"),
            *(1, lambda: f"({left} * {self.expression(INT)} rem: {self.one(*LIMITS) + 1})"),
            *(
                2,
                lambda: f"({left} {self.one('//', 'rem:', 'quo:', chr(92) * 2)} {self.divisor()})",
            ),
            *(2, lambda: f"({left} bit{self.one('And', 'Or', 'Xor')}: {self.expression(INT)})"),
            *(1.5, lambda: f"({left} {self.one(*['bitShift:'] * 4, '<<', '>>')} {self.shift()})"),
            *(1, lambda: f"{left} {self.one('negated', 'abs', 'sign')}"),
            *(0.7, lambda: f"({left} {self.one('max:', 'min:')} {self.expression(INT)})"),
            *(0.7, lambda: f"{self.sequence()} size"),
            *(0.3, lambda: f"{self.expression(NUMBER)} {self.one('truncated', 'identityHash')}"),
            *(0.2, lambda: f"{self.leaf(BLOCK)} numArgs"),
        )

    def divisor(self):
        return self.expression(INT) if self.odds(0.3) else self.integer() or -1

    def shift(self):
        counts = (0, 1, 2, 12, 13, 14, 30, 31, 32, 61, 62, 63, 64, -1, -14, -70)
        return self.one(*counts, f"({self.leaf(INT)} \\\\ 70 - 5)")

    def make_float(self):
        if not self.features.floats:
            return self.make_int()
        left = self.expression(FLOAT)
        if self.odds(0.25):
            return self.one(f"{left} negated", f"{left} abs sqrt", f"{self.leaf(INT)} asFloat")
        return f"({left} {self.one(*'+-*/*')} {self.expression(self.one(FLOAT, FLOAT, NUMBER))})"

    def make_number(self):
        return self.pick(
            *(2, self.make_int, 2, self.make_float, 3, self.element),
            *(
                3,
                lambda: f"({self.expression(NUMBER)} {self.one(*'+-')} {self.expression(NUMBER)})",
            ),
            *(2, lambda: f"({self.expression(BLOCK)} value: {self.expression(NUMBER)})"),
            *(1, lambda: f"({self.sequence()} inject: 0 into: {self.visitor(NUMBER, NUMBER)})"),
            *(0.7, lambda: f"({self.sequence()} detect: {self.visitor(BOOL)} ifNone: [ 0 ])"),
            *(self.features.resumes, lambda: f"({self.leaf(ANY)} missing: {self.leaf(ANY)})"),
        )

    def visitor(self, answer, *more):
        return self.block(answer, NUMBER, *more, first=["Fuel spend"] * self.features.collections)

    def make_bool(self):
        def compare(kind, *selectors):
            return f"({self.expression(kind)} {self.one(*selectors)} {self.expression(kind)})"

        owner = self.one(*self.world.classes, "Integer", "Number")
        tests = ["isNil", "notNil", "== nil", "~~ nil", f"isKindOf: {owner}", f"class == {owner}"]
        tests += [f"respondsTo: #{self.one(*self.world.signatures).selector}", "isNil not"]
        return self.pick(
            *(4, lambda: compare(self.one(INT, FLOAT, NUMBER), "<", "<=", ">", ">=", "=", "~=")),
            *(2, lambda: compare(self.one(ANY, THING, INT, FLOAT, BLOCK), "==", "~~")),
            *(3, lambda: f"({self.expression(ANY)} {self.one(*tests)})"),
            *(2, lambda: f"({self.expression(BOOL)} {self.one('and:', 'or:')} {self.block(BOOL)})"),
            *(0.7, lambda: compare(BOOL, "&", "|")),
            *(0.7, lambda: f"{self.expression(BOOL)} not"),
        )

    def make_any(self):
        return self.expression(self.world.kind())

    def make_thing(self):
        owner, kind = self.one(*self.world.classes), self.one(*self.world.slots)
        return self.pick(
            *(4, lambda: f"({owner} make {SLOTS[kind]}: {self.expression(kind)}; yourself)"),
            *(2, lambda: f"({owner} count: {self.expression(INT)} weight: {self.leaf(FLOAT)})"),
            *(1, lambda: f"{self.expression(THING)} {self.one('copy', 'yourself', 'class make')}"),
            *(2, lambda: self.leaf(THING)),
        )

    def make_array(self):
        return self.pick(
            *(3, lambda: f"{{ {'. '.join(self.expression(NUMBER) for _ in range(3))} }}"),
            *(2, lambda: f"({self.expression(ARRAY)} collect: {self.visitor(NUMBER)})"),
            *(1, lambda: f"{self.expression(ARRAY)} {self.one('copy', 'reversed')}"),
            *(self.features.collections, lambda: f"{self.expression(LIST)} asArray"),
        )

    def make_list(self):
        return self.pick(
            *(2, lambda: f"({self.expression(LIST)} collect: {self.visitor(NUMBER)})"),
            *(1, lambda: f"({self.expression(LIST)} select: {self.visitor(BOOL)})"),
            *(1, lambda: f"{self.expression(ARRAY)} asOrderedCollection"),
        )

    def make_block(self):
        return self.block(NUMBER, NUMBER, first=["Fuel spend"])
