{ module 'Files'
  { use 'Standard' }
  OperatingSystem (private) -> { from 'OperatingSystem' }
  InputStream (private) -> { from 'InputStreams' }
  TextInputStream (private) -> { from 'InputStreams' }
  FileWriteStream (private) -> { from 'OutputStreams' }

  "The path of a file or folder, which need not exist. Make one with asFileReference. An operation
  that fails signals a FileException with the path and the cause."
  FileReference -> {
    class { refines Object }
    instance { behavior
      "The path as it was given."
      { pathString pathString: (private) } -> variable

      / -> [ :name |
        "The entry of that name in this folder. An absolute name stands for itself."
        name asFileReference isAbsolute ifTrue: [ ^name asFileReference ].
        (self pathString = '.' or: [ self pathString isEmpty ]) ifTrue: [ ^name asFileReference ].
        ((self pathString withoutSuffix: '/'), '/',
          name asFileReference pathString) asFileReference ]
      , -> [ :extension | "Adds an extension." (self pathString, '.', extension) asFileReference ]
      withExtension: -> [ :extension | self parent / self basenameWithoutExtension, extension ]
      parent -> [ | segments |
        segments := self ownSegments.
        (segments isEmpty or: [ segments last = '..' ])
          ifTrue: [ ^self isRoot ifTrue: [ self ] ifFalse: [ self / '..' ] ].
        FileReference segments: segments allButLast absolute: self isAbsolute ]
      basename -> [ self pathSegments ifEmpty: [ '/' ] ifNotEmpty: [ :segments | segments last ] ]
      basenameWithoutExtension -> [
        self extension isEmpty
          ifTrue: [ self basename ]
          ifFalse: [ self basename copyUpToLast: $. ] ]
      extension -> [
        "What follows the name's last dot, unless that is its first character."
        (self basename lastIndexOf: $.) > 0
          ifTrue: [ self basename copyAfterLast: $. ]
          ifFalse: [ '' ] ]
      pathSegments -> [ | segments |
        "The names that lead here from the root."
        segments := OrderedCollection new.
        self asAbsolute ownSegments do: [ :name |
          name = '..'
            ifTrue: [ segments isEmpty ifFalse: [ segments removeLast ] ]
            ifFalse: [ segments add: name ] ].
        segments asArray ]
      fullName -> [ "The absolute path, without . and .." '/', ('/' join: self pathSegments) ]
      isAbsolute -> [ self pathString beginsWith: '/' ]
      isRelative -> [ self isAbsolute not ]
      isRoot -> [ self isAbsolute and: [ self pathSegments isEmpty ] ]
      asAbsolute -> [
        self isAbsolute ifTrue: [ self ] ifFalse: [ FileSystem workingDirectory / self ] ]
      relativeTo: -> [ :folder | | own base shared |
        own := self pathSegments.
        base := folder asFileReference pathSegments.
        shared := 0.
        [ shared < (own size min: base size) and: [ (own at: shared) = (base at: shared) ] ]
          whileTrue: [ shared := shared + 1 ].
        FileReference
          segments: (Array new: base size - shared withAll: '..'), (own allButFirst: shared)
          absolute: false ]
      asFileReference -> [ self ]

      = -> [ :other | (other isKindOf: FileReference) and: [ self fullName = other fullName ] ]
      hash -> [ self fullName hash ]
      <= -> [ :other | self fullName <= other fullName ]
      printOn: -> [ :stream | stream nextPutAll: 'File @ '; nextPutAll: self pathString. self ]
      storeOn: -> [ :stream | stream print: self pathString; nextPutAll: ' asFileReference'. self ]
      displayString -> [ self pathString ]

      exists -> [ (self status: 0) >= 0 ]
      isFile -> [ (self status: 0) = 0 ]
      isDirectory -> [ (self status: 0) = 1 ]
      isSymlink -> [ (self status: 3) = 1 ]
      ifExists: -> [ :action | self exists ifTrue: [ action cull: self ] ]
      ifAbsent: -> [ :action | self exists ifTrue: [ self ] ifFalse: [ action value ] ]
      ifExists:ifAbsent: -> [ :action :absent |
        self exists ifTrue: [ action cull: self ] ifFalse: [ absent value ] ]
      size -> [ "In bytes." self check: (self status: 1) to: 'examine' ]
      modificationTime -> [ DateAndTime fromUnixTime: (self check: (self status: 2) to: 'examine') ]

      contents -> [
        "The file's text. See TextInputStream for its encoding."
        self readStreamDo: [ :in | in upToEnd ] ]
      binaryContents -> [ self binaryReadStreamDo: [ :in | in upToEnd ] ]
      readStream -> [ TextInputStream onPath: self pathString ]
      binaryReadStream -> [ InputStream onPath: self pathString ]
      readStreamDo: -> [ :action |
        "Closes the stream afterwards, as all these do."
        self use: self readStream in: action ]
      readStreamDo:ifAbsent: -> [ :action :absent |
        self ifExists: [ self readStreamDo: action ] ifAbsent: absent ]
      binaryReadStreamDo: -> [ :action | self use: self binaryReadStream in: action ]

      writeStream -> [
        "A stream that replaces the file's contents, unless it is first sent setToEnd."
        FileWriteStream onPath: self pathString ]
      appendStream -> [ self writeStream setToEnd ]
      binaryWriteStream -> [ self writeStream binary ]
      writeStreamDo: -> [ :action | self use: self writeStream in: action ]
      appendStreamDo: -> [ :action | self use: self appendStream in: action ]
      binaryWriteStreamDo: -> [ :action | self use: self binaryWriteStream in: action ]

      childNames -> [
        "In order of code points."
        (OperatingSystem
          namesIn: (self check: (OperatingSystem list: self name) to: 'list')) sorted ]
      children -> [ self childNames collect: [ :name | self / name ] ]
      hasChildren -> [ self childNames notEmpty ]
      childrenMatching: -> [ :pattern |
        self children select: [ :each | pattern match: each basename ] ]
      files -> [ self children select: [ :each | each isFile ] ]
      directories -> [ self children select: [ :each | each isDirectory ] ]
      allChildren -> [
        "The receiver and all below it, each folder before its entries. Links are not followed."
        Array streamContents: [ :out | self writeTreeOn: out ] ]
      allChildrenMatching: -> [ :pattern |
        self allChildren select: [ :each | pattern match: each basename ] ]
      allFiles -> [ self allChildren select: [ :each | each isFile ] ]
      allDirectories -> [ self allChildren select: [ :each | each isDirectory ] ]

      createDirectory -> [
        self check: (OperatingSystem makeDirectory: self name) to: 'create'. self ]
      ensureCreateDirectory -> [
        "Creates the folder and those above it, where they are missing."
        self isDirectory ifTrue: [ ^self ].
        (self parent exists or: [ self parent ownSegments size >= self ownSegments size ])
          ifFalse: [ self parent ensureCreateDirectory ].
        [ self createDirectory ] on: FileAlreadyExistsException do: [ :taken |
          self isDirectory ifTrue: [ self ] ifFalse: [ taken pass ] ] ]
      ensureCreateFile -> [
        self isFile ifFalse: [ self parent ensureCreateDirectory. self appendStream close ].
        self ]
      delete -> [
        "Deletes a file, a link or an empty folder."
        self check: (OperatingSystem remove: self name) to: 'delete'. self ]
      deleteIfAbsent: -> [ :absent |
        self isPresent ifTrue: [ self delete ] ifFalse: [ absent value ] ]
      ensureDelete -> [ self deleteIfAbsent: [ self ] ]
      deleteAll -> [
        "Deletes a folder with all in it. Of a link, only the link is deleted."
        self isRealDirectory ifTrue: [ self deleteAllChildren ].
        self delete ]
      deleteAllChildren -> [ self children do: [ :each | each deleteAll ]. self ]
      ensureDeleteAll -> [ self isPresent ifTrue: [ self deleteAll ]. self ]
      renameTo: -> [ :name |
        "Answers the new reference. The name is taken in the same folder."
        self moveTo: self parent / name ]
      moveTo: -> [ :destination |
        "Moves into a folder, or to a path that is not taken. Answers the new reference."
        self moveOver: (self freeTargetFor: destination asFileReference to: 'move to') ]
      moveOver: -> [ :destination | | target result |
        "Moves to a path, replacing a file there in one step. Answers the new reference."
        target := destination asFileReference.
        result := OperatingSystem rename: self name to: target name.
        (result = OperatingSystem acrossDevices and: [ self isFile and: [ target isPresent not ] ])
          ifTrue: [ self copyTo: target; delete ]
          ifFalse: [ self check: result to: 'move' ].
        target ]
      copyTo: -> [ :destination | | target |
        "Copies a file into a folder, or to a path that is not taken. Answers the new reference."
        target := self freeTargetFor: destination asFileReference to: 'copy to'.
        self binaryReadStreamDo: [ :in |
          target binaryWriteStreamDo: [ :out |
            [ in atEnd ] whileFalse: [ out nextPutAll: (in next: 65536) ] ] ].
        target ]

      name (private) -> [ OperatingSystem bytesOf: self pathString ]
      ownSegments (private) -> [ (self pathString substrings: '/') reject: [ :each | each = '.' ] ]
      status: (private) -> [ :field | OperatingSystem status: self name field: field ]
      isPresent (private) -> [ (self status: 3) >= 0 ]
      isRealDirectory (private) -> [ self isDirectory and: [ self isSymlink not ] ]
      check:to: (private) -> [ :result :action |
        OperatingSystem check: result to: action path: self pathString ]
      use:in: (private) -> [ :stream :action | [ action value: stream ] ensure: [ stream close ] ]
      freeTargetFor:to: (private) -> [ :destination :action | | target |
        target := destination isDirectory
          ifTrue: [ destination / self basename ]
          ifFalse: [ destination ].
        target isPresent ifTrue: [ target check: OperatingSystem pathTaken to: action ].
        target ]
      writeTreeOn: (private) -> [ :out |
        out nextPut: self.
        self isDirectory ifFalse: [ ^self ].
        self children do: [ :each |
          each isSymlink ifTrue: [ out nextPut: each ] ifFalse: [ each writeTreeOn: out ] ] ]
    }
    class { behavior
      fromString: -> [ :path | | trimmed |
        "A final slash is dropped, since it would make a link stand for its target."
        trimmed := path asString trimRight: [ :each | each == $/ ].
        self new
          pathString: ((trimmed isEmpty and: [ path notEmpty ])
            ifTrue: [ '/' ]
            ifFalse: [ trimmed ]);
          yourself ]
      segments:absolute: (private) -> [ :segments :absolute |
        absolute ifTrue: [ ^self fromString: '/', ('/' join: segments) ].
        self fromString: (segments isEmpty ifTrue: [ '.' ] ifFalse: [ '/' join: segments ]) ]
    }
  }

  "The well-known folders. FileLocator is another name for this class."
  FileSystem -> {
    class { refines Object }
    class { behavior
      disk -> [ self ]
      root -> [ '/' asFileReference ]
      workingDirectory -> [
        (OperatingSystem
          nameFrom: (OperatingSystem
            check: OperatingSystem workingDirectory to: 'find' path: '.')) asFileReference ]
      home -> [ (Smalltalk environment at: 'HOME') asFileReference ]
      temp -> [ (Smalltalk environment at: 'TMPDIR' ifAbsent: [ '/tmp' ]) asFileReference ]
    }
  }

  { extend String instance { behavior
    asFileReference -> [ FileReference fromString: self ]
  } }
}
