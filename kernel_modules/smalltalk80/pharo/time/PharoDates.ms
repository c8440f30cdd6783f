"Pharo's Date, which unlike the library's is a Timespan, and so lies in a time zone."
{ module 'PharoDates'
  { use 'Standard' }
  { use 'PharoCalendar' }
  { use 'PharoChronologyConstants' }
  { use 'PharoTimespans' }
  CalendarDay (private) -> { from 'Dates' }
  PlainDate (private) -> { import Date from 'Standard' }

  "The 24 hours from a midnight on."
  Date -> {
    class { refines Timespan }
    instance { behavior
      species -> [ Timespan ]
      asDate -> [ self ]
      month_ -> [ self asMonth ]
      week -> [ self asWeek ]
      leap -> [ self isLeapYear asBit ]

      addDays: -> [ :count | (self start + count days) asDate ]
      subtractDays: -> [ :count | self addDays: count negated ]
      subtractDate: -> [ :other | (self start - other asDateAndTime) days ]
      addMonths: -> [ :count |
        self addDays: ((PlainDate julianDayNumber: self julianDayNumber)
          addMonths: count) julianDayNumber - self julianDayNumber ]
      addYears: -> [ :count | self addMonths: count * 12 ]
      onNextMonth -> [ self addMonths: 1 ]
      onPreviousMonth -> [ self addMonths: -1 ]
      previous: -> [ :dayName |
        self subtractDays: self dayOfWeek - (Date dayOfWeek: dayName) - 1 \\ 7 + 1 ]

      "These compare days of the calendar, whatever their zones."
      equals: -> [ :other | self julianDayNumber = other julianDayNumber ]
      isBefore: -> [ :other | self julianDayNumber < other asDate julianDayNumber ]
      isAfter: -> [ :other | self julianDayNumber > other asDate julianDayNumber ]
      isOnOrBefore: -> [ :other | (self isAfter: other) not ]
      isOnOrAfter: -> [ :other | (self isBefore: other) not ]
    }
    class { behavior
      starting: -> [ :moment | self starting: moment asDateAndTime midnight duration: 1 day ]
      today -> [ self current ]
      tomorrow -> [ self today next ]
      yesterday -> [ self today previous ]
      year:month:day: -> [ :year :month :day |
        self starting: (DateAndTime year: year month: month day: day) ]
      year:day: -> [ :year :day | self starting: (DateAndTime year: year day: day) ]
      newDay:month:year: -> [ :day :month :year | self year: year month: month day: day ]
      newDay:year: -> [ :day :year | self year: year day: day ]
      year:week:day: -> [ :year :week :day |
        self starting: (Week year: year week: week) start + (day - 1) days ]
      week:day: -> [ :week :day | self year: Year current week: week day: day ]
      julianDayNumber: -> [ :day | self starting: (DateAndTime julianDayNumber: day) ]
      julianDayNumber:offset: -> [ :day :offset |
        self starting: (DateAndTime julianDayNumber: day offset: offset) ]
      fromDays: -> [ :days | self julianDayNumber: Epoch + days ]
      fromSeconds: -> [ :seconds | self starting: (DateAndTime fromSeconds: seconds) ]

      dayNames -> [ DayNames copy ]
      nameOfDay: -> [ :day | Week nameOfDay: day ]
      dayOfWeek: -> [ :name | Week indexOfDay: name ]
      monthNames -> [ MonthNames copy ]
      nameOfMonth: -> [ :month | Month nameOfMonth: month ]
      indexOfMonth: -> [ :name | Month indexOfMonth: name ]
      asMonth:inYear: -> [ :month :year | Month year: year month: month ]
      daysInMonth -> [ DaysInMonth copy ]
      daysInMonth:forYear: -> [ :month :year | Month daysInMonth: month forYear: year ]
      daysInYear: -> [ :year | Year daysInYear: year ]
      isLeapYear: -> [ :year | Year isLeapYear: year ]
      firstWeekdayOfMonth:year: -> [ :month :year |
        (self year: year month: month day: 1) dayOfWeek ]
    }
  }

  { extend CalendarDay instance { behavior
    asDate -> [ Date starting: self ]
    asWeek -> [ Week starting: self ]
    asMonth -> [ Month starting: self ]
    asYear -> [ Year starting: self ]
    month_ -> alias CalendarDay month
    day -> [ self dayOfYear ]
    firstDayOfMonth -> [ "As a day of the year." self dayOfYear - self dayOfMonth + 1 ]
    daysLeftInMonth -> [ self daysInMonth - self dayOfMonth ]
  } }
}
