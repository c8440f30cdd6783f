"What Pharo has on ByteArrays: mostly the numbers that their bytes spell."
{ module 'PharoByteArrays'
  { use 'Standard' }

  { extend ByteArray instance { behavior
    byteAt: -> [ :index | self at_: index ]
    byteAt:put: -> [ :index :byte | self at_: index put: byte ]
    byteSize -> [ self size ]
    defaultElement -> [ 0 ]
    booleanAt: -> [ :index | (self at_: index) ~= 0 ]
    booleanAt:put: -> [ :index :flag | self at_: index put: flag asBit. flag ]
    asByteArrayOfSize: -> [ :size |
      size < self size ifTrue: [ ^self error: 'the bytes do not fit in ', size printString ].
      self padLeftTo: size with: 0 ]
    replaceFrom_:to:with:startingAt: -> [ :start :stop :source :sourceStart |
      "A String gives its code points."
      source isString ifFalse: [
        ^self replaceFrom: start - 1 to: stop - 1 with: source startingAt: sourceStart - 1 ].
      start to: stop do: [ :index |
        self at_: index put: (source at_: index - start + sourceStart) value ].
      self ]
    printHexOn: -> [ :stream | stream nextPutAll: self hex. self ]
    hexDumpOn:max: -> [ :stream :limit |
      "Sixteen bytes a line: their offset, their digits and their characters."
      ((self takeFirst: limit) groupsOf: 16)
        withIndexDo: [ :bytes :line | bytes dumpOn: stream offset: line * 16 ].
      self ]
    dumpOn:offset: (private) -> [ :stream :offset | | digits text |
      digits := ' ' join: (self hex groupsOf: 2).
      text := self collect: [ :byte |
        (byte between: 32 and: 126) ifTrue: [ byte ] ifFalse: [ $. value ] ].
      stream
        nextPutAll: (offset printStringBase: 16 nDigits: 8), '  ', (digits padRightTo: 50 with: $ );
        nextPutAll: '|', (text asString padRightTo: 16 with: $ ), '|';
        cr_ ]
    readHexFrom: -> [ :digits | | stream |
      stream := digits isStream ifTrue: [ digits ] ifFalse: [ digits readStream ].
      self
        replaceFrom_: 1 to: self size with: (ByteArray readHexFrom: (stream next: self size * 2)) ]
    bitXor: -> [ :other | self with: other collect: [ :left :right | left bitXor: right ] ]
    unsignedShortAt:bigEndian: -> [ :index :bigEndian |
      self unsigned: 2 at: index bigEndian: bigEndian ]
    unsignedLongAt:bigEndian: -> [ :index :bigEndian |
      self unsigned: 4 at: index bigEndian: bigEndian ]
    shortAt:bigEndian: -> [ :index :bigEndian |
      ((self unsignedShortAt: index bigEndian: bigEndian) bitXor: 16r8000) - 16r8000 ]
    longAt:bigEndian: -> [ :index :bigEndian |
      ((self unsignedLongAt: index bigEndian: bigEndian) bitXor: 16r80000000) - 16r80000000 ]
    unsignedShortAt:put:bigEndian: -> [ :index :number :bigEndian |
      self unsigned: 2 at: index put: number bigEndian: bigEndian ]
    unsignedLongAt:put:bigEndian: -> [ :index :number :bigEndian |
      self unsigned: 4 at: index put: number bigEndian: bigEndian ]
    shortAt:put:bigEndian: -> [ :index :number :bigEndian |
      self unsignedShortAt: index put: (number bitAnd: 16rFFFF) bigEndian: bigEndian.
      number ]
    longAt:put:bigEndian: -> [ :index :number :bigEndian |
      self unsignedLongAt: index put: (number bitAnd: 16rFFFFFFFF) bigEndian: bigEndian.
      number ]
    floatAt:bigEndian: -> [ :index :bigEndian |
      Float fromIEEE32Bit: (self unsignedLongAt: index bigEndian: bigEndian) ]
    doubleAt:bigEndian: -> [ :index :bigEndian |
      Float fromIEEE64BitWord: (self unsigned: 8 at: index bigEndian: bigEndian) ]
    doubleAt:put:bigEndian: -> [ :index :number :bigEndian |
      self unsigned: 8 at: index put: number asIEEE64BitWord bigEndian: bigEndian.
      number ]
    unsigned:at:bigEndian: (private) -> [ :size :index :bigEndian | | bytes |
      bytes := self copyFrom_: index to: index + size - 1.
      (bigEndian ifTrue: [ bytes ] ifFalse: [ bytes reversed ]) asInteger ]
    unsigned:at:put:bigEndian: (private) -> [ :size :index :number :bigEndian | | bytes |
      bytes := number asByteArrayOfSize: size.
      bigEndian ifFalse: [ bytes reverseInPlace ].
      self replaceFrom_: index to: index + size - 1 with: bytes.
      number ]
  } }
}
