"GNU Smalltalk's system, as far as a program that stands alone has one."
{ module 'GnuSystem'
  { use 'Standard' }
  Getopt (private) -> { from 'GnuGetopt' }
  RunningProgram (private) -> { from 'Program' }

  "Ends the program. The collector takes no orders."
  ObjectMemory -> {
    class { refines Object }
    class { behavior
      quit -> [ Smalltalk exit: 0 ]
      quit: -> [ :status | Smalltalk exit: status ]
      globalGarbageCollect -> [ self ]
      compact -> [ self ]
      scavenge -> [ self ]
      gcMessage: -> [ :isWanted | self ]
      growTo: -> [ :bytes | self ]
      growThresholdPercent: -> [ :percent | self ]
      spaceGrowRate: -> [ :percent | self ]
      bigObjectThreshold: -> [ :bytes | self ]
    }
  }

  { extend RunningProgram instance { behavior
    getArgc -> [ self arguments size ]
    getArgv: -> [ :index | self arguments at_: index ]
    environ -> [ self environment ]
    isSmalltalk -> [ true ]
    arguments:do: -> [ :pattern :action | Getopt parse: self arguments with: pattern do: action ]
    arguments:do:ifError: -> [ :pattern :action :errorBlock |
      Getopt parse: self arguments with: pattern do: action ifError: errorBlock ]
  } }
}
