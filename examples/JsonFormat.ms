"Checks and indents JSON, from a file or from standard input. Numbers and strings keep their
spelling, and members their order.

    msc build JsonFormat.ms
    ./JsonFormat data.json"
{ module 'JsonFormat'
  { use 'Standard' }

  JsonError -> { class { refines Error } }

  number -> { expression '-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?' asRegex }

  "Copies one JSON value from a stream to another, with a line for each element."
  Formatter -> {
    class { refines Object }
    instance { behavior
      { in (private) in: (private) } -> variable
      { out (private) out: (private) } -> variable

      format -> [
        self copyValueAt: 0.
        self in skipSeparators atEnd ifFalse: [ self expected: 'the end' ].
        self out cr contents ]

      copyValueAt: (private) -> [ :depth | | first |
        first := self in skipSeparators peek.
        first == ${ ifTrue: [ ^self copyUpTo: $} at: depth each: [ self copyMemberAt: depth + 1 ] ].
        first == $[ ifTrue: [ ^self copyUpTo: $] at: depth each: [ self copyValueAt: depth + 1 ] ].
        first == $" ifTrue: [ self copyString ] ifFalse: [ self copyWord ] ]

      copyUpTo:at:each: (private) -> [ :closer :depth :copyElement |
        self out nextPut: self in next.
        (self copyIfNext: closer) ifTrue: [ ^self ].
        [ self newLineAt: depth + 1. copyElement value. self copyIfNext: $, ] whileTrue.
        self newLineAt: depth.
        (self copyIfNext: closer) ifFalse: [ self expected: ', or ', closer asString ] ]

      copyMemberAt: (private) -> [ :depth |
        self copyString.
        (self copyIfNext: $:) ifFalse: [ self expected: ':' ].
        self out space.
        self copyValueAt: depth ]

      copyString (private) -> [
        (self copyIfNext: $") ifFalse: [ self expected: 'a string' ].
        [ | character |
          character := self copyOne: [ :each | each value >= 32 ] or: 'a closing quote'.
          character == $\ ifTrue: [ self copyEscape ].
          character == $" ] whileFalse ]

      copyEscape (private) -> [
        (self copyOne: [ :each | '"\/bfnrtu' includes: each ] or: 'an escape') == $u ifTrue: [
          4 timesRepeat: [
            self
              copyOne: [ :each | each digitValue between: 0 and: 15 ]
              or: 'a hexadecimal digit' ] ] ]

      copyWord (private) -> [ | word |
        word := self in nextWhile: [ :each | each isAlphaNumeric or: [ '+-.' includes: each ] ].
        ((#('true' 'false' 'null') includes: word) or: [ number matches: word ]) ifFalse: [
          self in skip: word size negated.
          self expected: 'a value' ].
        self out nextPutAll: word ]

      copyOne:or: (private) -> [ :condition :description |
        (self in atEnd not and: [ condition value: self in peek ])
          ifFalse: [ self expected: description ].
        self out nextPut: self in next ]

      copyIfNext: (private) -> [ :character |
        (self in skipSeparators peekFor: character) ifFalse: [ ^false ].
        self out nextPut: character.
        true ]

      newLineAt: (private) -> [ :depth | self out cr; space: depth * 2 ]

      expected: (private) -> [ :what | | lines |
        lines := ((self in contents first: self in position) copyWith: $?) lines.
        JsonError signal: ('{0}:{1}: expected {2}' format: { lines size. lines last size. what }) ]
    }
    class { behavior
      format: -> [ :text | self new in: text readStream; out: String new writeStream; format ]
    }
  }

  fail -> { expression [ :message :status | Stderr showCr: message. Smalltalk exit: status ] }

  main -> { expression [ | paths |
    paths := Smalltalk arguments.
    paths size > 1 ifTrue: [ fail value: 'usage: JsonFormat [FILE]' value: 2 ].
    [ | text |
      text := paths isEmpty
        ifTrue: [ Stdin upToEnd ]
        ifFalse: [ paths first asFileReference contents ].
      Transcript nextPutAll: (Formatter format: text) ]
      on: JsonError
      do: [ :error |
        fail value: (paths at: 0 ifAbsent: [ 'stdin' ]), ':', error messageText value: 1 ]
      on: FileException
      do: [ :error | fail value: error messageText value: 1 ]
  ] value }
}
