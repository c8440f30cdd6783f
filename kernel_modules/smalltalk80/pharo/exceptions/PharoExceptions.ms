"Pharo's further exceptions."
{ module 'PharoExceptions'
  { use 'Standard' }
  { use 'PharoSignalling' (public) }
  Runtime (private) -> { from 'Runtime' }

  Abort -> { class { refines Exception } }
  FloatingPointException -> { class { refines ArithmeticError } }
  OutOfMemory -> { class { refines Error } instance { behavior  isResumable -> [ true ] } }
  SystemNotification -> { class { refines Notification } }
  ProvideAnswerNotification -> { class { refines Notification } }

  "A method cannot do its work."
  SelectorException -> {
    class { refines Error }
    instance { behavior
      { _selector _selector: } -> variable
      { _signaler _signaler: } -> variable
      signaler -> [ self _signaler ]
      signaler: -> [ :receiver | self _signaler: receiver. self ]
      selector -> [ self _selector ]
      selector_: -> [ :selector | self _selector: selector. self ]
      messageText -> [ super messageText ifNil: [ self standardMessageText ] ]
      standardMessageText -> [ 'for ', self selector printString, ' in ', self signaler className ]
    }
    class { behavior
      signalFor_: -> [ :selector | self signalFor_: selector in: nil ]
      signalFor_:in: -> [ :selector :receiver |
        self new _selector: selector; signaler: receiver; signal ]
      handles: -> [ :exception |
        "Two of its subclasses in Pharo are the library's."
        (super handles: exception) or: [
          self == SelectorException
            and: [ SubclassResponsibility, ShouldNotImplement handles: exception ] ] ]
    }
  }
  NotYetImplemented -> { class { refines SelectorException } }
  ShouldBeImplemented -> { class { refines SelectorException } }
  PrimitiveFailed -> { class { refines SelectorException } }

  "A block was given too few or too many arguments."
  ArgumentsCountMismatch -> {
    class { refines Error }
    instance { behavior
      { expectedArgumentsCount expected: (private) } -> variable
      { calledArgumentsCount called: (private) } -> variable
    }
    class { behavior
      signalExpectedArgumentsCount:calledArgumentsCount: -> [ :expected :called |
        self new
          expected: expected;
          called: called;
          signal: 'This block accepts ', (Runtime arguments: expected), ', but was called with ',
            (Runtime arguments: called), '.' ]
    }
  }

  { extend Closure instance { behavior
    invalidArgumentCount: -> [ :count |
      ArgumentsCountMismatch
        signalExpectedArgumentsCount: self numArgs calledArgumentsCount: count ]
  } }

  "A command has finished. Unless this is handled, the program ends with its status."
  Exit -> {
    class { refines Exception }
    instance { behavior
      { _status _status: } -> variable
      status -> [ self _status ]
      status: -> [ :status | self _status: status. self ]
      isSuccess -> [ self status = 0 ]
      defaultAction -> [
        self messageText isEmptyOrNil ifFalse: [ Stderr nextPutAll: self messageText; cr ].
        Smalltalk exit: self status ]
      printOn: -> [ :stream | super printOn: stream. stream space; print: self status. self ]
    }
    class { behavior
      status: -> [ :status | self new status: status ]
      success -> [ self status: 0 ]
      failure -> [ self status: 1 ]
      signalSuccess -> [ self success signal ]
      signalSuccess: -> [ :text | self success signal: text ]
      signalFailure -> [ self failure signal ]
      signalFailure: -> [ :text | self failure signal: text ]
    }
  }

  "A deprecated method has run. Unless this is handled or `raiseWarning` is set, it goes on."
  Deprecation -> {
    class { refines Warning }
    instance { behavior
      explanationString -> [ self messageText ]
      explanation: -> [ :text | self messageText: text. self ]
      defaultAction -> [ Deprecation raiseWarning ifTrue: [ super defaultAction ] ]
    }
    class { behavior
      { raises (private) raises: (private) } -> variable
      raiseWarning -> [ Deprecation raises == true ]
      raiseWarning: -> [ :raises | Deprecation raises: raises. self ]
    }
  }
}
