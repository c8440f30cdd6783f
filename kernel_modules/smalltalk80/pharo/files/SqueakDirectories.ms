"How Cuis and Squeak name files and folders. These are references with further protocol."
{ module 'SqueakDirectories'
  { use 'Standard' }
  { use 'PharoPaths' }
  { use 'SqueakFileStreams' }
  FileReference (private) -> { from 'PharoFileReferences' }

  "Internal. A file or a folder on the disk, by its absolute path."
  FileIOEntry (private) -> {
    class { refines FileReference }
    instance { behavior
      name -> [ self basename ]
      pathName -> [ self fullName ]
      baseName -> [ self base ]
      nameWithoutExtension -> [ self base ]
      fileSize -> [ self size ]
      parent -> [ DirectoryEntry withPathName: super parent ]
      rename: -> [ :name | self renameTo: name ]
      printOn: -> [ :stream | stream nextPutAll: self pathName. self ]
    }
    class { behavior
      withPathName: -> [ :name | | file |
        file := name asFileReference_.
        self fileSystem: file fileSystem path: file absolutePath ]
    }
  }

  "Cuis's file."
  FileEntry -> {
    class { refines FileIOEntry }
    instance { behavior
      asFileEntry -> [ self ]
      assureExistence -> [ self ensureCreateFile ]

      readStream -> [ FileStream readOnlyFileNamed: self ]
      writeStream -> [ self parent assureExistence. FileStream newFileNamed: self ]
      forceWriteStream -> [ FileStream forceNewFileNamed: self ensureCreateFile ]
      appendStream -> [ (FileStream fileNamed: self ensureCreateFile) setToEnd ]
      forceWriteStreamDo: -> [ :block |
        FileStream forceNewFileNamed: self ensureCreateFile do: block ]

      fileContents -> [ self contents ]
      textContents -> [ self contents ]
      fileContents: -> [ :contents |
        contents isString
          ifTrue: [ self textContents: contents ]
          ifFalse: [ self binaryContents: contents ] ]
      textContents: -> [ :text | self forceWriteStreamDo: [ :out | out nextPutAll: text ]. self ]
      binaryContents: -> [ :bytes |
        self forceWriteStreamDo: [ :out | out binary; nextPutAll: bytes ]. self ]
      appendContents: -> [ :text | self appendStreamDo: [ :out | out nextPutAll: text ]. self ]
    }
  }

  "Cuis's folder. `/` names a folder in it, and `//` a file."
  DirectoryEntry -> {
    class { refines FileIOEntry }
    instance { behavior
      asDirectoryEntry -> [ self ]
      // -> [ :name | FileEntry withPathName: self / name ]
      children -> [
        super children collect: [ :each |
          each isDirectory ifTrue: [ each ] ifFalse: [ FileEntry withPathName: each ] ] ]
      filesDo: -> [ :block | self files do: block. self ]
      directoriesDo: -> [ :block | self directories do: block. self ]
      allFilesDo: -> [ :block | self allFiles do: block. self ]
      fileNamesMatching: -> [ :patterns |
        (self filesMatching: patterns) collect: [ :each | each basename ] ]
      assureExistence -> [ self ensureCreateDirectory ]
      recursiveDelete -> [ self ensureDeleteAll ]
    }
    class { behavior
      currentDirectory -> [ self withPathName: '.' ]
      smalltalkImageDirectory -> [ self currentDirectory ]
    }
  }

  "Squeak's folder, which opens the files in it by their names."
  FileDirectory -> {
    class { refines DirectoryEntry }
    instance { behavior
      entries -> [ self children ]
      entryNames -> [ self childNames ]
      localName -> [ self basename ]
      slash -> [ '/' ]
      pathNameDelimiter -> [ $/ ]
      containingDirectory -> [ FileDirectory on: self parent ]
      directoryNamed: -> [ :name | self / name ]
      fullNameFor: -> [ :name | (self / name) fullName ]
      fullPathFor: -> [ :name | self fullNameFor: name ]
      directoryEntryFor: -> [ :name | (self // name) ifAbsent: [ nil ] ]

      fileExists: -> [ :name | (self / name) isFile ]
      isAFileNamed: -> [ :name | self fileExists: name ]
      directoryExists: -> [ :name | (self / name) isDirectory ]
      fileOrDirectoryExists: -> [ :name | (self / name) exists ]
      includesKey: -> [ :name | self fileOrDirectoryExists: name ]

      fileNamed: -> [ :name | FileStream fileNamed: self / name ]
      readOnlyFileNamed: -> [ :name | FileStream readOnlyFileNamed: self / name ]
      oldFileNamed: -> [ :name | FileStream oldFileNamed: self / name ]
      oldFileOrNoneNamed: -> [ :name | FileStream oldFileOrNoneNamed: self / name ]
      newFileNamed: -> [ :name | FileStream newFileNamed: self / name ]
      forceNewFileNamed: -> [ :name | FileStream forceNewFileNamed: self / name ]
      fileNamed:do: -> [ :name :block | FileStream fileNamed: self / name do: block ]
      readOnlyFileNamed:do: -> [ :name :block |
        FileStream readOnlyFileNamed: self / name do: block ]
      oldFileNamed:do: -> [ :name :block | FileStream oldFileNamed: self / name do: block ]
      newFileNamed:do: -> [ :name :block | FileStream newFileNamed: self / name do: block ]
      forceNewFileNamed:do: -> [ :name :block |
        FileStream forceNewFileNamed: self / name do: block ]

      createDirectory: -> [ :name | (self / name) createDirectory. self ]
      assureExistenceOfPath: -> [ :name | (self / name) ensureCreateDirectory. self ]
      deleteDirectory: -> [ :name | (self / name) delete. self ]
      deleteFileNamed: -> [ :name | self deleteFileNamed: name ifAbsent: [ self ] ]
      deleteFileNamed:ifAbsent: -> [ :name :absentBlock |
        (self / name) deleteIfAbsent: [ ^absentBlock value ]. self ]
      rename:toBe: -> [ :name :newName | self / name moveTo: (self / newName) checkAbsent. self ]
    }
    class { behavior
      default -> [ self currentDirectory ]
      on: -> [ :name | self withPathName: name ]
      root -> [ self on: '/' ]
      forFileName: -> [ :name | (self on: name) containingDirectory ]
      slash -> [ '/' ]
      dot -> [ '.' ]
      pathNameDelimiter -> [ $/ ]
      localNameFor: -> [ :name | (Path from: name) basename ]
      extensionFor: -> [ :name | (Path from: name) extension ]
      baseNameFor: -> [ :name | name withoutSuffix: '.', (self extensionFor: name) ]
      dirPathFor: -> [ :name | name first: ((name lastIndexOf: $/) max: 0) ]
      deleteFilePath: -> [ :name | self default deleteFileNamed: name ]
    }
  }

  { extend String instance { behavior
    asFileEntry -> [ FileEntry withPathName: self ]
    asFullFileEntry -> [ self asFileEntry ]
    asDirectoryEntry -> [ DirectoryEntry withPathName: self ]
  } }
}
