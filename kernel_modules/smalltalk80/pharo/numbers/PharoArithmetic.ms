"In Pharo every collection calculates element by element, and on either side of an operator."
{ module 'PharoArithmetic'
  { use 'Standard' }

  { extend Collection instance { behavior
    + -> [ :number | self collect: [ :each | each + number ] ]
    - -> [ :number | self collect: [ :each | each - number ] ]
    * -> [ :number | self collect: [ :each | each * number ] ]
    / -> [ :number | self collect: [ :each | each / number ] ]
    // -> [ :number | self collect: [ :each | each // number ] ]
    \\ -> [ :number | self collect: [ :each | each \\ number ] ]
    % -> [ :operand | self \\ operand ]
    ** -> [ :power | self collect: [ :each | each ** power ] ]
    addedToNumber: -> [ :number | self collect: [ :each | number + each ] ]
    subtractedFromNumber: -> [ :number | self collect: [ :each | number - each ] ]
    multipliedByNumber: -> [ :number | self collect: [ :each | number * each ] ]
    dividingNumber: -> [ :number | self collect: [ :each | number / each ] ]

    abs -> [ self collect: [ :each | each abs ] ]
    negated -> [ self collect: [ :each | each negated ] ]
    squared -> [ self collect: [ :each | each squared ] ]
    sqrt -> [ self collect: [ :each | each sqrt ] ]
    sign -> [ self collect: [ :each | each sign ] ]
    rounded -> [ self collect: [ :each | each rounded ] ]
    round: -> [ :places | self collect: [ :each | each round: places ] ]
    reciprocal -> [ self collect: [ :each | each reciprocal ] ]
    exp -> [ self collect: [ :each | each exp ] ]
    ln -> [ self collect: [ :each | each ln ] ]
    log -> [ self collect: [ :each | each log ] ]
    sin -> [ self collect: [ :each | each sin ] ]
    cos -> [ self collect: [ :each | each cos ] ]
    tan -> [ self collect: [ :each | each tan ] ]
  } }

  "Pharo's Strings calculate too, but not these: wherever inference cannot rule out a String,
  arithmetic would bring in the reading of numbers and lose its exact result type."
  { extend String instance { behavior
    + -> undefined
    - -> undefined
    * -> undefined
    / -> undefined
    addedToNumber: -> [ :number | self adaptToNumber: number andSend: #+ ]
    subtractedFromNumber: -> [ :number | self adaptToNumber: number andSend: #- ]
    multipliedByNumber: -> [ :number | self adaptToNumber: number andSend: #* ]
    dividingNumber: -> [ :number | self adaptToNumber: number andSend: #/ ]
  } }

  "A user's class takes part in arithmetic by overriding one of these, or `adaptToNumber:andSend:`."
  { extend Object instance { behavior
    adaptToInteger:andSend: -> [ :number :selector | self adaptToNumber: number andSend: selector ]
    adaptToFloat:andSend: -> [ :number :selector | self adaptToNumber: number andSend: selector ]
    adaptToFraction:andSend: -> [ :number :selector | self adaptToNumber: number andSend: selector ]

    addedToNumber: -> [ :number | number ask: self toAdaptAndSend: #+ ]
    subtractedFromNumber: -> [ :number | number ask: self toAdaptAndSend: #- ]
    multipliedByNumber: -> [ :number | number ask: self toAdaptAndSend: #* ]
    dividingNumber: -> [ :number | number ask: self toAdaptAndSend: #/ ]
  } }

  { extend Number instance { behavior
    ask:toAdaptAndSend: -> [ :operand :selector |
      "Internal."
      self isInteger ifTrue: [ ^operand adaptToInteger: self andSend: selector ].
      self isFloat ifTrue: [ ^operand adaptToFloat: self andSend: selector ].
      operand adaptToFraction: self andSend: selector ]
  } }
}
