"Strings, streams and a Dictionary: writes a text of `size` sentences, counts its words, and
writes a report of them, commonest first."
{ module 'Words'
  { use 'Standard' }
  { use 'Support' }

  syllables -> { expression #('ka' 'lo' 'mi' 'ren' 'tu' 'sha' 'vo' 'ne' 'pri' 'dal' 'e' 'qua') }

  Writer -> {
    class { refines Object }
    instance { behavior
      { dice dice: } -> variable

      textOf: -> [ :count |
        String streamContents: [ :stream | count timesRepeat: [ self sentenceOn: stream ] ] ]
      sentenceOn: -> [ :stream |
        stream nextPutAll: (String streamContents: [ :word | self wordOn: word ]) capitalized.
        (self dice below: 12) + 3 timesRepeat: [ stream space. self wordOn: stream ].
        stream nextPutAll: '. ' ]
      wordOn: -> [ :stream |
        (self dice below: 4) + 1 timesRepeat: [ stream nextPutAll: (self dice pick: syllables) ] ]
    }
  }

  Concordance -> {
    class { refines Object }
    instance { behavior
      { counts counts: } -> variable

      read: -> [ :stream |
        [ stream skipWhile: [ :each | each isLetter not ]; atEnd ] whileFalse: [ | word |
          word := (stream nextWhile: [ :each | each isLetter ]) asLowercase.
          self counts at: word put: (self counts at: word ifAbsent: [ 0 ]) + 1 ] ]
      ranking -> [
        self counts associations sorted: [ :a :b |
          a value = b value ifTrue: [ a key <= b key ] ifFalse: [ a value > b value ] ] ]
      report -> [
        String streamContents: [ :stream |
          self ranking do: [ :entry |
            stream nextPutAll: entry key; nextPutAll: ': '; print: entry value; lf ] ] ]
    }
    class { behavior
      new -> [ super new counts: Dictionary new; yourself ]
    }
  }

  main -> { expression [ | writer concordance checksum |
    writer := Writer new dice: Dice new; yourself.
    concordance := Concordance new.
    concordance read: (writer textOf: problemSize) readStream.
    checksum := Checksum new.
    concordance report do: [ :each | checksum add: each value ].
    checksum printNl
  ] value }
}
