"
Every selector that carries an index counts from 1.
"
Class { #name : #IndexTest, #superclass : #TestCase }

IndexTest >> testAccess [
	| a |
	a := #(10 20 30) copy.
	self assert: (a at: 1) equals: 10.
	self assert: (a at: 4 ifAbsent: [ 0 ]) equals: 0.
	self assert: (a at: 3 ifPresent: [ :x | x + 1 ]) equals: 31.
	self assert: (a at: 0 ifPresent: [ 1 ] ifAbsent: [ 2 ]) equals: 2.
	self assert: (a atWrap: 0) equals: 30.
	self assert: (a atPin: 9) equals: 30.
	self assert: (a atLast: 1) equals: 30.
	self assert: (a atAll: #(3 1)) equals: #(30 10).
	self
		assert: (a at: 1 put: 5; swap: 2 with: 3; at: 3 incrementBy: 1; yourself)
		equals: #(5 30 21).
	self assert: (a atAll: #(1 2) put: 0; atAll: #(3) putAll: #(7); yourself) equals: #(0 0 7).
	self
		assert: (a from: 2 to: 3 put: 1; replaceFrom: 1 to: 1 with: #(8 9) startingAt: 2; yourself)
		equals: #(9 1 1).
	self assert: ((3 -> 4) instVarAt: 2) equals: 4.
]

IndexTest >> testErrorsShowTheUsersIndex [
	self assert: ([ #(1 2) at: 3 ] on: SubscriptOutOfBounds do: [ :e | e subscript ]) equals: 3.
	self
		assert: ([ OrderedCollection new at: 0 ] on: SubscriptOutOfBounds do: [ :e | e subscript ])
		equals: 0.
	self
		assert: ([ self errorSubscriptBounds: 7 ] on: SubscriptOutOfBounds do: [ :e | e subscript ])
		equals: 7.
	self assert: ([ 'ab' at: 5 ] on: Error do: [ :e | e messageText first ]) equals: $5.
]

IndexTest >> testSearching [
	self assert: ('hello' indexOf: $l) equals: 3.
	self assert: ('hello' indexOf: $z) equals: 0.
	self assert: ('hello' indexOf: $z ifAbsent: [ -5 ]) equals: -5.
	self assert: ('hello' indexOf: $l startingAt: 4) equals: 4.
	self assert: ('hello' lastIndexOf: $l) equals: 4.
	self assert: ('hello' indexOfAnyOf: 'ol') equals: 3.
	self assert: ('hello' indexOfSubCollection: 'lo') equals: 4.
	self assert: ('hello' findString: 'l' startingAt: 4) equals: 4.
	self assert: ('hello' findString: 'z') equals: 0.
	self assert: ('a b' findDelimiters: ',' startingAt: 1) equals: 4.
	self assert: ('a, b' findAnySubstring: #('b' ' ') startingAt: 1) equals: 3.
	self assert: ('hello' includesSubstring: 'ell' at: 2) equals: true.
	self assert: (#(1 2 4) findFirst: #even) equals: 2.
	self assert: (#(1 2 4) findLast: #odd) equals: 1.
	self assert: (#(1 2 4) detectIndex: #even) equals: 2.
	self assert: (#(1 2 4) findBinaryIndex: [ :x | 4 - x ]) equals: 3.
	self
		assert: (#(1 2 4) findBinary: [ :x | 3 - x ] do: [ :x | x ] ifNone: [ :a :b | { a. b } ])
		equals: #(2 4).
]

IndexTest >> testEnumerating [
	| seen |
	seen := OrderedCollection new.
	'ab' withIndexDo: [ :x :i | seen add: i ]; keysAndValuesDo: [ :i :x | seen add: i ].
	'ab' reverseWithIndexDo: [ :x :i | seen add: i ]; keysDo: [ :i | seen add: i ].
	#(7) asSet doWithIndex: [ :x :i | seen add: i ].
	#(4 5 6) from: 2 to: 3 do: [ :x | seen add: x ].
	self assert: seen asArray equals: #(1 2 1 2 2 1 1 2 1 5 6).
	self assert: (#(5 5) withIndexCollect: [ :x :i | x * i ]) equals: #(5 10).
	self assert: #(5 5) keys equals: #(1 2).
]

IndexTest >> testCopying [
	self assert: ('hello' copyFrom: 2 to: 3) equals: 'el'.
	self assert: ('hello' copyFrom: 6 to: 5) equals: ''.
	self assert: ('hello' copyReplaceFrom: 2 to: 1 with: 'x') equals: 'hxello'.
	self assert: ('hello' copyWithoutIndex: 1) equals: 'ello'.
	self assert: (ReadStream on: 'hello' from: 2 to: 3) upToEnd equals: 'el'.
	self
		assert: ('abc' readStream next: 2 into: (String new: 3 withAll: $-) startingAt: 2)
		equals: '-ab'.
]

IndexTest >> testGrowing [
	| c |
	c := #(a b c) asOrderedCollection.
	self assert: (c removeAt: 2) equals: #b.
	self assert: (c add: #x beforeIndex: 1; add: #y afterIndex: 2; asArray) equals: #(x a y c).
	self assert: (c at: 6 ifAbsentPut: [ 1 ]; asArray) equals: #(x a y c nil 1).
]

IndexTest >> testKeysAreNoIndices [
	| d |
	d := OrderedDictionary new.
	d at: 1 put: #one; at: 0 put: #none.
	self assert: (d at: 1) equals: #one.
	self assert: d keys equals: #(1 0).
	self assert: (d keyAtValue: #none) equals: 0.
	self assert: (d keyAtIndex: 1) equals: 1.
	self assert: (d indexOfKey: 0) equals: 2.
]

IndexTest >> testFormat [
	self assert: ('{2}{1}' format: #(a b)) equals: 'ba'.
	self assert: ('{name}' format: { 'name' -> 3 } asDictionary) equals: '3'.
]

IndexTest >> testRegex [
	| r |
	r := '(\d+)-(\d+)' asRegex.
	self assert: (r matches: '12-3') equals: true.
	self assert: ((1 to: 3) collect: [ :i | r subexpression: i ]) equals: #('12-3' '12' '3').
	self assert: ('a12b' allRangesOfRegexMatches: '\d+') asArray equals: { 2 to: 3 }.
	self assert: (r submatchesIn: '1-2 3-4') last asArray equals: #('3' '4').
]
