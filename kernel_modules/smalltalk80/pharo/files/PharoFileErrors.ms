"What goes wrong with files. All are kinds of the library's FileException."
{ module 'PharoFileErrors'
  { use 'Standard' }

  { extend FileException
    instance { behavior
      fileName -> [ self path ]
      fileName: -> [ :name | self path: name. self ]
    }
    class { behavior
      fileName: -> [ :name | self new fileName: name ]
      signalWith: -> [ :file | (self fileName: file fullName) signal: file fullName ]
    }
  }

  "A file or folder is not as an operation needs it."
  FileSystemError -> {
    class { refines FileException }
    instance { behavior
      { reference reference: } -> variable
    }
    class { behavior
      signalWith: -> [ :file |
        (self fileName: file fullName) reference: file; signal: file fullName ]
    }
  }

  "A file is in the way."
  FileExists -> { class { refines FileSystemError FileAlreadyExistsException } }

  "A folder is in the way."
  DirectoryExists -> { class { refines FileSystemError FileAlreadyExistsException } }

  "A folder is missing."
  DirectoryDoesNotExist -> { class { refines FileSystemError FileDoesNotExistException } }

  "A folder to be deleted still has entries."
  DirectoryIsNotEmpty -> { class { refines FileSystemError } }

  "A file was opened only to be read."
  ReadOnlyFileException -> { class { refines FileException } }
}
