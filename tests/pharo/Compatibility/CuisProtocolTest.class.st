Class {
	#name : #CuisProtocolTest,
	#superclass : #TestCase,
	#category : #Compatibility
}

{ #category : #tests }
CuisProtocolTest >> testAssertionsCanFail [
	| count |
	count := 0.
	self assert: [ count := count + 2 ] changes: [ count ] by: 2.
	self should: [ self assert: [ ] changes: [ count ] ] raise: TestFailure.
	self should: [ self assert: [ count := 9 ] doesNotChange: [ count ] ] raise: TestFailure.
	self should: [ self shouldFail: [ 1 ] ] raise: TestFailure
]

{ #category : #tests }
CuisProtocolTest >> testCollections [
	| stream |
	self assert: #(1 2 3) penultimate equals: 2.
	self assert: (#(1 2) firstAvailable: 5) equals: #(1 2).
	self assert: ('a<b' indexOfAnyIn: '<>' startingAt: 1 ifAbsent: 0) equals: 2.
	self assert: ((#() is: #Collection) and: [ (3 is: #Collection) not ]).
	stream := 'a;b' readStream.
	self assert: (stream upTo: $; delimiterIsTerminator: true) equals: 'a'.
	self assert: (stream upTo: $; delimiterIsTerminator: true) isNil.
	self assert: stream upToEnd equals: 'b'
]

{ #category : #tests }
CuisProtocolTest >> testNumbers [
	self assert: { -7 div: -3. -7 mod: -3. 7 div: -3. -7 div: 3 } equals: #(3 2 -2 -3).
	self assert: (1.0 floatsAwayFrom: 1.0 successor) equals: 1.
	self deny: (Float fminDenormalized isWithin: 1 floatsFrom: Float fminDenormalized negated)
]
