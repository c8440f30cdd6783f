"Pharo's, Squeak's and Cuis's names for paths and files."
{ module 'PharoFileNames'
  { use 'PharoPaths' (public) }
  { use 'PharoFileErrors' (public) }
  { use 'PharoFileReferences' (public) }
  { use 'PharoFileSystems' (public) }
  { use 'PharoStores' (public) }
  { use 'PharoMemoryStore' (public) }
  { use 'PharoFileStreams' (public) }
  { use 'SqueakFileStreams' (public) }
  { use 'SqueakDirectories' (public) }

  AbstractFileReference -> { from 'PharoAbstractFiles' }
  DiskStore -> { from 'PharoDiskStore' }
  UnixStore -> { import DiskStore from 'PharoDiskStore' }
  DiskDirectoryEntry -> { import FileSystemDirectoryEntry from 'PharoFileReferences' }
  MemoryDirectoryEntry -> { import FileSystemDirectoryEntry from 'PharoFileReferences' }
}
