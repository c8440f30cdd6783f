"The exceptions of the namespace SystemExceptions that the library lacks. It has IndexOutOfRange,
NotFound, EmptyCollection and ReadOnlyObject elsewhere in its hierarchy, so the classes that are
above those in GNU Smalltalk handle them by name."
{ module 'GnuExceptions'
  { use 'Standard' }

  "An object that cannot be used."
  InvalidValue -> {
    class { refines Error }
    instance { behavior
      { value value: } -> variable
      description_ -> [ 'unknown error' ]
      messageText -> [ self complaint ]
      messageText_ -> [ self complaint ]
      complaint -> [ "Internal." 'Invalid value %1: %2' % { self value. self basicMessageText } ]
    }
    class { behavior
      signalOn: -> [ :value | self new value: value; signal ]
      signalOn:reason: -> [ :value :reason | self new value: value; signal: reason ]
      handles: -> [ :exception |
        (super handles: exception) or: [ exception standsUnder includesBehavior: self ] ]
    }
  }

  "An object that is not ready for a message."
  InvalidState -> {
    class { refines InvalidValue }
    instance { behavior
      complaint -> [ '%1 is in an invalid state: %2' % { self value. self basicMessageText } ]
    }
  }

  "An object that has no elements was indexed."
  NotIndexable -> {
    class { refines InvalidValue }
    instance { behavior
      description_ -> [ 'object not indexable' ]
    }
  }

  "An argument that cannot be used."
  InvalidArgument -> {
    class { refines InvalidValue }
    instance { behavior
      complaint -> [ 'Invalid argument %1: %2' % { self value. self basicMessageText } ]
    }
  }

  "A name is taken."
  AlreadyDefined -> {
    class { refines InvalidArgument }
    instance { behavior
      description_ -> [ 'symbol already defined' ]
    }
  }

  "A collection is too large or too small."
  InvalidSize -> {
    class { refines InvalidArgument }
    instance { behavior
      description_ -> [ 'invalid size' ]
    }
  }

  "An argument lies outside its bounds."
  ArgumentOutOfRange -> {
    class { refines InvalidArgument }
    instance { behavior
      { low low: } -> variable
      { high high: } -> variable
      description_ -> [ 'argument out of range' ]
    }
    class { behavior
      signalOn:mustBeBetween:and: -> [ :value :low :high |
        self new
          value: value;
          low: low;
          high: high;
          signal: 'argument must be between %1 and %2' % { low. high } ]
    }
  }

  "An argument of the wrong class."
  WrongClass -> {
    class { refines InvalidValue }
    instance { behavior
      { validClasses validClasses: } -> variable
      description_ -> [ 'wrong argument type' ]
      complaint -> [
        self validClasses ifNil: [ ^'Invalid argument ', self value printString_ ].
        'Invalid argument %1: must be %2' % { self value. self validClassesString } ]
      validClassesString -> [
        (self validClasses collect: [ :each | each article, ' ', each printString_ ])
          joinUsing: ', ' last: ' or ' ]
    }
    class { behavior
      signalOn:mustBe: -> [ :value :classes |
        self new
          value: value;
          validClasses: (classes isCollection ifTrue: [ classes ] ifFalse: [ { classes } ]);
          signal ]
    }
  }

  "A stream was read past its end. Unless this is handled, the read answers nil."
  EndOfStream -> {
    class { refines Notification }
    instance { behavior
      { stream stream: } -> variable
      description_ -> [ 'end of stream reached' ]
    }
    class { behavior
      signalOn: -> [ :stream | self new stream: stream; signal ]
    }
  }

  "A stream ended before it had given what was asked."
  NotEnoughElements -> {
    class { refines Error }
    instance { behavior
      { remainingCount remainingCount: } -> variable
      description_ -> [ 'premature end of stream' ]
    }
    class { behavior
      signalOn: -> [ :count |
        self new
          remainingCount: count;
          signal: 'premature end of stream: %1 element(s) missing' % { count } ]
    }
  }

  "A method is missing on purpose."
  NotImplemented -> {
    class { refines Error }
    instance { behavior
      description_ -> [ 'method is not implemented' ]
    }
    class { behavior
      handles: -> [ :exception | (super handles: exception) or: [ exception standsUnder == self ] ]
    }
  }

  "Another message should have been sent."
  WrongMessageSent -> {
    class { refines ShouldNotImplement }
    instance { behavior
      { selector selector: } -> variable
      { suggestedSelector suggestedSelector: } -> variable
      messageText_ -> [
        '%1, use %2 instead' % { self description_. self suggestedSelector printString_ } ]
    }
    class { behavior
      signalOn:useInstead: -> [ :selector :other |
        self new selector: selector; suggestedSelector: other; signal ]
    }
  }
}
