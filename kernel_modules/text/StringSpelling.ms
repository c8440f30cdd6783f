"Changing how a text is spelled: its case, its affixes and its escapes."
{ module 'StringSpelling'
  { use 'Standard' }

  { extend String instance { behavior
    asSnakeCase -> [ "The words, with underscores between them." '_' join: self substrings ]
    article -> [
      "'an' before a vowel, and otherwise 'a'."
      (self notEmpty and: [ self first isVowel ]) ifTrue: [ 'an' ] ifFalse: [ 'a' ] ]
    asPluralBasedOn: -> [ :amount |
      "Appends an s unless the number, or the collection's size, is 1."
      (amount isCollection ifTrue: [ amount size ] ifFalse: [ amount ]) = 1
        ifTrue: [ self ]
        ifFalse: [ self, 's' ] ]

    numericSuffix -> [ "The number at the end, or 0." self stemAndNumericSuffix last ]
    stemAndNumericSuffix -> [ | stem |
      stem := self trimRight: [ :each | each isAsciiDigit ].
      { stem. (self allButFirst: stem size) asInteger ifNil: [ 0 ] } ]
    initialIntegerOrNil -> [ self startsWithDigit ifTrue: [ self asInteger ] ]
    withoutLeadingDigits -> [ self trimLeft: [ :each | each isDigit or: [ each isSeparator ] ] ]
    withoutTrailingDigits -> [ self trimRight: [ :each | each isDigit or: [ each isSeparator ] ] ]
    charactersExactlyMatching: -> [ :other |
      "The length of the prefix that both share."
      0 to: (self size min: other size) - 1 do: [ :index |
        (self at: index) = (other at: index) ifFalse: [ ^index ] ].
      self size min: other size ]

    escapeCharacter: -> [ :quote |
      "A copy with that character doubled."
      self copyReplaceAll: quote asString with: quote, quote ]
    unescapeCharacter: -> [ :quote | self copyReplaceAll: quote, quote with: quote asString ]
    asHTMLString -> [
      String streamContents: [ :out |
        self do: [ :each |
          out
            << (#('&amp;' '&lt;' '&gt;' '&quot;')
              at: ('&<>"' indexOf: each) ifAbsent: [ each ]) ] ] ]
  } }
}
