"How Pharo prints and stores numbers, beyond the library."
{ module 'PharoNumberPrinting'
  { use 'Standard' }

  { extend Number instance { behavior
    "A user's number overrides `printOn:base:` or `printOn:`. The library's have `printString:`."
    printOn: -> [ :stream | self printOn: stream base: 10 ]
    printOn:base: -> [ :stream :radix | super printOn: stream ]
    printString: -> [ :radix | String streamContents: [ :out | self printOn: out base: radix ] ]

    storeStringBase: -> [ :radix | String streamContents: [ :out | self storeOn: out base: radix ] ]
    printOn:maxDecimalPlaces: -> [ :stream :places |
      stream nextPutAll: (self printShowingMaxDecimalPlaces: places). self ]
    printShowingMaxDecimalPlaces: -> [ :places | | text |
      text := self printShowingDecimalPlaces: places.
      (text includes: $.) ifFalse: [ ^text ].
      (text trimRight: [ :each | each == $0 ]) withoutSuffix: '.' ]
  } }

  { extend Integer instance { behavior
    printOn:base: -> [ :stream :radix | stream nextPutAll: (self printString: radix). self ]
    printOn:base:showRadix: -> [ :stream :radix :showsRadix |
      stream nextPutAll: (showsRadix
        ifTrue: [ self printStringRadix: radix ]
        ifFalse: [ self printString: radix ]).
      self ]
    printOn:base:nDigits: -> [ :stream :radix :width |
      stream nextPutAll: (self printStringBase: radix nDigits: width). self ]
    print:on:prefix:length:padded: -> [ :digits :stream :prefix :width :withZeros |
      stream nextPutAll: (withZeros
        ifTrue: [ prefix, (digits padLeftTo: width - prefix size with: $0) ]
        ifFalse: [ prefix, digits padLeftTo: width with: $  ]).
      self ]
    printRomanOn: -> [ :stream | stream nextPutAll: self printStringRoman. self ]

    storeOn: -> [ :stream |
      "The space keeps a minus sign apart from an operator before it."
      self < 0 ifTrue: [ stream space ].
      self printOn: stream ]
    storeStringRadix: -> [ :radix | self printStringRadix: radix ]
    storeStringBase:length:padded: -> [ :radix :width :withZeros |
      String streamContents: [ :out |
        self storeOn: out base: radix length: width padded: withZeros ] ]
    storeOn:base:length:padded: -> [ :stream :radix :width :withZeros | | digits |
      digits := self abs printString: radix.
      self
        print: digits
        on: stream
        prefix: ((self storeStringBase: radix) allButLast: digits size)
        length: width
        padded: withZeros ]

    hexString -> [ self storeStringHex ]
    printHexByteOn: -> [ :stream | stream nextPutAll: self hexByte. self ]
    printLowercaseHexByteOn: -> [ :stream | stream nextPutAll: self hexByte asLowercase. self ]
    hexByte (private) -> [
      (self between: 0 and: 255) ifFalse: [ DomainError signalFrom: 0 to: 255 ].
      self printStringBase: 16 nDigits: 2 ]

    printSeparatedBy:every:signed:on: -> [ :separator :count :showsPlus :stream |
      self printSeparatedBy: separator every: count signed: showsPlus base: 10 on: stream ]
    printWithCommasOn: -> [ :stream | self printSeparatedBy: $, every: 3 signed: false on: stream ]
    printWithCommasSignedOn: -> [ :stream |
      self printSeparatedBy: $, every: 3 signed: true on: stream ]
    asStringWithCommasSigned -> [
      String streamContents: [ :out | self printWithCommasSignedOn: out ] ]

    humanReadableSISizeString -> [ self sizeInUnitsOf: 1000 ]
    humanReadableSISizeOn: -> [ :stream | stream nextPutAll: self humanReadableSISizeString. self ]
    humanReadableByteSizeString -> [ self sizeInUnitsOf: 1024 ]
    sizeInUnitsOf: (private) -> [ :thousand | | power |
      self < thousand ifTrue: [ ^self printString, ' B' ].
      power := (self floorLog: thousand) min: 6.
      (self / (thousand raisedTo: power) printShowingDecimalPlaces: 2), ' ',
        (#('kB' 'MB' 'GB' 'TB' 'PB' 'EB') at: power - 1) ]
  } }

  { extend Fraction instance { behavior
    printOn:base: -> [ :stream :radix | stream nextPutAll: (self printString: radix). self ]
    storeOn:base: -> [ :stream :radix |
      self numerator storeOn: (stream nextPut: $(; yourself) base: radix.
      self denominator storeOn: (stream nextPut: $/; yourself) base: radix.
      stream nextPut: $).
      self ]
  } }

  { extend ScaledDecimal instance { behavior
    printOn:base: -> [ :stream :radix | stream nextPutAll: (self printString: radix). self ]
    storeOn: -> [ :stream |
      self isLiteral ifTrue: [ ^self printOn: stream ].
      stream nextPut: $(; print: self numerator; nextPut: $/; print: self denominator.
      stream nextPut: $s; print: self scale; nextPut: $).
      self ]
  } }

  { extend Float instance { behavior
    printOn:base: -> [ :stream :radix | stream nextPutAll: (self printString: radix). self ]
    storeOn: -> [ :stream | self storeOn: stream base: 10 ]
    storeOn:base: -> [ :stream :radix |
      self isFinite ifFalse: [ ^self printOn: stream ].
      self signBit = 1 ifTrue: [ stream nextPutAll: ' -' ].
      radix = 10 ifFalse: [ stream print: radix; nextPut: $r ].
      self absPrintExactlyOn: stream base: radix ]
    binaryLiteralString -> [ | digits |
      "All 53 bits, and the exponent."
      (self isFinite not or: [ self isZero ]) ifTrue: [ ^self printString ].
      self < 0.0 ifTrue: [ ^'-', self negated binaryLiteralString ].
      digits := self significandAsInteger printStringBase: 2 nDigits: Float precision.
      '2r', (digits first: 1), '.', digits allButFirst, 'e',
        (self exponent max: Float emin) printString ]
    printBinaryLiteralOn: -> [ :stream | stream nextPutAll: self binaryLiteralString. self ]
    hex -> [ self asIEEE64BitWord printStringBase: 16 nDigits: 16 ]
    printPaddedWith:to: -> [ :filler :widths | | whole fraction |
      "A width of 2.3 asks for two places before the point and three behind it."
      whole := self printString copyUpTo: $..
      fraction := self printString copyAfter: $..
      (whole padLeftTo: widths truncated with: filler), '.',
        (fraction
          padRightTo: ((widths printString copyAfter: $.) asInteger ifNil: [ 0 ]) with: filler) ]
  } }
}
