"GNU Smalltalk's files and folders."
{ module 'GnuFiles'
  { use 'Standard' }
  FilePath (private) -> { from 'GnuFileNames' }
  FileStream (private) -> { from 'GnuFileStreams' }

  "The path of a file or a folder, which need not exist."
  File -> {
    class { refines FilePath }
    instance { behavior
      { asString pathString: (private) } -> variable

      name -> [ File fullNameFor: self asString ]
      fullName -> [ self name ]
      full -> [ File path: self name ]
      path -> [ File pathFor: self name ]
      parent -> [ File path: self path ]
      directory -> [ self parent ]
      extension -> [ File extensionFor: self name ]
      stripExtension -> [ File stripExtensionFrom: self name ]
      stripPath -> [ File stripPathFrom: self name ]
      stripFileName -> [ File stripFileNameFor: self name ]
      isAbsolute -> [ File isAbsolute: self asString ]
      isRelative -> [ self isAbsolute not ]
      at_: -> [ :name | File path: (File append: name asString to: self asString) ]
      / -> [ :name | self at_: name ]
      , -> [ :suffix | File path: self name, suffix ]
      asFile -> [ self ]
      = -> [ :other | self class == other class and: [ self asString = other asString ] ]
      hash -> [ self asString hash ]
      displayOn_: -> [ :stream | stream nextPutAll: self asString withShellEscapes ]
      printOn: -> [ :stream | stream nextPutAll: '<File '; display_: self; nextPut: $> ]

      exists -> [ self reference exists ]
      isFile -> [ self reference isFile ]
      isDirectory -> [ self reference isDirectory ]
      isSymbolicLink -> [ self reference isSymlink ]
      size -> [ self reference size ]
      lastModifyTime -> [ self reference modificationTime ]

      contents -> [ self reference contents ]
      open: -> [ :mode | FileStream open: self asString mode: mode ]
      open:ifFail: -> [ :mode :failure | FileStream open: self asString mode: mode ifFail: failure ]
      readStream -> [ self open: FileStream read ]
      writeStream -> [ self open: FileStream write ]
      withReadStreamDo: -> [ :block | self reference readStreamDo: block ]
      withWriteStreamDo: -> [ :block | self reference writeStreamDo: block ]
      remove -> [ self reference delete. self ]
      renameTo: -> [ :name |
        self reference moveOver: (FileReference fromString: name asString). self ]
      createDirectory -> [ self reference createDirectory. self ]
      createDirectories -> [ self reference ensureCreateDirectory. self ]

      entryNames -> [ #('.' '..'), self reference childNames ]
      entries -> [ self entryNames collect: [ :each | self / each ] ]
      files -> [ self reject: [ :each | each isDirectory ] ]
      directories -> [ self select: [ :each | each isDirectory ] ]
      includes: -> [ :name | (self / name) exists ]
      do: -> [ :block | self entries do: block. self ]
      select: -> [ :predicate | self entries select: predicate ]
      reject: -> [ :predicate | self entries reject: predicate ]
      namesDo: -> [ :block | self entryNames do: block. self ]
      namesMatching:do: -> [ :pattern :block | (self namesMatching: pattern) do: block. self ]
      filesMatching: -> [ :pattern |
        (self namesMatching: pattern) collect: [ :each | self / each ] ]
      filesMatching:do: -> [ :pattern :block | (self filesMatching: pattern) do: block. self ]
      allFilesMatching:do: -> [ :pattern :block |
        (self reference allChildrenMatching: pattern)
          do: [ :each | block value: (File path: each pathString) ].
        self ]

      namesMatching: (private) -> [ :pattern |
        self entryNames select: [ :each | pattern match: each ] ]
      reference (private) -> [ FileReference fromString: self asString ]
    }
    class { behavior
      path: -> [ :path | self new pathString: path; yourself ]
      name: -> [ :path | self path: (self fullNameFor: path) ]
      exists: -> [ :path | (self path: path) exists ]
      remove: -> [ :path | (self path: path) remove ]
      rename:to: -> [ :path :newPath | (self path: path) renameTo: newPath ]
    }
  }

  "The well-known folders."
  Directory -> {
    class { refines Object }
    class { behavior
      working -> [ File name: '.' ]
      home -> [ File name: FileSystem home fullName ]
      temporary -> [ File name: FileSystem temp fullName ]
      create: -> [ :path | (File name: path) createDirectory ]
      append:to: -> [ :name :folder | File append: name to: folder ]
      pathSeparator -> [ $/ ]
      pathSeparatorString -> [ '/' ]
    }
  }

  { extend String instance { behavior
    asFile -> [ File path: self ]
    / -> [ :name | self asFile / name ]
  } }
}
