"GNU Smalltalk's value holders, numbers and system classes."
{ module 'GnuObjects'
  { use 'Standard' }

  "Holds one value."
  ValueHolder -> {
    class { refines Object }
    instance { behavior
      { _value _value: } -> variable
      value -> [ self _value ]
      value: -> [ :value | self _value: value. self ]
    }
    class { behavior
      with: -> [ :value | self new value: value; yourself ]
      null -> [ self with: nil ]
    }
  }

  "Ends the program. The collector takes no orders."
  ObjectMemory -> {
    class { refines Object }
    class { behavior
      quit -> [ Smalltalk exit: 0 ]
      quit: -> [ :status | Smalltalk exit: status ]
      globalGarbageCollect -> [ self ]
      compact -> [ self ]
    }
  }

  "The standard streams, and files by name."
  FileStream -> {
    class { refines Object }
    class { behavior
      stdin -> [ Stdin ]
      stdout -> [ Transcript ]
      stderr -> [ Stderr ]
      read -> [ 'r' ]
      write -> [ 'w' ]
      open:mode: -> [ :path :mode |
        mode = self read ifTrue: [ ^path asFileReference readStream ].
        mode = self write ifTrue: [ ^path asFileReference writeStream ].
        self error: 'a file can be opened only to read or to write' ]
    }
  }

  { extend Object instance { behavior
    asValue -> [ ValueHolder with: self ]
  } }

  { extend Number instance { behavior
    asFloatD -> [ self asFloat ]
    asFloatE -> [ self asFloat ]
    asFloatQ -> [ self asFloat ]
    sqrt_ -> [ "Always a Float." self asFloat sqrt ]
    to:collect: -> [ :stop :block | (self to: stop) collect: block ]
    to:by:collect: -> [ :stop :step :block | (self to: stop by: step) collect: block ]
  } }

  { extend Random class { behavior
    { common (private) common: (private) } -> variable
    source -> [ self common ifNil: [ self common: self new ] ]
    next -> [ self source next ]
    between:and: -> [ :low :high | low + (self next * (high - low + 1)) floor ]
  } }

  { extend Time class { behavior
    millisecondClock -> [ self millisecondClockValue ]
    nanosecondClock -> [ self nanosecondClockValue ]
  } }
}
