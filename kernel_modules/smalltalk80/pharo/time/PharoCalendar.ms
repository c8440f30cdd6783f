"Weeks, months and years. Each starts with its first day, whatever moment it is made from."
{ module 'PharoCalendar'
  { use 'Standard' }
  { use 'PharoChronologyConstants' }
  { use 'PharoTimespans' }

  "Seven days from the `startDay` on."
  Week -> {
    class { refines Timespan }
    instance { behavior
      species -> [ Timespan ]
      asWeek -> [ self ]
      index -> [ "Within its month." self asMonth dayOfWeek + self dayOfMonth - 2 // 7 + 1 ]
      printOn: -> [ :stream | stream nextPutAll: 'a Week starting: '; print: self start. self ]
    }
    class { behavior
      { chosenStartDay (private) chosenStartDay: (private) } -> variable
      startDay -> [ Week chosenStartDay ifNil: [ #Sunday ] ]
      startDay: -> [ :name |
        (DayNames includes: name) ifFalse: [ DateError signal: 'no day is called ', name ].
        Week chosenStartDay: name.
        self ]

      starting:duration: -> [ :moment :ignored | | midnight daysGone |
        midnight := moment asDateAndTime midnight.
        daysGone := midnight dayOfWeek - (self indexOfDay: self startDay) \\ 7.
        super starting: midnight - daysGone days duration: 1 week ]
      year:week: -> [ :year :number |
        "As ISO 8601 counts: from Monday, and the first week holds the first Thursday."
        super starting: year asYear firstThursday - 3 days + (number - 1) weeks duration: 1 week ]
      week: -> [ :number | self year: Year current week: number ]

      dayNames -> [ DayNames ]
      nameOfDay: -> [ :day | Date nameOfDay: day ]
      indexOfDay: -> [ :name | (DayNames indexOf: name) + 1 ]
    }
  }

  "A month of one year."
  Month -> {
    class { refines Timespan }
    instance { behavior
      species -> [ Timespan ]
      asMonth -> [ self ]
      index -> [ self monthIndex ]
      name -> [ self monthName ]
      previous -> [ self class starting: self start - 1 day ]
      printOn: -> [ :stream | stream nextPutAll: self name; space; print: self year. self ]
    }
    class { behavior
      starting:duration: -> [ :moment :ignored | | midnight |
        midnight := moment asDateAndTime midnight.
        super
          starting: midnight - (midnight dayOfMonth - 1) days duration: midnight daysInMonth days ]
      year:month: -> [ :year :month | self starting: (DateAndTime year: year month: month) ]
      month:year: -> [ :month :year | self year: year month: month ]
      month: -> [ :month | self year: Year currentYearNumber month: month ]
      january -> [ self month: 1 ]
      february -> [ self month: 2 ]
      march -> [ self month: 3 ]
      april -> [ self month: 4 ]
      may -> [ self month: 5 ]
      june -> [ self month: 6 ]
      july -> [ self month: 7 ]
      august -> [ self month: 8 ]
      september -> [ self month: 9 ]
      october -> [ self month: 10 ]
      november -> [ self month: 11 ]
      december -> [ self month: 12 ]

      nameOfMonth: -> [ :month | Date nameOfMonth: month ]
      indexOfMonth: -> [ :name | Date indexOfMonth: name ]
      daysInMonth:forYear: -> [ :month :year | Date daysInMonth: month forYear: year ]
    }
  }

  "A year of the Gregorian calendar."
  Year -> {
    class { refines Timespan }
    instance { behavior
      species -> [ Timespan ]
      asYear -> [ self ]
      previous -> [ self class starting: self start - 1 day ]
      daysInMonth -> [ "Of all twelve." DaysInMonth copy ]
      daysInMonth: -> [ :month | Month daysInMonth: month forYear: self year ]
      firstThursday -> [ self start + ((Week indexOfDay: #Thursday) - self dayOfWeek \\ 7) days ]
      printOn: -> [ :stream | stream nextPutAll: 'a Year ('; print: self year; nextPut: $). self ]
    }
    class { behavior
      starting:duration: -> [ :moment :ignored | | midnight |
        midnight := moment asDateAndTime midnight.
        super
          starting: midnight - (midnight dayOfYear - 1) days duration: midnight daysInYear days ]
      year: -> [ :year | self starting: (DateAndTime year: year day: 1) ]
      currentYear -> [ self current ]
      currentYearNumber -> [ DateAndTime now year ]
      isLeapYear: -> [ :year | Date isLeapYear: year ]
      daysInYear: -> [ :year | Date daysInYear: year ]
    }
  }

  { extend Integer instance { behavior  asYear -> [ Year year: self ] } }
}
