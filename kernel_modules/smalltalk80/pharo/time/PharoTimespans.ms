"Stretches of time: any, and those of the calendar."
{ module 'PharoTimespans'
  { use 'Standard' }
  CalendarDay (private) -> { from 'Dates' }

  "A Duration from a moment on. Asked about its day, it answers for its first."
  Timespan -> {
    class { refines Magnitude CalendarDay }
    instance { behavior
      { start start: (private) } -> variable
      { duration duration: (private) } -> variable

      end -> [ "The last moment that belongs to it." self start + self duration - 1 nanoSecond ]
      daysSince1970 -> [ self start daysSince1970 ]
      asDateAndTime -> [ self start ]
      asDuration -> [ self duration ]
      next -> [ self class starting: self start + self duration duration: self duration ]
      previous -> [ self class starting: self start - self duration duration: self duration ]
      + -> [ :duration | self class starting: self start + duration duration: self duration ]
      - -> [ :other |
        (other isKindOf: CalendarDay)
          ifTrue: [ self start - other ]
          ifFalse: [ self + other negated ] ]

      includes: -> [ :moment | moment asDateAndTime between: self start and: self end ]
      = -> [ :other |
        self class == other class
          and: [ self start = other start and: [ self duration = other duration ] ] ]
      hash -> [ self start hash ]
      < -> [ :other | self start < other asDateAndTime ]

      dates -> [ self spansFrom: self asDate ]
      weeks -> [ self spansFrom: self asWeek ]
      months -> [ self spansFrom: self asMonth ]
      years -> [ self spansFrom: self asYear ]
      datesDo: -> [ :block | self dates do: block. self ]
      weeksDo: -> [ :block | self weeks do: block. self ]
      monthsDo: -> [ :block | self months do: block. self ]
      yearsDo: -> [ :block | self years do: block. self ]
      spansFrom: (private) -> [ :first | | each |
        each := first.
        Array streamContents: [ :out |
          [ each daysSince1970 <= self end daysSince1970 ]
            whileTrue: [ out nextPut: each. each := each next ] ] ]

      printOn: -> [ :stream |
        super printOn: stream.
        stream nextPut: $(; print: self start; nextPut: $D; print: self duration; nextPut: $).
        self ]
    }
    class { behavior
      starting:duration: -> [ :start :duration |
        self new start: start asDateAndTime; duration: duration; yourself ]
      starting:ending: -> [ :start :end | self starting: start duration: end asDateAndTime - start ]
      starting: -> [ :start | self starting: start duration: Duration zero ]
      current -> [ self starting: DateAndTime now ]
    }
  }

  "Seven days from a Sunday on."
  Week -> {
    class { refines Timespan }
    class { behavior
      starting:duration: -> [ :moment :ignored |
        super starting: (moment asDate subtractDays: moment dayOfWeek - 1) duration: 1 week ]
      startDay -> [ #Sunday ]
      dayNames -> [ (1 to: 7) collect: [ :day | Date nameOfDay: day ] ]
      nameOfDay: -> [ :day | Date nameOfDay: day ]
      indexOfDay: -> [ :name | Date dayOfWeek: name ]
    }
  }

  Month -> {
    class { refines Timespan }
    instance { behavior
      index -> [ self monthIndex ]
      name -> [ self monthName ]
      previous -> [ self asDate previous asMonth ]
      printOn: -> [ :stream | stream nextPutAll: self name; space; print: self year. self ]
    }
    class { behavior
      starting:duration: -> [ :moment :ignored |
        super
          starting: (moment asDate subtractDays: moment dayOfMonth - 1)
          duration: moment daysInMonth days ]
      month:year: -> [ :month :year | self starting: (Date year: year month: month day: 1) ]
      year:month: -> [ :year :month | self month: month year: year ]
      nameOfMonth: -> [ :month | Date nameOfMonth: month ]
      indexOfMonth: -> [ :name | Date indexOfMonth: name ]
      daysInMonth:forYear: -> [ :month :year | Date daysInMonth: month forYear: year ]
    }
  }

  Year -> {
    class { refines Timespan }
    instance { behavior
      previous -> [ self asDate previous asYear ]
      printOn: -> [ :stream | stream nextPutAll: 'a Year ('; print: self year; nextPut: $). self ]
    }
    class { behavior
      starting:duration: -> [ :moment :ignored |
        super starting: (Date year: moment year day: 1) duration: moment daysInYear days ]
      year: -> [ :year | self starting: (Date year: year day: 1) ]
      isLeapYear: -> [ :year | Date isLeapYear: year ]
      daysInYear: -> [ :year | Date daysInYear: year ]
    }
  }

  { extend CalendarDay instance { behavior
    month_ -> alias CalendarDay month
    asWeek -> [ Week starting: self ]
    asMonth -> [ Month starting: self ]
    asYear -> [ Year starting: self ]
    to: -> [ :end | Timespan starting: self ending: end ]
  } }

  { extend Date instance { behavior
    month_ -> [ self asMonth ]
    week -> [ self asWeek ]
    start -> [ self asDateAndTime ]
    end -> [ self next start - 1 nanoSecond ]
    duration -> [ 1 day ]
  } }

  { extend Integer instance { behavior  asYear -> [ Year year: self ] } }
}
