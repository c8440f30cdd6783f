"Local moments in the 32 bits of MS-DOS, which ZIP files still use."
{ module 'PharoDosTimestamps'
  { use 'Standard' }
  { use 'PharoTimespans' }
  Date (private) -> { from 'PharoDates' }

  "From the highest bit down: 7 for the year since 1980, 4 for the month, 5 for the day, 5 for the
  hour, 6 for the minute and 5 for half the second."
  DosTimestamp -> {
    class { refines Object }
    instance { behavior
      { value bits: (private) } -> variable
      date -> [
        Date
          year: self epoch year + (self value >> 25)
          month: (self bits: 4 from: 21)
          day: (self bits: 5 from: 16) ]
      time -> [
        Time
          hour: (self bits: 5 from: 11)
          minute: (self bits: 6 from: 5)
          second: (self bits: 5 from: 0) * 2 ]
      asDateAndTime -> [ DateAndTime date: self date time: self time ]
      epoch -> [ self class epoch ]
      = -> [ :other | self class == other class and: [ self value = other value ] ]
      hash -> [ self value hash ]
      printOn: -> [ :stream |
        stream print: self asDateAndTime; nextPutAll: ' ('; print: self value; nextPut: $).
        self ]
      bits:from: (private) -> [ :count :shift | self value >> shift bitAnd: 1 << count - 1 ]
    }
    class { behavior
      on: -> [ :bits | self new bits: bits; yourself ]
      fromDateAndTime: -> [ :moment |
        self on: (self dateValueFrom: moment asLocal) << 16 + (self timeValueFrom: moment asLocal) ]
      dateValueFrom: -> [ :date |
        date year - self epoch year << 4 + date monthIndex << 5 + date dayOfMonth ]
      timeValueFrom: -> [ :time | time hour << 6 + time minute << 5 + (time second // 2) ]
      epoch -> [ DateAndTime dosEpoch ]
    }
  }

  { extend DateAndTime
    instance { behavior  asDosTimestamp -> [ (DosTimestamp fromDateAndTime: self) value ] }
    class { behavior
      dosEpoch -> [ self year: 1980 month: 1 day: 1 offset: Duration zero ]
      fromDosTimestamp: -> [ :bits | (DosTimestamp on: bits) asDateAndTime ]
    }
  }

  { extend Timespan instance { behavior  asDosTimestamp -> [ self start asDosTimestamp ] } }
}
