"Zinc's encoders for UTF-8, UTF-16 and UTF-32."
{ module 'ZincUnicodeEncoders'
  { use 'Standard' }
  { use 'ZincEncoders' }

  "An encoding of all code points but the surrogates. Byte-order marks are skipped."
  ZnUTFEncoder -> {
    class { refines ZnCharacterEncoder }
    instance { behavior
      byteOrderMark -> [ 16rFEFF ]
      maximumUTFCode -> [ 16r10FFFF ]
      isSurrogateCodePoint: -> [ :code | code between: 16rD800 and: 16rDFFF ]
      isEncodable: -> [ :code |
        "Internal."
        code <= self maximumUTFCode and: [ (self isSurrogateCodePoint: code) not ] ]

      nextPutByteOrderMarkToStream: -> [ :bytes |
        self nextPutCodePoint: self byteOrderMark toStream: bytes ]
      encodeStringWithByteOrderMark: -> [ :text |
        (self encodeCodePoints: { self byteOrderMark }), (self encodeString: text) ]
    }
    class { behavior
      newForEncoding: -> [ :name | self new ]
    }
  }

  "One to four bytes a character."
  ZnUTF8Encoder -> {
    class { refines ZnUTFEncoder }
    instance { behavior
      identifier -> [ #utf8 ]
      isFixedLength -> [ false ]
      error: -> [ :text | ZnInvalidUTF8 signal: text ]
      isInsideCodePoint: -> [ :bytes | "Internal." self isContinuation: bytes peek ]

      decodeBytes: -> [ :bytes | | text |
        "The library's decoder is faster, and right where there is neither a fault nor a mark."
        text := bytes asByteArray utf8DecodedIfInvalid: [ ^super decodeBytes: bytes ].
        (text includes: self byteOrderMark asCharacter)
          ifTrue: [ super decodeBytes: bytes ]
          ifFalse: [ text ] ]
      nextCodePointFromStream: -> [ :bytes | | lead |
        lead := bytes next ifNil: [ ^self errorIncomplete ].
        lead < 16r80 ifTrue: [ ^lead ].
        (lead between: 16rC0 and: 16rF7)
          ifFalse: [ ^self error: 'a byte cannot start a character of UTF-8' ].
        self continue: lead for: 7 - (255 - lead) highBit from: bytes ]

      encodeString: -> [ :text |
        (text isString and: [ text allSatisfy: [ :each | each value < 16rD800 ] ])
          ifTrue: [ text utf8Encoded ]
          ifFalse: [ super encodeString: text ] ]
      nextPutCodePoint:toStream: -> [ :code :bytes |
        code < 16r80 ifTrue: [ ^bytes nextPut: code ].
        (self isEncodable: code) ifFalse: [ ^self errorOutsideRange ].
        code asCharacter asString utf8Encoded do: [ :byte | bytes nextPut: byte ] ]

      isContinuation: (private) -> [ :byte | byte >> 6 = 2 ]
      continue:for:from: (private) -> [ :lead :count :bytes | | code |
        code := lead bitAnd: 16r3F >> count.
        count timesRepeat: [ | byte |
          byte := bytes next ifNil: [ ^self errorIncomplete ].
          (self isContinuation: byte)
            ifFalse: [ ^self error: 'a byte cannot continue a character of UTF-8' ].
          code := code << 6 + (byte bitAnd: 16r3F) ].
        code < (#(16r80 16r800 16r10000) at: count - 1)
          ifTrue: [ ^self error: 'a character is not in its shortest form of UTF-8' ].
        code = self byteOrderMark ifTrue: [ ^self nextCodePointFromStream: bytes ].
        (self isEncodable: code) ifTrue: [ code ] ifFalse: [ self errorOutsideRange ] ]
    }
    class { behavior
      default -> [ self new ]
      knownEncodingIdentifiers -> [ #(utf8) ]
    }
  }

  "An encoding in units of several bytes: big-endian, unless a mark or its name says otherwise."
  ZnEndianSensitiveUTFEncoder -> {
    class { refines ZnUTFEncoder }
    instance { behavior
      { order (private) order: (private) } -> variable
      "Internal. In bytes."
      unitSize -> abstract

      = -> [ :other | super = other and: [ self endianness == other endianness ] ]
      endianness -> [ self order ifNil: [ #big ] ]
      isBigEndian -> [ self endianness == #big ]
      isLittleEndian -> [ self isBigEndian not ]
      beBigEndian -> [ self order: #big. self ]
      beLittleEndian -> [ self order: #little. self ]
      swapEndianness -> [
        self isBigEndian ifTrue: [ self beLittleEndian ] ifFalse: [ self beBigEndian ] ]

      isInsideCodePoint: -> [ :bytes | "Internal." bytes position \\ self unitSize > 0 ]
      nextUnitFrom: -> [ :bytes | | unit |
        "Internal."
        unit := 0.
        0 to: self unitSize - 1 do: [ :index |
          unit := unit + ((bytes next ifNil: [ ^self errorIncomplete ]) << (self shiftAt: index)) ].
        unit ]
      nextUnitPastMarkFrom: -> [ :bytes | | unit |
        "Internal."
        unit := self nextUnitFrom: bytes.
        unit = (16rFFFE << (self unitSize * 8 - 16))
          ifTrue: [ ^self swapEndianness nextUnitFrom: bytes ].
        unit = self byteOrderMark ifTrue: [ self nextUnitFrom: bytes ] ifFalse: [ unit ] ]
      nextPutUnit:on: -> [ :unit :bytes |
        "Internal."
        0 to: self unitSize - 1 do: [ :index |
          bytes nextPut: (unit >> (self shiftAt: index) bitAnd: 255) ] ]

      shiftAt: (private) -> [ :index |
        8 * (self isBigEndian ifTrue: [ self unitSize - 1 - index ] ifFalse: [ index ]) ]
    }
    class { behavior
      newForEncoding: -> [ :name |
        (name asLowercase endsWith: 'le')
          ifTrue: [ self new beLittleEndian ]
          ifFalse: [ self new ] ]
    }
  }

  "Two bytes a character, or a pair of surrogates."
  ZnUTF16Encoder -> {
    class { refines ZnEndianSensitiveUTFEncoder }
    instance { behavior
      identifier -> [ #utf16 ]
      isFixedLength -> [ false ]
      unitSize -> [ "Internal." 2 ]
      isInsideCodePoint: -> [ :bytes | | unit |
        "Internal."
        (super isInsideCodePoint: bytes) ifTrue: [ ^true ].
        unit := self nextUnitFrom: bytes.
        bytes skip: -2.
        unit between: 16rDC00 and: 16rDFFF ]

      nextCodePointFromStream: -> [ :bytes | | unit |
        unit := self nextUnitPastMarkFrom: bytes.
        (unit between: 16rD800 and: 16rDBFF) ifFalse: [ ^unit ].
        (unit bitAnd: 1023) << 10 + ((self nextUnitFrom: bytes) bitAnd: 1023) + 16r10000 ]
      nextPutCodePoint:toStream: -> [ :code :bytes |
        (self isEncodable: code) ifFalse: [ ^self errorOutsideRange ].
        code < 16r10000 ifTrue: [ ^self nextPutUnit: code on: bytes ].
        self
          nextPutUnit: code - 16r10000 >> 10 + 16rD800 on: bytes;
          nextPutUnit: (code bitAnd: 1023) + 16rDC00 on: bytes ]
    }
    class { behavior
      knownEncodingIdentifiers -> [ #(utf16 utf16be utf16le) ]
    }
  }

  "Four bytes a character."
  ZnUTF32Encoder -> {
    class { refines ZnEndianSensitiveUTFEncoder }
    instance { behavior
      identifier -> [ #utf32 ]
      unitSize -> [ "Internal." 4 ]

      nextCodePointFromStream: -> [ :bytes | self checked: (self nextUnitPastMarkFrom: bytes) ]
      nextPutCodePoint:toStream: -> [ :code :bytes |
        self nextPutUnit: (self checked: code) on: bytes ]

      checked: (private) -> [ :code |
        (self isEncodable: code) ifTrue: [ code ] ifFalse: [ self errorOutsideRange ] ]
    }
    class { behavior
      knownEncodingIdentifiers -> [ #(utf32 utf32be utf32le ucs4 ucs4be ucs4le) ]
    }
  }
}
