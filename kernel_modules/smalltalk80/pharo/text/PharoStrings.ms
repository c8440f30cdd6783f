"What Pharo has on characters, strings and symbols, beyond the library."
{ module 'PharoStrings'
  { use 'Standard' }

  { extend Character
    instance { behavior
      isDecimalDigit -> [ self isDigit ]
      isCasedLetter -> [ self isUppercase or: [ self isLowercase ] ]
      isUppercaseLetter -> [ self isUppercase ]
      isLowercaseLetter -> [ self isLowercase ]
      isControlOther -> [ self isControl ]
      isSpaceSeparator -> [
        self isSeparator
          and: [ self isControl not and: [ (self value between: 16r2028 and: 16r2029) not ] ] ]
      isOctetCharacter -> [ self value < 256 ]
      isSafeForHTTP -> [ self isAscii and: [ self isAlphaNumeric or: [ '.-_' includes: self ] ] ]
      hex -> [ self value printStringBase: 16 ]
      printStringHex -> [ self hex ]
      asHTMLString -> [ self asString asHTMLString ]
    }
    class { behavior
      euro -> [ self value: 16r20AC ]
      home -> [ self value: 1 ]
      enter -> [ self value: 3 ]
      end -> [ self value: 4 ]
      insert -> [ self value: 5 ]
      pageUp -> [ self value: 11 ]
      pageDown -> [ self value: 12 ]
      arrowLeft -> [ self value: 28 ]
      arrowRight -> [ self value: 29 ]
      arrowUp -> [ self value: 30 ]
      arrowDown -> [ self value: 31 ]
      allByteCharacters -> [ (0 to: 255) collect: [ :code | self value: code ] ]
      specialCharacters -> [ '+-/\*~<>=@,%|&?!' copy ]
    }
  }

  { extend String
    instance { behavior
      string -> [ self ]
      translated -> [ self ]
      asByteString -> [ self asString ]
      asWideString -> [ self asString ]
      asOctetString -> [ self asString ]
      isOctetString -> [ self isByteString ]
      isLiteralSymbol -> [ self numArgs >= 0 ]
      endsWithAColon -> [ self endsWith: ':' ]
      startsWith: -> [ :prefix | self beginsWith: prefix ]
      byteAt: -> [ :index | (self at_: index) value ]
      byteAt:put: -> [ :index :byte | self at_: index put: byte asCharacter. byte ]
      byteSize -> [ self isByteString ifTrue: [ self size ] ifFalse: [ self size * 4 ] ]
      asHex -> [ self asByteArray hex asUppercase ]
      base64Encoded -> [ self asByteArray base64Encoded ]
      asClass -> [ Smalltalk at_: self asSymbol ]
      asClassIfAbsent: -> [ :absentBlock | Smalltalk at_: self asSymbol ifAbsent: absentBlock ]

      translateWith: -> [ :table |
        self replace: [ :each | table at: each value ifAbsent: [ each ] ] ]
      withFirstCharacterDownshifted -> [ self uncapitalized ]
      withoutPeriodSuffix -> [ self copyUpTo: $. ]
      withoutLeadingBlanks -> [ self trimLeft ]
      withoutTrailingBlanks -> [ self trimRight ]
      truncateWithEllipsisTo: -> [ :width | self truncateWithElipsisTo: width ]
      asPlural -> [
        (self endsWithAnyOf: #('s' 'x' 'ch' 'sh')) ifTrue: [ ^self, 'es' ].
        (self size > 1 and: [ self last == $y and: [ self nextToLast isVowel not ] ])
          ifTrue: [ self allButLast, 'ies' ]
          ifFalse: [ self, 's' ] ]
      asComment -> [ (self escapeCharacter: $") surroundedBy: '"' ]
      asValidSelector -> [ | legal |
        legal := (self select: [ :each | each tokenish ]) ifEmpty: [ 'v' ].
        (legal first isDigit ifTrue: [ 'v', legal ] ifFalse: [ legal uncapitalized ]) asSymbol ]
      asLegalSelector -> [ (self select: [ :each | each isAlphaNumeric ]) asValidSelector ]
      copyReplaceAll:with:asTokens: -> [ :old :new :asTokens |
        asTokens
          ifTrue: [ self copyReplaceTokens: old with: new ]
          ifFalse: [ self copyReplaceAll: old with: new ] ]

      subStrings -> [ self substrings ]
      subStrings: -> [ :separators | self substrings: separators ]
      copyUpToSubstring: -> [ :part | self copyUpToSubCollection: part ]
      piecesCutWhereCamelCase -> [ self splitCamelCase ]
      splitOnCapitals -> [ (self piecesCutWhere: [ :left :right | right isUppercase ]) asArray ]
      splitOnCapitalsDo: -> [ :block | self splitOnCapitals do: block. self ]
      trimLineSpaces -> [ String cr join: (self lines collect: [ :line | line trimBoth ]) ]
      tabDelimitedFieldsDo: -> [ :block | self splitOn: Character tab do: block ]
      findBetweenSubstrings: -> [ :separators |
        separators inject: (OrderedCollection with: self) into: [ :pieces :separator |
          (pieces flatCollect: [ :each | each splitOn: separator ])
            reject: [ :each | each isEmpty ] ] ]
      findTokens:includes: -> [ :separators :part |
        (self findTokens: separators) detect: [ :each | each includesSubstring: part ] ifNone: [ ] ]
      allRangesOfSubstring: -> [ :part | | ranges start |
        ranges := OrderedCollection new.
        start := 0.
        [ (start := self findString_: part startingAt: start + 1) > 0 ]
          whileTrue: [ ranges add: (start to: start + part size - 1) ].
        ranges ]
      howManyMatch: -> [ :other |
        "At how many indices both have the same character."
        (0 to: (self size min: other size) - 1)
          count: [ :index | (self at: index) = (other at: index) ] ]
      lastSpacePosition -> [ self findLast_: [ :each | each isSeparator ] ]
      indexOfFirstUppercaseCharacter -> [ self findFirst_: [ :each | each isUppercase ] ]
      lineNumber: -> [ :number | self lines at_: number ifAbsent: [ nil ] ]
      lineNumberCorrespondingToIndex: -> [ :index |
        "The number of the line that holds the character at that index."
        (self first: (index min: self size)) lines size max: 1 ]
      lineCorrespondingToIndex: -> [ :index |
        self lineNumber: (self lineNumberCorrespondingToIndex: index) ]
      lineIndicesDo: -> [ :block | | in |
        "The block takes a line's first index, and its last without and with the line end."
        in := self readStream.
        [ in atEnd ] whileFalse: [ | start |
          start := in position.
          block value: start + 1 value: start + in nextLine size value: in position ].
        self ]
    }
    class { behavior
      readFrom: -> [ :source | | in |
        "Reads a string literal."
        in := source readStream.
        in skipTo: $'.
        self streamContents: [ :out |
          [ out nextPutAll: (in upTo: $'). in peekFor: $' ] whileTrue: [ out nextPut: $' ] ] ]
      findFirstInString:inSet:startingAt: -> [ :text :byteMap :start |
        "The index of the first character whose byte in the map is not 0, or else 0."
        text
          findFirst_: [ :each | (byteMap at: each value ifAbsent: [ 0 ]) ~= 0 ] startingAt: start ]
      indexOfAscii:inString:startingAt: -> [ :code :text :start |
        text indexOf_: code asCharacter startingAt: start ]
    }
  }

  { extend MethodSelector instance { behavior
    argumentCount -> [ self numArgs ]
    asAccessor -> [ (self withoutSuffix: ':') asSymbol ]
    isSimpleSetter -> [ self isKeyword and: [ self numArgs = 1 ] ]
    precedence -> [
      self isInfix ifTrue: [ 2 ] ifFalse: [ self isKeyword ifTrue: [ 3 ] ifFalse: [ 1 ] ] ]
  } }

  { extend Regex instance { behavior
    matchesStream: -> [ :stream | self matches: stream upToEnd ]
    searchStream: -> [ :stream | self search: stream upToEnd ]
    matchesOnStream: -> [ :stream | self matchesIn: stream upToEnd ]
    matchesOnStream:do: -> [ :stream :block | self matchesIn: stream upToEnd do: block ]
    matchesOnStream:collect: -> [ :stream :block | self matchesIn: stream upToEnd collect: block ]
    submatchesIn: -> [ :text | self submatchesIn: text collect: [ :groups | groups ] ]
    submatchesIn:do: -> [ :text :block | self submatchesIn: text collect: block. self ]
    submatchesIn:collect: -> [ :text :block |
      "The block takes what the groups of each match matched."
      self matchesIn: text collect: [ :match |
        block value: ((1 to: self subexpressionCount - 1) asOrderedCollection
          collect: [ :group | self subexpression: group ]) ] ]
  } }
}
