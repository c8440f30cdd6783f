"Dates and times in text. As in GNU Smalltalk, a field takes the character that ends it along."
{ module 'GnuTimeReading'
  { use 'Standard' }

  "Reads the fields of one date, time or duration from a stream."
  FieldReader (private) -> {
    class { refines Object }
    instance { behavior
      { in (private) in: (private) } -> variable

      date -> [ | first second |
        first := self field.
        second := self field.
        (first isString and: [ second > 31 ]) ifTrue: [ ^Date newDay: 1 month: first year: second ].
        self dateOf: first and: second and: self field ]
      dateOf:and:and: (private) -> [ :first :second :third |
        "The month comes first, unless it is spelled out second or the first field cannot be one."
        first isString ifTrue: [ ^Date newDay: second month: first year: third ].
        second isString ifTrue: [ ^Date newDay: first month: second year: third ].
        (first between: 1 and: 12) ifTrue: [ ^Date newDay: second monthIndex: first year: third ].
        (first between: 13 and: 31)
          ifTrue: [ Date newDay: first monthIndex: second year: third ]
          ifFalse: [ Date newDay: third monthIndex: second year: first ] ]
      field (private) -> [ | text |
        self in skipWhile: [ :each | (each isAlphaNumeric or: [ each == $- ]) not ].
        self in atEnd ifTrue: [ DateError signal: 'a date needs a day, a month and a year' ].
        self in peek isLetter ifTrue: [ ^self in upToAnySatisfying: [ :each | each isLetter not ] ].
        text := self in next asString, (self in upToAnySatisfying: [ :each | each isDigit not ]).
        text asInteger_ ]

      time -> [ | seconds |
        seconds := 0.
        #(3600 60 1) do: [ :unit |
          seconds := self number * unit + seconds.
          (self in next ifNil: [ Character space ]) isSeparator
            ifTrue: [ ^Time fromSeconds: seconds ] ].
        Time fromSeconds: seconds ]

      duration -> [ | sign fields units |
        "Hours, minutes and seconds, as many as there are; days come first if there are four."
        sign := (self in peekFor: $-) ifTrue: [ -1 ] ifFalse: [ self in peekFor: $+. 1 ].
        fields := OrderedCollection new.
        [ fields size < 4 and: [ self seesDigit ] ]
          whileTrue: [ fields add: self number. self skipFieldEnd ].
        units := fields size = 4
          ifTrue: [ #(86400 3600 60 1) ]
          ifFalse: [ #(3600 60 1) first: fields size ].
        Duration seconds: (fields with: units collect: [ :count :unit | count * unit ]) sum * sign ]
      skipFieldEnd (private) -> [
        self in peek ifNotNil: [ :end |
          (end isSeparator or: [ '+-' includes: end ]) ifFalse: [ self in next ] ] ]

      dateAndTime -> [ | date time offset |
        date := self date.
        (self in peekFor: $T) ifFalse: [ self in skipSeparators ].
        time := self seesDigit ifTrue: [ self duration ] ifFalse: [ Duration zero ].
        self in skipSeparators.
        offset := ('+-' includes: self in peek)
          ifTrue: [ self duration ]
          ifFalse: [ Duration zero ].
        DateAndTime date: date time: time offset: offset ]

      seesDigit (private) -> [ self in atEnd not and: [ self in peek isDigit ] ]
      number (private) -> [ (self in nextWhile: [ :each | each isDigit ]) asInteger_ ]
    }
    class { behavior
      on: -> [ :stream | self new in: stream readStream; yourself ]
    }
  }

  { extend Date class { behavior
    readFrom_: -> [ :stream | (FieldReader on: stream) date ]
  } }

  { extend Time class { behavior
    readFrom_: -> [ :stream | (FieldReader on: stream) time ]
  } }

  { extend Duration class { behavior
    readFrom_: -> [ :stream | (FieldReader on: stream) duration ]
  } }

  { extend DateAndTime class { behavior
    readFrom_: -> [ :stream | (FieldReader on: stream) dateAndTime ]
  } }
}
