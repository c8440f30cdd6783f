"true, false and nil."
{ module 'Booleans'
  { use 'Standard' }

  "What true and false have in common."
  Boolean -> {
    class { refines Object }
    instance { behavior
      ifTrue: -> abstract
      ifFalse: -> abstract
      ifTrue:ifFalse: -> abstract
      ifFalse:ifTrue: -> abstract
      "Evaluates the block only if the receiver is true."
      and: -> abstract
      "Evaluates the block only if the receiver is false."
      or: -> abstract
      & -> abstract
      | -> abstract
      not -> abstract

      and:and: -> [ :second :third | (self and: second) and: third ]
      and:and:and: -> [ :second :third :fourth | (self and: second and: third) and: fourth ]
      or:or: -> [ :second :third | (self or: second) or: third ]
      or:or:or: -> [ :second :third :fourth | (self or: second or: third) or: fourth ]
      xor: -> [ :other | self ~~ other value ]
      eqv: -> [ :other | self == other value ]
      ==> -> [ :block | "Implication: true, unless the receiver is and the block is not."
        self not or: block ]
      asBit -> [ "1 for true, 0 for false." self ifTrue: [ 1 ] ifFalse: [ 0 ] ]
      asInteger -> [ self asBit ]

      isBoolean -> [ true ]
      isLiteral -> [ true ]
      storeOn: -> [ :stream | self printOn: stream ]
    }
  }

  "The class of true."
  True -> {
    class { refines Boolean }
    instance { behavior
      ifTrue: -> [ :trueBlock | trueBlock value ]
      ifFalse: -> [ :falseBlock | nil ]
      ifTrue:ifFalse: -> [ :trueBlock :falseBlock | trueBlock value ]
      ifFalse:ifTrue: -> [ :falseBlock :trueBlock | trueBlock value ]
      and: -> [ :block | block value ]
      or: -> [ :block | true ]
      & -> [ :other | other ]
      | -> [ :other | true ]
      not -> [ false ]
      printOn: -> [ :stream | stream nextPutAll: 'true' ]
    }
  }

  "The class of false."
  False -> {
    class { refines Boolean }
    instance { behavior
      ifTrue: -> [ :trueBlock | nil ]
      ifFalse: -> [ :falseBlock | falseBlock value ]
      ifTrue:ifFalse: -> [ :trueBlock :falseBlock | falseBlock value ]
      ifFalse:ifTrue: -> [ :falseBlock :trueBlock | falseBlock value ]
      and: -> [ :block | false ]
      or: -> [ :block | block value ]
      & -> [ :other | false ]
      | -> [ :other | other ]
      not -> [ true ]
      printOn: -> [ :stream | stream nextPutAll: 'false' ]
    }
  }

  "The class of nil, which state and temporaries hold at first."
  UndefinedObject -> {
    class { refines Object }
    instance { behavior
      isNil -> [ true ]
      notNil -> [ false ]
      ifNil: -> [ :nilBlock | nilBlock value ]
      ifNotNil: -> [ :block | nil ]
      ifNil:ifNotNil: -> [ :nilBlock :block | nilBlock value ]
      ifNotNil:ifNil: -> [ :block :nilBlock | nilBlock value ]

      isLiteral -> [ true ]
      printOn: -> [ :stream | stream nextPutAll: 'nil' ]
      storeOn: -> [ :stream | self printOn: stream ]
    }
  }
}
