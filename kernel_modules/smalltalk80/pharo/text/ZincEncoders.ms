"Zinc's encoders, which turn characters into bytes and back, and those of one byte a character."
{ module 'ZincEncoders'
  { use 'Standard' }
  { use 'PharoCodePages' }
  { use 'ZincUnicodeEncoders' }
  DynamicVariable (private) -> { from 'Pharo' }

  "Internal. A fault in the bytes that can be resumed with a code point, by default that of `?`."
  ZnResumableError (private) -> {
    class { refines InvalidEncoding }
    instance { behavior
      isResumable -> [ true ]
      resume -> [ self resume: $? value ]
    }
  }

  "The bytes end inside a character."
  ZnIncomplete -> { class { refines ZnResumableError } }

  "The bytes are not UTF-8."
  ZnInvalidUTF8 -> { class { refines ZnResumableError } }

  "The encoder for an encoding that is not known."
  ZnDefaultCharacterEncoder -> {
    class { refines DynamicVariable }
    instance { behavior
      default -> [ ZnCharacterEncoder utf8 ]
    }
  }

  "An encoding. A subclass reads and writes one code point, and the rest follows."
  ZnCharacterEncoder -> {
    class { refines Object }
    instance { behavior
      identifier -> abstract
      nextCodePointFromStream: -> abstract
      nextPutCodePoint:toStream: -> abstract

      = -> [ :other | self class == other class and: [ self identifier = other identifier ] ]
      hash -> [ self identifier hash ]
      asZnCharacterEncoder -> [ self ]
      endianness -> [ #'N/A' ]
      isFixedLength -> [ true ]
      isVariableLength -> [ self isFixedLength not ]
      isStrict -> [ false ]
      beLenient -> [ self ]

      nextFromStream: -> [ :bytes | Character value: (self nextCodePointFromStream: bytes) ]
      decodeBytes: -> [ :bytes | | in |
        in := bytes readStream.
        String streamContents: [ :out |
          [ in atEnd ] whileFalse: [ out nextPut: (self nextFromStream: in) ] ] ]
      decodeBytesIntoWideString: -> [ :bytes | self decodeBytes: bytes ]
      decodeAsCodePoints: -> [ :bytes |
        (self decodeBytes: bytes) asArray collect: [ :each | each value ] ]
      readInto:startingAt:count:fromStream: -> [ :buffer :start :count :bytes |
        0 to: count - 1 do: [ :done |
          bytes atEnd ifTrue: [ ^done ].
          buffer at_: start + done put: (self nextFromStream: bytes) ].
        count ]

      nextPut:toStream: -> [ :character :bytes |
        self nextPutCodePoint: character asInteger toStream: bytes ]
      next:putAll:startingAt:toStream: -> [ :count :text :start :bytes |
        text from_: start to: start + count - 1 do: [ :each | self nextPut: each toStream: bytes ].
        self ]
      encodeString: -> [ :text |
        ByteArray streamContents: [ :out |
          self next: text size putAll: text startingAt: 1 toStream: out ] ]
      encodeCodePoints: -> [ :codes |
        ByteArray streamContents: [ :out |
          codes do: [ :each | self nextPutCodePoint: each toStream: out ] ] ]

      encodedByteCountForCodePoint: -> [ :code | (self encodeCodePoints: { code }) size ]
      encodedByteCountForCodePoints: -> [ :codes | (self encodeCodePoints: codes) size ]
      encodedByteCountFor: -> [ :character |
        self encodedByteCountForCodePoint: character asInteger ]
      encodedByteCountForString: -> [ :text | (self encodeString: text) size ]

      isInsideCodePoint: -> [ :bytes | "Internal." false ]
      backOnStream: -> [ :bytes | bytes back. self ensureAtBeginOfCodePointOnStream: bytes ]
      ensureAtBeginOfCodePointOnStream: -> [ :bytes |
        [ bytes atEnd not and: [ self isInsideCodePoint: bytes ] ] whileTrue: [ bytes back ].
        self ]
      skipToBeginOfCodePointOnStream: -> [ :bytes |
        [ bytes atEnd not and: [ self isInsideCodePoint: bytes ] ] whileTrue: [ bytes next ].
        self ]

      error: -> [ :text | InvalidEncoding signal: text ]
      errorIncomplete -> [ ZnIncomplete signal: 'the bytes end inside a character' ]
      errorOutsideRange -> [ self error: 'a character lies outside the encoding' ]
    }
    class { behavior
      default -> [ ZnDefaultCharacterEncoder value ]
      utf8 -> [ ZnUTF8Encoder new ]
      ascii -> [ ZnByteEncoder newForEncoding: 'ascii' ]
      latin1 -> [ ZnByteEncoder newForEncoding: 'latin1' ]
      iso88591 -> [ ZnByteEncoder newForEncoding: 'iso88591' ]

      canonicalEncodingIdentifier: -> [ :name |
        (name select: [ :each | each isAlphaNumeric ]) asLowercase ]
      knownEncodingIdentifiers -> [
        self families flatCollect: [ :each | each knownEncodingIdentifiers ] ]
      handlesEncoding: -> [ :name |
        self knownEncodingIdentifiers includes: (self canonicalEncodingIdentifier: name) ]
      newForEncoding: -> [ :name |
        (self families detect: [ :each | each handlesEncoding: name ] ifNone: [ ^self default ])
          newForEncoding: name ]
      detectEncoding: -> [ :bytes |
        #(ascii utf8 iso88591), self knownEncodingIdentifiers do: [ :name |
          [ ^name asZnCharacterEncoder decodeBytes: bytes; yourself ] on: InvalidEncoding do: [ ] ].
        InvalidEncoding signal: 'the bytes are in no known encoding' ]

      families (private) -> [
        { ZnUTF8Encoder. ZnByteEncoder. ZnUTF16Encoder. ZnUTF32Encoder. ZnNullEncoder } ]
    }
  }

  "Takes each byte as its own code point."
  ZnNullEncoder -> {
    class { refines ZnCharacterEncoder }
    instance { behavior
      identifier -> [ #ascii ]
      nextCodePointFromStream: -> [ :bytes | bytes next ]
      nextPutCodePoint:toStream: -> [ :code :bytes |
        code < 256 ifTrue: [ bytes nextPut: code ] ifFalse: [ self errorOutsideRange ] ]
    }
    class { behavior
      knownEncodingIdentifiers -> [ #(null) ]
      newForEncoding: -> [ :name | self new ]
    }
  }

  "ASCII, and a code page for the other bytes. A lenient one passes on what the page lacks."
  ZnByteEncoder -> {
    class { refines ZnCharacterEncoder }
    instance { behavior
      { identifier identifier: (private) } -> variable
      { page (private) page: (private) } -> variable
      { isStrict isStrict: (private) } -> variable

      beLenient -> [ self isStrict: false. self ]
      isLenient -> [ self isStrict not ]
      byteDomain -> [
        (0 to: 255) select: [ :byte | byte < 128 or: [ (self page at: byte - 128) > 0 ] ] ]
      characterDomain -> [ (self decodeBytes: self byteDomain) asSet ]

      nextCodePointFromStream: -> [ :bytes | | byte code |
        byte := bytes next ifNil: [ ^self errorIncomplete ].
        byte < 128 ifTrue: [ ^byte ].
        code := self page at: byte - 128.
        code > 0 ifTrue: [ code ] ifFalse: [ self unmapped: byte ] ]
      nextPutCodePoint:toStream: -> [ :code :bytes |
        code < 128 ifTrue: [ ^bytes nextPut: code ].
        bytes nextPut: (self page indexOf: code ifAbsent: [ (self unmapped: code) - 128 ]) + 128 ]

      unmapped: (private) -> [ :code |
        (self isStrict or: [ code > 255 ]) ifTrue: [ self errorOutsideRange ] ifFalse: [ code ] ]
    }
    class { behavior
      knownEncodingIdentifiers -> [ codePages flatCollect: [ :each | each first ] ]
      newForEncoding: -> [ :name | | identifier page |
        identifier := self canonicalEncodingIdentifier: name.
        page := codePages detect: [ :each | each first includes: identifier ].
        self new identifier: identifier; page: page last; isStrict: true; yourself ]
    }
  }

  { extend String instance { behavior
    asZnCharacterEncoder -> [ ZnCharacterEncoder newForEncoding: self ]
    encodeWith: -> [ :encoding | encoding asZnCharacterEncoder encodeString: self ]
  } }

  { extend ByteArray instance { behavior
    decodeWith: -> [ :encoding | encoding asZnCharacterEncoder decodeBytes: self ]
    utf8Decoded_ -> [ ZnCharacterEncoder utf8 decodeBytes: self ]
  } }
}
