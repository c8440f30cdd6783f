"The standard streams, files, the command line, and time."
{ module 'SystemLibrary'
  Transcript -> { from 'OutputStreams' }
  Stderr -> { from 'OutputStreams' }
  Stdin -> { from 'InputStreams' }
  Stdio -> { from 'InputStreams' }
  Smalltalk -> { from 'Program' }
  FileReference -> { from 'Files' }
  FileSystem -> { from 'Files' }
  FileLocator -> { import FileSystem from 'Files' }
  FileException -> { from 'OperatingSystem' }
  FileDoesNotExistException -> { from 'OperatingSystem' }
  FileAlreadyExistsException -> { from 'OperatingSystem' }
  Duration -> { from 'Durations' }
  Delay -> { from 'Durations' }
  Date -> { from 'Dates' }
  DateError -> { from 'Dates' }
  Time -> { from 'Times' }
  DateAndTime -> { from 'Times' }
}
