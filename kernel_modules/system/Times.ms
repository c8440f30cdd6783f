"Times of day, moments, and clocks."
{ module 'Times'
  { use 'Standard' }
  CalendarDay (private) -> { from 'Dates' }
  OperatingSystem (private) -> { from 'OperatingSystem' }
  TimeParser (private) -> { from 'TimeParser' }

  "What a Time and a DateAndTime tell about the hour. A subclass supplies nanoSecondOfDay."
  ClockReading -> {
    class { refines nil }
    instance { behavior
      nanoSecondOfDay -> abstract
      hour -> [ "From 0 to 23." self nanoSecondOfDay // 3600000000000 ]
      minute -> [ self nanoSecondOfDay // 60000000000 \\ 60 ]
      second -> [ self nanoSecondOfDay // 1000000000 \\ 60 ]
      nanoSecond -> [ self nanoSecondOfDay \\ 1000000000 ]
      hours -> [ self hour ]
      minutes -> [ self minute ]
      seconds -> [ self second ]
      hour24 -> [ self hour ]
      hour12 -> [ self hour - 1 \\ 12 + 1 ]
      meridianAbbreviation -> [ self hour < 12 ifTrue: [ 'AM' ] ifFalse: [ 'PM' ] ]
      asTime -> [ Time fromNanoSeconds: self nanoSecondOfDay ]
    }
  }

  "A time of day. Arithmetic wraps round at midnight. The class also reads the clocks."
  Time -> {
    class { refines Magnitude ClockReading }
    instance { behavior
      { nanoSecondOfDay nanoSecondOfDay: (private) } -> variable

      asNanoSeconds -> [ self nanoSecondOfDay ]
      asSeconds -> [ self nanoSecondOfDay // 1000000000 ]
      asDuration -> [ self nanoSecondOfDay nanoSeconds ]
      addTime: -> [ :amount |
        Time fromNanoSeconds: self asNanoSeconds + amount asDuration asNanoSeconds ]
      subtractTime: -> [ :amount | self addTime: amount asDuration negated ]
      addSeconds: -> [ :count | self addTime: count seconds ]

      = -> [ :other | (other isKindOf: Time) and: [ self nanoSecondOfDay = other nanoSecondOfDay ] ]
      hash -> [ self nanoSecondOfDay hash ]
      < -> [ :other | self nanoSecondOfDay < other nanoSecondOfDay ]

      print24 -> [
        "As in 20:07:00."
        String streamContents: [ :out | self print24: true showSeconds: true on: out ] ]
      print24:showSeconds:on: -> [ :uses24Hours :showsSeconds :stream |
        uses24Hours
          ifTrue: [ self print: self hour width: 2 on: stream ]
          ifFalse: [ stream print: self hour12 ].
        self print: self minute width: 2 on: (stream nextPut: $:; yourself).
        showsSeconds ifTrue: [
          self print: self second width: 2 on: (stream nextPut: $:; yourself) ].
        uses24Hours ifFalse: [
          stream nextPutAll: (self hour < 12 ifTrue: [ ' am' ] ifFalse: [ ' pm' ]) ].
        self ]
      printIsoOn: -> [ :stream |
        "As in 20:07:00.25."
        self print24: true showSeconds: true on: stream.
        self nanoSecond = 0 ifTrue: [ ^self ].
        stream
          nextPut: $.;
          nextPutAll: ((self nanoSecond printString padLeftTo: 9 with: $0)
            trimRight: [ :digit | digit == $0 ]).
        self ]
      printOn: -> [ :stream | self print24: false showSeconds: self second ~= 0 on: stream ]
      storeOn: -> [ :stream |
        stream
          print: (String streamContents: [ :out | self printIsoOn: out ]);
          nextPutAll: ' asTime'.
        self ]
      print:width:on: (private) -> [ :number :width :stream |
        stream nextPutAll: (number printString padLeftTo: width with: $0) ]
    }
    class { behavior
      fromNanoSeconds: -> [ :count | self new nanoSecondOfDay: count \\ 86400000000000; yourself ]
      fromSeconds: -> [ :count | self fromNanoSeconds: count seconds asNanoSeconds ]
      hour:minute: -> [ :hour :minute | self hour: hour minute: minute second: 0 ]
      hour:minute:second: -> [ :hour :minute :second |
        self fromSeconds: hour * 60 + minute * 60 + second ]
      hour:minute:second:nanoSecond: -> [ :hour :minute :second :nanoSecond |
        (self hour: hour minute: minute second: second) addTime: nanoSecond nanoSeconds ]
      midnight -> [ self fromSeconds: 0 ]
      noon -> [ self hour: 12 minute: 0 ]
      now -> [ DateAndTime now asTime ]
      fromString: -> [ :text |
        "Reads 20:07, 20:07:43.5 or 8:07 pm."
        (TimeParser on: text) whole: [ :parser | parser time ] ]

      nanosecondClockValue -> [
        "A clock for measuring intervals: it is never set back."
        OperatingSystem steadyClock ]
      microsecondClockValue -> [ self nanosecondClockValue // 1000 ]
      millisecondClockValue -> [ self nanosecondClockValue // 1000000 ]
      millisecondsSince: -> [ :start | self millisecondClockValue - start ]
      microsecondsToRun: -> [ :action | action timeToRun asMicroseconds ]
      millisecondsToRun: -> [ :action | action timeToRun asMilliSeconds ]
      primUTCMicrosecondsClock -> [
        "Microseconds since 1901 began."
        OperatingSystem wallClock // 1000 + 2177452800000000 ]
      totalSeconds -> [ "Seconds since 1901 began." self primUTCMicrosecondsClock // 1000000 ]
    }
  }

  "A moment, as it is read in one time zone. Comparing moments ignores their zones."
  DateAndTime -> {
    class { refines Magnitude CalendarDay ClockReading }
    instance { behavior
      "The Duration since 1970 began in Greenwich."
      { sinceEpoch (private) sinceEpoch: (private) } -> variable
      "The Duration by which the time zone is ahead of Greenwich."
      { offset zone: (private) } -> variable

      daysSince1970 -> [ self localNanoSeconds // 86400000000000 ]
      nanoSecondOfDay -> [ self localNanoSeconds \\ 86400000000000 ]
      asUnixTime -> [ self sinceEpoch // 1 second ]
      asSeconds -> [ "Seconds since 1901 began." self asUnixTime + 2177452800 ]
      asDateAndTime -> [ self ]

      offset: -> [ :offset |
        "The same moment in another time zone."
        DateAndTime sinceEpoch: self sinceEpoch offset: offset asDuration ]
      translateTo: -> [ :offset |
        "The same reading in another time zone."
        (self + self offset - offset asDuration) offset: offset ]
      asUTC -> [ self offset: Duration zero ]
      asLocal -> [ self offset: (OperatingSystem offsetAt: self asUnixTime) seconds ]
      midnight -> [ self - self asTime asDuration ]
      noon -> [ self midnight + 12 hours ]
      truncated -> [ "Without the fraction of a second." self - self nanoSecond nanoSeconds ]

      + -> [ :duration | DateAndTime sinceEpoch: self sinceEpoch + duration offset: self offset ]
      - -> [ :other |
        "The Duration since a moment, or the moment that is a Duration earlier."
        (other isKindOf: CalendarDay)
          ifTrue: [ self sinceEpoch - other asDateAndTime sinceEpoch ]
          ifFalse: [ self + other asDuration negated ] ]
      = -> [ :other | (other isKindOf: DateAndTime) and: [ self sinceEpoch = other sinceEpoch ] ]
      hash -> [ self sinceEpoch hash ]
      < -> [ :other | self sinceEpoch < other asDateAndTime sinceEpoch ]

      printYMDOn: -> [ :stream | stream nextPutAll: self asDate yyyymmdd. self ]
      printHMSOn: -> [ :stream | stream nextPutAll: self asTime print24. self ]
      printOn: -> [ :stream |
        "As ISO 8601 writes it: 2001-02-03T20:07:43+01:00."
        self printYMDOn: stream.
        self asTime printIsoOn: (stream nextPut: $T; yourself).
        stream nextPut: (self offset negative ifTrue: [ $- ] ifFalse: [ $+ ]).
        (Time midnight addTime: self offset abs)
          print24: true showSeconds: self offset seconds ~= 0 on: stream.
        self ]
      storeOn: -> [ :stream | stream print: self printString; nextPutAll: ' asDateAndTime'. self ]
      localNanoSeconds (private) -> [ self sinceEpoch asNanoSeconds + self offset asNanoSeconds ]
    }
    class { behavior
      now -> [
        (self sinceEpoch: OperatingSystem wallClock nanoSeconds offset: Duration zero) asLocal ]
      fromUnixTime: -> [ :seconds |
        "In the local time zone."
        (self sinceEpoch: seconds seconds offset: Duration zero) asLocal ]
      date:time:offset: -> [ :date :time :offset |
        self
          sinceEpoch: date daysSince1970 days + time asDuration - offset offset: offset asDuration ]
      date:time: -> [ :date :time | | guess |
        "In the local time zone, whose offset depends on the moment: so it is asked twice."
        guess := self
          date: date
          time: time
          offset: (self date: date time: time offset: Duration zero) asLocal offset.
        self date: date time: time offset: guess asLocal offset ]
      year:month:day: -> [ :year :month :day |
        self year: year month: month day: day hour: 0 minute: 0 ]
      year:month:day:hour:minute: -> [ :year :month :day :hour :minute |
        self year: year month: month day: day hour: hour minute: minute second: 0 ]
      year:month:day:hour:minute:second: -> [ :year :month :day :hour :minute :second |
        self
          date: (Date year: year month: month day: day)
          time: (self hour: hour minute: minute second: second) ]
      year:month:day:hour:minute:second:offset: ->
        [ :year :month :day :hour :minute :second :offset |
          self
            date: (Date year: year month: month day: day)
            time: (self hour: hour minute: minute second: second)
            offset: offset ]
      year:month:day:hour:minute:second:nanoSecond:offset: -> [ :year :month :day :hour :minute
        :second :nanoSecond :offset |
        (self
          year: year month: month day: day hour: hour minute: minute second: second offset: offset)
          + nanoSecond nanoSeconds ]
      fromString: -> [ :text |
        "Reads a date, then perhaps a time, then perhaps Z or an offset such as +01:00."
        (TimeParser on: text) whole: [ :parser | parser dateAndTime ] ]

      hour:minute:second: (private) -> [ :hour :minute :second |
        Duration days: 0 hours: hour minutes: minute seconds: second ]
      sinceEpoch:offset: (private) -> [ :duration :offset |
        self new sinceEpoch: duration; zone: offset; yourself ]
    }
  }

  { extend String instance { behavior
    asTime -> [ Time fromString: self ]
    asDateAndTime -> [ DateAndTime fromString: self ]
  } }
}
