"""Random classes, and packing programs into a batch."""

import random
from typing import NamedTuple

from .expressions import Body
from .kinds import ANY, ARRAY, BLOCK, BOOL, FLOAT, INT, LIST, NUMBER, SLOTS, THING
from .topics import topics_of

SUPPORT = """\
{ module 'Support'
  { use 'Standard' }
  Trouble -> { class { refines Error } }
  Fuel -> { class { refines Object } class { behavior
    { left left: } -> variable
    spend -> [ (self left: self left - 1) < 0 ifTrue: [ Error signal: 'out of fuel' ] ]
    { tosses tosses: } -> variable
    toss -> [ (self tosses: (self tosses ifNil: [ 1 ]) * 75 \\\\ 65537) odd ]
    mayRetry -> [ (self left: self left - 20) > 0 ] } }
  Proxy -> { class { refines CreatableObject }
    instance { behavior
      { target (private) target: (private) } -> variable
      doesNotUnderstand:withArguments: -> [ :selector :arguments |
        selector printNl. self target perform: selector withArguments: arguments ] }
    class { behavior  on: -> [ :target | | proxy |
      proxy := self new. proxy target: target. proxy ] } }
  Probe -> { class { refines Object } class { behavior
    show: -> [ :value | value show. nil ]
    report: -> [ :error | Transcript show: error location; show: ' '; show: error messageText; cr ]
    run: -> [ :block |
      0 to: 3 do: [ :turn |
        Fuel left: 100.
        self show: ([ block value: turn ]
          on: Error do: [ :error | self report: error. #failed ]) ] ] } }
  { extend Object instance { behavior
    isThing -> [ false ]
    showPart -> [ self show ]
    show -> [
      self isNumber | self isSymbol ifTrue: [ ^self printNl ].
      self isArray ifTrue: [ self do: [ :each | each isNumber ifTrue: [ each printNl ] ] ].
      self class name displayNl ] } }
"""


class Signature(NamedTuple):
    name: str
    takes: list
    answers: str

    @property
    def selector(self):
        return self.message([""] * len(self.takes)).replace(" ", "")

    def message(self, arguments):
        keywords = [f"{self.name}:", "and:"]
        return " ".join(f"{k} {a}" for k, a in zip(keywords, arguments, strict=False)) or self.name


class World:
    """The classes of one program: a root, some of a diamond below it, and those of the topics."""

    def __init__(self, seed, features):
        self.seed = seed
        self.features = features
        self.chance = chance = random.Random(seed)
        self.kinds = [INT, INT, NUMBER, ANY, THING, BOOL, ARRAY, BLOCK]
        self.kinds += [FLOAT] * features.floats + [LIST] * features.collections
        self.kinds += chance.choices(self.kinds, k=2) * 3  # each program has its favourites
        self.slots = [INT, FLOAT, *chance.sample([NUMBER, ANY, THING, BLOCK], chance.randint(0, 2))]
        indexed = [(THING, "cell:", NUMBER), (THING, "byte:", INT)]
        self.indexed_states = [each for each in indexed if chance.random() < 0.15]
        self.diamond = ["Root", "Left", "Right", "Both"][: chance.choice([1, 2, 3, 4, 4])]
        self.signatures = [
            Signature(f"m{rank}", [self.kind() for _ in range(chance.randint(0, 2))], self.kind())
            for rank in range(chance.randint(1, 2))
        ]
        self.overridden = {}
        self.topics = [topic(self) for topic in topics_of(features)]
        self.classes = self.diamond + [name for topic in self.topics for name in topic.things]

    def kind(self):
        return self.chance.choice(self.kinds)

    def module(self):
        declarations = [self.root(), *map(self.subclass, self.diamond[1:])]
        declarations += [each for topic in self.topics for each in topic.declarations()]
        declarations.append(self.main())
        uses = "{ use 'Standard' } { use 'Support' }"
        return "\n".join([f"{{ module 'Seed{self.seed}' {uses}", *declarations, "}\n"])

    def method(self, rank, overrides=False):
        signature = self.signatures[rank]
        variables = [(f"p{index}", kind, False) for index, kind in enumerate(signature.takes)]
        parameters = "".join(f":{name} " for name, _, _ in variables) + "| " * bool(variables)
        variables += [("self", THING, False)] * 2
        body = Body(self, rank, signature.answers, variables, overrides and signature)
        body.depth = 1
        counts = self.chance.choice([0, 0, 1, 2]), self.chance.choice([0, 0, 1])
        text = body.statements(counts[0], signature.answers, counts[1], separator="\n      ")
        return f"{signature.selector} -> [ {parameters}{text} ]"

    def root(self):
        body = Body(self, 0, ANY, [])
        members = [f"{{ {SLOTS[kind]} {SLOTS[kind]}: }} -> variable" for kind in self.slots]
        steps = [f"made {SLOTS[k]}: {body.literal(k)}" for k in self.slots if k in (INT, FLOAT)]
        steps += ["made amount: 1"] * (NUMBER in self.slots)
        if self.chance.random() < 0.3:  # state may be seen before it is set
            peek = body.one("Probe show: made weight", "Probe show: made count", "made peek")
            steps.insert(self.chance.randint(0, len(steps)), peek)
        for _, at, _ in self.indexed_states:
            size, storage = Body.size_of(at), "binary" if at == "byte:" else "variable"
            members.append(f"{{ {size} {size}: | {at} {at}put: }} -> {storage}")
            steps.append(f"made {size}: 3; {at} 0 put: 1; {at} 1 put: 2; {at} 2 put: 3")
        members += [
            "isThing -> [ true ]",
            "peek -> [ self weight isNil printNl ]",
            "secret (private) -> [ 1 ]",
            "twice: -> [ :block | block value: self secret. block value: 2 ]",
            "with:do: -> [ :value :block | block value: value ]",
            "show -> [ self class name displayNl. self count showPart. self weight showPart ]",
            "showPart -> [ self class name displayNl ]",  # a thing may hold itself
            *map(self.method, range(len(self.signatures))),
        ]
        factories = [
            f"make -> [ | made | made := self new. {'. '.join(steps)}. made ]",
            "count:weight: -> [ :c :w | self make count: c; weight: w; yourself ]",
        ]
        for topic in self.topics:
            members += topic.root_members()
            factories += topic.root_class_members()
        return self.declaration("Root", "Object", members, factories)

    def subclass(self, name):
        chance, members = self.chance, []
        if chance.random() < 0.4:
            members.append(f"{{ own{name} own{name}: }} -> variable")
        self.overridden[name] = set()
        for rank, signature in enumerate(self.signatures):
            selector = signature.selector
            conflicts = name == "Both" and any(rank in each for each in self.overridden.values())
            if conflicts and chance.random() < 0.6:
                members.append(f"{selector} -> alias {chance.choice(['Left', 'Right'])} {selector}")
            elif conflicts or chance.random() < 0.3:
                members.append(self.method(rank, overrides=not conflicts))
                self.overridden[name].add(rank)
        if name != "Both" and chance.random() < 0.2:
            members.append(f"secret{name} (private) -> [ 3 ]")
        if name == self.diamond[-1] and chance.random() < 0.3:
            members.append(
                chance.choice(
                    [
                        "secret -> [ 5 ]",
                        "twice: -> [ :block | super twice: [ :n | block value: n + 1 ] ]",
                        "ifTrue:ifFalse: -> [ :yes :no | yes value. no value ]",
                        "ifNil:ifNotNil: -> [ :yes :no | yes value ]",
                        "+ -> [ :other | other ]",
                        "isNil -> [ true ]",
                        "with:do: -> [ :value :block | block value: (block value: value) ]",
                    ]
                )
            )
        return self.declaration(name, "Left Right" if name == "Both" else "Root", members, [])

    def main(self):
        """The probe runs several times, so that both ways of a test are taken."""
        kinds = [self.chance.choice([INT, NUMBER, ANY]), THING]
        parameters = [(f"p{index}", kind, False) for index, kind in enumerate(kinds)]
        body = Body(self, len(self.signatures), ANY, parameters)
        text = body.statements(self.chance.randint(2, 3), None, 2, separator="\n      ")
        shown = [name for name, kind, _ in body.variables[2:] if kind not in (THING, BLOCK)]
        last = self.signatures[-1]
        shown.append(f"(p1 {last.message([body.leaf(kind) for kind in last.takes])})")
        text += "".join(f".\n      Probe show: {each}" for each in shown)
        outside = Body(self, 0, ANY, [])
        firsts = ". ".join(outside.literal(kinds[0]) for _ in range(4))
        met = self.chance.sample(self.classes, 4) if self.classes[4:] else (self.classes * 4)[:4]
        things = ". ".join(f"{name} make" for name in met)
        methods = [
            f"probe:with: -> [ :p0 :p1 | {text} ]",
            f"firsts -> [ {{ {firsts} }} ]",
            f"things -> [ {{ {things} }} ]",
        ]
        run = "Probe run: [ :n | Main probe: (Main firsts at: n) with: (Main things at: n) ]"
        start = f"main -> {{ expression [ 'seed {self.seed}' displayNl. {run} ] value }}"
        return f"{self.declaration('Main', 'Object', [], methods)}\n  {start}"

    @staticmethod
    def declaration(name, superclasses, members, class_members):
        text = f"  {name} -> {{ class {{ refines {superclasses} }}"
        for side, methods in (("instance", members), ("class", class_members)):
            if methods:
                text += "\n    ".join([f" {side} {{ behavior", *methods]) + " }"
        return text + " }"


def batch(seeds, features):
    """One file that runs the programs in turn, and then an unguarded probe of the last."""
    modules = [World(seed, features).module() for seed in seeds]
    imports = "".join(f"  Main{seed} -> {{ import Main from 'Seed{seed}' }}\n" for seed in seeds)
    main = f"Main{seeds[-1]}"
    probe = f"{main} probe: ({main} firsts at: 0) with: ({main} things at: 0)"
    last = f"  last -> {{ expression [ Fuel left: 100. {probe} ] value }}\n"
    support = [SUPPORT, *(topic.support for topic in topics_of(features)), "}\n"]
    return "".join(
        [*support, *modules, "{ module 'Batch' { use 'Support' }\n", imports, last, "}\n"]
    )
