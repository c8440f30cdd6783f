{ module 'Strings'
  { use 'Standard' }
  Runtime (private) -> { from 'Runtime' }

  "A sequence of Characters. Strings are ordered by code point, and are UTF-8 outside the program."
  String -> {
    class { refines ArrayedCollection }
    instance { behavior
      { size size: | at: at:put: } -> text

      "A String equals any String or MethodSelector with the same characters."
      = -> primitive [ :other | false ]
      hash -> primitive
      "-1, 0 or 1, as the receiver sorts before, with or after the argument."
      threeWayCompareTo: -> primitive [ :other |
        Error signal: 'a String can be compared only with a String' ]
      < -> [ :other | (self threeWayCompareTo: other) < 0 ]
      <= -> [ :other | (self threeWayCompareTo: other) <= 0 ]
      > -> [ :other | (self threeWayCompareTo: other) > 0 ]
      >= -> [ :other | (self threeWayCompareTo: other) >= 0 ]
      max: -> [ :other | self > other ifTrue: [ self ] ifFalse: [ other ] ]
      min: -> [ :other | self < other ifTrue: [ self ] ifFalse: [ other ] ]
      between:and: -> [ :low :high | self >= low and: [ self <= high ] ]
      compare: -> [ :other |
        "1, 2 or 3, as the receiver sorts before, with or after the argument, ignoring case."
        self compare: other caseSensitive: false ]
      compare:caseSensitive: -> [ :other :caseMatters |
        caseMatters ifFalse: [ ^self asLowercase compare: other asLowercase caseSensitive: true ].
        (self threeWayCompareTo: other) + 2 ]
      sameAs: -> [ :other | "Equality that ignores case." (self compare: other) = 2 ]
      caseInsensitiveLessOrEqual: -> [ :other | (self compare: other) <= 2 ]
      caseSensitiveLessOrEqual: -> [ :other | self <= other ]

      copyFrom:to: -> primitive [ :start :stop | super copyFrom: start to: stop ]
      , -> primitive [ :suffix | super, suffix ]
      has:at: -> primitive [ :part :start | super has: part at: start ]
      indexOf:startingAt: -> primitive [ :target :start | super indexOf: target startingAt: start ]
      indexOfSubCollection:startingAt: -> primitive [ :part :start |
        super indexOfSubCollection: part startingAt: start ]
      includes: -> primitive [ :target | super includes: target ]

      isString -> [ true ]
      isLiteral -> [ true ]
      isAsciiString -> [ self allSatisfy: [ :each | each isAscii ] ]
      isByteString -> [ self allSatisfy: [ :each | each value < 256 ] ]
      isWideString -> [ self isByteString not ]
      isAllDigits -> [ self notEmpty and: [ self allSatisfy: [ :each | each isDigit ] ] ]
      isAllAlphaNumerics -> [
        self notEmpty and: [ self allSatisfy: [ :each | each isAlphaNumeric ] ] ]
      isAllSeparators -> [ self allSatisfy: [ :each | each isSeparator ] ]
      startsWithDigit -> [ self notEmpty and: [ self first isDigit ] ]
      endsWithDigit -> [ self notEmpty and: [ self last isDigit ] ]

      asUppercase -> primitive [ self translatedBy: [ :each | each asUppercase ] ]
      asLowercase -> primitive [ self translatedBy: [ :each | each asLowercase ] ]
      translateToUppercase -> [ "Changes the receiver." self replace: [ :each | each asUppercase ] ]
      translateToLowercase -> [ "Changes the receiver." self replace: [ :each | each asLowercase ] ]
      capitalized -> [ self withFirst: [ :first | first asUppercase ] ]
      uncapitalized -> [ self withFirst: [ :first | first asLowercase ] ]
      asCamelCase -> [
        "The words, each capitalized, with nothing between them."
        '' join: (self substrings collect: [ :word | word capitalized ]) ]

      asString -> [ self ]
      asSymbol -> [ Runtime intern: self ]
      asCharacter -> [ self first ]
      asByteArray -> [ | bytes |
        "The code points, which must all be below 256. See also utf8Encoded."
        bytes := ByteArray new: self size.
        0 to: self size - 1 do: [ :index | bytes at: index put: (self at: index) value ].
        bytes ]
      "A ByteArray. A surrogate, which UTF-8 cannot hold, becomes U+FFFD."
      utf8Encoded -> primitive

      printOn: -> [ :stream |
        stream nextPut: $'.
        self do: [ :each | each == $' ifTrue: [ stream nextPut: each ]. stream nextPut: each ].
        stream nextPut: $'.
        self ]
      storeOn: -> [ :stream | self printOn: stream ]
      displayString -> [ self asString ]
      putOn: -> [ :stream |
        stream nextPutAll: (stream isBinary ifTrue: [ self utf8Encoded ] ifFalse: [ self ]) ]

      translatedBy: (private) -> [ :translate | | result |
        result := String new: self size.
        0 to: self size - 1 do: [ :index |
          result at: index put: (translate value: (self at: index)) ].
        result ]
      withFirst: (private) -> [ :translate | | result |
        result := self asString copy.
        result isEmpty ifFalse: [ result at: 0 put: (translate value: self first) ].
        result ]
    }
    class { behavior
      cr -> [ Character cr asString ]
      lf -> [ Character lf asString ]
      crlf -> [ self cr, self lf ]
      tab -> [ Character tab asString ]
      space -> [ Character space asString ]
      value: -> [ :code | (Character value: code) asString ]
      fromString: -> [ :text | self withAll: text ]
      fromByteArray: -> [ :bytes | bytes asString ]
    }
  }

  { extend Object instance { behavior
    asString -> [ self displayString ]
    asSymbol -> [ self asString asSymbol ]
  } }

  { extend ByteArray instance { behavior
    asString -> [ | text |
      "The String with the bytes as its code points. See also utf8Decoded."
      text := String new: self size.
      0 to: self size - 1 do: [ :index | text at: index put: (Character value: (self at: index)) ].
      text ]
  } }
}
