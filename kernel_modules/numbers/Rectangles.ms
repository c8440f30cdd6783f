{ module 'Rectangles'
  { use 'Standard' }

  "The points from an origin, which is included, to a corner, which is not. y points down."
  Rectangle -> {
    class { refines Object }
    instance { behavior
      { origin origin: (private) } -> variable
      { corner corner: (private) } -> variable
      setOrigin:corner: -> [ :origin :corner | self origin: origin; corner: corner; yourself ]

      left -> [ self origin x ]
      top -> [ self origin y ]
      right -> [ self corner x ]
      bottom -> [ self corner y ]
      width -> [ self right - self left ]
      height -> [ self bottom - self top ]
      extent -> [ self corner - self origin ]
      area -> [ (self width max: 0) * (self height max: 0) ]
      hasPositiveExtent -> [ self origin < self corner ]

      center -> [ self origin + self corner // 2 ]
      topLeft -> [ self origin ]
      topRight -> [ self right @ self top ]
      bottomLeft -> [ self left @ self bottom ]
      bottomRight -> [ self corner ]
      topCenter -> [ self center x @ self top ]
      bottomCenter -> [ self center x @ self bottom ]
      leftCenter -> [ self left @ self center y ]
      rightCenter -> [ self right @ self center y ]
      corners -> [ { self topLeft. self bottomLeft. self bottomRight. self topRight } ]

      containsPoint: -> [ :point | self origin <= point and: [ point < self corner ] ]
      containsRect: -> [ :other | self origin <= other origin and: [ other corner <= self corner ] ]
      intersects: -> [ :other | (self origin max: other origin) < (self corner min: other corner) ]
      intersect: -> [ :other |
        "The area that both cover. It has no positive extent if there is none."
        Rectangle new
          origin: (self origin max: other origin);
          corner: (self corner min: other corner);
          yourself ]
      intersect:ifNone: -> [ :other :noneBlock |
        (self intersects: other) ifTrue: [ self intersect: other ] ifFalse: [ noneBlock value ] ]
      merge: -> [ :other |
        "The smallest Rectangle that covers both."
        (self origin min: other origin) corner: (self corner max: other corner) ]
      encompass: -> [ :point | (self origin min: point) corner: (self corner max: point) ]

      translateBy: -> [ :offset | self origin + offset corner: self corner + offset ]
      scaleBy: -> [ :factor | self origin * factor corner: self corner * factor ]
      expandBy: -> [ :margin | self origin - margin corner: self corner + margin ]
      insetBy: -> [ :margin | self expandBy: margin negated ]
      rounded -> [ self origin rounded corner: self corner rounded ]
      truncated -> [ self origin truncated corner: self corner truncated ]

      = -> [ :other |
        self species == other species
          and: [ self origin = other origin and: [ self corner = other corner ] ] ]
      hash -> [ (self origin hash * 31 + self corner hash) hash ]
      printOn: -> [ :stream |
        stream print: self origin; nextPutAll: ' corner: '; print: self corner.
        self ]
      storeOn: -> [ :stream | stream nextPut: $(; print: self; nextPut: $). self ]
    }
    class { behavior
      origin:corner: -> [ :origin :corner |
        "Any two opposite corners will do."
        self new origin: (origin min: corner); corner: (origin max: corner); yourself ]
      origin:extent: -> [ :origin :extent | self origin: origin corner: origin + extent ]
      center:extent: -> [ :center :extent | self origin: center - (extent // 2) extent: extent ]
      left:right:top:bottom: -> [ :left :right :top :bottom |
        self origin: left @ top corner: right @ bottom ]
      encompassing: -> [ :points |
        points inject: (points anyOne extent: 0) into: [ :box :each | box encompass: each ] ]
      merging: -> [ :rectangles | rectangles fold: [ :box :each | box merge: each ] ]
    }
  }

  { extend Point instance { behavior
    corner: -> [ :corner | Rectangle origin: self corner: corner ]
    extent: -> [ :extent | Rectangle origin: self extent: extent ]
  } }
}
