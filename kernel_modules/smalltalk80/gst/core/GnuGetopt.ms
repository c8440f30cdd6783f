"Options on a command line."
{ module 'GnuGetopt'
  { use 'Standard' }

  "Reads words by a pattern such as '-v -o|--output: --color::', in which one colon asks for an
  argument and two allow one. The action gets each option, as a Character or a String, with its
  argument. Any other word comes as the argument of nil."
  Getopt -> {
    class { refines Object }
    instance { behavior
      "For each option, its kind, or else the last of its synonyms."
      { _options _options: } -> variable
      { _longOptions _longOptions: } -> variable
      "The abbreviations that fit only one long option."
      { _prefixes _prefixes: } -> variable
      { _args _args: } -> variable
      { _actionBlock actionBlock: } -> variable
      { _errorBlock errorBlock: } -> variable

      parsePattern: -> [ :pattern |
        self _options: Dictionary new.
        pattern substrings do: [ :each | self declare: each ].
        self _longOptions: (self _options keys select: [ :each | each isString ]).
        self _prefixes: self abbreviations.
        self ]
      parse: -> [ :words |
        self _args: words readStream.
        self _args do: [ :word | self readWord: word ].
        self ]

      declare: (private) -> [ :entry | | names |
        names := ((entry copyUpTo: $:) substrings: '|') collect: [ :each | self nameIn: each ].
        names do: [ :each | self _options at: each put: names last ].
        self _options
          at: names last put: (#(noArg mandatoryArg optionalArg) at: (entry occurrencesOf: $:)) ]
      nameIn: (private) -> [ :option |
        (option size > 1 and: [ option first == $- and: [ option ~= '--' ] ])
          ifFalse: [ self error: 'expected an option, not ', option ].
        option size = 2 ifTrue: [ option last ] ifFalse: [ option allButFirst: 2 ] ]
      abbreviations (private) -> [ | all |
        all := Bag new.
        self _longOptions do: [ :name |
          1 to: name size do: [ :size | all add: (name first: size) ] ].
        all asSet select: [ :each |
          (all occurrencesOf: each) = 1 or: [ self _options includesKey: each ] ] ]

      readWord: (private) -> [ :word |
        word = '--' ifTrue: [
          ^self _args do: [ :each | self _actionBlock value: nil value: each ] ].
        (word beginsWith: '--') ifTrue: [ ^self readLong: (word allButFirst: 2) ].
        (word size > 1 and: [ word first == $- ])
          ifTrue: [ self readShort: word allButFirst readStream ]
          ifFalse: [ self _actionBlock value: nil value: word ] ]
      readLong: (private) -> [ :word |
        self
          found: (self completed: (word copyUpTo: $=))
          with: ((word includes: $=) ifTrue: [ word copyAfter: $= ]) ]
      readShort: (private) -> [ :letters |
        letters do: [ :letter |
          self
            found: letter
            with: ((letters atEnd or: [ (self kindOf: letter) == #noArg ])
              ifFalse: [ letters upToEnd ]) ] ]
      completed: (private) -> [ :prefix |
        (self _prefixes includes: prefix) ifFalse: [ self _errorBlock value ].
        (self _longOptions select: [ :each | each beginsWith: prefix ])
          detectMin: [ :each | each size ] ]
      found:with: (private) -> [ :name :given | | kind argument |
        kind := self kindOf: name.
        (kind == #noArg and: [ given notNil ]) ifTrue: [ self _errorBlock value ].
        argument := given ifNil: [
          kind == #mandatoryArg ifTrue: [ self _args next ifNil: self _errorBlock ] ].
        self _actionBlock value: (self mainNameOf: name) value: argument ]
      kindOf: (private) -> [ :name | self _options at: (self mainNameOf: name) ]
      mainNameOf: (private) -> [ :name | | entry |
        entry := self _options at: name ifAbsent: self _errorBlock.
        entry isSymbol ifTrue: [ name ] ifFalse: [ entry ] ]
    }
    class { behavior
      parse:with:do: -> [ :words :pattern :action |
        self parse: words with: pattern do: action ifError: [ nil ] ]
      parse:with:do:ifError: -> [ :words :pattern :action :errorBlock |
        self new
          parsePattern: pattern;
          actionBlock: action;
          errorBlock: [ ^errorBlock value ];
          parse: words ]
    }
  }
}
