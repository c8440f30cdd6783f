"Reading a date by a pattern."
{ module 'PharoDateParser'
  { use 'Standard' }
  Date (private) -> { from 'PharoDates' }

  "In its pattern, y, m and d stand for numbers of any width, and yyyy, yy, mm and dd for numbers of
  just that width. Any other character stands for itself, as does one behind a backslash."
  DateParser -> {
    class { refines Object }
    instance { behavior
      { in (private) in: (private) } -> variable
      { pattern (private) pattern: (private) } -> variable
      { readsAll (private) readsAll: (private) } -> variable

      continueAfterParsing -> [ "Lets other text follow the date." self readsAll: false. self ]
      parse -> [ self parseIfError: [ self refuse ] ]
      parseIfError: -> [ :failure | | fields |
        fields := self fields ifNil: [ ^failure value ].
        (self readsAll and: [ self in atEnd not ]) ifTrue: [ self refuse ].
        Date year: (self fullYear: (fields at: $y)) month: (fields at: $m) day: (fields at: $d) ]

      fields (private) -> [ | fields codes |
        "The numbers by their letters, or nil if the text does not fit."
        fields := Dictionary new.
        codes := self pattern readStream.
        codes do: [ :code |
          self in atEnd ifTrue: [ ^nil ].
          ('ymd' includes: code)
            ifTrue: [ fields at: code put: (self numberOfWidth: (self widthOf: code in: codes)) ]
            ifFalse: [
              self in next = (code == $\ ifTrue: [ codes next ] ifFalse: [ code ])
                ifFalse: [ ^nil ] ] ].
        fields size = 3 ifTrue: [ fields ] ]
      widthOf:in: (private) -> [ :code :codes |
        (code == $y and: [ codes nextMatchAll: 'yyy' ]) ifTrue: [ ^4 ].
        (codes peekFor: code) ifTrue: [ 2 ] ]
      numberOfWidth: (private) -> [ :width | | digits |
        width ifNil: [ ^Integer readFrom: self in ifFail: [ self refuse ] ].
        digits := self in next: width.
        (digits size = width ifTrue: [ digits asInteger ]) ifNil: [ self refuse ] ]
      fullYear: (private) -> [ :year |
        (year between: 0 and: 99)
          ifTrue: [ (Date today year truncateTo: 100) + year ]
          ifFalse: [ year ] ]
      refuse (private) -> [ DateError signal: 'the date does not fit ', self pattern ]
    }
    class { behavior
      readingFrom:pattern: -> [ :stream :pattern |
        self new in: stream; pattern: pattern; readsAll: true; yourself ]
    }
  }

  { extend Date class { behavior
    readFrom:pattern: -> [ :source :pattern |
      (DateParser readingFrom: source readStream pattern: pattern) parse ]
  } }
}
