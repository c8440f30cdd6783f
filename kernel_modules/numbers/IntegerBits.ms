"Bit operations beyond the primitives. As in ANSI Smalltalk, the lowest bit is bit 1."
{ module 'IntegerBits'
  { use 'Standard' }

  { extend Integer instance { behavior
    & -> [ :mask | self bitAnd: mask ]
    | -> [ :mask | self bitOr: mask ]
    bitInvert -> [ -1 - self ]
    bitInvert16 -> [ self bitXor: 16rFFFF ]
    bitInvert32 -> [ self bitXor: 16rFFFFFFFF ]
    bitInvert64 -> [ self bitXor: 16rFFFFFFFFFFFFFFFF ]
    bitClear: -> [ :mask | self bitAnd: mask bitInvert ]
    allMask: -> [ :mask | "Whether all of the mask's bits are set." (self bitAnd: mask) = mask ]
    anyMask: -> [ :mask | (self bitAnd: mask) ~= 0 ]
    noMask: -> [ :mask | (self bitAnd: mask) = 0 ]

    bitAt: -> [ :position |
      "0 or 1. The lowest bit is at position 1."
      self >> (position - 1) bitAnd: 1 ]
    bitAt:put: -> [ :position :bit |
      "The receiver with that bit set to 0 or 1."
      (bit = 0 or: [ bit = 1 ]) ifFalse: [ Error signal: 'a bit must be 0 or 1' ].
      (self bitClear: 1 << (position - 1)) bitOr: bit << (position - 1) ]
    highBit -> [
      "The position of the highest 1, counting from 1; 0 for zero."
      self < 0 ifTrue: [ DomainError signal: 'highBit is not defined for negative integers' ].
      self highBitOfMagnitude ]
    lowBit -> [
      "The position of the lowest 1, counting from 1; 0 for zero."
      (self bitAnd: self negated) highBitOfMagnitude ]
    bitCount -> [ | half rest count |
      "The number of ones."
      half := self highBit // 2.
      half > 31 ifTrue: [ ^(self >> half) bitCount + (self bitAnd: 1 << half - 1) bitCount ].
      rest := self. count := 0.
      [ rest = 0 ] whileFalse: [ rest := rest bitAnd: rest - 1. count := count + 1 ].
      count ]
    bitReverse: -> [ :width | | reversed |
      "The low bits, so many of them, in the opposite order."
      reversed := 0.
      1 to: width do: [ :position | reversed := reversed * 2 + (self bitAt: position) ].
      reversed ]

    bytesCount -> [
      "The length of the magnitude in bytes."
      self highBitOfMagnitude + 7 // 8 max: 1 ]
    asByteArray -> [
      "The bytes of the magnitude, most significant first."
      self asByteArrayOfSize: self bytesCount ]
    asByteArrayOfSize: -> [ :size | | bytes |
      size < self bytesCount ifTrue: [ Error signal: 'the integer does not fit in so few bytes' ].
      bytes := ByteArray new: size.
      1 to: size do: [ :rank |
        bytes at: size - rank put: (self abs >> (rank - 1 * 8) bitAnd: 255) ].
      bytes ]

    isPowerOfTwo -> [ self > 0 and: [ (self bitAnd: self - 1) = 0 ] ]
    asLargerPowerOfTwo -> [
      "The least power of two that is not below the receiver."
      1 << (self - 1) highBit ]
    asSmallerPowerOfTwo -> [
      "The greatest power of two that is not above the receiver."
      1 << (self highBit - 1) ]
    hashMultiply -> [
      "Stirs a partial hash into 28 bits."
      (self bitAnd: 16rFFFFFFF) * 1664525 bitAnd: 16rFFFFFFF ]
  } }
}
