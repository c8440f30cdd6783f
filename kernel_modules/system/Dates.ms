"The Gregorian calendar, extended backwards. Months and days are numbered from 1."
{ module 'Dates'
  { use 'Standard' }
  TimeParser (private) -> { from 'TimeParser' }

  "A date or time does not exist, or a text does not spell one."
  DateError -> { class { refines Error } }

  monthNames (private) -> { expression #(January February March April May June July August September
    October November December) }
  dayNames (private) -> { expression #(Sunday Monday Tuesday Wednesday Thursday Friday Saturday) }

  "What a Date and a DateAndTime tell about their day. A subclass supplies daysSince1970."
  CalendarDay -> {
    class { refines nil }
    instance { behavior
      daysSince1970 -> abstract
      julianDayNumber -> [ self daysSince1970 + 2440588 ]
      dayMonthYearDo: -> [ :action | | day cycleDay cycleYear yearDay month |
        "Years are reckoned from March, so that a leap day comes last, in cycles of 400."
        day := self daysSince1970 + 719468.
        cycleDay := day \\ 146097.
        cycleYear := cycleDay - (cycleDay // 1460) + (cycleDay // 36524) - (cycleDay // 146096)
          // 365.
        yearDay := cycleDay - (cycleYear * 365 + (cycleYear // 4) - (cycleYear // 100)).
        month := yearDay * 5 + 2 // 153.
        action
          value: yearDay - (month * 153 + 2 // 5) + 1
          value: month + 2 \\ 12 + 1
          value: day // 146097 * 400 + cycleYear + (month // 10) ]
      year -> [ self dayMonthYearDo: [ :day :month :year | year ] ]
      month -> [ "From 1 to 12." self dayMonthYearDo: [ :day :month :year | month ] ]
      monthIndex -> [ self month ]
      dayOfMonth -> [ self dayMonthYearDo: [ :day :month :year | day ] ]
      dayOfYear -> [ self daysSince1970 - (Date year: self year month: 1 day: 1) daysSince1970 + 1 ]
      dayOfWeek -> [ "From 1 for Sunday to 7 for Saturday." self daysSince1970 + 4 \\ 7 + 1 ]
      dayOfWeekName -> [ Date nameOfDay: self dayOfWeek ]
      dayOfWeekAbbreviation -> [ self dayOfWeekName first: 3 ]
      weekday -> [ self dayOfWeekName ]
      weekdayIndex -> [ self dayOfWeek ]
      monthName -> [ Date nameOfMonth: self month ]
      monthAbbreviation -> [ self monthName first: 3 ]
      isLeapYear -> [ Date isLeapYear: self year ]
      daysInMonth -> [ Date daysInMonth: self month forYear: self year ]
      daysInYear -> [ Date daysInYear: self year ]
      daysLeftInYear -> [ self daysInYear - self dayOfYear ]
      asDate -> [ Date fromDaysSince1970: self daysSince1970 ]
    }
  }

  "A day, in no particular time zone."
  Date -> {
    class { refines Magnitude CalendarDay }
    instance { behavior
      { daysSince1970 daysSince1970: (private) } -> variable

      addDays: -> [ :count | Date fromDaysSince1970: self daysSince1970 + count ]
      subtractDays: -> [ :count | self addDays: count negated ]
      addMonths: -> [ :count | | months year month |
        "The same day of another month, or that month's last."
        months := self year * 12 + self month - 1 + count.
        year := months // 12.
        month := months \\ 12 + 1.
        Date
          year: year
          month: month
          day: (self dayOfMonth min: (Date daysInMonth: month forYear: year)) ]
      addYears: -> [ :count | self addMonths: count * 12 ]
      subtractDate: -> [ :other |
        "The days since the other date."
        self daysSince1970 - other daysSince1970 ]
      next -> [ self addDays: 1 ]
      previous -> [ self addDays: -1 ]
      previous: -> [ :dayName |
        "The latest such day of the week before the receiver."
        self subtractDays: self dayOfWeek - (Date dayOfWeek: dayName) - 1 \\ 7 + 1 ]
      + -> [ :duration | self addDays: duration asDuration // 1 day ]
      - -> [ :other |
        "The Duration since a Date, or the Date that is a Duration earlier."
        (other isKindOf: CalendarDay)
          ifTrue: [ (self subtractDate: other) days ]
          ifFalse: [ self + other negated ] ]

      = -> [ :other | (other isKindOf: Date) and: [ self daysSince1970 = other daysSince1970 ] ]
      hash -> [ self daysSince1970 hash ]
      < -> [ :other | self daysSince1970 < other daysSince1970 ]
      asDateAndTime -> [
        "The local midnight that starts the day."
        DateAndTime date: self time: Time midnight ]

      yyyymmdd -> [ "As ISO 8601 writes it: 2001-02-03."
        (self year < 0 ifTrue: [ '-' ] ifFalse: [ '' ]),
          (self year abs printString padLeftTo: 4 with: $0), '-', (self twoDigits: self month), '-',
          (self twoDigits: self dayOfMonth) ]
      mmddyyyy -> [
        self month printString, '/', self dayOfMonth printString, '/', self year printString ]
      ddmmyyyy -> [
        (self twoDigits: self dayOfMonth), '.', (self twoDigits: self month), '.',
          self year printString ]
      storeOn: -> [ :stream |
        stream nextPutAll: ('(Date year: {0} month: {1} day: {2})'
          format: { self year. self month. self dayOfMonth }).
        self ]
      printOn: -> [ :stream |
        stream print: self dayOfMonth; space; nextPutAll: self monthName; space; print: self year.
        self ]
      twoDigits: (private) -> [ :number | number printString padLeftTo: 2 with: $0 ]
    }
    class { behavior
      fromDaysSince1970: -> [ :days | self new daysSince1970: days; yourself ]
      julianDayNumber: -> [ :number | self fromDaysSince1970: number - 2440588 ]
      year:month:day: -> [ :year :monthOrName :day | | month marchYear |
        month := self indexOfMonth: monthOrName.
        (day between: 1 and: (self daysInMonth: month forYear: year)) ifFalse: [
          DateError signal: (self nameOfMonth: month), ' ', year printString, ' has no day ',
            day printString ].
        marchYear := month > 2 ifTrue: [ year ] ifFalse: [ year - 1 ].
        self fromDaysSince1970: marchYear * 365 + (marchYear // 4) - (marchYear // 100)
          + (marchYear // 400) + (month + 9 \\ 12 * 153 + 2 // 5) + day - 719469 ]
      newDay:month:year: -> [ :day :month :year | self year: year month: month day: day ]
      year:day: -> [ :year :dayOfYear | (self year: year month: 1 day: 1) addDays: dayOfYear - 1 ]
      today -> [ DateAndTime now asDate ]
      tomorrow -> [ self today next ]
      yesterday -> [ self today previous ]
      fromString: -> [ :text |
        "Reads 2001-02-03, 3 February 2001, Feb 3, 2001 or, with the month first, 2/3/2001."
        (TimeParser on: text) whole: [ :parser | parser date ] ]

      isLeapYear: -> [ :year | year \\ 4 = 0 and: [ year \\ 100 ~= 0 or: [ year \\ 400 = 0 ] ] ]
      daysInYear: -> [ :year | (self isLeapYear: year) ifTrue: [ 366 ] ifFalse: [ 365 ] ]
      daysInMonth:forYear: -> [ :monthOrName :year | | month |
        month := self indexOfMonth: monthOrName.
        (month = 2 and: [ self isLeapYear: year ]) ifTrue: [ ^29 ].
        #[31 28 31 30 31 30 31 31 30 31 30 31] at: month - 1 ]
      nameOfMonth: -> [ :month | monthNames at: month - 1 ]
      nameOfDay: -> [ :dayOfWeek | dayNames at: dayOfWeek - 1 ]
      indexOfMonth: -> [ :month |
        "From 1 to 12, for a number or a name."
        self numberOf: month among: monthNames ]
      dayOfWeek: -> [ :name | self numberOf: name among: dayNames ]
      numberOf:among: (private) -> [ :name :names |
        1 to: names size do: [ :number |
          (name = number or: [
              name isString and: [
                name size >= 3
                  and: [ (names at: number - 1) beginsWith: name caseSensitive: false ] ] ])
            ifTrue: [ ^number ] ].
        DateError signal: name printString, ' is none of ', names first, ' to ', names last ]
    }
  }

  { extend String instance { behavior
    asDate -> [ Date fromString: self ]
  } }
}
