{ module 'Points'
  { use 'Standard' }

  "A pair of coordinates, made by `3 @ 4`. In arithmetic and comparisons, a number stands for the
  point with that number as both coordinates."
  Point -> {
    class { refines Object }
    instance { behavior
      { x x: (private) } -> variable
      { y y: (private) } -> variable
      setX:setY: -> [ :x :y | self x: x; y: y; yourself ]

      + -> [ :other | self with: other collect: [ :mine :its | mine + its ] ]
      - -> [ :other | self with: other collect: [ :mine :its | mine - its ] ]
      * -> [ :other | self with: other collect: [ :mine :its | mine * its ] ]
      / -> [ :other | self with: other collect: [ :mine :its | mine / its ] ]
      // -> [ :other | self with: other collect: [ :mine :its | mine // its ] ]
      \\ -> [ :other | self with: other collect: [ :mine :its | mine \\ its ] ]
      max: -> [ :other | self with: other collect: [ :mine :its | mine max: its ] ]
      min: -> [ :other | self with: other collect: [ :mine :its | mine min: its ] ]
      min:max: -> [ :high :low | (self min: high) max: low ]
      max -> [ "The larger coordinate." self x max: self y ]
      min -> [ "The smaller coordinate." self x min: self y ]
      abs -> [ self x abs @ self y abs ]
      negated -> [ self x negated @ self y negated ]
      reciprocal -> [ self x reciprocal @ self y reciprocal ]
      sign -> [ self x sign @ self y sign ]
      transposed -> [ self y @ self x ]
      translateBy: -> [ :offset | self + offset ]
      scaleBy: -> [ :factor | self * factor ]

      < -> [ :other |
        "True only if it holds for both coordinates, as with the other comparisons."
        self with: other both: [ :mine :its | mine < its ] ]
      <= -> [ :other | self with: other both: [ :mine :its | mine <= its ] ]
      > -> [ :other | self with: other both: [ :mine :its | mine > its ] ]
      >= -> [ :other | self with: other both: [ :mine :its | mine >= its ] ]
      between:and: -> [ :low :high | self >= low and: [ self <= high ] ]
      closeTo: -> [ :other | self with: other both: [ :mine :its | mine closeTo: its ] ]
      closeTo:precision: -> [ :other :tolerance |
        self with: other both: [ :mine :its | mine closeTo: its precision: tolerance ] ]
      = -> [ :other | other isPoint and: [ self x = other x and: [ self y = other y ] ] ]
      hash -> [ ((self x hash bitAnd: 16r3FFFFFFF) * 31 + self y hash) hash ]
      isPoint -> [ true ]
      isZero -> [ self x isZero and: [ self y isZero ] ]
      respondsToArithmetic -> [ true ]

      truncated -> [ self x truncated @ self y truncated ]
      rounded -> [ self x rounded @ self y rounded ]
      floor -> [ self x floor @ self y floor ]
      ceiling -> [ self x ceiling @ self y ceiling ]
      roundTo: -> [ :grid | self with: grid collect: [ :mine :its | mine roundTo: its ] ]
      roundUpTo: -> [ :grid | self with: grid collect: [ :mine :its | mine roundUpTo: its ] ]
      roundDownTo: -> [ :grid | self with: grid collect: [ :mine :its | mine roundDownTo: its ] ]
      truncateTo: -> [ :grid | self with: grid collect: [ :mine :its | mine truncateTo: its ] ]
      asPoint -> [ self ]
      asIntegerPoint -> [ self truncated ]
      asFloatPoint -> [ self x asFloat @ self y asFloat ]

      dotProduct: -> [ :other | self x * other x + (self y * other y) ]
      crossProduct: -> [ :other | self x * other y - (self y * other x) ]
      r -> [ "The distance from the origin." (self dotProduct: self) sqrt ]
      theta -> [ | angle |
        "The angle from the x axis in radians, from 0 up to 2 pi."
        angle := self y arcTan: self x.
        angle < 0.0 ifTrue: [ angle + Float twoPi ] ifFalse: [ angle ] ]
      degrees -> [ self theta radiansToDegrees ]
      angle -> [ "The angle from the x axis in radians, from -pi to pi." self y arcTan: self x ]
      distanceTo: -> [ :other | (other - self) r ]
      dist: -> [ :other | self distanceTo: other ]
      squaredDistanceTo: -> [ :other | other - self dotProduct: other - self ]
      normalized -> [ "The point in the same direction at distance 1." self / self r asFloat ]
      normal -> [ "The unit vector at a right angle." self rightRotated normalized ]
      leftRotated -> [ "A quarter turn, with y pointing down." self y @ self x negated ]
      rightRotated -> [ self y negated @ self x ]
      interpolateTo:at: -> [ :end :share | end - self * share + self ]
      fourNeighbors -> [ #(1 0 -1 0) with: #(0 1 0 -1) collect: [ :dx :dy | self + (dx @ dy) ] ]
      eightNeighbors -> [
        #(1 1 0 -1 -1 -1 0 1) with: #(0 1 1 1 0 -1 -1 -1) collect: [ :dx :dy | self + (dx @ dy) ] ]

      printOn: -> [ :stream |
        stream nextPut: $(; print: self x; nextPut: $@.
        (self y isNumber and: [ self y signBit = 1 ]) ifTrue: [ stream space ].
        stream print: self y; nextPut: $) ]
      storeOn: -> [ :stream | self printOn: stream ]

      addedToNumber: -> [ :number | "Internal." number asPoint + self ]
      subtractedFromNumber: -> [ :number | "Internal." number asPoint - self ]
      multipliedByNumber: -> [ :number | "Internal." number asPoint * self ]
      dividingNumber: -> [ :number | "Internal." number asPoint / self ]

      with:collect: (private) -> [ :other :combine | | point |
        point := other asPoint.
        (combine value: self x value: point x) @ (combine value: self y value: point y) ]
      with:both: (private) -> [ :other :test | | point |
        point := other asPoint.
        (test value: self x value: point x) and: [ test value: self y value: point y ] ]
    }
    class { behavior
      x:y: -> [ :x :y | self basicNew setX: x setY: y ]
      r:degrees: -> [ :distance :angle | distance * angle degreeCos @ (distance * angle degreeSin) ]
      r:theta: -> [ :distance :angle | distance * angle cos @ (distance * angle sin) ]
      zero -> [ 0 @ 0 ]
    }
  }

  { extend Number instance { behavior
    @ -> [ :y | Point x: self y: y ]
    asPoint -> [ self @ self ]
  } }
}
