"What Pharo has on streams, beyond the library, and the parts of Zinc that encode text."
{ module 'PharoStreams'
  { use 'Standard' }

  { extend GettableStream instance { behavior
    basicNext -> [ self next ]
    nextOrNil -> [ self next ]
    contentsOfEntireFile -> [ self contents ]
    readInto:startingAt:count: -> [ :buffer :start :count | | elements |
      "Answers how many elements there were."
      elements := self next: count.
      buffer replaceFrom_: start to: start + elements size - 1 with: elements.
      elements size ]
    upToAnyOf:do: -> [ :delimiters :block | | elements |
      "The block is given the delimiter, if one is found."
      elements := self nextWhile: [ :each | (delimiters includes: each) not ].
      self atEnd ifFalse: [ block value: self next ].
      elements ]
    skipSeparatorsAndPeekNext -> [ self skipSeparators; peek ]
    nextDelimited: -> [ :quote |
      "What lies between two quotes, where a doubled quote stands for one. nil if none is next."
      (self peekFor: quote) ifFalse: [ ^nil ].
      self collectionSpecies streamContents: [ :out |
        [ out nextPutAll: (self upTo: quote). self peekFor: quote ]
          whileTrue: [ out nextPut: quote ] ] ]

    nextNumber: -> [ :size |
      "The most significant byte first."
      (self next: size) asByteArray asInteger ]
    nextLittleEndianNumber: -> [ :size | (self next: size) reversed asByteArray asInteger ]
    nextWord -> [ self nextNumber: 2 ]
    uint16 -> [ self nextNumber: 2 ]
    uint32 -> [ self nextNumber: 4 ]
    int16 -> [ (self uint16 bitXor: 16r8000) - 16r8000 ]
    int32 -> [ (self uint32 bitXor: 16r80000000) - 16r80000000 ]
  } }

  { extend ReadStream instance { behavior
    oldBack -> [ self back; peekBack ]
    last -> [ self peekBack ]
    positionOfSubCollection: -> [ :part |
      "The index at which the part next starts, or 0. The position does not move."
      self contents indexOfSubCollection_: part startingAt: self position + 1 ]
  } }

  { extend PuttableStream instance { behavior
    basicNextPut: -> [ :element | self nextPut: element ]
    next:putAll: -> [ :count :elements | self next: count putAll: elements startingAt: 0 ]
    period -> [ self nextPut: $.. self ]
    withAttribute:do: -> [ :attribute :block | block value ]

    nextNumber:put: -> [ :size :number | self nextPutAll: (number asByteArrayOfSize: size). self ]
    nextLittleEndianNumber:put: -> [ :size :number |
      self nextPutAll: (number asByteArrayOfSize: size) reversed. self ]
    nextWordPut: -> [ :number | self nextNumber: 2 put: number ]
    uint16: -> [ :number | self nextNumber: 2 put: number ]
    uint32: -> [ :number | self nextNumber: 4 put: number ]
    int16: -> [ :number | self uint16: (number bitAnd: 16rFFFF) ]
    int32: -> [ :number | self uint32: (number bitAnd: 16rFFFFFFFF) ]
  } }

  { extend PositionableStream instance { behavior
    resetToStart -> [ self streamOn: self streamedElements at: 0 limit: 0 ]
  } }

  { extend WriteStream instance { behavior
    readStream -> [ self contents readStream ]
    ensureNoSpace -> [ self peekLast = Character space ifTrue: [ self skip: -1 ]. self ]
  } }

  "A stream that forgets what it is given."
  NullStream -> {
    class { refines PuttableStream }
    instance { behavior
      nextPut: -> [ :element | element ]
      nextPutAll: -> [ :elements | elements ]
    }
  }

  "Turns text into bytes and back. UTF-8, Latin-1 and ASCII are known."
  ZnCharacterEncoder -> {
    class { refines Object }
    instance { behavior
      "The first code point that cannot be encoded."
      { limit (private) limit: (private) } -> variable
      encodeString: -> [ :text | (self checked: text) asByteArray ]
      decodeBytes: -> [ :bytes | self checked: bytes asString ]
      encodedByteCountForString: -> [ :text | (self encodeString: text) size ]
      checked: (private) -> [ :text |
        (text allSatisfy: [ :each | each value < self limit ])
          ifTrue: [ text ]
          ifFalse: [ InvalidEncoding signal: 'a character lies outside the encoding' ] ]
    }
    class { behavior
      utf8 -> [ ZnUTF8Encoder new ]
      latin1 -> [ ZnCharacterEncoder new limit: 256; yourself ]
      ascii -> [ ZnCharacterEncoder new limit: 128; yourself ]
      newForEncoding: -> [ :name | | key |
        key := (name select: [ :each | each isAlphaNumeric ]) asLowercase.
        key = 'utf8' ifTrue: [ ^self utf8 ].
        key = 'ascii' ifTrue: [ ^self ascii ].
        (#('latin1' 'iso88591') includes: key) ifTrue: [ ^self latin1 ].
        self error: 'the encoding ', name, ' is not supported' ]
    }
  }

  ZnUTF8Encoder -> {
    class { refines ZnCharacterEncoder }
    instance { behavior
      encodeString: -> [ :text | text utf8Encoded ]
      decodeBytes: -> [ :bytes | bytes utf8Decoded ]
    }
  }

  "Reads a stream of bytes, all at once, as text."
  ZnCharacterReadStream -> {
    class { refines Object }
    class { behavior
      on: -> [ :bytes | self on: bytes encoding: 'utf8' ]
      on:encoding: -> [ :bytes :encoding | (bytes upToEnd decodeWith: encoding) readStream ]
    }
  }

  "Writes text to a stream of bytes."
  ZnCharacterWriteStream -> {
    class { refines PuttableStream }
    instance { behavior
      { wrappedStream wrappedStream: (private) } -> variable
      { encoder encoder: (private) } -> variable
      nextPut: -> [ :character | self nextPutAll: character asString. character ]
      nextPutAll: -> [ :text |
        self wrappedStream nextPutAll: (self encoder encodeString: text). text ]
      flush -> [ self wrappedStream flush. self ]
      close -> [ self wrappedStream close. self ]
    }
    class { behavior
      on: -> [ :bytes | self on: bytes encoding: 'utf8' ]
      on:encoding: -> [ :bytes :encoding |
        self new wrappedStream: bytes; encoder: encoding asZnCharacterEncoder; yourself ]
    }
  }

  "Zinc's buffers. Every stream has its own here, so this answers the stream that it is given."
  ZnBufferedStream -> {
    class { refines Object }
    class { behavior
      on: -> [ :stream | stream ]
      on:do: -> [ :stream :block | block value: stream ]
    }
  }

  { extend ZnCharacterEncoder instance { behavior  asZnCharacterEncoder -> [ self ] } }
  { extend String instance { behavior
    asZnCharacterEncoder -> [ ZnCharacterEncoder newForEncoding: self ]
    encodeWith: -> [ :encoding | encoding asZnCharacterEncoder encodeString: self ]
  } }
  { extend ByteArray instance { behavior
    decodeWith: -> [ :encoding | encoding asZnCharacterEncoder decodeBytes: self ]
  } }

  { extend ReadWriteStream instance { behavior  readStream -> [ self ] } }
}
