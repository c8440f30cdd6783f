"Files that exist only in the program, as a store for a FileSystem."
{ module 'PharoMemoryStore'
  { use 'Standard' }
  { use 'PharoPaths' }
  { use 'PharoFileErrors' }
  { use 'PharoFileStreams' }
  { use 'ZincCharacterStreams' }

  "A tree of folders and files, whose root is also the working directory."
  MemoryStore -> {
    class { refines Object }
    instance { behavior
      { root (private) root: (private) } -> variable

      isDiskFileSystem -> [ false ]
      isMemoryFileSystem -> [ true ]
      referencePrefix -> [ "Internal." 'memory://' ]
      defaultWorkingDirectory -> [ Path root ]

      exists: -> [ :path | (self find: path) notNil ]
      isFile: -> [ :path | (self find: path) isKindOf: MemoryFile ]
      isDirectory: -> [ :path | (self find: path) isKindOf: MemoryFolder ]
      isSymlink: -> [ :path | false ]
      isReadable: -> [ :path | self exists: path ]
      isWritable: -> [ :path | self exists: path ]
      sizeOf: -> [ :path | (self fileAt: path) size ]
      modificationTimeOf: -> [ :path | (self nodeAt: path) modificationTime ]
      childNamesAt: -> [ :path | (self folderAt: path) entries keys asArray sorted ]

      createDirectory: -> [ :path | self enter: MemoryFolder new at: path ]
      createFile: -> [ :path |
        (self exists: path) ifFalse: [ self enter: MemoryFile new at: path ] ]
      delete: -> [ :path |
        self nodeAt: path.
        (self folderAt: (self full: path) parent) touch entries
          removeKey: (self full: path) basename ifAbsent: [
            FileException signal: 'the root cannot be deleted' ] ]
      rename:to: -> [ :path :newPath | self enter: (self nodeAt: path) at: newPath; delete: path ]

      readStreamOn: -> [ :path | ZnCharacterReadStream on: (self binaryReadStreamOn: path) ]
      binaryReadStreamOn: -> [ :path | BinaryFileStream on: path in: self writable: false ]
      handleOn:writable: -> [ :path :writable |
        writable ifTrue: [ self createFile: path ].
        self fileAt: path ]

      full: (private) -> [ :path | (Path root resolvePath: path) canonicalize ]
      find: (private) -> [ :path |
        path = Path nowhere ifTrue: [ ^nil ].
        (self full: path) segments inject: self root into: [ :node :name |
          (node isKindOf: MemoryFolder) ifTrue: [ node entries at: name ifAbsent: [ nil ] ] ] ]
      nodeAt: (private) -> [ :path |
        (self find: path) ifNil: [ FileDoesNotExistException signalWith: path ] ]
      fileAt: (private) -> [ :path |
        (self isDirectory: path)
          ifTrue: [ DirectoryExists signalWith: path ]
          ifFalse: [ self nodeAt: path ] ]
      folderAt: (private) -> [ :path |
        (self isDirectory: path)
          ifTrue: [ self find: path ]
          ifFalse: [ DirectoryDoesNotExist signalWith: path ] ]
      enter:at: (private) -> [ :node :path |
        (self folderAt: (self full: path) parent) touch entries
          at: (self full: path) basename put: node ]
    }
    class { behavior
      new -> [ super new root: MemoryFolder new; yourself ]
    }
  }

  "A file or a folder."
  MemoryNode (private) -> {
    class { refines Object }
    instance { behavior
      { modificationTime modificationTime: (private) } -> variable
      touch -> [ self modificationTime: DateAndTime now. self ]
    }
  }

  "Nodes by their names."
  MemoryFolder (private) -> {
    class { refines MemoryNode }
    instance { behavior
      { entries entries: (private) } -> variable
    }
    class { behavior
      new -> [ super new entries: Dictionary new; touch ]
    }
  }

  "Bytes with room to grow. It is its own handle."
  MemoryFile (private) -> {
    class { refines MemoryNode }
    instance { behavior
      { bytes (private) bytes: (private) } -> variable
      { size used: (private) } -> variable
      { changed (private) changed: (private) } -> variable

      readAt: -> [ :position | position < self size ifTrue: [ self bytes at: position ] ]
      write:at: -> [ :bytes :position | | end |
        end := position + bytes size.
        end > self bytes size ifTrue: [ self bytes size: end * 2 ].
        self bytes replaceFrom: position to: end - 1 with: bytes.
        self used: (self size max: end); changed: true ]
      truncateTo: -> [ :size | self bytes size: size. self used: size; touch ]
      flushAt: -> [ :position |
        "Unlike one on the disk, the file ends where its writer stands."
        self changed ifTrue: [ self used: (position min: self size); changed: false; touch ] ]
      close -> [ self ]
    }
    class { behavior
      new -> [ super new bytes: ByteArray new; used: 0; changed: false; touch ]
    }
  }
}
