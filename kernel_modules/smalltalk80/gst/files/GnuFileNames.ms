"The names of files, as text."
{ module 'GnuFileNames'
  { use 'Standard' }

  "Its class side takes names apart and puts them together, without looking at any file."
  FilePath -> {
    class { refines Object }
    class { behavior
      isAbsolute: -> [ :name | name beginsWith: '/' ]
      append:to: -> [ :name :folder |
        (folder isEmpty or: [ self isAbsolute: name ]) ifTrue: [ ^name ].
        (folder withoutSuffix: '/'), '/', name ]
      stripPathFrom: -> [ :name | name allButFirst: (name lastIndexOf: $/) + 1 ]
      stripFileNameFor: -> [ :name |
        (name includes: $/) ifTrue: [ name first: (name lastIndexOf: $/) + 1 ] ifFalse: [ './' ] ]
      pathFor: -> [ :name | self pathFor: name ifNone: [ '' ] ]
      pathFor:ifNone: -> [ :name :noneBlock |
        name first: ((name lastIndexOf: $/ ifAbsent: [ ^noneBlock value ]) max: 1) ]
      extensionFor: -> [ :name | | base dot |
        "With its dot. A dot that starts the last part of the name begins none."
        base := self stripPathFrom: name.
        dot := base lastIndexOf: $..
        dot > 0 ifTrue: [ base allButFirst: dot ] ifFalse: [ '' ] ]
      stripExtensionFrom: -> [ :name | name allButLast: (self extensionFor: name) size ]
      fullNameFor: -> [ :name | | parts |
        parts := OrderedCollection new.
        ((self append: name to: FileSystem workingDirectory fullName) substrings: '/') do: [ :each |
          each = '..'
            ifTrue: [ parts removeLast: (parts size min: 1) ]
            ifFalse: [ each = '.' ifFalse: [ parts add: each ] ] ].
        '/', ('/' join: parts) ]
    }
  }
}
