"The library's exceptions under the names, and with the texts, that GNU Smalltalk gives them. An
error that ends the program is still reported in the library's words."
{ module 'GnuErrorTexts'
  { use 'Standard' }
  { use 'GnuExceptions' }
  NotYetImplemented (private) -> { from 'Pharo' }

  systemExceptions (private) -> { expression {
    InvalidValue. InvalidState. NotIndexable. InvalidArgument. AlreadyDefined. InvalidSize.
    ArgumentOutOfRange. WrongClass. EndOfStream. NotEnoughElements. NotImplemented.
    WrongMessageSent. NotYetImplemented. ShouldNotImplement. SubclassResponsibility.
    SubscriptOutOfBounds. NotFound. KeyNotFound. CollectionIsEmpty. SizeMismatch.
    ModificationForbidden. BlockCannotReturn. FileException } }

  { extend Exception
    instance { behavior
      givenText -> alias Exception messageText
      basicMessageText -> [ self givenText ifNil: [ self description_ ] ]
      messageText_ -> [ self basicMessageText ]
      description_ -> [ 'An exception has occurred' ]
      printOn_: -> [ :stream | self printKindOn: stream ]
      standsUnder -> [ "Internal. The superclass that it has only in GNU Smalltalk." Exception ]
    }
    class { behavior
      printOn_: -> [ :stream |
        (systemExceptions includes: self) ifTrue: [ stream nextPutAll: 'SystemExceptions.' ].
        stream nextPutAll: self name ]
    }
  }

  { extend Error instance { behavior
    description_ -> [
      'An exceptional condition has occurred, and has prevented normal
continuation of processing.' ]
  } }

  { extend Notification instance { behavior
    description_ -> [
      'An exceptional condition has occurred, but it is not to be considered
an error.' ]
  } }

  { extend Warning instance { behavior
    description_ -> [
      'An exceptional condition has occurred.  It is reported to the user
even though it is not to be considered an error.' ]
  } }

  { extend ArithmeticError instance { behavior
    description_ -> [ 'The program attempted to do an impossible arithmetic operation' ]
    isResumable -> [ true ]
  } }

  { extend ZeroDivide
    instance { behavior
      description_ -> [ 'The program attempted to divide a number by zero' ]
    }
    class { behavior
      signalWithDividend: -> [ :dividend | | error |
        error := self dividend: dividend.
        error signal: error description_ ]
    }
  }

  { extend MessageNotUnderstood instance { behavior
    description_ -> [ 'The program sent a message which was not understood by the receiver.' ]
    messageText_ -> [
      self message ifNil: [ ^self basicMessageText ].
      'did not understand #', self message selector asWrittenSelector ]
  } }

  { extend SubscriptOutOfBounds
    instance { behavior
      value -> [ self subscript ]
      description_ -> [ 'index out of range' ]
      messageText_ -> [ 'Invalid index %1: %2' % { self subscript. self description_ } ]
      standsUnder -> [ ArgumentOutOfRange ]
    }
    class { behavior
      name -> [ self name: #IndexOutOfRange if: SubscriptOutOfBounds ]
      signalOn:withIndex: -> [ :collection :index | self signalFor_: index ]
    }
  }

  { extend NotFound
    instance { behavior
      { reason (private) reason: (private) } -> variable
      value -> [ self object ]
      description_ -> [ 'not found' ]
      messageText_ -> [
        'Invalid argument %1: %2' % { self object. self reason ifNil: [ self usualReason ] } ]
      usualReason -> [ "Internal." 'object not found' ]
      standsUnder -> [ InvalidArgument ]
    }
    class { behavior
      signal: -> [ :reason | self new reason: reason; signal: reason ]
      signalOn:what: -> [ :value :what | self signalOn: value reason: what, ' not found' ]
      signalOn:reason: -> [ :value :reason |
        self new object: value; reason: reason; signal: value printString_, ': ', reason ]
    }
  }

  { extend KeyNotFound
    instance { behavior
      usualReason -> [ 'key not found' ]
    }
    class { behavior
      name -> [ self name: #NotFound if: KeyNotFound ]
    }
  }

  { extend CollectionIsEmpty
    instance { behavior
      value -> [ self collection ]
      description_ -> [ 'the collection is empty' ]
      messageText_ -> [ 'Invalid value %1: %2' % { self collection. self description_ } ]
      standsUnder -> [ InvalidValue ]
    }
    class { behavior
      name -> [ self name: #EmptyCollection if: CollectionIsEmpty ]
      signalOn: -> [ :collection | self signalWith: collection ]
    }
  }

  { extend SizeMismatch
    instance { behavior
      standsUnder -> [ InvalidSize ]
    }
    class { behavior
      name -> [ self name: #InvalidSize if: SizeMismatch ]
    }
  }

  { extend ModificationForbidden
    instance { behavior
      description_ -> [ 'object is read-only' ]
      messageText_ -> [ 'Invalid value nil: ', self description_ ]
      standsUnder -> [ InvalidValue ]
    }
    class { behavior
      name -> [ self name: #ReadOnlyObject if: ModificationForbidden ]
    }
  }

  { extend BlockCannotReturn
    instance { behavior
      description_ -> [ 'return from a dead method context' ]
      messageText_ -> [ self description_ ]
    }
    class { behavior
      name -> [ self name: #BadReturn if: BlockCannotReturn ]
    }
  }

  { extend FileException class { behavior
    name -> [ self name: #FileError if: FileException ]
  } }

  { extend ShouldNotImplement instance { behavior
    description_ -> [ 'should not be implemented in this class' ]
    messageText_ -> [ self description_ ]
    standsUnder -> [ NotImplemented ]
  } }

  { extend SubclassResponsibility instance { behavior
    description_ -> [ 'method is responsibility of a subclass' ]
    messageText_ -> [ self description_ ]
    standsUnder -> [ NotImplemented ]
  } }

  { extend NotYetImplemented instance { behavior
    description_ -> [ 'not yet implemented' ]
    messageText_ -> [ self description_ ]
    standsUnder -> [ NotImplemented ]
  } }
}
