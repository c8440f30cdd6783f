{ module 'Characters'
  { use 'Standard' }
  Unicode (private) -> { from 'Unicode' }

  "A Unicode code point. Characters are immediate values: equal ones are identical."
  Character -> {
    class { refines Magnitude }
    instance { behavior
      "The code point."
      value -> primitive
      asInteger -> [ self value ]
      codePoint -> [ self value ]
      asciiValue -> [ self value ]
      charCode -> [ self value ]
      asUnicode -> [ self value ]
      asCharacter -> [ self ]
      asString -> [ (String new: 1) at: 0 put: self; yourself ]
      , -> [ :text | self asString, text asString ]

      = -> [ :other | self == other ]
      hash -> [ self value ]
      < -> [ :other | self value < other asInteger ]
      <= -> [ :other | self value <= other asInteger ]
      > -> [ :other | self value > other asInteger ]
      >= -> [ :other | self value >= other asInteger ]
      sameAs: -> [ :other | "Equality that ignores case." self asLowercase == other asLowercase ]

      to: -> [ :last |
        "An Array of the characters from the receiver to the last."
        Array streamContents: [ :out | self to: last do: [ :each | out nextPut: each ] ] ]
      to:do: -> [ :last :action |
        self value to: last value do: [ :code | action value: (Character value: code) ].
        self ]

      isCharacter -> [ true ]
      isLiteral -> [ true ]
      isAscii -> [ self value < 128 ]
      isAsciiDigit -> [ self isFrom: $0 to: $9 ]
      isAsciiLetter -> [ (self isFrom: $a to: $z) or: [ self isFrom: $A to: $Z ] ]
      isDigit -> [
        "Whether this is a decimal digit of any script."
        self isAscii ifTrue: [ self isAsciiDigit ] ifFalse: [ Unicode isDigit: self value ] ]
      isLetter -> [
        self isAscii ifTrue: [ self isAsciiLetter ] ifFalse: [ Unicode isLetter: self value ] ]
      isAlphaNumeric -> [ self isLetter or: [ self isDigit ] ]
      isUppercase -> [
        self isAscii
          ifTrue: [ self isFrom: $A to: $Z ]
          ifFalse: [ Unicode isUppercase: self value ] ]
      isLowercase -> [
        self isAscii
          ifTrue: [ self isFrom: $a to: $z ]
          ifFalse: [ Unicode isLowercase: self value ] ]
      isPunctuation -> [
        self isAscii
          ifTrue: [ '!"#%&''()*,-./:;?@[\]_{}' includes: self ]
          ifFalse: [ Unicode isPunctuation: self value ] ]
      isMark -> [
        "Whether this combines with the character before it, as an accent does."
        self isAscii not and: [ Unicode isMark: self value ] ]
      isVowel -> [ "Whether this is a, e, i, o or u, in either case." 'aeiouAEIOU' includes: self ]
      isSpecial -> [ "Whether a binary selector may hold this." '+-*/\~<>=@%&|?!,' includes: self ]
      isControl -> [ self value < 32 or: [ self value between: 127 and: 159 ] ]
      isLineSeparator -> [ self value = 10 or: [ self value = 13 ] ]
      isSeparator -> [
        "Whether this is white space."
        self isAscii
          ifTrue: [ self value = 32 or: [ self value between: 9 and: 13 ] ]
          ifFalse: [ self isWideSeparator ] ]
      tokenish -> [
        "Whether a keyword selector may hold this."
        self isAlphaNumeric or: [ self == $_ or: [ self == $: ] ] ]

      asUppercase -> [
        self isAscii ifFalse: [ ^Character value: (Unicode toUppercase: self value) ].
        (self isFrom: $a to: $z) ifTrue: [ Character value: self value - 32 ] ifFalse: [ self ] ]
      asLowercase -> [
        self isAscii ifFalse: [ ^Character value: (Unicode toLowercase: self value) ].
        (self isFrom: $A to: $Z) ifTrue: [ Character value: self value + 32 ] ifFalse: [ self ] ]
      uppercase -> [ self asUppercase ]
      lowercase -> [ self asLowercase ]

      digitValue -> [
        "0 to 9 for an ASCII digit, 10 to 35 for an ASCII letter of either case, otherwise -1."
        self isAsciiDigit ifTrue: [ ^self value - 48 ].
        self isAsciiLetter ifTrue: [ (self value bitAnd: 31) + 9 ] ifFalse: [ -1 ] ]

      printOn: -> [ :stream |
        (self isControl or: [ self value = 32 ])
          ifFalse: [ stream nextPut: $$; nextPut: self. ^self ].
        stream nextPutAll: 'Character '.
        self constantName
          ifNil: [ stream nextPutAll: 'value: '; print: self value ]
          ifNotNil: [ :name | stream nextPutAll: name ].
        self ]
      storeOn: -> [ :stream |
        self isControl
          ifTrue: [ stream nextPut: $(; print: self; nextPut: $) ]
          ifFalse: [ stream nextPut: $$; nextPut: self ].
        self ]
      displayString -> [ self asString ]
      putOn: -> [ :stream | stream nextPut: self ]

      isFrom:to: (private) -> primitive
      isWideSeparator (private) -> [
        (self value between: 16r2000 and: 16r200A) or: [
          #(16r85 16rA0 16r1680 16r2028 16r2029 16r202F 16r205F 16r3000) includes: self value ] ]
      constantName (private) -> [ | index |
        index := #[0 8 9 10 12 13 27 32 127] indexOf: self value.
        index < 0 ifFalse: [
          #('null' 'backspace' 'tab' 'lf' 'newPage' 'cr' 'escape' 'space' 'delete') at: index ] ]
    }
    class { behavior
      "The character with that code point."
      value: -> primitive [ :code |
        Error signal: 'a code point must be an Integer from 0 to 16r10FFFF' ]
      codePoint: -> [ :code | self value: code ]
      digitValue: -> [ :digit |
        "The digit or capital letter for a number from 0 to 35."
        '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ' at: digit ]

      null -> [ self value: 0 ]
      backspace -> [ self value: 8 ]
      tab -> [ self value: 9 ]
      lf -> [ self value: 10 ]
      linefeed -> [ self lf ]
      nl -> [ self lf ]
      newPage -> [ self value: 12 ]
      cr -> [ "The carriage return. A stream's cr writes a line feed." self value: 13 ]
      escape -> [ self value: 27 ]
      space -> [ self value: 32 ]
      delete -> [ self value: 127 ]
      nbsp -> [ self value: 160 ]
      alphabet -> [ 'abcdefghijklmnopqrstuvwxyz' copy ]
      separators -> [ self space asString, (self tab to: self cr) ]
    }
  }

  { extend Integer instance { behavior
    asCharacter -> [ Character value: self ]
    asCharacterDigit -> [ Character digitValue: self ]
  } }
}
