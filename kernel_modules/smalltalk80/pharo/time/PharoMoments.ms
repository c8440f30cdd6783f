"Moments as Pharo keeps them: a Julian day, a second and a nanosecond in Greenwich, and an offset."
{ module 'PharoMoments'
  { use 'Standard' }
  { use 'PharoChronologyConstants' }
  { use 'PharoTimespans' }

  julianDayOf1970 (private) -> { expression 2440588 }

  { extend DateAndTime
    instance { behavior
      { _julianDayNumber _julianDayNumber: } -> variable
      { _seconds _seconds: } -> variable
      { _nanos _nanos: } -> variable
      { _offset _offset: } -> variable
      setJdn:seconds:nano:offset: -> [ :day :seconds :nanos :offset |
        self _julianDayNumber: day; _seconds: seconds; _nanos: nanos; _offset: offset.
        self normalizeSecondsAndNanos ]
      normalizeSecondsAndNanos -> [ | seconds |
        seconds := self _seconds + (self _nanos // NanosInSecond).
        self _julianDayNumber: self _julianDayNumber + (seconds // SecondsInDay).
        self _seconds: seconds \\ SecondsInDay; _nanos: self _nanos \\ NanosInSecond; yourself ]
      ticks -> [ { self _julianDayNumber. self _seconds. self _nanos } ]
      ticks:offset: -> [ :ticks :offset |
        self setJdn: ticks first seconds: ticks second nano: ticks third offset: offset ]

      offset -> [ self _offset ]
      julianDayNumberUTC -> [ self _julianDayNumber ]
      secondsSinceMidnightUTC -> [ self _seconds ]
      localSeconds -> [ self _seconds + self offset asSeconds ]
      julianDayOffset -> [ self localSeconds // SecondsInDay ]
      secondsSinceMidnightLocalTime -> [ self localSeconds \\ SecondsInDay ]
      daysSince1970 -> [ self _julianDayNumber + self julianDayOffset - julianDayOf1970 ]
      nanoSecondOfDay -> [ self secondsSinceMidnightLocalTime * NanosInSecond + self _nanos ]
      nanoSecond -> [ self _nanos ]
      duration -> [ Duration zero ]

      asUnixTime -> [ self _julianDayNumber - julianDayOf1970 * SecondsInDay + self _seconds ]
      asNanoSeconds -> [ "Since midnight." self nanoSecondOfDay ]
      asDuration -> [ self nanoSecondOfDay nanoSeconds ]
      asTimeUTC -> [ self asUTC asTime ]
      offset: -> [ :offset | self class basicNew ticks: self ticks offset: offset asDuration ]
      asLocal -> [ self offset: self class localOffset ]
      withoutOffset -> [ self asUTC ]
      translateToUTC -> [ self translateTo: Duration zero ]
      rounded -> [ (self + 500 milliSeconds) truncated ]

      + -> [ :operand | | duration |
        duration := operand asDuration.
        self class basicNew
          setJdn: self _julianDayNumber
          seconds: self _seconds + duration asSeconds
          nano: self _nanos + duration nanoSeconds
          offset: self offset ]
      - -> [ :operand |
        (operand respondsTo: #asDateAndTime)
          ifTrue: [ self since: operand asDateAndTime ]
          ifFalse: [ self + operand negated ] ]
      since: (private) -> [ :other |
        Duration
          seconds: self asUnixTime - other asUnixTime
          nanoSeconds: self nanoSecond - other nanoSecond ]
      < -> [ :other | (self since: other asDateAndTime) negative ]
      = -> [ :other | self species == other species and: [ self hasEqualTicks: other ] ]
      hasEqualTicks: -> [ :other |
        self asUnixTime = other asUnixTime and: [ self nanoSecond = other nanoSecond ] ]
      hash -> [ (self asUnixTime bitXor: self nanoSecond) hash ]

      to: -> [ :end | Timespan starting: self ending: end asDateAndTime ]
      to:by: -> [ :end :step |
        (Schedule starting: self ending: end asDateAndTime) schedule: { step asDuration } ]
      to:by:do: -> [ :end :step :block | (self to: end by: step) scheduleDo: block ]
      middleOf: -> [ :length |
        Timespan starting: self - (length asDuration / 2) duration: length asDuration ]
    }
    class { behavior
      julianDay:seconds:offset: (private) -> [ :day :seconds :offset | | duration |
        "The seconds count from midnight in Greenwich, and need not be whole."
        duration := Duration
          seconds: seconds truncated nanoSeconds: seconds fractionPart * NanosInSecond.
        self basicNew
          setJdn: day
          seconds: duration asSeconds
          nano: duration nanoSeconds
          offset: offset asDuration ]
      julianDayNumber: -> [ :day | self julianDayNumber: day offset: Duration zero ]
      julianDayNumber:offset: -> [ :day :offset |
        self julianDay: day seconds: offset asDuration asSeconds negated offset: offset ]
      fromSeconds: -> [ :seconds | self fromSeconds: seconds offset: self localOffset ]
      fromSeconds:offset: -> [ :seconds :offset |
        self julianDay: Epoch seconds: seconds offset: offset ]
      fromInternalTime: -> [ :seconds |
        (self fromSeconds: seconds offset: 0) translateTo: self localOffset ]
      fromUnixTime: -> [ :seconds |
        self julianDay: julianDayOf1970 seconds: seconds offset: self localOffset ]
      epoch -> [ self julianDayNumber: Epoch ]
      unixEpoch -> [ self julianDayNumber: julianDayOf1970 ]
      new -> [ self epoch asLocal ]

      clock -> [ Time ]
      clockPrecision -> [ 1 nanoSecond ]
      millisecondClockValue -> [ self clock millisecondClockValue ]
      totalSeconds -> [ self clock totalSeconds ]
      now -> [ self fromSeconds: self clock microsecondClockValue / 1000000 ]
      current -> [ self now ]
      midnight -> [ self now midnight ]
      noon -> [ self now noon ]
      today -> [ self midnight ]
      tomorrow -> [ self today + 1 day ]
      yesterday -> [ self today - 1 day ]

      date:time: -> [ :date :time | self date: date time: time offset: self localOffset ]
      date:time:offset: -> [ :date :time :offset |
        (self julianDayNumber: date julianDayNumber offset: offset) + time ]
      year:month: -> [ :year :month | self year: year month: month day: 1 ]
      year:month:day:offset: -> [ :year :month :day :offset |
        self year: year month: month day: day hour: 0 minute: 0 offset: offset ]
      year:month:day:hour:minute:offset: -> [ :year :month :day :hour :minute :offset |
        self year: year month: month day: day hour: hour minute: minute second: 0 offset: offset ]
      year:day: -> [ :year :day | self year: year day: day hour: 0 minute: 0 second: 0 ]
      year:day:hour:minute:second: -> [ :year :day :hour :minute :second |
        self year: year day: day hour: hour minute: minute second: second offset: self localOffset ]
      year:day:hour:minute:second:offset: -> [ :year :day :hour :minute :second :offset |
        (self year: year month: 1 day: 1 hour: hour minute: minute second: second offset: offset)
          + (day - 1) days ]
    }
  }
}
