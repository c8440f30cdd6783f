"
The library's methods reach what subclasses override, and the other way round.
"
Class { #name : #SubclassingTest, #superclass : #TestCase }

SubclassingTest >> testSequence [
	| squares |
	squares := Squares new.
	self assert: squares asArray equals: #(1 4 9).
	self assert: (squares indexOf: 4) equals: 2.
	self assert: squares last equals: 9.
	self assert: (squares copyFrom: 2 to: 3), #(0) equals: #(4 9 0).
	self assert: (squares at: 4 ifAbsent: [ 0 ]) equals: 0.
]

SubclassingTest >> testDictionary [
	| tally |
	tally := Tally new.
	tally at: 1 put: 5; at: 2 ifAbsentPut: [ 6 ]; add: 3 -> 7.
	self assert: tally stores equals: 2.
	self assert: { tally at: 1. tally at: 9 } equals: #(5 0).
	self assert: (tally collect: #odd) stores equals: 3.
	self assert: tally copy keys equals: #(1 2 3).
	self assert: (Tally new: 10) stores equals: 0.
]

SubclassingTest >> testReadStream [
	| in |
	in := Scanner on: 'ab'.
	self assert: (in lookAhead: 2) equals: $b.
	self assert: in upToEnd equals: 'ab'.
]

SubclassingTest >> testException [
	self
		assert: ([ Refusal signal: 'why' ] on: Refusal do: [ :e | e messageText ])
		equals: 'no: why'.
	self
		assert: ([ Refusal signal: 'why' ] on: Refusal do: [ :e | e description ])
		equals: 'Refusal: no: why'.
	self assert: ([ Refusal signal ] on: Refusal do: [ :e | e messageText ]) equals: 'no: '.
]

SubclassingTest >> testLinks [
	| list |
	list := LinkedList new.
	list add: Link new; add: (ValueLink value: 2); addFirst: 1.
	self assert: list last equals: 2.
	self assert: list firstLink nextLink class equals: Link.
]
