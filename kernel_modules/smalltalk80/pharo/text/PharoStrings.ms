"What Pharo has on strings, beyond the library: their representation, order and spelling."
{ module 'PharoStrings'
  { use 'Standard' }
  ArrayedCollectionForSubclasses (private) -> { from 'Pharo' }

  "What users' kinds of string refine."
  StringForSubclasses -> { class { refines String ArrayedCollectionForSubclasses } }

  "The characters that sort first when case matters. All others follow by code point."
  dictionaryOrder (private) -> { expression
    ' 0123456789AaBbCcDdEeFfGgHhIiJjKkLlMmNnOoPpQqRrSsTtUuVvWwXxYyZz' }

  "Representation. There is one class of string, which is wide if it holds a wide character."
  { extend String
    instance { behavior
      string -> [ self ]
      asByteString -> [ self asString ]
      asWideString -> [ self asString ]
      asOctetString -> [ self asString ]
      isOctetString -> [ self isByteString ]
      hasWideCharacterFrom:to: -> [ :start :stop |
        (self indexOfWideCharacterFrom: start to: stop) > 0 ]
      indexOfWideCharacterFrom:to: -> [ :start :stop |
        (start to: stop) detect: [ :index | (self wordAt: index) > 255 ] ifNone: [ 0 ] ]

      wordAt: -> [ :index | (self at_: index) value ]
      wordAt:put: -> [ :index :code | self at_: index put: code asCharacter. code ]
      byteAt: -> alias String wordAt:
      byteAt:put: -> alias String wordAt:put:
      basicAt_: -> alias String wordAt:
      basicAt_:put: -> alias String wordAt:put:
      byteSize -> [ self isByteString ifTrue: [ self size ] ifFalse: [ self size * 4 ] ]
      asHex -> [ '' join: (self asArray collect: [ :each | each hex ]) ]
      asFourCode -> [
        "The four bytes as a signed number of 31 bits."
        (self size = 4 and: [ self first isAscii ]) ifFalse: [ ^self error: 'not a code of four' ].
        (self asByteArray asInteger bitXor: 16r40000000) - 16r40000000 ]
    }
    class { behavior
      empty -> [ '' ]
      from: -> [ :text | self withAll: text ]
      readFrom: -> [ :source |
        "Reads a string literal."
        source readStream skipTo: $'; upToUndoubled: $' ]
    }
  }

  "Order."
  { extend String
    instance { behavior
      compare_:caseSensitive: -> [ :other :caseMatters |
        caseMatters ifFalse: [ ^self compare: other ].
        (self compareWith: other by: [ :each | String rankOf: each ]) + 2 ]
      caseSensitiveLessOrEqual_: -> [ :other | (self compare_: other caseSensitive: true) <= 2 ]
      compareWith: -> [ :other | self threeWayCompareTo: other ]
      compareWith:collated: -> [ :other :order |
        self compareWith: other by: [ :each | order at: each value ifAbsent: [ each value ] ] ]
      compare:with: -> [ :left :right | left compareWith: right ]
      compare:with:collated: -> [ :left :right :order | left compareWith: right collated: order ]

      compareWith:by: (private) -> [ :other :rank |
        0 to: (self size min: other size) - 1 do: [ :index | | difference |
          difference := (rank value: (self at: index)) - (rank value: (other at: index)).
          difference = 0 ifFalse: [ ^difference sign ] ].
        (self size - other size) sign ]
    }
    class { behavior
      stringHash:initialHash: -> [ :text :seed | (text hash + seed) hash ]
      newAsciiOrder -> [ (0 to: 255) asByteArray ]
      newCaseInsensitiveOrder -> [ self newUppercasingTable asByteArray ]
      rankOf: (private) -> [ :character |
        dictionaryOrder indexOf: character ifAbsent: [ dictionaryOrder size + character value ] ]
    }
  }

  "Spelling."
  { extend String
    instance { behavior
      translated -> [ self ]
      displayStringOn: -> [ :stream | stream nextPutAll: self. self ]
      isAllAlphaNumerics_ -> [ self allSatisfy: [ :each | each isAlphaNumeric ] ]

      translateWith: -> [ :table | self translateFrom: 1 to: self size table: table ]
      translateFrom:to:table: -> [ :start :stop :table |
        start to: stop do: [ :index |
          self at_: index update: [ :each | table at: each value ifAbsent: [ each ] ] ].
        self ]
      withFirstCharacterDownshifted -> [ self uncapitalized ]
      normalizeCamelCase -> [
        ' ' join: (self piecesCutWhere: [ :left :right |
          right isUppercase and: [ (left isUppercase or: [ left isSeparator ]) not ] ]) ]
      asPlural -> [
        (self endsWithAnyOf: #('s' 'x' 'ch' 'sh')) ifTrue: [ ^self, 'es' ].
        (self size > 1 and: [ self last == $y and: [ self nextToLast isVowel not ] ])
          ifTrue: [ self allButLast, 'ies' ]
          ifFalse: [ self, 's' ] ]

      withoutPeriodSuffix -> [ (self copyUpTo: $.) ifEmpty: [ self ] ]
      withBlanksCondensed_ -> [ | in |
        "Of each run of white space, the first character stays."
        in := self trimBoth readStream.
        String streamContents: [ :out |
          in do: [ :each | (out nextPut: each) isSeparator ifTrue: [ in skipSeparators ] ] ] ]
      truncateWithEllipsisTo: -> [ :width | self truncateWithElipsisTo: width ]

      asHTMLString_ -> [ '' join: (self asArray collect: [ :each | each asHTMLString_ ]) ]
      unescapeCharacter_: -> [ :escape | | in |
        "Each escape goes, and the character after it stays."
        in := self readStream.
        String streamContents: [ :out |
          [ in atEnd ] whileFalse: [
            out nextPutAll: (in upTo: escape); nextPutAll: (in next: 1) ] ] ]
      asComment -> [ | body |
        "Quotes at the ends serve as the comment's own, and those inside come in pairs."
        body := (self withoutPrefix: '"') withoutSuffix: '"'.
        ((body copyReplaceAll: '""' with: '"') escapeCharacter: $") surroundedBy: '"' ]

      romanNumber -> [ | values |
        (self beginsWith: '-') ifTrue: [ ^self allButFirst romanNumber negated ].
        values := self asArray collect: [ :each |
          #(1 5 10 50 100 500 1000) at: ('IVXLCDM' indexOf: each) ].
        values keys inject: 0 into: [ :sum :index |
          (values at: index) < (values at: index + 1 ifAbsent: [ 0 ])
            ifTrue: [ sum - (values at: index) ]
            ifFalse: [ sum + (values at: index) ] ] ]
    }
    class { behavior
      translate:from:to:table: -> [ :text :start :stop :table |
        text translateFrom: start to: stop table: table ]
      newLowercasingTable -> [ Character allByteCharacters asLowercase ]
      newUppercasingTable -> [
        Character allByteCharacters collect: [ :each |
          each asUppercase isOctetCharacter ifTrue: [ each asUppercase ] ifFalse: [ each ] ] ]
      newCSLineEnders -> [ self crlf asCharacterSet ]
      newTokenish -> [
        Character allByteCharacters collect: [ :each |
          each tokenish ifTrue: [ each ] ifFalse: [ $~ ] ] ]

      loremIpsum -> [
        'Lorem ipsum dolor sit amet, consectetur adipiscing elit, sed do eiusmod tempor ',
          'incididunt ut labore et dolore magna aliqua. Ut enim ad minim veniam, quis nostrud ',
          'exercitation ullamco laboris nisi ut aliquip ex ea commodo consequat. Duis aute irure ',
          'dolor in reprehenderit in voluptate velit esse cillum dolore eu fugiat nulla pariatur. ',
          'Excepteur sint occaecat cupidatat non proident, sunt in culpa qui officia deserunt ',
          'mollit anim id est laborum.' ]
      loremIpsum: -> [ :size | | paragraph |
        "Filler of exactly that size, which ends a sentence and a line."
        paragraph := self loremIpsum, self cr, self cr.
        ((paragraph repeat: size // paragraph size + 1) first: size - 2), '.', self cr ]
    }
  }
}
