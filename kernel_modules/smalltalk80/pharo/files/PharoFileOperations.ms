"Examining, reading, writing, listing, making, moving and deleting files."
{ module 'PharoFileOperations'
  { use 'Standard' }
  { use 'PharoAbstractFiles' }
  { use 'PharoPaths' }
  { use 'PharoFileErrors' }
  { use 'PharoFileStreams' }
  { use 'ZincCharacterStreams' }
  FileSystemDirectoryEntry (private) -> { from 'PharoFileReferences' }

  { extend AbstractFileReference instance { behavior
    store (private) -> [ self fileSystem store ]

    exists -> [ self store exists: self fullPath ]
    isFile -> [ self store isFile: self fullPath ]
    isDirectory -> [ self store isDirectory: self fullPath ]
    isSymlink -> [ self store isSymlink: self fullPath ]
    isReadable -> [ self store isReadable: self fullPath ]
    isWritable -> [ self store isWritable: self fullPath ]
    size -> [ self isDirectory ifTrue: [ 0 ] ifFalse: [ self store sizeOf: self fullPath ] ]
    modificationTime -> [ self store modificationTimeOf: self fullPath ]
    changeTime -> [ self modificationTime ]
    creationTime -> [ "Only the time of the last change is known." self modificationTime ]
    entry -> [ FileSystemDirectoryEntry reference: self checkPresent resolve ]
    indicator -> [ self ifFile: [ '' ] ifDirectory: [ '/' ] ifAbsent: [ '?' ] ]
    fullNameWithIndicator -> [ self fullName, self indicator ]
    basenameWithIndicator -> [ self basename, self indicator ]

    ifExists: -> [ :block | self ifExists: block ifAbsent: [ self ] ]
    ifAbsent: -> [ :absentBlock | self ifExists: [ self ] ifAbsent: absentBlock ]
    ifExists:ifAbsent: -> [ :block :absentBlock |
      (self exists ifTrue: [ block ] ifFalse: [ absentBlock ]) cull: self ]
    ifFile:ifDirectory:ifAbsent: -> [ :fileBlock :folderBlock :absentBlock |
      self isFile ifTrue: [ ^fileBlock value ].
      self isDirectory ifTrue: [ folderBlock value ] ifFalse: [ absentBlock value ] ]
    checkAbsent -> [
      "Internal."
      self isDirectory ifTrue: [ ^DirectoryExists signalWith: self ].
      self isPresent ifTrue: [ FileExists signalWith: self ] ifFalse: [ self ] ]

    contents -> [ self readStreamDo: [ :in | in upToEnd ] ]
    binaryContents -> [ self binaryReadStreamDo: [ :in | in upToEnd ] ]
    readStream -> [ self store readStreamOn: self fullPath ]
    binaryReadStream -> [ self store binaryReadStreamOn: self fullPath ]
    readStreamEncoded: -> [ :encoding |
      ZnCharacterReadStream on: self binaryReadStream encoding: encoding ]
    readStreamIfAbsent: -> [ :absentBlock |
      self isFile ifTrue: [ self readStream ] ifFalse: [ absentBlock value ] ]
    binaryReadStreamIfAbsent: -> [ :absentBlock |
      self isFile ifTrue: [ self binaryReadStream ] ifFalse: [ absentBlock value ] ]
    readStreamDo: -> [ :block | self use: self readStream in: block ]
    binaryReadStreamDo: -> [ :block | self use: self binaryReadStream in: block ]
    readStreamEncoded:do: -> [ :encoding :block |
      self use: (self readStreamEncoded: encoding) in: block ]
    readStreamDo:ifAbsent: -> [ :block :absentBlock |
      self use: (self readStreamIfAbsent: [ ^absentBlock value ]) in: block ]
    binaryReadStreamDo:ifAbsent: -> [ :block :absentBlock |
      self use: (self binaryReadStreamIfAbsent: [ ^absentBlock value ]) in: block ]

    writeStream -> [ ZnCharacterWriteStream on: self binaryWriteStream ]
    binaryWriteStream -> [
      (BinaryFileStream on: self fullPath in: self store writable: true) replacing ]
    appendStream -> [ self writeStream setToEnd ]
    writeStreamEncoded: -> [ :encoding | self writeStream encoding: encoding ]
    writeStreamIfPresent: -> [ :presentBlock |
      self isFile ifTrue: [ presentBlock value ] ifFalse: [ self writeStream ] ]
    writeStreamDo: -> [ :block | self use: self writeStream in: block ]
    binaryWriteStreamDo: -> [ :block | self use: self binaryWriteStream in: block ]
    appendStreamDo: -> [ :block | self use: self appendStream in: block ]
    writeStreamEncoded:do: -> [ :encoding :block |
      self use: (self writeStreamEncoded: encoding) in: block ]
    writeStreamDo:ifPresent: -> [ :block :presentBlock |
      self isFile ifTrue: [ presentBlock value ] ifFalse: [ self writeStreamDo: block ] ]
    binaryWriteStreamDo:ifPresent: -> [ :block :presentBlock |
      self isFile ifTrue: [ presentBlock value ] ifFalse: [ self binaryWriteStreamDo: block ] ]
    writeAllFrom: -> [ :in |
      "Internal."
      self binaryWriteStreamDo: [ :out |
        [ in atEnd ] whileFalse: [ out nextPutAll: (in next: 65536) ] ] ]

    createFile -> [ self checkParent store createFile: self fullPath. self ]
    createDirectory -> [
      self isDirectory
        ifFalse: [ self checkParent checkAbsent store createDirectory: self fullPath ].
      self ]
    ensureCreateFile -> [ self parent ensureCreateDirectory. self createFile ]
    ensureCreateDirectory -> [
      self absolutePath withParents do: [ :each |
        (self fileSystem referenceTo: each) createDirectory ].
      self ]

    delete -> [
      (self isRealDirectory and: [ self hasChildren ])
        ifTrue: [ ^DirectoryIsNotEmpty signalWith: self ].
      self store delete: self fullPath.
      self ]
    deleteIfAbsent: -> [ :absentBlock |
      self isPresent ifTrue: [ self delete ] ifFalse: [ absentBlock value ] ]
    deleteAll -> [ self isRealDirectory ifTrue: [ self deleteAllChildren ]. self delete ]
    deleteAllChildren -> [ self children do: [ :each | each deleteAll ]. self ]
    ensureDelete -> [ self deleteIfAbsent: [ self ] ]
    ensureDeleteAll -> [ self isPresent ifTrue: [ self deleteAll ]. self ]
    ensureDeleteAllChildren -> [ self ifExists: [ self deleteAllChildren ] ]

    copyTo: -> [ :destination |
      "Of a folder, only the folder itself is copied."
      self isDirectory ifTrue: [ (self place: destination) ensureCreateDirectory. ^self ].
      self binaryReadStreamDo: [ :in | (self targetIn: destination) writeAllFrom: in ].
      self ]
    copyAllTo: -> [ :destination |
      (self checkOutside: (self place: destination)) copyTo: destination.
      self isDirectory ifTrue: [
        self children do: [ :each | each copyAllTo: (self place: destination) / each basename ] ].
      self ]
    moveTo: -> [ :destination | | target |
      "A FileReference then stands for the file in its new place."
      target := (self checkPresent targetIn: destination) checkParent.
      (self checkOutside: target) fileSystem = target fileSystem
        ifTrue: [ self store rename: self fullPath to: target fullPath ]
        ifFalse: [ self copyAllTo: target; deleteAll ].
      self movedTo: target ]
    renameTo: -> [ :name | | target |
      target := (self parent / name) checkAbsent.
      self moveTo: target; _path: target path; yourself ]
    movedTo: -> [ :target | "Internal." self ]

    isPresent (private) -> [ self exists or: [ self isSymlink ] ]
    isRealDirectory -> [
      "Internal. Links are never followed into."
      self isDirectory and: [ self isSymlink not ] ]
    checkPresent (private) -> [
      self isPresent ifTrue: [ self ] ifFalse: [ FileDoesNotExistException signalWith: self ] ]
    checkParent (private) -> [
      self parent isDirectory
        ifTrue: [ self ]
        ifFalse: [ DirectoryDoesNotExist signalWith: self parent ] ]
    checkOutside: (private) -> [ :target |
      (self asAbsolute canonicalize containsReference: target asAbsolute canonicalize) ifTrue: [
        (FileException fileName: self fullName)
          signal: self fullName, ' cannot be put inside itself' ].
      self ]
    place: (private) -> [ :destination |
      "A bare name or path lies in the receiver's own file system."
      (destination isString or: [ destination isKindOf: Path ])
        ifTrue: [ self fileSystem referenceTo: destination ]
        ifFalse: [ destination asFileReference_ ] ]
    targetIn: (private) -> [ :destination | | target |
      target := self place: destination.
      (target isDirectory ifTrue: [ target / self basename ] ifFalse: [ target ]) checkAbsent ]
    use:in: (private) -> [ :stream :block | [ block value: stream ] ensure: [ stream close ] ]
  } }
}
