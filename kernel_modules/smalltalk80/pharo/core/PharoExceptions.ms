"Pharo's further exceptions, and its protocol for the library's."
{ module 'PharoExceptions'
  { use 'Standard' }

  NotYetImplemented -> { class { refines Error } }
  ShouldBeImplemented -> { class { refines Error } }
  PrimitiveFailed -> { class { refines Error } }
  FloatingPointException -> { class { refines ArithmeticError } }
  Abort -> { class { refines Exception } }

  "A deprecated method has run. Unless this is handled, the method goes on."
  Deprecation -> {
    class { refines Warning }
    instance { behavior
      defaultAction -> [ nil ]
    }
  }

  { extend Exception
    instance { behavior
      messageText_ -> [ self messageText ifNil: [ '' ] ]
      signal:withTag: -> [ :text :tag | self tag: tag; signal: text ]
    }
    class { behavior
      signal:withTag: -> [ :text :tag | self new signal: text withTag: tag ]
    }
  }

  { extend ExceptionSet class { behavior
    with: -> [ :exceptions | self with: exceptions with: exceptions ]
  } }

  { extend DomainError
    instance { behavior
      { from lowest: (private) } -> variable
      { to highest: (private) } -> variable
      from: -> [ :start | self lowest: start; yourself ]
      to: -> [ :end | self highest: end; yourself ]
    }
    class { behavior
      signal:from: -> [ :text :start | self signal: text from: start to: Float infinity ]
      signal:to: -> [ :text :end | self signal: text from: Float negativeInfinity to: end ]
      signal:from:to: -> [ :text :start :end | self new from: start; to: end; signal: text ]
    }
  }
}
