"
What Pharo adds to exceptions.
"
Class { #name : #ExceptionProtocolTest, #superclass : #TestCase }

ExceptionProtocolTest >> testAWarningThatNothingHandles [
	| answer |
	answer := [ Warning signal: 'low' ]
		on: UnhandledError
		do: [ :unhandled | unhandled resume: unhandled exception messageText ].
	self assert: answer equals: 'low'.
]

ExceptionProtocolTest >> testOnlyWhatCanResumeDoesWhenUnhandled [
	self assert: ([ ZeroDivide new defaultAction ] on: UnhandledError do: #isResumable).
	self deny: ([ Error new defaultAction ] on: UnhandledError do: #isResumable).
]

ExceptionProtocolTest >> testStandardTexts [
	| textOf |
	textOf := [ :block | block on: Error do: [ :error | error messageText ] ].
	self assert: (textOf value: [ nil numerator ]) equals: 'receiver of "numerator" is nil'.
	self
		assert: (textOf value: [ #() numerator ])
		equals: 'Message not understood: Array >> #numerator'.
	self assert: (textOf value: [ DomainError signalFrom: 1 ]) equals: 'Value outside [1 , infinity)'.
]

ExceptionProtocolTest >> testFamiliesThatTheLibraryKeepsApart [
	self should: [ self subclassResponsibility ] raise: SelectorException.
	self should: [ Halt now ] raise: UnhandledException.
	self deny: (NotYetImplemented handles: SubclassResponsibility new).
]

ExceptionProtocolTest >> testASubclassWordsItself [
	self
		assert: ([ NoSuchColour signalFor: 'bleen' ] on: NotFound do: [ :error | error messageText ])
		equals: 'no colour is called bleen'.
]

ExceptionProtocolTest >> testTheWrongNumberOfArguments [
	self
		assert: ([ [ :only | only ] valueWithArguments: #(1 2) ]
			on: ArgumentsCountMismatch
			do: [ :error | { error expectedArgumentsCount. error calledArgumentsCount } ])
		equals: #(1 2).
]

ExceptionProtocolTest >> testAnExitCanBeHandled [
	self assert: ([ Exit signalFailure: 'no' ] on: Exit do: [ :exit | exit status ]) equals: 1.
]
