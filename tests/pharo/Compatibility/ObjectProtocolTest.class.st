"
Pharo's protocol of objects, blocks and exceptions.
"
Class { #name : #ObjectProtocolTest, #superclass : #TestCase }

ObjectProtocolTest >> testSettersAnswerTheReceiver [
	self assert: (Error new messageText: 'no') class equals: Error.
	self assert: (Association new key: 1; value: 2) equals: 1 -> 2.
	self assert: (Message new selector: #size) class equals: Message.
]

ObjectProtocolTest >> testMessageTextIsNeverNil [
	self assert: ([ Error new signal ] on: Error do: [ :e | e messageText ]) equals: ''.
]

ObjectProtocolTest >> testExceptions [
	self should: [ self notYetImplemented ] raise: NotYetImplemented.
	self should: [ self explicitRequirement ] raise: TestResult error.
	self
		assert: ([ DomainError signal: 'x' from: 1 to: 2 ] on: DomainError do: [ :e | e to ])
		equals: 2.
	self assert: ([ nil foo ] onDNU: #foo do: [ 7 ]) equals: 7.
	self assert: [ self deprecated: 'old'. 1 ] value equals: 1.
]

ObjectProtocolTest >> testBlocks [
	| runs twice |
	runs := 0.
	twice := [ :x | runs := runs + 1. x * 2 ] memoized.
	self assert: { twice value: 2. twice value: 2. runs } equals: #(4 4 1).
	self assert: ([ :a | a ] valueWithEnoughArguments: #(1 2)) equals: 1.
	self assert: ((MessageSend receiver: 3 selector: #+) value: 4) equals: 7.
	self assert: (MessageSend receiver: 3 selector: #+ argument: 1) value equals: 4.
]

ObjectProtocolTest >> testGlobals [
	| name |
	name := 'Some', 'Global'.
	self assert: (Smalltalk at: name ifAbsent: [ 0 ]) equals: 0.
	self assert: (Smalltalk globals at: name put: 5; at: name) equals: 5.
	self assert: (Smalltalk removeKey: name; includesKey: name) equals: false.
	self assert: 'Bag' asClass equals: Bag.
]

ObjectProtocolTest >> testClassNames [
	self assert: [ ] class equals: BlockClosure.
	self assert: 'a' class equals: ByteString.
	self assert: #a class equals: ByteSymbol.
	self assert: 3 class equals: SmallInteger.
	self assert: SmallInteger maxVal + 1 equals: 2 ** 60.
]

ObjectProtocolTest >> testDependents [
	| model view |
	model := Object new.
	view := Listener new.
	model addDependent: view; changed: #a; removeDependent: view; changed: #b.
	self assert: view heard equals: #(a).
]

ObjectProtocolTest >> testAnnouncements [
	| announcer view |
	announcer := Announcer new.
	view := Listener new.
	announcer when: Announcement send: #update: to: view; announce: Announcement.
	announcer unsubscribe: view; announce: Announcement.
	self assert: (view heard collect: #class) equals: { Announcement }.
]

ObjectProtocolTest >> testDynamicVariable [
	self
		assert: (DynamicVariable value: 1 during: [
			DynamicVariable value: 2 during: [ ]. DynamicVariable value ])
		equals: 1.
	self assert: DynamicVariable value equals: nil.
]

ObjectProtocolTest >> testLocksInOneProcess [
	| lock |
	lock := Semaphore forMutualExclusion.
	self assert: (lock critical: [ Mutex new critical: [ 3 ] ]) equals: 3.
	self should: [ lock critical: [ lock wait ] ] raise: Error.
]

ObjectProtocolTest >> testAssertions [
	self should: [ self denyCollection: #(1 2) hasSameElements: #(2 1) ] raise: TestResult failure.
	self should: [ self assertCollection: #(1) includesAny: #(2) ] raise: TestFailure.
	self assert: (self should: [ 3 ] notTakeMoreThan: 1 hour) equals: 3.
]

ObjectProtocolTest >> testMethods [
	| method |
	self assert: Listener selectors sorted equals: #(heard initialize update:).
	method := Listener methods detect: [ :each | each selector = #update: ].
	self assert: method name equals: 'Listener>>#update:'.
	self
		assert: { method sendsSelector: #copyWith:. method ast sentMessages includes: #size }
		equals: #(true false).
	self assert: (IndexTest methods anySatisfy: [ :each | each sendsSelector: #at: ]) equals: true.
]

ObjectProtocolTest >> testSuites [
	self assert: HeirTest allTestSelectors equals: #(testInheritsNoTests).
	self assert: BaseTest suite run passedCount equals: 1.
]

ObjectProtocolTest >> testSettingTheLibrarysVariables [
	self assert: ((1 @ 2) instVarAt: 2 put: 5; yourself) equals: 1 @ 5.
	self assert: ((1 -> 2) instVarNamed: 'key' put: 5; yourself) equals: 5 -> 2.
]

ObjectProtocolTest >> testIdentifiers [
	| id |
	id := UUID new.
	self assert: (UUID fromString: id asString) equals: id.
	self assert: { id asString size. id asString at: 15 } equals: #(36 $4).
]

ObjectProtocolTest >> testAdaptingToNumbers [
	self assert: { 1 + Adapter new. 1.0 * Adapter new } equals: #(integer other).
]

ObjectProtocolTest >> testShapesOfClasses [
	self
		assert: { Array isVariable. String isVariable. Listener isVariable }
		equals: #(true true false).
]

ObjectProtocolTest >> testExtensionsSetAPointsVariables [
	self assert: (1 @ 2) swapCoordinates equals: 2 @ 1.
]

{ #category : #tests }
ObjectProtocolTest >> testFloatMadeOfWords [
	| float |
	float := Float new: 2.
	float at: 1 put: 16r3FF80000.
	float at: 2 put: 1.
	self assert: float equals: 1.5 successor.
	self
		assert: ((Float basicNew: 2) basicAt: 2 put: 0; basicAt: 1 put: 16rC0000000; yourself)
		equals: -2.0
]
