"The files of the operating system, as a store for a FileSystem."
{ module 'PharoDiskStore'
  { use 'Standard' }
  { use 'PharoPaths' }
  { use 'PharoStores' }
  OperatingSystem (private) -> { from 'OperatingSystem' }

  "Hands each operation to the library's FileReference."
  DiskStore -> {
    class { refines FileSystemStore }
    instance { behavior
      = -> [ :other | self class == other class ]
      hash -> [ self class hash ]
      isDiskFileSystem -> [ true ]
      referencePrefix -> [ "Internal." 'File @ ' ]
      defaultWorkingDirectory -> [ Path from: FileSystem workingDirectory pathString ]

      exists: -> [ :path | (self fileAt: path) exists ]
      isFile: -> [ :path | (self fileAt: path) isFile ]
      isDirectory: -> [ :path | (self fileAt: path) isDirectory ]
      isSymlink: -> [ :path | (self fileAt: path) isSymlink ]
      isReadable: -> [ :path |
        self succeeds: [
          (self isDirectory: path)
            ifTrue: [ self childNamesAt: path ]
            ifFalse: [ (self binaryReadStreamOn: path) close ] ] ]
      isWritable: -> [ :path |
        "A folder cannot be tried without changing it, and is taken to be so."
        (self isFile: path) ifFalse: [ ^self exists: path ].
        self succeeds: [ (self fileAt: path) appendStream close ] ]
      sizeOf: -> [ :path | (self fileAt: path) size ]
      modificationTimeOf: -> [ :path | (self fileAt: path) modificationTime ]
      childNamesAt: -> [ :path | (self fileAt: path) childNames ]

      createDirectory: -> [ :path | (self fileAt: path) createDirectory ]
      delete: -> [ :path | (self fileAt: path) delete ]
      rename:to: -> [ :path :newPath | (self fileAt: path) moveOver: (self fileAt: newPath) ]

      readStreamOn: -> [ :path | (self fileAt: path) readStream ]
      binaryReadStreamOn: -> [ :path | (self fileAt: path) binaryReadStream ]
      handleOn:writable: -> [ :path :writable |
        DiskHandle on: (self fileAt: path) writable: writable ]

      succeeds: (private) -> [ :block | [ block value. true ] on: FileException do: [ false ] ]
      fileAt: (private) -> [ :path |
        FileReference
          fromString: (path isEmpty ifTrue: [ path basename ] ifFalse: [ path pathString ]) ]
    }
    class { behavior
      activeClass -> [ self ]
      current -> [ self new ]
      createDefault -> [ self new ]
      delimiter -> [ $/ ]
    }
  }

  "An open file that is read and written at any position. Each of its two handles is opened when
  it is first needed, and is moved only if the file is not taken in order."
  DiskHandle (private) -> {
    class { refines Object }
    instance { behavior
      { file (private) file: (private) } -> variable
      { input (private) input: (private) } -> variable
      "The bytes last read, and the position after them."
      { window (private) window: (private) } -> variable
      { windowEnd (private) windowEnd: (private) } -> variable
      { output (private) output: (private) } -> variable
      { outputPosition (private) outputPosition: (private) } -> variable

      size -> [ self flush file size ]
      readAt: -> [ :position |
        self window at: position - self windowEnd + self window size ifAbsent: [
          self slideTo: position.
          self window at: 0 ifAbsent: [ nil ] ] ]
      write:at: -> [ :bytes :position |
        self openOutput outputPosition = position ifFalse: [
          self check: (OperatingSystem overwrite: self output from: position) to: 'write to' ].
        self check: (OperatingSystem writeBytes: bytes to: self output) to: 'write to'.
        self window: #[]; outputPosition: position + bytes size ]
      truncateTo: -> [ :size |
        self check: (OperatingSystem truncate: self openOutput output to: size) to: 'truncate'.
        self window: #[]; outputPosition: nil ]
      flushAt: -> [ :position | self flush ]
      flush (private) -> [
        self output ifNotNil: [ self check: (OperatingSystem flush: self output) to: 'write to' ].
        self ]
      close -> [
        self input ifNotNil: [ OperatingSystem close: self input ].
        self output ifNotNil: [ self check: (OperatingSystem close: self output) to: 'write to' ] ]

      slideTo: (private) -> [ :position |
        self flush openInput windowEnd = position
          ifFalse: [ self check: (OperatingSystem seek: self input to: position) to: 'read' ].
        self window: (self check: (OperatingSystem read: self input) to: 'read').
        self windowEnd: position + self window size ]
      openInput (private) -> [
        self input ifNil: [ self input: (self check: (self openForWriting: false) to: 'read') ].
        self ]
      openOutput (private) -> [
        self output ifNil: [
          self
            output: (self check: (self openForWriting: true) to: 'write to');
            outputPosition: self file size ].
        self ]
      openForWriting: (private) -> [ :writes |
        OperatingSystem open: (OperatingSystem bytesOf: self file pathString) forWriting: writes ]
      check:to: (private) -> [ :result :action |
        OperatingSystem check: result to: action path: self file pathString ]
    }
    class { behavior
      on:writable: -> [ :file :writable | | handle |
        handle := self new file: file; window: #[]; windowEnd: 0; yourself.
        writable ifFalse: [ ^handle openInput ].
        file isFile ifTrue: [ handle ] ifFalse: [ handle openOutput ] ]
    }
  }
}
