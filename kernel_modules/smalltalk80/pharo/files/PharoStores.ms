"What a FileSystem keeps its files in."
{ module 'PharoStores'
  { use 'Standard' }

  "Holds files by their paths, which may be relative. It checks only what it must."
  FileSystemStore -> {
    class { refines Object }
    instance { behavior
      isDiskFileSystem -> [ false ]
      isMemoryFileSystem -> [ false ]
      defaultWorkingDirectory -> abstract
      "Internal. What a reference prints before its path."
      referencePrefix -> abstract

      exists: -> abstract
      isFile: -> abstract
      isDirectory: -> abstract
      isSymlink: -> [ :path | false ]
      isReadable: -> [ :path | self exists: path ]
      isWritable: -> [ :path | self exists: path ]
      sizeOf: -> abstract
      modificationTimeOf: -> abstract
      childNamesAt: -> abstract

      createDirectory: -> abstract
      createFile: -> [ :path | (self handleOn: path writable: true) close ]
      delete: -> abstract
      rename:to: -> abstract

      readStreamOn: -> abstract
      binaryReadStreamOn: -> abstract
      "Internal. What a BinaryFileStream reads and writes. A writable file is made if need be."
      handleOn:writable: -> abstract
    }
  }
}
