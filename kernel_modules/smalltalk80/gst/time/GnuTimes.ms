"GNU Smalltalk's Time and Duration, on the library's, and its clocks."
{ module 'GnuTimes'
  { use 'Standard' }

  { extend Time
    instance { behavior
      asMilliseconds -> [ self asNanoSeconds // 1000000 ]
      asNanoseconds -> [ self asNanoSeconds ]
      printOn_: -> [ :stream | stream nextPutAll: (self print24 withoutPrefix: '0') ]
    }
    class { behavior
      hour: -> [ :count | self fromSeconds: count * 3600 ]
      minute: -> [ :count | self fromSeconds: count * 60 ]
      second: -> [ :count | self fromSeconds: count ]
      hours: -> [ :count | self hour: count ]
      minutes: -> [ :count | self minute: count ]
      hours:minutes:seconds: -> [ :hour :minute :second |
        self hour: hour minute: minute second: second ]
      utcNow -> [ Date utcDateAndTimeNow asTime ]
      utcSecondClock -> [ self totalSeconds ]
      secondClock -> [ self utcSecondClock + self timezoneBias ]
      timezoneBias -> [ DateAndTime now offset asSeconds ]
      millisecondClock -> [ self millisecondClockValue ]
      nanosecondClock -> [ self nanosecondClockValue ]
      millisecondsPerDay -> [ 86400000 ]
    }
  }

  { extend Duration
    instance { behavior
      asNanoseconds -> [ self asNanoSeconds ]
      hour -> [ self asSeconds // 3600 \\ 24 ]
      minute -> [ self asSeconds // 60 \\ 60 ]
      second -> [ self asSeconds \\ 60 ]
      storeOn_: -> [ :stream |
        self
          store: #days:hours:minutes:seconds:
          with: { self days. self hours. self minutes. self seconds }
          on: stream ]
    }
    class { behavior
      fromSeconds: -> [ :count | self seconds: count ]
      hours:minutes:seconds: -> [ :hours :minutes :seconds |
        self days: 0 hours: hours minutes: minutes seconds: seconds ]
    }
  }
}
