"
Subclasses of streams see their overrides used where Pharo uses them.
"
Class { #name : #StreamSubclassingTest, #superclass : #TestCase }

StreamSubclassingTest >> testSingleElementsAreReadByNext [
	| stream |
	stream := Shouter on: 'ab cd,ef'.
	self assert: stream peek equals: $A.
	self assert: (stream peekFor: $A).
	self deny: (stream peekFor: $b).
	self assert: stream position equals: 1.
	self assert: stream reads equals: 3.
]

StreamSubclassingTest >> testRunsAreTakenFromTheCollection [
	| stream |
	stream := Shouter on: 'ab cd,ef'.
	self assert: { stream next: 2. stream upTo: $,. stream upToEnd } equals: #('ab' ' cd' 'ef').
	self assert: stream reads equals: 0.
]

StreamSubclassingTest >> testOnlyOtherKindsOfSequenceAreWrittenOneByOne [
	self
		assert: ((Doubler on: String new) nextPutAll: 'ab'; nextPutAll: #($c); space; contents)
		equals: 'abcc  '.
	self assert: ((Doubler on: (String new: 5)) nextPut: $a; room) equals: 3.
]

StreamSubclassingTest >> testNextIsEnoughToRead [
	| stream |
	stream := Stepper on: 'one two', String cr, 'three'.
	self assert: stream peek equals: $o.
	self assert: { stream upToAll: ' t'. stream nextLine. stream next: 2 } equals: #('one' 'wo' 'th').
	self assert: stream upToEnd equals: 'ree'.
]

StreamSubclassingTest >> testNextPutIsEnoughToWrite [
	self assert: (Sink basicNew << 'a'; print: 12; next: 2 put: $!; taken) equals: 'a12!!'.
]

StreamSubclassingTest >> testReadingBackGoesThroughNext [
	self assert: ((Tape on: String new) nextPutAll: 'ab,c'; reset; upTo: $,) equals: 'AB'.
]
