"What Pharo has on regular expressions, beyond the library."
{ module 'PharoRegexes'
  { use 'Standard' }

  { extend Regex
    instance { behavior
      asRegex_ -> [ self ]
      supportsSubexpressions -> [ true ]
      subBeginning_: -> [ :group | self listed: (self subBeginning: group - 1) ]
      subEnd_: -> [ :group | self listed: (self subEnd: group - 1) ]
      position -> [ self subEnd: 0 ]

      submatchesIn: -> [ :text | self submatchesIn: text collect: [ :groups | groups ] ]
      submatchesIn:do: -> [ :text :block | self submatchesIn: text collect: block. self ]
      submatchesIn:collect: -> [ :text :block |
        "The block takes what the groups of each match matched."
        self matchesIn: text collect: [ :match |
          block value: ((1 to: self subexpressionCount - 1) asOrderedCollection
            collect: [ :group | self subexpression: group ]) ] ]

      matchesStream: -> [ :stream | self matches: stream upToEnd ]
      matchesStreamPrefix: -> [ :stream |
        self advance: stream by: [ :text :start | self matches: text startingAt: start ] ]
      searchStream: -> [ :stream |
        (self advance: stream by: [ :text :start | self search: text startingAt: start ])
          or: [ stream setToEnd. false ] ]
      matchesOnStream: -> [ :stream | self matchesIn: stream upToEnd ]
      matchesOnStream:do: -> [ :stream :block | self matchesIn: stream upToEnd do: block ]
      matchesOnStream:collect: -> [ :stream :block | self matchesIn: stream upToEnd collect: block ]
      copyStream:to:replacingMatchesWith: -> [ :in :out :replacement |
        self copyStream: in to: out translatingMatchesUsing: [ :match | replacement ] ]
      copyStream:to:translatingMatchesUsing: -> [ :in :out :block |
        out nextPutAll: (self copy: in upToEnd translatingMatchesUsing: block).
        self ]

      listed: (private) -> [ :position |
        "Of a repeated group, only the last match is listed."
        position ifNil: [ OrderedCollection new ] ifNotNil: [ OrderedCollection with: position ] ]
      advance:by: (private) -> [ :stream :matchBlock | | start found |
        "The positions of a match are those of the stream, which is left at its end."
        start := stream position.
        found := matchBlock value: (self wholeTextOf: stream) value: start.
        stream position: (found ifTrue: [ self position ] ifFalse: [ start ]).
        found ]
      wholeTextOf: (private) -> [ :stream |
        "A scanner asks once for each token, so a copy is avoided if it can be."
        (stream class == ReadStream and: [ stream size = stream originalContents size ])
          ifTrue: [ stream originalContents ]
          ifFalse: [ stream reset; upToEnd ] ]
    }
    class { behavior
      for: -> [ :regex | self for: regex ignoreCase: false ]
      for:ignoreCase: -> [ :regex :ignoresCase |
        self forString: regex pattern ignoreCase: ignoresCase ]
    }
  }

  "Checks patterns. What it answers for one is a matcher already."
  RxParser -> {
    class { refines Object }
    instance { behavior
      parse: -> [ :pattern | pattern asRegex ]
      parseStream: -> [ :stream | self parse: stream upToEnd ]
    }
    class { behavior
      parse: -> [ :pattern | self new parse: pattern ]
      safelyParse: -> [ :pattern | [ self parse: pattern ] on: RegexSyntaxError do: [ nil ] ]
      preferredMatcherClass -> [ Regex ]
    }
  }

  { extend String instance { behavior
    asRegex_ -> [
      "Pharo tries an empty pattern only where a line ends."
      (self ifEmpty: [ '$' ]) asRegex ]
  } }
}
