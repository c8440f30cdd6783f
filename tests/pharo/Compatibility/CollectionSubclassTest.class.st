"
Subclasses and extensions of collections find Pharo's variables, creation and self-sends.
"
Class { #name : #CollectionSubclassTest, #superclass : #TestCase }

CollectionSubclassTest >> testSetSearchesAsItsSubclassSays [
	| set |
	set := CaselessSet withAll: #('a' 'A' 'bb' 'ccc' 'BB').
	1 to: 20 do: [ :size | set add: (String new: size withAll: $z) ].
	self assert: set size equals: 23.
	self assert: set load < (4 / 5).
	set copy removeAll.
	set remove: 'A'.
	self assert: (#('a' 'Z' 'CCC') collect: [ :each | set includes: each ]) equals: #(false true true)
]

CollectionSubclassTest >> testDictionaryHoldsAssociations [
	| ledger |
	ledger := Ledger new.
	#(a b a c a) do: [ :each | ledger credit: each ].
	ledger copy credit: #a.
	self assert: (ledger at: #a) equals: 3.
	self assert: (ledger removeKey: #b) equals: 1.
	self assert: ledger keys sort equals: #(a c).
	self assert: (ledger at: 'a' copy ifAbsent: [ 0 ]) equals: 0
]

CollectionSubclassTest >> testDictionaryOverridesDoNotRecur [
	| shelves |
	shelves := Shelves withAll: { #top -> #(1 2) }.
	shelves at: #low put: (4 to: 4).
	self assert: (shelves inject: 0 into: #+) equals: 7.
	self assert: shelves values equals: #((1 2) (4)).
	self assert: shelves keys equals: #(top low)
]

CollectionSubclassTest >> testOrderedCollectionStorage [
	| history |
	history := (History new: 4) addAll: #(a b c d e); forgetAllBut: 3.
	self assert: history bounds equals: #(3 5 8 4).
	history add: #x before: #d; addFirst: #y; removeAt: 2; remove: #e.
	self assert: history asArray equals: #(y x d).
	self assert: (history copyFrom: 2 to: 3) reversed , #(z) equals: (History withAll: #(d x z)).
	self assert: (history indexOf: #q) equals: #never.
	self should: [ history at: 4 ] raise: SubscriptOutOfBounds
]

CollectionSubclassTest >> testOrderedCollectionAsQueue [
	| history |
	history := History new.
	1 to: 100 do: [ :each | history addLast: each. history size > 2 ifTrue: [ history removeFirst ] ].
	1 to: 100 do: [ :each | history addFirst: each; removeLast ].
	self assert: history asArray equals: #(100 99).
	self assert: history capacity equals: 10
]

CollectionSubclassTest >> testSortedCollection [
	| ranking |
	ranking := (Ranking withAll: #(2 9 4)) add: 5; yourself.
	self assert: ranking best equals: 9.
	self assert: (ranking reject: #even) asArray equals: #(9 5).
	self assert: (ranking collect: #negated) equals: #(-9 -5 -4 -2) asOrderedCollection.
	self should: [ ranking addFirst: 1 ] raise: Error
]

CollectionSubclassTest >> testOrderedDictionary [
	| agenda |
	agenda := Agenda newFrom: { #z -> 'one'. #y -> 'two'. #x -> 'three' }.
	agenda removeKey: #y; renumber; at: 9 put: 'four'.
	self assert: agenda associations equals: { 1 -> 'one'. 2 -> 'three'. 9 -> 'four' }.
	self assert: (agenda collect: #size) values equals: #(3 5 4)
]

CollectionSubclassTest >> testLinkedList [
	| chain |
	chain := Chain withAll: #(1 2 3).
	self assert: (chain copy removeLast; remove: 1; asArray) equals: #(2).
	chain cutAfterFirst; add: 4; addFirst: 0.
	self assert: chain asArray equals: #(0 1 4).
	self assert: (chain at: 3) equals: 4
]

CollectionSubclassTest >> testBag [
	| votes |
	votes := (Votes withAll: #(yes no yes)) double: #yes.
	self assert: votes size equals: 5.
	self assert: votes sortedCounts equals: { 4 -> #yes. 1 -> #no }
]

CollectionSubclassTest >> testInterval [
	| stretch |
	stretch := (Stretch from: 1 to: 5 by: 2) lengthen.
	self assert: stretch asArray equals: #(1 3 5 7).
	self assert: stretch step equals: #own
]

CollectionSubclassTest >> testExtensionsSeeViews [
	| prices |
	self assert: #(1 2 3) asOrderedCollection swapEndsAndDropLast asArray equals: #(3 2).
	self assert: (#(a a a a b) asBag halve: #a) size equals: 3.
	prices := { #tea -> 2. #jam -> 3 } asDictionary.
	self assert: (prices negateAt: #jam; negateAt: #ham) equals: 2.
	self assert: prices values equals: #(2 -3)
]

CollectionSubclassTest >> testKeyedCollectionStandsForSequence [
	| agenda |
	agenda := (Agenda newFromKeys: #(a b) andValues: #(10 20)) renumber.
	self assert: (#(1 2) with: agenda collect: #+) equals: #(11 22).
	self assert: ((Array new: 2) replaceFrom: 1 to: 2 with: agenda) equals: #(10 20)
]
