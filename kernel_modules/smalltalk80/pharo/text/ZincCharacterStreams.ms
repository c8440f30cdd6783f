"Zinc's streams that encode text, or that deal with its line ends."
{ module 'ZincCharacterStreams'
  { use 'Standard' }
  { use 'ZincEncoders' }
  { use 'ZincStreams' }
  OutputStream (private) -> { from 'OutputStreams' }

  "Internal. Has an encoder, by default for UTF-8."
  Encoding (private) -> {
    class { refines nil }
    instance { behavior
      { _encoder _encoder: } -> variable
      encoder -> [ self _encoder ifNil: [ self _encoder: ZnCharacterEncoder utf8 ] ]
      encoder: -> [ :encoder | self _encoder: encoder. self ]
      encoding: -> [ :encoding | self encoder: encoding asZnCharacterEncoder ]
    }
    class { behavior
      on:encoding: -> [ :bytes :encoding | (self on: bytes) encoding: encoding ]
    }
  }

  "Decodes a stream of bytes. Positions count the bytes."
  ZnEncodedReadStream -> {
    class { refines WrappingReadStream Encoding }
    instance { behavior
      on: -> [ :bytes |
        "Pharo's standard input gives bytes, and the library's gives text."
        super on: (bytes == Stdin ifTrue: [ Stdio binaryStdin ] ifFalse: [ bytes ]) ]
      isReadOnly -> [ true ]
      peekedSize -> [
        "Internal."
        self encoder encodedByteCountForCodePoint: self _peeked asInteger ]
      position: -> [ :position |
        super position: position.
        self encoder ensureAtBeginOfCodePointOnStream: self _stream.
        self ]
      positionForward: -> [ :position |
        super position: position.
        self encoder skipToBeginOfCodePointOnStream: self _stream.
        self ]
    }
  }

  "Reads characters from a stream of bytes."
  ZnCharacterReadStream -> {
    class { refines ZnEncodedReadStream }
    instance { behavior
      collectionSpecies -> [ String ]
      nextElement -> [ self encoder nextFromStream: self _stream ]
    }
  }

  "Reads code points from a stream of bytes."
  ZnCodePointReadStream -> {
    class { refines ZnEncodedReadStream }
    instance { behavior
      nextElement -> [ self encoder nextCodePointFromStream: self _stream ]
    }
  }

  "Encodes into a stream of bytes."
  ZnEncodedWriteStream -> {
    class { refines WrappingWriteStream Encoding }
    instance { behavior
      on: -> [ :bytes |
        "Pharo's standard output takes bytes, and the library's takes text."
        super on: ((bytes isKindOf: OutputStream) ifTrue: [ bytes binary ] ifFalse: [ bytes ]) ]
    }
  }

  "Writes characters to a stream of bytes."
  ZnCharacterWriteStream -> {
    class { refines ZnEncodedWriteStream }
    instance { behavior
      nextPutAll: -> [ :text | self _stream nextPutAll: (self encoder encodeString: text). text ]
      nextPut: -> [ :character | self encoder nextPut: character toStream: self _stream. character ]
    }
  }

  "Writes code points to a stream of bytes."
  ZnCodePointWriteStream -> {
    class { refines ZnEncodedWriteStream }
    instance { behavior
      nextPut: -> [ :code | self encoder nextPutCodePoint: code toStream: self _stream. code ]
    }
  }

  "Reads and writes characters in a stream of bytes, at one position."
  ZnCharacterReadWriteStream -> {
    class { refines ZnCharacterReadStream PuttableStream }
    instance { behavior
      close -> alias ZnCharacterReadStream close
      closed -> alias ZnCharacterReadStream closed
      isReadOnly -> [ false ]
      flush -> [ self _stream flush. self ]
      nextPut: -> [ :character |
        self _peeked ifNotNil: [ self position: self position ].
        self encoder nextPut: character toStream: self _stream.
        character ]
    }
  }

  "Writes each CR, LF or CRLF as one kind of line end, at first a line feed."
  ZnNewLineWriterStream -> {
    class { refines WrappingWriteStream }
    instance { behavior
      { lineEnd (private) lineEnd: (private) } -> variable
      { previous (private) previous: (private) } -> variable

      forCr -> [ self lineEnd: String cr. self ]
      forLf -> [ self lineEnd: String lf. self ]
      forCrLf -> [ self lineEnd: String crlf. self ]
      forPlatformLineEnding -> [ self forLf ]

      newLine -> [
        self previous: nil. self _stream nextPutAll: (self lineEnd ifNil: [ String lf ]). self ]
      nextPut: -> [ :character |
        character isLineSeparator
          ifTrue: [
            (self previous == Character cr and: [ character == Character lf ])
              ifFalse: [ self newLine ] ]
          ifFalse: [ self _stream nextPut: character ].
        self previous: character ]
    }
  }

  "Reads bytes with CRLF for each CR, LF or CRLF."
  ZnCRLFReadStream -> {
    class { refines ZnBufferedReadStream }
    instance { behavior
      { owesLineFeed (private) owesLineFeed: (private) } -> variable

      atEnd -> [ self peek isNil ]
      peek -> [ self _peeked ifNil: [ self _peeked: self nextElement ] ]
      nextElement -> [ | byte |
        self owesLineFeed == true ifTrue: [ self owesLineFeed: false. ^10 ].
        byte := self _stream next.
        byte = 13 ifTrue: [ self _stream peekFor: 10 ].
        (self owesLineFeed: (byte = 13 or: [ byte = 10 ])) ifTrue: [ 13 ] ifFalse: [ byte ] ]
    }
  }

  "Reads the lines of a stream of characters."
  ZnFastLineReader -> {
    class { refines ZnBufferedReadStream }
    instance { behavior
      collectionSpecies -> [ String ]
      beWide -> [ self ]
    }
  }
}
