"The errors that the language itself signals."
{ module 'Errors'
  { use 'Standard' }
  Runtime (private) -> { from 'Runtime' }

  "An operation on numbers has no result."
  ArithmeticError -> { class { refines Error } }

  "An argument lies outside a function's domain."
  DomainError -> { class { refines ArithmeticError } }

  "A division by zero. Resuming it supplies the quotient."
  ZeroDivide -> {
    class { refines ArithmeticError }
    instance { behavior
      { dividend dividend: } -> variable
      isResumable -> [ true ]
    }
    class { behavior
      dividend: -> [ :dividend | self new dividend: dividend; yourself ]
      signalWithDividend: -> [ :dividend | (self dividend: dividend) signal: 'division by zero' ]
    }
  }

  "The receiver has no method for a message. Resuming supplies the message's answer."
  MessageNotUnderstood -> {
    class { refines Error }
    instance { behavior
      { message message: } -> variable
      { receiver receiver: } -> variable
      isResumable -> [ true ]
      messageText -> [
        super messageText ifNil: [
          self message ifNotNil: [ :message |
            Runtime describe: self receiver notUnderstanding: message selector ] ] ]
    }
  }

  "An index is not an integer from 0 to one less than the size."
  SubscriptOutOfBounds -> {
    class { refines Error }
    instance { behavior
      { subscript subscript: } -> variable
    }
    class { behavior
      signalFor: -> [ :index |
        self new subscript: index; signal: (Runtime describe: index), ' is not a valid index' ]
      signalFor:lowerBound:upperBound: -> [ :index :first :last |
        self new
          subscript: index;
          signal: (Runtime describe: index), ' is not between ', (Runtime describe: first), ' and ',
            (Runtime describe: last) ]
      signalFor:lowerBound:upperBound:in: -> [ :index :first :last :collection |
        self signalFor: index lowerBound: first upperBound: last ]
    }
  }

  "An attempt to change a literal. Change a copy instead."
  ModificationForbidden -> { class { refines Error } }

  "A method declared `abstract` was sent."
  SubclassResponsibility -> { class { refines Error } }

  "A method declared `undefined` was sent."
  ShouldNotImplement -> { class { refines Error } }

  "A block ran `^` after the method that made it had returned."
  BlockCannotReturn -> { class { refines Error } }

  "A handler resumed an exception that is not resumable."
  IllegalResumeAttempt -> { class { refines Error } }

  "The condition of an `assert:` was false."
  AssertionFailure -> { class { refines Error } }
}
