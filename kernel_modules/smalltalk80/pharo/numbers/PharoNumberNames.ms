"Pharo's names for numbers."
{ module 'PharoNumberNames'
  { use 'PharoNumbers' (public) }

  SmallInteger -> { import Integer from 'Standard' }
  SmallFloat64 -> { import Float from 'Standard' }
  BoxedFloat64 -> { import Float from 'Standard' }
}
