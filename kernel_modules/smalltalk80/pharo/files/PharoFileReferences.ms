"The ways to name a file: by its path in a file system, or from a well-known folder."
{ module 'PharoFileReferences'
  { use 'Standard' }
  { use 'PharoPaths' }
  { use 'PharoAbstractFiles' }
  FileSystem (private) -> { from 'PharoFileSystems' }
  RunningProgram (private) -> { from 'Program' }
  LibraryFileReference (private) -> { import FileReference from 'Standard' }
  LibraryFileSystem (private) -> { import FileSystem from 'Standard' }

  "A path in a file system."
  FileReference -> {
    class { refines AbstractFileReference }
    instance { behavior
      { _filesystem _filesystem: } -> variable

      resolve -> [ self ]
      fileSystem -> [ self _filesystem ]
      setFileSystem:path: -> [ :fileSystem :path | self _filesystem: fileSystem; _path: path. self ]
      movedTo: -> [ :target |
        "Internal."
        self setFileSystem: target fileSystem path: target fullPath ]
      asAbsolute -> [ self withPath: self absolutePath ]
      asFileLocatorOrReference -> [
        self fileSystem isDiskFileSystem ifFalse: [ ^self ].
        FileLocator fromPath: self path ifNone: [ self ] ]

      = -> [ :other |
        self class == other class and: [
          self fileSystem = other fileSystem
            and: [ self absolutePath canonicalize = other absolutePath canonicalize ] ] ]
      hash -> [ self absolutePath canonicalize hash ]
      displayString -> [
        self path isEmpty ifTrue: [ self basename ] ifFalse: [ self path pathString ] ]
      printOn: -> [ :stream |
        stream nextPutAll: self fileSystem store referencePrefix; nextPutAll: self displayString.
        self ]
    }
    class { behavior
      fileSystem:path: -> [ :fileSystem :path | self new setFileSystem: fileSystem path: path ]
      / -> [ :text | FileSystem disk / text ]
      newTempFilePrefix:suffix: -> [ :prefix :suffix | | file |
        [ (file := FileSystem temp
            / (prefix, (Random new nextBelow: 1 << 60) printString, suffix)) exists ] whileTrue.
        file ]
    }
  }

  { extend RunningProgram instance { behavior
    imageDirectory -> [ FileLocator imageDirectory resolve ]
  } }

  { extend LibraryFileReference instance { behavior
    asFileReference_ -> [ self pathString asFileReference_ ]
  } }

  "Where each origin lies below the home folder."
  homeFolders (private) -> { expression Dictionary newFromPairs: #(
    home '.' desktop 'Desktop' documents 'Documents' downloads 'Downloads'
    cache '.cache' preferences '.config' userData '.local/share') }

  "A program has no image, so the working directory stands for the image's folder."
  imageFolders (private) -> { expression Dictionary newFromPairs: #(
    imageDirectory '.' localDirectory 'pharo-local' image 'Pharo.image') }

  "A path from a well-known folder, which is looked up each time."
  FileLocator -> {
    class { refines AbstractFileReference }
    instance { behavior
      { origin origin: } -> variable

      resolve -> [ self originFolder resolvePath: self path ]
      asAbsolute -> [ self ]

      = -> [ :other |
        self class == other class
          and: [ self origin = other origin and: [ self path = other path ] ] ]
      hash -> [ self origin hash bitXor: self path hash ]
      printOn: -> [ :stream |
        stream nextPut: ${; nextPutAll: self origin; nextPut: $}.
        self path do: [ :name | stream nextPut: $/; nextPutAll: name ].
        self ]

      originFolder (private) -> [
        self origin == #temp ifTrue: [ ^LibraryFileSystem temp asFileReference_ ].
        imageFolders
          at: self origin
          ifPresent: [ :name | FileSystem workingDirectory / name ]
          ifAbsent: [ LibraryFileSystem home asFileReference_ / (homeFolders at: self origin) ] ]
    }
    class { behavior
      origin: -> [ :origin | self origin: origin path: Path workingDirectory ]
      origin:path: -> [ :origin :path | self new origin: origin; _path: path; yourself ]
      supportedOrigins -> [ imageFolders keys asArray, #(temp), homeFolders keys asArray ]
      fromString:ifNone: -> [ :text :noneBlock | self fromPath: text asPath ifNone: noneBlock ]
      fromPath:ifNone: -> [ :path :noneBlock | | nearest |
        nearest := (((self supportedOrigins collect: [ :each | self origin: each ])
              select: [ :each | each fullPath = path or: [ each containsPath: path ] ])
            ifEmpty: [ ^noneBlock value ])
          detectMax: [ :each | each fullPath size ].
        nearest withPath: (path relativeToPath: nearest fullPath) ]

      root -> [ FileSystem root ]
      workingDirectory -> [ FileSystem disk referenceTo: Path workingDirectory ]
      cwd -> [ self workingDirectory ]
      home -> [ self origin: #home ]
      temp -> [ self origin: #temp ]
      desktop -> [ self origin: #desktop ]
      documents -> [ self origin: #documents ]
      downloads -> [ self origin: #downloads ]
      cache -> [ self origin: #cache ]
      preferences -> [ self origin: #preferences ]
      userData -> [ self origin: #userData ]
      image -> [ self origin: #image ]
      imageDirectory -> [ self origin: #imageDirectory ]
      localDirectory -> [ self origin: #localDirectory ]
    }
  }

  "What a folder says of one of its files or folders."
  FileSystemDirectoryEntry -> {
    class { refines AbstractFileReference }
    instance { behavior
      { reference reference: (private) } -> variable

      resolve -> [ self reference ]
      withPath: -> [ :path | self reference withPath: path ]
      name -> [ self basename ]
      creation -> [ self creationTime ]
      modification -> [ self modificationTime ]
      printOn: -> [ :stream |
        stream nextPutAll: 'DirectoryEntry: '; nextPutAll: self reference displayString. self ]
    }
    class { behavior
      reference: -> [ :reference | self new reference: reference; _path: reference path; yourself ]
    }
  }
}
