"GNU Smalltalk's regular expressions and their results, on the library's matcher."
{ module 'GnuRegexes'
  { use 'Standard' }
  Matcher (private) -> { import Regex from 'Standard' }

  "A program names its patterns by their text again and again, so the latest are kept."
  compiled (private) -> { expression Dictionary new }
  mostCompiled (private) -> { expression 64 }

  "An escape, a set or an anchor of a pattern: the pieces that may need another spelling."
  piece (private) -> { expression Matcher
    forString: '\\.|\[\^?\]?(\[:[a-z]+:\]|\\.|[^]])*\]|[.^$]' }

  "A compiled pattern."
  Regex -> {
    class { refines Object }
    instance { behavior
      { asString source: (private) } -> variable
      { matcher (private) matcher: (private) } -> variable

      asRegex_ -> [ self ]
      asRegex -> [ self matcher ]
      printOn: -> [ :stream |
        stream
          nextPut: $/;
          nextPutAll: (self asString copyReplaceAll: '/' with: '\/');
          nextPut: $/ ]
      search:from: -> [ :text :start |
        "Internal."
        (start <= (text size + 1) and: [ self matcher search: text startingAt: start - 1 ])
          ifTrue: [ MatchingRegexResults of: self matcher in: text ]
          ifFalse: [ FailedMatchRegexResults new ] ]
    }
    class { behavior
      fromString: -> [ :pattern |
        compiled size < mostCompiled ifFalse: [ compiled removeAll ].
        compiled at: pattern ifAbsent: [
          compiled at: pattern copy put: (self compile: pattern copy) ] ]
      compile: (private) -> [ :pattern | | respelled |
        respelled := piece copy: (pattern withoutPrefix: '(?i)') translatingMatchesUsing: [ :each |
          self respelled: each ].
        self new
          source: pattern;
          matcher: (Matcher forString: respelled ignoreCase: (pattern beginsWith: '(?i)'));
          yourself ]
      respelled: (private) -> [ :text |
        "The library's dot takes a line feed too, and its anchors hold at every line."
        text = '.' ifTrue: [ ^'[^\n]' ].
        text = '^' ifTrue: [ ^'\A' ].
        (text = '$' or: [ text = '\Z' ]) ifTrue: [ '(?=\n?\z)' ] ifFalse: [ text ] ]
    }
  }

  "What a search found, or that it found nothing."
  RegexResults -> {
    class { refines Object }
    instance { behavior
      matched -> abstract
      ifMatched:ifNotMatched: -> [ :matchBlock :failureBlock |
        (self matched ifTrue: [ matchBlock ] ifFalse: [ failureBlock ]) cull: self ]
      ifNotMatched:ifMatched: -> [ :failureBlock :matchBlock |
        self ifMatched: matchBlock ifNotMatched: failureBlock ]
      ifMatched: -> [ :matchBlock | self ifMatched: matchBlock ifNotMatched: [ nil ] ]
      ifNotMatched: -> [ :failureBlock | self ifMatched: [ nil ] ifNotMatched: failureBlock ]
    }
  }

  "The result of a search that found nothing."
  FailedMatchRegexResults (private) -> {
    class { refines RegexResults }
    instance { behavior
      matched -> [ false ]
    }
  }

  "A match and its groups. Group 0 is the whole match, and one that took no part is nil."
  MatchingRegexResults (private) -> {
    class { refines RegexResults }
    instance { behavior
      { subject subject: (private) } -> variable
      { intervals (private) intervals: (private) } -> variable

      matched -> [ true ]
      size -> [ self intervals size - 1 ]
      intervalAt: -> [ :group | self intervals at: group ]
      fromAt: -> [ :group | (self intervalAt: group) ifNotNil: [ :range | range start ] ]
      toAt: -> [ :group | (self intervalAt: group) ifNotNil: [ :range | range stop ] ]
      at_: -> [ :group |
        (self intervalAt: group) ifNotNil: [ :range |
          self subject copyFrom_: range start to: range stop ] ]
      match -> [ self at_: 0 ]
      matchInterval -> [ self intervalAt: 0 ]
      from -> [ self fromAt: 0 ]
      to -> [ self toAt: 0 ]
      asArray -> [ 1 to: self size collect: [ :group | self at_: group ] ]
      printOn: -> [ :stream |
        stream nextPutAll: self class name; nextPut: $:; print: self match.
        self size = 0 ifTrue: [ ^self ].
        stream
          nextPut: $(;
          nextPutAll: (',' join: (self asArray collect: [ :each | each printString ]));
          nextPut: $) ]
    }
    class { behavior
      of:in: -> [ :matcher :text |
        self new
          subject: text;
          intervals: (0 to: matcher subexpressionCount - 1 collect: [ :group |
            (matcher subBeginning: group) ifNotNil: [ :before |
              before + 1 to: (matcher subEnd: group) ] ]);
          yourself ]
    }
  }

  { extend String instance { behavior
    asRegex_ -> [ Regex fromString: self ]
  } }
}
