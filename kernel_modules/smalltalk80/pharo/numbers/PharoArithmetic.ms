"In Pharo every collection calculates element by element, and on either side of an operator."
{ module 'PharoArithmetic'
  { use 'Standard' }

  { extend Collection instance { behavior
    + -> [ :operand | operand adaptToCollection: self andSend: #+ ]
    - -> [ :operand | operand adaptToCollection: self andSend: #- ]
    * -> [ :operand | operand adaptToCollection: self andSend: #* ]
    / -> [ :operand | operand adaptToCollection: self andSend: #/ ]
    // -> [ :operand | operand adaptToCollection: self andSend: #// ]
    \\ -> [ :operand | operand adaptToCollection: self andSend: #\\ ]
    raisedTo: -> [ :operand | operand adaptToCollection: self andSend: #raisedTo: ]
    % -> [ :operand | self \\ operand ]
    ** -> [ :power | self raisedTo: power ]

    adaptToCollection:andSend: -> [ :collection :selector |
      (collection isSequenceable and: [ self isSequenceable ])
        ifFalse: [ self error: 'only sequences calculate with each other' ].
      collection with: self collect: [ :left :right | left perform: selector with: right ] ]
    adaptToNumber:andSend: -> [ :number :selector |
      self collect: [ :each | number perform: selector with: each ] ]
    adaptToPoint:andSend: -> [ :point :selector |
      self collect: [ :each | point perform: selector with: each ] ]

    abs -> [ self collect: [ :each | each abs ] ]
    negated -> [ self collect: [ :each | each negated ] ]
    squared -> [ self collect: [ :each | each squared ] ]
    sqrt -> [ self collect: [ :each | each sqrt ] ]
    sign -> [ self collect: [ :each | each sign ] ]
    floor -> [ self collect: [ :each | each floor ] ]
    ceiling -> [ self collect: [ :each | each ceiling ] ]
    rounded -> [ self collect: [ :each | each rounded ] ]
    truncated -> [ self collect: [ :each | each truncated ] ]
    reciprocal -> [ self collect: [ :each | each reciprocal ] ]
    exp -> [ self collect: [ :each | each exp ] ]
    ln -> [ self collect: [ :each | each ln ] ]
    log -> [ self collect: [ :each | each log ] ]
    sin -> [ self collect: [ :each | each sin ] ]
    cos -> [ self collect: [ :each | each cos ] ]
    tan -> [ self collect: [ :each | each tan ] ]
    arcSin -> [ self collect: [ :each | each arcSin ] ]
    arcCos -> [ self collect: [ :each | each arcCos ] ]
    arcTan -> [ self collect: [ :each | each arcTan ] ]
    degreeSin -> [ self collect: [ :each | each degreeSin ] ]
    degreeCos -> [ self collect: [ :each | each degreeCos ] ]
    round: -> [ :places | self collect: [ :each | each round: places ] ]
    roundTo: -> [ :quantum | self collect: [ :each | each roundTo: quantum ] ]
  } }

  { extend SequenceableCollection instance { behavior
    closeTo: -> [ :other | self closeTo: other precision: Float defaultComparisonPrecision ]
    closeTo:precision: -> [ :other :tolerance |
      self size = other size ifFalse: [ ^false ].
      self with: other do: [ :mine :its |
        (mine closeTo: its precision: tolerance) ifFalse: [ ^false ] ].
      true ]
  } }

  "Pharo's Strings calculate too, but not these: wherever inference cannot rule out a String,
  arithmetic would bring in the reading of numbers and lose its exact result type."
  { extend String instance { behavior
    + -> undefined
    - -> undefined
    * -> undefined
    / -> undefined
    adaptToNumber:andSend: -> [ :number :selector |
      Error signal: 'expected a number, not a String' ]
  } }
}
