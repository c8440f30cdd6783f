"What Pharo has on symbols, and on strings that spell names, beyond the library."
{ module 'PharoSymbols'
  { use 'Standard' }

  { extend String instance { behavior
    endsWithAColon -> [ self endsWith: ':' ]
    isLiteralSymbol -> [ self numArgs >= 0 ]
    isValidSelector -> alias String isLiteralSymbol
    isValidGlobalName -> [ self isUnary and: [ self first isUppercase ] ]
    isPatternVariable -> [ self keywords_ anySatisfy: [ :each | each first == $` ] ]
    keywords_ -> [ (self piecesCutWhere: [ :left :right | left == $: ]) asArray ]

    asValidSelector -> [ | words |
      words := (self copyWithRegex: '[^A-Za-z0-9:]' matchesReplacedWith: '') substrings: ':'.
      words := (words ifEmpty: [ #('') ]) collect: [ :word |
        (word isEmpty or: [ word startsWithDigit ])
          ifTrue: [ 'v', word ]
          ifFalse: [ word uncapitalized ] ].
      ((':' join: words), (self endsWithAColon ifTrue: [ ':' ] ifFalse: [ '' ])) asSymbol ]
    asLegalSelector -> [ (self select: [ :each | each isAlphaNumeric ]) asValidSelector ]
    findSelector -> [ | code |
      "The selector of the outermost message in a piece of code, or nil."
      code := (self copyWithout: $#) trimBoth.
      (code includes: $:)
        ifTrue: [ code := '' join: (code outsideBrackets allRegexMatches: '\w+\:') ].
      code isValidSelector ifTrue: [ code asSymbol ] ]

    asClass -> [ Smalltalk at_: self asSymbol ]
    asClassIfAbsent: -> [ :absentBlock | Smalltalk at_: self asSymbol ifAbsent: absentBlock ]
    asClassIfPresent: -> [ :block | Smalltalk at_: self asSymbol ifPresent: block ]
    asClassInEnvironment: -> [ :environment | environment at_: self asSymbol ]
    asClassInEnvironment:ifAbsent: -> [ :environment :absentBlock |
      environment at_: self asSymbol ifAbsent: absentBlock ]

    outsideBrackets (private) -> [ | depth |
      depth := 0.
      self select: [ :each |
        ('([{' includes: each) ifTrue: [ depth := depth + 1 ].
        (')]}' includes: each) ifTrue: [ depth := depth - 1 ].
        depth = 0 ] ]
  } }

  { extend MethodSelector
    instance { behavior
      , -> [ :suffix | (super, suffix) asSymbol ]
      capitalized -> [ super capitalized asSymbol ]
      uncapitalized -> [ super uncapitalized asSymbol ]
      includesKey: -> [ :key | self == key ]

      argumentCount -> [ self numArgs ]
      precedence -> [
        "1, 2 or 3 for a unary, binary or keyword selector, and 0 for what starts like none."
        self isInfix ifTrue: [ ^2 ].
        (self notEmpty and: [ self first isLetter or: [ self first == $_ ] ]) ifFalse: [ ^0 ].
        self endsWithAColon ifTrue: [ 3 ] ifFalse: [ 1 ] ]
      isSimpleSetter -> [ self isKeyword and: [ self numArgs = 1 ] ]
      isDoIt -> [ self == #DoIt ]
      isTestSelector -> [ self isUnary and: [ self beginsWith: 'test' ] ]
      keywordsStrict -> [ self isKeyword ifTrue: [ self keywords ] ifFalse: [ #() ] ]
      separateKeywords -> [ self isKeyword ifTrue: [ ' ' join: self keywords ] ifFalse: [ self ] ]

      asMutator_ -> [ self endsWithAColon ifTrue: [ self ] ifFalse: [ self asMutator ] ]
      asAccessor -> [
        (self isUnary or: [ self isSimpleSetter ])
          ifTrue: [ (self withoutSuffix: ':') asSymbol ]
          ifFalse: [ self error: self printString, ' has no accessor' ] ]
      numArgs: -> [ :count |
        "The selector, with further keywords if it takes fewer arguments."
        self numArgs >= count ifTrue: [ ^self ].
        (self asMutator_, ('with:' repeat: count - self asMutator_ numArgs)) asSymbol ]
    }
    class { behavior
      new: -> undefined
      with: -> [ :character | character asSymbol ]
      new:streamContents: -> [ :capacity :writer |
        (String new: capacity streamContents: writer) asSymbol ]
      readFrom: -> [ :source | | in |
        "Reads a symbol literal."
        in := source readStream.
        (in peekFor: $#) ifFalse: [ ^self error: 'a symbol starts with #' ].
        in skipWhile: [ :each | each == $# ].
        (in peekFor: $') ifTrue: [ ^(in upToUndoubled: $') asSymbol ].
        (in peek isSpecial
          ifTrue: [ in nextWhile: [ :each | each isSpecial ] ]
          ifFalse: [ in nextWhile: [ :each | each tokenish ] ]) asSymbol ]
      readFromString: -> [ :text | self readFrom: text ]
    }
  }
}
