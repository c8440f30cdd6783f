"The names that Pharo and Squeak code can use."
{ module 'Pharo'
  { use 'Smalltalk80' (public) }
  { use 'PharoCoreNames' (public) }
  { use 'PharoCollectionNames' (public) }
  { use 'PharoNumberNames' (public) }
  { use 'PharoTextNames' (public) }
  { use 'PharoTimeNames' (public) }
}
