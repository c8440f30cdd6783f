"
Pharo's protocol of regular expressions.
"
Class { #name : #RegexProtocolTest, #superclass : #TestCase }

RegexProtocolTest >> testAStreamIsLeftAfterTheMatch [
	| stream regex |
	stream := 'ab 12 cd 345' readStream.
	regex := '(\d)(x)?\d*' asRegex.
	self assert: (regex searchStream: stream); assert: (regex searchStream: stream).
	self assert: { (regex subBeginning: 1) first. (regex subEnd: 2) first. stream position } equals: #(9 10 12).
	self assert: (regex subBeginning: 3) isEmpty.
	self deny: (regex searchStream: stream).
]

RegexProtocolTest >> testAPrefixThatFailsConsumesNothing [
	| stream |
	stream := ReadStream on: 'ab12' from: 2 to: 3.
	self deny: ('\d' asRegex matchesStreamPrefix: stream).
	self assert: ('b\d+' asRegex matchesStreamPrefix: stream).
	self assert: stream position equals: 3.
]

RegexProtocolTest >> testAnEmptyPatternMatchesAtTheEnd [
	self assert: ('' asRegex copy: 'cat' replacingMatchesWith: 's') equals: 'cats'.
]

RegexProtocolTest >> testTheParser [
	self assert: ((RxMatcher for: (RxParser parse: 'a+') ignoreCase: true) matches: 'aA').
	self assert: (RxParser safelyParse: '(') isNil.
]
