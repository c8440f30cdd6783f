"Prints the commonest words of standard input.

    msc build WordFrequencies.ms
    ./WordFrequencies 20 < book.txt"
{ module 'WordFrequencies'
  { use 'Standard' }

  "Counts words, whatever their case. An apostrophe inside a word belongs to it."
  WordCounter -> {
    class { refines Object }
    instance { behavior
      { counts (private) counts: (private) } -> variable

      countAllIn: -> [ :stream |
        [ stream skipWhile: [ :each | each isLetter not ]; atEnd ] whileFalse: [ | word |
          word := stream nextWhile: [ :each | each isLetter or: [ self joinsLetters: each ] ].
          self count: (word trimRight: [ :each | self isApostrophe: each ]) asLowercase ] ]

      commonest: -> [ :limit | | ranked |
        "Associations of word and count. Equally common words are in alphabetical order."
        ranked := self counts associations sorted: [ :a :b |
          a value = b value ifTrue: [ a key <= b key ] ifFalse: [ a value > b value ] ].
        ranked first: (limit min: ranked size) ]

      count: (private) -> [ :word |
        self counts at: word put: (self counts at: word ifAbsent: [ 0 ]) + 1 ]
      joinsLetters: (private) -> [ :character |
        character isMark or: [ self isApostrophe: character ] ]
      isApostrophe: (private) -> [ :character | character == $' or: [ character == $’ ] ]
    }
    class { behavior
      new -> [ super new counts: Dictionary new; yourself ]
    }
  }

  limit -> { expression [ | arguments |
    arguments := Smalltalk arguments ifEmpty: [ #('10') ].
    (arguments size = 1 and: [ arguments first matchesRegex: '[0-9]+' ]) ifFalse: [
      Stderr showCr: 'usage: WordFrequencies [COUNT] < TEXT'.
      Smalltalk exit: 2 ].
    arguments first asNumber
  ] value }

  main -> { expression [ | counter |
    counter := WordCounter new.
    counter countAllIn: Stdin.
    (counter commonest: limit) do: [ :entry |
      Transcript show: (entry value printString padLeftTo: 7); space; showCr: entry key ]
  ] value }
}
