"Pharo's names for collections."
{ module 'PharoCollectionNames'
  { use 'PharoCollections' (public) }
  { use 'PharoMatrices' (public) }
  { use 'PharoSequences' (public) }
  { use 'PharoSubclassing' (public) }

  FloatArray -> { import Float32Array from 'PharoSequences' }
  Matrix -> { import Array2D from 'PharoMatrices' }
}
