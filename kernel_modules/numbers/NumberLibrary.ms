"Numbers of every kind, points and random numbers."
{ module 'NumberLibrary'
  Magnitude -> { from 'Magnitudes' }
  Number -> { from 'Arithmetic' }
  Integer -> { from 'Integers' }
  Float -> { from 'Floats' }
  Fraction -> { from 'Fractions' }
  ScaledDecimal -> { from 'ScaledDecimals' }
  Point -> { from 'Points' }
  Rectangle -> { from 'Rectangles' }
  Random -> { from 'Randoms' }
  SharedRandom -> { from 'Randoms' }
}
