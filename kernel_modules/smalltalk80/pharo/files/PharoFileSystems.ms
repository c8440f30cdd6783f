"File systems. Each takes a file as a string, a path or a reference."
{ module 'PharoFileSystems'
  { use 'Standard' }
  { use 'PharoPaths' }
  { use 'PharoFileErrors' }
  { use 'PharoDiskStore' }
  { use 'PharoMemoryStore' }
  FileLocator (private) -> { from 'PharoFileReferences' }
  FileReference (private) -> { from 'PharoFileReferences' }

  sharedMemory (private) -> { expression FileSystem memory }

  "The files of a store: the disk, or a tree in memory."
  FileSystem -> {
    class { refines Object }
    instance { behavior
      { store store: } -> variable

      = -> [ :other | self class == other class and: [ self store = other store ] ]
      hash -> [ self store hash ]
      isDiskFileSystem -> [ self store isDiskFileSystem ]
      isMemoryFileSystem -> [ self store isMemoryFileSystem ]
      isCaseSensitive -> [ true ]
      delimiter -> [ $/ ]
      separator -> [ $: ]
      extensionDelimiter -> [ $. ]

      root -> [ self referenceTo: Path root ]
      workingDirectory -> [ self referenceTo: self workingDirectoryPath ]
      workingDirectoryPath -> [ self store defaultWorkingDirectory ]
      / -> [ :text | self root / text ]
      * -> [ :text | self referenceTo: Path * text ]
      referenceTo: -> [ :file | FileReference fileSystem: self path: (file asPathWith: self) ]

      pathFromString: -> [ :text |
        text isEmpty ifTrue: [ ^Path nowhere ].
        text first == $/ ifTrue: [ Path / text ] ifFalse: [ Path * text ] ]
      stringFromPath: -> [ :path | path pathString ]
      resolve: -> [ :file | file asResolvedBy: self ]
      resolveString: -> [ :text | self resolvePath: (self pathFromString: text) ]
      resolveReference: -> [ :reference |
        reference fileSystem = self ifTrue: [ self resolvePath: reference fullPath ] ]
      resolvePath: -> [ :path |
        (path isAbsolute or: [ path = Path nowhere ])
          ifTrue: [ path ]
          ifFalse: [ self workingDirectoryPath resolvePath: path ] ]

      exists: -> [ :file | (self referenceTo: file) exists ]
      isFile: -> [ :file | (self referenceTo: file) isFile ]
      isDirectory: -> [ :file | (self referenceTo: file) isDirectory ]
      sizeOf: -> [ :file | (self referenceTo: file) size ]
      entryAt: -> [ :file | (self referenceTo: file) asAbsolute entry ]
      entriesAt: -> [ :folder | (self referenceTo: folder) asAbsolute entries ]
      childNamesAt: -> [ :folder | (self referenceTo: folder) childNames ]
      fileNamesAt: -> [ :folder | (self referenceTo: folder) fileNames ]
      directoryNamesAt: -> [ :folder | (self referenceTo: folder) directoryNames ]
      childrenAt: -> [ :folder | self pathsOf: (self referenceTo: folder) children ]
      filesAt: -> [ :folder | self pathsOf: (self referenceTo: folder) files ]
      directoriesAt: -> [ :folder | self pathsOf: (self referenceTo: folder) directories ]

      readStreamOn: -> [ :file | (self referenceTo: file) readStream ]
      writeStreamOn: -> [ :file | (self referenceTo: file) writeStream ]
      binaryReadStreamOn: -> [ :file | (self referenceTo: file) binaryReadStream ]
      binaryWriteStreamOn: -> [ :file | (self referenceTo: file) binaryWriteStream ]

      createDirectory: -> [ :folder | (self referenceTo: folder) checkAbsent createDirectory. self ]
      ensureCreateDirectory: -> [ :folder | (self referenceTo: folder) ensureCreateDirectory. self ]
      delete: -> [ :file | (self referenceTo: file) delete. self ]
      copy:to: -> [ :file :target |
        (self referenceTo: file) copyTo: (self referenceTo: target). self ]
      copyFrom_:to: -> [ :stream :target |
        (self referenceTo: target) checkAbsent writeAllFrom: stream. self ]
      copyAndDelete:to: -> [ :file :target | (self referenceTo: file) moveTo: target. target ]
      rename:to: -> [ :file :target |
        ((self referenceTo: file) moveTo: (self referenceTo: target) checkAbsent) absolutePath ]

      pathsOf: (private) -> [ :references | references collect: [ :each | each absolutePath ] ]
    }
    class { behavior
      store: -> [ :store | self new store: store; yourself ]
      disk -> [ self store: DiskStore new ]
      memory -> [ self store: MemoryStore new ]
      currentMemoryFileSystem -> [ sharedMemory ]

      root -> [ self disk root ]
      workingDirectory -> [ self disk workingDirectory ]
      home -> [ FileLocator home resolve ]
      temp -> [ FileLocator temp resolve ]
      / -> [ :text | self disk / text ]
      * -> [ :text | self disk * text ]
    }
  }

  { extend String instance { behavior
    asFileReference_ -> [ FileSystem disk referenceTo: self ]
    asFileLocatorOrReference -> [ self asFileReference_ asFileLocatorOrReference ]
    asPath -> [ FileSystem disk resolve: self ]
    asPathWith: -> [ :fileSystem | fileSystem pathFromString: self ]
    asResolvedBy: -> [ :base | base resolveString: self ]
  } }
}
