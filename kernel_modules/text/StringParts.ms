"Searching in Strings, and taking them apart."
{ module 'StringParts'
  { use 'Standard' }

  { extend String instance { behavior
    includesSubstring: -> [ :part | part isEmpty or: [ (self findString: part) >= 0 ] ]
    includesSubstring:caseSensitive: -> [ :part :caseMatters |
      part isEmpty or: [ (self findString: part startingAt: 0 caseSensitive: caseMatters) >= 0 ] ]
    findString: -> [ :part |
      "The index of a substring, or -1."
      self findString: part startingAt: 0 ]
    findString:startingAt: -> [ :part :start | self indexOfSubCollection: part startingAt: start ]
    findString:startingAt:caseSensitive: -> [ :part :start :caseMatters |
      caseMatters
        ifTrue: [ self findString: part startingAt: start ]
        ifFalse: [ self asLowercase findString: part asLowercase startingAt: start ] ]
    includesSubstring:at: -> [ :part :start |
      (start between: 0 and: self size - part size) and: [ self has: part at: start ] ]
    findAnySubstring:startingAt: -> [ :parts :start |
      "The index of the first of some Strings or Characters, or else the size."
      start to: self size - 1 do: [ :index |
        (parts anySatisfy: [ :part | self includesSubstring: part asString at: index ])
          ifTrue: [ ^index ] ].
      self size ]
    findLastOccurrenceOfString:startingAt: -> [ :part :start | | last found |
      last := -1.
      found := self findString: part startingAt: start.
      [ found < 0 ]
        whileFalse: [ last := found. found := self findString: part startingAt: found + 1 ].
      last ]
    occurrencesOfString: -> [ :part | | count found |
      "How often a substring occurs, without overlapping."
      count := 0.
      found := self findString: part.
      [ found < 0 or: [ part isEmpty ] ] whileFalse: [
        count := count + 1.
        found := self findString: part startingAt: found + part size ].
      count ]
    beginsWith:caseSensitive: -> [ :prefix :caseMatters |
      caseMatters
        ifTrue: [ self beginsWith: prefix ]
        ifFalse: [ self asLowercase beginsWith: prefix asLowercase ] ]
    endsWith:caseSensitive: -> [ :suffix :caseMatters |
      caseMatters
        ifTrue: [ self endsWith: suffix ]
        ifFalse: [ self asLowercase endsWith: suffix asLowercase ] ]
    findDelimiters:startingAt: -> [ :delimiters :start |
      "The index of the next of the delimiters, or else the size."
      self skipFrom: start while: [ :each | (delimiters includes: each) not ] ]
    skipDelimiters:startingAt: -> [ :delimiters :start |
      "The index of the next character that is none of the delimiters, or else the size."
      self skipFrom: start while: [ :each | delimiters includes: each ] ]

    match: -> [ :text |
      "Whether the text fits the receiver, ignoring case. * fits any characters and # any one."
      self asLowercase matchesExactly: text asLowercase ]

    editDistanceTo: -> [ :other | | row |
      "The fewest characters to insert, delete or replace (Levenshtein's distance)."
      row := (0 to: other size) asArray.
      self do: [ :own | | diagonal |
        diagonal := row first.
        row at: 0 put: diagonal + 1.
        other keysAndValuesDo: [ :index :theirs | | replacing |
          replacing := own == theirs ifTrue: [ diagonal ] ifFalse: [ diagonal + 1 ].
          diagonal := row at: index + 1.
          row at: index + 1 put: (replacing min: (diagonal min: (row at: index)) + 1) ] ].
      row last ]
    copyReplaceTokens:with: -> [ :old :new | | in |
      "Like copyReplaceAll:with:, but only for whole words."
      in := self readStream.
      String streamContents: [ :out |
        [ in atEnd ] whileFalse: [ | word |
          word := in nextWhile: [ :each | each isAlphaNumeric or: [ each == $_ ] ].
          word isEmpty ifTrue: [ word := in next: 1 ].
          out nextPutAll: (word = old ifTrue: [ new ] ifFalse: [ word ]) ] ] ]

    substrings -> [
      "An Array of the words that white space separates."
      self runsWithout: [ :each | each isSeparator ] ]
    substrings: -> [ :separators | | characters |
      "An Array of the non-empty parts between any of the characters."
      characters := separators isCharacter ifTrue: [ separators asString ] ifFalse: [ separators ].
      self runsWithout: [ :each | characters includes: each ] ]
    findTokens: -> [ :separators | (self substrings: separators) asOrderedCollection ]
    findTokens:keep: -> [ :separators :kept | | tokens in |
      "Like findTokens:, but each of the kept separators is a token too."
      tokens := OrderedCollection new.
      in := self readStream.
      [ in atEnd ] whileFalse: [
        (separators includes: in peek)
          ifTrue: [ | separator |
            separator := in next.
            (kept includes: separator) ifTrue: [ tokens add: separator asString ] ]
          ifFalse: [ tokens add: (in nextWhile: [ :each | (separators includes: each) not ]) ] ].
      tokens ]
    splitCamelCase -> [ | words start |
      "The parts that begin where a capital follows another kind of character."
      words := OrderedCollection new.
      start := 0.
      1 to: self size do: [ :index |
        (index = self size
            or: [ (self at: index) isUppercase and: [ (self at: index - 1) isUppercase not ] ])
          ifTrue: [ words add: (self copyFrom: start to: index - 1). start := index ] ].
      words ]

    lines -> [ "An Array of the lines, which LF, CR or CRLF end." self readStream lines ]
    linesDo: -> [ :action | self readStream linesDo: action. self ]
    lineCount -> [ self lines size ]
    withoutTrailingNewlines -> [ self trimRight: [ :each | each isLineSeparator ] ]
    withLineEndings: -> [ :ending | | joined |
      joined := ending join: self lines.
      (self notEmpty and: [ self last isLineSeparator ])
        ifTrue: [ joined, ending ]
        ifFalse: [ joined ] ]
    withUnixLineEndings -> [ self withLineEndings: String lf ]
    withInternetLineEndings -> [ self withLineEndings: String crlf ]
    withCRs -> [
      "A copy with a line feed for each backslash."
      self copyReplaceAll: '\' with: String lf ]

    trimBoth -> [
      "A copy without white space at either end."
      self trimBoth: [ :each | each isSeparator ] ]
    trimLeft -> [ self trimLeft: [ :each | each isSeparator ] ]
    trimRight -> [ self trimRight: [ :each | each isSeparator ] ]
    trim -> [ self trimBoth ]
    trimmed -> [ self trimBoth ]
    withBlanksTrimmed -> [ self trimBoth ]
    withBlanksCondensed -> [ "The words, with one space between them." ' ' join: self substrings ]
    withSeparatorsCompacted -> [ | in |
      "A copy with one space for each run of white space."
      in := self readStream.
      String streamContents: [ :out |
        [ in atEnd ] whileFalse: [
          in peek isSeparator
            ifTrue: [ in skipSeparators. out space ]
            ifFalse: [ out nextPut: in next ] ] ] ]
    withoutQuoting -> [
      "A copy without a pair of single or double quotes around it."
      (self size > 1 and: [ self first == self last and: [ '''"' includes: self first ] ])
        ifTrue: [ self copyFrom: 1 to: self size - 2 ]
        ifFalse: [ self ] ]
    onlyLetters -> [ self select: [ :each | each isLetter ] ]

    skipFrom:while: (private) -> [ :start :condition | | index |
      index := start.
      [ index < self size and: [ condition value: (self at: index) ] ]
        whileTrue: [ index := index + 1 ].
      index ]
    runsWithout: (private) -> [ :isSeparator | | runs start end |
      runs := WriteStream on: (Array new: 8).
      end := 0.
      [ (start := self skipFrom: end while: isSeparator) < self size ] whileTrue: [
        end := self skipFrom: start while: [ :each | (isSeparator value: each) not ].
        runs nextPut: (self copyFrom: start to: end - 1) ].
      runs contents ]
    matchesExactly: (private) -> [ :text | | here there star resume |
      "Only the last star need ever give way, so this takes at most quadratic time."
      here := there := resume := 0.
      star := -1.
      [ there < text size ] whileTrue: [ | wanted |
        wanted := here < self size ifTrue: [ self at: here ].
        wanted == $*
          ifTrue: [ star := here. here := here + 1. resume := there ]
          ifFalse: [
            (wanted == $# or: [ wanted == (text at: there) ])
              ifTrue: [ here := here + 1. there := there + 1 ]
              ifFalse: [
                star < 0 ifTrue: [ ^false ].
                here := star + 1.
                there := resume := resume + 1 ] ] ].
      (self skipFrom: here while: [ :each | each == $* ]) = self size ]
  } }
}
