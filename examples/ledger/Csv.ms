{ module 'Csv'
  { use 'Standard' }

  "Reads comma-separated values. A quoted field may hold commas, line ends and doubled quotes."
  CsvReader -> {
    class { refines Object }
    instance { behavior
      { in (private) in: (private) } -> variable

      rowsDo: -> [ :action | | number |
        "Gives the fields and the number of each row that is not blank."
        number := 0.
        [ self in atEnd ] whileFalse: [ | fields |
          fields := self nextRow.
          number := number + 1.
          (fields allSatisfy: #isEmpty) ifFalse: [ action value: fields value: number ] ] ]

      nextRow (private) -> [ | fields |
        fields := OrderedCollection new.
        [ fields add: self nextField. self in peekFor: $, ] whileTrue.
        self in nextLine.
        fields ]

      nextField (private) -> [ | quotedParts |
        quotedParts := OrderedCollection new.
        [ self in peekFor: $" ] whileTrue: [ quotedParts add: (self in upTo: $") ].
        (($" join: quotedParts),
          (self in nextWhile: [ :each | each ~~ $, and: [ each isLineSeparator not ] ])) trimBoth ]
    }
    class { behavior
      on: -> [ :stream | self new in: stream; yourself ]
    }
  }
}
