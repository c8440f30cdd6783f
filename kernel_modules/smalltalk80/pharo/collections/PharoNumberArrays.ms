"Pharo's arrays of numbers."
{ module 'PharoNumberArrays'
  { use 'Standard' }

  "Internal. An Array of one kind of number, at first zeros."
  NumberArray (private) -> {
    class { refines Array }
    instance { behavior
      "The number that is stored in place of the argument."
      storable: -> abstract
      at:put: -> [ :index :number | super at: index put: (self storable: number). number ]
      atAllPut: -> [ :number | super atAllPut: (self storable: number) ]
      replaceFrom:to:with:startingAt: -> [ :start :stop :source :sourceStart | | numbers |
        numbers := Array new: stop - start + 1.
        numbers replaceFrom: 0 to: stop - start with: source startingAt: sourceStart.
        numbers keysAndValuesDo: [ :index :number | self at: start + index put: number ].
        self ]
      isArray -> [ false ]
      defaultElement -> [ self storable: 0 ]
      bytesPerElement -> [ 4 ]
      byteSize -> [ self size * self bytesPerElement ]
      integer:from:to: -> [ :number :least :most |
        "Internal."
        (number isInteger and: [ number between: least and: most ])
          ifTrue: [ number ]
          ifFalse: [ self errorImproperStore ] ]

      dot: -> [ :other | (self asArray * other) sumNumbers ]
      += -> [ :operand | self takeElementsOf: self + operand ]
      -= -> [ :operand | self takeElementsOf: self - operand ]
      *= -> [ :operand | self takeElementsOf: self * operand ]
      /= -> [ :operand | self takeElementsOf: self / operand ]
      \\= -> [ :operand | self takeElementsOf: self \\ operand ]
      takeElementsOf: (private) -> [ :numbers | self replaceFrom_: 1 to: self size with: numbers ]
    }
    class { behavior
      new: -> [ :size | (super new: size) atAllPut: 0; yourself ]
    }
  }

  "Signed integers of 32 bits."
  IntegerArray -> {
    class { refines NumberArray }
    instance { behavior
      storable: -> [ :number | self integer: number from: -16r80000000 to: 16r7FFFFFFF ]
    }
  }

  "Unsigned integers of 16 bits."
  DoubleByteArray -> {
    class { refines NumberArray }
    instance { behavior
      bytesPerElement -> [ 2 ]
      storable: -> [ :number | self integer: number from: 0 to: 16rFFFF ]
    }
  }

  "Unsigned integers of 32 bits."
  WordArray -> {
    class { refines NumberArray }
    instance { behavior
      storable: -> [ :number | self integer: number from: 0 to: 16rFFFFFFFF ]
    }
  }

  "Unsigned integers of 64 bits."
  DoubleWordArray -> {
    class { refines NumberArray }
    instance { behavior
      bytesPerElement -> [ 8 ]
      storable: -> [ :number | self integer: number from: 0 to: 16rFFFFFFFFFFFFFFFF ]
    }
  }

  "Floats of single precision."
  Float32Array -> {
    class { refines NumberArray }
    instance { behavior
      storable: -> [ :number | number asFloat roundedToSinglePrecision ]
      basicAt_: -> [ :index | (self at_: index) asIEEE32BitWord ]
      basicAt_:put: -> [ :index :word | self at_: index put: (Float fromIEEE32Bit: word). word ]
    }
  }

  "Floats of double precision."
  Float64Array -> {
    class { refines NumberArray }
    instance { behavior
      bytesPerElement -> [ 8 ]
      storable: -> [ :number | number asFloat ]
    }
  }

  { extend Collection instance { behavior
    asIntegerArray -> [ IntegerArray withAll: self ]
    asWordArray -> [ WordArray withAll: self ]
    asFloatArray -> [ self asFloat32Array ]
    asFloat32Array -> [ Float32Array withAll: self ]
    asFloat64Array -> [ Float64Array withAll: self ]
  } }
}
