"Unicode's general categories."
{ module 'PharoUnicode'
  { use 'Standard' }
  { use 'PharoCategoryTables' }

  "The number of each code point's category."
  CategoryTable (private) -> {
    class { refines SequenceableCollection }
    instance { behavior
      size -> [ Unicode maxValue + 1 ]
      species -> [ Array ]
      at: -> [ :code |
        (categoryRuns at: (categoryRuns partitionIndex: [ :run | run // 32 <= code ]) - 1) \\ 32 ]
    }
  }

  "Classifies the characters up to its `maxValue`. All others count as unassigned."
  CharacterRepertoire (private) -> {
    class { refines Object }
    class { behavior
      maxValue -> abstract

      isClosePunctuation: -> [ :character | self is: character in: #Pe ]
      isConnectorPunctuation: -> [ :character | self is: character in: #Pc ]
      isControlOther: -> [ :character | self is: character in: #Cc ]
      isCurrencySymbol: -> [ :character | self is: character in: #Sc ]
      isDashPunctuation: -> [ :character | self is: character in: #Pd ]
      isDecimalDigit: -> [ :character | self is: character in: #Nd ]
      isDigit: -> [ :character | self is: character in: #Nd ]
      isEnclosingMark: -> [ :character | self is: character in: #Me ]
      isFinalQuote: -> [ :character | self is: character in: #Pf ]
      isFormatOther: -> [ :character | self is: character in: #Cf ]
      isInitialQuote: -> [ :character | self is: character in: #Pi ]
      isLetterModifier: -> [ :character | self is: character in: #Lm ]
      isLetterNumber: -> [ :character | self is: character in: #Nl ]
      isLineSeparator: -> [ :character | self is: character in: #Zl ]
      isLowercase: -> [ :character | self is: character in: #Ll ]
      isMathSymbol: -> [ :character | self is: character in: #Sm ]
      isModifierSymbol: -> [ :character | self is: character in: #Sk ]
      isNonspacingMark: -> [ :character | self is: character in: #Mn ]
      isOpenPunctuation: -> [ :character | self is: character in: #Ps ]
      isOtherLetter: -> [ :character | self is: character in: #Lo ]
      isOtherNumber: -> [ :character | self is: character in: #No ]
      isOtherPunctuation: -> [ :character | self is: character in: #Po ]
      isOtherSymbol: -> [ :character | self is: character in: #So ]
      isParagraphSeparator: -> [ :character | self is: character in: #Zp ]
      isPrivateOther: -> [ :character | self is: character in: #Co ]
      isSpaceSeparator: -> [ :character | self is: character in: #Zs ]
      isSpacingCombiningMark: -> [ :character | self is: character in: #Mc ]
      isSurrogateOther: -> [ :character | self is: character in: #Cs ]
      isTitlecaseLetter: -> [ :character | self is: character in: #Lt ]
      isUppercase: -> [ :character | self is: character in: #Lu ]
      isCasedLetter: -> [ :character |
        "Never so in Pharo, since LC is no character's own category."
        self is: character in: #LC ]
      isLetter: -> [ :character | (self categoryOf: character) first == $L ]

      toLowercase: -> [ :character |
        (self holds: character) ifTrue: [ character asLowercase ] ifFalse: [ character ] ]
      toUppercase: -> [ :character |
        (self holds: character) ifTrue: [ character asUppercase ] ifFalse: [ character ] ]

      holds: (private) -> [ :character | character value <= self maxValue ]
      is:in: (private) -> [ :character :category | (self categoryOf: character) == category ]
      categoryOf: (private) -> [ :character |
        (self holds: character) ifFalse: [ ^#Cn ].
        categoryNames at: (Unicode generalCategory at: character value) ]
    }
  }

  "The characters of ASCII."
  AsciiCharset -> {
    class { refines CharacterRepertoire }
    class { behavior
      maxValue -> [ 127 ]
    }
  }

  "All characters."
  Unicode -> {
    class { refines CharacterRepertoire }
    class { behavior
      maxValue -> [ 16r10FFFF ]
      value: -> [ :code | Character value: code ]
      charFromUnicode: -> [ :code | Character value: code ]
      digitValueOf: -> [ :character | character digitValue ]
      toCasefold: -> [ :character | character asUppercase asLowercase ]
      toLowercaseString: -> [ :text | text asLowercase ]
      toUppercaseString: -> [ :text | text asUppercase ]
      isNonCharacter: -> [ :character |
        (character value between: 16rFDD0 and: 16rFDEF)
          or: [ (character value bitAnd: 16rFFFF) >= 16rFFFE ] ]

      generalCategory -> [ CategoryTable new ]
      is:inCategory: -> [ :character :number | (self generalCategory at: character value) = number ]
      readClassVariableNamed: -> [ :name |
        "Pharo keeps the number of each category in a class variable."
        categoryNames indexOfExisting: name ]
    }
  }

  { extend Character instance { behavior
    characterSet -> [ Unicode ]
    isCasedLetter -> [ Unicode isCasedLetter: self ]
    isClosePunctuation -> [ Unicode isClosePunctuation: self ]
    isConnectorPunctuation -> [ Unicode isConnectorPunctuation: self ]
    isControlOther -> [ Unicode isControlOther: self ]
    isCurrencySymbol -> [ Unicode isCurrencySymbol: self ]
    isDashPunctuation -> [ Unicode isDashPunctuation: self ]
    isDecimalDigit -> [ Unicode isDecimalDigit: self ]
    isEnclosingMark -> [ Unicode isEnclosingMark: self ]
    isFinalQuote -> [ Unicode isFinalQuote: self ]
    isFormatOther -> [ Unicode isFormatOther: self ]
    isInitialQuote -> [ Unicode isInitialQuote: self ]
    isLetterModifier -> [ Unicode isLetterModifier: self ]
    isLetterNumber -> [ Unicode isLetterNumber: self ]
    isMathSymbol -> [ Unicode isMathSymbol: self ]
    isModifierSymbol -> [ Unicode isModifierSymbol: self ]
    isNonspacingMark -> [ Unicode isNonspacingMark: self ]
    isOpenPunctuation -> [ Unicode isOpenPunctuation: self ]
    isOtherLetter -> [ Unicode isOtherLetter: self ]
    isOtherNumber -> [ Unicode isOtherNumber: self ]
    isOtherPunctuation -> [ Unicode isOtherPunctuation: self ]
    isOtherSymbol -> [ Unicode isOtherSymbol: self ]
    isParagraphSeparator -> [ Unicode isParagraphSeparator: self ]
    isPrivateOther -> [ Unicode isPrivateOther: self ]
    isSpaceSeparator -> [ Unicode isSpaceSeparator: self ]
    isSpacingCombiningMark -> [ Unicode isSpacingCombiningMark: self ]
    isSurrogateOther -> [ Unicode isSurrogateOther: self ]
    isTitlecaseLetter -> [ Unicode isTitlecaseLetter: self ]
  } }
}
