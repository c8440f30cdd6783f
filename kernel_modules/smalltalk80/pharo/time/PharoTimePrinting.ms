"How Pharo prints dates and moments."
{ module 'PharoTimePrinting'
  { use 'Standard' }
  Date (private) -> { from 'PharoDates' }

  { extend Date instance { behavior
    printOn: -> [ :stream | self printOn: stream format: #(1 2 3 $  3 1) ]
    storeOn: -> [ :stream | stream print: self printString; nextPutAll: ' asDate'. self ]
    yyyymmdd -> [ self printFormat: #(3 2 1 $- 1 1 2) ]
    mmddyyyy -> [ self printFormat: #(2 1 3 $/ 1 1) ]
    ddmmyyyy -> [ self printFormat: #(1 2 3 $/ 1 1) ]

    printFormat: -> [ :format | String streamContents: [ :out | self printOn: out format: format ] ]
    printOn:format: -> [ :stream :format | | fields |
      "The format holds: the three places of day (1), month (2) and year (3); the separator, or 0;
      the month as a number (1), abbreviated (2) or named (3); the year in full (1) or in two digits
      (2); and perhaps 2 to pad day and month to two digits."
      fields := self fieldsFor: format.
      (format first: 3)
        do: [ :place | stream nextPutAll: (fields at: place - 1) ]
        separatedBy: [ format fourth = 0 ifFalse: [ stream nextPut: format fourth asCharacter ] ].
      self ]
    fieldsFor: (private) -> [ :format | | width |
      width := format at: 6 ifAbsent: [ 1 ].
      { self dayOfMonth printStringPadded: width.
        { self monthIndex printStringPadded: width. self monthAbbreviation. self monthName }
          at: format fifth - 1 ifAbsent: [ '' ].
        format sixth = 1
          ifTrue: [ self year printStringPadded: 4 ]
          ifFalse: [ self year \\ 100 printStringPadded: 2 ] } ]
  } }

  { extend DateAndTime instance { behavior
    printOn: -> [ :stream | self printOn: stream withLeadingSpace: false ]
    printOn:withLeadingSpace: -> [ :stream :leavesRoomForSign |
      self printYMDOn: stream withLeadingSpace: leavesRoomForSign.
      self asTime printIsoOn: (stream nextPut: $T; yourself).
      stream nextPut: (self offset negative ifTrue: [ $- ] ifFalse: [ $+ ]).
      self print: { self offset hours abs. self offset minutes abs } separatedBy: $: on: stream.
      self offset seconds = 0 ifFalse: [ stream nextPut: $:; print: self offset seconds abs ].
      self ]
    printYMDOn: -> [ :stream | self printYMDOn: stream withLeadingSpace: false ]
    printYMDOn:withLeadingSpace: -> [ :stream :leavesRoomForSign |
      self year < 0
        ifTrue: [ stream nextPut: $- ]
        ifFalse: [ leavesRoomForSign ifTrue: [ stream space ] ].
      stream nextPutAll: (self year abs printStringPadded: 4); nextPut: $-.
      self print: { self month. self dayOfMonth } separatedBy: $- on: stream ]
    printHMSOn: -> [ :stream | self printHMSOn: stream separatedBy: $: ]
    printHMSWithDashesOn: -> [ :stream | self printHMSOn: stream separatedBy: $- ]
    printHMSOn:separatedBy: -> [ :stream :separator |
      self print: { self hour. self minute. self second } separatedBy: separator on: stream ]
    printMSOn: -> [ :stream | self print: { self minute. self second } separatedBy: $: on: stream ]
    printSeparateDateAndTimeOn: -> [ :stream |
      stream print: self asDate; space; print: self asTime.
      self ]
    asFileNameCompatibleString -> [
      String streamContents: [ :out |
        self printYMDOn: out; printHMSWithDashesOn: (out nextPut: $.; yourself) ] ]

    print:separatedBy:on: (private) -> [ :numbers :separator :stream |
      numbers
        do: [ :each | stream nextPutAll: each asTwoCharacterString ]
        separatedBy: [ stream nextPut: separator ].
      self ]
  } }
}
