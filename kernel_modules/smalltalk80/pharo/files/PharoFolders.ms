"Listing what is in a folder."
{ module 'PharoFolders'
  { use 'Standard' }
  { use 'PharoAbstractFiles' }
  { use 'PharoFileErrors' }

  { extend AbstractFileReference instance { behavior
    childNames -> [
      self isDirectory ifFalse: [ ^DirectoryDoesNotExist signalWith: self ].
      self fileSystem store childNamesAt: self fullPath ]
    children -> [ self childNames collect: [ :name | self / name ] ]
    files -> [ self children select: [ :each | each isFile ] ]
    directories -> [ self children select: [ :each | each isDirectory ] ]
    entries -> [ self children collect: [ :each | each entry ] ]
    fileNames -> [ self files collect: [ :each | each basename ] ]
    directoryNames -> [ self directories collect: [ :each | each basename ] ]
    hasChildren -> [ self isDirectory and: [ self childNames notEmpty ] ]
    hasFiles -> [ self isDirectory and: [ self files notEmpty ] ]
    hasDirectories -> [ self isDirectory and: [ self directories notEmpty ] ]

    allChildren -> [ | found next |
      "The receiver and all below it, level by level."
      found := OrderedCollection with: self resolve.
      self isDirectory ifTrue: [ found addAll: self resolve children ].
      next := 1.
      [ next < found size ] whileTrue: [
        (found at: next) isRealDirectory ifTrue: [ found addAll: (found at: next) children ].
        next := next + 1 ].
      found asArray ]
    allFiles -> [ self allChildren select: [ :each | each isFile ] ]
    allDirectories -> [ self allChildren select: [ :each | each isDirectory ] ]
    allEntries -> [ self allChildren collect: [ :each | each entry ] ]
    glob: -> [ :predicate | self allEntries select: predicate ]

    childrenMatching: -> [ :patterns | self of: self children matching: patterns ]
    filesMatching: -> [ :patterns | self of: self files matching: patterns ]
    directoriesMatching: -> [ :patterns | self of: self directories matching: patterns ]
    allChildrenMatching: -> [ :patterns | self of: self allChildren matching: patterns ]
    allDirectoriesMatching: -> [ :patterns | self of: self allDirectories matching: patterns ]

    versionNumberFor:extension: -> [ :stem :extension |
      "The highest n of the files named stem.n.extension, where stem.extension is 0, or nil."
      (self childNames collect: [ :name | self versionOf: name stem: stem extension: extension ])
        inject: nil into: [ :highest :each |
          each ifNil: [ highest ] ifNotNil: [ each max: (highest ifNil: [ 0 ]) ] ] ]
    nextNameFor:extension: -> [ :stem :extension |
      '.' join: {
        stem. ((self versionNumberFor: stem extension: extension) ifNil: [ 0 ]) + 1. extension } ]
    lastFileFor:extension: -> [ :stem :extension | | version |
      version := (self versionNumberFor: stem extension: extension)
        ifNil: [ ^self error: 'there is no version of ', stem, '.', extension ].
      ('.' join: ({ stem. version. extension } copyWithout: 0)) asFileReference_ ]
    nextVersion -> [ | stem |
      self exists ifFalse: [ ^self ].
      stem := self base.
      (stem copyAfterLast: $.) isAllDigits ifTrue: [ stem := stem copyUpToLast: $. ].
      self parent / (self parent nextNameFor: stem extension: self extension) ]

    of:matching: (private) -> [ :references :patterns |
      "Semicolons or line ends separate the patterns."
      references select: [ :each |
        (patterns substrings: ';', String crlf)
          anySatisfy: [ :pattern | pattern match: each basename ] ] ]
    versionOf:stem:extension: (private) -> [ :name :stem :extension | | middle |
      name = (stem, '.', extension) ifTrue: [ ^0 ].
      middle := (name withoutPrefix: stem, '.') withoutSuffix: '.', extension.
      (middle isAllDigits and: [ name = ('.' join: { stem. middle. extension }) ])
        ifTrue: [ middle asInteger ] ]
  } }
}
