"
Pharo's protocol of characters, strings and streams.
"
Class { #name : #TextProtocolTest, #superclass : #TestCase }

TextProtocolTest >> testLinesEndWithCarriageReturns [
	self
		assert: (String streamContents: [ :s | s << 'a'; cr; crtab ])
		equals: 'a', String cr, String cr, String tab.
	self assert: 'a\b' withCRs equals: 'a', String cr, 'b'.
	self assert: ('a\b' withCRs lineNumber: 2) equals: 'b'.
	self
		assert: (Array streamContents: [ :s |
			'a\bc' withCRs lineIndicesDo: [ :a :b :c | s << { a. b. c } ] ])
		equals: #(1 1 2 3 4 4).
]

TextProtocolTest >> testCharacters [
	self
		assert: { $  isSpaceSeparator. Character tab isSpaceSeparator. $7 isDecimalDigit }
		equals: #(true false true).
	self assert: Character euro value equals: 8364.
]

TextProtocolTest >> testStrings [
	self should: [ '3' + 4 ] raise: Error; should: [ 4 + '3' ] raise: Error.
	self assert: (#('fly' 'day' 'box') collect: #asPlural) equals: #('flies' 'days' 'boxes').
	self assert: ('a--b==c' findBetweenSubstrings: #('--' '==')) asArray equals: #('a' 'b' 'c').
	self assert: ('aaaaa' allRangesOfSubstring: 'aa') equals: { 1 to: 2. 3 to: 4 }.
	self assert: (String readFrom: 'it''s' printString) equals: 'it''s'.
	self assert: #size: asAccessor equals: #size.
]

TextProtocolTest >> testStreams [
	| bytes |
	bytes := ByteArray streamContents: [ :s | s int16: -2; nextLittleEndianNumber: 2 put: 258 ].
	self assert: bytes equals: #[255 254 2 1].
	self assert: bytes readStream int16 equals: -2.
	self assert: ('"a""b"c' readStream nextDelimited: $") equals: 'a"b'.
]

TextProtocolTest >> testEncodings [
	| e |
	e := 233 asCharacter asString.
	self assert: (e encodeWith: #utf8) equals: #[195 169].
	self assert: (#[233] decodeWith: 'ISO-8859-1') equals: e.
	self should: [ e encodeWith: #ascii ] raise: ZnCharacterEncodingError.
	self assert: (ZnCharacterReadStream on: #[195 169] readStream) upToEnd equals: e.
	self
		assert: (ByteArray streamContents: [ :s | (ZnCharacterWriteStream on: s) << e ])
		equals: #[195 169].
]

TextProtocolTest >> testLines [
	self assert: ('a\ bc \d' withCRs lineCorrespondingToIndex: 4) equals: ' bc '.
	self assert: 'a\ bc \d' withCRs trimLineSpaces equals: 'a\ bc\d' withCRs.
	self assert: 'oneTwoThree' splitOnCapitals equals: #('one' 'Two' 'Three').
]

TextProtocolTest >> testSearchingByAByteMap [
	self
		assert: (String findFirstInString: 'a b c'
			inSet: CharacterSet separators byteArrayMap startingAt: 3)
		equals: 4.
]
