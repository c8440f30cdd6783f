"The file streams of Squeak and Cuis, which both read and write, in text or in bytes."
{ module 'SqueakFileStreams'
  { use 'Standard' }
  { use 'PharoFileStreams' }
  { use 'ZincCharacterStreams' }
  { use 'ZincEncoders' }
  StandardTranscript (private) -> { import Transcript from 'PharoLineEnds' }

  "A stream on a file, at first of text in UTF-8."
  FileStream -> {
    class { refines ZnCharacterReadWriteStream }
    instance { behavior
      { file (private) file: (private) } -> variable
      { holdsBytes (private) holdsBytes: (private) } -> variable

      name -> [ self fullName ]
      fullName -> [ self file fullName ]
      localName -> [ self file basename ]
      isReadOnly -> [ self wrappedStream isReadOnly ]
      readOnly -> [ self wrappedStream readOnly. self ]

      isBinary -> [ self holdsBytes == true ]
      binary -> [ self position: self position; holdsBytes: true. self ]
      ascii -> [ self position: self position; holdsBytes: false. self ]
      text -> [ self ascii ]
      encoder -> [ self isBinary ifTrue: [ ZnNullEncoder new ] ifFalse: [ super encoder ] ]
      collectionSpecies -> [ self isBinary ifTrue: [ ByteArray ] ifFalse: [ String ] ]
      nextElement -> [
        self isBinary ifTrue: [ self wrappedStream next ] ifFalse: [ super nextElement ] ]

      contents -> [ | position |
        position := self position.
        [ self reset; upToEnd ] ensure: [ self position: position ] ]
      contentsOfEntireFile -> [ [ self contents ] ensure: [ self close ] ]
      nextMatchAll: -> [ :sequence | | start |
        start := self position.
        ((self next: sequence size) hasEqualElements: sequence)
          or: [ self position: start. false ] ]
    }
    class { behavior
      stdin -> [ Stdin ]
      stdout -> [ StandardTranscript ]
      stderr -> [ Stderr ]
      isAFileNamed: -> [ :name | name asFileReference_ isFile ]

      fileNamed: -> [ :name | self open: name asFileReference_ writable: true ]
      readOnlyFileNamed: -> [ :name | self open: name asFileReference_ writable: false ]
      oldFileNamed: -> [ :name | self fileNamed: name asFileReference_ entry ]
      oldFileOrNoneNamed: -> [ :name |
        (self isAFileNamed: name) ifTrue: [ self readOnlyFileNamed: name ] ]
      newFileNamed: -> [ :name | self fileNamed: name asFileReference_ checkAbsent ]
      forceNewFileNamed: -> [ :name | (self fileNamed: name) truncate ]

      fileNamed:do: -> [ :name :block | self use: (self fileNamed: name) in: block ]
      readOnlyFileNamed:do: -> [ :name :block | self use: (self readOnlyFileNamed: name) in: block ]
      oldFileNamed:do: -> [ :name :block | self use: (self oldFileNamed: name) in: block ]
      newFileNamed:do: -> [ :name :block | self use: (self newFileNamed: name) in: block ]
      forceNewFileNamed:do: -> [ :name :block | self use: (self forceNewFileNamed: name) in: block ]

      defaultEncoder -> [ ZnCharacterEncoder utf8 ]
      open:writable: (private) -> [ :file :writable |
        (self on: (BinaryFileStream on: file fullPath in: file fileSystem store writable: writable))
          file: file;
          encoder: self defaultEncoder ]
      use:in: (private) -> [ :stream :block | [ block value: stream ] ensure: [ stream close ] ]
    }
  }

  "Takes each byte of its file for a character."
  StandardFileStream -> {
    class { refines FileStream }
    class { behavior
      defaultEncoder -> [ ZnNullEncoder new ]
    }
  }

  "What FileStream makes in Squeak."
  MultiByteFileStream -> { class { refines FileStream } }
}
