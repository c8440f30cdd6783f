"Paths, which belong to no file system."
{ module 'PharoPaths'
  { use 'Standard' }
  FileSystem (private) -> { from 'PharoFileSystems' }

  "A sequence of names. `..` stays among them until the path is made canonical."
  Path -> {
    class { refines Object }
    instance { behavior
      { names (private) names: (private) } -> variable
      isAbsolute -> abstract

      segments -> [ self names copy ]
      size -> [ self names size ]
      at_: -> [ :index | self names at_: index ]
      do: -> [ :block | self names do: block. self ]
      isEmpty -> [ self names isEmpty ]
      isRelative -> [ self isAbsolute not ]
      isRoot -> [ self isAbsolute and: [ self isEmpty ] ]
      isWorkingDirectory -> [ self isEmpty ]
      delimiter -> [ $/ ]

      = -> [ :other | self class == other class and: [ self names = other names ] ]
      hash -> [ self names hash ]
      <= -> [ :other | self fullName <= other fullName ]

      basename -> [
        self isRoot ifTrue: [ '/' ] ifFalse: [ self names atLast: 0 ifAbsent: [ '.' ] ] ]
      basename: -> [ :name | self names: (self names allButLast copyWith: name). self ]
      base -> [ self basenameWithoutExtension ]
      basenameWithoutExtension -> [ self basename copyUpToLast: $. ]
      basenameWithoutExtension: -> [ :extension | self basename withoutSuffix: '.', extension ]
      extension -> [ self basename copyAfterLast: $. ]
      extensions -> [ (self basename splitOn: $.) allButFirst ]
      , -> [ :extension | self withName: self basename extension: extension ]
      withExtension: -> [ :extension |
        (self basename endsWith: '.', extension)
          ifTrue: [ self ]
          ifFalse: [ self withName: self base extension: extension ] ]
      withName:extension: -> [ :name :extension | self copy basename: name, '.', extension ]

      / -> [ :text | self resolvePath: (Path from: (Path checked: text)) ]
      parent -> [
        self isRoot ifTrue: [ ^self ].
        (self isEmpty or: [ self basename = '..' ])
          ifTrue: [ self / '..' ]
          ifFalse: [ self class withAll: self names allButLast ] ]
      withParents -> [ | paths |
        paths := OrderedCollection new.
        (self isAbsolute ifTrue: [ 0 ] ifFalse: [ 1 ]) to: self size - 1 do: [ :count |
          paths add: (self class withAll: (self names first: count)) ].
        paths add: self; yourself ]
      parentUpTo: -> [ :name |
        self withParents reversed detect: [ :each | each basename = name ] ifNone: [ Path root ] ]
      canonicalize -> [ | kept |
        kept := OrderedCollection new.
        self do: [ :name |
          (name = '..' and: [ kept notEmpty and: [ kept last ~= '..' ] ])
            ifTrue: [ kept removeLast ]
            ifFalse: [ kept add: name ] ].
        self class withAll: kept ]

      resolve -> [ self ]
      resolve: -> [ :resolvable | resolvable asResolvedBy: self ]
      asResolvedBy: -> [ :base | base resolvePath: self ]
      resolveString: -> [ :text | self / text ]
      resolveReference: -> [ :reference | reference ]
      resolvePath: -> [ :path |
        path isAbsolute ifTrue: [ path ] ifFalse: [ self class withAll: self names, path names ] ]

      isChildOf: -> [ :other | self parent = other ]
      contains: -> [ :other | other isContainedBy: self ]
      isContainedBy: -> [ :other | other containsPath: self ]
      containsPath: -> [ :path | self size < path size and: [ path names beginsWith: self names ] ]
      containsReference: -> [ :reference | false ]

      relativeTo: -> [ :landmark | landmark makeRelative: self ]
      makeRelative: -> [ :other | other relativeToPath: self ]
      relativeToReference: -> [ :reference | self relativeToPath: reference path ]
      relativeToPath: -> [ :base | | shared |
        shared := self lengthOfStemWith: base.
        RelativePath
          withAll: (Array new: base size - shared withAll: '..'), (self names allButFirst: shared) ]
      lengthOfStemWith: -> [ :path |
        self names keys
          detect: [ :index | (self names at: index) ~= (path names at: index ifAbsent: [ nil ]) ]
          ifNone: [ self size ] ]

      asPath -> [ self ]
      asPathWith: -> [ :fileSystem | self ]
      asFileReference_ -> [ FileSystem disk referenceTo: self ]
      asFileLocatorOrReference -> [ self asFileReference_ asFileLocatorOrReference ]

      fullName -> [ self pathString ]
      pathString -> [ String streamContents: [ :out | self printPathOn: out ] ]
      printPathOn: -> [ :stream | self printPathOn: stream delimiter: $/ ]
      printPathOn:delimiter: -> [ :stream :delimiter |
        self isAbsolute ifTrue: [ stream nextPut: delimiter ].
        stream nextPutAll: (delimiter join: self names).
        self ]
      printWithDelimiter: -> [ :delimiter |
        (self isRelative and: [ self isEmpty ])
          ifTrue: [ '.' ]
          ifFalse: [ delimiter join: self names ] ]
      printOn:delimiter: -> [ :stream :delimiter |
        stream nextPutAll: (self printWithDelimiter: delimiter). self ]
      quotedNames -> [ "Internal." ' / ' join: (self names collect: [ :name | name printString ]) ]
    }
    class { behavior
      new -> [ self withAll: #() ]
      root -> [ AbsolutePath new ]
      workingDirectory -> [ RelativePath new ]
      parent -> [ self * '..' ]
      * -> [ :text | RelativePath with: text ]
      / -> [ :text | AbsolutePath with: (self checked: text) ]
      delimiter -> [ $/ ]
      extensionDelimiter -> [ $. ]

      with: -> [ :text | self withAll: { text } ]
      withAll: -> [ :texts | | names |
        "Nothing lies above the root."
        names := (texts asArray flatCollect: [ :each | each substrings: '/' ]) copyWithout: '.'.
        self == AbsolutePath ifTrue: [ names := names trimLeft: [ :name | name = '..' ] ].
        self basicNew names: names; yourself ]
      from: -> [ :text | self from: text delimiter: $/ ]
      from:delimiter: -> [ :text :delimiter |
        (text isEmpty or: [ text first = delimiter or: [ self isAbsoluteWindowsPath: text ] ])
          ifTrue: [ AbsolutePath withAll: (text substrings: delimiter) ]
          ifFalse: [ RelativePath withAll: (text substrings: delimiter) ] ]
      isAbsoluteWindowsPath: -> [ :text | '#:\*' match: text ]
      nowhere -> [
        "Internal. What the empty name stands for. No file is there, so none can come to harm."
        RelativePath basicNew names: #(''); yourself ]

      checked: (private) -> [ :text |
        (text isNil or: [ text isEmpty ])
          ifTrue: [ self error: 'a name in a path cannot be empty' ]
          ifFalse: [ text ] ]
    }
  }

  "A path from the root."
  AbsolutePath -> {
    class { refines Path }
    instance { behavior
      isAbsolute -> [ true ]
      printOn: -> [ :stream |
        stream nextPutAll: (self isEmpty
          ifTrue: [ 'Path root' ]
          ifFalse: [ 'Path / ', self quotedNames ]).
        self ]
    }
  }

  "A path from some folder."
  RelativePath -> {
    class { refines Path }
    instance { behavior
      isAbsolute -> [ false ]
      printOn: -> [ :stream |
        stream nextPutAll: (self isEmpty
          ifTrue: [ 'Path workingDirectory' ]
          ifFalse: [ 'Path * ', self quotedNames ]).
        self ]
    }
  }
}
