"Files that exist only in the program, as a store for a FileSystem."
{ module 'PharoMemoryStore'
  { use 'Standard' }
  { use 'PharoPaths' }
  { use 'PharoStores' }
  { use 'PharoFileErrors' }
  { use 'PharoFileStreams' }
  { use 'ZincCharacterStreams' }

  "A tree of folders and files, whose root is also the working directory."
  MemoryStore -> {
    class { refines FileSystemStore }
    instance { behavior
      { root root: } -> variable

      isMemoryFileSystem -> [ true ]
      referencePrefix -> [ "Internal." 'memory://' ]
      defaultWorkingDirectory -> [ Path root ]

      exists: -> [ :path | (self find: path) notNil ]
      isFile: -> [ :path | (self find: path) isKindOf: MemoryFileSystemFile ]
      isDirectory: -> [ :path | (self find: path) isKindOf: MemoryFileSystemDirectory ]
      sizeOf: -> [ :path | (self fileAt: path) size ]
      modificationTimeOf: -> [ :path | (self nodeAt: path) modificationTime ]
      childNamesAt: -> [ :path | (self folderAt: path) entries keys asArray sorted ]

      createDirectory: -> [ :path | self enter: MemoryFileSystemDirectory new at: path ]
      delete: -> [ :path |
        self nodeAt: path.
        (self folderAt: (self full: path) parent) touch entries
          removeKey: (self full: path) basename ifAbsent: [
            FileException signal: 'the root cannot be deleted' ] ]
      rename:to: -> [ :path :newPath | self enter: (self nodeAt: path) at: newPath; delete: path ]

      readStreamOn: -> [ :path | ZnCharacterReadStream on: (self binaryReadStreamOn: path) ]
      binaryReadStreamOn: -> [ :path | BinaryFileStream on: path in: self writable: false ]
      handleOn:writable: -> [ :path :writable |
        (writable and: [ (self exists: path) not ])
          ifTrue: [ self enter: MemoryFileSystemFile new at: path ].
        self fileAt: path ]

      full: (private) -> [ :path | (Path root resolvePath: path) canonicalize ]
      find: (private) -> [ :path |
        path = Path nowhere ifTrue: [ ^nil ].
        (self full: path) segments inject: self root into: [ :node :name |
          (node isKindOf: MemoryFileSystemDirectory)
            ifTrue: [ node entries at: name ifAbsent: [ nil ] ] ] ]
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
      new -> [ super new root: MemoryFileSystemDirectory new; yourself ]
    }
  }

  "A file or a folder."
  MemoryFileSystemEntry -> {
    class { refines Object }
    instance { behavior
      { modificationTime modificationTime: } -> variable
      touch -> [ self modificationTime: DateAndTime now. self ]
    }
  }

  "Nodes by their names."
  MemoryFileSystemDirectory -> {
    class { refines MemoryFileSystemEntry }
    instance { behavior
      { entries entries: } -> variable
    }
    class { behavior
      new -> [ super new entries: Dictionary new; touch ]
    }
  }

  "Bytes with room to grow. It is its own handle."
  MemoryFileSystemFile -> {
    class { refines MemoryFileSystemEntry }
    instance { behavior
      { bytes bytes: } -> variable
      { size size: } -> variable
      { changed changed: } -> variable

      readAt: -> [ :position | position < self size ifTrue: [ self bytes at: position ] ]
      write:at: -> [ :bytes :position | | end |
        end := position + bytes size.
        end > self bytes size ifTrue: [ self bytes size: end * 2 ].
        self bytes replaceFrom: position to: end - 1 with: bytes.
        self size: (self size max: end); changed: true ]
      truncateTo: -> [ :size | self bytes size: size. self size: size; touch ]
      flushAt: -> [ :position |
        "Unlike one on the disk, the file ends where its writer stands."
        self changed ifTrue: [ self size: (position min: self size); changed: false; touch ] ]
      close -> [ self ]
    }
    class { behavior
      new -> [ super new bytes: ByteArray new; size: 0; changed: false; touch ]
    }
  }
}
