"Writing to standard output, standard error and files.

Output is buffered, and flushed when the program ends, however it ends. Standard output is also
flushed before standard error is written or standard input is read, and by line on a terminal."
{ module 'OutputStreams'
  { use 'Standard' }
  OperatingSystem (private) -> { from 'OperatingSystem' }

  "A stream that leaves the program. It writes text as UTF-8, and a failure is a FileException."
  OutputStream -> {
    class { refines PuttableStream }
    instance { behavior
      "Internal."
      outputHandle -> abstract
      "Internal."
      outputFailed: -> abstract

      nextPut: -> [ :character |
        self checkOutput: (OperatingSystem writeCharacter: character to: self outputHandle).
        character ]
      nextPutAll: -> [ :text |
        text isString ifFalse: [ ^super nextPutAll: text ].
        self checkOutput: (OperatingSystem writeText: text to: self outputHandle).
        text ]
      flush -> [ self checkOutput: (OperatingSystem flush: self outputHandle). self ]
      close -> [ self flush ]
      binary -> [ "A stream of bytes to the same place." BinaryOutputStream on: self ]
      checkOutput: -> [ :result | "Internal." result < 0 ifTrue: [ self outputFailed: result ] ]
    }
  }

  "Writes bytes to a file or a standard stream."
  BinaryOutputStream -> {
    class { refines PuttableStream }
    instance { behavior
      { target (private) target: (private) } -> variable
      isBinary -> [ true ]
      nextPut: -> [ :byte | self nextPutAll: (ByteArray with: byte). byte ]
      nextPutAll: -> [ :bytes |
        self target
          checkOutput: (OperatingSystem writeBytes: bytes asByteArray to: self target outputHandle).
        bytes ]
      setToEnd -> [ self target setToEnd. self ]
      flush -> [ self target flush. self ]
      close -> [ self target close. self ]
      closed -> [ self target closed ]
    }
    class { behavior
      on: -> [ :target | "Internal." self new target: target; yourself ]
    }
  }

  "The class of the Transcript."
  StandardOutput -> {
    class { refines OutputStream }
    instance { behavior
      outputHandle -> [ "Internal." 1 ]
      outputFailed: -> [ :failure |
        "Internal."
        OperatingSystem signal: 'cannot write to standard output' path: nil because: failure ]
      endEntry -> [ self flush ]
      clear -> [ "Does nothing: what was written cannot be taken back." self ]
    }
  }

  "The class of Stdio stderr, which is not buffered."
  StandardError -> {
    class { refines OutputStream }
    instance { behavior
      outputHandle -> [ "Internal." 2 ]
      outputFailed: -> [ :failure |
        "Internal."
        OperatingSystem signal: 'cannot write to standard error' path: nil because: failure ]
    }
  }

  "Writes a text file. What the file held is replaced, unless setToEnd is sent before writing."
  FileWriteStream -> {
    class { refines OutputStream }
    instance { behavior
      { path path: (private) } -> variable
      "-1 once the stream is closed."
      { handle (private) handle: (private) } -> variable
      "Whether the old contents are still there, and still to be dropped."
      { replacing (private) replacing: (private) } -> variable

      setToEnd -> [ self replacing: false. self ]
      closed -> [ self handle < 0 ]
      close -> [ | handle |
        self closed ifTrue: [ ^self ].
        handle := self outputHandle.
        self handle: -1; checkOutput: (OperatingSystem close: handle).
        self ]

      outputHandle -> [
        "Internal."
        self replacing ifTrue: [
          self replacing: false; checkOutput: (OperatingSystem truncate: self handle to: 0) ].
        self handle ]
      outputFailed: -> [ :failure |
        "Internal."
        OperatingSystem cannot: 'write to' path: self path because: failure ]
    }
    class { behavior
      onPath: -> [ :path | | handle |
        "Internal."
        handle := OperatingSystem open: (OperatingSystem bytesOf: path) forWriting: true.
        OperatingSystem check: handle to: 'write to' path: path.
        self new path: path; handle: handle; replacing: true; yourself ]
    }
  }

  "Standard output."
  Transcript -> { expression StandardOutput new }

  "Standard error."
  Stderr -> { expression StandardError new }
}
