"Looks up code points beyond ASCII in the generated tables.

Each element of kindRuns is the first code point of a run times 8, plus the run's kind. A case
table has four elements for each run: first, last, step, and the distance to the other case."
{ module 'Unicode'
  { use 'Standard' }
  { use 'UnicodeTables' }

  "Internal. The kind and the other case of a code point from 128 up."
  Unicode -> {
    class { refines Object }
    class { behavior
      isUppercase: -> [ :code | (self kindOf: code) = 1 ]
      isLowercase: -> [ :code | (self kindOf: code) = 2 ]
      isLetter: -> [ :code | (self kindOf: code) between: 1 and: 3 ]
      isDigit: -> [ :code | (self kindOf: code) = 4 ]
      isPunctuation: -> [ :code | (self kindOf: code) = 5 ]
      isMark: -> [ :code | (self kindOf: code) = 6 ]
      toUppercase: -> [ :code | self convert: code using: uppercaseRuns ]
      toLowercase: -> [ :code | self convert: code using: lowercaseRuns ]

      kindOf: (private) -> [ :code | | run |
        "In a run of kind 7, capitals and small letters alternate."
        run := kindRuns at: (self lastUpTo: code * 8 + 7 in: kindRuns stride: 1).
        run \\ 8 = 7 ifTrue: [ code - (run // 8) \\ 2 + 1 ] ifFalse: [ run \\ 8 ] ]

      convert:using: (private) -> [ :code :runs | | index first |
        index := self lastUpTo: code in: runs stride: 4.
        first := runs at: index.
        ((code between: first and: (runs at: index + 1))
            and: [ code - first \\ (runs at: index + 2) = 0 ])
          ifTrue: [ code + (runs at: index + 3) ]
          ifFalse: [ code ] ]

      lastUpTo:in:stride: (private) -> [ :key :table :stride | | low high |
        "The index of the last record that starts with at most the key, or else 0."
        low := 0.
        high := table size // stride.
        [ low + 1 < high ] whileTrue: [ | middle |
          middle := low + high // 2.
          (table at: middle * stride) <= key
            ifTrue: [ low := middle ]
            ifFalse: [ high := middle ] ].
        low * stride ]
    }
  }
}
