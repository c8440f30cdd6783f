"Circular and hyperbolic functions. Angles are in radians unless the selector says degrees. The
result is NaN where it has no real value."
{ module 'Trigonometry'
  { use 'Standard' }

  { extend Number instance { behavior
    sin -> [ self asFloat sin ]
    cos -> [ self asFloat cos ]
    tan -> [ self asFloat tan ]
    arcSin -> [ self asFloat arcSin ]
    arcCos -> [ self asFloat arcCos ]
    arcTan -> [ self asFloat arcTan ]
    arcTan: -> [ :x |
      "The angle, from -pi to pi, of the point at x whose y is the receiver."
      self asFloat arcTan: x asFloat ]
    sinh -> [ self asFloat sinh ]
    cosh -> [ self asFloat cosh ]
    tanh -> [ self asFloat tanh ]
    arSinh -> [ self asFloat arSinh ]
    arCosh -> [ self asFloat arCosh ]
    arTanh -> [ self asFloat arTanh ]

    degreesToRadians -> [ self * (Float pi / 180.0) ]
    radiansToDegrees -> [ self / (Float pi / 180.0) ]
    degreeSin -> [ | angle |
      "Exact at multiples of 90 degrees."
      angle := self + 90 \\ 360 - 90.
      (angle > 90 ifTrue: [ 180 - angle ] ifFalse: [ angle ]) degreesToRadians sin ]
    degreeCos -> [ (self + 90) degreeSin ]
  } }

  { extend Float instance { behavior
    sin -> primitive
    cos -> primitive
    tan -> primitive
    arcSin -> primitive
    arcCos -> primitive
    arcTan -> primitive
    arcTan: -> primitive [ :x | self arcTan: x asFloat ]
    sinh -> primitive
    cosh -> primitive
    tanh -> primitive
    arSinh -> primitive
    arCosh -> primitive
    arTanh -> primitive
  } }
}
