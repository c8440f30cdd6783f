{ module 'Program'
  { use 'Standard' }
  OperatingSystem (private) -> { from 'OperatingSystem' }

  "The running program and what it was started with. Its one instance is named Smalltalk."
  RunningProgram -> {
    class { refines Object }
    instance { behavior
      arguments -> [
        "An Array of the command line's words after the program's name."
        OperatingSystem namesIn: OperatingSystem arguments ]
      environment -> [ | variables |
        "A new Dictionary of the environment's variables, in order of their names."
        variables := Dictionary new.
        (OperatingSystem namesIn: OperatingSystem environment) sorted
          do: [ :entry | variables at: (entry copyUpTo: $=) put: (entry copyAfter: $=) ].
        variables ]
      getenv: -> [ :name |
        "A variable of the environment, or nil."
        self environment at: name ifAbsent: [ nil ] ]
      exit: -> [ :status |
        "Flushes all output and ends the program. No ensure: block runs."
        OperatingSystem exit: status ]
      exitSuccess -> [ self exit: 0 ]
      exitFailure -> [ self exit: 1 ]
      classNamed: -> [ :name |
        "The class of that name, or nil."
        Class named: name ifAbsent: [ nil ] ]
      hasClassNamed: -> [ :name | (self classNamed: name) notNil ]
      printOn: -> [ :stream | stream nextPutAll: 'Smalltalk'. self ]
    }
  }

  "The running program."
  Smalltalk -> { expression RunningProgram new }
}
