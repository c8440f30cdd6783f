"The primitives that reach the world outside the program."
{ module 'OperatingSystem'
  { use 'Standard' }

  "An operation on a file, a folder or a standard stream failed."
  FileException -> {
    class { refines Error }
    instance { behavior
      "The path as the program gave it, or nil for a standard stream."
      { path path: } -> variable
      "The system's words for the cause."
      { reason reason: } -> variable
    }
  }

  "There is no file or folder at a path."
  FileDoesNotExistException -> { class { refines FileException } }

  "A path is already taken."
  FileAlreadyExistsException -> { class { refines FileException } }

  "Internal. A primitive answers a failure as the negative of the system's number for it. Open
  files are known by handles, of which 0, 1 and 2 are the standard streams. Names are ByteArrays,
  and a list of names is one ByteArray with a zero after each."
  OperatingSystem -> {
    class { refines Object }
    class { behavior
      "A file opened for writing is created if need be, and written at its end."
      open:forWriting: -> primitive
      close: -> primitive
      "Some bytes, as soon as there are any; none at the end."
      read: -> primitive
      seek:to: -> primitive
      writeCharacter:to: -> primitive [ :element :handle |
        Error signal: 'a text stream takes only Characters' ]
      writeText:to: -> primitive
      writeBytes:to: -> primitive
      flush: -> primitive
      "These two do nothing to what is not a regular file."
      truncate:to: -> primitive
      "Makes writing go on from a position, in place of the end."
      overwrite:from: -> primitive

      "Field 0 is the kind (0 file, 1 folder, 2 other), 1 the size, 2 the second of the last
      change, and 3 is 1 for a symbolic link. Only field 3 does not follow links."
      status:field: -> primitive
      list: -> primitive
      makeDirectory: -> primitive
      remove: -> primitive
      rename:to: -> primitive
      workingDirectory -> primitive

      arguments -> primitive
      environment -> primitive
      exit: -> primitive [ :status | Error signal: 'an exit status must be from 0 to 255' ]
      describeFailure: -> primitive

      "Nanoseconds since 1970 began in Greenwich."
      wallClock -> primitive
      "Nanoseconds since some moment, on a clock that is never set back."
      steadyClock -> primitive
      "By how many seconds the local time zone is ahead at that second since 1970."
      offsetAt: -> primitive [ :second | 0 ]
      sleep: -> primitive [ :nanoseconds | 0 ]

      "ENOENT. It, EBADF, EEXIST and EXDEV have these numbers on every Unix."
      noSuchPath -> [ -2 ]
      notOpen -> [ -9 ]
      pathTaken -> [ -17 ]
      acrossDevices -> [ -18 ]

      cannot:path:because: -> [ :action :path :failure |
        self signal: 'cannot ', action, ' ''', path, '''' path: path because: failure ]
      signal:path:because: -> [ :what :path :failure | | exception reason |
        exception := failure = self noSuchPath
          ifTrue: [ FileDoesNotExistException new ]
          ifFalse: [
            failure = self pathTaken
              ifTrue: [ FileAlreadyExistsException new ]
              ifFalse: [ FileException new ] ].
        reason := failure = self notOpen
          ifTrue: [ 'the stream is closed' ]
          ifFalse: [ self describeFailure: failure ].
        exception path: path; reason: reason; signal: what, ': ', reason ]
      check:to:path: -> [ :result :action :path |
        "The result, unless it is a failure."
        (result isInteger and: [ result < 0 ])
          ifTrue: [ self cannot: action path: path because: result ].
        result ]

      namesIn: -> [ :bytes | | in |
        in := bytes readStream.
        Array streamContents: [ :out |
          [ in atEnd ] whileFalse: [ out nextPut: (self nameFrom: (in upTo: 0)) ] ] ]
      nameFrom: -> [ :bytes |
        "A name that is not UTF-8 keeps its high bytes as surrogates, so it still opens its file."
        bytes utf8DecodedIfInvalid: [
          bytes asString collect: [ :each |
            each isAscii ifTrue: [ each ] ifFalse: [ Character value: 16rDC00 + each value ] ] ] ]
      bytesOf: -> [ :name |
        (name allSatisfy: [ :each | each value < 16rDC80 ]) ifTrue: [ ^name utf8Encoded ].
        ByteArray streamContents: [ :out |
          name do: [ :each |
            (each value between: 16rDC80 and: 16rDCFF)
              ifTrue: [ out nextPut: each value - 16rDC00 ]
              ifFalse: [ out nextPutAll: each asString utf8Encoded ] ] ] ]
    }
  }
}
