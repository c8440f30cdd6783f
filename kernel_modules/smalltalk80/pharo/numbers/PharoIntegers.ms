"What Pharo has on integers, beyond the library."
{ module 'PharoIntegers'
  { use 'Standard' }

  { extend Integer
    instance { behavior
      isLarge -> [ (self between: Integer minVal and: Integer maxVal) not ]
      normalize -> [ self ]
      digitAt: -> [ :position | self byteAt: position ]
      digitLength -> [ self bytesCount ]
      lastDigit -> [ self byteAt: self bytesCount ]
      bytesCompare: -> [ :other | (self abs - other abs) sign ]
      crossSumBase: -> [ :radix |
        self assert: radix > 1.
        self abs < radix
          ifTrue: [ self abs ]
          ifFalse: [ self abs \\ radix + (self abs // radix crossSumBase: radix) ] ]
      asHexDigit -> [ self asCharacterDigit ]
      asCharacterDigit -> [ Character digitValue: self ]

      << -> primitive [ :count | self bitShift: count ]
      >> -> primitive [ :count | self bitShift: 0 - count ]
      bitShiftMagnitude: -> [ :count | (self abs bitShift: count) * self sign ]
      anyBitOfMagnitudeFrom:to: -> [ :first :last |
        (first min: last) < 1 ifTrue: [ self error: 'bits count from 1' ].
        self abs >> (first - 1)
          anyMask: 1 << ((last min: self highBitOfMagnitude) - first + 1 max: 0) - 1 ]
      bitStringLength -> [
        self isLarge ifFalse: [ ^Integer maxVal highBit + 1 ].
        self bytesCount * 8 + self positive asBit ]
      bitString -> [
        (self bitAnd: 1 << self bitStringLength - 1)
          printStringBase: 2 nDigits: self bitStringLength ]
      asPowerOfTwo -> [ self asSmallerPowerOfTwo ]
      asSmallerPowerOfTwo -> [ 1 << (self checkPositive highBit - 1) ]
      asLargerPowerOfTwo -> [ 1 << (self checkPositive - 1) highBit ]
      checkPositive (private) -> [
        self > 0 ifTrue: [ self ] ifFalse: [ DomainError signalFrom: 0 ] ]

      alignedTo: -> [ :quantum | self roundUpTo: quantum ]
      \\\ -> [ :divisor | self \\ divisor ]
      slowFactorial -> [ self factorial ]
      nthRootRounded: -> [ :degree | | root |
        root := (self nthRootTruncated: degree) abs.
        (root + (1 / 2) raisedTo: degree) <= self abs ifTrue: [ root := root + 1 ].
        root * self sign ]
      primeFactorsOn: -> [ :stream | stream nextPutAll: self primeFactors. self ]
    }
    class { behavior
      maxVal -> [ "The largest SmallInteger of a 64-bit Pharo." 16rFFFFFFFFFFFFFFF ]
      minVal -> [ -1 - self maxVal ]
      largePrimesUpTo:do: -> [ :limit :block | self primesUpTo: limit do: block ]
      largePrimesUpTo: -> [ :limit | self primesUpTo: limit ]
      byte1:byte2:byte3:byte4: -> [ :first :second :third :fourth |
        "The least significant comes first."
        fourth << 8 + third << 8 + second << 8 + first ]
      readHexByteFrom: -> [ :stream | | digits |
        digits := (stream next: 2) asUppercase.
        (digits size = 2 and: [ digits allSatisfy: [ :each | each digitValue between: 0 and: 15 ] ])
          ifFalse: [ self error: 'hex digit expected' ].
        self readFrom: digits base: 16 ]
    }
  }
}
