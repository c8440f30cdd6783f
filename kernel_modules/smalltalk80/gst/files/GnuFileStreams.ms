"Opening files, and what GNU Smalltalk asks of the streams on them."
{ module 'GnuFileStreams'
  { use 'Standard' }
  InputStream (private) -> { from 'InputStreams' }
  OutputStream (private) -> { from 'OutputStreams' }
  StandardOutput (private) -> { from 'OutputStreams' }

  "The streams on files have no superclass of their own, and a program's extensions of FileStream
  must reach them all."
  FileStream -> { import Stream from 'Standard' }

  { extend Stream class { behavior
    stdin -> [ Stdin ]
    stdout -> [ Transcript ]
    stderr -> [ Stderr ]
    read -> [ 'r' ]
    write -> [ 'w' ]
    append -> [ 'a' ]
    open:mode: -> [ :path :mode | | file |
      file := FileReference fromString: path asString.
      mode = self read ifTrue: [ ^file readStream ].
      mode = self write ifTrue: [ ^file writeStream flush ].
      mode = self append ifTrue: [ ^file appendStream ].
      self error: 'a file can be opened only to read, to write or to append' ]
    open:mode:ifFail: -> [ :path :mode :failure |
      [ self open: path mode: mode ] on: FileException do: [ :error | ^failure value ] ]
    fopen:mode: -> [ :path :mode | self open: path mode: mode ]
    fopen:mode:ifFail: -> [ :path :mode :failure | self open: path mode: mode ifFail: failure ]
  } }

  { extend InputStream instance { behavior
    contents -> [ "What is left to read." self upToEnd ]
    nextLine_ -> [ self nextLine ]
    bufferSize: -> [ :bytes | "The stream keeps the buffer that it has." self ]
    isExternalStream -> [ true ]
    isOpen -> [ self closed not ]
    name -> [ self path ifNil: [ 'stdin' ] ]
  } }

  { extend StandardOutput instance { behavior
    printOn_: -> [ :stream | stream nextPutAll: 'Transcript' ]
  } }

  { extend OutputStream instance { behavior
    nextPutByte: -> [ :byte | self binary nextPut: byte. self ]
    nextPutByteArray: -> [ :bytes | self binary nextPutAll: bytes. self ]
    bufferSize: -> [ :bytes | "The stream keeps the buffer that it has." self ]
    isExternalStream -> [ true ]
    isOpen -> [ self closed not ]
    critical: -> [ :block | block value ]
  } }
}
