"What Pharo has on rectangles, beyond the library. A side is #left, #right, #top or #bottom."
{ module 'PharoRectangles'
  { use 'Standard' }

  { extend Rectangle
    instance { behavior
      _origin -> alias Rectangle origin
      _corner -> alias Rectangle corner
      _origin: -> [ :origin | self setOrigin: origin corner: self _corner. origin ]
      _corner: -> [ :corner | self setOrigin: self _origin corner: corner. corner ]
      instVarNamed:put: -> [ :name :value |
        name = 'origin' ifTrue: [ ^self _origin: value ].
        name = 'corner' ifTrue: [ ^self _corner: value ].
        super instVarNamed: name put: value ]
      setPoint:point: -> [ :one :other | self setOrigin: (one min: other) corner: (one max: other) ]

      isZero -> [ self origin isZero and: [ self corner isZero ] ]
      isTall -> [ self height > self width ]
      isWide -> [ self width > self height ]
      isIntegerRectangle -> [ self origin isIntegerPoint and: [ self corner isIntegerPoint ] ]
      closeTo: -> [ :other |
        (self origin closeTo: other origin) and: [ self corner closeTo: other corner ] ]
      closeTo:precision: -> [ :other :tolerance |
        (self origin closeTo: other origin precision: tolerance)
          and: [ self corner closeTo: other corner precision: tolerance ] ]
      boundingBox -> [ self ]
      floatCenter -> [ self origin + self corner / 2.0 ]
      aboveCenter -> [ self origin + self corner // (2 @ 3) ]
      innerCorners -> [ (self origin corner: self corner - 1) corners ]
      sideNearestTo: -> [ :point | | distances |
        distances := {
          point x - self left. self right - point x. point y - self top. self bottom - point y }.
        #(left right top bottom) at: (distances indexOf: distances min) ]
      pointNearestTo: -> [ :point | | side |
        "On the border."
        (self containsPoint: point) ifFalse: [ ^point adhereTo: self ].
        side := self sideNearestTo: point.
        side == #left ifTrue: [ ^self left @ point y ].
        side == #right ifTrue: [ ^self right @ point y ].
        point x @ (side == #top ifTrue: [ self top ] ifFalse: [ self bottom ]) ]

      left: -> [ :x | x @ self top corner: self corner ]
      right: -> [ :x | self origin corner: x @ self bottom ]
      top: -> [ :y | self left @ y corner: self corner ]
      bottom: -> [ :y | self origin corner: self right @ y ]
      withLeft: -> [ :x | self left: (x min: self right) ]
      withRight: -> [ :x | self right: (x max: self left) ]
      withTop: -> [ :y | self top: (y min: self bottom) ]
      withBottom: -> [ :y | self bottom: (y max: self top) ]
      withWidth: -> [ :width | self right: self left + width ]
      withHeight: -> [ :height | self bottom: self top + height ]
      withSide:setTo: -> [ :side :value |
        side == #left ifTrue: [ ^self withLeft: value ].
        side == #right ifTrue: [ ^self withRight: value ].
        side == #top ifTrue: [ self withTop: value ] ifFalse: [ self withBottom: value ] ]
      insetOriginBy:cornerBy: -> [ :first :second |
        self origin + first corner: self corner - second ]

      floor -> [ self map: [ :point | point floor ] ]
      ceiling -> [ self map: [ :point | point ceiling ] ]
      roundTo: -> [ :grid | self map: [ :point | point roundTo: grid ] ]
      truncateTo: -> [ :grid | self map: [ :point | point truncateTo: grid ] ]
      compressed -> [ self compressTo: 1 ]
      compressTo: -> [ :grid |
        (self origin roundUpTo: grid) corner: (self corner roundDownTo: grid) ]
      expanded -> [ self expandTo: 1 ]
      expandTo: -> [ :grid | (self origin roundDownTo: grid) corner: (self corner roundUpTo: grid) ]
      flipBy:centerAt: -> [ :direction :center |
        self map: [ :point | point flipBy: direction centerAt: center ] ]
      rotateBy:centerAt: -> [ :direction :center |
        self map: [ :point | point rotateBy: direction centerAt: center ] ]
      scaleFrom:to: -> [ :old :new | self map: [ :point | point scaleFrom: old to: new ] ]
      interpolateTo:at: -> [ :end :share |
        (self origin interpolateTo: end origin at: share)
          corner: (self corner interpolateTo: end corner at: share) ]
      map: (private) -> [ :block | (block value: self origin) corner: (block value: self corner) ]

      align:with: -> [ :point :target | self translateBy: target - point ]
      centeredBeneath: -> [ :other | self align: self topCenter with: other bottomCenter ]
      amountToTranslateWithin: -> [ :frame |
        (frame corner - self corner min: 0 @ 0) max: frame origin - self origin ]
      translatedToBeWithin: -> [ :frame | self translateBy: (self amountToTranslateWithin: frame) ]
      squishedWithin: -> [ :frame | self origin corner: (self corner min: frame corner) ]
      translatedAndSquishedToBeWithin: -> [ :frame |
        (self translatedToBeWithin: frame) squishedWithin: frame ]
      scaledAndCenteredIn: -> [ :frame | | extent |
        extent := self extent * (frame extent / self extent) min.
        frame origin + (frame extent - extent / 2) extent: extent ]

      intersect: -> [ :other | self intersect: other ifNone: [ 0 @ 0 extent: 0 @ 0 ] ]
      intersect:ifNone: -> [ :other :none |
        (self intersects: other) ifFalse: [ ^none value ].
        (self origin max: other origin) corner: (self corner min: other corner) ]
      intersects: -> [ :other | other origin < self corner and: [ self origin < other corner ] ]
      quickMerge: -> [ :other |
        (other isNil or: [ self containsRect: other ])
          ifTrue: [ self ]
          ifFalse: [ self merge: other ] ]
      quickMergePoint: -> [ :point | self quickMerge: (point extent: 1 @ 1) ]
      areasOutside: -> [ :other | | common band |
        "What lies above, below, left and right of the other, as far as there is any."
        common := self intersect: other ifNone: [ ^{ self } ].
        band := (self top: common top) bottom: common bottom.
        { self bottom: common top. self top: common bottom. band right: common left.
          band left: common right }
          select: [ :area | area hasPositiveExtent ] ]
      allAreasOutsideList:do: -> [ :others :block |
        (others inject: { self } into: [ :areas :other |
            areas flatCollect: [ :area | area areasOutside: other ] ])
          do: block.
        self ]
    }
    class { behavior
      point:point: -> [ :one :other | self origin: one corner: other ]
      origin:extent: -> [ :origin :extent |
        self origin: origin corner: origin + (extent asPoint max: 0 @ 0) ]
      floatCenter:extent: -> [ :center :extent |
        self origin: center - (extent / 2.0) extent: extent ]
    }
  }
}
