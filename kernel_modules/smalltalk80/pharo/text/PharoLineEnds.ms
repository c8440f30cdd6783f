"Inside Pharo a line ends with a carriage return, and `cr` writes one. Only the standard streams
turn it into the line feed that a terminal expects."
{ module 'PharoLineEnds'
  { use 'Standard' }
  StandardError (private) -> { from 'OutputStreams' }
  StandardOutput (private) -> { from 'OutputStreams' }

  "The class of Pharo's Transcript."
  ThreadSafeTranscript -> {
    class { refines StandardOutput }
    instance { behavior
      nextPut: -> [ :character |
        super nextPut: (character == Character cr ifTrue: [ Character lf ] ifFalse: [ character ]).
        character ]
      nextPutAll: -> [ :text |
        (text isString and: [ text includes: Character cr ])
          ifTrue: [ super nextPutAll: text withUnixLineEndings ]
          ifFalse: [ super nextPutAll: text ].
        text ]
      crlf -> [ self lf ]
      open -> [ self ]
    }
  }

  Transcript -> { expression ThreadSafeTranscript new }

  { extend PuttableStream instance { behavior
    cr_ -> [ self nextPut: Character cr. self ]
    crtab_ -> [ self cr_; tab ]
    crtab_: -> [ :count | self cr_; tab: count ]
  } }

  { extend WriteStream instance { behavior
    ensureCr -> [ self ensureEndsWith: Character cr ]
  } }

  { extend StandardOutput instance { behavior  cr_ -> alias StandardOutput cr } }
  { extend StandardError instance { behavior  cr_ -> alias StandardError cr } }
  { extend Character class { behavior  cr_ -> alias Character cr } }

  { extend String
    instance { behavior
      withCRs_ -> [ self copyReplaceAll: '\' with: String cr ]
      withInternalLineEndings -> [ self withLineEndings: String cr ]
      withSqueakLineEndings -> [ self withInternalLineEndings ]
      withPlatformLineEndings -> [ self withUnixLineEndings ]
    }
    class { behavior
      cr_ -> alias String cr
    }
  }
}
