{ module 'time_test'
  { use 'Standard' }

  DurationTest -> {
    class { refines TestCase }
    instance { behavior
      testParts -> [ | span |
        span := 1 day + 2 hours + 3 minutes + 4.5 seconds.
        self
          assert: { span days. span hours. span minutes. span seconds. span nanoSeconds }
          equals: #(1 2 3 4 500000000).
        self assert: span negated hours equals: -2.
        self assert: span asMilliSeconds equals: 93784500.
        self assert: span printString equals: '1:02:03:04.5'.
        self assert: span negated printString asDuration equals: span negated ]
      testArithmetic -> [
        self assert: 1 hour / 4 equals: 15 minutes.
        self assert: 1 hour / 40 minutes equals: 3 / 2.
        self assert: 1 hour \\ 25 minutes equals: 10 minutes.
        self assert: (50 minutes roundTo: 1 hour) equals: 1 hour.
        self assert: 59 seconds < 1 minute ]
      testWaiting -> [
        self assert: [ (Delay forMilliseconds: 5) wait ] timeToRun >= 5 milliSeconds ]
    }
  }

  DateTest -> {
    class { refines TestCase }
    instance { behavior
      testFields -> [ | date |
        date := Date year: 2024 month: 2 day: 29.
        self
          assert: { date year. date month. date dayOfMonth. date dayOfYear. date dayOfWeek }
          equals: #(2024 2 29 60 5).
        self
          assert: { date monthName. date dayOfWeekName. date julianDayNumber }
          equals: #(February Thursday 2460370).
        self
          assert: { date printString. date yyyymmdd } equals: #('29 February 2024' '2024-02-29') ]
      testLeapYears -> [
        self
          assert: (#(1900 2000 2023 2024) select: [ :year | Date isLeapYear: year ])
          equals: #(2000 2024).
        self should: [ Date year: 1900 month: 2 day: 29 ] raise: DateError.
        self should: [ Date year: 1900 month: 13 day: 1 ] raise: DateError ]
      testArithmetic -> [ | date |
        date := '2023-12-31' asDate.
        self assert: date next yyyymmdd equals: '2024-01-01'.
        self assert: (date addMonths: 2) yyyymmdd equals: '2024-02-29'.
        self assert: (date - 1 week) yyyymmdd equals: '2023-12-24'.
        self assert: (date previous: #Sunday) equals: date - 1 week.
        self assert: date - '0001-01-01' asDate equals: 738884 days ]
      testReading -> [
        #('2001-02-03' '3 February 2001' 'feb 3, 2001' '2/3/2001') do: [ :text |
          self assert: text asDate equals: (Date newDay: 3 month: #February year: 2001) ].
        #('' '2001-02' '2001-02-03x' 'May May 2001' '2001-02-30')
          do: [ :text | self should: [ text asDate ] raise: DateError ] ]
    }
  }

  TimeTest -> {
    class { refines TestCase }
    instance { behavior
      testTimeOfDay -> [
        self assert: (Time hour: 20 minute: 7 second: 3) printString equals: '8:07:03 pm'.
        self assert: Time midnight printString equals: '12:00 am'.
        self assert: ('11:59:30 pm' asTime addSeconds: 45) print24 equals: '00:00:15'.
        self should: [ '24:00' asTime ] raise: DateError ]
      testMoments -> [ | moment |
        moment := '2001-09-09T03:46:40.25+02:00' asDateAndTime.
        self assert: moment asUnixTime equals: 1000000000.
        self assert: moment asUTC printString equals: '2001-09-09T01:46:40.25+00:00'.
        self assert: (moment offset: -5.5 hours) printString equals: '2001-09-08T20:16:40.25-05:30'.
        self assert: moment asUTC equals: moment.
        self assert: moment asUTC hash equals: moment hash.
        self assert: (moment translateTo: 0 hours) - moment equals: 2 hours.
        self assert: (moment + 1000000000 seconds) asDate yyyymmdd equals: '2033-05-18'.
        self assert: moment midnight printString equals: '2001-09-09T00:00:00+02:00' ]
      testStoring -> [
        self assert: 90 minutes storeString equals: '''0:01:30:00'' asDuration'.
        self assert: Time noon storeString equals: '''12:00:00'' asTime'.
        self assert: '2001-02-03' asDate storeString equals: '(Date year: 2001 month: 2 day: 3)'.
        self
          assert: '2001-02-03T04:05Z' asDateAndTime storeString
          equals: '''2001-02-03T04:05:00+00:00'' asDateAndTime' ]
      testBeforeTheEpoch -> [
        self
          assert: ((DateAndTime
            year: 1600 month: 1 day: 1 hour: 0 minute: 0 second: 0 offset: 0 hours)
            - 1 second) printString
          equals: '1599-12-31T23:59:59+00:00' ]
    }
  }
}
