{ module 'Magnitudes'
  { use 'Standard' }

  "Something that has a place in a linear order. A subclass defines <, = and hash."
  Magnitude -> {
    class { refines Object }
    instance { behavior
      < -> abstract
      > -> [ :other | other < self ]
      <= -> [ :other | (other < self) not ]
      >= -> [ :other | (self < other) not ]
      between:and: -> [ :low :high |
        "Both bounds are included."
        self >= low and: [ self <= high ] ]
      max: -> [ :other | self > other ifTrue: [ self ] ifFalse: [ other ] ]
      min: -> [ :other | self < other ifTrue: [ self ] ifFalse: [ other ] ]
      min:max: -> [ :high :low |
        "The nearest value from low to high. The upper bound comes first."
        (self min: high) max: low ]
      clampBetween:and: -> [ :low :high |
        "The nearest value from low to high."
        self min: high max: low ]
      threeWayCompareTo: -> [ :other |
        "-1, 0 or 1, as the receiver is less, equal or greater."
        self = other ifTrue: [ 0 ] ifFalse: [ self < other ifTrue: [ -1 ] ifFalse: [ 1 ] ] ]
    }
  }
}
