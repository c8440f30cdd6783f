{ module 'TimeParser'
  { use 'Standard' }

  "Internal. Reads dates, times and durations."
  TimeParser -> {
    class { refines Object }
    instance { behavior
      { in (private) in: (private) } -> variable

      whole: -> [ :read | | result |
        "What the block reads, which must be all of the text."
        result := read value: self.
        self in atEnd ifFalse: [ self refuse ].
        result ]
      position -> [ "How many characters have been read." self in position ]

      date -> [ | first second startsWithYear |
        first := self dateField.
        startsWithYear := first isInteger and: [ self in position > 2 ].
        second := self dateField.
        startsWithYear ifTrue: [ ^Date year: first month: second day: self dateNumber ].
        second isString ifFalse: [ ^Date year: self dateNumber month: first day: second ].
        first isString ifTrue: [ self refuse ].
        Date year: self dateNumber month: second day: first ]
      time -> [ | hour minute seconds |
        hour := self numberBelow: 24.
        minute := self expect: $:; numberBelow: 60.
        seconds := (self in peekFor: $:) ifTrue: [ self seconds ] ifFalse: [ Duration zero ].
        (Time hour: (self meridianHour: hour) minute: minute) addTime: seconds ]
      dateAndTime -> [ | date time |
        date := self date.
        self in atEnd ifTrue: [ ^date asDateAndTime ].
        self in peekFor: $T; skipSeparators.
        time := self time.
        self in atEnd ifTrue: [ ^DateAndTime date: date time: time ].
        DateAndTime date: date time: time offset: self offset ]
      duration -> [ | sign total |
        sign := (self in peekFor: $-) ifTrue: [ -1 ] ifFalse: [ 1 ].
        total := self number days.
        total := total + (self expect: $:; numberBelow: 24) hours.
        total := total + (self expect: $:; numberBelow: 60) minutes.
        total + (self expect: $:; seconds) * sign ]

      dateField (private) -> [ | name |
        self in position > 0 ifTrue: [ self in skipWhile: [ :each | ' -/.,' includes: each ] ].
        name := self in nextWhile: [ :each | each isAsciiLetter ].
        name isEmpty ifTrue: [ self number ] ifFalse: [ name ] ]
      dateNumber (private) -> [ | field |
        field := self dateField.
        field isString ifTrue: [ self refuse ] ifFalse: [ field ] ]
      seconds (private) -> [ | whole |
        whole := (self numberBelow: 60) seconds.
        (self in peekFor: $.) ifFalse: [ ^whole ].
        whole + (self valueOf: ((self digits padRightTo: 9 with: $0) first: 9)) nanoSeconds ]
      meridianHour: (private) -> [ :hour | | half |
        half := #('am' 'AM' 'pm' 'PM') indexOf: (self in skipSeparators; peek: 2).
        half < 0 ifTrue: [ ^hour ].
        (hour between: 1 and: 12) ifFalse: [ self refuse ].
        self in skip: 2; skipSeparators.
        half // 2 * 12 + (hour \\ 12) ]
      offset (private) -> [ | sign digits |
        (self in peekFor: $Z) ifTrue: [ ^Duration zero ].
        sign := (self in peekFor: $-) ifTrue: [ -1 ] ifFalse: [ self expect: $+. 1 ].
        digits := self digits.
        [ self in peekFor: $: ] whileTrue: [ digits := digits, self digits ].
        (#(2 4 6) includes: digits size) ifFalse: [ self refuse ].
        digits := self valueOf: (digits padRightTo: 6 with: $0).
        (Duration
          days: 0 hours: digits // 10000 minutes: digits // 100 \\ 100 seconds: digits \\ 100)
          * sign ]

      digits (private) -> [ | digits |
        digits := self in nextWhile: [ :each | each isAsciiDigit ].
        digits isEmpty ifTrue: [ self refuse ] ifFalse: [ digits ] ]
      valueOf: (private) -> [ :digits |
        digits inject: 0 into: [ :number :digit | number * 10 + digit digitValue ] ]
      number (private) -> [ self valueOf: self digits ]
      numberBelow: (private) -> [ :limit | | number |
        number := self number.
        number < limit ifTrue: [ number ] ifFalse: [ self refuse ] ]
      expect: (private) -> [ :character | (self in peekFor: character) ifFalse: [ self refuse ] ]
      refuse (private) -> [
        DateError signal: 'cannot read a date or time from ', self in contents printString ]
    }
    class { behavior
      on: -> [ :text | self new in: text trimBoth readStream; yourself ]
    }
  }
}
