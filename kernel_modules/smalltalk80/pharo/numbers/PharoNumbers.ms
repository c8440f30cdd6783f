"What Pharo has on numbers and points, beyond the library."
{ module 'PharoNumbers'
  { use 'Standard' }

  { extend Number
    instance { behavior
      percent -> [ self / 100 ]
      raisedToFraction: -> [ :power | self raisedTo: power ]
      interpolateTo:at: -> [ :end :share | end - self * share + self ]
      printOn:maxDecimalPlaces: -> [ :stream :places |
        stream nextPutAll: (self printShowingMaxDecimalPlaces: places). self ]
      printShowingMaxDecimalPlaces: -> [ :places | | text |
        text := self printShowingDecimalPlaces: places.
        (text includes: $.) ifFalse: [ ^text ].
        (text trimRight: [ :each | each == $0 ]) withoutSuffix: '.' ]

      "The library's numbers need none of these, but users' classes of number send them."
      adaptToCollection:andSend: -> [ :collection :selector |
        collection collect: [ :each | each perform: selector with: self ] ]
      adaptToPoint:andSend: -> [ :point :selector | point perform: selector with: self asPoint ]
    }
    class { behavior
      epsilon -> [ Float epsilon ]
    }
  }

  { extend Integer
    instance { behavior
      isLarge -> [ (self between: Integer minVal and: Integer maxVal) not ]
      digitAt: -> [ :position | self byteAt: position ]
      digitLength -> [ self bytesCount ]
      lastDigit -> [ self byteAt: self bytesCount ]
      asHexDigit -> [ Character digitValue: self ]
      alignedTo: -> [ :quantum | self roundUpTo: quantum ]
      \\\ -> [ :divisor | self \\ divisor ]
      normalize -> [ self ]
      nthRootRounded: -> [ :degree | | root |
        root := self abs nthRootTruncated: degree.
        (root + (1 / 2) raisedTo: degree) <= self abs ifTrue: [ root := root + 1 ].
        root * self sign ]
      primeFactorsOn: -> [ :stream | stream nextPutAll: self primeFactors. self ]
      storeStringRadix: -> [ :radix | self printStringRadix: radix ]
      printOn:base:showRadix: -> [ :stream :radix :showsRadix |
        showsRadix
          ifTrue: [ self storeOn: stream base: radix ]
          ifFalse: [ self printOn: stream base: radix ].
        self ]
      printOn:base:nDigits: -> [ :stream :radix :width |
        stream nextPutAll: (self printStringBase: radix nDigits: width). self ]
      printRomanOn: -> [ :stream | stream nextPutAll: self printStringRoman. self ]
      asStringWithCommasSigned -> [
        String streamContents: [ :out |
          self printSeparatedBy: $, every: 3 signed: true base: 10 on: out ] ]
    }
    class { behavior
      maxVal -> [ "The largest SmallInteger of a 64-bit Pharo." 16rFFFFFFFFFFFFFFF ]
      minVal -> [ -1 - self maxVal ]
      largePrimesUpTo:do: -> [ :limit :block | self primesUpTo: limit do: block ]
      largePrimesUpTo: -> [ :limit | self primesUpTo: limit ]
      byte1:byte2:byte3:byte4: -> [ :first :second :third :fourth |
        "The least significant comes first."
        (ByteArray with: fourth with: third with: second with: first) asInteger ]
    }
  }

  { extend Float instance { behavior
    roundedToSinglePrecision -> [ | scale rounded |
      "Internal. Adding 2^52 drops the fraction, with ties going to even."
      self isFinite ifFalse: [ ^self ].
      scale := 23 - (self exponent max: -126).
      rounded := (self abs timesTwoPower: scale) + 4503599627370496.0 - 4503599627370496.0.
      rounded := rounded timesTwoPower: scale negated.
      self copySignTo: (rounded exponent > 127 ifTrue: [ Float infinity ] ifFalse: [ rounded ]) ]
  } }

  { extend Point instance { behavior
    isIntegerPoint -> [ self x isInteger and: [ self y isInteger ] ]
    squared -> [ self * self ]
    asRectangle -> [ self corner: self ]
    sideOf: -> [ :other | (self crossProduct: other) sign ]
    angleWith: -> [ :other | (self crossProduct: other) abs arcTan: (self dotProduct: other) ]
    rotateBy:about: -> [ :angle :center |
      "In radians, counterclockwise with y pointing down."
      (Point r: (self - center) r theta: (self - center) angle - angle) + center ]
    _x -> alias Point x
    _y -> alias Point y
    _x: -> [ :x | self setX: x setY: self y. x ]
    _y: -> [ :y | self setX: self x setY: y. y ]
    instVarNamed:put: -> [ :name :value |
      name = 'x' ifTrue: [ ^self _x: value ].
      name = 'y' ifTrue: [ ^self _y: value ].
      super instVarNamed: name put: value ]
    manhattanDistanceTo: -> [ :other | (self x - other x) abs + (self y - other y) abs ]
    rectangle: -> [ :corner | self corner: corner ]
    rotateBy:centerAt: -> [ :direction :center | | offset |
      "The direction is #right, #left or #pi."
      offset := self - center.
      direction == #right ifTrue: [ ^offset rightRotated + center ].
      direction == #left ifTrue: [ ^offset leftRotated + center ].
      direction == #pi ifTrue: [ ^center - offset ].
      self error: 'unrecognizable direction' ]
  } }

  { extend Rectangle instance { behavior
    instVarNamed:put: -> [ :name :value |
      name = 'origin' ifTrue: [ self setOrigin: value corner: self corner. ^value ].
      name = 'corner' ifTrue: [ self setOrigin: self origin corner: value. ^value ].
      super instVarNamed: name put: value ]
  } }

  { extend Random instance { behavior
    nextValue -> [ self next ]
  } }

  "Pharo's name for what reads numbers."
  NumberParser -> {
    class { refines Object }
    class { behavior
      parse: -> [ :source | Number readFrom: source ]
      parse:onError: -> [ :source :failure | Number readFrom: source ifFail: failure ]
      squeezeNumberOutOfString: -> [ :text | text squeezeOutNumber ]
      isNumber: -> [ :text | (Number fromString: text ifFail: [ nil ]) notNil ]
    }
  }
}
