"From bytes to text."
{ module 'Encodings'
  { use 'Standard' }

  "Bytes do not follow the encoding that they were said to have."
  InvalidEncoding -> { class { refines Error } }

  "Internal. Decodes a text as people save it, piece by piece. A byte-order mark chooses UTF-8 or
  UTF-16 and is dropped; without one the text is UTF-8, and Windows-1252 where it is not that."
  TextDecoder -> {
    class { refines Object }
    instance { behavior
      "The start of a character whose end has not come yet."
      { pending (private) pending: (private) } -> variable
      "Which byte of a UTF-16 unit is the high one; -1 for UTF-8, and nil until that is known."
      { highByte (private) highByte: (private) } -> variable

      decode: -> [ :piece | | bytes end |
        "The characters that this piece completes."
        bytes := self pending isEmpty ifTrue: [ piece ] ifFalse: [ self pending, piece ].
        self highByte ifNil: [
          (self mayBecomeMark: bytes) ifTrue: [ self pending: bytes. ^String new ].
          bytes := self consumeMark: bytes ].
        end := self highByte < 0 ifTrue: [ self utf8End: bytes ] ifFalse: [ self utf16End: bytes ].
        self pending: (bytes allButFirst: end).
        self textOf: (end = bytes size ifTrue: [ bytes ] ifFalse: [ bytes first: end ]) ]
      finish -> [ | rest |
        "The characters that are left when no more bytes will come."
        rest := self pending.
        self pending: #[].
        self textOf: rest ]

      mayBecomeMark: (private) -> [ :bytes |
        #(#[] #[16rEF] #[16rEF 16rBB] #[16rFE] #[16rFF]) includes: bytes ]
      consumeMark: (private) -> [ :bytes |
        (bytes beginsWith: #[16rFE 16rFF]) ifTrue: [ self highByte: 0. ^bytes allButFirst: 2 ].
        (bytes beginsWith: #[16rFF 16rFE]) ifTrue: [ self highByte: 1. ^bytes allButFirst: 2 ].
        self highByte: -1.
        (bytes beginsWith: #[16rEF 16rBB 16rBF])
          ifTrue: [ bytes allButFirst: 3 ]
          ifFalse: [ bytes ] ]
      utf8End: (private) -> [ :bytes |
        1 to: (bytes size min: 3) do: [ :back | | byte |
          byte := bytes at: bytes size - back.
          byte >= (#[16rC0 16rE0 16rF0] at: back - 1) ifTrue: [ ^bytes size - back ].
          byte // 64 = 2 ifFalse: [ ^bytes size ] ].
        bytes size ]
      utf16End: (private) -> [ :bytes | | end |
        end := bytes size // 2 * 2.
        (end > 0 and: [ (self unitOf: bytes at: end - 2) between: 16rD800 and: 16rDBFF ])
          ifTrue: [ end - 2 ]
          ifFalse: [ end ] ]
      textOf: (private) -> [ :bytes | | index |
        (self highByte isNil or: [ self highByte < 0 ]) ifTrue: [ ^bytes utf8DecodedLeniently ].
        index := 0.
        String streamContents: [ :out |
          [ index < bytes size ] whileTrue: [ | code |
            code := self codePointOf: bytes at: index.
            out nextPut: (Character value: code).
            index := index + (code > 16rFFFF ifTrue: [ 4 ] ifFalse: [ 2 ]) ] ] ]
      codePointOf:at: (private) -> [ :bytes :index | | unit low |
        unit := self unitOf: bytes at: index.
        (unit between: 16rD800 and: 16rDFFF) ifFalse: [ ^unit ].
        low := (self unitOf: bytes at: index + 2) - 16rDC00.
        (unit < 16rDC00 and: [ low between: 0 and: 1023 ])
          ifTrue: [ unit - 16rD800 * 1024 + low + 16r10000 ]
          ifFalse: [ 16rFFFD ] ]
      unitOf:at: (private) -> [ :bytes :index |
        index + 1 < bytes size ifFalse: [ ^16rFFFD ].
        (bytes at: index + self highByte) * 256 + (bytes at: index + 1 - self highByte) ]
    }
    class { behavior
      new -> [ super new pending: #[]; yourself ]
    }
  }

  base64Digits (private) -> { expression
    'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/' }

  { extend ByteArray instance { behavior
    "Reads the bytes as UTF-8, and any that are not as Windows-1252."
    utf8DecodedLeniently -> primitive
    utf8Decoded -> [
      "Reads the bytes as UTF-8, or signals InvalidEncoding."
      self utf8DecodedIfInvalid: [ InvalidEncoding signal: 'the bytes are not UTF-8' ] ]
    utf8DecodedIfInvalid: -> [ :invalid | | text |
      "Each byte that is read as Windows-1252 makes the text longer when it is encoded again."
      text := self utf8DecodedLeniently.
      text utf8Encoded size = self size ifTrue: [ text ] ifFalse: [ invalid value ] ]
    decodedText -> [ | decoder |
      "Reads the bytes as a text file is read: UTF-8, Windows-1252, or UTF-16 with its mark."
      decoder := TextDecoder new.
      (decoder decode: self), decoder finish ]

    base64Encoded -> [
      String streamContents: [ :out |
        0 to: self size - 1 by: 3 do: [ :start | | count bits |
          count := self size - start min: 3.
          bits := 0.
          0 to: count - 1 do: [ :index |
            bits := bits + ((self at: start + index) bitShift: 16 - (8 * index)) ].
          0 to: count do: [ :index |
            out nextPut: (base64Digits at: ((bits bitShift: 6 * index - 18) bitAnd: 63)) ].
          out next: 3 - count put: $= ] ] ]
  } }

  { extend String instance { behavior
    urlEncoded -> [
      "Writes as %XX each byte of UTF-8 that is not a letter, a digit or one of -._~."
      String streamContents: [ :out |
        self utf8Encoded do: [ :byte | | character |
          character := Character value: byte.
          (character digitValue >= 0 or: [ '-._~' includes: character ])
            ifTrue: [ out nextPut: character ]
            ifFalse: [ out nextPut: $%; nextPutAll: (ByteArray with: byte) hex asUppercase ] ] ] ]
    urlDecoded -> [ | in |
      in := self readStream.
      (ByteArray streamContents: [ :out |
        [ out << (in nextWhile: [ :each | each ~~ $% ]). in peekFor: $% ] whileTrue: [ | digits |
          digits := in next: 2.
          (digits count: [ :each | each digitValue between: 0 and: 15 ]) = 2
            ifFalse: [ InvalidEncoding signal: 'a % needs two hexadecimal digits' ].
          out nextPutAll: (ByteArray readHexFrom: digits) ] ]) utf8Decoded ]
    base64Decoded -> [ | bits count |
      "A ByteArray. White space and padding are skipped."
      bits := count := 0.
      ByteArray streamContents: [ :out |
        (self reject: [ :each | each isSeparator or: [ each == $= ] ]) do: [ :each | | digit |
          digit := base64Digits indexOf: each.
          digit < 0 ifTrue: [ InvalidEncoding signal: 'the text is not Base64' ].
          bits := (bits bitAnd: 255) * 64 + digit.
          count := count + 6.
          count >= 8 ifTrue: [
            count := count - 8.
            out nextPut: ((bits bitShift: count negated) bitAnd: 255) ] ] ] ]
  } }
}
