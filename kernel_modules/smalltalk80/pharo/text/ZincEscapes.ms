"Zinc's ways to write bytes in ASCII: with percent signs, and in Base64."
{ module 'ZincEscapes'
  { use 'Standard' }
  { use 'ZincEncoders' }

  lettersAndDigits (private) -> { expression
    'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789' }
  standardDigits (private) -> { expression lettersAndDigits, '+/' }

  "Writes as %XX each byte of a text that is not in its safe set."
  ZnPercentEncoder -> {
    class { refines Object }
    instance { behavior
      { _characterEncoder _characterEncoder: } -> variable
      { _safeSet _safeSet: } -> variable
      { _decodePlusAsSpace _decodePlusAsSpace: } -> variable

      characterEncoder -> [ self _characterEncoder ifNil: [ ZnCharacterEncoder default ] ]
      characterEncoder: -> [ :encoder | self _characterEncoder: encoder. self ]
      safeSet -> [
        self _safeSet ifNil: [ self _safeSet: self class rfc3986UnreservedCharacters asByteArray ] ]
      safeSet: -> [ :characters | self _safeSet: characters asByteArray. self ]
      decodePlusAsSpace -> [ self _decodePlusAsSpace ~~ false ]
      decodePlusAsSpace: -> [ :flag | self _decodePlusAsSpace: flag. self ]

      encode: -> [ :text |
        String streamContents: [ :out |
          (self characterEncoder encodeString: text) do: [ :byte |
            (self safeSet includes: byte)
              ifTrue: [ out nextPut: byte asCharacter ]
              ifFalse: [ out nextPut: $%; nextPutAll: (ByteArray with: byte) hex asUppercase ] ] ] ]
      encode:to: -> [ :in :out | out nextPutAll: (self encode: in upToEnd). self ]
      decode: -> [ :text |
        self characterEncoder
          decodeBytes: (ByteArray streamContents: [ :out | self decode: text readStream to: out ]) ]
      decode:to: -> [ :in :out |
        [ in atEnd ] whileFalse: [ out nextPut: (self nextByteFrom: in) ]. self ]

      nextByteFrom: (private) -> [ :in |
        (in peekFor: $%) ifTrue: [ ^(self nextDigitFrom: in) * 16 + (self nextDigitFrom: in) ].
        (self decodePlusAsSpace and: [ in peekFor: $+ ]) ifTrue: [ ^Character space value ].
        in peek isAscii
          ifTrue: [ in next value ]
          ifFalse: [ InvalidEncoding signal: 'the text is not ASCII' ] ]
      nextDigitFrom: (private) -> [ :in |
        (in next ifNotNil: [ :digit | digit hexDigitValue ])
          ifNil: [ InvalidEncoding signal: 'a % needs two hexadecimal digits' ] ]
    }
    class { behavior
      rfc3986UnreservedCharacters -> [ lettersAndDigits, '-_.~' ]
    }
  }

  "Base64 with a choice of digits, padding and line breaks. The library does the arithmetic."
  ZnBase64Encoder -> {
    class { refines Object }
    instance { behavior
      { alphabet digits: (private) } -> variable
      { pad (private) pad: (private) } -> variable
      { isStrict (private) isStrict: (private) } -> variable
      "What may stand between digits: #any other character, a #separator, or nil for nothing."
      { skipped (private) skipped: (private) } -> variable
      { lineLength (private) lineLength: (private) } -> variable
      { lineEnd (private) lineEnd: (private) } -> variable

      alphabet: -> [ :digits | self assert: digits size = 64; digits: digits. self ]
      standardAlphabetWith:and: -> [ :nextToLast :last |
        self alphabet: lettersAndDigits, { nextToLast. last } ]
      padding: -> [ :character | self pad: character. self ]
      noPadding -> [ self padding: nil ]
      beStrict -> [ self isStrict: true. self ]
      beLenient -> [ self isStrict: false. self ]
      whitespace: -> [ :mode | self skipped: mode. self ]
      beForURLEncoding -> [
        self standardAlphabetWith: $- and: $_; noPadding; beLenient; whitespace: nil ]
      breakLines -> [ self breakLinesAt: 76 ]
      breakLinesAt: -> [ :length | self assert: length \\ 4 = 0; lineLength: length. self ]
      lineEndConvention: -> [ :name |
        self lineEnd: ({ String cr. String lf. String crlf }
          at: (#(cr lf crlf) indexOfExisting: name)).
        self ]

      encode: -> [ :bytes |
        String streamContents: [ :out |
          bytes asByteArray base64Encoded keysAndValuesDo: [ :index :each |
            (self ownDigitFor: each) ifNotNil: [ :digit | out nextPut: digit ].
            (self endsLineAfter: index + 1) ifTrue: [ out nextPutAll: self lineEnd ] ] ] ]
      encode:to: -> [ :in :out | out nextPutAll: (self encode: in upToEnd). self ]
      decode: -> [ :text | | kept |
        kept := text reject: [ :each | self skips: each ].
        (self isStrict ifTrue: [ kept size \\ 4 = 0 ] ifFalse: [ kept size \\ 4 ~= 1 ])
          ifFalse: [ self refuse ].
        ((kept trimRight: [ :each | each == self pad ]) collect: [ :each |
          standardDigits
            at: (self alphabet indexOf: each ifAbsent: [ self refuse ]) ]) base64Decoded ]
      decode:to: -> [ :in :out | out nextPutAll: (self decode: in upToEnd). self ]

      ownDigitFor: (private) -> [ :standard |
        self alphabet at: (standardDigits indexOf: standard) ifAbsent: [ self pad ] ]
      endsLineAfter: (private) -> [ :count |
        self lineLength notNil and: [ count \\ self lineLength = 0 ] ]
      skips: (private) -> [ :character |
        self skipped == #any
          ifTrue: [ (character == self pad or: [ self alphabet includes: character ]) not ]
          ifFalse: [ self skipped == #separator and: [ character isSeparator ] ] ]
      refuse (private) -> [ InvalidEncoding signal: 'the text is not Base64' ]
    }
    class { behavior
      new -> [
        super new
          alphabet: standardDigits;
          padding: $=;
          whitespace: #any;
          lineEndConvention: #crlf;
          beStrict ]
    }
  }

  { extend String instance { behavior
    urlDecoded_ -> [ ZnPercentEncoder new decode: self ]
    base64Encoded -> [ self asByteArray base64Encoded ]
  } }
}
