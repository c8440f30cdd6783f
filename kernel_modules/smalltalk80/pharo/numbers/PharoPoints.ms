"What Pharo has on points, beyond the library. y points down."
{ module 'PharoPoints'
  { use 'Standard' }

  { extend Point instance { behavior
    _x -> alias Point x
    _y -> alias Point y
    _x: -> [ :x | self setX: x setY: self y. x ]
    _y: -> [ :y | self setX: self x setY: y. y ]
    instVarNamed:put: -> [ :name :value |
      name = 'x' ifTrue: [ ^self _x: value ].
      name = 'y' ifTrue: [ ^self _y: value ].
      super instVarNamed: name put: value ]
    setR:degrees: -> [ :distance :angle |
      self setX: distance * angle degreesToRadians cos setY: distance * angle degreesToRadians sin ]
    bitShiftPoint: -> [ :count |
      self setX: (self x bitShift: count) setY: (self y bitShift: count) ]

    isIntegerPoint -> [ self x isInteger and: [ self y isInteger ] ]
    isFloatPoint -> [ self x isFloat and: [ self y isFloat ] ]
    asIntegerPoint -> [ self isIntegerPoint ifTrue: [ self ] ifFalse: [ self truncated ] ]
    asFloatPoint -> [
      self isFloatPoint ifTrue: [ self ] ifFalse: [ self x asFloat @ self y asFloat ] ]
    asNonFractionalPoint -> [ self asFloatPoint ]
    sortsBefore: -> [ :other |
      "In the order of reading."
      self y = other y ifTrue: [ self x <= other x ] ifFalse: [ self y < other y ] ]
    squared -> [ self * self ]
    guarded -> [ self max: 1 @ 1 ]
    grid: -> [ :grid | self + (grid // 2) truncateTo: grid ]
    manhattanDistanceTo: -> [ :other | (self x - other x) abs + (self y - other y) abs ]

    rectangle: -> [ :corner | self corner: corner ]
    asRectangle -> [ self corner: self ]
    isInsideRectangle: -> [ :rectangle | rectangle containsPoint: self ]
    adhereTo: -> [ :rectangle | (self max: rectangle origin) min: rectangle corner ]
    scaleFrom:to: -> [ :old :new | self - old origin * new extent // old extent + new origin ]
    scaleTo: -> [ :extent | | factors |
      "The factors that stretch the receiver to the extent, but distort it no more than needed."
      factors := extent / self asFloatPoint.
      factors min: (factors min max: factors max / 3.0) ]

    normal -> [ self isZero ifTrue: [ -1 @ 0 ] ifFalse: [ self rightRotated / self r ] ]
    fourDirections -> [ { self leftRotated. self negated. self rightRotated. self } ]
    reflectedAbout: -> [ :center | center * 2 - self ]
    flipBy:centerAt: -> [ :direction :center |
      direction == #vertical ifTrue: [ ^self x @ (self reflectedAbout: center) y ].
      direction == #horizontal ifTrue: [ ^(self reflectedAbout: center) x @ self y ].
      self error: 'unrecognizable direction' ]
    rotateBy:centerAt: -> [ :direction :center |
      direction == #right ifTrue: [ ^(self - center) rightRotated + center ].
      direction == #left ifTrue: [ ^(self - center) leftRotated + center ].
      direction == #pi ifTrue: [ ^self reflectedAbout: center ].
      self error: 'unrecognizable direction' ]
    rotateBy:about: -> [ :angle :center |
      "In radians, counterclockwise."
      (Point r: (self - center) r theta: (self - center) angle - angle) + center ]
    angleWith: -> [ :other | "From 0 up to 2 pi." other angle - self angle \\ Float twoPi ]
    bearingToPoint: -> [ :other |
      "In whole degrees, clockwise from north."
      self = other ifTrue: [ ^0 ]. ((other - self) degrees + 90) rounded \\ 360 ]
    quadrantOf: -> [ :other |
      self x <= other x
        ifTrue: [ self y < other y ifTrue: [ 1 ] ifFalse: [ 4 ] ]
        ifFalse: [ self y <= other y ifTrue: [ 2 ] ifFalse: [ 3 ] ] ]
    octantOf: -> [ :other | | quadrant distance |
      quadrant := self quadrantOf: other. distance := (other - self) abs.
      (distance x = 0 and: [ self y > other y ]) ifTrue: [ ^6 ].
      quadrant * 2 - (quadrant even xor: distance x >= distance y) asBit ]

    sideOf: -> [ :other | #(right center left) at: (self crossProduct: other) sign + 1 ]
    to:sideOf: -> [ :end :other | end - self sideOf: other - self ]
    to:intersects:to: -> [ :end :otherStart :otherEnd |
      ({ self. end } includesAny: { otherStart. otherEnd }) or: [
        (self to: end sideOf: otherStart) ~= (self to: end sideOf: otherEnd) and: [
          (otherStart to: otherEnd sideOf: self) ~= (otherStart to: otherEnd sideOf: end) ] ] ]
    directionToLineFrom:to: -> [ :start :end | start triangleArea: end with: self ]
    nearestPointAlongLineFrom:to: -> [ :start :end | | line |
      start x = end x ifTrue: [ ^start x @ self y ].
      start y = end y ifTrue: [ ^self x @ start y ].
      line := (end - start) asFloatPoint.
      line * ((self - start dotProduct: line) / (line dotProduct: line)) + start ]
    nearestPointOnLineFrom:to: -> [ :start :end |
      (self nearestPointAlongLineFrom: start to: end) adhereTo: (start rectangle: end) ]
    onLineFrom:to: -> [ :start :end | self onLineFrom: start to: end within: 2 ]
    onLineFrom:to:within: -> [ :start :end :tolerance |
      (self between: (start min: end) - tolerance and: (start max: end) + tolerance)
        and: [ (self distanceTo: (self nearestPointAlongLineFrom: start to: end)) <= tolerance ] ]

    triangleArea:with: -> [ :second :third |
      "Twice the area, with a sign for the order of the corners."
      second - self crossProduct: third - self ]
    insideTriangle:with:with: -> [ :a :b :c | | area |
      area := a triangleArea: b with: c.
      area ~= 0 and: [
        { self triangleArea: a with: b. self triangleArea: b with: c. self triangleArea: c with: a }
          allSatisfy: [ :part | part * area >= 0 ] ] ]
    isInsideCircle:with:with: -> [ :a :b :c |
      "The three points on the circle must be in counterclockwise order."
      (self squaredDistanceTo: a) * (self triangleArea: b with: c)
        + ((self squaredDistanceTo: b) * (self triangleArea: c with: a))
        + ((self squaredDistanceTo: c) * (self triangleArea: a with: b)) > 0 ]
  } }
}
