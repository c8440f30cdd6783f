"Pharo code builds a large integer byte by byte, and then normalizes it. No Integer is an instance
of these classes: they serve for that alone."
{ module 'PharoLargeIntegers'
  { use 'Standard' }

  "The bytes of a magnitude, the least significant first. It calculates as the Integer they spell."
  LargeInteger -> {
    class { refines Number }
    instance { behavior
      { basicSize basicSize: | basicAt: basicAt:put: } -> binary
      size -> [ self basicSize ]
      bytesCount -> [ self size ]
      digitLength -> [ self size ]
      byteAt: -> [ :position |
        position > self size ifTrue: [ 0 ] ifFalse: [ self basicAt: position - 1 ] ]
      byteAt:put: -> [ :position :byte | self basicAt: position - 1 put: byte ]
      digitAt: -> [ :position | self byteAt: position ]
      digitAt:put: -> [ :position :byte | self byteAt: position put: byte ]
      at_: -> [ :position | self byteAt: position ]
      at_:put: -> [ :position :byte | self byteAt: position put: byte ]
      basicAt_: -> [ :position | self byteAt: position ]
      basicAt_:put: -> [ :position :byte | self byteAt: position put: byte ]
      replaceFrom_:to:with:startingAt: -> [ :first :last :source :start |
        first to: last do: [ :position |
          self byteAt: position put: (source byteAt: start + position - first) ].
        self ]

      negative -> abstract
      abs -> [
        (self size to: 1 by: -1) inject: 0 into: [ :high :position |
          high << 8 + (self byteAt: position) ] ]
      normalize -> [ self negative ifTrue: [ self abs negated ] ifFalse: [ self abs ] ]
      truncated -> [ self normalize ]
      asFloat -> [ self normalize asFloat ]
      + -> [ :addend | self normalize + addend ]
      - -> [ :subtrahend | self normalize - subtrahend ]
      * -> [ :factor | self normalize * factor ]
      / -> [ :divisor | self normalize / divisor ]
      < -> [ :other | self normalize < other ]
      = -> [ :other | self normalize = other ]
      hash -> [ self normalize hash ]
      adaptToNumber:andSend: -> [ :number :selector |
        number perform: selector with: self normalize ]
      printOn:base: -> [ :stream :radix |
        self negative ifTrue: [ stream nextPut: $- ].
        self abs printOn: stream base: radix ]
    }
    class { behavior  new: -> [ :size | self basicNew: size ] }
  }

  LargePositiveInteger -> {
    class { refines LargeInteger }
    instance { behavior  negative -> [ false ] }
  }
  LargeNegativeInteger -> {
    class { refines LargeInteger }
    instance { behavior  negative -> [ true ] }
  }

  { extend Integer class { behavior
    new:neg: -> [ :size :isNegative |
      (isNegative ifTrue: [ LargeNegativeInteger ] ifFalse: [ LargePositiveInteger ]) new: size ]
  } }
}
