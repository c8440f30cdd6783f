"""More classes in one collection or slot than an optimiser would tell apart."""

from ..expressions import Body
from ..kinds import ANY, BOOL, FLOAT, INT, NUMBER, SLOTS, THING
from .topic import Topic


class Crowds(Topic):
    def __init__(self, world):
        super().__init__(world)
        # Only every third program has a full crowd, or a batch would have a thousand classes.
        size = self.chance.randint(12, 40) if world.seed % 3 == 0 else self.chance.randint(2, 5)
        self.names = [f"Member{number}" for number in range(size)]
        self.things = self.chance.sample(self.names, 2)

    def root_members(self):
        return ["badge -> [ -1 ]", "{ neighbor neighbor: } -> variable"]

    def root_class_members(self):
        return [
            f"kinds -> [ {{ {'. '.join(self.names)} }} ]",
            f"crowd -> [ Fuel spend. {{ {'. '.join(f'{name} make' for name in self.names)} }} ]",
            f"member: -> [ :n | (Root kinds at: n \\\\ {len(self.names)}) make ]",
        ]

    def declarations(self):
        return [self.member(number) for number in range(len(self.names))]

    def member(self, number):
        world, members = self.world, []
        body = Body(world, 0, NUMBER, [])
        if body.odds(0.8):
            badge = body.one(number, number, body.literal(NUMBER), "super badge + 1", "self count")
            members.append(f"badge -> [ {badge} ]")
        if body.odds(0.3):
            members.append(f"{{ own{number} own{number}: }} -> variable")
        ranks = range(len(world.signatures))
        members += [world.method(rank, overrides=True) for rank in ranks if body.odds(0.1)]
        superclass = body.one(*world.diamond, *self.names[:number][-4:])
        return world.declaration(self.names[number], superclass, members, [])

    def crowd(self, body):
        listed = ["Root crowd asOrderedCollection"] * body.features.collections
        return body.one("Root crowd", "(Root kinds collect: [ :class | class make ])", *listed)

    def statement(self, body):
        holder, crowd = body.leaf(THING), self.crowd(body)
        with body.scope(THING) as (each,):
            kind, owner = body.one(INT, FLOAT), body.one(*self.names)
            uses = [
                f"Probe show: {each} badge",
                f"{each} {SLOTS[kind]}: {body.leaf(kind)}. Probe show: {each} badge",
                f"({each} isKindOf: {owner}) ifTrue: [ Probe show: {each} ]",
                f"Probe show: ({holder} neighbor: {each}; neighbor) badge",
            ]
            uses += [f"{holder} next: {each}"] * (THING in self.world.slots)
            uses += [f"{holder} item: {each}"] * (ANY in self.world.slots)
            for signature in body.signatures_answering(ANY):
                arguments = [body.leaf(taken) for taken in signature.takes]
                uses.append(f"Probe show: ({each} {signature.message(arguments)})")
        return f"Fuel spend. {crowd} do: [ :{each} | {body.one(*uses)} ]"

    def expression(self, body, kind):
        member = f"(Root member: {body.one(body.leaf(INT), 'Fuel left')})"
        if kind in (THING, ANY):
            return body.one(member, f"({body.leaf(THING)} neighbor ifNil: [ {member} ])")
        if kind == NUMBER:
            total = f"({self.crowd(body)} inject: 0 into: [ :sum :one | sum + one badge ])"
            return body.one(total, f"{member} badge")
        if kind == BOOL:
            return f"({member} {body.one('isKindOf:', 'class ==')} {body.one(*self.names)})"
        return f"{member} {SLOTS[kind]}" if kind in (INT, FLOAT) else body.leaf(kind)
