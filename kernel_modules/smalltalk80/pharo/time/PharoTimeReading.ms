"Reading dates, times and durations from streams. Pharo takes more forms than the library does, and
leaves the stream just behind what it has read."
{ module 'PharoTimeReading'
  { use 'Standard' }
  { use 'PharoCalendar' }
  Date (private) -> { from 'PharoDates' }

  "The fields that the readers share."
  FieldReader (private) -> {
    class { refines Object }
    instance { behavior
      { in (private) in: (private) } -> variable

      dateFields -> [ | first second third |
        "Year, month and day, from 2001-02-03, 3 February 2001, Feb 3, 2001, 2/3/01 or 13.2.2001."
        first := self in skipSeparators peek == $-
          ifTrue: [ self in next. '-', self word ]
          ifFalse: [ self word ].
        second := self word. third := self word.
        (first first isLetter not and: [ first size > 2 or: [ first asInteger > 31 ] ])
          ifTrue: [ ^{ self number: first. self month: second. self number: third } ].
        (second first isLetter or: [ first first isDigit and: [ first asInteger > 12 ] ])
          ifTrue: [ { self year: third. self month: second. self number: first } ]
          ifFalse: [ { self year: third. self month: first. self number: second } ] ]
      word (private) -> [
        self in skipWhile: [ :each | each isAlphaNumeric not ].
        self seesDigit ifTrue: [ ^self digits ].
        (self in nextWhile: [ :each | each isLetter ]) ifEmpty: [ self refuse ] ]
      number: (private) -> [ :word | word asInteger ifNil: [ self refuse ] ]
      month: (private) -> [ :word | word asInteger ifNil: [ word ] ]
      year: (private) -> [ :word |
        word size > 2
          ifTrue: [ self number: word ]
          ifFalse: [ (self number: word) - 69 \\ 100 + 1969 ] ]

      timeOf: -> [ :class | | hour minute second nanos |
        hour := self number. minute := self numberAfter: $:. second := self numberAfter: $:.
        nanos := self fraction.
        hour := self meridianHour: hour.
        (self in skipSeparators atEnd or: [ 'Z+-' includes: self in peek ])
          ifFalse: [ self refuse ].
        class hour: hour minute: minute second: second nanoSecond: nanos ]
      meridianHour: (private) -> [ :hour | | half |
        ('apAP' includes: self in skipSeparators peek) ifFalse: [ ^hour ].
        half := self in next asLowercase.
        (self in peekFor: $m) or: [ self in peekFor: $M ].
        hour > 12
          ifTrue: [ hour ]
          ifFalse: [ hour \\ 12 + (half == $p ifTrue: [ 12 ] ifFalse: [ 0 ]) ] ]

      durationOf: -> [ :class | | sign |
        sign := self sign.
        (class
          days: self numberAndColon
          hours: self numberAndColon
          minutes: self numberAndColon
          seconds: self number
          nanoSeconds: self fraction) * sign ]
      offsetOr: -> [ :default | | sign seconds |
        (self in peekFor: $Z) ifTrue: [ ^Duration zero ].
        ('+-' includes: self in peek) ifFalse: [ ^default ].
        sign := self sign.
        seconds := self twoDigits * 3600.
        self seesMoreOfOffset ifTrue: [ seconds := seconds + (self twoDigits * 60) ].
        self seesMoreOfOffset ifTrue: [ seconds := seconds + self number ].
        (seconds * sign) seconds ]
      seesMoreOfOffset (private) -> [ (self in peekFor: $:) or: [ self seesDigit ] ]

      timeBehindDate -> [
        self in skipWhile: [ :each | ('0123456789Z+-' includes: each) not ].
        self seesDigit ifTrue: [ self timeOf: Time ] ifFalse: [ Time midnight ] ]
      partialDateFields -> [
        "As ISO 8601 orders them. A month or day that is left out is the first."
        { self sign * self number. (self numberAfter: $-) max: 1. (self numberAfter: $-) max: 1 } ]

      sign (private) -> [ (self in peekFor: $-) ifTrue: [ -1 ] ifFalse: [ self in peekFor: $+. 1 ] ]
      seesDigit (private) -> [ self in atEnd not and: [ self in peek isDigit ] ]
      digits (private) -> [ self in nextWhile: [ :each | each isDigit ] ]
      number (private) -> [ self in skipSeparators. self number: self digits ]
      numberAfter: (private) -> [ :mark |
        (self in peekFor: mark) ifTrue: [ self number ] ifFalse: [ 0 ] ]
      numberAndColon (private) -> [ | number |
        number := self number.
        (self in peekFor: $:) ifTrue: [ number ] ifFalse: [ self refuse ] ]
      twoDigits (private) -> [ | digits |
        digits := self in next: 2.
        (digits size = 2 and: [ digits isAllDigits ])
          ifTrue: [ digits asInteger ]
          ifFalse: [ self refuse ] ]
      fraction (private) -> [
        "In nanoseconds."
        (self in peekFor: $.) ifFalse: [ ^0 ].
        ((self digits padRightTo: 9 with: $0) first: 9) asInteger ]
      refuse (private) -> [ DateError signal: 'cannot read a date or time' ]
    }
    class { behavior
      on: -> [ :source |
        self new in: (source isString ifTrue: [ source readStream ] ifFalse: [ source ]); yourself ]
    }
  }

  { extend Date class { behavior
    fromString: -> [ :text | self readFrom: text readStream ]
    readFrom: -> [ :source | | fields |
      fields := (FieldReader on: source) dateFields.
      self year: fields first month: fields second day: fields third ]
  } }

  { extend Month class { behavior
    readFrom: -> [ :stream | | name |
      name := stream upTo: Character space.
      self year: (Integer readFrom: stream) month: name ]
  } }

  { extend Time class { behavior
    readFrom: -> [ :source | (FieldReader on: source) timeOf: self ]
    fromString: -> [ :text | self readFrom: text readStream ]
  } }

  { extend Duration class { behavior
    readFrom: -> [ :source | (FieldReader on: source) durationOf: self ]
    fromString: -> [ :text | self readFrom: text readStream ]
  } }

  { extend DateAndTime class { behavior
    fromString: -> [ :text | self readFrom: text readStream ]
    readFrom: -> [ :source | self readFrom: source defaultOffset: self localOffset ]
    readFrom:defaultOffset: -> [ :source :offset | | reader |
      reader := FieldReader on: source.
      self dateFields: reader dateFields restFrom: reader defaultOffset: offset ]
    fuzzyReadFrom: -> [ :stream | | reader |
      "Only the year is needed."
      reader := FieldReader on: stream.
      self dateFields: reader partialDateFields restFrom: reader defaultOffset: Duration zero ]
    dateFields:restFrom:defaultOffset: (private) -> [ :fields :reader :offset | | time |
      time := reader timeBehindDate.
      self
        year: fields first
        month: fields second
        day: fields third
        hour: time hour
        minute: time minute
        second: time second
        nanoSecond: time nanoSecond
        offset: (reader offsetOr: offset) ]
    readSeparateDateAndTimeFrom: -> [ :stream |
      self date: (Date readFrom: stream) time: (Time readFrom: stream) ]
    fromMethodTimeStamp: -> [ :stamp |
      "The author's name comes first."
      self readSeparateDateAndTimeFrom: (stamp trimBoth copyAfter: Character space) readStream ]
    readTimezoneOffsetFrom: -> [ :stream |
      self readTimezoneOffsetFrom: stream default: self localOffset ]
    readTimezoneOffsetFrom:default: -> [ :stream :default |
      (FieldReader on: stream) offsetOr: default ]
  } }

  { extend String instance { behavior  asDate -> [ Date fromString: self ] } }
}
