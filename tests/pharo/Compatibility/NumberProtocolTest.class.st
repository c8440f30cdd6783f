"
Pharo's numbers: how they meet others, print, and are read.
"
Class { #name : #NumberProtocolTest, #superclass : #TestCase }

NumberProtocolTest >> testAUsersNumberAdapts [
	| half |
	half := Cents count: 50.
	self assert: 3 - half equals: 5 / 2.
	self assert: 1.5 * half equals: 0.75.
	self assert: 1 > half.
	self deny: 1 = half.
	self assert: 1 / 3 <= half equals: #<=.
]

NumberProtocolTest >> testAUsersNumberInherits [
	self assert: ((Cents count: 50) raisedTo: 2) printString equals: '25c'.
	self assert: (((Cents count: 50) raisedTo: 0) printStringBase: 16) equals: '64c'.
]

NumberProtocolTest >> testCollectionsOnEitherSide [
	self assert: 12 / #(3 4) equals: #(4 3).
	self assert: (#(3 4) asSet raisedTo: 2) equals: #(9 16) asSet.
	self assert: (#(1 2) adaptToCollection: #(5 1) andSend: #<) equals: #(false true).
	self should: [ #(1) asSet + #(1) ] raise: Error.
]

NumberProtocolTest >> testScalesAddUpInAProduct [
	self assert: (1.5s1 * 0.25s2) printString equals: '0.375s3'.
	self assert: (1.5s2 raisedTo: 0) printString equals: '1.00s2'.
	self assert: (3 / 40) asScaledDecimal printString equals: '0.075s3'.
]

NumberProtocolTest >> testReading [
	| in |
	in := '-8r37.4e+' readStream.
	self assert: (NumberParser parse: in) equals: -31.5.
	self assert: in upToEnd equals: 'e+'.
	self assert: '12e2' asNumber identicalTo: 1200.
	self assert: ' +2.5e+1' asNumber identicalTo: 25.0.
	self assert: (Fraction readFrom: '6/-8') equals: -3 / 4.
	self assert: (NumberParser parse: '-x' onError: [ :text :position | position ]) equals: 2.
]

NumberProtocolTest >> testStoring [
	self assert: -7 storeString equals: ' -7'.
	self assert: (-255 storeStringBase: 16 length: 8 padded: true) equals: '-16r00FF'.
	self assert: (2.5 storeStringBase: 2) equals: '2r10.1'.
	self assert: 1234567 humanReadableSISizeString equals: '1.23 MB'.
]

NumberProtocolTest >> testSinglePrecision [
	#(0 1 16r7FFFFF 16r800000 16r3FC00000 16r7F7FFFFF 16r80000000 16rFF800000)
		do: [ :word | self assert: (Float fromIEEE32Bit: word) asIEEE32BitWord equals: word ].
	self assert: 0.1 asIEEE32BitWord equals: 16r3DCCCCCD.
]

NumberProtocolTest >> testTheExponentOfNaN [
	self assert: Float nan exponent equals: -1.
	self assert: 40.0 exponent equals: 5.
]

NumberProtocolTest >> testBuildingALargeInteger [
	| bytes |
	bytes := LargeNegativeInteger new: 9.
	bytes byteAt: 1 put: 5; byteAt: 9 put: 1.
	self assert: bytes normalize equals: -5 - (1 << 64).
]

NumberProtocolTest >> testRandomIsPermutedCongruential [
	| generator state step |
	generator := Random seed: 2030.
	step := [ :old | old * 6364136223846793005 + 1442695040888963407 \\ (1 << 64) ].
	state := 2030 + 1442695040888963407.
	20 timesRepeat: [ | word |
		state := step value: state.
		word := (state >> 18 bitXor: state) >> 27 \\ (1 << 32).
		self
			assert: (generator nextIntegerBetween: 0 and: generator maxValue)
			equals: (word << 32 + word >> (state >> 59) bitAnd: generator maxValue) ].
]

NumberProtocolTest >> testAnExtensionReadsFloatsConstants [
	self assert: 0.5 turnsAsRadians equals: Float pi.
]

NumberProtocolTest >> testShiftingByANegativeCount [
	self assert: 12 << -2 equals: 3.
	self assert: 12 >> -2 equals: 48.
]

NumberProtocolTest >> testCloseness [
	self assert: (#(1 2.5) closeTo: #(1.00001 2.5)).
	self deny: (#(1 2.5) closeTo: #(1)).
	self deny: (1000000 closeTo: 1000001).
]

NumberProtocolTest >> testASubclassOfFractionKeepsItsTerms [
	| odds |
	odds := Odds numerator: 2 denominator: 6.
	self assert: odds against equals: 4.
	self assert: odds + (1 / 6) equals: 1 / 2.
	self assert: odds reduced denominator equals: 3.
]

NumberProtocolTest >> testPrintingFloatsInexactly [
	| sum |
	sum := -0.1 - 0.2.
	self
		assert: (FloatPrintPolicy value: InexactFloatPrintPolicy new during: [ { sum. 0.0 } printString ])
		equals: '#(-0.3 0.0)'.
	self assert: sum printString equals: '-0.30000000000000004'.
]
