"What Pharo has on every exception, and what it does with one that nothing handles."
{ module 'PharoSignalling'
  { use 'Standard' }
  Handler (private) -> { from 'Handlers' }

  "What would open a debugger."
  UnhandledException -> {
    class { refines Exception }
    class { behavior
      handles: -> [ :exception |
        "In Pharo, Halt is a subclass."
        (super handles: exception)
          or: [ self == UnhandledException and: [ Halt handles: exception ] ] ]
    }
  }

  "Signalled for an Error or Warning that no handler has taken, as the last chance to handle it."
  UnhandledError -> {
    class { refines UnhandledException }
    instance { behavior
      { _exception _exception: } -> variable
      exception -> [ self _exception ]
      exception: -> [ :exception | self _exception: exception. self ]
      isResumable -> [ self exception isResumable ]
      defaultAction -> [ self exception unhandledErrorAction ]
    }
    class { behavior
      signalForException: -> [ :exception | self new exception: exception; signal ]
    }
  }

  { extend Exception
    instance { behavior
      _messageText -> alias Exception messageText
      _messageText: -> alias Exception messageText:
      _tag -> alias Exception tag
      _tag: -> alias Exception tag:

      messageText_ -> [ self messageText ifNil: [ '' ] ]
      defaultDescription -> [ | text |
        text := self messageText_.
        text isEmptyOrNil ifTrue: [ self className ] ifFalse: [ self className, ': ', text ] ]
      signal:withTag: -> [ :text :tag | self tag: tag; signal: text ]
      originException -> [ self ]

      defaultReturnValue -> [ nil ]
      defaultResumeValue -> [ nil ]
      return -> [ self return: self defaultReturnValue ]
      resume -> [ self resume: self defaultResumeValue ]

      raiseUnhandledError -> [ UnhandledError signalForException: self ]
      unhandledErrorAction -> alias Exception defaultAction
    }
    class { behavior
      signal:withTag: -> [ :text :tag | self new signal: text withTag: tag ]
    }
  }

  { extend Error instance { behavior
    defaultAction -> [
      "The test keeps UnhandledError out of a program that handles nothing."
      Handler innermost ifNil: [ super defaultAction ] ifNotNil: [ self raiseUnhandledError ] ]
  } }

  { extend Warning instance { behavior
    defaultAction -> [ self raiseUnhandledError ]
    unhandledErrorAction -> [
      self location isEmpty ifFalse: [ Stderr nextPutAll: self location; nextPutAll: ': ' ].
      Stderr nextPutAll: self description; cr.
      nil ]
  } }

  { extend Halt
    instance { behavior  exception -> [ self ] }
    class { behavior
      now -> [ self signal ]
      now: -> [ :text | self signal: text ]
      if: -> [ :condition | condition value ifTrue: [ self signal ]. self ]
    }
  }

  { extend ExceptionSet class { behavior
    with: -> [ :exceptions | self with: exceptions with: exceptions ]
  } }

  "So that `on: nil do:` handles nothing."
  { extend UndefinedObject instance { behavior  handles: -> [ :exception | false ] } }
}
