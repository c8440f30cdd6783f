"Zinc's streams that wrap another and keep its elements."
{ module 'ZincStreams'
  { use 'Standard' }

  "Internal. A stream on another stream, whose position and size it shares."
  WrappingStream -> {
    class { refines Stream }
    instance { behavior
      { _stream _stream: } -> variable

      on: -> [ :stream | self _stream: stream. self ]
      wrappedStream -> [ self _stream ]
      position -> [ self _stream position ]
      position: -> [ :position | self _stream position: position. self ]
      reset -> [ self position: 0 ]
      setToEnd -> [ self _stream setToEnd. self ]
      size -> [ self _stream size ]
      truncate -> [ self _stream truncate. self ]
      truncate: -> [ :size | self _stream truncate: size. self ]
      close -> [ self _stream close. self ]
      closed -> [ self _stream closed ]
    }
    class { behavior
      on: -> [ :stream | self new on: stream; yourself ]
      on:do: -> [ :stream :block | block value: (self on: stream) ]
    }
  }

  "Internal. Reads from another stream, which need not be able to peek."
  WrappingReadStream -> {
    class { refines WrappingStream GettableStream }
    instance { behavior
      { _peeked _peeked: } -> variable
      nextElement -> abstract

      close -> alias WrappingStream close
      closed -> alias WrappingStream closed
      readStream -> [ self ]
      contents -> [ self upToEnd ]

      atEnd -> [ self _peeked isNil and: [ self _stream atEnd ] ]
      peek -> [
        self _peeked ifNil: [ self _stream atEnd ifFalse: [ self _peeked: self nextElement ] ] ]
      next -> [ | element | element := self peek. self _peeked: nil. element ]
      skip: -> [ :count |
        count timesRepeat: [ self next ].
        count negated timesRepeat: [ self back ].
        self ]
      back -> [ self position: self position - 1; peek ]

      position -> [
        self _peeked ifNil: [ super position ] ifNotNil: [ super position - self peekedSize ] ]
      peekedSize -> [ "Internal. How many of the other stream's elements were read to peek." 1 ]
      position: -> [ :position | self _peeked: nil. super position: position ]
      setToEnd -> [ self _peeked: nil. super setToEnd ]
    }
  }

  "Internal. Writes to another stream."
  WrappingWriteStream -> {
    class { refines WrappingStream PuttableStream }
    instance { behavior
      close -> alias WrappingStream close
      closed -> alias WrappingStream closed
      flush -> [ self _stream flush. self ]
    }
  }

  "Reads what another stream reads."
  ZnBufferedReadStream -> {
    class { refines WrappingReadStream }
    instance { behavior
      isBinary -> [ self _stream isBinary ]
      collectionSpecies -> [ self isBinary ifTrue: [ ByteArray ] ifFalse: [ String ] ]
      nextElement -> [ self _stream next ]
      sizeBuffer: -> [ :size | self ]
      defaultBufferSize -> [ 65536 ]
    }
  }

  "Writes to another stream at once, since files have buffers of their own here."
  ZnBufferedWriteStream -> {
    class { refines WrappingWriteStream }
    instance { behavior
      isBinary -> [ self _stream isBinary ]
      nextPut: -> [ :element | self _stream nextPut: element. element ]
      nextPutAll: -> [ :elements | self _stream nextPutAll: elements. elements ]
      sizeBuffer: -> [ :size | self ]
      finish -> [ self ]
    }
    class { behavior
      on:do: -> [ :stream :block | | result |
        result := super on: stream do: block.
        stream flush.
        result ]
    }
  }

  "Reads and writes another stream, at one position."
  ZnBufferedReadWriteStream -> {
    class { refines ZnBufferedWriteStream GettableStream }
    instance { behavior
      isBinary -> alias ZnBufferedWriteStream isBinary
      close -> alias ZnBufferedWriteStream close
      closed -> alias ZnBufferedWriteStream closed
      collectionSpecies -> [ self isBinary ifTrue: [ ByteArray ] ifFalse: [ String ] ]
      atEnd -> [ self _stream atEnd ]
      peek -> [ self _stream peek ]
      next -> [ self _stream next ]
      skip: -> [ :count | self _stream skip: count. self ]
    }
  }

  "Lets a stream that only goes forward step back over its last elements."
  ZnPositionableReadStream -> {
    class { refines ZnBufferedReadStream }
    instance { behavior
      "The last elements read, each at its position modulo the size."
      { ring (private) ring: (private) } -> variable
      { readCount (private) readCount: (private) } -> variable
      { position cursor: (private) } -> variable

      on: -> [ :stream |
        self readCount: 0; cursor: 0; sizeBuffer: self defaultBufferSize. super on: stream ]
      defaultBufferSize -> [ 256 ]
      bufferSize -> [ self ring size ]
      sizeBuffer: -> [ :size | self ring: (Array new: size). self ]
      collectionSpecies -> [
        (self _stream respondsTo: #collectionSpecies)
          ifTrue: [ self _stream collectionSpecies ]
          ifFalse: [ super collectionSpecies ] ]

      atEnd -> [ self position = self readCount and: [ self _stream atEnd ] ]
      peek -> [
        self atEnd ifTrue: [ ^nil ].
        self position = self readCount ifTrue: [
          self ring atWrap: self position put: self nextElement.
          self readCount: self position + 1 ].
        self ring atWrap: self position ]
      next -> [ self peek ifNotNil: [ :element | self cursor: self position + 1. element ] ]
      position: -> [ :position |
        (position between: (self readCount - self bufferSize max: 0) and: self readCount)
          ifFalse: [ ^SubscriptOutOfBounds signalFor: position ].
        self cursor: position.
        self ]
      savingPositionDo: -> [ :block | | position |
        position := self position.
        block ensure: [ self position: position ] ]
    }
  }
}
