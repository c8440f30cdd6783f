"
Zinc's encoders and streams.
"
Class { #name : #EncodingTest, #superclass : #TestCase }

EncodingTest >> testEachEncodingReadsWhatItWrites [
	#(utf8 utf16 'UTF-16LE' utf32 cp1252 'iso-8859-15') do: [ :name |
		self assert: (('é€' encodeWith: name) decodeWith: name) equals: 'é€' ].
	self assert: ('😀' encodeWith: #utf16) equals: #[216 61 222 0].
	self assert: (#[255 254 65 0] decodeWith: #utf16) equals: 'A'.
]

EncodingTest >> testFaultsCanBeResumed [
	self assert: ([ #[97 255 98] utf8Decoded ] on: ZnInvalidUTF8 do: [ :e | e resume ]) equals: 'a?b'.
	self should: [ #[226 130] utf8Decoded ] raise: ZnIncomplete.
	self should: [ #[192 128] utf8Decoded ] raise: ZnCharacterEncodingError.
]

EncodingTest >> testPositionsCountBytes [
	| stream |
	stream := ZnCharacterReadStream on: 'aé€' utf8Encoded readStream.
	stream next: 2; peek.
	self assert: stream position equals: 3.
	self assert: (stream back; upToEnd) equals: 'é€'.
]

EncodingTest >> testAForwardStreamCanStepBack [
	| stream |
	stream := ZnPositionableReadStream on: 'abcd' readStream.
	self assert: (stream savingPositionDo: [ stream next: 3 ]) equals: 'abc'.
	self assert: stream upToEnd equals: 'abcd'.
]

EncodingTest >> testLineEndsAreMadeAlike [
	self
		assert: (String streamContents: [ :s |
			(ZnNewLineWriterStream on: s) forLf; nextPutAll: 'a'; crlf; cr ])
		equals: 'a', String lf, String lf.
]

EncodingTest >> testEscapes [
	self assert: 'a+%C3%A9' urlDecoded equals: 'a é'.
	self assert: (ZnBase64Encoder new beForURLEncoding encode: #[251 255]) equals: '-_8'.
	self should: [ ZnBase64Encoder new decode: 'ABC' ] raise: ZnCharacterEncodingError.
]
