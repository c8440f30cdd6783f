"What Pharo has for searching in strings and taking them apart, beyond the library."
{ module 'PharoStringParts'
  { use 'Standard' }

  "Searching."
  { extend String
    instance { behavior
      startsWith: -> [ :prefix | self beginsWith: prefix ]
      includesSubstring_:caseSensitive: -> [ :part :caseMatters |
        (self findString: part startingAt: 0 caseSensitive: caseMatters) >= 0 ]
      occursInWithEmpty:caseSensitive: -> [ :part :caseMatters |
        self includesSubstring: part caseSensitive: caseMatters ]
      allRangesOfSubstring: -> [ :part | | next |
        next := 1.
        Array streamContents: [ :out |
          [ (next := self findString_: part startingAt: next) > 0 ]
            whileTrue: [ out nextPut: (next to: (next := next + part size) - 1) ] ] ]
      findSubstring:in:startingAt:matchTable: -> [ :part :text :start :table |
        table ifNil: [ ^text findString_: part startingAt: start ].
        (text mappedBy: table) indexOfSubCollection_: (part mappedBy: table) startingAt: start ]
      findIn:startingAt:matchTable: -> [ :text :start :table |
        self findSubstring: self in: text startingAt: start matchTable: table ]
      findWordStart:startingAt: -> [ :word :start | | found |
        found := self findString_: word startingAt: start caseSensitive: false.
        (found <= 1 or: [ (self at_: found - 1) isSeparator ])
          ifTrue: [ found ]
          ifFalse: [ self findWordStart: word startingAt: found + 1 ] ]
      findClosing:startingAt: -> [ :closer :start | | depth |
        "Where the bracket at the start is closed, or 0."
        depth := 1.
        start + 1 to: self size do: [ :index |
          (self at_: index) == closer
            ifTrue: [ (depth := depth - 1) = 0 ifTrue: [ ^index ] ]
            ifFalse: [ (self at_: index) == (self at_: start) ifTrue: [ depth := depth + 1 ] ] ].
        0 ]
      skipAnySubstring:startingAt: -> [ :parts :start | | next |
        next := start.
        [ (self sizeOfAny: parts at: next) > 0 ]
          whileTrue: [ next := next + (self sizeOfAny: parts at: next) ].
        next min: self size + 1 ]
      lastSpacePosition -> [ self findLast_: [ :each | each isSeparator ] ]
      indexOfFirstUppercaseCharacter -> [ self findFirst_: [ :each | each isUppercase ] ]
      startingAt:match:startingAt: -> [ :start :text :textStart |
        (self allButFirst: start - 1) match: (text allButFirst: textStart - 1) ]

      sizeOfAny:at: (private) -> [ :parts :start |
        parts do: [ :part |
          (part asString notEmpty and: [ self includesSubstring_: part asString at: start ])
            ifTrue: [ ^part asString size ] ].
        0 ]
      mappedBy: (private) -> [ :table |
        self asArray collect: [ :each | (table at: each value ifAbsent: [ each ]) asInteger ] ]
    }
    class { behavior
      findFirstInString:inSet:startingAt: -> [ :text :byteMap :start |
        "The index of the first character whose byte in the map is not 0, or else 0."
        text
          findFirst_: [ :each | (byteMap at: each value ifAbsent: [ 0 ]) ~= 0 ] startingAt: start ]
      findFirstInString:inCharacterSet:startingAt: -> [ :text :characters :start |
        text indexOfAnyOf_: characters startingAt: start ]
      indexOfAscii:inString:startingAt: -> [ :code :text :start |
        text indexOf_: code asCharacter startingAt: start ]
    }
  }

  "Likeness."
  { extend String instance { behavior
    howManyMatch: -> [ :other |
      "At how many indices both have the same character."
      (0 to: (self size min: other size) - 1)
        count: [ :index | (self at: index) = (other at: index) ] ]
    alike: -> [ :other |
      "The lengths of the common prefix and suffix in any case, and 1 more for a similar size."
      (self asUppercase charactersExactlyMatching: other asUppercase)
        + (self asUppercase reversed charactersExactlyMatching: other asUppercase reversed)
        + ((self size - other size) abs < 2 ifTrue: [ 1 ] ifFalse: [ 0 ]) ]
    correctAgainst: -> [ :words | | best |
      "Up to ten words that may have been meant, the likeliest first."
      best := (words asOrderedCollection select: [ :word |
        (self alike: word) >= (self size // 2 min: 3) ]) reversed
        sort: [ :left :right | (self alike: left) >= (self alike: right) ].
      best first: (best size min: 10) ]
  } }

  "Parts."
  { extend String instance { behavior
    copyUpToSubstring: -> [ :part |
      part isEmpty ifTrue: [ String new ] ifFalse: [ self copyUpToSubCollection: part ] ]
    wordBefore: -> [ :index | | head |
      head := self first: index.
      head allButFirst: (head findLast_: [ :each | each tokenish not ]) ]
    piecesCutWhereCamelCase -> [ self splitCamelCase ]
    splitOnCapitals -> [ (self piecesCutWhere: [ :left :right | right isUppercase ]) asArray ]
    splitOnCapitalsDo: -> [ :block | self splitOnCapitals do: block. self ]
    tabDelimitedFieldsDo: -> [ :block | self splitOn: Character tab do: block ]

    findBetweenSubstrings: -> [ :separators | | pieces start end |
      pieces := OrderedCollection new.
      end := 1.
      [ (start := self skipAnySubstring: separators startingAt: end) <= self size ] whileTrue: [
        end := self findAnySubstring_: separators startingAt: start.
        pieces add: (self copyFrom_: start to: end - 1) ].
      pieces ]
    findTokens:includes: -> [ :separators :part |
      (self findTokens: separators) detect: [ :each | each includesSubstring: part ] ifNone: [ ] ]
    findTokens:escapedBy: -> [ :separators :quotes | | tokens in |
      "The fields between separators, empty ones too. In quotes, separators are plain."
      in := self readStream.
      tokens := OrderedCollection new.
      [ | field |
        field := String new writeStream.
        tokens add: field.
        self
          copyField: in
          to: field
          until: (self charactersIn: separators)
          quotedBy: (self charactersIn: quotes) ] whileTrue.
      (tokens size = 1 and: [ tokens first isEmpty ]) ifTrue: [ tokens removeAll ].
      tokens collect: [ :field | field contents ] ]

    copyReplaceTokens_:with: -> [ :old :new | self copyReplaceAll: old with: new asTokens: true ]
    copyReplaceAll:with:asTokens: -> [ :old :new :asTokens | | in |
      "A token has no letter or digit on either side."
      (asTokens and: [ old notEmpty ]) ifFalse: [ ^self copyReplaceAll: old with: new ].
      in := self readStream.
      String streamContents: [ :out |
        [ in atEnd ] whileFalse: [
          (self hasToken: old at: in position)
            ifTrue: [ in skip: old size. out nextPutAll: new ]
            ifFalse: [ out nextPut: in next ] ] ] ]

    hasToken:at: (private) -> [ :token :start |
      (self includesSubstring: token at: start) and: [
        { start - 1. start + token size } noneSatisfy: [ :index |
          (self at: index ifAbsent: [ $. ]) isAlphaNumeric ] ] ]
    charactersIn: (private) -> [ :characters |
      characters ifNil: [ ^'' ].
      characters isCharacter ifTrue: [ characters asString ] ifFalse: [ characters ] ]
    copyField:to:until:quotedBy: (private) -> [ :in :out :separators :quotes |
      "Answers whether a separator ended the field."
      in do: [ :each |
        (quotes includes: each)
          ifTrue: [ out nextPutAll: (in upToUndoubled: each) ]
          ifFalse: [ (separators includes: each) ifTrue: [ ^true ]. out nextPut: each ] ].
      false ]
  } }
}
