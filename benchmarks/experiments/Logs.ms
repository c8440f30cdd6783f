"A small tool of the usual kind: it reads a web server's log, and reports on it.

    Logs 200      makes up that many lines, and analyses them"
{ module 'Logs'
  { use 'Standard' }

  "One line of the log."
  Request -> {
    class { refines Object }
    instance { behavior
      { client client: } -> variable
      { time time: } -> variable
      { path path: } -> variable
      { status status: } -> variable
      { bytes bytes: } -> variable

      hasFailed -> [ self status >= 400 ]
      section -> [
        (self path substrings: '/?') ifEmpty: [ 'home' ] ifNotEmpty: [ :all | all first ] ]
      printOn: -> [ :stream |
        stream print: self time; space; nextPutAll: self path; space; print: self status ]
    }
  }

  "Turns lines into requests, and counts those that it cannot."
  LogReader -> {
    class { refines Object }
    instance { behavior
      { pattern (private) pattern: } -> variable
      { rejected rejected: } -> variable

      readAll: -> [ :text |
        (text lines collect: [ :line | self read: line ]) reject: [ :each | each isNil ] ]
      read: -> [ :line |
        (self pattern matches: line) ifFalse: [ self rejected: self rejected + 1. ^nil ].
        Request new
          client: (self field: 1);
          time: (self field: 2) asDateAndTime;
          path: (self field: 4);
          status: (self field: 5) asNumber;
          bytes: (self field: 6) asNumber;
          yourself ]
      field: (private) -> [ :number | self pattern subexpression: number ]
    }
    class { behavior
      new -> [
        super new
          pattern: '(\d+\.\d+\.\d+\.\d+) \[([^]]+)\] "(GET|POST) (\S+)" (\d{3}) (\d+)' asRegex;
          rejected: 0;
          yourself ]
    }
  }

  Report -> {
    class { refines Object }
    instance { behavior
      { requests requests: } -> variable

      printOn: -> [ :stream |
        self
          printSpanOn: stream;
          printDaysOn: stream;
          printTop: [ :each | each client ] titled: 'clients' on: stream;
          printTop: [ :each | each section ] titled: 'sections' on: stream;
          printFailuresOn: stream ]

      printSpanOn: (private) -> [ :stream | | times |
        times := (self requests collect: [ :each | each time ]) sorted.
        stream
          print: self requests size;
          nextPutAll: ' requests in ';
          print: times last - times first;
          cr ]
      printDaysOn: (private) -> [ :stream | | days |
        days := self requests groupedBy: [ :each | each time asDate ].
        days keys sorted do: [ :day | | mean |
          mean := ((days at: day) inject: 0 into: [ :sum :each | sum + each bytes ])
            / (days at: day) size.
          stream
            nextPutAll: day yyyymmdd;
            space;
            nextPutAll: day dayOfWeekName;
            nextPutAll: ((days at: day) size printString padLeftTo: 6);
            nextPutAll: ((mean printShowingDecimalPlaces: 1) padLeftTo: 10);
            cr ] ]
      printTop:titled:on: (private) -> [ :key :title :stream | | counts ranked |
        counts := Dictionary new.
        self requests do: [ :each | | name |
          name := key value: each.
          counts at: name put: (counts at: name ifAbsent: [ 0 ]) + 1 ].
        ranked := counts associations sorted: [ :a :b |
          a value = b value ifTrue: [ a key <= b key ] ifFalse: [ a value > b value ] ].
        stream nextPutAll: 'busiest ', title; cr.
        (ranked first: (3 min: ranked size)) do: [ :each |
          stream
            nextPutAll: (each value printString padLeftTo: 6);
            space;
            nextPutAll: each key;
            cr ] ]
      printFailuresOn: (private) -> [ :stream | | failures |
        failures := self requests select: [ :each | each hasFailed ].
        stream print: (failures size * 100 / self requests size) rounded; nextPutAll: '% failed'.
        failures ifNotEmpty: [ :all | stream nextPutAll: ', last '; print: all last ] ]
    }
  }

  Traffic -> {
    class { refines Object }
    class { behavior
      lines: -> [ :count |
        String streamContents: [ :stream | 1 to: count do: [ :n | self write: n on: stream ] ] ]
      write:on: (private) -> [ :n :stream |
        n \\ 50 = 0 ifTrue: [ ^stream nextPutAll: 'restarted'; cr ].
        stream
          nextPutAll: '10.0.0.';
          print: n * n \\ 13;
          nextPutAll: ' [';
          print: (DateAndTime fromUnixTime: n * 1733 + 1700000000) asUTC;
          nextPutAll: '] "GET ';
          nextPutAll: (#('/' '/shop/cart' '/shop?page=2' '/help/index' '/news') at: n * 7 \\ 5);
          nextPutAll: '" ';
          print: (n \\ 11 = 0 ifTrue: [ 404 ] ifFalse: [ 200 ]);
          space;
          print: n * 7919 \\ 5000;
          cr ]
    }
  }

  main -> { expression [ | reader requests |
    reader := LogReader new.
    requests := reader readAll: (Traffic lines: Smalltalk arguments first asNumber).
    (Report new requests: requests; yourself) printNl.
    Transcript showCr: reader rejected printString, ' lines were not understood'
  ] value }
}
