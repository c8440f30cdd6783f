"What Squeak and Cuis have on characters, strings and streams, and Pharo has not."
{ module 'SqueakText'
  { use 'Standard' }
  { use 'PharoStreamSubclassing' }

  { extend Character
    instance { behavior
      numericValue -> [ self value ]
      isValidInIdentifiers -> [ self isAlphaNumeric or: [ self == $_ ] ]
      isValidStartOfIdentifiers -> [ self isLetter or: [ self == $_ ] ]
      isValidInBinarySelectors -> [ self isSpecial ]
    }
    class { behavior
      numericValue: -> [ :code | self value: code ]
      newLineCharacter -> [ self lf ]
      crCharacter -> [ self cr ]
      lfCharacter -> [ self lf ]
    }
  }

  { extend String
    instance { behavior
      , -> primitive [ :suffix |
        super, (suffix isCharacter ifTrue: [ suffix asString ] ifFalse: [ suffix ]) ]
      asPlainString -> [ self asString ]
      asUnicodeString -> [ self asString ]
      asUtf8Bytes -> [ self utf8Encoded ]
      squeakToUtf8 -> [ self utf8Encoded asString ]
      utf8ToSqueak -> [ self asByteArray utf8Decoded ]
      encodeForHTTP -> [ self urlEncoded ]
      unescapePercents -> [ self urlDecoded_ ]

      includesSubString: -> [ :part | self includesSubstring: part ]
      subStrings -> [ self substrings ]
      subStrings: -> [ :separators | self substrings: separators ]
      substringsSeparatedBy: -> [ :separator | self substrings: separator ]
      findBetweenSubStrs: -> [ :separators | self findBetweenSubstrings: separators ]
      splitBy: -> [ :separator | self splitOn: separator ]
      indexOfSeparator -> [ self findFirst_: [ :each | each isSeparator ] ]
      firstNonSeparator -> [ self findFirst_: [ :each | each isSeparator not ] ]
      lastNonSeparator -> [ self findLast_: [ :each | each isSeparator not ] ]

      withoutLeadingBlanks -> [ self trimLeft ]
      withoutTrailingBlanks -> [ self trimRight ]
      withoutSeparators -> [ self reject: [ :each | each isSeparator ] ]
      withCuisLineEndings -> [ self withUnixLineEndings ]
      withNewLines -> [ self withCRs ]
    }
    class { behavior
      writeStream -> [ self new writeStream ]
      newLineString -> [ self lf ]
      crString -> [ self cr ]
      lfString -> [ self lf ]
      crlfString -> [ self crlf ]
      fromUtf8Bytes: -> [ :bytes | bytes utf8Decoded ]
    }
  }

  { extend Array instance { behavior
    join: -> [ :other |
      "Older code has the pieces first, and then a Character."
      other isCharacter ifTrue: [ other join: self ] ifFalse: [ super join: other ] ]
  } }

  { extend Collection instance { behavior
    joinSeparatedBy: -> [ :separator | separator asString join: self ]
  } }

  { extend PuttableStream instance { behavior
    newLineTab: -> [ :count | self newLine; tab: count ]
  } }

  "Keeps text, and gives it as bytes while it is binary."
  RWBinaryOrTextStream -> {
    class { refines ReadWriteStreamForSubclasses }
    instance { behavior
      { givesBytes (private) givesBytes: (private) } -> variable

      binary -> [ self givesBytes: true. self ]
      ascii -> [ self givesBytes: false. self ]
      text -> [ self ascii ]
      isBinary -> [ self givesBytes == true ]
      isText -> [ self isBinary not ]
      collectionSpecies -> [ self isBinary ifTrue: [ ByteArray ] ifFalse: [ String ] ]

      next -> [
        super next ifNotNil: [ :each |
          self isBinary ifTrue: [ each asInteger ] ifFalse: [ each asCharacter ] ] ]
      next: -> [ :count | self converted: (super next: count) ]
      contents -> [ self converted: super contents ]
      nextPut: -> [ :element |
        super nextPut: (self originalContents isString
          ifTrue: [ element asCharacter ]
          ifFalse: [ element asInteger ]).
        element ]

      converted: (private) -> [ :elements |
        self isBinary ifTrue: [ elements asByteArray ] ifFalse: [ elements asString ] ]
    }
  }
}
