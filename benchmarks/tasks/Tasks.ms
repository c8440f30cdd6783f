"The library's work, one task at a time: `Tasks SIZE TASK`. Each makes its input, and then prints a
checksum of its result and the microseconds that the work itself took."
{ module 'Tasks'
  { use 'Standard' }
  Dice -> { from 'Support' }
  Checksum -> { from 'Support' }
  problemSize -> { from 'Support' }

  dice -> { expression Dice new }

  Task -> {
    class { refines Object }
    class { behavior
      integers -> [ (1 to: problemSize) collect: [ :each | dice below: problemSize ] ]
      words -> [ self integers collect: [ :each | 'word', each printString ] ]
      floats -> [ self integers collect: [ :each | (each + 0.37) / 7.0 ] ]
      lines -> [
        self integers collect: [ :each |
          '2024-', (each \\ 12 + 1) printString, '-', (each \\ 28 + 1) printString,
            (each \\ 5 = 0 ifTrue: [ ' ERROR' ] ifFalse: [ ' info' ]), ' user=u', each printString,
            ' sent a note to ', (each even ifTrue: [ 'nobody' ] ifFalse: [ 'ann@example.org' ]) ] ]
      text -> [ String lf join: self lines ]

      time: -> [ :work | | start numbers took checksum |
        start := Time microsecondClockValue.
        numbers := work value.
        took := Time microsecondClockValue - start.
        checksum := Checksum new.
        numbers do: [ :each | checksum add: each \\ 1000003 ].
        checksum printNl.
        took printNl ]
      count: -> [ :keys |
        self time: [ | counts |
          counts := Dictionary new.
          keys do: [ :key | counts at: key put: (counts at: key ifAbsent: [ 0 ]) + 1 ].
          counts values ] ]
      sift: -> [ :keys |
        self time: [ | odd |
          odd := Set new.
          keys do: [ :key |
            (odd includes: key) ifTrue: [ odd remove: key ] ifFalse: [ odd add: key ] ].
          { odd size } ] ]
      match: -> [ :lines | | regex |
        regex := '(\d+)-(\d+)-(\d+) (\w+) user=(\w+).*' asRegex.
        self time: [
          lines collect: [ :each |
            (regex matches: each) ifTrue: [ (regex subexpression: 5) size ] ifFalse: [ 0 ] ] ] ]
      scan: -> [ :text | | regex |
        regex := '[a-z]+@[a-z]+\.(com|org)' asRegex.
        self time: [ regex matchesIn: text collect: [ :each | each size ] ] ]
      find: -> [ :text |
        self time: [
          (1 to: 20) collect: [ :each |
            (text indexOfSubCollection: 'user=x', each printString) + 1 ] ] ]
      repeat: -> [ :work | self time: [ (1 to: 10) collect: work ] ]

      run: -> [ :name | | input large |
        name = 'integer-keys' ifTrue: [ ^self count: self integers ].
        name = 'string-keys' ifTrue: [ ^self count: self words ].
        name = 'set' ifTrue: [ ^self sift: self integers ].
        name = 'sort-integers' ifTrue: [ | numbers |
          numbers := self integers.
          ^self time: [ numbers sorted ] ].
        name = 'sort-strings' ifTrue: [ | words |
          words := self words.
          ^self time: [ words sorted collect: [ :each | each size ] ] ].
        name = 'print-floats' ifTrue: [ | floats |
          floats := self floats.
          ^self time: [ floats collect: [ :each | each printString size ] ] ].
        name = 'parse-floats' ifTrue: [
          input := self floats collect: [ :each | each printString ].
          ^self time: [ input collect: [ :each | (each asNumber * 1.0e9) truncated ] ] ].
        name = 'match-lines' ifTrue: [ ^self match: self lines ].
        name = 'scan-text' ifTrue: [ ^self scan: self text ].
        name = 'find-text' ifTrue: [ ^self find: self text ].
        name = 'split-text' ifTrue: [ | text |
          text := self text.
          ^self time: [ text lines collect: [ :each | each substrings size ] ] ].
        name = 'utf-8' ifTrue: [ | text |
          text := self text, 'é'.
          ^self repeat: [ :each | text utf8Encoded utf8Decoded size ] ].
        large := 7 raisedTo: problemSize.
        name = 'multiply' ifTrue: [ ^self repeat: [ :each | (large + each) * (large - each) ] ].
        name = 'divide' ifTrue: [ | square |
          square := large * large.
          ^self repeat: [ :each | square // (large + each) ] ].
        name = 'print-integers'
          ifTrue: [ ^self repeat: [ :each | (large + each) printString size ] ].
        Error signal: 'there is no task ', name ]
    }
  }

  main -> { expression Task run: Smalltalk arguments second }
}
