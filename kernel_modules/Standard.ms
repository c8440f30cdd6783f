"Everything that the library offers."
{ module 'Standard'
  { use 'Kernel' (public) }
  { use 'CoreLibrary' (public) }
  { use 'NumberLibrary' (public) }
  { use 'CollectionLibrary' (public) }
  { use 'TextLibrary' (public) }
  { use 'SystemLibrary' (public) }
}
