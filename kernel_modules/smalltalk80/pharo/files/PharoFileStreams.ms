"The stream that reads and writes a file of any store."
{ module 'PharoFileStreams'
  { use 'Standard' }
  { use 'PharoFileErrors' }

  "Bytes at one position in a file. Writing replaces what is there."
  BinaryFileStream -> {
    class { refines GettableStream PuttableStream }
    instance { behavior
      { path (private) path: (private) } -> variable
      "nil once the stream is closed."
      { handle (private) handle: (private) } -> variable
      { position cursor: (private) } -> variable
      { isReadOnly isReadOnly: (private) } -> variable
      { replaces (private) replaces: (private) } -> variable

      replacing -> [
        "Internal. Unless the stream is moved or read, closing it drops the rest of the old file."
        self replaces: true.
        self ]

      name -> [ self path pathString ]
      isBinary -> [ true ]
      collectionSpecies -> [ ByteArray ]
      readStream -> [ self ]

      size -> [ self openHandle size ]
      position: -> [ :position |
        position < 0 ifTrue: [ ^SubscriptOutOfBounds signalFor: position ].
        self cursor: position; replaces: false.
        self ]
      skip: -> [ :count | self position: self position + count ]
      reset -> [ self position: 0 ]
      setToEnd -> [ self position: self size ]

      atEnd -> [ self peek isNil ]
      peek -> [ self replaces: false. self openHandle readAt: self position ]
      next -> [ self peek ifNotNil: [ :byte | self cursor: self position + 1. byte ] ]
      back -> [ self skip: -1; peek ]
      contents -> [ self reset; upToEnd ]

      nextPut: -> [ :byte | self nextPutAll: (ByteArray with: byte asInteger). byte ]
      nextPutAll: -> [ :bytes |
        self writableHandle write: bytes asByteArray at: self position.
        self cursor: self position + bytes size.
        bytes ]
      truncate -> [ self truncate: 0 ]
      truncate: -> [ :size |
        self writableHandle truncateTo: size. self position: (self position min: size) ]

      readOnly -> [ self isReadOnly: true. self ]
      flush -> [
        (self closed or: [ self isReadOnly ]) ifFalse: [ self handle flushAt: self position ].
        self ]
      closed -> [ self handle isNil ]
      close -> [ | handle |
        handle := self handle ifNil: [ ^self ].
        [ self replaces ifTrue: [ self truncate: self position ]. self flush ]
          ensure: [ self handle: nil. handle close ] ]

      openHandle (private) -> [
        self handle ifNil: [
          (FileException fileName: self name) signal: 'the stream on ', self name, ' is closed' ] ]
      writableHandle (private) -> [
        self isReadOnly
          ifTrue: [ ReadOnlyFileException signalWith: self path ]
          ifFalse: [ self openHandle ] ]
    }
    class { behavior
      on:in:writable: -> [ :path :store :writable |
        "Internal."
        self new
          path: path;
          handle: (store handleOn: path writable: writable);
          isReadOnly: writable not;
          reset ]
    }
  }
}
