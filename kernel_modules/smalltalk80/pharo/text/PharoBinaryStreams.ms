"Numbers and strings in streams of bytes. The most significant byte comes first unless a selector
says otherwise."
{ module 'PharoBinaryStreams'
  { use 'Standard' }

  { extend GettableStream instance { behavior
    nextNumber: -> [ :size | | number |
      number := 0.
      size timesRepeat: [ number := number * 256 + self next asInteger ].
      number ]
    nextLittleEndianNumber: -> [ :size | (self next: size) reversed asByteArray asInteger ]
    nextIntegerOfSize:signed:bigEndian: -> [ :size :signed :bigEndian | | number sign |
      number := bigEndian
        ifTrue: [ self nextNumber: size ]
        ifFalse: [ self nextLittleEndianNumber: size ].
      sign := signed ifTrue: [ 1 << (size * 8 - 1) ] ifFalse: [ 0 ].
      (number bitXor: sign) - sign ]

    uint8 -> [ self nextNumber: 1 ]
    uint16 -> [ self nextNumber: 2 ]
    uint24 -> [ self nextNumber: 3 ]
    uint32 -> [ self nextNumber: 4 ]
    int8 -> [ self nextIntegerOfSize: 1 signed: true bigEndian: true ]
    int16 -> [ self nextIntegerOfSize: 2 signed: true bigEndian: true ]
    int32 -> [ self nextIntegerOfSize: 4 signed: true bigEndian: true ]
    nextWord -> [ self uint16 ]
    nextInt32 -> [ self int32 ]
    boolean -> [ self next ~= 0 ]

    string -> [ (self next: self uint16) asString ]
    nextString -> [ | size |
      "The size takes one byte, or four that start with two set bits."
      size := self uint8.
      size >= 192 ifTrue: [ size := size - 192 << 24 + self uint24 ].
      (self next: size) asString ]
  } }

  { extend PuttableStream instance { behavior
    nextNumber:put: -> [ :size :number |
      size - 1 to: 0 by: -1 do: [ :place | self nextPut: (number >> (place * 8) bitAnd: 255) ].
      number ]
    nextLittleEndianNumber:put: -> [ :size :number |
      0 to: size - 1 do: [ :place | self nextPut: (number >> (place * 8) bitAnd: 255) ].
      number ]
    nextIntegerOfSize:signed:bigEndian:put: -> [ :size :signed :bigEndian :number | | least |
      least := signed ifTrue: [ -1 << (size * 8 - 1) ] ifFalse: [ 0 ].
      number - least >> (size * 8) = 0 ifFalse: [
        ^self error: number printString, ' does not fit in ', size printString, ' bytes' ].
      bigEndian
        ifTrue: [ self nextNumber: size put: number ]
        ifFalse: [ self nextLittleEndianNumber: size put: number ] ]

    uint8: -> [ :number | self put: number size: 1 signed: false ]
    uint16: -> [ :number | self put: number size: 2 signed: false ]
    uint24: -> [ :number | self put: number size: 3 signed: false ]
    uint32: -> [ :number | self put: number size: 4 signed: false ]
    int8: -> [ :number | self put: number size: 1 signed: true ]
    int16: -> [ :number | self put: number size: 2 signed: true ]
    int32: -> [ :number | self put: number size: 4 signed: true ]
    nextWordPut: -> [ :number | self nextNumber: 2 put: number ]
    nextInt32Put: -> [ :number | self nextNumber: 4 put: number ]
    boolean: -> [ :flag | self uint8: (flag ifTrue: [ 1 ] ifFalse: [ 0 ]) ]

    string: -> [ :text | self uint16: text size; nextPutAll: text asByteArray. self ]
    nextStringPut: -> [ :text |
      text size < 192
        ifTrue: [ self uint8: text size ]
        ifFalse: [ self uint32: 192 << 24 + text size ].
      self nextPutAll: text asByteArray.
      text ]

    put:size:signed: (private) -> [ :number :size :signed |
      self nextIntegerOfSize: size signed: signed bigEndian: true put: number.
      self ]
  } }
}
