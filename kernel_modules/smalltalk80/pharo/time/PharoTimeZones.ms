"Time zones, and the choice of the local one."
{ module 'PharoTimeZones'
  { use 'Standard' }
  OperatingSystem (private) -> { from 'OperatingSystem' }

  "A named offset from Greenwich."
  AbstractTimeZone -> {
    class { refines Object }
    instance { behavior
      offset -> abstract
      name -> abstract
      abbreviation -> abstract
      printOn: -> [ :stream |
        super printOn: stream.
        stream nextPut: $(; nextPutAll: (self abbreviation ifNil: [ '' ]); nextPut: $).
        self ]
    }
  }

  "A zone whose offset never changes."
  TimeZone -> {
    class { refines AbstractTimeZone }
    instance { behavior
      { _offset _offset: } -> variable
      { _abbreviation _abbreviation: } -> variable
      { _name _name: } -> variable
      offset -> [ self _offset ]
      offset: -> [ :offset | self _offset: offset. self ]
      abbreviation -> [ self _abbreviation ]
      abbreviation: -> [ :abbreviation | self _abbreviation: abbreviation. self ]
      name -> [ self _name ]
      name: -> [ :name | self _name: name. self ]
    }
    class { behavior
      offset:name:abbreviation: -> [ :offset :name :abbreviation |
        self new offset: offset; name: name; abbreviation: abbreviation; yourself ]
      offset: -> [ :offset |
        self timeZones
          detect: [ :zone | zone offset = offset ]
          ifNone: [ self new offset: offset ] ]
      abbreviated: -> [ :abbreviation |
        self timeZones detect: [ :zone | zone abbreviation = abbreviation ] ]
      default -> [ self abbreviated: 'UTC' ]
      local -> [ LocalTimeZone new ]
      timeZones -> [
        wellKnownZones collect: [ :row |
          self offset: row second hours name: row third abbreviation: row first ] ]
    }
  }

  wellKnownZones (private) -> { expression #(
    ('UTC' 0 'Universal Time') ('GMT' 0 'Greenwich Mean Time')
    ('BST' 1 'British Summer Time') ('SAST' 2 'South African Standard Time')
    ('PST' -8 'Pacific Standard Time') ('PDT' -7 'Pacific Daylight Time')
    ('MST' -7 'Mountain Standard Time') ('MDT' -6 'Mountain Daylight Time')
    ('CST' -6 'Central Standard Time') ('CDT' -5 'Central Daylight Time')
    ('EST' -5 'Eastern Standard Time') ('EDT' -4 'Eastern Daylight Time')) }

  "The operating system's zone, with the offset that it has now."
  LocalTimeZone -> {
    class { refines AbstractTimeZone }
    instance { behavior
      offset -> [ (OperatingSystem offsetAt: OperatingSystem wallClock // 1000000000) seconds ]
      name -> [ 'Local Time' ]
      abbreviation -> [
        'LT', self offset hours printString, ':', self offset minutes abs asTwoCharacterString ]
      asFixedTimeZone -> [
        TimeZone offset: self offset name: 'Fixed Local Time' abbreviation: self abbreviation ]
    }
  }

  "Where the choice is kept, since class-side state is not shared with subclasses."
  ZoneChoice (private) -> {
    class { refines Object }
    class { behavior  { zone zone: } -> variable }
  }

  { extend DateAndTime
    instance { behavior
      timeZone -> [ TimeZone offset: self offset ]
      timeZoneName -> [ self timeZone name ]
      timeZoneAbbreviation -> [ self timeZone abbreviation ]
    }
    class { behavior
      localTimeZone -> [ ZoneChoice zone ifNil: [ ZoneChoice zone: TimeZone local ] ]
      localTimeZone: -> [ :zone | ZoneChoice zone: zone. self ]
      localOffset -> [ self localTimeZone offset ]
    }
  }
}
