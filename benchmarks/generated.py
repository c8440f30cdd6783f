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

SHELF = """Class {{
	#name : #Shelf{n},
	#superclass : #Object,
	#instVars : [ 'prices', 'sales' ],
	#category : #Shop
}}

{{ #category : #initialization }}
Shelf{n} >> initialize [
	super initialize.
	prices := Dictionary new.
	sales := OrderedCollection new
]

{{ #category : #accessing }}
Shelf{n} >> stock{n}: aName at: aPrice [
	aPrice > 0 ifFalse: [ ^ self error: 'shelf {n} gives nothing away' ].
	^ prices at: aName put: aPrice
]

{{ #category : #accessing }}
Shelf{n} >> cheapest [
	^ (prices associations detectMin: [ :each | each value ]) key
]

{{ #category : #selling }}
Shelf{n} >> sell{n}: aName times: aCount [
	| price |
	price := prices at: aName ifAbsent: [ ^ nil ].
	aCount timesRepeat: [ sales add: aName -> price ].
	^ price * aCount
]

{{ #category : #selling }}
Shelf{n} >> takings [
	^ sales inject: 0 into: [ :sum :each | sum + each value ]
]

{{ #category : #selling }}
Shelf{n} >> bestSellers{n} [
	| counts |
	counts := (sales collect: [ :each | each key ]) asBag.
	^ counts asSet asSortedCollection: [ :a :b |
		(counts occurrencesOf: a) >= (counts occurrencesOf: b) ]
]

{{ #category : #printing }}
Shelf{n} >> printOn: aStream [
	aStream nextPutAll: 'shelf {n}:'.
	prices keys sorted do: [ :each |
		aStream
			space;
			nextPutAll: each ]
]
"""
SHELF_TEST = """Class {{
	#name : #Shelf{n}Test,
	#superclass : #TestCase,
	#instVars : [ 'shelf' ],
	#category : #Shop
}}

{{ #category : #running }}
Shelf{n}Test >> setUp [
	super setUp.
	shelf := Shelf{n} new.
	shelf stock{n}: 'tea' at: {n} + 1.
	shelf stock{n}: 'salt' at: {n}
]

{{ #category : #tests }}
Shelf{n}Test >> testCheapest [
	"By a computed name, as packages do, so that all the code can be reached."
	| other |
	other := Smalltalk classNamed: 'Shelf', {n} printString.
	self assert: other equals: shelf class.
	self assert: (shelf perform: 'cheapest' asSymbol) equals: 'salt'
]

{{ #category : #tests }}
Shelf{n}Test >> testSelling [
	self assert: (shelf sell{n}: 'rice' times: 1) equals: nil.
	shelf sell{n}: 'salt' times: 1.
	shelf sell{n}: 'tea' times: 2.
	self assert: shelf takings equals: 3 * {n} + 2.
	self assert: shelf bestSellers{n} first equals: 'tea'
]

{{ #category : #tests }}
Shelf{n}Test >> testNothingIsFree [
	self
		should: [ shelf stock{n}: 'air' at: 0 ]
		raise: Error
]

{{ #category : #tests }}
Shelf{n}Test >> testPrinting [
	self
		assert: shelf printString
		equals: 'shelf {n}: salt tea'
]
"""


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


def package(classes: int) -> dict[str, str]:
    """Tonel files, a hundred lines for each class with its tests."""
    templates = {"": SHELF, "Test": SHELF_TEST}
    return {
        f"Shelf{n}{kind}.class.st": template.format(n=n)
        for n in range(1, classes + 1)
        for kind, template in templates.items()
    }


SHAPES = {"Chains": chains, "Mixtures": mixtures}
