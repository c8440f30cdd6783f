{ module 'Regexes'
  { use 'Standard' }
  RegexParser (private) -> { from 'RegexParser' }

  "A regular expression, which remembers its last match. Make one with asRegex.

  A pattern may hold . [a-z] [^a] [[:alpha:]] :isVowel: \d \w \s \D \W \S \t \n \r, the anchors
  ^ $ (of lines) \A \z \b \B \< \>, the repetitions * + ? {2} {2,5} (lazy with a further ?),
  alternatives, groups, (?:...), and the look-arounds (?=...) (?!...) (?<=...) (?<!...), whose
  groups capture nothing. There are no back-references, and matching never takes exponential time."
  Regex -> {
    class { refines Object }
    instance { behavior
      { pattern pattern: (private) } -> variable
      "The number of groups, counting the whole match."
      { subexpressionCount subexpressionCount: (private) } -> variable
      { ignoresCase ignoresCase: (private) } -> variable
      { run (private) run: (private) } -> variable
      { text (private) text: (private) } -> variable
      { captures (private) captures: (private) } -> variable

      matches: -> [ :text |
        "Whether all of the text matches."
        self in: text at: 0 searching: false toEnd: true ]
      matchesPrefix: -> [ :text | self matches: text startingAt: 0 ]
      matches:startingAt: -> [ :text :start |
        "Whether a match starts at that index."
        self in: text at: start searching: false toEnd: false ]
      search: -> [ :text | "Whether any part of the text matches." self search: text startingAt: 0 ]
      search:startingAt: -> [ :text :start | self in: text at: start searching: true toEnd: false ]
      lastResult -> [ self captures notNil ]

      subexpression: -> [ :group |
        "What a group of the last match matched, or nil. Group 0 is the whole match."
        (self subBeginning: group) ifNotNil: [ :start |
          self text copyFrom: start to: (self subEnd: group) - 1 ] ]
      subexpressions: -> [ :group |
        "All that a repeated group matched."
        (self subBeginning: group) ifNil: [ ^#() ].
        (self captures positionsOf: group * 2) asArray reversed
          with: (self captures positionsOf: group * 2 + 1) asArray reversed collect: [ :start :end |
            self text copyFrom: start to: end - 1 ] ]
      subBeginning: -> [ :group |
        "How many characters lie before a group, or nil."
        self boundary: 0 of: group ]
      subEnd: -> [ :group |
        "How many characters lie before a group's end, or nil."
        self boundary: 1 of: group ]

      matchesIn: -> [ :text | self matchesIn: text collect: [ :match | match ] ]
      matchesIn:do: -> [ :text :action |
        self rangesIn: text do: [ :start :end | action value: (text copyFrom: start to: end - 1) ] ]
      matchesIn:collect: -> [ :text :transform | | results |
        results := OrderedCollection new.
        self matchesIn: text do: [ :match | results add: (transform value: match) ].
        results ]
      matchingRangesIn: -> [ :text | | ranges |
        "The Interval of indices of each match."
        ranges := OrderedCollection new.
        self rangesIn: text do: [ :start :end | ranges add: (start to: end - 1) ].
        ranges ]
      copy:replacingMatchesWith: -> [ :text :replacement |
        self copy: text translatingMatchesUsing: [ :match | replacement ] ]
      copy:translatingMatchesUsing: -> [ :text :translate | | in |
        in := text readStream.
        String streamContents: [ :out |
          self rangesIn: text do: [ :start :end |
            out nextPutAll: (in next: start - in position).
            out nextPutAll: (translate value: (in next: end - start)) ].
          out nextPutAll: in upToEnd ] ]
      split:indicesDo: -> [ :text :action | | first |
        "Gives the first and last index of each part between matches. splitOn: sends this."
        first := 0.
        self rangesIn: text do: [ :start :end |
          (start < end or: [ start > first and: [ start < text size ] ])
            ifTrue: [ action value: first value: start - 1. first := end ] ].
        action value: first value: text size - 1.
        self ]

      asRegex -> [ self ]
      storeOn: -> [ :stream |
        stream
          print: self pattern;
          nextPutAll: (self ignoresCase ifTrue: [ ' asRegexIgnoringCase' ] ifFalse: [ ' asRegex' ]).
        self ]
      printOn: -> [ :stream |
        stream nextPutAll: 'a Regex('; print: self pattern; nextPut: $). self ]

      in:at:searching:toEnd: (private) -> [ :text :start :searching :toEnd |
        (start between: 0 and: text size) ifFalse: [ SubscriptOutOfBounds signalFor: start ].
        self text: text; captures: (self run in: text at: start searching: searching toEnd: toEnd).
        self lastResult ]
      boundary:of: (private) -> [ :side :group |
        (group between: 0 and: self subexpressionCount - 1)
          ifFalse: [ SubscriptOutOfBounds signalFor: group ].
        self captures ifNotNil: [ :captures | captures positionOf: group * 2 + side ] ]
      rangesIn:do: (private) -> [ :text :action | | from |
        from := 0.
        [ from <= text size and: [ self search: text startingAt: from ] ] whileTrue: [ | start end |
          start := self subBeginning: 0.
          end := self subEnd: 0.
          action value: start value: end.
          from := end max: start + 1 ].
        self ]
    }
    class { behavior
      forString: -> [ :pattern | self forString: pattern ignoreCase: false ]
      forString:ignoreCase: -> [ :pattern :ignoresCase | | parser |
        parser := RegexParser on: pattern ignoringCase: ignoresCase.
        self new
          pattern: pattern;
          ignoresCase: ignoresCase;
          run: parser parse;
          subexpressionCount: parser groupCount;
          yourself ]
    }
  }

  { extend String instance { behavior
    asRegex -> [ Regex forString: self ]
    asRegexIgnoringCase -> [ Regex forString: self ignoreCase: true ]
    matchesRegex: -> [ :pattern | pattern asRegex matches: self ]
    matchesRegexIgnoringCase: -> [ :pattern | pattern asRegexIgnoringCase matches: self ]
    prefixMatchesRegex: -> [ :pattern | pattern asRegex matchesPrefix: self ]
    prefixMatchesRegexIgnoringCase: -> [ :pattern |
      pattern asRegexIgnoringCase matchesPrefix: self ]
    search: -> [ :text |
      "Whether the receiver, as a pattern, matches part of the text."
      self asRegex search: text ]
    regex:matchesDo: -> [ :pattern :action | pattern asRegex matchesIn: self do: action. self ]
    regex:matchesCollect: -> [ :pattern :transform |
      pattern asRegex matchesIn: self collect: transform ]
    allRegexMatches: -> [ :pattern | pattern asRegex matchesIn: self ]
    allRangesOfRegexMatches: -> [ :pattern | pattern asRegex matchingRangesIn: self ]
    copyWithRegex:matchesReplacedWith: -> [ :pattern :replacement |
      pattern asRegex copy: self replacingMatchesWith: replacement ]
    copyWithRegex:matchesTranslatedUsing: -> [ :pattern :translate |
      pattern asRegex copy: self translatingMatchesUsing: translate ]
  } }
}
