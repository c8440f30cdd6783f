"GNU Smalltalk's Date and DateTime, on the library's. It counts days from 1901, starts the week on
Monday, and lets a day that a month does not have run over into the next."
{ module 'GnuDates'
  { use 'Standard' }
  CalendarDay (private) -> { from 'Dates' }

  daysFrom1901To1970 (private) -> { expression 25202 }

  { extend Object instance { behavior
    day_ -> [ self day ]
    dayOfWeek_ -> [ self dayOfWeek ]
    asDate_ -> [ self asDate ]
  } }

  { extend Date
    instance { behavior
      day_ -> [ self dayOfMonth ]
      days -> [ self daysSince1970 + daysFrom1901To1970 ]
      dayOfWeek_ -> [ self daysSince1970 + 3 \\ 7 + 1 ]
      asSeconds -> [ self days * 86400 ]
      + -> [ :duration |
        duration seconds = 0
          ifTrue: [ self addDays: duration days ]
          ifFalse: [ DateAndTime fromDays: self days seconds: duration asSeconds ] ]
      printOn_: -> [ :stream |
        stream
          print: self dayOfMonth;
          nextPut: $-;
          nextPutAll: self monthAbbreviation;
          nextPut: $-;
          print: self year ]
      storeOn_: -> [ :stream |
        self
          store: #newDay:monthIndex:year:
          with: { self dayOfMonth. self monthIndex. self year }
          on: stream ]
    }
    class { behavior
      today -> [ DateAndTime now asDate_ ]
      utcToday -> [ self utcDateAndTimeNow asDate_ ]
      dateAndTimeNow -> [ DateAndTime now truncated ]
      utcDateAndTimeNow -> [ self dateAndTimeNow asUTC ]
      fromDays: -> [ :count | self fromDaysSince1970: count - daysFrom1901To1970 ]
      fromSeconds: -> [ :count | self fromDays: count // 86400 ]
      fromJulian: -> [ :number | self julianDayNumber: number ]
      newDay:year: -> [ :dayOfYear :year | self year: year day: dayOfYear ]
      newDay:month:year: -> [ :day :month :year |
        (self year: year month: month day: 1) addDays: day - 1 ]
      newDay:monthIndex:year: -> [ :day :month :year |
        self newDay: day month: month - 1 \\ 12 + 1 year: month - 1 // 12 + year ]
      year:month:day:hour:minute:second: -> [ :year :month :day :hour :minute :second |
        self newDay: day monthIndex: month year: year ]
      daysInMonthIndex:forYear: -> [ :month :year | self daysInMonth: month forYear: year ]
      dayOfWeek_: -> [ :name | (self dayOfWeek: name) + 5 \\ 7 + 1 ]
      nameOfDay_: -> [ :index | self nameOfDay: index \\ 7 + 1 ]
      abbreviationOfDay: -> [ :index | ((self nameOfDay_: index) first: 3) asSymbol ]
      shortNameOfMonth: -> [ :index | ((self nameOfMonth: index) first: 3) asSymbol ]
    }
  }

  { extend CalendarDay instance { behavior
    dayName -> [ self dayOfWeekName ]
    dayOfWeekAbbreviation -> [ (self dayOfWeekName first: 3) asSymbol ]
    monthAbbreviation -> [ Date shortNameOfMonth: self monthIndex ]
    shortMonthName -> [ self monthAbbreviation ]
    daysFromBaseDay -> [ self daysSince1970 + daysFrom1901To1970 ]
    firstDayOfMonth -> [ Date fromDays: self daysFromBaseDay - self dayOfMonth + 1 ]
    lastDayOfMonth -> [ Date fromDays: self daysFromBaseDay + self daysLeftInMonth ]
  } }

  { extend DateAndTime
    instance { behavior
      day_ -> [ self dayOfMonth ]
      days -> [ self daysFromBaseDay ]
      asDate_ -> [ Date fromDays: self days ]
      addDays: -> [ :count | self asDate_ addDays: count ]
      subtractDays: -> [ :count | self addDays: count negated ]
      subtractDate: -> [ :other | self days - other days ]
      offset_: -> [ :offset | "The same reading in another zone." self translateTo: offset ]
      at_: -> [ :index | { self asDate_. self asTime } at_: index ]
      printOn_: -> [ :stream |
        self year < 0 ifFalse: [ stream space ].
        self truncated printOn: stream ]
      storeOn_: -> [ :stream | | fields |
        fields := {
          self year. self monthIndex. self dayOfMonth. self hour. self minute. self second }.
        self offset isZero
          ifTrue: [ self store: #year:month:day:hour:minute:second: with: fields on: stream ]
          ifFalse: [
            self
              store: #year:month:day:hour:minute:second:offset:
              with: (fields copyWith: self offset)
              on: stream ] ]
    }
    class { behavior
      name -> [ self name: #DateTime if: DateAndTime ]
      fromSeconds: -> [ :count | self fromDays: 0 seconds: count ]
      fromSeconds:offset: -> [ :count :offset | self fromDays: 0 seconds: count offset: offset ]
      fromDays:seconds: -> [ :days :count |
        self fromDays: days seconds: count offset: Duration zero ]
      fromDays:seconds:offset: -> [ :days :count :offset |
        self date: (Date fromDays: days) time: count seconds offset: offset ]
      date:time: -> [ :date :time |
        "In Greenwich."
        self date: date time: time offset: Duration zero ]
      year:day:hour:minute:second: -> [ :year :dayOfYear :hour :minute :second |
        self
          date: (Date year: year day: dayOfYear)
          time: (Time hour: hour minute: minute second: second) ]
    }
  }
}
