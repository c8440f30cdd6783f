"GNU Smalltalk's points and rectangles, which can be changed in place."
{ module 'GnuGeometry'
  { use 'Standard' }

  { extend Point
    instance { behavior
      x: -> [ :x | self setX: x setY: self y ]
      y: -> [ :y | self setX: self x setY: y ]
      x:y: -> [ :x :y | self setX: x setY: y ]
      transpose -> [ self transposed ]
      arcTan -> [ self angle ]
      grid: -> [ :grid | self roundTo: grid ]
      truncatedGrid: -> [ :grid | self truncateTo: grid ]
      dist: -> [ :other | (self squaredDistanceTo: other) sqrt_ ]
      normal -> [ self rightRotated / self r asFloat ]
      asRectangle -> [ self corner: self copy ]
      printOn_: -> [ :stream | stream print_: self x; nextPut: $@; print_: self y ]
    }
    class { behavior
      new -> [ self x: 0 y: 0 ]
    }
  }

  { extend Rectangle
    instance { behavior
      origin:corner: -> [ :origin :corner | self setOrigin: origin copy corner: corner copy ]
      origin:extent: -> [ :origin :extent | self origin: origin corner: origin + extent ]
      left:top:right:bottom: -> [ :left :top :right :bottom |
        self setOrigin: left @ top corner: right @ bottom ]
      origin: -> [ :point | self origin: point corner: self corner ]
      corner: -> [ :point | self origin: self origin corner: point ]
      extent: -> [ :extent | self origin: self origin extent: extent ]
      topLeft: -> [ :point | self origin: point corner: self corner ]
      bottomRight: -> [ :point | self origin: self origin corner: point ]
      topRight: -> [ :point | self left: self left top: point y right: point x bottom: self bottom ]
      bottomLeft: -> [ :point | self left: point x top: self top right: self right bottom: point y ]
      left: -> [ :x | self topLeft: x @ self top ]
      top: -> [ :y | self topLeft: self left @ y ]
      right: -> [ :x | self bottomRight: x @ self bottom ]
      bottom: -> [ :y | self bottomRight: self right @ y ]
      width: -> [ :width | self right: self left + width ]
      height: -> [ :height | self bottom: self top + height ]
      moveBy: -> [ :offset | self setOrigin: self origin + offset corner: self corner + offset ]
      moveTo: -> [ :point | self moveBy: point - self origin ]

      center -> [ self origin + self corner / 2 ]
      contains: -> [ :other |
        (self containsPoint: other origin) and: [ self containsPoint: other corner ] ]
      intersect_: -> [ :other | self intersect: other ifNone: [ nil ] ]
      insetOriginBy:corner: -> [ :originInset :cornerInset |
        self origin + originInset corner: self corner - cornerInset ]
      amountToTranslateWithin: -> [ :other |
        (other contains: self) ifTrue: [ 0 @ 0 ] ifFalse: [ other origin - self origin ] ]
      areasOutside: -> [ :other | | hole |
        "Whole strips to the left and right of the other, and what lies above and below it."
        hole := self intersect: other ifNone: [ ^{ self copy } ].
        { self origin corner: hole left @ self bottom.
          hole left @ self top corner: hole topRight.
          hole bottomLeft corner: hole right @ self bottom.
          hole right @ self top corner: self corner }
          select: [ :each | each hasPositiveExtent ] ]
      printOn_: -> [ :stream |
        stream print_: self origin; nextPutAll: ' corner: '; print_: self corner ]
    }
    class { behavior
      new -> [ self origin: 0 @ 0 corner: 0 @ 0 ]
      origin:corner: -> [ :origin :corner |
        "They stay as they are given."
        self basicNew origin: origin corner: corner ]
      left:top:right:bottom: -> [ :left :top :right :bottom |
        self origin: left @ top corner: right @ bottom ]
    }
  }
}
