"
Pharo's protocol of characters, strings and symbols.
"
Class { #name : #StringProtocolTest, #superclass : #TestCase }

StringProtocolTest >> testCategories [
	self assert: $± isMathSymbol & $€ isCurrencySymbol & $« isInitialQuote.
	self deny: (AsciiCharset isLetter: $é) | Character nbsp isSeparator.
]

StringProtocolTest >> testQuotedTokens [
	self
		assert: ('a,"b,""c",,d' findTokens: ',' escapedBy: $") asArray
		equals: #('a' 'b,"c' '' 'd').
	self assert: ('to top, to' copyReplaceTokens: 'to' with: 'at') equals: 'at top, at'.
]

StringProtocolTest >> testSearching [
	self assert: ('f(a(b))c' findClosing: $) startingAt: 2) equals: 7.
	self assert: ('other The' findWordStart: 'the' startingAt: 1) equals: 7.
	self assert: ('lsit' correctAgainst: #('set' 'lsits' 'map')) first equals: 'lsits'.
]

StringProtocolTest >> testLettersSortTogetherWhenCaseMatters [
	self assert: ('a' compare: 'B' caseSensitive: true) equals: 1.
	self assert: ('a' compare: 'A' caseSensitive: true) equals: 3.
]

StringProtocolTest >> testWrapping [
	self assert: (' ab cd efghijk' withNoLineLongerThan: 5) lines equals: #('ab cd' 'efghi' 'jk').
]

StringProtocolTest >> testSelectors [
	self assert: { #a asMutator. #a: asMutator. #a numArgs: 2 } equals: #(a: a: a:with:).
	self assert: #ab capitalized identicalTo: #Ab; assert: #a, 'b' identicalTo: #ab.
	self assert: (Symbol readFrom: '#''a b'' c') identicalTo: #'a b'.
	self assert: 'x at: (y max: 2) put: 3' findSelector equals: #at:put:.
]

StringProtocolTest >> testASubclassKeepsItsKind [
	| word |
	word := Word withAll: 'hello'.
	self assert: { word shout. word printString. word at: 2 } equals: #('HELLO!' '''hello''' $e).
	self assert: { word first: 2. word reversed. word, 'x' } equals: #('he' 'olleh' 'hellox').
	self assert: (word first: 2) class equals: Word; assert: word hash equals: 'hello' hash.
	self assert: (Word streamContents: [ :s | s << 'a' << $b ]) shout equals: 'AB!'.
]

StringProtocolTest >> testSqueakJoinsCharacters [
	self assert: 'a', $b equals: 'ab'; assert: (#('a' 'b') join: $-) equals: 'a-b'.
	self should: [ 'a', 1 ] raise: Error.
]

StringProtocolTest >> testOnlyBracketsArePunctuation [
	self assert: ('(a-b].' select: #isPunctuation) equals: '(]'.
	self should: [ Character value: -1 ] raise: PrimitiveFailed.
]
