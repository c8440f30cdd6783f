"
Pharo's protocol of collections.
"
Class { #name : #CollectionProtocolTest, #superclass : #TestCase }

CollectionProtocolTest >> testFolding [
	self assert: (#(1 2 3 4 5) reduce: [ :a :b :c | a * b + c ]) equals: 25.
	self assert: (#(1 2 3) reduce: #-) equals: -4.
	self assert: #(1 2) +* #(3) equals: #(3 6).
	self assert: (#(1 2) bind: [ :a :b | a - b ]) equals: -1.
]

CollectionProtocolTest >> testNumbersAndCollections [
	self assert: 2 * #(1 2) equals: #(2 4).
	self assert: 1.0 - #(1 2) asOrderedCollection equals: #(0.0 -1.0) asOrderedCollection.
	self assert: #(1 2) asSet + 1 equals: #(2 3) asSet.
	self assert: #(-3 0 2) sign equals: #(-1 0 1).
]

CollectionProtocolTest >> testGrouping [
	self assert: (#(1 3 2 5) aggregateRuns: #even) equals: #((1 3) (2) (5)).
	self assert: (#(1 2 3 4) groupsCollect: [ :a :b | a + b ]) equals: #(3 7).
	self
		assert: (Array streamContents: [ :s | 'ab' asDigitsToPower: 2 do: [ :d | s nextPut: d copy ] ])
		equals: #(($a $a) ($a $b) ($b $a) ($b $b)).
	self assert: ('a=b=c' splitOnFirst: $=) equals: #('a' 'b=c').
	self assert: (Array streamContents: [ :s | #(1 (2 ('ab'))) flattenOn: s ]) equals: #(1 2 'ab').
]

CollectionProtocolTest >> testCharacterRangesHoldAnything [
	self assert: (($a to: $b) collect: #asString) equals: #('a' 'b').
]

CollectionProtocolTest >> testArraysOfNumbers [
	self assert: (IntegerArray new: 2) asArray equals: #(0 0).
	self should: [ (WordArray new: 1) at: 1 put: -1 ] raise: Error.
	self assert: #(0.1) asFloatArray first equals: 0.10000000149011612.
	self assert: #(1 2) asFloat64Array sum isFloat equals: true.
	self assert: #(1 2) asIntegerArray, #(3) equals: #(1 2 3) asIntegerArray.
]

CollectionProtocolTest >> testArray2D [
	| m |
	m := Array2D rows: 2 columns: 3 tabulate: [ :r :c | r * 10 + c ].
	self assert: (m at: 2 at: 1) equals: 21.
	self assert: (m atColumn: 3) equals: #(13 23).
	self assert: (m transposed atRow: 2) equals: #(12 22).
	self assert: (m at: 3 at: 1 ifInvalid: 0) equals: 0.
	self should: [ m at: 1 at: 4 ] raise: SubscriptOutOfBounds.
	self assert: (m indexOf: 22) equals: 2 @ 2.
	self assert: m +* (Array2D identity: 3) equals: m.
	self assert: m +* #(1 0 1) equals: #(24 44).
	self assert: ((m, m) atRow: 1) equals: #(11 12 13 11 12 13).
	self assert: (m * 2 - m) sum equals: 102.
	self assert: (m copy swapRow: 1 withRow: 2; atColumn: 1) equals: #(21 11).
]

CollectionProtocolTest >> testCharacterSets [
	self assert: ('a b' indexOfAnyOf: CharacterSet separators) equals: 2.
	self assert: ('  b' indexOfAnyOf: CharacterSet nonSeparators) equals: 3.
]

CollectionProtocolTest >> testSubclassOfCollection [
	| pile |
	pile := Pile withAll: #(1 2 3).
	pile addAll: #(4); remove: 1.
	self assert: (pile select: #even) class equals: Pile.
	self assert: (pile collect: #squared) asArray equals: #(4 9 16).
]

CollectionProtocolTest >> testSubclassThatRefusesElements [
	| list |
	list := UniqueList withAll: #(1 -1 2 2).
	self assert: list asArray equals: #(1 -1 2).
	self assert: (list collect: #abs) asArray equals: #(1 2).
	self assert: list reversed asArray equals: #(2 -1 1).
]

CollectionProtocolTest >> testSubclassOfStream [
	self assert: Countdown new upToEnd asArray equals: #(3 2 1).
	self assert: (Countdown new next: 2) asArray equals: #(3 2).
]

CollectionProtocolTest >> testPlainObjectsAsDefaults [
	self assert: ('ab' at: 0 ifAbsent: $x) equals: $x.
	self assert: (Dictionary new at: 0 ifAbsent: $x) equals: $x.
]

CollectionProtocolTest >> testAnAssociationBelongsToItsDictionary [
	| d |
	d := { #a -> 1 } asDictionary.
	(d associationAt: #a) value: 2.
	(d associationAt: #a) copy value: 3.
	self assert: (d at: #a) equals: 2.
]

CollectionProtocolTest >> testOrders [
	self assert: (#(12 3 6 2) topologicallySortedUsing: [ :a :b | b \\ a = 0 ]) equals: #(3 2 6 12).
	self assert: #(1 2 2) mode equals: 2.
	self assert: #(1 2 3) cumsum equals: #(1 3 6).
	self assert: ('abc' takeFirst: 5) equals: 'abc'.
	self assert: (#(1 2) groupedBy: #odd) class equals: OrderedDictionary.
]

CollectionProtocolTest >> testNumbersInBytes [
	self
		assert: ((ByteArray new: 3) unsignedShortAt: 2 put: 16rFFFE bigEndian: false; yourself)
		equals: #[0 254 255].
	self assert: (#[0 254 255] shortAt: 2 bigEndian: false) equals: -2.
]
