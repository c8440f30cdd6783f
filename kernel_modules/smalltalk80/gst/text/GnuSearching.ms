"Searching, splitting and rewriting strings by regular expressions, as GNU Smalltalk asks for it."
{ module 'GnuSearching'
  { use 'Standard' }

  { extend String instance { behavior
    =~ -> [ :pattern | self searchRegex: pattern ]
    ~ -> [ :pattern | (self searchRegex: pattern) matched ]
    searchRegex: -> [ :pattern | self searchRegex: pattern startingAt: 1 ]
    searchRegex:startingAt: -> [ :pattern :start | pattern asRegex_ search: self from: start ]
    searchRegex:from:to: -> [ :pattern :start :stop |
      (self first: stop) searchRegex: pattern startingAt: start ]
    matchRegex: -> [ :pattern | self matchRegex: pattern from: 1 to: self size ]
    matchRegex:from:to: -> [ :pattern :start :stop |
      (self searchRegex: pattern from: start to: stop)
        ifMatched: [ :found | found from = start and: [ found to = stop ] ]
        ifNotMatched: [ false ] ]

    indexOfRegex: -> [ :pattern | self indexOfRegex: pattern ifAbsent: [ nil ] ]
    indexOfRegex:ifAbsent: -> [ :pattern :absentBlock |
      self indexOfRegex: pattern startingAt: 1 ifAbsent: absentBlock ]
    indexOfRegex:startingAt: -> [ :pattern :start |
      self indexOfRegex: pattern startingAt: start ifAbsent: [ nil ] ]
    indexOfRegex:startingAt:ifAbsent: -> [ :pattern :start :absentBlock |
      (self searchRegex: pattern startingAt: start)
        ifMatched: [ :found | found matchInterval ] ifNotMatched: absentBlock ]
    indexOfRegex:from:to: -> [ :pattern :start :stop |
      (self first: stop) indexOfRegex: pattern startingAt: start ]
    indexOfRegex:from:to:ifAbsent: -> [ :pattern :start :stop :absentBlock |
      (self first: stop) indexOfRegex: pattern startingAt: start ifAbsent: absentBlock ]

    occurrencesOfRegex: -> [ :pattern | self occurrencesOfRegex: pattern startingAt: 1 ]
    occurrencesOfRegex:startingAt: -> [ :pattern :start | | regex count found |
      "A match may begin at the last character of the one before."
      regex := pattern asRegex_.
      count := 0.
      found := regex search: self from: start.
      [ found matched ] whileTrue: [
        count := count + 1.
        found := regex search: self from: (found to max: found from + 1) ].
      count ]
    occurrencesOfRegex:from:to: -> [ :pattern :start :stop |
      (self first: stop) occurrencesOfRegex: pattern startingAt: start ]
    allOccurrencesOfRegex: -> [ :pattern |
      self allOccurrencesOfRegex: pattern from: 1 to: self size ]
    allOccurrencesOfRegex:from:to: -> [ :pattern :start :stop | | matches |
      matches := OrderedCollection new.
      self allOccurrencesOfRegex: pattern from: start to: stop do: [ :found |
        matches add: found match ].
      matches ]
    allOccurrencesOfRegex:do: -> [ :pattern :block |
      self allOccurrencesOfRegex: pattern from: 1 to: self size do: block ]
    allOccurrencesOfRegex:from:to:do: -> [ :pattern :start :stop :block |
      | text regex found lastEnd |
      "An empty match does not count where another has just ended."
      text := self first: stop.
      regex := pattern asRegex_.
      found := regex search: text from: start.
      [ found matched ] whileTrue: [
        found to = lastEnd ifFalse: [ block value: found ].
        lastEnd := found to.
        found := regex search: text from: (found to max: found from) + 1 ].
      self ]
    onOccurrencesOfRegex:do: -> [ :pattern :block | self allOccurrencesOfRegex: pattern do: block ]
    onOccurrencesOfRegex:from:to:do: -> [ :pattern :start :stop :block |
      self allOccurrencesOfRegex: pattern from: start to: stop do: block ]

    replacingRegex:with: -> [ :pattern :replacement | | found |
      "The replacement is a template for %, or a block that is given the match."
      found := self searchRegex: pattern.
      found matched ifFalse: [ ^self ].
      self copyReplaceFrom_: found from to: found to with: (self expand: replacement for: found) ]
    replacingAllRegex:with: -> [ :pattern :replacement | | in |
      in := self readStream.
      String streamContents: [ :out |
        self allOccurrencesOfRegex: pattern do: [ :found |
          out
            nextPutAll: (in next: found from - 1 - in position);
            nextPutAll: (self expand: replacement for: found).
          in position: found to ].
        out nextPutAll: in upToEnd ] ]
    copyReplacingRegex:with: -> [ :pattern :replacement |
      self asString copy replacingRegex: pattern with: replacement ]
    copyReplacingAllRegex:with: -> [ :pattern :replacement |
      self replacingAllRegex: pattern with: replacement ]
    copyFrom_:to:replacingRegex:with: -> [ :start :stop :pattern :replacement |
      (self copyFrom_: start to: stop) replacingRegex: pattern with: replacement ]
    copyFrom_:to:replacingAllRegex:with: -> [ :start :stop :pattern :replacement |
      (self copyFrom_: start to: stop) replacingAllRegex: pattern with: replacement ]
    expand:for: (private) -> [ :replacement :found |
      replacement isString ifTrue: [ replacement % found ] ifFalse: [ replacement value: found ] ]

    tokenize: -> [ :pattern | | start |
      start := 1.
      Array streamContents: [ :tokens |
        self allOccurrencesOfRegex: pattern do: [ :found |
          found to = 0 ifFalse: [ tokens nextPut: (self copyFrom_: start to: found from - 1) ].
          start := found to + 1 ].
        start <= self size ifTrue: [ tokens nextPut: (self copyFrom_: start) ] ] ]
    tokenize:from:to: -> [ :pattern :start :stop |
      (self copyFrom_: start to: stop) tokenize: pattern ]
    escapeRegex -> [ self replacingAllRegex: '[][?*+\\()^$|.{]' with: '\%0' ]
  } }
}
