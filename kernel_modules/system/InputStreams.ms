"Reading standard input and files."
{ module 'InputStreams'
  { use 'Standard' }
  OperatingSystem (private) -> { from 'OperatingSystem' }
  TextDecoder (private) -> { from 'Encodings' }

  "How far any stream can step back, even one on a pipe."
  lookBehind (private) -> { expression 256 }

  "Reads the bytes of a file or of standard input, holding only a window of them at a time."
  InputStream -> {
    class { refines ReadStream }
    instance { behavior
      "nil for standard input."
      { path path: (private) } -> variable
      "-1 once the stream is closed."
      { handle (private) handle: (private) } -> variable
      "The position of the window's first element."
      { windowStart (private) windowStart: (private) } -> variable
      { exhausted (private) exhausted: (private) } -> variable

      atEnd -> [ self streamIndex >= self streamLimit and: [ self refill not ] ]
      nextWhile: -> [ :condition | | first |
        first := self inWindowWhile: condition.
        self streamIndex < self streamLimit ifTrue: [ ^first ].
        self
          gather: first
          while: [ self streamIndex >= self streamLimit ]
          more: [ self inWindowWhile: condition ] ]
      next: -> [ :count | | end |
        end := self position + count.
        self
          gather: (super next: count)
          while: [ self position < end ]
          more: [ super next: end - self position ] ]
      upToEnd -> [ | out |
        out := WriteStream on: (self collectionSpecies new: self expectedRest).
        [ out nextPutAll: self restOfWindow. self refill ] whileTrue.
        out originalContents size: out position; yourself ]
      contents -> [ "All the elements, from the start." self reset; upToEnd ]

      position -> [ self windowStart + self streamIndex ]
      position: -> [ :position |
        position < 0 ifTrue: [ ^SubscriptOutOfBounds signalFor: position ].
        position < self windowStart ifTrue: [ self rewindFor: position ].
        [ position > (self windowStart + self streamLimit)
            and: [ self setToWindowEnd; refill ] ] whileTrue.
        self streamIndex: (position - self windowStart min: self streamLimit).
        self ]
      skip: -> [ :count | self position: (self position + count max: 0) ]
      setToEnd -> [ [ self setToWindowEnd; refill ] whileTrue. self ]
      size -> [ | position size |
        position := self position.
        size := self setToEnd position.
        self position: position.
        size ]
      isEmpty -> [ self position = 0 and: [ self atEnd ] ]

      closed -> [ self handle < 0 ]
      close -> [
        self closed ifFalse: [ OperatingSystem close: self handle ].
        self windowStart: self position; handle: -1; exhausted: false.
        self streamOn: self collectionSpecies new at: 0 limit: 0 ]

      elementsFrom: -> [ :bytes |
        "Internal. What the next bytes stand for. There are none at the end."
        bytes ]
      restartAt: -> [ :position |
        "Internal. Makes ready to read from a position at or before that one, and answers it."
        self streamOn: ByteArray new at: 0 limit: 0.
        position ]

      inWindowWhile: (private) -> [ :condition | | end |
        end := self streamIndex.
        [ end < self streamLimit and: [ condition value: (self streamedElements at: end) ] ]
          whileTrue: [ end := end + 1 ].
        super next: end - self streamIndex ]
      restOfWindow (private) -> [ super next: self streamLimit ]
      expectedRest (private) -> [
        "A file has no more elements than bytes, so it can be read whole with no copy."
        self path ifNil: [ ^0 ].
        (OperatingSystem status: (OperatingSystem bytesOf: self path) field: 1) - self position
          max: 0 ]
      setToWindowEnd (private) -> [ self streamIndex: self streamLimit ]
      gather:while:more: (private) -> [ :first :unfinished :more | | out |
        unfinished value ifFalse: [ ^first ].
        out := WriteStream with: first.
        [ unfinished value and: [ self refill ] ] whileTrue: [ out nextPutAll: more value ].
        out contents ]
      refill (private) -> [
        "Moves the window on, once it is used up. Answers whether there is more."
        [ self exhausted ] whileFalse: [ | bytes fresh |
          bytes := self check: (OperatingSystem read: self handle).
          self exhausted: bytes isEmpty.
          fresh := self elementsFrom: bytes.
          fresh isEmpty ifFalse: [ self slideTo: fresh. ^true ] ].
        false ]
      slideTo: (private) -> [ :fresh | | kept |
        kept := self streamedElements last: (self streamLimit min: lookBehind).
        self windowStart: self position - kept size.
        self streamOn: kept, fresh at: kept size limit: kept size + fresh size ]
      rewindFor: (private) -> [ :position |
        self windowStart: (self restartAt: position); exhausted: false.
        self check: (OperatingSystem seek: self handle to: self windowStart) ]
      check: (private) -> [ :result |
        result isInteger ifFalse: [ ^result ].
        result >= 0 ifTrue: [ ^result ].
        self path ifNil: [
          OperatingSystem signal: 'cannot read standard input' path: nil because: result ].
        OperatingSystem cannot: 'read' path: self path because: result ]
    }
    class { behavior
      onHandle:path: -> [ :handle :path |
        "Internal."
        self new
          handle: handle;
          path: path;
          windowStart: 0;
          exhausted: false;
          restartAt: 0;
          yourself ]
      onPath: -> [ :path | | handle |
        "Internal."
        handle := OperatingSystem open: (OperatingSystem bytesOf: path) forWriting: false.
        self onHandle: (OperatingSystem check: handle to: 'read' path: path) path: path ]
    }
  }

  "Reads a text as people save it: UTF-8, Windows-1252 where it is not that, or UTF-16 with a
  byte-order mark. The mark is dropped, and positions count characters."
  TextInputStream -> {
    class { refines InputStream }
    instance { behavior
      { decoder (private) decoder: (private) } -> variable
      elementsFrom: -> [ :bytes |
        "Internal."
        bytes isEmpty ifTrue: [ self decoder finish ] ifFalse: [ self decoder decode: bytes ] ]
      restartAt: -> [ :position |
        "Internal."
        self decoder: TextDecoder new; streamOn: String new at: 0 limit: 0.
        0 ]
    }
  }

  "Standard input."
  Stdin -> { expression TextInputStream onHandle: 0 path: nil }

  binaryStdin (private) -> { expression InputStream onHandle: 0 path: nil }

  "The standard streams."
  Stdio -> {
    class { refines Object }
    class { behavior
      stdin -> [ Stdin ]
      binaryStdin -> [ "Standard input as bytes. Read either this or stdin." binaryStdin ]
      stdout -> [ Transcript ]
      stderr -> [ Stderr ]
    }
  }
}
