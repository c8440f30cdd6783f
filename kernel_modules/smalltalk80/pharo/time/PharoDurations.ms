"Durations as Pharo keeps them: whole seconds and nanoseconds, both of one sign."
{ module 'PharoDurations'
  { use 'Standard' }
  { use 'PharoCalendar' }
  { use 'PharoChronologyConstants' }

  { extend Duration
    instance { behavior
      { _seconds _seconds: } -> variable
      { _nanos _nanos: } -> variable
      initialize -> [ self seconds: 0 nanoSeconds: 0 ]
      seconds:nanoSeconds: -> [ :seconds :nanos | | total |
        total := (seconds * NanosInSecond + nanos) rounded.
        self _seconds: (total quo: NanosInSecond); _nanos: (total rem: NanosInSecond); yourself ]

      asNanoSeconds -> [ self _seconds * NanosInSecond + self _nanos ]
      asMicroseconds -> [ self asNanoSeconds // NanosInMicroSecond ]
      asMilliSeconds -> [ self asNanoSeconds // NanosInMillisecond ]
      asSeconds -> [ self _seconds ]
      totalSeconds -> [
        self _nanos = 0 ifTrue: [ self _seconds ] ifFalse: [ self asNanoSeconds / 1.0e9 ] ]
      wholeMilliseconds -> [ self nanoSeconds quo: NanosInMillisecond ]
      wholeMicroseconds -> [ (self nanoSeconds quo: NanosInMicroSecond) rem: 1000 ]
      wholeNanoseconds -> [ self nanoSeconds rem: 1000 ]
      ticks -> [ { self days. self _seconds rem: SecondsInDay. self _nanos } ]

      + -> [ :other | self class nanoSeconds: self asNanoSeconds + other asDuration asNanoSeconds ]
      * -> [ :factor | self class nanoSeconds: (self asNanoSeconds * factor) truncated ]
      / -> [ :divisor |
        divisor isNumber
          ifTrue: [ self class nanoSeconds: (self asNanoSeconds / divisor) truncated ]
          ifFalse: [ self asNanoSeconds / divisor asDuration asNanoSeconds ] ]
      \\ -> [ :divisor |
        self class nanoSeconds: self asNanoSeconds
          \\ (divisor isNumber ifTrue: [ divisor ] ifFalse: [ divisor asNanoSeconds ]) ]

      storeOn: -> [ :stream |
        stream nextPut: $(; nextPutAll: self className.
        stream nextPutAll: ' seconds: '; print: self _seconds.
        stream nextPutAll: ' nanoSeconds: '; print: self _nanos; nextPut: $).
        self ]
      humanReadablePrintString -> [
        String streamContents: [ :out | self printHumanReadableOn: out ] ]
      printHumanReadableOn: -> [ :stream |
        "As in 1 day 2 hours 5 milliseconds."
        self negative ifTrue: [ stream nextPutAll: '- ' ].
        stream nextPutAll: (' ' join: (self abs partsInWords ifEmpty: [ #('0 seconds') ])).
        self ]
      partsInWords (private) -> [
        Array streamContents: [ :out |
          { self days. self hours. self minutes. self seconds. self wholeMilliseconds.
            self wholeMicroseconds. self wholeNanoseconds }
            with: #('day' 'hour' 'minute' 'second' 'millisecond' 'microsecond' 'nanosecond')
            do: [ :count :unit |
              count > 0 ifTrue: [
                out nextPut: count asStringWithCommas, ' ', (unit asPluralBasedOn: count) ] ] ] ]
    }
    class { behavior
      new -> [ self basicNew initialize ]
      seconds:nanoSeconds: -> [ :seconds :nanos |
        self basicNew seconds: seconds nanoSeconds: nanos ]
      nanoSeconds: -> [ :count | self seconds: 0 nanoSeconds: count ]
      milliseconds: -> [ :count | self milliSeconds: count ]
      days:seconds: -> [ :days :seconds | self seconds: days * SecondsInDay + seconds ]
      month: -> [ :month | "Its length in this year." (Month month: month) duration ]
      years: -> [ :count | self days: count * 365 ]
    }
  }

  { extend Number instance { behavior
    asSeconds -> [ self seconds ]
    years -> [ Duration years: self ]
    year -> [ self years ]
    millisecond -> [ self milliSeconds ]
    microseconds -> [ self microSeconds ]
    nanoseconds -> [ self nanoSeconds ]
  } }
}
