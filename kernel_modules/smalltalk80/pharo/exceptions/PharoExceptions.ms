"Pharo's further exceptions."
{ module 'PharoExceptions'
  { use 'Standard' }
  { use 'PharoSignalling' (public) }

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
