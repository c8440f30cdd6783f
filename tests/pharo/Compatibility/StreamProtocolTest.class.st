"
Pharo's protocol of streams, and its special streams.
"
Class { #name : #StreamProtocolTest, #superclass : #TestCase }

StreamProtocolTest >> testARangeKeepsItsPositions [
	| stream |
	stream := ReadStream on: 'abcdef' from: 3 to: 5.
	self assert: { stream position. stream upToEnd } equals: #(2 'cde').
	self assert: (stream backUpTo: 'bc').
	self assert: stream next equals: $b.
]

StreamProtocolTest >> testStreamsNeedACollection [
	self should: [ ReadStream new ] raise: Error; should: [ ReadWriteStream new ] raise: Error.
]

StreamProtocolTest >> testAnEndlessWriterIsStopped [
	self
		assert: (String streamContents: [ :s | [ s nextPutAll: 'ab' ] repeat ] limitedTo: 5)
		equals: 'ababa'.
]

StreamProtocolTest >> testANullStreamCounts [
	self
		assert: (NullStream new nextPutAll: 'abc'; in: [ :s | { s position. s peekLast } ])
		equals: #(3 $c).
]

StreamProtocolTest >> testIntegersAreCheckedAndReadBack [
	| stream |
	stream := ReadWriteStream on: ByteArray new.
	self should: [ stream int8: 128 ] raise: Error; should: [ stream uint16: -1 ] raise: Error.
	stream int32: -5; uint24: 70000; nextStringPut: (String new: 200 withAll: $x); reset.
	self assert: { stream int32. stream uint24. stream nextString size } equals: #(-5 70000 200).
]

StreamProtocolTest >> testChunks [
	| stream |
	stream := (String streamContents: [ :s | s nextChunkPut: 'a!b'; cr; nextChunkPut: 'c' ]) readStream.
	self assert: { stream nextChunk. stream nextChunk } equals: #('a!b' 'c').
]

StreamProtocolTest >> testOneStreamGivesTextOrBytes [
	| stream |
	stream := RWBinaryOrTextStream on: String new.
	stream nextPutAll: 'a'; binary; nextPutAll: #[98 99]; reset.
	self assert: stream next equals: 97.
	self assert: (stream ascii; upToEnd) equals: 'bc'.
]
