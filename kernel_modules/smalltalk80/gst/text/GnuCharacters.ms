"GNU Smalltalk's characters, among which only those of ASCII are letters, digits or spaces."
{ module 'GnuCharacters'
  { use 'Standard' }

  { extend Character
    instance { behavior
      isLetter_ -> [ self isAsciiLetter ]
      isDigit_ -> [ self isAsciiDigit ]
      isAlphaNumeric_ -> [ self isAsciiLetter or: [ self isAsciiDigit ] ]
      isUppercase_ -> [ self between: $A and: $Z ]
      isLowercase_ -> [ self between: $a and: $z ]
      isVowel_ -> [ 'aeiouAEIOU' includes: self ]
      isSeparator_ -> [
        self == Character space or: [ (self value between: 9 and: 13) and: [ self value ~= 11 ] ] ]
      isPunctuation_ -> [ '.,:;!?' includes: self ]
      isPathSeparator -> [ self == $/ ]
      isDigit: -> [ :radix |
        (self isAsciiDigit or: [ self isUppercase_ ]) and: [ self digitValue < radix ] ]
      * -> [ :count | String new: count withAll: self ]
      asUnicodeString -> [ self asString ]
    }
    class { behavior
      asciiValue: -> [ :code | self value: code ]
      nul -> [ self value: 0 ]
      eot -> [ self value: 4 ]
      bell -> [ self value: 7 ]
      ff -> [ self value: 12 ]
      eof -> [ self value: 26 ]
      esc -> [ self value: 27 ]
    }
  }
}
