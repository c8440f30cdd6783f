"What references and locators share: their names, and how they stand to each other."
{ module 'PharoAbstractFiles'
  { use 'Standard' }

  "A file or a folder, which need not exist."
  AbstractFileReference -> {
    class { refines Object }
    instance { behavior
      { _path _path: } -> variable
      "The FileReference that the receiver stands for."
      resolve -> abstract

      path -> [ self _path ]
      fullPath -> [ self resolve path ]
      absolutePath -> [ self fileSystem resolvePath: self fullPath ]
      fileSystem -> [ self resolve fileSystem ]
      withPath: -> [ :path |
        path == self path ifTrue: [ self ] ifFalse: [ self copy _path: path; yourself ] ]
      asFileReference_ -> [ self resolve ]
      asPath -> [ self fullPath ]
      asPathWith: -> [ :fileSystem | self fullPath ]
      asString -> [ self printString ]
      <= -> [ :other | self path <= other path ]

      fullName -> [ self absolutePath pathString ]
      pathString -> [ self fullName ]
      pathSegments -> [ self fullPath segments ]
      basename -> [ self fullPath basename ]
      base -> [ self fullPath base ]
      basenameWithoutExtension -> [ self fullPath base ]
      basenameWithoutExtension: -> [ :extension |
        self fullPath basenameWithoutExtension: extension ]
      extension -> [ self fullPath extension ]
      extensions -> [ self fullPath extensions ]
      isAbsolute -> [ self fullPath isAbsolute ]
      isRelative -> [ self isAbsolute not ]
      isRoot -> [ self fullPath isRoot ]
      isHidden -> [ self absolutePath canonicalize basename beginsWith: '.' ]

      / -> [ :text | self resolve: text ]
      , -> [ :extension | self resolve withPath: self fullPath, extension ]
      withExtension: -> [ :extension | self withPath: (self path withExtension: extension) ]
      withoutExtension -> [ self parent / self basenameWithoutExtension ]
      parent -> [ self withPath: self fullPath parent ]
      parentUpTo: -> [ :name | self withPath: (self path parentUpTo: name) ]
      canonicalize -> [ self withPath: self path canonicalize ]

      resolve: -> [ :file | file asResolvedBy: self ]
      asResolvedBy: -> [ :base | base resolveReference: self ]
      resolveString: -> [ :text | self resolvePath: (self fileSystem pathFromString: text) ]
      resolvePath: -> [ :path | self withPath: (self path resolvePath: path) ]
      resolveReference: -> [ :other |
        other isAbsolute ifTrue: [ other ] ifFalse: [ self resolvePath: other path ] ]

      isChildOf: -> [ :other | self parent = other ]
      contains: -> [ :other | other isContainedBy: self ]
      isContainedBy: -> [ :other | other containsReference: self ]
      containsPath: -> [ :path | self fullPath containsPath: path ]
      containsReference: -> [ :other |
        self fileSystem = other fileSystem and: [ self containsPath: other fullPath ] ]

      relativeTo: -> [ :landmark | landmark makeRelative: self resolve ]
      makeRelative: -> [ :other | other relativeToReference: self resolve ]
      relativeToPath: -> [ :path | self fullPath relativeToPath: path ]
      relativeToReference: -> [ :other | self absolutePath relativeToPath: other absolutePath ]
    }
  }
}
