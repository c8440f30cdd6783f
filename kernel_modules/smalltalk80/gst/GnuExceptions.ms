"The exceptions of GNU Smalltalk's namespace SystemExceptions that programs signal themselves."
{ module 'GnuExceptions'
  { use 'Standard' }

  "An object that cannot be used."
  InvalidValue -> {
    class { refines Error }
    instance { behavior
      { value value: } -> variable
    }
    class { behavior
      signalOn:reason: -> [ :value :reason |
        self new value: value; signal: 'Invalid value ', value printString_, ': ', reason ]
    }
  }

  "An argument that cannot be used."
  InvalidArgument -> {
    class { refines InvalidValue }
    class { behavior
      signalOn:reason: -> [ :value :reason |
        self new value: value; signal: 'Invalid argument ', value printString_, ': ', reason ]
    }
  }

  "An argument of the wrong class."
  WrongClass -> {
    class { refines InvalidValue }
    class { behavior
      signalOn:mustBe: -> [ :value :class | self signalOn: value reason: 'must be a ', class name ]
    }
  }

  { extend Exception instance { behavior
    messageText_ -> [ self messageText ]
  } }

  { extend NotFound class { behavior
    signalOn:what: -> [ :value :what |
      self signal: 'Invalid argument ', value printString_, ': ', what, ' not found' ]
  } }

  { extend CollectionIsEmpty class { behavior
    signalOn: -> [ :collection | self signal: 'the collection has no elements' ]
  } }
}
