"""Programs of any number of classes, all of whose code runs."""

from fractions import Fraction
from typing import NamedTuple

MODULUS = 1_000_003

STAGE = """
  Stage{n} -> {{
    class {{ refines {superclass} }}
    instance {{ behavior
      {{ total{n} total{n}: }} -> variable
      weigh{n}: -> [ :x | x even ifTrue: [ x // 2 + {n} ] ifFalse: [ x * 3 + 1 ] ]
      run: -> [ :seed | | items |
        items := OrderedCollection new.
        1 to: 4 do: [ :i | items add: (self weigh{n}: seed + i) ].
        self total{n}: (items inject: {n} into: [ :sum :each | sum + each ]).
        self total{n} \\\\ {modulus} ]
    }}
  }}
  result{n} -> {{ expression Stage{n} new run: result{previous} }}
"""

ITEM = """
  Item{n} -> {{ class {{ refines {superclass} }}
    instance {{ behavior
      {{ extra{n} extra{n}: }} -> variable
      price -> [ {price} ]
      worth: -> [ :count | self price * count + (self extra{n} ifNil: [ {n} ]) ]
      settle: -> [ :others | | dear |
        dear := others select: [ :each | each price >= self price ].
        self extra{n}: (dear inject: 0 into: [ :sum :each | sum + each price ]).
        self worth: dear size ] }} }}
  result{n} -> {{ expression Stock add: Item{n} new after: result{previous} }}
"""
STOCK = """{{ module 'Items' {{ use 'Standard' }}
  items -> {{ expression OrderedCollection new }}
  Stock -> {{ class {{ refines Object }}
    class {{ behavior
      add:after: -> [ :item :result |
        items add: item.
        self digest: result + (item settle: (items last: (items size min: {neighbors}))) ]
      total -> [ items inject: 0 into: [ :sum :each | sum + (each worth: 2) ] ]
      digest: -> [ :number | (number * 4) truncated \\\\ {modulus} ] }} }}
  result0 -> {{ expression 1 }}
"""
NEIGHBORS = 6


class Generated(NamedTuple):
    text: str
    output: str


def chains(classes: int) -> Generated:
    """Classes in chains of five, each of which works alone, on integers."""
    text, result = "{ module 'Stages' { use 'Standard' }\n  result0 -> { expression 1 }\n", 1
    for n in range(1, classes + 1):
        superclass = "Object" if n % 5 == 1 else f"Stage{n - 1}"
        text += STAGE.format(n=n, previous=n - 1, superclass=superclass, modulus=MODULUS)
        items = (x * 3 + 1 if x % 2 else x // 2 + n for x in range(result + 1, result + 5))
        result = (n + sum(items)) % MODULUS
    text += f"  main -> {{ expression result{classes} printNl }}\n}}\n"
    return Generated(text, f"{result}\n")


def mixtures(classes: int) -> Generated:
    """Classes that meet in collections, with prices that are Integers, Floats and Fractions.

    Every amount is a number of quarters, so that Floats are exact.
    """
    text, result, total = STOCK.format(neighbors=NEIGHBORS, modulus=MODULUS), 1, Fraction(0)
    prices: list[Fraction] = []
    for n in range(1, classes + 1):
        whole = n * 7 % 23
        spelling = [f"{whole}", f"{whole}.5", f"{4 * whole + 1} / 4"][n % 3]
        price = Fraction(spelling.replace(" ", ""))
        superclass = "Object" if n % 5 == 1 else f"Item{n - 1}"
        text += ITEM.format(n=n, previous=n - 1, superclass=superclass, price=spelling)
        prices.append(price)
        dear = [each for each in prices[-NEIGHBORS:] if each >= price]
        result = int((result + price * len(dear) + sum(dear)) * 4) % MODULUS
        total += price * 2 + sum(dear)
    text += (
        f"  main -> {{ expression (Stock digest: result{classes} + Stock total) printNl }}\n}}\n"
    )
    return Generated(text, f"{int((result + total) * 4) % MODULUS}\n")


SHAPES = {"Chains": chains, "Mixtures": mixtures}
