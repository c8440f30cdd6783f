"Where the library's state answers its new value, Pharo's setter answers the receiver."
{ module 'PharoSetters'
  { use 'Standard' }

  { extend Exception instance { behavior
    messageText_: -> [ :text | self messageText: text. self ]
    tag_: -> [ :tag | self tag: tag. self ]
  } }

  { extend MessageNotUnderstood instance { behavior
    message_: -> [ :message | self message: message. self ]
    receiver_: -> [ :receiver | self receiver: receiver. self ]
  } }

  { extend NotFound instance { behavior
    object_: -> [ :object | self object: object. self ]
    collection_: -> [ :collection | self collection: collection. self ]
  } }

  { extend KeyNotFound instance { behavior
    key: -> [ :key | self object_: key ]
  } }

  { extend CollectionIsEmpty instance { behavior
    collection_: -> [ :collection | self collection: collection. self ]
  } }

  { extend Message
    instance { behavior
      selector_: -> [ :selector | self selector: selector. self ]
      setSelector: -> [ :selector | self selector_: selector ]
      arguments: -> [ :arguments | self args: arguments. self ]
    }
    class { behavior
      selector_: -> alias Message selector:
    }
  }

  { extend TestCase class { behavior
    selector_: -> alias TestCase selector:
  } }

  { extend Link
    instance { behavior
      nextLink_: -> [ :link | self nextLink: link. self ]
    }
    class { behavior
      nextLink_: -> alias Link nextLink:
    }
  }

  { extend Association instance { behavior
    instVarNamed:put: -> [ :name :value |
      name = 'key' ifTrue: [ self key: value. ^value ].
      name = 'value' ifTrue: [ self value: value. ^value ].
      super instVarNamed: name put: value ]
  } }

  "An Interval can be read back from its three variables."
  { extend Interval
    instance { behavior
      instVarNamed:put: -> [ :name :value | | terms |
        terms := { self start. self stop. self increment }.
        terms at: (self class indexOfVariable: name) put: value.
        self setFrom: terms first to: terms second by: terms third.
        value ]
    }
    class { behavior
      allInstVarNames_ -> [
        self == Interval ifTrue: [ #(start stop step) ] ifFalse: [ super allInstVarNames_ ] ]
    }
  }
}
