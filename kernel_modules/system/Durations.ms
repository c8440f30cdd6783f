{ module 'Durations'
  { use 'Standard' }
  OperatingSystem (private) -> { from 'OperatingSystem' }
  TimeParser (private) -> { from 'TimeParser' }

  "A length of time, exact to the nanosecond. It prints as days:hours:minutes:seconds."
  Duration -> {
    class { refines Magnitude }
    instance { behavior
      { asNanoSeconds nanoSeconds: (private) } -> variable

      asMicroseconds -> [ self asNanoSeconds quo: 1000 ]
      asMilliSeconds -> [ self asNanoSeconds quo: 1000000 ]
      asMilliseconds -> [ self asMilliSeconds ]
      asSeconds -> [ "The whole seconds in all." self asNanoSeconds quo: 1000000000 ]
      totalSeconds -> [ "The seconds in all, exactly." self asNanoSeconds / 1000000000 ]
      asMinutes -> [ "The minutes in all, as a Float." self totalSeconds / 60.0 ]
      asHours -> [ self totalSeconds / 3600.0 ]
      asDays -> [ self totalSeconds / 86400.0 ]
      asDuration -> [ self ]

      days -> [ self asSeconds quo: 86400 ]
      hours -> [ "The hours beyond the whole days." (self asSeconds quo: 3600) rem: 24 ]
      minutes -> [ (self asSeconds quo: 60) rem: 60 ]
      seconds -> [ self asSeconds rem: 60 ]
      nanoSeconds -> [ self asNanoSeconds rem: 1000000000 ]

      + -> [ :other | Duration nanoSeconds: self asNanoSeconds + other asDuration asNanoSeconds ]
      - -> [ :other | self + other asDuration negated ]
      * -> [ :factor | Duration nanoSeconds: self asNanoSeconds * factor ]
      / -> [ :divisor |
        "A Duration for a number, and a number for a Duration."
        divisor isNumber
          ifTrue: [ Duration nanoSeconds: self asNanoSeconds / divisor ]
          ifFalse: [ self asNanoSeconds / divisor asNanoSeconds ] ]
      // -> [ :divisor |
        divisor isNumber
          ifTrue: [ Duration nanoSeconds: self asNanoSeconds // divisor ]
          ifFalse: [ self asNanoSeconds // divisor asNanoSeconds ] ]
      \\ -> [ :divisor |
        Duration nanoSeconds: self asNanoSeconds \\ divisor asDuration asNanoSeconds ]
      roundTo: -> [ :unit | unit * (self / unit) rounded ]
      truncateTo: -> [ :unit | unit * (self / unit) truncated ]
      negated -> [ self * -1 ]
      abs -> [ Duration nanoSeconds: self asNanoSeconds abs ]
      negative -> [ self asNanoSeconds < 0 ]
      positive -> [ self asNanoSeconds >= 0 ]
      isZero -> [ self asNanoSeconds = 0 ]

      = -> [ :other | (other isKindOf: Duration) and: [ self asNanoSeconds = other asNanoSeconds ] ]
      hash -> [ self asNanoSeconds hash ]
      < -> [ :other | self asNanoSeconds < other asDuration asNanoSeconds ]

      wait -> [ "Sleeps for this long." OperatingSystem sleep: self asNanoSeconds. self ]
      asDelay -> [ self ]

      storeOn: -> [ :stream | stream print: self printString; nextPutAll: ' asDuration'. self ]
      printOn: -> [ :stream |
        self negative ifTrue: [ stream nextPut: $-. ^self abs printOn: stream ].
        stream print: self days; nextPut: $:.
        (Time fromNanoSeconds: self asNanoSeconds) printIsoOn: stream.
        self ]
    }
    class { behavior
      nanoSeconds: -> [ :count | self new nanoSeconds: count rounded; yourself ]
      microSeconds: -> [ :count | self nanoSeconds: count * 1000 ]
      milliSeconds: -> [ :count | self nanoSeconds: count * 1000000 ]
      seconds: -> [ :count | self nanoSeconds: count * 1000000000 ]
      minutes: -> [ :count | self seconds: count * 60 ]
      hours: -> [ :count | self seconds: count * 3600 ]
      days: -> [ :count | self seconds: count * 86400 ]
      weeks: -> [ :count | self days: count * 7 ]
      zero -> [ self nanoSeconds: 0 ]
      days:hours:minutes:seconds: -> [ :days :hours :minutes :seconds |
        self seconds: days * 24 + hours * 60 + minutes * 60 + seconds ]
      days:hours:minutes:seconds:nanoSeconds: -> [ :days :hours :minutes :seconds :nanoSeconds |
        (self days: days hours: hours minutes: minutes seconds: seconds)
          + (self nanoSeconds: nanoSeconds) ]
      fromString: -> [ :text |
        "Reads what a Duration prints."
        (TimeParser on: text) whole: [ :parser | parser duration ] ]
    }
  }

  "Makes the Durations to wait for: (Delay forSeconds: 2) wait."
  Delay -> {
    class { refines Object }
    class { behavior
      forSeconds: -> [ :count | count seconds ]
      forMilliseconds: -> [ :count | count milliSeconds ]
      forDuration: -> [ :duration | duration ]
    }
  }

  { extend Number instance { behavior
    asDuration -> [ "That many seconds." self seconds ]
    nanoSeconds -> [ Duration nanoSeconds: self ]
    microSeconds -> [ Duration microSeconds: self ]
    milliSeconds -> [ Duration milliSeconds: self ]
    milliseconds -> [ self milliSeconds ]
    seconds -> [ Duration seconds: self ]
    minutes -> [ Duration minutes: self ]
    hours -> [ Duration hours: self ]
    days -> [ Duration days: self ]
    weeks -> [ Duration weeks: self ]
    nanoSecond -> [ self nanoSeconds ]
    milliSecond -> [ self milliSeconds ]
    second -> [ self seconds ]
    minute -> [ self minutes ]
    hour -> [ self hours ]
    day -> [ self days ]
    week -> [ self weeks ]
  } }

  { extend Closure instance { behavior
    timeToRun -> [ | start |
      "The Duration that evaluating the block takes."
      start := OperatingSystem steadyClock.
      self value.
      Duration nanoSeconds: OperatingSystem steadyClock - start ]
  } }

  { extend String instance { behavior
    asDuration -> [ Duration fromString: self ]
  } }
}
