"""Tight loops and recursions over state, whose loads and checks the optimiser wants to drop."""

from ..kinds import INT
from .topic import Topic

SMALL = ["0", "1", "2", "3", "5", "-1"]
# Where an integer stops fitting a packed element, being modest, and being small.
EDGES = [
    str(sign * 2**bits + step) for bits in (30, 31, 62) for sign in (1, -1) for step in (-1, 0)
]
LETTERS = ["$a", "$Z", "$é", "$ÿ", "$Ā", "$世"]


class Kernels(Topic):
    def __init__(self, world):
        super().__init__(world)
        self.numbers = SMALL * self.one(1, 6) + EDGES * self.one(0, 1)
        self.is_arithmetic = self.one(True, False)  # only its loops are plain enough to be copied
        self.parts = self.one(["1.5", "-0.25", "1.0e100"], ["1", "7", "1073741824"])

    def one(self, *choices):
        return self.chance.choice(choices)

    def seldom(self, *statements):
        """Any one of these undoes an optimisation, so most programs have none."""
        return [each for each in statements if self.chance.random() < 0.1]

    def index(self):
        odd = ["self n", "self n \\\\ 4", "3 - i", "0", "k"] * (not self.is_arithmetic)
        return self.one(*["i"] * 5, "i - 1", "i + 1", *odd)

    def row(self):
        return self.one("self a", "self a", "self b", "row")

    def integer(self, depth=2):
        if not depth:
            element = f"({self.row()} at: {self.index()})"
            return self.one("i", "k", "self n", element, element, self.one(*self.numbers))
        left, right = self.integer(depth - 1), self.integer(self.one(0, depth - 1))
        if self.is_arithmetic:
            return f"({left} {self.one('+', '+', '-', 'min:', '* 3 +', '* i -')} {right})"
        return self.one(
            f"({left} {self.one('+', '+', '-', 'min:', 'max:', 'bitAnd:')} {right})",
            f"({left} * {right} \\\\ {self.one(7, 1000003, 2**31, -5)})",
            f"({left} bitShift: {self.one(-70, -31, -1, 1, 3)})",
            f"({left} + 1)",
            left,
        )

    def test(self):
        comparison = f"{self.integer(1)} {self.one('<', '<=', '=', '>')} {self.integer(0)}"
        flag = f"(self flags at: {self.index()}) == true"
        return self.one(comparison, comparison, flag, f"i < {self.row()} size", "self p isNil")

    def pair(self):
        made = f"(Pair x: {self.one(*self.parts)} y: self p x)"
        return self.one(made, "(self p plus: self q)", "(self q plus: pair)", "self q", "pair")

    def step(self, depth=1):
        choices = [
            *[f"{self.row()} at: {self.index()} put: {self.integer()}"] * 4,
            f"k := {self.integer()}",
            f"self n: {self.one('self n + 1', 'self n - 1', self.integer())}",
            f"k := self mix: {self.integer(1)}",
        ]
        if self.is_arithmetic:
            return self.one(*choices)
        choices += [
            f"self flags at: {self.index()} put: {self.test()}",
            f"self {self.one('p:', 'q:')} {self.pair()}",
            f"pair := {self.one('self p', 'self q')}",
            f"self text at: {self.index()} put: {self.one(*LETTERS)}",
            f"k := k + (self text at: {self.index()}) value",
            self.one("self swap", "self a: self b", "row := self b", "self n: self a size"),
            *self.seldom("self p x: self q y", "self p: nil", "self a at: i put: nil"),
            *self.seldom("self p == pair ifTrue: [ k := 9 ]", "self a: (Array new: 2 withAll: 1)"),
            *self.seldom(*["self a size: i + 1"] * self.world.features.resizes),
        ]
        if depth:
            choices += [f"({self.test()}) ifTrue: [ {self.step(0)} ]"] * 2
            choices += [f"({self.test()}) ifTrue: [ {self.step(0)} ] ifFalse: [ {self.step(0)} ]"]
        return self.one(*choices)

    def steps(self):
        return ". ".join(self.step() for _ in range(self.one(1, 2, 2, 3, 4)))

    def loop(self):
        first, last = self.one(0, 1, 1), self.one(2, 3, "row size - 2", "self a size - 1", "limit")
        return self.one(
            *[f"{first} to: {last} do: [ :i | {self.steps()} ]"] * 3,
            f"{last} to: {first} by: -1 do: [ :i | {self.steps()} ]",
            f"[ | i | i := {first}. [ i <= limit ] whileTrue: [ {self.steps()}. i := i + 1 ] ]"
            " value",
        )

    def declarations(self):
        start = "k := 1. row := self a. pair := self p"
        base = self.one("i <= 0 ifTrue: [ ^self n ]", "i <= 0 ifTrue: [ self swap. ^1 ]")
        recursion = f"{self.step()}. k := k + (self down: i - 1). {self.step()}"
        rows = [". ".join(self.one(*self.numbers) for _ in range(5)) for _ in "ab"]
        pair = [
            "{ x x: } -> variable  { y y: } -> variable",
            "plus: -> [ :other | Pair x: self x + other x y: self y - other y ]",
            "show -> [ self x printNl. self y printNl ]",
        ]
        kernel = [
            *(f"{{ {each} {each}: }} -> variable" for each in ("a", "b", "n", "p", "q")),
            "{ flags flags: } -> variable  { text text: } -> variable",
            "swap -> [ | old | old := self a. self a: self b; b: old ]",
            f"upTo: -> [ :limit | | k row pair | {start}.",
            f"  {self.loop()}. {self.loop()}. pair show. k ]",
            f"down: -> [ :i | | k row pair | {base}. {start}. {recursion}. k ]",
            f"mix: -> [ :x | self n * x + x - (self n * {self.one(*EDGES)}) + x \\\\ 2147483659 ]",
            "show -> [ self a printNl. self b printNl. self n printNl. self flags printNl.",
            "  self text printNl hash printNl. self p show. self q show ]",
        ]
        x, y = self.one(*self.parts), self.one(*self.parts)
        making = (
            f"make -> [ self new a: {{ {rows[0]} }} copy; b: ((Array new: 5) replaceFrom: 0 to: 4"
            f" with: {{ {rows[1]} }} startingAt: 0); n: {self.one(*SMALL)}; flags: (Array new: 5);"
            f" text: 'abcde' copy; p: (Pair x: {x} y: {y}); q: (Pair x: {y} y: {x}); yourself ]"
        )
        declare = self.world.declaration
        return [
            declare("Pair", "Object", pair, ["x:y: -> [ :x :y | self new x: x; y: y; yourself ]"]),
            declare("Kernel", "Object", kernel, [making]),
        ]

    def run(self, body):
        """It always shows how far it came."""
        bound = f"({body.leaf(INT)} \\\\ {self.one(4, 6)})"
        work = f"[ kernel {self.one('upTo:', 'upTo:', 'down:')} {bound} ]"
        outcome = f"{work} on: Error do: [ :e | Probe report: e. 0 ]"
        shown = f"| result | result := {outcome}. kernel show. result"
        return f"([ :kernel | {shown} ] value: Kernel make)"

    def statement(self, body):
        return f"Probe show: {self.run(body)}"

    def expression(self, body, kind):
        return self.run(body) if kind == INT else body.leaf(kind)
