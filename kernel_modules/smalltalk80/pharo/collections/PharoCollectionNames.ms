"Pharo's names for collections."
{ module 'PharoCollectionNames'
  { use 'PharoCharacterSets' (public) }
  { use 'PharoDictionaries' (public) }
  { use 'PharoDoubleLinkedLists' (public) }
  { use 'PharoHashedCollections' (public) }
  { use 'PharoKeyedTrees' (public) }
  { use 'PharoMatrices' (public) }
  { use 'PharoNumberArrays' (public) }
  { use 'PharoQueues' (public) }
  { use 'PharoRunArrays' (public) }
  { use 'PharoSubclassing' (public) }
  { use 'PharoWeakCollections' (public) }

  CollectionElement -> { from 'PharoAssociations' }
  LookupKey -> { from 'PharoAssociations' }
  FloatArray -> { import Float32Array from 'PharoNumberArrays' }
  Matrix -> { import Array2D from 'PharoMatrices' }
  WideCharacterSet -> { import CharacterSet from 'PharoCharacterSets' }
}
