"Pharo's names for numbers."
{ module 'PharoNumberNames'
  { use 'PharoFloatPolicies' (public) }
  { use 'PharoLargeIntegers' (public) }
  { use 'PharoMargins' (public) }
  { use 'PharoNumberParser' (public) }
  { use 'PharoNumbers' (public) }

  SmallInteger -> { import Integer from 'Standard' }
  SmallFloat64 -> { import Float from 'Standard' }
  BoxedFloat64 -> { import Float from 'Standard' }
  Random -> { from 'PharoRandoms' }
  SharedRandom -> { from 'PharoRandoms' }
}
