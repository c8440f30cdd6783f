"Times of day as Pharo keeps them, and its clocks."
{ module 'PharoTimes'
  { use 'Standard' }
  { use 'PharoChronologyConstants' }

  "No day has such a time."
  TimeError -> {
    class { refines Error }
    class { behavior
      validateSeconds:andNanos: -> [ :seconds :nanos |
        self check: seconds below: SecondsInDay named: 'second of the day'.
        self check: nanos below: NanosInSecond named: 'nanosecond' ]
      check:below:named: -> [ :count :limit :unit |
        "Internal."
        (count >= 0 and: [ count < limit ])
          ifFalse: [ self signal: 'there is no ', unit, ' ', count printString ].
        self ]
    }
  }

  { extend Time
    instance { behavior
      { _seconds _seconds: } -> variable
      { _nanos _nanos: } -> variable
      seconds: -> [ :seconds | self seconds: seconds nanoSeconds: 0 ]
      seconds:nanoSeconds: -> [ :seconds :nanos |
        TimeError validateSeconds: seconds andNanos: nanos.
        self _seconds: seconds; _nanos: nanos; yourself ]
      ticks -> [ { 0. self _seconds. self _nanos } ]
      ticks: -> [ :ticks | self seconds: ticks second nanoSeconds: ticks third ]

      nanoSecondOfDay -> [ self _seconds * NanosInSecond + self _nanos ]
      nanoSeconds -> [ self nanoSecond ]
      asMilliSeconds -> [ self asDuration asMilliSeconds ]
      duration -> [ Duration zero ]

      asDateAndTime -> [ "Today's." DateAndTime today + self ]
      asDate -> [ self asDateAndTime asDate ]
      asWeek -> [ self asDateAndTime asWeek ]
      asMonth -> [ self asDateAndTime asMonth ]
      asYear -> [ self asDateAndTime asYear ]
      to: -> [ :end | self asDateAndTime to: end ]

      printOn: -> [ :stream |
        self
          print24: false showSeconds: (self second ~= 0 or: [ self nanoSecond ~= 0 ]) on: stream ]
      storeOn: -> [ :stream | stream print: self printString; nextPutAll: ' asTime'. self ]
      hhmm24 -> [ self hour asTwoCharacterString, self minute asTwoCharacterString ]
      printMinutes -> [
        String streamContents: [ :out | self print24: false showSeconds: false on: out ] ]
      print24 -> [ String streamContents: [ :out | self print24: true on: out ] ]
      print24:on: -> [ :uses24Hours :stream |
        "With whole seconds."
        (Time seconds: self asSeconds) print24: uses24Hours showSeconds: true on: stream.
        self ]
      printIsoOn: -> [ :stream | self print24: true showSeconds: true on: stream ]
      print24:showSeconds:on: -> [ :uses24Hours :showsSeconds :stream |
        stream nextPutAll: (uses24Hours
          ifTrue: [ self hour asTwoCharacterString ]
          ifFalse: [ self hour12 printString ]).
        stream nextPut: $:; nextPutAll: self minute asTwoCharacterString.
        showsSeconds ifTrue: [ self printSecondsOn: stream ].
        uses24Hours ifFalse: [ stream space; nextPutAll: self meridianAbbreviation asLowercase ].
        self ]
      printSecondsOn: (private) -> [ :stream |
        stream nextPut: $:; nextPutAll: self second asTwoCharacterString.
        self nanoSecond = 0 ifTrue: [ ^self ].
        stream nextPut: $..
        stream
          nextPutAll: ((self nanoSecond printStringPadded: 9) trimRight: [ :each | each == $0 ]) ]
      intervalString -> [
        String streamContents: [ :out |
          self hour > 0 ifTrue: [ out print: self hour; nextPutAll: ' hours' ].
          self minute > 0 ifTrue: [ out space; print: self minute; nextPutAll: ' minutes' ].
          self second > 0 ifTrue: [ out space; print: self second; nextPutAll: ' seconds' ] ] ]
    }
    class { behavior
      new -> [ self midnight ]
      seconds: -> [ :seconds | self seconds: seconds nanoSeconds: 0 ]
      seconds:nanoSeconds: -> [ :seconds :nanos |
        TimeError validateSeconds: seconds andNanos: nanos.
        self fromNanoSeconds: (Duration seconds: seconds nanoSeconds: nanos) asNanoSeconds ]
      fromNanoSeconds: -> [ :count |
        self basicNew ticks: { 0. count // NanosInSecond \\ SecondsInDay. count \\ NanosInSecond } ]
      hour:minute:second: -> [ :hour :minute :second |
        self hour: hour minute: minute second: second nanoSecond: 0 ]
      hour:minute:second:nanoSecond: -> [ :hour :minute :second :nanos |
        TimeError
          check: hour below: HoursInDay named: 'hour';
          check: minute below: MinutesInHour named: 'minute';
          check: second below: SecondsInMinute named: 'second'.
        self seconds: hour * 60 + minute * 60 + second nanoSeconds: nanos ]
      hour:minute:second:nano: -> [ :hour :minute :second :digits |
        "The last argument is what follows the decimal point."
        self
          hour: hour
          minute: minute
          second: second
          nanoSecond: digits * NanosInSecond / (10 raisedTo: digits numberOfDigits) ]

      now -> [ self fromNanoSeconds: DateAndTime now nanoSecondOfDay ]
      current -> [ self now ]
      nowLocal -> [ self now ]
      nowUTC -> [ DateAndTime now asTimeUTC ]
      dateAndTimeNow -> [ self dateAndTimeOf: DateAndTime now ]
      dateAndTimeFromSeconds: -> [ :seconds |
        self dateAndTimeOf: (DateAndTime fromSeconds: seconds) ]
      dateAndTimeOf: (private) -> [ :moment | { moment asDate. moment asTime } ]

      microsecondClockValue -> [ self primUTCMicrosecondsClock ]
      primUTCMillisecondsClock -> [ self primUTCMicrosecondsClock // 1000 ]
      primUTCSecondsClock -> [ self totalSeconds ]
      primMillisecondClock -> [ self millisecondClockValue ]
      microsecondsSince: -> [ :start | self microsecondClockValue - start ]
      milliseconds:since: -> [ :end :start |
        "Allows for a clock that has started over."
        end < start ifTrue: [ end - start + Integer maxVal ] ifFalse: [ end - start ] ]
    }
  }
}
