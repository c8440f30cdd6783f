"Stretches of time, and events that recur in them."
{ module 'PharoTimespans'
  { use 'Standard' }
  CalendarDay (private) -> { from 'Dates' }

  "A Duration from a moment on. Asked about its day, it answers for its first."
  Timespan -> {
    class { refines Magnitude CalendarDay }
    instance { behavior
      { _start _start: } -> variable
      { _duration _duration: } -> variable
      start -> [ self _start ]
      start: -> [ :start | self _start: start asDateAndTime. self ]
      duration -> [ self _duration ]
      duration: -> [ :duration | self _duration: duration. self ]
      end -> [
        "The last moment that belongs to it."
        self duration isZero
          ifTrue: [ self start ]
          ifFalse: [ self start + self duration - DateAndTime clockPrecision ] ]

      daysSince1970 -> [ self start daysSince1970 ]
      julianDayNumberUTC -> [ self start julianDayNumberUTC ]
      offset -> [ self start offset ]
      asDateAndTime -> [ self start ]
      asTime -> [ self start asTime ]
      asSeconds -> [ self start asSeconds ]
      asUnixTime -> [ self start asUnixTime ]
      asDuration -> [ self duration ]

      next -> [ self class starting: self start + self duration duration: self duration ]
      previous -> [ self class starting: self start - self duration duration: self duration ]
      offset: -> [ :offset |
        self class starting: (self start offset: offset) duration: self duration ]
      translateTo: -> [ :offset |
        self class starting: (self start translateTo: offset) duration: self duration ]
      translateToUTC -> [ self translateTo: Duration zero ]
      + -> [ :duration | self species starting: self start + duration duration: self duration ]
      - -> [ :operand |
        (operand respondsTo: #asDateAndTime)
          ifTrue: [ self start - operand ]
          ifFalse: [ self + operand negated ] ]

      = -> [ :other |
        self species == other species
          and: [ self start = other start and: [ self duration = other duration ] ] ]
      hash -> [ self start hash bitXor: self duration hash ]
      < -> [ :other | self start < other ]
      includes: -> [ :other |
        (other isKindOf: Timespan)
          ifTrue: [ (self includes: other start) and: [ self includes: other end ] ]
          ifFalse: [ other asDateAndTime between: self start and: self end ] ]
      includesAll: -> [ :others | others allSatisfy: [ :each | self includes: each ] ]
      includesAny: -> [ :others | others anySatisfy: [ :each | self includes: each ] ]
      includesAllOf: -> [ :others | self includesAll: others ]
      includesAnyOf: -> [ :others | self includesAny: others ]

      to: -> [ :last |
        Timespan
          starting: self start
          ending: ((last isKindOf: Timespan) ifTrue: [ last end ] ifFalse: [ last asDateAndTime ]) ]
      union: -> [ :other |
        Timespan
          starting: (self start min: other start)
          ending: (self end max: other end) + DateAndTime clockPrecision ]
      intersection: -> [ :other | | start limit |
        "Nil if they have no moment in common."
        start := self start max: other start.
        limit := self start + self duration min: other start + other duration.
        start < limit ifTrue: [ self species starting: start ending: limit ] ]

      do:with: -> [ :block :first | self do: block with: first when: [ :each | true ] ]
      do:with:when: -> [ :block :first :condition | | each end |
        each := first. end := self end.
        [ each start <= end ] whileTrue: [
          (condition value: each) ifTrue: [ block value: each ].
          each := each next ].
        self ]
      every:do: -> [ :step :block |
        self start to: self end + 1 nanoSecond by: step do: block. self ]
      datesDo: -> [ :block | self do: block with: self asDate ]
      weeksDo: -> [ :block | self do: block with: self asWeek ]
      monthsDo: -> [ :block | self do: block with: self asMonth ]
      yearsDo: -> [ :block | self do: block with: self asYear ]
      workDatesDo: -> [ :block |
        "Pharo's working week runs from Sunday to Thursday."
        self do: block with: self asDate when: [ :date | date dayOfWeek < 6 ] ]
      dates -> [ self gather: [ :keep | self datesDo: keep ] ]
      weeks -> [ self gather: [ :keep | self weeksDo: keep ] ]
      months -> [ self gather: [ :keep | self monthsDo: keep ] ]
      years -> [ self gather: [ :keep | self yearsDo: keep ] ]
      workDates -> [ (self gather: [ :keep | self workDatesDo: keep ]) asOrderedCollection ]
      gather: (private) -> [ :enumerate |
        Array streamContents: [ :out | enumerate value: [ :each | out nextPut: each ] ] ]

      printOn: -> [ :stream |
        super printOn: stream.
        stream nextPut: $(; print: self start; nextPut: $D; print: self duration; nextPut: $).
        self ]
    }
    class { behavior
      starting:duration: -> [ :start :duration |
        self basicNew start: start; duration: duration; yourself ]
      starting:ending: -> [ :start :end | self starting: start duration: end asDateAndTime - start ]
      starting: -> [ :start | self starting: start duration: Duration zero ]
      current -> [ self starting: DateAndTime now ]
      new -> [ self starting: DateAndTime new ]
    }
  }

  "The moments of a Timespan that lie apart by some Durations, which are taken in turn."
  Schedule -> {
    class { refines Timespan }
    instance { behavior
      { _schedule _schedule: } -> variable
      schedule -> [ self _schedule ]
      schedule: -> [ :steps | self _schedule: steps. self ]
      scheduleDuration -> [ self schedule fold: [ :total :step | total + step ] ]
      everyDayAtSameTimes -> [ (1 day \\ self scheduleDuration) isZero ]

      between:and:do: -> [ :first :last :block | | each end |
        end := self end min: last.
        each := self start
          + (first > self start
            ifTrue: [ first asDateAndTime - self start truncateTo: self scheduleDuration ]
            ifFalse: [ Duration zero ]).
        [ self schedule do: [ :step |
            each > end ifTrue: [ ^self ].
            each < first ifFalse: [ block value: each ].
            each := each + step ] ] repeat ]
      scheduleDo: -> [ :block | self between: self start and: self end do: block ]
      dateAndTimes -> [
        Array streamContents: [ :out | self scheduleDo: [ :each | out nextPut: each ] ] ]
      includes: -> [ :moment |
        self between: moment asDateAndTime and: moment asDateAndTime do: [ :each | ^true ].
        false ]
    }
  }
}
