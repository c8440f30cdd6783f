"What Pharo has on dates, times and durations, beyond the library."
{ module 'PharoDates'
  { use 'Standard' }
  CalendarDay (private) -> { from 'Dates' }
  TimeParser (private) -> { from 'TimeParser' }

  { extend CalendarDay instance { behavior
    day -> [ self dayOfYear ]
    firstDayOfMonth -> [ "As a day of the year." self dayOfYear - self dayOfMonth + 1 ]
    daysLeftInMonth -> [ self daysInMonth - self dayOfMonth ]
  } }

  { extend Date
    instance { behavior
      isBefore: -> [ :other | self < other ]
      isAfter: -> [ :other | self > other ]
      isOnOrBefore: -> [ :other | self <= other ]
      isOnOrAfter: -> [ :other | self >= other ]
      onNextMonth -> [ self addMonths: 1 ]
      onPreviousMonth -> [ self addMonths: -1 ]
      leap -> [ self isLeapYear asBit ]
      offset -> [
        "A Date has no zone of its own, so this is that of its local midnight."
        self asDateAndTime offset ]
      asUnixTime -> [ self asDateAndTime asUnixTime ]
      equals: -> [ :other | self = other ]
      asSeconds -> [ self asDateAndTime asSeconds ]

      printFormat: -> [ :format |
        String streamContents: [ :out | self printOn: out format: format ] ]
      printOn:format: -> [ :stream :format | | fields |
        "The format holds: the three places of day (1), month (2) and year (3); the separator, or
        0; the month as a number (1), abbreviated (2) or named (3); the year in full (1) or in two
        digits (2); and perhaps 2 to pad day and month to two digits."
        fields := self fieldsFor: format.
        (format first: 3)
          do: [ :place | stream nextPutAll: (fields at_: place) ]
          separatedBy: [ format fourth = 0 ifFalse: [ stream nextPut: format fourth asCharacter ] ].
        self ]
      fieldsFor: (private) -> [ :format | | width |
        width := format at_: 7 ifAbsent: [ 1 ].
        { self dayOfMonth printStringPadded: width.
          { self month printStringPadded: width. self monthAbbreviation. self monthName }
            at_: format fifth.
          { self year printString. self year \\ 100 printStringPadded: 2 } at_: format sixth } ]
    }
    class { behavior
      current -> [ self today ]
      starting: -> [ :moment | moment asDate ]
      newDay:year: -> [ :day :year | self year: year day: day ]
      fromDays: -> [ :days | "Since 1901 began." self year: 1901 day: days + 1 ]
      fromSeconds: -> [ :seconds | (DateAndTime fromSeconds: seconds) asDate ]
      firstWeekdayOfMonth:year: -> [ :month :year |
        (self year: year month: month day: 1) dayOfWeek ]
      readFrom: -> [ :source | TimeParser read: [ :parser | parser date ] from: source readStream ]
      readFrom:pattern: -> [ :source :pattern | | in fields |
        "In the pattern, runs of y, m and d stand for numbers: of any width if the run is of one."
        in := source readStream.
        fields := Dictionary new.
        (pattern aggregateRuns: [ :each | each ]) do: [ :run |
          ('ymd' includes: run first)
            ifTrue: [ fields at: run first put: (self read: run from: in) ]
            ifFalse: [ (in nextMatchAll: run) ifFalse: [ self refuse: pattern ] ] ].
        (in atEnd and: [ fields size = 3 ]) ifFalse: [ self refuse: pattern ].
        self year: (fields at: $y) month: (fields at: $m) day: (fields at: $d) ]
      read:from: (private) -> [ :run :in | | digits |
        digits := run size = 1
          ifTrue: [ in nextWhile: [ :each | each isAsciiDigit ] ]
          ifFalse: [ in next: run size ].
        digits isAllDigits ifFalse: [ self refuse: run ].
        run = 'yy' ifTrue: [ 2000 + digits asInteger ] ifFalse: [ digits asInteger ] ]
      refuse: (private) -> [ :pattern | DateError signal: 'the date does not fit ', pattern ]
    }
  }

  { extend DateAndTime
    instance { behavior
      rounded -> [ (self + 500 milliSeconds) truncated ]
      printOn:withLeadingSpace: -> [ :stream :leadsWithSpace |
        (leadsWithSpace and: [ self year >= 0 ]) ifTrue: [ stream space ].
        self printOn: stream ]
      asDuration -> [ "Since midnight." self asTime asDuration ]
      to:by:do: -> [ :stop :step :block | | each |
        each := self.
        [ each <= stop ] whileTrue: [ block value: each. each := each + step ].
        self ]
    }
    class { behavior
      current -> [ self now ]
      today -> [ Date today asDateAndTime ]
      midnight -> [ self today ]
      tomorrow -> [ Date tomorrow asDateAndTime ]
      yesterday -> [ Date yesterday asDateAndTime ]
      epoch -> [ self year: 1901 month: 1 day: 1 offset: Duration zero ]
      unixEpoch -> [ self year: 1970 month: 1 day: 1 offset: Duration zero ]
      fromSeconds: -> [ :seconds | (self epoch + seconds seconds) asLocal ]
      localOffset -> [ self now offset ]
      year:day: -> [ :year :day | (Date year: year day: day) asDateAndTime ]
      year:month:day:offset: -> [ :year :month :day :offset |
        self year: year month: month day: day hour: 0 minute: 0 second: 0 offset: offset ]
      year:month:day:hour:minute:offset: -> [ :year :month :day :hour :minute :offset |
        self year: year month: month day: day hour: hour minute: minute second: 0 offset: offset ]
      readFrom: -> [ :source | self fromString: source readStream upToEnd ]
    }
  }

  { extend Time
    instance { behavior
      hhmm24 -> [ self hour asTwoCharacterString, self minute asTwoCharacterString ]
      print24:on: -> [ :uses24Hours :stream |
        self print24: uses24Hours showSeconds: true on: stream ]
    }
    class { behavior
      current -> [ self now ]
      seconds: -> [ :count | self fromSeconds: count ]
      dateAndTimeNow -> [ | now | now := DateAndTime now. { now asDate. now asTime } ]
      readFrom: -> [ :source | TimeParser read: [ :parser | parser time ] from: source readStream ]
    }
  }

  { extend Duration
    instance { behavior
      wholeMilliseconds -> [ self nanoSeconds quo: 1000000 ]
      humanReadablePrintString -> [ | parts |
        "As in 1 day 2 hours 5 milliseconds."
        parts := OrderedCollection new.
        { self days. self hours. self minutes. self seconds. self wholeMilliseconds }
          with: #('day' 'hour' 'minute' 'second' 'millisecond') do: [ :count :unit |
            count = 0 ifFalse: [
              parts add: count printString, ' ', (unit asPluralBasedOn: count) ] ].
        ' ' join: (parts ifEmpty: [ #('0 seconds') ]) ]
    }
    class { behavior
      milliseconds: -> [ :count | self milliSeconds: count ]
      years: -> [ :count | self days: count * 365 ]
      days:seconds: -> [ :days :seconds | (self days: days) + seconds seconds ]
      seconds:nanoSeconds: -> [ :seconds :nanoSeconds | seconds seconds + nanoSeconds nanoSeconds ]
      readFrom: -> [ :source |
        TimeParser read: [ :parser | parser duration ] from: source readStream ]
    }
  }

  { extend Number instance { behavior
    years -> [ Duration years: self ]
    year -> [ self years ]
    millisecond -> [ self milliSeconds ]
    microseconds -> [ self microSeconds ]
    nanoseconds -> [ self nanoSeconds ]
  } }

  { extend TimeParser class { behavior
    read:from: -> [ :read :stream | | start parser result |
      "Internal. Leaves the stream just behind what the block has read."
      start := stream skipSeparators position.
      parser := self on: (stream next: 64).
      result := read value: parser.
      stream position: start + parser position.
      result ]
  } }
}
