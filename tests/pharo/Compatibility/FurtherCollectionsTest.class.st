"
The collections that Pharo has and the library lacks, and Pharo's further protocol.
"
Class { #name : #FurtherCollectionsTest, #superclass : #TestCase }

FurtherCollectionsTest >> testRunArray [
	| runs |
	runs := #(a a a b) as: RunArray.
	runs at: 2 put: #b; at: 3 put: #b; addFirst: #a.
	self assert: { runs runs. runs values } equals: #((2 3) (a b)).
	self assert: (runs copyFrom: 2 to: 4) runs equals: #(1 2).
	self assert: (runs runLengthAt: 4) equals: 2
]

FurtherCollectionsTest >> testDoubleLinkedList [
	| list middle |
	list := DoubleLinkedList new.
	middle := list add: 1; add: 2.
	list add: 3 afterLink: middle; add: 4 beforeLink: middle; removeLink: middle.
	self assert: (Array streamContents: [ :out | list reverseDo: [ :each | out nextPut: each ] ]) equals: #(3 4 1)
]

FurtherCollectionsTest >> testKeyedTree [
	| tree |
	tree := KeyedTree new atPath: #(a b) put: 1; yourself.
	tree copy removePath: #(a b).
	tree merge: (KeyedTree new atPath: #(a c) put: 2; yourself).
	self assert: tree allKeys asArray equals: #(a b c).
	self should: [ tree atPath: #(a d) ] raise: KeyNotFound
]

FurtherCollectionsTest >> testHeapReportsIndices [
	| heap places |
	places := Dictionary new.
	heap := Heap new indexUpdateBlock: [ :each :index | places at: each put: index ].
	heap addAll: #(5 3 8 1 9 2); remove: 3.
	heap withIndexDo: [ :each :index | self assert: (places at: each) equals: index ].
	self assert: ((1 to: 5) collect: [ :each | heap removeFirst ]) equals: #(1 2 5 8 9)
]

FurtherCollectionsTest >> testQueues [
	self assert: (WaitfreeQueue new nextPut: 1; nextPut: 2; nextOrNil) equals: 1.
	self assert: (LIFOQueue new push: 1; push: 2; pop) equals: 2
]

FurtherCollectionsTest >> testLinks [
	| list |
	list := LinkedList withAll: #(1 2 3).
	list removeLink: (list add: 4).
	list rechain: [ :link | link value odd ifTrue: [ 0 ~~> link value ] ].
	self assert: list asArray equals: #(0 1 0 3)
]

FurtherCollectionsTest >> testNumberArrays [
	self should: [ (DoubleByteArray new: 1) at: 1 put: 65536 ] raise: Error.
	self assert: (#(1 2) asFloatArray *= 2) asArray equals: #(2.0 4.0).
	self assert: ((ByteArray new: 2) shortAt: 1 put: -2 bigEndian: true; yourself) equals: #[255 254]
]

FurtherCollectionsTest >> testGroups [
	self assert: (#(1 3 2 5) groupByRuns: #odd) equals: #((1 3) (2) (5)).
	self assert: (#(1 3 8) runningMax: 2) equals: #(3 8).
	self assert: (#(1 2 3 4 5) reduceRight: [ :a :b :c | a * b - c ]) equals: -5.
	self assert: (#(1 2 1) copyWithoutFirst: 1) equals: #(2 1)
]

FurtherCollectionsTest >> testStoreString [
	self assert: (Set with: 1 with: 2) storeString equals: '((Set new) add: 1; add: 2; yourself)'.
	self assert: { 1 -> -2 } asDictionary storeString equals: '((Dictionary new) add: (1-> -2); yourself)'
]

FurtherCollectionsTest >> testIntervals [
	self assert: (#(2 5 8) as: Interval) increment equals: 3.
	self assert: ((0 to: 1 by: 0.1) indexOf: 0.3) equals: 4.
	self deny: ((1 to: 9 by: 2) includes: 4)
]

FurtherCollectionsTest >> testTiesInSorting [
	self assert: (#(a bb c) sorted: [ :x :y | x size <= y size ]) equals: #(a c bb).
	self assert: (#(a bb c) copy sort: [ :x :y | x size < y size ]) equals: #(c a bb)
]

FurtherCollectionsTest >> testDictionariesPrint [
	| pairs |
	pairs := { 3 -> 4. 1 -> 2 }.
	self assert: pairs asDictionary printString equals: 'a Dictionary(1->2 3->4 )'.
	self assert: pairs asOrderedDictionary printString equals: 'an OrderedDictionary(3->4 1->2)'
]
