"What Pharo has on the library's errors. Those that are signalled without a text make one up from
their variables, in `standardMessageText`."
{ module 'PharoErrors'
  { use 'Standard' }
  Runtime (private) -> { from 'Runtime' }

  { extend MessageNotUnderstood instance { behavior
    messageText_ -> [
      self _messageText
        ifNil: [ self message ifNil: [ '' ] ifNotNil: [ self standardMessageText ] ] ]
    standardMessageText -> [ | selector |
      selector := self message selector asWrittenSelector asString.
      self receiver == nil
        ifTrue: [ 'receiver of "', selector, '" is nil' ]
        ifFalse: [ 'Message not understood: ', self receiverClassName, ' >> #', selector ] ]
    receiverClassName (private) -> [ | name |
      name := Runtime classNameOf: self receiver.
      name = 'Integer' ifTrue: [ 'SmallInteger' ] ifFalse: [ name ] ]
  } }

  { extend DomainError
    instance { behavior
      { _from _from: } -> variable
      { _to _to: } -> variable
      from -> [ self _from ]
      from: -> [ :start | self _from: start. self ]
      to -> [ self _to ]
      to: -> [ :end | self _to: end. self ]
    }
    class { behavior
      signal:from: -> [ :text :start | self signal: text from: start to: Float infinity ]
      signal:to: -> [ :text :end | self signal: text from: Float negativeInfinity to: end ]
      signal:from:to: -> [ :text :start :end | self new from: start; to: end; signal: text ]
      signalFrom: -> [ :start | self signalFrom: start to: Float infinity ]
      signalTo: -> [ :end | self signalFrom: Float negativeInfinity to: end ]
      signalFrom:to: -> [ :start :end | | low high |
        low := start isFinite ifTrue: [ '[', start printString ] ifFalse: [ '(-infinity' ].
        high := end isFinite ifTrue: [ end printString, ']' ] ifFalse: [ 'infinity)' ].
        self signal: 'Value outside ', low, ' , ', high from: start to: end ]
    }
  }

  { extend NotFound
    instance { behavior
      signaler -> [ self collection ]
      messageText_ -> [ self messageText ifNil: [ self standardMessageText ] ]
      standardMessageText -> [
        (self class describeMissing: self object), ' not found',
          (self collection ifNil: [ '' ] ifNotNil: [ :collection | ' in ', collection className ]) ]
    }
    class { behavior
      signalFor_: -> [ :object | self signalFor_: object in: nil ]
      signalFor_:in: -> [ :object :collection | | error |
        error := self new object: object; collection: collection; yourself.
        error signal: error standardMessageText ]
    }
  }

  { extend CollectionIsEmpty instance { behavior
    signaler -> [ self collection ]
    messageText_ -> [ self messageText ifNil: [ self standardMessageText ] ]
    standardMessageText -> [ self collection printString, ' is empty' ]
  } }

  { extend SizeMismatch instance { behavior
    messageText_ -> [ self messageText ifNil: [ self standardMessageText ] ]
    standardMessageText -> [ 'Collections sizes do not match' ]
  } }
}
